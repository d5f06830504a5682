//! The assets that a rate-risk process implies.

use std::sync::Arc;

use foundation::message::{Problem, Result, say};
use foundation::numeric::normal::LOG_ROOT_TAU;
use libm::{exp, log};

use crate::estimate::Solution;
use crate::model::rate_risk::{BondMarket, RateRisk};
use crate::model::{AssetModel, lognormal};
use crate::sample::{Bills, Sample};

pub(super) fn bills_of(sample: &Sample) -> Result<&Bills> {
    sample.bills.as_deref().ok_or_else(|| Problem::data(say::BILLS_ARE_NEEDED))
}

/// The assets that `process` implies, and each counted day's log-density of equity given the rate's shock.
/// Without a drift it takes the best one.
pub(super) fn filter(sample: &Sample, market: &BondMarket, process: RateRisk) -> Option<(Solution, Vec<f64>)> {
    let implied = sample.days.iter().zip(&market.strikes).map(|(day, strike)| {
        let deviation = process.deviation(day.years_left);
        let found = lognormal::implied(day.equity / strike, deviation, None)?;
        Some((log(*strike) + found.moneyness, found.delta))
    });
    let (log_assets, deltas): (Vec<f64>, Vec<f64>) = implied.collect::<Option<_>>()?;
    let root_step = (1.0 / sample.days_per_year).sqrt();
    let own_return = |t: usize| {
        log_assets[t]
            - log_assets[t - 1]
            - process.elasticity * process.rates.volatility * root_step * market.rate_shocks[t]
    };
    let (volatility, deviation) = (process.volatility(), process.credit_risk * root_step);
    let drift = process.drift.unwrap_or_else(|| {
        sample.counted().map(own_return).sum::<f64>() / sample.counted_years() + volatility * volatility / 2.0
    });
    let growth = (drift - volatility * volatility / 2.0) / sample.days_per_year;
    let residuals: Vec<f64> = sample.counted().map(|t| (own_return(t) - growth) / deviation).collect();
    let terms = sample
        .counted()
        .zip(&residuals)
        .map(|(t, shock)| -LOG_ROOT_TAU - 0.5 * shock * shock - log(deviation * deltas[t]) - log_assets[t])
        .collect();

    let process = RateRisk { drift: Some(drift), ..process };
    let solution = Solution::new(Arc::new(process), log_assets.into_iter().map(exp).collect());
    Some((
        Solution {
            residuals,
            yields: market.yields.clone(),
            strikes: market.strikes.clone(),
            parameters: process.parameters(),
            ..solution
        },
        terms,
    ))
}

/// What the process of `other` implies for this sample.
pub(super) fn apply(other: &Solution, sample: &Sample) -> Option<Solution> {
    let process: RateRisk = *other.process.as_model()?;
    Some(filter(sample, &BondMarket::new(sample, sample.bills.as_deref()?, &process.rates), process)?.0)
}
