//! What a penalised fit's posterior says.

use foundation::numeric::sampling::{Sampler, Weighted};
use serde::Serialize;

use super::{INNER_LEVELS, Interval, Named};
use crate::model::Quantity;

/// Below this many effective draws, the ends of a 95% interval move too much from one seed to the next.
pub const ENOUGH_DRAWS: f64 = 400.0;

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct PosteriorReport {
    /// Of the premium.
    pub median_bp: f64,
    pub mean_bp: f64,
    /// The number of independent draws that would be as good.
    pub effective_draws: f64,
    /// How often the likelihood was worked out.
    pub evaluations: usize,
    pub sampler: Sampler,
    pub premium_bp: Summary,
    pub default_probability: Summary,
    pub assets: Summary,
    /// The parameters, then the figures that follow from them.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, Summary>"))]
    pub parameters: Named<Summary>,
    #[serde(skip)]
    pub learned: Vec<Learned>,
    #[serde(skip)]
    pub premiums_bp: Weighted,
}

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Summary {
    pub median: f64,
    pub mean: f64,
    /// The 2.5% and 97.5% points.
    pub low: f64,
    pub high: f64,
    /// The central intervals of the [`INNER_LEVELS`].
    #[serde(skip)]
    pub inner: [Option<Interval>; 3],
}

impl Summary {
    pub fn of(draws: &Weighted) -> Self {
        Self {
            median: draws.quantile(0.5),
            mean: draws.mean(),
            low: draws.quantile(0.025),
            high: draws.quantile(0.975),
            inner: INNER_LEVELS
                .map(|(share, _)| Interval::new(draws.quantile(0.5 - share / 2.0), draws.quantile(0.5 + share / 2.0))),
        }
    }

    pub fn interval(&self) -> Option<Interval> {
        Interval::new(self.low, self.high)
    }
}

/// What the data did to one of the prior's coordinates.
#[derive(Clone)]
pub struct Learned {
    pub quantity: &'static Quantity,
    /// Whether it spans several powers of ten.
    pub is_log: bool,
    /// The posterior's mean less the prior's, and its deviation, both in the prior's deviations.
    pub shift: f64,
    pub width: f64,
    /// On a readable scale.
    pub prior: Weighted,
    pub posterior: Weighted,
}
