//! What the command line writes, and what it leaves alone.

use std::fs;

use crate::support::*;

const PRICE: &str = "price --model black-scholes --assets 104 --debt 100 --volatility 5%";

#[test]
fn saving_replaces_a_scenario_file_and_nothing_else() {
    let notes = scratch("notes.json", r#"{"mine": 1}"#);
    assert_refused(PRICE, &["--save", &notes], &["not a scenario file"]);
    assert_eq!(fs::read_to_string(&notes).unwrap(), r#"{"mine": 1}"#);

    let saved = scratch_path("twice.json");
    output(PRICE, &["--save", &saved]);
    output(PRICE, &["--rate", "3%", "--save", &saved]);
    assert!(fs::read_to_string(&saved).unwrap().contains("3%"));
}

#[test]
fn a_link_can_be_asked_for_beside_a_file_and_an_export() {
    fs::remove_dir_all(scratch_path("")).unwrap();
    let (saved, folder) = (scratch_path("beside.json"), scratch_path("beside"));
    assert!(output(PRICE, &["--link", "--save", &saved, "--export", &folder]).contains("assets=104"));
    assert!(fs::exists(saved).unwrap() && fs::exists(format!("{folder}/tables.xlsx")).unwrap());
}

#[test]
fn a_second_export_leaves_only_its_own_files_and_the_users() {
    let names = |folder: &str| {
        let mut names: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name()).collect();
        names.sort();
        names
    };
    let (used, fresh) = (scratch_path("used"), scratch_path("fresh"));
    output("fit --example calm --model black-scholes", &["--export", &used]);
    for folder in [&used, &fresh] {
        fs::create_dir_all(folder).unwrap();
        fs::write(format!("{folder}/mine.csv"), "1").unwrap();
        output(PRICE, &["--export", folder]);
    }
    assert_eq!(names(&used), names(&fresh));
}
