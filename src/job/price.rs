//! `price`: from a process's parameters to the premium.

use super::{Detail, inputs, sweep};
use crate::contract::DebtBasis;
use crate::error::Result;
use crate::model::Measure;
use crate::model::heston_nandi::HestonNandi;
use crate::pricing::{Pricer, Process, State, Terms};
use crate::report::{Answer, Model, PriceReport, TermsSummary};
use crate::scenario::Scenario;
use crate::scenario::settings::*;
use crate::text::format::{percent, significant};
use crate::warning::Warning;

/// A bank and its terms, under the chosen model and then any that stand beside it.
pub(super) struct Case {
    pub terms: Terms,
    pub debt: f64,
    pub views: Vec<View>,
}

/// The bank as one model sees it.
#[derive(Clone, Copy)]
pub(super) struct View {
    pub model: Model,
    pub process: Process,
    pub state: State,
}

pub(super) fn run(scenario: &Scenario, detail: Detail) -> Result<PriceReport> {
    let case = Case::read(scenario)?;
    let answers = case
        .views
        .iter()
        .map(|view| Answer::new(view.model, &Pricer::new(view.process, &case.terms), &case.terms, &view.state));
    let mut answers = answers.collect::<Result<Vec<_>>>()?;
    let answer = answers.remove(0);
    Ok(PriceReport {
        warnings: warnings(scenario, &case, &answer),
        answer,
        beside: answers,
        terms: TermsSummary::new(&case.terms, case.debt, &case.views[0].state),
        sweeps: sweep::all(scenario, &case, detail)?,
    })
}

impl Case {
    pub fn read(scenario: &Scenario) -> Result<Self> {
        let (model, terms) = (inputs::model(scenario)?, inputs::terms(scenario)?);
        let (assets, debt) = (scenario.number(&ASSETS)?, scenario.number(&DEBT)?);
        let state = terms.state(assets, debt, scenario.optional(&RATE)?.unwrap_or(0.0), 0.0);
        let drift = scenario.optional(&DRIFT)?;
        let views = match model {
            Model::BlackScholes => {
                vec![View {
                    model,
                    process: Process::Lognormal { volatility: scenario.number(&VOLATILITY)?, drift },
                    state,
                }]
            }
            Model::Garch => {
                let (garch, next_variance) = read_garch(scenario)?;
                let (process, state) = (Process::HestonNandi(garch), State { next_variance, ..state });
                let real_variance = garch.dynamics(Measure::RealWorld).total_variance(next_variance, terms.days);
                let lognormal = Process::Lognormal {
                    volatility: scenario
                        .optional(&VOLATILITY)?
                        .unwrap_or_else(|| process.volatility_over_term(&terms, &state)),
                    drift: drift.or(Some(state.rate + garch.lambda * real_variance / terms.years())),
                };
                let beside = State { assets: assets * scenario.number(&ASSET_RATIO)?, ..state };
                vec![
                    View { model, process, state },
                    View { model: Model::BlackScholes, process: lognormal, state: beside },
                ]
            }
        };
        Ok(Self { terms, debt, views })
    }
}

fn read_garch(scenario: &Scenario) -> Result<(HestonNandi, f64)> {
    let garch = HestonNandi {
        lambda: scenario.number(&LAMBDA)?,
        omega: scenario.number(&OMEGA)?,
        alpha: scenario.number(&ALPHA)?,
        gamma: scenario.number(&GAMMA)?,
        beta: scenario.number(&BETA)?,
    };
    let [real, neutral] = [Measure::RealWorld, Measure::RiskNeutral].map(|measure| garch.dynamics(measure));
    if real.persistence() >= 1.0 {
        let persistence = significant(real.persistence(), 4);
        return Err(BETA.error(format!(
            "makes the variance explosive: β + αγ² is {persistence}, and must be below 1. Lower `beta`, `alpha` or the size of `gamma`."
        )));
    }
    if neutral.persistence() >= 1.0 {
        let persistence = significant(neutral.persistence(), 4);
        return Err(LAMBDA.error(format!(
            "makes the risk-neutral variance explosive: β + α(γ + λ)² is {persistence}, and must be below 1. Bring `lambda` nearer zero, or lower `beta`."
        )));
    }
    let next_variance = scenario.optional(&NEXT_VARIANCE)?.unwrap_or(real.stationary_variance());
    if next_variance <= 0.0 {
        return Err(OMEGA.error("and `alpha` are both zero, so the assets never move. Raise one of them."));
    }
    Ok((garch, next_variance))
}

fn warnings(scenario: &Scenario, case: &Case, answer: &Answer) -> Vec<Warning> {
    let state = &case.views[0].state;
    let mut warnings: Vec<Warning> = inputs::doubts(&case.terms, state.rate).collect();
    if !(0.3..5.0).contains(&(state.assets / state.debt)) {
        let times = significant(state.assets / state.debt, 3);
        let message = format!(
            "Assets are {times} times the debt, where a bank's are usually 1 to 1.2 times. Check that `assets` and `debt` are in the same unit."
        );
        warnings.push(Warning::serious("implausible-leverage", message));
    }
    if answer.asset_volatility > 1.0 {
        let message = format!(
            "Asset volatility is {} a year, where a bank's is usually under 20%. Check the units of the inputs.",
            percent(answer.asset_volatility)
        );
        warnings.push(Warning::serious("high-volatility", message));
    }
    if case.terms.debt_basis == DebtBasis::Due && !scenario.is_set(&RATE) {
        warnings.push(Warning::mild("no-rate", "No `rate` is given, so the debt is not discounted."));
    }
    warnings
}
