//! Reads a sheet's rows into series: its dates, then whose each row is, then one column after another.

use std::collections::BTreeMap;

use foundation::message::{Problem, Result, Value, Warning, WarningCode, say};
use foundation::text::number::DecimalMark;
use foundation::work;
use jiff::civil::Date;

use super::cells::Extractor;
use super::column::Column;
use super::extracted::{Entity, Extract};
use super::layout::TableLayout;
use super::owners::{Owners, bank_key};
use super::{currencies, dates, firms, numbers, rows, statements, values};
use crate::corrections::Corrections;
use crate::source::Grid;
use crate::synonyms::Meaning;
use crate::vendors::Joins;

fn is_wanted(column: &Column) -> bool {
    matches!(column.meaning, Meaning::Figure(_) | Meaning::Macro)
}

pub(super) fn extract(
    grid: &Grid,
    layout: &TableLayout,
    columns: &mut [Column],
    corrections: &Corrections,
) -> Result<Extract> {
    if !columns.iter().any(is_wanted) {
        return Err(roles_are_needed(columns));
    }
    let mut extract = Extract::default();
    let mut calendars = calendars(grid, layout, corrections, &mut extract.warnings)?;
    rows::fill_merged_dates(grid, layout, columns, &mut calendars[0]);
    extract.left_out = statements::drop_those_of_the_parent(grid, layout, columns, &mut calendars[0]);

    let is_of_firms = firms::are_in_rows(columns, &calendars[0]);
    let owners = Owners::of(grid, layout, columns, &calendars[0], is_of_firms);
    work::check(owners.names.len().saturating_sub(1))?;
    extract.entities = owners.entities(is_of_firms.then_some(&calendars[0]));
    currencies::note_changes(grid, layout, columns, (&owners, &calendars[0]), &mut extract.entities);

    let mut reader = Extractor::new(grid, layout, columns, &owners, is_of_firms, extract);
    let mut by_header = BTreeMap::new();
    for k in reading_order(columns) {
        let days = &calendars[layout.date_columns.partition_point(|date| *date < columns[k].index).saturating_sub(1)];
        let mark = match corrections.decimal {
            Some(mark) => mark,
            None => decimal_mark(grid, layout, &columns[k], &mut reader.extract.warnings)?,
        };
        let all = reader.column(&mut columns[k], days, mark)?;
        for (owner, series) in all.into_iter().enumerate().filter(|(_, series)| !series.is_empty()) {
            let entities = &mut reader.extract.entities;
            let owner = match columns[k].bank.as_str() {
                "" => owner,
                bank => *by_header.entry(bank.to_string()).or_insert_with(|| {
                    entities.push(Entity { names: vec![bank.into()], keys: vec![bank_key(bank)], ..Entity::default() });
                    entities.len() - 1
                }),
            };
            entities[owner].series.push((k, series));
        }
    }

    let mut extract = reader.finish(&calendars, columns.iter().any(Column::is_market_data))?;
    // One firm's figure says nothing of a whole column.
    if !is_of_firms {
        values::check(columns, &mut extract);
    }
    extract.entities.retain(|entity| !entity.series.is_empty() || !entity.rows.is_empty());
    if columns.iter().any(is_wanted) { Ok(extract) } else { Err(roles_are_needed(columns)) }
}

/// The columns in use. One that fills gaps comes after the better one, and one that is added after both.
fn reading_order(columns: &[Column]) -> Vec<usize> {
    let is_used =
        |column: &Column| is_wanted(column) || column.meaning.is_witness() || column.meaning == Meaning::RestatedShares;
    let mut used: Vec<usize> = (0..columns.len()).filter(|&k| is_used(&columns[k])).collect();
    used.sort_by_key(|&k| match columns[k].joins() {
        Joins::Competes => 0,
        Joins::FillsGaps => columns[k].rank(),
        Joins::Adds => usize::MAX,
    });
    used
}

/// Each row's date, for each column of dates.
fn calendars(
    grid: &Grid,
    layout: &TableLayout,
    corrections: &Corrections,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Vec<Option<Date>>>> {
    let mut calendars = Vec::new();
    for &column in &layout.date_columns {
        let read = dates::read(grid, layout, column, corrections.date_order)?;
        if calendars.is_empty() {
            warnings.extend(read.remarks);
        }
        calendars.push(read.days);
    }
    Ok(calendars)
}

fn decimal_mark(
    grid: &Grid,
    layout: &TableLayout,
    column: &Column,
    warnings: &mut Vec<Warning>,
) -> Result<DecimalMark> {
    let found = || numbers::mark_of(grid, layout.rows.clone(), column.index);
    // A column that only checks others is not worth a question.
    if column.meaning.is_witness() {
        return Ok(found().map_or(DecimalMark::Point, |(mark, _)| mark));
    }
    let (mark, remark) = found()?;
    if warnings.iter().all(|warning| warning.code != WarningCode::DecimalMark) {
        warnings.extend(remark.map(|remark| Warning::mild(WarningCode::DecimalMark, remark)));
    }
    Ok(mark)
}

pub(crate) fn roles_are_needed(columns: &[Column]) -> Problem {
    let labels: Vec<_> = columns.iter().filter(|column| column.has_figures).map(|column| &column.label).collect();
    Problem::setting(
        "column",
        if labels.is_empty() { say::NO_FIGURES.into() } else { say::roles_are_needed(Value::list(labels)) },
    )
}
