//! One pass through the sample: each day's assets from its equity, with the likelihood and its scores.
//!
//! A day's equity is call(x, h′), where tomorrow's variance h′ depends on today's moneyness x through
//! today's shock. Derivatives by the parameters are carried forward through that implicit equation.

use libm::log;

use crate::estimate::Sample;
use crate::model::Measure;
use crate::model::heston_nandi::{CallSlopes, CallTable, CallValue, Coverage, Dynamics};
use crate::numeric::maximize::Scored;
use crate::numeric::normal::LOG_ROOT_TAU;
use crate::numeric::statistics::extent;

/// Where the full derivative of equity falls below this share of its direct part, the likelihood has false spikes.
pub(super) const LEAST_JACOBIAN_SHARE: f64 = 0.25;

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
}

/// What is known before a day's equity is seen.
#[derive(Clone, Copy)]
struct Outlook<'a> {
    dynamics: &'a Dynamics,
    variance: f64,
    deviation: f64,
    expected_moneyness: f64,
    /// Tomorrow's variance on a day whose return says nothing about it.
    settled: Option<f64>,
}

/// A day's shock and tomorrow's variance at one trial moneyness.
#[derive(Clone, Copy)]
struct Reaction {
    innovation: f64,
    news: f64,
    variance: f64,
    /// The first and second derivatives of tomorrow's variance by moneyness.
    slope: f64,
    bend: f64,
}

impl Outlook<'_> {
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
struct Root {
    moneyness: f64,
    reaction: Reaction,
    call: CallValue,
    /// Where the table was last asked, a negligible step from the root.
    table_variance: f64,
}

impl Root {
    fn full_derivative(&self) -> f64 {
        self.call.by_x + self.call.by_h * self.reaction.slope
    }
}

/// The derivatives of a day's moneyness and next variance.
#[derive(Clone, Copy, Default)]
struct Sensitivity {
    moneyness: Slopes,
    variance: Slopes,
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
        Self { days: days.collect(), maturities: sample.days_left_extent(), jacobian }
    }

    /// `tolerance` is the accuracy of each day's call. `None` where some day's equity has no asset value.
    pub fn run(&self, dynamics: &Dynamics, first_variance: f64, tolerance: f64) -> Option<Filtered> {
        let coverage = self.coverage(dynamics, first_variance);
        let mut table = CallTable::new(dynamics.under(Measure::RiskNeutral), &coverage, tolerance, true)?;
        let room = || Vec::with_capacity(self.days.len());
        let mut filtered = Filtered {
            scored: Scored::new(6),
            moneyness: room(),
            next_variances: room(),
            residuals: room(),
            least_jacobian_share: 1.0,
        };
        let (mut moneyness, mut variance, mut sensitivity) = (0.0, first_variance, Sensitivity::default());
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
            let score = self.differentiate(t == 0, &outlook, &root, &slopes, &mut sensitivity);
            if day.counts {
                let innovation = root.reaction.innovation;
                let log_scale = match self.jacobian {
                    Jacobian::Full => log(outlook.deviation * root.full_derivative()),
                    Jacobian::Printed => log(outlook.deviation * root.call.by_x) - root.moneyness,
                };
                filtered.scored.add_observation(-LOG_ROOT_TAU - 0.5 * innovation * innovation - log_scale, &score);
                filtered.residuals.push(innovation);
            }
            (moneyness, variance) = (root.moneyness, root.reaction.variance);
            (pilot_gap, variance_effect) = (moneyness - day.pilot, root.call.by_h / root.call.by_x);
            filtered.moneyness.push(moneyness);
            filtered.next_variances.push(variance);
            filtered.least_jacobian_share = filtered.least_jacobian_share.min(share);
        }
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

    /// Moves `sensitivity` on by a day, and returns that day's score.
    fn differentiate(
        &self,
        is_first: bool,
        outlook: &Outlook,
        root: &Root,
        slopes: &CallSlopes,
        sensitivity: &mut Sensitivity,
    ) -> Slopes {
        let Dynamics { risk_price, shock, skew, beta, .. } = *outlook.dynamics;
        let (h, call, Reaction { innovation, news, slope, .. }) = (outlook.variance, root.call, root.reaction);
        let (per_deviation, per_derivative) = (1.0 / outlook.deviation, 1.0 / root.full_derivative());
        let per_two_h = 0.5 * per_deviation * per_deviation;
        // The table is risk-neutral, and its skew is skew + shock · λ.
        let real_world = |[by_omega, by_shock, by_skew, by_beta]: [f64; 4]| {
            [by_skew * shock, by_omega, by_shock + by_skew * risk_price, by_skew, by_beta, 0.0]
        };
        let [call_direct, by_x_direct, by_h_direct] = [slopes.price, slopes.by_x, slopes.by_h].map(real_world);

        let mut score = [0.0; 6];
        for k in 0..6 {
            let [d_lambda, d_omega, d_shock, d_skew, d_beta, d_first] = std::array::from_fn(|j| f64::from(j == k));
            let d_h = sensitivity.variance[k];
            // First with today's moneyness held still.
            let d_expected = sensitivity.moneyness[k] + d_lambda * h + (risk_price - 0.5) * d_h;
            let d_innovation = -d_expected * per_deviation - innovation * d_h * per_two_h;
            let d_news =
                shock * d_innovation + d_shock * innovation - (d_skew + skew * d_h * per_two_h) * outlook.deviation;
            let d_next = match outlook.settled {
                None => d_omega + 2.0 * news * d_news + beta * d_h + d_beta * h,
                Some(_) if is_first => d_first,
                Some(_) => {
                    d_omega + 2.0 * shock * d_shock + (d_beta + 2.0 * skew * d_skew) * h + (beta + skew * skew) * d_h
                }
            };
            // Then moneyness moves so that the call still equals equity.
            let d_x = -(call_direct[k] + call.by_h * d_next) * per_derivative;
            let d_next = d_next + slope * d_x;
            (sensitivity.moneyness[k], sensitivity.variance[k]) = (d_x, d_next);

            let d_by_x = by_x_direct[k] + call.by_xx * d_x + call.by_xh * d_next;
            let d_log_jacobian = match self.jacobian {
                Jacobian::Full => {
                    let d_by_h = by_h_direct[k] + call.by_xh * d_x + call.by_hh * d_next;
                    let d_news = d_news + shock * d_x * per_deviation;
                    let d_slope = 2.0 * (d_news * shock + news * d_shock) * per_deviation - slope * d_h * per_two_h;
                    (d_by_x + d_by_h * slope + call.by_h * d_slope) * per_derivative
                }
                Jacobian::Printed => d_by_x / call.by_x - d_x,
            };
            score[k] = -d_h * per_two_h - innovation * (d_innovation + d_x * per_deviation) - d_log_jacobian;
        }
        score
    }
}

/// Halley's method, on the branch where equity rises with assets.
fn solve_day(table: &mut CallTable, day: &Day, outlook: &Outlook, guess: f64, tolerance: f64) -> Option<Root> {
    let precision = (100.0 * day.call).clamp(1e-6, 1.0);
    let close_enough = tolerance.sqrt() * outlook.deviation;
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
