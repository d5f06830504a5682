//! A panel's tables say what they hold, and a shock starts from the answer.

use serde_json::{Value, json};

use crate::support::*;

const PANEL: &str = "panel --model black-scholes --rate 0";

/// Each bank trades for so many weekdays from the start of 2021, and may have no balance sheet.
fn banks(banks: &[(&str, usize, &str)]) -> String {
    let rows = banks.iter().flat_map(|(bank, days, debt)| {
        weekdays().zip(wandering(*days)).map(move |(date, value)| format!("{date},{bank},{value},{debt}\n"))
    });
    scratch("banks.csv", format!("date,bank,equity,debt\n{}", rows.collect::<String>()))
}

#[test]
fn a_term_that_is_not_a_year_is_stated_with_the_premium_a_year() {
    let (line, file) = (format!("{PANEL} --days 1260"), banks(&[("A", 261, "1e5"), ("B", 261, "2e5")]));
    let words = prose(&line, &[&file]);
    assert!(words.contains("a term of 5 years") && words.contains("Premium a year") && !words.contains("Year insured"));
    let figures = &report(&line, &[&file])["rows"][0]["fits"][0]["figures"];
    assert_relative(&figures["yearly_premium_bp"], number(&figures["premium_bp"]) / 5.0, 1e-12);
}

#[test]
fn a_bank_that_has_gone_pays_nothing_and_one_with_no_debt_is_counted_as_unpriced() {
    let file = banks(&[("Lives", 521, "1e5"), ("Fails", 450, "3e5"), ("Bare", 521, "")]);
    let found = report(&format!("{PANEL} --flat-premium 10"), &[&file]);
    let bill = &found["bills"][1];
    assert_eq!((&bill["banks"], &bill["gone"], &bill["unpriced"]), (&json!(1), &json!(["Fails"]), &json!(["Bare"])));

    let of = |bank: &str| &list(&found["rows"]).iter().rfind(|row| row["bank"] == bank).unwrap()["fits"][0];
    let [premium_bp, deposits] = ["premium_bp", "insured_deposits"].map(|name| number(&of("Lives")["figures"][name]));
    assert_relative(&bill["total"], 1e-4 * premium_bp * deposits, 1e-12);
    assert!(prose(PANEL, &[&file]).contains("no debt in the data: Bare"));
}

#[test]
fn months_that_make_no_period_are_mentioned() {
    for (days, is_mentioned) in [(300, true), (261, false)] {
        let found = report(PANEL, &[&banks(&[("A", days, "1e5"), ("B", days, "2e5")])]);
        assert_eq!(warning(&found, "unused-months").is_some(), is_mentioned);
    }
}

#[test]
fn one_period_serves_the_headline_the_shock_and_the_capital() {
    let line = format!("{PANEL} --equity-shock -20% --target-premium 5000");
    let file = banks(&[("A", 521, "1e5"), ("B", 521, "2e5")]);
    for (period, other) in [("2022", "2023"), ("2023", "2022")] {
        let words = output(&format!("{line} --period {period}"), &[&file]);
        let findings: Vec<&str> =
            words.lines().filter(|line| line.starts_with("After a") || line.contains("5000")).collect();
        assert!(
            findings.len() >= 2 && findings[..2].iter().all(|it| !it.contains(&format!("{other} (data"))),
            "{words}"
        );
        assert!(findings[0].contains(&format!("{period} (data")) && !words.contains("0 in all"), "{words}");
    }
}

#[test]
fn the_naive_model_shocks_the_equity_that_it_was_given() {
    let found = report("fit --example crisis --model naive --path last-day --equity-shock -20%", &[]);
    let [assets, equity] = [&found["assets"], &found["equity"]].map(number);
    assert_relative(&found["stressed"]["assets"], assets - 0.2 * equity, 1e-12);

    let unshocked: Value = report("fit --example crisis --model naive --path last-day --equity-shock 0", &[]);
    assert_relative(&unshocked["stressed"]["premium_bp"], number(&found["premium_bp"]), 1e-12);
}

#[test]
fn a_premium_or_a_sum_too_small_to_matter_is_not_a_power_of_ten() {
    let words = output(&format!("{PANEL} --flat-premium 10"), &[&banks(&[("A", 261, "2e3"), ("B", 261, "3e3")])]);
    let is_power = |word: &str| word.contains("e-") && word.parse::<f64>().is_ok();
    assert!(words.contains("under 0.01") && !words.split_whitespace().any(is_power), "{words}");
}
