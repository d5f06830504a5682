//! The market value against the books, and the books against each other.

use foundation::dataset::{Bank, Role};
use foundation::message::{Warning, WarningCode, say};
use foundation::numeric::statistics::{extent, median, standard_deviation};
use jiff::civil::Date;
use libm::log;

use super::examined::{Examined, Finding, sourced};
use super::leverage;

/// Price to book. A bank that is worth less than the least has a price that moves far more than this in a day.
const MOST_PRICE_TO_BOOK: f64 = 8.0;
const LEAST_PRICE_TO_BOOK: f64 = 0.1;
const CALM_DAY: f64 = 0.03;
/// Book equity over debt. Outside this range the book value is no yardstick, or is in another unit.
const USUAL_CAPITAL: std::ops::Range<f64> = 0.02..0.4;
/// So many of a window's days are enough to judge it by.
const SAMPLE_DAYS: usize = 24;
pub(super) const STALE_BOOKS_DAYS: i32 = 550;

/// A column with no heading is a price if there is a count, unless only the column by itself suits the debt.
pub(super) fn settle_bare_values(bank: &mut Examined) {
    let is_open = bank.get(Role::Equity).or(bank.get(Role::Price)).is_none() && bank.auditor.shares.is_none();
    let Some(values) = bank.get(Role::Value).filter(|_| is_open).cloned() else { return };
    let (first, last) = (values.dates[0], values.dates[values.len() - 1]);
    let (Some(value), Some(count), Some(debt)) =
        (bank.near(Role::Value, last), bank.near(Role::Shares, last), bank.debt(last))
    else {
        return;
    };
    if leverage::is_plausible(debt / value) && !leverage::is_plausible(debt / value / count) {
        let finding = Finding::new(Role::Value, first, say::value_is_no_price(value, count)).until(last);
        bank.mend(finding, say::TAKEN_AS_MARKET_VALUE, |bank| drop(bank.mended.insert(Role::Equity, values)));
    }
}

/// `debt` gives that of a day, in the unit of equity.
pub(super) fn price_to_book(
    bank: Bank,
    (dates, equity): (&[Date], &[f64]),
    debt: &dyn Fn(usize) -> Option<f64>,
    debt_unit: f64,
) -> Option<Warning> {
    let ratio = |t: usize| {
        let book = bank.latest(Role::BookEquity, dates[t], STALE_BOOKS_DAYS)? * debt_unit;
        USUAL_CAPITAL.contains(&(book / debt(t)?)).then(|| equity[t] / book)
    };
    let ratios: Vec<f64> = (0..dates.len()).rev().step_by(1 + dates.len() / SAMPLE_DAYS).filter_map(ratio).collect();
    let (usual, last) = ((!ratios.is_empty()).then(|| median(&ratios))?, dates[dates.len() - 1]);
    let is_calm =
        || standard_deviation(&equity.windows(2).map(|days| log(days[1] / days[0])).collect::<Vec<_>>()) < CALM_DAY;

    let is_odd = usual > MOST_PRICE_TO_BOOK || extent(ratios).1 < LEAST_PRICE_TO_BOOK && is_calm();
    is_odd.then(|| {
        Warning::serious(
            WarningCode::PriceToBook,
            sourced(bank, Role::Equity, last, say::odd_price_to_book(usual, last)),
        )
    })
}

/// A bank's liabilities are nine tenths of its assets, so a debt that is far less is some class of them.
pub(super) fn debt_to_assets(bank: Bank, date: Date) -> Option<Warning> {
    let share = bank.get(Role::Debt)?.on(date)? / bank.get(Role::BookAssets)?.on(date)?;
    // A ratio beyond these is a matter of units, and only one of the two is used.
    let words = match share {
        0.002..0.35 => say::part_of_the_debt(share),
        2.0..500.0 => say::debt_above_assets(date, share),
        _ => return None,
    };
    Some(Warning::serious(WarningCode::PartOfTheDebt, sourced(bank, Role::Debt, date, words)))
}

/// For figures that are typed, or are one row of a table. `equity` is given only if the assets were solved from it.
pub fn of_given(assets: f64, equity: Option<f64>, debt: f64, is_a_bank: bool) -> Option<Warning> {
    // A firm that is no bank may well have little debt.
    let most = if is_a_bank { 5.0 } else { 1000.0 };
    let of_assets = (!(0.3..most).contains(&(assets / debt))).then(|| {
        let code = WarningCode::ImplausibleLeverage { debt_units: Vec::new() };
        Warning::serious(code, say::implausible_assets(assets / debt))
    });
    of_assets.or_else(|| leverage::doubt(debt / equity.filter(|equity| *equity < debt)?, Some(debt), 1.0, None))
}
