//! What a bank pays its shareholders in a quarter, and what more of the same is worth today.

use foundation::calendar::{add_days, is_daily, usual_gap};
use foundation::dataset::{Bank, Role};
use jiff::civil::Date;
use libm::exp;

/// No dividend for this long means that they have stopped.
const DIVIDEND_DAYS: i32 = 200;
const STALE_SHARES_DAYS: i32 = 400;
/// A dividend is special if it is this many times the one before, and this share of the market value.
const SPECIAL_MULTIPLE: f64 = 4.0;
const SPECIAL_YIELD: f64 = 0.03;

/// A bank on the day that it is priced.
pub struct Payer<'a> {
    pub bank: Bank<'a>,
    pub date: Date,
    pub equity: f64,
    /// The last date whose reports are known.
    pub known_by: Date,
    /// Multiplies the figures of its statements.
    pub unit: f64,
}

pub struct Dividends {
    pub present_value: f64,
    /// The date of a special dividend that was passed over for the one before it.
    pub special: Option<Date>,
}

impl Payer<'_> {
    /// The latest dividend, paid again at each quarter's end within `years`.
    pub fn dividends_over(&self, years: f64, rate: f64) -> Dividends {
        let latest = [Role::Dividends, Role::DividendPerShare]
            .into_iter()
            .find_map(|role| Some((role, self.quarterly(role, self.known_by)?)));
        let regular = latest.and_then(|(role, paid)| self.before_special(role, paid));
        let quarterly = regular.map(|(_, paid)| paid).or(latest.map(|(_, paid)| paid)).unwrap_or(0.0);
        let payments =
            (1..=(4.0 * years + 1e-9) as i32).map(|quarter| quarterly * exp(-rate * f64::from(quarter) / 4.0));
        Dividends { present_value: payments.fold(0.0, |sum, paid| sum + paid), special: regular.map(|(date, _)| date) }
    }

    /// In money, as it was known on `known_by`.
    fn quarterly(&self, role: Role, known_by: Date) -> Option<f64> {
        let &Self { bank, date, equity, unit, .. } = self;
        let shares = || {
            bank.latest(Role::Shares, date, STALE_SHARES_DAYS)
                .or_else(|| Some(equity / bank.latest(Role::Price, date, DIVIDEND_DAYS)?))
        };
        let paid = quarters_dividend(bank, role, known_by)?;
        // Cash-flow statements show dividends as negative.
        Some((paid * if role == Role::Dividends { unit } else { shares()? }).abs())
    }

    /// If `paid` is no regular dividend, as with a spin-off: its date, and the dividend before it.
    fn before_special(&self, role: Role, paid: f64) -> Option<(Date, f64)> {
        let payments = self.bank.get(role).filter(|_| paid > SPECIAL_YIELD * self.equity)?;
        let last = payments.between(Date::MIN, self.known_by).end.checked_sub(1)?;
        // Daily data may repeat one quarter's figure.
        let first = payments.values[..last].iter().rposition(|value| *value != payments.values[last])? + 1;
        let (date, has_recurred) = (payments.dates[first], last > first && !is_daily(&payments.dates));
        let regular = self.quarterly(role, add_days(date, -1))?;
        (regular > 0.0 && paid > SPECIAL_MULTIPLE * regular && !has_recurred).then_some((date, regular))
    }
}

/// The latest dividend. Where they come less often than quarterly, it is a quarter of the latest year's.
fn quarters_dividend(bank: Bank, role: Role, date: Date) -> Option<f64> {
    const FEW: usize = 5;
    let payments = bank.get(role)?;
    let last = payments.between(Date::MIN, date).end.checked_sub(1)?;
    let gap = usual_gap(&payments.dates[last.saturating_sub(FEW)..payments.len().min(last + 2)]);
    let is_monthly_payment = role == Role::DividendPerShare && (25..=35).contains(&gap);
    if gap <= 110 {
        return bank.latest(role, date, DIVIDEND_DAYS).map(|paid| if is_monthly_payment { 3.0 * paid } else { paid });
    }
    let year = payments.between(add_days(payments.dates[last], -320), payments.dates[last]);
    bank.latest(role, date, DIVIDEND_DAYS + gap.min(365) - 91).map(|_| payments.values[year].iter().sum::<f64>() / 4.0)
}
