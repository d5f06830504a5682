//! Heston-Nandi assets from equity, by transformed-data likelihood: Liu, Li and Yuan (2018), with the full Jacobian.

mod coordinates;
mod filter;
mod inversion;
mod likelihood;
mod maximum_likelihood;
mod objective;
mod penalised;
mod prior;
mod quantities;
mod scores;
mod search;
mod shock_density;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use filter::{Filter, Pass, Trial};
use foundation::message::{Message, Problem, Result, Warning, WarningCode, say};
use foundation::numeric::random::Random;
pub use inversion::Jacobian;
use likelihood::Likelihood;
use maximum_likelihood::Plain;
use objective::Objective;
use penalised::Penalised;
use search::Optima;

use super::{
    Allowances, Candidates, Criterion, Effort, Estimation, EstimationMethod, FIRST_DAYS, Method, Needs, Posterior,
    Profile, Solution, THETA, duan, lognormal,
};
use crate::model::Measure;
use crate::model::heston_nandi::{HestonNandi, NAME};
use crate::sample::Sample;

/// Without the prior, fewer rows than this determine nothing.
const LEAST_ROWS: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GarchEstimator {
    pub criterion: Criterion,
    pub jacobian: Jacobian,
    pub estimates_first_variance: bool,
    pub allowances: Allowances,
}

impl Default for GarchEstimator {
    fn default() -> Self {
        Self {
            criterion: Criterion::MaximumLikelihood,
            jacobian: Jacobian::Full,
            estimates_first_variance: false,
            allowances: Allowances::NONE,
        }
    }
}

impl GarchEstimator {
    fn likelihood<'a>(&self, sample: &'a Sample, baseline: &Estimation) -> Likelihood<'a> {
        Likelihood::new(sample, &baseline.solution, *self)
    }
}

impl EstimationMethod for GarchEstimator {
    fn profile(&self) -> Profile {
        Profile {
            name: NAME,
            needs: Needs::DailyRows,
            criterion: Some(self.criterion),
            is_comparable: self.jacobian == Jacobian::Full,
            allowances: self.allowances,
            quantities: quantities::ALL,
        }
    }

    fn fit(
        &self,
        sample: &Sample,
        baseline: &Estimation,
        effort: Effort,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Estimation> {
        fit(sample, baseline, *self, effort, progress)
    }

    /// No likelihood is wanted, so no day is refused for its Jacobian.
    fn apply(&self, other: &Solution, sample: &Sample, baseline: &Estimation) -> Option<Solution> {
        let process: HestonNandi = *other.process.as_model()?;
        let filter = Filter::new(sample, &baseline.solution.assets, Jacobian::Printed);
        let trial = Trial {
            dynamics: process.dynamics(Measure::RealWorld),
            first_variance: other.next_variances[0],
            freedom: None,
            theta: THETA.among(&other.parameters),
        };
        let filtered = filter.run(&trial, Pass::FINE.without_scores())?;
        Some(likelihood::solution(sample, process, filtered))
    }

    fn label(&self) -> Message {
        let options = [
            (self.criterion == Criterion::Penalised, say::PENALISED),
            (self.jacobian == Jacobian::Printed, say::AS_PRINTED),
            (self.estimates_first_variance, say::FIRST_VARIANCE_ESTIMATED),
        ];
        let options = options.into_iter().filter(|(applies, _)| *applies).map(|(_, words)| words.into());
        NAME.label().qualified(options.chain(self.allowances.qualifiers()))
    }

    fn counterpart(&self) -> Option<Method> {
        let criterion = match self.criterion {
            Criterion::Penalised => Criterion::MaximumLikelihood,
            Criterion::MaximumLikelihood => Criterion::Penalised,
        };
        Some(Arc::new(Self { criterion, ..*self }))
    }

    fn posterior(
        &self,
        sample: &Sample,
        fits: &Candidates,
        wanted: usize,
        random: &mut Random,
        progress: &mut dyn FnMut(f64),
    ) -> Option<Posterior> {
        let modes = &fits.chosen.maximum.as_ref()?.modes;
        Penalised(&self.likelihood(sample, &fits.baseline)).posterior(modes, wanted, random, progress)
    }
}

fn fit(
    sample: &Sample,
    baseline: &Estimation,
    options: GarchEstimator,
    effort: Effort,
    progress: &mut dyn FnMut(f64),
) -> Result<Estimation> {
    let likelihood = options.likelihood(sample, baseline);
    let (objective, least_rows): (&dyn Objective, _) = match options.criterion {
        Criterion::MaximumLikelihood => (&Plain(&likelihood), LEAST_ROWS),
        Criterion::Penalised => (&Penalised(&likelihood), lognormal::LEAST_ROWS),
    };
    sample.require(least_rows, say::THE_GARCH_FIT)?;
    let optima = objective::optima(objective, &objective.starts(), progress);
    let mut fit =
        objective::best_of(objective, &optima, effort).ok_or_else(|| Problem::unsolved(say::NO_GARCH_LIKELIHOOD))?;
    if options.jacobian == Jacobian::Printed {
        fit.warnings.push(Warning::serious(WarningCode::PrintedLikelihood, say::PRINTED_LIKELIHOOD));
    }
    if options.criterion == Criterion::Penalised && effort == Effort::WithErrors {
        fit.without_first_days = without_first_days(sample, options, &optima);
    }
    Ok(fit)
}

/// A rough penalised fit without the first days, from the optima that all the days gave.
/// The model takes the first variance to be the long-run one, so a window that opens on a storm can mislead it.
fn without_first_days(sample: &Sample, options: GarchEstimator, optima: &Optima) -> Option<Solution> {
    /// Ten days seldom move one optimum against another by more than this, in log-likelihood.
    const REACH: f64 = 8.0;
    let shorter = sample.after(FIRST_DAYS)?;
    let likelihood = options.likelihood(&shorter, &duan::fit(&shorter, Effort::EstimatesOnly).ok()?);
    let (objective, highest) = (Penalised(&likelihood), optima.found.first()?.0.value);
    let near = optima.found.iter().filter(|(optimum, _)| optimum.value > highest - REACH);
    let starts: Vec<Vec<f64>> = near.map(|(optimum, _)| optimum.point.clone()).collect();
    let point = objective.located(&objective::optima(&objective, &starts, &mut |_| {}).found.first()?.0.point);
    let filtered = likelihood.filtered(&point, Pass::ROUGH.without_scores())?;
    Some(likelihood.last_day(&point, *filtered.moneyness.last()?, *filtered.next_variances.last()?))
}
