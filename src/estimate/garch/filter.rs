//! One pass through the sample: each day's assets from its equity, with the likelihood and its scores.
//!
//! A day's equity is call(x, h′), where tomorrow's variance h′ depends on today's moneyness x through
//! today's shock.

use std::cell::RefCell;

use libm::log;

use super::scores::Scores;
use crate::estimate::Sample;
use crate::model::Measure;
use crate::model::heston_nandi::{CallTable, CallValue, Coverage, Dynamics, Storage};
use crate::numeric::maximize::Scored;
use crate::numeric::normal::LOG_ROOT_TAU;
use crate::numeric::statistics::extent;

/// Where the full derivative of equity falls below this share of its direct part, the likelihood has false spikes.
pub(super) const LEAST_JACOBIAN_SHARE: f64 = 0.25;

/// From here down a penalty turns the search away, so that an optimum at that edge is still a smooth one.
const PENALISED_SHARE: f64 = 0.26;
const PENALTY_WEIGHT: f64 = 300.0;

/// Derivatives by λ, ω, shock, skew, β and the first variance, in this order.
pub(super) type Slopes = [f64; 6];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Jacobian {
    /// dE / d ln V, including the path through tomorrow's variance.
    Full,
    /// ∂E / ∂V alone, as in equation (12) of Liu, Li and Yuan (2018).
    Printed,
}

pub(super) struct Filter {
    days: Vec<Day>,
    maturities: (usize, usize),
    storage: RefCell<Storage>,
    jacobian: Jacobian,
}

struct Day {
    call: f64,
    days_left: usize,
    /// The day's interest less the growth of the strike: how moneyness moves when assets earn just the rate.
    carry: f64,
    counts: bool,
    /// Moneyness under constant volatility, from which the search for each day starts.
    pilot: f64,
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

/// What is known before a day's equity is seen.
#[derive(Clone, Copy)]
pub(super) struct Outlook<'a> {
    pub dynamics: &'a Dynamics,
    pub variance: f64,
    pub deviation: f64,
    pub expected_moneyness: f64,
    /// Tomorrow's variance on a day whose return says nothing about it.
    pub settled: Option<f64>,
}

/// A day's shock and tomorrow's variance at one trial moneyness.
#[derive(Clone, Copy)]
pub(super) struct Reaction {
    pub innovation: f64,
    pub news: f64,
    pub variance: f64,
    /// The first and second derivatives of tomorrow's variance by moneyness.
    pub slope: f64,
    pub bend: f64,
}

impl Outlook<'_> {
    #[inline(always)]
    fn react(&self, moneyness: f64) -> Reaction {
        if let Some(variance) = self.settled {
            return Reaction { innovation: 0.0, news: 0.0, variance, slope: 0.0, bend: 0.0 };
        }
        let Dynamics { omega, shock, skew, beta, .. } = *self.dynamics;
        let innovation = (moneyness - self.expected_moneyness) / self.deviation;
        let (news, news_slope) = (shock * innovation - skew * self.deviation, shock / self.deviation);
        Reaction {
            innovation,
            news,
            variance: omega + news * news + beta * self.variance,
            slope: 2.0 * news * news_slope,
            bend: 2.0 * news_slope * news_slope,
        }
    }
}

/// A day solved: its moneyness, and the call there.
pub(super) struct Root {
    pub moneyness: f64,
    pub reaction: Reaction,
    pub call: CallValue,
    /// Where the table was last asked, a negligible step from the root.
    pub table_variance: f64,
}

impl Root {
    pub fn full_derivative(&self) -> f64 {
        self.call.by_x + self.call.by_h * self.reaction.slope
    }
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
        Self { days: days.collect(), maturities: sample.days_left_extent(), storage: RefCell::default(), jacobian }
    }

    /// `tolerance` is the accuracy of each day's call. `None` where some day's equity has no asset value.
    pub fn run(&self, dynamics: &Dynamics, first_variance: f64, tolerance: f64) -> Option<Filtered> {
        let coverage = self.coverage(dynamics, first_variance);
        let mut storage = self.storage.borrow_mut();
        let mut table = CallTable::new(dynamics.under(Measure::RiskNeutral), &coverage, tolerance, true, &mut storage)?;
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
        let (mut pilot_gap, mut variance_effect) = (0.0, 0.0);

        for (t, day) in self.days.iter().enumerate() {
            let outlook = self.outlook(t, dynamics, moneyness, variance);
            let guess = day.pilot + pilot_gap;
            let guess = guess - variance_effect * (outlook.react(guess).variance - variance);
            let root = solve_day(&mut table, day, &outlook, guess, tolerance)?;
            let share = root.full_derivative() / root.call.by_x;
            if self.jacobian == Jacobian::Full && share < LEAST_JACOBIAN_SHARE {
                return None;
            }
            let slopes = table.slopes(root.table_variance, day.days_left);
            let shortfall = if self.jacobian == Jacobian::Full && share < PENALISED_SHARE {
                log(PENALISED_SHARE / share)
            } else {
                0.0
            };
            scores.add_day(t == 0, &outlook, &root, &slopes, 2.0 * PENALTY_WEIGHT * shortfall);
            if day.counts {
                let innovation = root.reaction.innovation;
                let log_scale = match self.jacobian {
                    Jacobian::Full => log(outlook.deviation * root.full_derivative()),
                    Jacobian::Printed => log(outlook.deviation * root.call.by_x) - root.moneyness,
                };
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
        filtered.scored = scores.total(filtered.scored.value);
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
        Coverage { days: self.maturities, moneyness, most_variance }
    }
}

/// Halley's method, on the branch where equity rises with assets.
fn solve_day(table: &mut CallTable, day: &Day, outlook: &Outlook, guess: f64, tolerance: f64) -> Option<Root> {
    let precision = (100.0 * day.call).clamp(1e-6, 1.0);
    // The last step is not checked. What it leaves is far smaller than itself, so a rough search needs only one.
    let close_enough = tolerance.sqrt().max(5000.0 * tolerance) * outlook.deviation;
    let longest_step = 2.0 * outlook.deviation * (day.days_left as f64).sqrt() + day.call;
    let mut moneyness = guess;
    for _ in 0..40 {
        let Reaction { variance, slope, bend, .. } = outlook.react(moneyness);
        let mut call = table.value(moneyness, variance, day.days_left, precision)?;
        let first = call.by_x + call.by_h * slope;
        if !(call.price > 0.0 && first > 0.0) {
            moneyness += outlook.deviation;
            continue;
        }
        let second = call.by_xx + (2.0 * call.by_xh + call.by_hh * slope) * slope + call.by_h * bend;
        let ratio = day.call / call.price;
        // Far from the root ln(call) is the straighter function; close to it, the logarithm is wasted.
        let (newton, curvature) = if (ratio - 1.0).abs() < 0.02 {
            ((day.call - call.price) / first, second / first)
        } else {
            (log(ratio) * call.price / first, second / first - first / call.price)
        };
        let step = (newton / (1.0 + 0.5 * newton * curvature).max(0.5)).clamp(-longest_step, longest_step);
        moneyness += step;
        if newton.abs() < close_enough {
            let reaction = outlook.react(moneyness);
            let variance_step = reaction.variance - variance;
            call.by_x += call.by_xx * step + call.by_xh * variance_step;
            call.by_h += call.by_xh * step + call.by_hh * variance_step;
            return Some(Root { moneyness, reaction, call, table_variance: variance });
        }
    }
    None
}
