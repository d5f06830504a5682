//! Finds the table in a sheet: its dates, its rows, its headings, and the titles above them.

use std::ops::Range;

use foundation::message::{Problem, Result, say};

use super::numbers::is_number;
use crate::corrections::SheetCorrections;
use crate::source::Grid;
use crate::synonyms::Meaning;
use crate::vendors::Vendor;
use crate::{date, heading};

const SAMPLE_ROWS: usize = 300;
const MOST_HEADER_ROWS: usize = 8;
/// Dates are looked for this far to the right; further copies of the date column are found by their heading.
const MOST_DATE_COLUMNS: usize = 100;

pub(super) struct TableLayout {
    /// The first is the main one. A sheet may repeat it before each bank's figures.
    pub date_columns: Vec<usize>,
    /// Whether the dates are bare numbers, such as a spreadsheet's serials.
    pub has_numeric_dates: bool,
    /// From the first row of data to the end of the table.
    pub rows: Range<usize>,
    /// Each header row's text over each column, from the top down.
    pub headers: Vec<Vec<String>>,
    pub titles: Vec<String>,
    /// Whose layout the header shows.
    pub vendor: Option<&'static Vendor>,
}

struct Candidate {
    column: usize,
    is_numeric: bool,
    dated_rows: usize,
    /// That of its heading; the user's word is best of all.
    rank: usize,
}

impl TableLayout {
    /// `None` if no column holds dates.
    pub fn find(grid: &Grid, given: &SheetCorrections) -> Result<Option<Self>> {
        let candidates: Vec<Candidate> =
            (0..grid.width().min(MOST_DATE_COLUMNS)).filter_map(|column| candidate(grid, column, given)).collect();
        let most = candidates.iter().map(|candidate| candidate.dated_rows).max().unwrap_or(0);
        let usable = candidates.iter().filter(|candidate| 2 * candidate.dated_rows >= most);
        let Some(main) = usable.min_by_key(|candidate| (candidate.rank, candidate.is_numeric)) else { return Ok(None) };

        let is_dated = |row: usize| row < grid.height() && is_date(grid.cell(row, main.column).text, main.is_numeric);
        let has_figure =
            |row: usize| grid.row(row).enumerate().any(|(column, cell)| column != main.column && is_number(cell.text));
        // A title can hold a date too, but not beside figures with more dates below.
        let starts_table = |row: usize| {
            is_dated(row)
                && (has_figure(row)
                    || is_dated(row + 1) && (is_dated(row + 2) || row > 0 && is_heading_row(grid, row - 1)))
        };
        let continues = |row: usize| {
            is_dated(row + 1) || is_dated(row + 2) && (has_figure(row + 1) && !is_heading_row(grid, row + 1))
        };
        let first = (0..grid.height())
            .find(|&row| starts_table(row) && continues(row))
            .or_else(|| (0..grid.height()).rfind(|&row| starts_table(row)));
        let Some(mut first) = first.filter(|_| main.dated_rows > 1 || row_of_dates(grid).is_none()) else {
            return Ok(None);
        };
        // Rows with a faulty date still belong to the table, where they will be reported.
        while first > 1
            && has_figure(first - 1)
            && grid.cell(first - 1, main.column).text.contains(|c: char| c.is_ascii_digit())
            && !is_heading_row(grid, first - 1)
        {
            first -= 1;
        }

        let is_header =
            |row: usize| grid.row(row).skip(1).any(|cell| !cell.text.is_empty()) || is_heading_row(grid, row);
        let mut top = first;
        while top > 0
            && first - top < MOST_HEADER_ROWS
            && is_header(top - 1)
            && (top == first || grid.line(top - 1) + 2 > grid.line(top))
        {
            top -= 1;
        }
        let mut layout = Self {
            date_columns: vec![main.column],
            has_numeric_dates: main.is_numeric,
            rows: first..grid.height(),
            headers: (top..first)
                .map(|row| (0..grid.width()).map(|column| grid.cell(row, column).text.into()).collect())
                .collect(),
            titles: (0..top.min(SAMPLE_ROWS)).flat_map(|row| grid.row(row)).map(|cell| cell.text.into()).collect(),
            vendor: (top..first).find_map(|row| vendor_of(grid, row)),
        };
        layout.align_headers(grid, top)?;
        if layout.vendor.is_some_and(|vendor| vendor.has_appendix) {
            let length = |row: usize| grid.cell(row, main.column).text.len();
            layout.rows.end = layout.rows.clone().find(|&row| length(row) != length(first)).unwrap_or(grid.height());
        }
        layout.add_repeated_dates(grid);
        Ok(Some(layout))
    }

    /// The heading nearest the data.
    pub fn heading(&self, column: usize) -> &str {
        self.headers.iter().rev().map(|row| row[column].as_str()).find(|text| !text.is_empty()).unwrap_or_default()
    }

    /// Rows longer than the header have either R's unheaded row names, or a separator inside a number.
    fn align_headers(&mut self, grid: &Grid, top: usize) -> Result<()> {
        let (Some(_), Some(width)) = (grid.separator, (top..self.rows.start).map(|row| grid.row_width(row)).max())
        else {
            return Ok(());
        };
        let overflows = |row: &usize| {
            (width..grid.row_width(*row)).any(|column| is_number(grid.cell(*row, column).text))
                && is_date(grid.cell(*row, self.date_columns[0]).text, self.has_numeric_dates)
        };
        let Some(row) = self.rows.clone().find(overflows) else { return Ok(()) };
        let is_one_longer = self.rows.clone().take(SAMPLE_ROWS).all(|row| grid.row_width(row) == width + 1);
        if is_one_longer
            && date_rank(self.heading(self.date_columns[0])).is_none()
            && (self.date_columns[0] > 0 || heading::read(self.heading(0)).is_some())
        {
            self.headers.iter_mut().for_each(|header| header.rotate_right(1));
            return Ok(());
        }
        Err(Problem::data(say::row_too_long(grid.line(row), grid.row_width(row), width)))
    }

    fn add_repeated_dates(&mut self, grid: &Grid) {
        let main = self.date_columns[0];
        let name = |column: usize| {
            heading::key(self.heading(column)).trim_end_matches(|c: char| c.is_ascii_digit()).to_string()
        };
        let holds_dates = |column: usize| is_date(grid.cell(self.rows.start, column).text, false);
        let copies: Vec<usize> =
            (main + 2..grid.width()).filter(|&column| holds_dates(column) && name(column) == name(main)).collect();
        self.date_columns.extend(copies);
    }
}

pub(super) fn vendor_of(grid: &Grid, row: usize) -> Option<&'static Vendor> {
    Vendor::of(&grid.row(row).map(|cell| heading::key(cell.text)).collect::<Vec<_>>())
}

fn is_date(text: &str, is_numeric: bool) -> bool {
    date::is_date(text) || (is_numeric && date::parse_number(text).is_some())
}

fn date_rank(text: &str) -> Option<usize> {
    heading::read(text).filter(|reading| reading.meaning() == Meaning::Date).map(|reading| reading.rank)
}

fn is_heading_row(grid: &Grid, row: usize) -> bool {
    grid.row(row).take(MOST_DATE_COLUMNS).any(|cell| date_rank(cell.text).is_some_and(|rank| rank < heading::PARTIAL))
}

fn candidate(grid: &Grid, column: usize, given: &SheetCorrections) -> Option<Candidate> {
    let cells: Vec<&str> = (0..grid.height().min(SAMPLE_ROWS))
        .map(|row| grid.cell(row, column).text)
        .filter(|text| !text.is_empty())
        .collect();
    let first_figure = cells.iter().position(|text| is_number(text)).unwrap_or(cells.len());
    let headings = || cells[..first_figure].iter().take(40).filter(|text| !date::is_date(text));
    let label = format!("Column {}", column + 1);
    let is_corrected = |meaning_is: fn(&str) -> bool| {
        headings().copied().chain([label.as_str()]).any(|text| given.role_name(text).is_some_and(meaning_is))
    };
    if is_corrected(|role| role != "date") {
        return None;
    }
    let rank = if is_corrected(|role| role == "date") {
        Some(0)
    } else {
        // A table of factors has no heading over its dates.
        let has_factors =
            || (0..grid.height().min(20)).filter_map(|row| vendor_of(grid, row)).any(|vendor| vendor.has_appendix);
        let by_heading = headings().filter_map(|text| date_rank(text)).min().map(|rank| rank + 1);
        by_heading.or_else(|| (column == 0 && has_factors()).then_some(1))
    };

    let dated_rows = cells.iter().filter(|text| date::is_date(text)).count();
    let plain_numbers = cells.iter().filter(|text| is_number(text) && !date::is_date(text)).count();
    // A few volumes of eight digits will pass for dates.
    if dated_rows > 4 * plain_numbers {
        return Some(Candidate { column, is_numeric: false, dated_rows, rank: rank.unwrap_or(usize::MAX - 1) });
    }
    let serials: Vec<_> = cells.iter().filter_map(|text| date::parse_number(text)).collect();
    let steps: Vec<i32> = serials.windows(2).map(|pair| foundation::calendar::days_between(pair[0], pair[1])).collect();
    // With no heading to go by, only a steady march in whole days shows that numbers are dates.
    let marches = steps.len() > 3 && [1..100, -99..0].iter().any(|way| steps.iter().all(|step| way.contains(step)));
    let is_convincing = 10 * serials.len() > 9 * plain_numbers
        && (rank.is_some() || marches && headings().all(|text| heading::read(text).is_none()));
    is_convincing.then(|| Candidate {
        column,
        is_numeric: true,
        dated_rows: serials.len(),
        rank: rank.unwrap_or(usize::MAX),
    })
}

/// The row that holds the dates of a table that runs across.
pub(super) fn row_of_dates(grid: &Grid) -> Option<usize> {
    (0..grid.height().min(40)).find(|&row| {
        let dated = grid.row(row).filter(|cell| date::is_date(cell.text)).count();
        dated >= 2 && 2 * dated >= grid.row(row).filter(|cell| !cell.text.is_empty()).count()
    })
}

pub(super) fn titles_above_dates(grid: &Grid) -> impl Iterator<Item = String> + '_ {
    (0..row_of_dates(grid).unwrap_or(0)).flat_map(|row| grid.row(row)).map(|cell| cell.text.into())
}
