//! What explains the banks' premiums: one regression for each quarter, summed up as by Fama and MacBeth.

use foundation::numeric::regression::{Regression, least_squares, sign_test};
use foundation::numeric::statistics::{mean, sorted_by, standard_deviation, to_map};
use libm::log;

use super::regressions::{columns_of, months_before};
use crate::report::{BankMonth, CrossSection, MeanTerm, Month, Period};

const TRAITS: [&str; 6] =
    ["size", "deposits", "asset_volatility", "implied_capital", "top_10_percent", "top_5_percent"];
const DUMMIES: usize = 2;

type Regressand = (&'static str, fn(&BankMonth) -> Option<f64>);

const OUTCOMES: [Regressand; 2] =
    [("stand_alone_bp", |bank| bank.stand_alone_bp), ("systemic_bp", |bank| bank.systemic_bp)];

pub(super) struct Design<'a> {
    pub months: &'a [Month],
    pub periods: &'a [Period],
    /// The months by which size and deposits are earlier than the premium.
    pub lag: i32,
    /// One for each month, or none.
    pub price_levels: &'a [Option<f64>],
    pub has_size_dummies: bool,
}

impl Design<'_> {
    /// For all the months, then for each period.
    pub fn cross_sections(&self) -> Vec<CrossSection> {
        let fits = OUTCOMES.map(|(outcome, value)| {
            let quarter_ends = self.months.iter().filter(|month| month.is_quarter_end());
            (outcome, quarter_ends.filter_map(|month| Some((month, self.regress(month, value)?))).collect::<Vec<_>>())
        });
        let mut summaries = Vec::new();
        for period in [None].into_iter().chain(self.periods.iter().map(Some)) {
            summaries.extend(fits.iter().filter_map(|(outcome, fits)| {
                let within = fits.iter().filter(|(month, _)| period.is_none_or(|period| period.holds(month.date)));
                self.summary(outcome, period, &within.map(|(_, fit)| fit).collect::<Vec<_>>())
            }));
        }
        summaries
    }

    fn traits(&self) -> &'static [&'static str] {
        &TRAITS[..TRAITS.len() - if self.has_size_dummies { 0 } else { DUMMIES }]
    }

    /// Deposits count only in a quarter when every bank has them.
    fn regress(&self, month: &Month, value: fn(&BankMonth) -> Option<f64>) -> Option<Regression> {
        let earlier = months_before(self.months, month, self.lag)?;
        let price_level = self.price_levels.get(earlier).copied().unwrap_or(Some(1.0))?;
        let sheets = to_map(self.months[earlier].banks.iter().map(|bank| (bank.bank.as_str(), bank)));
        let known = |bank: &BankMonth| {
            let sheet = sheets.get(bank.bank.as_str())?;
            Some((value(bank)?, sheet.book_assets?, sheet.deposits, bank.asset_volatility?, bank.implied_capital?))
        };
        let banks = sorted_by(month.banks.iter().filter_map(known), |bank| -bank.1);
        let has_deposits = banks.iter().all(|bank| bank.2.is_some());
        let rows = banks.iter().enumerate().map(|(rank, &(outcome, assets, deposits, volatility, capital))| {
            let is_in_top = |parts: usize| f64::from(rank < banks.len().div_ceil(parts));
            let deposit_share = deposits.filter(|_| has_deposits).map_or(0.0, |deposits| deposits / assets);
            (outcome, vec![log(assets / price_level), deposit_share, volatility, capital, is_in_top(10), is_in_top(20)])
        });
        let (outcome, rows): (Vec<f64>, Vec<Vec<f64>>) = rows.unzip();
        least_squares(&outcome, &columns_of(&rows, self.traits().len()), 0)
    }

    fn summary(&self, outcome: &'static str, period: Option<&Period>, fits: &[&Regression]) -> Option<CrossSection> {
        let terms = self.traits().iter().enumerate().filter_map(|(column, name)| {
            let values: Vec<f64> = fits.iter().filter_map(|fit| Some(fit.slopes[column]?.value)).collect();
            let (quarters, positive) = (values.len(), values.iter().filter(|value| **value > 0.0).count());
            (quarters > 0).then(|| MeanTerm {
                name,
                mean: mean(&values),
                t_statistic: Some(mean(&values) / standard_deviation(&values) * (quarters as f64).sqrt())
                    .filter(|t| t.is_finite()),
                quarters,
                positive,
                sign_test_p: sign_test(positive, quarters),
            })
        });
        let mean_of = |value: fn(&Regression) -> f64| mean(&fits.iter().map(|fit| value(fit)).collect::<Vec<_>>());
        (!fits.is_empty()).then(|| CrossSection {
            outcome,
            period: period.map(|period| period.label.clone()),
            has_size_dummies: self.has_size_dummies,
            mean_intercept: mean_of(|fit| fit.intercept),
            quarters: fits.len(),
            mean_r_squared: mean_of(|fit| fit.r_squared),
            terms: terms.collect(),
        })
    }
}
