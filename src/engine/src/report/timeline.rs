//! A bank's figures day by day.

use foundation::message::{Problem, Warning, WarningCode, say};
use jiff::civil::Date;
use serde::Serialize;

use super::Path;
use crate::model::Name;
use crate::series::Remedies;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum PathKind {
    /// One fit's parameters on every day of its window.
    Hindsight,
    /// Each day from the data up to that day.
    AsKnown,
}

impl PathKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Hindsight => "hindsight",
            Self::AsKnown => "as-known",
        }
    }
}

#[derive(Clone)]
pub struct Timeline {
    pub dates: Vec<Date>,
    /// The chosen model's, then that of Black-Scholes if it stands beside it.
    pub paths: Vec<(&'static Name, Path)>,
    pub closure_point: Vec<f64>,
    pub doubtful: Vec<bool>,
    /// Those of each day's window.
    pub remedies: Vec<Remedies>,
    pub is_penalised: bool,
    /// `None` for a path with hindsight.
    pub as_known: Option<Knowledge>,
}

/// How a history without hindsight was made.
#[derive(Clone)]
pub struct Knowledge {
    /// The months of data behind each day.
    pub window: i32,
    /// Months: fewer are done than planned if the run was cut short.
    pub done: usize,
    pub planned: usize,
    /// The days that have no figure, and the first reason for one that was tried.
    pub unpriced: Vec<Date>,
    pub reason: Option<Problem>,
    /// Whether a figure that the user typed stands for every day.
    pub has_typed_debt: bool,
    pub has_typed_shares: bool,
    /// Whether the answer is fitted on other days than the history's last point is.
    pub differs_from_answer: bool,
    /// The first day of data, if the history starts later than it could for want of a balance sheet.
    pub awaits_debt_since: Option<Date>,
}

impl Knowledge {
    /// Says why a whole history lacks some days, if it does.
    pub fn gaps(&self) -> Option<Warning> {
        let (reason, first) = (self.reason.as_ref().filter(|_| self.done == self.planned)?, self.unpriced.first()?);
        Some(Warning::mild(
            WarningCode::UnpricedDays,
            say::unpriced_days(self.unpriced.len(), *first, reason.message()),
        ))
    }
}
