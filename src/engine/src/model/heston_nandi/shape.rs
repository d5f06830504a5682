//! The process in terms that can be read off a chart of volatility.

use super::{Dynamics, HestonNandi};
use crate::model::Measure;

#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// Daily.
    pub long_run_variance: f64,
    /// β + αγ².
    pub persistence: f64,
    /// γ √(α / persistence), which lies between −1 and 1 because β is not negative.
    pub asymmetry: f64,
    /// α / (ω + α).
    pub reaction_share: f64,
}

impl Shape {
    pub fn of(process: &HestonNandi) -> Self {
        let dynamics = process.dynamics(Measure::RealWorld);
        let persistence = dynamics.persistence();
        Self {
            long_run_variance: dynamics.stationary_variance(),
            persistence,
            asymmetry: if persistence > 0.0 { dynamics.skew / persistence.sqrt() } else { 0.0 },
            reaction_share: process.alpha / (process.omega + process.alpha),
        }
    }

    pub fn process(self, lambda: f64) -> HestonNandi {
        let renewed = self.long_run_variance * (1.0 - self.persistence);
        HestonNandi::from(Dynamics {
            risk_price: lambda,
            omega: renewed * (1.0 - self.reaction_share),
            shock: (renewed * self.reaction_share).sqrt(),
            skew: self.asymmetry * self.persistence.sqrt(),
            beta: self.persistence * (1.0 - self.asymmetry * self.asymmetry),
        })
    }
}
