//! What a GARCH estimator maximises, and the steps from its starts to a fit that every such estimator shares.

use foundation::message::{Warning, WarningCode, say};
use foundation::numeric::matrix::{add_scaled, null_space};
use foundation::numeric::maximize::{Constraint, Maximand, Scored, Stop, maximize};

use super::filter::{Filtered, LEAST_JACOBIAN_SHARE, Pass, Trial};
use super::likelihood::Likelihood;
use super::search::{self, FINE_GAIN, Optima, ROUGH_GAIN};
use crate::estimate::uncertainty::Curvature;
use crate::estimate::{Effort, Estimation, Maximum, Standing};
use crate::model::Quantity;

const HESSIAN_STEP: f64 = 3e-4;
const ONE_SIDED_STEP: f64 = 1e-4;
/// The limit on a search from one start, in the filter's unit of work. It usually takes a few hundred, and fewer
/// with a prior.
const WORK_FOR_A_SEARCH: u64 = 15_000;
const WORK_WITH_A_PRIOR: u64 = 2_000;
/// A constraint whose excess is above this holds the optimum back.
pub(super) const BINDING: f64 = -1e-7;

/// A function of the GARCH parameters, in coordinates of its own.
pub(super) trait Objective {
    /// How near two points must be for one search to be taken to have joined another.
    fn joining_distance(&self) -> f64;

    fn likelihood(&self) -> &Likelihood<'_>;

    /// A prior curves it in every direction, even where the likelihood is too rough to show a Hessian.
    fn has_prior(&self) -> bool {
        false
    }

    fn starts(&self) -> Vec<Vec<f64>>;

    /// The parameters at a point.
    fn trial(&self, point: &[f64]) -> Trial;

    /// Its value and derivatives at a point, and the filter's output there.
    fn evaluate(&self, point: &[f64], pass: Pass) -> Option<(Scored, Filtered)>;

    fn bounds(&self) -> Vec<(f64, f64)>;

    fn constraint(&self, point: &[f64]) -> Constraint;

    /// Moves a point that breaks the constraint back onto it.
    fn restore(&self, point: &mut [f64]);

    /// What holds the optimum at `point`. It may tidy coordinates that have no effect.
    fn restrictions(&self, point: &mut [f64]) -> Restrictions;
}

/// The directions in which an optimum cannot move, and what that means for each parameter.
#[derive(Default)]
pub(super) struct Restrictions {
    pub normals: Vec<Vec<f64>>,
    pub standings: Vec<(&'static Quantity, Standing)>,
    pub warnings: Vec<Warning>,
}

/// Moves a point that is not allowed towards `safe`, just far enough.
pub(super) fn retreat(point: &mut [f64], safe: &[f64], is_allowed: impl Fn(&[f64]) -> bool) {
    if is_allowed(point) {
        return;
    }
    let way = add_scaled(point, -1.0, safe);
    let (mut allowed, mut refused) = (0.0, 1.0);
    for _ in 0..50 {
        let middle = 0.5 * (allowed + refused);
        if is_allowed(&add_scaled(safe, middle, &way)) { allowed = middle } else { refused = middle }
    }
    point.copy_from_slice(&add_scaled(safe, allowed, &way));
}

/// An objective at one accuracy.
struct AtAccuracy<'a> {
    objective: &'a dyn Objective,
    pass: Pass,
    gain_tolerance: f64,
    work_limit: u64,
}

impl<'a> AtAccuracy<'a> {
    /// For one search, which starts now.
    fn new(objective: &'a dyn Objective, pass: Pass, gain_tolerance: f64) -> Self {
        let allowance = if objective.has_prior() { WORK_WITH_A_PRIOR } else { WORK_FOR_A_SEARCH };
        Self { objective, pass, gain_tolerance, work_limit: objective.likelihood().filter.work() + allowance }
    }
}

impl Maximand for AtAccuracy<'_> {
    fn score(&self, point: &[f64]) -> Option<Scored> {
        Some(self.objective.evaluate(point, self.pass)?.0)
    }

    fn bounds(&self) -> Vec<(f64, f64)> {
        self.objective.bounds()
    }

    fn tolerance(&self) -> f64 {
        self.gain_tolerance
    }

    fn constraint(&self, point: &[f64]) -> Option<Constraint> {
        Some(self.objective.constraint(point))
    }

    fn restore(&self, point: &mut [f64]) {
        self.objective.restore(point);
    }

    fn is_spent(&self) -> bool {
        self.objective.likelihood().filter.work() > self.work_limit
    }
}

pub(super) fn optima(objective: &dyn Objective, starts: &[Vec<f64>], progress: &mut dyn FnMut(f64)) -> Optima {
    let rough = || AtAccuracy::new(objective, Pass::ROUGH, ROUGH_GAIN);
    search::from_starts(rough, starts, objective.joining_distance(), progress)
}

pub(super) fn best_of(objective: &dyn Objective, optima: &Optima, effort: Effort) -> Option<Estimation> {
    let ((rough, agreeing_starts), likelihood) = (optima.found.first()?, objective.likelihood());
    let fine = AtAccuracy::new(objective, Pass::FINE, FINE_GAIN);
    let best = maximize(&fine, &rough.point, &|_, _| false).unwrap_or_else(|| rough.clone());
    let mut point = best.point.clone();
    let Restrictions { normals, standings, mut warnings } = objective.restrictions(&mut point);
    let free = null_space(point.len(), &normals);
    let solution = |point: &[f64], filtered| likelihood.solution(objective.trial(point), filtered);

    // The very heaviest tails can need more nodes than a table may hold.
    let has_scores = effort == Effort::WithErrors;
    let is_one_sided = has_scores && objective.has_prior();
    let passes = [Pass::FINAL, Pass::FINE, Pass::ROUGH].into_iter().skip(usize::from(is_one_sided));
    let mut passes = passes.map(|pass| if has_scores { pass } else { pass.without_scores() });
    let (pass, (scored, mut filtered)) = passes.find_map(|pass| Some((pass, objective.evaluate(&point, pass)?)))?;

    let solve = |neighbour: &[f64]| {
        let (scored, filtered) = objective.evaluate(neighbour, if is_one_sided { pass } else { Pass::FINE })?;
        Some((scored, solution(neighbour, filtered)))
    };
    let curvature = if is_one_sided {
        Curvature::with_prior(&point, (&scored, solution(&point, filtered.clone())), &free, ONE_SIDED_STEP, solve)
    } else {
        has_scores.then(|| Curvature::around(&point, &scored, &free, HESSIAN_STEP, solve)).flatten()
    };
    // With the Hessian at hand, one Newton step takes the estimates from about five good digits to about nine.
    if let Some(curvature) = &curvature {
        let step = curvature.newton_step(&scored.along(&free).gradient);
        let mut polished =
            step.iter().zip(&free).fold(point.clone(), |sum, (length, way)| add_scaled(&sum, *length, way));
        objective.restore(&mut polished);
        let is_inside = polished.iter().zip(objective.bounds()).all(|(z, (low, high))| (low..=high).contains(z));
        let there = is_inside.then(|| objective.evaluate(&polished, Pass::FINAL.without_scores())).flatten();
        if let Some((_, better)) = there.filter(|(better, _)| better.value > scored.value - 1e-7) {
            (point, filtered) = (polished, better);
        }
    }

    if filtered.least_jacobian_share < 1.2 * LEAST_JACOBIAN_SHARE {
        warnings.push(Warning::serious(WarningCode::JacobianBound, say::JACOBIAN_BOUND));
    }
    if best.stop == Stop::Spent {
        warnings.push(Warning::mild(WarningCode::WorkLimit, say::SEARCH_CUT_SHORT));
    }
    // Constant volatility is an optimum of every series, so it is no rival.
    let rivals = optima.rivals(best.value).filter(|rival| objective.trial(&rival.point).dynamics.shock > 0.0);
    let rivals = rivals.filter_map(|rival| {
        let (_, filtered) = objective.evaluate(&rival.point, Pass::ROUGH.without_scores())?;
        Some((solution(&rival.point, filtered), best.value - rival.value))
    });
    let maximum = Maximum {
        log_likelihood: likelihood.value(&filtered),
        parameter_count: point.len(),
        curvature,
        starts: optima.starts,
        agreeing_starts: *agreeing_starts,
        modes: optima.found.iter().map(|(optimum, _)| optimum.point.clone()).collect(),
    };
    Some(Estimation {
        solution: solution(&point, filtered),
        maximum: Some(maximum),
        standings,
        // Where equity barely responds to assets, the likelihood is too rough for the last digits, which matter to nobody.
        converged: best.stop == Stop::Converged || (best.stop == Stop::Stalled && best.promise < ROUGH_GAIN),
        rivals: rivals.collect(),
        without_first_days: None,
        restriction: None,
        warnings,
    })
}
