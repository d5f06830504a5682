//! Every bank's daily value and return on one calendar, and its balance sheet at any month's end.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use foundation::calendar::{add_days, is_daily, start_of_months};
use foundation::dataset::{Dataset, Role};
use foundation::message::{Problem, Result, Warning, WarningCode, say};
use foundation::work;
use jiff::civil::Date;

use super::Balance;
use super::listing::Listing;
use crate::audit::{self, leverage};
use crate::series::{Counting, EquityHistory, Payer, Span};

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

pub(super) struct BalanceSheet {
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
        // A month's figures look back a year.
        let used = (span.from.map_or(Date::MIN, |from| start_of_months(from, 12)), span.to.unwrap_or(Date::MAX));
        let mut remarks = Vec::new();
        let (mut days, mut banks, mut first_problem) = (BTreeSet::new(), Vec::new(), None);
        let mut bank_years = 0;

        for name in wanted {
            match daily_history(&data, name) {
                Ok(history) => {
                    let ends = history.series.dates.first().zip(history.series.dates.last());
                    bank_years += ends.map_or(0, |(first, last)| (last.year() - first.year()) as usize + 1);
                    work::check(bank_years)?;
                    let found = audit::of_span(&history, used, rules.report_lag, rules.debt_unit);
                    remarks.extend(found.into_iter().map(|remark| (name.as_str(), remark)));
                    add_days_of(&history.series.dates, &mut days);
                    banks.push(name);
                }
                Err(problem) => {
                    warnings.push(Warning::mild(WarningCode::BankLeftOut, say::bank_left_out(name, problem.message())));
                    first_problem.get_or_insert(problem);
                }
            }
        }
        if let Some(problem) = first_problem.filter(|_| banks.is_empty()) {
            return Err(problem);
        }

        if let Some(common) = leverage::common_doubt(&remarks.iter().map(|it| &it.1).collect::<Vec<_>>(), banks.len()) {
            remarks.retain(|(_, remark)| !matches!(remark.code, WarningCode::ImplausibleLeverage { .. }));
            warnings.push(common);
        }
        warnings.extend(audit::once_each(remarks));

        let calendar: Vec<Date> = days.into_iter().collect();
        let mut listings = Vec::new();
        for name in banks {
            // Worked out again, because keeping every bank's history would double the memory.
            let history = EquityHistory::of(data.own(name), &Counting::default())?;
            listings.push(Listing::new(name, &history, &calendar, rules.report_lag));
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
    pub(super) fn sheet(&self, listing: &Listing, equity: f64, date: Date) -> Option<BalanceSheet> {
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
        Some(BalanceSheet {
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

fn daily_history<'a>(data: &'a Dataset, name: &str) -> Result<EquityHistory<'a>> {
    let history = EquityHistory::of(data.own(name), &Counting::default())?;
    if history.series.len() > 2 && !is_daily(&history.series.dates) {
        return Err(Problem::data(say::sector_not_daily(name)));
    }
    Ok(history)
}

/// Most banks add no new day, and walking beside the known ones is quicker than looking each up.
fn add_days_of(dates: &[Date], calendar: &mut BTreeSet<Date>) {
    let mut known = calendar.iter().peekable();
    let is_new = |date: &Date| {
        while known.next_if(|day| *day < date).is_some() {}
        known.peek() != Some(&date)
    };
    let new: Vec<Date> = dates.iter().copied().filter(is_new).collect();
    calendar.extend(new);
}
