//! The report of `fit`.

use std::collections::BTreeMap;

use foundation::message::{Message, Problem, Result, Warning};
use jiff::civil::Date;
use serde::Serialize;

use super::{
    Answer, Change, ForecastTest, Interval, IntervalMethod, Intervals, Knowledge, Named, Path, PathKind,
    PosteriorReport, Robustness, TermsSummary, Timeline, Verdict, WhatIf,
};
use crate::audit::FiguresUsed;
use crate::contract::Position;
use crate::estimate::diagnostics::{Diagnostics, Test};
use crate::estimate::{Allowed, Criterion, EstimationMethod, FREEDOM, Standing};
use crate::model::{Name, Process};
use crate::series::{Flag, Remedies};

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct FitReport {
    /// The chosen model's. Its warnings include those about the data.
    #[serde(flatten)]
    pub estimate: ModelReport,
    /// Other models' estimates from the same data.
    pub beside: Vec<ModelReport>,
    /// Whether a serious warning is about the data, and so about every model.
    #[serde(skip)]
    pub is_data_doubtful: bool,
    /// What was done to the data. The days that were left out are among the `flags`.
    pub remedies: Remedies,
    pub figures_used: FiguresUsed,
    pub bank: String,
    /// Its name, if it is kept under a code.
    #[serde(skip)]
    pub fuller_name: Option<String>,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub from: Date,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub to: Date,
    /// The first and last days of all the bank's data.
    #[serde(skip)]
    pub span_of_data: (Date, Date),
    pub observations: usize,
    pub terms: TermsSummary,
    /// Null if the debt is all liabilities.
    pub default_point: Option<DefaultPointReport>,
    /// The date of the balance sheet that gave the debt.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string | null"))]
    pub debt_date: Option<Date>,
    pub flags: Vec<Flag>,
    /// The days that are priced.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string[]"))]
    pub dates: Vec<Date>,
    /// Whether `path` uses hindsight. It does unless `as-known` was asked for, and the data is long enough.
    pub path_is: PathKind,
    /// For a path as known, whether each day's figures are Doubtful. Otherwise it is empty.
    pub doubtful_days: Vec<bool>,
    #[serde(skip)]
    pub daily_remedies: Vec<Remedies>,
    #[serde(skip)]
    pub knowledge: Option<Knowledge>,
    /// The assets below which the bank would be closed, in each day's money.
    pub closure_point: Vec<f64>,
    /// Null unless `why` or `since` asks for it.
    pub change: Option<Change>,
    /// Null unless `forecast-test` is on, and some day can be scored.
    pub forecast_test: Option<ForecastTest>,
    #[serde(flatten)]
    pub what_if: WhatIf,
    #[serde(skip)]
    pub position: Position,
    /// Empty unless `compare` is on.
    pub comparison: Vec<Compared>,
    /// Empty unless `vary` is given. The first row is this fit.
    pub robustness: Vec<Robustness>,
    /// Null unless `refit` is on.
    pub forbearance_effect: Option<ForbearanceEffect>,
    /// The settings with which `price` gives the same answers.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, string>"))]
    pub price_settings: BTreeMap<String, String>,
    #[serde(skip)]
    pub last_day: LastDay,
}

impl FitReport {
    fn estimates(&self) -> impl Iterator<Item = &ModelReport> {
        std::iter::once(&self.estimate).chain(&self.beside)
    }

    pub fn timeline(&self) -> Timeline {
        let days = self.dates.len();
        let (doubtful, remedies) = match self.path_is {
            PathKind::AsKnown => (self.doubtful_days.clone(), self.daily_remedies.clone()),
            PathKind::Hindsight => (vec![self.estimate.is_doubtful(); days], vec![self.remedies; days]),
        };
        Timeline {
            dates: self.dates.clone(),
            paths: self.estimates().map(|estimate| (estimate.answer.model, estimate.path.clone())).collect(),
            closure_point: self.closure_point.clone(),
            doubtful,
            remedies,
            is_penalised: self.estimate.estimator == Some(Criterion::Penalised),
            as_known: self.knowledge.clone(),
        }
    }

    /// Puts a history as known in place of the fit's own path.
    pub fn adopt(&mut self, timeline: Timeline) {
        let estimates = std::iter::once(&mut self.estimate).chain(&mut self.beside);
        for (estimate, (_, path)) in estimates.zip(timeline.paths) {
            estimate.path = path;
        }
        self.dates = timeline.dates;
        self.closure_point = timeline.closure_point;
        self.doubtful_days = timeline.doubtful;
        self.daily_remedies = timeline.remedies;
        self.knowledge = timeline.as_known;
        self.path_is = PathKind::AsKnown;
    }
}

/// The default point is the `debt` of the terms, and the premium is per unit of it.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct DefaultPointReport {
    /// The share of other liabilities that it counts: none for KMV's.
    pub other_share: f64,
    /// Of all liabilities; null if the data does not have them.
    pub share_left_out: Option<f64>,
    /// The probability that goes with `distance_to_default`.
    pub probability: f64,
    #[serde(skip)]
    pub made_of: Message,
}

/// What `price` needs to give a fit's answers.
#[derive(Clone)]
pub struct LastDay {
    pub process: Process,
    pub next_variance: Option<f64>,
    pub drift: f64,
    /// The volatility and the assets of Black-Scholes, if it stands beside another model.
    pub benchmark: Option<(f64, f64)>,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct ModelReport {
    #[serde(flatten)]
    pub answer: Answer,
    /// Of the last day's assets, from the curvature at the estimate.
    pub assets_std_error: Option<f64>,
    /// Null for a method that has no likelihood.
    pub estimator: Option<Criterion>,
    pub allows_for: Allowed,
    pub warnings: Vec<Warning>,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, ParameterReport>"))]
    pub parameters: Named<ParameterReport>,
    /// Figures that follow from the parameters, such as persistence.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, ParameterReport>"))]
    pub derived: Named<ParameterReport>,
    /// At the estimate, and without any prior.
    pub log_likelihood: Option<f64>,
    /// Null for a penalised fit, as are the next two: they belong to `maximum_likelihood`.
    pub aic: Option<f64>,
    pub bic: Option<f64>,
    /// Against Black-Scholes.
    pub likelihood_ratio: Option<Test>,
    /// With `fix`: the likelihood ratio against the fit in which those parameters are free.
    pub restriction: Option<Test>,
    /// Under Student's t, of the shocks' normal scores.
    pub diagnostics: Option<Diagnostics>,
    pub bootstrap: Option<Bootstrap>,
    #[serde(flatten)]
    pub verdict: Verdict,
    pub search: Search,
    /// 95%.
    pub intervals: Option<Intervals>,
    pub interval_method: Option<IntervalMethod>,
    /// Null unless the fit is penalised and `draws` is above zero.
    pub posterior: Option<PosteriorReport>,
    /// Beside a penalised fit, the plain one on its last day.
    pub maximum_likelihood: Option<Box<ModelReport>>,
    /// Beside a plain GARCH fit, the penalised one on its last day, by which it is judged.
    pub penalised: Option<Box<ModelReport>>,
    pub path: Path,
    /// The standardised shock of each return that was fitted.
    pub residuals: Vec<f64>,
    /// The premium without the window's first days, if the estimator looks.
    #[serde(skip)]
    pub later_premium_bp: Option<f64>,
}

impl ModelReport {
    /// The degrees of freedom of its shocks, unless they are normal.
    pub fn freedom(&self) -> Option<f64> {
        self.parameters.get(FREEDOM).map(|freedom| freedom.estimate)
    }

    /// Whether every parameter of its process was given.
    pub fn is_only_filtered(&self) -> bool {
        self.parameters.0.iter().take(5).filter(|(_, parameter)| parameter.status == Standing::Fixed).count() == 5
    }

    /// Whether its number should not be used.
    pub fn is_doubtful(&self) -> bool {
        self.warnings.iter().any(|warning| warning.serious)
    }
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct ParameterReport {
    pub estimate: f64,
    /// From the inverse Hessian. Null unless the parameter is free.
    pub std_error: Option<f64>,
    pub sandwich_std_error: Option<f64>,
    pub t_statistic: Option<f64>,
    pub status: Standing,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Search {
    pub converged: bool,
    pub starts: usize,
    pub agreeing_starts: usize,
    #[serde(skip)]
    pub parameter_count: usize,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Bootstrap {
    pub draws: usize,
    pub failed: usize,
    /// The 2.5% and 97.5% points of the draws.
    pub intervals: Intervals,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, number>"))]
    pub std_errors: Named<f64>,
    pub premiums_bp: Vec<f64>,
}

/// One method's row in the comparison.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Compared {
    pub method: Message,
    /// Why it has no figures.
    pub reason: Option<Problem>,
    pub premium_bp: Option<f64>,
    pub premium_interval: Option<Interval>,
    pub default_probability: Option<f64>,
    pub assets: Option<f64>,
    pub asset_volatility: Option<f64>,
    pub log_likelihood: Option<f64>,
    pub bic: Option<f64>,
    pub warnings: Vec<Warning>,
}

impl Compared {
    pub fn new(method: &dyn EstimationMethod, estimate: Result<ModelReport>) -> Self {
        let (found, reason) = (estimate.as_ref().ok(), estimate.as_ref().err());
        Self {
            method: method.label(),
            reason: reason.cloned(),
            premium_bp: found.map(|found| found.answer.premium_bp),
            premium_interval: found.and_then(|found| found.intervals?.premium_bp),
            default_probability: found.map(|found| found.answer.risk_neutral.default_probability),
            assets: found.map(|found| found.answer.assets),
            asset_volatility: found.map(|found| found.answer.asset_volatility),
            log_likelihood: found.and_then(|found| found.log_likelihood).filter(|_| method.profile().is_comparable),
            bic: found.and_then(|found| found.bic),
            warnings: found.map(|found| found.warnings.clone()).unwrap_or_default(),
        }
    }
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct ForbearanceEffect {
    pub values: Vec<f64>,
    pub curves: Vec<ForbearanceCurve>,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct ForbearanceCurve {
    pub model: &'static Name,
    pub assets_fixed_bp: Vec<Option<f64>>,
    /// From a new fit at each value.
    pub equity_fixed_bp: Vec<Option<f64>>,
}
