//! What the command line writes, and what it leaves alone.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs;

use crate::support::*;

const PRICE: &str = "price --model black-scholes --assets 104 --debt 100 --volatility 5%";

#[test]
fn saving_replaces_a_scenario_file_and_nothing_else() {
    let mine = r#"{"version": 2, "task": "write up"}"#;
    let notes = scratch("notes.json", mine);
    assert_refused(PRICE, &["--save", &notes], &["not a scenario file"]);
    assert_eq!(fs::read_to_string(&notes).unwrap(), mine);

    let saved = empty_folder("twice") + "/twice.json";
    output(PRICE, &["--save", &saved]);
    output(PRICE, &["--rate", "3%", "--save", &saved]);
    let edited = fs::read_to_string(&saved).unwrap().replace("3%", "4%");
    fs::write(&saved, &edited).unwrap();
    assert_refused(PRICE, &["--save", &saved], &["twice.json"]);
    assert_eq!(report("run", &[&saved]), report(PRICE, &["--rate", "4%"]));
}

#[test]
fn a_link_can_be_asked_for_beside_a_file_and_an_export() {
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

/// A folder of the test's own, with nothing in it.
fn empty_folder(name: &str) -> String {
    let folder = scratch_path(name);
    fs::remove_dir_all(&folder).unwrap_or_default();
    fs::create_dir_all(&folder).unwrap();
    folder
}

fn contents(folder: &str) -> BTreeMap<OsString, Option<Vec<u8>>> {
    let entries = fs::read_dir(folder).unwrap().flatten();
    entries.map(|entry| (entry.file_name(), fs::read(entry.path()).ok())).collect()
}

fn assert_clashes(line: &str, more: &[&str], folder: &str, name: &str) {
    let before = contents(folder);
    assert_refused(line, &[more, &["--export", folder]].concat(), &[name]);
    assert!(contents(folder) == before, "{name}");
}

#[test]
fn an_export_never_replaces_its_input() {
    let folder = empty_folder("input");
    let firms = format!("{folder}/firms.csv");
    fs::write(&firms, "name,equity,equity volatility,debt\nAlder,3,80%,10\n").unwrap();
    assert_clashes("price", &[&firms], &folder, "firms.csv");
}

#[test]
fn an_export_replaces_and_removes_only_what_it_wrote() {
    for name in ["tables.xlsx", "backstop-files.csv"] {
        let folder = empty_folder("theirs");
        fs::write(format!("{folder}/thesis.tex"), "mine").unwrap();
        fs::write(format!("{folder}/{name}"), "file\nthesis.tex\n").unwrap();
        assert_clashes(PRICE, &["--save", &format!("{folder}/work.json")], &folder, name);
    }
    // The first would be replaced, and the second removed.
    for name in ["tables.xlsx", "tidy.csv"] {
        let folder = empty_folder("edited");
        output("panel --example sector --example-years 2 --model black-scholes", &["--export", &folder]);
        fs::write(format!("{folder}/{name}"), "edited").unwrap();
        assert_clashes(PRICE, &[], &folder, name);
    }
}

#[test]
fn an_export_beside_the_data_is_not_read_as_data() {
    let folder = empty_folder("together");
    fs::copy(equity_file("alone.csv", wandering(100)), format!("{folder}/bank.csv")).unwrap();
    let run = || output("fit --model black-scholes --debt 1e5", &[&folder, "--export", &folder]);
    assert_eq!(run(), run());
}

#[cfg(unix)]
#[test]
fn an_export_follows_no_link() {
    let (folder, outside) = (empty_folder("linked"), empty_folder("outside"));
    output(PRICE, &["--export", &folder]);
    let (link, target) = (format!("{folder}/tables.xlsx"), format!("{outside}/tables.xlsx"));
    fs::rename(&link, &target).unwrap();
    std::os::unix::fs::symlink(&target, &link).unwrap();
    assert_clashes(PRICE, &["--rate", "3%"], &folder, "tables.xlsx");
    fs::remove_file(&target).unwrap();
    assert_clashes(PRICE, &[], &folder, "tables.xlsx");
    assert!(contents(&outside).is_empty());
}

#[cfg(unix)]
#[test]
fn an_export_that_is_stopped_by_a_signal_leaves_the_last_one_whole() {
    let folder = empty_folder("stopped");
    output(PRICE, &["--export", &folder]);
    let before = contents(&folder);
    // The system sends a signal when a file grows past this many blocks.
    let line = format!("ulimit -c 0; ulimit -f 4; exec \"$0\" {PRICE} --rate 3% --export \"$1\"");
    let run = std::process::Command::new("sh").args(["-c", &line, env!("CARGO_BIN_EXE_backstop"), &folder]).output();
    assert!(!run.unwrap().status.success());
    assert!(contents(&folder) == before);
}

#[test]
fn a_bank_that_was_left_out_is_named_in_every_export() {
    let rows = ["Alder", "Birch"].into_iter().flat_map(|bank| {
        weekdays().zip(wandering(300)).map(move |(date, value)| format!("{bank},{date},{value},1e5\n"))
    });
    let file = scratch("left-out.csv", "bank,date,equity,debt\n".to_string() + &rows.collect::<String>());
    let folder = empty_folder("left-out");
    let wide = output("panel --model black-scholes --without-bank Birch --csv", &[&file, "--export", &folder]);
    let tables = ["tidy.csv", "black-scholes-premium_bp.csv", "black-scholes-premium_bp.tex"];
    for text in tables.map(|name| fs::read_to_string(format!("{folder}/{name}")).unwrap()).iter().chain([&wide]) {
        assert!(text.contains("as asked: Birch"), "{text}");
    }
}
