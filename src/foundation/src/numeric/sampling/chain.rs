//! Metropolis and Hastings's chain, for a density that the proposal cannot follow closely.
//!
//! Jumps drawn from the proposal move between modes. Random steps, which need no good proposal, reach what it misses.

use libm::{exp, log};

use super::mixture::Mixture;
use super::{Draw, LogDensity, Sampler, WeightedDraws};
use crate::numeric::matrix::{add_scaled, dot};
use crate::numeric::random::Random;
use crate::numeric::statistics::mean;

/// One jump and then random steps. Only the state after each such sweep is kept, since neighbours say little.
const MOVES_PER_SWEEP: usize = 5;
/// The chain may make this many sweeps for each effective draw that is wanted.
const BUDGET: usize = 10;
const WARM_UP_SWEEPS: usize = 100;

pub(super) fn run(
    density: LogDensity,
    is_spent: &dyn Fn() -> bool,
    proposal: &Mixture,
    mut state: Draw,
    wanted: usize,
    random: &mut Random,
    progress: &mut dyn FnMut(f64),
) -> WeightedDraws {
    let (mut draws, mut effective) = (Vec::new(), 0.0);
    (0..WARM_UP_SWEEPS).take_while(|_| !is_spent()).for_each(|_| sweep(density, proposal, &mut state, random));
    let stretch = wanted.max(WARM_UP_SWEEPS);
    while draws.is_empty() || (effective < wanted as f64 && draws.len() < BUDGET * stretch && !is_spent()) {
        progress(effective / wanted as f64);
        for _ in 0..stretch {
            sweep(density, proposal, &mut state, random);
            draws.push(state.clone());
            if is_spent() {
                break;
            }
        }
        let along = |axis: usize| effective_size(&draws.iter().map(|draw| draw.point[axis]).collect::<Vec<_>>());
        effective = (0..state.point.len()).map(along).fold(f64::INFINITY, f64::min);
    }
    WeightedDraws {
        weights: vec![1.0 / draws.len() as f64; draws.len()],
        evaluations: (WARM_UP_SWEEPS + draws.len()) * MOVES_PER_SWEEP,
        draws,
        effective,
        sampler: Sampler::MarkovChain,
    }
}

fn sweep(density: LogDensity, proposal: &Mixture, state: &mut Draw, random: &mut Random) {
    for turn in 0..MOVES_PER_SWEEP {
        let (point, log_odds_of_return) = if turn == 0 {
            let point = proposal.draw(random);
            let odds = proposal.density(&state.point) / proposal.density(&point);
            (point, log(odds))
        } else {
            // Lengths vary around the best for a normal density, 2.38 over the root of the dimension.
            let length = 2.0 * exp(0.6 * random.normal()) / (state.point.len() as f64).sqrt();
            (add_scaled(&state.point, length, &proposal.step(random)), 0.0)
        };
        let threshold = state.evaluation.log_density - log_odds_of_return + log(random.uniform());
        if let Some(evaluation) = density(&point).filter(|evaluation| evaluation.log_density > threshold) {
            *state = Draw { point, evaluation };
        }
    }
}

/// Geyer's (1992) estimate: autocovariances are added in pairs for as long as the pairs are positive.
pub(super) fn effective_size(values: &[f64]) -> f64 {
    if values.iter().all(|value| *value == values[0]) {
        return 1.0;
    }
    let centre = mean(values);
    let centred: Vec<f64> = values.iter().map(|value| value - centre).collect();
    let product = |lag: usize| dot(&centred, &centred[lag..]);
    let pairs = (0..centred.len() / 2).map(|k| product(2 * k) + product(2 * k + 1)).take_while(|pair| *pair > 0.0);
    values.len() as f64 / (2.0 * pairs.sum::<f64>() / product(0) - 1.0).max(1.0)
}
