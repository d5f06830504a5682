//! Simulated banks: assets drawn from a known process, and the equity that they imply.

use std::sync::Arc;

use foundation::message::{Problem, Result, say};
use foundation::numeric::random::Random;
use libm::exp;

use crate::estimate::{Allowances, FREEDOM, Solution, THETA, noise};
use crate::model::Process;
use crate::model::simulation::{Origin, Shocks, Simulated};
use crate::sample::Sample;

/// Equity below this share of the strike would have been delisted long before, and its price says nothing.
const LEAST_EQUITY: f64 = 1e-9;

/// `design` with its equity replaced by a draw from `process`, and the truth behind it.
pub fn bank(design: &Sample, process: &Process, origin: Origin, random: &mut Random) -> Result<(Sample, Solution)> {
    bank_with(design, process, origin, &Shocks::Normal.draw(design, random))
}

/// The same from given `shocks`.
pub fn bank_with(design: &Sample, process: &Process, origin: Origin, shocks: &[f64]) -> Result<(Sample, Solution)> {
    let is_alive = |drawn: &Simulated| {
        drawn
            .equity
            .iter()
            .zip(&design.days)
            .all(|(equity, day)| *equity > LEAST_EQUITY * day.strike && equity.is_finite())
    };
    let Simulated { equity, assets, next_variances, yields, strikes } = process
        .simulate(design, origin, shocks)
        .filter(is_alive)
        .ok_or_else(|| Problem::unsolved(say::SIMULATED_BANK_FAILED))?;
    let mut sample = design.clone();
    sample.days.iter_mut().zip(equity).for_each(|(day, equity)| day.equity = equity);
    Ok((sample, Solution { next_variances, yields, strikes, ..Solution::new(process.clone(), assets) }))
}

/// Adds normal noise to each day's log equity. Its deviation is `ratio` times that of the daily returns.
pub fn add_noise(sample: &mut Sample, ratio: f64, random: &mut Random) {
    let deviation = ratio * sample.volatility_of(|t| sample.days[t].equity) / sample.days_per_year.sqrt();
    sample.days.iter_mut().for_each(|day| day.equity *= exp(deviation * random.normal()));
}

/// Another history that the bank of `sample` might have had, if `fitted` were the truth.
/// Where the process has a rate model, the rates are drawn anew too, since their parameters were also estimated.
pub fn history(sample: &Sample, fitted: &Solution, allowances: Allowances, random: &mut Random) -> Result<Sample> {
    let mut origin =
        Origin { assets: fitted.assets[0], variance: fitted.next_variances.first().copied().unwrap_or_default() };
    let mut design = sample.clone();
    if let (Some(rates), Some(bills)) = (fitted.process.rate_model(), &sample.bills) {
        let bills = rates.redrawn_bills(bills, sample.days_per_year, random);
        // Other rates give the debt another value, and the bank must start with the leverage that it had.
        origin.assets *= rates.first_strike(sample, &bills) / fitted.strikes[0];
        design.bills = Some(Arc::new(bills));
    }
    let shocks = match FREEDOM.among(&fitted.parameters) {
        Some(freedom) => Shocks::Student(freedom),
        None if allowances.fat_tails => Shocks::Resampled(&fitted.residuals),
        None => Shocks::Normal,
    };
    let (drawn, _) = bank_with(&design, &fitted.process, origin, &shocks.draw(&design, random))?;
    Ok(match THETA.among(&fitted.parameters) {
        Some(theta) => noise::restored(&drawn, theta),
        None => drawn,
    })
}
