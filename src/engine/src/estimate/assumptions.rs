//! How a bank's data is to be treated, and on what terms it is insured.

use foundation::dataset::Bank;
use foundation::dataset::splits::Split;
use foundation::message::Result;

use crate::contract::{Payoff, Terms};
use crate::sample::Maturity;
use crate::series::{Counting, DebtPath, EquityHistory, FlagKind, Selection, Span, Window};

#[derive(Clone)]
pub struct Assumptions {
    pub terms: Terms,
    /// Left out, it is the data's deposits.
    pub insured_share: Option<f64>,
    /// Left out, it is that of the estimator's paper.
    pub maturity: Option<Maturity>,
    pub selection: Selection,
    /// Whether the dividends of the terms come from the data.
    pub reads_dividends: bool,
    /// A count of shares that overrides any in the data.
    pub shares: Option<f64>,
    pub splits: Vec<Split>,
}

impl Assumptions {
    pub fn leaves_out_share_issues(&self) -> bool {
        let leave_out = &self.selection.leave_out;
        leave_out.mends(FlagKind::ShareIssues) || leave_out.listed.kinds.contains(&FlagKind::ShareIssues)
    }

    pub fn history<'a>(&self, bank: Bank<'a>) -> Result<EquityHistory<'a>> {
        EquityHistory::of(bank, &Counting { shares: self.shares, splits: self.splits.clone() })
    }

    /// `maturity` is the one in force.
    pub fn window(&self, history: &EquityHistory, span: Span, maturity: Maturity) -> Result<Window> {
        let is_renewed_quarterly = maturity == Maturity::QuarterlyReset;
        let selection = Selection {
            debt_path: self.selection.debt_path.or(is_renewed_quarterly.then_some(DebtPath::Stepped)),
            is_renewed_quarterly,
            dividend_years: self.reads_dividends.then(|| self.terms.years()),
            ..self.selection.clone()
        };
        Window::new(history, span, &selection)
    }

    /// The terms with this `contract`, for the bank of `window`.
    pub fn terms_for(&self, window: &Window, contract: Payoff) -> Terms {
        let from_data =
            window.deposit_share.filter(|share| *share > 0.0).map(|share| (share / contract.deposits()).min(1.0));
        let insured_share = self.insured_share.or(from_data).unwrap_or(1.0);
        Terms { contract, insured_share, dividends: window.dividends.unwrap_or(self.terms.dividends), ..self.terms }
    }
}
