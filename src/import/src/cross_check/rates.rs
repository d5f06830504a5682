//! Interest for a day or a month, where a year's is wanted.

use foundation::dataset::Role;
use foundation::message::{Warning, WarningCode, say};
use foundation::numeric::statistics::extent;

use crate::heading::key;
use crate::quote::Quote;
use crate::understand::{ColumnUnit, Understood, values};

/// Words that a heading may have for the period, how many of them make a year, and the most that one could earn.
const PERIODS: [(&[&str], f64, f64); 2] =
    [(&["daily", "perday", "日"], 252.0, 0.0006), (&["monthly", "permonth", "月"], 12.0, 0.008)];
/// A yearly rate is hardly ever so low throughout, whatever its heading.
const TINY: f64 = 0.0004;

/// "Daily" may as well say how often a yearly rate is listed, so this asks, and changes nothing.
pub(super) fn per_period(sheet: &Understood) -> Option<Warning> {
    let longest = values::longest(sheet.extract.as_ref().ok()?, sheet.columns.len());
    sheet.columns.iter().zip(longest).find_map(|(column, series)| {
        let is_open = column.role() == Some(Role::Rate) && column.quote == Quote::Plain;
        let series = series.filter(|_| is_open && !matches!(column.unit, ColumnUnit::Given(_)))?;
        let (unit, heading) = (column.unit.multiplier(), key(&column.label));
        let largest = unit * extent(series.values.iter().map(|rate| rate.abs())).1;

        let says = |names: &[&str]| names.iter().any(|name| heading.contains(name));
        let named = PERIODS.iter().find(|(names, _, most)| says(names) && largest < *most).map(|period| period.1);
        let periods = named.or((largest < TINY).then_some(PERIODS[0].1)).filter(|_| largest > 0.0)?;
        Some(Warning::mild(WarningCode::RateUnit, say::rate_may_be_per_period(&column.label, periods, periods * unit)))
    })
}
