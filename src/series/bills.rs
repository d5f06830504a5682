//! The history of Treasury bills that the rate model is fitted to.

use jiff::civil::Date;
use libm::log;

use super::calendar::{add_days, days_between, is_daily, start_of_months};
use super::{Bank, Role};
use crate::error::{Error, Result};
use crate::warning::Warning;

const HISTORY_MONTHS: i32 = 120;
const USUAL_BILL_DAYS: f64 = 91.0;
const LEAST_BILLS: usize = 200;
const SHORT_HISTORY: usize = 1250;
/// The longest that the last rate may stand in for a day with none.
const LONGEST_GAP_DAYS: i32 = 10;

#[derive(Clone)]
pub(crate) struct Bills {
    /// One each trading day.
    pub days: Vec<Bill>,
    /// For each day of equity, the latest bill.
    pub on_equity_day: Vec<usize>,
}

#[derive(Clone, Copy)]
pub(crate) struct Bill {
    pub log_price: f64,
    pub years: f64,
}

impl Bill {
    /// Continuously compounded.
    pub fn rate(&self) -> f64 {
        -self.log_price / self.years
    }
}

impl Bills {
    /// The ten years that end with the last of `dates`.
    pub fn before(bank: Bank, dates: &[Date], warnings: &mut Vec<Warning>) -> Result<Self> {
        let (first, last) = (dates[0], dates[dates.len() - 1]);
        let is_discount = bank.get(Role::BillRate).is_some();
        let rates = bank.get(Role::BillRate).or(bank.get(Role::Rate)).ok_or_else(|| {
            Error::data("The rate-risk models need about ten years of daily three-month bill rates, such as FRED's DTB3. Add that file.")
        })?;
        let rates = rates
            .slice(rates.between(start_of_months(last, HISTORY_MONTHS).min(add_days(first, -LONGEST_GAP_DAYS)), last));
        if rates.len() < LEAST_BILLS || !is_daily(&rates.dates) {
            return Err(Error::data(format!(
                "The rate-risk models need at least {LEAST_BILLS} daily rates up to {last}, and ten years is usual. Add a file such as FRED's DTB3."
            )));
        }
        let bill = |(date, rate): (Date, f64)| {
            let days = bank.get(Role::BillDays).and_then(|days| days.on(date)).unwrap_or(USUAL_BILL_DAYS);
            let bill = if is_discount {
                Bill { log_price: log(1.0 - rate * days / 360.0), years: days / 365.0 }
            } else {
                Bill { log_price: -rate, years: 1.0 }
            };
            let is_sound = bill.years > 0.0 && bill.rate().abs() < 2.0;
            is_sound.then_some(bill).ok_or_else(|| Error::data(format!("The bill on {date} has a rate of {rate} and {days} days to run. Correct that row, or the column's unit.")))
        };
        let latest = |date: &Date| {
            // The first day of equity may fall on a holiday just before the rates begin.
            let index = rates.between(Date::MIN, *date).end.saturating_sub(1);
            let is_near = days_between(rates.dates[index], *date).abs() <= LONGEST_GAP_DAYS;
            is_near.then_some(index).ok_or_else(|| {
                Error::data(format!(
                    "There is no interest rate on or shortly before {date}. The rates must cover every day of equity."
                ))
            })
        };
        if !is_discount {
            warnings.push(Warning::mild(
                "no-bills",
                "There are no bill rates, so the rate model is fitted to the one-year rate.",
            ));
        }
        if rates.len() < SHORT_HISTORY {
            warnings.push(Warning::mild(
                "short-rate-history",
                "The rate model rests on under five years of rates; the paper uses ten.",
            ));
        }
        Ok(Self {
            days: rates.points().map(bill).collect::<Result<_>>()?,
            on_equity_day: dates.iter().map(latest).collect::<Result<_>>()?,
        })
    }

    /// Only then can the mean rate be told from the price of rate risk.
    pub fn vary_in_maturity(&self) -> bool {
        self.days.iter().any(|bill| bill.years != self.days[0].years)
    }
}
