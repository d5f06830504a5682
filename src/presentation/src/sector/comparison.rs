//! The measures of systemic risk beside each other, by rank.

use engine::report::Period;
use foundation::message::{Message, say};
use foundation::numeric::statistics::{rank_correlation, ranks, sorted_by};
use foundation::text::format::Unit;

use super::means::ranked;
use super::measures::{self, Averaged, SectorMeasure};
use crate::chart::{Axis, Chart, Line, Stroke, Tone};
use crate::{Cell, Section, Table, Topic};

/// A measure, and each bank's mean of it.
type Means = (SectorMeasure, Vec<Option<f64>>);

pub(super) fn section(averaged: &Averaged) -> Section {
    let report = averaged.report;
    let mut shown = vec![measures::SYSTEMIC, measures::STAND_ALONE];
    shown.extend(report.market.iter().flat_map(|_| [measures::MES, measures::SRISK]));
    let has_own = report.months.iter().flat_map(|month| &month.banks).any(|bank| bank.own_measure.is_some());
    shown.extend(has_own.then_some(measures::OWN));
    let mut listed = shown.clone();
    listed.splice(shown.len().min(4)..shown.len().min(4), report.market.iter().map(|_| measures::SRISK_SHARE));
    let note: Message = match &report.market {
        Some(market) => say::market_is(market),
        None => say::NO_MARKET.into(),
    };
    let (mut charts, mut tables) = (Vec::new(), Vec::new());
    for (suffix, period) in averaged.episodes() {
        let banks = averaged.banks_in(period);
        let means =
            |measure: &SectorMeasure| (*measure, banks.iter().map(|(_, months)| measure.cell(months).value).collect());
        let means: Vec<Means> = shown.iter().map(means).collect();
        let name = (format!("measures{suffix}"), say::measures_over(&period.label));
        let own = [
            ranked(averaged, period, &listed, 0, name).noted(averaged.note([note.clone()])),
            correlations(&means, &suffix, period),
        ];
        // With nothing but the two premiums, this only restates the rankings.
        tables.extend(own.map(|table| Table { is_folded: shown.len() == 2, ..table }));
        charts.extend(charts.is_empty().then(|| scatter(&means, period)).flatten());
    }
    Section { charts, ..Topic::Others.choice(say::MEASURES_COMPARED, tables) }
}

fn correlations(means: &[Means], suffix: &str, period: &Period) -> Table {
    let headings = [say::MEASURE.into()].into_iter().chain(means.iter().map(|(measure, _)| measure.label.into()));
    let mut table =
        Table::new(format!("rank-correlations{suffix}"), say::correlations_over(&period.label), headings.collect());
    for (measure, own) in means {
        table.push(
            measure.label,
            means.iter().map(|(_, other)| Cell::figure(rank_correlation(own, other), Unit::Decimal)),
        );
    }
    Table { is_wide: true, ..table.noted(say::CORRELATIONS_NOTE) }
}

/// Each other measure against the first.
fn scatter(means: &[Means], period: &Period) -> Option<Chart> {
    let ranked: Vec<Vec<Option<f64>>> = means.iter().map(|(_, values)| ranks(values)).collect();
    let order =
        sorted_by(ranked[0].iter().enumerate().filter_map(|(bank, rank)| Some((bank, (*rank)?))), |bank| bank.1);
    let xs: Vec<f64> = order.iter().map(|bank| bank.1).collect();
    let dots = means.iter().zip(&ranked).enumerate().skip(1).map(|(place, ((measure, _), ranks))| {
        Line::new(measure.label, Tone(place - 1), order.iter().map(|bank| ranks[bank.0])).drawn(Stroke::Dots)
    });
    let lines = dots.chain([Line::new(say::EQUAL, Tone::NEUTRAL, xs.clone()).drawn(Stroke::Dashed)]).collect();
    let (x, y) = (Axis::new(say::RANK_BY_SYSTEMIC, Unit::Number), Axis::new(say::RANK_BY_OTHER, Unit::Number));
    let title = say::ranks_over(&period.label);
    (xs.len() > 2).then(|| Chart::new("ranks", title, x, y, xs, lines).noted(say::RANKS_NOTE))
}
