//! The command line's files: reading them, and the flags that correct how they are read.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, value_parser};
use serde::de::DeserializeOwned;

use crate::error::{Error, Result, quoted};
use crate::import::{self, ColumnCorrection, Corrections, File, Import, limits};
use crate::text::number::{Typed, parse_typed};

pub(super) const FLAGS: [&str; 6] = ["sheet", "column", "unit", "date-order", "decimal", "encoding"];

pub(super) fn arguments() -> impl Iterator<Item = Arg> {
    let flag =
        |name: &'static str, value: &'static str, help: String| Arg::new(name).long(name).value_name(value).help(help);
    let roles = import::roles().into_iter().map(|(name, _)| name).collect::<Vec<_>>().join(", ");
    let flags = [
        flag("sheet", "NAME", "Read only this sheet of a workbook; may be repeated".into()).action(ArgAction::Append),
        flag(
            "column",
            "HEADING=ROLE",
            format!("Give a column, or a wide sheet, its role; columns of one role are added [{roles}]"),
        )
        .action(ArgAction::Append),
        flag(
            "unit",
            "HEADING=NUMBER",
            "Multiply a column, or a wide sheet; a negative number subtracts it from the others of its role".into(),
        )
        .action(ArgAction::Append),
        flag("date-order", "ORDER", "The order of day, month and year in dates".into())
            .value_parser(["dmy", "mdy", "ymd"]),
        flag("decimal", "MARK", "The decimal mark".into()).value_parser(["point", "comma"]),
        flag("encoding", "NAME", "The encoding of text files that have no byte-order mark".into()).value_parser([
            "utf-8",
            "gbk",
            "windows-1252",
        ]),
    ];
    let files = Arg::new("files")
        .value_name("FILE")
        .num_args(0..)
        .action(ArgAction::Append)
        .value_parser(value_parser!(PathBuf));
    flags
        .into_iter()
        .map(|flag| flag.help_heading("Reading files"))
        .chain([files.help("CSV, TSV, xlsx, xls or ods: prices or market values, balance sheets, rates")])
}

pub(super) fn read(path: &Path) -> Result<Vec<u8>> {
    let failed = |error| Error::data(format!("Cannot read {}: {error}.", path.display()));
    limits::check_size(std::fs::metadata(path).map_err(failed)?.len())
        .map_err(|error| error.in_file(&path.display().to_string()))?;
    std::fs::read(path).map_err(failed)
}

/// `None` if the command was given no files.
pub(super) fn import(matches: &ArgMatches) -> Result<Option<Import>> {
    let Ok(Some(paths)) = matches.try_get_many::<PathBuf>("files") else { return Ok(None) };
    let corrections = corrections(matches)?;
    let open = |path: &PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        Ok(File::new(&name, &read(path)?, corrections.encoding, &mut |_| {}))
    };
    let files = paths.map(open).collect::<Result<Vec<File>>>()?;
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
                Error::setting(
                    flag,
                    format!(
                        "must be like {}, not {}.",
                        if flag == "unit" { "SD=10000" } else { "SD=debt" },
                        quoted(text)
                    ),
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
    Ok(Corrections {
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
    let mut lines = Vec::new();
    for file in &import.files {
        lines.push(format!("{}: {}", file.name, file.format));
        for sheet in &file.sheets {
            lines.push(if sheet.name.is_empty() {
                format!("  {}", sheet.summary)
            } else {
                format!("  {}: {}", sheet.name, sheet.summary)
            });
            for column in sheet.columns.iter().filter(|column| sheet.is_used && column.role != "ignore") {
                let unit = if column.unit == 1.0 { String::new() } else { format!(" × {}", column.unit) };
                lines.push(format!("    {}{unit} is {}", column.label, column.role));
            }
            lines.extend(
                sheet
                    .left_out
                    .iter()
                    .take(MOST_ROWS)
                    .map(|row| format!("    line {} is left out: {}", row.line, row.reason)),
            );
            let more = sheet.left_out_count.saturating_sub(MOST_ROWS);
            lines.extend((more > 0).then(|| format!("    and {more} more; --json lists them")));
        }
    }
    lines.extend(import.warnings.iter().map(ToString::to_string));
    lines.iter().map(|line| crate::text::format::printable(line) + "\n").collect()
}
