//! Prices against themselves: a spike that reverses, and a step that nothing bears out.

use std::ops::Range;

use foundation::calendar::{add_days, days_between};
use foundation::dataset::{Role, Series, SharedDays, splits};
use foundation::message::{Message, WarningCode, say};
use foundation::numeric::statistics::{mean, sorted_by};
use jiff::civil::Date;
use libm::log;

use super::examined::{Examined, Finding, MARKET, PRICES};
use super::reports::excursions;

/// The days on each side by which a move is judged.
const NEIGHBOURS: usize = 20;
const LONGEST_SPIKE: usize = 3;
/// A spike has one of these least sizes, in logs, with that many times the usual move. A thin market does bounce, so
/// it takes more where there is no volume to go by. No real price doubles and comes back, on any volume.
const DOUBLING: (f64, f64) = (0.65, 7.0);
const SPIKES_ON_ORDINARY_VOLUME: [(f64, f64); 2] = [(0.1, 12.0), (0.27, 7.0)];
const SPIKES_UNWITNESSED: [(f64, f64); 3] = [(0.1, 18.0), (0.3, 12.0), DOUBLING];
const STEP_OVER_USUAL: f64 = 6.0;
/// News brings this many times the usual volume. Up to the second figure it may still be chance.
const HEAVY_VOLUME: (f64, f64) = (2.0, 3.0);
/// Shares of a year's variance.
const SHARE_THAT_MATTERS: f64 = 0.2;
const SHARE_WORTH_A_WORD: f64 = 0.3;
/// After real news the price moves this many times as much as before, for about a week.
const AFTERSHOCK: f64 = 2.5;
const AFTERSHOCK_DAYS: usize = 5;
/// A price that usually moves more than this in a day is in no calm.
const CALM_MOVE: f64 = 0.025;

fn change(series: &Series, t: usize) -> f64 {
    log(series.values[t] / series.values[t - 1])
}

fn sizes(series: &Series, days: impl Iterator<Item = usize>) -> Vec<f64> {
    let within = days.filter(|t| (1..series.len()).contains(t));
    within.map(|t| change(series, t).abs()).filter(|size| size.is_finite() && *size > 0.0).collect()
}

/// Their mean, but for the largest, which may be other slips.
fn usual_size(sizes: Vec<f64>) -> Option<f64> {
    let sizes = sorted_by(sizes, |size| *size);
    (sizes.len() >= NEIGHBOURS / 2).then(|| mean(&sizes[..sizes.len() * 9 / 10]).min(1.5 * sizes[sizes.len() / 2]))
}

fn usual_move(series: &Series, days: Range<usize>) -> Option<f64> {
    let around = (days.start.saturating_sub(NEIGHBOURS)..days.end + NEIGHBOURS).filter(|t| !days.contains(t));
    usual_size(sizes(series, around))
}

fn relative_volume(bank: &Examined, series: &Series, t: usize) -> Option<f64> {
    bank.get(Role::RelativeVolume)?.on(series.dates[t])
}

pub(super) fn drop_spikes(bank: &mut Examined) {
    for role in MARKET {
        let Some(series) = bank.daily(role) else { continue };
        let is_spike = |days: &Range<usize>| {
            let size = change(series, days.start).abs();
            let least: &[(f64, f64)] = match relative_volume(bank, series, days.start) {
                Some(volume) if volume < HEAVY_VOLUME.0 => &SPIKES_ON_ORDINARY_VOLUME,
                Some(volume) if volume >= HEAVY_VOLUME.1 => &[DOUBLING],
                _ => &SPIKES_UNWITNESSED,
            };
            let stands_out = |usual: f64| least.iter().any(|(least, times)| size > least.max(times * usual));
            size.is_finite() && usual_move(series, days.start..days.end + 1).is_some_and(stands_out)
        };
        let spikes = excursions(series, SPIKES_UNWITNESSED[0].0, |days| days.len() <= LONGEST_SPIKE)
            .into_iter()
            .filter(is_spike);
        let found = spikes.map(|days| {
            let [before, own] = [days.start - 1, days.start].map(|t| series.values[t]);
            let (first, last, back) = (series.dates[days.start], series.dates[days.end - 1], series.dates[days.end]);
            let words = say::leaps_and_returns(role.label(), first, own, before, back);
            (Finding::new(role, first, words).until(last), first..back)
        });
        for (finding, dates) in found.collect::<Vec<_>>() {
            bank.mend(finding, say::SPIKE_IS_LEFT_OUT, |bank| {
                bank.drop_days(role, |date| dates.contains(&date));
                bank.drop_days(Role::Return, |date| date == dates.end);
            });
        }
    }
}

/// A return tells a share issue from a gain, so one that has lost its sign would make an issue of every fall.
pub(super) fn check_returns(bank: &mut Examined) {
    const LEAST_DAYS: usize = 20;
    let prices = PRICES.into_iter().chain([Role::Equity]).find_map(|role| bank.daily(role));
    let (Some(prices), Some(returns)) = (prices, bank.get(Role::Return)) else { return };
    let (mut days, mut differing) = (0, 0);
    for (t, k) in SharedDays::of(prices, returns).filter(|(t, _)| *t > 0) {
        let own = prices.values[t] / prices.values[t - 1] - 1.0;
        days += 1;
        differing += usize::from((own - returns.values[k]).abs() > 0.005);
    }
    if days >= LEAST_DAYS && 5 * differing > days {
        let is_unsigned = returns.values.iter().all(|value| *value >= 0.0);
        let words = if is_unsigned { say::RETURNS_UNSIGNED.into() } else { say::returns_differ(differing, days) };
        let finding = Finding::new(Role::Return, returns.dates[0], words).until(returns.dates[returns.len() - 1]);
        bank.mend(finding, say::COLUMN_IS_LEFT_OUT, |bank| bank.drop_days(Role::Return, |_| true));
    }
}

/// A step is judged by the days before it and the week after, so that no later day changes the mark on an earlier one.
pub(super) fn check_steps(bank: &mut Examined) {
    let roles = [Role::Price, Role::Equity, Role::Value, Role::AdjustedPrice];
    let Some((role, series)) = roles.into_iter().find_map(|role| Some((role, bank.daily(role)?))) else { return };
    let used = if bank.daily(Role::Equity).is_some() && bank.auditor.shares.is_none() { Role::Equity } else { role };

    let is_large = |t: &usize| !(0.86..1.16).contains(&(series.values[*t] / series.values[*t - 1]));
    let steps = (1..series.len()).filter(is_large).filter_map(|t| Some((t, Step::at(series, t)?)));
    let mut found = Vec::new();
    for (t, Step { share, was_calm, calm_until }) in steps.filter(|(t, _)| !is_explained(bank, series, *t)) {
        let (date, change) = (series.dates[t], series.values[t] / series.values[t - 1] - 1.0);
        let finding = |words: fn(Date, f64, f64) -> Message, last| {
            Finding::new(used, date, words(date, change, share)).until(last)
        };
        found.push(match (relative_volume(bank, series, t), calm_until) {
            (Some(volume), _) if volume < HEAVY_VOLUME.0 && was_calm => {
                (Verdict::Doubt, finding(say::step_on_ordinary_volume, date))
            }
            (Some(volume), Some(last)) if volume < HEAVY_VOLUME.1 => {
                (Verdict::Doubt, finding(say::step_on_ordinary_volume, last))
            }
            _ if share < SHARE_WORTH_A_WORD => continue,
            (None, Some(last)) => (Verdict::Weigh, finding(say::step_amid_calm, last)),
            _ => (Verdict::Real, finding(say::one_day_carries, date)),
        });
    }
    for (verdict, finding) in found {
        match verdict {
            Verdict::Doubt => bank.doubt(WarningCode::PriceStep, finding),
            Verdict::Weigh => bank.note(WarningCode::PriceStep, finding),
            Verdict::Real => bank.note(WarningCode::LargeMove, finding),
        }
    }
}

enum Verdict {
    Doubt,
    /// Only a fit can say whether it matters to the model.
    Weigh,
    Real,
}

/// A move that is far out of line with those before it.
struct Step {
    /// Of the variance of the year up to it.
    share: f64,
    was_calm: bool,
    /// The end of the week after it, if that was as calm as before.
    calm_until: Option<Date>,
}

impl Step {
    fn at(series: &Series, t: usize) -> Option<Self> {
        const YEAR: usize = 250;
        const FIRST_FIT_DAYS: usize = 100;
        // A step in the first days has only later ones to be judged by.
        let others =
            |days: usize, least: usize| sizes(series, (t.saturating_sub(days)..t.max(least)).filter(|day| *day != t));
        let (size, usual) = (change(series, t).abs(), usual_size(others(2 * NEIGHBOURS, 2 * NEIGHBOURS))?);

        let year = others(YEAR, FIRST_FIT_DAYS);
        let variance = YEAR as f64 * mean(&year.iter().map(|size| size * size).collect::<Vec<_>>());
        let share = size * size / (size * size + variance);

        let week = sizes(series, t + 1..=t + AFTERSHOCK_DAYS);
        let is_calm = !week.is_empty() && mean(&week) < AFTERSHOCK * usual.min(CALM_MOVE);
        let calm_until = series.dates.get(t + AFTERSHOCK_DAYS).copied().filter(|_| is_calm);
        (size.is_finite() && size > STEP_OVER_USUAL * usual && share > SHARE_THAT_MATTERS).then_some(Self {
            share,
            was_calm: usual < CALM_MOVE,
            calm_until,
        })
    }
}

/// By a split, a dividend, missing days, or a market value or a return that did not move with it.
fn is_explained(bank: &Examined, series: &Series, t: usize) -> bool {
    const NEAR_DAYS: i32 = 6;
    let (before, date, size) = (series.dates[t - 1], series.dates[t], change(series, t));
    let is_split = bank.splits.iter().any(|shown| days_between(shown.split.date, date).abs() <= NEAR_DAYS);
    let may_be_split = PRICES.into_iter().any(|role| bank.get(role).is_some())
        && splits::in_prices(&series.slice(t.saturating_sub(NEIGHBOURS)..series.len().min(t + NEIGHBOURS)))
            .iter()
            .any(|it| it.date == date);

    let paid = bank
        .get(Role::DividendPerShare)
        .and_then(|paid| paid.as_of(date))
        .filter(|paid| paid.0 > add_days(date, -NEAR_DAYS));
    let is_dividend = size < 0.0 && paid.is_some_and(|(_, paid)| 2.0 * paid > series.values[t - 1] - series.values[t]);

    let of_equity = || Some(bank.get(Role::Equity)?.on(date)? / bank.get(Role::Equity)?.on(before)?);
    let of_return = || Some(1.0 + bank.get(Role::Return)?.on(date)?);
    let is_contradicted = [of_equity(), of_return()].into_iter().flatten().any(|growth| log(growth) / size < 0.5);
    is_split || may_be_split || is_dividend || is_contradicted || days_between(before, date) > 2 * NEAR_DAYS
}
