//! The currencies that a sheet names: in its name, by a code in a column of its own, or by a sign beside the figures.

use foundation::message::{Warning, WarningCode, say};
use jiff::civil::Date;

use super::column::Column;
use super::extracted::Entity;
use super::layout::TableLayout;
use super::owners::Owners;
use crate::heading::{key, words};
use crate::source::Grid;
use crate::synonyms::{CURRENCIES, CURRENCY_SIGNS};

/// GBp and GBX are the pound's hundredth, and so on.
pub(crate) fn named(word: &str) -> Option<&'static str> {
    let code = match word {
        "GBp" | "GBX" => "GBP",
        "ZAc" | "ZAC" => "ZAR",
        "ILA" => "ILS",
        "RMB" => "CNY",
        code => code,
    };
    CURRENCIES.split_whitespace().find(|known| *known == code)
}

/// What a sheet has when it says only that each bank's figures are in the bank's own currency.
pub(crate) const LOCAL: &str = "local";

pub(super) fn of_sheet(grid: &Grid, layout: &TableLayout, columns: &[Column], name: &str) -> Vec<&'static str> {
    let is_local = ["localcurrency", "localccy", "本币", "原币"].iter().any(|words| key(name).contains(words));
    let in_name = words(name).into_iter().find_map(named).or(is_local.then_some(LOCAL));
    let stated = in_name.or(layout.vendor.and_then(|vendor| vendor.currency));
    stated.map_or_else(|| in_cells(grid, layout, columns), |currency| vec![currency])
}

/// Remarks on each bank whose rows change from one currency to another.
pub(super) fn note_changes(
    grid: &Grid,
    layout: &TableLayout,
    columns: &[Column],
    (owners, days): (&Owners, &[Option<Date>]),
    entities: &mut [Entity],
) {
    const MOST_CHANGES: usize = 10;
    let Some(column) = columns.iter().find(|column| column.names_currency()) else { return };
    let mut above: Vec<Option<(Date, &str)>> = vec![None; entities.len()];
    for ((row, day), owner) in layout.rows.clone().zip(days).zip(&owners.of_row) {
        let (code, owner) = (grid.cell(row, column.index).text, *owner as usize);
        let Some(own) = day.filter(|_| !code.is_empty()).map(|day| (day, code)) else { continue };
        let Some(other) = above[owner].replace(own).filter(|other| other.1 != code) else { continue };

        let ((_, before), (date, after)) = (own.min(other), own.max(other));
        let warning = Warning::serious(WarningCode::MixedCurrencies, say::currency_changes(date, before, after));
        match entities[owner].warnings.len() {
            ..MOST_CHANGES => entities[owner].warnings.push(warning.dated(date, date)),
            MOST_CHANGES => entities[owner].warnings.push(warning),
            _ => {}
        }
    }
}

fn in_cells(grid: &Grid, layout: &TableLayout, columns: &[Column]) -> Vec<&'static str> {
    let mut found = Vec::new();
    for column in columns {
        let mut cells =
            layout.rows.clone().map(|row| grid.cell(row, column.index).text).filter(|text| !text.is_empty());
        if column.names_currency() {
            let mut last = "";
            found.extend(cells.filter(|text| std::mem::replace(&mut last, text) != *text).filter_map(named));
        } else if column.role().is_some_and(|role| role.is_money() || role.is_market_data()) {
            let first = cells.next().unwrap_or_default();
            let sign = CURRENCY_SIGNS.iter().find(|(sign, _)| first.contains(sign));
            found.extend(sign.iter().flat_map(|(_, codes)| codes.split(' ')));
        }
    }
    found.dedup();
    found
}
