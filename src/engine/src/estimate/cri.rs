//! The Credit Research Initiative's estimator: Duan's likelihood, of assets over book assets (Duan, Sun and Wang 2012).

use std::sync::Arc;

use foundation::message::{Message, Result, say};
use libm::log;

use super::duan::{self, Duan};
use super::{
    Allowances, Assumptions, Criterion, Effort, Estimation, EstimationMethod, MaturityRule, Method, Needs, Profile,
    Solution, Standing, lognormal,
};
use crate::contract::DebtBasis;
use crate::model::black_scholes::{DRIFT, VOLATILITY};
use crate::model::{Measure, Name};
use crate::sample::{Maturity, Sample};
use crate::series::{DebtPath, DefaultPoint};

pub const NAME: &Name = &Name { key: "cri", label: say::CRI, place: 6 };

#[derive(Debug)]
pub struct Cri {
    /// The share of other liabilities in the default point.
    pub other_share: f64,
    pub days_per_year: f64,
    pub has_fat_tails: bool,
}

impl EstimationMethod for Cri {
    fn profile(&self) -> Profile {
        Profile {
            name: NAME,
            needs: Needs::BookAssets,
            criterion: Some(Criterion::MaximumLikelihood),
            is_comparable: false,
            allowances: Allowances { fat_tails: self.has_fat_tails, ..Allowances::NONE },
            quantities: &[VOLATILITY, DRIFT],
        }
    }

    fn fit(&self, sample: &Sample, _: &Estimation, effort: Effort, _: &mut dyn FnMut(f64)) -> Result<Estimation> {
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
        Ok(fit.with_intervals_for(self.profile().allowances))
    }

    fn keeps_own_definition(&self) -> bool {
        true
    }

    fn apply(&self, other: &Solution, sample: &Sample, _: &Estimation) -> Option<Solution> {
        lognormal::apply(other, sample).as_ref().map(without_growth)
    }

    /// Equity is a one-year call with the default point due, and there is no forbearance.
    fn impose(&self, assumptions: &mut Assumptions) {
        let terms = &mut assumptions.terms;
        terms.contract.forbearance = 1.0;
        terms.debt_basis = DebtBasis::Due;
        terms.days = self.days_per_year as usize;
        terms.days_per_year = self.days_per_year;

        assumptions.maturity = MaturityRule::Given(Maturity::Constant);
        assumptions.selection.debt_path.get_or_insert(DebtPath::Stepped);
        assumptions.selection.default_point = Some(DefaultPoint { other_share: self.other_share });
    }

    fn describe_default_point(&self) -> Message {
        say::cri_point(self.other_share, self.days_per_year)
    }

    fn distance_measure(&self) -> Measure {
        Measure::RealWorld
    }

    /// A simulated bank's assets do not follow the real one's books.
    fn for_simulated_data(&self) -> Option<Method> {
        Some(Arc::new(Duan(self.profile().allowances)))
    }
}

/// A year says little of the drift, so log assets are given none. The distance to default is then ln(V / L) / σ.
fn without_growth(solution: &Solution) -> Solution {
    let volatility = solution.parameter(VOLATILITY);
    lognormal::solution(volatility, volatility * volatility / 2.0, solution.assets.clone(), solution.residuals.clone())
}
