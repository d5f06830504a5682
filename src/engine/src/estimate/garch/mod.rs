//! Heston-Nandi assets from equity, by transformed-data likelihood: Liu, Li and Yuan (2018), with the full Jacobian.

mod coordinates;
mod filter;
mod fitting;
mod fixed;
mod inversion;
mod likelihood;
mod maximum_likelihood;
mod moving_pilot;
mod objective;
mod penalised;
mod prior;
mod quantities;
mod restricted;
mod scores;
mod search;
mod shock_density;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use filter::{Filter, Pass, Trial};
pub use fixed::Fixed;
use foundation::message::{Message, Result, say};
use foundation::numeric::sampling::Sampling;
use inversion::Jacobian;
use likelihood::Likelihood;
use moving_pilot::MovingPilot;
use penalised::Penalised;

use super::{
    Allowances, Candidates, Criterion, Effort, Estimation, EstimationMethod, Follower, Method, Needs, Posterior,
    Profile, Solution, Surprise, THETA,
};
use crate::model::Measure;
use crate::model::heston_nandi::{HestonNandi, NAME, Storage};
use crate::sample::Sample;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GarchEstimator {
    pub criterion: Criterion,
    pub estimates_first_variance: bool,
    pub allowances: Allowances,
    pub fixed: Fixed,
    /// What the prior's deviations are multiplied by.
    pub prior_width: f64,
    /// Whether the prior leans against a negative γ.
    pub is_cautious: bool,
}

impl GarchEstimator {
    /// The papers' model with the full likelihood: normal shocks, and nothing fixed or added.
    pub const PLAIN: Self = Self {
        criterion: Criterion::MaximumLikelihood,
        estimates_first_variance: false,
        allowances: Allowances::NONE,
        fixed: Fixed::NONE,
        prior_width: 1.0,
        is_cautious: false,
    };

    /// The published procedure decides its own likelihood. The user's allowances are then for its counterpart.
    fn in_force(self) -> Self {
        match self.criterion {
            Criterion::Published => Self { estimates_first_variance: false, allowances: Allowances::NONE, ..self },
            _ => self,
        }
    }

    /// The same, with trading noise settled for the sample of `baseline`.
    fn for_sample(self, baseline: &Estimation) -> Self {
        let own = self.in_force();
        Self { allowances: own.allowances.given_shocks(&baseline.solution.residuals), ..own }
    }

    fn jacobian(&self) -> Jacobian {
        if self.criterion == Criterion::Published { Jacobian::Printed } else { Jacobian::Full }
    }

    fn likelihood<'a>(&self, sample: &'a Sample, baseline: &Estimation) -> Likelihood<'a> {
        Likelihood::new(sample, &baseline.solution, self.for_sample(baseline))
    }
}

impl EstimationMethod for GarchEstimator {
    fn profile(&self) -> Profile {
        Profile {
            name: NAME,
            needs: Needs::DailyRows,
            criterion: Some(self.criterion),
            is_comparable: self.jacobian() == Jacobian::Full,
            allowances: self.in_force().allowances,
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
        fitting::fit(sample, baseline, self.for_sample(baseline), effort, progress)
    }

    fn apply(&self, other: &Solution, sample: &Sample, baseline: &Estimation) -> Option<Solution> {
        applied(other, sample, &baseline.solution.assets, Pass::FINE.without_scores(), &mut Storage::default())
    }

    fn follow<'a>(&'a self, fitted: &'a Solution, baseline: &'a Estimation) -> Follower<'a> {
        let (mut pilot, mut storage) = (MovingPilot::new(&baseline.solution), Storage::default());
        Box::new(move |sample| applied(fitted, sample, &pilot.assets(sample)?, Pass::FOLLOWING, &mut storage))
    }

    fn label(&self) -> Message {
        if self.criterion == Criterion::Published {
            return NAME.label().qualified([say::AS_PUBLISHED.into()]);
        }
        let options = [
            (self.criterion == Criterion::Penalised, say::PENALISED),
            (self.estimates_first_variance, say::FIRST_VARIANCE_ESTIMATED),
        ];
        let options = options.into_iter().filter(|(applies, _)| *applies).map(|(_, words)| words.into());
        NAME.label().qualified(options.chain(self.allowances.qualifiers()))
    }

    fn is_cautious(&self) -> bool {
        self.is_cautious && self.criterion == Criterion::Penalised
    }

    fn counterpart(&self) -> Option<Method> {
        let fixed = if self.fixed.suits_prior() { self.fixed } else { Fixed::NONE };
        let penalised = Self { criterion: Criterion::Penalised, fixed, prior_width: 1.0, ..*self };
        Some(Arc::new(match self.criterion {
            _ if self.fixed.is_whole() => return None,
            Criterion::Penalised => Self { criterion: Criterion::MaximumLikelihood, ..*self },
            Criterion::MaximumLikelihood => penalised,
            Criterion::Published => Self { estimates_first_variance: false, ..penalised },
        }))
    }

    fn posterior(
        &self,
        sample: &Sample,
        fits: &Candidates,
        sampling: Sampling,
        progress: &mut dyn FnMut(f64),
    ) -> Option<Posterior> {
        let modes = &fits.chosen.maximum.as_ref()?.modes;
        Penalised::new(&self.likelihood(sample, &fits.baseline), *self).posterior(modes, sampling, progress)
    }
}

/// No likelihood is wanted, so no day is refused for its Jacobian.
fn applied(other: &Solution, sample: &Sample, pilot: &[f64], pass: Pass, storage: &mut Storage) -> Option<Solution> {
    let process: HestonNandi = *other.process.as_model()?;
    let trial = Trial {
        dynamics: process.dynamics(Measure::RealWorld),
        first_variance: other.next_variances[0],
        freedom: None,
        theta: THETA.among(&other.parameters),
    };
    let filtered = Filter::new(sample, pilot, Jacobian::Printed).run_in(&trial, pass, storage)?;
    let log_strike = libm::log(sample.days[sample.days.len() - 1].strike);
    let surprise = filtered.last_surprise.map(|it| Surprise { log_scale: it.log_scale + log_strike, ..it });
    Some(Solution { surprise, ..likelihood::solution(sample, process, filtered) })
}
