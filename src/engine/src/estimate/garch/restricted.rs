//! Maximum likelihood with some parameters fixed.
//!
//! The usual coordinates mix the parameters, so this searches over λ, ω, √α, γ and β themselves, each in a unit that
//! suits the bank. A point has those that are free, and then the usual coordinates of any other parameters.

use foundation::message::{Warning, WarningCode, say};
use foundation::numeric::matrix::{dot, unit_vector};
use foundation::numeric::maximize::{Constraint, Scored};
use libm::{atanh, exp, log, tanh};

use super::Fixed;
use super::coordinates::{AXES, FIRST, MOST_PERSISTENCE, MOST_RISK_NEUTRAL_PERSISTENCE, NOISE, TAILS};
use super::filter::{Filtered, Pass, Slopes, Trial};
use super::likelihood::Likelihood;
use super::maximum_likelihood::Plain;
use super::objective::{BINDING, Objective, Restrictions, optima, retreat};
use super::quantities::{FIRST_VARIANCE, HALF_LIFE};
use crate::estimate::{FREEDOM, Standing, THETA};
use crate::model::Measure;
use crate::model::heston_nandi::{self, Dynamics, HestonNandi, PERSISTENCE};

const LAMBDA: usize = 0;
const OMEGA: usize = 1;
const SHOCK: usize = 2;
const GAMMA: usize = 3;
const BETA: usize = 4;

/// In log-likelihood: an optimum further than this below the best can be no rival to it.
const WORTH_REFINING: f64 = 3.0;

pub(super) struct Restricted<'a> {
    free: &'a Plain<'a>,
    fixed: Fixed,
    /// Where the fit with nothing fixed ended, if it was made.
    free_optimum: Option<Vec<f64>>,
    units: [f64; 5],
    /// The axes that a point has.
    axes: Vec<usize>,
}

impl<'a> Restricted<'a> {
    pub fn new(free: &'a Plain<'a>, fixed: Fixed, free_optimum: Option<Vec<f64>>) -> Self {
        let coordinates = free.likelihood.coordinates;
        let usual_shock = 0.3 * coordinates.scale.sqrt();
        let units = [coordinates.lambda_unit(), 0.05 * coordinates.scale, usual_shock, 0.3 / usual_shock, 0.2];
        let axes = coordinates.axes().filter(|axis| fixed.values().get(*axis).is_none_or(Option::is_none)).collect();
        Self { free, fixed, free_optimum, units, axes }
    }

    pub fn has_nothing_to_estimate(&self) -> bool {
        self.axes.is_empty()
    }

    fn place(&self, axis: usize) -> Option<usize> {
        self.axes.iter().position(|known| *known == axis)
    }

    fn process(&self, point: &[f64]) -> HestonNandi {
        let along = |axis: usize| self.place(axis).map_or(0.0, |place| self.units[axis] * point[place]);
        let (lambda, omega, gamma, beta) = (along(LAMBDA), along(OMEGA), along(GAMMA), along(BETA));
        self.fixed.applied_to(HestonNandi { lambda, omega, alpha: along(SHOCK).powi(2), gamma, beta })
    }

    /// A point of the free search, moved so that it keeps its persistence and long-run variance as far as it can.
    fn nearest_to(&self, free_point: &[f64]) -> Vec<f64> {
        let wanted = self.free.trial(free_point);
        let mut process = self.fixed.applied_to(wanted.dynamics.into());
        let skew_squared = process.alpha * process.gamma * process.gamma;
        process.beta = self.fixed.beta.unwrap_or((wanted.dynamics.persistence() - skew_squared).max(0.0));

        let flow = wanted.dynamics.stationary_variance() * (1.0 - process.beta - skew_squared).max(0.002);
        let alpha_share = process.alpha / (process.omega + process.alpha).max(f64::MIN_POSITIVE);
        let alpha = self.fixed.omega.map_or(alpha_share * flow, |omega| (flow - omega).max(0.01 * flow));
        let alpha = self.fixed.alpha.unwrap_or(alpha);

        let natural = [process.lambda, (flow - alpha).max(0.0), alpha.sqrt(), process.gamma, process.beta];
        let coordinate = |axis: &usize| match *axis {
            FIRST => log(wanted.first_variance / self.free.likelihood.coordinates.scale),
            TAILS => wanted.freedom.map_or(0.0, |freedom| log(freedom - 2.0)),
            NOISE => wanted.theta.map_or(0.0, atanh),
            axis => natural[axis] / self.units[axis],
        };
        self.axes.iter().map(coordinate).collect()
    }

    /// How the filter's parameters change along each coordinate.
    fn directions(&self, point: &[f64]) -> Vec<Slopes> {
        let (Trial { dynamics, first_variance, freedom, theta }, gamma) =
            (self.trial(point), self.process(point).gamma);
        let fading = 1.0 - dynamics.persistence();
        let direction = |axis: &usize| {
            let mut slopes = [0.0; AXES];
            match *axis {
                SHOCK => (slopes[2], slopes[3]) = (self.units[SHOCK], self.units[SHOCK] * gamma),
                GAMMA => slopes[3] = self.units[GAMMA] * dynamics.shock,
                FIRST => slopes[FIRST] = first_variance,
                TAILS => slopes[TAILS] = freedom.map_or(0.0, |freedom| freedom - 2.0),
                NOISE => slopes[NOISE] = theta.map_or(0.0, |theta| 1.0 - theta * theta),
                axis => slopes[axis] = self.units[axis],
            }
            // The first variance is then (ω + α) / (1 − persistence).
            if self.place(FIRST).is_none() {
                let of_flow = slopes[1] + 2.0 * dynamics.shock * slopes[2];
                let of_persistence = slopes[4] + 2.0 * dynamics.skew * slopes[3];
                slopes[FIRST] = (of_flow + first_variance * of_persistence) / fading;
            }
            slopes
        };
        self.axes.iter().map(direction).collect()
    }

    /// With all that is free of λ, α, γ and β at zero.
    fn calmest(&self, point: &[f64]) -> Vec<f64> {
        let is_kept = |axis: usize| axis == OMEGA || axis > BETA;
        self.axes.iter().zip(point).map(|(axis, value)| if is_kept(*axis) { *value } else { 0.0 }).collect()
    }

    /// How far the persistence is above its limit, under whichever measure it is further.
    fn worst_excess(&self, point: &[f64]) -> (f64, Measure) {
        let persistence = |point: &[f64], measure| self.process(point).dynamics(measure).persistence();
        // What is fixed may itself be beyond the usual limit.
        let is_beyond = persistence(&self.calmest(point), Measure::RealWorld) >= MOST_PERSISTENCE;
        let limit = if is_beyond { MOST_RISK_NEUTRAL_PERSISTENCE } else { MOST_PERSISTENCE };

        let real = persistence(point, Measure::RealWorld) - limit;
        let neutral = persistence(point, Measure::RiskNeutral) - MOST_RISK_NEUTRAL_PERSISTENCE;
        if real > neutral { (real, Measure::RealWorld) } else { (neutral, Measure::RiskNeutral) }
    }
}

impl Objective for Restricted<'_> {
    fn joining_distance(&self) -> f64 {
        0.05
    }

    fn likelihood(&self) -> &Likelihood<'_> {
        self.free.likelihood
    }

    fn starts(&self) -> Vec<Vec<f64>> {
        let mut starts: Vec<Vec<f64>> = self.free_optimum.iter().cloned().chain(self.free.starts()).collect();
        // The usual coordinates take a tenth of the steps, so they do the searching where they can.
        if self.fixed.suits_search() && !self.free.is_published {
            let optima = optima(&Plain { pinned: self.fixed, ..*self.free }, &starts, &mut |_| {});
            starts = optima.points_within(WORTH_REFINING);
        }
        starts.iter().map(|start| self.nearest_to(start)).collect()
    }

    fn trial(&self, point: &[f64]) -> Trial {
        let dynamics = self.process(point).dynamics(Measure::RealWorld);
        let along = |axis: usize| self.place(axis).map(|place| point[place]);
        let first_variance = along(FIRST).map(|first| self.likelihood().coordinates.scale * exp(first));
        Trial {
            dynamics,
            first_variance: first_variance.unwrap_or(dynamics.stationary_variance()),
            freedom: along(TAILS).map(|tails| 2.0 + exp(tails)),
            theta: along(NOISE).map(tanh),
        }
    }

    fn evaluate(&self, point: &[f64], pass: Pass) -> Option<(Scored, Filtered)> {
        let trial = Some(self.trial(point)).filter(|trial| trial.dynamics.stationary_variance() > 0.0)?;
        let filtered = self.likelihood().filtered_along(&trial, &self.directions(point), pass)?;
        Some((filtered.scored.clone(), filtered))
    }

    fn bounds(&self) -> Vec<(f64, f64)> {
        let (usual, coordinates) = (self.free.bounds(), self.likelihood().coordinates);
        let bound = |axis: &usize| match *axis {
            OMEGA | SHOCK => (0.0, 1e3),
            GAMMA => (if self.free.is_published { 0.0 } else { -1e3 }, 1e3),
            BETA => (0.0, 1.0 / self.units[BETA]),
            axis => usual[coordinates.place(axis).unwrap_or_default()],
        };
        self.axes.iter().map(bound).collect()
    }

    fn constraint(&self, point: &[f64]) -> Constraint {
        let (excess, measure) = self.worst_excess(point);
        let real @ Dynamics { shock, risk_price, .. } = self.trial(point).dynamics;
        let twice_skew = 2.0 * real.under(measure).skew;
        let of_price = if measure == Measure::RiskNeutral { twice_skew } else { 0.0 };

        let slopes = [of_price * shock, 0.0, of_price * risk_price, twice_skew, 1.0, 0.0, 0.0, 0.0];
        Constraint { excess, gradient: self.directions(point).iter().map(|way| dot(way, &slopes)).collect() }
    }

    fn restore(&self, point: &mut [f64]) {
        let calmest = self.calmest(point);
        retreat(point, &calmest, |point| self.worst_excess(point).0 <= 0.0);
    }

    fn restrictions(&self, point: &mut [f64]) -> Restrictions {
        let names = [Fixed::PARAMETERS.as_slice(), &[FIRST_VARIANCE, FREEDOM, THETA]].concat();
        let (process, mut found) = (self.process(point), Restrictions::default());
        // With no news γ does nothing, and β only what ω does.
        let is_idle = |axis: usize| match axis {
            GAMMA => process.alpha == 0.0,
            BETA => process.alpha == 0.0 && self.place(OMEGA).is_some() && self.place(FIRST).is_none(),
            _ => false,
        };

        for (place, (&axis, (low, high))) in self.axes.iter().zip(self.bounds()).enumerate() {
            let standing = match point[place] {
                _ if is_idle(axis) => Standing::NotIdentified,
                value if value == low || value == high => Standing::OnBound,
                _ => continue,
            };
            found.standings.push((names[axis], standing));
            found.normals.push(unit_vector(point.len(), place));
            if standing == Standing::OnBound && point[place] != 0.0 && !(axis == TAILS && point[place] == high) {
                found.warnings.push(Warning::serious(WarningCode::SearchBound, say::search_bound(names[axis].label)));
            }
        }
        if found.standings.contains(&(heston_nandi::BETA, Standing::NotIdentified)) {
            found.standings.extend([PERSISTENCE, HALF_LIFE].map(|name| (name, Standing::NotIdentified)));
        }

        let constraint = self.constraint(point);
        if constraint.excess > BINDING {
            found.normals.push(constraint.gradient);
            found.standings.extend([PERSISTENCE, HALF_LIFE].map(|name| (name, Standing::OnBound)));
        }
        found
    }
}
