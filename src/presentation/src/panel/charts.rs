//! A panel's charts.

use engine::model::black_scholes;
use foundation::calendar::day_number;
use foundation::message::{Message, say};
use foundation::numeric::statistics::{mean, median, sorted_by};
use foundation::text::format::Unit;

use super::layer::Layer;
use crate::chart::{Axis, Chart, Line, Stroke, Tone};
use crate::tone_of;

const MOST_LINES: usize = 8;
const NAMED_IN_A_CROWD: usize = 3;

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

    /// A line for each of a few banks, and a crowd around its median for many. One period ranks them instead.
    pub fn banks_chart(&self) -> Chart {
        let (id, title) = (self.id("by-bank"), say::premium_by_bank(self.label()));
        let peak = |premiums: &[Option<f64>]| premiums.iter().flatten().fold(0.0, |most: f64, each| most.max(*each));
        let banks = self.report.banks.iter().map(|bank| (bank, self.premiums(bank)));
        let line = |place: usize, (bank, premiums): (&String, Vec<Option<f64>>)| {
            Line::new(say::verbatim(bank), Tone(place), premiums)
        };
        if self.report.periods.len() > 1 && self.report.banks.len() <= MOST_LINES {
            return self.time_chart(id, title, banks.enumerate().map(|(place, bank)| line(place, bank)).collect());
        }

        let dearest = sorted_by(banks, |(_, premiums)| -peak(premiums));
        if self.report.periods.len() == 1 {
            let priced = dearest.into_iter().filter_map(|(bank, premiums)| Some((bank.clone(), premiums[0]?)));
            let (names, premiums): (Vec<String>, Vec<f64>) = priced.unzip();
            let (x, xs) = Axis::of_names(say::BANKS_DEAREST_FIRST, names);
            let dots = Line::new(say::verbatim(""), tone_of(self.profile().name), premiums).drawn(Stroke::Dots);
            return Chart::new(id, title, x, Axis::new(say::BASIS_POINTS, Unit::BasisPoints), xs, vec![dots]);
        }

        let mut lines = vec![Line::new(say::MEDIAN, Tone(0), self.across_banks(&|fit| Some(fit.premium_bp), median))];
        lines.extend(dearest.into_iter().enumerate().map(|(rank, bank)| {
            line(rank + 1, bank).drawn(if rank < NAMED_IN_A_CROWD { Stroke::Dashed } else { Stroke::Faint })
        }));
        self.time_chart(id, title, lines).noted(say::crowd_note(self.report.banks.len(), NAMED_IN_A_CROWD))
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
