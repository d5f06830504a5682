//! Draws banks from a known process, and sees how well each estimator recovers it.

mod summary;

use std::sync::Arc;

use foundation::message::{Problem, Result, Warning, WarningCode, say};
use foundation::numeric::random::Random;
use foundation::numeric::sampling::Sampling;
use foundation::work;
use serde::{Deserialize, Serialize};

use super::bootstrap::{self, Draws};
use super::error_scale::{ErrorScale, NORMAL_95};
use super::simulate;
use super::study::Study;
use crate::contract::Terms;
use crate::estimate::{Effort, FREEDOM, Method, duan};
use crate::model::simulation::{Origin, Shocks};
use crate::model::{Process, Quantity};
use crate::report::*;
use crate::sample::Maturity;
use crate::series::Window;

/// Towards the limit on work, a longer sample counts as several.
const DAYS_OF_A_LONG_FIT: usize = 2_600;

pub struct Lab {
    pub repetitions: usize,
    pub process: Process,
    pub origin: Origin,
    /// Of the true shocks; left out, they are normal.
    pub freedom: Option<f64>,
    /// The deviation of the noise in log equity, over that of its daily return.
    pub noise: f64,
    pub terms: Terms,
    pub maturity: Maturity,
    /// Its equity is still to be drawn.
    pub window: Window,
    pub rate_days: usize,
    /// The first is the one that a bootstrap uses.
    pub methods: Vec<Method>,
    /// Whether the last of them is the plain method's form of the first, which is the robust one's.
    pub ends_with_plain: bool,
    pub bootstrap_draws: usize,
    pub posterior_draws: usize,
    pub seed: u32,
}

/// For each estimator, what it made of one simulated bank; `None` where it failed.
#[derive(Serialize, Deserialize)]
pub struct Repetition(Vec<Option<Recovery>>);

#[derive(Serialize, Deserialize)]
struct Recovery {
    outcomes: Vec<Outcome>,
    /// The codes of its serious warnings, less any that every bank of the design has.
    doubts: Vec<WarningCode>,
}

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
        let decades = self.window.debt.len().div_ceil(DAYS_OF_A_LONG_FIT);
        work::check(self.repetitions.saturating_mul(1 + self.bootstrap_draws).saturating_mul(decades))?;
        Study::from_window(self.window.clone(), self.terms, self.maturity).map(drop)
    }

    pub fn repeat(&self, index: usize) -> Repetition {
        Repetition(self.try_repeat(&mut Random::new(self.seed, index as u32)).unwrap_or_default())
    }

    fn try_repeat(&self, random: &mut Random) -> Option<Vec<Option<Recovery>>> {
        let mut design = Study::from_window(self.window.clone(), self.terms, self.maturity).ok()?;
        if let Some(rates) = self.process.rate_model() {
            design.sample.bills = Some(Arc::new(rates.drawn_bills(&design.sample, self.rate_days, random)));
        }
        let shocks = self.freedom.map_or(Shocks::Normal, Shocks::Student).draw(&design.sample, random);
        let (mut sample, truth) = simulate::bank_with(&design.sample, &self.process, self.origin, &shocks).ok()?;
        if self.noise > 0.0 {
            simulate::add_noise(&mut sample, self.noise, random);
        }
        let study = Study { sample, ..design };
        let sample = &study.sample;
        let (true_answer, baseline) =
            (study.last_answer(self.process.name(), &truth).ok()?, duan::fit(sample, Effort::WithErrors).ok()?);
        let outcomes = self.methods.iter().enumerate().map(|(position, method)| {
            let chosen = method.fit(sample, &baseline, Effort::WithErrors, &mut |_| {}).ok()?;
            let fits = method.candidates(sample, chosen, baseline.clone()).ok()?;
            let sampling = Sampling { wanted: self.posterior_draws, random: random.clone(), threads: 1 };
            let mut estimate = study.last_estimate(&**method, &fits, sampling).ok()?;
            if position == 0 && self.bootstrap_draws > 0 {
                let draws = Draws { count: self.bootstrap_draws, random: random.clone() };
                estimate.bootstrap = bootstrap::run(&study, &**method, &fits, draws, &mut |_| {}).ok();
            }
            let outcomes = self.outcomes(&estimate, &true_answer);
            let warnings = estimate.warnings.into_iter().chain(study.trading_noise(&**method, &fits));
            Some(Recovery { outcomes, doubts: warnings.filter(|each| each.serious).map(|each| each.code).collect() })
        });
        Some(outcomes.collect())
    }

    fn true_parameters(&self) -> impl Iterator<Item = (&'static Quantity, f64)> {
        self.process.parameters().into_iter().chain(self.freedom.map(|freedom| (FREEDOM, freedom)))
    }

    /// What is compared with the truth: three figures, then the process's parameters.
    fn quantities(&self) -> Vec<&'static Quantity> {
        [PREMIUM, DEFAULT_PROBABILITY, ASSETS].into_iter().chain(self.true_parameters().map(|(name, _)| name)).collect()
    }

    fn outcomes(&self, estimate: &ModelReport, truth: &Answer) -> Vec<Outcome> {
        let parameters = self.true_parameters().filter_map(|(name, truth)| {
            let found = estimate.parameters.get(name).or(estimate.derived.get(name))?;
            let normal =
                |error: f64| Interval::new(found.estimate - NORMAL_95 * error, found.estimate + NORMAL_95 * error);
            let (interval, inner) = match &estimate.posterior {
                Some(posterior) => {
                    posterior.parameters.get(name).map(|drawn| (drawn.interval(), drawn.inner)).unwrap_or_default()
                }
                None => {
                    let is_sandwich = estimate.interval_method == Some(IntervalMethod::Sandwich);
                    let interval =
                        if is_sandwich { found.sandwich_std_error } else { found.std_error }.and_then(normal);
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
            figure(PREMIUM, ErrorScale::PREMIUM_BP, |of| of.premium_bp, |of| of.premium_bp, |of| &of.premium_bp),
            figure(
                DEFAULT_PROBABILITY,
                ErrorScale::PROBABILITY,
                |of| of.risk_neutral.default_probability,
                |of| of.default_probability,
                |of| &of.default_probability,
            ),
            figure(ASSETS, ErrorScale::Log, |of| of.assets, |of| of.assets, |of| &of.assets),
        ];
        figures.into_iter().chain(parameters).filter(|outcome| outcome.estimate.is_finite()).collect()
    }

    pub fn report(&self, done: Vec<Repetition>) -> Result<SimulationReport> {
        let summarise = |(position, method): (usize, &Method)| {
            let fits: Vec<&Recovery> =
                done.iter().filter_map(|repetition| repetition.0.get(position)?.as_ref()).collect();
            let is_plain_twin = self.ends_with_plain && position + 1 == self.methods.len();
            let label = method.label().qualified(is_plain_twin.then(|| say::BY_PLAIN_METHOD.into()));
            EstimatorSummary { is_plain_twin, label, ..self.summary(&**method, &fits, done.len()) }
        };
        let estimators: Vec<EstimatorSummary> = self.methods.iter().enumerate().map(summarise).collect();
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
            true_freedom: self.freedom,
            true_noise: self.noise,
            seed: self.seed,
            warnings: failures.collect(),
            estimators,
        })
    }
}
