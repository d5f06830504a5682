//! The climbs from several starts. Real series have more than one optimum.

use super::Likelihood;
use super::coordinates::Start;
use crate::numeric::maximize::{Constraint, Problem, Scored, Stop, Summit, maximize};
use crate::numeric::statistics::sorted_by;

/// The likelihood at one accuracy. Rough is enough to tell optima apart, and takes far fewer nodes.
pub(super) struct Climb<'a> {
    likelihood: &'a Likelihood<'a>,
    call_tolerance: f64,
    gain_tolerance: f64,
}

impl<'a> Climb<'a> {
    pub const ROUGH: f64 = 1e-5;
    pub const FINE: f64 = 1e-9;

    pub fn rough(likelihood: &'a Likelihood) -> Self {
        Self { likelihood, call_tolerance: Self::ROUGH, gain_tolerance: 1e-3 }
    }

    pub fn fine(likelihood: &'a Likelihood) -> Self {
        Self { likelihood, call_tolerance: Self::FINE, gain_tolerance: 3e-7 }
    }
}

impl Problem for Climb<'_> {
    fn score(&self, point: &[f64]) -> Option<Scored> {
        Some(self.likelihood.filtered(point, self.call_tolerance)?.scored)
    }

    fn bounds(&self) -> Vec<(f64, f64)> {
        self.likelihood.coordinates.bounds()
    }

    fn tolerance(&self) -> f64 {
        self.gain_tolerance
    }

    fn constraint(&self, point: &[f64]) -> Option<Constraint> {
        Some(self.likelihood.coordinates.constraint(point))
    }

    fn restore(&self, point: &mut [f64]) {
        self.likelihood.coordinates.restore(point);
    }
}

const fn start(level: f64, persistence: f64, news_share: f64, asymmetry: f64) -> Start {
    Start { level, persistence, news_share, asymmetry }
}

/// The constant-volatility fit. As one of the starts, it keeps GARCH from ever ending below that fit.
const CONSTANT: Start = start(1.0, 0.0, 0.0, 0.0);

/// The usual optimum is an interior one, which the first reaches. The rest find the kinds that lie at the edges: little
/// memory, or variance that follows the level of assets, up or down, and hardly reverts.
pub(super) const STARTS: [Start; 7] = [
    start(1.0, 0.8, 0.5, 0.0),
    start(1.0, 0.3, 0.1, -0.95),
    start(1.0, 0.96, 0.1, 0.95),
    start(1.0, 0.995, 0.1, 0.95),
    start(2.0, 0.995, 0.1, -0.95),
    start(1.5, 0.4, 0.17, 0.5),
    start(3.0, 0.99, 0.5, 0.6),
];

/// A climb this close to an earlier summit, in every coordinate, and still below it, will end there too.
const JOINING_DISTANCE: f64 = 0.15;
/// Summits closer than this in log-likelihood count as one.
const SAME_HEIGHT: f64 = 0.02;

pub(super) struct Summits {
    /// Distinct optima, highest first, each with the number of starts that led to it.
    pub found: Vec<(Summit, usize)>,
    pub starts: usize,
}

pub(super) fn from_starts(likelihood: &Likelihood, starts: &[Start], progress: &mut dyn FnMut(f64)) -> Summits {
    let mut found: Vec<(Summit, usize)> = Vec::new();
    for (done, start) in starts.iter().chain([&CONSTANT]).enumerate() {
        progress(done as f64 / (starts.len() + 2) as f64);
        let joined = |point: &[f64], value: f64| {
            found.iter().position(|(summit, _)| {
                let is_near = summit.point.iter().zip(point).all(|(a, b)| (a - b).abs() < JOINING_DISTANCE);
                summit.stop == Stop::Converged && is_near && value <= summit.value
            })
        };
        let point = likelihood.coordinates.of_start(*start, likelihood.constant_lambda);
        let Some(summit) = maximize(&Climb::rough(likelihood), &point, &|point, value| joined(point, value).is_some())
        else {
            continue;
        };
        let same = joined(&summit.point, summit.value)
            .or_else(|| found.iter().position(|(other, _)| (other.value - summit.value).abs() < SAME_HEIGHT));
        match same {
            Some(index) => {
                let (known, count) = &mut found[index];
                *count += 1;
                if summit.value > known.value {
                    *known = summit;
                }
            }
            None => found.push((summit, 1)),
        }
    }
    Summits { found: sorted_by(found, |(summit, _)| -summit.value), starts: starts.len() + 1 }
}
