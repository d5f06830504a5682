//! The weak prior of the penalised estimator: an independent normal for each coordinate.
//!
//! A point here is _standard_: each coordinate less its prior mean, over its prior deviation.

use foundation::numeric::matrix::dot;
use foundation::numeric::maximize::{Constraint, Scored};
use libm::{atanh, exp, tanh};

use super::coordinates::{ASYMMETRY, AXES, Coordinates, MEMORY, MOST_PERSISTENCE, NEWS, NOISE, RISK_PRICE};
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

/// One of the search's coordinates, and its slope by the standard one.
fn search_coordinate(axis: usize, standard: f64) -> (f64, f64) {
    let (mean, deviation) = NORMALS[axis];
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
pub(super) fn to_search(coordinates: &Coordinates, standard: &[f64]) -> Vec<f64> {
    coordinates.axes().zip(standard).map(|(axis, value)| search_coordinate(axis, *value).0).collect()
}

/// The standard coordinate of a value of λ.
pub(super) fn standard_risk_price(coordinates: &Coordinates, lambda: f64) -> f64 {
    lambda / coordinates.lambda_unit() / NORMALS[RISK_PRICE].1
}

pub(super) fn standard_noise(theta: f64) -> f64 {
    atanh(theta) / NORMALS[NOISE].1
}

fn slopes(coordinates: &Coordinates, standard: &[f64]) -> impl Iterator<Item = f64> {
    coordinates.axes().zip(standard).map(|(axis, value)| search_coordinate(axis, *value).1)
}

/// Less its value at the prior's mean.
pub(super) fn log_density(standard: &[f64]) -> f64 {
    -0.5 * dot(standard, standard)
}

/// Likelihood times prior by the standard coordinates, from the likelihood by the search's.
pub(super) fn penalise(coordinates: &Coordinates, mut likelihood: Scored, standard: &[f64]) -> Scored {
    let slopes: Vec<f64> = slopes(coordinates, standard).collect();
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

pub(super) fn constraint(coordinates: &Coordinates, standard: &[f64]) -> Constraint {
    let Constraint { excess, gradient } = coordinates.constraint(&to_search(coordinates, standard));
    Constraint { excess, gradient: gradient.iter().zip(slopes(coordinates, standard)).map(|(a, b)| a * b).collect() }
}

pub(super) fn restore(coordinates: &Coordinates, standard: &mut [f64]) {
    let mut point = to_search(coordinates, standard);
    let before = point[RISK_PRICE];
    coordinates.restore(&mut point);
    standard[RISK_PRICE] += (point[RISK_PRICE] - before) / NORMALS[RISK_PRICE].1;
}

/// Each coordinate by name, on a scale that a reader knows.
pub(super) fn readable(
    coordinates: &Coordinates,
    standard: &[f64],
    days_per_year: f64,
) -> Vec<(&'static Quantity, f64)> {
    let point = to_search(coordinates, standard);
    let trial = coordinates.trial(&point);
    let volatility = |variance: f64| (variance * days_per_year).sqrt();
    coordinates.in_use([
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
pub(super) fn marginals(
    coordinates: &Coordinates,
    deviations: f64,
    days_per_year: f64,
) -> Vec<(&'static Quantity, f64)> {
    let mut standard = vec![deviations; coordinates.size()];
    let mut all = readable(coordinates, &standard, days_per_year);
    // Only θ moves another figure than its own.
    if let Some(noise) = coordinates.place(NOISE) {
        standard[noise] = 0.0;
        all.splice(..noise, readable(coordinates, &standard, days_per_year).into_iter().take(noise));
    }
    all
}
