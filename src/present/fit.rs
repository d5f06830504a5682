//! How a fit is shown.

use super::quantity::describe;
use super::{Card, Cell, Presentation, Section, Table, answer, diagnostics};
use crate::chart::{Axis, Chart, Line, Stroke, Tone};
use crate::estimate::Standing;
use crate::report::{Band, Estimate, FitReport, Interval, Path};
use crate::series::calendar::day_number;
use crate::text::format::{Unit, count};

pub(super) fn present(report: &FitReport) -> Presentation {
    let estimates: Vec<&Estimate> = std::iter::once(&report.estimate).chain(&report.beside).collect();
    let answers: Vec<_> = estimates.iter().map(|estimate| &estimate.answer).collect();
    let bank = if report.bank.is_empty() { String::new() } else { format!("{}: ", report.bank) };
    let (first, last) = (report.from, report.to);
    let forbearance = report
        .forbearance_effect
        .as_ref()
        .map(|effect| diagnostics::forbearance_chart(effect, report.terms.forbearance));
    Presentation {
        sentence: answer::sentence(&report.estimate.answer, &report.terms),
        context: format!(
            "{bank}{} from {first} to {last}. {}",
            count(report.observations, "observation"),
            answer::context(&report.terms)
        ),
        cards: estimates.iter().map(|estimate| card(estimate, report.is_data_doubtful)).collect(),
        warnings: estimates.iter().flat_map(|estimate| estimate.warnings.iter().cloned()).collect(),
        sections: vec![
            Section::new(
                "Other methods",
                Vec::new(),
                diagnostics::comparison_table(&report.comparison).into_iter().collect(),
            ),
            Section::new(
                "Forbearance",
                forbearance.iter().cloned().collect(),
                forbearance.iter().map(|chart| Table { is_folded: false, ..Table::behind(chart) }).collect(),
            ),
            Section::new("Through time", time_charts(report, &estimates), Vec::new()),
            Section::new(
                "The estimates",
                Vec::new(),
                estimates.iter().map(|estimate| parameter_table(estimate)).collect(),
            ),
            diagnostics::section(&estimates),
            Section::new("The figures", Vec::new(), answer::tables(&answers, &report.terms)),
        ],
        implied: answer::implied(&report.terms, []),
        next_settings: report.price_settings.clone(),
    }
}

fn card(estimate: &Estimate, is_data_doubtful: bool) -> Card {
    let method = if estimate.bootstrap.is_some() { "95% bootstrap" } else { "95%" };
    let range = |interval: Option<Interval>, unit: Unit| {
        interval
            .map(|Interval { low, high }| format!("{method}: {} to {}", unit.show(low), unit.show(high)))
            .unwrap_or_default()
    };
    // A bootstrap is the better interval, where there is one.
    let intervals = estimate.bootstrap.as_ref().map(|bootstrap| bootstrap.intervals).or(estimate.intervals);
    Card {
        verdict: estimate.verdict.clone(),
        premium_interval: range(intervals.and_then(|intervals| intervals.premium_bp), Unit::BasisPoints),
        default_probability_interval: range(
            intervals.and_then(|intervals| intervals.default_probability),
            Unit::Percent,
        ),
        ..answer::card(&estimate.answer, is_data_doubtful || estimate.warnings.iter().any(|warning| warning.serious))
    }
}

fn parameter_table(estimate: &Estimate) -> Table {
    let model = estimate.answer.model;
    let bootstrap = estimate.bootstrap.as_ref().map(|bootstrap| &bootstrap.std_errors.0);
    let columns = ["Parameter", "Estimate", "Std. error", "Sandwich", "t"]
        .into_iter()
        .chain(bootstrap.map(|_| "Bootstrap error"));
    let mut table =
        Table::new(format!("{}-parameters", model.name()), format!("{} parameters", model.label()), columns);
    for (name, parameter) in estimate.parameters.0.iter().chain(&estimate.derived.0) {
        let (label, unit) = describe(name);
        let (estimate, error) = (Cell::figure(parameter.estimate, unit), Cell::figure(parameter.std_error, unit));
        let (estimate, error) = match parameter.status {
            Standing::Free => (estimate, error),
            Standing::OnBound => (estimate, Cell::text("on bound")),
            Standing::Fixed => (estimate, Cell::text("fixed")),
            Standing::NotIdentified => (Cell::figure(None, unit), Cell::text("not identified")),
        };
        table.push(
            label,
            [
                estimate,
                error,
                Cell::figure(parameter.sandwich_std_error, unit),
                Cell::figure(parameter.t_statistic, Unit::Decimal),
            ]
            .into_iter()
            .chain(
                bootstrap.map(|errors| {
                    Cell::figure(errors.iter().find(|error| error.0 == *name).map(|error| error.1), unit)
                }),
            ),
        );
    }
    for (label, value) in [("Log-likelihood", estimate.log_likelihood), ("AIC", estimate.aic), ("BIC", estimate.bic)] {
        if value.is_some() {
            table.push(label, [Cell::figure(value, Unit::Decimal)]);
        }
    }
    table.noted("Standard errors are from the inverse Hessian; the sandwich ones do not assume normal shocks. Lower AIC and BIC are better.")
}

fn time_charts(report: &FitReport, estimates: &[&Estimate]) -> Vec<Chart> {
    let days: Vec<f64> = report.dates.iter().map(|date| day_number(*date).into()).collect();
    let chart =
        |id: &str, title: &str, y: Axis, values: fn(&Path) -> &Vec<f64>, band: fn(&Band) -> &Vec<Option<Interval>>| {
            let lines = estimates.iter().map(|estimate| {
                let (model, path) = (estimate.answer.model, &estimate.path);
                let edges = path
                    .bands
                    .iter()
                    .flat_map(band)
                    .map(|interval| interval.map_or((f64::NAN, f64::NAN), |i| (i.low, i.high)));
                let (lows, highs) = edges.unzip();
                Line { lows, highs, ..Line::new(model.label(), model.tone(), values(path).iter().copied()) }
            });
            Chart::new(id, title, Axis::new("", Unit::Date), y, days.clone(), lines.collect())
        };
    let mut assets = chart(
        "assets",
        "Assets and the closure point",
        Axis::new("Money", Unit::Money),
        |path| &path.assets,
        |band| &band.assets,
    )
    .noted("Assets are not observed: each model infers them from equity. The closure point is in each day's money.");
    assets
        .lines
        .push(Line::new("Closure point", Tone::NEUTRAL, report.closure_point.iter().copied()).drawn(Stroke::Dashed));
    vec![
        chart(
            "premium",
            "Premium",
            Axis::new("Basis points", Unit::BasisPoints),
            |path| &path.premium_bp,
            |band| &band.premium_bp,
        )
        .noted("For a full term from each day, with parameters from the whole window. Shading is the 95% interval."),
        chart(
            "default",
            "Default probability",
            Axis::new("Risk-neutral", Unit::Percent),
            |path| &path.default_probability,
            |band| &band.default_probability,
        )
        .noted("The chance that the bank is closed one term after each day."),
        assets,
        chart(
            "volatility",
            "Asset volatility",
            Axis::new("Yearly", Unit::Percent),
            |path| &path.volatility,
            |band| &band.volatility,
        )
        .noted("Each day's forecast for the next day, as a yearly figure."),
    ]
}
