//! Standard errors for anything that depends on the parameters, by the delta method.
//!
//! The Hessian comes from the scores at neighbours of the optimum in each free
//! direction. The same neighbours then give the slope of any quantity, from a parameter to a day's premium.

use foundation::numeric::matrix::{Matrix, add_scaled};
use foundation::numeric::maximize::Scored;

use super::solution::Solution;

/// The shape of a likelihood around its maximum.
#[derive(Clone)]
pub struct Curvature {
    /// Forward and backward, for each free direction in turn. If it `is_one_sided`, the centre and then each forward one.
    pub neighbours: Vec<Solution>,
    is_one_sided: bool,
    pub for_intervals: Covariance,
    step: f64,
    inverse_hessian: Matrix,
    sandwich: Matrix,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Covariance {
    Hessian,
    /// Valid even if the shocks are not normal.
    Sandwich,
}

impl Curvature {
    /// `directions` span what the active bounds leave free. `None` unless the likelihood curves down in all of them.
    pub fn around(
        point: &[f64],
        centre: &Scored,
        directions: &[Vec<f64>],
        step: f64,
        solve: impl Fn(&[f64]) -> Option<(Scored, Solution)>,
    ) -> Option<Self> {
        Self::of_two_steps(0, point, centre, directions, step, solve)
    }

    /// The same when the first `first_step` directions were estimated beforehand, from a likelihood of their own,
    /// so that their error carries into the rest (Murphy and Topel, 1985).
    pub fn of_two_steps(
        first_step: usize,
        point: &[f64],
        centre: &Scored,
        directions: &[Vec<f64>],
        step: f64,
        solve: impl Fn(&[f64]) -> Option<(Scored, Solution)>,
    ) -> Option<Self> {
        let (mut neighbours, mut slope_changes) = (Vec::new(), Vec::new());
        for direction in directions {
            let (ahead, ahead_solution) = solve(&add_scaled(point, step, direction))?;
            let (behind, behind_solution) = solve(&add_scaled(point, -step, direction))?;
            slope_changes.push(add_scaled(&behind.along(directions).gradient, -1.0, &ahead.along(directions).gradient));
            neighbours.extend([ahead_solution, behind_solution]);
        }
        let size = directions.len();
        // The curvature of each step in its own parameters, and how the second step's score moves with the first's.
        let is_same_step = |i: usize, j: usize| (i < first_step) == (j < first_step);
        let own = Matrix::from_fn(size, |i, j| {
            if is_same_step(i, j) { (slope_changes[i][j] + slope_changes[j][i]) / (4.0 * step) } else { 0.0 }
        });
        let cross = Matrix::from_fn(size, |i, j| {
            if j < first_step && i >= first_step { slope_changes[j][i] / (2.0 * step) } else { 0.0 }
        });
        let inverse = own.inverse()?;
        let response = Matrix::from_fn(size, |i, j| inverse[(i, j)] - cross.form(inverse.row(i), inverse.row(j)));
        let covariance_of =
            |scores: &Matrix| Matrix::from_fn(size, |i, j| scores.form(response.row(i), response.row(j)));
        Some(Self {
            neighbours,
            is_one_sided: false,
            for_intervals: Covariance::Hessian,
            step,
            inverse_hessian: covariance_of(&own),
            sandwich: covariance_of(&centre.along(directions).outer_product),
        })
    }

    /// For a likelihood that a prior curves in every direction, for which a step to one side is enough. `centre` must
    /// be as accurate as what `solve` gives.
    ///
    /// If it is too rough to show a Hessian, the outer product of the scores stands in (Berndt, Hall, Hall and Hausman,
    /// 1974).
    pub fn with_prior(
        point: &[f64],
        (centre, solution): (&Scored, Solution),
        directions: &[Vec<f64>],
        step: f64,
        solve: impl Fn(&[f64]) -> Option<(Scored, Solution)>,
    ) -> Option<Self> {
        let (centre, mut neighbours, mut slope_changes) = (centre.along(directions), vec![solution], Vec::new());
        for direction in directions {
            let (ahead, solution) = solve(&add_scaled(point, step, direction))?;
            slope_changes.push(add_scaled(&centre.gradient, -1.0, &ahead.along(directions).gradient));
            neighbours.push(solution);
        }

        let size = directions.len();
        let hessian = Matrix::from_fn(size, |i, j| (slope_changes[i][j] + slope_changes[j][i]) / (2.0 * step));
        let inverse = hessian.inverse().or_else(|| centre.outer_product.inverse())?;
        Some(Self {
            neighbours,
            is_one_sided: true,
            for_intervals: Covariance::Hessian,
            step,
            sandwich: Matrix::from_fn(size, |i, j| centre.outer_product.form(inverse.row(i), inverse.row(j))),
            inverse_hessian: inverse,
        })
    }

    /// Widens every error by what a known bias in one direction does to the others that move with it.
    pub fn allowing_for_bias(mut self, direction: usize, bias: f64) -> Self {
        let carried = self.inverse_hessian.row(direction).to_vec();
        let weight = (bias / carried[direction]).powi(2);
        self.inverse_hessian.add_outer(weight, &carried);
        self.sandwich.add_outer(weight, &carried);
        self
    }

    /// The standard error of a quantity, from its value at each of the neighbours.
    pub fn standard_error(&self, mut values: impl Iterator<Item = f64>, covariance: Covariance) -> Option<f64> {
        let slopes: Vec<f64> = if self.is_one_sided {
            let centre = values.next()?;
            values.map(|ahead| (ahead - centre) / self.step).collect()
        } else {
            std::iter::from_fn(|| Some((values.next()? - values.next()?) / (2.0 * self.step))).collect()
        };
        let matrix = match covariance {
            Covariance::Hessian => &self.inverse_hessian,
            Covariance::Sandwich => &self.sandwich,
        };
        Some(matrix.form(&slopes, &slopes).sqrt()).filter(|error| error.is_finite())
    }

    /// The Newton step from the centre, in the free directions, given the gradient along them.
    pub fn newton_step(&self, gradient: &[f64]) -> Vec<f64> {
        self.inverse_hessian.times(gradient)
    }
}
