//! Gives each day of a window the debt that goes with that day's shares.

use foundation::calendar::{days_between, start_of_months};
use jiff::civil::Date;
use libm::log;

use super::issues::{Issue, LARGE};

/// In logs: a rise in debt that only an acquisition explains.
const ACQUISITION: f64 = 0.1;
/// A merger's debt is reported within this many days of its shares.
const REPORTED_WITHIN_DAYS: i32 = 200;
const SHORTEST_MONTH_DAYS: i32 = 28;

/// A large share issue that the data cannot tell from a merger.
#[derive(Clone, Debug, PartialEq)]
pub struct PossibleMerger {
    pub date: Date,
    /// The new count of shares over the old.
    pub growth: f64,
    /// Each day's debt, if it grew in proportion on that day.
    pub debt: Vec<f64>,
}

pub(super) fn steps(debt: &[f64]) -> impl Iterator<Item = usize> + '_ {
    (1..debt.len()).filter(|&t| debt[t] != debt[t - 1])
}

/// Each step costs a day, so debt that changes more often than monthly takes the last figure of each month, counted
/// back from the last day. It says whether it did.
pub(super) fn take_monthly(debt: &mut [f64], dates: &[Date]) -> bool {
    let last = dates.len() - 1;
    if steps(debt).count() as i32 <= 1 + days_between(dates[0], dates[last]) / SHORTEST_MONTH_DAYS {
        return false;
    }
    let (mut months, mut held, mut later) = (1, debt[last], debt[last]);
    for t in (0..last).rev() {
        let own = debt[t];
        // An acquisition keeps its own date.
        if log(later / own).abs() > ACQUISITION {
            held = own;
        }
        while dates[t] < start_of_months(dates[last], months) {
            (months, held) = (months + 1, own);
        }
        (debt[t], later) = (held, own);
    }
    true
}

/// A merger's shares come before its debt is reported, so such a rise is moved back to the issue. It gives the issues'
/// dates.
pub(super) fn date_mergers(debt: &mut [f64], dates: &[Date], issues: &[Issue]) -> Vec<Date> {
    let (mut mergers, mut unexplained) = (Vec::new(), issues.to_vec());
    for report in steps(debt).collect::<Vec<_>>() {
        let rise = debt[report] / debt[report - 1];
        let may_explain = |issue: &&Issue| {
            let is_in_time = issue.day <= report && days_between(issue.date, dates[report]) <= REPORTED_WITHIN_DAYS;
            is_in_time && issue.growth > 1.0 && log(rise) > ACQUISITION.max(log(issue.growth) / 3.0)
        };
        let largest = unexplained.iter().filter(may_explain).max_by(|a, b| a.growth.total_cmp(&b.growth));
        let Some(&merger) = largest else { continue };

        let (before, reported) = (debt[report - 1], debt[report]);
        for figure in &mut debt[merger.day..report] {
            // Exactly, so that no step is left at the report.
            *figure = if *figure == before { reported } else { *figure * rise };
        }
        mergers.extend((merger.day < report).then_some(merger.date));
        unexplained.retain(|issue| issue.day != merger.day);
    }
    mergers
}

/// The largest issue that no report has followed. `reported` is the date of the latest report, or `None` if the debt
/// was typed: that is today's, so it is the earlier debt that may have been smaller.
pub(super) fn possible_merger(
    debt: &[f64],
    dates: &[Date],
    issues: &[Issue],
    reported: Option<Date>,
) -> Option<PossibleMerger> {
    let is_followed = |issue: &Issue| steps(debt).any(|t| t >= issue.day) || reported >= Some(dates[issue.day - 1]);
    let open = issues.iter().filter(|issue| issue.growth > LARGE && !is_followed(issue));
    let &Issue { day, date, growth, .. } = open.max_by(|a, b| a.growth.total_cmp(&b.growth))?;

    let (before, after) = if reported.is_some() { (1.0, growth) } else { (1.0 / growth, 1.0) };
    let debt = debt.iter().enumerate().map(|(t, debt)| debt * if t < day { before } else { after });
    Some(PossibleMerger { date, growth, debt: debt.collect() })
}
