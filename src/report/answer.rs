//! One model's price for one bank on one day.

use libm::log;
use serde::Serialize;

use crate::contract::{Contract, DebtBasis, Payout, Valuation};
use crate::error::Result;
use crate::model::lognormal::{call, delta};
use crate::model::vasicek::RateRisk;
use crate::model::{Distribution, Measure, Model};
use crate::pricing::{Pricer, Process, State, Terms};

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub(crate) struct Answer {
    pub model: Model,
    /// For the whole term, in basis points of insured deposits.
    pub premium_bp: f64,
    pub premium_money: f64,
    /// The premium if all debt ranked equally; null if it does.
    pub premium_ignoring_seniority_bp: Option<f64>,
    #[serde(flatten)]
    pub risk_neutral: Risk,
    /// Absent if the model was given no drift.
    pub real_world: Option<Risk>,
    pub assets: f64,
    /// The model's value of the shares: the call on assets, and the dividends.
    pub equity: f64,
    /// Yearly, as expected over the term.
    pub asset_volatility: f64,
    /// Null unless the model has interest-rate risk.
    pub rate_exposure: Option<RateExposure>,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub(crate) struct RateExposure {
    pub asset_elasticity: f64,
    /// The assets' elasticity less the debt's: the mismatch that the bank runs.
    pub elasticity_gap: f64,
    pub equity_elasticity: f64,
    pub credit_risk: f64,
    pub equity_volatility: f64,
    /// The part of the variance over the term that comes from rates; the rest is credit.
    pub rate_share: f64,
}

impl RateExposure {
    fn new(risk: &RateRisk, terms: &Terms, state: &State) -> Self {
        let (years, deviation) = (terms.years(), risk.deviation(terms.years()));
        let cover = (state.assets - terms.dividends) / (terms.contract.forbearance * state.debt);
        let gearing = cover * delta(log(cover), deviation) / call(log(cover), deviation);
        let (equity_elasticity, equity_volatility) = risk.of_equity(gearing, years);
        Self {
            asset_elasticity: risk.elasticity,
            elasticity_gap: risk.elasticity + risk.rates.duration(years),
            equity_elasticity,
            credit_risk: risk.credit_risk,
            equity_volatility,
            rate_share: 1.0 - (risk.credit_risk / deviation).powi(2) * years,
        }
    }
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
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
                Ok((valuation, Risk::new(&valuation, &terms.contract, assets, cover)?))
            })
        };
        let (valuation, risk_neutral) = under(Measure::RiskNeutral)?;
        let one_class =
            Terms { contract: Contract { senior_debt: 0.0, subordinated_debt: 0.0, ..terms.contract }, ..*terms };
        let ignoring_seniority = (terms.contract.deposits() < 1.0)
            .then(|| pricer.value(&one_class, state, Measure::RiskNeutral))
            .transpose()?;
        Ok(Self {
            model,
            premium_ignoring_seniority_bp: ignoring_seniority.map(|valuation| valuation.basis_points()),
            rate_exposure: if let Process::RateRisk(risk) = &pricer.process {
                Some(RateExposure::new(risk, terms, state))
            } else {
                None
            },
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
    fn new(valuation: &Valuation, contract: &Contract, assets: &dyn Distribution, cover: f64) -> Result<Self> {
        Ok(Self {
            default_probability: valuation.default_probability,
            deposit_loss_probability: valuation.deposit_loss_probability,
            total_loss_probability: contract.total_loss_probability(assets, cover)?,
            // Below this the quotient of two nearly underflowed numbers means nothing.
            loss_given_default: (valuation.deposit_loss_probability > 1e-290)
                .then(|| valuation.expected_loss / valuation.deposit_loss_probability),
            distance_to_default: contract.distance_to_default(assets, cover)?,
        })
    }
}

/// The terms as they were used, defaults included.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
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
