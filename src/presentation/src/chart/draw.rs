//! Draws a chart that has been laid out.

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::font::{FONT_SIZE, text_width};
use super::layout::{Frame, Layout, LegendEntry, MARK_ROW, Plot, Point, SMALL_PRINT, crisp, headroom};
use super::palette::{Ink, grey};
use super::pen::{DASHED, Dashes, Drawn, Pen};
use super::{Chart, Line, Stroke, Tone};

/// Without colour, these tell a chart's lines apart.
const PATTERNS: [Dashes; 4] = [None, Some((9.0, 3.0)), Some((1.5, 2.5)), Some((4.0, 2.0))];
const RISE: Tone = Tone(1);
const FALL: Tone = Tone(2);

impl Layout<'_> {
    pub fn draw<B: DrawingBackend>(&self, area: &DrawingArea<B, Shift>) -> Drawn<B> {
        self.pen(area).surround(self)?;
        self.draw_body(area)
    }

    pub fn draw_body<B: DrawingBackend>(&self, area: &DrawingArea<B, Shift>) -> Drawn<B> {
        let (pen, Self { chart, plot, .. }) = (self.pen(area), self);
        pen.doubtful_stretches(plot, chart)?;
        pen.axes(plot)?;
        chart.baseline.iter().try_for_each(|baseline| pen.baseline(plot, baseline))?;
        // The first line is the one that matters most, so it goes on top.
        for (place, line) in chart.lines.iter().enumerate().rev() {
            pen.shading(plot, &chart.xs, place, line)?;
        }
        pen.marks(plot, chart)?;
        for (place, line) in chart.lines.iter().enumerate().rev() {
            pen.line(plot, chart, place, line)?;
        }
        area.present()
    }

    fn pen<'a, B: DrawingBackend>(&'a self, area: &'a DrawingArea<B, Shift>) -> Pen<'a, B> {
        let ink = if self.canvas.is_grey { Ink::grey() } else { Ink::new(self.canvas.is_dark) };
        Pen { area, canvas: &self.canvas, ink }
    }
}

impl<B: DrawingBackend> Pen<'_, B> {
    /// `place` is the line's among those of its chart.
    fn colour(&self, place: usize, tone: Tone) -> RGBColor {
        if self.canvas.is_grey { grey(place) } else { tone.colour(self.canvas.is_dark) }
    }

    fn dashes(&self, place: usize, line: &Line) -> Dashes {
        match line.stroke {
            Stroke::Dashed => DASHED,
            Stroke::Solid if self.canvas.is_grey => PATTERNS[place % PATTERNS.len()],
            _ => None,
        }
    }

    fn surround(&self, Layout { chart, margin, small_print, legend, caption, plot, .. }: &Layout) -> Drawn<B> {
        if let Some(lines) = small_print {
            self.area.fill(&WHITE)?;
            self.text(&chart.title, (*margin, 20.0), 15.0, self.ink.text, HPos::Left)?;
            for (line, point) in lines {
                self.text(line, *point, SMALL_PRINT, self.ink.faint, HPos::Left)?;
            }
        }
        legend.iter().try_for_each(|(entry, point)| self.legend_entry(*entry, *point))?;
        self.text(&caption.0, caption.1, FONT_SIZE, self.ink.faint, HPos::Left)?;
        let Frame { left, right, bottom, .. } = plot.frame;
        for (y, label) in plot.levels() {
            self.text(label, (left - 6.0, y), FONT_SIZE, self.ink.faint, HPos::Right)?;
        }
        self.text(&chart.x.label, ((left + right) / 2.0, bottom + 32.0), FONT_SIZE, self.ink.faint, HPos::Center)
    }

    fn legend_entry(&self, entry: LegendEntry, (left, y): Point) -> Drawn<B> {
        let stroke = [(left, y), (left + 16.0, y)];
        let swatch = |colour| self.block((left, y - 5.0), (left + 16.0, y + 5.0), colour);
        match entry {
            LegendEntry::Baseline => self.path(&stroke, self.ink.pale, 2.0, None)?,
            LegendEntry::Doubtful => swatch(self.ink.doubt)?,
            LegendEntry::Line(place, line) => match (line.stroke, self.colour(place, line.tone)) {
                (Stroke::Dots, colour) => self.dot((left + 8.0, y), 3.0, colour.into())?,
                (Stroke::Area, colour) => swatch(colour.mix(0.35))?,
                (_, colour) => self.path(&stroke, colour, 2.0, self.dashes(place, line))?,
            },
        }
        self.text(entry.label(), (left + 21.0, y), FONT_SIZE, self.ink.text, HPos::Left)
    }

    /// Lines of one style go together, since the page's canvas strokes those at once.
    fn axes(&self, plot: &Plot) -> Drawn<B> {
        let Frame { left, right, bottom, .. } = plot.frame;
        plot.levels().try_for_each(|(y, _)| self.path(&[(left, y), (right, y)], self.ink.grid, 1.0, None))?;
        self.path(&[(left, crisp(bottom)), (right, crisp(bottom))], self.ink.faint, 1.0, None)?;
        let ticks = || plot.x.ticks.iter().map(|(value, label)| (crisp(plot.across(*value)), label));
        ticks().try_for_each(|(x, _)| self.path(&[(x, bottom), (x, bottom + 4.0)], self.ink.faint, 1.0, None))?;
        ticks().enumerate().try_for_each(|(place, (x, label))| {
            let half = text_width(label) / 2.0;
            let x = x.min(self.canvas.width - half).max(half);
            let y = bottom + 14.0 + if place % 2 == 1 { plot.stagger } else { 0.0 };
            self.text(label, (x, y), FONT_SIZE, self.ink.faint, HPos::Center)
        })
    }

    /// Even a single day is wide enough to be seen.
    fn doubtful_stretches(&self, plot: &Plot, chart: &Chart) -> Drawn<B> {
        chart.doubtful.iter().try_for_each(|(first, last)| {
            let (left, right) = (plot.across(*first) - 1.0, plot.across(*last) + 1.0);
            self.block((left, plot.frame.top), (right, plot.frame.bottom), self.ink.doubt)
        })
    }

    /// Its curves, and a dot where its own bank stands on each.
    fn baseline(&self, plot: &Plot, baseline: &Chart) -> Drawn<B> {
        for line in baseline.lines.iter().filter(|line| line.stroke == Stroke::Solid) {
            let points = plot.points(&baseline.xs, &line.values);
            plot.stretches(&points).iter().try_for_each(|stretch| self.path(stretch, self.ink.pale, 1.75, None))?;
            let own =
                baseline.marks.iter().filter_map(|mark| points.get(baseline.xs.iter().position(|x| *x == mark.x)?));
            own.filter(|point| point.1 <= plot.frame.bottom + 0.01)
                .try_for_each(|point| self.dot(*point, 3.5, self.ink.pale.into()))?;
        }
        Ok(())
    }

    fn marks(&self, plot: &Plot, chart: &Chart) -> Drawn<B> {
        let Frame { left, right, top, bottom } = plot.frame;
        for (row, mark) in chart.marks.iter().enumerate() {
            let x = plot.across(mark.x);
            if !(left..=right).contains(&x) {
                continue;
            }
            let top = top - headroom(chart) + MARK_ROW * row as f64;
            self.path(&[(crisp(x), top), (crisp(x), bottom)], self.ink.faint, 1.0, DASHED)?;
            let (offset, anchor) =
                if x + text_width(&mark.label) + 6.0 > right { (-5.0, HPos::Right) } else { (5.0, HPos::Left) };
            self.text(&mark.label, (x + offset, top + 9.0), FONT_SIZE, self.ink.faint, anchor)?;
            let Some(index) = chart.xs.iter().position(|x| *x == mark.x) else { continue };
            for (place, line) in chart.lines.iter().enumerate().rev().filter(|(_, line)| line.stroke == Stroke::Solid) {
                if let Some(y) = line.values.get(index).map(|value| plot.down(*value)).filter(|y| *y <= bottom + 0.01) {
                    self.dot((x, y), 3.5, self.colour(place, line.tone).into())?;
                }
            }
        }
        Ok(())
    }

    /// A line's band, or the area under it.
    fn shading(&self, plot: &Plot, xs: &[f64], place: usize, line: &Line) -> Drawn<B> {
        let zeros = vec![0.0; xs.len()];
        let (lows, highs, opacity) =
            if line.stroke == Stroke::Area { (&zeros, &line.values, 0.3) } else { (&line.lows, &line.highs, 0.14) };
        let edges: Vec<(Point, Point)> = plot.points(xs, lows).into_iter().zip(plot.points(xs, highs)).collect();
        for stretch in edges.split(|(low, high)| (low.1 + high.1).is_nan()).filter(|stretch| stretch.len() > 1) {
            let outline = stretch.iter().map(|edge| edge.1).chain(stretch.iter().rev().map(|edge| edge.0));
            let outline: Vec<Point> = outline.map(|(x, y)| (x, y.max(plot.frame.top).min(plot.frame.bottom))).collect();
            self.fill(&outline, self.colour(place, line.tone).mix(opacity))?;
        }
        Ok(())
    }

    fn line(&self, plot: &Plot, chart: &Chart, place: usize, line: &Line) -> Drawn<B> {
        let (colour, points) = (self.colour(place, line.tone), plot.points(&chart.xs, &line.values));
        let (colour, width) = match line.stroke {
            Stroke::Waterfall => return self.waterfall(plot, chart, line),
            Stroke::Dots => {
                let mut shown = points.iter().filter(|point| point.1 <= plot.frame.bottom + 0.01);
                let radius = if points.len() < 30 { 4.0 } else { 2.5 };
                return shown.try_for_each(|point| self.dot(*point, radius, colour.mix(0.7)));
            }
            Stroke::Faint => (self.ink.pale, 0.6),
            Stroke::Solid => (colour, 1.75),
            Stroke::Dashed | Stroke::Area => (colour, 1.25),
        };
        plot.stretches(&points).iter().try_for_each(|stretch| match stretch.as_slice() {
            [] => Ok(()),
            [alone] => self.dot(*alone, 2.0, colour.into()),
            _ => self.path(stretch, colour, width, self.dashes(place, line)),
        })
    }

    fn waterfall(&self, plot: &Plot, chart: &Chart, line: &Line) -> Drawn<B> {
        const HALF_WIDTH: f64 = 0.32;
        let bars = line.bars();
        for (place, &(start, end)) in bars.iter().enumerate() {
            let (x, is_last) = (chart.xs[place], place + 1 == bars.len());
            let colour = match place == 0 || is_last {
                true => self.colour(0, line.tone),
                false if end > start => self.colour(1, RISE),
                false => self.colour(2, FALL),
            };
            let (left, right) = (plot.across(x - HALF_WIDTH), plot.across(x + HALF_WIDTH));
            let top = plot.down(start.max(end));
            self.block((left, top), (right, plot.down(start.min(end))), colour.mix(0.85))?;

            let (level, reach) = (plot.down(end), if is_last { right } else { plot.across(x + 1.0 - HALF_WIDTH) });
            self.path(&[(left, level), (reach, level)], self.ink.faint, 1.0, None)?;
            let amount = chart.y.unit.show(line.values[place]).replacen('-', "−", usize::from(end < start));
            self.text(&amount, (plot.across(x), top - 9.0), FONT_SIZE, self.ink.text, HPos::Center)?;
        }
        Ok(())
    }
}
