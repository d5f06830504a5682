//! The weak prior of the penalised estimator: an independent normal for each coordinate.
//!
//! A point here is _standard_: each coordinate less its prior mean, over its prior deviation.

use foundation::numeric::maximize::{Constraint, Scored};
use foundation::numeric::normal::quantile;
use libm::{atanh, exp, tanh};

use super::GarchEstimator;
use super::coordinates::{ASYMMETRY, AXES, Coordinates, MEMORY, MOST_PERSISTENCE, NEWS, NOISE, RISK_PRICE};
use super::objective::retreat;
use super::quantities::*;
use crate::estimate::allowances::THETA_DEVIATION;
use crate::estimate::{FREEDOM, Noise, THETA};
use crate::model::Quantity;
use crate::model::heston_nandi::half_life;

/// With s² the daily variance of the Black-Scholes fit and p the persistence, the mean and the deviation of each of:
const NORMALS: [(f64, f64); AXES] = [
    (0.0, 0.6),             // λs / 0.1
    (0.0, 0.7),             // ln(long-run variance / s²)
    (2.7, 1.3),             // logit(p / 0.998)
    (2.0, 1.5),             // logit(α / (ω + α))
    (0.0, 0.5),             // atanh(γ√α / √p)
    (0.0, 0.7),             // ln(first variance / s²)
    (1.4, 0.7),             // ln(ν − 2)
    (0.0, THETA_DEVIATION), // atanh θ
];

/// With γ below zero, variance dies away as assets fall and the left tail vanishes. So on that side the cautious prior
/// has this deviation in asymmetry.
const CAUTIOUS_DEVIATION: f64 = 0.1;

/// In prior deviations. It only keeps the arithmetic finite: the prior's density there is e⁻⁷² of its peak.
pub(super) const FURTHEST: f64 = 12.0;

fn logistic(value: f64) -> f64 {
    1.0 / (1.0 + exp(-value))
}

pub(super) struct Prior {
    coordinates: Coordinates,
    /// A coordinate that is fixed has no deviation.
    normals: [(f64, f64); AXES],
    /// Asymmetry's deviation below zero, over that above.
    narrowing: f64,
}

impl Prior {
    /// Of the fixed parameters it can hold λ, and γ at zero.
    pub fn new(
        coordinates: Coordinates,
        GarchEstimator { prior_width, fixed, is_cautious, .. }: GarchEstimator,
    ) -> Self {
        let mut normals = NORMALS;
        if let Noise::Shrunk(deviation) = coordinates.allowances.noise {
            normals[NOISE].1 = deviation;
        }
        normals = normals.map(|(mean, deviation)| (mean, prior_width * deviation));
        if let Some(lambda) = fixed.lambda {
            normals[RISK_PRICE] = (lambda / coordinates.lambda_unit(), 0.0);
        }
        if fixed.gamma.is_some() {
            normals[ASYMMETRY] = (0.0, 0.0);
        }
        let narrowing = if is_cautious { CAUTIOUS_DEVIATION / NORMALS[ASYMMETRY].1 } else { 1.0 };
        Self { coordinates, normals, narrowing }
    }

    /// The prior's curvature along one of a standard point's coordinates.
    pub fn precision(&self, standard: &[f64], place: usize) -> f64 {
        if place == ASYMMETRY && standard[place] < 0.0 { self.narrowing.powi(-2) } else { 1.0 }
    }

    /// Less its value at the prior's centre.
    pub fn log_density(&self, standard: &[f64]) -> f64 {
        (0..standard.len()).map(|place| -0.5 * self.precision(standard, place) * standard[place].powi(2)).sum()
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
        let asymmetry = if asymmetry < 0.0 { self.narrowing * asymmetry } else { asymmetry };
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
        likelihood.value += self.log_density(standard);
        for (i, slope) in slopes.iter().enumerate() {
            likelihood.gradient[i] = likelihood.gradient[i] * slope - self.precision(standard, i) * standard[i];
            for (j, other) in slopes.iter().enumerate() {
                likelihood.outer_product[(i, j)] *= slope * other;
            }
            // The prior's own curvature, so that the sum still stands in for the Hessian.
            likelihood.outer_product[(i, i)] += self.precision(standard, i);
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

    /// Each side of asymmetry's prior is half a normal, and has a mass in proportion to its deviation.
    fn asymmetry_at(&self, probability: f64) -> f64 {
        let below = self.narrowing / (1.0 + self.narrowing);
        if probability < below {
            self.narrowing * quantile(0.5 * probability / below)
        } else {
            -quantile(0.5 * (1.0 - probability) / (1.0 - below))
        }
    }

    /// Each coordinate on its readable scale, at this quantile of its own prior.
    pub fn marginals(&self, probability: f64, days_per_year: f64) -> Vec<(&'static Quantity, f64)> {
        let mut standard = vec![quantile(probability); self.coordinates.size()];
        standard[ASYMMETRY] = self.asymmetry_at(probability);
        let mut all = self.readable(&standard, days_per_year);
        // Only θ moves another figure than its own.
        if let Some(noise) = self.coordinates.place(NOISE) {
            standard[noise] = 0.0;
            all.splice(..noise, self.readable(&standard, days_per_year).into_iter().take(noise));
        }
        all
    }
}
