//! From posterior draws to their part of the report: each draw is priced with its own assets and variance.

use foundation::message::{Warning, WarningCode, say};
use foundation::numeric::random::Random;
use foundation::numeric::sampling::{Sampling, Weighted};
use foundation::parallel::in_parallel;

use super::doubts;
use super::error_scale::{ErrorScale, stretch_for_noise};
use super::study::Study;
use crate::contract::{Pricer, Terms};
use crate::estimate::{Candidates, EstimationMethod, Posterior, PosteriorDraw};
use crate::model::Measure;
use crate::report::{ENOUGH_DRAWS, IntervalMethod, Intervals, Learned, ModelReport, Named, PosteriorReport, Summary};
use crate::series::Window;

/// Below this many effective draws, the intervals say less than the normal approximation does.
const LEAST_DRAWS: f64 = 20.0;
/// Draws so light that all of them together have under this share of the weight are not worth pricing.
const NEGLIGIBLE_WEIGHT: f64 = 1e-3;
/// The share of the work that is sampling; the rest is pricing.
const SAMPLING_SHARE: f64 = 0.7;
const PRICED_AT_ONCE: usize = 50;
/// A prior whose ends are this far apart is best seen on a log scale.
const WIDE_RATIO: f64 = 50.0;

/// So many effective draws, on one thread.
pub fn sampling(wanted: usize, seed: u32) -> Sampling {
    // Streams 0 and 1 are those of the example and the bootstrap.
    Sampling { wanted, random: Random::new(seed, 2), threads: 1 }
}

/// Gives a penalised estimate its posterior intervals. Any other estimate stays as it is.
pub(super) fn add(
    estimate: &mut ModelReport,
    Study { sample, window, terms, .. }: &Study,
    method: &dyn EstimationMethod,
    fits: &Candidates,
    sampling: Sampling,
    progress: &mut dyn FnMut(f64),
) {
    let Sampling { wanted, threads, .. } = sampling;
    if wanted == 0 || !method.profile().is_penalised() {
        return;
    }
    let found = method.posterior(sample, fits, sampling, &mut |done| progress(SAMPLING_SHARE * done));
    let priced = &mut |done| progress(SAMPLING_SHARE + (1.0 - SAMPLING_SHARE) * done);
    if found.as_ref().is_some_and(|posterior| posterior.is_cut_short) {
        estimate.warnings.push(Warning::mild(WarningCode::WorkLimit, say::SAMPLING_CUT_SHORT));
    }
    let stretch = stretch_for_noise(&fits.chosen.solution);
    let report = found.and_then(|posterior| summarise(&posterior, window, terms, stretch, threads, priced));
    let Some(report) = report.filter(|report| report.effective_draws >= LEAST_DRAWS) else {
        estimate.warnings.extend(estimate.intervals.map(|_| Warning::mild(WarningCode::FewDraws, say::NO_POSTERIOR)));
        return;
    };
    if report.effective_draws < ENOUGH_DRAWS.max(0.9 * wanted as f64) {
        let message = say::few_draws(report.effective_draws.floor(), ENOUGH_DRAWS.max(wanted as f64));
        estimate.warnings.push(Warning::mild(WarningCode::FewDraws, message));
    }
    estimate.warnings.extend(doubts::of_posterior(method, estimate.answer.premium_bp, &report.premium_bp));
    estimate.interval_method = Some(IntervalMethod::Posterior);
    estimate.intervals = Some(Intervals {
        assets: report.assets.interval(),
        premium_bp: report.premium_bp.interval(),
        default_probability: report.default_probability.interval(),
    });
    estimate.posterior = Some(report);
    doubts::weigh_first_days(estimate, method);
}

fn summarise(
    posterior: &Posterior,
    window: &Window,
    terms: &Terms,
    stretch: f64,
    threads: usize,
    progress: &mut dyn FnMut(f64),
) -> Option<PosteriorReport> {
    let Posterior { draws, prior, .. } = posterior;
    let (debt, rate) = (*window.debt.last()?, window.rate);
    let price = |draw: &PosteriorDraw| {
        let state = draw.last_day.state(0, debt, rate, terms);
        let value = || Pricer::sketchy(&draw.last_day.process, terms).value(terms, &state, Measure::RiskNeutral);
        (draw.weight * draws.len() as f64 > NEGLIGIBLE_WEIGHT).then(value)?.ok().map(|value| (value, draw.weight))
    };
    let batches: Vec<_> = draws.chunks(PRICED_AT_ONCE).collect();
    let price_batch = |k: usize| batches[k].iter().filter_map(price).collect::<Vec<_>>();
    let priced = in_parallel(batches.len(), threads, &price_batch, progress).concat();
    let priced_share: f64 = priced.iter().map(|(_, weight)| weight).sum();
    let premiums_bp = Weighted::new(priced.iter().map(|(value, weight)| (value.basis_points(), *weight)))?;
    let probabilities = Weighted::new(priced.iter().map(|(value, weight)| (value.default_probability, *weight)))?;

    let over_draws = |value: &dyn Fn(&PosteriorDraw) -> f64| Weighted::new(draws.iter().map(|d| (value(d), d.weight)));
    let parameters = draws[0].last_day.parameters.iter().enumerate().filter_map(|(index, (name, _))| {
        Some((*name, Summary::of(&over_draws(&|draw| draw.last_day.parameters[index].1)?)))
    });
    let learned = draws[0].readable.iter().enumerate().filter_map(|(axis, (quantity, _))| {
        let standard = over_draws(&|draw| draw.standard[axis])?;
        Some(Learned {
            quantity,
            is_log: prior[0][axis].1 > 0.0 && prior[prior.len() - 1][axis].1 > WIDE_RATIO * prior[0][axis].1,
            shift: standard.mean(),
            width: standard.standard_deviation(),
            prior: Weighted::new(prior.iter().map(|point| (point[axis].1, 1.0)))?,
            posterior: over_draws(&|draw| draw.readable[axis].1)?,
        })
    });
    let premium_bp = ErrorScale::PREMIUM_BP.stretched(Summary::of(&premiums_bp), stretch);
    Some(PosteriorReport {
        median_bp: premium_bp.median,
        mean_bp: premium_bp.mean,
        // Those left out for being light are no loss; those that could not be priced are.
        effective_draws: posterior.effective_draws * (priced_share + NEGLIGIBLE_WEIGHT).min(1.0),
        evaluations: posterior.evaluations,
        sampler: posterior.sampler,
        premium_bp,
        default_probability: ErrorScale::PROBABILITY.stretched(Summary::of(&probabilities), stretch),
        assets: ErrorScale::Log.stretched(Summary::of(&over_draws(&|draw| draw.last_day.assets[0])?), stretch),
        parameters: Named(parameters.collect()),
        learned: learned.collect(),
        premiums_bp,
    })
}
