//! A table whose cells keep both their rounded text and their full value.

use std::collections::BTreeMap;

use foundation::message::{Magnitude, Message, Phrase, Value, say};
use foundation::numeric::statistics::median;
use foundation::text::format::{SMALLEST_PREMIUM_BP, SMALLEST_PROBABILITY, Unit};
use serde::{Deserialize, Serialize};

use super::key::Key;
use crate::chart::Chart;

pub(super) const NO_FIGURE: &str = "–";
/// Below this a figure would need an exponent.
const SMALLEST_SUM: f64 = 1e-3;

/// A list of headings, each of any type that can be a message.
macro_rules! headings {
    ($($heading:expr),* $(,)?) => { vec![$(foundation::message::Message::from($heading)),*] };
}
pub(super) use headings;

#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Table {
    /// Also the name of the file that it downloads as.
    pub id: String,
    pub title: String,
    pub note: String,
    /// Their headings, which may have a second line.
    pub columns: Vec<String>,
    /// Their names in CSV, which are the same in every language.
    pub column_names: Vec<String>,
    /// Each row's first cell is its heading.
    pub rows: Vec<Vec<Cell>>,
    pub key: Key,
    /// Whether it needs the page's full width however few its columns.
    pub is_wide: bool,
    /// Whether the page shows it only on request.
    pub is_folded: bool,
    /// How many of the last rows sum up the others.
    pub summary_rows: usize,
    /// The column that the first sentence speaks of, which the page brings into sight.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lead_column: Option<usize>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Cell {
    pub text: String,
    pub value: Option<f64>,
    /// What people read in place of a figure that is too small to matter, or of a bank's code.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub plain: Option<String>,
    /// What the page shows in place of a large sum, such as "1.92 bn".
    #[serde(skip_serializing_if = "Option::is_none")]
    pub short: Option<String>,
    #[serde(skip)]
    pub is_money: bool,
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

/// The words for a premium or a probability that no one would tell from nothing.
pub(super) fn too_small(value: f64, unit: Unit) -> Option<Phrase> {
    let (least, words) = match unit {
        // Either sign is as good as none here.
        Unit::Contribution if value != 0.0 && value.abs() < SMALLEST_SUM => return Some(say::ABOUT_ZERO),
        Unit::Money if value != 0.0 && value.abs() < SMALLEST_SUM * SMALLEST_SUM => return Some(say::ABOUT_ZERO),
        Unit::BasisPoints => (SMALLEST_PREMIUM_BP, say::TINY_PREMIUM),
        Unit::Percent => (SMALLEST_PROBABILITY, say::TINY_PROBABILITY),
        _ => return None,
    };
    (value != 0.0 && value.abs() < least).then_some(if value > 0.0 { words } else { say::ABOUT_ZERO })
}

impl Cell {
    pub fn text(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    pub fn words(message: impl Into<Message>) -> Self {
        Self::text(message.into().words())
    }

    /// As people read it.
    pub fn shown(&self) -> &str {
        self.plain.as_deref().unwrap_or(&self.text)
    }

    /// A dash if there is no such figure.
    pub fn figure(value: impl Into<Option<f64>>, unit: Unit) -> Self {
        match value.into().filter(|value| value.is_finite()) {
            Some(value) if unit == Unit::Date => Self::text(unit.show(value)),
            Some(value) => {
                let plain = too_small(value, unit).map(|phrase| phrase.words().into());
                Self { value: Some(value), plain, is_money: unit == Unit::Money, ..Self::text(unit.show(value)) }
            }
            None => Self::text(NO_FIGURE),
        }
    }
}

impl Table {
    pub fn new(id: impl Into<String>, title: impl Into<Message>, columns: Vec<Message>) -> Self {
        Self::with_columns(id.into(), title.into(), columns)
    }

    fn with_columns(id: String, title: Message, columns: Vec<Message>) -> Self {
        let mut key = Key::default();
        columns.iter().for_each(|column| key.add(column));
        Self {
            id,
            title: title.words(),
            note: String::new(),
            columns: columns.iter().map(Message::words).collect(),
            column_names: columns.iter().map(Message::column_name).collect(),
            rows: Vec::new(),
            key,
            is_wide: false,
            is_folded: false,
            summary_rows: 0,
            lead_column: None,
        }
    }

    pub fn noted(self, note: impl Into<Message>) -> Self {
        Self { note: note.into().words(), ..self }
    }

    /// For a table of one figure, which only its title names.
    pub fn explaining(mut self, figure: &Message) -> Self {
        self.key.add(figure);
        self
    }

    /// A short row is filled out with empty cells.
    pub fn push(&mut self, heading: impl Into<Message>, cells: impl IntoIterator<Item = Cell>) {
        self.push_row(&heading.into(), &mut cells.into_iter());
    }

    fn push_row(&mut self, heading: &Message, others: &mut dyn Iterator<Item = Cell>) {
        self.key.add(heading);
        let mut cells = Vec::with_capacity(self.columns.len());
        cells.push(Cell::text(heading.words()));
        cells.extend(others);
        cells.resize(self.columns.len(), Cell::default());
        self.rows.push(cells);
    }

    /// The values that a chart draws.
    pub fn behind(chart: &Chart) -> Self {
        let x_labels = [&chart.x.label, &chart.x.name];
        let mut headings = vec![x_labels.map(|text| match chart.x.unit {
            Unit::Date => say::DATE.into(),
            _ => say::verbatim(text),
        })];
        let mut columns = Vec::new();
        for line in &chart.lines {
            let labels =
                if line.label.is_empty() { [&chart.y.label, &chart.y.name] } else { [&line.label, &line.name] };
            let parts = [
                (labels.map(say::verbatim), &line.values),
                (labels.map(say::low_edge), &line.lows),
                (labels.map(say::high_edge), &line.highs),
            ];
            for (heading, values) in parts.into_iter().filter(|(_, values)| !values.is_empty()) {
                headings.push(heading);
                columns.push(values);
            }
        }
        let column_names = headings.iter().map(|[_, name]| name.column_name()).collect();
        let headings = headings.into_iter().map(|[heading, _]| heading).collect();
        let mut table = Self { column_names, ..Self::new(&chart.id, say::verbatim(&chart.title), headings) };
        let row = |(index, x): (usize, &f64)| {
            let figures = columns.iter().map(|values| Cell::figure(values.get(index).copied(), chart.y.unit));
            let is_doubtful = chart.doubtful.iter().any(|(first, last)| (first..=last).contains(&x));
            let place = chart.x.names.get(index).map_or_else(|| Cell::figure(*x, chart.x.unit), Cell::text);
            std::iter::once(place).chain(figures.map(|cell| Cell { is_doubtful, ..cell })).collect()
        };
        table.rows = chart.xs.iter().enumerate().map(row).collect();
        table.shorten_money();
        Self { is_folded: true, ..table.noted(say::chart_unit(&chart.y.label)) }
    }

    /// Gives each column's sums the unit that suits its middle one.
    pub(super) fn shorten_money(&mut self) {
        for column in 0..self.columns.len() {
            let sums = self.rows.iter_mut().filter_map(|row| row.get_mut(column)).filter(|cell| cell.is_money);
            let sums: Vec<&mut Cell> = sums.collect();
            let sizes: Vec<f64> =
                sums.iter().filter_map(|cell| cell.value).map(f64::abs).filter(|size| *size > 0.0).collect();
            let Some(unit) = Some(sizes).filter(|all| !all.is_empty()).and_then(|all| Magnitude::of(median(&all)))
            else {
                continue;
            };
            sums.into_iter().for_each(|cell| cell.short = cell.value.map(|value| unit.in_a_column(value)));
        }
    }

    pub(super) fn name_banks(&mut self, names: &BTreeMap<String, String>) {
        let of_banks = [say::BANK.into(), say::FIRM.into()].map(|heading: Message| heading.column_name());
        for column in (0..self.columns.len()).filter(|column| of_banks.contains(&self.column_names[*column])) {
            for cell in self.rows.iter_mut().filter_map(|row| row.get_mut(column)) {
                cell.plain = names.get(&cell.text).cloned();
            }
        }
    }

    /// Marks every figure.
    pub(super) fn doubtful_if(mut self, is_doubtful: bool) -> Self {
        self.rows.iter_mut().flatten().for_each(|cell| cell.is_doubtful |= is_doubtful && cell.value.is_some());
        self
    }

    /// Gives a column's heading a second line. Its name in CSV stays.
    pub fn subhead(&mut self, column: usize, first: impl Into<Value>, second: impl Into<Value>) {
        self.columns[column] = say::on_two_lines(first, second).words();
    }

    /// Whether a column holds figures, and so is set flush right.
    pub fn is_numeric(&self, column: usize) -> bool {
        self.rows.iter().any(|row| row.get(column).is_some_and(|cell| cell.value.is_some()))
    }
}
