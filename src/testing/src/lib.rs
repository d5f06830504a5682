//! What the tests of every crate share.

use std::cell::Cell;
use std::io::Write;
use std::path::{Path, PathBuf};

use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use serde_json::Value;

#[track_caller]
pub fn assert_relative(actual: f64, expected: f64, tolerance: f64) {
    assert!(
        (actual - expected).abs() <= tolerance * expected.abs(),
        "{actual:e} is not within {tolerance:e} of {expected:e}"
    );
}

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1977), failure_persistence: None, ..Config::default() }
}

/// A property test whose assertion some cases cannot reach. `test` says whether its case did, and at least `least` must.
#[track_caller]
pub fn check_reaching<S: Strategy>(cases: u32, least: u32, strategy: S, test: impl Fn(S::Value) -> bool) {
    let reached = Cell::new(0);
    let counted = |case| {
        reached.set(reached.get() + u32::from(test(case)));
        Ok(())
    };
    TestRunner::new(seeded(cases)).run(&strategy, counted).unwrap();
    assert!(reached.get() >= least, "only {} of {cases} cases reached the assertion", reached.get());
}

fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap()
}

pub fn fixture_path(name: &str) -> String {
    repository().join("tests/fixtures").join(name).display().to_string()
}

pub fn fixture(name: &str) -> Value {
    serde_json::from_slice(&std::fs::read(fixture_path(name)).unwrap()).unwrap()
}

/// The path of real market data, which cannot be committed. A test that needs it is counted as skipped when it is absent.
pub fn real_data(name: &str) -> Option<String> {
    let path = repository().join("../shared/data").join(name);
    if !path.exists() {
        skip_for_want_of(name);
        return None;
    }
    Some(path.display().to_string())
}

/// The harness cannot skip a test that has started, so `npm test` counts the names that are left in a file.
fn skip_for_want_of(name: &str) {
    // Written past the harness, which would hide it.
    std::io::stderr().write_all(format!("skipped: {name} is not in ../shared/data\n").as_bytes()).unwrap();
    if let Some(path) = std::env::var_os("BACKSTOP_SKIPS") {
        let line = format!("{}\n", std::thread::current().name().unwrap());
        std::fs::File::options().create(true).append(true).open(path).unwrap().write_all(line.as_bytes()).unwrap();
    }
}

/// Every Rust file's path within `src`, and its text.
pub fn sources() -> Vec<(String, String)> {
    let root = repository().join("src");
    let (mut waiting, mut files): (Vec<PathBuf>, _) = (vec![root.clone()], Vec::new());
    while let Some(path) = waiting.pop() {
        if path.is_dir() {
            waiting.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let name = path.strip_prefix(&root).unwrap().to_string_lossy().replace('\\', "/");
            files.push((name, std::fs::read_to_string(path).unwrap()));
        }
    }
    files
}
