//! One model's price for one bank on one day.

use foundation::message::{Result, say};
use foundation::text::format::Unit;
use serde::Serialize;

use crate::contract::{DebtBasis, Payoff, Payout, Pricer, State, Terms, Valuation};
use crate::model::{Distribution, Measure, Name, Quantity, RateExposure};

pub const PREMIUM: &Quantity = &Quantity::new("premium_bp", say::PREMIUM_BP, Unit::BasisPoints);
pub const DEFAULT_PROBABILITY: &Quantity =
    &Quantity::new("default_probability", say::DEFAULT_PROBABILITY, Unit::Percent);
pub const ASSETS: &Quantity = &Quantity::new("assets", say::ASSETS, Unit::Money);

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Answer {
    pub model: &'static Name,
    /// For the whole term, in basis points of insured deposits.
    pub premium_bp: f64,
    /// That over the years of the term. Null if the term is a year.
    pub yearly_premium_bp: Option<f64>,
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
pub struct Risk {
    pub default_probability: f64,
    pub deposit_loss_probability: f64,
    pub total_loss_probability: f64,
    /// The expected share of deposits lost, given that some are.
    pub loss_given_default: Option<f64>,
    /// The standard normal deviations that have the default probability. The CRI model has the real-world one in both.
    pub distance_to_default: Option<f64>,
    /// Whether the distance is not that of this measure.
    #[serde(skip)]
    pub has_other_distance: bool,
}

impl Answer {
    pub fn new(model: &'static Name, pricer: &Pricer, terms: &Terms, state: &State) -> Result<Self> {
        let under = |measure| -> Result<_> {
            let (assets, cover) = pricer.assets(terms, state, measure)?;
            let valuation = terms.after_run().value(&*assets, cover)?;
            Ok((valuation, Risk::new(&valuation, &terms.after_run(), &*assets, cover)?))
        };
        let (valuation, risk_neutral) = under(Measure::RiskNeutral)?;
        let one_class =
            Terms { contract: Payoff { senior_debt: 0.0, subordinated_debt: 0.0, ..terms.contract }, ..*terms };
        let ignoring_seniority = (terms.contract.deposits() < 1.0)
            .then(|| pricer.value(&one_class, state, Measure::RiskNeutral))
            .transpose()?;
        let closure_cover = (state.assets - terms.dividends) / (terms.contract.forbearance * state.debt);
        Ok(Self {
            model,
            premium_ignoring_seniority_bp: ignoring_seniority.map(|valuation| valuation.basis_points()),
            rate_exposure: pricer.process.rate_model().map(|rates| rates.exposure(terms.tenor(), closure_cover)),
            premium_bp: valuation.basis_points(),
            yearly_premium_bp: (terms.years() != 1.0).then(|| valuation.basis_points() / terms.years()),
            premium_money: valuation.expected_loss * terms.insured_deposits(state),
            risk_neutral,
            real_world: under(Measure::RealWorld).ok().map(|(_, risk)| risk),
            assets: state.assets,
            equity: valuation.equity * state.debt + terms.dividends,
            asset_volatility: pricer.process.volatility_over_term(terms.tenor(), state.today),
        })
    }

    /// With the distance to default of `measure` as its main one.
    pub fn with_distance_under(mut self, measure: Measure) -> Self {
        if measure == Measure::RealWorld {
            self.risk_neutral.distance_to_default = self.real_world.as_ref().and_then(|risk| risk.distance_to_default);
            self.risk_neutral.has_other_distance = true;
        }
        self
    }

    /// The probability that goes with the distance to default.
    pub fn probability_at_distance(&self) -> f64 {
        self.real_world
            .as_ref()
            .filter(|_| self.risk_neutral.has_other_distance)
            .unwrap_or(&self.risk_neutral)
            .default_probability
    }
}

impl Risk {
    fn new(valuation: &Valuation, contract: &Payoff, assets: &dyn Distribution, cover: f64) -> Result<Self> {
        Ok(Self {
            default_probability: valuation.default_probability,
            deposit_loss_probability: valuation.deposit_loss_probability,
            total_loss_probability: contract.total_loss_probability(assets, cover)?,
            // Below this the quotient of two nearly underflowed numbers means nothing.
            loss_given_default: (valuation.deposit_loss_probability > 1e-290)
                .then(|| valuation.expected_loss / valuation.deposit_loss_probability),
            distance_to_default: contract.distance_to_default(assets, cover)?,
            has_other_distance: false,
        })
    }
}

/// The terms as they were used, defaults included.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct TermsSummary {
    pub debt: f64,
    pub debt_is: DebtBasis,
    pub debt_present_value: f64,
    pub rate: f64,
    pub days: usize,
    pub days_per_year: f64,
    pub forbearance: f64,
    pub senior: f64,
    pub subordinated: f64,
    pub payout: Payout,
    pub insured_share: f64,
    pub insured_deposits: f64,
    pub dividends: f64,
    pub resolution_cost: f64,
    pub uninsured_run: f64,
}

impl TermsSummary {
    pub fn new(terms: &Terms, debt: f64, state: &State) -> Self {
        Self {
            debt,
            debt_is: terms.debt_basis,
            debt_present_value: state.debt,
            rate: state.today.rate,
            days: terms.days,
            days_per_year: terms.days_per_year,
            forbearance: terms.contract.forbearance,
            senior: terms.contract.senior_debt,
            subordinated: terms.contract.subordinated_debt,
            payout: terms.contract.payout,
            insured_share: terms.insured_share,
            insured_deposits: terms.insured_deposits(state),
            dividends: terms.dividends,
            resolution_cost: terms.contract.resolution_cost,
            uninsured_run: terms.uninsured_run,
        }
    }
}
