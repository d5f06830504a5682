//! One day's assets from its equity.
//!
//! A day's equity is call(x, h′), where tomorrow's variance h′ depends on today's moneyness x through today's shock.

use libm::log;

use crate::model::heston_nandi::{CallTable, CallValue, Dynamics};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Jacobian {
    /// dE / d ln V, including the path through tomorrow's variance.
    Full,
    /// ∂E / ∂V alone, as in equation (12) of Liu, Li and Yuan (2018).
    Printed,
}

#[derive(Clone, Copy)]
pub(super) struct Observation {
    pub call: f64,
    pub days_left: usize,
    /// The day's interest less the growth of the strike: how moneyness moves when assets earn just the rate.
    pub carry: f64,
    pub counts: bool,
    /// Moneyness under constant volatility, from which the search for each day starts.
    pub pilot: f64,
}

/// What is known before a day's equity is seen.
#[derive(Clone, Copy)]
pub(super) struct Expectation<'a> {
    pub dynamics: &'a Dynamics,
    pub variance: f64,
    pub deviation: f64,
    /// One over that, since a day would otherwise divide by it several times.
    pub per_deviation: f64,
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

impl Expectation<'_> {
    #[inline(always)]
    pub fn react(&self, moneyness: f64) -> Reaction {
        if let Some(variance) = self.settled {
            return Reaction { innovation: 0.0, news: 0.0, variance, slope: 0.0, bend: 0.0 };
        }
        let Dynamics { omega, shock, skew, beta, .. } = *self.dynamics;
        let innovation = (moneyness - self.expected_moneyness) * self.per_deviation;
        let (news, news_slope) = (shock * innovation - skew * self.deviation, shock * self.per_deviation);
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

/// Halley's method, on the branch where equity rises with assets.
pub(super) fn solve_day(
    table: &mut CallTable,
    day: &Observation,
    expectation: &Expectation,
    guess: f64,
    tolerance: f64,
) -> Option<Root> {
    // The tolerance would swamp a very small call.
    let negligible = tolerance * (100.0 * day.call).clamp(1e-6, 1.0);
    // The last step is not checked. What it leaves is far smaller than itself, so a rough search needs only one.
    let close_enough = tolerance.sqrt().max(5000.0 * tolerance) * expectation.deviation;
    let longest_step = 2.0 * expectation.deviation * (day.days_left as f64).sqrt() + day.call;
    let mut moneyness = guess;
    for _ in 0..40 {
        let Reaction { variance, slope, bend, .. } = expectation.react(moneyness);
        let mut call = table.value(moneyness, variance, day.days_left, negligible)?;
        let first = call.by_x + call.by_h * slope;
        if !(call.price > 0.0 && first > 0.0) {
            moneyness += expectation.deviation;
            continue;
        }
        let second = call.by_xx + (2.0 * call.by_xh + call.by_hh * slope) * slope + call.by_h * bend;
        // Far from the root ln(call) is the straighter function; close to it, the logarithm is wasted.
        let (newton, curvature) = if (day.call - call.price).abs() < 0.02 * call.price {
            ((day.call - call.price) / first, second / first)
        } else {
            (log(day.call / call.price) * call.price / first, second / first - first / call.price)
        };
        let step = (newton / (1.0 + 0.5 * newton * curvature).max(0.5)).clamp(-longest_step, longest_step);
        moneyness += step;
        if newton.abs() < close_enough {
            let reaction = expectation.react(moneyness);
            let variance_step = reaction.variance - variance;
            call.by_x += call.by_xx * step + call.by_xh * variance_step;
            call.by_h += call.by_xh * step + call.by_hh * variance_step;
            return Some(Root { moneyness, reaction, call, table_variance: variance });
        }
    }
    None
}
