//! From the best summit to a fit: which parameters are free, their spread, and what should be said of it.

use super::Likelihood;
use super::coordinates::{ASYMMETRY, FIRST, LEVEL, MEMORY, NEWS, RISK_PRICE};
use super::filter::LEAST_JACOBIAN_SHARE;
use super::search::{Climb, Summits};
use crate::estimate::uncertainty::Spread;
use crate::estimate::{Effort, Fit, Maximum, Standing};
use crate::numeric::matrix::{add_scaled, null_space, unit_vector};
use crate::numeric::maximize::{Stop, maximize};
use crate::warning::Warning;

const HESSIAN_STEP: f64 = 3e-4;
/// The accuracy of each day's call in the answer.
pub(super) const FINAL_TOLERANCE: f64 = 1e-12;

pub(super) fn best_of(likelihood: &Likelihood, summits: Summits, effort: Effort) -> Option<Fit> {
    let (rough, agreeing_starts) = summits.found.first()?;
    let best = maximize(&Climb::fine(likelihood), &rough.point, &|_, _| false).unwrap_or_else(|| rough.clone());
    let mut point = best.point.clone();
    let Restrictions { normals, standings, mut warnings } = restrictions(likelihood, &mut point);
    let free = null_space(point.len(), &normals);

    // The very heaviest tails can need more nodes than a table may hold.
    let tolerances = [FINAL_TOLERANCE, Climb::FINE, Climb::ROUGH];
    let mut filtered = tolerances.into_iter().find_map(|tolerance| likelihood.filtered(&point, tolerance))?;
    let solve = |neighbour: &[f64]| {
        let filtered = likelihood.filtered(neighbour, Climb::FINE)?;
        Some((filtered.scored.clone(), likelihood.solution(neighbour, filtered)))
    };
    let spread = (effort == Effort::WithErrors)
        .then(|| Spread::around(&point, &filtered.scored, &free, HESSIAN_STEP, solve))
        .flatten();
    // With the Hessian at hand, one Newton step takes the estimates from about five good digits to about nine.
    if let Some(spread) = &spread {
        let step = spread.newton_step(&filtered.scored.along(&free).gradient);
        let mut polished =
            step.iter().zip(&free).fold(point.clone(), |sum, (length, way)| add_scaled(&sum, *length, way));
        likelihood.coordinates.restore(&mut polished);
        let is_inside =
            polished.iter().zip(likelihood.coordinates.bounds()).all(|(z, (low, high))| (low..=high).contains(z));
        let refiltered = is_inside.then(|| likelihood.filtered(&polished, FINAL_TOLERANCE)).flatten();
        if let Some(better) = refiltered.filter(|better| better.scored.value > filtered.scored.value - 1e-7) {
            (point, filtered) = (polished, better);
        }
    }

    if filtered.least_jacobian_share < 1.2 * LEAST_JACOBIAN_SHARE {
        warnings.push(Warning::serious(
            "jacobian-bound",
            "On at least one day equity barely responds to assets, where the GARCH likelihood has false peaks. \
             This optimum may be one of them: prefer the Black-Scholes figure, or leave out the extreme days.",
        ));
    }
    // Constant volatility is a summit of every series, so it is no rival.
    let rival =
        summits.found[1..].iter().find(|(summit, _)| summit.stop == Stop::Converged && summit.point[NEWS] > 0.0);
    let rival = rival.and_then(|(summit, _)| {
        let solution = likelihood.solution(&summit.point, likelihood.filtered(&summit.point, Climb::ROUGH)?);
        Some((solution, best.value - summit.value))
    });
    let maximum = Maximum {
        log_likelihood: filtered.scored.value + filtered.penalty + likelihood.offset,
        parameter_count: point.len(),
        spread,
        starts: summits.starts,
        agreeing_starts: *agreeing_starts,
    };
    Some(Fit {
        solution: likelihood.solution(&point, filtered),
        maximum: Some(maximum),
        standings,
        converged: best.stop == Stop::Converged,
        rival,
        warnings,
    })
}

/// The directions in which the optimum cannot move, and what that means for each parameter.
#[derive(Default)]
struct Restrictions {
    normals: Vec<Vec<f64>>,
    standings: Vec<(&'static str, Standing)>,
    warnings: Vec<Warning>,
}

/// Also sets coordinates that have no effect to zero, so that they are not reported as findings.
fn restrictions(likelihood: &Likelihood, point: &mut [f64]) -> Restrictions {
    use Standing::{NotIdentified, OnBound};
    let bounds = likelihood.coordinates.bounds();
    let on_bound: Vec<bool> = point.iter().zip(&bounds).map(|(z, (low, high))| z == low || z == high).collect();
    let mut fixed = on_bound.clone();
    let mut found = Restrictions::default();

    if point[NEWS] == 0.0 {
        (point[ASYMMETRY], fixed[ASYMMETRY]) = (0.0, true);
        found.standings.extend([("alpha", OnBound), ("gamma", NotIdentified)]);
        // A variance that starts at its long-run level and hears no news never moves.
        if !likelihood.coordinates.estimates_first_variance {
            (point[MEMORY], fixed[MEMORY]) = (0.0, true);
            found.standings.extend(["beta", "persistence", "half_life_days"].map(|name| (name, NotIdentified)));
        }
        found.warnings.push(Warning::mild(
            "no-garch-effect",
            "Volatility does not respond to shocks in this series (α = 0), so γ is not identified.",
        ));
    } else if point[MEMORY] == 0.0 {
        (point[ASYMMETRY], fixed[ASYMMETRY]) = (0.0, true);
        found.standings.extend(["gamma", "beta", "persistence", "half_life_days"].map(|name| (name, OnBound)));
    } else if on_bound[ASYMMETRY] {
        found.standings.push(("beta", OnBound));
    }
    if point[NEWS] == 1.0 {
        found.standings.push(("omega", OnBound));
    }
    if point[MEMORY] == bounds[MEMORY].1 {
        found.standings.extend([("persistence", OnBound), ("half_life_days", OnBound)]);
        found.warnings.push(Warning::mild(
            "persistence-bound",
            "Persistence is at its limit of 0.998: volatility trends through this window and does not revert.",
        ));
    }
    for (axis, name) in [(RISK_PRICE, "lambda"), (LEVEL, "long_run_volatility"), (FIRST, "first_variance")] {
        if on_bound.get(axis) == Some(&true) {
            found.standings.push((name, OnBound));
            let message = format!("The estimate of {} ran to the edge of the search.", name.replace('_', " "));
            found.warnings.push(Warning::serious("search-bound", message));
        }
    }
    found.normals.extend((0..point.len()).filter(|&axis| fixed[axis]).map(|axis| unit_vector(point.len(), axis)));

    let constraint = likelihood.coordinates.constraint(point);
    if constraint.excess > -1e-7 {
        found.normals.push(constraint.gradient);
        found.standings.push(("lambda", OnBound));
        found.warnings.push(Warning::mild(
            "risk-neutral-bound",
            "λ is held at the point where the risk-neutral variance would explode: β + α(γ + λ)² = 1.",
        ));
    }
    found
}
