//! The answer to a scenario.

use std::fmt;
use std::sync::OnceLock;

use presentation::Presentation;
use serde::{Serialize, Serializer};

/// Everything that [`run`](crate::run) found. It prints as the command line's tables, in the scenario's language.
#[derive(Clone)]
pub struct Report {
    pub(crate) found: engine::report::Report,
    /// Kept, because `warnings` lends them out.
    worded_warnings: OnceLock<Vec<String>>,
}

impl Report {
    pub(crate) fn new(found: engine::report::Report) -> Self {
        Self { found, worded_warnings: OnceLock::new() }
    }

    /// The fair premium for the term, in basis points of insured deposits. `None` for a task with many answers.
    pub fn premium_bp(&self) -> Option<f64> {
        self.found.answer().map(|answer| answer.premium_bp)
    }

    /// The risk-neutral probability that the bank is closed at maturity. `None` for a task with many answers.
    pub fn default_probability(&self) -> Option<f64> {
        self.found.answer().map(|answer| answer.risk_neutral.default_probability)
    }

    /// What a reader should know before relying on the answer.
    pub fn warnings(&self) -> impl Iterator<Item = &str> {
        let worded = || self.found.warnings().iter().map(|warning| warning.message.words()).collect();
        self.worded_warnings.get_or_init(|| self.found.language.during(worded)).iter().map(String::as_str)
    }

    /// A row for each bank and date, as `--csv` prints it. `None` for a task that has no such rows.
    pub fn to_csv(&self) -> Option<String> {
        presentation::rows::of(&self.found)
    }

    /// Every figure, at full precision, as `--json` prints it.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default()
    }
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.found.serialize(serializer)
    }
}

impl fmt::Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.found.language.during(|| Presentation::of(&self.found).fmt(out))
    }
}
