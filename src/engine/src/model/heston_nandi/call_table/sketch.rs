//! A table for the posterior's draws, whose likelihoods need only two decimals.
//!
//! It has a row for every few days, and leaps to those. From one day to the next a call hardly changes, so the
//! integral is taken only now and then, and the days between take its Taylor series.

use foundation::numeric::lanes::{LANES, Lanes, real_product};
use libm::log;
use num_traits::{One, Zero};

use super::{Block, CallTable, CallValue};
use crate::model::heston_nandi::Dynamics;
use crate::model::heston_nandi::leap::{Landing, RestingPoint};
use crate::model::heston_nandi::recursion::{ComplexMoment, DAYS_PER_RESCALING, Recursion};

/// The shortest maturity over the days between rows.
const ROWS_IN_A_TERM: usize = 32;
/// The error that a leap may leave, as a share of the exponent.
const LEAP_ERROR: f64 = 3e-4;
/// How far a series reaches: in deviations of log assets at maturity, and as shares of their variance and of the call.
const REACH_IN_DEVIATIONS: f64 = 0.12;
const REACH_IN_VARIANCE: f64 = 0.03;
const REACH_IN_PRICE: f64 = 0.25;
/// The rest of a day's work is no longer small beside its integral.
const WORK_OF_A_DAY: u64 = 3;

fn stride(days: (usize, usize)) -> usize {
    (days.0 / ROWS_IN_A_TERM).max(1)
}

/// A call's series in moneyness x, tomorrow's variance h and the days to maturity n.
#[derive(Clone, Copy)]
pub(super) struct Expansion {
    around: (f64, f64, f64),
    call: CallValue,
    by_xxx: f64,
    by_xxh: f64,
    by_n: f64,
    by_xn: f64,
    by_hn: f64,
    by_xxn: f64,
    reach_in_x: f64,
    /// The shares by which a unit of h, and a day, raise the variance at maturity.
    variance_by_h: f64,
    variance_by_n: f64,
}

impl Expansion {
    #[inline(always)]
    fn steps_to(&self, moneyness: f64, variance: f64, days: usize) -> (f64, f64, f64) {
        (moneyness - self.around.0, variance - self.around.1, days as f64 - self.around.2)
    }

    #[inline(always)]
    fn reaches(&self, (x, h, n): (f64, f64, f64)) -> bool {
        x.abs() < self.reach_in_x && (h * self.variance_by_h).abs() + (n * self.variance_by_n).abs() < REACH_IN_VARIANCE
    }

    #[inline(always)]
    fn at(&self, (x, h, n): (f64, f64, f64)) -> CallValue {
        let Self { call, by_xxx, by_xxh, by_n, by_xn, by_hn, by_xxn, .. } = *self;
        // First in h and n, and then in x.
        let price = call.price + h * (call.by_h + 0.5 * h * call.by_hh + n * by_hn) + n * by_n;
        let (by_x, by_xx) = (call.by_x + h * call.by_xh + n * by_xn, call.by_xx + h * by_xxh + n * by_xxn);
        CallValue {
            price: price + x * by_x + x * x * (0.5 * by_xx + x * (by_xxx / 6.0)),
            by_x: by_x + x * (by_xx + 0.5 * x * by_xxx),
            by_h: call.by_h + h * call.by_hh + n * by_hn + x * (call.by_xh + 0.5 * x * by_xxh),
            by_xx: by_xx + x * by_xxx,
            by_xh: call.by_xh + x * by_xxh,
            by_hh: call.by_hh,
        }
    }
}

impl CallTable<'_> {
    #[inline(always)]
    pub(super) fn sketched(
        &mut self,
        moneyness: f64,
        variance: f64,
        days: usize,
        negligible: f64,
    ) -> Option<CallValue> {
        self.storage.work += WORK_OF_A_DAY;
        if !self.expansion.as_ref().is_some_and(|series| series.reaches(series.steps_to(moneyness, variance, days))) {
            self.expansion = Some(self.expand(moneyness, variance, days, negligible)?);
        }
        self.expansion.as_ref().map(|series| series.at(series.steps_to(moneyness, variance, days)))
    }

    fn expand(&mut self, moneyness: f64, variance: f64, days: usize, negligible: f64) -> Option<Expansion> {
        let stride = stride(self.days);
        let row = (days - self.days.0) / stride;
        let call = self.in_row(moneyness, variance, row, negligible)?;

        let [omega, alpha] = [self.dynamics.omega, self.dynamics.shock * self.dynamics.shock].map(Lanes::splat);
        // What one more day adds to B, and to the exponent, with −½ ln(1 − 2αB) to the second order.
        let daily_b =
            |block: &Block| (block.moments[row + 1].b - block.moments[row].b) * Lanes::splat(1.0 / stride as f64);
        let daily = |block: &Block| {
            let b = block.moments[row].b;
            b * ((b * alpha + Lanes::one()) * alpha + omega) + daily_b(block) * Lanes::splat(variance)
        };

        let zero = Lanes::zero();
        let [mut by_xq, mut by_hq, mut by_n, mut by_xn, mut by_hn, mut by_nq] = [zero, zero, zero, zero, zero, zero];
        for (block, &term) in self.storage.blocks.iter().zip(&self.terms) {
            let (b, by_day) = (block.moments[row].b, term * daily(block));
            by_xq = by_xq + real_product(term, block.phi) * block.q;
            by_hq = by_hq + real_product(term, b) * block.q;
            (by_n, by_xn) = (by_n - by_day.re, by_xn - real_product(by_day, block.phi));
            by_hn = by_hn - real_product(by_day, b) - real_product(term, daily_b(block));
            by_nq = by_nq + by_day.re * block.q;
        }

        // Were the assets lognormal, a node's term would have fallen in logs by half of q times their variance.
        let first = &self.storage.blocks[0];
        let fall = 0.5 * (moneyness - log(self.terms[0].norm_sqr().last() / first.last_weight.powi(2)));
        let deviation = (2.0 * fall / first.q.last()).sqrt();
        Some(Expansion {
            around: (moneyness, variance, (self.days.0 + row * stride) as f64),
            call,
            by_xxx: call.by_xx + by_xq.sum(),
            by_xxh: call.by_xh + by_hq.sum(),
            by_n: by_n.sum(),
            by_xn: by_xn.sum(),
            by_hn: by_hn.sum(),
            by_xxn: (by_xn + by_nq).sum(),
            reach_in_x: (REACH_IN_DEVIATIONS * deviation).min(REACH_IN_PRICE * call.price / call.by_x),
            variance_by_h: first.moments[row].b.re.last() / fall,
            variance_by_n: daily(first).re.last() / fall,
        })
    }
}

impl Block {
    /// A row for every few of the `days`, and one beyond them. It gives what that cost, in steps.
    pub(super) fn fill_some(&mut self, dynamics: Dynamics, days: (usize, usize), weight: Lanes) -> usize {
        let (stride, rest) = (stride(days), RestingPoint::new(&dynamics, self.phi));
        let rows = (days.1 - days.0) / stride + 2;
        // A node counts for less, the further its exponent has fallen.
        let fall = -rest.daily.re * days.0 as f64;
        let tolerance = fall * (fall + 1.0) * LEAP_ERROR;

        let mut recursion = Recursion::new(dynamics, self.phi);
        while self.moments.len() < rows {
            recursion.step::<false>();
            let (ComplexMoment { factor, a, b }, next) = (recursion.moment, days.0 + self.moments.len() * stride);
            if recursion.days.is_multiple_of(DAYS_PER_RESCALING) && rest.is_within_reach(b, tolerance) == [true; LANES]
            {
                let (leap, factor) = (rest.leap_from(b), factor * weight);
                let landings = leap.every(next - recursion.days, stride).take(rows - self.moments.len());
                self.moments.extend(landings.map(|Landing { gain, b }| ComplexMoment { factor, a: a + gain, b }));
            } else if recursion.days == next {
                self.moments.push(ComplexMoment { factor: factor * weight, a, b });
            }
        }
        recursion.days + rows
    }
}
