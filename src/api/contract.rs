//! The insurance of one bank, which can be priced and fitted.

use engine::analysis::Detail;
use engine::analysis::fit::{self, FitPlan};
use engine::analysis::given_bank::{Assets, GivenBank};
use engine::analysis::price::{self, PricePlan};
use engine::contract::{DebtBasis, Payout, Terms};
use engine::estimate::Assumptions;
use engine::series::{Selection, Span};
use foundation::message::Result;
use scenario::models;
use scenario::settings::*;

use super::model::{Estimator, Model};
use super::results::{Fit, Price};
use crate::{Error, History, Problem};

/// A bank's debt, and the terms on which its deposits are insured.
///
/// Money may be in any one unit, and rates and shares are fractions. Values are checked when the contract is used.
#[derive(Clone, Debug)]
pub struct Contract {
    debt: f64,
    rate: Option<f64>,
    days: Option<u32>,
    terms: Terms,
}

impl Contract {
    /// Insures a bank whose liabilities are worth `debt` today. The terms start as those of the papers: one year of 252
    /// days, closure below 97% of the debt, and all debt ranking equally. The interest rate starts at zero.
    pub fn new(debt: f64) -> Self {
        Self { debt, rate: None, days: None, terms: Terms::default() }
    }

    /// The risk-free rate a year, continuously compounded.
    #[must_use]
    pub fn rate(mut self, rate: f64) -> Self {
        self.rate = Some(rate);
        self
    }

    /// Takes the debt to be the amount due at maturity, and not its value today.
    #[must_use]
    pub fn debt_is_due(mut self) -> Self {
        self.terms.debt_basis = DebtBasis::Due;
        self
    }

    /// The term in trading days, if it is not one year.
    #[must_use]
    pub fn days(mut self, days: u32) -> Self {
        self.days = Some(days);
        self
    }

    /// The trading days in a year.
    #[must_use]
    pub fn days_per_year(mut self, days: u32) -> Self {
        self.terms.days_per_year = days.into();
        self
    }

    /// The bank is closed if its assets end below this share of its debt.
    #[must_use]
    pub fn forbearance(mut self, share: f64) -> Self {
        self.terms.contract.forbearance = share;
        self
    }

    /// The share of debt that is repaid before deposits.
    #[must_use]
    pub fn senior(mut self, share: f64) -> Self {
        self.terms.contract.senior_debt = share;
        self
    }

    /// The share of debt that is repaid after deposits.
    #[must_use]
    pub fn subordinated(mut self, share: f64) -> Self {
        self.terms.contract.subordinated_debt = share;
        self
    }

    /// The insurer makes deposits whole even if the bank stays open.
    #[must_use]
    pub fn pays_any_shortfall(mut self) -> Self {
        self.terms.contract.payout = Payout::AnyShortfall;
        self
    }

    /// The insured part of deposits. It changes the premium in money, and not its rate.
    #[must_use]
    pub fn insured_share(mut self, share: f64) -> Self {
        self.terms.insured_share = share;
        self
    }

    /// The present value of the dividends that are paid during the term.
    #[must_use]
    pub fn dividends(mut self, money: f64) -> Self {
        self.terms.dividends = money;
        self
    }

    /// The share of a closed bank's assets that is lost in winding it up.
    #[must_use]
    pub fn resolution_cost(mut self, share: f64) -> Self {
        self.terms.contract.resolution_cost = share;
        self
    }

    /// The share of uninsured deposits that is paid in full before closure.
    #[must_use]
    pub fn uninsured_run(mut self, share: f64) -> Self {
        self.terms.uninsured_run = share;
        self
    }

    /// The fair premium for a bank whose assets are worth `assets` today.
    ///
    /// ```
    /// use backstop::{Contract, Model};
    ///
    /// let price = Contract::new(100.0).forbearance(1.0).price(100.0, &Model::black_scholes(0.05))?;
    ///
    /// // At the money, Merton's put is 2 N(σ/2) − 1.
    /// assert!((price.premium_bp - 199.4504).abs() < 1e-4);
    /// # Ok::<(), backstop::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Names the term or the parameter that is out of range.
    pub fn price(&self, assets: f64, model: &Model) -> Result<Price, Error> {
        Ok(self.try_price(assets, model)?)
    }

    /// As [`price`](Self::price), but its error has a code and fields.
    pub fn try_price(&self, assets: f64, model: &Model) -> Result<Price, Problem> {
        models::check_limits(&model.process)?;
        let next_variance = model.next_variance.map(|variance| NEXT_VARIANCE.checked(variance)).transpose()?;
        let assets = Assets::Given { process: model.process.clone(), value: ASSETS.checked(assets)?, next_variance };
        let bank = GivenBank::new(assets, self.checked_terms()?, self.debt, self.rate);
        let report = price::run(&PricePlan::of(bank), Detail::Figures)?;
        Ok(Price::new(&report.answer, &report.warnings))
    }

    /// Estimates the assets' process from the market value of equity on consecutive trading days, the earliest
    /// first, and prices the insurance on the last. A warning that names a day counts weekdays from 2000-01-03.
    ///
    /// ```
    /// use backstop::{Contract, Estimator};
    ///
    /// let equity: Vec<f64> = (0..253).map(|day| 8000.0 + 150.0 * f64::from(day * day).sin()).collect();
    /// let contract = Contract::new(100_000.0).rate(0.02);
    /// let fit = contract.fit(&equity, Estimator::PenalisedGarch)?;
    /// println!("{:.2} bp, within {:.2?}", fit.price.premium_bp, fit.premium_interval_bp);
    ///
    /// // The fitted model can price other terms. Subordinated debt shields the deposits.
    /// let shielded = contract.subordinated(0.05).price(fit.price.assets, &fit.model)?;
    /// assert!(shielded.premium_bp < fit.price.premium_bp);
    /// # Ok::<(), backstop::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Names the term or the value at fault, or says why the series cannot be fitted.
    pub fn fit(&self, equity: &[f64], estimator: Estimator) -> Result<Fit, Error> {
        Ok(self.try_fit(equity, estimator)?)
    }

    /// As [`fit`](Self::fit), but it also takes a [`History`] with dates and debt, and its error has a code and fields.
    pub fn try_fit<'a>(&self, history: impl Into<History<'a>>, estimator: Estimator) -> Result<Fit, Problem> {
        let (history, terms) = (history.into(), self.checked_terms()?);
        let selection = Selection { rate: self.rate, ..history.selection(self.debt) };
        let assumptions =
            Assumptions { terms, insured_share: Some(terms.insured_share), selection, ..Assumptions::default() };
        let span = Span { is_whole_by_default: true, ..Span::default() };
        let plan = FitPlan { span, ..FitPlan::new(estimator.method(), assumptions) };
        Ok(Fit::new(fit::run(&plan, &history.dataset()?, Vec::new(), Detail::Figures, &mut |_| {})?))
    }

    fn checked_terms(&self) -> Result<Terms> {
        let Terms { contract, days_per_year, insured_share, dividends, uninsured_run, .. } = self.terms;
        let days = self.days.map_or(days_per_year, f64::from);
        let given = [
            (DEBT, self.debt),
            (RATE, self.rate.unwrap_or(0.0)),
            (DAYS_PER_YEAR, days_per_year),
            (DAYS, days),
            (FORBEARANCE, contract.forbearance),
            (SENIOR, contract.senior_debt),
            (SUBORDINATED, contract.subordinated_debt),
            (INSURED_SHARE, insured_share),
            (DIVIDENDS, dividends),
            (RESOLUTION_COST, contract.resolution_cost),
            (UNINSURED_RUN, uninsured_run),
        ];
        given.iter().try_for_each(|(setting, value)| setting.checked(*value).map(drop))?;
        Terms { days: days as usize, ..self.terms }.checked()
    }
}
