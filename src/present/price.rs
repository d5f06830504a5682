//! How a price is shown.

use super::{Presentation, Section, answer};
use crate::chart::{Axis, Chart, Line};
use crate::report::{Answer, Curve, PriceReport, Sweep};
use crate::text::format::{Unit, money};

pub(super) fn present(report: &PriceReport) -> Presentation {
    let answers: Vec<&Answer> = std::iter::once(&report.answer).chain(&report.beside).collect();
    let is_matched =
        report.beside.first().is_some_and(|beside| beside.asset_volatility == report.answer.asset_volatility);
    let matched = if is_matched { " Black-Scholes is given the same variance over the term." } else { "" };
    Presentation {
        sentence: answer::sentence(&report.answer, &report.terms),
        context: format!("Assets {}. {}{matched}", money(report.answer.assets), answer::context(&report.terms)),
        cards: answers
            .iter()
            .map(|answer| answer::card(answer, report.warnings.iter().any(|warning| warning.serious)))
            .collect(),
        warnings: report.warnings.clone(),
        implied: answer::implied(
            &report.terms,
            report.beside.first().map(|beside| ("volatility", beside.asset_volatility)),
        ),
        sections: vec![
            Section::new("How the answer moves", report.sweeps.iter().flat_map(sweep_charts).collect(), Vec::new()),
            Section::new("The figures", Vec::new(), answer::tables(&answers, &report.terms)),
        ],
        ..Presentation::default()
    }
}

fn sweep_charts(sweep: &Sweep) -> [Chart; 2] {
    let subject = if sweep.input == "days" { "term" } else { sweep.input };
    let chart = |id: &str, title: &str, y: Axis, values: fn(&Curve) -> &Vec<Option<f64>>| {
        let lines = sweep
            .curves
            .iter()
            .map(|curve| Line::new(curve.model.label(), curve.model.tone(), values(curve).iter().copied()));
        let x = Axis::new(sweep.label, sweep.unit);
        Chart::new(
            format!("{id}-by-{}", sweep.input),
            format!("{title} against {subject}"),
            x,
            y,
            sweep.values.clone(),
            lines.collect(),
        )
        .marked(sweep.current, "this bank")
    };
    [
        chart("premium", "Premium", Axis::new("Basis points", Unit::BasisPoints), |curve| &curve.premium_bp),
        chart("default", "Default probability", Axis::new("Risk-neutral", Unit::Percent), |curve| {
            &curve.default_probability
        }),
    ]
}
