//! Draws from a density that is known up to a constant, in a few dimensions.
//!
//! The method is adaptive importance sampling. It starts from heavy-tailed fits to the density's modes, and refits
//! them after each round. Every draw is kept, and is weighed against all the rounds' proposals together (Cornuet, Marin,
//! Mira and Robert, 2012). If the weights stay uneven, a Markov chain takes over.

mod chain;
mod mixture;
#[cfg(test)]
mod tests;
mod weights;

use libm::exp;
use mixture::Mixture;
use serde::{Deserialize, Serialize};
pub use weights::Weighted;

use super::matrix::Matrix;
use super::random::Random;
use super::statistics::extent;
use crate::parallel::in_parallel;

/// The first rounds are short, because their proposals are the poorest.
const FIRST_ROUND: usize = 150;
/// Importance sampling may take this many draws for each effective one that is wanted.
const IMPORTANCE_BUDGET: usize = 12;
/// So few draws cannot show the weights' tail, however few are wanted.
const LEAST_DRAWS: usize = 100;
/// The limit on work is checked after each batch of draws, so that the number of threads does not decide when.
const BATCH: usize = 50;

#[derive(Clone)]
pub struct Sampling {
    /// Effective draws.
    pub wanted: usize,
    pub random: Random,
    pub threads: usize,
}

/// A peak of the density, with the normal distribution that is closest to it there.
#[derive(Clone)]
pub struct Mode {
    pub point: Vec<f64>,
    pub log_density: f64,
    pub covariance: Matrix,
}

/// The density at one point, and whatever else was worked out on the way.
#[derive(Clone)]
pub struct Evaluation {
    pub log_density: f64,
    pub by_products: Vec<f64>,
}

/// `None` where the density is zero.
pub type LogDensity<'a> = &'a (dyn Fn(&[f64]) -> Option<Evaluation> + Sync);

#[derive(Clone)]
pub struct Draw {
    pub point: Vec<f64>,
    pub evaluation: Evaluation,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Sampler {
    Importance,
    MarkovChain,
}

pub struct WeightedDraws {
    pub draws: Vec<Draw>,
    /// One for each draw. They add up to one.
    pub weights: Vec<f64>,
    /// The number of independent draws that would be as good.
    pub effective: f64,
    /// How often the density was worked out.
    pub evaluations: usize,
    pub sampler: Sampler,
}

/// Aims for `wanted` effective draws, and may fall short: it stops once the density `is_spent`, having had all the work
/// that it may. `None` if no draw has any density.
pub fn sample(
    density: LogDensity,
    is_spent: &dyn Fn() -> bool,
    modes: &[Mode],
    Sampling { wanted, mut random, threads }: Sampling,
    progress: &mut dyn FnMut(f64),
) -> Option<WeightedDraws> {
    let random = &mut random;
    let budget = IMPORTANCE_BUDGET * wanted.max(LEAST_DRAWS);
    let mut rounds = Rounds { threads, proposals: Vec::new(), draws: Vec::new(), offered: Vec::new() };
    let (mut proposal, mut size, mut done) = (Mixture::around(modes)?, FIRST_ROUND, 0.0_f64);
    loop {
        rounds
            .add(density, is_spent, &proposal, size, random, &mut |share| progress(done + (1.0 - done) * 0.25 * share));
        let (weights, evaluations) = (rounds.weights()?, rounds.evaluations());
        let effective = weights::effective_size(&weights);
        done = (done + (1.0 - done) * 0.25).max((effective / wanted as f64).min(0.9));
        let has_sound_tail = weights::has_sound_tail(&weights);
        if is_spent() || (effective >= wanted as f64 && has_sound_tail && rounds.proposals.len() > 1) {
            return Some(WeightedDraws {
                draws: rounds.draws,
                weights,
                effective,
                evaluations,
                sampler: Sampler::Importance,
            });
        }
        proposal = proposal.refitted(&rounds.draws, &weights);
        if evaluations >= budget {
            let start = rounds.draws.swap_remove(random.choose(&weights));
            let mut chain = chain::run(density, is_spent, &proposal, start, wanted, random, &mut |_| progress(done));
            chain.evaluations += evaluations;
            return Some(chain);
        }
        // Enough to finish at a little better than the rate so far, but never so many that a poor proposal wastes much.
        let lacking = (wanted as f64 - effective) * evaluations as f64 / effective;
        size = ((0.75 * lacking) as usize).clamp(FIRST_ROUND.max(evaluations / 8), evaluations);
    }
}

struct Rounds {
    threads: usize,
    /// Each with the number of points that it proposed.
    proposals: Vec<(Mixture, usize)>,
    draws: Vec<Draw>,
    /// At each draw, the sum over rounds of the proposal's density times its number of points.
    offered: Vec<f64>,
}

impl Rounds {
    fn add(
        &mut self,
        density: LogDensity,
        is_spent: &dyn Fn() -> bool,
        proposal: &Mixture,
        planned: usize,
        random: &mut Random,
        progress: &mut dyn FnMut(f64),
    ) {
        let mut size = 0;
        while size < planned && !is_spent() {
            progress(size as f64 / planned as f64);
            let points: Vec<Vec<f64>> = (0..BATCH.min(planned - size)).map(|_| proposal.draw(random)).collect();
            let evaluations = in_parallel(points.len(), self.threads, &|k| density(&points[k]), &mut |_| {});
            size += points.len();

            for (point, evaluation) in points.into_iter().zip(evaluations) {
                let Some(evaluation) = evaluation else { continue };
                self.offered.push(self.proposals.iter().map(|(old, size)| *size as f64 * old.density(&point)).sum());
                self.draws.push(Draw { point, evaluation });
            }
        }
        for (offered, draw) in self.offered.iter_mut().zip(&self.draws) {
            *offered += size as f64 * proposal.density(&draw.point);
        }
        self.proposals.push((proposal.clone(), size));
    }

    fn evaluations(&self) -> usize {
        self.proposals.iter().map(|(_, size)| size).sum()
    }

    fn weights(&self) -> Option<Vec<f64>> {
        let highest = extent(self.draws.iter().map(|draw| draw.evaluation.log_density)).1;
        let ratio = |(draw, offered): (&Draw, &f64)| exp(draw.evaluation.log_density - highest) / offered;
        weights::normalised(self.draws.iter().zip(&self.offered).map(ratio).collect())
    }
}
