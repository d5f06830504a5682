//! Parameters that are given, and not estimated.

use foundation::message::{Problem, Result, say};

use crate::model::heston_nandi::{ALPHA, BETA, GAMMA, HestonNandi, LAMBDA, OMEGA};
use crate::model::{Measure, Quantity};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fixed {
    pub lambda: Option<f64>,
    pub omega: Option<f64>,
    pub alpha: Option<f64>,
    pub gamma: Option<f64>,
    pub beta: Option<f64>,
}

impl Fixed {
    pub const NONE: Self = Self { lambda: None, omega: None, alpha: None, gamma: None, beta: None };
    pub const PARAMETERS: [&Quantity; 5] = [LAMBDA, OMEGA, ALPHA, GAMMA, BETA];

    /// `values` are in the order of [`PARAMETERS`](Self::PARAMETERS).
    pub fn new(values: [Option<f64>; 5]) -> Result<Self> {
        let [lambda, omega, alpha, gamma, beta] = values;
        let fixed = Self { lambda, omega, alpha, gamma, beta };
        if omega == Some(0.0) && alpha == Some(0.0) {
            return Err(Problem::setting("fix", say::NO_VARIANCE_LEFT));
        }

        let calmest = fixed.applied_to(HestonNandi { lambda: 0.0, omega: 0.0, alpha: 0.0, gamma: 0.0, beta: 0.0 });
        let persistences = [Measure::RealWorld, Measure::RiskNeutral].map(|each| calmest.dynamics(each).persistence());
        match persistences[0].max(persistences[1]) {
            persistence if persistence >= 1.0 - 1e-6 => Err(Problem::setting("fix", say::fixed_explodes(persistence))),
            _ => Ok(fixed),
        }
    }

    pub fn values(&self) -> [Option<f64>; 5] {
        [self.lambda, self.omega, self.alpha, self.gamma, self.beta]
    }

    pub fn listed(&self) -> Vec<(&'static Quantity, f64)> {
        Self::PARAMETERS.into_iter().zip(self.values()).filter_map(|(name, value)| Some((name, value?))).collect()
    }

    pub fn is_empty(&self) -> bool {
        self.listed().is_empty()
    }

    pub fn is_whole(&self) -> bool {
        self.values().iter().all(Option::is_some)
    }

    /// Whether each is one of the prior's coordinates, which the others are mixtures of.
    pub fn suits_prior(&self) -> bool {
        [self.omega, self.alpha, self.beta] == [None; 3] && self.gamma.is_none_or(|gamma| gamma == 0.0)
    }

    /// Whether each is one of the usual search's coordinates.
    pub(super) fn suits_search(&self) -> bool {
        self.omega.is_none_or(|omega| omega == 0.0) && Self { omega: None, ..*self }.suits_prior()
    }

    pub(super) fn applied_to(&self, free: HestonNandi) -> HestonNandi {
        HestonNandi {
            lambda: self.lambda.unwrap_or(free.lambda),
            omega: self.omega.unwrap_or(free.omega),
            alpha: self.alpha.unwrap_or(free.alpha),
            gamma: self.gamma.unwrap_or(free.gamma),
            beta: self.beta.unwrap_or(free.beta),
        }
    }
}
