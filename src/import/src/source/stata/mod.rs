//! Stata's own data files.

mod texts;

use std::io::Cursor;

use dta::stata::dta::characteristic_reader::CharacteristicReader;
use dta::stata::dta::dta_reader::DtaReader;
use dta::stata::dta::value::Value;
use dta::stata::dta::variable::Variable;
use encoding_rs::WINDOWS_1252;
use foundation::calendar::{add_days, month_end};
use foundation::message::{Problem, Result, say};
use jiff::civil::date;

use super::{Encoding, Grid, encoding};
use crate::heading::{is_among, key};
use crate::limits::{MOST_COLUMNS, check_count};

type CodePage = &'static encoding_rs::Encoding;

/// Other files know a bank by these numbers, so their labels do not replace them.
const SHARED_CODES: &str = "permno permco gvkey cert cik rssd rssdid stkcd";

pub(super) fn is_stata(bytes: &[u8]) -> bool {
    // Before Stata 13 a file starts with its release, its byte order and a 1.
    bytes.starts_with(b"<stata_dta>") || matches!(bytes, [104..=115, 1 | 2, 1, ..])
}

fn damaged(cause: impl std::fmt::Display) -> Problem {
    Problem::data(say::damaged_stata(cause.to_string()))
}

fn read_schema<R: std::io::Read>(from: R, code_page: Option<CodePage>) -> Result<CharacteristicReader<R>> {
    let reader = code_page.into_iter().fold(DtaReader::new(), DtaReader::encoding);
    let schema_reader = reader.from_reader(from).read_header().map_err(damaged)?;
    check_count(schema_reader.header().variable_count() as usize, MOST_COLUMNS, say::COLUMNS)?;
    schema_reader.read_schema().map_err(damaged)
}

/// Whether an old file's notes lie within it. The library sets aside all the memory that a note claims to need.
fn do_notes_fit(bytes: &[u8]) -> Result<bool> {
    let (width, is_big_endian) = match *bytes {
        [105..=109, order, ..] => (2, order == 1),
        [110..=115, order, ..] => (4, order == 1),
        _ => return Ok(true),
    };
    let mut cursor = Cursor::new(bytes);
    read_schema(&mut cursor, None)?;
    let mut rest = bytes.get(cursor.position() as usize..);
    // Each is a kind, a length and that many bytes. Kind 0 ends them.
    while let Some((head, tail)) = rest.and_then(|rest| rest.split_at_checked(1 + width)) {
        if head[0] == 0 {
            return Ok(true);
        }
        let digit = |place: usize| usize::from(head[if is_big_endian { width - place } else { 1 + place }]);
        rest = tail.get((0..width).map(|place| digit(place) << (8 * place)).sum::<usize>()..);
    }
    Ok(false)
}

/// Before Stata 14, text is in the code page of the computer that wrote it. The library takes that for Windows-1252,
/// which loses no byte.
pub(super) fn read(bytes: &[u8], given: Option<Encoding>) -> Result<Grid> {
    let (grid, assumed) = read_cells(bytes, None)?;
    let cells = (0..grid.height()).flat_map(|row| grid.row(row)).map(|cell| cell.text);
    let words: String = cells.filter(|text| !text.is_ascii()).flat_map(|text| [text, "\n"]).collect();
    if assumed != WINDOWS_1252 || words.is_empty() {
        return Ok(grid);
    }
    Ok(read_cells(bytes, Some(encoding::of(&assumed.encode(&words).0, given)))?.0)
}

fn read_cells(bytes: &[u8], code_page: Option<CodePage>) -> Result<(Grid, CodePage)> {
    if !do_notes_fit(bytes)? {
        return Err(Problem::data(say::damaged_stata(say::BROKEN_STRUCTURE)));
    }
    // A newer file has a map, by which its notes are passed over unread.
    let mut records = read_schema(Cursor::new(bytes), code_page)?.seek_records().map_err(damaged)?;
    let (variables, mut grid) = (records.schema().variables().to_vec(), Grid::default());
    if variables.is_empty() {
        return Err(Problem::data(say::EMPTY_FILE));
    }
    grid.push_row(variables.iter().map(|variable| variable.name()))?;
    let (labels, long_strings) = (texts::labels(bytes, code_page), texts::long_strings(bytes));
    let labels_of = |variable: &Variable| {
        labels.as_ref()?.get(variable.value_label_name()).filter(|_| !is_among(SHARED_CODES, &key(variable.name())))
    };
    let label_sets: Vec<_> = variables.iter().map(labels_of).collect();
    let (encoding, mut line) = (records.encoding(), 0);
    while let Some(record) = records.read_record().map_err(damaged)? {
        for ((variable, labels), value) in variables.iter().zip(&label_sets).zip(record.values()) {
            let label =
                |number: f64| labels.filter(|_| number.fract() == 0.0)?.label_for(number as i32).map(String::from);
            match (value, number(value).filter(|number| number.is_finite())) {
                (Value::String(text), _) => grid.push_text(text)?,
                (Value::LongStringRef(place), _) => {
                    let found = long_strings.as_ref().and_then(|all| all.get(place));
                    grid.push_text(&found.as_ref().and_then(|text| text.data_str(encoding)).unwrap_or_default())?;
                }
                (_, None) => grid.push_text("")?,
                (_, Some(number)) => match as_date(number, variable.format()).or_else(|| label(number)) {
                    Some(text) => grid.push_text(&text)?,
                    None => grid.push_number(number)?,
                },
            }
        }
        line += 1;
        grid.end_row(line)?;
    }
    Ok((grid, encoding))
}

fn number(value: &Value) -> Option<f64> {
    match value {
        Value::Byte(number) => number.present().map(f64::from),
        Value::Int(number) => number.present().map(f64::from),
        Value::Long(number) => number.present().map(f64::from),
        // By way of its shortest text, so that 31.53 does not become 31.530000686645508.
        Value::Float(number) => number.present()?.to_string().parse().ok(),
        Value::Double(number) => number.present(),
        Value::String(_) | Value::LongStringRef(_) => None,
    }
}

/// Stata counts days, milliseconds, months or quarters from 1960, as the variable's format says.
fn as_date(count: f64, format: &str) -> Option<String> {
    let (start, periods) = (date(1960, 1, 1), count.clamp(-1e4, 1e4) as i32);
    match format.trim_start_matches(['%', '-']).as_bytes() {
        [b't', b'd', ..] | [b'd', ..] => Some(add_days(start, count as i32).to_string()),
        [b't', b'c' | b'C', ..] => {
            let (day, minute) = ((count / 86_400_000.0).floor(), (count.rem_euclid(86_400_000.0) / 60_000.0) as i32);
            Some(format!("{} {:02}:{:02}", add_days(start, day as i32), minute / 60, minute % 60))
        }
        [b't', b'm', ..] => Some(month_end(12 * 1960 + periods).to_string()),
        [b't', b'q', ..] => Some(month_end(12 * 1960 + 3 * periods + 2).to_string()),
        _ => None,
    }
}
