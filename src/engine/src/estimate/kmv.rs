//! KMV's method: the volatility that the implied assets' own returns have. It has no likelihood.

use foundation::message::{Phrase, Result, say};
use foundation::numeric::root;
use libm::{exp, log};

use super::lognormal::{self, LEAST_ROWS, LOG_VOLATILITY_LIMITS, at_volatility, unsolved};
use super::{Allowances, Effort, Estimation, EstimationMethod, Needs, Profile, Solution};
use crate::model::Name;
use crate::model::black_scholes::{DRIFT, VOLATILITY};
use crate::sample::Sample;

pub const NAME: &Name = &Name { key: "kmv", label: say::KMV, place: 4 };
const METHOD: Phrase = say::KMV_ITERATION;

#[derive(Debug)]
pub struct Kmv;

impl EstimationMethod for Kmv {
    fn profile(&self) -> Profile {
        Profile {
            name: NAME,
            needs: Needs::AnySpacing,
            criterion: None,
            is_comparable: false,
            allowances: Allowances::NONE,
            quantities: &[VOLATILITY, DRIFT],
        }
    }

    /// Plain iteration can crawl, so the volatility is found as a root.
    fn fit(&self, sample: &Sample, _: &Estimation, _: Effort, _: &mut dyn FnMut(f64)) -> Result<Estimation> {
        sample.require(LEAST_ROWS, METHOD)?;
        let excess = |log_volatility: f64| {
            let residuals = at_volatility(sample, exp(log_volatility))?.residuals;
            Some(-0.5 * log(residuals.iter().map(|shock| shock * shock).sum::<f64>() / residuals.len() as f64))
        };
        let guess = sample.volatility_of(|t| sample.days[t].equity + sample.days[t].strike);
        let volatility = root::of_increasing(excess, log(guess), 0.25, LOG_VOLATILITY_LIMITS, 1e-11).map(exp);
        let solution = volatility.and_then(|volatility| at_volatility(sample, volatility));
        Ok(Estimation::plain(solution.ok_or_else(|| unsolved(METHOD))?, None))
    }

    fn apply(&self, other: &Solution, sample: &Sample, _: &Estimation) -> Option<Solution> {
        lognormal::apply(other, sample)
    }
}
