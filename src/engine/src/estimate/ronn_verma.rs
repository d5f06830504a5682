//! Ronn and Verma (1986): two equations, for equity's value and its volatility, with no likelihood.

use std::sync::Arc;

use foundation::message::{Phrase, Result, say};
use foundation::numeric::root;
use foundation::text::format::Unit;
use libm::{exp, log};

use super::lognormal::{self, LEAST_ROWS, at_volatility, unsolved};
use super::{Allowances, Effort, Estimation, EstimationMethod, Method, Needs, Profile, Solution};
use crate::model::black_scholes::{DRIFT, VOLATILITY};
use crate::model::lognormal::{delta, implied_moneyness};
use crate::model::{Name, Quantity};
use crate::sample::Sample;

pub const NAME: &Name = &Name { key: "ronn-verma", label: say::RONN_VERMA, place: 3 };
pub const EQUITY_VOLATILITY: &Quantity =
    &Quantity::new("equity_volatility", say::EQUITY_VOLATILITY, Unit::Percent).derived();
const METHOD: Phrase = say::THE_RONN_VERMA_METHOD;

/// Solves the two equations on the last day.
#[derive(Debug)]
pub struct RonnVerma {
    /// Left out, it is that of the whole window.
    pub equity_volatility: Option<f64>,
}

impl EstimationMethod for RonnVerma {
    fn profile(&self) -> Profile {
        Profile {
            name: NAME,
            needs: Needs::AnySpacing,
            criterion: None,
            is_comparable: false,
            allowances: Allowances::NONE,
            quantities: &[VOLATILITY, DRIFT, EQUITY_VOLATILITY],
        }
    }

    fn fit(&self, sample: &Sample, _: &Estimation, _: Effort, _: &mut dyn FnMut(f64)) -> Result<Estimation> {
        sample.require(LEAST_ROWS, METHOD)?;
        let equity_volatility =
            self.equity_volatility.unwrap_or_else(|| sample.volatility_of(|t| sample.days[t].equity));
        let last = sample.days[sample.days.len() - 1];
        let root_years = last.years_left.sqrt();
        let solved = solve(last.call(), equity_volatility * root_years, 0.0);
        let mut solution =
            solved.and_then(|(_, s)| at_volatility(sample, s / root_years)).ok_or_else(|| unsolved(METHOD))?;
        solution.parameters.push((EQUITY_VOLATILITY, equity_volatility));
        Ok(Estimation::plain(solution, None))
    }

    fn apply(&self, other: &Solution, sample: &Sample, _: &Estimation) -> Option<Solution> {
        lognormal::apply(other, sample)
    }

    fn for_simulated_data(&self) -> Option<Method> {
        Some(Arc::new(Self { equity_volatility: None }))
    }
}

/// Moneyness after dividends, and the deviation of log assets over the term.
///
/// `equity` and `dividends` are in units of the strike, and `equity_deviation` is over the term.
/// `None` unless equity is worth more than the dividends.
pub fn solve(equity: f64, equity_deviation: f64, dividends: f64) -> Option<(f64, f64)> {
    let call = Some(equity - dividends).filter(|call| *call > 0.0)?;
    let mut moneyness = None;
    let excess = |log_deviation: f64| {
        let s = exp(log_deviation);
        let x = *moneyness.insert(implied_moneyness(call, s, moneyness)?);
        Some(log(s * (exp(x) + dividends) * delta(x, s) / (equity_deviation * equity)))
    };
    // Riskless debt gives the least deviation that is possible, so the root is at or above it.
    let least = log(equity_deviation * equity / (1.0 + equity));
    let deviation = exp(root::of_increasing(excess, least, 0.1, (least - 1.0, least + 60.0), 1e-13)?);
    Some((implied_moneyness(call, deviation, moneyness)?, deviation))
}

#[cfg(test)]
mod tests {
    use testing::assert_relative;

    use super::*;
    use crate::model::lognormal::call;

    #[test]
    fn both_equations_hold_from_the_thinnest_equity_to_the_wildest() {
        let spread = |low: f64, high: f64| (0..=40).map(move |k| low * libm::pow(high / low, f64::from(k) / 40.0));
        for (equity, volatility) in
            spread(0.001, 0.9).flat_map(|equity| spread(0.05, 3.0).map(move |volatility| (equity, volatility)))
        {
            for dividends in [0.0, 0.2 * equity] {
                let (x, s) = solve(equity, volatility, dividends).unwrap();
                assert_relative(dividends + call(x, s), equity, 1e-10);
                assert_relative(s * (exp(x) + dividends) * delta(x, s), volatility * equity, 1e-10);
            }
        }
        assert_eq!(solve(0.05, 0.3, 0.05), None);
    }
}
