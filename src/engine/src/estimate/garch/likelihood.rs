//! The GARCH likelihood of one sample, in the coordinates that searches run in.

use std::sync::Arc;

use libm::exp;

use super::coordinates::Coordinates;
use super::filter::{Filter, Filtered, Pass};
use super::inversion::Jacobian;
use super::quantities::{FIRST_VARIANCE, HALF_LIFE, LONG_RUN_VOLATILITY};
use super::shock_density::ShockDensity;
use crate::estimate::Solution;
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
    /// What turns the filter's value into the log-likelihood.
    offset: f64,
}

impl<'a> Likelihood<'a> {
    pub fn new(sample: &'a Sample, constant: &Solution, jacobian: Jacobian, estimates_first_variance: bool) -> Self {
        let (volatility, drift) = (constant.parameter(VOLATILITY), constant.parameter(DRIFT));
        let variance = volatility * volatility;
        Self {
            sample,
            filter: Filter::new(sample, &constant.assets, jacobian),
            coordinates: Coordinates { scale: variance / sample.days_per_year, estimates_first_variance },
            constant_lambda: (drift - sample.rate) / variance,
            // The printed Jacobian is a ratio of money to money, so it has no unit to restore.
            offset: if jacobian == Jacobian::Full { sample.log_likelihood_offset() } else { 0.0 },
        }
    }

    /// The filter's output, with its derivatives in the search's coordinates.
    pub fn filtered(&self, point: &[f64], pass: Pass) -> Option<Filtered> {
        let (dynamics, first_variance) = self.coordinates.process(point);
        let filtered = self.filter.run(&dynamics, first_variance, ShockDensity::Normal, pass)?;
        Some(Filtered { scored: filtered.scored.along(&self.coordinates.directions(point)), ..filtered })
    }

    /// The log-likelihood as it is reported.
    pub fn value(&self, filtered: &Filtered) -> f64 {
        filtered.scored.value + filtered.penalty + self.offset
    }

    pub fn solution(&self, point: &[f64], filtered: Filtered) -> Solution {
        let (process, parameters) = self.parameters(point);
        Solution { parameters, ..solution(self.sample, process, filtered) }
    }

    /// A solution that has only the sample's last day.
    pub fn last_day(&self, point: &[f64], moneyness: f64, next_variance: f64) -> Solution {
        let (process, parameters) = self.parameters(point);
        let assets = self.sample.days[self.sample.days.len() - 1].strike * exp(moneyness);
        Solution { parameters, next_variances: vec![next_variance], ..Solution::new(Arc::new(process), vec![assets]) }
    }

    fn parameters(&self, point: &[f64]) -> (HestonNandi, Vec<(&'static Quantity, f64)>) {
        let (dynamics, first_variance) = self.coordinates.process(point);
        let (process, persistence) = (HestonNandi::from(dynamics), dynamics.persistence());
        let mut parameters = process.parameters();
        parameters.retain(|(quantity, _)| !quantity.is_derived);
        parameters.extend(self.coordinates.estimates_first_variance.then_some((FIRST_VARIANCE, first_variance)));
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
