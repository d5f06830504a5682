//! What is shown of a panel that was cancelled.

use engine::report::{Body, Report};
use engine::task::{Batch, Request};
use presentation::Presentation;
use scenario::{Scenario, Task};

/// Of four banks in each of several years, the first `done`.
fn cancelled(done: usize) -> Report {
    let settings = [
        ("example", "sector"),
        ("example-banks", "4"),
        ("model", "merton"),
        ("flat-premium", "5"),
        ("implied-forbearance", "yes"),
    ];
    let scenario = settings.iter().fold(Scenario::new(Task::Panel), |scenario, (name, text)| scenario.with(name, text));
    let Ok(Request::Batch(request)) = scenario.request() else { panic!("a panel is a batch") };
    let batch = Batch::new(request).unwrap();
    batch.assemble((0..done).map(|index| batch.part(index)).collect(), &mut |_| {}).unwrap()
}

#[test]
fn totals_and_means_wait_for_all_their_banks() {
    let report = cancelled(6);
    let Body::Panel(panel) = &report.body else { panic!("not a panel") };
    assert_eq!(panel.bills.iter().map(|bill| bill.banks).collect::<Vec<_>>(), [4]);
    assert!(panel.implied_forbearance.is_none());

    let shown = Presentation::of(&report);
    let mean = &shown.tables().next().unwrap().rows[4];
    assert!(mean[1].value.is_some() && mean[2].value.is_none());
    assert!(shown.tables().all(|table| table.title.contains("unfinished: 6 of") && !table.note.contains("add up to")));
    assert!(presentation::rows::of(&report).unwrap().lines().next().unwrap().ends_with(",unfinished"));
}

#[test]
fn there_is_no_median_before_a_period_is_whole() {
    assert!(Presentation::of(&cancelled(3)).sentence.words().contains("no medians"));
}
