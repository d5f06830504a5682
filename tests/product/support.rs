use std::collections::BTreeSet;
use std::path::PathBuf;
use std::process::{Command, Output};
use std::sync::Mutex;

use serde_json::Value;
pub use testing::{fixture, fixture_path, real_data};

/// Runs the program. `line` is split at spaces; `more` is passed as it is.
pub fn backstop(line: &str, more: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_backstop")).args(line.split_whitespace()).args(more).output().unwrap()
}

#[track_caller]
pub fn output(line: &str, more: &[&str]) -> String {
    let result = backstop(line, more);
    assert!(result.status.success(), "{line} {more:?}: {}", String::from_utf8_lossy(&result.stderr));
    String::from_utf8(result.stdout).unwrap()
}

#[track_caller]
pub fn report(line: &str, more: &[&str]) -> Value {
    serde_json::from_str(&output(&format!("{line} --json"), more)).unwrap()
}

/// Checks that the program refuses, with a message that has all of `words`.
#[track_caller]
pub fn assert_refused(line: &str, more: &[&str], words: &[&str]) {
    let result = backstop(line, more);
    let message = String::from_utf8_lossy(&result.stderr);
    assert!(
        matches!(result.status.code(), Some(1 | 2)) && result.stdout.is_empty(),
        "{line}: {:?} {message}",
        result.status
    );
    assert!(words.iter().all(|word| message.contains(word)), "{line}: expected {words:?} in: {message}");
}

#[track_caller]
pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("{value} is not a number"))
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

pub fn warning_codes(report: &Value) -> Vec<&str> {
    list(&report["warnings"]).iter().map(|warning| warning["code"].as_str().unwrap()).collect()
}

pub fn is_doubtful(estimate: &Value) -> bool {
    list(&estimate["warnings"]).iter().any(|warning| warning["serious"] == true)
}

/// The warning with this code, if there is one.
pub fn warning<'a>(report: &'a Value, code: &str) -> Option<&'a Value> {
    list(&report["warnings"]).iter().find(|warning| warning["code"] == code)
}

/// What the program prints, as one line.
#[track_caller]
pub fn prose(line: &str, more: &[&str]) -> String {
    output(line, more).split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub fn assert_relative(actual: &Value, expected: f64, tolerance: f64) {
    assert_near(actual, expected, tolerance * expected.abs());
}

#[track_caller]
pub fn assert_near(actual: &Value, expected: f64, tolerance: f64) {
    assert!((number(actual) - expected).abs() <= tolerance, "{actual} is not within {tolerance:e} of {expected:e}");
}

/// A path of this test's own for a scratch file.
pub fn scratch_path(name: &str) -> String {
    let test = std::thread::current().name().unwrap().replace("::", "-");
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(&test);
    // What an earlier run left there could be in the way.
    static CLEARED: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    if CLEARED.lock().unwrap().insert(test) {
        std::fs::remove_dir_all(&folder).unwrap_or_default();
    }
    std::fs::create_dir_all(&folder).unwrap();
    folder.join(name).display().to_string()
}

pub fn scratch(name: &str, contents: impl AsRef<[u8]>) -> String {
    let path = scratch_path(name);
    std::fs::write(&path, contents).unwrap();
    path
}

/// ISO dates of consecutive days from the start of 2021.
pub fn dates() -> impl Iterator<Item = String> {
    let lengths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31].into_iter().enumerate();
    (2021..).flat_map(move |year| {
        lengths
            .clone()
            .flat_map(move |(month, days)| (1..=days).map(move |day| format!("{year}-{:02}-{day:02}", month + 1)))
    })
}

pub fn weekdays() -> impl Iterator<Item = String> {
    foundation::calendar::weekdays_from(jiff::civil::date(2021, 1, 1)).map(|date| date.to_string())
}

/// With a row for each weekday, as a market gives.
pub fn traded_file(name: &str, values: impl IntoIterator<Item = f64>) -> String {
    let rows: String = weekdays().zip(values).map(|(date, value)| format!("{date},{value}\n")).collect();
    scratch(name, format!("date,equity\n{rows}"))
}

pub fn equity_file(name: &str, values: impl IntoIterator<Item = f64>) -> String {
    let rows: String = dates().zip(values).map(|(date, value)| format!("{date},{value}\n")).collect();
    scratch(name, format!("date,equity\n{rows}"))
}

/// A wandering series near 8,000 that is the same on every run.
pub fn wandering(rows: usize) -> Vec<f64> {
    let mut state = 12345_u64;
    let mut uniform = move || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 11) as f64 / (1_u64 << 53) as f64 - 0.5
    };
    let values =
        std::iter::successors(Some(8000.0), |value| Some(value * (1.0 + 0.04 * (uniform() + uniform() + uniform()))));
    values.take(rows).map(|value: f64| (value * 100.0).round() / 100.0).collect()
}

/// Flags made of the named fields of a fixture, each given as `flag=field`.
pub fn flags(case: &Value, names: &str) -> String {
    let flag = |pair: &str| {
        let (flag, field) = pair.split_once('=').unwrap_or((pair, pair));
        format!(" --{flag} {}", number(&case[field]))
    };
    names.split_whitespace().map(flag).collect()
}

pub fn us_files() -> Option<Vec<String>> {
    ["us_banks_daily.csv", "us_banks_quarterly.csv", "exports/fred_DGS1.csv"].into_iter().map(real_data).collect()
}

pub fn as_strs(files: &[String]) -> Vec<&str> {
    files.iter().map(String::as_str).collect()
}

/// A CSV's rows, each from heading to cell.
pub type Rows = Vec<std::collections::BTreeMap<String, String>>;

pub fn rows(text: &str) -> Rows {
    csv::Reader::from_reader(text.trim_start_matches('\u{feff}').as_bytes()).deserialize().map(Result::unwrap).collect()
}

#[track_caller]
pub fn cell(text: &str) -> Value {
    text.parse::<f64>().unwrap_or_else(|_| panic!("{text:?} is not a number")).into()
}

/// Runs the program with `--export`, and returns the way to read each table by its id.
pub fn exported(line: &str, more: &[&str]) -> impl Fn(&str) -> Rows + use<> {
    let folder = scratch_path("export");
    std::fs::remove_dir_all(&folder).unwrap_or_default();
    output(line, &[more, &["--export", &folder]].concat());
    move |id| rows(&std::fs::read_to_string(format!("{folder}/{id}.csv")).unwrap_or_else(|_| panic!("no table {id}")))
}
