//! The report of `price` for a table with a row for each firm.

use foundation::dataset::tidy::{guarded, write_csv};
use foundation::message::{Message, Warning};
use jiff::civil::Date;
use serde::Serialize;

use super::rows::{cell, yes_or_no};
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
    /// Null if the row fails, and `problem` then says why.
    pub answer: Option<Answer>,
    pub problem: Option<Message>,
    /// The first reason not to use its figures.
    pub doubt: Option<Warning>,
}

impl FirmsReport {
    pub fn to_csv(&self) -> String {
        let header = "firm,date,equity,equity_volatility,debt,rate,assets,asset_volatility,distance_to_default,\
            default_probability,premium_bp,doubtful,problem";
        let row = |firm: &Firm| {
            let found = |figure: fn(&Answer) -> Option<f64>| cell(firm.answer.as_ref().and_then(figure));
            let mut cells =
                vec![guarded(&firm.firm).into(), firm.date.map(|date| date.to_string()).unwrap_or_default()];
            cells.extend([firm.equity, firm.equity_volatility, firm.debt, firm.rate].map(cell));
            cells.extend([
                found(|answer| Some(answer.assets)),
                found(|answer| Some(answer.asset_volatility)),
                found(|answer| answer.risk_neutral.distance_to_default),
                found(|answer| Some(answer.risk_neutral.default_probability)),
                found(|answer| Some(answer.premium_bp)),
                firm.answer.as_ref().map_or("", |_| yes_or_no(firm.doubt.is_some())).into(),
                guarded(&firm.problem.as_ref().map(Message::words).unwrap_or_default()).into(),
            ]);
            cells
        };
        write_csv(std::iter::once(header.split(',').map(String::from).collect()).chain(self.firms.iter().map(row)))
    }
}
