//! Estimators that match equity's value and its volatility, with no likelihood: Ronn and Verma (1986), and KMV.

use libm::{exp, log};

use super::duan::{LEAST_ROWS, LOG_VOLATILITY_LIMITS};
use super::{Fit, Sample, Solution};
use crate::error::{Error, Result};
use crate::model::lognormal::{delta, implied_moneyness};
use crate::numeric::root;
use crate::pricing::Process;

/// Moneyness after dividends, and the deviation of log assets over the term.
///
/// `equity` and `dividends` are in units of the strike, and `equity_deviation` is over the term.
/// `None` unless equity is worth more than the dividends.
pub(crate) fn solve(equity: f64, equity_deviation: f64, dividends: f64) -> Option<(f64, f64)> {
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

pub(super) fn unsolved(method: &str) -> Error {
    Error::unsolved(format!(
        "{method} has no solution for this equity and its volatility. Check that equity and `debt` are in the same unit."
    ))
}

/// Solves the two equations on the last day, with equity's volatility over the whole window unless it is given.
pub(super) fn ronn_verma(sample: &Sample, equity_volatility: Option<f64>) -> Result<Fit> {
    sample.require(LEAST_ROWS, "the Ronn-Verma method")?;
    let equity_volatility = equity_volatility.unwrap_or_else(|| sample.volatility_of(|t| sample.days[t].equity));
    let last = sample.days[sample.days.len() - 1];
    let root_years = last.years_left.sqrt();
    let solved = solve(last.call(), equity_volatility * root_years, 0.0);
    let mut solution = solved
        .and_then(|(_, s)| at_volatility(sample, s / root_years))
        .ok_or_else(|| unsolved("The Ronn-Verma method"))?;
    solution.parameters.push(("equity_volatility", equity_volatility));
    Ok(Fit::plain(solution, None))
}

/// The volatility that the implied assets' own returns have. Plain iteration can crawl, so it is found as a root.
pub(super) fn kmv(sample: &Sample) -> Result<Fit> {
    sample.require(LEAST_ROWS, "KMV iteration")?;
    let excess = |log_volatility: f64| {
        let residuals = at_volatility(sample, exp(log_volatility))?.residuals;
        Some(-0.5 * log(residuals.iter().map(|shock| shock * shock).sum::<f64>() / residuals.len() as f64))
    };
    let guess = sample.volatility_of(|t| sample.days[t].equity + sample.days[t].strike);
    let volatility = root::of_increasing(excess, log(guess), 0.25, LOG_VOLATILITY_LIMITS, 1e-11).map(exp);
    Ok(Fit::plain(
        volatility.and_then(|volatility| at_volatility(sample, volatility)).ok_or_else(|| unsolved("KMV iteration"))?,
        None,
    ))
}

/// The assets that a given volatility implies, with their mean growth as the drift.
pub(super) fn at_volatility(sample: &Sample, volatility: f64) -> Option<Solution> {
    let assets = sample
        .days
        .iter()
        .map(|day| Some(day.strike * exp(implied_moneyness(day.call(), volatility * day.years_left.sqrt(), None)?)));
    let assets: Vec<f64> = assets.collect::<Option<_>>()?;
    let asset_return = |t: usize| log(assets[t] / assets[t - 1]);
    let growth = sample.counted().map(asset_return).sum::<f64>() / sample.counted_years();
    let residuals = sample
        .counted()
        .map(|t| (asset_return(t) - growth * sample.days[t].step) / (volatility * sample.days[t].step.sqrt()))
        .collect();
    let drift = growth + volatility * volatility / 2.0;
    let process = Process::Lognormal { volatility, drift: Some(drift) };
    Some(Solution {
        residuals,
        parameters: vec![("volatility", volatility), ("drift", drift)],
        ..Solution::new(process, assets)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::lognormal::call;
    use crate::testing::assert_relative;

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
