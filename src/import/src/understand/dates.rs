//! Decides how a column's dates are written, from the whole column.

use foundation::calendar::{add_days, days_between, is_weekday};
use foundation::message::{Problem, Result, Warning, WarningCode, say};
use jiff::civil::{Date, Weekday};

use super::layout::TableLayout;
use crate::date::{self, DateOrder};
use crate::source::Grid;

/// Stata and SAS count days from 1960, and R and Python from 1970: this many days after spreadsheets do.
const LATER_EPOCHS: [i32; 2] = [21_916, 25_569];

/// One for each of the layout's rows.
type RowDates = Vec<Option<Date>>;
/// A cell's date in each of [`DateOrder::ALL`].
type Readings = [Option<Date>; 3];

pub(super) struct Dates {
    pub days: RowDates,
    /// What was assumed, or put right.
    pub remarks: Vec<Warning>,
}

pub(super) fn read(grid: &Grid, layout: &TableLayout, column: usize, given: Option<DateOrder>) -> Result<Dates> {
    let text = |index: usize| grid.cell(layout.rows.start + index, column).text;
    let line = |index: usize| grid.line(layout.rows.start + index);
    let readings = |index: usize| match date::parse(text(index)) {
        [None, None, None] if layout.has_numeric_dates => [date::parse_number(text(index)); 3],
        days => days,
    };
    let (mut days, judged_order) = match unambiguous(layout.rows.len(), &readings) {
        Some(days) => (days, None),
        None => in_best_order(layout.rows.len(), &readings, given, &|index| (line(index), text(index)))?,
    };

    if layout.has_numeric_dates && text(0).len() == 5 {
        count_from_their_epoch(&mut days);
    }
    let is_shifted = shift_midnights(&mut days, &|index| date::time_of_day(text(index)));
    let unswapped = unswap(&mut days);
    let remarks = [
        judged_order.map(|order| Warning::mild(WarningCode::DateOrder, say::judged_date_order(order.describe()))),
        is_shifted.then(|| Warning::mild(WarningCode::TimeZone, say::MIDNIGHT_IN_UTC)),
        (unswapped > 0).then(|| Warning::mild(WarningCode::DateOrder, say::dates_unswapped(unswapped))),
        date::is_fiscal(text(0)).then(|| Warning::serious(WarningCode::FiscalDates, say::fiscal_dates(text(0)))),
    ];
    Ok(Dates { days, remarks: remarks.into_iter().flatten().collect() })
}

/// Counted from the wrong year, trading days fall on weekends, and reports off the ends of months.
fn count_from_their_epoch(days: &mut [Option<Date>]) {
    const LEAST_DAYS: usize = 15;
    let moved = |epoch: i32| days.iter().flatten().map(move |day| add_days(*day, epoch));
    let is_a_trading_week = |epoch: i32| {
        moved(epoch).count() > LEAST_DAYS && moved(epoch).all(|day| is_weekday(&day)) && {
            [Weekday::Monday, Weekday::Friday].iter().all(|end| moved(epoch).any(|day| day.weekday() == *end))
        }
    };
    let are_month_ends = |epoch: i32| moved(epoch).count() > 3 && moved(epoch).all(|day| day == day.last_of_month());
    let epoch = [0].into_iter().chain(LATER_EPOCHS).find(|epoch| is_a_trading_week(*epoch) || are_month_ends(*epoch));
    days.iter_mut().flatten().for_each(|day| *day = add_days(*day, epoch.unwrap_or(0)));
}

/// The dates of a column that reads the same in every order, as most do.
fn unambiguous(rows: usize, readings: &impl Fn(usize) -> Readings) -> Option<RowDates> {
    let mut days = Vec::with_capacity(rows);
    for index in 0..rows {
        let [day, others @ ..] = readings(index);
        if others != [day; 2] {
            return None;
        }
        days.push(day);
    }
    Some(days)
}

/// With the order, if it had to be judged. `written` gives a row's line and its text.
fn in_best_order<'a>(
    rows: usize,
    of_row: &dyn Fn(usize) -> Readings,
    given: Option<DateOrder>,
    written: &dyn Fn(usize) -> (usize, &'a str),
) -> Result<(RowDates, Option<DateOrder>)> {
    let mut readings: [RowDates; 3] = std::array::from_fn(|_| Vec::with_capacity(rows));
    for days in (0..rows).map(of_row) {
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
            let (line, text) = written(index);
            let problem = say::ambiguous_date(line, text, one, other);
            return Err(Problem::setting("date-order", problem));
        }
    }
    // A spreadsheet in the wrong locale swaps the dates that it can and leaves the rest, so none can be trusted.
    let stray = (0..days.len())
        .find(|&index| days[index].is_none() && readings[..2].iter().any(|other| other[index].is_some()));
    if let Some((line, text)) = stray.map(written) {
        let fault = say::stray_date(text, line, best.describe());
        return Err(match given {
            Some(_) => Problem::setting("date-order", say::wrong_date_order(fault)),
            None => Problem::data(say::two_date_orders(fault)),
        });
    }
    Ok((std::mem::take(&mut readings[best as usize]), (possible.len() > 1).then_some(best)))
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
    let swapped = |day: Date| match day.day() {
        ..=12 => Date::new(day.year(), day.day(), day.month()).unwrap_or(day),
        _ => day,
    };
    let has_later_days = days.iter().flatten().any(|day| day.day() > 12);
    let weekends = |days: &[Option<Date>]| days.iter().flatten().filter(|day| !is_weekday(day)).count();
    let shows_it = |signs: &dyn Fn(&[Option<Date>]) -> usize| match signs(days) {
        ..LEAST_SIGNS => false,
        before => 10 * signs(&days.iter().map(|day| day.map(swapped)).collect::<RowDates>()) < before,
    };
    if !(has_later_days && (shows_it(&weekends) || shows_it(&irregularity))) {
        return 0;
    }
    let changed = days.iter().flatten().filter(|day| swapped(**day) != **day).count();
    days.iter_mut().flatten().for_each(|day| *day = swapped(*day));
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
    let (mut steps, mut above) = (Vec::with_capacity(days.len()), None);
    for &day in days.iter().flatten() {
        if let Some(before) = above.replace(day).filter(|before| *before != day) {
            steps.push(days_between(before, day));
        }
    }
    let middle = steps.len() / 2;
    let usual = if steps.is_empty() { 0 } else { *steps.select_nth_unstable(middle).1 };
    steps.iter().filter(|step| step.signum() != usual.signum() || step.abs() > 2 * usual.abs() + 10).count()
}
