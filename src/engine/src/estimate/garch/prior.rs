//! The weak prior of the penalised estimator: an independent normal for each coordinate.
//!
//! A point here is _standard_: each coordinate less its prior mean, over its prior deviation.

use foundation::numeric::matrix::dot;
use foundation::numeric::maximize::{Constraint, Scored};
use libm::{atanh, exp, tanh};

use super::Fixed;
use super::coordinates::{ASYMMETRY, AXES, Coordinates, MEMORY, MOST_PERSISTENCE, NEWS, NOISE, RISK_PRICE};
use super::objective::retreat;
use super::quantities::*;
use crate::estimate::{FREEDOM, THETA};
use crate::model::Quantity;
use crate::model::heston_nandi::half_life;

/// With s² the daily variance of the Black-Scholes fit and p the persistence, the mean and the deviation of each of:
const NORMALS: [(f64, f64); AXES] = [
    (0.0, 0.6), // λs / 0.1
    (0.0, 0.7), // ln(long-run variance / s²)
    (2.7, 1.3), // logit(p / 0.998)
    (2.0, 1.5), // logit(α / (ω + α))
    (0.0, 0.5), // atanh(γ√α / √p)
    (0.0, 0.7), // ln(first variance / s²)
    (1.4, 0.7), // ln(ν − 2)
    (0.0, 0.4), // atanh θ
];

/// In prior deviations. It only keeps the arithmetic finite: the prior's density there is e⁻⁷² of its peak.
pub(super) const FURTHEST: f64 = 12.0;

fn logistic(value: f64) -> f64 {
    1.0 / (1.0 + exp(-value))
}

/// Less its value at the prior's mean.
pub(super) fn log_density(standard: &[f64]) -> f64 {
    -0.5 * dot(standard, standard)
}

pub(super) struct Prior {
    coordinates: Coordinates,
    /// A coordinate that is fixed has no deviation.
    normals: [(f64, f64); AXES],
}

impl Prior {
    /// `width` scales every deviation. Of `fixed` it can hold λ, and γ at zero.
    pub fn new(coordinates: Coordinates, width: f64, fixed: Fixed) -> Self {
        let mut normals = NORMALS.map(|(mean, deviation)| (mean, width * deviation));
        if let Some(lambda) = fixed.lambda {
            normals[RISK_PRICE] = (lambda / coordinates.lambda_unit(), 0.0);
        }
        if fixed.gamma.is_some() {
            normals[ASYMMETRY] = (0.0, 0.0);
        }
        Self { coordinates, normals }
    }

    fn is_free(&self, axis: usize) -> bool {
        self.normals[axis].1 > 0.0
    }

    /// Of something for each axis in use, those for the axes that are free.
    pub fn of_free<T>(&self, all: Vec<T>) -> Vec<T> {
        self.coordinates.axes().zip(all).filter(|(axis, _)| self.is_free(*axis)).map(|(_, each)| each).collect()
    }

    /// One of the search's coordinates, and its slope by the standard one.
    fn search_coordinate(&self, axis: usize, standard: f64) -> (f64, f64) {
        let (mean, deviation) = self.normals[axis];
        let value = mean + deviation * standard;
        let (coordinate, slope) = match axis {
            MEMORY => {
                let root = (MOST_PERSISTENCE * logistic(value)).sqrt();
                (atanh(root), 0.5 * root * logistic(-value) / (1.0 - root * root))
            }
            NEWS => (logistic(value).sqrt(), 0.5 * logistic(value).sqrt() * logistic(-value)),
            ASYMMETRY => (tanh(value), 1.0 - tanh(value).powi(2)),
            _ => (value, 1.0),
        };
        (coordinate, slope * deviation)
    }

    /// A standard point in the search's coordinates.
    pub fn to_search(&self, standard: &[f64]) -> Vec<f64> {
        self.coordinates.axes().zip(standard).map(|(axis, value)| self.search_coordinate(axis, *value).0).collect()
    }

    /// A start from λ, θ, and the deviations of the usual prior in persistence, α's share and asymmetry.
    pub fn start(&self, lambda: f64, theta: f64, [memory, news, asymmetry]: [f64; 3]) -> Vec<f64> {
        let risk_price = lambda / self.coordinates.lambda_unit() / NORMALS[RISK_PRICE].1;
        let usual = [risk_price, 0.0, memory, news, asymmetry, 0.0, 0.0, atanh(theta) / NORMALS[NOISE].1];
        // A wider prior starts at the same parameters.
        let scaled = |axis: usize| match self.is_free(axis) {
            true => usual[axis] * (NORMALS[axis].1 / self.normals[axis].1).min(1.0),
            false => 0.0,
        };
        self.coordinates.axes().map(scaled).collect()
    }

    fn slopes(&self, standard: &[f64]) -> impl Iterator<Item = f64> {
        self.coordinates.axes().zip(standard).map(|(axis, value)| self.search_coordinate(axis, *value).1)
    }

    /// Likelihood times prior by the standard coordinates, from the likelihood by the search's.
    pub fn penalise(&self, mut likelihood: Scored, standard: &[f64]) -> Scored {
        let slopes: Vec<f64> = self.slopes(standard).collect();
        likelihood.value += log_density(standard);
        for (i, slope) in slopes.iter().enumerate() {
            likelihood.gradient[i] = likelihood.gradient[i] * slope - standard[i];
            for (j, other) in slopes.iter().enumerate() {
                likelihood.outer_product[(i, j)] *= slope * other;
            }
            // The prior's own curvature, so that the sum still stands in for the Hessian.
            likelihood.outer_product[(i, i)] += 1.0;
        }
        likelihood
    }

    pub fn constraint(&self, standard: &[f64]) -> Constraint {
        let Constraint { excess, gradient } = self.coordinates.constraint(&self.to_search(standard));
        Constraint { excess, gradient: gradient.iter().zip(self.slopes(standard)).map(|(a, b)| a * b).collect() }
    }

    /// By shrinking λ or, if that is fixed, α.
    pub fn restore(&self, standard: &mut [f64]) {
        if self.is_free(RISK_PRICE) {
            let mut point = self.to_search(standard);
            let before = point[RISK_PRICE];
            self.coordinates.restore(&mut point);
            standard[RISK_PRICE] += (point[RISK_PRICE] - before) / self.normals[RISK_PRICE].1;
        } else {
            let mut safest = standard.to_vec();
            (safest[NEWS], safest[MEMORY]) = (-FURTHEST, standard[MEMORY].min(0.0));
            retreat(standard, &safest, |point| self.constraint(point).excess <= 0.0);
        }
    }

    /// Each coordinate by name, on a scale that a reader knows.
    pub fn readable(&self, standard: &[f64], days_per_year: f64) -> Vec<(&'static Quantity, f64)> {
        let point = self.to_search(standard);
        let trial = self.coordinates.trial(&point);
        let volatility = |variance: f64| (variance * days_per_year).sqrt();
        self.coordinates.in_use([
            (SHARPE_RATIO, 0.1 * point[RISK_PRICE] * days_per_year.sqrt()),
            (LONG_RUN_VOLATILITY, volatility(trial.dynamics.stationary_variance())),
            (HALF_LIFE, half_life(tanh(point[MEMORY]).powi(2))),
            (REACTION_SHARE, point[NEWS] * point[NEWS]),
            (RELATIVE_ASYMMETRY, point[ASYMMETRY]),
            (FIRST_VOLATILITY, volatility(trial.first_variance)),
            (FREEDOM, trial.freedom.unwrap_or_default()),
            (THETA, trial.theta.unwrap_or_default()),
        ])
    }

    /// The same where each coordinate is this many deviations from its mean, and the others are at theirs.
    pub fn marginals(&self, deviations: f64, days_per_year: f64) -> Vec<(&'static Quantity, f64)> {
        let mut standard = vec![deviations; self.coordinates.size()];
        let mut all = self.readable(&standard, days_per_year);
        // Only θ moves another figure than its own.
        if let Some(noise) = self.coordinates.place(NOISE) {
            standard[noise] = 0.0;
            all.splice(..noise, self.readable(&standard, days_per_year).into_iter().take(noise));
        }
        all
    }
}
