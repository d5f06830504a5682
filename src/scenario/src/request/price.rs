//! The settings of `price`.

use std::sync::Arc;

use engine::analysis::firms::FirmsPlan;
use engine::analysis::given_bank::{Assets, GivenBank};
use engine::analysis::price::PricePlan;
use engine::analysis::sweep::SweepPlan;
use engine::estimate::ronn_verma;
use engine::report::Input;
use foundation::dataset::{Dataset, Role};
use foundation::message::{Result, say};

use crate::models::{self, RATE_MEAN};
use crate::settings::*;
use crate::table::PRICE_MODEL;
use crate::{Scenario, Setting, Task, sweeps};

impl Scenario {
    pub fn price_plan(&self) -> Result<PricePlan> {
        let (terms, debt, drift) = (self.terms()?, self.number(&DEBT)?, self.optional(&DRIFT)?);
        let key = self.key(&PRICE_MODEL)?;
        let is_from_equity = key == ronn_verma::NAME.key || self.has_merton_from_equity();
        let assets = match models::named(key).filter(|_| !is_from_equity) {
            Some(model) => Assets::Given {
                process: (model.read)(self, drift)?,
                value: self.number(&ASSETS)?,
                next_variance: self.next_variance()?,
            },
            None if is_from_equity => {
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
            may_be_any_firm: false,
        };
        Ok(PricePlan { bank, sweeps: self.sweeps()?, what_if: self.what_if()?, baseline: self.baseline()? })
    }

    /// A stored price may have data that it has no use for.
    pub(crate) fn table_of_firms(&self) -> Option<&Arc<Dataset>> {
        let has_volatility =
            |data: &Dataset| data.records.values().any(|all| all.contains_key(&Role::EquityVolatility));
        self.data.as_ref().filter(|data| has_volatility(data) || !(self.is_set(&ASSETS) || self.is_set(&EQUITY)))
    }

    pub(super) fn firms_plan(&self) -> Result<FirmsPlan> {
        let (debt, rate, drift) = (self.optional(&DEBT)?, self.optional(&RATE)?, self.optional(&DRIFT)?);
        Ok(FirmsPlan { terms: self.terms()?, is_term_given: self.is_set(&DAYS), debt, rate, drift })
    }

    fn baseline(&self) -> Result<Option<Box<PricePlan>>> {
        let Some(text) = self.text(&BASELINE) else { return Ok(None) };
        let pairs = form_urlencoded::parse(text.trim_start_matches('#').as_bytes());
        let pinned = pairs.fold(Scenario::new(Task::Price), |pinned, (name, text)| pinned.with(&name, text));
        // A whole link will do, and one baseline is enough.
        let pinned = ["v", "task", BASELINE.name].into_iter().fold(pinned, |pinned, name| pinned.with(name, ""));

        let plan = pinned.check().and_then(|()| pinned.price_plan());
        let bank = plan.map_err(|problem| BASELINE.error(say::bad_baseline(problem.message())))?.bank;
        // It is swept along the same inputs, as far as its model has them.
        let sweeps = self.sweeps()?.into_iter().filter(|sweep| bank.can_sweep(sweep.input)).collect();
        Ok(Some(Box::new(PricePlan { sweeps, ..PricePlan::of(bank) })))
    }

    /// The user's own, then those that always have a chart.
    fn sweeps(&self) -> Result<Vec<SweepPlan>> {
        let (chosen, mut plans) = (self.key(&SWEEP)?, Vec::new());
        for plan in sweeps::all() {
            if plan.name == chosen {
                let end = |end: &Setting| self.text(end).map(|text| sweeps::read_end(end, plan.name, text)).transpose();
                let (from, to) = (end(&SWEEP_FROM)?, end(&SWEEP_TO)?);
                let steps = self.optional(&SWEEP_STEPS)?.map(|steps| steps as usize);
                plans.insert(0, SweepPlan { from, to, steps, is_chosen: true, ..plan });
            } else if matches!(plan.input, Input::Leverage | Input::Days) {
                plans.push(plan);
            }
        }
        Ok(plans)
    }
}
