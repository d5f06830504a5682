//! A bank's market value through time, from whichever of its series can give it.

use foundation::calendar::{add_days, is_daily, usual_gap};
use foundation::dataset::splits::{self, Shown, Split};
use foundation::dataset::{Bank, Role, Series, ZEROS_OF_A_FAILED_BANK};
use foundation::message::{Problem, Result, Value, Warning, WarningCode, say};
use jiff::civil::Date;

use super::Span;

pub struct EquityHistory<'a> {
    pub bank: Bank<'a>,
    /// Without the days on which there was no trading.
    pub series: Series,
    /// The prices, if the market value was worked out from them, and whether their heading called them adjusted.
    pub(crate) prices: Option<(&'a Series, bool)>,
    pub(crate) splits: Vec<Shown>,
    pub(crate) is_count_given: bool,
    /// Those on the bank's data that hold for only some of its dates or columns.
    pub(crate) remarks: Vec<&'a Warning>,
    /// The first of the zeros that end the series, if it ends so.
    pub ended: Option<Date>,
    closed_days: Vec<Date>,
}

/// How prices are to become market values.
#[derive(Clone, Default)]
pub struct Counting {
    /// The count on the last day, which overrides any in the data.
    pub shares: Option<f64>,
    /// Those that the user knows of. A ratio of 1 says that a day had none.
    pub splits: Vec<Split>,
}

impl<'a> EquityHistory<'a> {
    pub fn of(bank: Bank<'a>, counting: &Counting) -> Result<Self> {
        let has_shares = counting.shares.is_some() || bank.get(Role::Shares).is_some();
        let prices = [Role::Price, Role::Value, Role::AdjustedPrice]
            .into_iter()
            .filter(|role| has_shares || *role != Role::Value)
            .find_map(|role| Some((bank.get(role)?, role == Role::AdjustedPrice)));
        let stated = bank.get(Role::Equity).or(bank.get(Role::Value).filter(|_| !has_shares));
        let prices = prices.filter(|(prices, _)| {
            // A balance sheet's quarterly market value must not displace daily prices.
            let is_coarser = |stated: &Series| has_shares && !is_daily(&stated.dates) && is_daily(&prices.dates);
            counting.shares.is_some() || stated.is_none_or(is_coarser)
        });
        let splits = prices.map(|(prices, _)| splits::shown(bank, prices, &counting.splits)).unwrap_or_default();
        let all: Series = match (prices, counting.shares) {
            (Some((prices, _)), Some(shares)) => prices.points().map(|(date, price)| (date, price * shares)).collect(),
            (Some((prices, _)), None) => times_shares(bank, prices, &splits)?,
            (None, _) => stated.ok_or_else(|| Problem::data(say::NO_EQUITY_FOR_BANK))?.clone(),
        };
        let is_count_given = counting.shares.is_some();

        let zeros = all.values.iter().rev().take_while(|value| **value == 0.0).count();
        let alive = if (ZEROS_OF_A_FAILED_BANK..all.len()).contains(&zeros) { all.len() - zeros } else { all.len() };
        let is_closed =
            |date: Date| bank.get(Role::Closed).and_then(|closed| closed.on(date)).is_some_and(|flag| flag != 0.0);
        let series = all.points().take(alive).filter(|point| !is_closed(point.0)).collect();
        let closed_days = all.dates[..alive].iter().copied().filter(|date| is_closed(*date)).collect();
        let remarks = bank.remarks().collect();
        Ok(Self {
            bank,
            series,
            prices,
            splits,
            is_count_given,
            remarks,
            ended: all.dates.get(alive).copied(),
            closed_days,
        })
    }

    /// Holds back each report's share count for as long as its debt is held back, or the shares of a merged bank would
    /// meet the debt of the old one. `known_on` gives the date of the latest report that a day may use.
    pub fn await_reports(&self, equity: &mut Series, known_on: &dyn Fn(Date) -> Date) {
        let (Some((prices, _)), Some(shares), Some(reports)) =
            (self.prices, self.bank.get(Role::Shares), self.bank.get(Role::Debt))
        else {
            return;
        };
        if self.is_count_given
            || is_daily(&shares.dates)
            || usual_gap(&reports.dates) <= usual_gap(&prices.dates).max(1) && reports.len() > 1
        {
            return;
        }
        let mut price_on = prices.reader();
        for (date, value) in equity.dates.iter().copied().zip(&mut equity.values) {
            let known_by = known_on(date);
            let is_known =
                |index: &usize| shares.dates[*index] <= known_by || reports.on(shares.dates[*index]).is_none();
            let index = (0..shares.dates.partition_point(|counted| *counted <= date)).rfind(is_known).unwrap_or(0);
            *value = price_on(date).map_or(*value, |price| market_value((date, price), shares, index, &self.splits));
        }
    }

    /// The daily columns that the market value of `date` came from.
    pub(crate) fn daily_roles(&self, date: Date) -> Vec<Role> {
        let is_used = |role: &Role| match self.prices {
            Some((prices, _)) => self.bank.get(*role).is_some_and(|series| std::ptr::eq(series, prices)),
            None => *role != Role::AdjustedPrice && (*role != Role::Price || self.is_a_product(date)),
        };
        let roles = [Role::Price, Role::Equity, Role::Value, Role::AdjustedPrice];
        roles.into_iter().filter(|role| self.bank.get(*role).is_some()).filter(is_used).collect()
    }

    /// Whether the data's own market value is its price times its count.
    fn is_a_product(&self, date: Date) -> bool {
        let [equity, price, count] =
            [Role::Equity, Role::Price, Role::Shares].map(|role| self.bank.get(role)?.on(date));
        equity.zip(price).zip(count).is_some_and(|((equity, price), count)| (price * count / equity - 1.0).abs() < 1e-6)
    }

    /// The data's count that the market value of `date` rests on, if it rests on one, and the date of that count.
    pub(crate) fn count_behind(&self, date: Date, report_lag: i32) -> Option<(Date, f64)> {
        let is_used = !self.is_count_given && (self.prices.is_some() || self.is_a_product(date));
        let counts = self.bank.get(Role::Shares).filter(|_| is_used)?;
        let is_a_report = |counted: Date| {
            !is_daily(&counts.dates) && self.bank.get(Role::Debt).is_some_and(|debt| debt.on(counted).is_some())
        };
        let is_known = |k: &usize| counts.dates[*k] <= add_days(date, -report_lag) || !is_a_report(counts.dates[*k]);
        let k = counts.between(Date::MIN, date).rfind(is_known).unwrap_or(0);
        Some((counts.dates[k], counts.values[k]))
    }

    /// Whether the share traded between these days, before any balance sheet gave the number of shares.
    pub fn has_only_prices(&self, from: Date, to: Date) -> bool {
        let is_early = self.series.dates.first().is_none_or(|first| to < *first);
        is_early && self.prices.is_some_and(|(prices, _)| !prices.between(from, to).is_empty())
    }

    /// The observations in `span`, with what the user should know about them.
    pub fn within(&self, span: Span, warnings: &mut Vec<Warning>) -> Result<Series> {
        let (Some(&first), Some(&last)) = (self.series.dates.first(), self.series.dates.last()) else {
            return Err(Problem::data(say::NO_TRADING_DAY));
        };
        let end = span.to.unwrap_or(last);
        let (start, is_long) = (span.start_in(&self.series).unwrap_or(first), span.cuts_short(&self.series));
        if start > end && span.from.is_some() && span.to.is_some() {
            return Err(Problem::setting("from", say::dates_reversed(start, end)));
        }
        let mut window = self.series.slice(self.series.between(start, end));
        if window.is_empty() && self.has_only_prices(span.from.unwrap_or(Date::MIN), end) {
            return Err(Problem::setting("shares", say::count_comes_late(end, first)).briefly(say::NO_DEBT_YET));
        }
        if window.is_empty() {
            let name = if start > last || span.to.is_none() { "from" } else { "to" };
            return Err(Problem::setting(name, say::empty_window(first, last)));
        }

        let last_day = window.dates[window.len() - 1];
        for shown in
            self.splits.iter().filter(|shown| self.is_count_given && shown.is_in_prices && shown.split.date <= last_day)
        {
            let earlier = window.dates.partition_point(|date| *date < shown.split.date);
            window.values[..earlier].iter_mut().for_each(|value| *value /= shown.split.ratio);
        }

        if is_long {
            let message = say::latest_year_used(first, start);
            warnings.push(Warning::mild(WarningCode::LatestYear, message));
        }
        if let Some(ended) = self.ended.filter(|ended| span.to.is_none_or(|to| to >= *ended)) {
            let message = say::bank_ended(ended, last);
            warnings.push(Warning::mild(WarningCode::BankEnded, message));
        }
        let closed: Vec<_> =
            self.closed_days.iter().filter(|day| (start..=span.to.unwrap_or(Date::MAX)).contains(day)).collect();
        if !closed.is_empty() {
            let message = say::closed_days(closed.len(), Value::list(closed.into_iter().copied()));
            warnings.push(Warning::mild(WarningCode::ClosedDays, message));
        }
        Ok(window)
    }
}

/// A price times the count at `index`, with both on one basis.
fn market_value((date, price): (Date, f64), shares: &Series, index: usize, splits: &[Shown]) -> f64 {
    price * shares.values[index] * splits.iter().map(|split| split.factor(date, shares.dates[index])).product::<f64>()
}

/// Each price times the latest share count.
fn times_shares(bank: Bank, prices: &Series, splits: &[Shown]) -> Result<Series> {
    let missing = if bank.get(Role::Debt).is_some() { say::SHARES_ARE_NEEDED } else { say::SHEET_IS_NEEDED };
    let shares = bank.get(Role::Shares).ok_or_else(|| Problem::setting("shares", missing))?;
    let value = |point: (Date, f64)| {
        let latest = shares.between(Date::MIN, point.0).end.checked_sub(1)?;
        Some((point.0, market_value(point, shares, latest, splits)))
    };
    Ok(prices.points().filter_map(value).collect())
}
