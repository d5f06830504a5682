//! A bank's history as models and estimators see it: each day's equity as a call, with its strike and maturity.
//! It holds numbers only, and no dates.

mod bills;

use std::sync::Arc;

pub use bills::{Bills, TreasuryBill};
use foundation::message::{Phrase, Problem, Result, say};
use foundation::numeric::statistics::standard_deviation;
use libm::{exp, log};

/// How the maturity of the equity call runs through the window.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Maturity {
    /// One fixed date, a term after the last observation.
    Countdown,
    /// A term after each observation.
    Constant,
    /// A term after the start of each quarter, when the debt is renewed.
    QuarterlyReset,
}

#[derive(Clone, PartialEq)]
pub struct Sample {
    pub days: Vec<Day>,
    pub rate: f64,
    pub days_per_year: f64,
    /// In years.
    pub term: f64,
    /// Whether the debt was given as the amount due, and not as its value today.
    pub is_debt_due: bool,
    pub bills: Option<Arc<Bills>>,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Day {
    pub equity: f64,
    /// The present value of the closure point, at the sample's rate or the day's own.
    pub strike: f64,
    pub years_left: f64,
    /// Years since the previous observation.
    pub step: f64,
    /// Whether the return into this day enters the likelihood.
    pub counts: bool,
    /// The closure point on the debt's own basis.
    pub closure: f64,
    /// The day on which the debt's value today fixes the amount due.
    pub renewal: usize,
    /// One, unless the estimator asks for them.
    pub book_assets: f64,
}

impl Day {
    /// Equity in units of the strike, which is how the models price it.
    pub fn call(&self) -> f64 {
        self.equity / self.strike
    }
}

impl Sample {
    /// Without its first `days`, for a model that has no use for bills.
    pub fn after(&self, days: usize) -> Option<Self> {
        let mut later = self.days.get(days..)?.to_vec();
        later.first_mut()?.counts = false;
        later.iter_mut().for_each(|day| day.renewal = day.renewal.saturating_sub(days));
        Some(Self { days: later, bills: None, ..*self })
    }

    /// Each day's strike when bond prices move: `log_bond` is for a day and a maturity, `log_term_bond` for a full term.
    pub fn strikes(&self, log_bond: impl Fn(usize, f64) -> f64, log_term_bond: impl Fn(usize) -> f64) -> Vec<f64> {
        let strike = |(t, day): (usize, &Day)| {
            let log_face = if self.is_debt_due { 0.0 } else { -log_term_bond(day.renewal) };
            day.closure * exp(log_face + log_bond(t, day.years_left))
        };
        self.days.iter().enumerate().map(strike).collect()
    }

    /// Whole trading days to maturity on day `t`.
    pub fn days_left(&self, t: usize) -> usize {
        ((self.days[t].years_left * self.days_per_year).round() as usize).max(1)
    }

    /// The shortest and the longest of those maturities.
    pub fn days_left_extent(&self) -> (usize, usize) {
        (0..self.days.len())
            .map(|t| self.days_left(t))
            .fold((usize::MAX, 0), |(low, high), n| (low.min(n), high.max(n)))
    }

    /// The indices of the days whose return counts.
    pub fn counted(&self) -> impl Iterator<Item = usize> + '_ {
        (1..self.days.len()).filter(|&t| self.days[t].counts)
    }

    /// Whether the debt's maturity jumps back up on day `t`, which moves equity with no news about assets.
    pub fn is_reset(&self, t: usize) -> bool {
        t > 0 && self.days[t].years_left > self.days[t - 1].years_left
    }

    pub fn counted_years(&self) -> f64 {
        self.counted().map(|t| self.days[t].step).sum()
    }

    /// The log change in the strike into each day, which links one day's moneyness to the next.
    pub fn strike_growth(&self) -> Vec<f64> {
        let changes = self.days.windows(2).map(|pair| log(pair[1].strike / pair[0].strike));
        std::iter::once(0.0).chain(changes).collect()
    }

    /// Likelihoods are worked out in units of the strike; adding this turns them to the user's money.
    pub fn log_likelihood_offset(&self) -> f64 {
        -self.counted().map(|t| log(self.days[t].strike)).sum::<f64>()
    }

    /// The yearly volatility of a positive series over the returns that count.
    pub fn volatility_of(&self, value: impl Fn(usize) -> f64) -> f64 {
        let scaled: Vec<f64> =
            self.counted().map(|t| log(value(t) / value(t - 1)) / self.days[t].step.sqrt()).collect();
        standard_deviation(&scaled)
    }

    /// Refuses a sample that is too short or too still for `method`.
    pub fn require(&self, least_rows: usize, method: Phrase) -> Result<()> {
        let returns = self.counted().count();
        if returns + 1 < least_rows {
            return Err(Problem::data(say::too_few_rows(method, least_rows, returns + 1)).briefly(say::SHORT_SERIES));
        }
        let moves = self.counted().filter(|&t| self.days[t].equity != self.days[t - 1].equity).count();
        if 4 * moves < returns || self.volatility_of(|t| self.days[t].equity) < 1e-6 {
            return Err(Problem::data(say::equity_does_not_move(moves, returns)).briefly(say::CONSTANT_EQUITY));
        }
        Ok(())
    }
}
