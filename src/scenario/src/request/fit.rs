//! The settings of `fit`.

use engine::analysis::fit::FitPlan;
use engine::series::Span;
use foundation::message::Result;

use crate::settings::*;
use crate::{Scenario, estimators};

impl Scenario {
    pub fn fit_plan(&self) -> Result<FitPlan> {
        Ok(FitPlan {
            method: self.method()?,
            bank: self.text(&BANK).map(String::from),
            span: Span { months: self.optional(&FIT_WINDOW)?.map(|months| months as i32), ..self.span()? },
            assumptions: self.assumptions()?,
            priced_days: self.choice(&PATH)?,
            posterior_draws: self.number(&DRAWS)? as usize,
            bootstrap_draws: self.bootstrap_draws()?,
            seed: self.seed()?,
            compared: if self.choice(&COMPARE)? { estimators::compared(self)? } else { Vec::new() },
            refits: self.choice(&REFIT)?,
            since: self.since()?,
            what_if: self.what_if()?,
            variations: self.variations(1, Self::fit_plan)?,
        })
    }
}
