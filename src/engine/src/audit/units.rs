//! A series that changes its unit part way, or has lost or gained a digit: it jumps by a power of ten.

use std::ops::{Range, RangeInclusive};

use foundation::calendar::{add_days, is_daily};
use foundation::dataset::{Role, Series};
use foundation::message::{WarningCode, say};
use foundation::numeric::statistics::extent;
use libm::{exp10, log10};

use super::examined::{Examined, Finding, MARKET};

/// Each figure of the books, its usual multiple of the market value, and the least power that cannot be real.
const BOOKS: [(Role, f64, i32); 4] =
    [(Role::Debt, 10.0, 1), (Role::BookAssets, 11.0, 1), (Role::Deposits, 7.0, 1), (Role::BookEquity, 1.0, 3)];
/// A figure over its usual multiple.
const PLAUSIBLE: RangeInclusive<f64> = 0.05..=30.0;
/// A merger's shares are issued up to this long before its books are reported.
const MERGER_DAYS: i32 = 200;
/// A series with more stretches than this has some other fault.
const MOST_STRETCHES: usize = 200;

/// The positions of figures in one unit, which is this power of ten times that of the first.
struct Stretch {
    places: Range<usize>,
    power: i32,
}

/// The power of ten that a ratio is near, if any. A larger one is plain even through a real change.
pub(super) fn power_of_ten(ratio: f64) -> Option<i32> {
    let size =
        Some(ratio).filter(|ratio| *ratio > 0.0 && ratio.is_finite() && !(0.15..7.0).contains(ratio)).map(log10)?;
    let tolerance = if size.abs() > 2.5 { 0.3 } else { 0.08 };
    ((size - size.round()).abs() < tolerance).then_some(size.round() as i32)
}

fn stretches(series: &Series, least_power: i32, is_real: impl Fn(usize) -> bool) -> Vec<Stretch> {
    let mut all = vec![Stretch { places: 0..series.len(), power: 0 }];
    for k in 1..series.len() {
        let jump = power_of_ten(series.values[k] / series.values[k - 1]);
        if let Some(jump) = jump.filter(|jump| jump.abs() >= least_power && !is_real(k)) {
            let last = all.len() - 1;
            all[last].places.end = k;
            all.push(Stretch { places: k..series.len(), power: all[last].power + jump });
        }
    }
    if all.len() > MOST_STRETCHES { Vec::new() } else { all }
}

/// The power that is right, if the witnesses agree on one. `oddness` gives a figure over its usual size.
fn right_power(series: &Series, all: &[Stretch], oddness: &dyn Fn(usize) -> Option<f64>) -> Option<i32> {
    let mut powers: Vec<i32> = all.iter().map(|stretch| stretch.power).collect();
    powers.sort_unstable();
    powers.dedup();
    let places = |power: i32| all.iter().filter(move |it| it.power == power).flat_map(|it| it.places.clone());
    let only = |test: &dyn Fn(i32) -> bool| match powers
        .iter()
        .copied()
        .filter(|power| test(*power))
        .collect::<Vec<_>>()[..]
    {
        [only] => Some(only),
        _ => None,
    };

    let plausible = only(&|power| places(power).filter_map(oddness).any(|oddness| PLAUSIBLE.contains(&oddness)));
    let returned_to = Some(all[0].power).filter(|power| *power == all[all.len() - 1].power);
    let repeated = only(&|power| {
        // Daily rows repeat one report.
        let (least, most) = extent(places(power).map(|k| series.values[k]));
        least < most || !is_daily(&series.dates) && places(power).count() > 1
    });
    let longest = powers.iter().copied().max_by_key(|power| places(*power).count());

    // A bank's leverage may really be ten times the usual, but never a thousand times.
    if powers[powers.len() - 1] - powers[0] >= 3 {
        plausible.or(returned_to).or(longest)
    } else {
        returned_to.or(repeated).or(plausible)
    }
}

fn bring_to(bank: &mut Examined, role: Role, series: &Series, all: &[Stretch], right: Option<i32>) {
    let finding = |stretch: &Stretch, times: f64| {
        let (first, last) = (series.dates[stretch.places.start], series.dates[stretch.places.end - 1]);
        let figure = series.values[stretch.places.start];
        Finding::new(role, first, say::in_another_unit(role.label(), figure, first, times)).until(last)
    };
    let Some(right) = right else {
        for pair in all.windows(2) {
            bank.doubt(WarningCode::DebtLeaps, finding(&pair[1], exp10(f64::from(pair[1].power - pair[0].power))));
        }
        return;
    };
    for stretch in all.iter().filter(|stretch| stretch.power != right) {
        let factor = exp10(f64::from(right - stretch.power));
        let action = say::is_multiplied(factor, series.dates[stretch.places.end - 1]);
        let times = exp10(f64::from(stretch.power - right));
        bank.mend(finding(stretch, times), action, |bank| bank.scale(role, stretch.places.clone(), factor));
    }
}

/// A price that never comes back may have been split, which has a check of its own.
pub(super) fn of_market_series(bank: &mut Examined) {
    for role in MARKET {
        // A market value that jumps with its count is the count's fault.
        let is_own = role != Role::Equity || bank.get(Role::Shares).is_none();
        let Some(series) = bank.get(role).filter(|_| is_own) else { continue };
        let all = stretches(series, 2, |_| false);
        if all.len() > 2 && all[all.len() - 1].power == 0 {
            bring_to(bank, role, &series.clone(), &all, Some(0));
        }
    }
}

/// A split can be of ten or a hundred for one.
pub(super) fn of_counts(bank: &mut Examined) {
    let Some(counts) = bank.restated_counts() else { return };
    let all = stretches(&counts, 3, |_| false);
    if all.len() > 1 {
        let oddness = |k: usize| {
            let date = counts.dates[k];
            Some(bank.debt(date)? / (bank.restated_price(date)? * counts.values[k]) / BOOKS[0].1)
        };
        let right = right_power(&counts, &all, &oddness);
        bring_to(bank, Role::Shares, &bank.get(Role::Shares).cloned().unwrap_or_default(), &all, right);
    }
}

pub(super) fn of_books(bank: &mut Examined) {
    for (role, usual, least_power) in BOOKS {
        let Some(series) = bank.get(role) else { continue };
        let all = stretches(series, least_power, |k| is_matched_by_market(bank, series, k));
        if all.len() > 1 {
            let oddness = |k: usize| {
                Some(series.values[k] * bank.auditor.debt_unit / bank.market_value(series.dates[k])? / usual)
            };
            let right = right_power(series, &all, &oddness);
            bring_to(bank, role, &series.clone(), &all, right);
        }
    }
}

/// Whether the market value changed at least half as much as the figure at `k` did, as it would in a merger.
pub(super) fn is_matched_by_market(bank: &Examined, series: &Series, k: usize) -> bool {
    let (before, after) = (series.dates[k - 1].min(add_days(series.dates[k], -MERGER_DAYS)), series.dates[k]);
    let growth = bank.market_value(after).zip(bank.market_value(before)).map(|(after, before)| after / before);
    growth.is_some_and(|growth| log10(growth) / log10(series.values[k] / series.values[k - 1]) > 0.5)
}
