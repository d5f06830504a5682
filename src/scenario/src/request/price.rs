//! The settings of `price`.

use engine::analysis::given_bank::{Assets, GivenBank};
use engine::analysis::price::PricePlan;
use engine::analysis::sweep::SweepPlan;
use engine::estimate::ronn_verma;
use engine::report::Input;
use foundation::message::{Result, say};
use foundation::text::number::{Typed, parse_typed};

use crate::models::{self, RATE_MEAN};
use crate::settings::*;
use crate::table::PRICE_MODEL;
use crate::{Scenario, Setting, sweeps};

impl Scenario {
    pub fn price_plan(&self) -> Result<PricePlan> {
        let (terms, debt, drift) = (self.terms()?, self.number(&DEBT)?, self.optional(&DRIFT)?);
        let key = self.key(&PRICE_MODEL)?;
        let assets = match models::named(key) {
            Some(model) => Assets::Given {
                process: (model.read)(self, drift)?,
                value: self.number(&ASSETS)?,
                next_variance: self.next_variance()?,
            },
            None if key == ronn_verma::NAME.key => {
                Assets::FromEquity { volatility: self.number(&EQUITY_VOLATILITY)?, equity: self.number(&EQUITY)? }
            }
            None => return Err(PRICE_MODEL.missing()),
        };
        let bank = GivenBank {
            assets,
            terms,
            debt,
            rate: self.optional(&RATE)?,
            is_short_rate: self.is_set(&RATE_MEAN),
            drift,
            benchmark_volatility: self.optional(&VOLATILITY)?,
            asset_ratio: self.number(&ASSET_RATIO)?,
        };
        Ok(PricePlan { bank, sweeps: self.sweeps()? })
    }

    /// The user's own, then those that always have a chart.
    fn sweeps(&self) -> Result<Vec<SweepPlan>> {
        let (chosen, mut plans) = (self.key(&SWEEP)?, Vec::new());
        for plan in sweeps::all() {
            if plan.name == chosen {
                plans.insert(
                    0,
                    SweepPlan { from: self.limit(&SWEEP_FROM)?, to: self.limit(&SWEEP_TO)?, is_chosen: true, ..plan },
                );
            } else if matches!(plan.input, Input::Leverage | Input::Days) {
                plans.push(plan);
            }
        }
        Ok(plans)
    }

    fn limit(&self, setting: &Setting) -> Result<Option<f64>> {
        let read = |text: &str| match parse_typed(text) {
            Typed::Number(limit) if limit.value.abs() < 1e100 => Ok(limit.value),
            _ => Err(setting.error(say::not_a_limit(text))),
        };
        self.text(setting).map(read).transpose()
    }
}
