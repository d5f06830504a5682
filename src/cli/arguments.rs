//! The commands and their flags, built from the list of settings.

use std::path::PathBuf;

use clap::{Arg, ArgAction, Command, value_parser};
use foundation::message::{Language, say};
use scenario::estimators::FIX;
use scenario::{Kind, Scenario, Setting, Task, settings};

use super::{files, help};

/// That of the last `--lang`.
pub(super) fn language() -> Language {
    let given: Vec<String> = std::env::args_os().map(|argument| argument.to_string_lossy().into()).collect();
    let last = given.iter().enumerate().rev().find_map(|(place, argument)| match argument.as_str() {
        "--lang" => given.get(place + 1).map(String::as_str),
        _ => argument.strip_prefix("--lang="),
    });
    presentation::language(Scenario::new(Task::Price).with(settings::LANG.name, last.unwrap_or_default()).locale())
}

pub(super) fn command() -> Command {
    let scenario = Arg::new("scenario").value_name("SCENARIO").required(true).help(say::SCENARIO_HELP.words());
    let method = flag(&settings::METHOD).help(say::RUN_METHOD_HELP.words());
    Command::new("backstop")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .after_help(say::SHARES_NOTE.words())
        .max_term_width(110)
        .args_override_self(true)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([
            task(Task::Price, say::PRICE_HELP.words()),
            task(Task::Fit, say::FIT_HELP.words()),
            task(Task::Simulate, say::SIMULATE_HELP.words()),
            task(Task::Panel, say::PANEL_HELP.words()),
            task(Task::Sector, say::SECTOR_HELP.words()),
            task(Task::Fund, say::FUND_HELP.words()),
            Command::new("read").about(say::READ_HELP.words()).args(files::arguments()).args([
                flag(&settings::BANK),
                flag(&settings::LANG),
                switch("json", say::READ_JSON_HELP.words()),
            ]),
            Command::new("run")
                .about(say::RUN_HELP.words())
                .args([scenario, method, flag(&settings::LANG)])
                .args(outputs()),
        ])
}

fn task(task: Task, about: &'static str) -> Command {
    let headed = |setting| flag(setting).help_heading(help::HEADINGS[help::place_of(task, setting)].words());
    let arguments = (help::settings(task).into_iter().map(headed))
        .chain(files::arguments().filter(|_| task != Task::Simulate))
        .chain(outputs())
        .chain([flag(&settings::LANG).help_heading(say::OUTPUT.words())]);
    let shown = |argument: Arg| {
        let is_essential = help::is_essential(task, argument.get_id().as_str());
        argument.hide_short_help(!is_essential)
    };
    Command::new(task.name())
        .about(about)
        .args(arguments.map(shown))
        .after_help(format!("{}\n{}", help::example(task), say::help_has_more(task.name())))
        .after_long_help(format!("{}\n{}", help::example(task), say::SHARES_NOTE.words()))
}

/// What joins the values of a flag that may be repeated.
pub(super) fn separator(setting: &Setting) -> Option<&'static str> {
    [(settings::VARY.name, ";"), (FIX.name, ",")].into_iter().find(|(name, _)| *name == setting.name).map(|it| it.1)
}

fn flag(setting: &Setting) -> Arg {
    let value_name = match setting.kind {
        Kind::Number(_) => "NUMBER",
        Kind::Share(_) => "SHARE",
        Kind::Whole(_) => "N",
        Kind::Date => "DATE",
        Kind::Text => "TEXT",
        Kind::OneOf(_) => "CHOICE",
        Kind::List(_) => "CHOICE,…",
    };
    let values: Vec<&str> = setting.choices().iter().map(|choice| choice.0).collect();
    let choices = if values.is_empty() { String::new() } else { format!(" [{}]", values.join(", ")) };
    let default = help::default(setting).map(|default| format!(" [{default}]")).unwrap_or_default();
    let arg = Arg::new(setting.name).long(setting.name).hide(!setting.is_listed);
    let arg = arg.help(format!("{}{choices}{default}", setting.words.help.words()));
    if setting.default == Some("no") {
        return arg.num_args(0).action(ArgAction::Set).default_missing_value("yes").help(setting.words.help.words());
    }
    let arg = if separator(setting).is_some() { arg.action(ArgAction::Append) } else { arg };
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
        switch("json", say::JSON_HELP.words()),
        switch("csv", say::CSV_HELP.words()).conflicts_with("json"),
        switch("tidy", say::TIDY_HELP.words()).conflicts_with_all(["json", "csv"]),
        switch("dictionary", say::DICTIONARY_HELP.words()).conflicts_with_all(["json", "csv", "tidy"]),
        switch("link", say::LINK_HELP.words()).conflicts_with("json"),
        switch("window-only", say::WINDOW_ONLY_HELP.words()).requires("link"),
        Arg::new("threads")
            .long("threads")
            .value_name("N")
            .value_parser(value_parser!(u16).range(1..=1024))
            .help(say::THREADS_HELP.words()),
        path("save", "FILE", say::SAVE_HELP.words()),
        path("export", "FOLDER", say::EXPORT_HELP.words()),
        Arg::new("tables")
            .long("tables")
            .value_name("NAME,…")
            .value_delimiter(',')
            .action(ArgAction::Append)
            .help(say::TABLES_HELP.words()),
        switch("journal", say::JOURNAL_HELP.words()).requires("export"),
    ];
    outputs.into_iter().map(|arg| arg.help_heading(say::OUTPUT.words()))
}
