//! What follows from daily figures: days with no trading, market values, and the days of splits.

use std::collections::BTreeMap;

use foundation::calendar::is_daily;
use foundation::dataset::{Dataset, Record, Role, Series, UNDATED, ZEROS_OF_A_FAILED_BANK};
use foundation::numeric::statistics::median;
use foundation::text::format::rounded;
use jiff::civil::Date;

/// If at least this many banks all repeat their value on one day, the market was shut.
const BANKS_FOR_A_HOLIDAY: usize = 3;

fn market_series(record: &Record) -> Option<&Series> {
    record.iter().find(|(role, series)| role.is_market_data() && is_daily(&series.dates)).map(|(_, series)| series)
}

fn repeats(series: &Series) -> impl Iterator<Item = (Date, bool)> + '_ {
    (1..series.len())
        .filter(|&t| series.values[t] != 0.0)
        .map(|t| (series.dates[t], series.values[t] == series.values[t - 1]))
}

pub(super) fn add_daily_figures(record: &mut Record, volume: Option<&Series>) {
    let prices = record.get(&Role::Price).or(record.get(&Role::AdjustedPrice));
    if let Some(market) = prices.or(market_series(record)) {
        let has_no_volume = |date: Date| volume.is_some_and(|volume| volume.on(date) == Some(0.0));
        let repeated = market_series(record).filter(|_| volume.is_some()).into_iter().flat_map(repeats);
        let halted =
            repeated.filter(|(date, is_repeat)| *is_repeat && has_no_volume(*date)).map(|(date, _)| (date, 1.0));
        // Some vendors write zero for a suspended share. A long run of them at the end is a bank that has gone.
        let last_zeros = market.values.iter().rev().take_while(|value| **value == 0.0).count();
        let alive = market.len() - if last_zeros >= ZEROS_OF_A_FAILED_BANK { last_zeros } else { 0 };
        let zeros = market
            .points()
            .take(alive)
            .filter(|(date, value)| *value == 0.0 && (prices.is_some() || has_no_volume(*date)));
        let closed = halted.collect::<Series>().or(&zeros.map(|(date, _)| (date, 1.0)).collect());
        let relative = volume.filter(|_| is_daily(&market.dates)).map(|volume| relative_volume(market, volume));
        record.extend(
            relative.filter(|_| !record.contains_key(&Role::RelativeVolume)).map(|it| (Role::RelativeVolume, it)),
        );
        let stated = record.remove(&Role::Closed).unwrap_or_default();
        record.insert(Role::Closed, stated.or(&closed));
    }
    if let [Some(price), Some(shares), None] = [Role::Price, Role::Shares, Role::Equity].map(|role| record.get(&role))
        && is_daily(&shares.dates)
        && shares.len() >= price.len()
        // With a split, they must first be brought to one basis.
        && record.get(&Role::Split).is_none_or(|splits| splits.is_empty())
    {
        record.insert(Role::Equity, price.combined(shares, |price, shares| price * shares));
    }
}

/// Volume bears out a large move, and shows that an unchanged close was no halt. Other days need no witness.
fn relative_volume(market: &Series, volume: &Series) -> Series {
    const USUAL_OF_DAYS: usize = 60;
    const LEAST_DAYS: usize = 10;
    let needs_witness = |t: &usize| {
        let growth = market.values[*t] / market.values[*t - 1];
        growth == 1.0 || !(0.9..1.11).contains(&growth)
    };
    let relative = |t: usize| {
        let day = volume.dates.binary_search(&market.dates[t]).ok()?;
        // A row that is copied for a holiday has the volume of the day before too.
        let traded = Some(volume.values[day]).filter(|own| *own > 0.0 && day > 0 && *own != volume.values[day - 1])?;
        let usual = median(volume.values.get(day.saturating_sub(USUAL_OF_DAYS)..day.max(LEAST_DAYS))?);
        (usual > 0.0).then(|| (market.dates[t], rounded(traded / usual, 2)))
    };
    (1..market.len()).filter(needs_witness).filter_map(relative).collect()
}

/// A split lies before each report at which `restated` counts come closer to those reported.
pub(super) fn splits_between(counts: &Series, restated: &Series) -> Series {
    let factors = restated.combined(counts, |restated, count| restated / count);
    let steps =
        (1..factors.len()).map(|k| (factors.dates[k], (1e4 * factors.values[k - 1] / factors.values[k]).round() / 1e4));
    steps.filter(|(_, ratio)| ratio.is_finite() && *ratio > 0.0 && (ratio - 1.0).abs() > 0.015).collect()
}

pub(super) fn mark_holidays(data: &mut Dataset) {
    // For each date: how many banks have a value, and how many of those repeat the day before.
    let mut tally = BTreeMap::<Date, (usize, usize)>::new();
    let markets: Vec<&Series> = data.records.values().filter_map(market_series).collect();
    for (date, _) in markets.iter().copied().flat_map(repeats).filter(|(_, is_repeat)| *is_repeat) {
        tally.entry(date).or_default().1 += 1;
    }
    tally.retain(|_, (_, repeating)| *repeating >= BANKS_FOR_A_HOLIDAY);
    for series in markets.iter().filter(|series| series.len() > 1) {
        for (date, (banks, _)) in tally.range_mut(series.dates[1]..=series.dates[series.len() - 1]) {
            *banks += usize::from(series.on(*date).is_some_and(|value| value != 0.0));
        }
    }
    // A foreign listing or a late correction may move one bank in twenty.
    tally.retain(|_, (banks, repeating)| 20 * *repeating >= 19 * *banks);

    for record in data.records.values_mut() {
        let repeated = market_series(record).filter(|_| !tally.is_empty()).into_iter().flat_map(repeats);
        let holidays = repeated.filter(|(date, is_repeat)| *is_repeat && tally.contains_key(date));
        let holidays: Series = holidays.map(|(date, _)| (date, 1.0)).collect();
        let closed = record.remove(&Role::Closed).unwrap_or_default().or(&holidays);
        record.extend((!closed.is_empty()).then_some((Role::Closed, closed)));
    }
}

/// Gives a figure that had no date to each of its bank's days.
pub(super) fn spread_undated(data: &mut Dataset) {
    let days_of =
        |record: &Record| record.iter().find(|(role, _)| role.is_market_data()).map(|(_, series)| series.dates.clone());
    let is_undated = |series: &Series| series.dates.first() == Some(&UNDATED);
    let any_days = data.records.values().find_map(days_of);
    for (name, record) in data.records.iter_mut().filter(|(_, record)| record.values().any(is_undated)) {
        let days = days_of(record).or(any_days.clone().filter(|_| name.is_empty()));
        for series in record.values_mut().filter(|series| is_undated(series)) {
            match (&days, series.len()) {
                (Some(days), 1) => *series = days.iter().map(|day| (*day, series.values[0])).collect(),
                (_, 2..) => *series = series.slice(1..series.len()),
                _ => {}
            }
        }
    }
}
