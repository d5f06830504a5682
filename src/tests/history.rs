//! A history has no hindsight, and the causes of a change are the oracle's.

use std::sync::Arc;

use engine::analysis::Detail;
use engine::analysis::change::{Snapshot, between};
use engine::contract::{Position, Terms};
use engine::model::heston_nandi::HestonNandi;
use engine::model::{Measure, Process, black_scholes};
use foundation::calendar::{month_end, weekdays_from};
use foundation::numeric::random::Random;
use jiff::civil::{Date, date};
use proptest::prelude::*;
use scenario::{Scenario, Task};
use serde_json::Value;
use testing::{assert_relative, check_reaching, fixture};

const METHODS: [&[(&str, &str)]; 5] = [
    &[("estimator", "penalised"), ("tails", "fat")],
    &[("model", "black-scholes"), ("trading-noise", "estimated")],
    &[("model", "black-scholes"), ("report-lag", "45"), ("debt-path", "interpolated")],
    &[("model", "kmv"), ("leave-out", "jumps")],
    &[("model", "naive")],
];

/// A bank's files as they stood on `last`. Its shares crash near the end, which hindsight would show.
fn bank_to(last: Date, seed: u32, method: &[(&str, &str)]) -> Scenario {
    let (mut random, mut equity) = (Random::new(seed, 0), 9000.0);
    let mut prices = "date,equity,rate\n".to_string();
    for (day, date) in weekdays_from(date(2021, 1, 4)).take_while(|date| *date <= last).enumerate() {
        equity *= libm::exp(0.015 * random.normal()) * if day == 215 { 0.45 } else { 1.0 };
        prices += &format!("{date},{equity:.2},{:.2}%\n", 1.0 + day as f64 / 200.0);
    }
    let quarters = (0..6).map(|quarter| (month_end(12 * 2020 + 8 + 3 * quarter), 100_000 + 2500 * quarter));
    let books: String = quarters.filter(|(day, _)| *day <= last).map(|(day, debt)| format!("{day},{debt}\n")).collect();
    let books = format!("date,debt\n{books}");

    let data = import::read([("prices.csv", prices.as_bytes()), ("books.csv", books.as_bytes())]).unwrap().data;
    let scenario = Scenario::new(Task::Fit).with("draws", 0).with_data(data);
    method.iter().fold(scenario, |scenario, (name, text)| scenario.with(name, text))
}

fn report(scenario: Scenario) -> Value {
    serde_json::to_value(scenario.run(Detail::Figures, 1, &mut |_| {}).unwrap()).unwrap()
}

/// Each day's date, premium, interval and mark.
fn history(scenario: Scenario) -> Vec<[Value; 4]> {
    let found = report(scenario.with("path", "as-known"));
    assert_eq!(found["path_is"], "as-known");
    let columns =
        [&found["dates"], &found["path"]["premium_bp"], &found["path"]["bands"]["premium_bp"], &found["doubtful_days"]];
    (0..found["dates"].as_array().unwrap().len()).map(|day| columns.map(|column| column[day].clone())).collect()
}

#[test]
fn removing_later_data_never_changes_a_days_figure() {
    check_reaching(12, 12, (any::<u32>(), 0..METHODS.len(), 160..230_usize), |(seed, method, days)| {
        let cut = weekdays_from(date(2021, 1, 4)).nth(days).unwrap();
        let [whole, shorter] = [date(2021, 12, 10), cut].map(|last| history(bank_to(last, seed, METHODS[method])));

        // The last day has a fit of its own.
        let kept = shorter.len() - 1;
        assert!(kept > 20);
        assert_eq!(shorter[..kept], whole[..kept]);
        true
    });
}

#[test]
fn each_months_end_is_a_separate_fit() {
    for method in METHODS {
        let bank = bank_to(date(2022, 2, 10), 3, method);
        let days = history(bank.clone());
        for (from, to) in [("2021-01-01", "2021-09-30"), ("2021-02-01", "2022-01-31"), ("2021-02-11", "2022-02-10")] {
            let separate = report(bank.clone().with("from", from).with("to", to));
            let day = days.iter().find(|day| day[0] == to).unwrap();
            assert_eq!(day[1], separate["premium_bp"], "{method:?} {to}");
        }
    }
}

#[test]
fn the_causes_add_up_to_the_change() {
    check_reaching(10, 10, (any::<u32>(), 0..METHODS.len(), 135..230_usize), |(seed, method, day)| {
        let since = weekdays_from(date(2021, 1, 4)).nth(day).unwrap();
        let bank = bank_to(date(2021, 12, 10), seed, METHODS[method]).with("debt-is", "due");
        let found = report(bank.with("since", since));
        let part = |name: &str| found["change"][name].as_f64().unwrap();

        let sum = part("leverage_bp") + part("volatility_bp") + part("terms_bp");
        assert!((sum - (part("to_bp") - part("from_bp"))).abs() < 1e-9);
        assert_relative(part("to_bp"), found["premium_bp"].as_f64().unwrap(), 1e-12);
        true
    });
}

fn snapshot(bank: &Value) -> Snapshot {
    let figure = |name: &str| bank[name].as_f64().unwrap_or_default();
    let [lambda, omega, alpha, gamma, beta] = ["lam", "omega", "alpha", "gamma", "beta"].map(figure);
    let process: Process = match bank["volatility"].as_f64() {
        Some(volatility) => black_scholes::process(volatility, None),
        None => Arc::new(HestonNandi { lambda, omega, alpha, gamma, beta }),
    };
    let terms = Terms::OF_THE_PAPERS;
    let state = terms.state(figure("assets"), 100.0, 0.0, figure("next_variance"));
    let position = Position {
        process,
        terms,
        state,
        equity_is: engine::contract::EquityIs::DividendsAndCall,
        distance_measure: Measure::RiskNeutral,
    };
    Snapshot { date: date(2024, 1, 1), position, is_doubtful: false }
}

#[test]
fn the_causes_are_the_oracles_under_merton_and_garch() {
    for case in fixture("questions.json").as_array().unwrap() {
        let change = between(&snapshot(&case["before"]), &snapshot(&case["after"])).unwrap();
        assert_relative(change.leverage_bp, case["leverage_bp"].as_f64().unwrap(), 1e-8);
        assert_relative(change.volatility_bp, case["volatility_bp"].as_f64().unwrap(), 1e-8);
        assert!(change.terms_bp.abs() < 1e-8);
    }
}
