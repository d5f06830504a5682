//! A look at one bank's data before any fit: its years, its chart, its leverage and its odd days.

use bindings::{Thrown, to_js};
use engine::series::{Counting, EquityHistory, FlagKind, Window};
use foundation::calendar::{LONG_HISTORY_DAYS, day_number, days_between, is_daily, start_of_months};
use foundation::dataset::Series;
use foundation::message::{Message, Phrase, say};
use foundation::text::format::{Unit, percent};
use jiff::civil::Date;
use presentation::chart::{Axis, Chart, Line, Tone};
use scenario::Scenario;
use scenario::settings::{BANK, SHARES};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::scenario_of;

const LEAST_ROWS_IN_A_YEAR: usize = 20;

#[derive(Default, Serialize, Tsify)]
struct Outline {
    banks: Vec<String>,
    /// The windows to choose from. The first is the one to open on.
    periods: Vec<DateRange>,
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
struct DateRange {
    label: Message,
    from: String,
    to: String,
}

#[derive(Serialize, Tsify)]
struct FlagGroup {
    kind: FlagKind,
    description: Phrase,
    /// Each date, and the change on it.
    days: Vec<(String, String)>,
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
    outline.periods = periods(&history.series);
    let span = scenario.span().ok();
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

    let (Some(span), Ok(mut assumptions), Ok(method)) = (span, scenario.assumptions(), scenario.method()) else {
        return Some(outline);
    };
    let window = method.window(&assumptions, &history, span).ok();
    if let Some(window) = window.as_ref().filter(|_| !is_per_share) {
        let (debt, equity) = (window.debt[window.debt.len() - 1], window.equity[window.equity.len() - 1]);
        outline.leverage = Some(match window.debt_date {
            Some(date) => say::reported_leverage(debt, date, debt / equity, equity),
            None => say::typed_leverage(debt, debt / equity, equity),
        });
        outline.likely_debt_units = window.likely_debt_units();
    }
    // Any debt will do to find the odd days in equity.
    assumptions.selection.debt = history.series.values.last().copied().filter(|equity| *equity > 0.0);
    let window = window.or_else(|| method.window(&assumptions, &history, span).ok());
    outline.flags = window.iter().flat_map(flag_groups).collect();
    Some(outline)
}

fn periods(series: &Series) -> Vec<DateRange> {
    let (Some(&first), Some(&last)) = (series.dates.first(), series.dates.last()) else { return Vec::new() };
    let period = |label: Message, from: Date, to: Date| DateRange { label, from: from.to_string(), to: to.to_string() };
    let whole = period(say::ALL_THE_DATA.into(), first, last);
    if days_between(first, last) <= LONG_HISTORY_DAYS || !is_daily(&series.dates) {
        return vec![whole];
    }
    let years = (first.year()..=last.year()).rev().filter_map(|year| Date::new(year, 1, 1).ok());
    let years = years.filter(|start| series.between(*start, start.last_of_year()).len() >= LEAST_ROWS_IN_A_YEAR);
    let years = years.map(|start| period(say::data_of_year(i32::from(start.year())), start, start.last_of_year()));
    [period(say::LATEST_YEAR.into(), start_of_months(last, 12), last)].into_iter().chain(years).chain([whole]).collect()
}

fn flag_groups(window: &Window) -> impl Iterator<Item = FlagGroup> + '_ {
    let groups = FlagKind::ALL.into_iter().map(|(kind, _, description)| {
        let days = window
            .flags
            .iter()
            .filter(|flag| flag.kind == kind)
            .map(|flag| (flag.date.to_string(), percent(flag.change)));
        FlagGroup { kind, description, days: days.collect() }
    });
    groups.filter(|group| group.kind.is_notable(group.days.len(), window.dates.len()))
}
