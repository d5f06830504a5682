use serde_json::Value;

use crate::support::*;

#[test]
fn ten_crisis_fits_reach_the_oracles_optima() {
    let Some(file) = real_data("us_banks_daily.csv") else { return };
    for case in list(&fixture("oracle.json")["fits"]) {
        let (bank, year) = (case["bank"].as_str().unwrap(), &case["year"]);
        let line = format!(
            "fit --method plain --bank {bank} --from {year}-01-01 --to {year}-12-31 {}",
            flags(case, "debt rate forbearance")
        );
        let garch = report(&line, &[&file]);
        let (constant, expected) = (&garch["beside"][0], &case["black_scholes"]);
        assert_relative(&constant["parameters"]["volatility"]["estimate"], number(&expected["volatility"]), 1e-6);
        assert_near(&constant["log_likelihood"], number(&expected["log_likelihood"]), 1e-6);
        assert_relative(&constant["premium_bp"], number(&expected["premium_bp"]), 1e-5);

        let gain = number(&garch["log_likelihood"]) - number(&case["garch"]["log_likelihood"]);
        assert!(gain > -0.01, "{bank} {year} is {gain} short");
        if gain < 0.01 {
            assert_relative(&garch["premium_bp"], number(&case["garch"]["premium_bp"]), 1e-3);
        }
        // Liu, Li and Yuan's finding.
        assert!(number(&garch["premium_bp"]) < number(&constant["premium_bp"]));
    }
}

#[test]
fn black_scholes_fits_match_r_dtd() {
    for case in list(&fixture("published.json")["peers"]["duan_mle"]["cases"]) {
        let file = equity_file("dtd.csv", list(&case["equity"]).iter().map(number));
        let steps = (1.0 / number(&case["dt"])).round();
        let line = format!(
            "fit --model black-scholes --maturity constant --debt-is due --forbearance 1 --days-per-year {steps}"
        );
        let parameters = &report(&(line + &flags(case, "debt rate")), &[&file])["parameters"];
        // R's optimiser stops at about five digits.
        assert_near(&parameters["volatility"]["estimate"], number(&case["volatility"]), 1e-5);
        assert_near(&parameters["drift"]["estimate"], number(&case["drift"]), 1e-5);
    }
}

#[test]
fn the_unit_of_money_does_not_matter() {
    let fit = |unit: f64| {
        let file = equity_file("scaled.csv", wandering(253).into_iter().map(|value| value * unit));
        report(&format!("fit --debt {} --rate 2%", 100_000.0 * unit), &[&file])
    };
    let plain = fit(1.0);
    for (unit, scaled) in [1e9, 1e-3].map(|unit| (unit, fit(unit))) {
        for (plain, scaled) in [(&plain, &scaled), (&plain["beside"][0], &scaled["beside"][0])] {
            assert_relative(&scaled["premium_bp"], number(&plain["premium_bp"]), 1e-8);
            assert_relative(&scaled["default_probability"], number(&plain["default_probability"]), 1e-8);
            assert_relative(&scaled["assets"], unit * number(&plain["assets"]), 1e-10);
        }
    }
}

/// The premium that the example's warning gives as the truth.
fn true_premium(report: &Value) -> f64 {
    let warning = list(&report["warnings"]).iter().find(|warning| warning["code"] == "simulated").unwrap();
    number(&warning["fields"]["premium_bp"])
}

#[test]
fn simulated_banks_true_premiums_lie_within_the_sampling_error() {
    let reports: Vec<Value> =
        (1..=40).map(|seed| report(&format!("fit --example crisis --seed {seed}"), &[])).collect();
    // A premium that underflows to zero has no logarithm, and must not stand without a warning.
    let (vanishing, reports): (Vec<Value>, Vec<Value>) =
        reports.into_iter().partition(|report| report["premium_bp"] == 0.0);
    let is_doubted = |report: &Value| list(&report["warnings"]).iter().any(|warning| warning["serious"] == true);
    assert!(vanishing.iter().all(is_doubted));
    // Each error in the log of the premium, over the standard error that the report's own interval implies.
    let standard_error = |report: &Value| {
        let interval = &report["intervals"]["premium_bp"];
        (number(&interval["high"]) / number(&interval["low"])).log2() / 3.92
    };
    let mut scores: Vec<f64> =
        reports.iter().map(|r| (number(&r["premium_bp"]) / true_premium(r)).log2() / standard_error(r)).collect();
    for (report, score) in reports.iter().zip(&scores) {
        assert!(score.abs() < 3.5 || is_doubted(report), "an error of {score} standard errors came without a warning");
    }
    // The quartiles of 40 standard normals are −0.67, 0 and 0.67, each give or take 0.21.
    scores.sort_by(f64::total_cmp);
    for (rank, expected) in [(10, -0.67), (20, 0.0), (30, 0.67)] {
        assert!((scores[rank] - expected).abs() < 3.0 * 0.21, "{scores:?}");
    }
}

#[test]
fn a_fit_carried_into_price_gives_the_same_answers() {
    let fit = report("fit --example crisis --senior 5% --debt-is due --days 200", &[]);
    let settings = fit["price_settings"].as_object().unwrap();
    let line: String = settings.iter().map(|(name, value)| format!(" --{name} {}", value.as_str().unwrap())).collect();
    let price = report(&format!("price {line}"), &[]);
    assert_relative(&price["premium_bp"], number(&fit["premium_bp"]), 1e-7);
    assert_relative(&price["beside"][0]["premium_bp"], number(&fit["beside"][0]["premium_bp"]), 1e-7);
    assert_eq!(list(&fit["path"]["premium_bp"]).last(), Some(&fit["premium_bp"]));
}

#[test]
fn a_parameter_on_its_bound_has_no_standard_error() {
    let Some(file) = real_data("jpm_2008.csv") else { return };
    let parameters = &report("fit --method plain --debt 1671324 --rate 1.82%", &[&file])["parameters"];
    assert_eq!(parameters["omega"]["status"], "on-bound");
    assert!(parameters["omega"]["std_error"].is_null());
    assert!(number(&parameters["beta"]["std_error"]) > 0.0);
}

#[test]
fn deep_in_the_money_the_standard_errors_are_the_textbook_ones() {
    // Assets are then equity plus the strike, so σ has error σ/√(2n) and growth has σ/√years.
    let file = equity_file("safe.csv", wandering(253));
    let fit = report("fit --model black-scholes --debt 4000 --forbearance 1 --days 5 --maturity constant", &[&file]);
    let volatility = number(&fit["parameters"]["volatility"]["estimate"]);
    assert_relative(&fit["parameters"]["volatility"]["std_error"], volatility / 504_f64.sqrt(), 1e-5);
    assert_relative(
        &fit["parameters"]["drift"]["std_error"],
        volatility * (1.0 + volatility * volatility / 504.0).sqrt(),
        1e-5,
    );
}

#[test]
fn a_fit_that_leaves_no_lower_tail_is_doubted_even_if_the_penalised_premium_is_as_negligible() {
    let collapsed = report("fit --method plain --example crisis --seed 24", &[]);
    assert!(number(&collapsed["premium_bp"]) < 1e-100 && true_premium(&collapsed) > 0.1);
    assert!(warning_codes(&collapsed).contains(&"extrapolated-tail") && collapsed["intervals"]["premium_bp"].is_null());

    let Some(files) = us_files() else { return };
    let fit = report("fit --method plain --bank C --from 2010-01-01 --to 2010-12-31", &as_strs(&files));
    assert!(number(&fit["premium_bp"]) < 1e-100 && number(&fit["penalised"]["premium_bp"]) < 0.01);
    let doubt = warning(&fit, "extrapolated-tail").unwrap();
    assert!(
        doubt["serious"] == true && number(&doubt["fields"]["distance"]) > number(&doubt["fields"]["constant"]) + 20.0
    );
}
