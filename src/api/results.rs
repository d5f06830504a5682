//! What pricing and fitting give.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use engine::report::{Answer, FitReport};
use foundation::message;

use super::error::{Field, fields_of};
use super::model::Model;

/// The fair price of the insurance for one bank on one day.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Price {
    /// For the whole term, in basis points of insured deposits.
    pub premium_bp: f64,
    /// The same in the unit of the debt.
    pub premium_money: f64,
    /// The risk-neutral probability that the bank is closed at maturity.
    pub default_probability: f64,
    /// The market value of the bank's assets.
    pub assets: f64,
    /// Yearly, as expected over the term.
    pub asset_volatility: f64,
    /// What a reader should know before relying on the answer.
    pub warnings: Vec<Warning>,
}

/// A model found from a bank's equity.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fit {
    /// On the last day.
    pub price: Price,
    /// The 95% interval of the premium, if it can be measured.
    pub premium_interval_bp: Option<RangeInclusive<f64>>,
    /// The fitted model as of the last day, which can be priced on other terms.
    pub model: Model,
    /// The estimates, then figures that follow from them.
    pub parameters: Vec<Parameter>,
    /// `None` for an estimator that has no likelihood.
    pub log_likelihood: Option<f64>,
    /// The assets behind the equity of each day that was fitted, the earliest first.
    pub assets: Vec<f64>,
}

/// One estimate.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Parameter {
    /// As in a report's JSON, such as `beta` or `volatility`.
    pub name: &'static str,
    /// Its estimated value.
    pub estimate: f64,
    /// `None` if it is on a bound or not identified, or the estimator has no likelihood.
    pub std_error: Option<f64>,
}

/// A doubt about an answer, or a note on it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Warning {
    /// A name that stays the same from one release to the next.
    pub code: String,
    /// The cause, and what to do.
    pub message: String,
    /// Whether the number should not be used.
    pub is_serious: bool,
    /// The values in the message, by name.
    pub fields: BTreeMap<String, Field>,
}

impl Price {
    pub(super) fn new(answer: &Answer, warnings: &[message::Warning]) -> Self {
        let worded = |warning: &message::Warning| Warning {
            code: warning.code.as_ref().into(),
            message: warning.message.words(),
            is_serious: warning.serious,
            fields: fields_of(&warning.message),
        };
        Self {
            premium_bp: answer.premium_bp,
            premium_money: answer.premium_money,
            default_probability: answer.risk_neutral.default_probability,
            assets: answer.assets,
            asset_volatility: answer.asset_volatility,
            warnings: warnings.iter().map(worded).collect(),
        }
    }

    /// Whether some warning says that this number should not be used.
    pub fn is_doubtful(&self) -> bool {
        self.warnings.iter().any(|warning| warning.is_serious)
    }
}

impl Fit {
    pub(super) fn new(FitReport { estimate, last_day, .. }: FitReport) -> Self {
        let parameters = estimate.parameters.0.iter().chain(&estimate.derived.0);
        Self {
            price: Price::new(&estimate.answer, &estimate.warnings),
            premium_interval_bp: estimate.intervals.and_then(|found| found.premium_bp).map(|ends| ends.low..=ends.high),
            model: Model { process: last_day.process, next_variance: last_day.next_variance },
            parameters: parameters
                .map(|(name, found)| Parameter { name: name.key, estimate: found.estimate, std_error: found.std_error })
                .collect(),
            log_likelihood: estimate.log_likelihood,
            assets: estimate.path.assets,
        }
    }

    /// The parameter of this name, if the model has one.
    pub fn parameter(&self, name: &str) -> Option<&Parameter> {
        self.parameters.iter().find(|parameter| parameter.name == name)
    }
}
