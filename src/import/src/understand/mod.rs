//! From one sheet's cells to dated series: where its table is, what each column means, and how it is written.

mod cells;
mod column;
mod columns;
mod content;
mod corrected;
pub(super) mod currencies;
mod date_parts;
mod dates;
mod extract;
mod extracted;
mod fates;
mod firms;
mod headed;
mod layout;
mod numbers;
mod owners;
mod percentages;
mod rows;
mod statements;
mod twins;
mod undated;
mod unknown;
pub(super) mod values;
mod wide;

pub(super) use column::{Column, ColumnUnit};
pub(super) use extract::roles_are_needed;
pub(super) use extracted::{Entity, Extract, LeftOut};
use foundation::dataset::UNDATED;
use foundation::message::{Problem, Result, say};
use layout::TableLayout;
pub(super) use owners::bank_key;

use super::corrections::{Corrections, SheetCorrections};
use super::source::{Grid, RawSheet};
use super::synonyms::Meaning;
use super::vendors::Vendor;

pub(super) struct Understood {
    pub vendor: Option<&'static Vendor>,
    pub columns: Vec<Column>,
    /// The first cell under each heading, to show the user.
    pub samples: Vec<String>,
    /// Those that its name or its cells give.
    pub currencies: Vec<&'static str>,
    /// An error here still leaves the columns on view, to be corrected.
    pub extract: Result<Extract>,
}

/// `is_alone` is whether this is the file's only sheet in use. Then even an unexplained column may be given a role.
pub(super) fn sheet(
    sheet: &RawSheet,
    file_name: &str,
    is_alone: bool,
    corrections: &Corrections,
) -> Result<Understood> {
    let given = SheetCorrections::new(&sheet.name, file_name, corrections);
    let (sheet_name, file_name) = if sheet.is_file {
        ("", sheet.name.as_str())
    } else {
        (sheet.name.rsplit('/').next().unwrap_or_default(), file_name)
    };
    let vendor = (sheet.grid.height() > 0).then(|| layout::vendor_of(&sheet.grid, 0)).flatten();
    if let Some(refusal) = vendor.and_then(|vendor| vendor.refusal) {
        return Err(Problem::data(refusal));
    }
    let (reshaped, layout) = find_table(&sheet.grid, file_name, &given)?;
    let grid = reshaped.as_ref().unwrap_or(&sheet.grid);
    let context = unknown::Context { sheet_name, file_name, is_alone: is_alone || sheet.is_file };
    let mut columns = columns::assign(grid, &layout, &context, &given)?;
    let is_undated = grid.cell(layout.rows.start, layout.date_columns[0]).text == UNDATED.to_string();
    if !firms::recognise(&mut columns, is_undated) && is_undated {
        for column in columns.iter_mut().filter(|column| column.is_market_data()) {
            column.revise(Meaning::Other, say::NEEDS_DATES);
        }
    }
    let mut extract = extract::extract(grid, &layout, &mut columns, corrections);
    if let Ok(extract) = &mut extract {
        extract.warnings.extend(twins::remarks(grid, &layout, &columns));
    }
    let sample = |column: &Column| {
        layout.rows.clone().take(50).map(|row| grid.cell(row, column.index).text).find(|text| !text.is_empty())
    };
    let samples = columns.iter().map(|column| sample(column).unwrap_or_default().chars().take(30).collect()).collect();
    let currencies = currencies::of_sheet(grid, &layout, &columns, sheet_name);
    Ok(Understood { vendor: layout.vendor, columns, samples, currencies, extract })
}

/// With another grid, if this one has no column of dates.
fn find_table(grid: &Grid, file_name: &str, given: &SheetCorrections) -> Result<(Option<Grid>, TableLayout)> {
    let found = TableLayout::find(grid, given)?;
    let is_of_years = |layout: &TableLayout| grid.cell(layout.rows.start, layout.date_columns[0]).text.len() == 4;
    let joined = if found.as_ref().is_none_or(is_of_years) { date_parts::joined(grid)? } else { None };

    let no_dates = || Problem::data(say::NO_DATES);
    let reshaped = match (joined, found, layout::row_of_dates(grid)) {
        (Some(joined), ..) => joined,
        (None, Some(layout), _) => return Ok((None, layout)),
        // Financial statements often run their dates across the top.
        (None, None, Some(row)) => grid.transposed(row)?,
        (None, None, None) => undated::dated(grid, file_name)?.ok_or_else(no_dates)?,
    };
    let mut layout = TableLayout::find(&reshaped, given)?.ok_or_else(no_dates)?;
    layout.titles.extend(layout::titles_above_dates(grid));
    Ok((Some(reshaped), layout))
}
