//! From one bank's equity to its process and premium.

use std::collections::BTreeMap;

use foundation::dataset::Dataset;
use foundation::message::{Phrase, Result, Warning, WarningCode, say};
use foundation::numeric::random::Random;
use foundation::numeric::statistics::distinct;
use foundation::progress::Progress;
use jiff::civil::Date;

use super::bootstrap::{self, Draws};
use super::posterior::{self, Sampling};
use super::study::Study;
use super::variant::{SharedFits, Variant};
use super::what_if::WhatIfPlan;
use super::{Detail, PricedDays, bill};
use crate::audit::FiguresUsed;
use crate::contract::Pricer;
use crate::estimate::{Assumptions, Candidates, Estimation, EstimationMethod, Method};
use crate::model::Measure;
use crate::model::black_scholes::{self, DRIFT, VOLATILITY};
use crate::report::{
    Compared, DefaultPointReport, FitReport, ForbearanceCurve, ForbearanceEffect, LastDay, ModelReport, PathKind,
    Robustness, TermsSummary,
};
use crate::series::{EquityHistory, Span};

/// The earlier day, for the causes of a change.
#[derive(Clone, Copy, PartialEq)]
pub enum Since {
    /// Or the history's first day, if that is later.
    YearBefore,
    Day(Date),
}

#[derive(Clone)]
pub struct FitPlan {
    pub method: Method,
    /// Left out, it is the only one in the data.
    pub bank: Option<String>,
    pub span: Span,
    pub assumptions: Assumptions,
    pub priced_days: PricedDays,
    /// The first day of a history as known. Left out, it is the first that can be priced.
    pub history_from: Option<Date>,
    pub posterior_draws: usize,
    pub bootstrap_draws: usize,
    pub seed: u32,
    /// The methods to run on the same data, for a table.
    pub compared: Vec<Method>,
    /// Whether to fit again at other values of forbearance.
    pub refits: bool,
    pub since: Option<Since>,
    /// If the forecast test is asked for: the GARCH estimator that it is to use, or why it has none.
    pub forecaster: Option<Result<Method>>,
    pub what_if: WhatIfPlan,
    pub variants: Vec<Variant<FitPlan>>,
}

impl FitPlan {
    /// One bank's history as known, and nothing else.
    pub(super) fn of_history(method: Method, bank: &str, span: Span, assumptions: Assumptions) -> Self {
        Self {
            method,
            bank: Some(bank.into()),
            span,
            assumptions,
            priced_days: PricedDays::AsKnown,
            history_from: span.from,
            posterior_draws: 0,
            bootstrap_draws: 0,
            seed: 0,
            compared: Vec::new(),
            refits: false,
            since: None,
            forecaster: None,
            what_if: WhatIfPlan::default(),
            variants: Vec::new(),
        }
    }

    /// The plan whose history gives the forecasts, if they are asked for.
    pub fn for_forecasts(&self) -> Option<Result<Self>> {
        Some(self.forecaster.clone()?.map(|method| Self { method, ..self.clone() }))
    }

    pub(super) fn history<'a>(&self, data: &'a Dataset) -> Result<EquityHistory<'a>> {
        self.assumptions.history(data.bank(self.bank.as_deref())?)
    }

    fn has_slow_work(&self) -> bool {
        let has_posterior = self.method.profile().is_penalised() && self.posterior_draws > 0;
        has_posterior || self.bootstrap_draws > 0 || self.refits || self.compared.len() + self.variants.len() > 0
    }

    fn sampling(&self) -> Sampling {
        Sampling::new(self.posterior_draws, self.seed)
    }
}

/// `warnings` are about where the data came from.
pub fn run(
    plan: &FitPlan,
    data: &Dataset,
    mut warnings: Vec<Warning>,
    detail: Detail,
    progress: &mut dyn FnMut(Progress),
) -> Result<FitReport> {
    let method = &*plan.method;
    let history = plan.history(data)?;
    let study = Study::new(&plan.assumptions, &history, plan.span, method)?;
    warnings.extend(data.warnings(|bank| bank == history.bank.name));

    let fits = fit(method, &study, progress).map_err(|problem| study.explain(problem))?;
    warnings.extend(study.warnings_after(method, &fits));
    let mut report = first_report(plan, &history, &study, &fits, warnings)?;

    report.is_first_answer = detail == Detail::FirstAnswer && plan.has_slow_work();
    if !report.is_first_answer {
        add_intervals(&mut report.estimate, plan, &study, &fits, progress);
        report.comparison = compare(plan, &history, progress);
        if plan.refits {
            let benchmark = method.benchmark();
            let shown = [(method, &fits.chosen), (&benchmark, &fits.benchmark)];
            report.forbearance_effect = Some(forbearance_effect(&study, &shown[..=report.beside.len()], progress));
        }
        if !plan.variants.is_empty() {
            let shared = SharedFits::of_one(method, &study.sample, fits);
            report.robustness = robustness(&plan.variants, &report.estimate, shared, progress);
        }
    }
    Ok(report)
}

/// Tells `progress` of the share of one stage that is done.
fn during(stage: Phrase, progress: &mut dyn FnMut(Progress)) -> impl FnMut(f64) {
    move |done| progress(Progress::new(done, stage))
}

/// A penalised fit is shown with the plain one beside it.
fn fit(method: &dyn EstimationMethod, study: &Study, progress: &mut dyn FnMut(Progress)) -> Result<Candidates> {
    let fits = method.fit_judged(&study.sample, &mut during(say::FITTING, progress))?;
    if method.profile().is_penalised() {
        return Ok(method.with_counterpart(&study.sample, fits, &mut during(say::FITTING_PLAIN, progress)));
    }
    Ok(fits)
}

/// All that follows from the fit with no further sampling or fitting.
fn first_report(
    plan: &FitPlan,
    history: &EquityHistory,
    study: &Study,
    fits: &Candidates,
    data_warnings: Vec<Warning>,
) -> Result<FitReport> {
    let (method, window, solution) = (&*plan.method, &study.window, &fits.chosen.solution);
    let mut beside = study.estimates(method, fits, plan.priced_days)?;
    let mut estimate = beside.remove(0);
    if !method.has_benchmark_beside() {
        beside.clear();
    }
    let is_data_doubtful = data_warnings.iter().any(|warning| warning.serious);
    estimate.warnings.splice(0..0, data_warnings);

    let default_point = method.assumed(&plan.assumptions).selection.default_point.map(|point| DefaultPointReport {
        other_share: point.other_share,
        share_left_out: window.share_left_out,
        probability: estimate.answer.probability_at_distance(),
        made_of: method.describe_default_point(),
    });
    let last = window.dates.len() - 1;
    let priced = plan.priced_days.days(last + 1);
    let position = study.position(method, solution);
    let what_if = plan.what_if.run(estimate.answer.model, &position, &position.pricer(), true);
    estimate.warnings.extend(what_if.failure.clone());

    Ok(FitReport {
        estimate,
        beside,
        is_data_doubtful,
        is_first_answer: false,
        remedies: study.remedies(method, solution),
        figures_used: FiguresUsed::of(window, history, &method.assumed(&plan.assumptions).selection),
        bank: window.bank.clone(),
        fuller_name: None,
        from: window.dates[0],
        to: window.dates[last],
        span_of_data: (history.series.dates[0], history.series.dates[history.series.len() - 1]),
        observations: window.dates.len(),
        terms: TermsSummary::new(&study.terms, window.debt[last], &study.state(solution, last)),
        default_point,
        debt_date: window.debt_date,
        flags: window.flags.clone(),
        dates: window.dates[priced.clone()].to_vec(),
        path_is: PathKind::Hindsight,
        doubtful_days: Vec::new(),
        daily_remedies: Vec::new(),
        knowledge: None,
        awaits_history: false,
        closure_point: priced.map(|t| study.closure_point(solution, t)).collect(),
        change: None,
        forecast_test: None,
        what_if,
        position,
        comparison: Vec::new(),
        robustness: Vec::new(),
        forbearance_effect: None,
        price_settings: BTreeMap::new(),
        last_day: last_day(fits, last),
    })
}

/// The posterior's intervals, and the bootstrap's, as far as the plan asks for them.
fn add_intervals(
    estimate: &mut ModelReport,
    plan: &FitPlan,
    study: &Study,
    fits: &Candidates,
    progress: &mut dyn FnMut(Progress),
) {
    let method = &*plan.method;
    posterior::add(estimate, study, method, fits, plan.sampling(), &mut during(say::SAMPLING, progress));

    if plan.bootstrap_draws > 0 {
        let draws = Draws { count: plan.bootstrap_draws, random: Random::new(plan.seed, 1) };
        match bootstrap::run(study, method, fits, draws, &mut during(say::BOOTSTRAPPING, progress)) {
            Ok(bootstrap) => estimate.bootstrap = Some(bootstrap),
            Err(problem) => estimate.warnings.push(Warning::mild(WarningCode::NoBootstrap, problem.message())),
        }
    }
}

fn last_day(fits: &Candidates, last: usize) -> LastDay {
    let (own, baseline) = (&fits.chosen.solution, &fits.benchmark.solution);
    LastDay {
        process: own.process.clone(),
        next_variance: own.next_variances.last().copied(),
        drift: own.process.parameter(DRIFT).unwrap_or(baseline.parameter(DRIFT)),
        benchmark: (own.process.name() != black_scholes::NAME)
            .then(|| (baseline.parameter(VOLATILITY), baseline.assets[last])),
    }
}

/// A method that cannot be used gives its reason.
fn compare(plan: &FitPlan, history: &EquityHistory, progress: &mut dyn FnMut(Progress)) -> Vec<Compared> {
    // All price one contract, which is the chosen estimator's if it has its own.
    let assumptions = plan.method.assumed(&plan.assumptions);
    let estimate = |method: &dyn EstimationMethod| {
        let study = Study::new(&assumptions, history, plan.span, method)?;
        let fits = method.fit_judged(&study.sample, &mut |_| {})?;
        let mut estimate = study.last_estimate(method, &fits, plan.sampling())?;
        estimate.warnings.extend(study.trading_noise(method, &fits));
        Ok(estimate)
    };

    let mut rows = Vec::new();
    for method in &plan.compared {
        progress(Progress::new(rows.len() as f64 / plan.compared.len() as f64, say::COMPARING));
        rows.push(Compared::new(&**method, estimate(&**method)));
    }
    rows
}

fn robustness(
    variants: &[Variant<FitPlan>],
    base: &ModelReport,
    mut shared: SharedFits,
    progress: &mut dyn FnMut(Progress),
) -> Vec<Robustness> {
    let mut outcome = |Variant { plan, source, .. }: &Variant<FitPlan>| -> Result<(f64, bool)> {
        let (method, (data, _)) = (&*plan.method, source.clone().load()?);
        let history = plan.history(&data)?;
        let study = Study::new(&plan.assumptions, &history, plan.span, method)?;
        let fits = shared.fit(method, &study.sample)?;

        let estimate = study.last_estimate(method, &fits, plan.sampling())?;
        let warnings = [data.warnings(|bank| bank == history.bank.name), study.warnings_after(method, &fits)].concat();
        Ok((estimate.answer.premium_bp, estimate.is_doubtful() || warnings.iter().any(|warning| warning.serious)))
    };

    let mut rows = vec![Robustness::default().of_fits([(base.answer.premium_bp, base.is_doubtful())])];
    for (done, variant) in variants.iter().enumerate() {
        progress(Progress::new(done as f64 / variants.len() as f64, say::VARYING));
        rows.extend(variant.purpose.robustness_row().map(|row| match outcome(variant) {
            Ok(fit) => row.of_fits([fit]),
            Err(problem) => Robustness { problem: Some(problem.message()), ..row },
        }));
    }
    rows
}

/// More forbearance with assets held fixed only delays closure. With equity held fixed it also means fewer assets.
fn forbearance_effect(
    study: &Study,
    shown: &[(&dyn EstimationMethod, &Estimation)],
    progress: &mut dyn FnMut(Progress),
) -> ForbearanceEffect {
    let values = distinct(bill::forbearances().into_iter().chain([study.terms.contract.forbearance]));
    let mut curves: Vec<ForbearanceCurve> = Vec::new();

    for &(method, fit) in shown {
        let pricer = Pricer::new(&fit.solution.process, &study.terms);
        let state = study.state(&fit.solution, study.window.dates.len() - 1);
        let (mut assets_fixed_bp, mut equity_fixed_bp) = (Vec::new(), Vec::new());

        for (index, &forbearance) in values.iter().enumerate() {
            // Black-Scholes, which comes second, takes no time to speak of.
            if curves.is_empty() {
                progress(Progress::new(index as f64 / values.len() as f64, say::REFITTING));
            }
            let valuation = pricer.value(&study.terms.with_forbearance(forbearance), &state, Measure::RiskNeutral);
            assets_fixed_bp.push(valuation.ok().map(|valuation| valuation.basis_points()));
            equity_fixed_bp.push(bill::refitted_at(study, method, forbearance));
        }
        curves.push(ForbearanceCurve { model: method.profile().name, assets_fixed_bp, equity_fixed_bp });
    }
    ForbearanceEffect { values, curves }
}
