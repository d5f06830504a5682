//! One pass through the sample: each day's assets from its equity, with the likelihood and, if wanted, its scores.

use std::cell::RefCell;

use foundation::numeric::maximize::Scored;
use foundation::numeric::normal::LOG_ROOT_TAU;
use foundation::numeric::statistics::extent;
use libm::log;

use super::inversion::{Day, Jacobian, Outlook, solve_day};
use super::scores::Scores;
use crate::model::Measure;
use crate::model::heston_nandi::{CallTable, Coverage, Dynamics, Storage};
use crate::sample::Sample;

/// Where the full derivative of equity falls below this share of its direct part, the likelihood has false spikes.
pub(super) const LEAST_JACOBIAN_SHARE: f64 = 0.25;

/// From here down a penalty turns the search away, so that an optimum at that edge is still a smooth one.
const PENALISED_SHARE: f64 = 0.26;
const PENALTY_WEIGHT: f64 = 300.0;

/// Derivatives by λ, ω, shock, skew, β and the first variance, in this order.
pub(super) type Slopes = [f64; 6];

/// What one pass works out.
#[derive(Clone, Copy)]
pub(super) struct Pass {
    /// The accuracy of each day's call.
    pub tolerance: f64,
    /// Without scores a pass takes about half the time, and its derivatives are left at zero.
    pub has_scores: bool,
}

impl Pass {
    /// Enough to tell optima apart, and it takes far fewer nodes.
    pub const ROUGH: Self = Self { tolerance: 1e-5, has_scores: true };
    pub const FINE: Self = Self { tolerance: 1e-9, has_scores: true };
    /// For the answer itself.
    pub const FINAL: Self = Self { tolerance: 1e-12, has_scores: true };

    pub const fn without_scores(self) -> Self {
        Self { has_scores: false, ..self }
    }
}

pub(super) struct Filter {
    days: Vec<Day>,
    maturities: (usize, usize),
    storage: RefCell<Storage>,
    jacobian: Jacobian,
    /// Off for plain maximum likelihood, whose estimates are promised to the last digit that a link holds.
    pub takes_shortcuts: bool,
}

pub(super) struct Filtered {
    /// In units of the strike.
    pub scored: Scored,
    pub moneyness: Vec<f64>,
    pub next_variances: Vec<f64>,
    pub residuals: Vec<f64>,
    pub least_jacobian_share: f64,
    /// What has been taken off the value for days near the least share.
    pub penalty: f64,
}

impl Filter {
    /// `pilot_assets` are the assets that the constant-volatility fit implies.
    pub fn new(sample: &Sample, pilot_assets: &[f64], jacobian: Jacobian) -> Self {
        let days = sample.days.iter().zip(sample.strike_growth()).enumerate().map(|(t, (day, growth))| Day {
            call: day.call(),
            days_left: sample.days_left(t),
            carry: sample.rate / sample.days_per_year - growth,
            counts: day.counts,
            pilot: log(pilot_assets[t] / day.strike),
        });
        Self {
            days: days.collect(),
            maturities: sample.days_left_extent(),
            storage: RefCell::default(),
            jacobian,
            takes_shortcuts: false,
        }
    }

    /// `None` where some day's equity has no asset value.
    pub fn run(&self, dynamics: &Dynamics, first_variance: f64, pass: Pass) -> Option<Filtered> {
        let Pass { tolerance, has_scores } = pass;
        let coverage = self.coverage(dynamics, first_variance);
        let mut storage = self.storage.borrow_mut();
        let mut table =
            CallTable::new(dynamics.under(Measure::RiskNeutral), &coverage, tolerance, has_scores, &mut storage)?;
        let room = || Vec::with_capacity(self.days.len());
        let mut filtered = Filtered {
            scored: Scored::new(6),
            moneyness: room(),
            next_variances: room(),
            residuals: room(),
            least_jacobian_share: 1.0,
            penalty: 0.0,
        };
        let (mut moneyness, mut variance, mut scores) = (0.0, first_variance, Scores::new(self.jacobian));
        let (mut pilot_gap, mut variance_effect, mut scale) = (0.0, 0.0, 1.0);

        for (t, day) in self.days.iter().enumerate() {
            let outlook = self.outlook(t, dynamics, moneyness, variance);
            let guess = day.pilot + pilot_gap;
            let guess = guess - variance_effect * (outlook.react(guess).variance - variance);
            let root = solve_day(&mut table, day, &outlook, guess, tolerance)?;
            let share = root.full_derivative() / root.call.by_x;
            if self.jacobian == Jacobian::Full && share < LEAST_JACOBIAN_SHARE {
                return None;
            }
            let shortfall = if self.jacobian == Jacobian::Full && share < PENALISED_SHARE {
                log(PENALISED_SHARE / share)
            } else {
                0.0
            };
            if has_scores {
                let slopes = table.slopes(root.table_variance, day.days_left);
                scores.add_day(t == 0, &outlook, &root, &slopes, 2.0 * PENALTY_WEIGHT * shortfall);
            }
            if day.counts {
                let innovation = root.reaction.innovation;
                let (derivative, log_assets) = match self.jacobian {
                    Jacobian::Full => (root.full_derivative(), 0.0),
                    Jacobian::Printed => (root.call.by_x, root.moneyness),
                };
                // As a shortcut the days' factors are multiplied up, so that many of them share one logarithm.
                scale *= outlook.deviation * derivative;
                let can_wait = self.takes_shortcuts && (1e-150..1e150).contains(&scale);
                let log_scale = if can_wait { 0.0 } else { log(std::mem::replace(&mut scale, 1.0)) } - log_assets;
                let penalty = PENALTY_WEIGHT * shortfall * shortfall;
                filtered.scored.value -= LOG_ROOT_TAU + 0.5 * innovation * innovation + log_scale + penalty;
                filtered.penalty += penalty;
                filtered.residuals.push(innovation);
            }
            (moneyness, variance) = (root.moneyness, root.reaction.variance);
            (pilot_gap, variance_effect) = (moneyness - day.pilot, root.call.by_h / root.call.by_x);
            filtered.moneyness.push(moneyness);
            filtered.next_variances.push(variance);
            filtered.least_jacobian_share = filtered.least_jacobian_share.min(share);
        }
        filtered.scored = scores.total(filtered.scored.value - log(scale));
        let Scored { value, gradient, .. } = &filtered.scored;
        (value + gradient.iter().sum::<f64>()).is_finite().then_some(filtered)
    }

    fn outlook<'a>(&self, t: usize, dynamics: &'a Dynamics, last_moneyness: f64, variance: f64) -> Outlook<'a> {
        let day = &self.days[t];
        Outlook {
            dynamics,
            variance,
            deviation: variance.sqrt(),
            expected_moneyness: last_moneyness + day.carry + dynamics.excess_return(variance),
            settled: (!day.counts).then(|| if t == 0 { variance } else { dynamics.expected_variance(variance) }),
        }
    }

    /// The pilot's returns show about how high the variance will go.
    fn coverage(&self, dynamics: &Dynamics, first_variance: f64) -> Coverage {
        let (mut variance, mut most_variance) = (first_variance, first_variance);
        for t in 1..self.days.len() {
            variance = self.outlook(t, dynamics, self.days[t - 1].pilot, variance).react(self.days[t].pilot).variance;
            most_variance = most_variance.max(variance);
        }
        let moneyness = extent(self.days.iter().map(|day| day.pilot));
        Coverage { days: self.maturities, moneyness, most_variance, takes_shortcuts: self.takes_shortcuts }
    }
}
