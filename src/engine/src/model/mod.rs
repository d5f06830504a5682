//! Models of a bank's assets, each behind the one trait [`AssetModel`].
//!
//! Money is in units of the strike's present value, so `moneyness` is ln(assets / that value).

pub mod black_scholes;
mod distribution;
pub mod heston_nandi;
pub mod lognormal;
mod names;
mod rate_model;
pub mod rate_risk;
pub mod simulation;
pub mod stored;

use std::any::Any;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

pub use distribution::{Distribution, Measure, Tail};
use foundation::message::{Phrase, Result};
pub use names::{Name, Quantity};
pub use rate_model::{RateExposure, RateModel};
use serde::{Deserialize, Serialize};
use simulation::{Origin, Simulated};

use crate::sample::Sample;

/// A model with its parameters.
pub type Process = Arc<dyn AssetModel>;

pub trait AssetModel: Any + Send + Sync + RefUnwindSafe {
    fn name(&self) -> &'static Name;

    /// As a paper would print them.
    fn parameters(&self) -> Vec<(&'static Quantity, f64)>;

    /// Refuses parameters that are each in range, but impossible together.
    fn check(&self, next_variance: f64) -> Result<()>;

    /// The parameters that a sweep can move.
    fn dials(&self, tenor: Tenor) -> Vec<Dial>;

    /// `None` for the real world, if the model has no drift.
    fn outlook(&self, tenor: Tenor, measure: Measure, accuracy: Accuracy) -> Option<Box<dyn Outlook>>;

    /// The yearly volatility of assets today.
    fn volatility_now(&self, tenor: Tenor, today: Today) -> f64;

    /// The yearly volatility expected over the term, risk-neutrally.
    fn volatility_over_term(&self, tenor: Tenor, today: Today) -> f64;

    /// The Black-Scholes process to show beside it, if one should be. `volatility` is the user's choice for that.
    fn benchmark(&self, tenor: Tenor, today: Today, volatility: Option<f64>) -> Option<Benchmark>;

    /// A path of assets over the days of `design`, from a shock into each, and the equity that it implies.
    fn simulate(&self, design: &Sample, origin: Origin, shocks: &[f64]) -> Option<Simulated>;

    /// The same process with its own volatility multiplied by `factor`.
    fn with_volatility_times(&self, factor: f64) -> Process;

    /// Tomorrow's variance, from today's and today's log return beyond the interest rate, if that is known.
    fn variance_after(&self, variance: f64, _excess_return: Option<f64>) -> f64 {
        variance
    }

    /// Only a model whose daily variance moves has one.
    fn long_run_variance(&self) -> Option<f64> {
        None
    }

    /// Only a model in which interest rates move has one.
    fn rate_model(&self) -> Option<&dyn RateModel> {
        None
    }
}

impl dyn AssetModel {
    /// The model itself, for the estimator that made it.
    pub fn as_model<M: AssetModel>(&self) -> Option<&M> {
        (self as &dyn Any).downcast_ref()
    }

    pub fn parameter(&self, wanted: &Quantity) -> Option<f64> {
        wanted.among(&self.parameters())
    }
}

/// One process over one term, under one measure. It keeps the work that every day's distribution shares.
pub trait Outlook {
    fn given(&self, today: Today) -> Box<dyn Distribution + '_>;
}

/// The term of the insurance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tenor {
    /// Trading days.
    pub days: usize,
    pub days_per_year: f64,
}

impl Tenor {
    pub fn years(self) -> f64 {
        self.days as f64 / self.days_per_year
    }
}

/// What is known on the day of pricing, besides the assets.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Today {
    /// The continuously compounded yield to maturity.
    pub rate: f64,
    /// Tomorrow's daily variance; zero for a model whose variance does not move.
    pub next_variance: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Accuracy {
    Full,
    /// About four digits, however small the figure.
    Rough,
    /// Two or three, which is enough for one of many draws.
    Sketch,
}

pub struct Benchmark {
    pub volatility: f64,
    pub drift: Option<f64>,
    /// What a reader should know of the comparison.
    pub remark: Option<Phrase>,
}

/// A parameter that can be moved while the rest stay.
pub struct Dial {
    pub parameter: &'static Quantity,
    /// Where it stands, if that is not simply the value of the process's parameter.
    pub value: Option<f64>,
    /// The values that are worth seeing.
    pub range: (f64, f64),
    pub turn: Box<dyn Fn(f64) -> Process>,
}

impl Dial {
    pub fn new<M: AssetModel>(
        parameter: &'static Quantity,
        range: (f64, f64),
        turn: impl Fn(f64) -> M + 'static,
    ) -> Self {
        Self { parameter, value: None, range, turn: Box::new(move |value| Arc::new(turn(value))) }
    }

    pub fn at(self, value: f64) -> Self {
        Self { value: Some(value), ..self }
    }
}
