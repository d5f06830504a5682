//! What a student types, and what is handed on: Merton's name, GARCH in plain terms, Chinese, and exports.

use crate::support::*;

const BANK: &str = "--assets 105 --debt 100 --rate 3% --days-per-year 250";

#[test]
fn merton_is_another_name_for_black_scholes() {
    let premium = |model| report(&format!("price {BANK} --volatility 5% --model {model}"), &[])["premium_bp"].clone();
    assert_eq!(premium("Merton"), premium("black-scholes"));
    let panel = report("panel --example sector --example-banks 2 --example-years 1 --model merton,kmv", &[]);
    assert_eq!(panel["models"], serde_json::json!(["black-scholes", "kmv"]));
}

#[test]
fn garch_in_plain_terms_is_the_process_that_its_greek_letters_give() {
    // The variance is 0.05² / 250 = 1e-5, so ω + α = 1e-5 × (1 − 0.64); αγ² = 0.64 × 0.5²; and β is the rest.
    let greek = "--omega 2e-6 --alpha 1.6e-6 --gamma 316.22776601683796 --beta 0.48 --next-variance 4e-5";
    let plain = "--long-run-volatility 5% --persistence 0.64 --asymmetry 0.5 --reaction-share 0.4444444444444444 \
                 --volatility-now 10%";
    let expected = number(&report(&format!("price {BANK} {greek}"), &[])["premium_bp"]);
    assert_relative(&report(&format!("price {BANK} {plain}"), &[])["premium_bp"], expected, 1e-10);

    let calm = report(&format!("price {BANK} --long-run-volatility 5% --persistence 0.9 --reaction-share 0"), &[]);
    let merton = report(&format!("price {BANK} --model merton --volatility 5%"), &[]);
    assert_relative(&calm["premium_bp"], number(&merton["premium_bp"]), 1e-8);
    assert_refused(&format!("price {BANK} {plain} --beta 0.9"), &[], &["--beta", "--long-run-volatility"]);
    assert_refused(&format!("price {BANK} --long-run-volatility 5%"), &[], &["--persistence"]);
    output("simulate --preset garch --long-run-volatility 5% --persistence 0.9 --repetitions 1", &[]);
}

#[test]
fn a_scenario_file_of_either_notation_runs_again() {
    let file = scratch_path("scenario.json");
    for process in ["--omega 1e-7 --alpha 1e-6 --gamma 3 --beta 0.9", "--long-run-volatility 5% --persistence 0.9"] {
        for task in ["price", "simulate --repetitions 1"] {
            assert_eq!(report(&format!("{task} {BANK} {process}"), &["--save", &file]), report("run", &[&file]));
        }
    }
}

#[test]
fn chinese_changes_the_words_and_no_figure_or_name() {
    let job = "panel --example sector --example-banks 3 --example-years 2 --model merton --threads 2";
    let text = output(job, &["--lang", "zh"]);
    assert!(text.contains("存款保险费率") && text.contains("2023 年数据") && !text.contains("premium"), "{text}");
    assert_eq!(output(job, &["--csv", "--lang", "zh"]), output(job, &["--csv"]));
    let (chinese, english) = (report(job, &["--lang=zh"]), report(job, &[]));
    assert_eq!(chinese["warnings"][0]["code"], english["warnings"][0]["code"]);
    assert!(chinese["warnings"][0]["message"].as_str().unwrap().contains("模拟"));
    assert_refused("price --lang zh --debt abc", &[], &["--debt", "必须是数字"]);
    assert_refused("price --lang fr", &[], &["--lang", "zh"]);
    let link = output(&format!("price {BANK} --model merton --volatility 5% --link"), &[]);
    assert!(output("run --lang zh", &[link.trim()]).contains("违约概率"));
}

#[test]
fn a_report_keeps_its_language_and_leaves_the_callers_alone() {
    let scenario = backstop::Scenario::from_link("model=merton&assets=105&debt=100&volatility=0.05").unwrap();
    let chinese = backstop::run(&scenario.clone().with("lang", "zh"), |_| {}).unwrap();
    let english = backstop::run(&scenario, |_| {}).unwrap();
    assert!(chinese.to_string().contains("违约概率") && english.to_string().is_ascii());
}

#[test]
fn a_fit_says_how_much_of_a_long_history_it_took() {
    let said = |rows, more: &[&str]| {
        output(
            "fit --debt 100000 --model merton",
            &[&[equity_file("bank.csv", wandering(rows)).as_str()], more].concat(),
        )
    };
    assert!(said(900, &[]).contains("365 observations") && said(540, &[]).contains("540 observations"));
    assert!(said(900, &["--whole-up-to", "1650"]).contains("900 observations"));
    assert!(said(2000, &[]).contains("That is the latest year of a history that starts on 2021-01-01"));
    assert!(said(900, &["--to", "2021-12-31"]).contains("That is part of a history"));
    assert!(!said(300, &[]).contains("history"));
}

#[test]
fn every_export_says_what_it_is_and_only_files_have_a_byte_order_mark() {
    let rows: String = dates().zip(wandering(300)).map(|(date, value)| format!("{date},招商银行,{value}\n")).collect();
    let (file, folder) = (scratch("bank.csv", format!("date,bank,equity\n{rows}")), scratch_path("export"));
    output("fit --debt 100000 --rate 2% --senior 10% --estimator penalised --draws 0", &[&file, "--export", &folder]);
    let mut kinds = std::collections::BTreeSet::new();
    for path in std::fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path()) {
        let kind = path.extension().unwrap().to_str().unwrap().to_owned();
        if kind != "xlsx" {
            let text = std::fs::read_to_string(&path).unwrap();
            assert_eq!(text.starts_with('\u{feff}'), kind == "csv", "{path:?}");
            for part in ["招商银行", "2021-01-01", "GARCH", "penalised", "senior=10", env!("CARGO_PKG_VERSION")] {
                assert!(text.contains(part), "{path:?} lacks {part}");
            }
        }
        kinds.insert(kind);
    }
    assert_eq!(kinds, ["csv", "html", "svg", "tex", "xlsx"].map(String::from).into());
    assert!(output("read", &[&file]).starts_with("date,"));
}
