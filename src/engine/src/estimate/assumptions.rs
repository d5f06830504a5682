//! How a bank's data is to be treated, and on what terms it is insured.

use foundation::dataset::Bank;
use foundation::dataset::splits::Split;
use foundation::message::Result;

use crate::audit;
use crate::contract::{Payoff, Terms};
use crate::sample::Maturity;
use crate::series::{Counting, DebtPath, EquityHistory, Selection, Span, Window};

#[derive(Clone, Copy, PartialEq)]
pub enum MaturityRule {
    /// That of the estimator's paper.
    AsInThePaper,
    /// The same, but constant in place of a countdown through a long window.
    ByWindow,
    Given(Maturity),
}

#[derive(Clone)]
pub struct Assumptions {
    pub terms: Terms,
    /// Left out, it is the data's deposits.
    pub insured_share: Option<f64>,
    pub maturity: MaturityRule,
    /// Whether a series that lacks many days takes its own number of days in a year.
    pub counts_own_days: bool,
    pub selection: Selection,
    /// Whether the dividends of the terms come from the data.
    pub reads_dividends: bool,
    /// A count of shares that overrides any in the data.
    pub shares: Option<f64>,
    pub splits: Vec<Split>,
}

impl Assumptions {
    pub fn history<'a>(&self, bank: Bank<'a>) -> Result<EquityHistory<'a>> {
        EquityHistory::of(bank, &Counting { shares: self.shares, splits: self.splits.clone() })
    }

    pub(super) fn window(&self, history: &EquityHistory, span: Span, is_renewed_quarterly: bool) -> Result<Window> {
        let selection = Selection {
            debt_path: self.selection.debt_path.or(is_renewed_quarterly.then_some(DebtPath::Stepped)),
            is_renewed_quarterly,
            dividend_years: self.reads_dividends.then(|| self.terms.years()),
            ..self.selection.clone()
        };
        let mut window = Window::new(history, span, &selection)?;
        audit::of_window(&mut window, history, &selection, (self.terms.days_per_year, self.counts_own_days))?;
        Ok(window)
    }

    /// The terms for the bank of `window`.
    pub fn terms_for(&self, window: &Window) -> Terms {
        let typed = self.terms.contract;
        let contract = window.classes.map_or(typed, |own| Payoff {
            senior_debt: own.senior,
            subordinated_debt: own.subordinated,
            ..typed
        });
        let from_data =
            window.deposit_share.filter(|share| *share > 0.0).map(|share| (share / contract.deposits()).min(1.0));
        let insured_share = self.insured_share.or(from_data).unwrap_or(1.0);
        Terms { contract, insured_share, dividends: window.dividends.unwrap_or(self.terms.dividends), ..self.terms }
    }
}
