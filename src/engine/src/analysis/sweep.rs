//! The answers as one input moves.

use std::ops::RangeInclusive;

use foundation::message::{Phrase, Problem, Result, say};
use foundation::numeric::statistics::distinct;
use foundation::text::format::{Unit, rounded};
use libm::exp;

use super::given_bank::{Assets, GivenBank, View};
use crate::contract::Pricer;
use crate::model::{Dial, Measure, Process, Quantity, Tenor, black_scholes};
use crate::report::{Curve, Input, Sweep};

type Range = (f64, f64);

pub struct SweepPlan {
    pub input: Input,
    /// The input's name in the report, and its label.
    pub name: &'static str,
    pub label: Phrase,
    pub unit: Unit,
    pub allowed: RangeInclusive<f64>,
    /// Left out, the ends are those of a range that is worth seeing.
    pub from: Option<f64>,
    pub to: Option<f64>,
    /// Left out, there are as many as a chart needs.
    pub steps: Option<usize>,
    pub is_chosen: bool,
}

pub(super) fn run(
    plan: &SweepPlan,
    bank: &GivenBank,
    views: &[View],
    pricers: &[Pricer],
    points: usize,
) -> Result<Sweep> {
    let &SweepPlan { input, name, label, unit, is_chosen, .. } = plan;
    let (current, (low, high)) = locate(input, bank, views).ok_or_else(|| {
        let message = match input {
            Input::SeniorAtFixedTotal => say::NOTHING_TO_MOVE.into(),
            _ => say::not_an_input(name, views[0].model.label),
        };
        Problem::setting("sweep", message)
    })?;
    let spacing = match plan.steps {
        Some(steps) => (steps + 1, 1),
        // Each term needs a recursion of its own, so there are few, crowded at the short end where the curve bends.
        None if unit == Unit::Count => (12, 2),
        None => (points, 1),
    };
    let values = grid(unit, current, (plan.from.unwrap_or(low), plan.to.unwrap_or(high)), spacing);
    let base = pinned(input, bank, views);
    let at = |value: &f64| {
        let moved = plan.allowed.contains(value).then(|| moved(input, *value, &base, &views[0]))??;
        Some((moved.terms.checked().ok()?, moved.views().ok()?))
    };
    let points: Vec<_> = values.iter().map(at).collect();
    let curve = |(index, (view, shared)): (usize, (&View, &Pricer))| {
        let valuations = points.iter().map(|point| {
            let (terms, views) = point.as_ref()?;
            let View { process, state, .. } = views.get(index)?;
            let own = shared.as_accurate(process, terms);
            if shared.serves(process, terms) { shared } else { &own }.value(terms, state, Measure::RiskNeutral).ok()
        });
        let figures = valuations.map(|valuation| valuation.map(|v| (v.basis_points(), v.default_probability)).unzip());
        let (premium_bp, default_probability) = figures.unzip();
        Curve { model: view.model, premium_bp, default_probability }
    };
    let curves: Vec<Curve> = views.iter().zip(pricers).enumerate().map(curve).collect();
    if curves[0].premium_bp.iter().all(Option::is_none) {
        return Err(Problem::setting("sweep-from", say::EMPTY_SWEEP));
    }
    let holds_assets = matches!(base.assets, Assets::Given { .. });
    Ok(Sweep { input: name, moved: input, label, unit, is_chosen, holds_assets, current, values, curves })
}

impl GivenBank {
    pub fn can_sweep(&self, input: Input) -> bool {
        self.views().is_ok_and(|views| locate(input, self, &views).is_some())
    }
}

/// The volatility of Black-Scholes, if it is among the views.
fn constant_volatility(views: &[View]) -> Option<f64> {
    views.last()?.process.as_model::<black_scholes::BlackScholes>().map(|model| model.volatility)
}

/// An input's value in a case and a range worth seeing, if the case's model has such an input.
fn locate(input: Input, bank: &GivenBank, views: &[View]) -> Option<(f64, Range)> {
    let (View { process, state, .. }, terms, contract) = (&views[0], &bank.terms, bank.terms.contract);
    let around = |value: f64| (value, (0.25 * value, 2.0 * value));
    let up_to = |value: f64, usual: f64| (value, (0.0, usual.max(1.25 * value).min(0.99)));
    Some(match input {
        Input::Leverage => {
            let leverage = state.debt / state.assets;
            let deviation =
                (process.volatility_over_term(terms.tenor(), state.today) * terms.years().sqrt()).clamp(0.01, 0.2);
            (leverage, (leverage.min(1.0) * exp(-2.5 * deviation), leverage.max(1.0) * exp(deviation)))
        }
        Input::Days => {
            let days = terms.days as f64;
            let longest = (2.0 * terms.days_per_year).max(1.25 * days).min(7560.0);
            (days, ((longest / 24.0).min(days), longest))
        }
        Input::Rate => {
            let rate = bank.rate.unwrap_or(0.0);
            (rate, (rate.min(0.0), (1.25 * rate).max(0.1)))
        }
        Input::Forbearance => (contract.forbearance, (contract.forbearance.min(0.9), 1.0)),
        Input::Senior => up_to(contract.senior_debt, 0.5),
        Input::Subordinated => up_to(contract.subordinated_debt, 0.2),
        Input::DepositShare => (contract.deposits(), (contract.deposits().min(0.5), 1.0)),
        Input::SeniorAtFixedTotal => {
            (contract.deposits() < 1.0).then(|| (contract.senior_debt, (0.0, 1.0 - contract.deposits())))?
        }
        Input::DepositsAtFixedSenior => {
            let most = 1.0 - contract.senior_debt;
            (contract.deposits(), (contract.deposits().min(most - 0.2).max(0.5 * most), most))
        }
        Input::Dividends => (terms.dividends, (0.0, (2.0 * terms.dividends).max(0.02 * state.assets))),
        Input::ResolutionCost => up_to(contract.resolution_cost, 0.4),
        Input::UninsuredRun => (terms.uninsured_run, (0.0, 1.0)),
        Input::NextVariance => {
            let variance = process.long_run_variance().and(Some(state.today.next_variance))?;
            (variance, (0.1 * variance, 5.0 * variance))
        }
        Input::Volatility => around(constant_volatility(views)?),
        Input::EquityVolatility => match bank.assets {
            Assets::FromEquity { volatility, .. } => around(volatility),
            Assets::Given { .. } => return None,
        },
        Input::Parameter(parameter) => {
            let dial = dial_of(process, parameter, terms.tenor())?;
            (dial.value.or(process.parameter(parameter))?, dial.range)
        }
    })
}

/// A bank that is given by its equity is solved again at each point, unless the input is part of that solution.
fn pinned(input: Input, bank: &GivenBank, views: &[View]) -> GivenBank {
    let assets = match &bank.assets {
        Assets::FromEquity { .. } if matches!(input, Input::Leverage | Input::Volatility) => {
            Assets::Given { process: views[0].process.clone(), value: views[0].state.assets, next_variance: None }
        }
        assets => assets.clone(),
    };
    GivenBank { assets, benchmark_volatility: constant_volatility(views), ..bank.clone() }
}

/// `None` if the input cannot take that value.
fn moved(input: Input, to: f64, base: &GivenBank, view: &View) -> Option<GivenBank> {
    let mut bank = base.clone();
    let (contract, others) = (&mut bank.terms.contract, 1.0 - base.terms.contract.deposits());
    match (input, &mut bank.assets) {
        (Input::Days, _) => bank.terms.days = to as usize,
        (Input::Rate, _) => bank.rate = Some(to),
        (Input::Forbearance, _) => contract.forbearance = to,
        (Input::Senior, _) => contract.senior_debt = to,
        (Input::Subordinated, _) => contract.subordinated_debt = to,
        // The rest is split as it is now, or evenly if there is none.
        (Input::DepositShare, _) => {
            let senior_part = if others > 0.0 { contract.senior_debt / others } else { 0.5 };
            (contract.senior_debt, contract.subordinated_debt) =
                ((1.0 - to) * senior_part, (1.0 - to) * (1.0 - senior_part));
        }
        (Input::SeniorAtFixedTotal, _) => {
            (contract.senior_debt, contract.subordinated_debt) = (to, (others - to).max(0.0))
        }
        (Input::DepositsAtFixedSenior, _) => {
            contract.subordinated_debt = Some(1.0 - contract.senior_debt - to).filter(|rest| *rest > -1e-9)?.max(0.0);
        }
        (Input::Dividends, _) => bank.terms.dividends = to,
        (Input::ResolutionCost, _) => contract.resolution_cost = to,
        (Input::UninsuredRun, _) => bank.terms.uninsured_run = to,
        (Input::Leverage, Assets::Given { value, .. }) => *value = view.state.debt / to,
        (Input::NextVariance, Assets::Given { next_variance, .. }) => *next_variance = Some(to),
        (Input::Volatility, Assets::Given { process, .. }) if process.name() == black_scholes::NAME => {
            *process = black_scholes::process(to, None);
        }
        (Input::Volatility, _) => bank.benchmark_volatility = Some(to),
        (Input::Parameter(parameter), Assets::Given { process, .. }) => {
            *process = (dial_of(process, parameter, base.terms.tenor())?.turn)(to)
        }
        (Input::EquityVolatility, Assets::FromEquity { volatility, .. }) => *volatility = to,
        (Input::Leverage | Input::NextVariance | Input::Parameter(_) | Input::EquityVolatility, _) => return None,
    }
    Some(bank)
}

fn dial_of(process: &Process, parameter: &Quantity, tenor: Tenor) -> Option<Dial> {
    process.dials(tenor).into_iter().find(|dial| dial.parameter == parameter)
}

/// Values across the range, and the current one.
fn grid(unit: Unit, current: f64, (low, high): Range, (points, power): (usize, i32)) -> Vec<f64> {
    let spaced = (0..points).map(|k| low + (high - low) * (k as f64 / (points - 1) as f64).powi(power));
    let tidy = |value: f64| {
        if unit == Unit::Count { value.round().max(1.0) } else { rounded(value, 13) }
    };
    let mut values: Vec<f64> =
        spaced.map(tidy).filter(|value| (value - current).abs() > 1e-9 * (high - low).abs()).collect();
    values.extend((low.min(high)..=low.max(high)).contains(&current).then_some(current));
    distinct(values)
}
