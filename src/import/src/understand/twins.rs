//! Two columns of a statement that have one heading, or the same figures.

use foundation::dataset::Role;
use foundation::message::{Warning, WarningCode, say};
use foundation::text::number::DecimalMark;

use super::column::Column;
use super::layout::TableLayout;
use super::numbers;
use crate::source::Grid;
use crate::synonyms::Meaning;
use crate::vendors::Joins;

const SAMPLE_ROWS: usize = 50;

fn figures<'a>(grid: &'a Grid, layout: &TableLayout, column: &Column) -> impl Iterator<Item = Option<f64>> + use<'a> {
    let index = column.index;
    layout.rows.clone().take(SAMPLE_ROWS).map(move |row| {
        let marks = [DecimalMark::Point, DecimalMark::Comma];
        Some(marks.into_iter().find_map(|mark| numbers::read(grid.cell(row, index), mark))?.value)
    })
}

/// A balance sheet lists "Deposits" on both of its sides. Those that the bank owes are the larger, as any total is.
pub(super) fn keep_the_larger(columns: &mut [Column], grid: &Grid, layout: &TableLayout) {
    let is_of_the_books = |column: &Column| {
        column.joins() == Joins::Competes && column.role().is_some_and(|role| role.is_money() && !role.is_market_data())
    };
    let size = |column: &Column| figures(grid, layout, column).flatten().sum::<f64>();
    let open: Vec<(usize, f64)> =
        (0..columns.len()).filter(|&k| is_of_the_books(&columns[k])).map(|k| (k, size(&columns[k]))).collect();
    for &(k, own) in &open {
        let is_larger_twin = |&(other, size): &(usize, f64)| {
            size > own
                && columns[other].phrase() == columns[k].phrase()
                && columns[other].bank == columns[k].bank
                && layout.heading(columns[other].index) == layout.heading(columns[k].index)
        };
        if open.iter().any(is_larger_twin) {
            columns[k].revise(Meaning::Other, say::SMALLER_TWIN);
        }
    }
}

pub(super) fn remarks(grid: &Grid, layout: &TableLayout, columns: &[Column]) -> impl Iterator<Item = Warning> + use<> {
    let smaller = columns.iter().find(|column| column.reason == say::SMALLER_TWIN.into());
    let repeated = smaller
        .map(|column| Warning::mild(WarningCode::RepeatedHeading, say::heading_repeated(layout.heading(column.index))));

    // In a language that is not known, only the figures show that "total liabilities" is that whole side of the sheet.
    let debt = columns.iter().find(|column| column.is_corrected && column.role() == Some(Role::Debt));
    let equal = debt.and_then(|debt| {
        let is_unknown = |column: &&Column| column.has_figures && column.reading.is_none() && !column.is_corrected;
        let twin =
            columns.iter().filter(is_unknown).find(|it| figures(grid, layout, it).eq(figures(grid, layout, debt)))?;
        Some(
            Warning::serious(WarningCode::DebtHasEquity, say::debt_equals_line(&debt.label, &twin.label))
                .about(Role::Debt),
        )
    });
    repeated.into_iter().chain(equal)
}
