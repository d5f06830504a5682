//! The settings that ask questions about an answer.

use engine::analysis::fit::Since;
use engine::analysis::what_if::WhatIfPlan;
use engine::contract::Shock;
use engine::estimate::Method;
use engine::model::heston_nandi;
use foundation::message::{Problem, Result, say};

use crate::settings::*;
use crate::{Scenario, Setting};

impl Scenario {
    pub fn what_if(&self) -> Result<WhatIfPlan> {
        Ok(WhatIfPlan { shock: self.shock()?, target_bp: self.optional(&TARGET_PREMIUM)? })
    }

    pub(super) fn shock(&self) -> Result<Option<Shock>> {
        let (equity, volatility) = (self.change_by(&EQUITY_SHOCK)?, self.change_by(&VOLATILITY_SHOCK)?);
        let shock = Shock { equity: equity.unwrap_or(0.0), volatility: volatility.unwrap_or(0.0) };
        Ok(equity.or(volatility).map(|_| shock))
    }

    fn change_by(&self, setting: &Setting) -> Result<Option<f64>> {
        match self.optional(setting)? {
            Some(change) if change <= -1.0 => Err(setting.error(say::whole_fall(change))),
            change => Ok(change),
        }
    }

    pub fn since(&self) -> Result<Option<Since>> {
        Ok(self.date(&SINCE)?.map(Since::Day).or(self.choice(&WHY)?.then_some(Since::YearBefore)))
    }

    pub(super) fn forecaster(&self) -> Result<Option<Result<Method>>> {
        Ok(match self.choice(&FORECAST_TEST)? {
            true if self.tests_forecasts() => Some(Ok(self.estimator_named(heston_nandi::NAME.key)?)),
            is_asked => is_asked.then(|| Err(Problem::data(say::MODEL_MAKES_NO_FORECAST))),
        })
    }

    /// What is wrong with each question, so that the page can set it aside and keep the answer.
    pub fn question_problems(&self) -> Vec<Problem> {
        let shocks = SHOCKS.iter().map(|setting| self.change_by(setting).err());
        let others = [self.optional(&TARGET_PREMIUM).err(), self.date(&SINCE).err(), self.choice(&WHY).err()];
        shocks.chain(others).chain([self.choice(&FORECAST_TEST).err()]).flatten().collect()
    }
}
