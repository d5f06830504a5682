//! The crate's typed API gives what the command line gives.

use backstop::{Contract, Error, Estimator, Field, Garch, History, Model, Report, Scenario, Settings, Task};

use crate::support::*;

#[test]
fn a_contract_is_priced_as_its_flags_are() {
    let contract = Contract::new(100.0).rate(0.03).debt_is_due().days(200).days_per_year(250).forbearance(0.95);
    let contract = contract.senior(0.1).subordinated(0.02).pays_any_shortfall().insured_share(0.6).dividends(0.5);
    let contract = contract.resolution_cost(0.15).uninsured_run(0.3);
    let terms = "--assets 104 --debt 100 --rate 0.03 --debt-is due --days 200 --days-per-year 250 --forbearance 0.95 \
                 --senior 0.1 --subordinated 0.02 --payout any-shortfall --insured-share 0.6 --dividends 0.5 \
                 --resolution-cost 0.15 --uninsured-run 0.3";
    let garch = Garch { lambda: 2.0, omega: 1e-7, alpha: 3e-6, gamma: 30.0, beta: 0.9 };
    for (model, flags) in [
        (Model::black_scholes(0.05), "--model black-scholes --volatility 0.05"),
        (Model::garch(garch, None), "--lambda 2 --omega 1e-7 --alpha 3e-6 --gamma 30 --beta 0.9"),
        (
            Model::rate_risk(-2.0, 0.04, 0.2, 0.03),
            "--model rate-risk --elasticity -2 --credit-risk 0.04 --rate-speed 0.2 --rate-volatility 0.03",
        ),
    ] {
        let (price, expected) =
            (contract.price(104.0, &model).unwrap(), report(&format!("price {terms} {flags}"), &[]));
        assert_eq!(
            [price.premium_bp, price.premium_money, price.default_probability],
            ["premium_bp", "premium_money", "default_probability"].map(|name| number(&expected[name]))
        );
    }
}

#[test]
fn a_slice_is_fitted_as_its_file_is_and_its_model_gives_the_same_price() {
    let (equity, contract) = (wandering(253), Contract::new(100_000.0).rate(0.02));
    let file = equity_file("bank.csv", equity.clone());
    for (estimator, flags) in [
        (Estimator::PenalisedGarch, "--estimator penalised"),
        (Estimator::Garch, "--method plain"),
        (Estimator::BlackScholes, "--model black-scholes"),
        (Estimator::RonnVerma, "--model ronn-verma"),
        (Estimator::Kmv, "--model kmv"),
    ] {
        let (fit, expected) = (
            contract.fit(&equity, estimator).unwrap(),
            report(&format!("fit --debt 100000 --rate 0.02 {flags}"), &[&file]),
        );
        assert_eq!(
            (fit.price.premium_bp, fit.log_likelihood),
            (number(&expected["premium_bp"]), expected["log_likelihood"].as_f64())
        );
        assert_eq!(
            fit.premium_interval_bp.as_ref().map(|ends| *ends.end()),
            expected["intervals"]["premium_bp"]["high"].as_f64()
        );
        assert_eq!(
            fit.parameter("beta").map(|found| found.estimate),
            expected["parameters"]["beta"]["estimate"].as_f64()
        );
        assert_eq!(fit.assets.len(), equity.len());
        assert_relative(
            &contract.price(fit.price.assets, &fit.model).unwrap().premium_bp.into(),
            fit.price.premium_bp,
            1e-9,
        );
    }
}

#[test]
fn a_bad_number_is_named_and_a_doubtful_one_is_marked() {
    let (contract, model) = (Contract::new(100.0), Model::black_scholes(0.05));
    let explosive = Model::garch(Garch { lambda: 0.0, omega: 0.0, alpha: 1e-6, gamma: 900.0, beta: 0.9 }, None);
    let fit = |equity: &[f64]| contract.fit(equity, Estimator::BlackScholes).unwrap_err();
    for (error, words) in [
        (Contract::new(f64::NAN).price(104.0, &model).unwrap_err(), "`debt` must be a number"),
        (contract.clone().forbearance(97.0).price(104.0, &model).unwrap_err(), "`forbearance` must be at most 100%"),
        (contract.clone().days(0).price(104.0, &model).unwrap_err(), "`days` must be at least 1"),
        (contract.price(f64::INFINITY, &model).unwrap_err(), "`assets` must be at most"),
        (contract.price(104.0, &Model::black_scholes(-0.05)).unwrap_err(), "`volatility` must be above zero"),
        (contract.price(104.0, &explosive).unwrap_err(), "`beta` makes the variance explosive"),
        (fit(&[]), "`equity` is empty"),
        (fit(&[8.0, f64::NAN]), "`equity` is NaN at index 1"),
        (fit(&[8.0, 9.0]), "Too few rows"),
    ] {
        assert!(error.to_string().starts_with(words), "{error}");
    }
    assert!(contract.price(104_000.0, &model).unwrap().is_doubtful());
}

#[test]
fn a_history_with_dates_and_debt_is_fitted_as_its_file_is() {
    let (equity, dates): (_, Vec<String>) = (wandering(200), weekdays().take(200).collect());
    let debt: Vec<f64> = (0..200).map(|day| if day < 120 { 90_000.0 } else { 100_000.0 }).collect();
    let rows: String = (0..200).map(|day| format!("{},{},{}\n", dates[day], equity[day], debt[day])).collect();
    let file = scratch("bank.csv", format!("date,equity,debt\n{rows}"));

    let history = History::new(&equity).dates(&dates).debt(&debt);
    let fit = |settings: Settings| Contract::new(1.0).rate(0.02).fit(history.clone(), settings).unwrap().price;
    let expected = |more| report(&format!("fit --rate 2% --path last-day {more}"), &[&file])["premium_bp"].clone();
    assert_eq!(fit(Settings::new()).premium_bp, expected(""));
    assert_eq!(fit(Estimator::Garch.into()).premium_bp, expected("--method plain"));

    let stepped = fit(Settings::from(Estimator::Kmv).with("method", "plain").with("debt-path", "stepped"));
    assert_eq!(stepped.premium_bp, expected("--model kmv --method plain --debt-path stepped"));
    assert_eq!(stepped.warnings[0].fields["dates"], Field::List(vec![Field::Text(dates[120].clone())]));
}

#[test]
fn an_error_has_the_code_and_the_fields_that_javascript_gets() {
    let scenario = Scenario::new(Task::Price).with("days", 9000);
    let problem = backstop::run(&scenario, |_| {}).err().unwrap();
    assert_eq!((problem.code.as_str(), problem.setting.as_deref()), ("out-of-range", Some("days")));
    assert_eq!(problem.fields["text"], Field::Text("9000".into()));
    assert!(matches!(&problem.fields["rule"], Field::Message { code, .. } if code == "at-most"));
    assert_eq!(problem.to_string(), "`days` must be at most 7560, not “9000”.");

    let short = Contract::new(100.0).fit(&[8.0, 9.0], Estimator::Kmv).unwrap_err();
    assert_eq!((short.code.as_str(), &short.fields["rows"]), ("too-few-rows", &Field::Number(2.0)));
    assert_eq!(Scenario::from_json("{").unwrap_err().code, "not-a-scenario");
    assert_eq!(Scenario::from_link("v=99").unwrap_err().code, "newer-format");
}

#[test]
fn the_public_types_can_cross_threads() {
    fn is_plain<T: Clone + Send + Sync + std::panic::UnwindSafe + std::panic::RefUnwindSafe>() {}
    is_plain::<(Report, Scenario, Error)>();
}

#[test]
fn warnings_and_verdicts_carry_codes_and_fields() {
    let fit = report("fit --model black-scholes --debt 100000 --rate 1%", &[&traded_file("short.csv", wandering(60))]);
    assert_eq!(fit["warnings"][0]["fields"]["rows"], 60);
    assert_eq!(
        (&fit["findings"][0]["code"], &fit["verdict"]),
        (&"search-converged".into(), &"The search finished.".into())
    );
}
