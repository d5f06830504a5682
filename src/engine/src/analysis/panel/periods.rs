//! The windows of a panel.

use foundation::calendar::{
    add_days, closing_day, days_between, month_end, month_number, start_of_months, usual_gap, weekdays_from,
};
use foundation::dataset::Series;
use foundation::message::{Warning, WarningCode, say};
use jiff::civil::Date;

use super::PanelPlan;
use crate::report::Period;

/// A window is used if some bank's data spans at least this much of it.
const LEAST_COVER: f64 = 0.75;

/// So many weekdays before a period's end, a series' last day may still be the market's: any series, and one that goes on.
const WEEKDAYS_AT_AN_END: usize = 2;
const WEEKDAYS_OF_HOLIDAYS: usize = 7;

fn falls_short(day: Date, end: Date, weekdays: usize) -> bool {
    weekdays_from(add_days(day, 1)).nth(weekdays).is_some_and(|later| later <= end)
}

/// The same period with a whole window that ends on `last`.
fn ending_on(plan: &PanelPlan, period: &Period, last: Date) -> Period {
    let from = start_of_months(closing_day(last), plan.window);
    Period { label: period.label.clone(), from: from.max(plan.span.from.unwrap_or(from)), to: last }
}

/// The day on which a period would end if the data did not end first.
pub(super) fn full_end(plan: &PanelPlan, period: &Period) -> Date {
    let month = month_number(period.to);
    month_end(month + (plan.step - 1 - month.rem_euclid(plan.step)))
}

/// A bank's own window in a period, and whether that ends early because the bank's prices do.
pub(super) fn of_bank(plan: &PanelPlan, period: &Period, prices: &Series) -> (Period, bool) {
    let Some((last, _)) = prices.as_of(period.to) else { return (period.clone(), false) };
    let allowed = match usual_gap(&prices.dates) {
        0 | 1 if prices.dates.last() == Some(&last) || plan.span.to == Some(period.to) => WEEKDAYS_AT_AN_END,
        0 | 1 => WEEKDAYS_OF_HOLIDAYS,
        days => days as usize,
    };
    let is_early = falls_short(last, full_end(plan, period), allowed);
    let is_moved = is_early && falls_short(last, period.to, allowed);
    (if is_moved { ending_on(plan, period, last) } else { period.clone() }, is_early)
}

/// The windows that end every `step` months. A year's window prices the year after it, and takes that year's name.
pub(super) fn of<'a>(plan: &PanelPlan, histories: impl Iterator<Item = &'a Series> + Clone) -> Vec<Period> {
    let spacing = histories.clone().map(|series| usual_gap(&series.dates) as usize).min().unwrap_or(0);
    let lives: Vec<(Date, Date)> =
        histories.filter_map(|series| Some((*series.dates.first()?, *series.dates.last()?))).collect();
    let &PanelPlan { span, step, window, .. } = plan;
    let (Some(first), Some(last)) = (lives.iter().map(|life| life.0).min(), lives.iter().map(|life| life.1).max())
    else {
        return Vec::new();
    };
    let (first, last) = (span.from.map_or(first, |from| from.max(first)), span.to.map_or(last, |to| to.min(last)));
    let period = |month: i32| {
        let end = month_end(month);
        let (from, to) = (start_of_months(end, window), end.min(span.to.unwrap_or(end)));
        let covered =
            lives.iter().map(|life| days_between(life.0.max(from).max(first), life.1.min(to))).max().unwrap_or(0);
        let label =
            if step == 12 { (end.year() + 1).to_string() } else { format!("{}-{:02}", end.year(), end.month()) };
        let usual = Period { label, from: from.max(span.from.unwrap_or(from)), to };
        let period =
            if falls_short(last, end, WEEKDAYS_AT_AN_END.max(spacing)) { ending_on(plan, &usual, last) } else { usual };
        (f64::from(covered) >= LEAST_COVER * f64::from(days_between(from, end))).then_some(period)
    };
    (month_number(first)..month_number(last) + step)
        .filter(|month| (month + 1) % step == 0)
        .filter_map(period)
        .collect()
}

/// Whether a bank's prices end for good before the period does.
pub(super) fn has_left(prices: &Series, period: &Period) -> bool {
    let allowed = WEEKDAYS_OF_HOLIDAYS.max(usual_gap(&prices.dates) as usize);
    prices.dates.last().is_some_and(|last| falls_short(*last, period.to, allowed))
}

/// Says so if the data's last weeks are too few to make a period of their own.
pub(super) fn note_on_the_rest(plan: &PanelPlan, periods: &[Period], last_price: Option<Date>) -> Option<Warning> {
    let (used, last) = (periods.last()?.to, last_price?.min(plan.span.to.unwrap_or(Date::MAX)));
    falls_short(used, last, WEEKDAYS_OF_HOLIDAYS)
        .then(|| Warning::mild(WarningCode::UnusedMonths, say::last_months_unused(used, last)))
}

pub(super) fn note_on_choice(plan: &PanelPlan, periods: &[Period]) -> Option<Warning> {
    let unknown = plan.period.as_ref().filter(|label| periods.iter().all(|period| period.label != **label))?;
    let (first, last) = (&periods.first()?.label, &periods.last()?.label);
    Some(Warning::mild(WarningCode::Unanswered, say::no_such_period(unknown, first, last)))
}
