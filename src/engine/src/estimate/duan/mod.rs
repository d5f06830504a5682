//! Transformed-data maximum likelihood for lognormal assets: Duan (1994, corrected 2000).

mod likelihood;
mod noisy;

use foundation::message::{Problem, Result, say};
use foundation::numeric::matrix::null_space;
use likelihood::DuanLikelihood;

use super::lognormal::{self, LEAST_ROWS};
use super::uncertainty::Curvature;
use super::{
    Allowances, Criterion, Effort, Estimation, EstimationMethod, Follower, Maximum, Needs, Noise, Profile, Solution,
    THETA,
};
use crate::model::black_scholes::{DRIFT, NAME, VOLATILITY};
use crate::sample::Sample;

const HESSIAN_STEP: f64 = 1e-4;

/// With no allowances, its fit is the baseline that every other estimator is given.
#[derive(Debug, Default)]
pub struct Duan(pub Allowances);

impl EstimationMethod for Duan {
    fn profile(&self) -> Profile {
        Profile {
            name: NAME,
            needs: Needs::AnySpacing,
            criterion: Some(Criterion::MaximumLikelihood),
            is_comparable: true,
            allowances: self.0,
            quantities: &[VOLATILITY, DRIFT, THETA],
        }
    }

    fn fit(
        &self,
        sample: &Sample,
        baseline: &Estimation,
        effort: Effort,
        _: &mut dyn FnMut(f64),
    ) -> Result<Estimation> {
        let found = match self.0.given_shocks(&baseline.solution.residuals).noise {
            Noise::None => Some(baseline.clone()),
            Noise::Shrunk(deviation) => noisy::fit(sample, baseline, deviation, effort),
            _ => noisy::fit(sample, baseline, f64::INFINITY, effort),
        };
        Ok(found.ok_or_else(|| Problem::unsolved(say::NO_VOLATILITY_FITS))?.with_intervals_for(self.0))
    }

    fn apply(&self, other: &Solution, sample: &Sample, _: &Estimation) -> Option<Solution> {
        lognormal::apply(other, sample)
    }

    fn follow<'a>(&'a self, fitted: &'a Solution, _: &'a Estimation) -> Follower<'a> {
        Box::new(|sample| lognormal::follow(fitted, sample))
    }
}

pub fn fit(sample: &Sample, effort: Effort) -> Result<Estimation> {
    sample.require(LEAST_ROWS, say::THE_BLACK_SCHOLES_FIT)?;
    search(sample, effort).ok_or_else(|| Problem::unsolved(say::NO_VOLATILITY_FITS))
}

fn search(sample: &Sample, effort: Effort) -> Option<Estimation> {
    let likelihood = DuanLikelihood::new(sample, &[]);
    let (peak, scored) = likelihood.peak()?;
    let (solution, log_likelihood) = (likelihood.solution(peak[0], peak[1]), likelihood.value(&scored));

    let solve =
        |point: &[f64]| Some((likelihood.score(point[0], Some(point[1]))?.0, likelihood.solution(point[0], point[1])));
    let curvature = || Curvature::around(&peak, &scored, &null_space(2, &[]), HESSIAN_STEP, solve);
    let curvature = (effort == Effort::WithErrors).then(curvature).flatten();
    Some(Estimation::plain(solution, Some(Maximum::single(log_likelihood, 2, curvature))))
}
