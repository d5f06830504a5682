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

pub use spreadsheet::Sheet;

use super::Table;

impl Table {
    fn has_doubts(&self) -> bool {
        self.rows.iter().flatten().any(|cell| cell.is_doubtful)
    }
}
