//! Joins a model of the assets to the contract.

use std::cell::OnceCell;
use std::sync::Arc;

use foundation::message::{Problem, Result, say};

use super::payoff::Valuation;
use super::terms::{State, Terms};
use crate::model::{Accuracy, Distribution, Measure, Outlook, Process, Tenor};

/// Prices one process over one term. Keep it for as many states as possible: they share its work.
pub struct Pricer {
    pub process: Process,
    tenor: Tenor,
    accuracy: Accuracy,
    outlooks: [OnceCell<Option<Box<dyn Outlook>>>; 2],
}

impl Pricer {
    pub fn new(process: &Process, terms: &Terms) -> Self {
        Self { process: process.clone(), tenor: terms.tenor(), accuracy: Accuracy::Full, outlooks: Default::default() }
    }

    /// For GARCH it takes a third of the time.
    pub fn rough(process: &Process, terms: &Terms) -> Self {
        Self { accuracy: Accuracy::Rough, ..Self::new(process, terms) }
    }

    /// For one of many draws.
    pub fn sketchy(process: &Process, terms: &Terms) -> Self {
        Self { accuracy: Accuracy::Sketch, ..Self::new(process, terms) }
    }

    /// One as accurate as this, for another process or term.
    pub fn as_accurate(&self, process: &Process, terms: &Terms) -> Self {
        Self { accuracy: self.accuracy, ..Self::new(process, terms) }
    }

    pub fn serves(&self, process: &Process, terms: &Terms) -> bool {
        Arc::ptr_eq(&self.process, process) && self.tenor == terms.tenor()
    }

    pub fn value(&self, terms: &Terms, state: &State, measure: Measure) -> Result<Valuation> {
        let (assets, cover) = self.assets(terms, state, measure)?;
        terms.after_run().value(&*assets, cover)
    }

    /// The distribution of assets at maturity, and today's assets after dividends over debt.
    pub fn assets(&self, terms: &Terms, state: &State, measure: Measure) -> Result<(Box<dyn Distribution + '_>, f64)> {
        if terms.dividends >= state.assets {
            return Err(Problem::setting("dividends", say::dividends_exceed_assets(state.assets)));
        }
        let outlook =
            self.outlooks[measure as usize].get_or_init(|| self.process.outlook(self.tenor, measure, self.accuracy));
        let outlook = outlook.as_ref().ok_or_else(|| Problem::setting("drift", say::DRIFT_IS_NEEDED))?;
        Ok((outlook.given(state.today), (state.assets - terms.dividends) / state.debt))
    }
}
