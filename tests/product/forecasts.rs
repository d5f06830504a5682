//! Which model forecast better outside the sample.

use foundation::numeric::normal::cdf;
use foundation::numeric::random::Random;
use serde_json::Value;

use crate::support::*;

const FIT: &str = "fit --forecast-test --debt 1e5 --rate 0 --draws 0 --path last-day";

fn test_of(flags: &str, equity: &[f64]) -> Value {
    report(&format!("{FIT} {flags}"), &[&traded_file("bank.csv", equity.iter().copied())])["forecast_test"].take()
}

/// A year's call on assets whose variance follows Heston and Nandi's process, with `news` of it from each day's shock.
fn simulated(seed: u32, days: usize, news: f64) -> Vec<f64> {
    const VOLATILITY: f64 = 0.03;
    let (mut random, mut assets, mut variance) = (Random::new(seed, 0), 1.1_f64, 1.0_f64);
    let equity = |_| {
        let shock = random.normal();
        assets *= libm::exp(VOLATILITY * (variance / 252.0).sqrt() * shock);
        variance = news * shock * shock + (1.0 - news) * variance;
        let upper = libm::log(assets / 0.97) / VOLATILITY + VOLATILITY / 2.0;
        1e5 * (assets * cdf(upper) - 0.97 * cdf(upper - VOLATILITY))
    };
    (0..days).map(equity).collect()
}

#[test]
fn the_black_scholes_scores_are_the_oracles() {
    let oracle = fixture("forecasts.json");
    let equity: Vec<f64> = list(&oracle["equity"]).iter().map(number).collect();
    let test = test_of("--maturity constant", &equity);

    let scores = list(&test["dates"]).iter().zip(list(&test["rows"][0]["daily_scores"]));
    let expected = |date: &Value| oracle["scores"][date.as_str().unwrap()].as_f64();
    let compared: Vec<_> = scores.filter_map(|(date, score)| Some((score, expected(date)?))).collect();
    assert_eq!(compared.len(), oracle["scores"].as_object().unwrap().len());
    compared.into_iter().for_each(|(score, expected)| assert_near(score, expected, 1e-6));
}

#[test]
fn no_days_score_changes_when_later_data_is_removed() {
    let equity = simulated(1, 300, 0.2);
    let (whole, cut) = (test_of("", &equity), test_of("", &equity[..247]));
    let days = list(&cut["dates"]).len();
    assert!(days > 100 && list(&whole["dates"])[..days] == *list(&cut["dates"]));
    for (whole, cut) in list(&whole["rows"]).iter().zip(list(&cut["rows"])) {
        assert_eq!(list(&whole["daily_scores"])[..days], *list(&cut["daily_scores"]));
    }
}

fn favouring_garch(banks: u32, days: usize, news: f64) -> usize {
    let tests = (1..=banks).map(|seed| test_of("", &simulated(seed, days, news)));
    tests.inspect(|test| assert!(test["t_statistic"].is_number())).filter(|test| test["favours"] == "garch").count()
}

#[test]
fn a_constant_variance_is_seldom_said_to_favour_garch() {
    assert!(favouring_garch(10, 420, 0.0) <= 1);
}

#[test]
fn strong_garch_over_five_years_mostly_is() {
    assert!(favouring_garch(3, 1300, 0.3) >= 2);
}

#[test]
fn the_sentence_splits_the_gain_and_gives_no_verdict_on_a_few_months() {
    let words = prose(FIT, &[&traded_file("bank.csv", simulated(1, 300, 0.2))]);
    for part in ["fat tails gained", "varying volatility gained", "takes 12 months to tell that from chance"] {
        assert!(words.contains(part), "{part}: {words}");
    }
}

#[test]
fn a_test_that_cannot_be_made_says_why_and_the_answer_stays() {
    for (flags, days, reason) in [("", 100, "120"), ("--model naive", 300, "GARCH")] {
        let file = traded_file("bank.csv", simulated(1, days, 0.0));
        let found = report(&format!("{FIT} {flags}"), &[&file]);
        let unasked = report(&format!("{} {flags}", FIT.replace("--forecast-test", "")), &[&file]);
        assert!(found["forecast_test"].is_null() && found["premium_bp"] == unasked["premium_bp"]);
        let note = warning(&found, "unanswered").unwrap()["message"].as_str().unwrap();
        assert!(note.contains(reason), "{note}");
    }
}

#[test]
fn a_panels_scores_are_the_sums_of_its_banks() {
    let banks = [1, 2].map(|seed| simulated(seed, 260, 0.2));
    let rows =
        |bank: usize| weekdays().zip(&banks[bank]).map(move |(date, value)| format!("{date},B{bank},{value},1e5\n"));
    let file = scratch("banks.csv", format!("date,bank,equity,debt\n{}", rows(0).chain(rows(1)).collect::<String>()));
    let panel = report("panel --forecast-test --rate 0", &[&file])["forecast_test"].take();

    let alone = banks.map(|equity| test_of("", &equity));
    for row in 0..3 {
        let sum: f64 = alone.iter().map(|test| number(&test["rows"][row]["log_score"])).sum();
        assert_relative(&panel["rows"][row]["log_score"], sum, 1e-12);
    }
}

#[test]
fn the_path_has_both_models_distances_with_their_intervals() {
    let days = rows(&output("fit --example crisis --draws 0 --csv", &[]));
    let day = &days[days.len() / 2];
    for model in ["", "black_scholes_"] {
        let figure = |name: &str| number(&cell(&day[&format!("{model}{name}")]));
        let distance = figure("distance_to_default");
        assert_near(&cdf(-distance).into(), figure("default_probability"), 1e-9);
        assert!(figure("distance_to_default_low") < distance && distance < figure("distance_to_default_high"));
    }
}
