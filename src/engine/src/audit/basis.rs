//! Doubts about whether a bank's prices, share counts and market values measure the same shares.

use foundation::calendar::{days_between, is_daily};
use foundation::dataset::Role;
use foundation::dataset::splits::{self, Shown, Split};
use foundation::message::{Warning, WarningCode, say};
use jiff::civil::Date;

use crate::series::EquityHistory;

/// A market value that covers a share of the counted shares in this range is of one class. Less is a matter of units.
const ONE_CLASS: std::ops::Range<f64> = 0.02..0.88;

const STALE_COUNT_DAYS: i32 = 550;

impl EquityHistory<'_> {
    /// Splits that would explain the data, and that change its values from `from` to `to`.
    pub fn possible_splits(&self, from: Date, to: Date) -> Vec<Split> {
        let [mut all, in_counts] = self.unexplained(from, to);
        all.extend(in_counts);
        all
    }

    /// Those that prices show, and those that counts do.
    fn unexplained(&self, from: Date, to: Date) -> [Vec<Split>; 2] {
        let Some((prices, _)) = self.prices else { return Default::default() };
        let is_known = |split: &Split| self.splits.iter().any(|known| known.split.date == split.date);
        // A split multiplies the volume by its ratio, and a crash by far more.
        let is_a_crash = |split: &Split| {
            let volume = self.bank.get(Role::RelativeVolume).and_then(|volume| volume.on(split.date));
            volume.is_some_and(|volume| split.ratio > 1.0 && volume > 3.0 * split.ratio)
        };
        let in_prices = splits::in_prices(prices)
            .into_iter()
            .filter(|split| split.date > from && split.date <= to && !is_known(split) && !is_a_crash(split));
        // Prices may be adjusted for a split that came long after the window.
        let is_open = |split: &Split| {
            let is_spanned = split.date > from && prices.dates.last().is_some_and(|last| split.date <= *last);
            is_spanned
                && !self.is_count_given
                && self.splits.iter().all(|known| !splits::are_near(known.split.date, split.date))
        };
        [in_prices.collect(), splits::in_counts(self.bank).into_iter().filter(is_open).collect()]
    }

    pub(super) fn doubts(&self, from: Date, to: Date) -> Vec<Warning> {
        let [in_prices, in_counts] = self.unexplained(from, to);
        let in_prices = in_prices.first().map(|split| {
            let (new, old) = split.terms();
            say::possible_split(split.date, new, old, split.text())
        });
        let in_counts = in_counts.first().map(|split| {
            let (new, old) = split.terms();
            say::counts_split_alone(split.date, new, old, split.text())
        });
        let unsure = self
            .splits
            .iter()
            .find(|shown| shown.is_in_doubt && !self.is_count_given)
            .map(|shown| say::basis_unknown(shown.split.date));
        // Prices that allow for a later split need the later count, which the user may or may not have typed.
        let is_ahead = |shown: &&Shown| shown.split.date > to && !shown.is_in_prices && shown.split.ratio != 1.0;
        let ahead = self.splits.iter().filter(|_| self.is_count_given).find(is_ahead);
        let ahead = ahead.map(|shown| say::split_after_window(shown.split.date, shown.split.ratio));
        let of_splits = [in_prices, in_counts, unsure, ahead]
            .into_iter()
            .flatten()
            .map(|message| Warning::serious(WarningCode::PossibleSplit, message));
        of_splits.chain(self.class_warning(from, to)).chain(self.stale_count(to)).collect()
    }

    fn stale_count(&self, to: Date) -> Option<Warning> {
        let counts = self.bank.get(Role::Shares).filter(|_| self.prices.is_some() && !self.is_count_given)?;
        let (counted, _) = counts.as_of(to).filter(|(counted, _)| days_between(*counted, to) > STALE_COUNT_DAYS)?;
        // A count that is listed only when it changes holds until the next.
        (counts.dates.last() == Some(&counted))
            .then(|| Warning::serious(WarningCode::StaleShares, say::stale_shares(counted, to)))
    }

    fn class_warning(&self, from: Date, to: Date) -> Option<Warning> {
        let [equity, prices, counts] = [Role::Equity, Role::Price, Role::Shares].map(|role| self.bank.get(role));
        let (equity, prices, counts) =
            (equity.filter(|_| self.prices.is_none())?, prices?, counts.filter(|counts| !is_daily(&counts.dates))?);
        let covered = equity.between(from, to).filter_map(|k| {
            let date = equity.dates[k];
            Some(equity.values[k] / prices.on(date)? / counts.as_of(date)?.1)
        });
        let covered: Vec<f64> = covered.filter(|share| share.is_finite()).collect();
        let is_one_class = 10 * covered.iter().filter(|share| ONE_CLASS.contains(share)).count() > 9 * covered.len();
        let message = say::one_class(*covered.last()?);
        is_one_class.then(|| Warning::serious(WarningCode::OneShareClass, message))
    }

    pub(super) fn adjustment_warning(&self, from: Date, to: Date) -> Option<Warning> {
        let (prices, is_labelled) = self.prices?;
        let days = prices.between(from, to);
        // Trades happen at round prices: thousandths, or the old sixty-fourths. Single precision blurs them a little.
        let is_round = |price: f64, blur: f64| {
            [1000.0, 64.0].iter().any(|ticks| (price - (price * ticks).round() / ticks).abs() < 2e-7 * price + blur)
        };
        // A split that is known is allowed for. Vendors round the prices that they adjust for it to four places.
        let is_as_traded = |t: usize| {
            let later = self.splits.iter().filter(|shown| !shown.is_in_prices && shown.split.date > prices.dates[t]);
            let ratio: f64 = later.map(|shown| shown.split.ratio).product();
            is_round(prices.values[t], 1e-6) || ratio != 1.0 && is_round(prices.values[t] * ratio, 6e-5 * ratio)
        };
        let odd = days.clone().filter(|t| prices.values[*t] > 1.0 && !is_as_traded(*t)).count();
        (is_labelled || 2 * odd > days.len()).then(|| {
            let message = if is_labelled { say::ADJUSTED_PRICES } else { say::SEEMINGLY_ADJUSTED_PRICES };
            Warning::serious(WarningCode::AdjustedPrices, message)
        })
    }
}
