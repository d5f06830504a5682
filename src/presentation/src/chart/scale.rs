//! An axis's range and ticks: linear, logarithmic or in dates.

use foundation::calendar;
use foundation::message::{Magnitude, say};
use foundation::numeric::statistics::extent;
use foundation::text::format::{SMALLEST_PREMIUM_BP, SMALLEST_PROBABILITY, Unit, exact, grouped, rounded};
use jiff::civil::Date;
use libm::{exp10, log10};

use super::font::text_width;
use super::{Chart, Line, Stroke};

/// Values whose extremes are further apart than this ratio get a log scale.
const LOG_RATIO: f64 = 150.0;
const MOST_DECADES: f64 = 12.0;
const TICK_WIDTH: f64 = 62.0;

pub(super) struct Scale {
    /// In decades on a log scale.
    low: f64,
    high: f64,
    pub is_log: bool,
    /// Whether smaller values are drawn at its low end, since they no longer matter.
    has_floor: bool,
    pub ticks: Vec<(f64, String)>,
}

impl Scale {
    /// From 0 at the low end to 1 at the high end. Zero lies far below a log scale, not at infinity.
    pub fn position(&self, value: f64) -> f64 {
        let value = if self.is_log && !value.is_nan() { log10(value.max(f64::MIN_POSITIVE)) } else { value };
        let position = (value - self.low) / (self.high - self.low);
        if self.has_floor && position < 0.0 { 0.0 } else { position }
    }

    pub fn ends(&self) -> (f64, f64) {
        if self.is_log { (exp10(self.low), exp10(self.high)) } else { (self.low, self.high) }
    }

    fn linear(low: f64, high: f64, ticks: Vec<(f64, String)>) -> Self {
        Self { low, high, is_log: false, has_floor: false, ticks }
    }

    /// `width` is in pixels.
    pub fn horizontal(chart: &Chart, width: f64) -> Self {
        if !chart.x.names.is_empty() {
            return Self::linear(-0.5, chart.x.names.len() as f64 - 0.5, name_ticks(&chart.x.names, width));
        }
        let most_ticks = (width / TICK_WIDTH).max(2.0) as usize;
        let (low, high) = widened(extent(chart.layers().flat_map(|layer| layer.xs.iter().copied())));
        if chart.x.is_log && low > 0.0 {
            let ticks = ratio_ticks(low, high, most_ticks, chart.x.unit);
            return Self { low: log10(low), high: log10(high), is_log: true, has_floor: false, ticks };
        }
        let ticks = match chart.x.unit {
            Unit::Date => date_ticks(low as i32, high as i32, most_ticks),
            unit => linear_ticks(low, high, most_ticks, unit),
        };
        Self::linear(low, high, ticks)
    }

    pub fn vertical(chart: &Chart, most_ticks: usize) -> Self {
        let lines = || chart.layers().flat_map(|layer| &layer.lines);
        let values: Vec<f64> = lines().flat_map(heights).collect();
        let edges = || lines().flat_map(|line| line.lows.iter().chain(&line.highs).copied()).filter(|v| v.is_finite());
        let (least, most) = extent(values.iter().copied());
        let least_positive = extent(values.iter().copied().filter(|value| *value > 0.0)).0;
        let is_filled = lines().any(|line| matches!(line.stroke, Stroke::Area | Stroke::Waterfall));
        let is_risk = matches!(chart.y.unit, Unit::BasisPoints | Unit::Percent);

        if is_risk && !is_filled && least >= 0.0 && most > LOG_RATIO * least_positive {
            return Self::of_risks(chart, least_positive, most, most_ticks);
        }
        // A band may widen the view, but not so far that it flattens the lines.
        let (slack, (band_low, band_high)) = ((most - least).max(0.3 * most.abs()), extent(edges()));
        let (least, most) = (least.min(band_low.max(least - 0.5 * slack)), most.max(band_high.min(most + 0.5 * slack)));
        let starts_at_zero = least >= 0.0 && (is_filled || is_risk || least < 0.3 * most);
        let (low, high) = widened((if starts_at_zero { 0.0 } else { least }, most));
        let step = round_step(high - low, most_ticks);
        let (low, high) = ((low / step).floor() * step, (high / step).ceil() * step);
        Self::linear(low, high, stepped_ticks(low, high, step, chart.y.unit))
    }

    /// For premiums or probabilities, from the `least` above zero to the `most`.
    fn of_risks(chart: &Chart, least: f64, most: f64, most_ticks: usize) -> Self {
        let high = log10(most).ceil();
        let smallest = if chart.y.unit == Unit::BasisPoints { SMALLEST_PREMIUM_BP } else { SMALLEST_PROBABILITY };
        // If no figure matters, the chart can still show how they differ.
        let floor = if most > 10.0 * smallest { smallest } else { exp10(high - MOST_DECADES) };
        let low = (log10(least.max(floor)) + 1e-9).floor().min(high - 1.0);

        let mut ticks = log_ticks(low, high, most_ticks + 1, chart.y.unit);
        let has_floor = least < floor;
        if has_floor {
            ticks.retain(|(value, _)| log10(*value) - low > 0.6 * (high - low) / most_ticks as f64);
            ticks.push((exp10(low), format!("≤{}", tick_label(exp10(low), chart.y.unit))));
        }
        Self { low, high, is_log: true, has_floor, ticks }
    }
}

/// The heights that a line reaches.
fn heights(line: &Line) -> Vec<f64> {
    match line.stroke {
        // The bars' labels need room above them.
        Stroke::Waterfall => line.bars().into_iter().flat_map(|(start, end)| [start, 1.08 * end]).collect(),
        _ => line.values.iter().copied().filter(|value| value.is_finite()).collect(),
    }
}

/// Every name if they fit side by side, or else every second or third.
fn name_ticks(names: &[String], width: f64) -> Vec<(f64, String)> {
    const LONGEST: usize = 14;
    let short = |name: &String| name.chars().take(LONGEST).chain(name.chars().nth(LONGEST).map(|_| '…')).collect();
    let labels: Vec<String> = names.iter().map(short).collect();
    let pitch = labels.windows(2).map(|pair| (text_width(&pair[0]) + text_width(&pair[1])) / 2.0).fold(0.0, f64::max);
    let stride = (0.9 * pitch * names.len() as f64 / width).ceil().max(1.0) as usize;
    labels.into_iter().enumerate().step_by(stride).map(|(place, label)| (place as f64, label)).collect()
}

/// A range that has some width, whatever the data.
fn widened((low, high): (f64, f64)) -> (f64, f64) {
    match high - low {
        width if !width.is_finite() => (0.0, 1.0),
        width if width > 1e-9 * high.abs() && width > 1e-290 => (low, high),
        _ if high.abs() < 1e-290 => (0.0, 1.0),
        _ => (low - 0.05 * low.abs(), high + 0.05 * high.abs()),
    }
}

/// 1, 2 or 5 times a power of ten.
fn round_step(width: f64, most_ticks: usize) -> f64 {
    let least = width / most_ticks.max(1) as f64;
    let power = exp10(log10(least).floor());
    [1.0, 2.0, 5.0].into_iter().map(|digit| digit * power).find(|step| *step >= least).unwrap_or(10.0 * power)
}

fn linear_ticks(low: f64, high: f64, most_ticks: usize, unit: Unit) -> Vec<(f64, String)> {
    let step = round_step(high - low, most_ticks);
    stepped_ticks(low, high, if unit == Unit::Count { step.max(1.0) } else { step }, unit)
}

fn stepped_ticks(low: f64, high: f64, step: f64, unit: Unit) -> Vec<(f64, String)> {
    let multiples = (low / step - 1e-9).ceil() as i64..=(high / step + 1e-9).floor() as i64;
    multiples.map(|multiple| multiple as f64 * step).map(|value| (value, tick_label(value, unit))).collect()
}

fn log_ticks(low: f64, high: f64, most_ticks: usize, unit: Unit) -> Vec<(f64, String)> {
    let stride = ((high - low) / most_ticks.max(1) as f64).ceil().max(1.0) as usize;
    let decades = (low as i32..=high as i32).rev().step_by(stride).map(|decade| exp10(decade.into()));
    decades.map(|value| (value, tick_label(value, unit))).collect()
}

/// The finest round values that fit on a log scale which need not end at powers of ten.
fn ratio_ticks(low: f64, high: f64, most_ticks: usize, unit: Unit) -> Vec<(f64, String)> {
    if high < 4.0 * low {
        return linear_ticks(low, high, most_ticks * 2 / 3, unit);
    }
    let decades = log10(low).floor() as i32..=log10(high).floor() as i32;
    let round = |digits: &[f64]| -> Vec<_> {
        let values = decades.clone().flat_map(|decade| digits.iter().map(move |digit| digit * exp10(decade.into())));
        values.filter(|value| (low..=high).contains(value)).map(|value| (value, tick_label(value, unit))).collect()
    };
    let fitting = [&[1.0, 2.0, 5.0][..], &[1.0, 3.0]].into_iter().map(round).find(|ticks| ticks.len() <= most_ticks);
    fitting.unwrap_or_else(|| log_ticks(log10(low).ceil(), log10(high).floor(), most_ticks, unit))
}

fn tick_label(value: f64, unit: Unit) -> String {
    let (value, suffix) = match unit {
        Unit::Percent => (100.0 * value, "%"),
        Unit::Money => Magnitude::of(value).map_or((value, ""), |unit| (value / unit.size, unit.name)),
        _ => (value, ""),
    };
    let tidy: f64 = rounded(value, 12);
    let text =
        if (1e3..1e9).contains(&tidy.abs()) && tidy.fract() == 0.0 { grouped(tidy, 0) } else { exact(tidy + 0.0) };
    format!("{}{suffix}", text.replacen('-', "−", usize::from(tidy < 0.0)))
}

fn date_ticks(low: i32, high: i32, most_ticks: usize) -> Vec<(f64, String)> {
    let (first, last) = (calendar::from_day_number(low), calendar::from_day_number(high));
    let month_name =
        |date: Date| say::MONTH_NAMES.words().split(' ').nth(date.month() as usize - 1).unwrap_or_default();
    if high - low < 62 {
        let days = (low..=high)
            .step_by((high - low) as usize / most_ticks.max(1) + 1)
            .map(|day| (day, calendar::from_day_number(day)));
        return days
            .map(|(day, date)| (day.into(), say::day_and_month(i32::from(date.day()), month_name(date)).words()))
            .collect();
    }
    let months = calendar::month_number;
    let strides = [1, 2, 3, 4, 6, 12, 24, 36, 60, 120, 180, 240, 600];
    let stride = strides
        .into_iter()
        .find(|stride| (months(last) - months(first)) / stride < most_ticks as i32)
        .unwrap_or(12_000);
    let starts = (months(first)..=months(last)).filter(|month| month % stride == 0);
    let starts = starts.map(|month| calendar::month_end(month).first_of_month()).filter(|date| *date >= first);
    let label = |index: usize, date: Date| match (stride >= 12, index == 0 || date.month() == 1) {
        (true, _) => date.year().to_string(),
        (false, true) => say::month_and_year(month_name(date), i32::from(date.year())).words(),
        (false, false) => month_name(date).into(),
    };
    starts.enumerate().map(|(index, date)| (calendar::day_number(date).into(), label(index, date))).collect()
}
