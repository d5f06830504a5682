//! The coordinates that the search runs in: each of order one, with the model's constraints as plain bounds.
//!
//! ```text
//! λ = 0.1 · RISK_PRICE / √scale         long-run variance = scale · exp(LEVEL)
//! persistence p = tanh²(MEMORY)         ω + α = long-run variance · (1 − p)
//! α = NEWS² · (ω + α)                   γ √α = ASYMMETRY · √p
//! first variance = scale · exp(FIRST), or else the long-run one
//! ```

use foundation::numeric::matrix::dot;
use foundation::numeric::maximize::Constraint;
use libm::{atanh, exp, log, tanh};

use super::filter::Slopes;
use crate::model::Measure;
use crate::model::heston_nandi::Dynamics;

pub(super) const RISK_PRICE: usize = 0;
pub(super) const LEVEL: usize = 1;
pub(super) const MEMORY: usize = 2;
pub(super) const NEWS: usize = 3;
pub(super) const ASYMMETRY: usize = 4;
pub(super) const FIRST: usize = 5;

pub(super) const MOST_PERSISTENCE: f64 = 0.998;
const MOST_RISK_NEUTRAL_PERSISTENCE: f64 = 1.0 - 1e-6;

#[derive(Clone, Copy)]
pub(super) struct Coordinates {
    /// The daily variance of the constant-volatility fit.
    pub scale: f64,
    pub estimates_first_variance: bool,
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
    pub fn size(&self) -> usize {
        5 + usize::from(self.estimates_first_variance)
    }

    pub fn lambda_unit(&self) -> f64 {
        0.1 / self.scale.sqrt()
    }

    pub fn bounds(&self) -> Vec<(f64, f64)> {
        let memory = (0.0, atanh(MOST_PERSISTENCE.sqrt()));
        [(-30.0, 30.0), (-6.0, 6.0), memory, (0.0, 1.0), (-1.0, 1.0), (-6.0, 6.0)][..self.size()].to_vec()
    }

    pub fn of_start(&self, start: Start, lambda: f64) -> Vec<f64> {
        let (level, memory) = (log(start.level), atanh(start.persistence.sqrt()));
        [lambda / self.lambda_unit(), level, memory, start.news_share.sqrt(), start.asymmetry, level][..self.size()]
            .to_vec()
    }

    /// The dynamics and the first variance at a point.
    pub fn process(&self, point: &[f64]) -> (Dynamics, f64) {
        let (level, root_persistence) = (self.scale * exp(point[LEVEL]), tanh(point[MEMORY]));
        let persistence = root_persistence * root_persistence;
        let flow = level * (1.0 - persistence);
        let dynamics = Dynamics {
            risk_price: self.lambda_unit() * point[RISK_PRICE],
            omega: flow * (1.0 - point[NEWS] * point[NEWS]),
            shock: point[NEWS] * flow.sqrt(),
            skew: point[ASYMMETRY] * root_persistence,
            beta: persistence * (1.0 - point[ASYMMETRY] * point[ASYMMETRY]),
        };
        (dynamics, point.get(FIRST).map_or(level, |first| self.scale * exp(*first)))
    }

    /// How the filter's six parameters change along each coordinate.
    pub fn directions(&self, point: &[f64]) -> Vec<Slopes> {
        let (Dynamics { omega, shock, .. }, first_variance) = self.process(point);
        let (root, news, asymmetry) = (tanh(point[MEMORY]), point[NEWS], point[ASYMMETRY]);
        let (flow, root_slope) = (omega + shock * shock, 1.0 - root * root);
        let first_by_level = if self.estimates_first_variance { 0.0 } else { first_variance };
        let beta_by_memory = 2.0 * root * root_slope * (1.0 - asymmetry * asymmetry);
        let all = [
            [self.lambda_unit(), 0.0, 0.0, 0.0, 0.0, 0.0],
            [0.0, omega, 0.5 * shock, 0.0, 0.0, first_by_level],
            [0.0, -2.0 * root * omega, -root * shock, asymmetry * root_slope, beta_by_memory, 0.0],
            [0.0, -2.0 * news * flow, flow.sqrt(), 0.0, 0.0, 0.0],
            [0.0, 0.0, 0.0, root, -2.0 * asymmetry * root * root, 0.0],
            [0.0, 0.0, 0.0, 0.0, 0.0, first_variance],
        ];
        all[..self.size()].to_vec()
    }

    /// The risk-neutral variance must not explode either.
    pub fn constraint(&self, point: &[f64]) -> Constraint {
        let dynamics = self.process(point).0;
        let neutral = dynamics.under(Measure::RiskNeutral);
        let twice_skew = 2.0 * neutral.skew;
        let slopes = [twice_skew * dynamics.shock, 0.0, twice_skew * dynamics.risk_price, twice_skew, 1.0, 0.0];
        Constraint {
            excess: neutral.persistence() - MOST_RISK_NEUTRAL_PERSISTENCE,
            gradient: self.directions(point).iter().map(|direction| dot(direction, &slopes)).collect(),
        }
    }

    /// Meets the constraint by shrinking λ, which always can: at λ = 0 the two measures agree.
    pub fn restore(&self, point: &mut [f64]) {
        let dynamics = self.process(point).0;
        let most_skew = (MOST_RISK_NEUTRAL_PERSISTENCE - dynamics.beta).sqrt();
        let neutral_skew = dynamics.under(Measure::RiskNeutral).skew;
        if neutral_skew.abs() > most_skew {
            point[RISK_PRICE] =
                (most_skew.copysign(neutral_skew) - dynamics.skew) / dynamics.shock / self.lambda_unit();
        }
    }
}
