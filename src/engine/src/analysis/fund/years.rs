//! Simulated years of a portfolio of banks that share one normal factor.
//!
//! One draw of the banks' own shocks gives a year at each point of an even grid on the factor, weighted by its density.
//! That is importance sampling, and it costs little more than one year would, since a bank that fails at one point
//! fails at all below it. The largest banks decide the tail, so their shocks are stratified and drawn more often.

use foundation::numeric::normal::{density, quantile};
use foundation::numeric::random::Random;

use super::exposure::Exposure;
use super::rare::RareFailures;

pub(super) const POINTS: usize = 40;
const LOWEST_FACTOR: f64 = -6.6;
const FACTOR_STEP: f64 = 0.3;
pub(super) const LARGE_BANKS: usize = 48;
/// Draws of the large banks' shocks for each draw of the others'.
const REDRAWS: usize = 16;

/// A figure at each point of the grid, the worst first.
pub(super) type AlongFactor = [f64; POINTS];

pub(super) struct Portfolio<'a> {
    /// Those that can most move the tail come first.
    pub exposures: &'a [Exposure],
    pub correlation: f64,
}

/// One draw's grid, as the banks' scores see it.
struct Factor {
    /// What the factor adds to a score at the first point, and from each point to the next.
    first: f64,
    step: f64,
    /// The weight of a bank's own shock in its score.
    own: f64,
}

impl Factor {
    /// The bank's score at the first point, and the count of points at which it fails.
    #[inline]
    fn failures(&self, exposure: &Exposure, shock: f64) -> (f64, usize) {
        let score = self.first + self.own * shock;
        (score, (((exposure.threshold - score) / self.step).ceil() as usize).min(POINTS))
    }

    fn add_losses(&self, exposures: &[Exposure], shocks: &[f64], losses: &mut AlongFactor) {
        let mut ending = [0.0; POINTS + 1];
        for (exposure, &shock) in exposures.iter().zip(shocks) {
            let (score, count) = self.failures(exposure, shock);
            match exposure.losses[..] {
                [loss] => ending[count] += loss,
                _ => (0..count).for_each(|point| losses[point] += exposure.loss(score + point as f64 * self.step)),
            }
        }
        let mut fixed = 0.0;
        for point in (0..POINTS).rev() {
            fixed += ending[point + 1];
            losses[point] += fixed;
        }
    }

    /// Adds to each bank's share its losses at the points, times their `weights`.
    fn share_out(&self, exposures: &[Exposure], shocks: &[f64], weights: &AlongFactor, shares: &mut [f64]) {
        let mut before = [0.0; POINTS + 1];
        (0..POINTS).for_each(|point| before[point + 1] = before[point] + weights[point]);
        let weighed = weights.iter().rposition(|weight| *weight > 0.0).map_or(0, |last| last + 1);
        for ((exposure, &shock), share) in exposures.iter().zip(shocks).zip(shares) {
            let (score, count) = self.failures(exposure, shock);
            *share += match exposure.losses[..] {
                [loss] => loss * before[count],
                _ => (0..count.min(weighed))
                    .map(|point| weights[point] * exposure.loss(score + point as f64 * self.step))
                    .sum(),
            };
        }
    }
}

impl Portfolio<'_> {
    /// Gives `visit` the losses and the weights of each draw's years. Over all `draws` the weights add up to about one.
    ///
    /// Unless `shares` is empty, each bank's losses are added to it, at the weights that `visit` leaves.
    pub fn simulate(
        &self,
        draws: usize,
        random: &mut Random,
        shares: &mut [f64],
        visit: &mut dyn FnMut(&AlongFactor, &mut AlongFactor),
    ) {
        let (large, small) = self.exposures.split_at(self.exposures.len().min(LARGE_BANKS));
        let (large_shares, small_shares) = shares.split_at_mut(shares.len().min(LARGE_BANKS));
        let strata = stratified_shocks(large.len(), draws * REDRAWS, random);
        let (mut large_shocks, mut small_shocks) = (vec![0.0; large.len()], vec![0.0; small.len()]);
        let (loading, own) = (self.correlation.sqrt(), (1.0 - self.correlation).sqrt());
        let rare = RareFailures::among(large, own);
        for draw in 0..draws {
            let lowest = LOWEST_FACTOR + FACTOR_STEP * (draw as f64 + random.uniform()) / draws as f64;
            let factor = Factor { first: loading * lowest, step: loading * FACTOR_STEP, own };
            let weight =
                |point: usize| density(lowest + point as f64 * FACTOR_STEP) * FACTOR_STEP / (draws * REDRAWS) as f64;
            let (weights, mut small_losses, mut left): (AlongFactor, AlongFactor, AlongFactor) =
                (std::array::from_fn(weight), [0.0; POINTS], [0.0; POINTS]);
            small_shocks.fill_with(|| random.normal());
            factor.add_losses(small, &small_shocks, &mut small_losses);
            for redraw in draw * REDRAWS..(draw + 1) * REDRAWS {
                large_shocks.iter_mut().zip(&strata).for_each(|(shock, own)| *shock = own[redraw]);
                let year_weight = rare.shift(redraw, &mut large_shocks, random);
                let (mut losses, mut weights) = (small_losses, weights.map(|weight| weight * year_weight));
                factor.add_losses(large, &large_shocks, &mut losses);
                visit(&losses, &mut weights);
                if !large_shares.is_empty() {
                    factor.share_out(large, &large_shocks, &weights, large_shares);
                    left.iter_mut().zip(weights).for_each(|(sum, weight)| *sum += weight);
                }
            }
            factor.share_out(small, &small_shocks, &left, small_shares);
        }
    }
}

/// A Latin hypercube: each bank has one shock from each of `count` equally likely ranges, in an order of its own.
fn stratified_shocks(banks: usize, count: usize, random: &mut Random) -> Vec<Vec<f64>> {
    let shock = |range: usize, random: &mut Random| quantile((range as f64 + random.uniform()) / count as f64).min(9.0);
    let mut shocks: Vec<f64> = (0..count).map(|range| shock(range, random)).collect();
    let own = |_| {
        random.shuffle(&mut shocks);
        shocks.clone()
    };
    (0..banks).map(own).collect()
}
