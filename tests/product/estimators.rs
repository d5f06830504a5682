//! The other estimators, interest-rate risk, sweeps and the simulation lab.

use serde_json::Value;

use crate::support::*;

#[test]
fn citicorps_18_premiums_and_equity_values_match_duan_and_simonato() {
    let paper = &fixture("published.json")["duan_simonato_2002"];
    for method in [&paper["maximum_likelihood"], &paper["modified_ronn_verma"]] {
        for year in 0..9 {
            let given = [
                ("rate-speed", &paper["speed"]),
                ("rate-volatility", &paper["rate_vol"]),
                ("debt", &paper["debt"]),
                ("assets", &method["assets"]),
                ("elasticity", &method["elasticity"]),
                ("credit-risk", &method["credit_risk"]),
            ];
            let line: String = given.iter().map(|(flag, values)| format!(" --{flag} {}", values[year])).collect();
            let report = report(&format!("price --model rate-risk --payout any-shortfall {line}"), &[]);
            assert_near(&report["premium_bp"], number(&method["premium_bp"][year]), 8.0);
            assert_relative(&report["equity"], number(&paper["equity"][year]), 0.03);
        }
    }
}

#[test]
fn total_volatility_matches_quantlib() {
    let peer = &fixture("published.json")["peers"]["vasicek_total_volatility"];
    let [volatility, rate_volatility] = ["asset_vol", "rate_vol"].map(|name| number(&peer[name]));
    for (correlation, expected) in list(&peer["correlation"]).iter().map(number).zip(list(&peer["annualised"])) {
        let (elasticity, credit_risk) =
            (volatility * correlation / rate_volatility, volatility * (1.0 - correlation * correlation).sqrt());
        let line = format!(
            "price --model rate-risk --assets 1 --debt 1 --days 7305 --days-per-year 365 --elasticity {elasticity} --credit-risk {credit_risk}"
        );
        assert_near(
            &report(&(line + &flags(peer, "rate-speed=speed rate-volatility=rate_vol")), &[])["asset_volatility"],
            number(expected),
            1e-8,
        );
    }
}

#[test]
fn the_two_equations_match_matlab_and_ignore_the_unit() {
    let peers = &fixture("published.json")["peers"];
    let terms = "--model ronn-verma --debt-is due --rate 5% --forbearance 1";
    for row in list(&peers["two_equation"]["rows"]) {
        let report = report(
            &format!(
                "price {terms} --equity {} --equity-volatility {} --debt {} --drift {}",
                row[0], row[1], row[2], row[3]
            ),
            &[],
        );
        // Each to the last digit printed.
        assert_near(&report["assets"], number(&row[4]), 1000.0);
        assert_near(&report["asset_volatility"], number(&row[5]), 1e-4);
        assert_near(&report["real_world"]["distance_to_default"], number(&row[6]), 1e-4);
        assert_near(&report["real_world"]["default_probability"], number(&row[7]), 1e-4);
    }
    let case = &peers["units"];
    for unit in [1.0, 1e6] {
        let (equity, debt) = (number(&case["equity"]) * unit, number(&case["debt_due_at_maturity"]) * unit);
        let report = report(
            &format!("fit {terms} --equity {equity} --debt {debt} --equity-volatility {}", case["equity_vol"]),
            &[],
        );
        assert_relative(&report["assets"], 140.0 * unit, 1e-6);
        assert_relative(&report["asset_volatility"], 0.25, 1e-6);
        assert_near(&report["default_probability"], number(&case["default_probability"]), 1e-5);
    }
}

#[test]
fn the_bill_rates_volatility_in_the_1980s_is_the_papers() {
    let Some(bills) = real_data("exports/fred_DTB3.csv") else { return };
    for year in 1981..=1989 {
        let rows: String =
            dates().zip(wandering(365)).map(|(date, value)| format!("{year}{},{value}\n", &date[4..])).collect();
        let fit = report(
            "fit --model rate-risk --debt 100000",
            &[&scratch("bank.csv", format!("date,equity\n{rows}")), &bills],
        );
        assert_near(&fit["parameters"]["rate_volatility"]["estimate"], 0.0325, 0.0045);
        assert_eq!(fit["parameters"]["rate_risk_price"]["status"], "fixed");
        assert!(number(&fit["parameters"]["credit_risk"]["std_error"]) > 0.0, "{year}");
    }
}

fn quantity<'a>(study: &'a Value, estimator: usize, name: &str) -> &'a Value {
    list(&study["estimators"][estimator]["quantities"]).iter().find(|quantity| quantity["name"] == name).unwrap()
}

#[test]
fn duan_and_simonatos_study_recovers_the_truth() {
    let study = report("simulate --preset duan-simonato", &[]);
    assert_eq!((&study["repetitions"], &study["estimators"][0]["fits"]), (&500.into(), &500.into()));
    assert_near(&quantity(&study, 0, "credit_risk")["mean"], 0.0433, 0.001);
    for name in ["credit_risk", "elasticity", "premium_bp"] {
        assert!((0.91..=0.98).contains(&number(&quantity(&study, 0, name)["coverage"])), "{name}");
    }
}

#[test]
fn a_study_does_not_depend_on_the_threads_and_kmv_stays_near_the_likelihood() {
    let [one, three] = [1, 3]
        .map(|threads| report(&format!("simulate --preset black-scholes --repetitions 200 --threads {threads}"), &[]));
    assert_eq!(one, three);
    for estimator in [0, 1] {
        let volatility = quantity(&one, estimator, "volatility");
        assert_near(&volatility["mean"], 0.05, 4.0 * number(&volatility["spread"]) / 200_f64.sqrt());
    }
}

#[test]
fn kmv_ends_where_its_iteration_would() {
    let fit =
        report("fit --method plain --model kmv --debt 100000 --rate 1%", &[&equity_file("bank.csv", wandering(253))]);
    let assets: Vec<f64> = list(&fit["path"]["assets"]).iter().map(number).collect();
    let returns: Vec<f64> = assets.windows(2).map(|pair| libm::log(pair[1] / pair[0])).collect();
    let mean = returns.iter().sum::<f64>() / 252.0;
    assert_relative(&fit["asset_volatility"], returns.iter().map(|r| (r - mean).powi(2)).sum::<f64>().sqrt(), 1e-9);
}

#[test]
fn the_bootstrap_agrees_with_the_delta_method_where_that_is_sound() {
    let fit = report(
        "fit --model black-scholes --debt 100000 --rate 1% --bootstrap 800",
        &[&equity_file("bank.csv", wandering(253))],
    );
    let delta = number(&fit["parameters"]["volatility"]["std_error"]);
    // A standard deviation from 800 draws is good to 2.5%.
    assert_relative(&fit["bootstrap"]["std_errors"]["volatility"], delta, 0.1);
    let interval = &fit["bootstrap"]["intervals"]["premium_bp"];
    assert!(
        number(&interval["low"]) < number(&fit["premium_bp"]) && number(&fit["premium_bp"]) < number(&interval["high"])
    );
}

#[test]
fn the_rate_risk_bootstrap_draws_the_rates_parameters_too() {
    let fit = report("fit --example rate-risk --model rate-risk --bootstrap 200", &[]);
    // A deviation from 200 draws is good to 5%, and the curvature of the bills' likelihood gives the same errors.
    for name in ["rate_volatility", "rate_speed", "rate_risk_price"] {
        assert_relative(&fit["bootstrap"]["std_errors"][name], number(&fit["parameters"][name]["std_error"]), 0.2);
    }
}

#[test]
fn every_method_is_compared_and_each_row_is_that_methods_own_answer() {
    let comparison = report("fit --method plain --example rate-risk --compare", &[])["comparison"].clone();
    let own_flags = [
        "--estimator penalised",
        "",
        "--first-variance estimated",
        "--estimator published",
        "--model black-scholes",
        "--model rate-risk",
        "--model ronn-verma",
        "--model kmv",
        "--model modified-ronn-verma",
        "--model naive",
    ];
    assert_eq!(list(&comparison).len(), own_flags.len());
    for (row, flags) in list(&comparison).iter().zip(own_flags) {
        assert_eq!(
            row["premium_bp"],
            report(&format!("fit --method plain --example rate-risk {flags}"), &[])["premium_bp"],
            "{flags}"
        );
    }
    assert!(number(&comparison[1]["log_likelihood"]) > number(&comparison[0]["log_likelihood"]) - 1e-6);
}

#[test]
fn forbearance_costs_more_with_equity_fixed_and_less_with_assets_fixed() {
    let fit = report("fit --example crisis --refit", &[]);
    let curve = &fit["forbearance_effect"]["curves"][0];
    let at = |series: &str, index: usize| number(&curve[series][index]);
    assert!(
        at("equity_fixed_bp", 0) > at("equity_fixed_bp", 10) && at("assets_fixed_bp", 0) < at("assets_fixed_bp", 10)
    );
    assert_relative(
        &report("fit --example crisis --forbearance 90%", &[])["premium_bp"],
        at("equity_fixed_bp", 0),
        1e-3,
    );
}

#[test]
fn each_point_of_a_sweep_is_the_price_there() {
    let base =
        "price --omega 1e-7 --alpha 3e-6 --gamma 30 --beta 0.9 --assets 104 --debt 100 --senior 6% --subordinated 4%";
    let cases = [
        ("beta", "0.8", "--beta 0.8"),
        ("leverage", "80%", "--assets 125"),
        ("days", "21", "--days 21"),
        ("deposit-share", "80%", "--senior 12% --subordinated 8%"),
        ("senior-at-fixed-total", "1%", "--senior 1% --subordinated 9%"),
    ];
    for (input, from, same) in cases {
        let sweep = &report(&format!("{base} --sweep {input} --sweep-from {from}"), &[])["sweeps"][0];
        assert_relative(
            &sweep["curves"][0]["premium_bp"][0],
            number(&report(&format!("{base} {same}"), &[])["premium_bp"]),
            1e-9,
        );
    }
    assert_eq!(
        report(base, &[])["premium_ignoring_seniority_bp"],
        report(&format!("{base} --senior 0 --subordinated 0"), &[])["premium_bp"]
    );
    let through_no_risk = "price --model rate-risk --assets 104 --debt 100 --elasticity 0 --credit-risk 2% --rate-speed 0.2 --rate-volatility 3% --sweep credit-risk";
    assert!(report(through_no_risk, &[])["sweeps"][0]["curves"][0]["premium_bp"][0].is_f64());
    assert_refused(&format!("{base} --sweep elasticity"), &[], &["--sweep", "not an input of GARCH"]);
}

#[test]
fn dividends_lower_the_assets_before_pricing() {
    let line = "price --model black-scholes --volatility 5% --debt 100";
    assert_eq!(
        report(&format!("{line} --assets 104 --dividends 1"), &[])["premium_bp"],
        report(&format!("{line} --assets 103"), &[])["premium_bp"]
    );
}
