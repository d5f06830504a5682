//! The modified Ronn-Verma method: three equations, for equity's value, its elasticity and its volatility.

use foundation::message::{Phrase, Result, Warning, WarningCode, say};
use foundation::numeric::root;
use foundation::numeric::statistics::{covariance, standard_deviation};
use foundation::text::format::Unit;
use libm::{exp, log};

use super::assets::{self, bills_of, filter};
use super::rates::RateLikelihood;
use crate::estimate::lognormal::{LEAST_ROWS, unsolved};
use crate::estimate::ronn_verma::EQUITY_VOLATILITY;
use crate::estimate::{Allowances, Effort, Estimation, EstimationMethod, Needs, Profile, Solution};
use crate::model::black_scholes::{DRIFT, VOLATILITY};
use crate::model::lognormal::{delta, implied_moneyness};
use crate::model::rate_risk::*;
use crate::model::{Name, Quantity};
use crate::sample::Sample;

pub const NAME: &Name = &Name { key: "modified-ronn-verma", label: say::MODIFIED_RONN_VERMA, place: 5 };
const EQUITY_ELASTICITY: &Quantity =
    &Quantity::new("equity_elasticity", say::EQUITYS_ELASTICITY, Unit::Number).derived();
const METHOD: Phrase = say::THE_MODIFIED_METHOD;

#[derive(Debug)]
pub struct ModifiedRonnVerma {
    /// The price of rate risk, if it is not to be estimated.
    pub risk_price: Option<f64>,
}

impl EstimationMethod for ModifiedRonnVerma {
    fn profile(&self) -> Profile {
        Profile {
            name: NAME,
            needs: Needs::DailyRowsAndBills,
            criterion: None,
            is_comparable: false,
            allowances: Allowances::NONE,
            quantities: &[
                ELASTICITY,
                CREDIT_RISK,
                DRIFT,
                VOLATILITY,
                CORRELATION,
                RATE_MEAN,
                RATE_SPEED,
                RATE_VOLATILITY,
                RATE_RISK_PRICE,
                EQUITY_ELASTICITY,
                EQUITY_VOLATILITY,
            ],
        }
    }

    fn fit(&self, sample: &Sample, _: &Estimation, _: Effort, _: &mut dyn FnMut(f64)) -> Result<Estimation> {
        fit(sample, self.risk_price)
    }

    fn keeps_own_definition(&self) -> bool {
        true
    }

    fn apply(&self, other: &Solution, sample: &Sample, _: &Estimation) -> Option<Solution> {
        assets::apply(other, sample)
    }
}

fn fit(sample: &Sample, risk_price: Option<f64>) -> Result<Estimation> {
    sample.require(LEAST_ROWS, METHOD)?;
    let bills = bills_of(sample)?;
    let likelihood = RateLikelihood::new(bills, sample, risk_price);
    let rate_fit = likelihood.fit()?;
    let rates = likelihood.model(&rate_fit.point);
    let market = BondMarket::new(sample, bills, &rates);

    let counted: Vec<usize> = sample.counted().filter(|&t| !sample.is_reset(t)).collect();
    let quarter = &counted[counted.len().saturating_sub(((sample.days_per_year / 4.0) as usize).max(LEAST_ROWS))..];
    let bill_rate = |t: usize| bills.days[bills.on_equity_day[t]].rate();
    let returns: Vec<f64> = quarter.iter().map(|&t| log(sample.days[t].equity / sample.days[t - 1].equity)).collect();
    let rate_changes: Vec<f64> = quarter.iter().map(|&t| bill_rate(t) - bill_rate(t - 1)).collect();
    let elasticity = covariance(&returns, &rate_changes) / covariance(&rate_changes, &rate_changes);
    let volatility = standard_deviation(&returns) * sample.days_per_year.sqrt();

    let last = sample.days.len() - 1;
    let process = solve(
        rates,
        sample.days[last].equity / market.strikes[last],
        elasticity,
        volatility,
        sample.days[last].years_left,
    );
    let (mut solution, _) =
        process.and_then(|process| filter(sample, &market, process)).ok_or_else(|| unsolved(METHOD))?;
    solution.parameters.extend([(EQUITY_ELASTICITY, elasticity), (EQUITY_VOLATILITY, volatility)]);
    let mut fit = Estimation::plain(solution, None);
    if fit.solution.parameter(CREDIT_RISK) == 0.0 {
        fit.solution.residuals.clear();
        let message = say::NO_CREDIT_RISK;
        fit.warnings.push(Warning::serious(WarningCode::NoCreditRisk, message));
    }
    Ok(likelihood.qualify(fit, &rate_fit))
}

/// Given the deviation of assets, equity's value gives its gearing, and the other two equations give the
/// deviation back. `equity` is in units of the strike.
pub(super) fn solve(
    rates: Vasicek,
    equity: f64,
    equity_elasticity: f64,
    equity_volatility: f64,
    years: f64,
) -> Option<RateRisk> {
    let own_volatility = (equity_volatility.powi(2) - (equity_elasticity * rates.volatility).powi(2)).max(0.0).sqrt();
    let duration = rates.duration(years);
    let process = |log_deviation: f64| {
        let moneyness = implied_moneyness(equity, exp(log_deviation), None)?;
        let gearing = exp(moneyness) * delta(moneyness, exp(log_deviation)) / equity;
        let elasticity = (equity_elasticity + duration) / gearing - duration;
        elasticity.is_finite().then_some(RateRisk {
            rates,
            elasticity,
            credit_risk: own_volatility / gearing,
            drift: None,
        })
    };
    let excess = |log_deviation: f64| Some(log_deviation - log(process(log_deviation)?.deviation(years)));
    process(root::of_increasing(excess, log(equity_volatility * equity / (1.0 + equity)), 0.2, (-25.0, 4.0), 1e-13)?)
}
