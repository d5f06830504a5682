//! Standard errors for anything that depends on the parameters, by the delta method.
//!
//! The Hessian comes from the scores at a pair of neighbours either side of the optimum in each free
//! direction. The same neighbours then give the slope of any quantity, from a parameter to a day's premium.

use super::Solution;
use crate::numeric::matrix::{Matrix, add_scaled};
use crate::numeric::maximize::Scored;

#[derive(Clone)]
pub(crate) struct Spread {
    /// Forward and backward, for each free direction in turn.
    pub neighbours: Vec<Solution>,
    step: f64,
    inverse_hessian: Matrix,
    sandwich: Matrix,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Covariance {
    Hessian,
    /// Valid even if the shocks are not normal.
    Sandwich,
}

impl Spread {
    /// `directions` span what the active bounds leave free. `None` unless the likelihood curves down in all of them.
    pub fn around(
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
        let inverse_hessian =
            Matrix::from_fn(size, |i, j| (slope_changes[i][j] + slope_changes[j][i]) / (4.0 * step)).inverse()?;
        let outer_product = centre.along(directions).outer_product;
        let sandwich = Matrix::from_fn(size, |i, j| outer_product.form(inverse_hessian.row(i), inverse_hessian.row(j)));
        Some(Self { neighbours, step, inverse_hessian, sandwich })
    }

    /// The standard error of a quantity, from its value at each of the neighbours.
    pub fn standard_error(&self, mut values: impl Iterator<Item = f64>, covariance: Covariance) -> Option<f64> {
        let slopes: Vec<f64> =
            std::iter::from_fn(|| Some((values.next()? - values.next()?) / (2.0 * self.step))).collect();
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
