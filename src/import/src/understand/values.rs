//! Checks each role against the figures that it was given.

use foundation::calendar::{is_daily, usual_gap};
use foundation::dataset::{Role, Series};
use foundation::message::{Phrase, Warning, WarningCode, say};
use foundation::numeric::statistics::median;
use jiff::civil::Date;

use super::column::{Column, ColumnUnit};
use super::extracted::Extract;
use crate::synonyms::Meaning;

const SAMPLE_ROWS: usize = 500;

/// The longest series of each column.
pub(crate) fn longest(extract: &Extract, columns: usize) -> Vec<Option<&Series>> {
    let mut longest: Vec<Option<&Series>> = vec![None; columns];
    for (k, series) in extract.entities.iter().flat_map(|entity| &entity.series) {
        if longest[*k].is_none_or(|other| other.len() < series.len()) {
            longest[*k] = Some(series);
        }
    }
    longest
}

fn sample(series: &Series) -> &[f64] {
    &series.values[..series.len().min(SAMPLE_ROWS)]
}

/// The usual size of a change from one row to the next, as a share.
pub(crate) fn usual_change(series: &Series) -> f64 {
    let changes: Vec<f64> = sample(series)
        .windows(2)
        .map(|pair| (pair[1] / pair[0] - 1.0).abs())
        .filter(|change| change.is_finite())
        .collect();
    if changes.is_empty() { 0.0 } else { median(&changes) }
}

/// The first row, and its figure, that no fit could use.
pub(super) fn first_not_positive<'a>(
    column: &Column,
    points: impl Iterator<Item = &'a (Date, u32, f64)>,
) -> Option<(usize, f64)> {
    let role = column.role().filter(|_| !column.is_one_of_many && !column.is_corrected)?;
    let role = Some(role).filter(|role| role.is_market_data() || *role == Role::Debt)?;
    // A price of zero is a day with no trading.
    let is_unusable = |value: f64| value < 0.0 || value == 0.0 && !matches!(role, Role::Price | Role::AdjustedPrice);
    let figures = points.map(|(_, row, value)| (*row as usize, *value));
    figures.filter(|(_, value)| is_unusable(*value)).min_by_key(|(row, _)| *row)
}

/// The first row, and its figure, that no fund could use: a probability outside 0 to 1, or negative insured deposits.
pub(super) fn out_of_range<'a>(
    column: &Column,
    points: impl Iterator<Item = &'a (Date, u32, f64)>,
    has_percent_signs: bool,
) -> Option<(usize, f64)> {
    let role = column.role().filter(|role| role.is_fraction() || *role == Role::InsuredDeposits)?;
    let is_scaled = has_percent_signs && !matches!(column.unit, ColumnUnit::Given(_));
    let (unit, most) =
        (if is_scaled { 1.0 } else { column.unit.multiplier() }, if role.is_fraction() { 1.0 } else { f64::MAX });
    let figures = points.map(|(_, row, value)| (*row as usize, value * unit));
    figures.filter(|(_, value)| !(0.0..=most).contains(value)).min_by_key(|(row, _)| *row)
}

/// Takes its role from each column whose figures cannot be that.
pub(super) fn check(columns: &mut [Column], extract: &mut Extract) {
    let faults: Vec<Option<Phrase>> = (columns.iter().zip(longest(extract, columns.len())))
        .map(|(column, series)| fault(column, series.filter(|_| !column.is_corrected)?))
        .collect();
    for (column, fault) in columns.iter_mut().zip(&faults) {
        let Some(fault) = *fault else { continue };
        let message = say::role_refused(&column.label, fault);
        extract
            .warnings
            .extend((column.role() != Some(Role::Return)).then(|| Warning::mild(WarningCode::RoleRefused, message)));
        let is_volume = column.role() == Some(Role::Shares);
        column.revise(if is_volume { Meaning::Volume } else { Meaning::Other }, fault);
    }
    for entity in &mut extract.entities {
        entity.series.retain(|(k, _)| columns[*k].meaning != Meaning::Other);
    }
}

fn fault(column: &Column, series: &Series) -> Option<Phrase> {
    let usual = median(sample(series)) * column.unit.multiplier();
    let share = |test: fn(f64) -> bool| {
        sample(series).iter().filter(|value| test(**value)).count() as f64 / sample(series).len() as f64
    };
    let is_long = series.len() >= 20;
    let (is_wrong, fault) = match column.role()? {
        Role::Rate | Role::BillRate => (!(-0.2..=1.0).contains(&usual), say::NO_RATE_IS_SO_LARGE),
        Role::Shares if !column.is_one_of_many => {
            (is_long && is_daily(&series.dates) && usual_change(series) > 0.002, say::CHANGES_DAILY)
        }
        Role::Return => (usual.abs() > 0.5, say::A_LEVEL),
        Role::Split => (is_long && share(|ratio| ratio > 0.0 && ratio != 1.0) > 0.2, say::A_RUNNING_FACTOR),
        Role::Closed => (share(|flag| flag == 0.0 || flag == 1.0) < 1.0, say::NOT_A_FLAG),
        Role::Price | Role::Equity | Role::Debt | Role::Deposits | Role::BookAssets if !column.is_one_of_many => {
            (is_long && (0.2..0.8).contains(&share(|value| value < 0.0)), say::A_CHANGE)
        }
        _ => return None,
    };
    is_wrong.then_some(fault)
}

/// Whether unexplained columns are plainly prices or market values, one for each bank.
pub(crate) fn are_banks(all: &[&Series]) -> bool {
    let is_like_a_price = |series: &Series| {
        let (gap, values) = (usual_gap(&series.dates), sample(series));
        let moves =
            series.len() < 20 || 10 * values.windows(2).filter(|pair| pair[0] != pair[1]).count() > values.len();
        // A lone column's faulty rows are reported by the fit.
        let negatives = values.iter().filter(|value| **value < 0.0).count();
        10 * negatives < values.len()
            && (all.len() == 1 || gap <= 35 && moves && usual_change(series) < 0.06 * f64::from(gap.max(4)).sqrt())
    };
    // One share's open, high, low and close keep together.
    let are_close = |pair: &[&Series]| {
        let near = pair[0]
            .points()
            .take(SAMPLE_ROWS)
            .filter(|(date, value)| pair[1].on(*date).is_some_and(|other| (other / value - 1.0).abs() < 0.08));
        pair[0].len() >= 20 && 10 * near.count() > 9 * sample(pair[0]).len()
    };
    let is_one_share = all.len() <= 8 && all.windows(2).filter(|pair| are_close(pair)).count() >= 3;
    5 * all.iter().filter(|series| !is_like_a_price(series)).count() < all.len() && !is_one_share
}
