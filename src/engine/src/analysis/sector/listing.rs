//! One bank's daily value and return, on the calendar of the whole market.

use foundation::calendar::add_days;
use foundation::dataset::{Bank, Role};
use jiff::civil::Date;
use libm::log;

use crate::series::{EquityHistory, SPLIT};

/// NaN on days with no figure.
pub(super) struct Listing {
    pub name: String,
    pub values: Vec<f64>,
    pub returns: Vec<f64>,
}

impl Listing {
    /// `calendar` has every day of the history.
    pub fn new(name: &str, history: &EquityHistory, calendar: &[Date], report_lag: i32) -> Self {
        let mut equity = history.series.clone();
        history.await_reports(&mut equity, &|date| add_days(date, -report_lag));

        let mut values = vec![f64::NAN; calendar.len()];
        let mut returns = values.clone();
        let mut day = 0;
        for (date, value) in equity.points().filter(|(_, value)| *value > 0.0) {
            day += calendar[day..].iter().take_while(|known| **known < date).count();
            values[day] = value;
            if day > 0 && values[day - 1] > 0.0 {
                returns[day] = shareholders_return(history.bank, calendar[day - 1], date, value / values[day - 1]);
            }
        }
        Self { name: name.into(), values, returns }
    }
}

/// `growth` is that of the market value. A share issue raises that, but is no return to shareholders.
fn shareholders_return(bank: Bank, before: Date, date: Date, growth: f64) -> f64 {
    // A price that halves when the market value does not is a split.
    let is_split = |share: &f64| bank.get(Role::Return).is_none() && log(*share).abs() > log(growth).abs() + SPLIT;
    let share_growth = bank.share_growth(before, date, true).filter(|share| !is_split(share));
    share_growth.unwrap_or(growth) - 1.0
}
