//! The settings of `fit`.

use engine::analysis::fit::FitPlan;
use engine::series::Span;
use foundation::message::Result;

use crate::settings::*;
use crate::{Scenario, estimators};

impl Scenario {
    pub fn fit_plan(&self) -> Result<FitPlan> {
        Ok(FitPlan {
            method: self.estimator()?,
            bank: self.text(&BANK).map(String::from),
            span: self.fit_span()?,
            assumptions: self.assumptions()?,
            priced_days: self.choice(&PATH)?,
            history_from: if self.choice(&HISTORY_COVERS)? { self.date(&FROM)? } else { None },
            posterior_draws: self.number(&DRAWS)? as usize,
            bootstrap_draws: self.bootstrap_draws()?,
            seed: self.seed()?,
            has_plain_fit: self.is_plain() || self.compares(),
            compared: if self.choice(&COMPARE)? { estimators::compared(self)? } else { Vec::new() },
            refits: self.choice(&REFIT)?,
            since: self.since()?,
            forecaster: self.forecaster()?,
            what_if: self.what_if()?,
            variants: self.variants(Self::fit_plan)?,
        })
    }

    pub fn fit_span(&self) -> Result<Span> {
        Ok(Span {
            months: self.optional(&FIT_WINDOW)?.map(|months| months as i32),
            longest_whole: Some(self.number(&WHOLE_UP_TO)? as i32),
            ..self.span()?
        })
    }
}
