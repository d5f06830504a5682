//! Work is done only when it is asked for, and a long run or a long link says so.

use crate::support::*;

const FIT: &str = "fit --example crisis --path last-day";

#[test]
fn the_robust_method_fits_plain_maximum_likelihood_only_on_request() {
    let (alone, compared) = (report(FIT, &[]), report(&format!("{FIT} --compare"), &[]));
    assert!(alone["maximum_likelihood"].is_null() && compared["maximum_likelihood"]["premium_bp"].is_number());
    for field in ["premium_bp", "intervals", "warnings"] {
        assert_eq!(alone[field], compared[field]);
    }
}

#[test]
fn the_interval_does_not_depend_on_the_number_of_threads() {
    assert_eq!(report(&format!("{FIT} --threads 1"), &[]), report(&format!("{FIT} --threads 5"), &[]));
}

#[test]
fn a_fixed_parameter_is_tested_against_the_free_robust_fit() {
    let [free, held] = ["", " --fix gamma=0"].map(|fixed| report(&format!("{FIT} --draws 0{fixed}"), &[]));
    let loss = number(&free["log_likelihood"]) - number(&held["log_likelihood"]);
    assert!(loss > 0.01);
    assert_near(&held["restriction"]["statistic"], 2.0 * loss, 5e-3);
}

#[test]
fn a_link_with_only_the_window_is_short_and_gives_the_same_answer() {
    let (line, file) = ("fit --debt 1e5 --rate 1% --why", traded_file("bank.csv", wandering(3000)));
    let (whole, short) =
        (output(&format!("{line} --link"), &[&file]), output(&format!("{line} --link --window-only"), &[&file]));
    assert!(8 * short.len() < whole.len(), "{} of {}", short.len(), whole.len());

    let (opened, own) = (report("run", &[short.trim()]), report(&format!("{line} --path last-day"), &[&file]));
    for field in ["premium_bp", "intervals", "from", "to"] {
        assert_eq!(opened[field], own[field]);
    }
    assert_refused("panel --example sector --link --window-only", &[], &["one bank's data"]);
}

#[cfg(unix)]
#[test]
fn a_long_run_shows_its_progress_on_a_terminal() {
    use std::io::{BufRead, BufReader};
    use std::process::{Command, Stdio};

    let terminal = nix::pty::openpty(None, None).unwrap();
    let mut run = Command::new(env!("CARGO_BIN_EXE_backstop"))
        .args(["simulate", "--preset", "garch", "--repetitions", "5000", "--threads", "1"])
        .stdout(Stdio::null())
        .stderr(terminal.slave)
        .spawn()
        .unwrap();
    let mut line = Vec::new();
    BufReader::new(std::fs::File::from(terminal.master)).read_until(b'\r', &mut line).unwrap();
    run.kill().and_then(|()| run.wait()).unwrap();

    let line = String::from_utf8(line).unwrap();
    assert!(line.starts_with("Working ") && line.ends_with("%\r"), "{line}");
}
