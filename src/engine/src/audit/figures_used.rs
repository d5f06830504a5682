//! The last day's figures, and where each came from, so that a person can catch what no rule does.

use foundation::calendar::is_daily;
use foundation::dataset::{Origin, Role};
use jiff::civil::Date;
use serde::Serialize;

use super::proportions::STALE_BOOKS_DAYS;
use crate::series::{EquityHistory, Selection, Window};

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct FiguresUsed {
    pub market_value: f64,
    /// Both null if the data gave the market value itself.
    pub price: Option<f64>,
    pub shares: Option<f64>,
    /// That of the report which gave the count. It is null for a count that is typed, or is daily.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string | null"))]
    pub shares_date: Option<Date>,
    pub debt: f64,
    /// Debt over the market value.
    pub leverage: f64,
    pub price_to_book: Option<f64>,
    /// A figure that was typed, or came from an array, has none.
    pub sources: Vec<FigureSource>,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FigureSource {
    pub role: Role,
    pub file: String,
    /// A sheet of a workbook, or a file in an archive. It is empty for any other file.
    pub sheet: String,
    pub column: String,
}

impl FiguresUsed {
    pub fn of(window: &Window, history: &EquityHistory, selection: &Selection) -> Self {
        let (bank, last) = (history.bank, window.dates.len() - 1);
        let (date, market_value, debt) = (window.dates[last], window.equity[last], window.debt[last]);
        let daily = history.daily_roles(date);
        let count = history.count_behind(date, selection.report_lag);
        let priced = daily.first().filter(|_| count.is_some() || history.is_count_given);
        let price = priced.and_then(|role| bank.get(*role)?.on(date));

        let reported = window.debt_date.unwrap_or(date);
        let book = bank.latest(Role::BookEquity, reported, STALE_BOOKS_DAYS).filter(|book| *book > 0.0);
        // Beside a typed debt, nothing says what unit the books are in.
        let book = book.filter(|_| window.debt_date.is_some());

        let mut used = Vec::from_iter(daily.iter().find_map(|role| bank.origin(*role, date)));
        used.extend(count.and_then(|(counted, _)| bank.origin(Role::Shares, counted)));
        used.extend(window.debt_date.into_iter().flat_map(|date| behind_debt(history, selection, date)));
        used.extend(book.and(bank.origin(Role::BookEquity, reported)).filter(|origin| !used.contains(origin)));
        let rate = [Role::Rate, Role::BillRate].into_iter().find_map(|role| bank.origin(role, date));
        used.extend(rate.filter(|_| selection.rate.is_none()));

        let has_daily_counts = bank.get(Role::Shares).is_some_and(|counts| is_daily(&counts.dates));
        Self {
            market_value,
            price,
            shares: price.map(|price| market_value / price),
            shares_date: count.map(|(counted, _)| counted).filter(|_| !has_daily_counts),
            debt,
            leverage: debt / market_value,
            price_to_book: book.map(|book| market_value / (book * selection.debt_unit)),
            sources: used.into_iter().map(FigureSource::from).collect(),
        }
    }
}

/// Its own column, or those that it was worked out from.
fn behind_debt<'a>(history: &EquityHistory<'a>, selection: &Selection, date: Date) -> Vec<&'a Origin> {
    use Role::*;
    let ways: &[&[Role]] = match selection.default_point {
        Some(_) => &[&[ShortTermDebt, LongTermDebt]],
        None => {
            &[&[Debt], &[BookAssets, BookEquity], &[Deposits, Borrowings], &[ShortTermDebt, LongTermDebt], &[Deposits]]
        }
    };
    let origins = |roles: &&[Role]| roles.iter().map(|role| history.bank.origin(*role, date)).collect();
    ways.iter().find_map(origins).unwrap_or_default()
}

impl From<&Origin> for FigureSource {
    fn from(origin: &Origin) -> Self {
        let Origin { role, file, sheet, column, .. } = origin.clone();
        Self { role, file, sheet, column }
    }
}
