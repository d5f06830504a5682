//! Each report against itself and its neighbours.

use std::ops::Range;

use foundation::calendar::days_between;
use foundation::dataset::{Role, Series};
use foundation::message::{Message, WarningCode, say};
use libm::{exp10, log};

use super::examined::{Examined, Finding};
use super::units::{is_matched_by_market, power_of_ten};

/// In logs: debt is this near to assets less equity in most reports, and further than that from them in none.
const BALANCED: f64 = 0.05;
const UNBALANCED: f64 = 0.14;
/// A figure that is back within two quarters has leapt. So has one that is back at the next report, however late.
const LEAP_DAYS: i32 = 200;
/// In logs: the least leaps that are no real change. A bank's balance sheet has been known to double for a quarter.
const COUNT_LEAP: f64 = 0.14;
const DEBT_LEAP: f64 = 0.8;
/// In logs: a lasting change in debt that needs a witness.
const DEBT_STEP: f64 = 1.1;

/// The positions of each run of equal figures. Daily rows repeat one report.
pub(super) fn runs(series: &Series) -> impl Iterator<Item = Range<usize>> + '_ {
    let mut start = 0;
    series.values.chunk_by(|a, b| a == b).map(move |run| {
        start += run.len();
        start - run.len()..start
    })
}

fn finding(role: Role, series: &Series, places: &Range<usize>, words: Message) -> Finding {
    Finding::new(role, series.dates[places.start], words).until(series.dates[places.end - 1])
}

/// What brings a figure to about `right`. If a power of ten does, its other digits are kept.
fn factor_to(figure: f64, right: f64) -> f64 {
    power_of_ten(right / figure).map_or(right / figure, |power| exp10(power.into()))
}

/// Debt against assets less equity. The one that is further from the reports on each side is wrong.
pub(super) fn check_totals(bank: &mut Examined) {
    let [Some(debt), Some(assets), Some(equity)] =
        [Role::Debt, Role::BookAssets, Role::BookEquity].map(|role| bank.get(role))
    else {
        return;
    };
    let with_net = |places: Range<usize>| {
        let date = debt.dates[places.start];
        let figures = [debt.values[places.start], assets.on(date)? - equity.on(date)?];
        figures.iter().all(|figure| *figure > 0.0).then_some((places, figures))
    };
    let all: Vec<(Range<usize>, [f64; 2])> = runs(debt).filter_map(with_net).collect();
    let gap = |k: usize| log(all[k].1[0] / all[k].1[1]).abs();
    if 2 * (0..all.len()).filter(|k| gap(*k) < BALANCED).count() < all.len() {
        return;
    }

    let debt = debt.clone();
    for k in (0..all.len()).filter(|k| gap(*k) > UNBALANCED) {
        let (places, [own, net]) = all[k].clone();
        let Some(sound) = (0..all.len()).filter(|other| gap(*other) < BALANCED).min_by_key(|other| other.abs_diff(k))
        else {
            continue;
        };
        let distance = |figure: f64| log(figure / all[sound].1[0]).abs();
        let found = finding(Role::Debt, &debt, &places, say::debt_is_not_net(debt.dates[places.start], own, net));
        if 2.0 * distance(net) < distance(own) {
            let factor = factor_to(own, net);
            bank.mend(found, say::is_taken_as(own * factor), |bank| bank.scale(Role::Debt, places, factor));
        } else if distance(net) < 2.0 * distance(own) {
            bank.doubt(WarningCode::DebtLeaps, found);
        }
    }
}

/// The stretches that leap by more than `least`, in logs, and come straight back.
pub(super) fn excursions(series: &Series, least: f64, may_last: impl Fn(Range<usize>) -> bool) -> Vec<Range<usize>> {
    let (bound, values) = (libm::exp(least), &series.values);
    let change = |t: usize| log(values[t] / values[t - 1]);
    let (mut found, mut t) = (Vec::new(), 1);
    while t < values.len() {
        if values[t] > bound * values[t - 1] || values[t - 1] > bound * values[t] {
            let mut ends = (t + 1..values.len()).take_while(|end| may_last(t..*end));
            if let Some(end) = ends.find(|end| (change(t) + change(*end)).abs() < change(t).abs() / 4.0) {
                found.push(t..end);
                t = end;
            }
        }
        t += 1;
    }
    found
}

pub(super) fn check_leaps(bank: &mut Examined) {
    let leaps = |series: &Series, least: f64| {
        let is_brief =
            |places: Range<usize>| days_between(series.dates[places.start], series.dates[places.end]) <= LEAP_DAYS;
        let is_vast = |k: usize| log(series.values[k] / series.values[k - 1]).abs() > DEBT_LEAP;
        excursions(series, least, |places| places.len() == 1 && is_vast(places.start) || is_brief(places))
    };
    let found = |role: Role, series: &Series, places: &Range<usize>| {
        let [before, own] = [places.start - 1, places.start].map(|k| series.values[k]);
        let words =
            say::leaps_and_returns(role.label(), series.dates[places.start], own, before, series.dates[places.end]);
        (finding(role, series, places, words), factor_to(own, before))
    };

    if let Some(counts) = bank.restated_counts() {
        for places in leaps(&counts, COUNT_LEAP) {
            let (finding, factor) = found(Role::Shares, &counts, &places);
            let action = say::is_taken_as(counts.values[places.start] * factor);
            bank.mend(finding, action, |bank| bank.scale(Role::Shares, places, factor));
        }
    }

    let Some(debt) = bank.get(Role::Debt).cloned() else { return };
    let leapt = leaps(&debt, DEBT_LEAP);
    for places in &leapt {
        bank.doubt(WarningCode::DebtLeaps, found(Role::Debt, &debt, places).0);
    }
    for places in runs(&debt).skip(1) {
        let (k, [before, own]) = (places.start, [places.start - 1, places.start].map(|k| debt.values[k]));
        let is_known =
            leapt.iter().any(|leap| leap.start == k || leap.end == k) || power_of_ten(own / before).is_some();
        let is_soon = days_between(debt.dates[k - 1], debt.dates[k]) <= 2 * LEAP_DAYS;
        let is_large = own.min(before) > 0.0 && log(own / before).abs() > DEBT_STEP;
        if is_large && is_soon && !is_known && !is_matched_by_market(bank, &debt, k) {
            let words = say::debt_steps_alone(debt.dates[k], own, before);
            bank.doubt(WarningCode::DebtLeaps, finding(Role::Debt, &debt, &(k..k + 1), words));
        }
    }
}
