//! What the estimators of lognormal assets share.

use foundation::message::{Phrase, Problem, say};
use libm::{exp, log};

use super::solution::{Solution, Surprise};
use super::{THETA, noise};
use crate::model::black_scholes::{self, DRIFT, VOLATILITY};
use crate::model::lognormal::{delta, implied_moneyness};
use crate::sample::Sample;

pub(super) const LEAST_ROWS: usize = 20;
/// From 0.0001% to 2,000% a year.
pub(super) const LOG_VOLATILITY_LIMITS: (f64, f64) = (-13.8, 3.0);

pub(super) fn unsolved(method: Phrase) -> Problem {
    Problem::unsolved(say::equations_unsolved(method))
}

pub(super) fn solution(volatility: f64, drift: f64, assets: Vec<f64>, residuals: Vec<f64>) -> Solution {
    let process = black_scholes::process(volatility, Some(drift));
    Solution { residuals, parameters: process.parameters(), ..Solution::new(process, assets) }
}

/// What the volatility of `other`, and any noise that it found, imply for this sample.
pub(super) fn apply(other: &Solution, sample: &Sample) -> Option<Solution> {
    let (smoothed, smoothing) = THETA.among(&other.parameters).map(|theta| noise::removed(sample, theta)).unzip();
    let solution = at_volatility(smoothed.as_ref().unwrap_or(sample), other.parameter(VOLATILITY))?;

    let of_smoothing = smoothing.and_then(|all| Some(all.last()?.log_jacobian())).unwrap_or(0.0);
    let surprise = surprise(other, sample, &solution.assets);
    Some(Solution {
        surprise: surprise.map(|it| Surprise { log_scale: it.log_scale - of_smoothing, ..it }),
        ..solution
    })
}

/// Under the volatility and the drift of `fitted`.
fn surprise(fitted: &Solution, sample: &Sample, assets: &[f64]) -> Option<Surprise> {
    let (day, &[before, now]) = (sample.days.last().filter(|day| day.counts)?, assets.last_chunk()?);
    let (volatility, drift) = (fitted.parameter(VOLATILITY), fitted.parameter(DRIFT));
    let deviation = volatility * day.step.sqrt();
    Some(Surprise {
        shock: (log(now / before) - (drift - volatility * volatility / 2.0) * day.step) / deviation,
        log_scale: log(deviation * now * delta(log(now / day.strike), volatility * day.years_left.sqrt())),
    })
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
    Some(solution(volatility, growth + volatility * volatility / 2.0, assets, residuals))
}
