//! Tests of whether a model's standardised shocks are what it assumes: independent, and of the density that was fitted.

use foundation::numeric::statistics::{chi_squared_tail, mean};
use foundation::numeric::student::Student;
use serde::{Deserialize, Serialize};

use super::{FREEDOM, Solution};

pub const LAGS: usize = 10;

#[derive(Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Test {
    pub statistic: f64,
    pub degrees_of_freedom: usize,
    pub p_value: f64,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Diagnostics {
    pub skewness: f64,
    pub excess_kurtosis: f64,
    pub jarque_bera: Test,
    pub ljung_box: Test,
    /// On the squares, so it finds volatility clusters that the model has missed.
    pub ljung_box_squared: Test,
}

impl Test {
    pub fn chi_squared(statistic: f64, degrees_of_freedom: usize) -> Self {
        Self { statistic, degrees_of_freedom, p_value: chi_squared_tail(statistic, degrees_of_freedom) }
    }
}

impl Diagnostics {
    /// Shocks of Student's t are first turned into the normal scores that are as rare, so the same tests serve.
    pub fn of_solution(solution: &Solution) -> Option<Self> {
        let Some(student) = FREEDOM.among(&solution.parameters).map(Student::new) else {
            return Self::of(&solution.residuals);
        };
        Self::of(&solution.residuals.iter().map(|shock| student.normal_score(*shock)).collect::<Vec<_>>())
    }

    fn of(shocks: &[f64]) -> Option<Self> {
        let (count, centre) = (shocks.len() as f64, mean(shocks));
        let moment = |power: fn(f64) -> f64| shocks.iter().map(|shock| power(shock - centre)).sum::<f64>() / count;
        let variance = moment(|x| x * x);
        let skewness = moment(|x| x * x * x) / (variance * variance.sqrt());
        let excess_kurtosis = moment(|x| x * x * x * x) / (variance * variance) - 3.0;
        (shocks.len() > LAGS + 1 && excess_kurtosis.is_finite()).then(|| Self {
            skewness,
            excess_kurtosis,
            jarque_bera: Test::chi_squared(count / 6.0 * (skewness.powi(2) + excess_kurtosis.powi(2) / 4.0), 2),
            ljung_box: ljung_box(shocks),
            ljung_box_squared: ljung_box(&shocks.iter().map(|shock| shock * shock).collect::<Vec<_>>()),
        })
    }
}

fn ljung_box(values: &[f64]) -> Test {
    let (count, centre) = (values.len() as f64, mean(values));
    let product = |lag: usize| values.iter().zip(&values[lag..]).map(|(a, b)| (a - centre) * (b - centre)).sum::<f64>();
    let total = product(0).max(f64::MIN_POSITIVE);
    Test::chi_squared(
        count
            * (count + 2.0)
            * (1..=LAGS).map(|lag| (product(lag) / total).powi(2) / (count - lag as f64)).sum::<f64>(),
        LAGS,
    )
}

#[cfg(test)]
mod tests {
    use testing::assert_relative;

    use super::*;

    #[test]
    fn the_tests_match_statsmodels() {
        // acorr_ljungbox(x, [10]), the same of x², and jarque_bera(x), for x = k³ mod 47 − 20.
        let shocks: Vec<f64> = (0..60).map(|k: i32| f64::from(k.pow(3) % 47 - 20)).collect();
        let found = Diagnostics::of(&shocks).unwrap();
        for (test, expected) in [found.ljung_box, found.ljung_box_squared, found.jarque_bera].into_iter().zip([
            (11.736561683460698, 0.30307431951969194),
            (7.206557120492513, 0.7058114018234317),
            (3.272953925158986, 0.19466464647369436),
        ]) {
            assert_relative(test.statistic, expected.0, 1e-12);
            assert_relative(test.p_value, expected.1, 1e-10);
        }
    }
}
