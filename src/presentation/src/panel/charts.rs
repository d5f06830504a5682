//! A panel's charts.

use engine::model::black_scholes;
use foundation::calendar::day_number;
use foundation::message::{Message, say};
use foundation::numeric::statistics::{mean, sorted_by};
use foundation::text::format::Unit;

use super::layer::Layer;
use crate::chart::{Axis, Chart, Line, Stroke, Tone};
use crate::tone_of;

const MOST_LINES: usize = 7;

impl Layer<'_> {
    fn premiums(&self, bank: &str) -> Vec<Option<f64>> {
        self.history(bank, &|fit| Some(fit.premium_bp))
    }

    fn time_chart(&self, id: String, title: Message, lines: Vec<Line>) -> Chart {
        let days = self.report.periods.iter().map(|period| day_number(period.to).into()).collect();
        Chart::new(
            id,
            title,
            Axis::new(say::DAY_PRICED, Unit::Date),
            Axis::new(say::BASIS_POINTS, Unit::BasisPoints),
            days,
            lines,
        )
    }

    pub fn banks_chart(&self) -> Chart {
        let mut banks: Vec<(&String, f64)> = self
            .report
            .banks
            .iter()
            .map(|bank| (bank, self.premiums(bank).into_iter().flatten().fold(0.0, f64::max)))
            .collect();
        let is_cut = banks.len() > MOST_LINES + 1;
        if is_cut {
            banks = sorted_by(banks, |bank| -bank.1);
            banks.truncate(MOST_LINES);
        }
        let lines = banks
            .iter()
            .enumerate()
            .map(|(index, (bank, _))| Line::new(say::verbatim(*bank), Tone(index), self.premiums(bank)));
        let chart = self.time_chart(self.id("by-bank"), say::premium_by_bank(self.label()), lines.collect());
        if is_cut { chart.noted(say::highest_peaks(MOST_LINES)) } else { chart }
    }
}

pub(super) fn means_chart(layers: &[Layer]) -> Chart {
    let line = |layer: &Layer| {
        let line = Line::new(
            layer.label(),
            tone_of(layer.report.models[layer.model]),
            layer.across_banks(&|fit| Some(fit.premium_bp), mean),
        );
        if layer.variant > 0 { line.drawn(Stroke::Dashed) } else { line }
    };
    let mut lines: Vec<Line> = layers.iter().take(6).map(line).collect();
    let report = layers[0].report;
    lines.extend(report.flat_premium_bp.map(|flat| {
        Line::new(say::FLAT_PREMIUM, Tone::NEUTRAL, vec![flat; report.periods.len()]).drawn(Stroke::Dashed)
    }));
    layers[0].time_chart("mean-premium".into(), say::MEAN_PREMIUM.into(), lines)
}

/// Each other model against Black-Scholes, if that is among them.
pub(super) fn scatters(base: &[Layer]) -> Vec<Chart> {
    let (constant, others): (Vec<&Layer>, Vec<&Layer>) =
        base.iter().partition(|layer| layer.profile().name == black_scholes::NAME);
    constant.iter().flat_map(|constant| others.iter().map(|other| scatter(other, constant))).collect()
}

fn scatter(layer: &Layer, constant: &Layer) -> Chart {
    let name = layer.profile().name;
    let pairs =
        layer.report.banks.iter().flat_map(|bank| constant.premiums(bank).into_iter().zip(layer.premiums(bank)));
    let pairs = sorted_by(pairs.filter_map(|(constant, own)| constant.zip(own)), |pair| pair.0);
    let below = pairs.iter().filter(|(constant, own)| own < constant).count();
    let (xs, ys): (Vec<f64>, Vec<f64>) = pairs.into_iter().unzip();
    let lines = vec![
        Line::new(name.label, tone_of(name), ys).drawn(Stroke::Dots),
        Line::new(say::EQUAL, Tone::NEUTRAL, xs.clone()).drawn(Stroke::Dashed),
    ];
    let note = say::lower_in(name.label, below, xs.len());
    let x = Axis::new(say::in_basis_points(say::BLACK_SCHOLES), Unit::BasisPoints);
    let y = Axis::new(say::in_basis_points(name.label), Unit::Decimal);
    Chart::new(format!("{}-against-black-scholes", name.key), say::against_black_scholes(name.label), x, y, xs, lines)
        .noted(note)
}
