//! Lays a chart out and draws it.
//!
//! Text widths are estimated, never measured: plotters measures through the DOM, which is slow, needs
//! inline styles, and does not exist in a worker or on the command line.

use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use serde::{Deserialize, Serialize};

use super::palette::Ink;
use super::scale::Scale;
use super::{Chart, Line, Stroke};
use crate::message::say;
use crate::text::lines::wrapped;

const FONT: &str = "system-ui, -apple-system, Segoe UI, Helvetica, Arial, sans-serif";
const FONT_SIZE: f64 = 12.0;
const ROW: f64 = 18.0;
const MARK_ROW: f64 = 15.0;
const SMALL_PRINT: f64 = 9.5;
const SMALL_ROW: f64 = 13.0;

fn small_print_lines(about: &str) -> Vec<String> {
    wrapped(about, 108)
}

/// Where a chart is drawn. Lengths are CSS pixels.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Canvas {
    pub width: f64,
    pub height: f64,
    /// Backend units a pixel.
    pub scale: f64,
    /// The same for the size of text, which backends measure differently.
    #[serde(skip)]
    pub font_scale: f64,
    pub is_dark: bool,
}

/// Where the data ended up, in CSS pixels, for the page to find what a pointer is over.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Frame {
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
}

impl Canvas {
    /// For a picture that is saved, with room for what it is `about`.
    pub fn standalone(about: &str, scale: f64) -> Self {
        let height = 400.0 + SMALL_ROW * small_print_lines(about).len() as f64;
        Self { width: 640.0, height, scale, font_scale: scale, is_dark: false }
    }

    pub fn backend_size(&self) -> (u32, u32) {
        ((self.width * self.scale).round() as u32, (self.height * self.scale).round() as u32)
    }
}

type Point = (f64, f64);
type Drawn<B, T = ()> = Result<T, DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;

/// With `about`, the picture stands alone: it has its own title, background and small print.
pub(crate) fn draw<B: DrawingBackend>(
    area: &DrawingArea<B, Shift>,
    chart: &Chart,
    canvas: &Canvas,
    about: Option<&str>,
) -> Drawn<B, Frame> {
    let pen = Pen { area, canvas, ink: Ink::new(canvas.is_dark) };
    let (margin, mut top) = if about.is_some() { (14.0, 40.0) } else { (0.0, 2.0) };
    let mut foot = canvas.height - margin;
    if let Some(about) = about {
        area.fill(&WHITE)?;
        pen.text(&chart.title, (margin, 20.0), 15.0, pen.ink.text, HPos::Left)?;
        let lines = small_print_lines(about);
        foot -= SMALL_ROW * lines.len() as f64;
        for (row, line) in lines.iter().enumerate() {
            pen.text(line, (margin, foot + SMALL_ROW * (row + 1) as f64), SMALL_PRINT, pen.ink.faint, HPos::Left)?;
        }
    }
    top = pen.legend(&chart.lines, margin, top)?;

    let bottom = foot - if chart.x.label.is_empty() { 22.0 } else { 40.0 };
    let y_scale = Scale::vertical(chart, ((bottom - top) / 42.0).max(2.0) as usize);
    let caption = if y_scale.is_log { say::log_scale(&chart.y.label).words() } else { chart.y.label.clone() };
    pen.text(&caption, (margin, top + ROW / 2.0), FONT_SIZE, pen.ink.faint, HPos::Left)?;
    let left = margin + 8.0 + y_scale.ticks.iter().map(|(_, label)| text_width(label)).fold(0.0, f64::max).ceil();
    let frame = Frame { left, right: canvas.width - margin - 14.0, top: top + ROW + 10.0 + headroom(chart), bottom };
    let plot = Plot { x: Scale::horizontal(chart, ((frame.right - left) / 62.0).max(2.0) as usize), y: y_scale, frame };

    pen.axes(&plot, &chart.x.label)?;
    // The first line is the one that matters most, so it goes on top.
    for line in chart.lines.iter().rev() {
        pen.shading(&plot, &chart.xs, line)?;
    }
    pen.marks(&plot, chart)?;
    for line in chart.lines.iter().rev() {
        pen.line(&plot, &chart.xs, line)?;
    }
    area.present()?;
    Ok(frame)
}

/// The labels of several marks stand above the plot, where no line crosses them.
fn headroom(chart: &Chart) -> f64 {
    if chart.marks.len() > 1 { MARK_ROW * chart.marks.len() as f64 + 4.0 } else { 0.0 }
}

fn text_width(text: &str) -> f64 {
    let ems = |c: char| match c {
        '%' | '\u{2e80}'.. => 1.0,
        '0'..='9' => 0.64,
        _ if c.is_uppercase() => 0.85,
        _ => 0.6,
    };
    text.chars().map(ems).sum::<f64>() * FONT_SIZE
}

struct Plot {
    x: Scale,
    y: Scale,
    frame: Frame,
}

impl Plot {
    fn across(&self, x: f64) -> f64 {
        self.frame.left + (self.frame.right - self.frame.left) * self.x.position(x)
    }

    fn down(&self, y: f64) -> f64 {
        self.frame.bottom + (self.frame.top - self.frame.bottom) * self.y.position(y)
    }

    fn points(&self, xs: &[f64], values: &[f64]) -> Vec<Point> {
        xs.iter().zip(values).map(|(x, y)| (self.across(*x), self.down(*y))).collect()
    }

    /// The unbroken stretches of a line, cut off where they pass under the axis.
    fn stretches(&self, points: &[Point]) -> Vec<Vec<Point>> {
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

struct Pen<'a, B: DrawingBackend> {
    area: &'a DrawingArea<B, Shift>,
    canvas: &'a Canvas,
    ink: Ink,
}

impl<B: DrawingBackend> Pen<'_, B> {
    fn units(&self, length: f64) -> i32 {
        (length * self.canvas.scale).round() as i32
    }

    fn at(&self, (x, y): Point) -> (i32, i32) {
        (self.units(x), self.units(y))
    }

    fn text(&self, text: &str, point: Point, size: f64, colour: RGBColor, anchor: HPos) -> Drawn<B> {
        let style =
            (FONT, size * self.canvas.font_scale).into_font().color(&colour).pos(Pos::new(anchor, VPos::Center));
        self.area.draw(&Text::new(text.replace(char::is_control, " "), self.at(point), style))
    }

    fn path(&self, points: &[Point], colour: RGBColor, width: f64, is_dashed: bool) -> Drawn<B> {
        let points: Vec<_> = points.iter().map(|point| self.at(*point)).collect();
        let style = colour.stroke_width(self.units(width).max(1) as u32);
        if is_dashed {
            self.area.draw(&DashedPathElement::new(points, self.units(5.0), self.units(4.0), style))
        } else {
            self.area.draw(&PathElement::new(points, style))
        }
    }

    fn dot(&self, point: Point, radius: f64, colour: RGBAColor) -> Drawn<B> {
        self.area.draw(&Circle::new(self.at(point), self.units(radius), colour.filled()))
    }

    fn fill(&self, outline: impl Iterator<Item = Point>, colour: RGBAColor) -> Drawn<B> {
        self.area.draw(&Polygon::new(outline.map(|point| self.at(point)).collect::<Vec<_>>(), colour.filled()))
    }

    /// Returns the height at which the legend ends.
    fn legend(&self, lines: &[Line], margin: f64, mut top: f64) -> Drawn<B, f64> {
        let mut left = margin;
        for line in lines.iter().filter(|line| !line.label.is_empty()) {
            let width = 22.0 + text_width(&line.label);
            if left > margin && left + width > self.canvas.width - margin {
                (left, top) = (margin, top + ROW);
            }
            let (colour, y) = (line.tone.colour(self.canvas.is_dark), top + ROW / 2.0);
            match line.stroke {
                Stroke::Dots => self.dot((left + 8.0, y), 3.0, colour.into())?,
                Stroke::Area => {
                    let corners = [(left, y - 5.0), (left + 16.0, y - 5.0), (left + 16.0, y + 5.0), (left, y + 5.0)];
                    self.fill(corners.into_iter(), colour.mix(0.35))?;
                }
                stroke => self.path(&[(left, y), (left + 16.0, y)], colour, 2.0, stroke == Stroke::Dashed)?,
            }
            self.text(&line.label, (left + 21.0, y), FONT_SIZE, self.ink.text, HPos::Left)?;
            left += width + 10.0;
        }
        Ok(if left > margin { top + ROW + 2.0 } else { top })
    }

    fn axes(&self, plot: &Plot, x_label: &str) -> Drawn<B> {
        let Frame { left, right, bottom, .. } = plot.frame;
        // A hairline is sharp only in the middle of a pixel.
        let crisp = |position: f64| position.floor() + 0.5;
        for (value, label) in &plot.y.ticks {
            let y = crisp(plot.down(*value));
            self.path(&[(left, y), (right, y)], self.ink.grid, 1.0, false)?;
            self.text(label, (left - 6.0, y), FONT_SIZE, self.ink.faint, HPos::Right)?;
        }
        self.path(&[(left, crisp(bottom)), (right, crisp(bottom))], self.ink.faint, 1.0, false)?;
        for (value, label) in &plot.x.ticks {
            let x = crisp(plot.across(*value));
            self.path(&[(x, bottom), (x, bottom + 4.0)], self.ink.faint, 1.0, false)?;
            self.text(
                label,
                (x.min(self.canvas.width - text_width(label) / 2.0), bottom + 14.0),
                FONT_SIZE,
                self.ink.faint,
                HPos::Center,
            )?;
        }
        self.text(x_label, ((left + right) / 2.0, bottom + 32.0), FONT_SIZE, self.ink.faint, HPos::Center)
    }

    fn marks(&self, plot: &Plot, chart: &Chart) -> Drawn<B> {
        let Frame { left, right, top, bottom } = plot.frame;
        for (row, mark) in chart.marks.iter().enumerate() {
            let x = plot.across(mark.x);
            if !(left..=right).contains(&x) {
                continue;
            }
            let top = top - headroom(chart) + MARK_ROW * row as f64;
            self.path(&[(x.floor() + 0.5, top), (x.floor() + 0.5, bottom)], self.ink.faint, 1.0, true)?;
            let (offset, anchor) =
                if x + text_width(&mark.label) + 6.0 > right { (-5.0, HPos::Right) } else { (5.0, HPos::Left) };
            self.text(&mark.label, (x + offset, top + 9.0), FONT_SIZE, self.ink.faint, anchor)?;
            let Some(index) = chart.xs.iter().position(|x| *x == mark.x) else { continue };
            for line in chart.lines.iter().rev().filter(|line| line.stroke == Stroke::Solid) {
                if let Some(y) = line.values.get(index).map(|value| plot.down(*value)).filter(|y| *y <= bottom + 0.01) {
                    self.dot((x, y), 3.5, line.tone.colour(self.canvas.is_dark).into())?;
                }
            }
        }
        Ok(())
    }

    /// A line's band, or the area under it.
    fn shading(&self, plot: &Plot, xs: &[f64], line: &Line) -> Drawn<B> {
        let zeros = vec![0.0; xs.len()];
        let (lows, highs, opacity) =
            if line.stroke == Stroke::Area { (&zeros, &line.values, 0.3) } else { (&line.lows, &line.highs, 0.14) };
        let edges: Vec<(Point, Point)> = plot.points(xs, lows).into_iter().zip(plot.points(xs, highs)).collect();
        for stretch in edges.split(|(low, high)| (low.1 + high.1).is_nan()).filter(|stretch| stretch.len() > 1) {
            let outline = stretch.iter().map(|edge| edge.1).chain(stretch.iter().rev().map(|edge| edge.0));
            let outline = outline.map(|(x, y)| (x, y.max(plot.frame.top).min(plot.frame.bottom)));
            self.fill(outline, line.tone.colour(self.canvas.is_dark).mix(opacity))?;
        }
        Ok(())
    }

    fn line(&self, plot: &Plot, xs: &[f64], line: &Line) -> Drawn<B> {
        let (colour, points) = (line.tone.colour(self.canvas.is_dark), plot.points(xs, &line.values));
        match line.stroke {
            Stroke::Dots => {
                let mut shown = points.iter().filter(|point| point.1 <= plot.frame.bottom + 0.01);
                shown.try_for_each(|point| self.dot(*point, 2.5, colour.mix(0.7)))
            }
            stroke => plot.stretches(&points).iter().try_for_each(|stretch| match stretch.as_slice() {
                [] => Ok(()),
                [alone] => self.dot(*alone, 2.0, colour.into()),
                _ => self.path(
                    stretch,
                    colour,
                    if stroke == Stroke::Solid { 1.75 } else { 1.25 },
                    stroke == Stroke::Dashed,
                ),
            }),
        }
    }
}
