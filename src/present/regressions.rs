//! How a sector's regressions are shown.

use super::quantity::describe;
use super::{Cell, Table};
use crate::report::SectorReport;
use crate::sector::{CrossSection, Forecast};
use crate::text::format::{Unit, count};

pub(super) fn tables(report: &SectorReport) -> Vec<Table> {
    let on =
        |subject: &str| forecast_table(&report.forecasts.iter().filter(|fit| fit.on == subject).collect::<Vec<_>>());
    ["own-lag", "economy"]
        .into_iter()
        .filter_map(on)
        .chain(report.cross_sections.iter().map(cross_section_table))
        .collect()
}

fn forecast_table(fits: &[&Forecast]) -> Option<Table> {
    let first = fits.first()?;
    let headings = first.terms.iter().flat_map(|term| [describe(&term.name).0, "t", "Newey-West t"]);
    let title = if first.on == "economy" {
        "The sector's premium on the economy"
    } else {
        "The sector's premium on its own past"
    };
    let mut table = Table::new(
        format!("forecast-on-{}", first.on),
        title,
        std::iter::once("Lag, months").chain(headings).chain(["R²", "Months"]),
    );
    for fit in fits {
        let cells = fit.terms.iter().flat_map(|term| {
            let t = |error: Option<f64>| {
                Cell::figure(term.coefficient.zip(error).map(|(value, error)| value / error), Unit::Decimal)
            };
            [Cell::figure(term.coefficient, Unit::Number), t(term.std_error), t(term.newey_west_error)]
        });
        table.push(
            fit.lag.to_string(),
            cells.chain([
                Cell::figure(fit.r_squared, Unit::Decimal),
                Cell::figure(fit.observations as f64, Unit::Count),
            ]),
        );
    }
    Some(table.noted("One regression a row, with an intercept. Neighbouring months share most of their data, so trust the Newey-West t (12 lags)."))
}

fn cross_section_table(summary: &CrossSection) -> Table {
    let title = format!("{} across banks (Fama-MacBeth)", describe(summary.outcome).0);
    let mut table = Table::new(
        format!("cross-section-{}", summary.outcome),
        title,
        ["Trait", "Mean coefficient", "t", "Quarters", "Positive", "Sign test p"],
    );
    for term in &summary.terms {
        let figures = [
            (Some(term.mean), Unit::Number),
            (term.t_statistic, Unit::Decimal),
            (Some(term.quarters as f64), Unit::Count),
            (Some(term.positive as f64), Unit::Count),
            (Some(term.sign_test_p), Unit::Number),
        ];
        table.push(describe(term.name).0, figures.map(|(value, unit)| Cell::figure(value, unit)));
    }
    table.noted(format!("One regression at each of {}, with a mean R² of {:.2}. A trait that adds nothing to the others in a quarter is dropped from it.", count(summary.quarters, "quarter-end"), summary.mean_r_squared))
}
