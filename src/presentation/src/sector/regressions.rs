//! How a sector's regressions are shown.

use engine::report::{CrossSection, Forecast, SectorReport};
use foundation::message::{Message, Phrase, say};
use foundation::text::format::Unit;

use super::measures::suffix;
use crate::table::headings;
use crate::{Cell, Table};

/// A variable's label, by its name in the report. Any other is a series of the user's.
fn label(name: &str) -> Message {
    match name {
        "stand_alone_bp" => say::STAND_ALONE_PREMIUM.into(),
        "systemic_bp" => say::SYSTEMIC_PREMIUM.into(),
        "sector_bp" => say::EARLIER_PREMIUM.into(),
        "herfindahl" => say::HERFINDAHL.into(),
        "size" => say::LOG_OF_ASSETS.into(),
        "deposits" => say::DEPOSITS_OVER_ASSETS.into(),
        "asset_volatility" => say::ASSET_VOLATILITY.into(),
        "implied_capital" => say::IMPLIED_CAPITAL.into(),
        "top_10_percent" => say::largest(10),
        "top_5_percent" => say::largest(5),
        _ => say::verbatim(name),
    }
}

const SUBJECTS: [(&str, Phrase); 6] = [
    ("own-lag", say::ON_ITS_PAST),
    ("economy", say::ON_THE_ECONOMY),
    ("macro", say::ON_MACRO_SERIES),
    ("own", say::PREDICTED_BY_ITSELF),
    ("own-and-macro", say::PREDICTED_WITH_MACRO),
    ("own-and-economy", say::PREDICTED_WITH_ALL),
];

pub(super) fn tables(report: &SectorReport) -> Vec<Table> {
    let through_time = SUBJECTS.into_iter().filter_map(|(on, title)| {
        let all = report.forecasts.iter().chain(&report.macro_forecasts).chain(&report.predictions);
        let fits: Vec<_> = all.filter(|fit| fit.on == on).collect();
        // That on its value now is the one on its own past, under the paper's name.
        forecast_table(title, &fits).map(|table| Table { is_folded: on == "own", ..table })
    });
    let is_deflated = !report.price_levels.is_empty();
    let current = report.cross_sections.iter().map(|summary| cross_section_table(summary, false, false));
    let lagged = report.lagged_cross_sections.iter().map(|summary| cross_section_table(summary, true, is_deflated));
    through_time.chain(current).chain(lagged).map(|table| Table { is_wide: true, ..table }).collect()
}

fn forecast_table(title: Phrase, fits: &[&Forecast]) -> Option<Table> {
    let first = fits.first()?;
    let terms = first.terms.iter().flat_map(|term| headings![label(&term.name), say::T_STATISTIC, say::NEWEY_WEST_T]);
    let mut table = Table::new(
        format!("forecast-on-{}", first.on),
        title,
        [headings![say::LAG], terms.collect(), headings![say::R_SQUARED, say::MONTHS]].concat(),
    );
    for fit in fits {
        let cells = fit.terms.iter().flat_map(|term| {
            let t = |error: Option<f64>| {
                Cell::figure(term.coefficient.zip(error).map(|(value, error)| value / error), Unit::Decimal)
            };
            [Cell::figure(term.coefficient, Unit::Number), t(term.std_error), t(term.newey_west_error)]
        });
        table.push(
            say::verbatim(fit.lag),
            cells.chain([
                Cell::figure(fit.r_squared, Unit::Decimal),
                Cell::figure(fit.observations as f64, Unit::Count),
            ]),
        );
    }
    Some(table.noted(say::FORECAST_NOTE))
}

fn cross_section_table(summary: &CrossSection, is_lagged: bool, is_deflated: bool) -> Table {
    let (kind, design) = match (is_lagged, summary.has_size_dummies) {
        (false, _) => ("cross-section", None),
        (true, false) => ("lagged-cross-section", Some(say::LAGGED_TRAITS.into())),
        (true, true) => ("lagged-cross-section-with-dummies", Some(say::LAGGED_WITH_DUMMIES.into())),
    };
    let title = say::across_banks(label(summary.outcome))
        .qualified(design.into_iter().chain(summary.period.as_ref().map(say::verbatim)));
    let mut table = Table::new(
        format!("{kind}-{}{}", summary.outcome, summary.period.as_deref().map(suffix).unwrap_or_default()),
        title,
        headings![say::TRAIT, say::MEAN_COEFFICIENT, say::T_STATISTIC, say::QUARTERS, say::POSITIVE, say::SIGN_TEST_P],
    );
    for term in &summary.terms {
        let figures = [
            (Some(term.mean), Unit::Number),
            (term.t_statistic, Unit::Decimal),
            (Some(term.quarters as f64), Unit::Count),
            (Some(term.positive as f64), Unit::Count),
            (Some(term.sign_test_p), Unit::Number),
        ];
        table.push(label(term.name), figures.map(|(value, unit)| Cell::figure(value, unit)));
    }
    let mut note = vec![say::cross_section_note(summary.quarters, summary.mean_r_squared)];
    if is_lagged {
        table.push(say::INTERCEPT, [Cell::figure(summary.mean_intercept, Unit::Number)]);
        note.push(say::LAGGED_NOTE.into());
        note.extend(is_deflated.then(|| say::DEFLATED_NOTE.into()));
    }
    table.noted(Message::sentences(note))
}
