//! The insurance of one bank, which can be priced and fitted.

use engine::analysis::Detail;
use engine::analysis::given_bank::{Assets, GivenBank};
use engine::analysis::price::{self, PricePlan};
use engine::report::Body;
use engine::task::all_cores;
use foundation::message::{Problem, say};
use foundation::text::format::exact;
use scenario::settings::*;
use scenario::{Scenario, Setting, Task, models};

use super::model::Model;
use super::results::{Fit, Price};
use crate::{Error, History, Settings};

/// A bank's debt, and the terms on which its deposits are insured.
///
/// Money may be in any one unit, and rates and shares are fractions. Values are checked when the contract is used.
#[derive(Clone, Debug)]
pub struct Contract(Scenario);

impl Contract {
    /// Insures a bank whose liabilities are worth `debt` today. The terms start as those of the papers: one year of 252
    /// days, closure below 97% of the debt, and all debt ranking equally. The interest rate starts at zero.
    pub fn new(debt: f64) -> Self {
        Self(Scenario::new(Task::Fit)).with(&DEBT, debt)
    }

    fn with(self, setting: &Setting, value: f64) -> Self {
        Self(self.0.with(setting.name, exact(value)))
    }

    /// The risk-free rate a year, continuously compounded.
    #[must_use]
    pub fn rate(self, rate: f64) -> Self {
        self.with(&RATE, rate)
    }

    /// Takes the debt to be the amount due at maturity, and not its value today.
    #[must_use]
    pub fn debt_is_due(self) -> Self {
        Self(self.0.with(DEBT_IS.name, "due"))
    }

    /// The term in trading days, if it is not one year.
    #[must_use]
    pub fn days(self, days: u32) -> Self {
        self.with(&DAYS, days.into())
    }

    /// The trading days in a year.
    #[must_use]
    pub fn days_per_year(self, days: u32) -> Self {
        self.with(&DAYS_PER_YEAR, days.into())
    }

    /// The bank is closed if its assets end below this share of its debt.
    #[must_use]
    pub fn forbearance(self, share: f64) -> Self {
        self.with(&FORBEARANCE, share)
    }

    /// The share of debt that is repaid before deposits.
    #[must_use]
    pub fn senior(self, share: f64) -> Self {
        self.with(&SENIOR, share)
    }

    /// The share of debt that is repaid after deposits.
    #[must_use]
    pub fn subordinated(self, share: f64) -> Self {
        self.with(&SUBORDINATED, share)
    }

    /// The insurer makes deposits whole even if the bank stays open.
    #[must_use]
    pub fn pays_any_shortfall(self) -> Self {
        Self(self.0.with(PAYOUT.name, "any-shortfall"))
    }

    /// The insured part of deposits. It changes the premium in money, and not its rate.
    #[must_use]
    pub fn insured_share(self, share: f64) -> Self {
        self.with(&INSURED_SHARE, share)
    }

    /// The present value of the dividends that are paid during the term.
    #[must_use]
    pub fn dividends(self, money: f64) -> Self {
        self.with(&DIVIDENDS, money)
    }

    /// The share of a closed bank's assets that is lost in winding it up.
    #[must_use]
    pub fn resolution_cost(self, share: f64) -> Self {
        self.with(&RESOLUTION_COST, share)
    }

    /// The share of uninsured deposits that is paid in full before closure.
    #[must_use]
    pub fn uninsured_run(self, share: f64) -> Self {
        self.with(&UNINSURED_RUN, share)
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
        models::check_limits(&model.process)?;
        let next_variance = model.next_variance.map(|variance| NEXT_VARIANCE.checked(variance)).transpose()?;
        let assets = Assets::Given { process: model.process.clone(), value: ASSETS.checked(assets)?, next_variance };
        let bank = GivenBank::new(assets, self.0.terms()?, self.0.number(&DEBT)?, self.0.optional(&RATE)?);
        let report = price::run(&PricePlan::of(bank), Detail::Figures)?;
        Ok(Price::new(&report.answer, &report.warnings))
    }

    /// Estimates the assets' process from the market value of equity on consecutive trading days, the earliest
    /// first, and prices the insurance on the last. A [`History`] adds dates, and each day's debt and rate.
    ///
    /// As everywhere in Backstop, a history of over 18 months is fitted on its latest twelve, unless the settings
    /// choose another window.
    ///
    /// ```
    /// use backstop::{Contract, Settings};
    ///
    /// let equity: Vec<f64> = (0..253).map(|day| 8000.0 + 150.0 * f64::from(day * day).sin()).collect();
    /// let contract = Contract::new(100_000.0).rate(0.02);
    /// let fit = contract.fit(&equity, Settings::new())?;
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
    pub fn fit<'a>(&self, history: impl Into<History<'a>>, settings: impl Into<Settings>) -> Result<Fit, Error> {
        let given = settings.into().0.into_iter().fold(self.0.clone(), |all, (name, text)| all.with(&name, text));
        // A `Fit` has the assets of every day of its window, and no history.
        let scenario = given.with(PATH.name, "every-day").with_arrays(&history.into().0)?;

        presentation::language(scenario.locale()).during(|| {
            match scenario.run(Detail::Figures, all_cores(), &mut |_| {})?.body {
                Body::Fit(report) => Ok(Fit::new(*report)),
                _ => Err(Problem::setting(EQUITY.name, say::EQUITY_IS_FOR_RONN_VERMA).into()),
            }
        })
    }
}
