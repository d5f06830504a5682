//! From a GARCH estimator's options to its fit.

use foundation::message::{Problem, Result, Warning, WarningCode, say};

use super::filter::{Filter, Pass};
use super::maximum_likelihood::Plain;
use super::objective::{self, Objective};
use super::penalised::Penalised;
use super::restricted::Restricted;
use super::search::Optima;
use super::{Fixed, GarchEstimator, Jacobian};
use crate::estimate::diagnostics::Test;
use crate::estimate::{Criterion, Effort, Estimation, FIRST_DAYS, Maximum, Solution, Standing, duan, lognormal};
use crate::sample::Sample;

/// Without the prior, fewer rows than this determine nothing.
const LEAST_ROWS: usize = 50;

pub(super) fn fit(
    sample: &Sample,
    baseline: &Estimation,
    options: GarchEstimator,
    effort: Effort,
    progress: &mut dyn FnMut(f64),
) -> Result<Estimation> {
    let needs_few_rows = options.criterion == Criterion::Penalised || options.fixed.is_whole();
    sample.require(if needs_few_rows { lognormal::LEAST_ROWS } else { LEAST_ROWS }, say::THE_GARCH_FIT)?;

    let fit = match options.criterion {
        Criterion::Penalised => penalised(sample, baseline, options, effort, progress),
        _ => plain(sample, baseline, options, effort, progress),
    };
    let mut fit = fit.ok_or_else(|| match options.fixed.is_empty() {
        true => Problem::unsolved(say::NO_GARCH_LIKELIHOOD),
        false => Problem::setting("fix", say::FIXED_FITS_NOTHING),
    })?;

    report_as_given(&mut fit, options.fixed);
    Ok(fit)
}

fn search(objective: &dyn Objective, effort: Effort, progress: &mut dyn FnMut(f64)) -> Option<Estimation> {
    objective::best_of(objective, &objective::optima(objective, &objective.starts(), progress), effort)
}

fn plain(
    sample: &Sample,
    baseline: &Estimation,
    options: GarchEstimator,
    effort: Effort,
    progress: &mut dyn FnMut(f64),
) -> Option<Estimation> {
    let likelihood = options.likelihood(sample, baseline);
    let objective = Plain::new(&likelihood, options.criterion == Criterion::Published);
    if options.fixed.is_empty() {
        return search(&objective, effort, progress);
    }

    let is_wanted = sample.days.len() >= LEAST_ROWS && (effort == Effort::WithErrors || !options.fixed.is_whole());
    let free = is_wanted.then(|| search(&objective, Effort::EstimatesOnly, progress)).flatten();
    let free = free.and_then(|free| free.maximum);
    let restricted = Restricted::new(&objective, options.fixed, free.as_ref().map(|free| free.modes[0].clone()));
    let mut fit = match restricted.has_nothing_to_estimate() {
        true => filter_only(&restricted, baseline)?,
        false => search(&restricted, effort, &mut |_| {})?,
    };

    fit.restriction = ratio_test(free, &fit, options.fixed);
    Some(fit)
}

fn ratio_test(free: Option<Maximum>, held: &Estimation, fixed: Fixed) -> Option<Test> {
    let loss = free?.log_likelihood - held.maximum.as_ref()?.log_likelihood;
    Some(Test::chi_squared(2.0 * loss.max(0.0), fixed.listed().len()))
}

fn filter_only(restricted: &Restricted, baseline: &Estimation) -> Option<Estimation> {
    let (likelihood, trial) = (restricted.likelihood(), restricted.trial(&[]));
    let passes = [Pass::FINAL, Pass::FINE, Pass::ROUGH].map(Pass::without_scores);
    if let Some((_, filtered)) = passes.into_iter().find_map(|pass| restricted.evaluate(&[], pass)) {
        let maximum = Maximum::single(likelihood.value(&filtered), 0, None);
        return Some(Estimation::plain(likelihood.solution(trial, filtered), Some(maximum)));
    }

    // The assets may still be found on days that have no sound likelihood.
    let lenient = Filter::new(likelihood.sample, &baseline.solution.assets, Jacobian::Printed);
    let mut fit = Estimation::plain(likelihood.solution(trial, lenient.run(&trial, passes[1])?), None);
    fit.warnings.push(Warning::serious(WarningCode::JacobianBound, say::FIXED_HAS_NO_LIKELIHOOD));
    Some(fit)
}

fn penalised(
    sample: &Sample,
    baseline: &Estimation,
    options: GarchEstimator,
    effort: Effort,
    progress: &mut dyn FnMut(f64),
) -> Option<Estimation> {
    let likelihood = options.likelihood(sample, baseline);
    let objective = Penalised::new(&likelihood, options);
    let optima = objective::optima(&objective, &objective.starts(), progress);
    let mut fit = objective::best_of(&objective, &optima, effort)?;

    if effort == Effort::WithErrors {
        fit.without_first_days = without_first_days(sample, options, &optima);
    }
    if effort == Effort::WithErrors && !options.fixed.is_empty() {
        let other = |options| self::fit(sample, baseline, options, Effort::EstimatesOnly, &mut |_| {}).ok();
        // The cautious prior keeps a fit away from plain maxima, so those would test another estimate than this.
        fit.restriction = if options.is_cautious {
            let free = other(GarchEstimator { fixed: Fixed::NONE, ..options });
            ratio_test(free.and_then(|free| free.maximum), &fit, options.fixed)
        } else {
            other(GarchEstimator { criterion: Criterion::MaximumLikelihood, ..options })
                .and_then(|plain| plain.restriction)
        };
    }
    Some(fit)
}

/// To the last digit, which the search's coordinates may have lost.
fn report_as_given(fit: &mut Estimation, fixed: Fixed) {
    for (name, given) in fixed.listed() {
        fit.standings.insert(0, (name, Standing::Fixed));
        fit.solution.parameters.iter_mut().filter(|(known, _)| *known == name).for_each(|(_, value)| *value = given);
    }
}

/// A rough penalised fit without the first days, from the optima that all the days gave.
/// The model takes the first variance to be the long-run one, so a window that opens on a storm can mislead it.
fn without_first_days(sample: &Sample, options: GarchEstimator, optima: &Optima) -> Option<Solution> {
    /// Ten days seldom move one optimum against another by more than this, in log-likelihood.
    const REACH: f64 = 8.0;
    let shorter = sample.after(FIRST_DAYS)?;
    let likelihood = options.likelihood(&shorter, &duan::fit(&shorter, Effort::EstimatesOnly).ok()?);
    let (objective, starts) = (Penalised::new(&likelihood, options), optima.points_within(REACH));

    let point = objective::optima(&objective, &starts, &mut |_| {}).found.first()?.0.point.clone();
    let (_, filtered) = objective.evaluate(&point, Pass::ROUGH.without_scores())?;
    Some(likelihood.last_day(objective.trial(&point), *filtered.moneyness.last()?, *filtered.next_variances.last()?))
}
