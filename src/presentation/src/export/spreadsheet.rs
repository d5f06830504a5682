//! A table as CSV, and as a sheet of a workbook. Figures are at full precision, and shares are fractions.

use foundation::dataset::tidy::guarded;
use foundation::message::{Message, say};
use foundation::text::format::exact;
use foundation::text::lines::width;
use serde::Serialize;

use super::write_csv;
use crate::table::NO_FIGURE;
use crate::{Cell, Table};

/// The command line and the page each have a library that writes these as xlsx.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Sheet {
    pub name: String,
    /// In letters.
    pub widths: Vec<usize>,
    pub rows: Vec<Vec<Entry>>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", content = "value", rename_all = "kebab-case")]
pub enum Entry {
    Heading(String),
    Text(String),
    Number(f64),
    /// A fraction, to be shown as a percentage.
    Share(f64),
    Empty,
}

impl Entry {
    fn of(cell: &Cell) -> Self {
        match cell.value {
            // Two decimals would show a smaller share as nothing.
            Some(value)
                if cell.text.trim_end_matches(['*', ')']).ends_with('%') && (value == 0.0 || value.abs() >= 1e-5) =>
            {
                Self::Share(value)
            }
            Some(value) => Self::Number(value),
            None if cell.text == NO_FIGURE || cell.text.is_empty() => Self::Empty,
            None => Self::Text(cell.text.clone()),
        }
    }

    fn in_csv(self) -> String {
        match self {
            Self::Heading(text) | Self::Text(text) => guarded(&text).into(),
            Self::Number(value) | Self::Share(value) => exact(value),
            Self::Empty => String::new(),
        }
    }
}

impl Table {
    /// The headings and the rows. A last column names any figures of its row that are doubtful.
    fn entries(&self, headings: &[String], word: fn(&Message) -> String) -> Vec<Vec<Entry>> {
        let has_doubts = self.has_doubts();
        let header = headings.iter().cloned().chain(has_doubts.then(|| word(&say::DOUBTFUL.into())));
        let row = |cells: &Vec<Cell>| {
            let doubtful = cells.iter().zip(headings).filter(|(cell, _)| cell.is_doubtful);
            let doubts =
                || Entry::of(&Cell::text(doubtful.map(|(_, name)| name.as_str()).collect::<Vec<_>>().join("; ")));
            let mut entries: Vec<Entry> = cells.iter().map(Entry::of).chain(has_doubts.then(doubts)).collect();
            // In print a row's place can say what it is, but in a spreadsheet its heading must.
            if let Some(Cell { remark: Some(name), .. }) = cells.first() {
                entries[0] = Entry::Text(name.clone());
            }
            entries
        };
        std::iter::once(header.map(Entry::Heading).collect()).chain(self.rows.iter().map(row)).collect()
    }

    /// CSV has no comments, so what it is stands in one more column, on the first row.
    pub fn to_csv(&self, about: &str) -> String {
        let mut last =
            [Message::from(say::WHAT_THIS_IS).column_name(), say::titled(&self.title, about).words()].into_iter();
        let rows = self.entries(&self.column_names, Message::column_name).into_iter();
        write_csv(rows.map(|row| {
            row.into_iter().chain([last.next().map_or(Entry::Empty, Entry::Text)]).map(Entry::in_csv).collect()
        }))
    }

    fn to_sheet(&self, name: String, about: &str) -> Sheet {
        let headings: Vec<String> = self.columns.iter().map(|heading| heading.replace('\n', ", ")).collect();
        let widest = |(column, heading): (usize, &String)| {
            let cells = self.rows.iter().filter_map(|row| row.get(column));
            cells.map(|cell| width(&cell.text)).fold(width(heading), usize::max).clamp(12, 48) + 2
        };
        let mut rows = vec![vec![Entry::Heading(self.title.clone())]];
        rows.extend(self.entries(&headings, Message::words));
        rows.extend(["", &self.note, about].map(|text| vec![Entry::of(&Cell::text(text))]));
        Sheet { name, widths: headings.iter().enumerate().map(widest).collect(), rows }
    }
}

impl Sheet {
    /// Excel wants each name to be its own, and within 31 characters.
    pub fn of_tables<'a>(tables: impl Iterator<Item = &'a Table>, about: &str) -> Vec<Self> {
        let sheet = |(place, table): (usize, &Table)| {
            let name = format!("{} {}", place + 1, table.id);
            let name = name.chars().filter(|c| c.is_ascii_alphanumeric() || " -_".contains(*c)).take(31);
            table.to_sheet(name.collect(), about)
        };
        tables.enumerate().map(sheet).collect()
    }
}
