//! Rows for days on which no market is open.

use std::collections::BTreeSet;
use std::ops::Range;

use foundation::calendar::is_weekday;
use foundation::dataset::{Role, Series};
use foundation::message::{Warning, WarningCode, say};
use jiff::civil::Date;
use jiff::civil::Weekday::{self, Friday, Saturday, Sunday, Wednesday};

use super::examined::{Examined, Finding, MARKET};
use super::reports::runs;
use crate::series::Window;

/// The days on which one market or another is shut.
const WEEKENDS: [&[Weekday]; 3] = [&[Saturday, Sunday], &[Friday, Saturday], &[Sunday]];
const MOSTLY: f64 = 0.8;
/// Weekdays alone give fewer rows than this in a year, even in a short window.
const MOST_WEEKDAYS: f64 = 280.0;

/// Whether a value lies half way between its neighbours, to within this share of their distance and some rounding.
fn is_half_way(values: &[f64], slack: f64) -> bool {
    let &[before, own, after] = values else { return false };
    (own - (before + after) / 2.0).abs() <= slack * ((after - before).abs() + 5e-3 * own)
}

fn is_filled_in(values: &[f64]) -> bool {
    values[1] == values[0] || values[1] == values[2] || is_half_way(values, 0.1)
}

fn share_filled_in(series: &Series, weekday: Weekday) -> Option<f64> {
    let days = (1..series.len() - 1).filter(|t| series.dates[*t].weekday() == weekday && series.values[*t] > 0.0);
    let filled: Vec<bool> = days.map(|t| is_filled_in(&series.values[t - 1..t + 2])).collect();
    (filled.len() > 3).then(|| filled.iter().filter(|is_filled| **is_filled).count() as f64 / filled.len() as f64)
}

/// The positions of the rows for a weekend, if those are only filled in.
fn filled_weekends(series: &Series) -> Option<Vec<usize>> {
    if series.dates.iter().all(is_weekday) {
        return None;
    }
    let is_filled = |day: &Weekday| share_filled_in(series, *day).is_some_and(|share| share >= MOSTLY);
    let weekend = WEEKENDS.into_iter().find(|days| days.iter().all(is_filled))?;
    let moves_at_all = share_filled_in(series, Wednesday)? < 0.95;
    moves_at_all.then(|| (0..series.len()).filter(|t| weekend.contains(&series.dates[*t].weekday())).collect())
}

pub(super) fn drop_filled_days(bank: &mut Examined) {
    for role in MARKET {
        let Some((series, mut shut)) = bank.daily(role).and_then(|it| Some((it, filled_weekends(it)?))) else {
            continue;
        };

        // Whatever drew a line through the weekends drew it through the holidays too.
        let is_on_a_line = |t: &usize| {
            let days = series.values.get(t.saturating_sub(1)..t + 2).filter(|_| *t > 0);
            days.is_some_and(|days| days[0] != days[1] && days[1] != days[2] && is_half_way(days, 0.015))
        };
        if 2 * shut.iter().copied().filter(is_on_a_line).count() > shut.len() {
            shut.extend((shut[0]..shut[shut.len() - 1]).filter(is_on_a_line));
        }

        let is_known = |date: &Date| bank.get(Role::Closed).is_some_and(|closed| closed.on(*date).is_some());
        let dates: BTreeSet<Date> = shut.into_iter().map(|t| series.dates[t]).filter(|date| !is_known(date)).collect();
        if let (Some(&first), Some(&last)) = (dates.first(), dates.last()) {
            let finding = Finding::new(role, first, say::weekends_filled_in(dates.len(), first)).until(last);
            bank.mend(finding, say::ROWS_ARE_LEFT_OUT, |bank| bank.drop_days(role, |date| dates.contains(&date)));
        }
    }
}

/// A price that stands still for weeks is a feed that has stopped, or a suspension. Either is a gap.
pub(super) fn drop_frozen_days(bank: &mut Examined) {
    const LEAST_DAYS: usize = 20;
    for role in MARKET {
        let Some(series) = bank.daily(role) else { continue };
        let is_frozen = |run: &Range<usize>| {
            run.len() > LEAST_DAYS && 2 * run.len() < series.len() && series.values[run.start] > 0.0
        };
        let is_known =
            |run: &Range<usize>| bank.get(Role::Closed).is_some_and(|it| it.on(series.dates[run.end - 1]).is_some());
        let runs = runs(series).filter(|run| is_frozen(run) && !is_known(run));
        let found: Vec<_> = runs.map(|run| (series.dates[run.start + 1], series.dates[run.end - 1])).collect();
        for (first, last) in found {
            let finding = Finding::new(role, first, say::stands_still(first, last)).until(last);
            bank.mend(finding, say::ROWS_ARE_LEFT_OUT, |bank| {
                bank.drop_days(role, |date| (first..=last).contains(&date))
            });
        }
    }
}

/// `usual` is the number of trading days that a year is taken to have.
pub(super) fn too_many_days(window: &Window, usual: f64, counts_own_days: bool) -> Option<Warning> {
    let own = window.rows_a_year().filter(|own| *own > MOST_WEEKDAYS && *own > 1.1 * usual)?;
    let is_allowed_for = counts_own_days && window.own_days_per_year(usual).is_some();
    (!is_allowed_for).then(|| Warning::serious(WarningCode::TooManyDays, say::too_many_days(own, usual)))
}
