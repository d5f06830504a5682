//! The naive distance to default of Bharath and Shumway (2008), which solves no equation and fits nothing.

use foundation::message::{Result, Warning, WarningCode, say};
use foundation::text::format::Unit;

use super::lognormal;
use super::ronn_verma::EQUITY_VOLATILITY;
use super::{Allowances, Assumptions, Effort, Estimation, EstimationMethod, Needs, Profile, Solution};
use crate::contract::{DebtBasis, EquityIs};
use crate::model::black_scholes::{DRIFT, VOLATILITY};
use crate::model::{Measure, Name, Quantity};
use crate::sample::Sample;

pub const NAME: &Name = &Name { key: "naive", label: say::NAIVE, place: 7 };
const EQUITY_RETURN: &Quantity = &Quantity::new("equity_return", say::EQUITY_RETURN, Unit::Percent).derived();

/// A year of trading days can count for a little more than one.
const YEAR: f64 = 1.05;
/// So that a year of monthly rows will do.
const LEAST_ROWS: usize = 12;

#[derive(Debug)]
pub struct Naive;

impl EstimationMethod for Naive {
    fn profile(&self) -> Profile {
        Profile {
            name: NAME,
            needs: Needs::AnySpacing,
            criterion: None,
            is_comparable: false,
            allowances: Allowances::NONE,
            quantities: &[VOLATILITY, DRIFT, EQUITY_VOLATILITY, EQUITY_RETURN],
        }
    }

    fn fit(&self, sample: &Sample, _: &Estimation, _: Effort, _: &mut dyn FnMut(f64)) -> Result<Estimation> {
        past_year(sample).require(LEAST_ROWS, say::THE_NAIVE_METHOD)?;
        let mut fit = Estimation::plain(solve(sample), None);
        fit.warnings.push(Warning::mild(WarningCode::MadeForFirms, say::MADE_FOR_FIRMS));
        Ok(fit)
    }

    fn keeps_own_definition(&self) -> bool {
        true
    }

    /// It has no parameters to carry over.
    fn apply(&self, _: &Solution, sample: &Sample, _: &Estimation) -> Option<Solution> {
        Some(solve(sample))
    }

    /// The default point is the debt itself, as the amount due.
    fn impose(&self, assumptions: &mut Assumptions) {
        assumptions.terms.contract.forbearance = 1.0;
        assumptions.terms.debt_basis = DebtBasis::Due;
    }

    fn equity_is(&self) -> EquityIs {
        EquityIs::AssetsLessDebt
    }

    fn distance_measure(&self) -> Measure {
        Measure::RealWorld
    }
}

fn past_year(sample: &Sample) -> Sample {
    let years_back = |t: usize| sample.days[t + 1..].iter().map(|day| day.step).sum::<f64>();
    let first = match years_back(0) <= YEAR {
        true => 0,
        false => (0..sample.days.len()).rev().take_while(|t| years_back(*t) <= 1.0 + 1e-9).last().unwrap_or(0),
    };
    sample.after(first).unwrap_or_else(|| sample.clone())
}

fn solve(sample: &Sample) -> Solution {
    let year = past_year(sample);
    let equity_volatility = year.volatility_of(|t| year.days[t].equity);
    let equity_return = year.counted().map(|t| year.days[t].equity / year.days[t - 1].equity).product::<f64>() - 1.0;

    let last = sample.days[sample.days.len() - 1];
    let (equity, debt, debt_volatility) = (last.equity, last.closure, 0.05 + 0.25 * equity_volatility);
    let volatility = (equity * equity_volatility + debt * debt_volatility) / (equity + debt);

    let assets: Vec<f64> = sample.days.iter().map(|day| day.equity + day.closure).collect();
    let mut solution = lognormal::solution(volatility, equity_return, assets, Vec::new());
    solution.parameters.extend([(EQUITY_VOLATILITY, equity_volatility), (EQUITY_RETURN, equity_return)]);
    solution
}
