//! The penalised estimator, its posterior, and what makes a fit doubtful.

use serde_json::Value;

use crate::support::*;

const COLLAPSE: &str = "fit --method plain --debt 60000 --rate 2%";

fn collapse(flags: &str) -> Value {
    report(&format!("{COLLAPSE} {flags}"), &[&fixture_path("garch_collapse.csv")])
}

fn first_sentence(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ").split(". ").next().unwrap().into()
}

#[test]
fn modes_and_quantiles_match_a_long_markov_chain() {
    let Some(file) = real_data("us_banks_daily.csv") else { return };
    for case in list(&fixture("posterior.json")["fits"]) {
        let (bank, year) = (case["bank"].as_str().unwrap(), &case["year"]);
        let line = format!(
            "fit --method plain --estimator penalised --draws 2000 --bank {bank} --from {year}-01-01 --to {year}-12-31"
        );
        let fit = report(&(line + &flags(case, "debt rate")), &[&file]);
        assert_relative(&fit["premium_bp"], number(&case["mode_bp"]), 0.03);

        // The log of the premium is near normal. A point with the share p below it, where the standard normal has
        // the density f, then has an error of √(p(1 − p)/n)/f deviations. A random walk of 40,000 steps in five
        // dimensions is worth about 1,500 draws.
        let deviation = libm::log(number(&case["high_bp"]) / number(&case["low_bp"])) / 3.92;
        let unit = deviation * (1.0 / number(&fit["posterior"]["effective_draws"]) + 1.0 / 1500.0).sqrt();
        for (name, factor) in [("low", 2.67), ("median", 1.25), ("high", 2.67), ("mean", 1.0)] {
            let gap = libm::log(number(&fit["posterior"]["premium_bp"][name]) / number(&case[format!("{name}_bp")]));
            assert!(gap.abs() < 3.5 * factor * unit, "{bank} {year}: the {name} is off by {gap:.3}");
        }
    }
}

#[test]
fn a_collapsed_plain_fit_says_so_first_and_gives_the_penalised_figure() {
    let (plain, penalised) = (collapse(""), collapse("--estimator penalised"));
    let constant_bp = number(&plain["beside"][0]["premium_bp"]);
    assert!(plain["estimator"] == "maximum-likelihood" && number(&plain["premium_bp"]) < constant_bp / 1000.0);
    assert!(warning_codes(&plain).contains(&"extrapolated-tail") && is_doubtful(&plain));
    assert!(number(&penalised["premium_bp"]) > constant_bp / 100.0);
    assert_eq!(plain["penalised"]["premium_bp"], penalised["premium_bp"]);
    assert_eq!(penalised["maximum_likelihood"]["premium_bp"], plain["premium_bp"]);

    let sentence = first_sentence(&output(COLLAPSE, &[&fixture_path("garch_collapse.csv")]));
    let figure = format!("{:.3} bp", number(&penalised["premium_bp"]));
    assert!(sentence.contains("cannot be relied on") && sentence.contains(&figure), "{sentence}");
}

#[test]
fn the_posterior_is_seeded_and_leaves_the_estimate_as_it_is() {
    let [fit, again, other, none] = ["penalised", "penalized", "penalised --seed 2", "penalised --draws 0"]
        .map(|how| collapse(&format!("--estimator {how}")));
    assert_eq!(fit, again);
    assert_ne!(fit["intervals"], other["intervals"]);
    assert!(fit["premium_bp"] == other["premium_bp"] && fit["premium_bp"] == none["premium_bp"]);
    assert_eq!(
        (&fit["interval_method"], &none["interval_method"]),
        (&"posterior".into(), &"normal-approximation".into())
    );

    let posterior = &fit["posterior"];
    assert!(number(&posterior["effective_draws"]) >= 400.0 && none["posterior"].is_null());
    let parameters = posterior["parameters"].as_object().unwrap().values();
    for summary in ["premium_bp", "default_probability", "assets"].iter().map(|name| &posterior[name]).chain(parameters)
    {
        assert!(["low", "median", "high"].map(|name| number(&summary[name])).is_sorted_by(|a, b| a < b), "{summary}");
    }
    // The prior pulls the estimate off the plain maximum, to which AIC and the likelihood ratio belong.
    assert!(number(&fit["log_likelihood"]) < number(&fit["maximum_likelihood"]["log_likelihood"]));
    assert!(fit["aic"].is_null() && fit["likelihood_ratio"].is_null() && fit["maximum_likelihood"]["aic"].is_f64());
    assert_eq!(list(&fit["path"]["premium_bp"]).len(), list(&fit["dates"]).len());
}

#[test]
fn too_few_draws_are_owned_up_to() {
    assert!(warning_codes(&collapse("--estimator penalised --draws 50")).contains(&"few-draws"));
}

#[test]
fn a_penalised_bootstrap_refits_with_the_prior() {
    let low_end = |estimator: &str| {
        let fit = collapse(&format!("--estimator {estimator} --draws 0 --bootstrap 40"));
        number(&fit["bootstrap"]["intervals"]["premium_bp"]["low"])
    };
    assert!(low_end("penalised") > 1e-6 && low_end("maximum-likelihood") < 1e-6);
}

#[test]
fn a_panel_draws_only_when_asked_and_whatever_the_threads() {
    let line = "panel --example sector --example-banks 2 --example-years 2 --model garch --estimator penalised";
    let method = |panel: &Value| panel["rows"][0]["fits"][0]["figures"]["interval_method"].clone();
    assert_eq!(method(&report(line, &[])), "normal-approximation");
    assert!(output(line, &["--csv"]).contains(",normal-approximation,"));
    let [one, three] = [1, 3].map(|threads| report(&format!("{line} --draws 400 --threads {threads}"), &[]));
    assert_eq!((method(&one), &one), ("posterior".into(), &three));
}

#[test]
fn a_study_sets_the_plain_fit_beside_the_penalised_one() {
    let study = report(
        "simulate --model garch --estimator penalised --assets 104 --debt 100 --rate 2% --lambda 2 --omega 1e-5 --alpha 0 --beta 0 --gamma 0 --repetitions 30",
        &[],
    );
    let [penalised, _, plain] = list(&study["estimators"]) else { panic!("{study}") };
    assert_eq!((&penalised["estimator"], &plain["estimator"]), (&"penalised".into(), &"maximum-likelihood".into()));
    assert!(number(&penalised["log_premium_error"]) < number(&plain["log_premium_error"]));
    assert!(number(&penalised["quantities"][0]["coverage"]) >= 0.9);
}

#[test]
fn premiums_that_no_one_would_pay_agree_and_their_intervals_claim_no_certainty() {
    let file = equity_file("safe.csv", wandering(253));
    for estimator in ["maximum-likelihood", "penalised"] {
        let line = format!("fit --debt 400 --rate 1% --days 5 --maturity constant --estimator {estimator}");
        let fit = report(&line, &[&file]);
        assert!(number(&fit["premium_bp"]) < 1e-9 && number(&fit["beside"][0]["premium_bp"]) < 1e-9);
        assert!(!warning_codes(&fit).iter().any(|code| ["extrapolated-tail", "starts-disagree"].contains(code)));
        for interval in [&fit["intervals"]["premium_bp"], &fit["beside"][0]["intervals"]["premium_bp"]] {
            assert!(interval.is_null() || number(&interval["low"]) < number(&interval["high"]), "{interval}");
        }
        assert!(!output(&line, &[&file]).contains("0 to 0"));
    }
}

#[test]
fn one_repeated_close_needs_no_note() {
    let mut values = wandering(253);
    values[100] = values[99];
    let fit = report("fit --model black-scholes --debt 100000 --rate 1%", &[&traded_file("bank.csv", values)]);
    assert_eq!(warning_codes(&fit), [""; 0]);
}

#[test]
fn a_real_bank_whose_plain_fit_collapses_costs_some_tens_of_basis_points() {
    let Some(file) = real_data("many_banks/banks_2009.csv") else { return };
    let fit = report("fit --bank B27106 --estimator penalised --compare", &[&file]);
    assert!((10.0..100.0).contains(&number(&fit["premium_bp"])) && !is_doubtful(&fit));
    assert!(number(&fit["maximum_likelihood"]["premium_bp"]) < 0.01 && is_doubtful(&fit["maximum_likelihood"]));
}

/// Each premium is the oracle's at the highest point of its own likelihood times the prior.
#[test]
fn real_banks_whose_highest_peak_collapses_under_the_prior_too_are_doubtful() {
    for (year, bank, expected) in [(2009, "B28714", 0.4579), (2009, "B28180", 4.411e-7), (2014, "B47048", 0.1030)] {
        let Some(file) = real_data(&format!("many_banks/banks_{year}.csv")) else { return };
        let fit = report(&format!("fit --method plain --bank {bank} --estimator penalised --draws 0"), &[&file]);
        assert!((number(&fit["premium_bp"]) / expected - 1.0).abs() < 0.03, "{bank}");
        assert!(is_doubtful(&fit), "{bank}");
    }
}
