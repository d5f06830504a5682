//! Step one: Vasicek's parameters from bill prices, by the exact transition of the short rate that they imply.

use foundation::message::{Problem, Result, Warning, WarningCode, say};
use foundation::numeric::differences::ByDifferences;
use foundation::numeric::maximize::{Maximand, Stop, maximize};
use foundation::numeric::normal::LOG_ROOT_TAU;
use foundation::numeric::statistics::{mean, standard_deviation};
use libm::{exp, log};

use crate::estimate::{Estimation, Standing};
use crate::model::rate_risk::{RATE_MEAN, RATE_RISK_PRICE, RATE_SPEED, Vasicek};
use crate::sample::{Bills, Sample};

pub(super) const SPEED: usize = 1;
/// Rates that show no pull toward a mean end on this bound.
const LEAST_SPEED: f64 = 1e-3;

/// The coordinates are the drift at the sample's mean rate over v, the speed, ln v, and λ if it can be estimated.
/// The mean itself runs off to infinity as the speed goes to zero; that drift does not.
pub(super) struct RateLikelihood<'a> {
    bills: &'a Bills,
    step: f64,
    mean_rate: f64,
    /// `None` if it is estimated.
    fixed_risk_price: Option<f64>,
}

pub(super) struct RateFit {
    pub point: Vec<f64>,
    pub converged: bool,
}

impl RateFit {
    pub fn has_no_pull(&self) -> bool {
        self.point[SPEED] < 2.0 * LEAST_SPEED
    }
}

impl<'a> RateLikelihood<'a> {
    pub fn new(bills: &'a Bills, sample: &Sample, risk_price: Option<f64>) -> Self {
        Self {
            bills,
            step: 1.0 / sample.days_per_year,
            mean_rate: mean(&bills.days.iter().map(|bill| bill.rate()).collect::<Vec<_>>()),
            fixed_risk_price: risk_price.or((!bills.vary_in_maturity()).then_some(0.0)),
        }
    }

    pub fn estimates_risk_price(&self) -> bool {
        self.fixed_risk_price.is_none()
    }

    pub fn model(&self, point: &[f64]) -> Vasicek {
        let volatility = exp(point[2]);
        Vasicek {
            mean: self.mean_rate + point[0] * volatility / point[SPEED],
            speed: point[SPEED],
            volatility,
            risk_price: self.fixed_risk_price.unwrap_or_else(|| point[3]),
        }
    }

    /// The log-density of each bill's price given the one before.
    fn terms(&self, model: &Vasicek) -> Vec<f64> {
        let (step, implied) = (model.step(self.step), model.implied_rates(self.bills));
        let log_deviation = log(step.deviation);
        let term = |t: usize| {
            let shock = step.shock(implied[t - 1].0, implied[t].0);
            -LOG_ROOT_TAU - log_deviation - 0.5 * shock * shock - self.bills.days[t].log_price - implied[t].1
        };
        (1..implied.len()).map(term).collect()
    }

    pub fn problem(&self) -> impl Maximand + '_ {
        let bounds = [(-100.0, 100.0), (LEAST_SPEED, 100.0), (-15.0, 2.0), (-100.0, 100.0)];
        let bounds = bounds[..3 + usize::from(self.estimates_risk_price())].to_vec();
        ByDifferences { terms: |point: &[f64]| Some(self.terms(&self.model(point))), bounds }
    }

    pub fn fit(&self) -> Result<RateFit> {
        let changes: Vec<f64> = self.bills.days.windows(2).map(|pair| pair[1].rate() - pair[0].rate()).collect();
        let start = [0.0, 0.3, log(standard_deviation(&changes) / self.step.sqrt()), 0.0];
        let problem = self.problem();
        let optimum =
            (start[2] > -15.0).then(|| maximize(&problem, &start[..problem.bounds().len()], &|_, _| false)).flatten();
        let optimum = optimum.ok_or_else(|| Problem::unsolved(say::RATE_DOES_NOT_MOVE))?;
        Ok(RateFit { converged: optimum.stop == Stop::Converged, point: optimum.point })
    }

    /// Adds to a fit of the assets what this step found.
    pub fn qualify(&self, mut fit: Estimation, rate_fit: &RateFit) -> Estimation {
        fit.converged &= rate_fit.converged;
        if !self.estimates_risk_price() {
            fit.standings.push((RATE_RISK_PRICE, Standing::Fixed));
        }
        if rate_fit.has_no_pull() {
            fit.standings.extend([(RATE_SPEED, Standing::OnBound), (RATE_MEAN, Standing::NotIdentified)]);
            fit.warnings.push(Warning::mild(WarningCode::NoMeanReversion, say::NO_MEAN_REVERSION));
        }
        fit
    }
}
