//! Fat tails and trading noise.

use serde_json::Value;

use crate::support::*;

const BOUNCE: &str = "fit --method plain --debt 60000 --rate 4%";
const LAB: &str = "simulate --method plain --preset black-scholes --repetitions 300";

fn bounce(flags: &str) -> Value {
    report(&format!("{BOUNCE} {flags}"), &[&fixture_path("cases/bounce.csv")])
}

fn coverage(study: &Value) -> f64 {
    number(&study["estimators"][0]["quantities"][0]["coverage"])
}

#[test]
fn fat_tailed_modes_and_quantiles_match_the_oracle() {
    let Some(file) = real_data("us_banks_daily.csv") else { return };
    for case in list(&fixture("robust.json")["fat_tails"]) {
        let (bank, year) = (case["bank"].as_str().unwrap(), &case["year"]);
        let line = format!(
            "fit --method plain --estimator penalised --tails fat --draws 2000 --bank {bank} --from {year}-01-01 --to {year}-12-31"
        );
        let fit = report(&(line + &flags(case, "debt rate")), &[&file]);
        assert_relative(&fit["premium_bp"], number(&case["mode_bp"]), 0.03);
        assert_relative(&fit["parameters"]["freedom"]["estimate"], number(&case["freedom"]), 0.01);

        // As for normal shocks. The oracle's 12,000 importance draws are taken to be worth 1,500.
        let deviation = libm::log(number(&case["high_bp"]) / number(&case["low_bp"])) / 3.92;
        let unit = deviation * (1.0 / number(&fit["posterior"]["effective_draws"]) + 1.0 / 1500.0).sqrt();
        for (name, factor) in [("low", 2.67), ("median", 1.25), ("high", 2.67)] {
            let gap = libm::log(number(&fit["posterior"]["premium_bp"][name]) / number(&case[format!("{name}_bp")]));
            assert!(gap.abs() < 3.5 * factor * unit, "{bank} {year}: the {name} is off by {gap:.3}");
        }
    }
}

#[test]
fn black_scholes_with_noise_matches_the_oracle() {
    for case in list(&fixture("robust.json")["trading_noise"]) {
        let name = case["file"].as_str().unwrap();
        let own = (name == "bounce.csv").then(|| fixture_path("cases/bounce.csv"));
        let Some(file) = own.or_else(|| real_data(name)) else { continue };
        let line = format!("fit --model black-scholes {}", flags(case, "debt rate"));
        let [plain, smoothed] = ["none", "estimated"].map(|noise| report(&line, &[&file, "--trading-noise", noise]));

        assert_near(&smoothed["parameters"]["theta"]["estimate"], number(&case["theta"]), 1e-4);
        assert_near(&smoothed["log_likelihood"], number(&case["log_likelihood"]), 1e-3);
        assert_relative(&smoothed["parameters"]["volatility"]["estimate"], number(&case["volatility"]), 1e-3);
        assert_relative(&smoothed["premium_bp"], number(&case["premium_bp"]), 1e-2);
        assert_relative(&plain["premium_bp"], number(&case["premium_bp_without"]), 1e-4);

        let statistic = number(&case["reversal_statistic"]);
        assert_eq!(warning(&plain, "trading-noise").is_some(), statistic < -3.0);
        warning(&plain, "trading-noise").inspect(|found| assert_near(&found["fields"]["statistic"], statistic, 1e-3));
    }
}

#[test]
fn noise_makes_every_model_doubtful_until_it_is_estimated() {
    for model in ["garch", "garch --estimator penalised --tails fat", "black-scholes", "kmv", "ronn-verma"] {
        assert_eq!(warning(&bounce(&format!("--model {model}")), "trading-noise").unwrap()["serious"], true, "{model}");
    }
    let mended = bounce("--estimator penalised --tails fat --trading-noise estimated --compare --bootstrap 20");
    assert!(!is_doubtful(&mended) && number(&mended["premium_bp"]) < 0.5);
    assert_near(&mended["parameters"]["theta"]["estimate"], 0.52, 0.06);
    assert_near(&mended["beside"][0]["parameters"]["theta"]["estimate"], 0.51867, 1e-4);
    // An MA(1) coefficient has the standard error √((1 − θ²) / n).
    assert_relative(&mended["beside"][0]["parameters"]["theta"]["std_error"], (0.73_f64 / 252.0).sqrt(), 0.25);
    assert_relative(&mended["bootstrap"]["std_errors"]["theta"], (0.73_f64 / 252.0).sqrt(), 0.5);

    for row in list(&mended["comparison"]).iter().filter(|row| row["reason"].is_null()) {
        let is_smoothed = row["method"].as_str().unwrap().contains("noise removed");
        assert_eq!(warning(row, "trading-noise").is_none(), is_smoothed, "{}", row["method"]);
    }
}

#[test]
fn a_lognormal_model_keeps_its_estimate_and_takes_sandwich_intervals() {
    let [normal, fat] =
        ["normal", "fat"].map(|tails| report(&format!("fit --example crisis --model merton --tails {tails}"), &[]));
    assert_eq!(normal["premium_bp"], fat["premium_bp"]);
    assert_eq!(fat["interval_method"], "sandwich");

    let width = |fit: &Value| {
        let interval = &fit["intervals"]["assets"];
        libm::log(number(&interval["high"]) / number(&interval["low"]))
    };
    let volatility = &fat["parameters"]["volatility"];
    let widening = number(&volatility["sandwich_std_error"]) / number(&volatility["std_error"]);
    assert_relative(&(width(&fat) / width(&normal)).into(), widening, 1e-3);
}

#[test]
fn plainly_fat_shocks_are_pointed_out_and_then_tested_against_their_own_density() {
    // Every twelfth return is four times the others.
    let values = wandering(253);
    let size = |day: usize| if day.is_multiple_of(12) { 4.0 } else { 1.0 };
    let values = (1..253).scan(8000.0, |equity, day| {
        *equity *= libm::pow(values[day] / values[day - 1], size(day));
        Some(*equity)
    });
    let file = equity_file("fat.csv", values);
    let line = "fit --debt 90000 --rate 2% --estimator penalised --days-per-year 365";
    let [normal, fat] = ["normal", "fat"].map(|tails| report(line, &[&file, "--tails", tails]));

    let note = warning(&normal, "fat-tails").unwrap();
    assert!(note["serious"] == false && note["message"].as_str().unwrap().contains("tails"));
    assert!(warning(&fat, "fat-tails").is_none() && number(&fat["parameters"]["freedom"]["estimate"]) < 8.0);
    assert!(number(&normal["diagnostics"]["jarque_bera"]["p_value"]) < 1e-6);
    assert!(number(&fat["diagnostics"]["jarque_bera"]["p_value"]) > 0.01);
}

#[test]
fn in_the_lab_coverage_fails_and_recovers() {
    let study = |flags: &str| report(&format!("{LAB} {flags}"), &[]);
    assert!(coverage(&study("--true-freedom 4.5")) < 0.8);
    assert!(coverage(&study("--true-freedom 4.5 --tails fat")) > 0.87);

    let noisy = study("--true-noise 1");
    let marks = &noisy["estimators"][0]["marks"];
    assert!(coverage(&noisy) < 0.1 && number(&marks["sound"]["missed"]) < 30.0);
    assert!(coverage(&study("--true-noise 1 --trading-noise estimated")) > 0.85);
}

#[test]
fn a_panel_and_a_fund_fit_as_one_bank_does() {
    let flags = "--example sector --example-banks 2 --estimator penalised --tails fat --trading-noise estimated";
    let panel = report(&format!("panel {flags} --from 2021-01-01 --to 2021-12-31"), &[]);
    let fund = report(&format!("fund {flags} --to 2021-12-31"), &[]);

    let figures = list(&panel["rows"]).iter().map(|row| &row["fits"][0]["figures"]);
    assert!(figures.clone().all(|fit| fit["parameters"]["freedom"].is_f64() && fit["parameters"]["theta"].is_f64()));
    let total = figures.map(|fit| number(&fit["premium_bp"]) * number(&fit["insured_deposits"]) / 1e4).sum();
    assert_relative(&fund["expected_loss"], total, 1e-9);
}
