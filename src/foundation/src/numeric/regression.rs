//! Least squares with an intercept.

use super::matrix::{Matrix, dot};
use super::statistics::mean;

pub struct Regression {
    /// One for each regressor; `None` for one that is constant, or that the earlier ones already explain.
    pub slopes: Vec<Option<Coefficient>>,
    pub intercept: f64,
    pub r_squared: f64,
}

#[derive(Clone, Copy)]
pub struct Coefficient {
    pub value: f64,
    pub std_error: f64,
    /// Allows for errors that are correlated over `lags` steps, with Bartlett weights and no small-sample factor.
    pub newey_west_error: f64,
}

/// `None` unless there are more observations than coefficients, and the outcome varies.
pub fn least_squares(outcome: &[f64], regressors: &[Vec<f64>], lags: usize) -> Option<Regression> {
    let centred = |values: &[f64]| {
        let centre = mean(values);
        // A constant's mean can round, and what is left must not pass for variation.
        let is_constant = values.iter().all(|value| *value == values[0]);
        values.iter().map(|value| if is_constant { 0.0 } else { value - centre }).collect::<Vec<f64>>()
    };
    let (y, columns) = (centred(outcome), regressors.iter().map(|values| centred(values)).collect::<Vec<_>>());
    let products = Matrix::from_fn(columns.len(), |i, j| dot(&columns[i], &columns[j]));
    let invert = |kept: &[usize]| Matrix::from_fn(kept.len(), |i, j| products[(kept[i], kept[j])]).inverse();
    let mut kept = Vec::new();
    for candidate in 0..columns.len() {
        kept.push(candidate);
        if invert(&kept).is_none() {
            kept.pop();
        }
    }
    let freedom = y.len().checked_sub(kept.len() + 1).filter(|freedom| *freedom > 0 && dot(&y, &y) > 0.0)? as f64;
    let inverse = invert(&kept)?;
    let values = inverse.times(&kept.iter().map(|&k| dot(&columns[k], &y)).collect::<Vec<_>>());
    let rows: Vec<Vec<f64>> = (0..y.len()).map(|t| kept.iter().map(|&k| columns[k][t]).collect()).collect();
    let residuals: Vec<f64> = (0..y.len()).map(|t| y[t] - dot(&rows[t], &values)).collect();

    let slope = |position: usize| {
        let influence: Vec<f64> = (0..y.len()).map(|t| residuals[t] * dot(inverse.row(position), &rows[t])).collect();
        let weighted = |lag: usize| 2.0 * (1.0 - lag as f64 / (lags + 1) as f64) * dot(&influence, &influence[lag..]);
        Coefficient {
            value: values[position],
            std_error: (dot(&residuals, &residuals) / freedom * inverse[(position, position)]).sqrt(),
            newey_west_error: (dot(&influence, &influence) + (1..=lags.min(y.len())).map(weighted).sum::<f64>()).sqrt(),
        }
    };
    Some(Regression {
        slopes: (0..columns.len()).map(|k| kept.iter().position(|known| *known == k).map(slope)).collect(),
        intercept: mean(outcome)
            - kept.iter().zip(&values).map(|(&k, value)| value * mean(&regressors[k])).sum::<f64>(),
        r_squared: 1.0 - dot(&residuals, &residuals) / dot(&y, &y),
    })
}

/// The two-sided probability that a fair coin splits `count` tosses at least as unevenly as `heads` does.
pub fn sign_test(heads: usize, count: usize) -> f64 {
    let log_factorial = |n: usize| libm::lgamma(n as f64 + 1.0);
    let chance = |k: usize| {
        libm::exp(
            log_factorial(count) - log_factorial(k) - log_factorial(count - k) - count as f64 * std::f64::consts::LN_2,
        )
    };
    (2.0 * (0..=heads.min(count - heads)).map(chance).sum::<f64>()).min(1.0)
}
