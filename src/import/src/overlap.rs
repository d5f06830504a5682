//! Two series of one role: whether they are one bank's, and how they are merged.

use foundation::calendar::{days_between, is_daily};
use foundation::dataset::{Record, Role, Series, SharedDays, splits};
use foundation::message::{Message, Warning, WarningCode, say};
use foundation::numeric::statistics::median;
use jiff::civil::Date;

/// Two files of one bank's figures may differ by this much where they overlap, from rounding.
const AGREEMENT: f64 = 0.005;
/// On any one day, a difference beyond this is a fault in one of them.
const FAULT: f64 = 0.02;
/// With no overlap, they are one bank's if the later starts within this ratio, and these days, of the earlier's end.
const SEAM: f64 = 1.35;
const SEAM_DAYS: i32 = 100;
/// So many shared days tell whether two series are one bank's.
const TELLING_DAYS: usize = 15;

fn relative_gap(a: f64, b: f64) -> f64 {
    if a == b { 0.0 } else { (a - b).abs() / a.abs().max(b.abs()) }
}

/// How a market series looks like more of another.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Continuation {
    /// They agree on the days that they share.
    Overlaps,
    /// They share no day, but one starts about where the other ends. Another bank's prices may do so by chance.
    Adjoins,
}

pub(super) fn continuation(earlier: &Record, later: &Record) -> Option<Continuation> {
    let mut market_series = earlier.iter().filter(|(role, _)| role.is_market_data());
    let (one, other) = market_series.find_map(|(role, one)| Some((one, later.get(role)?)))?;

    if let Some(agree) = agree_at_the_ends(one, other) {
        return agree.then_some(Continuation::Overlaps);
    }
    let (first, second) = if one.dates[0] < other.dates[0] { (one, other) } else { (other, one) };
    let end = first.len() - 1;
    let adjoins = (1.0 / SEAM..SEAM).contains(&(second.values[0] / first.values[end]))
        && days_between(first.dates[end], second.dates[0]) <= SEAM_DAYS;
    adjoins.then_some(Continuation::Adjoins)
}

/// On at least half of their first and last shared days; `None` if they share none.
fn agree_at_the_ends(one: &Series, other: &Series) -> Option<bool> {
    let (mut agreeing, mut differing) = (0, 0);
    for is_from_the_start in [true, false] {
        let mut shared = SharedDays::of(one, other);
        for _ in 0..TELLING_DAYS {
            let Some((own, theirs)) = (if is_from_the_start { shared.next() } else { shared.next_back() }) else {
                break;
            };
            if relative_gap(one.values[own], other.values[theirs]) < AGREEMENT {
                agreeing += 1;
            } else {
                differing += 1;
            }
            // Each file is set against every other, and nearly all are of other banks.
            if differing > TELLING_DAYS {
                return Some(false);
            }
        }
    }
    (agreeing + differing > 0).then_some(agreeing >= differing)
}

/// The power of ten that brings `more` to the unit of `known`, if they differ by nothing else.
fn unit_between(known: &Series, more: &Series) -> Option<f64> {
    let ratios = known.combined(more, |known, more| known / more).values;
    let unit = libm::exp10(libm::log10(*ratios.first()?).round());
    (!(0.02..50.0).contains(&unit) && ratios.iter().all(|ratio| relative_gap(*ratio, unit) < FAULT)).then_some(unit)
}

fn disagreements(known: &Series, more: &Series, role: Role, origin: &Message) -> Vec<Warning> {
    let gap = |(own, theirs): (usize, usize)| (known.dates[own], relative_gap(known.values[own], more.values[theirs]));
    let gaps: Vec<(Date, f64)> = SharedDays::of(known, more).map(gap).collect();
    let (Some(first), Some(last)) = (gaps.first(), gaps.last()) else { return Vec::new() };
    let doubt = |message, from, to| Warning::serious(WarningCode::FilesDisagree, message).about(role).dated(from, to);

    let usual = median(&gaps.iter().map(|(_, gap)| *gap).collect::<Vec<_>>());
    if usual > AGREEMENT {
        return vec![doubt(say::files_disagree(origin.clone(), role.label(), usual), first.0, last.0)];
    }
    // Rates and returns pass near zero, where a relative difference says nothing.
    let is_level = role.is_market_data() || matches!(role, Role::Debt | Role::Shares);
    let faults: Vec<(Date, f64)> = gaps.iter().copied().filter(|(_, gap)| is_level && *gap > FAULT).collect();
    let of_one_time = |days: &[(Date, f64)]| {
        let (date, largest) = days.iter().copied().max_by(|a, b| a.1.total_cmp(&b.1))?;
        let message = say::files_disagree_at_times(origin.clone(), role.label(), days.len(), largest, date);
        Some(doubt(message, days[0].0, days[days.len() - 1].0))
    };
    faults.chunk_by(|a, b| days_between(a.0, b.0) <= SEAM_DAYS).filter_map(of_one_time).collect()
}

/// Where two series of one role overlap, those already in `record` stand.
pub(super) fn merge(record: &mut Record, more: Record, origin: &Message, warnings: &mut Vec<Warning>) {
    for (role, mut series) in more {
        let Some(known) = record.get_mut(&role) else {
            record.insert(role, series);
            continue;
        };
        // A quarter's average price has no place among daily closes.
        match (role.is_market_data(), is_daily(&known.dates), is_daily(&series.dates)) {
            // One file dates a dividend by its payment and another by its quarter: together they would count it twice.
            _ if role == Role::DividendPerShare => continue,
            // The same goes for a split.
            _ if role == Role::Split => {
                *known = known.or(&splits::not_among(&series, known));
                continue;
            }
            (true, true, false) if series.len() > 2 => continue,
            (true, false, true) if known.len() > 2 => *known = Series::default(),
            _ => {}
        }
        if let Some(unit) = unit_between(known, &series).filter(|_| role.is_money() || role == Role::Shares) {
            series.values.iter_mut().for_each(|value| *value *= unit);
            let message = say::files_differ_in_unit(origin.clone(), role.label(), unit);
            warnings.push(Warning::mild(WarningCode::FilesDisagree, message));
        }
        if !role.is_worked_out() {
            warnings.extend(disagreements(known, &series, role, origin));
        }
        *known = known.or(&series);
    }
}
