//! Small invented files that once gave a wrong answer. `cases.json` beside them has the right one for each.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use regex_lite::RegexBuilder;
use serde_json::Value;

use crate::support::*;

#[derive(Default)]
struct Outcome {
    premium: Option<f64>,
    /// The refusal, the serious warnings, or the notes on a reading.
    doubts: String,
    rows: Vec<BTreeMap<String, String>>,
}

fn run(folder: &str, line: &str, through: Option<&str>) -> Outcome {
    let path = |word: &str| {
        let path = fixture_path(&format!("{folder}/{word}"));
        if Path::new(&path).exists() { path } else { word.into() }
    };
    let mut words: Vec<String> = line.split(' ').map(path).collect();
    let with = |words: &[String], more: &[&str]| backstop("", &[&as_strs(words), more].concat());
    if let Some(form) = through {
        let saved = scratch_path("saved.json");
        with(&words, &["--save", &saved]);
        let link = String::from_utf8(with(&words, &["--link"]).stdout).unwrap();
        words = vec!["run".into(), if form == "link" { link.trim().into() } else { saved }];
    }
    let flags: &[&str] = match words[0].as_str() {
        "read" => &[],
        _ if line.ends_with("--csv") => &[],
        "sector" => &["--csv"],
        _ => &["--json"],
    };
    let done = with(&words, flags);
    let (printed, remarks) = (String::from_utf8(done.stdout).unwrap(), String::from_utf8(done.stderr).unwrap());
    if !done.status.success() {
        return Outcome { doubts: remarks, ..Outcome::default() };
    }
    if let Ok(report) = serde_json::from_str::<Value>(&printed) {
        let serious = list(&report["warnings"]).iter().filter(|warning| warning["serious"] == true);
        let doubts = serious.map(|warning| warning["message"].as_str().unwrap()).collect();
        return Outcome { premium: report["premium_bp"].as_f64(), doubts, rows: Vec::new() };
    }
    let rows: Vec<BTreeMap<String, String>> =
        csv::Reader::from_reader(printed.as_bytes()).deserialize().map(Result::unwrap).collect();
    let premium = rows.iter().rev().take(3).map(|row| row.get("stand_alone_bp")?.parse::<f64>().ok()).sum();
    let notes = remarks.lines().filter(|line| line.starts_with("Note") || line.starts_with("Warning"));
    Outcome { premium, doubts: notes.collect(), rows }
}

/// Each firm has its premium, or is "marked".
fn check_firms(rows: &[BTreeMap<String, String>], firms: &serde_json::Map<String, Value>) -> Result<(), String> {
    let is_right = |row: &BTreeMap<String, String>, expected: &Value| {
        let is_marked = row["doubtful"] == "yes" || !row["problem"].is_empty();
        let is_near = |premium: f64| (row["premium_bp"].parse::<f64>().unwrap() / premium - 1.0).abs() < 0.01;
        expected.as_f64().map_or(is_marked, |premium| !is_marked && is_near(premium))
    };
    let wrong = firms.iter().find(|(name, it)| !rows.iter().any(|row| row["firm"] == **name && is_right(row, it)));
    wrong.map_or(Ok(()), |(name, _)| Err(format!("{name} is wrong in {rows:?}")))
}

fn check(folder: &str, case: &Value) -> Result<(), String> {
    if let Some(firms) = case["firms"].as_object() {
        return check_firms(&run(folder, &format!("{} --csv", case["run"].as_str().unwrap()), None).rows, firms);
    }
    let Outcome { premium, doubts, rows } = run(folder, case["run"].as_str().unwrap(), case["through"].as_str());
    let says = |pattern: &str| RegexBuilder::new(pattern).case_insensitive(true).build().unwrap().is_match(&doubts);
    let demand = |holds: bool, fault: String| if holds { Ok(()) } else { Err(fault) };
    if case["or_says"].as_str().is_some_and(says) {
        return Ok(());
    }
    demand(case["says"].as_str().is_none_or(says), format!("it says: {doubts}"))?;
    demand(case["quiet"].is_null() || doubts.is_empty(), format!("it is doubted: {doubts}"))?;
    demand(case["runs"].is_null() || premium.is_some(), format!("it is refused: {doubts}"))?;
    let points = |role: &str| -> Vec<(&str, f64)> {
        rows.iter().filter_map(|row| Some((row["date"].as_str(), row.get(role)?.parse().ok()?))).collect()
    };
    for (role, expected) in case["reads"].as_object().into_iter().flatten() {
        let found = points(role);
        let is_like = |point: Option<&(&str, f64)>, at: usize| {
            point.is_some_and(|(date, value)| {
                expected[at] == *date && (value / number(&expected[at + 1]) - 1.0).abs() < 1e-3
            })
        };
        demand(
            expected[0] == found.len() && is_like(found.first(), 1) && is_like(found.last(), 3),
            format!("{role} is {found:?}"),
        )?;
    }
    for role in case["absent"].as_array().into_iter().flatten() {
        demand(points(role.as_str().unwrap()).is_empty(), format!("it has {role}"))?;
    }
    let banks = rows.iter().map(|row| row.get("bank")).collect::<BTreeSet<_>>().len();
    demand(case["banks"].is_null() || case["banks"] == banks, format!("it has {banks} banks"))?;
    case["same_as"].as_str().map_or(Ok(()), |other| {
        let (right, tolerance) = (run(folder, other, None).premium.unwrap(), case["within"].as_f64().unwrap_or(0.01));
        demand(
            premium.is_some_and(|premium| (premium / right - 1.0).abs() <= tolerance),
            format!("{premium:?} bp, for {right}"),
        )
    })
}

fn assert_all_hold(folder: &str) {
    let cases = fixture(&format!("{folder}/cases.json"));
    let fault = |(name, case)| Some(format!("{name}: {}", check(folder, case).err()?));
    assert_eq!(cases.as_object().unwrap().iter().filter_map(fault).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn every_case_has_its_right_answer() {
    assert_all_hold("cases");
}

#[test]
fn files_are_checked_against_themselves() {
    assert_all_hold("cross-checks");
}

#[test]
fn the_whole_bank_is_checked() {
    assert_all_hold("whole-bank");
}
