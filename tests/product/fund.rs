//! The fund.

use serde_json::Value;

use crate::support::*;

const HEADINGS: &str = "bank,insured_deposits,default_probability,loss_given_default";
const CRISIS: &str = "fund --example sector --to 2021-12-31 --resolution-cost 10%";

/// A table from groups of a count, a default probability and a loss.
fn table(groups: &Value) -> String {
    let lines = list(groups).iter().enumerate().flat_map(|(group, terms)| {
        (0..number(&terms[0]) as usize)
            .map(move |bank| format!("G{group}-{bank},{},{},0.25\n", 4.0 * number(&terms[2]), terms[1]))
    });
    scratch("banks.csv", format!("{HEADINGS}\n{}", lines.collect::<String>()))
}

fn sum(report: &Value, field: &str) -> f64 {
    list(&report["banks"]).iter().map(|bank| number(&bank[field])).sum()
}

#[test]
fn tails_agree_with_exact_convolution() {
    for case in list(&fixture("insurer.json")["funds"]) {
        let line = format!("fund{} --fund-size {}", flags(case, "correlation confidence"), case["value_at_risk"]);
        let fund = report(&line, &[&table(&case["groups"])]);
        assert_relative(&fund["expected_loss"], number(&case["expected_loss"]), 1e-9);
        for figure in ["value_at_risk", "expected_shortfall"] {
            assert_relative(&fund[figure], number(&case[figure]), 0.02);
            assert!(number(&fund[&format!("{figure}_std_error")]) < 0.01 * number(&fund[figure]));
        }
        assert_relative(&fund["expected_shortfall"], sum(&fund, "contribution"), 1e-9);
        assert_relative(&fund["run_out_probability"], 1.0 - number(&case["confidence"]), 0.05);
    }
}

#[test]
fn independent_banks_and_banks_that_move_as_one_have_their_closed_forms() {
    let file = table(&serde_json::json!([[3, 0.1, 10]]));
    // All three fail in one year of a thousand, and two or more in 28.
    let apart = report("fund --correlation 0 --confidence 99% --fund-size 10", &[&file]);
    assert_relative(&apart["value_at_risk"], 20.0, 1e-9);
    assert_near(&apart["expected_shortfall"], 21.0, 4.0 * number(&apart["expected_shortfall_std_error"]));
    assert_near(&apart["run_out_probability"], 0.028, 4.0 * number(&apart["run_out_probability_std_error"]));
    assert_relative(&report("fund --correlation 1 --confidence 95%", &[&file])["value_at_risk"], 30.0, 1e-9);
    let likely = report("fund --correlation 1 --confidence 80%", &[&file]);
    assert_eq!(number(&likely["value_at_risk"]), 0.0);
    assert_relative(&likely["expected_shortfall"], 15.0, 1e-3);
}

#[test]
fn the_banks_parts_add_up_to_the_fund_and_the_largest_are_named() {
    // Both fail in one year of a hundred, which is all of the worst 0.5%.
    let (line, file) = ("fund --correlation 0", table(&serde_json::json!([[1, 0.1, 10], [1, 0.1, 30]])));
    let banks = exported(line, &[&file])("contributions");
    assert_eq!(banks.len(), 2);
    for (bank, part) in banks.iter().zip([30.0, 10.0]) {
        assert_relative(&cell(&bank["Part of the fund"]), part, 1e-9);
    }
    let text = output(line, &[&file]).replace('\n', " ");
    assert!(text.contains("the largest parts are: G1-0 75.00%, G0-0 25.00%."), "{text}");
}

#[test]
fn a_fund_and_a_panel_say_when_they_have_no_interest_rate() {
    let (file, debt) =
        (equity_file("equity.csv", wandering(365)), scratch("debt.csv", "date,debt\n2020-12-31,100000\n"));
    for task in ["fund", "panel"] {
        let warns = |rate: &str| {
            warning_codes(&report(&format!("{task} --model merton{rate}"), &[&file, &debt])).contains(&"no-rate")
        };
        assert_eq!([warns(""), warns(" --rate 0")], [true, false], "{task}");
    }
}

#[test]
fn the_standard_error_is_the_spread_between_seeds() {
    let file = table(&serde_json::json!([[2, 0.002, 300], [100, 0.01, 3]]));
    let runs: Vec<Value> = (1..=12)
        .map(|seed| report(&format!("fund --correlation 20% --confidence 99.9% --seed {seed}"), &[&file]))
        .collect();
    let mean = |value: &dyn Fn(&Value) -> f64| runs.iter().map(value).sum::<f64>() / 12.0;
    let assert_spread = |field: &str, within: fn(&Value) -> &Value| {
        let centre = mean(&|run| number(&within(run)[field]));
        let spread = (mean(&|run| (number(&within(run)[field]) - centre).powi(2)) * 12.0 / 11.0).sqrt();
        let ratio = spread / mean(&|run| number(&within(run)[format!("{field}_std_error")]));
        assert!((0.5..2.0).contains(&ratio), "{field}: {ratio}");
    };
    assert_spread("expected_shortfall", |run| run);
    assert_spread("contribution", |run| list(&run["banks"]).iter().find(|bank| bank["bank"] == "G0-0").unwrap());
}

#[test]
fn contributions_have_no_error_if_every_bank_fails_in_all_the_worst_years() {
    let certain = report("fund", &[&table(&serde_json::json!([[3, 0.1, 10]]))]);
    assert!(list(&certain["banks"]).iter().all(|bank| number(&bank["contribution_std_error"]) < 1e-9));
}

#[test]
fn fitted_banks_lose_their_premiums_on_average_whatever_the_threads() {
    for model in ["garch --estimator penalised", "black-scholes"] {
        let terms = format!("--model {model} --senior 5% --uninsured-run 30%");
        let [fund, again] = [1, 3].map(|threads| report(&format!("{CRISIS} {terms} --threads {threads}"), &[]));
        assert_eq!(fund, again);
        let panel = report(
            &format!("panel --example sector --from 2021-01-01 --to 2021-12-31 --resolution-cost 10% {terms}"),
            &[],
        );
        assert!(list(&fund["left_out"]).is_empty());
        assert_relative(&fund["expected_loss"], number(&panel["bills"][0]["total"]), 1e-12);
        assert_relative(&fund["simulated_expected_loss"], number(&fund["expected_loss"]), 0.003);
        assert_relative(&fund["expected_shortfall"], sum(&fund, "contribution"), 1e-9);
        // The example's banks share 70% of their variance.
        assert_near(&fund["correlation"], 0.7, 0.1);
    }
}

#[test]
fn a_year_that_ends_on_a_weekend_gives_one_fund_whichever_day_is_named() {
    let loss =
        |day| report(&format!("fund --example sector --model merton --to 2022-12-{day}"), &[])["expected_loss"].clone();
    assert_eq!(loss(30), loss(31));
}

#[test]
fn one_lognormal_bank_has_the_quantile_of_its_own_assets() {
    let file = equity_file("equity.csv", wandering(250).into_iter().map(|equity| equity / 4.0));
    let (debt, terms) = (
        scratch("debt.csv", "date,debt\n2020-12-31,100000\n"),
        "--model black-scholes --rate 0 --forbearance 1 --resolution-cost 10%",
    );
    let fit = report(&format!("fit {terms}"), &[&file, &debt]);
    let volatility = number(&fit["asset_volatility"]);
    let assets = number(&fit["assets"]) * libm::exp(-3.719_016_485 * volatility - volatility * volatility / 2.0);
    let fund = report(&format!("fund {terms} --confidence 99.99% --correlation 90%"), &[&file, &debt]);
    assert_relative(&fund["value_at_risk"], 100_000.0 - 0.9 * assets, 0.003);
}

#[test]
fn a_table_mixes_with_fits_and_no_bank_drops_out_silently() {
    let lines = |bank: &str, values: Vec<f64>| {
        dates().zip(values).map(|(date, value)| format!("{date},{bank},{value},100000,60000\n")).collect::<String>()
    };
    let traded = scratch(
        "traded.csv",
        format!("date,bank,equity,debt,deposits\n{}{}", lines("A", wandering(300)), lines("Flat", vec![8000.0; 300])),
    );
    let listed = scratch("listed.csv", "Bank,Insured deposits,PD (%),LGD\n=Small,20000,1.5,30%\nBlank,10000,,30%\n");
    let (line, files, saved) =
        ("fund --model black-scholes --rate 1%", [traded.as_str(), &listed], scratch_path("fund.json"));
    let fund = report(line, &[&files[..], &["--save", &saved]].concat());
    let small = list(&fund["banks"]).iter().find(|bank| bank["bank"] == "=Small").unwrap();
    assert_relative(&small["expected_loss"], 20_000.0 * 0.015 * 0.3, 1e-12);
    let left_out: Vec<_> = list(&fund["left_out"])
        .iter()
        .map(|bank| (bank["bank"].as_str().unwrap(), number(&bank["share_of_deposits"])))
        .collect();
    assert_eq!(left_out, [("Flat", 0.4), ("Blank", 1.0 / 15.0)]);
    assert!(output(line, &files).lines().next().unwrap().contains("cannot be relied on"));
    let csv = output(&format!("{line} --csv"), &files);
    assert!(csv.contains("\n'=Small,table,") && csv.contains("\nBlank,left-out,10000,"), "{csv}");
    let link = output(&format!("{line} --link"), &files);
    assert!([saved.as_str(), link.trim()].iter().all(|stored| report("run", &[stored]) == fund));
}

#[test]
fn a_bad_row_is_named() {
    let refused = |rows: &str, words: &[&str]| {
        assert_refused("fund", &[&scratch("banks.csv", format!("{HEADINGS}\nA,100,0.01,0.2\n{rows}\n"))], words)
    };
    refused("B,100,2.5,0.2", &["line 3", "default_probability", "from 0 to 1"]);
    refused("B,100,0.01,-0.2", &["line 3", "loss_given_default"]);
    refused("B,-100,0.01,0.2", &["line 3", "below zero"]);
    refused("B,100,0.01,0.2\nA,5,0.01,0.2", &["Line 4", "second time"]);
    assert_refused("fund", &[&scratch("rates.csv", "date,rate\n2021-01-04,0.0123\n")], &["insured_deposits"]);
}

#[test]
fn a_row_of_totals_is_no_bank() {
    let file = scratch("banks.csv", format!("{HEADINGS}\nA,100,0.01,0.2\nB,50,0.01,0.2\nTotal,150,0.02,0.4\n"));
    assert_eq!(number(&report("fund", &[&file])["insured_deposits"]), 150.0);
}
