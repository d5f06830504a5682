//! Charts: what one shows, and how plotters draws it on any backend.

mod draw;
mod font;
mod layout;
mod palette;
mod pen;
mod scale;

use foundation::message::{Message, say};
use foundation::text::format::Unit;
use foundation::text::format::printable;
pub use layout::{Canvas, Frame, Layout};
pub use palette::Tone;
use plotters::prelude::{IntoDrawingArea, SVGBackend};
use serde::{Deserialize, Serialize};

/// The SVG backend takes a font's size to include its leading, and shrinks it by this much.
const SVG_LEADING: f64 = 1.24;
/// plotters rounds to whole units, so it draws large and the root element scales it down.
const SVG_SCALE: f64 = 8.0;
/// The width of one column of a journal that has two.
const COLUMN_MM: f64 = 88.0;

#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Chart {
    /// Also the name of the file that it downloads as.
    pub id: String,
    pub title: String,
    pub note: String,
    pub x: Axis,
    pub y: Axis,
    /// Shared by every line, in rising order.
    pub xs: Vec<f64>,
    pub lines: Vec<Line>,
    pub marks: Vec<Mark>,
    /// The first and last x of each stretch whose figures are Doubtful.
    pub doubtful: Vec<(f64, f64)>,
    /// The same chart of a pinned baseline, which is drawn faintly on these axes.
    pub baseline: Option<Box<Chart>>,
    /// In a choice of tables, the one that it goes with.
    pub table: Option<String>,
}

#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Axis {
    pub label: String,
    /// Its column in CSV.
    pub name: String,
    pub unit: Unit,
    /// For the horizontal axis. The vertical one chooses its scale by its values.
    pub is_log: bool,
    /// For a horizontal axis of named things, which stand at 0, 1, 2 and so on. Otherwise it is empty.
    pub names: Vec<String>,
}

#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Line {
    pub label: String,
    /// Its column in CSV.
    pub name: String,
    pub tone: Tone,
    pub stroke: Stroke,
    /// NaN leaves a gap.
    pub values: Vec<f64>,
    /// The edges of a shaded band; both empty if there is none.
    pub lows: Vec<f64>,
    pub highs: Vec<f64>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Stroke {
    Solid,
    Dashed,
    Dots,
    /// Filled down to zero.
    Area,
    /// One of a crowd, which the legend does not name.
    Faint,
    /// Bars. The first and the last value are totals, and those between are the steps from one to the other.
    Waterfall,
}

/// A labelled vertical rule.
#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Mark {
    pub x: f64,
    pub label: String,
}

impl Axis {
    pub fn dates() -> Self {
        Self { label: String::new(), name: String::new(), unit: Unit::Date, is_log: false, names: Vec::new() }
    }

    pub fn unlabelled(unit: Unit) -> Self {
        Self { unit, ..Self::dates() }
    }

    pub fn new(label: impl Into<Message>, unit: Unit) -> Self {
        let label = label.into();
        Self { label: label.words(), name: label.column_name(), unit, is_log: false, names: Vec::new() }
    }

    /// With the places of the `names` on it.
    pub fn of_names(label: impl Into<Message>, names: Vec<String>) -> (Self, Vec<f64>) {
        let places = (0..names.len()).map(|place| place as f64).collect();
        (Self { names, ..Self::new(label, Unit::Count) }, places)
    }
}

impl Line {
    pub fn new(
        label: impl Into<Message>,
        tone: Tone,
        values: impl IntoIterator<Item = impl Into<Option<f64>>>,
    ) -> Self {
        let values = values.into_iter().map(|value| value.into().unwrap_or(f64::NAN)).collect();
        let label = label.into();
        Self {
            label: label.words(),
            name: label.column_name(),
            tone,
            stroke: Stroke::Solid,
            values,
            lows: Vec::new(),
            highs: Vec::new(),
        }
    }

    pub fn drawn(self, stroke: Stroke) -> Self {
        Self { stroke, ..self }
    }

    /// Where each bar of a waterfall starts and ends.
    fn bars(&self) -> Vec<(f64, f64)> {
        let mut reached = 0.0;
        let bar = |(place, value): (usize, &f64)| {
            let start = if place + 1 == self.values.len() { 0.0 } else { reached };
            reached = start + value;
            (start, reached)
        };
        self.values.iter().enumerate().map(bar).collect()
    }
}

impl Chart {
    pub fn new(
        id: impl Into<String>,
        title: impl Into<Message>,
        x: Axis,
        y: Axis,
        xs: Vec<f64>,
        lines: Vec<Line>,
    ) -> Self {
        let (id, title, note) = (id.into(), title.into().words(), String::new());
        Self { id, title, note, x, y, xs, lines, marks: Vec::new(), doubtful: Vec::new(), baseline: None, table: None }
    }

    /// Itself, and its baseline if it has one.
    fn layers(&self) -> impl Iterator<Item = &Self> + Clone {
        std::iter::once(self).chain(self.baseline.as_deref())
    }

    pub fn noted(self, note: impl Into<Message>) -> Self {
        Self { note: note.into().words(), ..self }
    }

    pub fn marked(mut self, x: f64, label: impl Into<Message>) -> Self {
        self.marks.push(Mark { x, label: label.into().words() });
        self
    }

    /// What a saved picture has beneath it.
    pub fn small_print(&self, about: &str) -> String {
        format!("{}\n{about}", self.note).trim().into()
    }

    /// A standalone picture on white, with its title above and what it is `about` below.
    pub fn to_svg(&self, about: &str) -> String {
        let about = &self.small_print(about);
        self.svg(Canvas::standalone(about, SVG_SCALE), Some(about))
    }

    /// As a journal wants it: one column wide, in greys, and with no title. [`caption`](Self::caption) has the words.
    pub fn to_journal_svg(&self) -> String {
        self.svg(Canvas::journal(SVG_SCALE), None)
    }

    pub fn caption(&self, about: &str) -> String {
        printable(&say::caption(&self.title, self.small_print(about)).words()) + "\n"
    }

    fn svg(&self, canvas: Canvas, about: Option<&str>) -> String {
        let canvas = Canvas { font_scale: SVG_SCALE * SVG_LEADING, ..canvas };
        let mut svg = String::new();
        let (width, height) = canvas.backend_size();
        // Drawing into a string cannot fail.
        let _ = Layout::new(self, canvas, about)
            .draw(&SVGBackend::with_string(&mut svg, (width, height)).into_drawing_area());

        let size =
            |width: f64, height: f64, unit: &str| format!("<svg width=\"{width}{unit}\" height=\"{height}{unit}\"");
        let shown = match canvas.is_grey {
            true => size(COLUMN_MM, (COLUMN_MM * canvas.height / canvas.width).round(), "mm"),
            false => size(canvas.width, canvas.height, ""),
        };
        svg.replacen(&size(width.into(), height.into(), ""), &shown, 1)
    }
}
