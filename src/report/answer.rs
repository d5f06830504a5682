//! One model's price for one bank on one day.

use serde::{Deserialize, Serialize};

use crate::contract::{DebtBasis, Payout, Valuation};
use crate::error::Result;
use crate::model::Measure;
use crate::pricing::{Pricer, State, Terms};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Model {
    Garch,
    BlackScholes,
}

impl Model {
    const ALL: [(Self, &str, &str); 2] =
        [(Self::Garch, "garch", "GARCH"), (Self::BlackScholes, "black-scholes", "Black-Scholes")];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().find(|entry| entry.1 == name).map(|entry| entry.0)
    }

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn label(self) -> &'static str {
        Self::ALL[self as usize].2
    }
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Answer {
    pub model: Model,
    /// For the whole term, in basis points of insured deposits.
    pub premium_bp: f64,
    pub premium_money: f64,
    #[serde(flatten)]
    pub risk_neutral: Risk,
    /// Absent if the model was given no drift.
    pub real_world: Option<Risk>,
    pub assets: f64,
    /// The model's value of the shares: the call on assets, and the dividends.
    pub equity: f64,
    /// Yearly, as expected over the term.
    pub asset_volatility: f64,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Risk {
    pub default_probability: f64,
    pub deposit_loss_probability: f64,
    pub total_loss_probability: f64,
    /// The expected share of deposits lost, given that some are.
    pub loss_given_default: Option<f64>,
    /// The standard normal deviations that have the default probability.
    pub distance_to_default: Option<f64>,
}

impl Answer {
    pub fn new(model: Model, pricer: &Pricer, terms: &Terms, state: &State) -> Result<Self> {
        let under = |measure| {
            pricer.with_assets(terms, state, measure, |assets, cover| {
                let valuation = terms.contract.value(assets, cover)?;
                Ok((valuation, Risk::new(&valuation, terms.contract.distance_to_default(assets, cover)?)))
            })
        };
        let (valuation, risk_neutral) = under(Measure::RiskNeutral)?;
        Ok(Self {
            model,
            premium_bp: valuation.basis_points(),
            premium_money: valuation.expected_loss * terms.insured_deposits(state),
            risk_neutral,
            real_world: pricer.has_real_world().then(|| under(Measure::RealWorld).ok()).flatten().map(|(_, risk)| risk),
            assets: state.assets,
            equity: valuation.equity * state.debt + terms.dividends,
            asset_volatility: pricer.process.volatility_over_term(terms, state),
        })
    }
}

impl Risk {
    fn new(valuation: &Valuation, distance_to_default: Option<f64>) -> Self {
        Self {
            default_probability: valuation.default_probability,
            deposit_loss_probability: valuation.deposit_loss_probability,
            total_loss_probability: valuation.total_loss_probability,
            // Below this the quotient of two nearly underflowed numbers means nothing.
            loss_given_default: (valuation.deposit_loss_probability > 1e-290)
                .then(|| valuation.expected_loss / valuation.deposit_loss_probability),
            distance_to_default,
        }
    }
}

/// The terms as they were used, defaults included.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct TermsSummary {
    pub debt: f64,
    pub debt_is: &'static str,
    pub debt_present_value: f64,
    pub rate: f64,
    pub days: usize,
    pub days_per_year: f64,
    pub forbearance: f64,
    pub senior: f64,
    pub subordinated: f64,
    pub payout: &'static str,
    pub insured_share: f64,
    pub insured_deposits: f64,
    pub dividends: f64,
}

impl TermsSummary {
    pub fn new(terms: &Terms, debt: f64, state: &State) -> Self {
        Self {
            debt,
            debt_is: if terms.debt_basis == DebtBasis::Due { "due" } else { "present-value" },
            debt_present_value: state.debt,
            rate: state.rate,
            days: terms.days,
            days_per_year: terms.days_per_year,
            forbearance: terms.contract.forbearance,
            senior: terms.contract.senior_debt,
            subordinated: terms.contract.subordinated_debt,
            payout: if terms.contract.payout == Payout::AtClosure { "at-closure" } else { "any-shortfall" },
            insured_share: terms.insured_share,
            insured_deposits: terms.insured_deposits(state),
            dividends: terms.dividends,
        }
    }
}
