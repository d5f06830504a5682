//! What kind of cells a column holds.

use super::layout::TableLayout;
use super::numbers::{is_missing, is_number};
use crate::source::Grid;

const SAMPLE_ROWS: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Content {
    Nothing,
    Figures,
    /// 0, 1, 2, …: the index that R and pandas write.
    Counter,
    Words,
}

impl Content {
    pub fn of(grid: &Grid, layout: &TableLayout, column: usize) -> Self {
        let cell = |row: usize| grid.cell(row, column).text;
        // Spread over the whole table, since a bank may enter late.
        let spread = layout.rows.clone().step_by(layout.rows.len() / SAMPLE_ROWS + 1).map(cell);
        let (figures, words) = spread
            .filter(|text| !is_missing(text) || text.len() == 1 && text.as_bytes()[0].is_ascii_uppercase())
            .partition::<Vec<_>, _>(|text| is_number(text));
        let opening: Vec<Option<i64>> = layout.rows.clone().take(12).map(|row| cell(row).parse().ok()).collect();
        let counts = |step: i64| {
            opening.len() > 2
                && opening
                    .windows(2)
                    .all(|pair| pair[0].is_some() && pair[0].and_then(|n| n.checked_add(step)) == pair[1])
        };
        match (figures.len(), words.len()) {
            _ if column < layout.date_columns[0] && (counts(1) || counts(-1)) => Self::Counter,
            (0, 0) if layout.rows.clone().all(|row| is_missing(cell(row))) => Self::Nothing,
            (figures, words) if figures >= words => Self::Figures,
            _ => Self::Words,
        }
    }
}
