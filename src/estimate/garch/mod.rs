//! Transformed-data maximum likelihood for Heston-Nandi assets: Liu, Li and Yuan (2018), with the full Jacobian.

mod coordinates;
mod filter;
mod optimum;
mod scores;
mod search;
#[cfg(test)]
mod tests;

use libm::{exp, log};

use super::{Effort, Fit, Sample, Solution};
use crate::error::{Error, Result};
use crate::model::Measure;
use crate::model::heston_nandi::HestonNandi;
use crate::pricing::Process;
use crate::warning::Warning;
use coordinates::Coordinates;
pub(crate) use filter::Jacobian;
use filter::{Filter, Filtered};

const LEAST_ROWS: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Options {
    pub jacobian: Jacobian,
    pub estimates_first_variance: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { jacobian: Jacobian::Full, estimates_first_variance: false }
    }
}

/// `constant` is the constant-volatility fit of the same sample. `progress` hears the share that is done.
pub(super) fn fit(
    sample: &Sample,
    constant: &Fit,
    options: Options,
    effort: Effort,
    progress: &mut dyn FnMut(f64),
) -> Result<Fit> {
    sample.require(LEAST_ROWS, "the GARCH fit")?;
    let likelihood = Likelihood::new(sample, &constant.solution, options);
    let summits = search::from_starts(&likelihood, &search::STARTS, progress);
    let mut fit = optimum::best_of(&likelihood, summits, effort).ok_or_else(|| {
        Error::unsolved(
            "The GARCH likelihood could not be worked out for this series. Check that equity and `debt` are in the \
             same unit; for a window of several years, set `maturity` to constant; or set `model` to black-scholes.",
        )
    })?;
    if options.jacobian == Jacobian::Printed {
        fit.warnings.push(Warning::serious(
            "printed-likelihood",
            "The likelihood as printed leaves out part of the Jacobian. It can settle on a false optimum, and its \
             value cannot be compared with any other model's.",
        ));
    }
    Ok(fit)
}

struct Likelihood<'a> {
    sample: &'a Sample,
    filter: Filter,
    coordinates: Coordinates,
    /// The λ that gives the constant-volatility fit's drift.
    constant_lambda: f64,
    /// What turns the filter's value into the log-likelihood.
    offset: f64,
}

impl<'a> Likelihood<'a> {
    fn new(sample: &'a Sample, constant: &Solution, options: Options) -> Self {
        let (volatility, drift) = (constant.parameter("volatility"), constant.parameter("drift"));
        let variance = volatility * volatility;
        Self {
            sample,
            filter: Filter::new(sample, &constant.assets, options.jacobian),
            coordinates: Coordinates {
                scale: variance / sample.days_per_year,
                estimates_first_variance: options.estimates_first_variance,
            },
            constant_lambda: (drift - sample.rate) / variance,
            // The printed Jacobian is a ratio of money to money, so it has no unit to restore.
            offset: if options.jacobian == Jacobian::Full { sample.log_likelihood_offset() } else { 0.0 },
        }
    }

    /// The filter's output, with its derivatives in the search's coordinates.
    fn filtered(&self, point: &[f64], tolerance: f64) -> Option<Filtered> {
        let (dynamics, first_variance) = self.coordinates.process(point);
        let filtered = self.filter.run(&dynamics, first_variance, tolerance)?;
        Some(Filtered { scored: filtered.scored.along(&self.coordinates.directions(point)), ..filtered })
    }

    fn solution(&self, point: &[f64], filtered: Filtered) -> Solution {
        let (dynamics, first_variance) = self.coordinates.process(point);
        let process = HestonNandi::from(dynamics);
        let persistence = dynamics.persistence();
        let mut parameters = process.parameters().to_vec();
        parameters.extend(self.coordinates.estimates_first_variance.then_some(("first_variance", first_variance)));
        parameters.extend([
            ("persistence", persistence),
            ("half_life_days", -std::f64::consts::LN_2 / log(persistence)),
            ("long_run_volatility", (dynamics.stationary_variance() * self.sample.days_per_year).sqrt()),
        ]);
        Solution { parameters, ..solution(self.sample, process, filtered) }
    }
}

fn solution(sample: &Sample, process: HestonNandi, filtered: Filtered) -> Solution {
    let assets = sample.days.iter().zip(filtered.moneyness).map(|(day, x)| day.strike * exp(x)).collect();
    Solution {
        next_variances: filtered.next_variances,
        residuals: filtered.residuals,
        ..Solution::new(Process::HestonNandi(process), assets)
    }
}

/// The assets that a given process implies. No likelihood is wanted, so no day is refused for its Jacobian.
pub(super) fn apply(
    process: HestonNandi,
    first_variance: f64,
    sample: &Sample,
    constant: &Solution,
) -> Option<Solution> {
    let filter = Filter::new(sample, &constant.assets, Jacobian::Printed);
    Some(solution(
        sample,
        process,
        filter.run(&process.dynamics(Measure::RealWorld), first_variance, search::Climb::FINE)?,
    ))
}
