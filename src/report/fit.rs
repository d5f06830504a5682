//! The report of `fit`.

use std::collections::BTreeMap;

use jiff::civil::Date;
use serde::{Serialize, Serializer};

use super::{Answer, TermsSummary};
use crate::estimate::Standing;
use crate::series::Flag;
use crate::warning::Warning;

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct FitReport {
    /// The chosen model's. Its warnings include those about the data.
    #[serde(flatten)]
    pub estimate: Estimate,
    /// Other models' estimates from the same data.
    pub beside: Vec<Estimate>,
    /// Whether a serious warning is about the data, and so about every model.
    #[serde(skip)]
    pub is_data_doubtful: bool,
    pub bank: String,
    pub observations: usize,
    pub terms: TermsSummary,
    /// The date of the balance sheet that gave the debt.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string | null"))]
    pub debt_date: Option<Date>,
    pub flags: Vec<Flag>,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string[]"))]
    pub dates: Vec<Date>,
    /// The assets below which the bank would be closed, in each day's money.
    pub closure_point: Vec<f64>,
    /// The settings with which `price` gives the same answers.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, string>"))]
    pub price_settings: BTreeMap<String, String>,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Estimate {
    #[serde(flatten)]
    pub answer: Answer,
    pub warnings: Vec<Warning>,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, Parameter>"))]
    pub parameters: Named<Parameter>,
    /// Figures that follow from the parameters, such as persistence.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, Parameter>"))]
    pub derived: Named<Parameter>,
    pub log_likelihood: Option<f64>,
    pub aic: Option<f64>,
    pub bic: Option<f64>,
    pub search: Search,
    /// 95%, by the delta method.
    pub intervals: Option<Intervals>,
    pub path: Path,
    /// The standardised shock of each return that was fitted.
    pub residuals: Vec<f64>,
}

/// A JSON object that keeps its order.
#[derive(Clone)]
pub(crate) struct Named<T>(pub Vec<(&'static str, T)>);

impl<T: Serialize> Serialize for Named<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Parameter {
    pub estimate: f64,
    /// From the inverse Hessian. Null unless the parameter is free.
    pub std_error: Option<f64>,
    pub sandwich_std_error: Option<f64>,
    pub t_statistic: Option<f64>,
    pub status: Standing,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Search {
    pub converged: bool,
    pub starts: usize,
    pub agreeing_starts: usize,
}

#[derive(Clone, Copy, Debug, Serialize, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Interval {
    pub low: f64,
    pub high: f64,
}

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Intervals {
    pub assets: Option<Interval>,
    pub premium_bp: Option<Interval>,
    pub default_probability: Option<Interval>,
}

/// One value for each of the report's dates. Each day's premium is for a full term from that day.
#[derive(Clone, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Path {
    pub assets: Vec<f64>,
    pub volatility: Vec<f64>,
    pub premium_bp: Vec<f64>,
    pub default_probability: Vec<f64>,
    pub bands: Option<Band>,
}

/// 95% intervals along the path.
#[derive(Clone, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Band {
    pub assets: Vec<Option<Interval>>,
    pub volatility: Vec<Option<Interval>>,
    pub premium_bp: Vec<Option<Interval>>,
    pub default_probability: Vec<Option<Interval>>,
}
