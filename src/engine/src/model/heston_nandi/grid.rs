//! Where along φ = ½ + iu the call table puts its nodes.
//!
//! The midpoint rule with step 2π/L adds to the answer its images at moneyness ± L, ± 2L, …, so L must
//! clear the tails. A heavy tail needs a long L, but it is smooth, and so shows only near u = 0. The step
//! therefore starts as fine as Chernoff's bound asks, and widens smoothly to what a normal tail would need:
//!
//! ```text
//! u(y) = far · ease · asinh(near / far · sinh(y / ease))      at y = ½, 1½, 2½, …
//! ```

use std::f64::consts::{FRAC_PI_2, TAU};

use foundation::numeric::lanes::{LANES, Lanes};
use libm::{asin, asinh, exp, exp2, log, sin, sinh};

use super::Dynamics;
use super::recursion::real_moments;

/// The moments here only choose a step, so they need few digits.
const MOMENT_TOLERANCE: f64 = 0.05;

/// The ranges over which a table must be accurate.
#[derive(Clone, Copy)]
pub struct TableRange {
    pub days: (usize, usize),
    pub moneyness: (f64, f64),
    pub most_variance: f64,
}

impl TableRange {
    pub(super) fn covers(&self, other: &Self) -> bool {
        (self.days.0 <= other.days.0 && other.days.1 <= self.days.1)
            && (self.moneyness.0 <= other.moneyness.0 && other.moneyness.1 <= self.moneyness.1)
            && other.most_variance <= self.most_variance
    }

    /// With room for the windows that end on the next few days.
    pub(super) fn widened(&self) -> Self {
        let (low, high) = self.moneyness;
        let room = 0.25 * (high - low);
        Self {
            days: (self.days.0, self.days.1 + (self.days.1 - self.days.0) / 32),
            moneyness: (low - room, high + room),
            most_variance: 1.25 * self.most_variance,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Nodes {
    near_step: f64,
    far_step: f64,
    /// Nodes over which the step grows by a factor of e.
    ease: f64,
}

impl Nodes {
    /// `None` if the tails are too heavy to bound.
    pub fn new(dynamics: &Dynamics, range: &TableRange, tolerance: f64) -> Option<Self> {
        let log_accuracy = -log(tolerance);
        let deviation = dynamics.total_variance(range.most_variance, range.days.1).sqrt();
        let deviations = (2.0 * log_accuracy).sqrt();
        let clearing = |side| period_clearing(dynamics, range, log_accuracy, deviations / deviation, side);
        let near_period = clearing(1.0)?.max(clearing(-1.0)?);
        let far_period = range.moneyness.1.max(-range.moneyness.0) + deviations * deviation;
        Some(Self {
            near_step: TAU / near_period,
            far_step: TAU / far_period.min(near_period),
            ease: log_accuracy / 4.0,
        })
    }

    /// A node's height u, and the step there.
    pub fn node(&self, index: usize) -> (f64, f64) {
        // Past this the map is a straight line, and sinh would overflow.
        const STRAIGHT: f64 = 40.0;
        let (y, ratio) = ((index as f64 + 0.5) / self.ease, self.near_step / self.far_step);
        let stretch = sinh(y.min(STRAIGHT));
        let height = self.far_step * self.ease * (asinh(ratio * stretch) + (y - STRAIGHT).max(0.0));
        (height, self.near_step * ((1.0 + stretch * stretch) / (1.0 + (ratio * stretch).powi(2))).sqrt())
    }

    /// The rule misses the poles at u = ± i/2 by this much of their residues.
    pub fn pole_weight(&self) -> f64 {
        let angle = (0.5 / (self.far_step * self.ease)).min(FRAC_PI_2);
        let distance = self.ease * asin((sin(angle) * self.far_step / self.near_step).min(1.0));
        1.0 / (exp(TAU * distance) + 1.0)
    }
}

/// The shortest period at which Chernoff's bound makes the image on one side negligible.
/// `normal_power` is best for a normal tail; heavier tails need lower ones, so the search goes down from it.
fn period_clearing(
    dynamics: &Dynamics,
    range: &TableRange,
    log_accuracy: f64,
    normal_power: f64,
    side: f64,
) -> Option<f64> {
    let moneyness = if side > 0.0 { range.moneyness.1 } else { range.moneyness.0 };
    let mut shortest: Option<f64> = None;
    for block in 0..6 {
        let distances = Lanes::from_fn(|k| 0.5 + normal_power * exp2(-0.5 * (block * LANES + k) as f64));
        let periods = real_moments(dynamics, distances * side + 0.5, range.days.1, MOMENT_TOLERANCE).map(|moment| {
            moment.map(|m| (m.log_value(moneyness, range.most_variance) + log_accuracy) / (m.power - 0.5).abs())
        });
        shortest = periods.into_iter().flatten().chain(shortest).reduce(f64::min);
        // Two finite moments mean that the block reaches past the point where they turn infinite.
        if periods[LANES - 2].is_some() {
            break;
        }
    }
    shortest.filter(|period| period.is_finite())
}
