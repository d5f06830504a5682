use crate::support::*;

const GARCH: &str = "price --omega 0 --alpha 3e-6 --gamma 30 --beta 0.9 --assets 104 --debt 100";

#[test]
fn a_bad_setting_is_named_with_its_remedy() {
    let cases: [(&str, &[&str]); 12] = [
        ("--debt 0", &["--debt", "above zero"]),
        ("--debt -5", &["--debt", "above zero"]),
        ("--assets NaN", &["--assets", "must be a number"]),
        ("--debt 1,671", &["--debt", "1671 or 1.671"]),
        ("--rate 1.82", &["--rate", "write 1.82%"]),
        ("--forbearance 97", &["--forbearance", "write 97%"]),
        ("--days 2.5", &["--days", "whole number"]),
        ("--senior 60% --subordinated 40%", &["--senior", "--subordinated", "no deposits"]),
        ("--beta 0.999", &["--beta", "explosive"]),
        ("--lambda 200", &["--lambda", "explosive"]),
        ("--alpha 0", &["--omega", "never move"]),
        ("--model heston", &["--model", "garch, black-scholes"]),
    ];
    for (change, words) in cases {
        assert_refused(&format!("{GARCH} {change}"), &[], words);
    }
    assert_refused("price --model black-scholes --assets 104 --debt 100", &[], &["--volatility", "is needed"]);
}

#[test]
fn a_bad_series_is_refused_by_its_fault() {
    let with = |row: usize, value: f64| {
        let mut values = wandering(100);
        values[row] = value;
        values
    };
    let cases: [(Vec<f64>, &[&str]); 5] = [
        (wandering(5), &["Too few rows", "there are 5"]),
        (wandering(30), &["Too few rows", "GARCH", "50"]),
        (vec![8000.0; 100], &["Equity is constant"]),
        (with(40, 0.0), &["equity on 2021-02-10 is 0", "above zero"]),
        (with(99, -3.0), &["equity on 2021-04-10 is -3"]),
    ];
    for (values, words) in cases {
        assert_refused("fit --method plain --debt 100000", &[&equity_file("bad.csv", values)], words);
    }
    assert_refused("fit --method plain", &[&equity_file("good.csv", wandering(100))], &["--debt", "is needed"]);
    assert_refused("fit --method plain --debt 1 missing.csv", &[], &["missing.csv"]);
}

#[test]
fn doubtful_inputs_are_answered_with_a_warning() {
    assert_eq!(warning_codes(&report(&format!("{GARCH} --rate 0.5"), &[])), ["high-rate"]);
    assert_eq!(warning_codes(&report(&format!("{GARCH} --assets 104000"), &[])), ["implausible-leverage"]);
    let fit = report(
        "fit --method plain --model black-scholes --debt 100000000 --rate 1%",
        &[&traded_file("units.csv", wandering(60))],
    );
    assert_eq!(warning_codes(&fit), ["implausible-leverage", "short-sample"]);
}

#[test]
fn every_unit_that_makes_debt_plausible_is_offered() {
    let file = equity_file("units.csv", wandering(60));
    let advice =
        |debt: f64| report(&format!("fit --model black-scholes --debt {debt}"), &[&file])["warnings"].to_string();
    // Equity is near 8,000.
    assert!(advice(4e8).contains("may be 40,000.00 or 400,000."), "{}", advice(4e8));
    assert!(advice(1e8).contains("may be 100,000."), "{}", advice(1e8));
}
