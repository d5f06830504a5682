//! Figures that must not claim more than they know.

use serde_json::Value;

use crate::support::*;

const MERTON: &str = "--debt 60000 --rate 4% --model black-scholes";
const TABLE: &str = "bank,insured_deposits,default_probability,loss_given_default\n";

fn is_serious(report: &Value, code: &str) -> bool {
    warning(report, code).is_some_and(|warning| warning["serious"] == true)
}

/// Weekdays from the start of 2021, which was a Friday, less those that `is_missing` picks by their number.
fn weekday_file(name: &str, rows: usize, is_missing: impl Fn(usize) -> bool) -> String {
    let weekdays = dates().enumerate().filter(|(day, _)| !matches!(day % 7, 1 | 2)).map(|(_, date)| date);
    let rows = weekdays.zip(wandering(rows)).enumerate().filter(|(day, _)| !is_missing(*day));
    scratch(
        name,
        rows.fold("date,equity\n".to_string(), |file, (_, (date, value))| file + &format!("{date},{value}\n")),
    )
}

#[test]
fn a_gap_is_serious_only_if_it_changes_the_premium() {
    let gap = fixture_path("cases/gap.csv");
    assert!(is_serious(&report(&format!("fit --method plain {MERTON}"), &[&gap]), "gaps"));
    assert!(is_serious(&report("fit --method plain --debt 60000 --rate 4% --estimator penalised", &[&gap]), "gaps"));
    assert!(!is_doubtful(&report(&format!("fit --method plain {MERTON} --leave-out gaps"), &[&gap])));

    let values = wandering(260);
    let quiet = (1..240).find(|&day| (values[day + 11] / values[day] - 1.0).abs() < 0.01).unwrap();
    let harmless = weekday_file("quiet.csv", 260, |day| (quiet + 1..quiet + 11).contains(&day));
    assert_eq!(
        warning(&report(&format!("fit --method plain {MERTON}"), &[&harmless]), "gaps").unwrap()["serious"],
        false
    );
}

#[test]
fn many_short_gaps_are_serious_too() {
    let line = "fit --method plain --debt 200000 --rate 4% --model black-scholes";
    let sparse = weekday_file("sparse.csv", 390, |day| (day / 5) % 3 == 1);
    assert!(is_serious(&report(line, &[&sparse]), "missing-days"));
    assert!(warning(&report(line, &[&sparse, "--days-per-year", "174"]), "missing-days").is_none());
    assert!(warning(&report(line, &[&weekday_file("whole.csv", 260, |_| false)]), "missing-days").is_none());
}

#[test]
fn a_wild_last_day_meets_the_limit_of_work_and_says_so() {
    let mut values = wandering(253);
    values[252] *= 0.01;
    let fit =
        report("fit --method plain --debt 90000 --rate 2% --estimator penalised", &[&equity_file("crash.csv", values)]);
    assert!(is_doubtful(&fit) && warning(&fit, "few-draws").is_some(), "{:?}", warning_codes(&fit));

    let Some(path) = real_data("jpm_2008.csv") else { return };
    let file = scratch("jpm.csv", std::fs::read_to_string(path).unwrap().replace("117681.2", "1176.8"));
    let fit = report("fit --method plain --debt 1671324 --rate 1.82% --estimator penalised", &[&file]);
    assert!(is_doubtful(&fit) && warning(&fit, "work-limit").is_some(), "{:?}", warning_codes(&fit));
}

#[test]
fn a_giant_that_seldom_fails_has_its_exact_share_of_the_tail() {
    let file = scratch("giant.csv", format!("{TABLE}Giant,2000000,0.000005,0.25\nA,100,0.01,0.2\nB,100,0.01,0.2\n"));
    for (seed, correlation) in [(1, "0"), (2, "0"), (3, "0.25"), (4, "0.25"), (5, "0.7")] {
        let fund = report(&format!("fund --confidence 99.9% --seed {seed} --correlation {correlation}"), &[&file]);
        // The giant's 2.5 a year all falls in the worst thousandth, in the rest of which the others lose 20 to 40.
        assert_near(&fund["expected_shortfall"], 2530.0, 10.0 + 4.0 * number(&fund["expected_shortfall_std_error"]));
        assert!(number(&fund["expected_shortfall_std_error"]) < 75.0 && !is_doubtful(&fund));
        assert_near(&fund["simulated_expected_loss"], 2.9, 4.0 * number(&fund["simulated_expected_loss_std_error"]));
    }
}

#[test]
fn a_bank_with_blank_deposits_qualifies_the_headline() {
    let file = scratch("blank.csv", format!("{TABLE}Big,,0.01,0.25\nA,100,0.01,0.2\nB,100,0.01,0.2\n"));
    assert!(is_serious(&report("fund", &[&file]), "banks-left-out"));
    assert!(prose("fund", &[&file]).contains("cannot be relied on"));
}

#[test]
fn a_year_that_ends_early_has_its_real_date_and_a_whole_window() {
    // The last day is 2022-10-14.
    let file = weekday_file("october.csv", 466, |_| false);
    for (every, period) in [("year", "2023"), ("month", "2022-10")] {
        let line = format!("panel {MERTON} --every {every}");
        let panel = report(&line, &[&file]);
        let row = list(&panel["rows"]).last().unwrap();
        let alone = report(&format!("fit {MERTON} --from 2021-10-15"), &[&file]);

        assert_eq!([&row["period"], &row["from"], &row["date"]], [period, "2021-10-15", "2022-10-14"]);
        assert_eq!(row["fits"][0]["figures"]["premium_bp"], alone["premium_bp"]);
        let text = prose(&line, &[&file]);
        assert!(text.contains(&format!("{period} on 2022-10-14")) && !text.contains("on the last day"), "{text}");
    }
}

#[test]
fn overlapping_terms_are_not_added_up_twice() {
    let total = |every: &str| {
        let line = "panel --example sector --example-banks 2 --model merton --flat-premium 5000 --from 2020-01-01";
        let panel = report(&format!("{line} --every {every}"), &[]);
        let subsidy = |row: &Value| {
            let fit = &row["fits"][0]["figures"];
            (number(&fit["premium_bp"]) - 5000.0) * number(&fit["insured_deposits"]) / 1e4
        };
        let text = prose(&format!("{line} --every {every}"), &[]);
        let said =
            text.split("add up to ").nth(1).unwrap().split(". ").next().unwrap().trim_end_matches('.').to_string();
        (list(&panel["rows"]).iter().map(subsidy).sum::<f64>(), said)
    };
    for (every, periods_a_year) in [("year", 1.0), ("month", 12.0)] {
        let (sum, said) = total(every);
        let (figure, word) = said.split_once(' ').unwrap_or((&said, ""));
        let scale = if word.starts_with('m') { 1e6 } else { 1.0 };
        assert_relative(&cell(&figure.replace('−', "-").replace(',', "")), sum / periods_a_year / scale, 0.01);
    }
}

#[test]
fn a_bank_that_stays_open_costs_nothing_to_resolve() {
    let bank = "--model merton --assets 106 --debt 100 --volatility 4% --forbearance 95%";
    let premium = |flags: &str| number(&report(&format!("price {bank} {flags}"), &[])["premium_bp"]);
    let expected = premium("--resolution-cost 20%") + premium("--payout any-shortfall") - premium("");
    assert_relative(&premium("--resolution-cost 20% --payout any-shortfall").into(), expected, 1e-12);

    let line = "fund --example sector --to 2021-12-31 --model merton --resolution-cost 20% --payout any-shortfall";
    let fund = report(line, &[]);
    let error = number(&fund["simulated_expected_loss_std_error"]);
    assert_near(&fund["simulated_expected_loss"], number(&fund["expected_loss"]), 4.0 * error);
}

#[test]
fn a_setting_with_no_effect_is_named_and_left_out_of_exports() {
    let table = scratch("table.csv", format!("{TABLE}A,100,0.01,0.2\nB,100,0.01,0.2\n"));
    let garch = "price --assets 104 --debt 100 --long-run-volatility 5% --persistence 0.9";
    for (line, file, idle) in [
        (garch, None, "equity=7"),
        (garch, None, "credit-risk=0.02"),
        ("price --model merton --assets 104 --debt 100 --volatility 5%", None, "beta=0.9"),
        ("fit --method plain --example calm --model kmv", None, "tails=fat"),
        ("fit --method plain --example calm --model merton", None, "estimator=penalised"),
        ("fit --method plain --example calm", None, "draws=900"),
        ("simulate --method plain --preset black-scholes --repetitions 2", None, "first-variance=estimated"),
        ("fund", Some(table.as_str()), "resolution-cost=0.2"),
        ("fund", Some(table.as_str()), "insured-share=0.5"),
    ] {
        let ((name, value), files) = (idle.split_once('=').unwrap(), file.as_slice());
        let given = format!("{line} --{name} {value}");
        assert!(warning(&report(line, files), "no-effect").is_none(), "{line}");
        assert!(warning(&report(&given, files), "no-effect").unwrap()["message"].as_str().unwrap().contains(name));

        let folder = scratch_path(name);
        output(&given, &[files, &["--export", &folder]].concat());
        let exports = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
        let latex = exports.filter(|path| path.extension().is_some_and(|kind| kind == "tex"));
        let text: String = latex.map(|path| std::fs::read_to_string(path).unwrap()).collect();
        assert!(text.contains("Made by") && !text.contains(idle), "{given}");
    }
}
