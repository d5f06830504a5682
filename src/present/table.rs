//! A table whose cells keep both their rounded text and their full value.

use serde::{Deserialize, Serialize};

use crate::text::format::Unit;

#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Table {
    /// Also the name of the file that it downloads as.
    pub id: String,
    pub title: String,
    pub note: String,
    pub columns: Vec<String>,
    /// Each row's first cell is its heading.
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Cell {
    pub text: String,
    pub value: Option<f64>,
}

impl Cell {
    pub fn text(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    /// A dash if there is no such figure.
    pub fn figure(value: impl Into<Option<f64>>, unit: Unit) -> Self {
        match value.into().filter(|value| value.is_finite()) {
            Some(value) if unit == Unit::Date => Self::text(unit.show(value)),
            Some(value) => Self { value: Some(value), ..Self::text(unit.show(value)) },
            None => Self::text("–"),
        }
    }
}

impl Table {
    pub fn new(
        id: impl Into<String>,
        title: impl Into<String>,
        columns: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        let columns = columns.into_iter().map(Into::into).collect();
        Self { id: id.into(), title: title.into(), note: String::new(), columns, rows: Vec::new() }
    }

    pub fn noted(self, note: impl Into<String>) -> Self {
        Self { note: note.into(), ..self }
    }

    pub fn push(&mut self, heading: impl Into<String>, cells: impl IntoIterator<Item = Cell>) {
        self.rows.push(std::iter::once(Cell::text(heading)).chain(cells).collect());
    }

    /// Whether a column holds figures, and so is set flush right.
    pub fn is_numeric(&self, column: usize) -> bool {
        self.rows.iter().any(|row| row.get(column).is_some_and(|cell| cell.value.is_some()))
    }
}
