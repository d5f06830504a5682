//! Draws a chart that has been laid out.

use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::layout::{
    Canvas, FONT_SIZE, Frame, Layout, MARK_ROW, Plot, Point, SMALL_PRINT, crisp, headroom, text_width,
};
use super::palette::Ink;
use super::{Chart, Line, Stroke};

const FONT: &str = "system-ui, -apple-system, Segoe UI, Helvetica, Arial, sans-serif";

type Drawn<B> = Result<(), DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;

impl Layout<'_> {
    pub fn draw<B: DrawingBackend>(&self, area: &DrawingArea<B, Shift>) -> Drawn<B> {
        self.pen(area).surround(self)?;
        self.draw_body(area)
    }

    pub fn draw_body<B: DrawingBackend>(&self, area: &DrawingArea<B, Shift>) -> Drawn<B> {
        let (pen, Self { chart, plot, .. }) = (self.pen(area), self);
        pen.axes(plot)?;
        // The first line is the one that matters most, so it goes on top.
        for line in chart.lines.iter().rev() {
            pen.shading(plot, &chart.xs, line)?;
        }
        pen.marks(plot, chart)?;
        for line in chart.lines.iter().rev() {
            pen.line(plot, &chart.xs, line)?;
        }
        area.present()
    }

    fn pen<'a, B: DrawingBackend>(&'a self, area: &'a DrawingArea<B, Shift>) -> Pen<'a, B> {
        Pen { area, canvas: &self.canvas, ink: Ink::new(self.canvas.is_dark) }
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

    fn surround(&self, Layout { chart, margin, small_print, legend, caption, plot, .. }: &Layout) -> Drawn<B> {
        if let Some(lines) = small_print {
            self.area.fill(&WHITE)?;
            self.text(&chart.title, (*margin, 20.0), 15.0, self.ink.text, HPos::Left)?;
            for (line, point) in lines {
                self.text(line, *point, SMALL_PRINT, self.ink.faint, HPos::Left)?;
            }
        }
        legend.iter().try_for_each(|(line, point)| self.legend_entry(line, *point))?;
        self.text(&caption.0, caption.1, FONT_SIZE, self.ink.faint, HPos::Left)?;
        let Frame { left, right, bottom, .. } = plot.frame;
        for (y, label) in plot.levels() {
            self.text(label, (left - 6.0, y), FONT_SIZE, self.ink.faint, HPos::Right)?;
        }
        self.text(&chart.x.label, ((left + right) / 2.0, bottom + 32.0), FONT_SIZE, self.ink.faint, HPos::Center)
    }

    fn legend_entry(&self, line: &Line, (left, y): Point) -> Drawn<B> {
        let colour = line.tone.colour(self.canvas.is_dark);
        match line.stroke {
            Stroke::Dots => self.dot((left + 8.0, y), 3.0, colour.into())?,
            Stroke::Area => {
                let corners = [(left, y - 5.0), (left + 16.0, y - 5.0), (left + 16.0, y + 5.0), (left, y + 5.0)];
                self.fill(corners.into_iter(), colour.mix(0.35))?;
            }
            stroke => self.path(&[(left, y), (left + 16.0, y)], colour, 2.0, stroke == Stroke::Dashed)?,
        }
        self.text(&line.label, (left + 21.0, y), FONT_SIZE, self.ink.text, HPos::Left)
    }

    /// Lines of one style go together, since the page's canvas strokes those at once.
    fn axes(&self, plot: &Plot) -> Drawn<B> {
        let Frame { left, right, bottom, .. } = plot.frame;
        plot.levels().try_for_each(|(y, _)| self.path(&[(left, y), (right, y)], self.ink.grid, 1.0, false))?;
        self.path(&[(left, crisp(bottom)), (right, crisp(bottom))], self.ink.faint, 1.0, false)?;
        let ticks = || plot.x.ticks.iter().map(|(value, label)| (crisp(plot.across(*value)), label));
        ticks().try_for_each(|(x, _)| self.path(&[(x, bottom), (x, bottom + 4.0)], self.ink.faint, 1.0, false))?;
        ticks().try_for_each(|(x, label)| {
            let x = x.min(self.canvas.width - text_width(label) / 2.0);
            self.text(label, (x, bottom + 14.0), FONT_SIZE, self.ink.faint, HPos::Center)
        })
    }

    fn marks(&self, plot: &Plot, chart: &Chart) -> Drawn<B> {
        let Frame { left, right, top, bottom } = plot.frame;
        for (row, mark) in chart.marks.iter().enumerate() {
            let x = plot.across(mark.x);
            if !(left..=right).contains(&x) {
                continue;
            }
            let top = top - headroom(chart) + MARK_ROW * row as f64;
            self.path(&[(crisp(x), top), (crisp(x), bottom)], self.ink.faint, 1.0, true)?;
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
