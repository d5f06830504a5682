//! The command line: a thin shell around scenarios and reports.

mod arguments;
mod disk;
mod files;
mod folder;
mod help;
mod output;
mod progress;
mod saving;

use std::borrow::Cow;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::ArgMatches;
use engine::analysis::Detail;
use engine::report::Body;
use engine::task::{admit, all_cores};
use foundation::message::{Problem, Result, say};
use foundation::text::format::printable;
use output::Export;
use presentation::panel_rows;
use progress::ProgressLine;
use scenario::settings::{LANG, METHOD};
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
            remark(&printable(&say::error_line(error.message()).words()));
            ExitCode::from(if error.setting_name().is_some() { 2 } else { 1 })
        }
    }
}

fn execute(name: &str, matches: &ArgMatches) -> Result<String> {
    let scenario = match Task::named(name) {
        Some(task) => from_flags(task, matches)?,
        None if name == "read" => return read(matches),
        None => {
            let work = stored(matches.get_one::<String>("scenario").map_or("", String::as_str))?;
            matches.get_one::<String>(METHOD.name).into_iter().fold(work, |work, method| work.under_method(method))
        }
    };
    let scenario = matches.get_one::<String>(LANG.name).into_iter().fold(scenario, |old, new| old.with(LANG.name, new));
    presentation::language(scenario.locale()).speak();
    let (saved, folder) = (matches.get_one::<PathBuf>("save"), matches.get_one::<PathBuf>("export"));
    saved.map(|path| saving::check(path)).transpose()?;
    let save = || saved.map(|path| saving::save(path, &scenario.to_json())).transpose();
    let link = matches.get_flag("link").then(|| link_to(&scenario, matches.get_flag("window-only"))).transpose()?;
    if let Some(link) = link.clone().filter(|_| folder.is_none()) {
        return save().map(|_| link);
    }
    let wanted: Vec<&str> = matches.get_many::<String>("tables").into_iter().flatten().map(|it| it.trim()).collect();
    if (matches.get_flag("tidy") || matches.get_flag("dictionary")) && scenario.task != Task::Panel {
        return Err(Problem::data(say::TIDY_NEEDS_PANEL));
    }
    let detail = if folder.is_some() || !wanted.is_empty() {
        Detail::Charts
    } else if matches.get_flag("json") || matches.get_flag("csv") {
        Detail::Figures
    } else {
        Detail::Answer
    };
    let threads = matches.get_one::<u16>("threads").map_or_else(all_cores, |threads| usize::from(*threads));
    // With no report to carry them, remarks on the files may still explain the failure.
    let explain = |_: &Problem| {
        scenario
            .data
            .iter()
            .flat_map(|data| data.all_warnings())
            .for_each(|warning| remark(&printable(&warning.labelled().words())))
    };
    let report = Report::new(run(&scenario, detail, threads).inspect_err(explain)?);
    let presented = || output::presented(&report.found, &wanted);
    if let Some(folder) = folder {
        let dataset = if let Body::Panel(panel) = &report.found.body { Some(&**panel) } else { None };
        let export = Export {
            is_for_journal: matches.get_flag("journal"),
            dataset: dataset.filter(|_| wanted.is_empty()),
            inputs: &files::paths(matches)?,
        };
        export.write(&presented()?, folder)?;
    }
    save()?;
    if let Some(link) = link {
        return Ok(link);
    }
    if matches.get_flag("json") {
        return Ok(report.to_json() + "\n");
    }
    match rows(&report, matches) {
        Some(csv) => {
            report.warnings().for_each(|warning| remark(&printable(warning)));
            csv.ok_or_else(|| Problem::data(say::CSV_NEEDS_MANY_BANKS))
        }
        None => {
            let presentation = presented()?;
            drop(report);
            Ok(with_flags(&presentation.to_string()))
        }
    }
}

fn run(scenario: &Scenario, detail: Detail, threads: usize) -> Result<engine::report::Report> {
    let mut line = ProgressLine::new();
    scenario.run(detail, threads, &mut |progress| line.show(progress))
}

/// Settings alone make a link too, which waits for the rest.
fn link_to(scenario: &Scenario, is_window_only: bool) -> Result<String> {
    /// Mail and chat programs begin to cut links at about this many characters.
    const LONG: usize = 8000;
    scenario.check()?;
    scenario.request().ok().map(admit).transpose()?;

    let of_window = || scenario.within_its_window()?.to_link_that_opens();
    if is_window_only {
        return Ok(format!("#{}\n", of_window()?));
    }
    let link = scenario.to_link_that_opens()?;
    if link.len() > LONG
        && let Some(shorter) = of_window().ok().filter(|shorter| 2 * shorter.len() < link.len())
    {
        remark(&say::link_could_be_shorter(link.len(), shorter.len()).words());
    }
    Ok(format!("#{link}\n"))
}

/// `None` unless some form of CSV is asked for, and then the CSV if the report has it.
fn rows(report: &Report, matches: &ArgMatches) -> Option<Option<String>> {
    match &report.found.body {
        Body::Panel(panel) if matches.get_flag("tidy") => Some(Some(panel_rows::long(panel))),
        Body::Panel(panel) if matches.get_flag("dictionary") => Some(Some(panel_rows::dictionary(panel))),
        _ => matches.get_flag("csv").then(|| report.to_csv()),
    }
}

fn from_flags(task: Task, matches: &ArgMatches) -> Result<Scenario> {
    let given = table::of(task).iter().filter_map(|setting| {
        let values: Vec<&str> = matches.get_many::<String>(setting.name)?.map(String::as_str).collect();
        Some((setting.name, values.join(arguments::separator(setting).unwrap_or_default())))
    });
    let scenario = given.fold(Scenario::new(task), |scenario, (name, text)| scenario.with(name, text));
    Ok(match files::import(matches)? {
        Some(import) => scenario.with_data(import.data),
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
    writeln!(std::io::stderr(), "{}", for_terminal(&with_flags(line))).unwrap_or_default();
}

/// A name from a file or a link can stand in any line, CSV and JSON included.
fn for_terminal(lines: &str) -> Cow<'_, str> {
    // Every control character starts with one of these bytes, and looking at all of them is quicker than stopping early.
    let is_suspect = |byte: u8| (byte < b' ' && byte != b'\n') | (byte == 0x7f) | (byte == 0xc2);
    if !lines.bytes().fold(false, |is_found, byte| is_found | is_suspect(byte)) {
        return lines.into();
    }
    lines.replace(|letter: char| letter.is_control() && letter != '\n', " ").into()
}

fn print(output: &str) -> Result<()> {
    match std::io::stdout().lock().write_all(for_terminal(output).as_bytes()) {
        // A reader such as `head` may stop early.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Problem::data(say::cannot_print(error.to_string()))),
        _ => Ok(()),
    }
}

/// Messages name a setting as `name`; here that is --name.
fn with_flags(message: &str) -> String {
    let is_flag = |name: &str| {
        files::FLAGS.contains(&name) || Task::ALL.into_iter().any(|(task, _)| table::named(task, name).is_some())
    };
    let (mut text, mut rest) = (String::with_capacity(message.len()), message);
    while let Some((before, after)) = rest.split_once('`') {
        text.push_str(before);
        rest = match after.split_once('`').filter(|(name, _)| is_flag(name)) {
            Some((name, later)) => {
                text.extend(["--", name]);
                later
            }
            None => {
                text.push('`');
                after
            }
        };
    }
    text + rest
}
