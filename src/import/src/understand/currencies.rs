//! The currencies that a sheet's cells name: by a code in a column of its own, or by a sign beside the figures.

use super::column::Column;
use super::layout::TableLayout;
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

pub(super) fn in_cells(grid: &Grid, layout: &TableLayout, columns: &[Column]) -> Vec<&'static str> {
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
