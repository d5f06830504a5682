//! What the estimators of lognormal assets share.

use foundation::message::{Phrase, Problem, say};
use libm::{exp, log};

use super::solution::{Solution, Surprise};
use super::{THETA, noise};
use crate::model::black_scholes::{self, DRIFT, VOLATILITY};
use crate::model::lognormal::{Implied, delta, implied};
use crate::sample::{Day, Sample};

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
    let smoothed = THETA.among(&other.parameters).map(|theta| noise::removed(sample, theta).0);
    at_volatility(smoothed.as_ref().unwrap_or(sample), other.parameter(VOLATILITY))
}

/// The same for the sample's last two days, which need no earlier ones.
pub(super) fn follow(fitted: &Solution, sample: &Sample) -> Option<Solution> {
    let (smoothed, smoothing) = THETA.among(&fitted.parameters).map(|theta| noise::removed(sample, theta)).unzip();
    let days = &smoothed.as_ref().unwrap_or(sample).days;
    let assets = implied_assets(&days[days.len().saturating_sub(2)..], fitted.parameter(VOLATILITY))?;

    let of_smoothing = smoothing.and_then(|all| Some(all.last()?.log_jacobian())).unwrap_or(0.0);
    let surprise =
        surprise(fitted, sample, &assets).map(|it| Surprise { log_scale: it.log_scale - of_smoothing, ..it });
    Some(Solution { surprise, ..Solution::new(fitted.process.clone(), assets) })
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

pub(super) fn implied_assets(days: &[Day], volatility: f64) -> Option<Vec<f64>> {
    // Yesterday's call, its moneyness, and its slope by that.
    let mut yesterday: Option<(f64, f64, f64)> = None;
    let assets = |day: &Day| {
        let near = yesterday.filter(|(call, ..)| (day.call() - call).abs() < 0.2 * call);
        let guess = near.map(|(call, moneyness, slope)| moneyness + (day.call() - call) / slope);
        let Implied { moneyness, delta, .. } = implied(day.call(), volatility * day.years_left.sqrt(), guess)?;

        let cover = exp(moneyness);
        yesterday = Some((day.call(), moneyness, cover * delta));
        Some(day.strike * cover)
    };
    days.iter().map(assets).collect()
}

/// The assets that a given volatility implies, with their mean growth as the drift.
pub(super) fn at_volatility(sample: &Sample, volatility: f64) -> Option<Solution> {
    let assets = implied_assets(&sample.days, volatility)?;
    let asset_return = |t: usize| log(assets[t] / assets[t - 1]);
    let growth = sample.counted().map(asset_return).sum::<f64>() / sample.counted_years();
    let residuals = sample
        .counted()
        .map(|t| (asset_return(t) - growth * sample.days[t].step) / (volatility * sample.days[t].step.sqrt()))
        .collect();
    Some(solution(volatility, growth + volatility * volatility / 2.0, assets, residuals))
}
