//! The models that can be priced.

use std::sync::Arc;

use engine::model::heston_nandi::HestonNandi;
use engine::model::rate_risk::{RateRisk, Vasicek};
use engine::model::{Process, black_scholes};

/// How a bank's assets move. Its parameters are checked when it is priced.
#[derive(Clone)]
pub struct Model {
    pub(super) process: Process,
    pub(super) next_variance: Option<f64>,
}

/// The five daily parameters of Heston and Nandi's (2000) process.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Garch {
    /// The expected return above the interest rate, per unit of variance.
    pub lambda: f64,
    /// The constant part of each day's variance.
    pub omega: f64,
    /// How strongly a shock raises the next day's variance.
    pub alpha: f64,
    /// Above zero, falls raise variance more than rises do.
    pub gamma: f64,
    /// The share of today's variance that carries over to tomorrow.
    pub beta: f64,
}

impl Model {
    /// Assets of constant yearly `volatility`.
    pub fn black_scholes(volatility: f64) -> Self {
        Self { process: black_scholes::process(volatility, None), next_variance: None }
    }

    /// Assets whose variance responds to shocks. Without a `next_variance`, tomorrow's is the long-run one.
    ///
    /// ```
    /// use backstop::{Contract, Garch, Model};
    ///
    /// // China Construction Bank in 2008, for which Yuan, Liu and Liu (2019) print 36.39 bp.
    /// let process = Garch { lambda: 7.46, omega: 2.73e-8, alpha: 2.82e-6, gamma: 26.52, beta: 0.904376 };
    /// let contract = Contract::new(6844.1).debt_is_due().rate(0.039358).forbearance(1.0).days_per_year(250);
    /// let price = contract.price(7433.56, &Model::garch(process, Some(2.03e-5)))?;
    /// assert!((price.premium_bp - 36.39).abs() < 0.02);
    /// # Ok::<(), backstop::Error>(())
    /// ```
    pub fn garch(process: Garch, next_variance: Option<f64>) -> Self {
        let Garch { lambda, omega, alpha, gamma, beta } = process;
        Self { process: Arc::new(HestonNandi { lambda, omega, alpha, gamma, beta }), next_variance }
    }

    /// Assets with an `elasticity` to the short rate and a yearly `credit_risk` of their own, where that rate follows
    /// Vasicek's process with a given speed and volatility.
    pub fn rate_risk(elasticity: f64, credit_risk: f64, rate_speed: f64, rate_volatility: f64) -> Self {
        let rates = Vasicek { mean: 0.0, speed: rate_speed, volatility: rate_volatility, risk_price: 0.0 };
        Self { process: Arc::new(RateRisk { rates, elasticity, credit_risk, drift: None }), next_variance: None }
    }
}

impl std::fmt::Debug for Model {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let mut shown = out.debug_struct(self.process.name().key);
        for (quantity, value) in self.process.parameters() {
            shown.field(quantity.key, &value);
        }
        shown.finish_non_exhaustive()
    }
}
