//! The report of `price`.

use serde::Serialize;

use super::{Answer, TermsSummary};
use crate::contract::Contract;
use crate::model::Model;
use crate::text::format::Unit;
use crate::warning::Warning;

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub(crate) struct PriceReport {
    #[serde(flatten)]
    pub answer: Answer,
    pub warnings: Vec<Warning>,
    /// Other models' answers for the same bank.
    pub beside: Vec<Answer>,
    pub terms: TermsSummary,
    pub sweeps: Vec<Sweep>,
    #[serde(skip)]
    pub at_maturity: Option<AtMaturity>,
}

/// For the charts of where assets may end.
#[derive(Clone)]
pub(crate) struct AtMaturity {
    /// Assets as a share of the debt due.
    pub levels: Vec<f64>,
    pub densities: Vec<Density>,
    pub contract: Contract,
}

#[derive(Clone)]
pub(crate) struct Density {
    pub model: Model,
    pub values: Vec<Option<f64>>,
}

/// The answers as one input moves and the rest stay.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub(crate) struct Sweep {
    pub input: &'static str,
    #[serde(skip)]
    pub label: &'static str,
    #[serde(skip)]
    pub unit: Unit,
    /// Whether the user asked for it.
    #[serde(skip)]
    pub is_chosen: bool,
    /// The input's value in the scenario itself.
    pub current: f64,
    pub values: Vec<f64>,
    pub curves: Vec<Curve>,
}

/// Null where the input's value is not allowed.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub(crate) struct Curve {
    pub model: Model,
    pub premium_bp: Vec<Option<f64>>,
    pub default_probability: Vec<Option<f64>>,
}
