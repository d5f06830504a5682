//! Simulated banks: assets drawn from a known process, and the equity that they imply.

use libm::{exp, log};

use crate::error::{Error, Result};
use crate::estimate::{Day, Sample, Solution};
use crate::model::heston_nandi::{CallTable, Coverage, Dynamics};
use crate::model::{Measure, lognormal};
use crate::numeric::random::Random;
use crate::numeric::statistics::extent;
use crate::pricing::Process;

/// Where a simulated path begins.
#[derive(Clone, Copy)]
pub(crate) struct Origin {
    pub assets: f64,
    /// Used by GARCH alone.
    pub variance: f64,
}

/// `design` with its equity replaced by a draw from `process`, and the truth behind it.
pub(crate) fn bank(
    design: &Sample,
    process: Process,
    origin: Origin,
    random: &mut Random,
) -> Result<(Sample, Solution)> {
    let residuals: Vec<f64> = design.days[1..].iter().map(|_| random.normal()).collect();
    let (mut assets, mut next_variances) = (vec![origin.assets], Vec::new());
    let mut grow = |log_return: f64| assets.push(assets[assets.len() - 1] * exp(log_return));
    let calls = match process {
        Process::Lognormal { volatility, drift } => {
            let growth = drift.unwrap_or(design.rate) - volatility * volatility / 2.0;
            for (day, shock) in design.days[1..].iter().zip(&residuals) {
                grow(growth * day.step + volatility * day.step.sqrt() * shock);
            }
            let call = |(day, assets): (&Day, &f64)| {
                lognormal::call(log(assets / day.strike), volatility * day.years_left.sqrt())
            };
            Some(design.days.iter().zip(&assets).map(call).collect())
        }
        Process::HestonNandi(process) => {
            let (dynamics, mut variance) = (process.dynamics(Measure::RealWorld), origin.variance);
            next_variances.push(variance);
            for &shock in &residuals {
                grow(design.rate / design.days_per_year + dynamics.excess_return(variance) + variance.sqrt() * shock);
                variance = dynamics.next_variance(variance, shock);
                next_variances.push(variance);
            }
            garch_calls(design, process.dynamics(Measure::RiskNeutral), &assets, &next_variances)
        }
    };
    // Below this a share would have been delisted long before, and its price says nothing.
    let calls: Vec<f64> = calls.filter(|calls| calls.iter().all(|call| *call > 1e-9)).ok_or_else(|| {
        Error::unsolved("The simulated bank's equity fell to nothing. Start it with more `assets`, or change `seed`.")
    })?;
    let mut sample = design.clone();
    sample.days.iter_mut().zip(calls).for_each(|(day, call)| day.equity = call * day.strike);
    Ok((sample, Solution { process, assets, next_variances, residuals, parameters: Vec::new() }))
}

fn garch_calls(design: &Sample, dynamics: Dynamics, assets: &[f64], variances: &[f64]) -> Option<Vec<f64>> {
    let moneyness: Vec<f64> = design.days.iter().zip(assets).map(|(day, assets)| log(assets / day.strike)).collect();
    let coverage = Coverage {
        days: design.days_left_extent(),
        moneyness: extent(moneyness.iter().copied()),
        most_variance: extent(variances.iter().copied()).1,
    };
    let mut table = CallTable::new(dynamics, &coverage, 1e-14, false)?;
    (0..assets.len()).map(|t| Some(table.value(moneyness[t], variances[t], design.days_left(t), 1.0)?.price)).collect()
}
