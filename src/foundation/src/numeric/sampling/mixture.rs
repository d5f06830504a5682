//! The proposal: a mixture of Student's t distributions, which can follow a density that is skewed or has several modes.

use libm::{exp, pow};

use super::weights::{effective_size, normalised};
use super::{Draw, Mode};
use crate::numeric::matrix::{Matrix, add_scaled, dot};
use crate::numeric::random::Random;
use crate::numeric::statistics::extent;

const DEGREES_OF_FREEDOM: usize = 7;
/// A mode's curvature understates the width of a skewed density, so the first proposal is this much wider in variance.
const FIRST_WIDENING: f64 = 1.5;
/// No component is left with less than this share, so that a lesser mode is still explored.
const LEAST_SHARE: f64 = 0.04;
/// A component is fitted as though this many draws had also come from its earlier self.
const INERTIA: f64 = 6.0;
/// Uneven weights are flattened, for the refit only, until they are worth this many draws.
const LEAST_EFFECTIVE: f64 = 30.0;
/// Each component needs about this many effective draws to be fitted well.
const EFFECTIVE_PER_COMPONENT: f64 = 60.0;
const MOST_COMPONENTS: usize = 5;
const REFITTING_STEPS: usize = 3;

#[derive(Clone)]
pub(super) struct Mixture {
    components: Vec<Component>,
    shares: Vec<f64>,
}

#[derive(Clone)]
struct Component {
    centre: Vec<f64>,
    scale: Matrix,
    /// The lower triangular root of the scale.
    root: Matrix,
    precision: Matrix,
    /// The root of the scale's determinant.
    volume: f64,
}

impl Component {
    fn new(centre: Vec<f64>, scale: Matrix) -> Option<Self> {
        let (root, precision) = (scale.cholesky()?, scale.inverse()?);
        let volume = (0..root.size()).map(|k| root[(k, k)]).product();
        Some(Self { centre, scale, root, precision, volume })
    }

    /// Up to a constant that all components share.
    fn density(&self, point: &[f64]) -> f64 {
        let gap = |k: usize| point[k] - self.centre[k];
        let along = |row: usize| self.precision.row(row).iter().enumerate().map(|(k, p)| p * gap(k)).sum::<f64>();
        let distance: f64 = (0..point.len()).map(|row| gap(row) * along(row)).sum();
        let degrees = DEGREES_OF_FREEDOM as f64;
        let root = (1.0 + distance / degrees).sqrt();
        1.0 / (0..DEGREES_OF_FREEDOM + point.len()).fold(self.volume, |power, _| power * root)
    }

    /// A normal step with this scale as its covariance.
    fn step(&self, random: &mut Random) -> Vec<f64> {
        self.root.times(&self.centre.iter().map(|_| random.normal()).collect::<Vec<_>>())
    }

    /// The weighted mean and covariance. Taking that as the scale leaves the t a little wider than the draws.
    fn refitted(&self, draws: &[Draw], weights: Vec<f64>) -> Option<Self> {
        let mut weights = normalised(weights)?;
        let inertia = INERTIA / (INERTIA + effective_size(&weights));
        weights.iter_mut().for_each(|weight| *weight *= 1.0 - inertia);
        let size = self.centre.len();
        let mean = |k: usize| draws.iter().zip(&weights).map(|(draw, weight)| weight * draw.point[k]).sum::<f64>();
        let centre: Vec<f64> = (0..size).map(|k| inertia * self.centre[k] + mean(k)).collect();
        let mut scale = Matrix::from_fn(size, |i, j| inertia * self.scale[(i, j)]);
        for (draw, weight) in draws.iter().zip(weights) {
            scale.add_outer(weight, &add_scaled(&draw.point, -1.0, &centre));
        }
        Self::new(centre, scale)
    }

    /// Two halves, side by side along the longest axis.
    fn halves(&self) -> Option<[Self; 2]> {
        const OFFSET: f64 = 0.6;
        let mut axis = vec![1.0; self.centre.len()];
        for _ in 0..20 {
            // At the limit, this is the axis at the length of one standard deviation.
            let stretched = self.scale.times(&axis);
            let length = dot(&axis, &stretched).sqrt();
            axis = stretched.iter().map(|entry| entry / length).collect();
        }
        let mut scale = self.scale.clone();
        scale.add_outer(-OFFSET * OFFSET, &axis);
        let half = |offset: f64| Self::new(add_scaled(&self.centre, offset, &axis), scale.clone());
        Some([half(OFFSET)?, half(-OFFSET)?])
    }
}

impl Mixture {
    /// `None` unless some mode has a positive definite covariance.
    pub fn around(modes: &[Mode]) -> Option<Self> {
        let highest = extent(modes.iter().map(|mode| mode.log_density)).1;
        let fitted = modes.iter().filter_map(|Mode { point, log_density, covariance }| {
            let scale = Matrix::from_fn(point.len(), |i, j| FIRST_WIDENING * covariance[(i, j)]);
            let component = Component::new(point.clone(), scale)?;
            Some((exp(log_density - highest) * component.volume, component))
        });
        let (masses, components) = fitted.unzip();
        Self::new(components, masses)
    }

    fn new(components: Vec<Component>, masses: Vec<f64>) -> Option<Self> {
        let shares = normalised(normalised(masses)?.into_iter().map(|share| share.max(LEAST_SHARE)).collect())?;
        Some(Self { components, shares })
    }

    /// Up to a constant that all mixtures share.
    pub fn density(&self, point: &[f64]) -> f64 {
        self.components.iter().zip(&self.shares).map(|(component, share)| share * component.density(point)).sum()
    }

    pub fn draw(&self, random: &mut Random) -> Vec<f64> {
        let component = &self.components[random.choose(&self.shares)];
        let chi_squared: f64 = (0..DEGREES_OF_FREEDOM).map(|_| random.normal().powi(2)).sum();
        add_scaled(&component.centre, (DEGREES_OF_FREEDOM as f64 / chi_squared).sqrt(), &component.step(random))
    }

    /// A step of about the density's own size and shape, as likely forward as back.
    pub fn step(&self, random: &mut Random) -> Vec<f64> {
        self.components[random.choose(&self.shares)].step(random)
    }

    /// Closer to the weighted draws, by some steps of the EM algorithm, with one more component if they can bear it.
    pub fn refitted(self, draws: &[Draw], weights: &[f64]) -> Self {
        let weights = flattened(weights);
        let bearable = ((effective_size(&weights) / EFFECTIVE_PER_COMPONENT) as usize).min(MOST_COMPONENTS);
        let start = if self.components.len() < bearable { self.split().unwrap_or(self) } else { self };
        (0..REFITTING_STEPS).fold(start, |mixture, _| mixture.refitted_once(draws, &weights).unwrap_or(mixture))
    }

    fn split(&self) -> Option<Self> {
        let largest = (0..self.shares.len()).max_by(|a, b| self.shares[*a].total_cmp(&self.shares[*b]))?;
        let (mut components, mut shares) = (self.components.clone(), self.shares.clone());
        let halves = components.remove(largest).halves()?;
        let share = shares.remove(largest);
        components.extend(halves);
        shares.extend([0.5 * share; 2]);
        Self::new(components, shares)
    }

    fn refitted_once(&self, draws: &[Draw], weights: &[f64]) -> Option<Self> {
        let mut owned: Vec<Vec<f64>> = (self.components.iter().zip(&self.shares))
            .map(|(component, share)| draws.iter().map(|draw| share * component.density(&draw.point)).collect())
            .collect();
        for (index, weight) in weights.iter().enumerate() {
            let total: f64 = owned.iter().map(|own| own[index]).sum();
            owned.iter_mut().for_each(|own| own[index] *= weight / total);
        }
        let masses = owned.iter().map(|own| own.iter().sum()).collect();
        let components = self.components.iter().zip(owned);
        Self::new(components.map(|(old, own)| old.refitted(draws, own).unwrap_or(old.clone())).collect(), masses)
    }
}

fn flattened(weights: &[f64]) -> Vec<f64> {
    let mut weights = weights.to_vec();
    for _ in 0..20 {
        if effective_size(&weights) >= LEAST_EFFECTIVE {
            break;
        }
        weights = normalised(weights.iter().map(|weight| pow(*weight, 0.8)).collect()).unwrap_or(weights);
    }
    weights
}
