//! The windows of a panel.

use foundation::calendar::{days_between, month_end, month_number, start_of_months};
use foundation::dataset::Series;
use jiff::civil::Date;

use super::PanelPlan;
use crate::report::Period;

/// A window is used if some bank's data spans at least this much of it.
const LEAST_COVER: f64 = 0.75;

/// The windows that end every `step` months. A year's window prices the year after it, and takes that year's name.
pub(super) fn of<'a>(plan: &PanelPlan, histories: impl Iterator<Item = &'a Series>) -> Vec<Period> {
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
        (f64::from(covered) >= LEAST_COVER * f64::from(days_between(from, end))).then_some(Period {
            label,
            from: from.max(span.from.unwrap_or(from)),
            to,
        })
    };
    (month_number(first)..month_number(last) + step)
        .filter(|month| (month + 1) % step == 0)
        .filter_map(period)
        .collect()
}
