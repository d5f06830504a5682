//! Ronn and Verma's two equations, for each row of a table of firms.

use std::collections::BTreeSet;

use foundation::dataset::{Bank, Dataset, Role, UNDATED};
use foundation::message::{Message, Problem, Result, Value, Warning, WarningCode, say};
use foundation::numeric::statistics::sorted_by;
use foundation::work;
use jiff::civil::Date;

use super::Detail;
use super::given_bank::{Assets, GivenBank};
use super::price::{self, PricePlan};
use crate::contract::Terms;
use crate::report::{Firm, FirmsReport, PriceReport};

/// Above this, a volatility is surely a percentage among fractions.
const MOST_VOLATILITY: f64 = 10.0;
const MOST_RATE: f64 = 1.0;
const MOST_YEARS: f64 = 50.0;

pub struct FirmsPlan {
    pub terms: Terms,
    pub is_term_given: bool,
    /// If typed, these stand for every row.
    pub debt: Option<f64>,
    pub rate: Option<f64>,
    pub drift: Option<f64>,
}

/// Which of the columns that a table may do without it has.
#[derive(Clone, Copy)]
struct Columns {
    rate: bool,
    maturity: bool,
}

/// Each row's bank and date, in the order of the table.
pub(crate) fn rows(data: &Dataset) -> Result<Vec<(Bank<'_>, Date)>> {
    let mut rows = Vec::new();
    for (name, record) in &data.records {
        let own = [Role::TableRow, Role::Equity, Role::Value, Role::EquityVolatility].map(|role| record.get(&role));
        let mut dates: BTreeSet<Date> = own.iter().flatten().flat_map(|series| series.dates.iter().copied()).collect();
        dates.extend(record.get(&Role::Debt).filter(|_| dates.is_empty()).and_then(|debt| debt.dates.last()));
        rows.extend(dates.into_iter().map(|date| (data.own(name), date)));
        work::check(rows.len())?;
    }
    Ok(sorted_by(rows, |(bank, date)| bank.get(Role::TableRow).and_then(|places| places.on(*date)).unwrap_or(0.0)))
}

pub fn run(plan: &FirmsPlan, data: &Dataset) -> Result<FirmsReport> {
    let has = |role: Role| data.records.values().any(|record| record.contains_key(&role));
    if !has(Role::EquityVolatility) {
        return Err(Problem::data(say::NOT_A_TABLE_OF_FIRMS));
    }
    let columns = Columns { rate: has(Role::Rate), maturity: has(Role::Maturity) && !plan.is_term_given };
    let (mut firms, mut terms) = (Vec::new(), None);
    for (bank, date) in rows(data)? {
        let firm = plan.row(bank, date, columns);
        firms.push(match plan.solve(&firm, columns) {
            Ok(report) => {
                terms.get_or_insert(report.terms);
                Firm { answer: Some(report.answer), doubt: report.warnings.into_iter().find(|it| it.serious), ..firm }
            }
            Err(problem) => Firm { problem: Some(problem.message()), ..firm },
        });
    }

    let Some(terms) = terms else {
        let first = firms.first().and_then(|firm| firm.problem.clone());
        return Err(Problem::data(first.map_or(say::NOT_A_TABLE_OF_FIRMS.into(), say::no_firm_solved)));
    };
    let mut warnings = data.all_warnings();
    warnings.retain(|warning| !matches!(warning.code, WarningCode::Undated | WarningCode::NotPositive));
    warnings.extend(note_on(&firms, WarningCode::FailedFirms, say::firms_failed, |firm| firm.problem.as_ref()));
    warnings.extend(note_on(&firms, WarningCode::DoubtfulBanks, say::firms_in_doubt, |firm| {
        Some(&firm.doubt.as_ref()?.message)
    }));
    warnings.extend(
        (plan.rate.is_none() && !columns.rate).then(|| Warning::mild(WarningCode::NoRate, say::FIRMS_LACK_RATE)),
    );
    Ok(FirmsReport { warnings, firms, terms })
}

/// On the rows that have some `reason`, with the first few of those.
fn note_on(
    firms: &[Firm],
    code: WarningCode,
    words: fn(usize, Value) -> Message,
    reason: fn(&Firm) -> Option<&Message>,
) -> Option<Warning> {
    const SHOWN: usize = 4;
    let all = || firms.iter().filter_map(|firm| Some((firm, reason(firm)?)));
    let first = all().take(SHOWN).map(|(firm, reason)| say::from_origin(&firm.firm, reason.clone()));
    all().next().map(|_| Warning::mild(code, words(all().count(), Value::list(first))))
}

impl FirmsPlan {
    fn row(&self, bank: Bank, date: Date, columns: Columns) -> Firm {
        let on_the_day = |role| bank.get(role)?.on(date);
        Firm {
            firm: bank.name.into(),
            date: (date != UNDATED).then_some(date),
            equity: on_the_day(Role::Equity).or(on_the_day(Role::Value)),
            equity_volatility: on_the_day(Role::EquityVolatility),
            debt: self.debt.or(on_the_day(Role::Debt)),
            rate: self.rate.or(bank.rate_on(Role::Rate, date, 7)),
            maturity: on_the_day(Role::Maturity).filter(|_| columns.maturity),
            answer: None,
            problem: None,
            doubt: None,
        }
    }

    fn solve(&self, firm: &Firm, columns: Columns) -> Result<PriceReport> {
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

        if columns.rate && firm.rate.is_none() {
            return Err(Problem::data(say::ROW_LACKS_RATE));
        }
        let terms =
            if columns.maturity { self.terms_over(positive(firm.maturity, Role::Maturity)?)? } else { self.terms };

        let bank = GivenBank::new(Assets::FromEquity { equity, volatility }, terms, debt, firm.rate);
        price::run(&PricePlan::of(GivenBank { drift: self.drift, may_be_any_firm: true, ..bank }), Detail::Figures)
    }

    /// The days are whole, so their length makes up the rest.
    fn terms_over(&self, years: f64) -> Result<Terms> {
        if years > MOST_YEARS {
            return Err(Problem::data(say::row_out_of_scale(Role::Maturity.label(), years)));
        }
        let days = (years * self.terms.days_per_year).round().max(1.0);
        Ok(Terms { days: days as usize, days_per_year: days / years, ..self.terms })
    }
}
