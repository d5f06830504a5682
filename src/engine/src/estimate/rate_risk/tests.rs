use std::sync::Arc;

use libm::exp;
use testing::assert_relative;

use super::assets::filter;
use super::modified;
use super::two_step::fit_assets;
use crate::analysis::schedule;
use crate::contract::{DebtBasis, Terms};
use crate::model::lognormal::delta;
use crate::model::rate_risk::{BondMarket, CREDIT_RISK, ELASTICITY, RateRisk, Vasicek};
use crate::sample::{Bills, Maturity, TreasuryBill};
use crate::series::Window;

#[test]
fn the_second_step_matches_the_oracle() {
    let case = testing::fixture("rate_risk.json");
    let numbers = |name: &str| serde_json::from_value::<Vec<f64>>(case[name].clone()).unwrap();
    let rates = Vasicek { mean: 0.1, speed: 0.2, volatility: 0.03, risk_price: 2.0 };
    let days: Vec<TreasuryBill> = numbers("short_rates")
        .into_iter()
        .map(|rate| TreasuryBill { log_price: rates.log_bond(rate, 0.25), years: 0.25 })
        .collect();
    let bills = Arc::new(Bills { on_equity_day: (0..days.len()).collect(), days });
    let window = Window {
        equity: numbers("equity"),
        bills: Some(bills.clone()),
        ..Window::blank(bills.days.len(), 118_000.0, 0.0, 0.0)
    };
    let sample =
        schedule::sample(&window, &Terms { debt_basis: DebtBasis::Due, ..Terms::OF_THE_PAPERS }, Maturity::Countdown);

    let market = BondMarket::new(&sample, &bills, &rates);
    let (solution, _, converged) = fit_assets(&sample, &market, rates, 0.05).unwrap();
    let expected = |name: &str| case["fit"][name].as_f64().unwrap();
    assert!(converged);
    assert_relative(solution.parameter(ELASTICITY), expected("elasticity"), 1e-5);
    assert_relative(solution.parameter(CREDIT_RISK), expected("credit_risk"), 1e-5);
    assert_relative(*solution.assets.last().unwrap(), expected("assets"), 1e-8);
    let process = *solution.process.as_model().unwrap();
    assert_relative(filter(&sample, &market, process).unwrap().1.iter().sum(), expected("log_likelihood"), 1e-11);
}

#[test]
fn the_three_equations_recover_the_bank_that_made_them() {
    let rates = Vasicek { mean: 0.1, speed: 0.0026, volatility: 0.03, risk_price: 0.0 };
    for (elasticity, credit_risk, moneyness) in [(-0.9, 0.009, 0.03), (-3.0, 0.08, -0.05), (1.1, 0.2, 0.3)] {
        let truth = RateRisk { rates, elasticity, credit_risk, drift: None };
        let (equity, s) = (crate::model::lognormal::call(moneyness, truth.deviation(0.8)), truth.deviation(0.8));
        let (equity_elasticity, equity_volatility) =
            truth.of_equity(exp(moneyness) * delta(moneyness, s) / equity, 0.8);
        let found = modified::solve(rates, equity, equity_elasticity, equity_volatility, 0.8).unwrap();
        assert_relative(found.elasticity, elasticity, 1e-8);
        assert_relative(found.credit_risk, credit_risk, 1e-8);
    }
}
