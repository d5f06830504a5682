//! Estimates as journals print them: with stars, and with an error or a t-statistic in brackets beneath.

use foundation::message::{Message, Term, say};
use foundation::text::format::Unit;

use crate::{Cell, Table};

/// The normal's two-sided points at 10%, 5% and 1%.
const SIGNIFICANT: [f64; 3] = [1.644_853_627, 1.959_963_985, 2.575_829_304];

#[derive(Clone, Copy)]
pub(super) struct Estimate {
    pub value: Option<f64>,
    pub error: Option<f64>,
    pub unit: Unit,
    /// Whether zero is a value that it could be tested against.
    pub has_stars: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Beneath {
    Error,
    TStatistic,
}

impl Estimate {
    pub fn parameter(value: Option<f64>, error: Option<f64>, unit: Unit) -> Self {
        Self { value, error, unit, has_stars: true }
    }

    pub fn level(value: Option<f64>, error: Option<f64>, unit: Unit) -> Self {
        Self { value, error, unit, has_stars: false }
    }

    fn t_statistic(&self) -> Option<f64> {
        Some(self.value? / self.error?).filter(|_| self.has_stars)
    }

    fn cell(&self) -> Cell {
        let stars = SIGNIFICANT.iter().filter(|point| self.t_statistic().is_some_and(|t| t.abs() > **point)).count();
        decorated(Cell::figure(self.value, self.unit), |text| format!("{text}{}", "*".repeat(stars)))
    }

    fn cell_beneath(&self, beneath: Beneath) -> Cell {
        let cell = match beneath {
            Beneath::Error => Cell::figure(self.error, self.unit),
            Beneath::TStatistic => Cell::figure(self.t_statistic(), Unit::Decimal),
        };
        if cell.value.is_some() { decorated(cell, |text| format!("({text})")) } else { Cell::default() }
    }
}

/// The page shows its text just as it is.
fn decorated(cell: Cell, decorate: impl Fn(&str) -> String) -> Cell {
    Cell { text: decorate(&cell.text), value: cell.value, ..Cell::default() }
}

impl Beneath {
    pub const BOTH: [Self; 2] = [Self::Error, Self::TStatistic];

    fn label(self) -> Term {
        if self == Self::Error { say::STD_ERROR } else { say::T_STATISTIC }
    }

    pub fn table(self, id: &str, title: Message, columns: Vec<Message>) -> Table {
        let (suffix, title, note) = match self {
            Self::Error => ("", title, say::ERRORS_BENEATH),
            Self::TStatistic => ("-t", say::with_t_statistics(title), say::T_STATISTICS_BENEATH),
        };
        let note = Message::sentences([note.into(), say::STARS_NOTE.into(), say::ERRORS_NOTE.into()]);
        Table { is_wide: true, is_folded: true, ..Table::new(format!("{id}{suffix}"), title, columns).noted(note) }
    }
}

/// An asterisk would be taken for a star.
pub(super) fn daggered(label: Message, is_doubtful: bool) -> Message {
    if is_doubtful { say::with_dagger(label) } else { label }
}

impl Table {
    /// One row, and a second if any of them has a figure to go beneath it.
    pub(super) fn push_estimates(&mut self, headings: &[Message], estimates: &[Estimate], beneath: Beneath) {
        let others = headings[1..].iter().cloned().map(Cell::words);
        self.push(headings[0].clone(), others.chain(estimates.iter().map(Estimate::cell)));

        let mut cells = vec![Cell::default(); headings.len()];
        cells[0].remark = Some(beneath.label().heading.words().into());
        cells.extend(estimates.iter().map(|estimate| estimate.cell_beneath(beneath)));
        if cells.iter().any(|cell| cell.value.is_some()) {
            self.rows.push(cells);
        }
    }

    /// Explains the dagger, if it has one.
    pub(super) fn with_dagger_note(mut self) -> Self {
        let texts = self.columns.iter().chain(self.rows.iter().flatten().map(|cell| &cell.text));
        if texts.into_iter().any(|text| text.ends_with('†')) {
            self.note = Message::sentences([say::verbatim(&self.note), say::DAGGER_NOTE.into()]).words();
        }
        self
    }
}
