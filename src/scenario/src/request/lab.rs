//! The settings of `simulate`.

use engine::analysis::given_bank::opening_variance;
use engine::analysis::lab::Lab;
use engine::model::simulation::Origin;
use engine::series::Window;
use foundation::message::{Result, say};

use crate::settings::*;
use crate::table::TRUE_MODEL;
use crate::{Scenario, models};

impl Scenario {
    pub(super) fn lab(&self) -> Result<Lab> {
        let model = models::named(self.key(&TRUE_MODEL)?).ok_or_else(|| TRUE_MODEL.missing())?;
        let (rate, rows) = (self.optional(&RATE)?.unwrap_or(0.0), self.number(&OBSERVATIONS)? as usize);
        let process = (model.read)(self, Some(self.optional(&DRIFT)?.unwrap_or(rate)))?;
        let variance = opening_variance(&process, self.next_variance()?)?;
        let window = Window::blank(rows, self.number(&DEBT)?, self.number(&DEBT_STEP)?, rate);
        if window.debt.iter().any(|debt| *debt <= 0.0) {
            return Err(DEBT_STEP.error(say::DEBT_BELOW_ZERO));
        }
        let mut methods =
            model.estimators.iter().map(|name| self.estimator_named(name.key)).collect::<Result<Vec<_>>>()?;
        let own = methods.first().ok_or_else(|| TRUE_MODEL.missing())?.clone();
        let plain = self.clone().under_method("plain").estimator_named(own.profile().name.key)?;
        let ends_with_plain =
            !self.is_plain() && !own.keeps_own_definition() && format!("{plain:?}") != format!("{own:?}");
        methods.extend(if ends_with_plain {
            Some(plain)
        } else {
            own.counterpart().filter(|_| own.profile().is_penalised())
        });
        let terms = self.terms()?;
        Ok(Lab {
            repetitions: self.number(&REPETITIONS)? as usize,
            process,
            origin: Origin { assets: self.number(&ASSETS)?, variance },
            freedom: self.optional(&TRUE_FREEDOM)?,
            noise: self.number(&TRUE_NOISE)?,
            terms,
            maturity: own.maturity(self.choice(&MATURITY)?, rows as f64 / terms.days_per_year),
            window,
            rate_days: (self.number(&RATE_DAYS)? as usize).max(rows),
            methods,
            ends_with_plain,
            posterior_draws: self.number(&DRAWS)? as usize,
            bootstrap_draws: self.bootstrap_draws()?,
            seed: self.seed()?,
        })
    }
}
