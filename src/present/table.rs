//! A table whose cells keep both their rounded text and their full value.

use serde::{Deserialize, Serialize};

use crate::chart::Chart;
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
    /// Whether it needs the page's full width however few its columns.
    pub is_wide: bool,
    /// Whether the page shows it only on request.
    pub is_folded: bool,
    /// How many of the last rows sum up the others.
    pub summary_rows: usize,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Cell {
    pub text: String,
    pub value: Option<f64>,
    /// From −1 to 1, in a heat map.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shade: Option<f64>,
    pub is_doubtful: bool,
    /// Why the figure is missing or doubtful.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remark: Option<String>,
    /// The settings, as in a link, that open it as a fit of its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub link: Option<String>,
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
        Self {
            id: id.into(),
            title: title.into(),
            note: String::new(),
            columns,
            rows: Vec::new(),
            is_wide: false,
            is_folded: false,
            summary_rows: 0,
        }
    }

    pub fn noted(self, note: impl Into<String>) -> Self {
        Self { note: note.into(), ..self }
    }

    pub fn push(&mut self, heading: impl Into<String>, cells: impl IntoIterator<Item = Cell>) {
        let row = std::iter::once(Cell::text(heading)).chain(cells).chain(std::iter::repeat(Cell::default()));
        self.rows.push(row.take(self.columns.len()).collect());
    }

    /// The values that a chart draws.
    pub fn behind(chart: &Chart) -> Self {
        let mut columns: Vec<(String, &[f64])> = Vec::new();
        for line in &chart.lines {
            let label = if line.label.is_empty() { &chart.y.label } else { &line.label };
            let parts = [("", &line.values), (", low", &line.lows), (", high", &line.highs)];
            columns.extend(
                parts
                    .into_iter()
                    .filter(|(_, values)| !values.is_empty())
                    .map(|(part, values)| (format!("{label}{part}"), values.as_slice())),
            );
        }
        let x_label = if chart.x.unit == Unit::Date { "Date" } else { &chart.x.label };
        let mut table = Self::new(
            &chart.id,
            &chart.title,
            std::iter::once(x_label).chain(columns.iter().map(|(label, _)| label.as_str())),
        );
        let row = |(index, x): (usize, &f64)| {
            let figures = columns.iter().map(|(_, values)| Cell::figure(values.get(index).copied(), chart.y.unit));
            std::iter::once(Cell::figure(*x, chart.x.unit)).chain(figures).collect()
        };
        table.rows = chart.xs.iter().enumerate().map(row).collect();
        Self { is_folded: true, ..table.noted(format!("{}.", chart.y.label)) }
    }

    /// Whether a column holds figures, and so is set flush right.
    pub fn is_numeric(&self, column: usize) -> bool {
        self.rows.iter().any(|row| row.get(column).is_some_and(|cell| cell.value.is_some()))
    }
}
