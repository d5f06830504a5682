//! Debt that is out of all proportion to equity, and the remedy, which is the same in every task.

use std::ops::Range;

use foundation::message::{Message, Value, Warning, WarningCode, say};
use foundation::numeric::statistics::sorted_by;
use foundation::text::format::{grouped, significant};

use crate::series::Window;

/// Debt over equity. A healthy bank is near 8, a failing one near 100.
const PLAUSIBLE: Range<f64> = 0.5..300.0;
const COMMON: Range<f64> = 2.0..100.0;
/// So many fits are enough to agree on the unit of debt.
const ADVISERS: usize = 500;

pub(super) fn is_plausible(leverage: f64) -> bool {
    PLAUSIBLE.contains(&leverage)
}

/// A window whose usual day is plausible may still have a part that is not. Only its end can be a failing bank's.
pub(super) fn of_a_part(window: &Window) -> Option<Warning> {
    let leverage = |t: usize| window.debt[t] / window.equity[t] / (1.0 - window.share_left_out.unwrap_or(0.0));
    let last = window.dates.len() - 1;
    let believable = PLAUSIBLE.start / 2.0..=PLAUSIBLE.end.max(30.0 * leverage(last));
    let day = (0..=last).find(|t| !believable.contains(&leverage(*t)))?;
    let message = say::leverage_of_a_day(window.dates[day], leverage(day), window.leverage());
    Some(Warning::serious(WarningCode::ImplausibleLeverage { debt_units: Vec::new() }, message))
}

/// The usual multipliers of debt that make an implausible leverage like a bank's, the likeliest first.
/// A thousand and ten thousand can both do so.
pub fn likely_debt_units(leverage: f64) -> Vec<f64> {
    let oddness = |unit: &f64| libm::log(leverage * unit / 10.0).abs();
    let mends = |unit: &f64| !PLAUSIBLE.contains(&leverage) && PLAUSIBLE.contains(&(leverage * unit));
    let units = [1e3, 1e4, 1e6, 1e8, 1e9, 1e-3, 1e-4, 1e-6, 1e-8, 1e-9].into_iter();
    let mut units = sorted_by(units.filter(mends), oddness);
    let best = units.first().copied();
    units.retain(|unit| Some(*unit) == best || COMMON.contains(&(leverage * unit)));
    units
}

/// `debt_unit` is the multiplier that is in force. `suspect` names another figure that may be at fault.
pub(super) fn doubt(
    leverage: f64,
    typed_debt: Option<f64>,
    debt_unit: f64,
    suspect: Option<Message>,
) -> Option<Warning> {
    if PLAUSIBLE.contains(&leverage) {
        return None;
    }
    let units = likely_debt_units(leverage);
    let times = |figure: f64| Value::list(units.iter().map(|unit| unit * figure));
    let leverage = if (1000.0..1e15).contains(&leverage) { grouped(leverage, 0) } else { significant(leverage, 3) };
    let finding = suspect.into_iter().fold(say::implausible_leverage(leverage), say::with_finding);
    let message = match typed_debt {
        _ if units.is_empty() => finding,
        Some(debt) => say::suggest_debt(finding, times(debt)),
        None => say::suggest_debt_unit(finding, times(debt_unit)),
    };
    let debt_units = if typed_debt.is_none() { units } else { Vec::new() };
    Some(Warning::serious(WarningCode::ImplausibleLeverage { debt_units }, message))
}

/// Wrong units spoil most fits alike, and deserve more than a mark on each. One bank's odd year may call for another
/// multiplier, so the advice is that which suits the most of them.
pub fn common_doubt(doubts: &[&Warning], fits: usize) -> Option<Warning> {
    let mut advice: Vec<(&Warning, &[f64])> = Vec::new();
    for warning in doubts {
        if let WarningCode::ImplausibleLeverage { debt_units } = &warning.code {
            advice.push((warning, debt_units));
        }
    }
    if 2 * advice.len() <= fits {
        return None;
    }
    advice.truncate(ADVISERS);
    let votes = |units: &[f64]| advice.iter().filter(|(_, other)| !units.is_empty() && *other == units).count();
    advice.iter().max_by_key(|(_, units)| votes(units)).map(|(warning, _)| (*warning).clone())
}
