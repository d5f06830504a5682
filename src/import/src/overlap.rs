//! Two series of one role: whether they are one bank's, and how they are merged.

use foundation::calendar::{days_between, is_daily};
use foundation::dataset::{Record, Role, Series, splits};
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

/// The relative difference on each date that both have.
fn differences<'a>(one: &'a Series, other: &'a Series) -> impl DoubleEndedIterator<Item = (Date, f64)> + Clone + 'a {
    let relative = |a: f64, b: f64| if a == b { 0.0 } else { (a - b).abs() / a.abs().max(b.abs()) };
    let shared = one
        .between(other.dates.first().copied().unwrap_or(Date::MAX), other.dates.last().copied().unwrap_or(Date::MIN));
    shared.filter_map(move |t| {
        // Two files of the same days need no search.
        let is_in_step = other.dates.get(t) == Some(&one.dates[t]);
        let value = if is_in_step { other.values[t] } else { other.on(one.dates[t])? };
        Some((one.dates[t], relative(one.values[t], value)))
    })
}

/// Whether `later` looks like more of the same market series as `earlier`.
pub(super) fn continues(earlier: &Record, later: &Record) -> bool {
    let mut pairs = earlier
        .iter()
        .filter(|(role, _)| role.is_market_data())
        .filter_map(|(role, one)| Some((one, later.get(role)?)));
    let Some((one, other)) = pairs.next() else { return false };

    let shared = differences(one, other);
    let ends = shared.clone().take(TELLING_DAYS).chain(shared.rev().take(TELLING_DAYS));
    let (days, agreeing) =
        ends.fold((0, 0), |(days, agreeing), (_, gap)| (days + 1, agreeing + usize::from(gap < AGREEMENT)));
    if days > 0 {
        return 2 * agreeing >= days;
    }
    let (first, second) = if one.dates[0] < other.dates[0] { (one, other) } else { (other, one) };
    let end = first.len() - 1;
    days_between(first.dates[end], second.dates[0]) <= SEAM_DAYS
        && (1.0 / SEAM..SEAM).contains(&(second.values[0] / first.values[end]))
}

fn disagreement(known: &Series, more: &Series, role: Role, origin: &Message) -> Option<Message> {
    let gaps: Vec<(Date, f64)> = differences(known, more).collect();
    let (date, largest) = gaps.iter().copied().max_by(|a, b| a.1.total_cmp(&b.1))?;
    let usual = median(&gaps.iter().map(|(_, gap)| *gap).collect::<Vec<_>>());
    if usual > AGREEMENT {
        return Some(say::files_disagree(origin.clone(), role.label(), usual));
    }
    // Rates and returns pass near zero, where a relative difference says nothing.
    let is_level = role.is_market_data() || matches!(role, Role::Debt | Role::Shares);
    let days = gaps.iter().filter(|(_, gap)| *gap > FAULT).count();
    (is_level && days > 0).then(|| say::files_disagree_at_times(origin.clone(), role.label(), days, largest, date))
}

/// Where two series of one role overlap, those already in `record` stand.
pub(super) fn merge(record: &mut Record, more: Record, origin: &Message, warnings: &mut Vec<Warning>) {
    for (role, series) in more {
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
        if let Some(message) = disagreement(known, &series, role, origin) {
            warnings.push(Warning::serious(WarningCode::FilesDisagree, message));
        }
        *known = known.or(&series);
    }
}
