//! Days on which a bank issues shares or buys them back, so that its market value moves and no shareholder gains.

use foundation::calendar::days_between;
use foundation::dataset::Series;
use foundation::message::{Message, Warning, WarningCode, say};
use foundation::numeric::statistics::mean;
use jiff::civil::Date;
use libm::log;

use super::EquityHistory;

/// 3% in logs: more than a dividend explains.
const PARTING: f64 = 1.030_454_533_953_517;
/// In logs: a price that moves this much more than equity does has been split.
pub const SPLIT: f64 = 0.19;
/// An issue that grows the count by more than this may be a merger.
pub(super) const LARGE: f64 = 1.15;
/// With no price to compare, a rise is an issue if it is this many times the mean move of so many days on each side.
const RARE_MULTIPLE: f64 = 10.0;
const NEIGHBOURS: usize = 20;
/// No issue or repurchase takes the count outside this range of what it was.
const POSSIBLE: std::ops::Range<f64> = 2.0 / 3.0..10.0;
/// A count that is back within this many days, which is by the next report, was mistaken.
const STRAIGHT_BACK_DAYS: i32 = 100;
const MOST_DAYS: f64 = 0.05;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Issue {
    /// A position in the window.
    pub day: usize,
    pub date: Date,
    /// The new count of shares over the old.
    pub growth: f64,
    /// Whether it can be real, and is not a fault in the data.
    pub is_possible: bool,
}

/// `looks_closely` adds those that only adjusted prices or the market value itself can show.
pub(super) fn find(history: &EquityHistory, equity: &Series, is_daily: bool, looks_closely: bool) -> Vec<Issue> {
    let (mut issues, mut share_growth) = (Vec::new(), history.bank.share_growths(is_daily));
    let mut own_prices = history.prices.filter(|_| looks_closely).map(|(prices, _)| prices.reader());
    for day in 1..equity.len() {
        let (before, date) = (equity.dates[day - 1], equity.dates[day]);
        let growth = equity.values[day] / equity.values[day - 1];
        let of_own_prices = || {
            let (earlier, later) = own_prices.as_mut().map(|on| (on(before), on(date)))?;
            Some(later? / earlier?)
        };
        let beyond_price = match share_growth(before, date).or_else(of_own_prices) {
            Some(share) => has_parted(growth, share).then_some(growth / share),
            None => (looks_closely && is_daily && stands_out(&equity.values, day)).then_some(growth),
        };
        issues.extend(beyond_price.map(|growth| Issue { day, date, growth, is_possible: true }));
    }

    let are_too_many = are_too_many(&issues, equity.len());
    for k in 0..issues.len() {
        let pairs = issues[k.saturating_sub(1)..issues.len().min(k + 2)].windows(2);
        let is_undone = pairs.into_iter().any(|pair| comes_back(pair[0], pair[1]));
        issues[k].is_possible = POSSIBLE.contains(&issues[k].growth) && !is_undone && !are_too_many;
    }
    issues
}

/// At a split only the price jumps, and equity is sound.
fn has_parted(equity_growth: f64, share_growth: f64) -> bool {
    let is_together = (1.0 / PARTING..=PARTING).contains(&(equity_growth / share_growth));
    !is_together && log(share_growth).abs() - log(equity_growth).abs() < SPLIT
}

/// A fall never does: a crash looks just the same.
fn stands_out(values: &[f64], day: usize) -> bool {
    let change = |t: usize| log(values[t] / values[t - 1]);
    let usual_move = || {
        let near = day.saturating_sub(NEIGHBOURS).max(1)..values.len().min(day + NEIGHBOURS + 1);
        mean(&near.filter(|t| *t != day).map(|t| change(t).abs()).collect::<Vec<_>>())
    };
    values[day] > LARGE * values[day - 1] && change(day) > RARE_MULTIPLE * usual_move()
}

fn comes_back(first: Issue, second: Issue) -> bool {
    let (there, and_back) = (log(first.growth).abs(), log(first.growth * second.growth).abs());
    there > log(LARGE) && and_back < there / 4.0 && days_between(first.date, second.date) <= STRAIGHT_BACK_DAYS
}

/// Quarterly counts among a few monthly rows are no sign of a fault.
fn are_too_many(issues: &[Issue], rows: usize) -> bool {
    let most = (MOST_DAYS * rows as f64).max(4.0);
    let days = issues.first().zip(issues.last()).map_or(0, |(first, last)| days_between(first.date, last.date));
    issues.len() as f64 > most && issues.len() as i32 > 1 + days / 80
}

/// About the first that cannot be real, unless the user has dealt with that day.
pub(super) fn fault(issues: &[Issue], rows: usize, listed: &[Date]) -> Option<Warning> {
    let first = issues.iter().find(|issue| !issue.is_possible && !listed.contains(&issue.date))?;
    let back = issues.iter().find(|later| later.day > first.day).filter(|later| comes_back(*first, **later));
    let message: Message = match back {
        _ if are_too_many(issues, rows) => say::too_many_issues(issues.len(), rows),
        Some(back) => say::count_comes_back(first.date, first.growth, back.date),
        None => say::impossible_issue(first.date, first.growth),
    };
    Some(Warning::serious(WarningCode::ShareCount, message))
}
