//! The report of `simulate`.

use std::collections::BTreeMap;

use foundation::message::{Message, Warning};
use serde::Serialize;

use super::IntervalMethod;
use crate::estimate::Criterion;
use crate::model::{Name, Quantity};

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct SimulationReport {
    /// The model that the banks are drawn from.
    pub model: &'static Name,
    /// Those done: fewer than planned if the run was cut short.
    pub repetitions: usize,
    pub planned: usize,
    pub observations: usize,
    /// Null if the true shocks are normal.
    pub true_freedom: Option<f64>,
    pub true_noise: f64,
    pub seed: u32,
    pub warnings: Vec<Warning>,
    pub estimators: Vec<EstimatorSummary>,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct EstimatorSummary {
    /// Whether it is the plain method, run beside the robust one.
    pub is_plain_twin: bool,
    pub model: &'static Name,
    #[serde(skip)]
    pub label: Message,
    /// Null for a method that has no likelihood.
    pub estimator: Option<Criterion>,
    pub interval_method: Option<IntervalMethod>,
    /// The root mean square error of the log of the premium, with 0.1 bp added to estimate and truth.
    pub log_premium_error: Option<f64>,
    pub fits: usize,
    pub failed: usize,
    pub quantities: Vec<QuantitySummary>,
    /// Null for a method with no intervals, and for plain GARCH.
    pub marks: Option<Marks>,
}

/// Whether the mark Doubtful picks out the fits whose premium's interval misses the truth.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Marks {
    pub doubtful: Misses,
    pub sound: Misses,
    /// By the code of the warning. A fit may have several.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, Misses>"))]
    pub by_cause: BTreeMap<String, Misses>,
}

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Misses {
    pub fits: usize,
    /// Those whose interval does not hold the true premium, or that have none.
    pub missed: usize,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct QuantitySummary {
    pub name: &'static Quantity,
    /// The mean of the true values, which for assets and prices differ from bank to bank.
    pub truth: f64,
    pub mean: f64,
    pub bias: f64,
    pub median_error: f64,
    /// The standard deviation of the errors.
    pub spread: Option<f64>,
    /// The share of the 95% intervals that held the truth.
    pub coverage: Option<f64>,
    /// The same for narrower intervals.
    pub coverage_25: Option<f64>,
    pub coverage_50: Option<f64>,
    pub coverage_75: Option<f64>,
    /// How many fits had such an interval.
    pub intervals: usize,
    pub bootstrap_coverage: Option<f64>,
    /// Estimate less truth, for each fit.
    pub errors: Vec<f64>,
}
