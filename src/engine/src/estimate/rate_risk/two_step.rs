//! Two-step maximum likelihood: the rate's process from bills, and then the assets' from equity.

use foundation::message::{Phrase, Result, say};
use foundation::numeric::differences::ByDifferences;
use foundation::numeric::matrix::{null_space, unit_vector};
use foundation::numeric::maximize::{Maximand, Stop, maximize};
use libm::exp;

use super::assets::{self, bills_of, filter};
use super::rates::{RateLikelihood, SPEED};
use crate::estimate::lognormal::{LEAST_ROWS, unsolved};
use crate::estimate::uncertainty::Curvature;
use crate::estimate::{Allowances, Criterion, Effort, Estimation, EstimationMethod, Maximum, Needs, Profile, Solution};
use crate::model::black_scholes::{DRIFT, VOLATILITY};
use crate::model::rate_risk::*;
use crate::sample::Sample;

/// Under the least speed, so that the Hessian's neighbours stay valid.
const HESSIAN_STEP: f64 = 5e-4;
const METHOD: Phrase = say::THE_RATE_RISK_FIT;

#[derive(Debug)]
pub struct TwoStep {
    /// The price of rate risk, if it is not to be estimated.
    pub risk_price: Option<f64>,
    pub has_fat_tails: bool,
}

impl EstimationMethod for TwoStep {
    fn profile(&self) -> Profile {
        Profile {
            name: NAME,
            needs: Needs::DailyRowsAndBills,
            criterion: Some(Criterion::MaximumLikelihood),
            is_comparable: true,
            allowances: Allowances { fat_tails: self.has_fat_tails, ..Allowances::NONE },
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
            ],
        }
    }

    fn fit(
        &self,
        sample: &Sample,
        baseline: &Estimation,
        effort: Effort,
        _: &mut dyn FnMut(f64),
    ) -> Result<Estimation> {
        Ok(fit(sample, baseline, self.risk_price, effort)?.with_intervals_for(self.profile().allowances))
    }

    fn keeps_own_definition(&self) -> bool {
        true
    }

    fn apply(&self, other: &Solution, sample: &Sample, _: &Estimation) -> Option<Solution> {
        assets::apply(other, sample)
    }
}

/// The assets' coordinates: φv over a scale of volatility, and ln ψ over it. A third is the drift over it.
fn process_at(point: &[f64], rates: Vasicek, scale: f64) -> RateRisk {
    RateRisk {
        rates,
        elasticity: point[0] * scale / rates.volatility,
        credit_risk: scale * exp(point[1]),
        drift: point.get(2).map(|drift| drift * scale),
    }
}

fn asset_problem<'a>(sample: &'a Sample, market: &'a BondMarket, rates: Vasicek, scale: f64) -> impl Maximand + 'a {
    let terms = move |point: &[f64]| Some(filter(sample, market, process_at(point, rates, scale))?.1);
    ByDifferences { terms, bounds: vec![(-50.0, 50.0), (-12.0, 6.0)] }
}

/// Step two: the assets' parameters, given the rate's. Returns them with the search's point and whether it converged.
pub(super) fn fit_assets(
    sample: &Sample,
    market: &BondMarket,
    rates: Vasicek,
    scale: f64,
) -> Option<(Solution, Vec<f64>, bool)> {
    let optimum = maximize(&asset_problem(sample, market, rates, scale), &[0.0, 0.0], &|_, _| false)?;
    let solution = filter(sample, market, process_at(&optimum.point, rates, scale))?.0;
    let point = vec![optimum.point[0], optimum.point[1], solution.parameter(DRIFT) / scale];
    Some((solution, point, optimum.stop == Stop::Converged))
}

/// The baseline gives the scale.
fn fit(sample: &Sample, baseline: &Estimation, risk_price: Option<f64>, effort: Effort) -> Result<Estimation> {
    sample.require(LEAST_ROWS, METHOD)?;
    let (bills, scale) = (bills_of(sample)?, baseline.solution.parameter(VOLATILITY));
    let rate_likelihood = RateLikelihood::new(bills, sample, risk_price);
    let rate_fit = rate_likelihood.fit()?;
    let rates = rate_likelihood.model(&rate_fit.point);
    let market = BondMarket::new(sample, bills, &rates);
    let (solution, asset_point, converged) =
        fit_assets(sample, &market, rates, scale).ok_or_else(|| unsolved(METHOD))?;

    let point = [rate_fit.point.as_slice(), &asset_point].concat();
    let solve = |point: &[f64]| {
        let (rate_point, asset_point) = point.split_at(rate_fit.point.len());
        let rates = rate_likelihood.model(rate_point);
        let market = BondMarket::new(sample, bills, &rates);
        let scored = rate_likelihood
            .problem()
            .score(rate_point)?
            .beside(&asset_problem(sample, &market, rates, scale).score(asset_point)?);
        Some((scored, filter(sample, &market, process_at(asset_point, rates, scale))?.0))
    };
    let pinned: Vec<_> = rate_fit.has_no_pull().then(|| unit_vector(point.len(), SPEED)).into_iter().collect();
    let curvature = (effort == Effort::WithErrors).then(|| {
        let directions = null_space(point.len(), &pinned);
        let curvature = Curvature::of_two_steps(
            rate_fit.point.len() - pinned.len(),
            &point,
            &solve(&point)?.0,
            &directions,
            HESSIAN_STEP,
            solve,
        )?;
        // A near unit root makes the speed too high by about 4 / years (Kendall, 1954), which is as large as its
        // standard error and passes straight into the elasticity.
        let bias = 4.0 * sample.days_per_year / bills.days.len() as f64;
        Some(if pinned.is_empty() { curvature.allowing_for_bias(SPEED, bias) } else { curvature })
    });
    // Equity's part alone, given the rates: so it can stand beside the other models' likelihoods.
    let log_likelihood = filter(sample, &market, process_at(&asset_point, rates, scale))
        .map_or(f64::NAN, |(_, terms)| terms.iter().sum());
    let maximum = Maximum::single(log_likelihood, 3, curvature.flatten());
    Ok(rate_likelihood.qualify(Estimation { converged, ..Estimation::plain(solution, Some(maximum)) }, &rate_fit))
}
