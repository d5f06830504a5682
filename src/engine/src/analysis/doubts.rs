//! Whether a fit's premium may be used. A fit is in doubt only if something would change that premium much.

use foundation::message::{Warning, WarningCode, say};
use foundation::text::format::SMALLEST_PREMIUM_BP;
use jiff::civil::Date;

use crate::estimate::{Criterion, EstimationMethod, FIRST_DAYS};
use crate::report::{Answer, ModelReport, Summary, agree, factor_between};

/// Two fits of one model to nearly the same data cannot both be used if they are further apart than this.
const CONTRADICTION: f64 = 3.0;
/// GARCH follows the latest volatility and has fatter tails, so a sound fit can be well away from Black-Scholes.
const FURTHEST_FROM_CONSTANT: f64 = 10.0;

/// Premiums that nobody would pay all count as alike, so distances to default are compared too.
const FURTHEST_DISTANCE: f64 = 4.0;
/// Beyond about this distance a tail has vanished wholly, as far as arithmetic can tell.
const LAST_DISTANCE: f64 = 38.0;

/// Shocks are plainly fat if their excess kurtosis is this many of its standard errors above zero.
const PLAINLY_FAT: f64 = 4.0;

/// A day that has a large `share` of a window's variance.
#[derive(Clone, Copy)]
pub(super) struct WildDay {
    pub date: Date,
    pub share: f64,
}

/// The excess kurtosis of shocks that were taken to be normal, if they plainly are not.
fn unmodelled_kurtosis(estimate: &ModelReport) -> Option<f64> {
    let kurtosis = estimate.diagnostics.as_ref()?.excess_kurtosis;
    let is_fat = kurtosis > PLAINLY_FAT * (24.0 / estimate.residuals.len() as f64).sqrt();
    (is_fat && !estimate.allows_for.fat_tails).then_some(kurtosis)
}

/// Normal shocks leave the estimate usable, but not its interval.
pub(super) fn of_tails(estimate: &ModelReport) -> Option<Warning> {
    let kurtosis = unmodelled_kurtosis(estimate).filter(|_| estimate.intervals.is_some())?;
    Some(Warning::mild(WarningCode::FatTails, say::shocks_are_fat(kurtosis)))
}

/// A plain fit's tail can vanish whole, which matters as soon as a sentence would tell the two premiums apart.
fn contradicts(plain_bp: f64, penalised_bp: f64) -> bool {
    factor_between(plain_bp, penalised_bp) > CONTRADICTION
        || (plain_bp < SMALLEST_PREMIUM_BP && penalised_bp > CONTRADICTION * SMALLEST_PREMIUM_BP)
}

/// `rivals` are the premiums of the optima that fit about as well, each with how much lower its likelihood is.
pub(super) fn of_rivals(premium_bp: f64, rivals: impl Iterator<Item = (f64, f64)>) -> Option<Warning> {
    let distance = |rival: &(f64, f64)| factor_between(premium_bp, rival.0);
    let (rival_bp, gap) = rivals.max_by(|a, b| distance(a).total_cmp(&distance(b)))?;
    (!agree(premium_bp, rival_bp)).then(|| {
        let message = say::rival_optimum(gap, rival_bp, premium_bp);
        Warning::serious(WarningCode::StartsDisagree, message)
    })
}

/// Judges, or judges again, how much the premium moves without the window's first days.
pub(super) fn weigh_first_days(estimate: &mut ModelReport, method: &dyn EstimationMethod) {
    estimate.warnings.retain(|warning| warning.code != WarningCode::HingesOnFirstDays);
    let premium_bp = estimate.answer.premium_bp;
    let Some(later_bp) = estimate.later_premium_bp.filter(|bp| factor_between(premium_bp, *bp) > CONTRADICTION) else {
        return;
    };
    let interval = estimate.intervals.and_then(|intervals| intervals.premium_bp);
    let is_covered = method.is_cautious() && interval.is_some_and(|ends| (ends.low..=ends.high).contains(&later_bp));
    let message = say::hinges_on_first_days(FIRST_DAYS, later_bp, premium_bp);
    estimate.warnings.push(Warning::new(WarningCode::HingesOnFirstDays, message, !is_covered));
}

/// A narrow peak can be the highest while nearly all of the posterior lies elsewhere.
pub(super) fn of_posterior(method: &dyn EstimationMethod, premium_bp: f64, posterior: &Summary) -> Option<Warning> {
    let is_outside = !(posterior.low..=posterior.high).contains(&premium_bp);
    (is_outside && !agree(premium_bp, posterior.median))
        .then(|| Warning::new(WarningCode::AtypicalPeak, say::atypical_peak(posterior.median), !method.is_cautious()))
}

/// Both distances, if they are far apart. Fat tails rightly take much off a long distance, but they add nothing.
fn distances_apart(own: &Answer, constant: &Answer) -> Option<(f64, f64)> {
    let constant = constant.risk_neutral.distance_to_default?;
    let own = own.risk_neutral.distance_to_default.or((own.premium_bp == 0.0).then_some(LAST_DISTANCE))?;
    let is_far_below = own < constant - FURTHEST_DISTANCE && own < constant.min(LAST_DISTANCE) / 3.0;
    (own > constant + FURTHEST_DISTANCE || is_far_below).then_some((own, constant))
}

/// Judges an estimate that can be made by either criterion by a second opinion: the penalised fit if there is one,
/// or else Black-Scholes.
pub(super) fn judge(
    estimate: &mut ModelReport,
    method: &dyn EstimationMethod,
    penalised_bp: Option<f64>,
    constant: &Answer,
    wild_day: Option<WildDay>,
) {
    let has_support = agree(estimate.answer.premium_bp, penalised_bp.unwrap_or(constant.premium_bp));
    for warning in &mut estimate.warnings {
        // In simulation a penalised fit's interval misses no more often when it has a rival optimum.
        let is_harmless_rival = method.profile().is_penalised() && warning.code == WarningCode::StartsDisagree;
        warning.serious &= !(is_harmless_rival || has_support && warning.code.is_of_the_search());
    }
    weigh_first_days(estimate, method);

    let tail = of_tail(estimate, penalised_bp, constant, wild_day);
    estimate.warnings.extend(tail.map(|doubt| Warning { serious: doubt.serious && !method.is_cautious(), ..doubt }));
}

fn of_tail(
    estimate: &ModelReport,
    penalised_bp: Option<f64>,
    constant: &Answer,
    wild_day: Option<WildDay>,
) -> Option<Warning> {
    let (model, own_bp, constant_bp) = (estimate.answer.model.label, estimate.answer.premium_bp, constant.premium_bp);
    let is_penalised = estimate.estimator == Some(Criterion::Penalised);
    let remedy = if is_penalised { say::LOOK_FOR_EXTREMES } else { say::USE_PENALISED };

    let message = match penalised_bp {
        Some(penalised_bp) if contradicts(own_bp, penalised_bp) => say::far_from_penalised(own_bp, penalised_bp),
        _ if factor_between(own_bp, constant_bp) > FURTHEST_FROM_CONSTANT => {
            match wild_day.filter(|_| own_bp < constant_bp) {
                Some(WildDay { date, share }) => say::one_day_divides(model, own_bp, constant_bp, date, share),
                None => say::far_from_black_scholes(model, own_bp, constant_bp, remedy),
            }
        }
        _ => {
            let (own, constant) = distances_apart(&estimate.answer, constant)?;
            say::distance_far_from_black_scholes(model, own, constant, remedy)
        }
    };
    // A penalised premium far above that of Black-Scholes is still well covered, if the density suits the shocks.
    let is_well_covered = is_penalised && unmodelled_kurtosis(estimate).is_none() && own_bp >= constant_bp;
    Some(Warning::new(WarningCode::ExtrapolatedTail, message, !is_well_covered))
}
