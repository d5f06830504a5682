//! JSON that holds a list of records, as the FDIC and most other services give it.

use foundation::message::{Problem, Result, say};
use serde_json::{Map, Value};

use super::{Grid, edgar};
use crate::limits::{MOST_CELLS, MOST_COLUMNS, MOST_JSON_BYTES, check_count, too_large};

type JsonObject = Map<String, Value>;

/// How far inside other objects a list is looked for.
const MOST_DEPTH: usize = 3;

pub(super) fn read(text: &str) -> Result<Grid> {
    if text.len() > MOST_JSON_BYTES {
        return Err(too_large(say::AS_JSON.into(), MOST_JSON_BYTES / 1_000_000, say::MB));
    }
    let unreadable = |error: serde_json::Error| Problem::data(say::broken_json(error.to_string()));
    // There may be a record on each line.
    let values: Vec<Value> =
        serde_json::Deserializer::from_str(text).into_iter().collect::<Result<_, _>>().map_err(unreadable)?;
    let records = match values.as_slice() {
        [only] if only.get("cik").is_some() && only.get("facts").or(only.get("units")).is_some() => {
            return edgar::table(only);
        }
        [only] if only.get("task").is_some() => {
            return Err(Problem::data(say::A_SCENARIO));
        }
        [only] => records_in(only, 0),
        several => several.iter().filter_map(record).collect(),
    };
    if records.is_empty() {
        return Err(Problem::data(say::JSON_WITHOUT_RECORDS));
    }
    table(&records)
}

/// The FDIC wraps each record in another.
fn record(value: &Value) -> Option<&JsonObject> {
    value.get("data").and_then(Value::as_object).or(value.as_object())
}

/// The longest list.
fn records_in(value: &Value, depth: usize) -> Vec<&JsonObject> {
    match value {
        Value::Array(items) => items.iter().filter_map(record).collect(),
        Value::Object(fields) if depth < MOST_DEPTH => {
            fields.values().map(|inner| records_in(inner, depth + 1)).max_by_key(Vec::len).unwrap_or_default()
        }
        _ => Vec::new(),
    }
}

fn table(records: &[&JsonObject]) -> Result<Grid> {
    let names: std::collections::BTreeSet<&str> =
        records.iter().flat_map(|record| record.keys()).map(String::as_str).collect();
    check_count(names.len(), MOST_COLUMNS, say::COLUMNS)?;
    check_count(names.len().saturating_mul(records.len()), MOST_CELLS, say::CELLS)?;
    let mut grid = Grid::default();
    grid.push_row(names.iter().copied())?;
    for (index, record) in records.iter().enumerate() {
        for value in names.iter().map(|name| record.get(*name)) {
            match value.and_then(Value::as_f64) {
                Some(number) => grid.push_number(number)?,
                None => grid.push_text(value.and_then(Value::as_str).unwrap_or_default())?,
            }
        }
        grid.end_row(index + 1)?;
    }
    Ok(grid)
}
