//! The report of `price`.

use serde::Serialize;

use super::{Answer, Model, TermsSummary};
use crate::text::format::Unit;
use crate::warning::Warning;

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct PriceReport {
    #[serde(flatten)]
    pub answer: Answer,
    pub warnings: Vec<Warning>,
    /// Other models' answers for the same bank.
    pub beside: Vec<Answer>,
    pub terms: TermsSummary,
    pub sweeps: Vec<Sweep>,
}

/// The answers as one input moves and the rest stay.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Sweep {
    pub input: &'static str,
    #[serde(skip)]
    pub label: &'static str,
    #[serde(skip)]
    pub unit: Unit,
    /// The input's value in the scenario itself.
    pub current: f64,
    pub values: Vec<f64>,
    pub curves: Vec<Curve>,
}

/// Null where the input's value is not allowed.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Curve {
    pub model: Model,
    pub premium_bp: Vec<Option<f64>>,
    pub default_probability: Vec<Option<f64>>,
}
