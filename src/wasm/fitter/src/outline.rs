//! A look at one bank's data before any fit: its years, its chart, its leverage and its odd days.

use bindings::{Thrown, to_js};
use engine::audit::leverage;
use engine::series::{Counting, EquityHistory, FlagKind, LeaveOut, Window};
use foundation::calendar::day_number;
use foundation::message::{Message, Phrase, say};
use foundation::text::format::{Unit, percent};
use presentation::chart::{Axis, Chart, Line, Tone};
use scenario::settings::{BANK, SHARES};
use scenario::{Scenario, WindowChoice};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::scenario_of;

#[derive(Default, Serialize, Tsify)]
struct Outline {
    banks: Vec<String>,
    windows: Vec<WindowChoice>,
    /// The first and the last day of the bank's data.
    extent: Option<(String, String)>,
    chart: Option<Chart>,
    leverage: Option<Message>,
    /// What debt could be multiplied by to be plausible, if it is not.
    likely_debt_units: Vec<f64>,
    flags: Vec<FlagGroup>,
    possible_splits: Vec<PossibleSplit>,
}

#[derive(Serialize, Tsify)]
struct PossibleSplit {
    date: String,
    /// New shares, and the old ones that they replace.
    terms: (f64, f64),
    /// What `splits` needs to undo it.
    setting: String,
}

#[derive(Serialize, Tsify)]
struct FlagGroup {
    kind: FlagKind,
    description: Phrase,
    /// Whether the method leaves out such days unasked.
    is_mended: bool,
    days: Vec<FlaggedDay>,
}

#[derive(Serialize, Tsify)]
struct FlaggedDay {
    date: String,
    change: String,
    is_left_out: bool,
}

/// As much as the settings so far allow: without debt there is no leverage, and without shares the chart is of prices.
#[wasm_bindgen(unchecked_return_type = "Outline")]
pub fn outline(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown {
    to_js(&describe(&scenario_of(job)?).unwrap_or_default())
}

fn describe(scenario: &Scenario) -> Option<Outline> {
    let data = scenario.source().ok()?.load().ok()?.0;
    let mut outline =
        Outline { banks: data.banks().iter().map(|bank| bank.name.into()).collect(), ..Outline::default() };
    let Ok(bank) = data.bank(scenario.text(&BANK)) else { return Some(outline) };
    let history = |shares| EquityHistory::of(bank, &Counting { shares, ..Counting::default() }).ok();
    // Another setting may be at fault, and that should not hide the chart.
    let whole = scenario.assumptions().map_or_else(
        |_| scenario.optional(&SHARES).ok().and_then(history),
        |assumptions| assumptions.history(bank).ok(),
    );
    let is_per_share = whole.is_none();
    let Some(history) = whole.or_else(|| history(Some(1.0))) else { return Some(outline) };
    outline.windows = scenario.window_choices(&history.series);
    let ends = history.series.dates.first().zip(history.series.dates.last());
    outline.extent = ends.map(|(first, last)| (first.to_string(), last.to_string()));
    let span = scenario.fit_span().ok();
    let shown =
        span.and_then(|span| history.within(span, &mut Vec::new()).ok()).unwrap_or_else(|| history.series.clone());
    if let (Some(&first), Some(&last)) = (shown.dates.first(), shown.dates.last()) {
        let splits = history.possible_splits(first, last).into_iter();
        outline.possible_splits = splits
            .map(|split| PossibleSplit { date: split.date.to_string(), terms: split.terms(), setting: split.text() })
            .collect();
    }
    let days = shown.dates.iter().map(|date| day_number(*date).into()).collect();
    let title = if is_per_share { say::ROLE_PRICE } else { say::ROLE_EQUITY };
    let line = Line::new(say::verbatim(""), Tone::NEUTRAL, shown.values);
    outline.chart =
        Some(Chart::new("equity", title, Axis::dates(), Axis::new(say::MONEY, Unit::Money), days, vec![line]));

    let (Some(span), Ok(mut assumptions), Ok(method)) = (span, scenario.assumptions(), scenario.estimator()) else {
        return Some(outline);
    };
    let window = method.window(&assumptions, &history, span).ok();
    if let Some(window) = window.as_ref().filter(|_| !is_per_share) {
        let (debt, equity) = (window.debt[window.debt.len() - 1], window.equity[window.equity.len() - 1]);
        outline.leverage = Some(match window.debt_date {
            Some(date) => say::reported_leverage(debt, date, debt / equity, equity),
            None => say::typed_leverage(debt, debt / equity, equity),
        });
        outline.likely_debt_units = leverage::likely_debt_units(window.leverage());
    }
    // Any debt will do to find the odd days in equity.
    assumptions.selection.debt = history.series.values.last().copied().filter(|equity| *equity > 0.0);
    let window = window.or_else(|| method.window(&assumptions, &history, span).ok());
    let leave_out = method.assumed(&assumptions).selection.leave_out;
    outline.flags = window.iter().flat_map(|window| flag_groups(window, &leave_out)).collect();
    Some(outline)
}

fn flag_groups(window: &Window, leave_out: &LeaveOut) -> impl Iterator<Item = FlagGroup> {
    let groups = FlagKind::ALL.into_iter().map(|(kind, _, description)| {
        let days = window.flags.iter().filter(|flag| flag.kind == kind).map(|flag| FlaggedDay {
            date: flag.date.to_string(),
            change: percent(flag.change),
            is_left_out: flag.left_out,
        });
        FlagGroup { kind, description, is_mended: leave_out.mends(kind), days: days.collect() }
    });
    groups.filter(|group| group.kind.is_notable(group.days.len(), window.dates.len()))
}
