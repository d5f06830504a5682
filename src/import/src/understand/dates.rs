//! Decides how a column's dates are written, from the whole column.

use foundation::calendar::{add_days, days_between};
use foundation::message::{Problem, Result, say};
use jiff::civil::{Date, Weekday};

use super::layout::TableLayout;
use crate::date::{self, DateOrder};
use crate::source::Grid;

/// Stata and SAS count days from 1960, this many days after spreadsheets do.
const DAYS_TO_1960: i32 = 21_916;

pub(super) struct Dates {
    /// One for each of the layout's rows.
    pub days: Vec<Option<Date>>,
    /// Set if another order also gave valid dates, but not a regular series.
    pub judged_order: Option<DateOrder>,
    /// Whether each date was moved a day on, because it is a local midnight written in UTC.
    pub is_shifted: bool,
    /// How many had their day and month put back.
    pub unswapped: usize,
}

pub(super) fn read(grid: &Grid, layout: &TableLayout, column: usize, given: Option<DateOrder>) -> Result<Dates> {
    let text = |index: usize| grid.cell(layout.rows.start + index, column).text;
    let line = |index: usize| grid.line(layout.rows.start + index);
    let mut readings: [Vec<Option<Date>>; 3] = Default::default();
    for text in (0..layout.rows.len()).map(text) {
        let days = date::parse(text)
            .map(|day| day.or_else(|| layout.has_numeric_dates.then(|| date::parse_number(text)).flatten()));
        readings.iter_mut().zip(days).for_each(|(reading, day)| reading.push(day));
    }
    let count = |order: DateOrder| readings[order as usize].iter().flatten().count();
    let most = DateOrder::ALL.map(count).into_iter().max().unwrap_or(0);
    let mut possible: Vec<DateOrder> = given.map_or_else(
        || DateOrder::ALL.into_iter().filter(|order| count(*order) == most).collect(),
        |order| vec![order],
    );
    possible.dedup_by(|later, earlier| readings[*later as usize] == readings[*earlier as usize]);
    possible.sort_by_cached_key(|order| irregularity(&readings[*order as usize]));
    let (best, days) = (possible[0], &readings[possible[0] as usize]);

    if let Some(&rival) = possible.get(1) {
        let others = &readings[rival as usize];
        if 2 * irregularity(days) >= irregularity(others) {
            let index = (0..days.len()).find(|&index| days[index] != others[index]).unwrap_or(0);
            let [one, other] =
                [days[index], others[index]].map(|day| day.map(|day| day.to_string()).unwrap_or_default());
            let problem = say::ambiguous_date(line(index), text(index), one, other);
            return Err(Problem::setting("date-order", problem));
        }
    }
    // A spreadsheet in the wrong locale swaps the dates that it can and leaves the rest, so none can be trusted.
    let stray = (0..days.len())
        .find(|&index| days[index].is_none() && readings[..2].iter().any(|other| other[index].is_some()));
    if let Some(index) = stray {
        let fault = say::stray_date(text(index), line(index), best.describe());
        return Err(match given {
            Some(_) => Problem::setting("date-order", say::wrong_date_order(fault)),
            None => Problem::data(say::two_date_orders(fault)),
        });
    }
    let mut days = std::mem::take(&mut readings[best as usize]);
    // Counted from the wrong year, their trading week runs from Tuesday to Saturday.
    let on = |weekday| days.iter().flatten().filter(|day| day.weekday() == weekday).count();
    if layout.has_numeric_dates
        && text(0).len() == 5
        && on(Weekday::Saturday) > 3
        && on(Weekday::Sunday) + on(Weekday::Monday) == 0
        && on(Weekday::Wednesday) > 3
    {
        days.iter_mut().flatten().for_each(|day| *day = add_days(*day, DAYS_TO_1960));
    }
    let is_shifted = shift_midnights(&mut days, &|index| date::time_of_day(text(index)));
    let unswapped = unswap(&mut days);
    Ok(Dates { judged_order: (possible.len() > 1).then_some(best), days, is_shifted, unswapped })
}

/// East of Greenwich a local midnight is the evening before in UTC. In London that is so only in summer.
fn shift_midnights(days: &mut [Option<Date>], time_of: &dyn Fn(usize) -> Option<(u32, bool)>) -> bool {
    let mut evenings = Vec::new();
    for index in (0..days.len()).filter(|index| days[*index].is_some()) {
        match time_of(index) {
            Some((0, true)) => {}
            Some((second, true)) if second >= 10 * 3600 && second % 900 == 0 => evenings.push(index),
            _ => return false,
        }
    }
    let is_shifted =
        !evenings.is_empty() && is_a_day_early(&evenings.iter().map(|index| days[*index]).collect::<Vec<_>>());
    for &index in evenings.iter().filter(|_| is_shifted) {
        days[index] = days[index].map(|day| add_days(day, 1));
    }
    is_shifted
}

/// A spreadsheet in the wrong locale swaps day and month wherever it can, which is up to the twelfth. Rows that are out
/// of order show it, and so do weekends that only those days have.
fn unswap(days: &mut [Option<Date>]) -> usize {
    const LEAST_SIGNS: usize = 3;
    let swapped = |day: Date| Date::new(day.year(), day.day(), day.month()).unwrap_or(day);
    let mended: Vec<Option<Date>> = days.iter().map(|day| day.map(swapped)).collect();
    let weekends = |days: &[Option<Date>]| {
        days.iter().flatten().filter(|day| matches!(day.weekday(), Weekday::Saturday | Weekday::Sunday)).count()
    };
    let has_later_days = days.iter().flatten().any(|day| day.day() > 12);
    let shows_it = |signs: &dyn Fn(&[Option<Date>]) -> usize| match signs(days) {
        ..LEAST_SIGNS => false,
        before => 10 * signs(&mended) < before,
    };
    if !(has_later_days && (shows_it(&weekends) || shows_it(&irregularity))) {
        return 0;
    }
    let changed = days.iter().zip(&mended).filter(|(day, mended)| day != mended).count();
    days.copy_from_slice(&mended);
    changed
}

/// Whether the week has Sundays and no Friday, or every date is the eve of a month's last day.
fn is_a_day_early(days: &[Option<Date>]) -> bool {
    let has = |weekday| days.iter().flatten().any(|day| day.weekday() == weekday);
    has(Weekday::Sunday) && has(Weekday::Monday) && !has(Weekday::Friday)
        || days.iter().flatten().all(|day| day.day() + 1 == day.days_in_month())
}

/// How many steps go against the usual direction, or are far longer than the usual step.
fn irregularity(days: &[Option<Date>]) -> usize {
    let days: Vec<Date> = days.iter().flatten().copied().collect();
    let mut steps: Vec<i32> =
        days.windows(2).map(|pair| days_between(pair[0], pair[1])).filter(|step| *step != 0).collect();
    let middle = steps.len() / 2;
    let usual = if steps.is_empty() { 0 } else { *steps.select_nth_unstable(middle).1 };
    steps.iter().filter(|step| step.signum() != usual.signum() || step.abs() > 2 * usual.abs() + 10).count()
}
