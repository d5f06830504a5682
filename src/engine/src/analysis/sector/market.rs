//! Every bank's daily value and return on one calendar, and its balance sheet at any month's end.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use foundation::calendar::{add_days, is_daily, start_of_months};
use foundation::dataset::{Dataset, Role};
use foundation::message::{Problem, Result, Value, Warning, say};
use jiff::civil::Date;
use libm::log;

use super::Balance;
use crate::series::{Counting, EquityHistory, Payer, SPLIT, Span};

/// A report or a rate older than this says nothing about today.
const STALE_DAYS: i32 = 400;

#[derive(Clone, Copy)]
pub struct Rules {
    pub days_per_year: f64,
    /// The months of returns behind a bank's own volatility.
    pub volatility_months: i32,
    pub report_lag: i32,
    pub debt_unit: f64,
    pub rate: Option<f64>,
}

pub struct Market {
    pub(super) data: Arc<Dataset>,
    pub(super) rules: Rules,
    /// Every day on which some bank traded.
    pub(super) calendar: Vec<Date>,
    pub(super) listings: Vec<Listing>,
    /// The market index's return on each of those days, or NaN; empty if there is no index.
    pub(super) index_returns: Vec<f64>,
}

/// NaN on days with no figure.
pub(super) struct Listing {
    pub name: String,
    pub values: Vec<f64>,
    pub returns: Vec<f64>,
}

impl Listing {
    /// The days on which its value leaps, and from which it comes back to within a few percent.
    fn spikes(&self) -> impl Iterator<Item = usize> + '_ {
        let is_spike =
            |pair: &[f64]| !(-0.33..0.5).contains(&pair[0]) && ((1.0 + pair[0]) * (1.0 + pair[1]) - 1.0).abs() < 0.08;
        self.returns.windows(2).enumerate().filter(move |(_, pair)| is_spike(pair)).map(|(day, _)| day)
    }
}

pub(super) struct Sheet {
    pub balance: Balance,
    pub book_assets: f64,
    pub has_book_assets: bool,
    pub special_dividend: Option<Date>,
    pub deposits: Option<f64>,
    pub tier1_ratio: Option<f64>,
}

impl Market {
    /// A bank whose equity cannot be used is left out, with a warning.
    pub fn new(
        data: Arc<Dataset>,
        rules: Rules,
        wanted: &[String],
        span: Span,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self> {
        let history = |name: &String| EquityHistory::of(data.own(name), &Counting::default());
        let (mut days, mut banks, mut first_problem) = (BTreeSet::new(), Vec::new(), None);
        for name in wanted {
            let daily =
                history(name).and_then(|history| match history.series.len() > 2 && !is_daily(&history.series.dates) {
                    true => Err(Problem::data(say::sector_not_daily(name))),
                    false => Ok(history),
                });
            let history = match daily {
                Ok(history) => history,
                Err(problem) => {
                    warnings.push(Warning::mild("bank-left-out", say::bank_left_out(name, problem.message())));
                    first_problem.get_or_insert(problem);
                    continue;
                }
            };
            let from = span.from.map_or(Date::MIN, |from| start_of_months(from, 12));
            let named = |doubt: Warning| Warning { message: say::from_origin(name, doubt.message), ..doubt };
            warnings.extend(history.doubts(from, span.to.unwrap_or(Date::MAX)).into_iter().map(named));
            banks.push(name);
            // Most banks add no new day, and walking beside the known ones is quicker than looking each up.
            let mut known = days.iter().peekable();
            let is_new = |date: &Date| {
                while known.next_if(|day| *day < date).is_some() {}
                known.peek() != Some(&date)
            };
            let new: Vec<Date> = history.series.dates.into_iter().filter(is_new).collect();
            days.extend(new);
        }
        if let Some(problem) = first_problem.filter(|_| banks.is_empty()) {
            return Err(problem);
        }
        let calendar: Vec<Date> = days.into_iter().collect();
        let listing = |name: &String| {
            let (bank, history) = (data.own(name), history(name)?);
            let mut series = history.series.clone();
            history.await_reports(&mut series, &|date| add_days(date, -rules.report_lag));
            let mut listing = Listing {
                name: name.clone(),
                values: vec![f64::NAN; calendar.len()],
                returns: vec![f64::NAN; calendar.len()],
            };
            let mut day = 0;
            for (date, value) in series.points().filter(|(_, value)| *value > 0.0) {
                day += calendar[day..].iter().take_while(|known| **known < date).count();
                listing.values[day] = value;
                if day > 0 && listing.values[day - 1] > 0.0 {
                    // A share issue raises the market value, but is no return to shareholders.
                    let growth = value / listing.values[day - 1];
                    // But a price that halves when the market value does not is a split.
                    let is_split =
                        |share: &f64| bank.get(Role::Return).is_none() && log(*share).abs() > log(growth).abs() + SPLIT;
                    let share_growth =
                        bank.share_growth(calendar[day - 1], date, true).filter(|share| !is_split(share));
                    listing.returns[day] = share_growth.unwrap_or(growth) - 1.0;
                }
            }
            Ok(listing)
        };
        let listings: Vec<Listing> = banks.into_iter().map(listing).collect::<Result<_>>()?;
        let used = span.from.map_or(Date::MIN, |from| start_of_months(from, 12))..=span.to.unwrap_or(Date::MAX);
        for listing in &listings {
            let dates: Vec<Date> =
                listing.spikes().map(|day| calendar[day]).filter(|date| used.contains(date)).collect();
            let message = || say::price_spikes(&listing.name, Value::list(dates.iter().copied()));
            warnings.extend((!dates.is_empty()).then(|| Warning::serious("price-spikes", message())));
        }
        Ok(Self { data, rules, calendar, listings, index_returns: Vec::new() })
    }

    pub fn names(&self) -> Vec<String> {
        self.listings.iter().map(|listing| listing.name.clone()).collect()
    }

    /// The last trading day of each month, as a position in the calendar.
    pub fn month_ends(&self) -> impl Iterator<Item = (usize, Date)> + '_ {
        let is_last =
            |(day, date): &(usize, Date)| self.calendar.get(day + 1).is_none_or(|next| *next > date.last_of_month());
        self.calendar.iter().copied().enumerate().filter(is_last)
    }

    /// The days of the `months` months that end on `last`.
    pub(super) fn days_before(&self, last: Date, months: i32) -> Range<usize> {
        let first = start_of_months(last, months);
        self.calendar.partition_point(|date| *date < first)..self.calendar.partition_point(|date| *date <= last)
    }

    /// The paper's least counts of returns, 58 a quarter and 246 a year, for a market of any length of year.
    pub(super) fn least_returns(&self, months: i32) -> usize {
        ((if months == 3 { 58.0 } else { 246.0 }) * self.rules.days_per_year / 252.0).round().max(3.0) as usize
    }

    /// `None` if no recent debt is known by `date`.
    pub(super) fn sheet(&self, listing: &Listing, equity: f64, date: Date) -> Option<Sheet> {
        let (bank, known_by) = (self.data.own(&listing.name), add_days(date, -self.rules.report_lag));
        let reported = |role| bank.latest(role, known_by, STALE_DAYS).map(|value| value * self.rules.debt_unit);
        let debt = reported(Role::Debt).filter(|debt| *debt > 0.0)? + reported(Role::Preferred).unwrap_or(0.0).max(0.0);
        let rate = self
            .rules
            .rate
            .or(bank.rate_on(Role::Rate, date, STALE_DAYS))
            .or(bank.rate_on(Role::BillRate, date, STALE_DAYS))
            .unwrap_or(0.0);
        let dividends = Payer { bank, date, equity, known_by, unit: self.rules.debt_unit }.dividends_over(1.0, rate);
        let book_assets = reported(Role::BookAssets).filter(|assets| *assets > 0.0);
        Some(Sheet {
            balance: Balance { equity, debt, dividends: dividends.present_value },
            special_dividend: dividends.special,
            book_assets: book_assets.unwrap_or(debt + equity),
            has_book_assets: book_assets.is_some(),
            deposits: reported(Role::Deposits),
            tier1_ratio: bank.latest(Role::Tier1Ratio, known_by, STALE_DAYS),
        })
    }

    pub(super) fn own_measure(&self, listing: &Listing, date: Date) -> Option<f64> {
        self.data.own(&listing.name).latest(Role::OwnMeasure, date, STALE_DAYS)
    }
}
