//! Whether a fit's premium may be used. A fit is in doubt only if something would change that premium much.

use foundation::message::{Warning, WarningCode, say};
use foundation::text::format::SMALLEST_PREMIUM_BP;
use jiff::civil::Date;

use crate::estimate::{Criterion, FIRST_DAYS};
use crate::report::{ModelReport, Summary, agree, factor_between};

/// Two fits of one model to nearly the same data cannot both be used if they are further apart than this.
const CONTRADICTION: f64 = 3.0;
/// GARCH follows the latest volatility and has fatter tails, so a sound fit can be well away from Black-Scholes.
const FURTHEST_FROM_CONSTANT: f64 = 10.0;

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

/// `later_bp` is the premium without the window's first days.
pub(super) fn of_first_days(premium_bp: f64, later_bp: f64) -> Option<Warning> {
    (factor_between(premium_bp, later_bp) > CONTRADICTION).then(|| {
        let message = say::hinges_on_first_days(FIRST_DAYS, later_bp, premium_bp);
        Warning::serious(WarningCode::HingesOnFirstDays, message)
    })
}

/// A narrow peak can be the highest while nearly all of the posterior lies elsewhere.
pub(super) fn of_posterior(premium_bp: f64, posterior: &Summary) -> Option<Warning> {
    let is_outside = !(posterior.low..=posterior.high).contains(&premium_bp);
    (is_outside && !agree(premium_bp, posterior.median)).then(|| {
        let message = say::atypical_peak(posterior.median);
        Warning::serious(WarningCode::AtypicalPeak, message)
    })
}

/// Judges an estimate that can be made by either criterion by a second opinion: the penalised fit if there is one,
/// or else Black-Scholes.
pub(super) fn judge(
    estimate: &mut ModelReport,
    penalised_bp: Option<f64>,
    constant_bp: f64,
    wild_day: Option<WildDay>,
) {
    let own_bp = estimate.answer.premium_bp;
    if agree(own_bp, penalised_bp.unwrap_or(constant_bp)) {
        let troubles = estimate.warnings.iter_mut().filter(|warning| warning.code.is_of_the_search());
        troubles.for_each(|warning| warning.serious = false);
    }
    // In simulation a penalised fit's interval misses no more often when it has a rival optimum. Nor does it when the
    // premium is far above that of Black-Scholes, provided that the density suits the shocks.
    let is_penalised = estimate.estimator == Some(Criterion::Penalised);
    let is_well_covered = is_penalised && unmodelled_kurtosis(estimate).is_none();
    if is_penalised {
        let rivals = estimate.warnings.iter_mut().filter(|warning| warning.code == WarningCode::StartsDisagree);
        rivals.for_each(|warning| warning.serious = false);
    }
    let is_serious = !is_well_covered || own_bp < constant_bp;
    let message = match penalised_bp {
        Some(penalised_bp) if contradicts(own_bp, penalised_bp) => say::far_from_penalised(own_bp, penalised_bp),
        _ if factor_between(own_bp, constant_bp) > FURTHEST_FROM_CONSTANT => {
            let remedy = match estimate.estimator {
                Some(Criterion::Penalised) => say::LOOK_FOR_EXTREMES,
                _ => say::USE_PENALISED,
            };
            let model = estimate.answer.model.label;
            match wild_day.filter(|_| own_bp < constant_bp) {
                Some(WildDay { date, share }) => say::one_day_divides(model, own_bp, constant_bp, date, share),
                None => say::far_from_black_scholes(model, own_bp, constant_bp, remedy),
            }
        }
        _ => return,
    };
    estimate.warnings.push(Warning::new(WarningCode::ExtrapolatedTail, message, is_serious));
}
