//! A bank's history as every estimator sees it: each day's equity as a call, with its strike and maturity.

use libm::log;

use crate::error::{Error, Result};
use crate::numeric::statistics::standard_deviation;
use crate::pricing::Terms;
use crate::series::Window;

/// How the maturity of the equity call runs through the window.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Maturity {
    /// One fixed date, a term after the last observation.
    Countdown,
    /// A term after each observation.
    Constant,
}

#[derive(Clone)]
pub(crate) struct Sample {
    pub days: Vec<Day>,
    pub rate: f64,
    pub days_per_year: f64,
}

#[derive(Clone, Copy)]
pub(crate) struct Day {
    pub equity: f64,
    /// The present value of the closure point.
    pub strike: f64,
    pub years_left: f64,
    /// Years since the previous observation.
    pub step: f64,
    /// Whether the return into this day enters the likelihood.
    pub counts: bool,
}

impl Day {
    /// Equity in units of the strike, which is how the models price it.
    pub fn call(&self) -> f64 {
        self.equity / self.strike
    }
}

impl Sample {
    pub fn new(window: &Window, terms: &Terms, maturity: Maturity) -> Self {
        let steps = window.steps_in_years(terms.days_per_year);
        let mut years_to_end: f64 = steps.iter().sum();
        let day = |(index, step): (usize, &f64)| {
            years_to_end -= step;
            let years_left = match maturity {
                Maturity::Countdown => terms.years() + years_to_end,
                Maturity::Constant => terms.years(),
            };
            let debt = terms.debt_basis.present_value(window.debt[index], window.rate, years_left);
            let counts = index > 0 && !window.left_out[index];
            Day {
                equity: window.equity[index],
                strike: terms.contract.forbearance * debt,
                years_left,
                step: *step,
                counts,
            }
        };
        Self {
            days: steps.iter().enumerate().map(day).collect(),
            rate: window.rate,
            days_per_year: terms.days_per_year,
        }
    }

    /// Daily rows that count down to maturity, for a simulation to fill with equity.
    pub fn blank(rows: usize, debt: f64, rate: f64, terms: &Terms) -> Self {
        let step = 1.0 / terms.days_per_year;
        let day = |index: usize| {
            let years_left = terms.years() + (rows - 1 - index) as f64 * step;
            let strike = terms.contract.forbearance * terms.debt_basis.present_value(debt, rate, years_left);
            Day { equity: 0.0, strike, years_left, step, counts: index > 0 }
        };
        Self { days: (0..rows).map(day).collect(), rate, days_per_year: terms.days_per_year }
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
    pub fn require(&self, least_rows: usize, method: &str) -> Result<()> {
        let returns = self.counted().count();
        if returns + 1 < least_rows {
            return Err(Error::data(format!(
                "Too few rows: {method} needs at least {least_rows} observations of equity, and there are {}. \
                 Give a longer series, or widen `from` and `to`. A year of daily values is usual.",
                returns + 1
            )));
        }
        let moves = self.counted().filter(|&t| self.days[t].equity != self.days[t - 1].equity).count();
        if 4 * moves < returns || self.volatility_of(|t| self.days[t].equity) < 1e-6 {
            return Err(Error::data(format!(
                "Equity is constant or nearly so (it changes on {moves} of {returns} rows, with no variation to speak \
                 of), so its volatility cannot be estimated. Use the market value of the shares, not their book value."
            )));
        }
        Ok(())
    }
}
