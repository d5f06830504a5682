//! Tables for spreadsheets and for LaTeX. A user's text stays text in both, and each says what it is `about`.

pub mod index;
mod latex;
mod panel_columns;
pub mod panel_rows;
pub mod rows;
mod spreadsheet;
#[cfg(test)]
mod tests;
#[cfg(not(target_arch = "wasm32"))]
mod xlsx;

use foundation::dataset::tidy;
use foundation::text::format::printable;
pub use spreadsheet::Sheet;

use super::Table;

impl Table {
    fn has_doubts(&self) -> bool {
        self.rows.iter().flatten().any(|cell| cell.is_doubtful)
    }
}

/// Someone may well print the file in a terminal.
fn write_csv(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let cleaned = |cell: String| if cell.contains(char::is_control) { printable(&cell) } else { cell };
    tidy::write_csv(rows.into_iter().map(|row| row.into_iter().map(cleaned).collect()))
}
