//! Penalised likelihood: the likelihood times a weak prior, its highest point, and draws from it.

use foundation::numeric::maximize::{Constraint, Scored};
use foundation::numeric::normal::quantile;
use foundation::numeric::random::Random;
use foundation::numeric::sampling::{self, Draw, Evaluation, Mode};

use super::filter::Pass;
use super::likelihood::Likelihood;
use super::objective::{BINDING, Objective, Restrictions, evaluate};
use super::prior;
use crate::estimate::{Posterior, PosteriorDraw, Standing};
use crate::model::heston_nandi::LAMBDA;

/// Persistence, α's share and asymmetry, in prior deviations: the prior's centre, then long memory with either
/// asymmetry, then short memory.
const STARTS: [[f64; 3]; 4] = [[0.0, 0.0, 0.0], [2.2, -2.0, -2.0], [2.2, -2.0, 2.0], [-2.0, -2.0, 0.0]];
/// The log-likelihood's error is then about a hundredth, which is nothing to a weight.
const SAMPLING_PASS: Pass = Pass::ROUGH.without_scores();
/// A mode this far below the highest, in log density, holds no mass that matters.
const NEGLIGIBLE_MODE: f64 = 10.0;
/// The limit on sampling, in the filter's unit of work. An effective draw usually takes about 15.
const WORK_FOR_A_DRAW: u64 = 400;
const USUAL_DRAWS: usize = 500;
/// The prior is described by its values at this many evenly spaced probabilities.
const PRIOR_POINTS: usize = 200;

pub(super) struct Penalised<'a>(pub &'a Likelihood<'a>);

impl Objective for Penalised<'_> {
    fn joining_distance(&self) -> f64 {
        0.4
    }

    fn likelihood(&self) -> &Likelihood<'_> {
        self.0
    }

    fn starts(&self) -> Vec<Vec<f64>> {
        // The prior takes about a quarter off a year's estimate of λ.
        let risk_price = prior::standard_risk_price(&self.0.coordinates, 0.7 * self.0.constant_lambda);
        let noise = prior::standard_noise(self.0.likely_theta);
        let start = |[memory, news, asymmetry]: [f64; 3]| [risk_price, 0.0, memory, news, asymmetry, 0.0, 0.0, noise];
        STARTS.map(|each| self.0.coordinates.in_use(start(each))).to_vec()
    }

    fn located(&self, point: &[f64]) -> Vec<f64> {
        prior::to_search(&self.0.coordinates, point)
    }

    fn scored(&self, point: &[f64], likelihood: &Scored) -> Scored {
        prior::penalise(&self.0.coordinates, likelihood.clone(), point)
    }

    fn bounds(&self) -> Vec<(f64, f64)> {
        vec![(-prior::FURTHEST, prior::FURTHEST); self.0.coordinates.size()]
    }

    fn constraint(&self, point: &[f64]) -> Constraint {
        prior::constraint(&self.0.coordinates, point)
    }

    fn restore(&self, point: &mut [f64]) {
        prior::restore(&self.0.coordinates, point);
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
        wanted: usize,
        random: &mut Random,
        progress: &mut dyn FnMut(f64),
    ) -> Option<Posterior> {
        let mode = |point: &Vec<f64>| {
            let (scored, _) = evaluate(self, point, Pass::ROUGH)?;
            Some(Mode { point: point.clone(), log_density: scored.value, covariance: scored.outer_product.inverse()? })
        };
        let mut modes: Vec<Mode> = peaks.iter().filter_map(mode).collect();
        let highest = modes.first()?.log_density;
        modes.retain(|mode| mode.log_density > highest - NEGLIGIBLE_MODE);
        let is_spent = || self.0.filter.work() > WORK_FOR_A_DRAW * wanted.max(USUAL_DRAWS) as u64;
        let found = sampling::sample(&|point| self.density(point), &is_spent, &modes, wanted, random, progress)?;

        let readable = |point: &[f64]| prior::readable(&self.0.coordinates, point, self.0.sample.days_per_year);
        let draw = |(Draw { point, evaluation }, weight): (Draw, f64)| PosteriorDraw {
            last_day: self.0.last_day(&self.located(&point), evaluation.by_products[0], evaluation.by_products[1]),
            readable: readable(&point),
            standard: point,
            weight,
        };
        let level = |k: usize| quantile((k as f64 + 0.5) / PRIOR_POINTS as f64);
        Some(Posterior {
            draws: found.draws.into_iter().zip(found.weights).map(draw).collect(),
            prior: (0..PRIOR_POINTS)
                .map(|k| prior::marginals(&self.0.coordinates, level(k), self.0.sample.days_per_year))
                .collect(),
            effective_draws: found.effective,
            evaluations: found.evaluations,
            sampler: found.sampler,
            is_cut_short: is_spent(),
        })
    }

    /// With the last day's moneyness and variance as its by-products.
    pub(super) fn density(&self, point: &[f64]) -> Option<Evaluation> {
        let located = self.located(point);
        if point.iter().any(|value| value.abs() > prior::FURTHEST)
            || self.0.coordinates.constraint(&located).excess > 0.0
        {
            return None;
        }
        let filtered = self.0.filtered(&located, SAMPLING_PASS)?;
        Some(Evaluation {
            log_density: filtered.scored.value + prior::log_density(point),
            by_products: vec![*filtered.moneyness.last()?, *filtered.next_variances.last()?],
        })
    }
}
