//! What the fuzz targets share.

use backstop::{Scenario, Task};

/// Backstop catches a library's panic and reports a damaged file, but libFuzzer's own hook would abort first.
/// A panic that is not caught still ends the run.
pub fn let_panics_unwind() {
    static ONCE: std::sync::Once = std::sync::Once::new();
    ONCE.call_once(|| drop(std::panic::take_hook()));
}

/// Reads files, stores their data and opens it again, and fits it by a quick estimator.
pub fn read_and_fit<'a>(files: impl IntoIterator<Item = &'a [u8]>) {
    let Ok(scenario) = Scenario::new(Task::Fit).with_files(["a.csv", "b.csv"].into_iter().zip(files)) else { return };
    Scenario::from_json(&scenario.to_json()).expect("what was stored opens");
    fit(scenario);
}

/// A stored scenario may ask for hours of work, so only its data and its terms are kept.
pub fn fit(scenario: Scenario) {
    let link = scenario.to_link(true);
    if link.contains("task=fit") {
        let quick = ["compare", "refit", "bootstrap"]
            .iter()
            .fold(scenario, |scenario, name| scenario.with(name, ""))
            .with("path", "last-day");
        let report = backstop::run(&quick.with("model", "black-scholes"), |_| {});
        assert!(report.ok().and_then(|report| report.premium_bp()).is_none_or(f64::is_finite));
    }
}
