//! From a process's parameters to the premium.

use super::case::{Assets, Case};
use super::sweep::{self, SweepPlan};
use super::{Detail, at_maturity, working};
use crate::contract::{DebtBasis, Pricer, State};
use crate::message::{Result, Warning, say};
use crate::model::black_scholes;
use crate::report::{Answer, PriceReport, TermsSummary};

/// In a sweep. A draft has every other one.
const POINTS: usize = 41;
const DRAFT_POINTS: usize = 21;

pub(crate) struct PricePlan {
    pub case: Case,
    /// Those that the user did not choose are made only for charts.
    pub sweeps: Vec<SweepPlan>,
}

pub(crate) fn run(PricePlan { case, sweeps }: &PricePlan, detail: Detail) -> Result<PriceReport> {
    let (views, terms) = (case.views()?, &case.terms);
    let pricers: Vec<Pricer> = views.iter().map(|view| Pricer::new(&view.process, terms)).collect();
    let answers = views.iter().zip(&pricers).map(|(view, pricer)| Answer::new(view.model, pricer, terms, &view.state));
    let mut answers = answers.collect::<Result<Vec<_>>>()?;
    let answer = answers.remove(0);
    let (pricers, points, has_maturity) = match detail {
        Detail::Draft { has_maturity } => {
            (views.iter().map(|view| Pricer::rough(&view.process, terms)).collect(), DRAFT_POINTS, has_maturity)
        }
        _ => (pricers, POINTS, detail != Detail::Figures),
    };
    let sweeps = sweeps.iter().filter(|plan| plan.is_chosen || detail != Detail::Figures);
    let (process, state) = (views[0].process.clone(), &views[0].state);
    let is_from_equity = matches!(case.assets, Assets::FromEquity { .. });
    Ok(PriceReport {
        working: (process.name() == black_scholes::NAME).then(|| working::of(&answer, terms, state, is_from_equity)),
        process: (process, state.today.next_variance),
        other_settings: Default::default(),
        warnings: warnings(case, &views[0].state, &answer),
        answer,
        beside: answers,
        terms: TermsSummary::new(terms, case.debt, &views[0].state),
        sweeps: sweeps.map(|plan| sweep::run(plan, case, &views, &pricers, points)).collect::<Result<_>>()?,
        at_maturity: has_maturity.then(|| at_maturity::picture(terms, &views, &pricers)),
        remark: views.iter().find_map(|view| view.remark),
    })
}

fn warnings(case: &Case, state: &State, answer: &Answer) -> Vec<Warning> {
    let mut warnings: Vec<Warning> = case.terms.doubts(state.today.rate).collect();
    let times = state.assets / state.debt;
    if !(0.3..5.0).contains(&times) {
        warnings.push(Warning::serious("implausible-leverage", say::implausible_assets(times)));
    }
    if answer.asset_volatility > 1.0 {
        warnings.push(Warning::serious("high-volatility", say::high_volatility(answer.asset_volatility)));
    }
    if case.terms.debt_basis == DebtBasis::Due && case.rate.is_none() {
        warnings.push(Warning::mild("no-rate", say::DEBT_NOT_DISCOUNTED));
    }
    warnings
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::scenario::Scenario;
    use crate::testing::{assert_relative, seeded};

    proptest! {
        #![proptest_config(seeded(24))]

        #[test]
        fn a_draft_has_the_exact_figures_and_curves_that_look_the_same(
            assets in 90.0..130.0,
            volatility in 0.01..0.2,
            persistence in 0.5..0.99,
            days in 5..1260,
            senior in 0..40,
        ) {
            let link = format!(
                "assets={assets}&debt=100&long-run-volatility={volatility}&persistence={persistence}&asymmetry=0.3\
                 &days={days}&senior={senior}%25&sweep=beta"
            );
            let plan = Scenario::from_link(&link).unwrap().price_plan().unwrap();
            let [whole, draft] =
                [Detail::Charts, Detail::Draft { has_maturity: true }].map(|detail| run(&plan, detail).unwrap());
            let figures = |report: &PriceReport| serde_json::json!([report.answer, report.beside, report.warnings]);
            prop_assert_eq!(figures(&draft), figures(&whole));

            prop_assert!(draft.sweeps.len() >= 3);
            for (rough, exact) in draft.sweeps.iter().zip(&whole.sweeps) {
                for (index, value) in rough.values.iter().enumerate() {
                    let place = exact.values.iter().position(|other| other == value).unwrap();
                    let (rough, exact) = (&rough.curves[0], &exact.curves[0]);
                    assert_relative(rough.premium_bp[index].unwrap(), exact.premium_bp[place].unwrap(), 1e-3);
                    let probability = exact.default_probability[place].unwrap();
                    assert_relative(rough.default_probability[index].unwrap(), probability, 1e-3);
                }
            }
            let [rough, exact] = [draft, whole].map(|report| report.at_maturity.unwrap().densities.remove(0).values);
            let peak = exact.iter().flatten().fold(0.0, |most: f64, value| most.max(*value));
            // A plot is 200 pixels high.
            for (rough, exact) in rough.iter().zip(&exact) {
                prop_assert!((rough.unwrap() - exact.unwrap()).abs() < peak / 400.0);
            }
        }
    }
}
