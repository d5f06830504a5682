//! The report of `price` for a table with a row for each firm.

use foundation::message::{Message, Warning};
use jiff::civil::Date;
use serde::Serialize;

use super::{Answer, TermsSummary};

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct FirmsReport {
    pub warnings: Vec<Warning>,
    pub firms: Vec<Firm>,
    /// Those of the first firm that was solved.
    #[serde(skip)]
    pub terms: TermsSummary,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Firm {
    pub firm: String,
    /// Null if the table has no dates.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string | null"))]
    pub date: Option<Date>,
    pub equity: Option<f64>,
    pub equity_volatility: Option<f64>,
    pub debt: Option<f64>,
    pub rate: Option<f64>,
    /// In years; null unless the table gives each firm its own.
    pub maturity: Option<f64>,
    /// Null if the row fails, and `problem` then says why.
    pub answer: Option<Answer>,
    pub problem: Option<Message>,
    /// The first reason not to use its figures.
    pub doubt: Option<Warning>,
}
