//! `method` chooses the defaults of other settings, and stored work keeps the method that it was saved with.

use serde_json::Value;

use crate::support::*;

const CRISIS: &str = "fit --example crisis --path last-day --draws 0";

fn premium(flags: &str) -> Value {
    report(&format!("{CRISIS} {flags}"), &[])["premium_bp"].clone()
}

#[test]
fn a_method_only_chooses_defaults_and_a_given_setting_wins() {
    let robust = "--estimator penalised --tails fat --asymmetry-prior cautious --trading-noise auto";
    assert_eq!(premium(""), premium(&format!("--method plain {robust}")));
    assert_eq!(premium("--method plain"), premium("--estimator maximum-likelihood --tails normal"));
    assert_ne!(premium(""), premium("--method plain"));

    let published = report(&format!("{CRISIS} --estimator published"), &[]);
    assert_eq!(published["penalised"]["allows_for"]["fat_tails"], false);
    assert_eq!(report(&format!("{CRISIS} --fix beta=0.9"), &[])["estimator"], "maximum-likelihood");
    assert_refused("fit --example crisis --method best", &[], &["--method", "robust, plain"]);
}

#[test]
fn the_history_is_as_known_within_the_dates_and_text_does_without_it() {
    let file = equity_file("bank.csv", wandering(900));
    let line = "fit --debt 100000 --model merton --from 2022-06-01 --to 2022-12-31";
    let history = |flags: &str| rows(&output(&format!("{line} --csv {flags}"), &[&file]));
    let (within, whole) = (history(""), history("--history-covers all-data"));
    assert_eq!((&*within[0]["date"], &*within[0]["path"]), ("2022-06-01", "as-known"));
    assert!(whole.len() > within.len() + 300 && whole.ends_with(&within));
    assert_eq!(history("--method plain")[0]["path"], "hindsight");

    // Too short a history has a note, which only an answer that has a history needs.
    let short = equity_file("short.csv", wandering(110));
    assert!(warning(&report("fit --debt 100000 --model merton", &[&short]), "hindsight").is_some());
    assert!(!output("fit --debt 100000 --model merton", &[&short]).contains("hindsight"));
}

#[test]
fn earlier_work_opens_under_its_own_method_and_says_so() {
    let work = "task=fit&example=crisis&path=last-day&draws=0";
    for version in 1..=3 {
        let opened = report("run", &[&format!("#v={version}&{work}")]);
        assert_eq!(opened["premium_bp"], premium("--method plain"));
        assert!(warning(&opened, "earlier-method").is_some());
    }
    for (flags, link) in
        [("", work.into()), ("", format!("v=4&{work}")), ("--method robust", format!("v=1&{work}&tails=normal"))]
    {
        let current = report(&format!("run {flags}"), &[&link]);
        assert_eq!(current["premium_bp"], premium(""), "{link}");
        assert!(warning(&current, "earlier-method").is_none());
    }

    let printed = report("run", &[&format!("#v=1&{work}&likelihood=printed&vary=likelihood=full")]);
    assert_eq!(printed["premium_bp"], premium("--estimator published"));
    assert_eq!(printed["robustness"][1]["premium_bp"], premium("--method plain"));
    assert!(warning(&printed, "earlier-method").unwrap()["message"].as_str().unwrap().contains("as printed"));
}

#[test]
fn earlier_work_keeps_its_window() {
    let observations = |rows: usize, settings: &str| {
        let file = equity_file("bank.csv", wandering(rows));
        let link = output(&format!("fit --debt 100000 --model kmv --link {settings}"), &[&file]);
        report("run", &[&format!("{}&path=last-day", link.trim().replace("#v=4", "#v=2"))])["observations"].clone()
    };
    assert_eq!(
        [observations(900, ""), observations(1700, ""), observations(1700, "--maturity constant")],
        [900, 365, 1700]
    );
}

#[test]
fn version_4_of_each_format_opens_with_its_banks_other_names() {
    let [file, link] = ["scenario-v4.json", "link-v4.txt"].map(|name| report("run", &[&fixture_path(name)]));
    assert_eq!(file, link);
    assert_eq!((&file["bank"], &file["allows_for"]["fat_tails"]), (&"1001".into(), &true.into()));
    assert!(warning(&file, "earlier-method").is_none());
}

#[test]
fn the_wide_and_the_long_csv_have_the_same_figures() {
    let line = "panel --example sector --example-banks 2 --example-years 2 --flat-premium 8 --target-premium 1";
    let [wide, long, dictionary] =
        ["csv", "tidy", "dictionary"].map(|form| rows(&output(&format!("{line} --{form}"), &[])));
    assert_eq!((long.len(), dictionary.len()), (2 * wide.len(), long[0].len()));

    for entry in dictionary.iter().filter(|entry| !["model", "doubtful"].contains(&&*entry["name"])) {
        let (short, name) = (&entry["name"], &entry["wide_name"]);
        let found = wide[0].get(name).or(wide[0].get(&format!("garch_{name}")));
        assert_eq!(found.map_or("", String::as_str), long[0][short], "{name}");
        assert!(short.len() <= 32);
    }
}
