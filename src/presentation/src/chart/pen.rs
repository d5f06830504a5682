//! Text, lines and shapes on any backend, in CSS pixels.

use foundation::text::format::printable;
use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::layout::{Canvas, Point};
use super::palette::Ink;

const FONT: &str = "system-ui, -apple-system, Segoe UI, Helvetica, Arial, sans-serif";

pub(super) type Drawn<B> = Result<(), DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;

/// The length of a dash, and of the gap after it.
pub(super) type Dashes = Option<(f64, f64)>;
pub(super) const DASHED: Dashes = Some((5.0, 4.0));

pub(super) struct Pen<'a, B: DrawingBackend> {
    pub area: &'a DrawingArea<B, Shift>,
    pub canvas: &'a Canvas,
    pub ink: Ink,
}

impl<B: DrawingBackend> Pen<'_, B> {
    fn units(&self, length: f64) -> i32 {
        (length * self.canvas.scale).round() as i32
    }

    fn at(&self, (x, y): Point) -> (i32, i32) {
        (self.units(x), self.units(y))
    }

    pub fn text(&self, text: &str, point: Point, size: f64, colour: RGBColor, anchor: HPos) -> Drawn<B> {
        let style =
            (FONT, size * self.canvas.font_scale).into_font().color(&colour).pos(Pos::new(anchor, VPos::Center));
        self.area.draw(&Text::new(printable(text), self.at(point), style))
    }

    pub fn path(&self, points: &[Point], colour: RGBColor, width: f64, dashes: Dashes) -> Drawn<B> {
        let points: Vec<_> = points.iter().map(|point| self.at(*point)).collect();
        let style = colour.stroke_width(self.units(width).max(1) as u32);
        match dashes {
            Some((dash, gap)) => {
                self.area.draw(&DashedPathElement::new(points, self.units(dash), self.units(gap), style))
            }
            None => self.area.draw(&PathElement::new(points, style)),
        }
    }

    pub fn dot(&self, point: Point, radius: f64, colour: RGBAColor) -> Drawn<B> {
        self.area.draw(&Circle::new(self.at(point), self.units(radius), colour.filled()))
    }

    pub fn fill(&self, outline: &[Point], colour: RGBAColor) -> Drawn<B> {
        self.area.draw(&Polygon::new(outline.iter().map(|point| self.at(*point)).collect::<Vec<_>>(), colour.filled()))
    }

    /// Between two opposite corners.
    pub fn block(&self, (left, top): Point, (right, bottom): Point, colour: RGBAColor) -> Drawn<B> {
        self.fill(&[(left, top), (right, top), (right, bottom), (left, bottom)], colour)
    }
}
