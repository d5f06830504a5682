//! Draws banks from a known process, and sees how well each estimator recovers it.

use std::sync::Arc;

use foundation::message::{Problem, Result, Warning, WarningCode, say};
use foundation::numeric::random::Random;
use foundation::numeric::statistics::{mean, median, standard_deviation};
use serde::{Deserialize, Serialize};

use super::bootstrap::{self, Draws};
use super::inner_intervals::ErrorScale;
use super::model_report::NORMAL_95;
use super::posterior::Sampling;
use super::simulate;
use super::study::Study;
use crate::contract::Terms;
use crate::estimate::{Candidates, Criterion, Effort, Method, duan};
use crate::model::simulation::Origin;
use crate::model::{Process, Quantity};
use crate::report::*;
use crate::sample::Maturity;
use crate::series::Window;

pub struct Lab {
    pub repetitions: usize,
    pub process: Process,
    pub origin: Origin,
    pub terms: Terms,
    pub maturity: Maturity,
    /// Its equity is still to be drawn.
    pub window: Window,
    pub rate_days: usize,
    /// The first is the one that a bootstrap uses.
    pub methods: Vec<Method>,
    pub bootstrap_draws: usize,
    pub posterior_draws: usize,
    pub seed: u32,
}

/// For each estimator, what it made of one simulated bank; `None` where it failed.
#[derive(Serialize, Deserialize)]
pub struct Repetition(Vec<Option<Vec<Outcome>>>);

#[derive(Serialize, Deserialize)]
struct Outcome {
    quantity: String,
    truth: f64,
    estimate: f64,
    interval: Option<Interval>,
    /// One for each of the [`INNER_LEVELS`].
    inner: [Option<Interval>; 3],
    bootstrap_interval: Option<Interval>,
}

impl Lab {
    /// Refuses a design from which no bank could be drawn.
    pub fn check(&self) -> Result<()> {
        Study::from_window(self.window.clone(), self.terms, self.maturity).map(drop)
    }

    pub fn repeat(&self, index: usize) -> Repetition {
        Repetition(self.try_repeat(&mut Random::new(self.seed, index as u32)).unwrap_or_default())
    }

    fn try_repeat(&self, random: &mut Random) -> Option<Vec<Option<Vec<Outcome>>>> {
        let mut design = Study::from_window(self.window.clone(), self.terms, self.maturity).ok()?;
        if let Some(rates) = self.process.rate_model() {
            design.sample.bills = Some(Arc::new(rates.drawn_bills(&design.sample, self.rate_days, random)));
        }
        let (sample, truth) = simulate::bank(&design.sample, &self.process, self.origin, random).ok()?;
        let study = Study { sample, ..design };
        let sample = &study.sample;
        let (true_answer, baseline) =
            (study.last_answer(self.process.name(), &truth).ok()?, duan::fit(sample, Effort::WithErrors).ok()?);
        let outcomes = self.methods.iter().enumerate().map(|(position, method)| {
            let chosen = method.fit(sample, &baseline, Effort::WithErrors, &mut |_| {}).ok()?;
            let fits = Candidates { chosen, baseline: baseline.clone(), counterpart: None };
            let sampling = Sampling { wanted: self.posterior_draws, random: random.clone() };
            let mut estimate = study.last_estimate(&**method, &fits, sampling).ok()?;
            if position == 0 && self.bootstrap_draws > 0 {
                let draws = Draws { count: self.bootstrap_draws, random: random.clone() };
                estimate.bootstrap = bootstrap::run(&study, &**method, &fits, draws, &mut |_| {}).ok();
            }
            Some(self.outcomes(&estimate, &true_answer))
        });
        Some(outcomes.collect())
    }

    /// What is compared with the truth: three figures, then the process's parameters.
    fn quantities(&self) -> Vec<&'static Quantity> {
        [PREMIUM, DEFAULT_PROBABILITY, ASSETS]
            .into_iter()
            .chain(self.process.parameters().into_iter().map(|(name, _)| name))
            .collect()
    }

    fn outcomes(&self, estimate: &ModelReport, truth: &Answer) -> Vec<Outcome> {
        let parameters = self.process.parameters().into_iter().filter_map(|(name, truth)| {
            let found = estimate.parameters.get(name).or(estimate.derived.get(name))?;
            let normal =
                |error: f64| Interval::new(found.estimate - NORMAL_95 * error, found.estimate + NORMAL_95 * error);
            let (interval, inner) = match &estimate.posterior {
                Some(posterior) => {
                    posterior.parameters.get(name).map(|drawn| (drawn.interval(), drawn.inner)).unwrap_or_default()
                }
                None => {
                    let interval = found.std_error.and_then(normal);
                    (interval, ErrorScale::Straight.narrowed(found.estimate, interval))
                }
            };
            Some(Outcome {
                quantity: name.key.into(),
                truth,
                estimate: found.estimate,
                interval,
                inner,
                bootstrap_interval: None,
            })
        });
        let figure = |name: &Quantity,
                      scale: ErrorScale,
                      value: fn(&Answer) -> f64,
                      among: fn(&Intervals) -> Option<Interval>,
                      drawn: fn(&PosteriorReport) -> &Summary| {
            let interval = estimate.intervals.as_ref().and_then(among);
            let normal = || scale.narrowed(value(&estimate.answer), interval);
            Outcome {
                quantity: name.key.into(),
                truth: value(truth),
                estimate: value(&estimate.answer),
                interval,
                inner: estimate.posterior.as_ref().map_or_else(normal, |posterior| drawn(posterior).inner),
                bootstrap_interval: estimate.bootstrap.as_ref().and_then(|bootstrap| among(&bootstrap.intervals)),
            }
        };
        let figures = [
            figure(PREMIUM, ErrorScale::Logit(1e4), |of| of.premium_bp, |of| of.premium_bp, |of| &of.premium_bp),
            figure(
                DEFAULT_PROBABILITY,
                ErrorScale::Logit(1.0),
                |of| of.risk_neutral.default_probability,
                |of| of.default_probability,
                |of| &of.default_probability,
            ),
            figure(ASSETS, ErrorScale::Log, |of| of.assets, |of| of.assets, |of| &of.assets),
        ];
        figures.into_iter().chain(parameters).filter(|outcome| outcome.estimate.is_finite()).collect()
    }

    pub fn report(&self, done: Vec<Repetition>) -> Result<SimulationReport> {
        let estimators: Vec<EstimatorSummary> = (self.methods.iter().enumerate())
            .map(|(position, method)| {
                let fits: Vec<&Vec<Outcome>> =
                    done.iter().filter_map(|repetition| repetition.0.get(position)?.as_ref()).collect();
                let quantities = self.quantities().into_iter().filter_map(|name| {
                    let outcomes =
                        fits.iter().filter_map(|fit| fit.iter().find(|outcome| outcome.quantity == name.key));
                    Some(outcomes.collect::<Vec<_>>()).filter(|all| !all.is_empty()).map(|all| summarise(name, &all))
                });
                let premiums = fits.iter().copied().flatten().filter(|outcome| outcome.quantity == PREMIUM.key);
                let squares: Vec<f64> = premiums
                    .map(|premium| libm::log(factor_between(premium.estimate, premium.truth)).powi(2))
                    .collect();
                let profile = method.profile();
                let interval_method = |criterion| match (criterion, self.posterior_draws) {
                    (Criterion::Penalised, 0) => IntervalMethod::NormalApproximation,
                    (Criterion::Penalised, _) => IntervalMethod::Posterior,
                    (Criterion::MaximumLikelihood, _) => IntervalMethod::Delta,
                };
                EstimatorSummary {
                    model: profile.name,
                    label: method.label(),
                    estimator: profile.criterion,
                    interval_method: profile.criterion.map(interval_method),
                    log_premium_error: (!squares.is_empty()).then(|| mean(&squares).sqrt()),
                    fits: fits.len(),
                    failed: done.len() - fits.len(),
                    quantities: quantities.collect(),
                }
            })
            .collect();
        if done.len() == self.repetitions && estimators.iter().all(|estimator| estimator.fits == 0) {
            return Err(Problem::unsolved(say::NO_BANK_FITTED));
        }
        let failures = estimators.iter().filter(|estimator| estimator.failed > 0).map(|estimator| {
            let message = say::failed_repetitions(estimator.label.clone(), estimator.failed);
            Warning::new(WarningCode::FailedRepetitions, message, 10 * estimator.failed > done.len())
        });
        Ok(SimulationReport {
            model: self.process.name(),
            repetitions: done.len(),
            planned: self.repetitions,
            observations: self.window.dates.len(),
            seed: self.seed,
            warnings: failures.collect(),
            estimators,
        })
    }
}

fn summarise(name: &'static Quantity, outcomes: &[&Outcome]) -> QuantitySummary {
    let column = |value: fn(&Outcome) -> f64| outcomes.iter().map(|outcome| value(outcome)).collect::<Vec<f64>>();
    let errors = column(|outcome| outcome.estimate - outcome.truth);
    let coverage = |interval: fn(&Outcome) -> Option<Interval>| {
        let hits = outcomes
            .iter()
            .filter_map(|outcome| interval(outcome).map(|i| f64::from((i.low..=i.high).contains(&outcome.truth))));
        let hits: Vec<f64> = hits.collect();
        ((!hits.is_empty()).then(|| mean(&hits)), hits.len())
    };
    let (delta_coverage, intervals) = coverage(|outcome| outcome.interval);
    QuantitySummary {
        name,
        truth: mean(&column(|outcome| outcome.truth)),
        mean: mean(&column(|outcome| outcome.estimate)),
        bias: mean(&errors),
        median_error: median(&errors),
        spread: (errors.len() > 1).then(|| standard_deviation(&errors)),
        coverage: delta_coverage,
        coverage_25: coverage(|outcome| outcome.inner[0]).0,
        coverage_50: coverage(|outcome| outcome.inner[1]).0,
        coverage_75: coverage(|outcome| outcome.inner[2]).0,
        intervals,
        bootstrap_coverage: coverage(|outcome| outcome.bootstrap_interval).0,
        errors,
    }
}
