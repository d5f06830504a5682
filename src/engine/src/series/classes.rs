//! A bank's own classes of debt. Preferred stock is added to its liabilities, as the most junior of them.

use foundation::dataset::{Bank, Role, Series};
use foundation::message::{Problem, Result, Warning, WarningCode, say};
use jiff::civil::Date;

use super::selection::STALE_DEBT_DAYS;

/// Less preferred stock than this, as a share of the debt, changes a premium too little to mention.
const MUCH_PREFERRED: f64 = 0.01;

/// Each as a share of the liabilities and the preferred stock together.
#[derive(Clone, Copy, PartialEq)]
pub struct Classes {
    pub senior: f64,
    pub subordinated: f64,
}

fn known(bank: Bank, role: Role, date: Date) -> Option<f64> {
    bank.latest(role, date, STALE_DEBT_DAYS)
}

pub(super) fn preferred_on(bank: Bank, date: Date) -> f64 {
    known(bank, Role::Preferred, date).unwrap_or(0.0).max(0.0)
}

/// A report of no debt at all stays as it is, to be refused as such.
pub(super) fn with_preferred(bank: Bank, reports: &Series) -> Series {
    reports
        .points()
        .map(|(date, debt)| (date, debt + if debt > 0.0 { preferred_on(bank, date) } else { 0.0 }))
        .collect()
}

impl Classes {
    /// As reported by `date`. `debt` is in the data's unit, and includes the preferred stock.
    pub(super) fn on(bank: Bank, date: Date, debt: f64, warnings: &mut Vec<Warning>) -> Result<Self> {
        let amounts = [Role::SeniorDebt, Role::SubordinatedDebt, Role::Preferred].map(|role| known(bank, role, date));
        if amounts == [None; 3] {
            warnings.push(Warning::mild(WarningCode::NoClasses, say::NO_CLASSES));
        }
        let [senior, subordinated, _] = amounts.map(|amount| amount.unwrap_or(0.0) / debt);
        let junior = subordinated + preferred_on(bank, date) / debt;
        if senior < 0.0 || subordinated < 0.0 || senior + junior > 1.0 - 1e-6 {
            return Err(Problem::data(say::impossible_classes(date, senior, junior)).briefly(say::CLASSES_DO_NOT_FIT));
        }
        Ok(Self { senior, subordinated: junior })
    }
}

/// For a `debt` that leaves the preferred stock out.
pub(super) fn note_on_preferred(bank: Bank, date: Date, debt: f64) -> Option<Warning> {
    let share = preferred_on(bank, date) / debt;
    (share > MUCH_PREFERRED).then(|| Warning::mild(WarningCode::UnusedPreferred, say::preferred_is_unused(share)))
}
