//! The answers as one input moves.

use super::Detail;
use super::price::Case;
use crate::error::Result;
use crate::model::Measure;
use crate::pricing::{Pricer, Process};
use crate::report::{Curve, Sweep};
use crate::scenario::Scenario;
use crate::text::format::{Unit, exact};

const POINTS: usize = 41;

type Range = (f64, f64);

/// An input that can be swept. It need not be a setting itself.
struct Axis {
    name: &'static str,
    label: &'static str,
    unit: Unit,
    /// Its value in a case, and a range worth seeing; `None` if the case's model has no such input.
    locate: fn(&Case) -> Option<(f64, Range)>,
    /// The settings that give it a value.
    apply: fn(&Case, f64) -> Vec<(&'static str, f64)>,
}

const AXES: [Axis; 2] = [
    Axis {
        name: "leverage",
        label: "Leverage: debt as a share of assets",
        unit: Unit::Percent,
        locate: |case| {
            let view = &case.views[0];
            let (leverage, deviation) = (
                view.state.debt / view.state.assets,
                view.process.volatility_over_term(&case.terms, &view.state) * case.terms.years().sqrt(),
            );
            let deviation = deviation.clamp(0.01, 0.2);
            Some((
                leverage,
                (leverage.min(1.0) * libm::exp(-2.5 * deviation), leverage.max(1.0) * libm::exp(deviation)),
            ))
        },
        apply: |case, leverage| vec![("assets", case.views[0].state.debt / leverage)],
    },
    Axis {
        name: "days",
        label: "Term in trading days",
        unit: Unit::Count,
        locate: |case| {
            let (days, longest) = (
                case.terms.days as f64,
                (2.0 * case.terms.days_per_year).max(1.25 * case.terms.days as f64).min(7560.0),
            );
            Some((days, ((longest / 24.0).min(days), longest)))
        },
        apply: |_, days| vec![("days", days)],
    },
];

pub(super) fn all(scenario: &Scenario, case: &Case, detail: Detail) -> Result<Vec<Sweep>> {
    let axes = AXES.iter().filter(|_| detail == Detail::Charts);
    Ok(axes
        .filter_map(|axis| {
            let (current, range) = (axis.locate)(case)?;
            Some(along(scenario, case, axis, current, grid(axis, current, range)))
        })
        .collect())
}

/// Evenly spaced values, and the current one.
fn grid(axis: &Axis, current: f64, (low, high): Range) -> Vec<f64> {
    // Each term needs a recursion of its own, so there are fewer of them.
    let points = if axis.unit == Unit::Count { POINTS / 2 } else { POINTS };
    let spaced = (0..points).map(|k| low + (high - low) * k as f64 / (points - 1) as f64);
    let mut values: Vec<f64> =
        spaced.map(|value| if axis.unit == Unit::Count { value.round().max(1.0) } else { value }).collect();
    values.retain(|value| (value - current).abs() > 1e-9 * (high - low).abs());
    values.extend((low.min(high)..=low.max(high)).contains(&current).then_some(current));
    values.sort_by(f64::total_cmp);
    values.dedup();
    values
}

fn along(scenario: &Scenario, case: &Case, axis: &Axis, current: f64, values: Vec<f64>) -> Sweep {
    // A volatility matched to GARCH is matched once: it must not follow the input being swept.
    let scenario = match case.views.get(1).map(|view| view.process) {
        Some(Process::Lognormal { volatility, .. }) => scenario.clone().with("volatility", exact(volatility)),
        _ => scenario.clone(),
    };
    let cases: Vec<Option<Case>> = values
        .iter()
        .map(|&value| {
            let moved = (axis.apply)(case, value)
                .into_iter()
                .fold(scenario.clone(), |moved, (name, value)| moved.with(name, exact(value)));
            Case::read(&moved).ok()
        })
        .collect();
    let curves = case.views.iter().enumerate().map(|(index, view)| {
        let mut pricer = Pricer::new(view.process, &case.terms);
        let valuations: Vec<_> = cases
            .iter()
            .map(|moved| {
                let (terms, view) = moved.as_ref().map(|moved| (moved.terms, moved.views[index]))?;
                if !pricer.serves(view.process, &terms) {
                    pricer = Pricer::new(view.process, &terms);
                }
                pricer.value(&terms, &view.state, Measure::RiskNeutral).ok()
            })
            .collect();
        Curve {
            model: view.model,
            premium_bp: valuations.iter().map(|valuation| valuation.map(|v| v.basis_points())).collect(),
            default_probability: valuations.iter().map(|valuation| valuation.map(|v| v.default_probability)).collect(),
        }
    });
    Sweep { input: axis.name, label: axis.label, unit: axis.unit, current, curves: curves.collect(), values }
}
