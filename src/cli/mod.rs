//! The command line: a thin shell around scenarios and reports.

mod arguments;
mod files;
mod output;

use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::ArgMatches;
use engine::analysis::Detail;
use engine::task::all_cores;
use foundation::message::{Problem, Result, say};
use foundation::text::format::printable;
use scenario::settings::LANG;
use scenario::{Scenario, Task, table};

use crate::Report;

/// Runs the `backstop` program.
pub fn main() -> ExitCode {
    // The help is worded before the flags are parsed.
    arguments::language().speak();
    let matches = arguments::command().get_matches();
    let Some((name, matches)) = matches.subcommand() else { return ExitCode::from(2) };
    match execute(name, matches).and_then(|output| print(&output)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            remark(&say::error_line(error.message()).words());
            ExitCode::from(if error.setting_name().is_some() { 2 } else { 1 })
        }
    }
}

fn execute(name: &str, matches: &ArgMatches) -> Result<String> {
    let scenario = match Task::named(name) {
        Some(task) => from_flags(task, matches)?,
        None if name == "read" => return read(matches),
        None => stored(matches.get_one::<String>("scenario").map_or("", String::as_str))?,
    };
    let scenario = matches.get_one::<String>(LANG.name).into_iter().fold(scenario, |old, new| old.with(LANG.name, new));
    presentation::language(scenario.locale()).speak();
    let (saved, folder) = (matches.get_one::<PathBuf>("save"), matches.get_one::<PathBuf>("export"));
    saved.map(|path| output::check_replaceable(path)).transpose()?;
    let save = || saved.map(|path| output::write(path, scenario.to_json())).transpose();
    let link = || format!("#{}\n", scenario.to_link());
    if matches.get_flag("link") && folder.is_none() {
        scenario.check()?;
        return save().map(|_| link());
    }
    let detail = if folder.is_some() { Detail::Charts } else { Detail::Figures };
    let threads = matches.get_one::<u16>("threads").map_or_else(all_cores, |threads| usize::from(*threads));
    // With no report to carry them, remarks on the files may still explain the failure.
    let explain = |_: &Problem| {
        scenario
            .data
            .iter()
            .flat_map(|data| data.warnings(|_| true))
            .for_each(|warning| remark(&printable(&warning.labelled().words())))
    };
    let report = Report::new(scenario.run(detail, threads, &mut |_| {}).inspect_err(explain)?);
    save()?;
    folder.map(|folder| output::export(&report.found, folder)).transpose()?;
    if matches.get_flag("link") {
        return Ok(link());
    }
    if matches.get_flag("csv") {
        report.warnings().for_each(|warning| remark(&printable(warning)));
        return report.to_csv().ok_or_else(|| Problem::data(say::CSV_NEEDS_MANY_BANKS));
    }
    Ok(if matches.get_flag("json") { report.to_json() + "\n" } else { with_flags(&report.to_string()) })
}

fn from_flags(task: Task, matches: &ArgMatches) -> Result<Scenario> {
    let given = table::of(task)
        .iter()
        .copied()
        .filter_map(|setting| Some((setting.name, matches.get_one::<String>(setting.name)?)));
    let scenario = given.fold(Scenario::new(task), |scenario, (name, text)| scenario.with(name, text));
    Ok(match files::import(matches)? {
        Some(import) => scenario.with_data_of_files(import.data),
        None => scenario,
    })
}

/// The data as tidy CSV, with what was understood on standard error; or both as JSON.
fn read(matches: &ArgMatches) -> Result<String> {
    matches.get_one::<String>(LANG.name).map(|text| LANG.check(text)).transpose()?;
    let import = files::import(matches)?.ok_or_else(|| Problem::data(say::NO_FILE_GIVEN))?;
    let csv = match matches.get_one::<String>("bank") {
        Some(name) => import.data.only(import.data.name_of(name)?).to_csv(),
        None => import.data.to_csv(),
    };
    if matches.get_flag("json") {
        return Ok(format!(
            "{:#}\n",
            serde_json::json!({ "files": import.files, "warnings": import.warnings, "csv": csv })
        ));
    }
    remark(files::describe(&import).trim_end());
    Ok(csv)
}

/// A scenario file, a link, or a file that holds a link.
fn stored(source: &str) -> Result<Scenario> {
    let path = Path::new(source);
    if !path.exists() && source.contains(['#', '=']) {
        return Scenario::read_link(source);
    }
    let text = String::from_utf8_lossy(&files::read(path)?).into_owned();
    let is_link = text.trim().lines().count() == 1 && text.contains('=') && !text.contains('{');
    if is_link { Scenario::read_link(&text) } else { Scenario::read_file(&text) }
}

/// A line on standard error. If that is closed, there is nobody to tell.
fn remark(line: &str) {
    writeln!(std::io::stderr(), "{}", with_flags(line)).unwrap_or_default();
}

fn print(output: &str) -> Result<()> {
    match std::io::stdout().lock().write_all(output.as_bytes()) {
        // A reader such as `head` may stop early.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Problem::data(say::cannot_print(error.to_string()))),
        _ => Ok(()),
    }
}

/// Messages name a setting as `name`; here that is --name.
fn with_flags(message: &str) -> String {
    let names = Task::ALL.into_iter().flat_map(|(task, _)| table::of(task)).map(|setting| setting.name);
    names
        .chain(files::FLAGS)
        .fold(message.into(), |text, name| text.replace(&format!("`{name}`"), &format!("--{name}")))
}
