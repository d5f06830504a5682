//! A table with a row for each bank and no dates.

use foundation::dataset::{Role, UNDATED};
use foundation::message::{Problem, Result, say};

use super::firms::is_bare_volatility;
use super::layout::vendor_of;
use super::numbers::{is_missing, is_number};
use crate::heading;
use crate::source::Grid;
use crate::synonyms::Meaning;

const MOST_TITLE_ROWS: usize = 20;
const LONGEST_NAME: usize = 40;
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
    let has_volatility = |row: usize| {
        meanings(row).any(|meaning| meaning == Some(Meaning::Figure(Role::EquityVolatility)))
            || grid.row_width(row) > 1 && grid.row(row).any(|cell| is_bare_volatility(cell.text))
    };
    let is_header = |row: &usize| meanings(*row).any(is_of_the_books) || has_volatility(*row);
    let Some(header) = (0..grid.height().min(MOST_TITLE_ROWS)).find(is_header).or(lists_banks.then_some(0)) else {
        return Ok(None);
    };
    let (bank, is_of_firms) =
        (meanings(header).position(|meaning| matches!(meaning, Some(Meaning::Bank(_)))), has_volatility(header));

    let name_in = |row: usize| bank.map(|bank| grid.cell(row, bank).text);
    let is_total = |row: usize| name_in(row).is_some_and(|name| heading::is_among(TOTALS, &heading::key(name)));
    // A firm that lacks every figure still gets its row in the answer. A footer does not.
    let is_firm = |row: usize| {
        let is_name = |text: &str| {
            text.contains(char::is_alphanumeric) && text.chars().count() < LONGEST_NAME && !text.contains(':')
        };
        is_of_firms && name_in(row).map_or_else(|| grid.row(row).all(|cell| is_missing(cell.text)), is_name)
    };
    let is_data =
        |row: usize| row > header && !is_total(row) && (grid.row(row).any(|cell| is_number(cell.text)) || is_firm(row));
    let mut names = std::collections::BTreeSet::new();
    let repeated = (0..grid.height()).filter(|row| is_data(*row)).find(|row| !names.insert(name_in(*row)));
    let repeated = repeated.filter(|_| !is_of_firms);

    let has = |wanted: Meaning| meanings(header).any(|meaning| meaning == Some(wanted));
    if let Some(row) = repeated.filter(|_| has(Meaning::Figure(Role::DefaultProbability)) && !has(Meaning::Date)) {
        return Err(Problem::data(match name_in(row) {
            Some(name) => say::bank_repeated(grid.line(row), name),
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
