//! What an estimator finds: a process, and the assets behind each day's equity.

use crate::contract::{State, Terms};
use crate::model::{Process, Quantity};

/// A process, and the path of assets that it implies for the observed equity.
#[derive(Clone)]
pub struct Solution {
    pub process: Process,
    pub assets: Vec<f64>,
    /// Each day's variance for the next day; empty unless the variance moves.
    pub next_variances: Vec<f64>,
    /// Each day's yield over the term, and strike; empty unless the process has a rate model.
    pub yields: Vec<f64>,
    pub strikes: Vec<f64>,
    /// The standardised shock of each return that counts.
    pub residuals: Vec<f64>,
    /// Only where parameters were carried over from earlier data, and the last return counts.
    pub surprise: Option<Surprise>,
    /// As a paper would print them: the parameters, then figures derived from them.
    pub parameters: Vec<(&'static Quantity, f64)>,
}

/// The last day's equity, as it looked from the day before. Its log density is that of the shock, less `log_scale`.
#[derive(Clone, Copy)]
pub struct Surprise {
    pub shock: f64,
    /// The log of the change in equity, in money, for a unit change in the shock.
    pub log_scale: f64,
}

impl Solution {
    pub fn new(process: Process, assets: Vec<f64>) -> Self {
        let none = Vec::new;
        Self {
            process,
            assets,
            next_variances: none(),
            yields: none(),
            strikes: none(),
            residuals: none(),
            surprise: None,
            parameters: Vec::new(),
        }
    }

    /// The bank on day `t`, when its debt is `debt`.
    pub fn state(&self, t: usize, debt: f64, rate: f64, terms: &Terms) -> State {
        let rate = self.yields.get(t).copied().unwrap_or(rate);
        terms.state(self.assets[t], debt, rate, self.next_variances.get(t).copied().unwrap_or_default())
    }

    /// The value of a parameter that this solution's estimator is known to give.
    pub fn parameter(&self, wanted: &Quantity) -> f64 {
        wanted.among(&self.parameters).unwrap_or(f64::NAN)
    }
}
