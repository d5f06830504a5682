//! Plain maximum likelihood, as in the papers.

use foundation::message::{Warning, WarningCode, say};
use foundation::numeric::matrix::unit_vector;
use foundation::numeric::maximize::{Constraint, Scored};

use super::Fixed;
use super::coordinates::{ASYMMETRY, FIRST, LEVEL, MEMORY, NEWS, NOISE, RISK_PRICE, Start, TAILS, start};
use super::filter::{Filtered, Pass, Trial};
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

/// The printed likelihood has false optima at extreme asymmetry, so the published procedure has one moderate start.
const PUBLISHED_START: Start = start(1.0, 0.9, 0.9, 0.1);
const PUBLISHED_LAMBDA: f64 = 1.0;

pub(super) struct Plain<'a> {
    pub likelihood: &'a Likelihood<'a>,
    /// Whether it keeps λ and γ from being negative, and searches only locally.
    pub is_published: bool,
    /// Those that a search keeps as they are. They must be coordinates of it.
    pub pinned: Fixed,
}

impl<'a> Plain<'a> {
    pub fn new(likelihood: &'a Likelihood<'a>, is_published: bool) -> Self {
        Self { likelihood, is_published, pinned: Fixed::NONE }
    }
}

impl Objective for Plain<'_> {
    fn joining_distance(&self) -> f64 {
        0.15
    }

    fn likelihood(&self) -> &Likelihood<'_> {
        self.likelihood
    }

    fn starts(&self) -> Vec<Vec<f64>> {
        let Likelihood { coordinates, constant_lambda, likely_theta, .. } = self.likelihood;
        if self.is_published {
            return vec![coordinates.of_start(PUBLISHED_START, PUBLISHED_LAMBDA, *likely_theta)];
        }
        STARTS.iter().map(|start| coordinates.of_start(*start, *constant_lambda, *likely_theta)).collect()
    }

    fn trial(&self, point: &[f64]) -> Trial {
        self.likelihood.coordinates.trial(point)
    }

    fn evaluate(&self, point: &[f64], pass: Pass) -> Option<(Scored, Filtered)> {
        self.likelihood.filtered(point, pass).map(|filtered| (filtered.scored.clone(), filtered))
    }

    fn bounds(&self) -> Vec<(f64, f64)> {
        let mut bounds = self.likelihood.coordinates.bounds();
        if self.is_published {
            (bounds[RISK_PRICE].0, bounds[ASYMMETRY].0) = (0.0, 0.0);
        }
        let risk_price = self.pinned.lambda.map(|lambda| lambda / self.likelihood.coordinates.lambda_unit());
        for (axis, value) in
            [(RISK_PRICE, risk_price), (NEWS, self.pinned.omega.and(Some(1.0))), (ASYMMETRY, self.pinned.gamma)]
        {
            bounds[axis] = value.map_or(bounds[axis], |value| (value, value));
        }
        bounds
    }

    fn constraint(&self, point: &[f64]) -> Constraint {
        self.likelihood.coordinates.constraint(point)
    }

    fn restore(&self, point: &mut [f64]) {
        self.likelihood.coordinates.restore(point);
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
            if !self.likelihood.coordinates.estimates_first_variance {
                (point[MEMORY], fixed[MEMORY]) = (0.0, true);
                found.standings.extend([BETA, PERSISTENCE, HALF_LIFE].map(|name| (name, NotIdentified)));
            }
            found.warnings.push(Warning::mild(WarningCode::NoGarchEffect, say::NO_GARCH_EFFECT));
        } else if point[MEMORY] == 0.0 {
            (point[ASYMMETRY], fixed[ASYMMETRY]) = (0.0, true);
            found.standings.extend([GAMMA, BETA, PERSISTENCE, HALF_LIFE].map(|name| (name, OnBound)));
        } else if on_bound[ASYMMETRY] {
            found.standings.push((if point[ASYMMETRY] == 0.0 { GAMMA } else { BETA }, OnBound));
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
            let Some(place) = self.likelihood.coordinates.place(axis).filter(|place| on_bound[*place]) else {
                continue;
            };
            found.standings.push((name, OnBound));
            // The most degrees of freedom only say that the shocks are normal, and the papers' own λ is often zero.
            let is_usual = match axis {
                TAILS => point[place] == bounds[place].1,
                RISK_PRICE => point[place] == 0.0,
                _ => false,
            };
            if !is_usual {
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
