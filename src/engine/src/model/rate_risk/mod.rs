//! Assets that move with Vasicek's interest rate: Duan, Moreau and Sealey (1995).

mod market;
mod vasicek;

use std::sync::Arc;

use foundation::message::{Result, say};
use foundation::numeric::random::Random;
use foundation::text::format::Unit::{Number, Percent};
use libm::log;
pub use market::BondMarket;
use serde::{Deserialize, Serialize};
pub use vasicek::Vasicek;

use super::black_scholes::{DRIFT, VOLATILITY};
use super::lognormal::{LognormalOutlook, call, delta};
use super::simulation::{self, Origin, Simulated};
use super::{
    Accuracy, AssetModel, Benchmark, Dial, Measure, Name, Outlook, Process, Quantity, RateExposure, RateModel, Tenor,
    Today,
};
use crate::sample::{Bills, Sample};

pub const NAME: &Name = &Name { key: "rate-risk", label: say::RATE_RISK, place: 2 };

pub const ELASTICITY: &Quantity = &Quantity::new("elasticity", say::PHI, Number).symbol(say::ELASTICITY_SYMBOL);
pub const CREDIT_RISK: &Quantity = &Quantity::new("credit_risk", say::PSI, Percent).symbol(say::CREDIT_RISK_SYMBOL);
pub const CORRELATION: &Quantity =
    &Quantity::new("correlation", say::CORRELATION, Number).symbol(say::CORRELATION_SYMBOL);
pub const RATE_MEAN: &Quantity = &Quantity::new("rate_mean", say::RATE_MEAN, Percent).symbol(say::RATE_MEAN_SYMBOL);
pub const RATE_SPEED: &Quantity = &Quantity::new("rate_speed", say::RATE_SPEED, Number).symbol(say::RATE_SPEED_SYMBOL);
pub const RATE_VOLATILITY: &Quantity =
    &Quantity::new("rate_volatility", say::RATE_VOLATILITY, Percent).symbol(say::RATE_VOLATILITY_SYMBOL);
pub const RATE_RISK_PRICE: &Quantity =
    &Quantity::new("rate_risk_price", say::RATE_RISK_PRICE, Number).symbol(say::RATE_RISK_PRICE_SYMBOL);

/// Lognormal assets whose return has a part that follows the rate and a part of its own.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct RateRisk {
    pub rates: Vasicek,
    /// The return on assets for a unit rise in the short rate: minus their duration.
    pub elasticity: f64,
    /// The yearly volatility that rates do not explain.
    pub credit_risk: f64,
    pub drift: Option<f64>,
}

impl RateRisk {
    /// The yearly volatility of the assets themselves.
    pub fn volatility(&self) -> f64 {
        libm::hypot(self.credit_risk, self.elasticity * self.rates.volatility)
    }

    /// The standard deviation over `years` of log assets measured in bonds, which is what options on them depend on.
    pub fn deviation(&self, years: f64) -> f64 {
        let (first, second) = self.rates.duration_integrals(years);
        let mismatch = (self.elasticity * self.elasticity * years + 2.0 * self.elasticity * first + second).max(0.0);
        (self.credit_risk * self.credit_risk * years + self.rates.volatility * self.rates.volatility * mismatch).sqrt()
    }

    /// The elasticity and the volatility of equity, when it moves `gearing` times as much as assets do.
    pub fn of_equity(&self, gearing: f64, years: f64) -> (f64, f64) {
        let duration = self.rates.duration(years);
        let elasticity = gearing * (self.elasticity + duration) - duration;
        (elasticity, libm::hypot(elasticity * self.rates.volatility, gearing * self.credit_risk))
    }
}

impl AssetModel for RateRisk {
    fn name(&self) -> &'static Name {
        NAME
    }

    fn parameters(&self) -> Vec<(&'static Quantity, f64)> {
        let (rates, volatility) = (self.rates, self.volatility());
        vec![
            (ELASTICITY, self.elasticity),
            (CREDIT_RISK, self.credit_risk),
            (DRIFT, self.drift.unwrap_or_default()),
            (VOLATILITY, volatility),
            (CORRELATION, self.elasticity * rates.volatility / volatility),
            (RATE_MEAN, rates.mean),
            (RATE_SPEED, rates.speed),
            (RATE_VOLATILITY, rates.volatility),
            (RATE_RISK_PRICE, rates.risk_price),
        ]
    }

    fn check(&self, _: f64) -> Result<()> {
        Ok(())
    }

    fn dials(&self, _: Tenor) -> Vec<Dial> {
        let now @ Self { rates, elasticity, credit_risk, .. } = *self;
        let around = |value: f64| (0.25 * value, 2.0 * value);
        vec![
            Dial::new(ELASTICITY, (elasticity - 3.0, elasticity + 3.0), move |elasticity| Self { elasticity, ..now }),
            Dial::new(CREDIT_RISK, (0.0, (2.0 * credit_risk).max(0.02)), move |credit_risk| Self {
                credit_risk,
                ..now
            }),
            Dial::new(RATE_SPEED, around(rates.speed), move |speed| Self { rates: Vasicek { speed, ..rates }, ..now }),
            Dial::new(RATE_VOLATILITY, around(rates.volatility), move |volatility| Self {
                rates: Vasicek { volatility, ..rates },
                ..now
            }),
        ]
    }

    fn outlook(&self, tenor: Tenor, measure: Measure, _: Accuracy) -> Option<Box<dyn Outlook>> {
        let years = tenor.years();
        let (deviation, drift) = match measure {
            Measure::RiskNeutral => (self.deviation(years), None),
            // The debt is a fixed sum, so in the real world only the assets' own volatility decides who is paid.
            Measure::RealWorld => (self.volatility().max(1e-100) * years.sqrt(), Some(self.drift?)),
        };
        Some(Box::new(LognormalOutlook { deviation, drift, years }))
    }

    fn volatility_now(&self, _: Tenor, _: Today) -> f64 {
        self.volatility()
    }

    fn volatility_over_term(&self, tenor: Tenor, _: Today) -> f64 {
        self.deviation(tenor.years()) / tenor.years().sqrt()
    }

    /// It has the same assets, with rates held still.
    fn benchmark(&self, _: Tenor, _: Today, volatility: Option<f64>) -> Option<Benchmark> {
        Some(Benchmark {
            volatility: volatility.or(Some(self.volatility()).filter(|volatility| *volatility > 0.0))?,
            drift: self.drift,
            remark: Some(say::RATES_MOVE_DEBT),
        })
    }

    /// The assets follow the design's own bills.
    fn simulate(&self, design: &Sample, origin: Origin, shocks: &[f64]) -> Option<Simulated> {
        let BondMarket { strikes, rate_shocks, yields } =
            BondMarket::new(design, design.bills.as_deref()?, &self.rates);
        let shock = |t: usize| self.elasticity * self.rates.volatility * rate_shocks[t] + self.credit_risk * shocks[t];
        let assets = simulation::grown(design, origin, &|t| {
            simulation::growth(design, self.drift, self.volatility(), t) + design.days[t].step.sqrt() * shock(t)
        });
        let equity = simulation::lognormal_equity(design, &assets, &|t| strikes[t], &|years| self.deviation(years));
        Some(Simulated { equity, assets, yields, strikes, ..Simulated::default() })
    }

    /// Interest rates are no part of the bank, so only its credit risk changes.
    fn with_volatility_times(&self, factor: f64) -> Process {
        Arc::new(Self { credit_risk: factor * self.credit_risk, ..*self })
    }

    fn rate_model(&self) -> Option<&dyn RateModel> {
        Some(self)
    }
}

impl RateModel for RateRisk {
    fn bond_yield(&self, short_rate: f64, years: f64) -> f64 {
        -self.rates.log_bond(short_rate, years) / years
    }

    fn drawn_bills(&self, design: &Sample, count: usize, random: &mut Random) -> Bills {
        self.rates.drawn_bills(design.rate, count, design.days.len(), design.days_per_year, random)
    }

    fn redrawn_bills(&self, bills: &Bills, days_per_year: f64, random: &mut Random) -> Bills {
        self.rates.redrawn_bills(bills, days_per_year, random)
    }

    fn first_strike(&self, sample: &Sample, bills: &Bills) -> f64 {
        BondMarket::new(sample, bills, &self.rates).strikes[0]
    }

    fn exposure(&self, tenor: Tenor, cover: f64) -> RateExposure {
        let (years, deviation) = (tenor.years(), self.deviation(tenor.years()));
        let gearing = cover * delta(log(cover), deviation) / call(log(cover), deviation);
        let (equity_elasticity, equity_volatility) = self.of_equity(gearing, years);
        RateExposure {
            asset_elasticity: self.elasticity,
            elasticity_gap: self.elasticity + self.rates.duration(years),
            equity_elasticity,
            credit_risk: self.credit_risk,
            equity_volatility,
            rate_share: 1.0 - (self.credit_risk / deviation).powi(2) * years,
        }
    }
}
