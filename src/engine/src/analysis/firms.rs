//! Ronn and Verma's two equations, for each row of a table of firms.

use std::collections::BTreeSet;

use foundation::dataset::{Bank, Dataset, Role, UNDATED};
use foundation::message::{Problem, Result, Value, Warning, WarningCode, say};
use jiff::civil::Date;

use super::Detail;
use super::given_bank::{Assets, GivenBank};
use super::price::{self, PricePlan};
use crate::contract::Terms;
use crate::report::{Firm, FirmsReport, PriceReport};

/// Above this, a volatility is surely a percentage among fractions.
const MOST_VOLATILITY: f64 = 10.0;
const MOST_RATE: f64 = 1.0;

pub struct FirmsPlan {
    pub terms: Terms,
    /// If typed, these stand for every row.
    pub debt: Option<f64>,
    pub rate: Option<f64>,
    pub drift: Option<f64>,
}

pub fn run(plan: &FirmsPlan, data: &Dataset) -> Result<FirmsReport> {
    if !data.records.values().any(|record| record.contains_key(&Role::EquityVolatility)) {
        return Err(Problem::data(say::NOT_A_TABLE_OF_FIRMS));
    }
    let (mut firms, mut terms) = (Vec::new(), None);
    for (name, record) in &data.records {
        let own = [Role::Equity, Role::Value, Role::EquityVolatility].into_iter().filter_map(|role| record.get(&role));
        let mut dates: BTreeSet<Date> = own.flat_map(|series| series.dates.iter().copied()).collect();
        dates.extend(record.get(&Role::Debt).filter(|_| dates.is_empty()).and_then(|debt| debt.dates.last()));

        for date in dates {
            let firm = plan.row(data.own(name), date);
            firms.push(match plan.solve(&firm) {
                Ok(report) => {
                    terms.get_or_insert(report.terms);
                    let is_a_doubt = |warning: &Warning| warning.serious && !is_about_banks(warning);
                    Firm { answer: Some(report.answer), doubt: report.warnings.into_iter().find(is_a_doubt), ..firm }
                }
                Err(problem) => Firm { problem: Some(problem.message()), ..firm },
            });
        }
    }

    let failed: Vec<&Firm> = firms.iter().filter(|firm| firm.answer.is_none()).collect();
    let Some(terms) = terms else {
        let first = failed.first().and_then(|firm| firm.problem.clone());
        return Err(Problem::data(first.map_or(say::NOT_A_TABLE_OF_FIRMS.into(), say::no_firm_solved)));
    };
    let mut warnings = data.warnings(|_| true);
    warnings.retain(|warning| warning.code != WarningCode::Undated);
    if !failed.is_empty() {
        let names = Value::list(failed.iter().map(|firm| &firm.firm));
        warnings.push(Warning::mild(WarningCode::FailedFirms, say::firms_failed(failed.len(), names)));
    }
    let lacking = firms.iter().filter(|firm| firm.answer.is_some() && firm.rate.is_none()).count();
    warnings.extend((lacking > 0).then(|| Warning::mild(WarningCode::NoRate, say::rows_without_rate(lacking))));
    Ok(FirmsReport { warnings, firms, terms })
}

/// A firm that is no bank may well have little debt.
fn is_about_banks(warning: &Warning) -> bool {
    matches!(warning.code, WarningCode::ImplausibleLeverage { .. })
}

impl FirmsPlan {
    fn row(&self, bank: Bank, date: Date) -> Firm {
        let on_the_day = |role| bank.get(role)?.on(date);
        Firm {
            firm: bank.name.into(),
            date: (date != UNDATED).then_some(date),
            equity: on_the_day(Role::Equity).or(on_the_day(Role::Value)),
            equity_volatility: on_the_day(Role::EquityVolatility),
            debt: self.debt.or(on_the_day(Role::Debt)),
            rate: self.rate.or(bank.rate_on(Role::Rate, date, 7)),
            answer: None,
            problem: None,
            doubt: None,
        }
    }

    fn solve(&self, firm: &Firm) -> Result<PriceReport> {
        let positive = |value: Option<f64>, role: Role| {
            value
                .filter(|value| (1e-100..1e100).contains(value))
                .ok_or_else(|| Problem::data(say::row_lacks(role.label())))
        };
        let equity = positive(firm.equity, Role::Equity)?;
        let volatility = positive(firm.equity_volatility, Role::EquityVolatility)?;
        let debt = positive(firm.debt, Role::Debt)?;
        if volatility > MOST_VOLATILITY {
            return Err(Problem::data(say::row_out_of_scale(Role::EquityVolatility.label(), volatility)));
        }
        if let Some(rate) = firm.rate.filter(|rate| rate.abs() > MOST_RATE) {
            return Err(Problem::data(say::row_out_of_scale(Role::Rate.label(), rate)));
        }

        let bank = GivenBank::new(Assets::FromEquity { equity, volatility }, self.terms, debt, firm.rate);
        price::run(&PricePlan::of(GivenBank { drift: self.drift, ..bank }), Detail::Figures)
    }
}
