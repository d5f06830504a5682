//! From a process's parameters to the premium.

use foundation::message::{Result, Warning, WarningCode, say};

use super::given_bank::{Assets, GivenBank, View};
use super::sweep::{self, SweepPlan};
use super::what_if::WhatIfPlan;
use super::{Detail, at_maturity, working};
use crate::audit;
use crate::contract::{DebtBasis, Pricer, State};
use crate::model::black_scholes;
use crate::report::{Answer, GivenEquity, PriceReport, TermsSummary};

/// In a sweep. A draft has every other one.
const POINTS: usize = 41;
const DRAFT_POINTS: usize = 21;

pub struct PricePlan {
    pub bank: GivenBank,
    /// Those that the user did not choose are made only for charts.
    pub sweeps: Vec<SweepPlan>,
    pub what_if: WhatIfPlan,
    /// Another bank, to be seen faintly beside this one.
    pub baseline: Option<Box<PricePlan>>,
}

impl PricePlan {
    /// The price alone.
    pub fn of(bank: GivenBank) -> Self {
        Self { bank, sweeps: Vec::new(), what_if: WhatIfPlan::default(), baseline: None }
    }

    pub fn keep_sweeps(&mut self, is_wanted: &dyn Fn(&SweepPlan) -> bool) {
        self.sweeps.retain(is_wanted);
        self.baseline.iter_mut().for_each(|baseline| baseline.keep_sweeps(is_wanted));
    }
}

pub fn run(PricePlan { bank, sweeps, what_if, baseline }: &PricePlan, detail: Detail) -> Result<PriceReport> {
    let (views, terms) = (bank.views()?, &bank.terms);
    let pricers: Vec<Pricer> = views.iter().map(|view| Pricer::new(&view.process, terms)).collect();
    let answers = views.iter().zip(&pricers).map(|(view, pricer)| Answer::new(view.model, pricer, terms, &view.state));
    let mut answers = answers.collect::<Result<Vec<_>>>()?;
    let answer = answers.remove(0);

    let has_grid = !matches!(detail, Detail::Draft { .. });
    let is_from_equity = matches!(bank.assets, Assets::FromEquity { .. });
    let mut what_if = what_if.run(answer.model, &views[0].position(terms), &pricers[0], has_grid);
    let needed = what_if.capital.capital_needed.filter(|_| is_from_equity);
    what_if.with_capital = needed.and_then(|money| with_capital(bank, &views[0], money));

    let (pricers, points, has_maturity) = match detail {
        Detail::Draft { has_maturity } => {
            (views.iter().map(|view| Pricer::rough(&view.process, terms)).collect(), DRAFT_POINTS, has_maturity)
        }
        _ => (pricers, POINTS, detail.has_charts()),
    };
    let sweeps = sweeps.iter().filter(|plan| plan.is_chosen || detail.has_charts());
    let (process, state) = (views[0].process.clone(), &views[0].state);
    Ok(PriceReport {
        working: (process.name() == black_scholes::NAME).then(|| working::of(&answer, terms, state, is_from_equity)),
        process: (process, state.today.next_variance),
        other_settings: Default::default(),
        warnings: warnings(bank, &views[0].state, &answer).into_iter().chain(what_if.failure.clone()).collect(),
        answer,
        beside: answers,
        terms: TermsSummary::new(terms, bank.debt, &views[0].state),
        sweeps: sweeps.map(|plan| sweep::run(plan, bank, &views, &pricers, points)).collect::<Result<_>>()?,
        what_if,
        baseline: baseline.as_ref().map(|plan| run(plan, detail).map(Box::new)).transpose()?,
        at_maturity: has_maturity.then(|| at_maturity::picture(terms, &views, &pricers)),
        remark: views.iter().find_map(|view| view.remark),
    })
}

/// More capital makes equity both larger and calmer, since the assets keep their risk.
fn with_capital(bank: &GivenBank, view: &View, money: f64) -> Option<GivenEquity> {
    let assets = Assets::Given { process: view.process.clone(), value: view.state.assets + money, next_variance: None };
    let report = run(&PricePlan::of(GivenBank { assets, ..bank.clone() }), Detail::Answer).ok()?;
    Some(GivenEquity { equity: report.answer.equity, equity_volatility: report.working?.equity_volatility })
}

fn warnings(bank: &GivenBank, state: &State, answer: &Answer) -> Vec<Warning> {
    let mut warnings: Vec<Warning> = bank.terms.doubts(state.today.rate).collect();
    let equity = if let Assets::FromEquity { equity, .. } = bank.assets { Some(equity) } else { None };
    warnings.extend(audit::of_given(state.assets, equity, state.debt, !bank.may_be_any_firm));
    if answer.asset_volatility > 1.0 {
        warnings.push(Warning::serious(WarningCode::HighVolatility, say::high_volatility(answer.asset_volatility)));
    }
    if bank.terms.debt_basis == DebtBasis::Due && bank.rate.is_none() {
        warnings.push(Warning::mild(WarningCode::NoRate, say::DEBT_NOT_DISCOUNTED));
    }
    warnings
}
