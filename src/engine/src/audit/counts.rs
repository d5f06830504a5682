//! The count of shares against the books. Shares are sold and bought for money, or given for another bank, and
//! either shows there.

use foundation::calendar::{add_days, days_between};
use foundation::dataset::Role;
use foundation::dataset::splits::{self, Split};
use foundation::message::{WarningCode, say};
use foundation::text::format::rounded;
use jiff::civil::Date;
use libm::log;

use super::examined::{Examined, Finding};
use super::reports::runs;

/// A count may grow by anything in this range with no witness, unless it does so as in a split.
const ORDINARY: std::ops::Range<f64> = 0.83..1.6;
/// Those that prices cannot show, since a bad day takes as much off them.
const SMALL_SPLITS: [f64; 4] = [1.2, 1.25, 4.0 / 3.0, 1.5];
/// In logs: how far a quarter's options and buy-backs take a count from a split's ratio.
const NEARLY: f64 = 0.025;
/// Losses, or preferred stock that is repaid, can hide the rest of the money that shares raise.
const LEAST_SHOWN: f64 = 0.35;
const SLUMP: f64 = 0.6;
const MERGER_GROWTH: f64 = 0.1;
const QUARTER_DAYS: i32 = 100;

/// A bank whose shares are traded has some.
pub(super) fn fill_zeros(bank: &mut Examined) {
    let Some(counts) = bank.get(Role::Shares).filter(|counts| counts.values.iter().any(|count| *count > 0.0)).cloned()
    else {
        return;
    };
    for run in runs(&counts).filter(|run| counts.values[run.start] <= 0.0) {
        let (first, last) = (counts.dates[run.start], counts.dates[run.end - 1]);
        let Some(other) = counts.values.get(run.start.checked_sub(1).unwrap_or(run.end)).filter(|count| **count > 0.0)
        else {
            continue;
        };
        if bank.last_priced().is_some_and(|priced| priced > last) {
            let finding = Finding::new(Role::Shares, first, say::count_is_zero(first)).until(last);
            // Left as it is, a zero passes for the bank's end, and the answer is that of the day before.
            let finding =
                if bank.auditor.mends { finding } else { finding.since(counts.dates[run.start.saturating_sub(1)]) };
            bank.mend(finding, say::is_taken_as(*other), |bank| {
                bank.change(Role::Shares, |it| it.values[run].fill(*other))
            });
        }
    }
}

pub(super) fn check(bank: &mut Examined) {
    let Some(counts) = bank.restated_counts() else { return };
    for k in runs(&counts).skip(1).map(|places| places.start) {
        let (date, [before, own]) = (counts.dates[k], [k - 1, k].map(|k| counts.values[k]));
        let split = SMALL_SPLITS.into_iter().find(|ratio| log(own / before / ratio).abs() < NEARLY);
        let split = split.filter(|_| !has_slumped(bank, date));
        let is_ordinary = ORDINARY.contains(&(own / before)) && split.is_none();
        let is_settled = || bank.auditor.splits.iter().any(|split| splits::are_near(split.date, date));
        if own.min(before) <= 0.0 || is_ordinary || is_settled() {
            continue;
        }

        let dates = (counts.dates[k - 1], date);
        if is_in_book_equity(bank, dates, own - before) != Some(false) || has_merged(bank, dates, own > before) {
            continue;
        }
        let offered = Split { date, ratio: split.unwrap_or(rounded(own / before, 3)) };
        let finding = Finding::new(Role::Shares, date, say::count_unbacked(date, own, before, offered.text()));
        // Prices that allow for a split go with none of the earlier counts.
        let is_priced = bank.last_priced().is_some_and(|last| date <= last);
        bank.doubt(
            WarningCode::CountUnbacked,
            if split.is_some() && is_priced { finding.since(Date::MIN) } else { finding },
        );
    }
}

/// A bank splits its shares after they have risen. After a slump it sells new ones, whose money its losses may hide.
fn has_slumped(bank: &Examined, date: Date) -> bool {
    let earlier = (1..=4).filter_map(|quarters| bank.restated_price(add_days(date, -91 * quarters)));
    bank.restated_price(date).is_some_and(|price| price < SLUMP * earlier.fold(0.0, f64::max))
}

/// From each report to the next, around two dates. A count may be dated a quarter before the report that goes with it.
fn periods(bank: &Examined, role: Role, (before, after): (Date, Date)) -> Vec<(Date, Date)> {
    let Some(series) = bank.get(role) else { return Vec::new() };
    let first = series.as_of(before).map_or(before, |(date, _)| date);
    let dates = &series.dates[series.between(first, add_days(after, QUARTER_DAYS))];
    dates.windows(2).map(|pair| (pair[0], pair[1])).collect()
}

fn has_merged(bank: &Examined, dates: (Date, Date), has_grown: bool) -> bool {
    let growth =
        |(before, after): (Date, Date)| Some(log(bank.near(Role::Debt, after)? / bank.near(Role::Debt, before)?));
    let mut growths = periods(bank, Role::Debt, dates).into_iter().filter_map(growth);
    growths.any(|growth| if has_grown { growth > MERGER_GROWTH } else { growth < -MERGER_GROWTH })
}

/// `None` if the books cannot say.
fn is_in_book_equity(bank: &Examined, (before, after): (Date, Date), new_shares: f64) -> Option<bool> {
    let periods = periods(bank, Role::BookEquity, (before, after));
    if periods.last()?.1 < after || days_between(periods[0].0, after) > 8 * QUARTER_DAYS {
        return None;
    }
    let price = bank.restated_price(before)?.min(bank.restated_price(after)?);
    let money = new_shares * price / bank.auditor.debt_unit;
    let shows_it = |(before, after): (Date, Date)| {
        let change = |role: Role| bank.get(role).and_then(|it| Some(it.on(after)? - it.on(before)?)).unwrap_or(0.0);
        // Preferred stock may be turned into common, or repaid with the new money.
        let (whole, preferred) = (change(Role::BookEquity), change(Role::Preferred));
        [whole - preferred, -preferred].iter().any(|change| change / money > LEAST_SHOWN)
    };
    Some(periods.into_iter().any(shows_it))
}
