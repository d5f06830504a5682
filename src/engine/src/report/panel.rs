//! The report of `panel`.

use std::collections::{BTreeMap, BTreeSet};

use foundation::message::{Problem, Warning};
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{Bill, Change, ForecastTest, ImpliedForbearance, Interval, IntervalMethod, Robustness, Stressed};
use crate::contract::Shock;
use crate::estimate::diagnostics::Test;
use crate::estimate::{Criterion, Profile};
use crate::model::Name;
use crate::series::Remedies;

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct PanelReport {
    /// Bank-periods: fewer than planned if the run was cut short.
    pub done: usize,
    pub planned: usize,
    pub banks: Vec<String>,
    pub periods: Vec<Period>,
    pub models: Vec<&'static Name>,
    /// One for each model.
    #[serde(skip)]
    pub profiles: Vec<Profile>,
    /// For each period, whether all its banks are done.
    #[serde(skip)]
    pub finished: Vec<bool>,
    /// The months from one period to the next.
    #[serde(skip)]
    pub step: i32,
    #[serde(skip)]
    pub days_per_year: f64,
    /// How GARCH is estimated, if it is among the models.
    pub estimator: Criterion,
    /// For each model, whether its debt is a default point.
    #[serde(skip)]
    pub uses_default_point: Vec<bool>,
    /// The position of the period that the user chose to read about.
    #[serde(skip)]
    pub chosen_period: Option<usize>,
    /// The tables that come first; empty for the usual ones.
    #[serde(skip)]
    pub shown: Vec<Subject>,
    pub variants: Vec<VariantTerms>,
    pub flat_premium_bp: Option<f64>,
    pub resolution_cost: f64,
    /// Null if it is left to the data.
    pub insured_share: Option<f64>,
    pub target_premium_bp: Option<f64>,
    #[serde(skip)]
    pub shock: Option<Shock>,
    #[serde(skip)]
    pub explains_changes: bool,
    pub warnings: Vec<Warning>,
    /// Only of the periods whose banks are all done.
    pub bills: Vec<Bill>,
    /// Null unless `implied-forbearance` is on, and the run is whole.
    pub implied_forbearance: Option<ImpliedForbearance>,
    /// Empty unless `vary` is given, and the run is whole. The first row is this panel's first model.
    pub robustness: Vec<Robustness>,
    /// Null unless `forecast-test` is on, and some day can be scored.
    pub forecast_test: Option<ForecastTest>,
    /// Whether the run was cut short before that was done.
    #[serde(skip)]
    pub awaits_forecasts: bool,
    /// The banks that have rows in the tables; empty for all.
    #[serde(skip)]
    pub listed: Vec<String>,
    /// By bank, then period, then variant.
    pub rows: Vec<PanelRow>,
    /// What every cell's fit has in common.
    #[serde(skip)]
    pub fit_settings: BTreeMap<String, String>,
}

impl PanelReport {
    /// Whether a period is named for the year that it insures, and not for the month that it is priced in.
    pub fn is_yearly(&self) -> bool {
        self.step == 12
    }

    pub fn is_whole(&self) -> bool {
        self.done == self.planned
    }

    /// The names of the parameters of the model at `position`.
    pub fn parameters(&self, position: usize) -> Vec<&str> {
        let fits = self.rows.iter().filter_map(|row| row.fits[position].figures.as_ref());
        let names: BTreeSet<&str> = fits.flat_map(|figures| figures.parameters.keys().map(String::as_str)).collect();
        names.into_iter().collect()
    }
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Period {
    /// In a panel, the year that is insured, or the month at whose end a rolling window closes.
    pub label: String,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub from: Date,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub to: Date,
}

impl Period {
    pub fn holds(&self, date: Date) -> bool {
        (self.from..=self.to).contains(&date)
    }
}

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct VariantTerms {
    pub forbearance: f64,
    pub senior: f64,
    pub subordinated: f64,
    /// The term, in trading days.
    pub days: usize,
}

/// What a table of banks by period can show.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    Premium,
    Intervals,
    DefaultProbability,
    DepositLoss,
    RealWorld,
    Distance,
    AssetVolatility,
    LastVolatility,
    Assets,
    Dividends,
    Parameters,
    StdErrors,
    TStatistics,
    SideBySide,
    Bill,
}

#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct PanelRow {
    pub bank: String,
    pub period: String,
    /// The day that is priced: the bank's last in the window.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    #[serde(deserialize_with = "foundation::calendar::deserialize_iso")]
    pub date: Date,
    /// The first day of its window.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    #[serde(deserialize_with = "foundation::calendar::deserialize_iso")]
    pub from: Date,
    /// Whether it is priced before the period's end, because the bank's prices stop or `to` says so.
    pub is_early: bool,
    /// Whether the bank's prices had ended while others went on. It then has no part in any sum of money.
    pub has_left: bool,
    /// A position in the report's variants.
    pub variant: usize,
    /// One for each of the report's models.
    pub fits: Vec<PanelFit>,
    /// The first model's premium, refitted at each value of `implied_forbearance`. Empty unless it was found at all of them.
    pub refitted_bp: Vec<f64>,
}

#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct PanelFit {
    pub model: String,
    /// Why there are no figures.
    pub reason: Option<Problem>,
    pub figures: Option<Figures>,
}

#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Figures {
    pub premium_bp: f64,
    /// That over the years of the term. Null if the term is a year.
    pub yearly_premium_bp: Option<f64>,
    pub premium_interval: Option<Interval>,
    pub interval_method: Option<IntervalMethod>,
    /// Beside a plain GARCH fit, the penalised premium by which it is judged.
    pub penalised_premium_bp: Option<f64>,
    pub default_probability: f64,
    pub deposit_loss_probability: f64,
    /// Null if the model has no drift.
    pub real_world_default_probability: Option<f64>,
    pub real_world_deposit_loss_probability: Option<f64>,
    pub distance_to_default: Option<f64>,
    /// As expected over the term.
    pub asset_volatility: f64,
    /// On the day that is priced, as a yearly figure.
    pub last_volatility: f64,
    pub assets: f64,
    pub assets_std_error: Option<f64>,
    /// All liabilities, or the default point.
    pub debt: f64,
    /// The share of all liabilities that a default point leaves out.
    pub share_left_out: Option<f64>,
    /// The shares of it that rank above deposits and below them.
    pub senior: f64,
    pub subordinated: f64,
    /// Their present value over the term.
    pub dividends: f64,
    pub insured_deposits: f64,
    /// Whether all its liabilities stand for them, since nothing says what is insured.
    pub counts_all_debt: bool,
    /// The market value of its shares, and the interest rate that priced it.
    pub equity: f64,
    pub rate: f64,
    /// The first day that was fitted.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    #[serde(deserialize_with = "foundation::calendar::deserialize_iso")]
    pub first_day: Date,
    pub log_likelihood: Option<f64>,
    /// With `fix`: the likelihood ratio against the fit in which those parameters are free.
    pub restriction: Option<Test>,
    pub observations: usize,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, number>"))]
    pub parameters: BTreeMap<String, f64>,
    /// Figures that follow from the parameters, such as persistence.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, number>"))]
    pub derived: BTreeMap<String, f64>,
    /// Of both of those, wherever there is one.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, number>"))]
    pub std_errors: BTreeMap<String, f64>,
    pub remedies: Remedies,
    pub warnings: Vec<Warning>,
    /// Null unless `target-premium` is given and some amount reaches it.
    pub capital_needed: Option<f64>,
    pub capital_needed_share: Option<f64>,
    /// This and the next are added once the cells are gathered, so they never pass between workers.
    #[serde(skip_deserializing, skip_serializing_if = "Option::is_none")]
    pub stressed: Option<Box<Stressed>>,
    /// From the bank's period before.
    #[serde(skip_deserializing, skip_serializing_if = "Option::is_none")]
    pub change: Option<Box<Change>>,
}

impl Figures {
    /// A parameter, or a figure that follows from them.
    pub fn estimate(&self, key: &str) -> Option<f64> {
        self.parameters.get(key).or(self.derived.get(key)).copied()
    }

    pub fn std_error(&self, key: &str) -> Option<f64> {
        self.std_errors.get(key).copied()
    }

    /// The first reason not to use these figures.
    pub fn doubt(&self) -> Option<&Warning> {
        self.warnings.iter().find(|warning| warning.serious)
    }

    /// Debt over the sum of debt and the market value of equity.
    pub fn market_leverage(&self) -> f64 {
        self.debt / (self.debt + self.equity)
    }

    pub fn premium_money(&self) -> f64 {
        self.premium_bp * self.insured_deposits / 1e4
    }

    /// What the bank gains by paying a flat premium in place of the fair one. Below zero it is overcharged.
    pub fn subsidy(&self, flat_premium_bp: f64) -> f64 {
        (self.premium_bp - flat_premium_bp) * self.insured_deposits / 1e4
    }
}
