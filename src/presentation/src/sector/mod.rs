//! How a sector is shown.

mod charts;
mod comparison;
mod largest;
mod means;
mod measures;
mod regressions;

use engine::report::{Month, SectorReport};
use foundation::message::say;
use foundation::numeric::statistics::to_map;
use foundation::text::format::Unit;
use measures::{Averaged, mean_of};

use super::{Card, CardFigure, Presentation, Section, Table, Topic};
use crate::chart::Tone;

pub(super) fn present(report: &SectorReport) -> Presentation {
    let Some(averaged) = Averaged::of(report) else {
        return Presentation::new(say::NO_MONTH_YET.into(), Vec::new(), Vec::new(), Vec::new());
    };
    let (months, measures) = (&report.months, measures::tabulated(report));
    let peak =
        months.iter().filter_map(|month| Some((month.date, month.sector_bp?))).max_by(|a, b| a.1.total_cmp(&b.1));
    let is_unfinished = report.done < report.planned;
    let sentence = match peak {
        None => say::NO_SECTOR_PREMIUM.into(),
        Some((date, premium_bp)) if is_unfinished => say::sector_dearest_so_far(date, premium_bp),
        Some((date, premium_bp)) => say::sector_dearest(date, premium_bp),
    };
    let mut context = vec![say::sector_size(report.banks.len(), averaged.whole.from, averaged.whole.to)];
    context.extend(is_unfinished.then(|| say::months_done(report.done, report.planned)));
    // The two premiums' tables come first.
    let choice = |topic: Topic, title, tables: Vec<Table>| {
        let tables = tables.into_iter().enumerate().map(|(place, table)| Table { is_folded: place > 1, ..table });
        topic.choice(title, tables.collect())
    };
    let by_bank = if report.periods.is_empty() { say::BANKS_BY_YEAR } else { say::BANKS_BY_PERIOD };
    let mut charts = charts::charts(months).into_iter();
    let sections = vec![
        Topic::Picture.charts(say::TOGETHER_AND_ALONE, charts.next()),
        Topic::Time.charts(say::THROUGH_TIME, charts),
        Topic::Banks.choice(say::RANKINGS, means::rankings(&averaged)),
        choice(Topic::Banks, by_bank, measures.iter().map(|measure| means::by_bank(&averaged, measure)).collect()),
        comparison::section(&averaged),
        Section {
            charts: largest::charts(months),
            ..Topic::Patterns.choice(say::LARGEST_BANKS, largest::maxima(&averaged))
        },
        choice(Topic::Patterns, say::SIZE_QUARTILES, means::by_quartile(&averaged, &measures)),
        Topic::Figures.tables(say::THE_SAMPLE, [means::sample(&averaged)]),
        Topic::Figures.choice(say::MEANS_BY_PERIOD, means::of_every_measure(&averaged, &measures).into()),
        Topic::Patterns.choice(say::REGRESSIONS, regressions::tables(report)),
    ];
    let dearest = peak.and_then(|(date, _)| months.iter().find(|month| month.date == date));
    Presentation {
        cards: dearest.map(card).into_iter().collect(),
        implied: to_map([("report-lag".into(), "0".into())]),
        ..Presentation::new(sentence, context, report.warnings.clone(), sections)
            .labelled_if_unfinished(report.done, report.planned)
    }
}

fn card(month: &Month) -> Card {
    let alone = mean_of(month.banks.iter().map(|bank| bank.stand_alone_bp));
    let figures = vec![
        CardFigure::risk("sector-premium-bp", say::AS_ONE_BANK, month.sector_bp, Unit::BasisPoints),
        CardFigure::risk("stand-alone-premium-bp", say::MEAN_BANK_ALONE, alone, Unit::BasisPoints),
    ];
    Card::headline(say::SECTOR_AT_PEAK, Tone(5), figures, false)
}
