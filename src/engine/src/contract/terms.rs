//! The terms of the insurance, and the bank on the day that it is priced.

use foundation::message::{Problem, Result, Warning, WarningCode, say};
use serde::{Deserialize, Serialize};

use super::payoff::{DebtBasis, Payoff, Payout};
use crate::model::{Tenor, Today};

/// Everything about the insurance that does not depend on the bank's assets.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Terms {
    pub contract: Payoff,
    pub debt_basis: DebtBasis,
    /// Trading days of cover.
    pub days: usize,
    pub days_per_year: f64,
    pub insured_share: f64,
    /// The share of the uninsured deposits that is paid in full before closure.
    pub uninsured_run: f64,
    /// The present value of dividends paid during the term, in money.
    pub dividends: f64,
}

/// A bank on one day.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct State {
    pub assets: f64,
    /// The present value of the debt.
    pub debt: f64,
    pub today: Today,
}

impl Terms {
    /// Those of Liu, Li and Yuan, on which the examples' banks are simulated.
    pub const OF_THE_PAPERS: Self = Self {
        contract: Payoff {
            forbearance: 0.97,
            senior_debt: 0.0,
            subordinated_debt: 0.0,
            payout: Payout::AtClosure,
            resolution_cost: 0.0,
        },
        debt_basis: DebtBasis::PresentValue,
        days: 252,
        days_per_year: 252.0,
        insured_share: 1.0,
        uninsured_run: 0.0,
        dividends: 0.0,
    };

    /// The same term in years, when a year has another number of days.
    pub fn with_days_per_year(self, days_per_year: f64) -> Self {
        Self { days: ((self.years() * days_per_year).round() as usize).max(1), days_per_year, ..self }
    }

    pub fn tenor(&self) -> Tenor {
        Tenor { days: self.days, days_per_year: self.days_per_year }
    }

    pub fn years(&self) -> f64 {
        self.tenor().years()
    }

    pub fn with_forbearance(self, forbearance: f64) -> Self {
        Self { contract: Payoff { forbearance, ..self.contract }, ..self }
    }

    /// The classes of debt as they stand at closure, when deposits that ran have in effect become senior.
    pub fn after_run(&self) -> Payoff {
        let fled = self.uninsured_run * (1.0 - self.insured_share) * self.contract.deposits();
        Payoff { senior_debt: self.contract.senior_debt + fled, ..self.contract }
    }

    /// In today's money.
    pub fn insured_deposits(&self, state: &State) -> f64 {
        self.insured_share * self.contract.deposits() * state.debt
    }

    /// A bank whose debt, on the basis of these terms, is `debt`.
    pub fn state(&self, assets: f64, debt: f64, rate: f64, next_variance: f64) -> State {
        State {
            assets,
            debt: self.debt_basis.present_value(debt, rate, self.years()),
            today: Today { rate, next_variance },
        }
    }

    pub fn checked(self) -> Result<Self> {
        let others = self.contract.senior_debt + self.contract.subordinated_debt;
        if self.contract.deposits() < 1e-6 {
            Err(Problem::setting("senior", say::no_deposits(others)))
        } else {
            Ok(self)
        }
    }

    /// Inputs that are allowed but are more likely a slip.
    pub fn doubts(&self, rate: f64) -> impl Iterator<Item = Warning> + use<> {
        let forbearance = self.contract.forbearance;
        let high_rate = (rate > 0.25).then(|| Warning::serious(WarningCode::HighRate, say::high_rate(rate)));
        let low_closure = (forbearance < 0.5)
            .then(|| Warning::serious(WarningCode::LowForbearance, say::low_forbearance(forbearance)));
        let idle_run = (self.uninsured_run > 0.0 && self.insured_share == 1.0)
            .then(|| Warning::mild(WarningCode::NoUninsured, say::NOBODY_TO_RUN));
        high_rate.into_iter().chain(low_closure).chain(idle_run)
    }
}
