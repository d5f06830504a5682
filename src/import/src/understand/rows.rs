//! What a row leaves to its neighbours or to another column: a merged cell, or its time of day.

use std::collections::BTreeSet;

use jiff::civil::Date;

use super::column::Column;
use super::layout::TableLayout;
use super::numbers::is_number;
use crate::date;
use crate::source::Grid;
use crate::synonyms::Meaning;

/// Whether a column names each block of rows once, at its top, as merged cells do.
pub(super) fn heads_blocks(grid: &Grid, layout: &TableLayout, column: usize) -> bool {
    let texts = || layout.rows.clone().map(|row| grid.cell(row, column).text);
    let mut seen = BTreeSet::new();
    texts().next().is_some_and(|first| !first.is_empty())
        && texts().filter(|text| !text.is_empty()).all(|text| seen.insert(text))
        && 3 * seen.len() <= 2 * layout.rows.len()
}

/// Gives each bank's row the date that is merged over it.
pub(super) fn fill_merged_dates(grid: &Grid, layout: &TableLayout, columns: &[Column], days: &mut [Option<Date>]) {
    let Some(bank) = columns.iter().find(|column| matches!(column.meaning, Meaning::Bank(_))) else { return };
    if heads_blocks(grid, layout, layout.date_columns[0]) {
        for (index, row) in layout.rows.clone().enumerate().skip(1) {
            let is_covered =
                grid.cell(row, layout.date_columns[0]).text.is_empty() && !grid.cell(row, bank.index).text.is_empty();
            if is_covered && grid.row(row).any(|cell| is_number(cell.text)) {
                days[index] = days[index - 1];
            }
        }
    }
}

/// The seconds since midnight, if the row says.
pub(super) fn time_of(grid: &Grid, row: usize, date_column: usize, time_column: Option<usize>) -> Option<u32> {
    let own = time_column.map(|column| grid.cell(row, column).text);
    // 93000 and 930 are both half past nine, and either keeps the order of its kind.
    let plain = own.and_then(|text| text.parse::<u32>().ok());
    plain.or_else(|| Some(date::time_of_day(own.unwrap_or(grid.cell(row, date_column).text))?.0))
}
