//! A panel that the page has stopped part of the way says so, and draws no conclusion from its first fits.

use engine::report::{Body, Report};
use engine::task::{Batch, Request};
use presentation::{Presentation, panel_rows};
use scenario::Scenario;

/// Of four banks over four years.
fn after(parts: usize, settings: &str) -> Report {
    let link = format!("task=panel&example=sector&example-banks=4&example-years=4&model=black-scholes&{settings}");
    let Ok(Request::Batch(request)) = Scenario::read_link(&link).unwrap().request() else { panic!() };
    let batch = Batch::new(request).unwrap();
    batch.assemble((0..parts.min(batch.part_count())).map(|index| batch.part(index)).collect(), &mut |_| {}).unwrap()
}

#[test]
fn the_long_form_and_the_causes_of_a_change_say_that_they_are_unfinished() {
    for (parts, is_unfinished) in [(9, true), (15, false)] {
        let report = after(parts, "why=yes");
        let Body::Panel(panel) = &report.body else { panic!() };
        assert_eq!(panel_rows::long(panel).contains("9 of 15 done"), is_unfinished);
        assert_eq!(panel_rows::dictionary(panel).contains("unfinished,"), is_unfinished);

        let sections = Presentation::of(&report).sections;
        let changes = sections.iter().find(|section| section.tables.iter().any(|table| table.id == "changes")).unwrap();
        assert_eq!(changes.lead.as_ref().unwrap().words().contains("unfinished"), is_unfinished);
    }
}

#[test]
fn a_multiplier_is_not_offered_from_the_first_fit() {
    let is_offered = |parts| {
        let warnings = Presentation::of(&after(parts, "debt-unit=0.001")).warnings;
        warnings.iter().any(|warning| warning.message.words().contains("debt-unit"))
    };
    assert_eq!([1, 15].map(is_offered), [false, true]);
}
