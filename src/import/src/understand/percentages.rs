//! Rates, returns and capital ratios come as fractions or as percentages, and often do not say which.

use foundation::calendar::usual_gap;
use foundation::dataset::{Role, Series};
use foundation::message::{Warning, WarningCode, say};
use foundation::numeric::statistics::{extent, sorted_by, standard_deviation};

use super::column::{Column, ColumnUnit};
use crate::quote::Quote;

/// What a column's cells show.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cells {
    Plain,
    /// They have percent signs, and so have been read as fractions already.
    Percent,
    /// They are a spreadsheet's numbers, which it may show as percentages.
    Unseen,
}

/// Settles the column's unit, with a note if that was a close call.
pub(super) fn settle(column: &mut Column, all: &[Series], cells: Cells, is_of_firms: bool) -> Option<Warning> {
    let role = column.role().filter(|role| role.can_be_percent())?;
    let is_in_doubt = cells == Cells::Unseen && !role.is_fraction() && column.unit == ColumnUnit::Stated(0.01);
    match column.unit {
        ColumnUnit::Given(_) => return None,
        _ if cells == Cells::Percent => column.unit = ColumnUnit::Settled(1.0),
        _ if is_in_doubt => column.unit = ColumnUnit::Unstated,
        _ => {}
    }
    if column.quote == Quote::PerPeriod {
        let periods = match all.first().map_or(1, |series| usual_gap(&series.dates)) {
            0..=4 => 252.0,
            5..=20 => 52.0,
            21..=60 => 12.0,
            61..=200 => 4.0,
            _ => 1.0,
        };
        column.unit = ColumnUnit::Settled(periods * column.unit.multiplier());
        column.reason = say::rate_per_period(column.reason.clone(), periods);
    }
    // A probability of 0.5 could be either, so only its heading or its cells can make it a percentage.
    if column.unit != ColumnUnit::Unstated || role.is_fraction() {
        return None;
    }
    let values = || all.iter().flat_map(|series| series.values.iter().copied());
    if role == Role::Return {
        let is_percent = standard_deviation(&values().map(|value| value.clamp(-1.0, 1.0)).collect::<Vec<_>>()) > 0.3;
        column.unit = ColumnUnit::Settled(if is_percent { 0.01 } else { 1.0 });
        return None;
    }
    // The most that each usually is, as a fraction.
    let most = [(Role::Tier1Ratio, 1.0), (Role::EquityVolatility, 3.0)].into_iter().find(|(known, _)| *known == role);
    if let Some((_, most)) = most {
        let is_percent = 2 * values().filter(|value| *value > most).count() > values().count();
        column.unit = ColumnUnit::Settled(if is_percent { 0.01 } else { 1.0 });
        return None;
    }
    // A rate is low for years on end, so its highest shows its unit. One firm's must not decide the others'.
    let sizes = || values().map(f64::abs);
    let middle = || sorted_by(sizes(), |size| *size).get(sizes().count().saturating_sub(1) / 2).copied();
    let largest = is_of_firms.then(middle).flatten().unwrap_or_else(|| extent(sizes()).1);
    // Rates in percent are quoted to two decimals; as fractions they need more.
    let has_two_decimals = || values().all(|value| (100.0 * value - (100.0 * value).round()).abs() < 1e-9);
    let is_percent = largest > 0.3 || (largest > 0.08 && has_two_decimals());
    column.unit = ColumnUnit::Settled(if is_percent { 0.01 } else { 1.0 });
    let unit = if is_percent { say::PERCENTAGES } else { say::FRACTIONS };
    let message = say::rate_unit(&column.label, unit, if is_percent { largest } else { 100.0 * largest });
    (largest <= 0.3 && (largest >= 0.06 || is_in_doubt)).then(|| Warning::mild(WarningCode::RateUnit, message))
}
