//! The Credit Research Initiative's estimator: Duan's likelihood, of assets over book assets (Duan, Sun and Wang 2012).

use std::sync::Arc;

use foundation::message::{Result, say};
use libm::log;

use super::duan::{self, Duan};
use super::{Criterion, Effort, Estimator, Fit, Method, Needs, OwnTerms, Profile, Solution, Standing, lognormal};
use crate::model::Name;
use crate::model::black_scholes::{DRIFT, VOLATILITY};
use crate::sample::Sample;

pub const NAME: &Name = &Name { key: "cri", label: say::CRI, place: 6 };

pub struct Cri(pub OwnTerms);

impl Estimator for Cri {
    fn profile(&self) -> Profile {
        Profile {
            name: NAME,
            needs: Needs::AnySpacing,
            criterion: Some(Criterion::MaximumLikelihood),
            is_comparable: false,
            own_terms: Some(self.0),
            quantities: &[VOLATILITY, DRIFT],
        }
    }

    fn fit(&self, sample: &Sample, _: &Fit, effort: Effort, _: &mut dyn FnMut(f64)) -> Result<Fit> {
        let mut scaled = sample.clone();
        for day in &mut scaled.days {
            (day.equity, day.strike) = (day.equity / day.book_assets, day.strike / day.book_assets);
        }
        let mut fit = duan::fit(&scaled, effort)?;
        let in_money = |solution: &mut Solution| {
            solution.assets.iter_mut().zip(&sample.days).for_each(|(assets, day)| *assets *= day.book_assets);
            *solution = without_growth(solution);
        };
        in_money(&mut fit.solution);
        if let Some(maximum) = &mut fit.maximum {
            maximum.log_likelihood -= sample.counted().map(|t| log(sample.days[t].book_assets)).sum::<f64>();
            maximum.curvature.iter_mut().flat_map(|curvature| &mut curvature.neighbours).for_each(in_money);
        }
        fit.standings.push((DRIFT, Standing::Fixed));
        Ok(fit)
    }

    fn apply(&self, other: &Solution, sample: &Sample, _: &Fit) -> Option<Solution> {
        lognormal::apply(other, sample).as_ref().map(without_growth)
    }

    /// A simulated bank's assets do not follow the real one's books.
    fn for_simulated_data(&self) -> Option<Method> {
        Some(Arc::new(Duan))
    }
}

/// A year says little of the drift, so log assets are given none. The distance to default is then ln(V / L) / σ.
fn without_growth(solution: &Solution) -> Solution {
    let volatility = solution.parameter(VOLATILITY);
    lognormal::solution(volatility, volatility * volatility / 2.0, solution.assets.clone(), solution.residuals.clone())
}
