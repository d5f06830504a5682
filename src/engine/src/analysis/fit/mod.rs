//! From one bank's equity to its process and premium.

mod plan;
mod refits;

use std::collections::BTreeMap;
use std::sync::Arc;

use foundation::dataset::Dataset;
use foundation::message::{Result, Warning, WarningCode, say};
use foundation::numeric::random::Random;
use foundation::numeric::sampling::Sampling;
use foundation::progress::{Progress, during};
pub use plan::{FitPlan, Since};

use super::bootstrap::{self, Draws};
use super::change::Snapshot;
use super::history::AsKnown;
use super::source::Source;
use super::study::Study;
use super::variant::SharedFits;
use super::{PricedDays, posterior};
use crate::audit::FiguresUsed;
use crate::estimate::Candidates;
use crate::model::black_scholes::{self, DRIFT, VOLATILITY};
use crate::report::{DefaultPointReport, FitReport, LastDay, PathKind, TermsSummary};
use crate::series::EquityHistory;

/// A bank that has been fitted. Each later step takes it up, and adds to its report.
pub struct Fitted {
    pub plan: FitPlan,
    pub data: Arc<Dataset>,
    pub report: FitReport,
    study: Study,
    fits: Candidates,
    is_finished: bool,
    lacks_plain_fit: bool,
}

impl Fitted {
    /// The estimate, and all that follows from it with no sampling.
    pub fn new(mut plan: FitPlan, source: Source, progress: &mut dyn FnMut(Progress)) -> Result<Self> {
        let (data, mut warnings) = source.load()?;
        let wants_history = plan.priced_days == PricedDays::AsKnown;
        let shortfall = if wants_history { AsKnown::new(&plan, &data)?.shortfall() } else { None };
        if shortfall.is_some() {
            plan.priced_days = PricedDays::EveryDay;
        }

        let (method, history) = (&*plan.method, plan.history(&data)?);
        let study = Study::new(&plan.assumptions, &history, plan.span, method)?;
        let fits = method.fit_judged(&study.sample, &mut during(say::FITTING, progress));
        let fits = fits.map_err(|problem| study.explain(problem))?;

        warnings.extend(data.warnings(|bank| bank == history.bank.name));
        warnings.extend(study.warnings_after(method, &fits));
        let mut report = first_report(&plan, &history, &study, &fits, warnings)?;
        let hindsight = shortfall.map(|why| say::path_has_hindsight(why.message()));
        report.estimate.warnings.extend(hindsight.map(|message| Warning::mild(WarningCode::Hindsight, message)));

        let (is_finished, lacks_plain_fit) = (!plan.has_slow_work(), method.profile().is_penalised());
        let mut fitted = Self { plan, data, report, study, fits, is_finished, lacks_plain_fit };
        if fitted.plan.has_plain_fit {
            fitted.add_plain_fit(progress);
        }
        Ok(fitted)
    }

    pub fn is_finished(&self) -> bool {
        self.is_finished
    }

    /// Whether it is to have a history as known. Until it does, its path has only the last day.
    pub fn has_history(&self) -> bool {
        self.plan.priced_days == PricedDays::AsKnown
    }

    pub fn lacks_plain_fit(&self) -> bool {
        self.lacks_plain_fit
    }

    pub fn snapshot(&self) -> Snapshot {
        let FitReport { to, position, estimate, .. } = &self.report;
        Snapshot { date: *to, position: position.clone(), is_doubtful: estimate.is_doubtful() }
    }

    /// Sets plain maximum likelihood beside a penalised estimate.
    pub fn add_plain_fit(&mut self, progress: &mut dyn FnMut(Progress)) {
        if !std::mem::take(&mut self.lacks_plain_fit) {
            return;
        }
        let (method, progress) = (&*self.plan.method, &mut during(say::FITTING_PLAIN, progress));
        self.fits = method.with_counterpart(&self.study.sample, self.fits.clone(), progress);
        let estimates = self.study.estimates(method, &self.fits, PricedDays::LastDay);
        self.report.estimate.maximum_likelihood = estimates.ok().and_then(|mut all| all.remove(0).maximum_likelihood);
    }

    /// The intervals from draws, and the other fits of this window that the plan asks for.
    pub fn finish(&mut self, threads: usize, progress: &mut dyn FnMut(Progress)) {
        if std::mem::replace(&mut self.is_finished, true) {
            return;
        }
        self.add_intervals(threads, progress);

        let Self { plan, data, report, study, fits, .. } = self;
        let method = &*plan.method;
        if let Some(Ok(history)) = (!plan.compared.is_empty()).then(|| plan.history(data)) {
            report.comparison = refits::compare(plan, &history, progress);
        }
        if plan.refits {
            let benchmark = method.benchmark();
            let shown = [(method, &fits.chosen), (&benchmark, &fits.benchmark)];
            report.forbearance_effect =
                Some(refits::forbearance_effect(study, &shown[..=report.beside.len()], progress));
        }
        if !plan.variants.is_empty() {
            let shared = SharedFits::of_one(method, &study.sample, fits.clone());
            report.robustness = refits::robustness(&plan.variants, &report.estimate, shared, progress);
        }
    }

    fn add_intervals(&mut self, threads: usize, progress: &mut dyn FnMut(Progress)) {
        let Self { plan, report: FitReport { estimate, .. }, study, fits, .. } = self;
        let (method, sampling) = (&*plan.method, Sampling { threads, ..plan.sampling() });
        posterior::add(estimate, study, method, fits, sampling, &mut during(say::SAMPLING, progress));

        if plan.bootstrap_draws > 0 {
            let draws = Draws { count: plan.bootstrap_draws, random: Random::new(plan.seed, 1) };
            match bootstrap::run(study, method, fits, draws, &mut during(say::BOOTSTRAPPING, progress)) {
                Ok(bootstrap) => estimate.bootstrap = Some(bootstrap),
                Err(problem) => estimate.warnings.push(Warning::mild(WarningCode::NoBootstrap, problem.message())),
            }
        }
    }
}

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
