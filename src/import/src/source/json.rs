//! JSON that holds tables: as records, as rows under a list of names, as columns, or with a date for each key.

use std::collections::BTreeSet;

use foundation::message::{Problem, Result, say};
use serde_json::{Map, Value};

use super::{Grid, RawSheet, edgar};
use crate::date;
use crate::limits::{MOST_CELLS, MOST_COLUMNS, MOST_JSON_BYTES, check_count, check_file_count, too_large};

type JsonObject = Map<String, Value>;

/// How far inside other objects a table is looked for.
const MOST_DEPTH: usize = 3;

/// Each table becomes a sheet.
pub(super) fn read(text: &str) -> Result<Vec<RawSheet>> {
    if text.len() > MOST_JSON_BYTES {
        return Err(too_large(say::AS_JSON.into(), MOST_JSON_BYTES / 1_000_000, say::MB));
    }
    let unreadable = |error: serde_json::Error| Problem::data(say::broken_json(error.to_string()));
    // There may be a record on each line.
    let mut values: Vec<Value> =
        serde_json::Deserializer::from_str(text).into_iter().collect::<Result<_, _>>().map_err(unreadable)?;
    let document = if values.len() == 1 { values.remove(0) } else { Value::Array(values) };

    if document.get("cik").is_some() && document.get("facts").or(document.get("units")).is_some() {
        return Ok(vec![RawSheet { grid: edgar::table(&document)?, ..RawSheet::default() }]);
    }
    if document.get("task").is_some() {
        return Err(Problem::data(say::A_SCENARIO));
    }
    let mut sheets = Vec::new();
    gather("", &document, 0, &mut sheets)?;
    match &mut sheets[..] {
        [] => return Err(Problem::data(say::JSON_WITHOUT_RECORDS)),
        [only] => only.name.clear(),
        _ => {}
    }
    Ok(sheets)
}

fn gather(name: &str, value: &Value, depth: usize, sheets: &mut Vec<RawSheet>) -> Result<()> {
    let table = match value {
        Value::Array(items) => of_records(items.iter().filter_map(|item| Some((None, record(item)?))).collect())
            .or_else(|| Some(of_rows(Vec::new(), rows_of(value)?, None))),
        Value::Object(fields) => under_names(fields).or_else(|| by_date(fields)).or_else(|| of_columns(fields)),
        _ => None,
    };
    if let Some(grid) = table {
        sheets.push(RawSheet { name: name.into(), grid: grid?, ..RawSheet::default() });
        check_count(sheets.iter().map(|sheet| sheet.grid.cell_count()).sum(), MOST_CELLS, say::CELLS)?;
        return check_file_count(sheets.len());
    }
    let mut members = value.as_object().filter(|_| depth < MOST_DEPTH).into_iter().flatten();
    members.try_for_each(|(name, inner)| gather(name, inner, depth + 1, sheets))
}

/// The FDIC wraps each record in another.
fn record(value: &Value) -> Option<&JsonObject> {
    value.get("data").and_then(Value::as_object).or(value.as_object())
}

fn rows_of(value: &Value) -> Option<Vec<&Vec<Value>>> {
    value.as_array().filter(|rows| !rows.is_empty())?.iter().map(Value::as_array).collect()
}

fn push(grid: &mut Grid, value: Option<&Value>) -> Result<()> {
    match value.and_then(Value::as_f64) {
        Some(number) => grid.push_number(number),
        None => grid.push_text(value.and_then(Value::as_str).unwrap_or_default()),
    }
}

/// Each record may come with a key, which is its date.
fn of_records(records: Vec<(Option<&str>, &JsonObject)>) -> Option<Result<Grid>> {
    let has_keys = records.first()?.0.is_some();
    let names: BTreeSet<&str> = records.iter().flat_map(|(_, record)| record.keys()).map(String::as_str).collect();
    let table = || {
        check_count(names.len(), MOST_COLUMNS, say::COLUMNS)?;
        check_count(names.len().saturating_mul(records.len()), MOST_CELLS, say::CELLS)?;
        let mut grid = Grid::default();
        grid.push_row(has_keys.then_some("date").into_iter().chain(names.iter().copied()))?;
        for (line, (key, record)) in (1..).zip(&records) {
            key.iter().try_for_each(|key| grid.push_text(key))?;
            names.iter().try_for_each(|name| push(&mut grid, record.get(*name)))?;
            grid.end_row(line)?;
        }
        Ok(grid)
    };
    Some(table())
}

fn by_date(fields: &JsonObject) -> Option<Result<Grid>> {
    let is_date = |key: &str| date::is_date(key) || key.len() > 8 && date::parse_number(key).is_some();
    let records =
        fields.iter().map(|(key, value)| Some((Some(key.as_str()), value.as_object().filter(|_| is_date(key))?)));
    of_records(records.collect::<Option<_>>()?)
}

fn of_rows(names: Vec<&str>, rows: Vec<&Vec<Value>>, index: Option<&Vec<Value>>) -> Result<Grid> {
    let mut grid = Grid::default();
    grid.push_row(index.map(|_| "date").into_iter().chain(names))?;
    for (place, row) in rows.into_iter().enumerate() {
        index.iter().try_for_each(|index| push(&mut grid, index.get(place)))?;
        row.iter().try_for_each(|value| push(&mut grid, Some(value)))?;
        grid.end_row(place + 1)?;
    }
    Ok(grid)
}

/// A list of rows beside a list of their columns' names. pandas keeps the dates apart, as its index.
fn under_names(fields: &JsonObject) -> Option<Result<Grid>> {
    let rows = fields.values().filter_map(rows_of).max_by_key(Vec::len)?;
    let lists = fields.iter().filter(|(key, _)| *key != "index").filter_map(|(_, value)| value.as_array());
    let names = lists.filter(|list| list.len() == rows[0].len()).find_map(|list| {
        list.iter().map(|name| name.get("name").unwrap_or(name).as_str()).collect::<Option<Vec<&str>>>()
    })?;
    let counts_rows = |index: &&Vec<Value>| index.first().is_some_and(|first| first == 0);
    let index = fields.get("index").and_then(Value::as_array).filter(|index| !counts_rows(index));
    Some(of_rows(names, rows, index))
}

/// Lists of figures that are all of one length.
fn of_columns(fields: &JsonObject) -> Option<Result<Grid>> {
    let is_cell = |value: &Value| !value.is_array() && !value.is_object();
    let lists = fields.iter().filter_map(|(name, value)| Some((name.as_str(), value.as_array()?)));
    let (names, columns): (Vec<&str>, Vec<&Vec<Value>>) = lists.unzip();
    let rows = columns.first()?.len();
    let table = || {
        let mut grid = Grid::default();
        grid.push_row(names)?;
        for row in 0..rows {
            columns.iter().try_for_each(|column| push(&mut grid, column.get(row)))?;
            grid.end_row(row + 1)?;
        }
        Ok(grid)
    };
    let is_table = columns.iter().all(|column| column.len() == rows && column.iter().all(is_cell));
    (is_table && columns.len() > 1 && rows > 1).then(table)
}
