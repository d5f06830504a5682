//! The history of Treasury bills that the rate model is fitted to.

use foundation::calendar::{add_days, days_between, is_daily, start_of_months};
use foundation::dataset::{Bank, Role};
use foundation::message::{Problem, Result, Warning, WarningCode, say};
use jiff::civil::Date;
use libm::log;

use crate::sample::{Bills, TreasuryBill};

const HISTORY_MONTHS: i32 = 120;
const USUAL_BILL_DAYS: f64 = 91.0;
const LEAST_BILLS: usize = 200;
const SHORT_HISTORY: usize = 1250;
/// The longest that the last rate may stand in for a day with none.
const LONGEST_GAP_DAYS: i32 = 10;

/// The ten years that end with the last of `dates`.
pub(super) fn before(bank: Bank, dates: &[Date], warnings: &mut Vec<Warning>) -> Result<Bills> {
    let (first, last) = (dates[0], dates[dates.len() - 1]);
    let is_discount = bank.get(Role::BillRate).is_some();
    let rates = bank.get(Role::BillRate).or(bank.get(Role::Rate)).ok_or_else(|| Problem::data(say::NO_BILL_RATES))?;
    let rates =
        rates.slice(rates.between(start_of_months(last, HISTORY_MONTHS).min(add_days(first, -LONGEST_GAP_DAYS)), last));
    if rates.len() < LEAST_BILLS || !is_daily(&rates.dates) {
        return Err(Problem::data(say::too_few_bills(LEAST_BILLS, last)));
    }
    let bill = |(date, rate): (Date, f64)| {
        let days = bank.get(Role::BillDays).and_then(|days| days.on(date)).unwrap_or(USUAL_BILL_DAYS);
        let bill = if is_discount {
            TreasuryBill { log_price: log(1.0 - rate * days / 360.0), years: days / 365.0 }
        } else {
            TreasuryBill { log_price: -rate, years: 1.0 }
        };
        let is_sound = bill.years > 0.0 && bill.rate().abs() < 2.0;
        is_sound.then_some(bill).ok_or_else(|| Problem::data(say::absurd_bill(date, rate, days)))
    };
    let latest = |date: &Date| {
        // The first day of equity may fall on a holiday just before the rates begin.
        let index = rates.between(Date::MIN, *date).end.saturating_sub(1);
        let is_near = days_between(rates.dates[index], *date).abs() <= LONGEST_GAP_DAYS;
        is_near.then_some(index).ok_or_else(|| Problem::data(say::no_rate_on(*date)))
    };
    if !is_discount {
        warnings.push(Warning::mild(WarningCode::NoBills, say::ONE_YEAR_RATE_USED));
    }
    if rates.len() < SHORT_HISTORY {
        warnings.push(Warning::mild(WarningCode::ShortRateHistory, say::SHORT_RATE_HISTORY));
    }
    Ok(Bills {
        days: rates.points().map(bill).collect::<Result<_>>()?,
        on_equity_day: dates.iter().map(latest).collect::<Result<_>>()?,
    })
}
