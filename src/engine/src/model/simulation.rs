//! What the models' simulations share.

use foundation::numeric::random::Random;
use libm::{exp, log};

use super::lognormal::call;
use crate::sample::Sample;

/// Where a simulated path begins.
#[derive(Clone, Copy)]
pub struct Origin {
    pub assets: f64,
    /// Zero for a model whose variance does not move.
    pub variance: f64,
}

/// One value a day. The last three are empty for a model that has no use for them.
#[derive(Default)]
pub struct Simulated {
    pub equity: Vec<f64>,
    pub assets: Vec<f64>,
    pub next_variances: Vec<f64>,
    pub yields: Vec<f64>,
    pub strikes: Vec<f64>,
}

/// Where a simulation's shocks come from. They have a mean of zero and a variance of one.
#[derive(Clone, Copy)]
pub enum Shocks<'a> {
    Normal,
    /// With these degrees of freedom.
    Student(f64),
    /// Any of a fit's own, each as likely.
    Resampled(&'a [f64]),
}

impl Shocks<'_> {
    /// One into each day but the first.
    pub fn draw(self, design: &Sample, random: &mut Random) -> Vec<f64> {
        let shock = |_| match self {
            Self::Normal => random.normal(),
            Self::Student(freedom) => random.student(freedom),
            Self::Resampled(known) => known[(random.uniform() * known.len() as f64).ceil() as usize - 1],
        };
        std::iter::once(0.0).chain((1..design.days.len()).map(shock)).collect()
    }
}

/// Assets on each day, given their log return into it.
pub fn grown(design: &Sample, origin: Origin, log_return: &dyn Fn(usize) -> f64) -> Vec<f64> {
    let mut assets = vec![origin.assets];
    (1..design.days.len()).for_each(|t| assets.push(assets[t - 1] * exp(log_return(t))));
    assets
}

/// The expected log return into day `t`. Without a drift, assets earn the interest rate.
pub fn growth(design: &Sample, drift: Option<f64>, volatility: f64, t: usize) -> f64 {
    (drift.unwrap_or(design.rate) - volatility * volatility / 2.0) * design.days[t].step
}

/// Equity as a call on lognormal assets, whose `deviation` is over the years left.
pub fn lognormal_equity(
    design: &Sample,
    assets: &[f64],
    strike: &dyn Fn(usize) -> f64,
    deviation: &dyn Fn(f64) -> f64,
) -> Vec<f64> {
    (0..assets.len())
        .map(|t| strike(t) * call(log(assets[t] / strike(t)), deviation(design.days[t].years_left)))
        .collect()
}
