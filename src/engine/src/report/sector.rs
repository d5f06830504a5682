//! The report of `sector`.

use std::collections::BTreeMap;

use foundation::message::{Message, Warning};
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::Period;

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct SectorReport {
    /// Months: fewer than planned if the run was cut short.
    pub done: usize,
    pub planned: usize,
    pub banks: Vec<String>,
    pub warnings: Vec<Warning>,
    pub months: Vec<Month>,
    /// Each series' value in each of the months, as the regressions saw it.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, (number | null)[]>"))]
    pub macro_series: BTreeMap<String, Vec<Option<f64>>>,
    pub forecasts: Vec<Forecast>,
    /// On the macro series alone.
    pub macro_forecasts: Vec<Forecast>,
    /// On the same quarter's size and deposits: for all the months, then for each of the periods.
    pub cross_sections: Vec<CrossSection>,
    /// The paper's own: the premium some months on, on its value now and on more and more of the economy.
    pub predictions: Vec<Forecast>,
    /// The paper's own: on the size and deposits of the quarter before.
    pub lagged_cross_sections: Vec<CrossSection>,
    /// Those that the user set.
    pub periods: Vec<Period>,
    /// Whether the tables of means take only the ends of quarters.
    #[serde(skip)]
    pub averages_quarter_ends: bool,
    /// The series taken as the market index, if there is one.
    pub market: Option<String>,
    /// The price index in each of the months, over its last value; empty if none was named.
    pub price_levels: Vec<Option<f64>>,
}

#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Month {
    /// The month's last trading day.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    #[serde(deserialize_with = "foundation::calendar::deserialize_iso")]
    pub date: Date,
    /// The banks in the sector's portfolio.
    pub members: usize,
    pub sector_bp: Option<f64>,
    pub sector_stopper_bp: Option<f64>,
    pub sector_money: Option<f64>,
    pub implied_capital: Option<f64>,
    pub asset_volatility: Option<f64>,
    /// The members' mean correlation with their equal-weighted portfolio.
    pub correlation: Option<f64>,
    /// Of the members' book assets.
    pub herfindahl: Option<f64>,
    pub banks: Vec<BankMonth>,
}

impl Month {
    pub fn is_quarter_end(&self) -> bool {
        self.date.month() % 3 == 0
    }
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct BankMonth {
    pub bank: String,
    pub stand_alone_bp: Option<f64>,
    pub stand_alone_stopper_bp: Option<f64>,
    pub systemic_bp: Option<f64>,
    pub systemic_stopper_bp: Option<f64>,
    pub equity: f64,
    /// Liabilities and preferred stock. A premium in money is its rate times this.
    pub debt: Option<f64>,
    pub dividends: Option<f64>,
    pub book_assets: Option<f64>,
    pub deposits: Option<f64>,
    pub equity_volatility: Option<f64>,
    pub asset_volatility: Option<f64>,
    pub implied_capital: Option<f64>,
    /// Why a figure is missing, or what is unusual.
    pub remark: Option<Message>,
    /// Whether the data gives `book_assets`, which otherwise are debt plus equity.
    pub has_book_assets: bool,
    pub tier1_ratio: Option<f64>,
    /// Marginal expected shortfall, as a fraction of equity.
    pub mes: Option<f64>,
    /// In money; below zero it is a surplus.
    pub srisk: Option<f64>,
    /// Of the month's positive SRISK.
    pub srisk_share: Option<f64>,
    /// Why those are missing, if there is a market index.
    pub market_remark: Option<Message>,
    pub own_measure: Option<f64>,
}

impl BankMonth {
    pub fn in_money(&self, basis_points: Option<f64>) -> Option<f64> {
        Some(basis_points? * self.debt? / 1e4)
    }
}

/// The sector's premium on what was known `lag` months before.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Forecast {
    /// "own-lag" or "economy"; for a prediction, "own", "own-and-macro" or "own-and-economy".
    pub on: &'static str,
    pub lag: i32,
    pub observations: usize,
    pub intercept: f64,
    pub r_squared: f64,
    pub terms: Vec<Slope>,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Slope {
    pub name: String,
    pub coefficient: Option<f64>,
    pub std_error: Option<f64>,
    pub newey_west_error: Option<f64>,
}

/// Fama and MacBeth's summary of one regression for each quarter.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct CrossSection {
    /// "stand_alone_bp" or "systemic_bp".
    pub outcome: &'static str,
    /// A period's label; null for all the months.
    pub period: Option<String>,
    pub has_size_dummies: bool,
    pub mean_intercept: f64,
    pub quarters: usize,
    pub mean_r_squared: f64,
    pub terms: Vec<MeanTerm>,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct MeanTerm {
    pub name: &'static str,
    pub mean: f64,
    pub t_statistic: Option<f64>,
    /// The quarters in which it could be estimated, and those in which it was positive.
    pub quarters: usize,
    pub positive: usize,
    pub sign_test_p: f64,
}
