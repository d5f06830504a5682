//! The sector and each of its banks at one month's end.

use std::ops::Range;

use foundation::calendar::days_between;
use foundation::message::say;
use foundation::numeric::statistics::{correlation, mean, standard_deviation};
use jiff::civil::Date;

use super::listing::Listing;
use super::market::{BalanceSheet, Market};
use super::shortfall::{self, BadDays};
use super::{Balance, Solved};
use crate::report::{BankMonth, Month};

/// A bank that has not traded for this many days has left the sector.
const ABSENT_DAYS: i32 = 7;

struct Constituent<'a> {
    row: usize,
    listing: &'a Listing,
    sheet: BalanceSheet,
}

impl Market {
    pub fn month(&self, day: usize) -> Month {
        let (date, count) = (self.calendar[day], self.listings.len());
        let (mut banks, mut members) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let (this_month, year) =
            (self.days_before(date.last_of_month(), 1), self.days_before(self.horizon(date, day), 12));
        let bad_days = BadDays::of(&self.index_returns, year.clone(), self.least_returns(12));
        for listing in &self.listings {
            let Some(last) = this_month.clone().rfind(|&day| listing.values[day] > 0.0) else { continue };
            let has_left = days_between(self.calendar[last], date) > ABSENT_DAYS;
            let until = if has_left { self.calendar[last] } else { self.horizon(date, day) };
            let sheet = self.sheet(listing, listing.values[last], until);
            let mut row = self.stand_alone(listing, listing.values[last], sheet.as_ref(), until);
            bad_days.iter().for_each(|days| days.measure(&listing.returns, &mut row));
            if has_left {
                row.remark = Some(say::last_traded(self.calendar[last]));
            } else if let Some(sheet) =
                sheet.filter(|_| returns_in(listing, year.clone()).count() >= self.least_returns(12))
            {
                members.push(Constituent { row: banks.len(), listing, sheet });
            } else if row.stand_alone_bp.is_some() {
                row.remark = Some(say::NOT_IN_SECTOR.into());
            }
            banks.push(row);
        }
        banks.shrink_to_fit();
        shortfall::share_out(&mut banks);

        // The portfolio's sums are made once, so taking one bank out costs only that bank's days.
        let portfolio = SectorPortfolio::of(&members, year.clone());
        let total = members.iter().fold(Balance::default(), |total, member| total.plus(1.0, member.sheet.balance));
        let solve = |balance: Balance, without| {
            portfolio
                .volatility(without, self.rules.days_per_year)
                .map_or([None; 2], |volatility| balance.solve(volatility))
        };
        let sector = solve(total, None);
        for member in members.iter().filter(|_| members.len() > 1) {
            let rest = solve(total.plus(-1.0, member.sheet.balance), Some(member.listing));
            let [paid, stopped] = [0, 1].map(|policy| Some(sector[policy]?.premium_bp - rest[policy]?.premium_bp));
            (banks[member.row].systemic_bp, banks[member.row].systemic_stopper_bp) = (paid, stopped);
        }
        let book_assets: f64 = members.iter().map(|member| member.sheet.book_assets).sum();
        Month {
            date,
            members: members.len(),
            sector_bp: sector[0].map(|solved| solved.premium_bp),
            sector_stopper_bp: sector[1].map(|solved| solved.premium_bp),
            sector_money: sector[0].map(|solved| solved.premium_bp * total.debt / 1e4),
            implied_capital: sector[0].map(|solved| solved.implied_capital),
            asset_volatility: sector[0].map(|solved| solved.asset_volatility),
            correlation: portfolio.mean_correlation(&members),
            herfindahl: (!members.is_empty())
                .then(|| members.iter().map(|member| (member.sheet.book_assets / book_assets).powi(2)).sum()),
            banks,
        }
    }

    /// The calendar's end of the month, which a report may be dated although nothing trades; unless the data stops short.
    fn horizon(&self, date: Date, day: usize) -> Date {
        if day + 1 < self.calendar.len() || days_between(date, date.last_of_month()) <= 3 {
            date.last_of_month()
        } else {
            date
        }
    }

    fn stand_alone(&self, listing: &Listing, equity: f64, sheet: Option<&BalanceSheet>, until: Date) -> BankMonth {
        let months = self.rules.volatility_months;
        let mut returns = listing.returns[self.days_before(until, months)].to_vec();
        returns.retain(|value| !value.is_nan());
        let volatility = (returns.len() >= self.least_returns(months))
            .then(|| standard_deviation(&returns) * self.rules.days_per_year.sqrt());
        let [paid, stopped] =
            sheet.zip(volatility).map_or([None; 2], |(sheet, volatility)| sheet.balance.solve(volatility));
        let premium = |solved: Option<Solved>| solved.map(|solved| solved.premium_bp);
        BankMonth {
            bank: listing.name.clone(),
            stand_alone_bp: premium(paid),
            stand_alone_stopper_bp: premium(stopped),
            equity,
            debt: sheet.map(|sheet| sheet.balance.debt),
            dividends: sheet.map(|sheet| sheet.balance.dividends),
            book_assets: sheet.map(|sheet| sheet.book_assets),
            deposits: sheet.and_then(|sheet| sheet.deposits),
            has_book_assets: sheet.is_some_and(|sheet| sheet.has_book_assets),
            tier1_ratio: sheet.and_then(|sheet| sheet.tier1_ratio),
            own_measure: self.own_measure(listing, until),
            equity_volatility: volatility,
            asset_volatility: paid.map(|solved| solved.asset_volatility),
            implied_capital: paid.map(|solved| solved.implied_capital),
            remark: match (sheet, volatility, stopped, paid) {
                (None, ..) => Some(say::NO_RECENT_DEBT.into()),
                (_, None, ..) => Some(say::too_few_returns(returns.len(), self.least_returns(months))),
                (.., None, _) => Some(say::EQUITY_IS_STILL.into()),
                (.., None) => Some(say::DIVIDENDS_TOO_LARGE.into()),
                (Some(sheet), ..) => sheet.special_dividend.map(say::special_dividend_passed_over),
            },
            ..BankMonth::default()
        }
    }
}

fn returns_in(listing: &Listing, days: Range<usize>) -> impl Iterator<Item = f64> + '_ {
    listing.returns[days].iter().copied().filter(|value| !value.is_nan())
}

/// A bank's weight on a day, which is its value the day before, and its return.
#[inline(always)]
fn holding(listing: &Listing, day: usize) -> Option<(f64, f64)> {
    (!listing.returns[day].is_nan()).then(|| (listing.values[day - 1], listing.returns[day]))
}

/// The members' sums on each day of a year.
struct SectorPortfolio {
    days: Range<usize>,
    sums: Vec<DaySums>,
}

#[derive(Clone, Default)]
struct DaySums {
    banks: usize,
    value: f64,
    gain: f64,
    returns: f64,
}

impl SectorPortfolio {
    fn of(members: &[Constituent], days: Range<usize>) -> Self {
        let mut sums = vec![DaySums::default(); days.len()];
        for member in members {
            for (sum, (value, rate)) in
                sums.iter_mut().zip(days.clone()).filter_map(|(sum, day)| Some((sum, holding(member.listing, day)?)))
            {
                *sum = DaySums {
                    banks: sum.banks + 1,
                    value: sum.value + value,
                    gain: sum.gain + value * rate,
                    returns: sum.returns + rate,
                };
            }
        }
        Self { days, sums }
    }

    fn volatility(&self, without: Option<&Listing>, days_per_year: f64) -> Option<f64> {
        let mut returns = Vec::with_capacity(self.sums.len());
        for (sum, day) in self.sums.iter().zip(self.days.clone()) {
            let value = match without.and_then(|listing| holding(listing, day)) {
                Some((value, rate)) if sum.banks > 1 => (sum.gain - value * rate) / (sum.value - value),
                None if sum.banks > 0 => sum.gain / sum.value,
                _ => continue,
            };
            returns.push(value);
        }
        (returns.len() > 2).then(|| standard_deviation(&returns) * days_per_year.sqrt())
    }

    fn mean_correlation(&self, members: &[Constituent]) -> Option<f64> {
        let means: Vec<f64> = self.sums.iter().map(|sum| sum.returns / sum.banks as f64).collect();
        let (mut own, mut all) = (Vec::new(), Vec::new());
        let with_all = |member: &Constituent| {
            own.clear();
            all.clear();
            for (rate, mean) in member.listing.returns[self.days.clone()].iter().zip(&means) {
                if !rate.is_nan() {
                    own.push(*rate);
                    all.push(*mean);
                }
            }
            Some(correlation(&own, &all)).filter(|value| value.is_finite())
        };
        let correlations: Vec<f64> = members.iter().filter_map(with_all).collect();
        (correlations.len() > 1).then(|| mean(&correlations))
    }
}
