//! Assets of constant volatility: Black and Scholes (1973), as Merton (1977) applied them to deposit insurance.

use std::sync::Arc;

use foundation::message::{Result, Term, say};
use foundation::text::format::Unit;
use serde::{Deserialize, Serialize};

use super::lognormal::LognormalOutlook;
use super::simulation::{self, Origin, Simulated};
use super::{Accuracy, AssetModel, Benchmark, Dial, Measure, Name, Outlook, Process, Quantity, Tenor, Today};
use crate::sample::Sample;

pub const NAME: &Name = &Name { key: "black-scholes", label: say::BLACK_SCHOLES, place: 1 };

/// A model's name where there is room for the one that textbooks use too.
pub fn title_of(model: &Name) -> Term {
    if model == NAME { say::MERTON } else { model.label }
}

pub const VOLATILITY: &Quantity =
    &Quantity::new("volatility", say::SIGMA, Unit::Percent).symbol(say::VOLATILITY_SYMBOL);
pub const DRIFT: &Quantity = &Quantity::new("drift", say::DRIFT, Unit::Percent).symbol(say::DRIFT_SYMBOL);

/// Yearly figures. Without a drift there is no real-world measure.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct BlackScholes {
    pub volatility: f64,
    pub drift: Option<f64>,
}

pub fn process(volatility: f64, drift: Option<f64>) -> Process {
    Arc::new(BlackScholes { volatility, drift })
}

impl AssetModel for BlackScholes {
    fn name(&self) -> &'static Name {
        NAME
    }

    fn parameters(&self) -> Vec<(&'static Quantity, f64)> {
        [(VOLATILITY, self.volatility)].into_iter().chain(self.drift.map(|drift| (DRIFT, drift))).collect()
    }

    fn check(&self, _: f64) -> Result<()> {
        Ok(())
    }

    /// Its volatility is swept as that of a benchmark is.
    fn dials(&self, _: Tenor) -> Vec<Dial> {
        Vec::new()
    }

    fn outlook(&self, tenor: Tenor, measure: Measure, _: Accuracy) -> Option<Box<dyn Outlook>> {
        let drift = if measure == Measure::RealWorld { Some(self.drift?) } else { None };
        let years = tenor.years();
        Some(Box::new(LognormalOutlook { deviation: self.volatility * years.sqrt(), drift, years }))
    }

    fn volatility_now(&self, _: Tenor, _: Today) -> f64 {
        self.volatility
    }

    fn volatility_over_term(&self, _: Tenor, _: Today) -> f64 {
        self.volatility
    }

    fn benchmark(&self, _: Tenor, _: Today, _: Option<f64>) -> Option<Benchmark> {
        None
    }

    fn with_volatility_times(&self, factor: f64) -> Process {
        process(factor * self.volatility, self.drift)
    }

    fn simulate(&self, design: &Sample, origin: Origin, shocks: &[f64]) -> Option<Simulated> {
        let Self { volatility, drift } = *self;
        let assets = simulation::grown(design, origin, &|t| {
            simulation::growth(design, drift, volatility, t) + volatility * design.days[t].step.sqrt() * shocks[t]
        });
        let equity = simulation::lognormal_equity(design, &assets, &|t| design.days[t].strike, &|years| {
            volatility * years.sqrt()
        });
        Some(Simulated { equity, assets, ..Simulated::default() })
    }
}
