//! Rows of cells, packed into one string so that millions of them stay small.

use foundation::message::{Result, say};
use foundation::text::format::exact;

use crate::limits::{MOST_CELLS, MOST_COLUMNS, MOST_ROWS, MOST_UNPACKED_BYTES, check_count};

/// Starts a cell that a spreadsheet holds as a number, so no decimal mark need be worked out for it.
const TYPED: u8 = 1;
/// The same for one that it shows as a percentage.
const PERCENT: u8 = 2;
/// So much of a text shows how long its cells and rows are.
const SAMPLE_BYTES: usize = 1 << 18;

#[derive(Default)]
pub(crate) struct Grid {
    text: String,
    /// Where each cell ends in `text`.
    cell_ends: Vec<u32>,
    /// Where each row ends in `cell_ends`, and its line in the file.
    rows: Vec<(u32, u32)>,
    width: usize,
    /// What separates the cells of a text file.
    pub separator: Option<u8>,
    /// Whether a number may be shown as a percentage without its cell saying so.
    pub hides_formats: bool,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct RawCell<'a> {
    pub text: &'a str,
    pub is_typed_number: bool,
    pub is_percent: bool,
}

impl Grid {
    /// With room for `text`. WebAssembly never gives memory back, so each doubling of a list would leave a hole.
    pub fn for_text(text: &str, separator: u8) -> Self {
        let sample = &text.as_bytes()[..text.len().min(SAMPLE_BYTES)];
        let expected = |wanted: u8| {
            let share = sample.iter().filter(|byte| **byte == wanted).count() as f64 / sample.len() as f64;
            (1.25 * share * text.len() as f64) as usize
        };
        let rows = expected(b'\n').min(MOST_ROWS);
        Self {
            text: String::with_capacity(text.len()),
            cell_ends: Vec::with_capacity((rows + expected(separator)).min(MOST_CELLS)),
            rows: Vec::with_capacity(rows),
            separator: Some(separator),
            ..Self::default()
        }
    }

    pub fn push_text(&mut self, text: &str) -> Result<()> {
        if !text.starts_with('=') && text.bytes().all(|byte| byte.is_ascii_graphic()) {
            return self.push_as_it_is(text);
        }
        // Excel writes ="0001" to keep leading zeros.
        let text = text.strip_prefix("=\"").and_then(|inner| inner.strip_suffix('"')).unwrap_or(text);
        let text = text.trim_matches(|c: char| {
            c.is_whitespace() || c.is_control() || matches!(c, '\u{feff}' | '\u{200b}'..='\u{200f}')
        });
        // East Asian keyboards type full-width digits and letters.
        let narrow = |c: char| if ('！'..='～').contains(&c) { char::from((c as u32 - 0xfee0) as u8) } else { c };
        self.text.extend(text.chars().map(narrow));
        self.end_cell()
    }

    #[inline(always)]
    pub fn push_as_it_is(&mut self, text: &str) -> Result<()> {
        self.text.push_str(text);
        self.end_cell()
    }

    pub fn push_number(&mut self, value: f64) -> Result<()> {
        self.push(RawCell { text: &exact(value), is_typed_number: true, is_percent: false })
    }

    pub fn push_percent(&mut self, fraction: f64) -> Result<()> {
        self.push(RawCell { text: &exact(fraction), is_typed_number: true, is_percent: true })
    }

    fn push(&mut self, cell: RawCell) -> Result<()> {
        self.text.extend(cell.is_typed_number.then_some(char::from(if cell.is_percent { PERCENT } else { TYPED })));
        self.text.push_str(cell.text);
        self.end_cell()
    }

    pub fn push_row<'a>(&mut self, texts: impl IntoIterator<Item = &'a str>) -> Result<()> {
        texts.into_iter().try_for_each(|text| self.push_text(text))?;
        self.end_row(self.height() + 1)
    }

    pub fn cell_count(&self) -> usize {
        self.cell_ends.len()
    }

    #[inline(always)]
    fn end_cell(&mut self) -> Result<()> {
        self.cell_ends.push(self.text.len() as u32);
        check_count(self.text.len(), MOST_UNPACKED_BYTES as usize, say::CHARACTERS)?;
        check_count(self.cells_in_open_row(), MOST_COLUMNS, say::COLUMNS)?;
        check_count(self.cell_ends.len(), MOST_CELLS, say::CELLS)
    }

    pub fn cells_in_open_row(&self) -> usize {
        self.cell_ends.len() - self.first_cell(self.rows.len())
    }

    /// Closes the row. One with nothing in it is dropped: line numbers still show where it was.
    pub fn end_row(&mut self, line: usize) -> Result<()> {
        let first = self.first_cell(self.rows.len());
        if self.text.len() == self.start_of(first) {
            self.text.truncate(self.start_of(first));
            self.cell_ends.truncate(first);
            return Ok(());
        }
        self.width = self.width.max(self.cells_in_open_row());
        self.rows.push((self.cell_ends.len() as u32, line as u32));
        check_count(self.rows.len(), MOST_ROWS, say::ROWS)
    }

    #[inline]
    fn first_cell(&self, row: usize) -> usize {
        row.checked_sub(1).map_or(0, |above| self.rows[above].0 as usize)
    }

    #[inline]
    fn start_of(&self, cell: usize) -> usize {
        cell.checked_sub(1).map_or(0, |before| self.cell_ends[before] as usize)
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn row_width(&self, row: usize) -> usize {
        self.rows[row].0 as usize - self.first_cell(row)
    }

    pub fn line(&self, row: usize) -> usize {
        self.rows[row].1 as usize
    }

    /// Empty beyond the end of the row.
    #[inline]
    pub fn cell(&self, row: usize, column: usize) -> RawCell<'_> {
        let index = self.first_cell(row).saturating_add(column);
        if index >= self.rows[row].0 as usize {
            return RawCell::default();
        }
        let (start, end) = (self.start_of(index), self.cell_ends[index] as usize);
        let mark = if start < end { self.text.as_bytes()[start] } else { 0 };
        let is_typed_number = mark == TYPED || mark == PERCENT;
        let text = &self.text[start + usize::from(is_typed_number)..end];
        RawCell { text, is_typed_number, is_percent: mark == PERCENT }
    }

    pub fn row(&self, row: usize) -> impl Iterator<Item = RawCell<'_>> {
        (0..self.row_width(row)).map(move |column| self.cell(row, column))
    }

    /// The rows from `first` on, turned into columns. Its line numbers count the original's columns.
    pub fn transposed(&self, first: usize) -> Result<Self> {
        let mut turned = self.emptied();
        // Among dates, "trailing twelve months" would pass for a second row of headings.
        for column in (0..self.width).filter(|&column| !self.cell(first, column).text.eq_ignore_ascii_case("ttm")) {
            (first..self.height()).try_for_each(|row| turned.push(self.cell(row, column)))?;
            turned.end_row(column + 1)?;
        }
        Ok(turned)
    }

    /// The same with one more column, in front.
    pub fn with_first_column<'a>(&self, text_of_row: impl Fn(usize) -> &'a str) -> Result<Self> {
        let mut wider = self.emptied();
        for row in 0..self.height() {
            wider.push_text(text_of_row(row))?;
            self.row(row).try_for_each(|cell| wider.push(cell))?;
            wider.end_row(self.line(row))?;
        }
        Ok(wider)
    }

    fn emptied(&self) -> Self {
        Self { separator: self.separator, hides_formats: self.hides_formats, ..Self::default() }
    }
}
