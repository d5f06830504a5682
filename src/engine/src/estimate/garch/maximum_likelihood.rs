//! Plain maximum likelihood, as in the papers.

use foundation::message::{Warning, WarningCode, say};
use foundation::numeric::matrix::unit_vector;
use foundation::numeric::maximize::{Constraint, Scored};

use super::coordinates::{ASYMMETRY, FIRST, LEVEL, MEMORY, NEWS, NOISE, RISK_PRICE, Start, TAILS, start};
use super::likelihood::Likelihood;
use super::objective::{BINDING, Objective, Restrictions};
use super::quantities::{FIRST_VARIANCE, HALF_LIFE, LONG_RUN_VOLATILITY};
use crate::estimate::{FREEDOM, Standing, THETA};
use crate::model::heston_nandi::{ALPHA, BETA, GAMMA, LAMBDA, OMEGA, PERSISTENCE};

/// The usual optimum is an interior one, which the first reaches. The next find the kinds that lie at the edges: little
/// memory, or variance that follows the level of assets, up or down, and hardly reverts. The last is the
/// constant-volatility fit, which keeps GARCH from ever ending below that.
const STARTS: [Start; 8] = [
    start(1.0, 0.8, 0.5, 0.0),
    start(1.0, 0.3, 0.1, -0.95),
    start(1.0, 0.96, 0.1, 0.95),
    start(1.0, 0.995, 0.1, 0.95),
    start(2.0, 0.995, 0.1, -0.95),
    start(1.5, 0.4, 0.17, 0.5),
    start(3.0, 0.99, 0.5, 0.6),
    start(1.0, 0.0, 0.0, 0.0),
];

pub(super) struct Plain<'a>(pub &'a Likelihood<'a>);

impl Objective for Plain<'_> {
    fn joining_distance(&self) -> f64 {
        0.15
    }

    fn likelihood(&self) -> &Likelihood<'_> {
        self.0
    }

    fn starts(&self) -> Vec<Vec<f64>> {
        STARTS
            .iter()
            .map(|start| self.0.coordinates.of_start(*start, self.0.constant_lambda, self.0.likely_theta))
            .collect()
    }

    fn located(&self, point: &[f64]) -> Vec<f64> {
        point.to_vec()
    }

    fn scored(&self, _: &[f64], likelihood: &Scored) -> Scored {
        likelihood.clone()
    }

    fn bounds(&self) -> Vec<(f64, f64)> {
        self.0.coordinates.bounds()
    }

    fn constraint(&self, point: &[f64]) -> Constraint {
        self.0.coordinates.constraint(point)
    }

    fn restore(&self, point: &mut [f64]) {
        self.0.coordinates.restore(point);
    }

    /// Coordinates that have no effect are set to zero, so that they are not reported as findings.
    fn restrictions(&self, point: &mut [f64]) -> Restrictions {
        use Standing::{NotIdentified, OnBound};
        let bounds = self.bounds();
        let on_bound: Vec<bool> = point.iter().zip(&bounds).map(|(z, (low, high))| z == low || z == high).collect();
        let mut fixed = on_bound.clone();
        let mut found = Restrictions::default();

        if point[NEWS] == 0.0 {
            (point[ASYMMETRY], fixed[ASYMMETRY]) = (0.0, true);
            found.standings.extend([(ALPHA, OnBound), (GAMMA, NotIdentified)]);
            // A variance that starts at its long-run level and hears no news never moves.
            if !self.0.coordinates.estimates_first_variance {
                (point[MEMORY], fixed[MEMORY]) = (0.0, true);
                found.standings.extend([BETA, PERSISTENCE, HALF_LIFE].map(|name| (name, NotIdentified)));
            }
            found.warnings.push(Warning::mild(WarningCode::NoGarchEffect, say::NO_GARCH_EFFECT));
        } else if point[MEMORY] == 0.0 {
            (point[ASYMMETRY], fixed[ASYMMETRY]) = (0.0, true);
            found.standings.extend([GAMMA, BETA, PERSISTENCE, HALF_LIFE].map(|name| (name, OnBound)));
        } else if on_bound[ASYMMETRY] {
            found.standings.push((BETA, OnBound));
        }
        if point[NEWS] == 1.0 {
            found.standings.push((OMEGA, OnBound));
        }
        if point[MEMORY] == bounds[MEMORY].1 {
            found.standings.extend([(PERSISTENCE, OnBound), (HALF_LIFE, OnBound)]);
        }
        let limited = [
            (RISK_PRICE, LAMBDA),
            (LEVEL, LONG_RUN_VOLATILITY),
            (FIRST, FIRST_VARIANCE),
            (TAILS, FREEDOM),
            (NOISE, THETA),
        ];
        for (axis, name) in limited {
            let Some(place) = self.0.coordinates.place(axis).filter(|place| on_bound[*place]) else { continue };
            found.standings.push((name, OnBound));
            // The most degrees of freedom only say that the shocks are normal.
            if axis != TAILS || point[place] == bounds[place].0 {
                found.warnings.push(Warning::serious(WarningCode::SearchBound, say::search_bound(name.label)));
            }
        }
        found.normals.extend((0..point.len()).filter(|&axis| fixed[axis]).map(|axis| unit_vector(point.len(), axis)));

        let constraint = self.constraint(point);
        if constraint.excess > BINDING {
            found.normals.push(constraint.gradient);
            found.standings.push((LAMBDA, OnBound));
        }
        found
    }
}
