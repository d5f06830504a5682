//! One bank's window, made ready to be fitted: what a fit, a panel's cell and a simulated bank all start from.

use foundation::dataset::Bank;
use foundation::dataset::splits::Split;
use foundation::message::{Problem, Result, Warning, say};

use super::schedule;
use super::study::Study;
use crate::contract::{Contract, DebtBasis, Terms};
use crate::estimate::{Needs, Profile};
use crate::sample::{Maturity, Sample};
use crate::series::{Counting, DebtPath, DefaultPoint, EquityHistory, FlagKind, Selection, Span, Window};

/// Fewer daily rows than this leave GARCH's five parameters barely determined.
const SHORT_SAMPLE: usize = 150;
const LONG_COUNTDOWN_YEARS: f64 = 2.5;
pub(super) const MOSTLY_LEFT_OUT: &str = "liabilities-left-out";

/// How a bank's data is to be treated, and on what terms it is insured.
#[derive(Clone, Default)]
pub struct Setup {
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

impl Setup {
    pub fn leaves_out_share_issues(&self) -> bool {
        self.selection.leave_out.kinds.contains(&FlagKind::ShareIssues)
    }

    pub fn history<'a>(&self, bank: Bank<'a>) -> Result<EquityHistory<'a>> {
        EquityHistory::of(bank, &Counting { shares: self.shares, splits: self.splits.clone() })
    }

    /// With the terms that an estimator may have of its own.
    pub(super) fn under(&self, profile: &Profile) -> Self {
        let mut setup = self.clone();
        if let Some(own) = profile.own_terms {
            let Self { terms, selection, maturity, .. } = &mut setup;
            (terms.contract.forbearance, terms.debt_basis) = (1.0, DebtBasis::Due);
            (terms.days, terms.days_per_year) = (own.days_per_year as usize, own.days_per_year);
            *maturity = Some(Maturity::Constant);
            selection.debt_path.get_or_insert(DebtPath::Stepped);
            (selection.default_point, selection.follows_books) =
                (Some(DefaultPoint { other_share: own.other_share }), true);
        }
        setup
    }

    pub fn window(&self, history: &EquityHistory, span: Span, profile: &Profile) -> Result<Window> {
        let setup = self.under(profile);
        let is_renewed_quarterly = setup.maturity(profile) == Maturity::QuarterlyReset;
        let debt_path = setup.selection.debt_path.or(is_renewed_quarterly.then_some(DebtPath::Stepped));
        let dividend_years = self.reads_dividends.then(|| setup.terms.years());
        Window::new(history, span, &Selection { debt_path, is_renewed_quarterly, dividend_years, ..setup.selection })
    }

    fn maturity(&self, profile: &Profile) -> Maturity {
        self.maturity.unwrap_or(profile.usual_maturity())
    }

    /// The terms with this `contract`, for the bank of `window`.
    pub(super) fn terms_for(&self, window: &Window, contract: Contract) -> Terms {
        let from_data =
            window.deposit_share.filter(|share| *share > 0.0).map(|share| (share / contract.deposits()).min(1.0));
        let insured_share = self.insured_share.or(from_data).unwrap_or(1.0);
        Terms { contract, insured_share, dividends: window.dividends.unwrap_or(self.terms.dividends), ..self.terms }
    }
}

pub(super) struct Prepared {
    pub window: Window,
    pub terms: Terms,
    pub sample: Sample,
    pub maturity: Maturity,
}

impl Prepared {
    pub fn new(setup: &Setup, history: &EquityHistory, span: Span, profile: &Profile) -> Result<Self> {
        let mut window = setup.window(history, span, profile)?;
        if profile.needs != Needs::AnySpacing {
            window.require_daily(profile.name.key)?;
        }
        if profile.needs == Needs::DailyRowsAndBills {
            window.add_bills(history.bank)?;
        }
        let setup = setup.under(profile);
        let terms = setup.terms_for(&window, setup.terms.contract);
        Self::from_window(window, terms, setup.maturity(profile))
    }

    pub fn from_window(window: Window, terms: Terms, maturity: Maturity) -> Result<Self> {
        let sample = schedule::sample(&window, &terms, maturity);
        if sample.days.iter().any(|day| day.years_left <= 0.0) {
            return Err(Problem::setting("maturity", say::TERM_UNDER_A_QUARTER));
        }
        Ok(Self { window, terms, sample, maturity })
    }

    pub fn study(&self) -> Study<'_> {
        Study { window: &self.window, sample: &self.sample, terms: &self.terms }
    }

    /// What is doubtful about the data and the terms, whatever the model.
    pub fn warnings(&self) -> impl Iterator<Item = Warning> + '_ {
        let (rows, years) = (self.sample.days.len(), self.sample.days.iter().map(|day| day.step).sum::<f64>());
        let short = (rows < SHORT_SAMPLE).then(|| Warning::serious("short-sample", say::short_sample(rows)));
        let long = (self.maturity == Maturity::Countdown && years > LONG_COUNTDOWN_YEARS).then(|| {
            let message = say::long_countdown(years, self.sample.days[0].years_left);
            Warning::serious("long-countdown", message)
        });
        let left_out = self.window.share_left_out.filter(|share| *share > 0.5);
        let left_out = left_out.map(|share| Warning::mild(MOSTLY_LEFT_OUT, say::liabilities_left_out(share)));
        let own = [left_out, short, long].into_iter().flatten();
        self.window.warnings.iter().cloned().chain(self.terms.doubts(self.window.rate)).chain(own)
    }
}

/// One note for many fits, of which some took the interest rate as zero.
pub(super) fn missing_rates(lacking: usize, fits: usize) -> Option<Warning> {
    let message = if lacking == fits { say::NO_RATE.into() } else { say::fits_without_rate(lacking) };
    (lacking > 0).then(|| Warning::mild("no-rate", message))
}
