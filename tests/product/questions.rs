//! Shocks, the capital that a target needs, a baseline, and what a history says of itself.

use serde_json::Value;

use crate::support::*;

const MERTON: &str = "price --model black-scholes --assets 105 --debt 100 --volatility 5%";

fn price_of(bank: &Value) -> String {
    match bank["volatility"].is_null() {
        true => format!(
            "price --debt 100{}",
            flags(bank, "assets lambda=lam omega alpha gamma beta next-variance=next_variance")
        ),
        false => format!("price --debt 100 --model black-scholes{}", flags(bank, "assets volatility")),
    }
}

#[test]
fn shocks_and_capital_are_the_oracles_under_merton_and_garch() {
    for case in list(&fixture("questions.json")) {
        let questions = "--equity-shock -30% --volatility-shock 50% --target-premium 10";
        let found = report(&format!("{} {questions}", price_of(&case["after"])), &[]);
        assert_relative(&found["stressed"]["assets"], number(&case["stressed_assets"]), 1e-10);
        assert_relative(&found["stressed"]["premium_bp"], number(&case["stressed_bp"]), 1e-8);
        assert_relative(&found["capital_needed"], number(&case["capital"]), 1e-8);
        assert_relative(&found["stressed"]["capital_needed"], number(&case["stressed_capital"]), 1e-8);
        assert_eq!(found["premium_bp"], report(&price_of(&case["after"]), &[])["premium_bp"]);
    }
}

#[test]
fn a_shock_of_zero_changes_nothing() {
    for line in [MERTON, "fit --example crisis --draws 0", "fit --example rate-risk --model rate-risk"] {
        let found = report(&format!("{line} --equity-shock 0 --volatility-shock 0"), &[]);
        for figure in ["premium_bp", "default_probability", "assets"] {
            assert_eq!(found["stressed"][figure], found[figure], "{line}: {figure}");
        }
    }
}

#[test]
fn the_capital_found_gives_the_target_when_priced_afresh() {
    for (model, target) in [("garch", 5.0), ("black-scholes", 20.0), ("garch", 900.0)] {
        let line = format!("fit --example crisis --model {model} --estimator penalised --draws 0 --senior 5%");
        let fit = report(&format!("{line} --target-premium {target}"), &[]);
        let carried = fit["price_settings"].as_object().unwrap().iter();
        let carried: String = carried.map(|(name, text)| format!(" --{name} {}", text.as_str().unwrap())).collect();

        let assets = number(&fit["assets"]) + number(&fit["capital_needed"]);
        assert_relative(&report(&format!("price{carried} --assets {assets}"), &[])["premium_bp"], target, 1e-6);
        assert_relative(&fit["capital_needed_share"], number(&fit["capital_needed"]) / number(&fit["assets"]), 1e-12);
    }
    assert!(report(&format!("{MERTON} --target-premium 0"), &[])["capital_needed"].is_null());
    assert!(prose(&format!("{MERTON} --target-premium 0"), &[]).contains("No amount"));
}

#[test]
fn a_panels_cell_answers_as_its_own_fit_does() {
    let file = scratch("bank.csv", {
        let rows: String =
            dates().zip(wandering(730)).map(|(date, value)| format!("{date},{value},100000\n")).collect();
        format!("date,equity,debt\n{rows}")
    });
    let questions = "--model black-scholes --equity-shock -20% --target-premium 1 --why";
    let row = rows(&output(&format!("panel {questions} --csv"), &[&file])).pop().unwrap();
    let fit = report(&format!("fit {questions} --from 2022-01-01"), &[&file]);

    for (column, expected) in [
        ("stressed_premium_bp", &fit["stressed"]["premium_bp"]),
        ("capital_needed", &fit["capital_needed"]),
        ("change_leverage_bp", &fit["change"]["leverage_bp"]),
    ] {
        assert_relative(&cell(&row[&format!("black_scholes_{column}")]), number(expected), 1e-9);
    }
    assert!(!output("panel --model black-scholes --csv", &[&file]).contains("stressed"));
}

#[test]
fn a_shocked_fund_is_larger_and_says_whom_it_did_not_shock() {
    let line = "fund --example sector --model black-scholes --to 2021-12-31 --equity-shock -40%";
    let fund = report(line, &[]);
    assert!(number(&fund["stressed"]["expected_loss"]) > number(&fund["expected_loss"]));

    let table = scratch("banks.csv", "bank,insured_deposits,default_probability,loss_given_default\nZ,100,2%,20%\n");
    let traded: String =
        dates().zip(wandering(250)).map(|(date, value)| format!("{date},A,{value},100000\n")).collect();
    let traded = scratch("traded.csv", format!("date,bank,equity,debt\n{traded}"));
    assert!(prose("fund --model black-scholes --equity-shock -40%", &[&table, &traded]).contains("not shocked"));
}

#[test]
fn a_question_that_has_no_answer_says_why_and_leaves_the_premium() {
    let line = "fit --example crisis --model black-scholes";
    let plain = report(line, &[]);
    let outside = report(&format!("{line} --since 1999-01-01"), &[]);
    assert_eq!(outside["premium_bp"], plain["premium_bp"]);
    assert!(warning(&outside, "unanswered").unwrap()["message"].as_str().unwrap().contains("1999-01-01"));

    let short =
        report("fit --model black-scholes --debt 100000 --path as-known", &[&equity_file("short.csv", wandering(90))]);
    assert_eq!((&short["path_is"], list(&short["dates"]).len()), (&"hindsight".into(), 90));
    assert!(warning(&short, "hindsight").is_some());

    assert_refused(&format!("{line} --equity-shock -100%"), &[], &["--equity-shock", "100%"]);
}

#[test]
fn a_fit_prints_a_row_a_day() {
    let line = "fit --example crisis --model black-scholes --path as-known";
    let (found, days) = (report(line, &[]), rows(&output(&format!("{line} --csv"), &[])));
    assert_eq!(days.len(), list(&found["dates"]).len());
    assert_eq!(cell(&days[days.len() - 1]["premium_bp"]), found["premium_bp"]);
}

#[test]
fn a_baseline_is_the_price_that_its_settings_give() {
    let pinned = report(
        &format!("{MERTON} --volatility 10%"),
        &["--baseline", "model=black-scholes&assets=105&debt=100&volatility=5%25"],
    );
    assert_eq!(pinned["baseline"]["premium_bp"], report(MERTON, &[])["premium_bp"]);
}

#[test]
fn silicon_valley_bank_was_safe_a_year_before_it_failed() {
    let files = ["exports/investing_SIVB.csv", "exports/yahoo_SIVB_last60.csv"];
    let Some(files) = files.into_iter().map(real_data).collect::<Option<Vec<_>>>() else { return };
    let line = "fit --method plain --shares 59171883 --debt 195498e6 --rate 4% --to 2023-03-09 --estimator penalised --draws 0 --csv";
    let on_the_day = |path: &str| {
        let days = rows(&output(&format!("{line} --path {path}"), &as_strs(&files)));
        number(&cell(&days.iter().find(|day| day["date"] == "2022-03-31").unwrap()["premium_bp"]))
    };
    assert!((5.0..20.0).contains(&on_the_day("as-known")));
    assert!(on_the_day("every-day") > 100.0);
}

#[test]
fn each_point_of_a_sweep_is_the_price_at_that_value() {
    let from_equity = "price --model ronn-verma --equity 3 --equity-volatility 80% --debt 10 --debt-is due --rate 5%";
    let garch = "price --assets 105 --debt 100 --long-run-volatility 5% --persistence 0.95 --asymmetry 0.4";
    for (bank, input, value) in [
        (from_equity, "days", "756"),
        (from_equity, "rate", "0.09"),
        (garch, "long-run-volatility", "0.08"),
        (garch, "persistence", "0.99"),
        (garch, "asymmetry", "-0.5"),
    ] {
        let swept = report(&format!("{bank} --sweep {input} --sweep-from {value} --sweep-to {value}"), &[]);
        let typed = report(&format!("{bank} --{input} {value}"), &[]);
        assert_relative(&swept["sweeps"][0]["curves"][0]["premium_bp"][0], number(&typed["premium_bp"]), 1e-8);
    }
    assert_refused(&format!("{MERTON} --sweep volatility --sweep-to 30"), &[], &["--sweep-to", "30%"]);
}

#[test]
fn a_bank_that_is_given_by_its_equity_reaches_the_target_with_both_new_inputs() {
    for terms in ["--debt 100 --rate 3%", "--debt 100 --forbearance 100% --dividends 0.5 --days 500 --debt-is due"] {
        let line = format!("price --model ronn-verma {terms}");
        let asked = report(&line, &["--equity", "4", "--equity-volatility", "80%", "--target-premium", "5"]);
        let [equity, volatility] = ["equity", "equity_volatility"].map(|name| asked["with_capital"][name].to_string());
        let after = report(&line, &["--equity", &equity, "--equity-volatility", &volatility]);
        assert_relative(&after["premium_bp"], 5.0, 1e-5);
    }
}

#[test]
fn a_sweep_reads_its_range_as_its_input_would() {
    let line = "price --model black-scholes --assets 104 --debt 100 --volatility 5%";
    let terms = report(line, &["--sweep", "days", "--sweep-from", "100", "--sweep-to", "1,000"]);
    assert_eq!(list(&terms["sweeps"][0]["values"]).last().map(number), Some(1000.0));
    assert_refused(line, &["--sweep", "days", "--sweep-to", "50%"], &["--sweep-to"]);
    assert_refused(line, &["--sweep", "dividends", "--sweep-to", "1,500"], &["1500", "1.500"]);
    assert_refused(line, &["--sweep", "senior", "--sweep-to", "3"], &["3%"]);
    output(line, &["--sweep", "volatility", "--sweep-from", "0"]);
}
