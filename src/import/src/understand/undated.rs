//! A table with a row for each bank and no dates.

use foundation::dataset::{Role, UNDATED};
use foundation::message::{Problem, Result, say};

use super::firms::is_bare_volatility;
use super::layout::vendor_of;
use super::numbers::is_number;
use crate::heading;
use crate::source::Grid;
use crate::synonyms::Meaning;

const MOST_TITLE_ROWS: usize = 20;
/// What heads a row that sums up the banks, and so is none of them.
const TOTALS: &str =
    "total totals grandtotal subtotal sum allbanks average mean summe gesamt totale 合计 总计 合計 итого";

/// The grid with a column of dates in front, if it is such a table. `name` is its file's.
pub(super) fn dated(grid: &Grid, name: &str) -> Result<Option<Grid>> {
    let meanings = |row: usize| grid.row(row).map(|cell| heading::read(cell.text).map(|reading| reading.meaning()));
    let is_of_the_books =
        |meaning| matches!(meaning, Some(Meaning::Figure(role)) if !role.is_market_data() && !role.is_rate());
    // Under a heading that names banks, the user can still say what the other columns are.
    let lists_banks = grid.height() > 0 && matches!(meanings(0).next(), Some(Some(Meaning::Bank(_))));
    let of_the_books = (0..grid.height().min(MOST_TITLE_ROWS)).find(|&row| meanings(row).any(is_of_the_books));
    let Some(header) = of_the_books.or(lists_banks.then_some(0)) else {
        return Ok(None);
    };
    let bank = meanings(header).position(|meaning| matches!(meaning, Some(Meaning::Bank(_))));
    let is_total =
        |row: usize| bank.is_some_and(|bank| heading::is_among(TOTALS, &heading::key(grid.cell(row, bank).text)));
    let is_data = |row: usize| row > header && !is_total(row) && grid.row(row).any(|cell| is_number(cell.text));
    let mut names = std::collections::BTreeSet::new();
    let repeated = (0..grid.height())
        .filter(|row| is_data(*row))
        .find(|row| !names.insert(bank.map(|bank| grid.cell(*row, bank).text)));
    let has = |wanted: Meaning| meanings(header).any(|meaning| meaning == Some(wanted));
    let is_of_firms =
        has(Meaning::Figure(Role::EquityVolatility)) || grid.row(header).any(|cell| is_bare_volatility(cell.text));
    let needs_no_dates = is_of_firms || has(Meaning::Figure(Role::DefaultProbability));
    if let Some(row) = repeated.filter(|_| needs_no_dates && !has(Meaning::Date)) {
        return Err(Problem::data(match bank {
            Some(bank) => say::bank_repeated(grid.line(row), grid.cell(row, bank).text),
            None => say::BANKS_UNNAMED.into(),
        }));
    }
    // A column headed as dates that holds none is a fault to be reported.
    if repeated.is_some() || names.is_empty() || has(Meaning::Date) {
        return Ok(None);
    }
    let in_name = name.split(|c: char| !c.is_ascii_digit()).filter(|digits| digits.len() == 8).find_map(|digits| {
        foundation::calendar::parse_iso(&format!("{}-{}-{}", &digits[4..], &digits[..2], &digits[2..4]))
    });
    let day = in_name
        .filter(|_| vendor_of(grid, header).is_some_and(|vendor| vendor.is_dated_by_name))
        .unwrap_or(UNDATED)
        .to_string();
    grid.with_first_column(|row| {
        if row == header {
            "date"
        } else if is_data(row) {
            &day
        } else {
            ""
        }
    })
    .map(Some)
}
