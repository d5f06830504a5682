//! Heston and Nandi's (2000) GARCH process for assets, in trading days:
//!
//! ```text
//! ln V_t  = ln V_{t−1} + r + (λ − ½) h_t + √h_t ε_t
//! h_{t+1} = ω + α (ε_t − γ √h_t)² + β h_t
//! ```

mod asset_model;
mod call_table;
mod grid;
mod horizon;
mod leap;
#[cfg(test)]
mod plain;
mod recursion;
mod shape;

pub use asset_model::{ALPHA, BETA, GAMMA, LAMBDA, LONG_RUN_VOLATILITY, NAME, OMEGA, PERSISTENCE, RELATIVE_ASYMMETRY};
pub use call_table::{CallSlopes, CallTable, CallValue, Storage, TableKind};
pub use grid::TableRange;
pub use horizon::Horizon;
use serde::{Deserialize, Serialize};
pub use shape::Shape;

use super::Measure;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct HestonNandi {
    pub lambda: f64,
    pub omega: f64,
    pub alpha: f64,
    pub gamma: f64,
    pub beta: f64,
}

impl HestonNandi {
    pub fn dynamics(&self, measure: Measure) -> Dynamics {
        let shock = self.alpha.sqrt();
        Dynamics { risk_price: self.lambda, omega: self.omega, shock, skew: shock * self.gamma, beta: self.beta }
            .under(measure)
    }
}

/// The days until half of a shock to variance has gone.
pub fn half_life(persistence: f64) -> f64 {
    -std::f64::consts::LN_2 / libm::log(persistence)
}

impl From<Dynamics> for HestonNandi {
    fn from(dynamics: Dynamics) -> Self {
        let Dynamics { risk_price: lambda, omega, shock, skew, beta } = dynamics;
        // With no shock the skew acts exactly as β does.
        let (gamma, beta) = if shock == 0.0 { (0.0, dynamics.persistence()) } else { (skew / shock, beta) };
        Self { lambda, omega, alpha: shock * shock, gamma, beta }
    }
}

/// The process with the news term written (shock · ε − skew · √h)², so shock = √α and skew = γ √α.
/// Unlike α and γ, these stay finite and smooth as α goes to zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dynamics {
    pub risk_price: f64,
    pub omega: f64,
    pub shock: f64,
    pub skew: f64,
    pub beta: f64,
}

impl Dynamics {
    /// These real-world dynamics under `measure`.
    pub fn under(self, measure: Measure) -> Self {
        match measure {
            Measure::RealWorld => self,
            Measure::RiskNeutral => Self { risk_price: 0.0, skew: self.skew + self.shock * self.risk_price, ..self },
        }
    }

    /// The share of today's variance that is expected to survive until tomorrow.
    pub fn persistence(&self) -> f64 {
        self.beta + self.skew * self.skew
    }

    /// Tomorrow's variance as expected before today's shock is seen.
    pub fn expected_variance(&self, variance: f64) -> f64 {
        self.omega + self.shock * self.shock + self.persistence() * variance
    }

    pub fn stationary_variance(&self) -> f64 {
        self.expected_variance(0.0) / (1.0 - self.persistence())
    }

    /// The expected sum of the next `days` variances, the first of which is `variance`.
    pub fn total_variance(&self, variance: f64, days: usize) -> f64 {
        std::iter::successors(Some(variance), |&h| Some(self.expected_variance(h))).take(days).sum()
    }

    /// The day's expected log return beyond the interest rate.
    pub fn excess_return(&self, variance: f64) -> f64 {
        (self.risk_price - 0.5) * variance
    }

    pub fn next_variance(&self, variance: f64, innovation: f64) -> f64 {
        let news = self.shock * innovation - self.skew * variance.sqrt();
        self.omega + news * news + self.beta * variance
    }
}
