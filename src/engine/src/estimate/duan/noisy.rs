//! Duan's estimator with trading noise: the likelihood is maximised at each θ, and then over θ.

use foundation::message::{Warning, WarningCode, say};
use foundation::numeric::matrix::{null_space, unit_vector};
use foundation::numeric::maximize::Scored;
use foundation::numeric::root;
use libm::atanh;

use super::HESSIAN_STEP;
use super::likelihood::DuanLikelihood;
use crate::estimate::noise::{self, THETA_LIMITS};
use crate::estimate::uncertainty::Curvature;
use crate::estimate::{Effort, Estimation, Maximum, Solution, Standing, THETA};
use crate::sample::Sample;

/// The place of θ among the coordinates.
const NOISE: usize = 2;

fn at_theta<T>(sample: &Sample, theta: f64, work: impl FnOnce(&DuanLikelihood) -> Option<T>) -> Option<T> {
    let (smoothed, smoothing) = noise::removed(sample, theta);
    work(&DuanLikelihood::new(&smoothed, &smoothing))
}

fn solution(likelihood: &DuanLikelihood, point: &[f64]) -> Solution {
    let mut solution = likelihood.solution(point[0], point[1]);
    solution.parameters.push((THETA, point[NOISE]));
    solution
}

/// Adds the slope and the curvature of a normal prior on atanh θ. The value stays that of the likelihood.
fn with_prior(mut scored: Scored, theta: f64, deviation: f64) -> Scored {
    let standard_by_theta = 1.0 / (deviation * (1.0 - theta * theta));
    scored.gradient[NOISE] -= atanh(theta) / deviation * standard_by_theta;
    scored.outer_product[(NOISE, NOISE)] += standard_by_theta * standard_by_theta;
    scored
}

/// `deviation` is that of the prior, and is infinite for none.
pub(super) fn fit(sample: &Sample, baseline: &Estimation, deviation: f64, effort: Effort) -> Option<Estimation> {
    let overshoot = |theta| {
        at_theta(sample, theta, |likelihood| Some(-with_prior(likelihood.peak()?.1, theta, deviation).gradient[NOISE]))
    };
    let start = noise::likely_theta(&baseline.solution.residuals);
    let inside = root::of_increasing(overshoot, start, 0.05, THETA_LIMITS, 1e-9);
    let theta = inside.or_else(|| Some(if overshoot(start)? > 0.0 { THETA_LIMITS.0 } else { THETA_LIMITS.1 }))?;

    let mut fit = at_theta(sample, theta, |likelihood| {
        let ([log_volatility, standard_growth], scored) = likelihood.peak()?;
        let scored = with_prior(scored, theta, deviation);
        let peak = [log_volatility, standard_growth, theta];
        let free = null_space(3, inside.is_none().then(|| unit_vector(3, NOISE)).as_slice());
        let solve = |point: &[f64]| {
            at_theta(sample, point[NOISE], |near| {
                Some((
                    with_prior(near.score(point[0], Some(point[1]))?.0, point[NOISE], deviation),
                    solution(near, point),
                ))
            })
        };
        let curvature = || Curvature::around(&peak, &scored, &free, HESSIAN_STEP, solve);
        let curvature = (effort == Effort::WithErrors).then(curvature).flatten();
        let maximum = Maximum::single(likelihood.value(&scored), 3, curvature);
        Some(Estimation::plain(solution(likelihood, &peak), Some(maximum)))
    })?;
    if inside.is_none() {
        fit.standings.push((THETA, Standing::OnBound));
        fit.warnings.push(Warning::serious(WarningCode::SearchBound, say::search_bound(THETA.label)));
    }
    Some(fit)
}
