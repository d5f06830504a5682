//! The command line's files: reading them, and the flags that correct how they are read.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, value_parser};
use foundation::message::{Message, Problem, Result, Value, say};
use foundation::text::format::printable;
use foundation::text::number::{Typed, parse_typed};
use import::{BankCorrection, ColumnCorrection, Corrections, File, Import, limits};
use serde::de::DeserializeOwned;

pub(super) const FLAGS: [&str; 9] =
    ["sheet", "column", "unit", "date-order", "decimal", "encoding", "bank-name", "same-bank", "without-bank"];
const DATA_EXTENSIONS: [&str; 12] =
    ["csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods", "json", "dta", "parquet", "zip", "gz"];
const ENCODINGS: [&str; 7] = ["utf-8", "gbk", "big5", "shift-jis", "euc-kr", "windows-1251", "windows-1252"];

pub(super) fn arguments() -> impl Iterator<Item = Arg> {
    let flag = |name: &'static str, value: &'static str, help: Message| {
        Arg::new(name).long(name).value_name(value).help(help.words())
    };
    let roles = Value::list(import::roles().into_iter().map(|(name, _)| name));
    let flags = [
        flag("sheet", "NAME", say::SHEET_HELP.into()).action(ArgAction::Append),
        flag("column", "HEADING=ROLE", say::column_help(roles)).action(ArgAction::Append),
        flag("unit", "HEADING=NUMBER", say::UNIT_HELP.into()).action(ArgAction::Append),
        flag("date-order", "ORDER", say::DATE_ORDER_HELP.into()).value_parser(["dmy", "mdy", "ymd"]),
        flag("decimal", "MARK", say::DECIMAL_HELP.into()).value_parser(["point", "comma"]),
        flag("encoding", "NAME", say::ENCODING_HELP.into()).value_parser(ENCODINGS),
        flag("bank-name", "NAME", say::BANK_NAME_HELP.into()),
        flag("same-bank", "NAME=NAME", say::SAME_BANK_HELP.into()).action(ArgAction::Append),
        flag("without-bank", "NAME", say::WITHOUT_BANK_HELP.into()).action(ArgAction::Append),
    ];
    let files = Arg::new("files")
        .value_name("FILE")
        .num_args(0..)
        .action(ArgAction::Append)
        .value_parser(value_parser!(PathBuf));
    flags
        .into_iter()
        .map(|flag| flag.help_heading(say::READING_FILES.words()))
        .chain([files.help(say::FILES_HELP.words())])
}

pub(super) fn read(path: &Path) -> Result<Vec<u8>> {
    let failed = |error: std::io::Error| Problem::data(say::cannot_read(path.display().to_string(), error.to_string()));
    limits::check_size(std::fs::metadata(path).map_err(failed)?.len())
        .map_err(|error| error.in_file(&path.display().to_string()))?;
    std::fs::read(path).map_err(failed)
}

/// A folder stands for the data files in it, and in the folders in it. An earlier export there is not data.
fn list_files(path: &Path, all: &mut Vec<PathBuf>) -> Result<()> {
    let Ok(entries) = std::fs::read_dir(path) else {
        all.push(path.into());
        return limits::check_file_count(all.len());
    };
    let exported = super::folder::exported_to(path);
    let is_wanted = |entry: &std::fs::DirEntry| {
        if exported.contains(&*entry.file_name().to_string_lossy()) {
            return false;
        }
        let name = entry.file_name().to_string_lossy().to_lowercase();
        let is_data = name.rsplit_once('.').is_some_and(|(_, extension)| DATA_EXTENSIONS.contains(&extension));
        !name.starts_with(['.', '~']) && (is_data || entry.file_type().is_ok_and(|kind| kind.is_dir()))
    };
    let mut inside: Vec<PathBuf> = entries.flatten().filter(is_wanted).map(|entry| entry.path()).collect();
    inside.sort();
    inside.iter().try_for_each(|path| list_files(path, all))
}

pub(super) fn paths(matches: &ArgMatches) -> Result<Vec<PathBuf>> {
    let mut all = Vec::new();
    matches
        .try_get_many::<PathBuf>("files")
        .into_iter()
        .flatten()
        .flatten()
        .try_for_each(|it| list_files(it, &mut all))?;
    Ok(all)
}

/// `None` if the command was given no files.
pub(super) fn import(matches: &ArgMatches) -> Result<Option<Import>> {
    let Ok(Some(_)) = matches.try_get_many::<PathBuf>("files") else { return Ok(None) };
    let corrections = corrections(matches)?;
    let open = |path: &PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let folder = path.parent().and_then(Path::file_name).unwrap_or_default().to_string_lossy();
        Ok(File::new(&name, &read(path)?, corrections.encoding, &mut |_| {}).in_folder(&folder))
    };
    let files = paths(matches)?.iter().map(open).collect::<Result<Vec<File>>>()?;
    import::combine(&files.iter().map(|file| (file, &corrections)).collect::<Vec<_>>()).checked(&corrections).map(Some)
}

fn corrections(matches: &ArgMatches) -> Result<Corrections> {
    fn choice<T: DeserializeOwned>(matches: &ArgMatches, name: &str) -> Option<T> {
        serde_json::from_value(matches.get_one::<String>(name)?.as_str().into()).ok()
    }
    let mut columns = Vec::new();
    for flag in ["column", "unit"] {
        for text in matches.get_many::<String>(flag).into_iter().flatten() {
            let malformed = || {
                Problem::setting(
                    flag,
                    say::malformed_correction(if flag == "unit" { "SD=10000" } else { "SD=debt" }, text),
                )
            };
            let (heading, value) = text.rsplit_once('=').ok_or_else(malformed)?;
            let correction = ColumnCorrection { column: heading.trim().into(), ..ColumnCorrection::default() };
            columns.push(match parse_typed(value) {
                _ if flag == "column" => ColumnCorrection { role: Some(value.trim().into()), ..correction },
                Typed::Number(unit) if unit.value != 0.0 => ColumnCorrection { unit: Some(unit.value), ..correction },
                _ => return Err(malformed()),
            });
        }
    }
    let given = |flag: &str| matches.get_many::<String>(flag).into_iter().flatten();
    let pairs = given("same-bank").map(|text| {
        let malformed = || Problem::setting("same-bank", say::malformed_correction("LEHMQ=LEH", text));
        let (name, other) = text.split_once('=').ok_or_else(malformed)?;
        Ok(BankCorrection { name: name.trim().into(), same_as: Some(other.trim().into()) })
    });
    let left_out = given("without-bank").map(|name| Ok(BankCorrection { name: name.trim().into(), same_as: None }));
    Ok(Corrections {
        bank_name: matches.get_one::<String>("bank-name").map(|name| name.trim().into()),
        banks: pairs.chain(left_out).collect::<Result<_>>()?,
        encoding: choice(matches, "encoding"),
        date_order: choice(matches, "date-order"),
        decimal: choice(matches, "decimal"),
        sheets: matches.get_many::<String>("sheet").map(|names| names.cloned().collect()),
        columns,
    })
}

/// What was understood of each file, and each row left out.
pub(super) fn describe(import: &Import) -> String {
    const MOST_ROWS: usize = 10;
    let mut lines: Vec<(usize, Message)> = Vec::new();
    for file in &import.files {
        lines.push((0, say::titled(&file.name, file.format.clone())));
        for sheet in &file.sheets {
            let summary = sheet.summary.clone();
            lines.push((2, if sheet.name.is_empty() { summary } else { say::titled(&sheet.name, summary) }));
            for column in sheet.columns.iter().filter(|column| sheet.is_used && column.role != "ignore") {
                let (label, unit, role) = (&column.label, column.unit, column.role);
                let finding =
                    if unit == 1.0 { say::column_is(label, role) } else { say::scaled_column_is(label, unit, role) };
                let reason = column.reason.clone();
                lines.push((
                    4,
                    if column.is_guess {
                        say::guess_because(finding, reason)
                    } else {
                        say::finding_because(finding, reason)
                    },
                ));
            }
            let mut unread: Vec<(&Message, Vec<&str>)> = Vec::new();
            for column in sheet.columns.iter().filter(|column| column.role == "ignore") {
                match unread.iter_mut().find(|(reason, _)| **reason == column.reason) {
                    Some((_, labels)) => labels.push(&column.label),
                    None => unread.push((&column.reason, vec![&column.label])),
                }
            }
            lines.extend(
                unread.into_iter().map(|(reason, labels)| (4, say::not_read(Value::list(labels), reason.clone()))),
            );
            lines.extend(
                sheet.left_out.iter().take(MOST_ROWS).map(|row| (4, say::line_left_out(row.line, row.reason.clone()))),
            );
            let more = sheet.left_out_count.saturating_sub(MOST_ROWS);
            lines.extend((more > 0).then(|| (4, say::more_left_out(more))));
        }
    }
    lines.extend(import.warnings.iter().map(|warning| (0, warning.labelled())));
    lines.iter().map(|(indent, line)| " ".repeat(*indent) + &printable(&line.words()) + "\n").collect()
}
