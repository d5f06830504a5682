//! The searches from several starts. Real series have more than one optimum.

use foundation::numeric::maximize::{LocalOptimum, Maximand, Stop, maximize};
use foundation::numeric::statistics::sorted_by;

/// Gains too small to pursue, in a rough search and in a fine one.
pub(super) const ROUGH_GAIN: f64 = 1e-3;
pub(super) const FINE_GAIN: f64 = 3e-7;
/// Optima closer than this in log-likelihood count as one.
const SAME_HEIGHT: f64 = 0.02;
/// A rival this close in log-likelihood cannot be told from the best (χ² with one degree, at 5%).
const INDISTINGUISHABLE: f64 = 1.92;

pub(super) struct Optima {
    /// Highest first, each with the number of starts that led to it.
    pub found: Vec<(LocalOptimum, usize)>,
    pub starts: usize,
}

impl Optima {
    /// Those whose value is within `reach` of the highest.
    pub fn points_within(&self, reach: f64) -> Vec<Vec<f64>> {
        let near = self.found.iter().filter(|(optimum, _)| optimum.value > self.found[0].0.value - reach);
        near.map(|(optimum, _)| optimum.point.clone()).collect()
    }

    /// The other optima that fit about as well as the best, whose value is `best`.
    pub fn rivals(&self, best: f64) -> impl Iterator<Item = &LocalOptimum> {
        let others = self.found.iter().skip(1).map(|(optimum, _)| optimum);
        others.filter(move |optimum| optimum.stop == Stop::Converged && best - optimum.value < INDISTINGUISHABLE)
    }
}

/// A search within `joining_distance` of an earlier optimum in every coordinate, and still below it, will end there too.
pub(super) fn from_starts<M: Maximand>(
    new_search: impl Fn() -> M,
    starts: &[Vec<f64>],
    joining_distance: f64,
    progress: &mut dyn FnMut(f64),
) -> Optima {
    let mut found: Vec<(LocalOptimum, usize)> = Vec::new();
    for (done, start) in starts.iter().enumerate() {
        progress(done as f64 / (starts.len() + 1) as f64);
        let joined = |point: &[f64], value: f64| {
            found.iter().position(|(optimum, _)| {
                let is_near = optimum.point.iter().zip(point).all(|(a, b)| (a - b).abs() < joining_distance);
                optimum.stop == Stop::Converged && is_near && value <= optimum.value
            })
        };
        let Some(optimum) = maximize(&new_search(), start, &|point, value| joined(point, value).is_some()) else {
            continue;
        };
        let same = joined(&optimum.point, optimum.value)
            .or_else(|| found.iter().position(|(other, _)| (other.value - optimum.value).abs() < SAME_HEIGHT));
        match same {
            Some(index) => {
                let (known, count) = &mut found[index];
                *count += 1;
                if optimum.value > known.value {
                    *known = optimum;
                }
            }
            None => found.push((optimum, 1)),
        }
    }
    Optima { found: sorted_by(found, |(optimum, _)| -optimum.value), starts: starts.len() }
}
