//! A solution with all that is known of its reliability.

use foundation::message::Warning;
use foundation::numeric::sampling::Sampler;
use serde::Serialize;

use super::Allowances;
use super::diagnostics::Test;
use super::solution::Solution;
use super::uncertainty::{Covariance, Curvature};
use crate::model::Quantity;

/// A sound fit should hardly depend on whether its window has this many more days at the start.
pub const FIRST_DAYS: usize = 10;

#[derive(Clone)]
pub struct Estimation {
    pub solution: Solution,
    /// Absent for estimators that have no likelihood.
    pub maximum: Option<Maximum>,
    /// The parameters that are not [`Standing::Free`].
    pub standings: Vec<(&'static Quantity, Standing)>,
    pub converged: bool,
    /// Other optima that fit about as well, each with how far below the best it is.
    pub rivals: Vec<(Solution, f64)>,
    /// The last day, as a fit without the [`FIRST_DAYS`] finds it. Only some estimators look.
    pub without_first_days: Option<Solution>,
    /// If parameters are fixed: the likelihood ratio against the fit in which they are free.
    pub restriction: Option<Test>,
    pub warnings: Vec<Warning>,
}

#[derive(Clone)]
pub struct Maximum {
    pub log_likelihood: f64,
    pub parameter_count: usize,
    /// Absent where the likelihood is not curved enough to give standard errors.
    pub curvature: Option<Curvature>,
    pub starts: usize,
    /// The starts that led to this optimum.
    pub agreeing_starts: usize,
    /// Where the searches ended, the highest first, in the estimator's own coordinates. Empty if there was only one.
    pub modes: Vec<Vec<f64>>,
}

/// What the data and a prior together say of a process and the last day's assets.
pub struct Posterior {
    pub draws: Vec<PosteriorDraw>,
    /// The prior's coordinates on readable scales, at evenly spaced probabilities.
    pub prior: Vec<Vec<(&'static Quantity, f64)>>,
    pub effective_draws: f64,
    /// How often the likelihood was worked out.
    pub evaluations: usize,
    pub sampler: Sampler,
    /// Whether sampling stopped at its limit of work.
    pub is_cut_short: bool,
}

pub struct PosteriorDraw {
    pub weight: f64,
    /// A solution that has only the last day.
    pub last_day: Solution,
    /// The prior's coordinates: in its own deviations from its mean, and on readable scales.
    pub standard: Vec<f64>,
    pub readable: Vec<(&'static Quantity, f64)>,
}

impl Maximum {
    /// The end of a single search.
    pub fn single(log_likelihood: f64, parameter_count: usize, curvature: Option<Curvature>) -> Self {
        Self { log_likelihood, parameter_count, curvature, starts: 1, agreeing_starts: 1, modes: Vec::new() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Standing {
    Free,
    OnBound,
    NotIdentified,
    /// Given, not estimated.
    Fixed,
}

impl Estimation {
    /// A fit with nothing remarkable about it.
    pub fn plain(solution: Solution, maximum: Option<Maximum>) -> Self {
        Self {
            solution,
            maximum,
            standings: Vec::new(),
            converged: true,
            rivals: Vec::new(),
            without_first_days: None,
            restriction: None,
            warnings: Vec::new(),
        }
    }

    /// For a normal likelihood, whose estimates stay sound under fat tails while its curvature does not.
    pub fn with_intervals_for(mut self, allowances: Allowances) -> Self {
        let curvature = self.maximum.as_mut().and_then(|maximum| maximum.curvature.as_mut());
        if let Some(curvature) = curvature.filter(|_| allowances.fat_tails) {
            curvature.for_intervals = Covariance::Sandwich;
        }
        self
    }

    pub fn standing(&self, parameter: &Quantity) -> Standing {
        parameter.among(&self.standings).unwrap_or(Standing::Free)
    }

    pub fn curvature(&self) -> Option<&Curvature> {
        self.maximum.as_ref()?.curvature.as_ref()
    }
}
