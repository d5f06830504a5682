//! The GARCH likelihood of one sample, in the coordinates that searches run in.

use std::sync::Arc;

use foundation::numeric::maximize::Scored;
use libm::exp;

use super::GarchEstimator;
use super::coordinates::Coordinates;
use super::filter::{Filter, Filtered, Pass, Slopes, Trial};
use super::inversion::Jacobian;
use super::quantities::{FIRST_VARIANCE, HALF_LIFE, LONG_RUN_VOLATILITY};
use crate::estimate::{FREEDOM, Solution, THETA, noise};
use crate::model::black_scholes::{DRIFT, VOLATILITY};
use crate::model::heston_nandi::{HestonNandi, PERSISTENCE, half_life};
use crate::model::{AssetModel, Quantity};
use crate::sample::Sample;

pub(super) struct Likelihood<'a> {
    pub sample: &'a Sample,
    pub filter: Filter,
    pub coordinates: Coordinates,
    /// The λ that gives the constant-volatility fit's drift.
    pub constant_lambda: f64,
    /// The θ that its shocks suggest.
    pub likely_theta: f64,
    /// What turns the filter's value into the log-likelihood.
    offset: f64,
}

impl<'a> Likelihood<'a> {
    pub fn new(sample: &'a Sample, constant: &Solution, options: GarchEstimator) -> Self {
        let GarchEstimator { estimates_first_variance, allowances, .. } = options;
        let jacobian = options.jacobian();
        let filter = Filter::new(sample, &constant.assets, jacobian);

        let (volatility, drift) = (constant.parameter(VOLATILITY), constant.parameter(DRIFT));
        let variance = volatility * volatility;
        Self {
            sample,
            filter,
            coordinates: Coordinates { scale: variance / sample.days_per_year, estimates_first_variance, allowances },
            likely_theta: noise::likely_theta(&constant.residuals),
            constant_lambda: (drift - sample.rate) / variance,
            // The printed Jacobian is a ratio of money to money, so it has no unit to restore.
            offset: if jacobian == Jacobian::Full { sample.log_likelihood_offset() } else { 0.0 },
        }
    }

    /// The filter's output, with its derivatives in the search's coordinates.
    pub fn filtered(&self, point: &[f64], pass: Pass) -> Option<Filtered> {
        self.filtered_along(&self.coordinates.trial(point), &self.coordinates.directions(point), pass)
    }

    /// The same in any coordinates, given how the filter's parameters change along each.
    pub fn filtered_along(&self, trial: &Trial, directions: &[Slopes], pass: Pass) -> Option<Filtered> {
        let filtered = self.filter.run(trial, pass)?;
        if !pass.has_scores() {
            let scored = Scored { value: filtered.scored.value, ..Scored::new(directions.len()) };
            return Some(Filtered { scored, ..filtered });
        }
        Some(Filtered { scored: filtered.scored.along(directions), ..filtered })
    }

    /// The log-likelihood as it is reported.
    pub fn value(&self, filtered: &Filtered) -> f64 {
        filtered.scored.value + filtered.penalty + self.offset
    }

    pub fn solution(&self, trial: Trial, filtered: Filtered) -> Solution {
        let (process, parameters) = self.parameters(trial);
        Solution { parameters, ..solution(self.sample, process, filtered) }
    }

    /// A solution that has only the sample's last day.
    pub fn last_day(&self, trial: Trial, moneyness: f64, next_variance: f64) -> Solution {
        let (process, parameters) = self.parameters(trial);
        let assets = self.sample.days[self.sample.days.len() - 1].strike * exp(moneyness);
        Solution { parameters, next_variances: vec![next_variance], ..Solution::new(Arc::new(process), vec![assets]) }
    }

    fn parameters(&self, trial: Trial) -> (HestonNandi, Vec<(&'static Quantity, f64)>) {
        let Trial { dynamics, first_variance, freedom, theta } = trial;
        let (process, persistence) = (HestonNandi::from(dynamics), dynamics.persistence());
        let mut parameters = process.parameters();
        parameters.retain(|(quantity, _)| !quantity.is_derived);
        parameters.extend(self.coordinates.estimates_first_variance.then_some((FIRST_VARIANCE, first_variance)));
        parameters.extend(freedom.map(|freedom| (FREEDOM, freedom)));
        parameters.extend(theta.map(|theta| (THETA, theta)));
        parameters.extend([
            (PERSISTENCE, persistence),
            (HALF_LIFE, half_life(persistence)),
            (LONG_RUN_VOLATILITY, (dynamics.stationary_variance() * self.sample.days_per_year).sqrt()),
        ]);
        (process, parameters)
    }
}

pub(super) fn solution(sample: &Sample, process: HestonNandi, filtered: Filtered) -> Solution {
    let assets = sample.days.iter().zip(filtered.moneyness).map(|(day, x)| day.strike * exp(x)).collect();
    Solution {
        next_variances: filtered.next_variances,
        residuals: filtered.residuals,
        ..Solution::new(Arc::new(process), assets)
    }
}
