//! Where the parts of a chart go.
//!
//! Text widths are estimated, never measured: plotters measures through the DOM, which is slow, needs
//! inline styles, and does not exist in a worker or on the command line.

use std::hash::{DefaultHasher, Hash, Hasher};

use foundation::message::say;
use foundation::text::lines::wrapped;
use serde::{Deserialize, Serialize};

use super::font::{FONT_SIZE, text_width};
use super::scale::Scale;
use super::{Chart, Line, Stroke};

pub(super) const ROW: f64 = 18.0;
pub(super) const MARK_ROW: f64 = 15.0;
/// In pixels: below this, a waterfall's names take two rows.
const NARROW_WATERFALL: f64 = 440.0;
pub(super) const SMALL_PRINT: f64 = 9.5;
pub(super) const SMALL_ROW: f64 = 13.0;

fn small_print_lines(about: &str) -> Vec<String> {
    wrapped(about, 108)
}

/// Where a chart is drawn. Lengths are CSS pixels.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Canvas {
    pub width: f64,
    pub height: f64,
    /// Backend units a pixel.
    pub scale: f64,
    /// The same for the size of text, which backends measure differently.
    #[serde(skip)]
    pub font_scale: f64,
    pub is_dark: bool,
    /// For print without colour, where patterns tell the lines apart.
    #[serde(skip)]
    pub is_grey: bool,
}

/// Where the data ended up, in CSS pixels, for the page to find what a pointer is over.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Frame {
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
}

impl Canvas {
    /// For a picture that is saved, with room for what it is `about`.
    pub fn standalone(about: &str, scale: f64) -> Self {
        let height = 400.0 + SMALL_ROW * small_print_lines(about).len() as f64;
        Self { width: 640.0, height, scale, font_scale: scale, is_dark: false, is_grey: false }
    }

    /// At the width of a journal's column, its labels are in type of about eight points.
    pub fn journal(scale: f64) -> Self {
        Self { width: 374.0, height: 289.0, scale, font_scale: scale, is_dark: false, is_grey: true }
    }

    pub fn backend_size(&self) -> (u32, u32) {
        ((self.width * self.scale).round() as u32, (self.height * self.scale).round() as u32)
    }
}

pub(super) type Point = (f64, f64);

/// What the legend names.
#[derive(Clone, Copy)]
pub(super) enum LegendEntry<'a> {
    /// With its place among the chart's lines.
    Line(usize, &'a Line),
    Baseline,
    Doubtful,
}

impl<'a> LegendEntry<'a> {
    pub fn label(self) -> &'a str {
        match self {
            Self::Line(_, line) => &line.label,
            Self::Baseline => say::THE_BASELINE.words(),
            Self::Doubtful => say::MARKED_DOUBTFUL.words(),
        }
    }
}

/// A chart has two parts. Its _surround_ is the legend, the axes' titles and the vertical axis's labels, which seldom
/// change with its values. Its _body_ is all the rest.
pub struct Layout<'a> {
    pub(super) chart: &'a Chart,
    pub(super) canvas: Canvas,
    pub(super) margin: f64,
    /// Only a picture that stands alone has this, and then also a title and a background.
    pub(super) small_print: Option<Vec<(String, Point)>>,
    pub(super) legend: Vec<(LegendEntry<'a>, Point)>,
    pub(super) caption: (String, Point),
    pub(super) plot: Plot,
}

impl<'a> Layout<'a> {
    /// With `about`, the picture stands alone.
    pub fn new(chart: &'a Chart, canvas: Canvas, about: Option<&str>) -> Self {
        let (margin, top) = if about.is_some() { (14.0, 40.0) } else { (0.0, 2.0) };
        let lines = about.map(small_print_lines);
        let foot = canvas.height - margin - SMALL_ROW * lines.as_ref().map_or(0, Vec::len) as f64;
        let place = |(row, line)| (line, (margin, foot + SMALL_ROW * (row + 1) as f64));
        let small_print = lines.map(|lines| lines.into_iter().enumerate().map(place).collect());
        let (legend, top) = legend(chart, (margin, canvas.width - margin), top);

        // A waterfall means nothing unless every bar is named.
        let is_waterfall = chart.lines.iter().any(|line| line.stroke == Stroke::Waterfall);
        let stagger = if is_waterfall && canvas.width < NARROW_WATERFALL { FONT_SIZE + 2.0 } else { 0.0 };
        let bottom = foot - stagger - if chart.x.label.is_empty() { 22.0 } else { 40.0 };
        let y = Scale::vertical(chart, ((bottom - top) / 42.0).max(2.0) as usize);
        let caption = if y.is_log { say::log_scale(&chart.y.label).words() } else { chart.y.label.clone() };
        let left = margin + 8.0 + y.ticks.iter().map(|(_, label)| text_width(label)).fold(0.0, f64::max).ceil();
        let frame =
            Frame { left, right: canvas.width - margin - 14.0, top: top + ROW + 10.0 + headroom(chart), bottom };
        let room = (frame.right - left) * if stagger > 0.0 { 2.0 } else { 1.0 };
        let plot = Plot { x: Scale::horizontal(chart, room), y, frame, stagger };
        Self { chart, canvas, margin, small_print, legend, caption: (caption, (margin, top + ROW / 2.0)), plot }
    }
}

/// For the page, which can keep a surround on its canvas and draw only a new body.
impl Layout<'_> {
    pub fn frame(&self) -> Frame {
        self.plot.frame
    }

    /// The values at the frame's left and right edges.
    pub fn domain(&self) -> (f64, f64) {
        self.plot.x.ends()
    }

    /// Two charts on one canvas that have the same digest have the same surround.
    pub fn surround_digest(&self) -> u32 {
        let (mut hasher, Frame { left, right, top, bottom }) = (DefaultHasher::new(), self.plot.frame);
        (&self.caption.0, &self.chart.x.label, self.canvas.is_dark).hash(&mut hasher);
        [left, right, top, bottom, self.caption.1.1].map(f64::to_bits).hash(&mut hasher);
        for (entry, _) in &self.legend {
            entry.label().hash(&mut hasher);
            if let LegendEntry::Line(_, line) = entry {
                (line.tone.0, line.stroke as u8).hash(&mut hasher);
            }
        }
        for (y, label) in self.plot.levels() {
            (y.to_bits(), label).hash(&mut hasher);
        }
        hasher.finish() as u32
    }

    /// Boxes that hold the whole body and none of the surround. The first label of the horizontal axis may lie in the
    /// second, under the labels of the vertical one.
    pub fn body(&self) -> [Frame; 2] {
        let (Frame { left, bottom, .. }, top) = (self.plot.frame, self.caption.1.1 + ROW / 2.0 + 2.0);
        [
            Frame { left: left - 5.0, right: self.canvas.width, top, bottom: bottom + 23.0 + self.plot.stagger },
            Frame { left: 0.0, right: left, top: bottom + 8.0, bottom: bottom + 23.0 },
        ]
    }
}

/// The middle of each entry's left edge, and the height at which the legend ends.
fn legend(chart: &Chart, (start, end): (f64, f64), mut top: f64) -> (Vec<(LegendEntry<'_>, Point)>, f64) {
    let named =
        chart.lines.iter().enumerate().filter(|(_, line)| !line.label.is_empty() && line.stroke != Stroke::Faint);
    let all = (named.map(|(place, line)| LegendEntry::Line(place, line)))
        .chain(chart.baseline.is_some().then_some(LegendEntry::Baseline))
        .chain((!chart.doubtful.is_empty()).then_some(LegendEntry::Doubtful));

    let (mut entries, mut left) = (Vec::new(), start);
    for entry in all {
        let width = 22.0 + text_width(entry.label());
        if left > start && left + width > end {
            (left, top) = (start, top + ROW);
        }
        entries.push((entry, (left, top + ROW / 2.0)));
        left += width + 10.0;
    }
    (entries, if left > start { top + ROW + 2.0 } else { top })
}

/// A hairline is sharp only in the middle of a pixel.
pub(super) fn crisp(position: f64) -> f64 {
    position.floor() + 0.5
}

/// The labels of several marks stand above the plot, where no line crosses them.
pub(super) fn headroom(chart: &Chart) -> f64 {
    if chart.marks.len() > 1 { MARK_ROW * chart.marks.len() as f64 + 4.0 } else { 0.0 }
}

pub(super) struct Plot {
    pub x: Scale,
    pub y: Scale,
    pub frame: Frame,
    /// How much lower every second label of the horizontal axis stands.
    pub stagger: f64,
}

impl Plot {
    pub fn across(&self, x: f64) -> f64 {
        self.frame.left + (self.frame.right - self.frame.left) * self.x.position(x)
    }

    pub fn down(&self, y: f64) -> f64 {
        self.frame.bottom + (self.frame.top - self.frame.bottom) * self.y.position(y)
    }

    /// The height of each gridline, and its label.
    pub fn levels(&self) -> impl Iterator<Item = (f64, &str)> {
        self.y.ticks.iter().map(|(value, label)| (crisp(self.down(*value)), label.as_str()))
    }

    pub fn points(&self, xs: &[f64], values: &[f64]) -> Vec<Point> {
        xs.iter().zip(values).map(|(x, y)| (self.across(*x), self.down(*y))).collect()
    }

    /// The unbroken stretches of a line, cut off where they pass under the axis.
    pub fn stretches(&self, points: &[Point]) -> Vec<Vec<Point>> {
        let floor = self.frame.bottom + 0.01;
        let mut stretches = vec![Vec::new()];
        for (index, &(x, y)) in points.iter().enumerate() {
            let (last_x, last_y) = points[index.saturating_sub(1)];
            let crosses = (y - floor) * (last_y - floor) < 0.0;
            let crossing = crosses.then(|| (last_x + (x - last_x) * (floor - last_y) / (y - last_y), floor));
            let current = stretches.len() - 1;
            stretches[current].extend(crossing.into_iter().chain((y <= floor).then_some((x, y))));
            if (y > floor || y.is_nan()) && !stretches[current].is_empty() {
                stretches.push(Vec::new());
            }
        }
        stretches
    }
}
