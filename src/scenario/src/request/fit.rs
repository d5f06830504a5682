//! The settings of `fit`.

use engine::analysis::fit::FitPlan;
use engine::analysis::study::Coverage;
use foundation::message::Result;

use crate::settings::*;
use crate::{Scenario, estimators};

impl Scenario {
    pub(super) fn fit_plan(&self) -> Result<FitPlan> {
        Ok(FitPlan {
            method: self.method()?,
            bank: self.text(&BANK).map(String::from),
            span: self.span()?,
            setup: self.setup()?,
            coverage: if self.choice(&PATH)? == "last-day" { Coverage::LastDay } else { Coverage::EveryDay },
            posterior_draws: self.number(&DRAWS)? as usize,
            bootstrap_draws: self.bootstrap_draws()?,
            seed: self.seed()?,
            compared: if self.is_on(&COMPARE)? { estimators::compared(self)? } else { Vec::new() },
            refits: self.is_on(&REFIT)?,
        })
    }
}
