//! How a sector is shown.

mod charts;
mod comparison;
mod largest;
mod means;
mod measures;
mod regressions;

use engine::report::SectorReport;
use foundation::message::say;
use foundation::numeric::statistics::to_map;
use measures::Averaged;

use super::{Presentation, Section, Table};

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
    let choice = |title, tables: Vec<Table>| {
        let tables = tables.into_iter().enumerate().map(|(place, table)| Table { is_folded: place > 1, ..table });
        Section::choice(title, tables.collect())
    };
    let by_bank = if report.periods.is_empty() { say::BANKS_BY_YEAR } else { say::BANKS_BY_PERIOD };
    let sections = vec![
        Section::new(say::THROUGH_TIME, charts::charts(months), Vec::new()),
        Section::choice(say::RANKINGS, means::rankings(&averaged)),
        choice(by_bank, measures.iter().map(|measure| means::by_bank(&averaged, measure)).collect()),
        comparison::section(&averaged),
        Section { charts: largest::charts(months), ..Section::choice(say::LARGEST_BANKS, largest::maxima(&averaged)) }
            .folded(),
        choice(say::SIZE_QUARTILES, means::by_quartile(&averaged, &measures)).folded(),
        Section::new(say::THE_SAMPLE, Vec::new(), vec![means::sample(&averaged)]).folded(),
        Section::choice(say::REGRESSIONS, regressions::tables(report)).folded(),
    ];
    Presentation {
        implied: to_map([("report-lag".into(), "0".into())]),
        ..Presentation::new(sentence, context, report.warnings.clone(), sections)
            .labelled_if_unfinished(report.done, report.planned)
    }
}
