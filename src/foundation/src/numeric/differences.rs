//! Scores by central differences, for likelihoods cheap enough not to need analytic ones.

use super::matrix::{add_scaled, unit_vector};
use super::maximize::{Maximand, Scored};

const STEP: f64 = 1e-5;

/// A likelihood given as each observation's term, in coordinates of order one.
pub struct ByDifferences<F> {
    pub terms: F,
    pub bounds: Vec<(f64, f64)>,
}

impl<F: Fn(&[f64]) -> Option<Vec<f64>>> Maximand for ByDifferences<F> {
    fn score(&self, point: &[f64]) -> Option<Scored> {
        let slopes = (0..point.len()).map(|axis| {
            let [ahead, behind] =
                [STEP, -STEP].map(|step| (self.terms)(&add_scaled(point, step, &unit_vector(point.len(), axis))));
            Some(add_scaled(&ahead?, -1.0, &behind?))
        });
        let slopes: Vec<Vec<f64>> = slopes.collect::<Option<_>>()?;
        let (mut scored, mut score) = (Scored::new(point.len()), vec![0.0; point.len()]);
        for (t, term) in (self.terms)(point)?.into_iter().enumerate() {
            score.iter_mut().zip(&slopes).for_each(|(score, slopes)| *score = slopes[t] / (2.0 * STEP));
            scored.add_observation(term, &score);
        }
        (scored.value + scored.gradient.iter().sum::<f64>()).is_finite().then_some(scored)
    }

    fn bounds(&self) -> Vec<(f64, f64)> {
        self.bounds.clone()
    }

    fn tolerance(&self) -> f64 {
        1e-10
    }
}
