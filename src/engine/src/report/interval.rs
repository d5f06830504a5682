//! Intervals, and how they were made. They hold 95% unless another level is named.

use serde::{Deserialize, Serialize};

/// The narrower intervals whose coverage the Lab also measures: each one's share, and its half-width if it is normal.
pub const INNER_LEVELS: [(f64, f64); 3] =
    [(0.25, 0.318_639_363_964_375), (0.5, 0.674_489_750_196_082), (0.75, 1.150_349_380_376_008)];

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Interval {
    pub low: f64,
    pub high: f64,
}

impl Interval {
    /// `None` if it has no width: that comes of a figure at the limit of arithmetic, and never of certainty.
    pub fn new(low: f64, high: f64) -> Option<Self> {
        (high > low && (high - low).is_finite()).then_some(Self { low, high })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum IntervalMethod {
    Delta,
    /// The delta method on the curvature of likelihood times prior, in place of draws.
    NormalApproximation,
    /// The central 95% of draws from the posterior.
    Posterior,
    /// The delta method with sandwich errors, which do not assume normal shocks.
    Sandwich,
}

impl IntervalMethod {
    pub fn name(self) -> &'static str {
        ["delta", "normal-approximation", "posterior", "sandwich"][self as usize]
    }
}

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Intervals {
    pub assets: Option<Interval>,
    pub premium_bp: Option<Interval>,
    pub default_probability: Option<Interval>,
}
