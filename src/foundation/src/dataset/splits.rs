//! Splits: which of prices and share counts show one, and what looks like one that the data does not list.

use jiff::civil::Date;
use libm::log;

use super::{Bank, Record, Role, Series};
use crate::calendar::{add_days, days_between};
use crate::numeric::statistics::median;
use crate::text::format::exact;

/// New shares for each old one, or old for each new.
const ROUND_RATIOS: [f64; 17] =
    [1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 10.0, 12.0, 15.0, 20.0, 25.0, 30.0, 40.0, 50.0, 100.0];
/// In logs: a split smaller than this cannot be told from an ordinary day.
const NOTICEABLE: f64 = 0.15;
/// A count that shows a split may be dated this long before it, since reports give the count as of their filing.
const DAYS_BEFORE: i32 = 70;
const DAYS_AFTER: i32 = 100;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Split {
    pub date: Date,
    /// New shares for each old one.
    pub ratio: f64,
}

impl Split {
    /// As the setting `splits` writes it.
    pub fn text(self) -> String {
        let (new, old) = self.terms();
        format!("{}={}:{}", self.date, exact(new), exact(old))
    }

    /// So many new shares for so many old ones.
    pub fn terms(self) -> (f64, f64) {
        let (larger, one) = (
            self.ratio.max(1.0 / self.ratio),
            if (self.ratio.max(1.0 / self.ratio) - 1.5).abs() < 1e-9 { 2.0 } else { 1.0 },
        );
        let many = (1e6 * larger * one).round() / 1e6;
        if self.ratio < 1.0 { (one, many) } else { (many, one) }
    }
}

/// A split, and how the data shows it.
pub struct Shown {
    pub split: Split,
    /// Whether prices fall by it, as they do unless they are adjusted.
    pub is_in_prices: bool,
    /// Counts before this date are of old shares. `None` if none is.
    pub new_counts_from: Option<Date>,
    /// Whether prices are adjusted, and nothing shows whether the counts are too.
    pub is_in_doubt: bool,
}

impl Shown {
    /// What brings the price of one date and the count of another to one basis.
    pub fn factor(&self, priced_on: Date, counted_on: Date) -> f64 {
        match (
            self.is_in_prices && priced_on < self.split.date,
            self.new_counts_from.is_some_and(|from| counted_on < from),
        ) {
            (true, false) => 1.0 / self.split.ratio,
            (false, true) => self.split.ratio,
            _ => 1.0,
        }
    }
}

fn growth(series: &Series, index: usize) -> f64 {
    log(series.values[index] / series.values[index - 1])
}

/// The position, from `from` to `to`, of the step that is most like `wanted` in logs, if any is more like it than none.
fn step_like(series: &Series, from: Date, to: Date, wanted: f64, lasts: impl Fn(usize) -> bool) -> Option<usize> {
    let miss = |index: &usize| (growth(series, *index) - wanted).abs();
    let near = series.between(from, to).filter(|index| *index > 0 && miss(index) < wanted.abs() / 2.0 && lasts(*index));
    near.min_by(|a, b| miss(a).total_cmp(&miss(b)))
}

fn price_step(prices: &Series, Split { date, ratio }: Split, counts: Option<&Series>) -> Option<usize> {
    let first = *prices.dates.get(prices.between(date, Date::MAX).start)?;
    // A split that is known only from a report lies somewhere in its quarter.
    let is_of_a_report = counts.is_some_and(|counts| {
        counts.on(date).is_some() && counts.on(add_days(date, -1)).is_none() && counts.on(add_days(date, 1)).is_none()
    });
    let (before, after) = match (log(ratio).abs() > NOTICEABLE, is_of_a_report) {
        (false, _) => (0, 0),
        (true, false) => (4, 4),
        (true, true) => (DAYS_AFTER, DAYS_BEFORE),
    };
    // A faulty row can halve a price too, but only for a day or two.
    let lasts = |index: usize| {
        let [old, new] = [index.saturating_sub(7)..index, index..prices.len().min(index + 7)]
            .map(|days| median(&prices.values[days]));
        before == 0 || (log(new / old) + log(ratio)).abs() < log(new / old).abs()
    };
    step_like(prices, add_days(first, -before), add_days(first, after), -log(ratio), lasts)
}

fn count_step(counts: &Series, Split { date, ratio }: Split) -> Option<usize> {
    let next = counts.dates.get(counts.between(date, Date::MAX).start).copied().unwrap_or(date);
    let (from, to) = (add_days(date, -DAYS_BEFORE), next.max(add_days(date, DAYS_AFTER)));
    // A share issue in the same quarter adds to a split, and hides some of a reverse one.
    let shows_it = |k: &usize| match growth(counts, *k) {
        change if ratio < 1.0 => change < -NOTICEABLE,
        change => change > log(ratio).max(NOTICEABLE),
    };
    step_like(counts, from, to, log(ratio), |_| true)
        .or_else(|| counts.between(from.max(date), to).filter(|k| *k > 0).find(shows_it))
}

/// Whether share counts step by about its ratio, near its date.
pub fn is_in_counts(counts: &Series, split: Split) -> bool {
    count_step(counts, split).is_some_and(|k| (growth(counts, k) - log(split.ratio)).abs() < 0.08)
}

/// The user's splits, then the data's, then those that prices and counts both show.
pub fn shown(bank: Bank, prices: &Series, given: &[Split]) -> Vec<Shown> {
    let counts = bank.get(Role::Shares);
    let listed = bank.get(Role::Split).into_iter().flat_map(Series::points).map(|(date, ratio)| Split { date, ratio });
    let is_in_counts = |split: &Split| counts.is_some_and(|counts| is_in_counts(counts, *split));
    let mut all: Vec<Shown> = Vec::new();
    let candidates = given.iter().copied().map(|split| (split, true));
    for (split, is_given) in
        candidates.chain(listed.chain(in_prices(prices).into_iter().filter(is_in_counts)).map(|split| (split, false)))
    {
        let is_valid =
            split.ratio > 0.0 && prices.dates.last().is_some_and(|last| split.date <= add_days(*last, DAYS_AFTER));
        let step = price_step(prices, split, counts);
        let split = Split { date: step.map_or(split.date, |index| prices.dates[index]), ..split };
        let is_known = all.iter().any(|known| days_between(known.split.date, split.date).abs() <= 4);
        // Prices that end before a split cannot say whether they allow for it.
        let is_later = !is_given && prices.dates.last().is_some_and(|last| split.date > *last);
        if !is_valid || is_known || is_later {
            continue;
        }
        let stepped = counts.and_then(|counts| Some(counts.dates[count_step(counts, split)?]));
        let ends_before = counts.is_some_and(|counts| counts.between(add_days(split.date, 1), Date::MAX).is_empty())
            && stepped.is_none();
        let is_before_prices = prices.dates.first().is_some_and(|first| split.date <= *first);
        let is_traded = step.is_some() || is_before_prices;
        let new_counts_from = stepped.or((ends_before && is_traded).then_some(Date::MAX));
        let is_in_doubt = ends_before && !is_traded && split.ratio != 1.0 && !is_given;
        all.push(Shown { split, is_in_prices: step.is_some(), new_counts_from, is_in_doubt });
    }
    all
}

/// The round ratio whose log is within `tolerance` of `change`.
fn round_ratio(change: f64, tolerance: f64) -> Option<f64> {
    let miss = |ratio: &f64| (log(*ratio) - change.abs()).abs();
    let nearest = ROUND_RATIOS.into_iter().min_by(|a, b| miss(a).total_cmp(&miss(b)))?;
    // Bad news can take a third off a price, so that ratio must be met closely.
    let tolerance = if nearest < 2.0 { tolerance.min(0.03) } else { tolerance };
    (miss(&nearest) < tolerance).then(|| if change > 0.0 { nearest } else { 1.0 / nearest })
}

/// Moves overnight by a round ratio that are far out of line with the days around them.
pub fn in_prices(prices: &Series) -> Vec<Split> {
    const AROUND: usize = 10;
    let is_large = |t: &usize| !(0.7..1.43).contains(&(prices.values[*t] / prices.values[*t - 1]));
    let found = (1..prices.len()).filter(is_large).filter_map(|t| {
        let others = (t.saturating_sub(AROUND).max(1)..prices.len().min(t + AROUND)).filter(|other| *other != t);
        let moves: Vec<f64> = others.map(|other| growth(prices, other).abs()).filter(|size| size.is_finite()).collect();
        let (usual, change) = (if moves.is_empty() { 0.0 } else { median(&moves) }, growth(prices, t));
        // A typing slip is undone the next day.
        let is_undone =
            |other: usize| (1..prices.len()).contains(&other) && (growth(prices, other) + change).abs() < 0.1;
        let stands_out = change.abs() > 12.0 * usual && !is_undone(t + 1) && !is_undone(t - 1);
        let ratio = round_ratio(-change, (6.0 * usual).clamp(0.05, 0.1)).filter(|_| stands_out)?;
        Some(Split { date: prices.dates[t], ratio })
    });
    found.collect()
}

/// Counts that step by a round ratio while the books do not grow, as they would with a merger or a share issue.
pub fn in_counts(bank: Bank) -> Vec<Split> {
    let Some(counts) = bank.get(Role::Shares) else { return Vec::new() };
    let found = (1..counts.len())
        .filter(|&k| !(0.7..1.43).contains(&(counts.values[k] / counts.values[k - 1])))
        .filter_map(|k| {
            let grew = |role: Role| {
                let on = |date: Date| Some(bank.get(role)?.as_of(date)?.1);
                on(counts.dates[k]).zip(on(counts.dates[k - 1])).is_some_and(|(now, before)| now > 1.15 * before)
            };
            let ratio =
                round_ratio(growth(counts, k), 0.025).filter(|_| !grew(Role::Debt) && !grew(Role::BookEquity))?;
            Some(Split { date: counts.dates[k], ratio })
        });
    found.collect()
}

/// Whether two records of a split, whose dates may be those of reports, could be of one event.
pub fn are_near(one: Date, other: Date) -> bool {
    days_between(one, other).abs() <= DAYS_AFTER
}

/// Those of `more` that `known` does not already have, under a date near theirs.
pub fn not_among(more: &Series, known: &Series) -> Series {
    let is_known = |(date, ratio): (Date, f64)| {
        known.points().any(|other| are_near(date, other.0) && (other.1 / ratio - 1.0).abs() < 0.01)
    };
    more.points().filter(|split| !is_known(*split)).collect()
}

/// For share counts that are restated: drops the splits that the prices allow for as well.
pub fn forget_those_applied(record: &mut Record) {
    let (Some(splits), Some(prices)) =
        (record.get(&Role::Split), record.get(&Role::Price).or(record.get(&Role::AdjustedPrice)))
    else {
        return;
    };
    let kept: Series =
        splits.points().filter(|&(date, ratio)| price_step(prices, Split { date, ratio }, None).is_some()).collect();
    if !kept.is_empty() {
        record.insert(Role::Split, kept)
    } else {
        record.remove(&Role::Split)
    };
}
