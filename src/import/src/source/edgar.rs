//! The SEC's company facts, turned into a table with a row for each date and a column for each concept in use.

use std::collections::BTreeMap;

use foundation::message::{Problem, Result, say};
use serde_json::Value;

use super::Grid;
use crate::heading::key;
use crate::vendors::EDGAR;

/// `document` holds all of a company's facts, or one concept.
pub(super) fn table(document: &Value) -> Result<Grid> {
    let concepts = members(&document["facts"]).flat_map(|(_, concepts)| members(concepts));
    let lone = document["tag"].as_str().map(|tag| (tag, document));
    let mut columns = Vec::new();
    for (name, concept) in concepts.chain(lone).filter(|(name, _)| EDGAR.field(&key(name)).is_some()) {
        // A foreign filer may add a few translations into dollars.
        let units = members(&concept["units"]).filter_map(|(unit, facts)| Some((unit, facts.as_array()?)));
        columns.extend(
            units
                .max_by_key(|(_, facts)| facts.len())
                .map(|(unit, facts)| (format!("{name} ({unit})"), as_first_filed(facts))),
        );
    }
    let dates: std::collections::BTreeSet<&str> =
        columns.iter().flat_map(|(_, values)| values.keys().copied()).collect();
    if dates.is_empty() {
        return Err(Problem::data(say::FACTS_WITHOUT_BALANCE));
    }
    let mut grid = Grid::default();
    grid.push_row(["end", "entityName"].into_iter().chain(columns.iter().map(|(heading, _)| heading.as_str())))?;
    for date in dates {
        grid.push_text(date)?;
        grid.push_text(document["entityName"].as_str().unwrap_or_default())?;
        for (_, values) in &columns {
            match values.get(date) {
                Some((_, value)) => grid.push_number(*value)?,
                None => grid.push_text("")?,
            }
        }
        grid.end_row(grid.height() + 1)?;
    }
    Ok(grid)
}

fn members(object: &Value) -> impl Iterator<Item = (&str, &Value)> {
    object.as_object().into_iter().flatten().map(|(name, value)| (name.as_str(), value))
}

/// Later filings repeat a figure, and may restate it for a split or a merger. The first is what the market knew.
fn as_first_filed(facts: &[Value]) -> BTreeMap<&str, (&str, f64)> {
    let mut by_date = BTreeMap::new();
    for fact in facts.iter().filter(|fact| fact.get("start").is_none()) {
        let (Some(date), Some(value)) = (fact["end"].as_str(), fact["val"].as_f64()) else { continue };
        let filed = fact["filed"].as_str().unwrap_or_default();
        let first = by_date.entry(date).or_insert((filed, value));
        if filed < first.0 {
            *first = (filed, value);
        }
    }
    by_date
}
