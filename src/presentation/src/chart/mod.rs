//! Charts: what one shows, and how plotters draws it on any backend.

mod draw;
mod layout;
mod palette;
mod scale;

use foundation::message::Message;
use foundation::text::format::Unit;
pub use layout::{Canvas, Frame, Layout};
pub use palette::Tone;
use plotters::prelude::{IntoDrawingArea, SVGBackend};
use serde::{Deserialize, Serialize};

/// The SVG backend takes a font's size to include its leading, and shrinks it by this much.
const SVG_LEADING: f64 = 1.24;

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
        Self { label: String::new(), name: String::new(), unit: Unit::Date, is_log: false }
    }

    pub fn unlabelled(unit: Unit) -> Self {
        Self { unit, ..Self::dates() }
    }

    pub fn new(label: impl Into<Message>, unit: Unit) -> Self {
        let label = label.into();
        Self { label: label.words(), name: label.column_name(), unit, is_log: false }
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
        Self { id: id.into(), title: title.into().words(), note: String::new(), x, y, xs, lines, marks: Vec::new() }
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
        // plotters rounds to whole units, so it draws large and the root element scales it down.
        let canvas = Canvas { font_scale: 8.0 * SVG_LEADING, ..Canvas::standalone(about, 8.0) };
        let mut svg = String::new();
        let (width, height) = canvas.backend_size();
        // Drawing into a string cannot fail.
        let _ = Layout::new(self, canvas, Some(about))
            .draw(&SVGBackend::with_string(&mut svg, (width, height)).into_drawing_area());
        let size = |width: f64, height: f64| format!("<svg width=\"{width}\" height=\"{height}\"");
        svg.replacen(&size(width.into(), height.into()), &size(canvas.width, canvas.height), 1)
    }
}
