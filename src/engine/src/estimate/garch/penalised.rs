//! Penalised likelihood: the likelihood times a weak prior, its highest point, and draws from it.

use foundation::numeric::maximize::{Constraint, Scored};
use foundation::numeric::sampling::{self, Draw, Evaluation, Mode, Sampling};

use super::GarchEstimator;
use super::coordinates::ASYMMETRY;
use super::filter::{Filtered, Pass, Trial};
use super::likelihood::Likelihood;
use super::objective::{BINDING, Objective, Restrictions};
use super::prior::{self, Prior};
use crate::estimate::{Posterior, PosteriorDraw, Standing};
use crate::model::heston_nandi::LAMBDA;

/// Persistence, α's share and asymmetry, in prior deviations: the prior's centre, then long memory with either
/// asymmetry, then short memory.
const STARTS: [[f64; 3]; 4] = [[0.0, 0.0, 0.0], [2.2, -2.0, -2.0], [2.2, -2.0, 2.0], [-2.0, -2.0, 0.0]];
/// A mode this far below the highest, in log density, holds no mass that matters.
const NEGLIGIBLE_MODE: f64 = 10.0;
/// The limit on sampling, in the filter's unit of work. An effective draw usually takes about 4.
const WORK_FOR_A_DRAW: u64 = 40;
const USUAL_DRAWS: usize = 500;
/// The prior is described by its values at this many evenly spaced probabilities.
const PRIOR_POINTS: usize = 200;

pub(super) struct Penalised<'a> {
    likelihood: &'a Likelihood<'a>,
    prior: Prior,
}

impl<'a> Penalised<'a> {
    pub fn new(likelihood: &'a Likelihood<'a>, options: GarchEstimator) -> Self {
        Self { likelihood, prior: Prior::new(likelihood.coordinates, options) }
    }
}

impl Objective for Penalised<'_> {
    fn joining_distance(&self) -> f64 {
        0.4
    }

    fn likelihood(&self) -> &Likelihood<'_> {
        self.likelihood
    }

    fn has_prior(&self) -> bool {
        true
    }

    fn starts(&self) -> Vec<Vec<f64>> {
        // The prior takes about a quarter off a year's estimate of λ.
        let lambda = 0.7 * self.likelihood.constant_lambda;
        STARTS.map(|each| self.prior.start(lambda, self.likelihood.likely_theta, each)).to_vec()
    }

    fn trial(&self, point: &[f64]) -> Trial {
        self.likelihood.coordinates.trial(&self.prior.to_search(point))
    }

    fn evaluate(&self, point: &[f64], pass: Pass) -> Option<(Scored, Filtered)> {
        let filtered = self.likelihood.filtered(&self.prior.to_search(point), pass)?;
        Some((self.prior.penalise(filtered.scored.clone(), point), filtered))
    }

    fn bounds(&self) -> Vec<(f64, f64)> {
        vec![(-prior::FURTHEST, prior::FURTHEST); self.likelihood.coordinates.size()]
    }

    fn constraint(&self, point: &[f64]) -> Constraint {
        self.prior.constraint(point)
    }

    fn restore(&self, point: &mut [f64]) {
        self.prior.restore(point);
    }

    fn restrictions(&self, point: &mut [f64]) -> Restrictions {
        let (constraint, mut found) = (self.constraint(point), Restrictions::default());
        if constraint.excess > BINDING {
            found.normals.push(constraint.gradient);
            found.standings.push((LAMBDA, Standing::OnBound));
        }
        found
    }
}

impl Penalised<'_> {
    /// `peaks` are the optima that the search found, the highest first.
    pub fn posterior(
        &self,
        peaks: &[Vec<f64>],
        sampling: Sampling,
        progress: &mut dyn FnMut(f64),
    ) -> Option<Posterior> {
        let mode = |point: &Vec<f64>| {
            let (mut scored, _) = self.evaluate(point, Pass::ROUGH)?;
            // A mode on the narrow side of the prior may still have most of its mass on the other.
            scored.outer_product[(ASYMMETRY, ASYMMETRY)] -= self.prior.precision(point, ASYMMETRY) - 1.0;
            Some(Mode { point: point.clone(), log_density: scored.value, covariance: scored.outer_product.inverse()? })
        };
        let mut modes: Vec<Mode> = peaks.iter().filter_map(mode).collect();
        let highest = modes.first()?.log_density;
        modes.retain(|mode| mode.log_density > highest - NEGLIGIBLE_MODE);
        let most_work = WORK_FOR_A_DRAW * sampling.wanted.max(USUAL_DRAWS) as u64;
        let is_spent = || self.likelihood.filter.work() > most_work;
        let found = sampling::sample(&|point| self.density(point), &is_spent, &modes, sampling, progress)?;

        let readable =
            |point: &[f64]| self.prior.of_free(self.prior.readable(point, self.likelihood.sample.days_per_year));
        let draw = |(Draw { point, evaluation }, weight): (Draw, f64)| PosteriorDraw {
            last_day: self.likelihood.last_day(
                self.trial(&point),
                evaluation.by_products[0],
                evaluation.by_products[1],
            ),
            readable: readable(&point),
            standard: self.prior.of_free(point),
            weight,
        };
        let level = |k: usize| (k as f64 + 0.5) / PRIOR_POINTS as f64;
        Some(Posterior {
            draws: found.draws.into_iter().zip(found.weights).map(draw).collect(),
            prior: (0..PRIOR_POINTS)
                .map(|k| self.prior.of_free(self.prior.marginals(level(k), self.likelihood.sample.days_per_year)))
                .collect(),
            effective_draws: found.effective,
            evaluations: found.evaluations,
            sampler: found.sampler,
            is_cut_short: is_spent(),
        })
    }

    /// With the last day's moneyness and variance as its by-products.
    pub(super) fn density(&self, point: &[f64]) -> Option<Evaluation> {
        let located = self.prior.to_search(point);
        if point.iter().any(|value| value.abs() > prior::FURTHEST)
            || self.likelihood.coordinates.constraint(&located).excess > 0.0
        {
            return None;
        }
        let filtered = self.likelihood.filtered(&located, Pass::SKETCH)?;
        Some(Evaluation {
            log_density: filtered.scored.value + self.prior.log_density(point),
            by_products: vec![*filtered.moneyness.last()?, *filtered.next_variances.last()?],
        })
    }
}
