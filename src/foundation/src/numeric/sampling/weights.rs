//! Samples whose values have weights, and how far such weights can be trusted.

use libm::{exp, log, log1p};

use crate::numeric::matrix::dot;
use crate::numeric::statistics::{extent, sorted_by};

/// Above this Pareto shape, importance sampling converges too slowly to use (Vehtari, Simpson, Gelman, Yao and Gabry).
const HEAVIEST_TAIL: f64 = 0.7;
/// If no draw has this share of the weight, none can move a 2.5% point far, whatever the shape of the largest.
const HARMLESS_WEIGHT: f64 = 0.006;
/// One draw with this share would decide a 2.5% point by itself.
const DECISIVE_WEIGHT: f64 = 0.02;

/// `None` unless their sum is above zero and finite.
pub(super) fn normalised(mut weights: Vec<f64>) -> Option<Vec<f64>> {
    let total: f64 = weights.iter().sum();
    weights.iter_mut().for_each(|weight| *weight /= total);
    (total > 0.0 && total.is_finite()).then_some(weights)
}

/// Kish's effective sample size, of weights that add up to one.
pub(super) fn effective_size(weights: &[f64]) -> f64 {
    1.0 / dot(weights, weights)
}

pub(super) fn has_sound_tail(weights: &[f64]) -> bool {
    let largest = extent(weights.iter().copied()).1;
    largest < HARMLESS_WEIGHT || (largest < DECISIVE_WEIGHT && pareto_shape(weights) < HEAVIEST_TAIL)
}

/// The shape of a generalised Pareto distribution fitted to the largest weights, by Zhang and Stephens's (2009) method.
pub(super) fn pareto_shape(weights: &[f64]) -> f64 {
    const GRID: usize = 40;
    let sorted = sorted_by(weights.to_vec(), |weight| *weight);
    let size = (sorted.len() / 5).min(3 * sorted.len().isqrt());
    let (rest, tail) = sorted.split_at(sorted.len() - size);
    let Some(threshold) = rest.last().filter(|_| size >= 5) else { return f64::INFINITY };
    let excesses: Vec<f64> = tail.iter().map(|weight| weight - threshold).collect();
    let shape = |rate: f64| excesses.iter().map(|excess| log1p(-rate * excess)).sum::<f64>() / size as f64;
    let rates = (0..GRID).map(|k| {
        1.0 / excesses[size - 1] + (1.0 - (GRID as f64 / (k as f64 + 0.5)).sqrt()) / (3.0 * excesses[size / 4])
    });
    let rates: Vec<f64> = rates.collect();
    let profile: Vec<f64> =
        rates.iter().map(|&rate| size as f64 * (log(-rate / shape(rate)) - shape(rate) - 1.0)).collect();
    let highest = extent(profile.iter().copied()).1;
    let likelihoods = normalised(profile.iter().map(|value| exp(value - highest)).collect());
    likelihoods.map_or(f64::INFINITY, |likelihoods| shape(dot(&likelihoods, &rates)))
}

/// Values in rising order, each with its share of the weight.
#[derive(Clone)]
pub struct Weighted(Vec<(f64, f64)>);

impl Weighted {
    /// From pairs of a value and its weight. `None` unless some finite value has weight.
    pub fn new(pairs: impl IntoIterator<Item = (f64, f64)>) -> Option<Self> {
        Self::of(pairs.into_iter().collect())
    }

    fn of(mut pairs: Vec<(f64, f64)>) -> Option<Self> {
        pairs.retain(|(value, weight)| value.is_finite() && *weight > 0.0);
        let total: f64 = pairs.iter().map(|pair| pair.1).sum();
        pairs.iter_mut().for_each(|pair| pair.1 /= total);
        (!pairs.is_empty()).then(|| Self(sorted_by(pairs, |pair| pair.0)))
    }

    pub fn pairs(&self) -> &[(f64, f64)] {
        &self.0
    }

    pub fn mean(&self) -> f64 {
        self.0.iter().map(|(value, weight)| value * weight).sum()
    }

    pub fn standard_deviation(&self) -> f64 {
        let mean = self.mean();
        self.0.iter().map(|(value, weight)| (value - mean).powi(2) * weight).sum::<f64>().sqrt()
    }

    /// Each value stands at the middle of its weight, and those between are interpolated.
    pub fn quantile(&self, probability: f64) -> f64 {
        let (mut passed, mut last) = (0.0, (self.0[0].0, 0.0));
        for &(value, weight) in &self.0 {
            let middle = passed + 0.5 * weight;
            if middle > probability {
                return last.0 + (value - last.0) * (probability - last.1) / (middle - last.1);
            }
            (passed, last) = (passed + weight, (value, middle));
        }
        last.0
    }
}
