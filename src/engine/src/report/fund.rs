//! The report of `fund`. Losses are those of one year, in today's money.

use foundation::message::{Message, Warning};
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::estimate::{Allowed, Criterion};
use crate::model::Name;
use crate::series::Remedies;

/// The simulated figures are null, and their lists empty, if the run was cut short.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct FundReport {
    /// Banks to be fitted: fewer done than planned if the run was cut short.
    pub done: usize,
    pub planned: usize,
    /// Null if nothing in the data is dated.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string | null"))]
    pub date: Option<Date>,
    pub model: &'static Name,
    pub estimator: Option<Criterion>,
    pub allows_for: Allowed,
    /// Zero if no bank is fitted, since a table's losses are taken as they are.
    pub resolution_cost: f64,
    pub correlation: f64,
    pub correlation_source: CorrelationSource,
    pub confidence: f64,
    pub seed: u32,
    pub warnings: Vec<Warning>,
    /// Of the banks that are in the fund.
    pub insured_deposits: f64,
    /// The sum of the fair premiums, which needs no simulation.
    pub expected_loss: f64,
    pub expected_loss_share: f64,
    /// The same as it was simulated, as a check.
    pub simulated_expected_loss: Option<f64>,
    pub simulated_expected_loss_std_error: Option<f64>,
    pub value_at_risk: Option<f64>,
    pub value_at_risk_std_error: Option<f64>,
    pub value_at_risk_share: Option<f64>,
    pub expected_shortfall: Option<f64>,
    pub expected_shortfall_std_error: Option<f64>,
    pub expected_shortfall_share: Option<f64>,
    pub fund_size: Option<f64>,
    /// The chance that a year's losses exceed `fund_size`.
    pub run_out_probability: Option<f64>,
    pub run_out_probability_std_error: Option<f64>,
    /// The largest contributor first.
    pub banks: Vec<FundBank>,
    pub left_out: Vec<LeftOutBank>,
    pub loss_distribution: Vec<LossLevel>,
    pub by_confidence: Vec<FundPoint>,
    pub by_correlation: Vec<FundPoint>,
    /// The shocks behind this report: zero, but for the one in `stressed`.
    pub equity_shock: f64,
    pub volatility_shock: f64,
    /// The same fund after a shock to its fitted banks. Null unless one is given.
    pub stressed: Option<Box<FundReport>>,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum CorrelationSource {
    Given,
    Estimated,
    /// Neither given, nor to be had from the data.
    Assumed,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct FundBank {
    pub bank: String,
    /// Whether its risk comes from its shares, and not from a table.
    pub is_fitted: bool,
    pub insured_deposits: f64,
    /// Whether all its liabilities stand for them, since nothing says what is insured.
    pub counts_all_debt: bool,
    /// The chance that the insurer pays anything for it.
    pub default_probability: f64,
    pub loss_given_default: Option<f64>,
    pub expected_loss: f64,
    /// Its mean loss in the years beyond the value at risk. These add up to the expected shortfall.
    pub contribution: Option<f64>,
    pub contribution_std_error: Option<f64>,
    pub tail_share: Option<f64>,
    /// The first reason not to rely on its fit.
    pub doubt: Option<Warning>,
    pub remedies: Remedies,
}

#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct LeftOutBank {
    pub bank: String,
    pub reason: Message,
    /// Null if the data has no recent figure.
    pub insured_deposits: Option<f64>,
    /// Of all insured deposits, its own included.
    pub share_of_deposits: Option<f64>,
}

/// The chance that a year's losses exceed `loss`.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct LossLevel {
    pub loss: f64,
    pub probability: f64,
    pub std_error: f64,
}

/// The fund that is needed at one confidence and one correlation.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct FundPoint {
    pub confidence: f64,
    pub correlation: f64,
    pub value_at_risk: f64,
    pub value_at_risk_std_error: f64,
    pub expected_shortfall: f64,
    pub expected_shortfall_std_error: f64,
}
