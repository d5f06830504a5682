//! Maximises a log-likelihood within bounds and one smooth constraint.
//!
//! This is sequential quadratic programming with a BFGS curvature. It is written here, not taken from
//! a general optimiser, for three things that likelihoods need: the outer product of the scores as the
//! first curvature, points with no value at all, and a search that stops on joining an earlier one.

use super::matrix::{Matrix, add_scaled, dot, unit_vector};
use super::quadratic_program::{self, Limit};

const MOST_ITERATIONS: usize = 200;
/// Coordinates are scaled to be of order one, so a longer step leaves what the curvature describes.
const LONGEST_STEP: f64 = 0.7;
/// A search that finds no higher point has still converged if it promised under this many times its tolerance.
const NOISE_ALLOWANCE: f64 = 30.0;

/// A log-likelihood and its derivatives at one point.
#[derive(Clone)]
pub struct Scored {
    pub value: f64,
    pub gradient: Vec<f64>,
    /// The sum over observations of each score times itself.
    pub outer_product: Matrix,
}

impl Scored {
    pub fn new(size: usize) -> Self {
        Self { value: 0.0, gradient: vec![0.0; size], outer_product: Matrix::zeros(size) }
    }

    pub fn add_observation(&mut self, value: f64, score: &[f64]) {
        self.value += value;
        self.gradient.iter_mut().zip(score).for_each(|(sum, score)| *sum += score);
        self.outer_product.add_outer(1.0, score);
    }

    /// Two independent likelihoods, each with parameters of its own, as one.
    pub fn beside(&self, other: &Self) -> Self {
        let split = self.gradient.len();
        let entry = |i: usize, j: usize| match (i.checked_sub(split), j.checked_sub(split)) {
            (None, None) => self.outer_product[(i, j)],
            (Some(i), Some(j)) => other.outer_product[(i, j)],
            _ => 0.0,
        };
        let gradient = [self.gradient.as_slice(), &other.gradient].concat();
        Self { value: self.value + other.value, outer_product: Matrix::from_fn(gradient.len(), entry), gradient }
    }

    /// The same in other coordinates; `directions[k]` is the change in the old ones per unit of the new k-th.
    pub fn along(&self, directions: &[impl AsRef<[f64]>]) -> Self {
        let images: Vec<_> = directions.iter().map(|direction| self.outer_product.times(direction.as_ref())).collect();
        Self {
            value: self.value,
            gradient: directions.iter().map(|direction| dot(direction.as_ref(), &self.gradient)).collect(),
            outer_product: Matrix::from_fn(directions.len(), |i, j| dot(directions[i].as_ref(), &images[j])),
        }
    }
}

/// A constraint that holds while `excess` ≤ 0.
pub struct Constraint {
    pub excess: f64,
    pub gradient: Vec<f64>,
}

pub trait Maximand {
    /// `None` where the likelihood does not exist.
    fn score(&self, point: &[f64]) -> Option<Scored>;

    fn bounds(&self) -> Vec<(f64, f64)>;

    /// A gain in log-likelihood too small to pursue. It must be above the noise in `score`.
    fn tolerance(&self) -> f64;

    fn constraint(&self, _point: &[f64]) -> Option<Constraint> {
        None
    }

    /// Moves a point that breaks the constraint back onto it.
    fn restore(&self, _point: &mut [f64]) {}

    /// Whether the search has had all the work that it may. Some points cost a hundred times what others do.
    fn is_spent(&self) -> bool {
        false
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stop {
    Converged,
    /// The caller recognised where the search was heading.
    Joined,
    /// No higher point was found although the gradient promised one.
    Stalled,
    /// It reached its limit of iterations, or of work.
    Spent,
}

#[derive(Clone)]
pub struct LocalOptimum {
    pub point: Vec<f64>,
    pub value: f64,
    pub stop: Stop,
    /// The gain that the last step was expected to bring.
    pub promise: f64,
}

/// Climbs from `start`. `has_joined` sees each new point and its value. `None` if the start has no value.
pub fn maximize(
    problem: &dyn Maximand,
    start: &[f64],
    has_joined: &dyn Fn(&[f64], f64) -> bool,
) -> Option<LocalOptimum> {
    let bounds = problem.bounds();
    let mut point = feasible(problem, &bounds, start.to_vec());
    let mut here = problem.score(&point)?;
    let mut curvature = first_curvature(&here);
    let mut curvature_is_fresh = true;
    let (mut stop, mut promise) = (Stop::Spent, f64::INFINITY);

    for _ in (0..MOST_ITERATIONS).take_while(|_| !problem.is_spent()) {
        let constraint = problem.constraint(&point);
        let plan = quadratic_program::solve(&curvature, &here.gradient, &limits(&point, &bounds, constraint.as_ref()));
        promise = plan.as_ref().map_or(f64::INFINITY, |plan| dot(&here.gradient, &plan.step));
        let is_level = promise < NOISE_ALLOWANCE * problem.tolerance();
        let found = match &plan {
            Some(plan) if promise > problem.tolerance() => line_search(problem, &bounds, &point, &here, &plan.step),
            _ => None,
        };
        let (Some(plan), Some((next_point, next))) = (plan, found) else {
            // BFGS can overstate curvature and so hide a slope: only a fresh one may end the search.
            if curvature_is_fresh {
                stop = if is_level { Stop::Converged } else { Stop::Stalled };
                break;
            }
            (curvature, curvature_is_fresh) = (first_curvature(&here), true);
            continue;
        };

        let mut slope_lost = add_scaled(&here.gradient, -1.0, &next.gradient);
        if let (Some(before), Some(after)) = (constraint, problem.constraint(&next_point)) {
            let bend = add_scaled(&after.gradient, -1.0, &before.gradient);
            slope_lost = add_scaled(&slope_lost, plan.multipliers[0], &bend);
        }
        update_curvature(&mut curvature, &add_scaled(&next_point, -1.0, &point), &slope_lost);
        let was_confirming = curvature_is_fresh && is_level;
        (point, here, curvature_is_fresh) = (next_point, next, false);
        if was_confirming || has_joined(&point, here.value) {
            stop = if was_confirming { Stop::Converged } else { Stop::Joined };
            break;
        }
    }
    Some(LocalOptimum { point, value: here.value, stop, promise })
}

/// The ridge keeps it invertible where a parameter has no effect.
fn first_curvature(scored: &Scored) -> Matrix {
    let outer = &scored.outer_product;
    Matrix::from_fn(outer.size(), |i, j| if i == j { outer[(i, j)] * (1.0 + 1e-6) + 1e-2 } else { outer[(i, j)] })
}

/// The constraint, if any, comes first.
fn limits(point: &[f64], bounds: &[(f64, f64)], constraint: Option<&Constraint>) -> Vec<Limit> {
    let curved = constraint.map(|c| Limit { normal: c.gradient.clone(), room: (-c.excess).max(0.0) });
    let walls = bounds.iter().enumerate().flat_map(|(axis, (low, high))| {
        let up = unit_vector(point.len(), axis);
        let down = up.iter().map(|entry| -entry).collect();
        [(up, high - point[axis]), (down, point[axis] - low)]
            .map(|(normal, room)| Limit { normal, room: room.clamp(0.0, LONGEST_STEP) })
    });
    curved.into_iter().chain(walls).collect()
}

fn feasible(problem: &dyn Maximand, bounds: &[(f64, f64)], mut point: Vec<f64>) -> Vec<f64> {
    for (value, &(low, high)) in point.iter_mut().zip(bounds) {
        // Rounding must not leave a point a hair inside the bound it was sent to.
        if *value < low + 1e-10 {
            *value = low;
        } else if *value > high - 1e-10 {
            *value = high;
        }
    }
    problem.restore(&mut point);
    point
}

fn line_search(
    problem: &dyn Maximand,
    bounds: &[(f64, f64)],
    point: &[f64],
    here: &Scored,
    step: &[f64],
) -> Option<(Vec<f64>, Scored)> {
    let slope = dot(&here.gradient, step);
    let mut length = 1.0;
    while length > 1e-5 && length * slope > 0.1 * problem.tolerance() {
        let trial = feasible(problem, bounds, add_scaled(point, length, step));
        length *= match problem.score(&trial) {
            Some(there) if there.value - here.value > 1e-4 * length * slope => return Some((trial, there)),
            // The peak of the parabola through both points.
            Some(there) => (0.5 * length * slope / (length * slope - (there.value - here.value))).clamp(0.1, 0.5),
            None => 0.3,
        };
    }
    None
}

/// BFGS with Powell's damping, which keeps the curvature positive definite.
fn update_curvature(curvature: &mut Matrix, step: &[f64], slope_lost: &[f64]) {
    let expected_loss = curvature.times(step);
    let (expected, seen) = (dot(step, &expected_loss), dot(step, slope_lost));
    if expected <= 0.0 {
        return;
    }
    let weight = if seen >= 0.2 * expected { 1.0 } else { 0.8 * expected / (expected - seen) };
    let blend: Vec<f64> = slope_lost.iter().zip(&expected_loss).map(|(y, e)| weight * y + (1.0 - weight) * e).collect();
    curvature.add_outer(1.0 / dot(step, &blend), &blend);
    curvature.add_outer(-1.0 / expected, &expected_loss);
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The mean of points in the plane, held to the unit disc and to y ≤ `ceiling`.
    struct MeanInDisc {
        ceiling: f64,
    }

    impl Maximand for MeanInDisc {
        fn score(&self, point: &[f64]) -> Option<Scored> {
            let mut scored = Scored::new(2);
            for observation in [[2.0, 5.0], [4.0, 4.5], [3.0, 2.5]] {
                let residual = add_scaled(&observation, -1.0, point);
                scored.add_observation(-0.5 * dot(&residual, &residual), &residual);
            }
            Some(scored)
        }

        fn bounds(&self) -> Vec<(f64, f64)> {
            vec![(-5.0, 5.0), (-5.0, self.ceiling)]
        }

        fn tolerance(&self) -> f64 {
            1e-9
        }

        fn constraint(&self, point: &[f64]) -> Option<Constraint> {
            Some(Constraint { excess: dot(point, point) - 1.0, gradient: vec![2.0 * point[0], 2.0 * point[1]] })
        }

        fn restore(&self, point: &mut [f64]) {
            let radius = dot(point, point).sqrt().max(1.0);
            point.iter_mut().for_each(|value| *value /= radius);
        }
    }

    #[test]
    fn ends_on_the_constraint_and_on_the_bound() {
        for (ceiling, expected) in [(5.0, [0.6, 0.8]), (0.6, [0.8, 0.6])] {
            let optimum = maximize(&MeanInDisc { ceiling }, &[-0.5, 0.1], &|_, _| false).unwrap();
            assert_eq!(optimum.stop, Stop::Converged);
            assert!(optimum.point.iter().zip(expected).all(|(got, expected)| (got - expected).abs() < 1e-4));
        }
    }
}
