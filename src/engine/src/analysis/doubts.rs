//! Whether a fit's premium may be used. A fit is in doubt only if something would change that premium much.

use foundation::message::{Warning, WarningCode, say};
use foundation::text::format::SMALLEST_PREMIUM_BP;

use crate::estimate::{Criterion, FIRST_DAYS};
use crate::report::{ModelReport, Summary, agree, factor_between};

/// Two fits of one model to nearly the same data cannot both be used if they are further apart than this.
const CONTRADICTION: f64 = 3.0;
/// GARCH follows the latest volatility and has fatter tails, so a sound fit can be well away from Black-Scholes.
const FURTHEST_FROM_CONSTANT: f64 = 10.0;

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
pub(super) fn judge(estimate: &mut ModelReport, penalised_bp: Option<f64>, constant_bp: f64) {
    let own_bp = estimate.answer.premium_bp;
    if agree(own_bp, penalised_bp.unwrap_or(constant_bp)) {
        let troubles = estimate.warnings.iter_mut().filter(|warning| warning.code.is_of_the_search());
        troubles.for_each(|warning| warning.serious = false);
    }
    let message = match penalised_bp {
        Some(penalised_bp) if contradicts(own_bp, penalised_bp) => say::far_from_penalised(own_bp, penalised_bp),
        _ if factor_between(own_bp, constant_bp) > FURTHEST_FROM_CONSTANT => {
            let remedy = match estimate.estimator {
                Some(Criterion::Penalised) => say::LOOK_FOR_EXTREMES,
                _ => say::USE_PENALISED,
            };
            say::far_from_black_scholes(estimate.answer.model.label, own_bp, constant_bp, remedy)
        }
        _ => return,
    };
    estimate.warnings.push(Warning::serious(WarningCode::ExtrapolatedTail, message));
}
