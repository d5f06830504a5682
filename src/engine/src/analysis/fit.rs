//! From one bank's equity to its process and premium.

use std::collections::BTreeMap;

use foundation::dataset::Dataset;
use foundation::message::{Result, Warning, say};
use foundation::numeric::random::Random;
use foundation::numeric::statistics::distinct;
use foundation::progress::Progress;

use super::bootstrap::{self, Draws};
use super::posterior::Sampling;
use super::prepared::{Prepared, Setup};
use super::study::Coverage;
use super::{Detail, bill};
use crate::contract::{Contract, Pricer, Terms};
use crate::estimate::duan::Duan;
use crate::estimate::{Estimator, Fit, Fits, Method};
use crate::model::Measure;
use crate::model::black_scholes::{self, DRIFT, VOLATILITY};
use crate::report::{
    Compared, DefaultPointReport, FitReport, ForbearanceCurve, ForbearanceEffect, LastDay, TermsSummary,
};
use crate::series::{EquityHistory, Span};

pub struct FitPlan {
    pub method: Method,
    /// Left out, it is the only one in the data.
    pub bank: Option<String>,
    pub span: Span,
    pub setup: Setup,
    pub coverage: Coverage,
    pub posterior_draws: usize,
    pub bootstrap_draws: usize,
    pub seed: u32,
    /// The methods to run on the same data, for a table.
    pub compared: Vec<Method>,
    /// Whether to fit again at other values of forbearance.
    pub refits: bool,
}

impl FitPlan {
    /// The usual fit of the only bank in the data.
    pub fn new(method: Method, setup: Setup) -> Self {
        Self {
            method,
            bank: None,
            span: Span::default(),
            setup,
            coverage: Coverage::EveryDay,
            posterior_draws: 500,
            bootstrap_draws: 0,
            seed: 1,
            compared: Vec::new(),
            refits: false,
        }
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
    let (method, profile) = (&*plan.method, plan.method.profile());
    let history = plan.setup.history(data.bank(plan.bank.as_deref())?)?;
    warnings.extend(data.warnings(|bank| bank == history.bank.name));
    let prepared = Prepared::new(&plan.setup, &history, plan.span, &profile)?;
    let awaits_posterior = detail == Detail::FirstAnswer && profile.is_penalised() && plan.posterior_draws > 0;
    let study = prepared.study();
    let mut fits = method.fit_judged(study.sample, &mut |done| progress(Progress::new(done, say::FITTING)))?;
    if profile.is_penalised() {
        fits =
            method.with_counterpart(study.sample, fits, &mut |done| progress(Progress::new(done, say::FITTING_PLAIN)));
    }

    let mut estimates = study.estimates(method, &fits, plan.coverage)?;
    let mut estimate = estimates.remove(0);
    // On such terms Black-Scholes would take each step in the books for a return.
    estimates.retain(|_| profile.own_terms.is_none());
    if !awaits_posterior {
        study.add_posterior(&mut estimate, method, &fits, plan.sampling(), &mut |done| {
            progress(Progress::new(done, say::SAMPLING))
        });
    }
    if plan.bootstrap_draws > 0 && !awaits_posterior {
        let draws = Draws { count: plan.bootstrap_draws, random: Random::new(plan.seed, 1) };
        match bootstrap::run(&study, method, &fits, draws, &mut |done| {
            progress(Progress::new(done, say::BOOTSTRAPPING))
        }) {
            Ok(bootstrap) => estimate.bootstrap = Some(bootstrap),
            Err(problem) => estimate.warnings.push(Warning::mild("no-bootstrap", problem.message())),
        }
    }
    warnings.extend(prepared.warnings());
    let is_data_doubtful = warnings.iter().any(|warning| warning.serious);
    estimate.warnings.splice(0..0, warnings);

    let (solution, last) = (&fits.chosen.solution, study.window.dates.len() - 1);
    let shown = &[(method, &fits.chosen), (&Duan, &fits.baseline)][..1 + estimates.len()];
    let priced = plan.coverage.days(last + 1);
    let strike = |t: usize| solution.strikes.get(t).copied().unwrap_or(study.sample.days[t].strike);
    let default_point = plan.setup.under(&profile).selection.default_point.map(|point| DefaultPointReport {
        other_share: point.other_share,
        share_left_out: study.window.share_left_out,
        probability: estimate.answer.probability_at_distance(),
        has_own_terms: profile.own_terms.is_some(),
    });
    Ok(FitReport {
        default_point,
        estimate,
        beside: estimates,
        is_data_doubtful,
        awaits_posterior,
        leaves_out_share_issues: plan.setup.leaves_out_share_issues(),
        history: (history.series.dates[0], history.series.dates[history.series.len() - 1]),
        observations: study.window.dates.len(),
        terms: TermsSummary::new(study.terms, study.window.debt[last], &study.state(solution, last)),
        price_settings: BTreeMap::new(),
        last_day: last_day(&fits, last),
        closure_point: priced.clone().map(strike).collect(),
        comparison: if awaits_posterior { Vec::new() } else { compare(plan, &history, progress) },
        forbearance_effect: (plan.refits && !awaits_posterior).then(|| forbearance_effect(&prepared, shown, progress)),
        bank: prepared.window.bank,
        debt_date: prepared.window.debt_date,
        flags: prepared.window.flags,
        from: prepared.window.dates[0],
        to: prepared.window.dates[last],
        dates: prepared.window.dates[priced].to_vec(),
    })
}

fn last_day(fits: &Fits, last: usize) -> LastDay {
    let (own, baseline) = (&fits.chosen.solution, &fits.baseline.solution);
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
    let mut setup = plan.setup.under(&plan.method.profile());
    setup.selection.follows_books = false;
    let compared = plan.compared.iter().enumerate().map(|(index, method)| {
        progress(Progress::new(index as f64 / plan.compared.len() as f64, say::COMPARING));
        let estimate = Prepared::new(&setup, history, plan.span, &method.profile()).and_then(|prepared| {
            let fits = method.fit_judged(&prepared.sample, &mut |_| {})?;
            prepared.study().last_estimate(&**method, &fits, plan.sampling())
        });
        Compared::new(&**method, estimate)
    });
    compared.collect()
}

/// More forbearance with assets held fixed only delays closure. With equity held fixed it also means fewer assets.
fn forbearance_effect(
    prepared: &Prepared,
    shown: &[(&dyn Estimator, &Fit)],
    progress: &mut dyn FnMut(Progress),
) -> ForbearanceEffect {
    let current = prepared.terms.contract.forbearance;
    let mut values: Vec<f64> = (90..=100).map(|percent| f64::from(percent) / 100.0).chain([current]).collect();
    values = distinct(values);
    let last = prepared.window.dates.len() - 1;
    let curves = shown.iter().enumerate().map(|(position, (method, fit))| {
        let pricer = Pricer::new(&fit.solution.process, &prepared.terms);
        let (mut assets_fixed_bp, mut equity_fixed_bp) = (Vec::new(), Vec::new());
        for (index, &forbearance) in values.iter().enumerate() {
            if position == 0 {
                progress(Progress::new(index as f64 / values.len() as f64, say::REFITTING));
            }
            let terms = Terms { contract: Contract { forbearance, ..prepared.terms.contract }, ..prepared.terms };
            let state = prepared.study().state(&fit.solution, last);
            assets_fixed_bp.push(
                pricer.value(&terms, &state, Measure::RiskNeutral).ok().map(|valuation| valuation.basis_points()),
            );
            equity_fixed_bp.push(bill::refitted_at(prepared, *method, forbearance));
        }
        ForbearanceCurve { model: method.profile().name, assets_fixed_bp, equity_fixed_bp }
    });
    ForbearanceEffect { curves: curves.collect(), values }
}
