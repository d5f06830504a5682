//! The commands and their flags, built from the list of settings.

use std::path::PathBuf;

use clap::{Arg, ArgAction, Command, value_parser};

use super::files;
use crate::scenario::{Kind, Setting, Task, settings};

pub(super) fn command() -> Command {
    let scenario = Arg::new("scenario").value_name("SCENARIO").required(true).help("A scenario file, or a link");
    Command::new("backstop")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .after_help("A rate or share is a fraction, or a percentage when it ends in %.")
        .max_term_width(110)
        .args_override_self(true)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([
            task(Task::Price, "Price the insurance from a model's parameters"),
            task(Task::Fit, "Estimate a model from one bank's equity, and price the insurance")
                .args(files::arguments()),
            task(Task::Simulate, "Draw banks from a known process, and see how well the estimators recover it"),
            task(Task::Panel, "Fit and price many banks in many years").args(files::arguments()),
            task(Task::Sector, "Work out stand-alone and systemic premiums, month by month").args(files::arguments()),
            Command::new("read")
                .about("Print files as they are understood, as tidy CSV")
                .args(files::arguments())
                .args([
                    flag(&settings::BANK),
                    switch("json", "Print the columns' roles, the rows left out and the CSV as JSON"),
                ]),
            Command::new("run").about("Run a saved scenario file, or a link").arg(scenario).args(outputs()),
        ])
}

fn task(task: Task, about: &'static str) -> Command {
    Command::new(task.name()).about(about).args(settings::of(task).map(flag)).args(outputs())
}

fn flag(setting: &Setting) -> Arg {
    let value_name = match setting.kind {
        Kind::Number(_) => "NUMBER",
        Kind::Share(_) => "SHARE",
        Kind::Whole(_) => "N",
        Kind::Date => "DATE",
        Kind::Text => "TEXT",
        Kind::Choice(_) => "CHOICE",
        Kind::List(_) => "CHOICE,…",
    };
    let values: Vec<&str> = setting.choices().iter().map(|choice| choice.0).collect();
    let choices = if values.is_empty() { String::new() } else { format!(" [{}]", values.join(", ")) };
    let default = setting.default.map(|default| format!(" [default: {default}]")).unwrap_or_default();
    let arg = Arg::new(setting.name).long(setting.name).help(format!("{}{choices}{default}", setting.help));
    if setting.default == Some("no") {
        return arg.num_args(0).action(ArgAction::Set).default_missing_value("yes").help(setting.help);
    }
    // Values such as -1e-3 and -0.5% must not be taken for flags.
    arg.value_name(value_name).allow_hyphen_values(true)
}

fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).action(ArgAction::SetTrue).help(help)
}

fn outputs() -> impl Iterator<Item = Arg> {
    let path = |name: &'static str, value: &'static str, help: &'static str| {
        Arg::new(name).long(name).value_name(value).value_parser(value_parser!(PathBuf)).help(help)
    };
    let outputs = [
        switch("json", "Print the whole report as JSON"),
        switch("csv", "Print a panel or a sector as CSV, a row a bank and date").conflicts_with("json"),
        switch("link", "Print the fragment of a link that opens this scenario, data included, and do not run it")
            .conflicts_with("json"),
        Arg::new("threads")
            .long("threads")
            .value_name("N")
            .value_parser(value_parser!(u16).range(1..=1024))
            .help("Threads for a task of many fits [default: every core]"),
        path("save", "FILE", "Also save the scenario, with its data"),
        path("export", "FOLDER", "Also write each chart as SVG, and each table as CSV and LaTeX"),
    ];
    outputs.into_iter().map(|arg| arg.help_heading("Output"))
}
