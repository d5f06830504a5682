//! The coordinates that the search runs in: each of order one, with the model's constraints as plain bounds.
//!
//! ```text
//! λ = 0.1 · RISK_PRICE / √scale         long-run variance = scale · exp(LEVEL)
//! persistence p = tanh²(MEMORY)         ω + α = long-run variance · (1 − p)
//! α = NEWS² · (ω + α)                   γ √α = ASYMMETRY · √p
//! first variance = scale · exp(FIRST), or else the long-run one
//! ν = 2 + exp(TAILS)                    θ = tanh(NOISE)
//! ```
//!
//! With noise, both variances are also multiplied by (1 − θ)² / (1 + θ²): the share that the smoothed series keeps.
//! A point has the first five axes, and then those of the last three that are in use.

use foundation::numeric::matrix::dot;
use foundation::numeric::maximize::Constraint;
use libm::{atanh, exp, log, tanh};

use super::filter::{Slopes, Trial};
use crate::estimate::noise::THETA_LIMITS;
use crate::estimate::{Allowances, Noise};
use crate::model::Measure;
use crate::model::heston_nandi::Dynamics;

pub(super) const RISK_PRICE: usize = 0;
pub(super) const LEVEL: usize = 1;
pub(super) const MEMORY: usize = 2;
pub(super) const NEWS: usize = 3;
pub(super) const ASYMMETRY: usize = 4;
pub(super) const FIRST: usize = 5;
pub(super) const TAILS: usize = 6;
pub(super) const NOISE: usize = 7;
pub(super) const AXES: usize = 8;

pub(super) const MOST_PERSISTENCE: f64 = 0.998;
pub(super) const MOST_RISK_NEUTRAL_PERSISTENCE: f64 = 1.0 - 1e-6;
const FREEDOM_LIMITS: (f64, f64) = (2.1, 200.0);
const FIRST_FREEDOM: f64 = 6.0;

#[derive(Clone, Copy)]
pub(super) struct Coordinates {
    /// The daily variance of the constant-volatility fit.
    pub scale: f64,
    pub estimates_first_variance: bool,
    pub allowances: Allowances,
}

/// A starting point, in terms that read more easily than the coordinates.
#[derive(Clone, Copy)]
pub(super) struct Start {
    /// The long-run variance over that of the constant-volatility fit.
    pub level: f64,
    pub persistence: f64,
    /// α / (ω + α).
    pub news_share: f64,
    pub asymmetry: f64,
}

pub(super) const fn start(level: f64, persistence: f64, news_share: f64, asymmetry: f64) -> Start {
    Start { level, persistence, news_share, asymmetry }
}

impl Coordinates {
    /// Of something for each axis, those for the axes in use.
    pub fn in_use<T>(&self, all: [T; AXES]) -> Vec<T> {
        all.into_iter().enumerate().filter(|(axis, _)| self.uses(*axis)).map(|(_, each)| each).collect()
    }

    pub fn axes(&self) -> impl Iterator<Item = usize> {
        (0..AXES).filter(|axis| self.uses(*axis))
    }

    fn uses(&self, axis: usize) -> bool {
        match axis {
            FIRST => self.estimates_first_variance,
            TAILS => self.allowances.fat_tails,
            NOISE => self.allowances.noise != Noise::None,
            _ => true,
        }
    }

    /// Where a point keeps an axis, if that is in use.
    pub fn place(&self, axis: usize) -> Option<usize> {
        self.axes().position(|known| known == axis)
    }

    pub fn size(&self) -> usize {
        self.axes().count()
    }

    pub fn lambda_unit(&self) -> f64 {
        0.1 / self.scale.sqrt()
    }

    pub fn bounds(&self) -> Vec<(f64, f64)> {
        let memory = (0.0, atanh(MOST_PERSISTENCE.sqrt()));
        let tails = (log(FREEDOM_LIMITS.0 - 2.0), log(FREEDOM_LIMITS.1 - 2.0));
        let noise = (atanh(THETA_LIMITS.0), atanh(THETA_LIMITS.1));
        self.in_use([(-30.0, 30.0), (-6.0, 6.0), memory, (0.0, 1.0), (-1.0, 1.0), (-6.0, 6.0), tails, noise])
    }

    pub fn of_start(&self, start: Start, lambda: f64, theta: f64) -> Vec<f64> {
        let (level, memory, news) = (log(start.level), atanh(start.persistence.sqrt()), start.news_share.sqrt());
        let (risk_price, tails) = (lambda / self.lambda_unit(), log(FIRST_FREEDOM - 2.0));
        self.in_use([risk_price, level, memory, news, start.asymmetry, level, tails, atanh(theta)])
    }

    pub fn trial(&self, point: &[f64]) -> Trial {
        let along = |axis: usize| self.place(axis).map(|place| point[place]);
        let theta = along(NOISE).map(tanh);
        let scale = theta.map_or(self.scale, |theta| self.scale * (1.0 - theta).powi(2) / (1.0 + theta * theta));
        let (level, root_persistence) = (scale * exp(point[LEVEL]), tanh(point[MEMORY]));
        let persistence = root_persistence * root_persistence;
        let flow = level * (1.0 - persistence);
        let dynamics = Dynamics {
            risk_price: self.lambda_unit() * point[RISK_PRICE],
            omega: flow * (1.0 - point[NEWS] * point[NEWS]),
            shock: point[NEWS] * flow.sqrt(),
            skew: point[ASYMMETRY] * root_persistence,
            beta: persistence * (1.0 - point[ASYMMETRY] * point[ASYMMETRY]),
        };
        Trial {
            dynamics,
            first_variance: along(FIRST).map_or(level, |first| scale * exp(first)),
            freedom: along(TAILS).map(|tails| 2.0 + exp(tails)),
            theta,
        }
    }

    /// How the filter's parameters change along each coordinate.
    pub fn directions(&self, point: &[f64]) -> Vec<Slopes> {
        let Trial { dynamics: Dynamics { omega, shock, .. }, first_variance, freedom, theta } = self.trial(point);
        let (root, news, asymmetry) = (tanh(point[MEMORY]), point[NEWS], point[ASYMMETRY]);
        let (flow, root_slope) = (omega + shock * shock, 1.0 - root * root);
        let first_by_level = if self.estimates_first_variance { 0.0 } else { first_variance };
        let beta_by_memory = 2.0 * root * root_slope * (1.0 - asymmetry * asymmetry);

        let theta = theta.unwrap_or(0.0);
        let log_scale_by_noise = -2.0 * (1.0 + theta).powi(2) / (1.0 + theta * theta);
        let [omega_by_noise, shock_by_noise, first_by_noise] =
            [omega, 0.5 * shock, first_variance].map(|by_log_scale| by_log_scale * log_scale_by_noise);
        self.in_use([
            [self.lambda_unit(), 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0],
            [0.0, omega, 0.5 * shock, 0.0, 0.0, first_by_level, 0.0, 0.0],
            [0.0, -2.0 * root * omega, -root * shock, asymmetry * root_slope, beta_by_memory, 0.0, 0.0, 0.0],
            [0.0, -2.0 * news * flow, flow.sqrt(), 0.0, 0.0, 0.0, 0.0, 0.0],
            [0.0, 0.0, 0.0, root, -2.0 * asymmetry * root * root, 0.0, 0.0, 0.0],
            [0.0, 0.0, 0.0, 0.0, 0.0, first_variance, 0.0, 0.0],
            [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, freedom.map_or(0.0, |freedom| freedom - 2.0), 0.0],
            [0.0, omega_by_noise, shock_by_noise, 0.0, 0.0, first_by_noise, 0.0, 1.0 - theta * theta],
        ])
    }

    /// The risk-neutral variance must not explode either.
    pub fn constraint(&self, point: &[f64]) -> Constraint {
        let dynamics = self.trial(point).dynamics;
        let neutral = dynamics.under(Measure::RiskNeutral);
        let twice_skew = 2.0 * neutral.skew;
        let slopes =
            [twice_skew * dynamics.shock, 0.0, twice_skew * dynamics.risk_price, twice_skew, 1.0, 0.0, 0.0, 0.0];
        Constraint {
            excess: neutral.persistence() - MOST_RISK_NEUTRAL_PERSISTENCE,
            gradient: self.directions(point).iter().map(|direction| dot(direction, &slopes)).collect(),
        }
    }

    /// Meets the constraint by shrinking λ, which always can: at λ = 0 the two measures agree.
    pub fn restore(&self, point: &mut [f64]) {
        let dynamics = self.trial(point).dynamics;
        let most_skew = (MOST_RISK_NEUTRAL_PERSISTENCE - dynamics.beta).sqrt();
        let neutral_skew = dynamics.under(Measure::RiskNeutral).skew;
        if neutral_skew.abs() > most_skew {
            point[RISK_PRICE] =
                (most_skew.copysign(neutral_skew) - dynamics.skew) / dynamics.shock / self.lambda_unit();
        }
    }
}
