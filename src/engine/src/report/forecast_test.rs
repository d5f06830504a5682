//! How well each model forecast the next day's equity, with parameters that were fitted before that day's month.

use jiff::civil::Date;
use serde::Serialize;

/// Fewer months give no verdict.
pub const LEAST_FORECAST_MONTHS: usize = 12;

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct ForecastTest {
    /// In a panel, each bank's day counts as one.
    pub days: usize,
    pub months: usize,
    /// Diebold and Mariano's, of what varying volatility gains in a month. Null if the months are too few.
    pub t_statistic: Option<f64>,
    /// The row that this favours at the 5% level: `garch` or `fat-tails`. Null if it could be chance.
    pub favours: Option<&'static str>,
    pub expected_falls: f64,
    /// Those on which some model's parameters explained the equity by no assets. No row counts them.
    pub unscored_days: usize,
    /// Whether GARCH was fitted with fat tails. If not, the first two rows are the same.
    pub has_fat_tails: bool,
    /// The days whose parameters came from a Doubtful fit.
    pub doubtful_days: usize,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string[]"))]
    pub dates: Vec<Date>,
    pub rows: Vec<ForecastRow>,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ForecastRow {
    /// `black-scholes`, `fat-tails` or `garch`.
    pub name: &'static str,
    /// The sum over all the days.
    pub log_score: f64,
    /// The days that fell below its 1% quantile.
    pub falls: usize,
    /// One for each of the test's dates, summed over the banks.
    pub daily_scores: Vec<f64>,
}
