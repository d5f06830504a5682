//! A default point: the part of a bank's liabilities at which credit practice strikes its equity.

use foundation::dataset::{Bank, Role, Series};
use foundation::message::{Problem, Result, say};

/// Short-term debt, half of long-term debt, and a share of all other liabilities.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DefaultPoint {
    pub other_share: f64,
}

impl DefaultPoint {
    pub const KMV: Self = Self { other_share: 0.0 };

    /// Its value at each report.
    pub(super) fn reports(self, bank: Bank) -> Result<Series> {
        let (short, long) = bank.get(Role::ShortTermDebt).zip(bank.get(Role::LongTermDebt)).ok_or_else(no_classes)?;
        let mut point = short.combined(long, |short, long| short + long / 2.0);
        if self.other_share > 0.0 {
            let mut other = other_liabilities(bank, &short.combined(long, |short, long| short + long))
                .ok_or_else(|| Problem::data(say::NO_OTHER_LIABILITIES))?;
            other.values.iter_mut().for_each(|value| *value *= self.other_share);
            point = point.combined(&other, |debt, other| debt + other);
        }
        if point.is_empty() { Err(no_classes()) } else { Ok(point) }
    }
}

fn no_classes() -> Problem {
    Problem::data(say::NO_CLASSES_OF_DEBT).briefly(say::NO_CLASSES)
}

/// A statement's own line of that name often leaves out deposits, so it counts only where the total bears it out.
fn other_liabilities(bank: Bank, borrowed: &Series) -> Option<Series> {
    let stated = bank.get(Role::OtherLiabilities);
    let Some(total) = bank.get(Role::Debt) else { return stated.cloned() };
    let rest = total.combined(borrowed, |total, borrowed| (total - borrowed).max(0.0));
    let chosen = rest.points().map(|(date, rest)| {
        (
            date,
            stated
                .and_then(|stated| stated.on(date))
                .filter(|stated| (stated - rest).abs() <= 1e-3 * rest)
                .unwrap_or(rest),
        )
    });
    Some(chosen.collect())
}
