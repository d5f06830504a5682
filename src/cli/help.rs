//! How the help is arranged: every setting under a heading, and the few that matter in the short form.

use foundation::message::{Message, Phrase, say};
use scenario::estimators::ESTIMATORS;
use scenario::models::MODELS;
use scenario::settings::*;
use scenario::{Scenario, Setting, Task, table};

/// In the order in which they are printed.
pub(super) const HEADINGS: [Phrase; 7] = [
    say::HELP_BANK,
    say::HELP_TASK,
    say::HELP_DATA,
    say::HELP_METHOD,
    say::HELP_TERMS,
    say::HELP_QUESTIONS,
    say::HELP_STUDIES,
];

/// The place of a setting's heading in [`HEADINGS`].
pub(super) fn place_of(task: Task, setting: &Setting) -> usize {
    let is_in = |group: &[Setting]| setting.is_among(group);
    let is_of_process = MODELS.iter().flat_map(|model| model.settings()).any(|own| own.name == setting.name);
    let is_of_method = is_in(ESTIMATION) || ESTIMATORS.iter().any(|estimator| is_in(estimator.settings));

    let heading = match setting.name {
        "debt" | "rate" | "shares" | "assets" | "equity" | "equity-volatility" | "bank" => say::HELP_BANK,
        "model" | "draws" | "seed" | "maturity" => say::HELP_METHOD,
        "path" | "history-covers" | "why" | "since" | "target-premium" | "baseline" => say::HELP_QUESTIONS,
        "vary" | "compare" | "refit" | "bootstrap" => say::HELP_STUDIES,
        name if name.starts_with("more-") || name.starts_with("sweep") => say::HELP_STUDIES,
        _ if is_in(SHOCKS) => say::HELP_QUESTIONS,
        _ if is_of_process && matches!(task, Task::Price | Task::Simulate) => say::HELP_BANK,
        _ if is_of_method => say::HELP_METHOD,
        _ if is_in(TERMS) => say::HELP_TERMS,
        _ if [ONE_BANK, MANY_BANKS, TREATMENT].into_iter().any(is_in) => say::HELP_DATA,
        _ => say::HELP_TASK,
    };
    HEADINGS.iter().position(|known| *known == heading).unwrap_or_default()
}

/// The settings in the short help, and an example.
fn essentials(task: Task) -> (&'static str, &'static str) {
    match task {
        Task::Price => (
            "model assets volatility equity equity-volatility debt rate forbearance",
            "price --model black-scholes --assets 105 --volatility 5% --debt 100",
        ),
        Task::Fit => {
            ("bank debt shares rate from to model method forbearance", "fit prices.csv balance-sheet.csv rates.csv")
        }
        Task::Simulate => ("preset model method repetitions seed", "simulate --preset garch"),
        Task::Panel => ("bank from to every model method flat-premium", "panel --example sector"),
        Task::Fund => ("bank to model confidence correlation", "fund --example sector --model black-scholes"),
        _ => ("bank from to periods market", "sector --example sector"),
    }
}

pub(super) fn is_essential(task: Task, name: &str) -> bool {
    ["files", "json", "csv", "export"].contains(&name) || essentials(task).0.split(' ').any(|known| known == name)
}

pub(super) fn example(task: Task) -> String {
    say::help_example(essentials(task).1).words()
}

pub(super) fn default(setting: &Setting) -> Option<Message> {
    let plain = Scenario::new(Task::Fit).with(METHOD.name, "plain").default_of(setting);
    Some(match (setting.default?, plain?) {
        (usual, plain) if usual == plain => say::default_is(usual),
        (usual, plain) => say::defaults_are(usual, plain),
    })
}

/// Under their headings.
pub(super) fn settings(task: Task) -> Vec<&'static Setting> {
    let mut all = table::of(task).to_vec();
    all.retain(|setting| setting.name != LANG.name);
    all.sort_by_key(|setting| place_of(task, setting));
    all
}
