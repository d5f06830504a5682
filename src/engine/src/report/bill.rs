//! What a panel's banks would pay in all, and what a flat premium does to them.

use serde::Serialize;

/// One period's, under the panel's first model and terms.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Bill {
    pub period: String,
    /// The banks that are priced, and those that traded but could not be.
    pub banks: usize,
    pub unpriced: Vec<String>,
    /// Those that stopped trading before the period's end, and so pay nothing.
    pub gone: Vec<String>,
    pub insured_deposits: f64,
    /// The sum of the fair premiums, in money.
    pub total: f64,
    /// The part of it that rests on doubtful fits.
    pub doubtful_total: f64,
    /// The one rate for all that raises the total.
    pub flat_rate_bp: f64,
    /// Under that rate, what the overcharged banks pay for the subsidised ones.
    pub transfer: f64,
}

/// The forbearance at which the flat premium is fair, over all the panel's periods together.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct ImpliedForbearance {
    /// The bank-periods that could be fitted at every value.
    pub fits: usize,
    pub values: Vec<f64>,
    /// At each value, the sum of the fair premiums over that of insured deposits.
    pub fair_rate_bp: Vec<f64>,
    /// Every value at which that equals the flat premium. There may be none, or several.
    pub found: Vec<f64>,
}
