//! Work past the limit is refused before it takes time or memory, and a name steers no terminal.

use std::fs;
use std::process::Command;

use serde_json::json;

use crate::support::*;

/// Under a cap of 1.5 GB, and of a minute of the processor's time.
#[cfg(unix)]
fn assert_too_much(line: &str, more: &[&str]) {
    let capped = format!("ulimit -v 1500000; ulimit -t 60; exec \"$0\" {line} \"$@\"");
    let run = Command::new("sh").args(["-c", &capped, env!("CARGO_BIN_EXE_backstop")]).args(more).output().unwrap();
    let complaint = String::from_utf8_lossy(&run.stderr);
    assert!(complaint.contains("more than 250,000 fits") && run.stdout.is_empty(), "{line}: {complaint}");
}

#[cfg(unix)]
#[test]
fn a_short_link_cannot_ask_for_more_than_a_machine_holds() {
    let seeds: Vec<String> = (2..42).map(|seed| seed.to_string()).collect();
    let sector = "example=sector&example-banks=500&example-years=50";
    assert_too_much("run", &[&format!("#task=panel&{sector}&vary=seed={}", seeds.join(","))]);
    let lab = "simulate --model black-scholes --assets 105 --debt 100 --volatility 5% --repetitions 100000";
    assert_too_much("panel --example sector --example-banks 500 --example-years 50 --every month --link", &[]);
    assert_too_much(&format!("{lab} --bootstrap 100"), &[]);
    assert_too_much(&format!("{lab} --observations 25200 --link"), &[]);
}

#[cfg(unix)]
#[test]
fn a_million_firms_are_refused_however_they_come() {
    let rows: String = (0..1_000_000).map(|firm| format!("2020-01-01,F{firm},3,0.8,10\n")).collect();
    let data = format!("date,bank,equity,equity_volatility,debt\n{rows}");
    let stored = json!({ "version": 4, "task": "price", "data": data });
    assert_too_much("run", &[&scratch("firms.json", stored.to_string())]);
    assert_too_much("price --link", &[&scratch("firms.csv", data)]);
}

#[test]
fn no_link_is_written_that_has_more_data_than_one_may_open() {
    let name = "n".repeat(40_000);
    let rows: String = weekdays().take(900).map(|date| format!("{date},{name},8000,1e5\n")).collect();
    let stored = json!({ "version": 4, "task": "panel", "data": format!("date,bank,equity,debt\n{rows}") });
    assert_refused("run --link", &[&scratch("long.json", stored.to_string())], &["32 MB", "scenario file"]);
}

#[test]
fn control_characters_in_a_name_reach_no_terminal_and_no_export() {
    let is_unsafe = |letter: char| letter.is_control() && letter != '\n';
    let rows = ["A\u{1b}[31m\u{7}", "B\u{9b}\u{7f}\u{ffff}"].into_iter().flat_map(|bank| {
        weekdays().zip(wandering(300)).map(move |(date, value)| format!("{date},{bank},{value},1e5\n"))
    });
    let data = format!("date,bank,equity,debt\n{}", rows.collect::<String>());
    for task in ["fit", "panel", "fund"] {
        let stored = json!({ "version": 4, "task": task, "settings": { "model": "black-scholes" }, "data": data });
        let (file, folder) = (scratch("names.json", stored.to_string()), scratch_path(task));
        for flags in [&["--export", &folder][..], &["--csv"], &["--json"]] {
            let run = backstop("run", &[&[&*file], flags].concat());
            let shown = String::from_utf8([run.stdout, run.stderr].concat()).unwrap();
            assert!(shown.contains("[31m") && !shown.contains(is_unsafe), "{task} {flags:?}");
        }
        for path in fs::read_dir(&folder).into_iter().flatten().map(|entry| entry.unwrap().path()) {
            let text = fs::read_to_string(&path).unwrap_or_default();
            let is_svg = path.extension().unwrap() == "svg";
            assert!(!(text.contains(is_unsafe) || is_svg && text.contains('\u{ffff}')), "{path:?}");
        }
    }
}
