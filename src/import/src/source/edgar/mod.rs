//! The SEC's company facts, turned into a table with a row for each date and a column for each concept in use.

mod counts;

use std::collections::BTreeMap;

use foundation::calendar::parse_iso;
use foundation::dataset::Series;
use foundation::message::{Problem, Result, say};
use jiff::civil::Date;
use serde_json::Value;

use super::Grid;
use crate::heading::key;
use crate::vendors::EDGAR;

/// The yearly form of a foreign filer, which the heading of its share count then names.
pub(crate) const FOREIGN_FILER: &str = "20-F";

const COVER_COUNT: &str = "EntityCommonStockSharesOutstanding";
const SHEET_COUNT: &str = "CommonStockSharesOutstanding";

struct Concept<'a> {
    name: &'a str,
    heading: String,
    series: Series,
}

fn concept<'a>(name: &'a str, facts: &Value) -> Option<Concept<'a>> {
    // A foreign filer may add a few translations into dollars.
    let units = members(&facts["units"]).filter_map(|(unit, facts)| Some((unit, facts.as_array()?)));
    let (unit, facts) = units.max_by_key(|(_, facts)| facts.len())?;
    let is_foreign = unit == "shares" && facts.last().is_some_and(|fact| fact["form"] == FOREIGN_FILER);
    let heading = if is_foreign { format!("{name} ({unit}, {FOREIGN_FILER})") } else { format!("{name} ({unit})") };
    Some(Concept { name, heading, series: as_first_filed(facts) })
}

fn pair_counts(columns: &mut [Concept]) {
    let series = |wanted: &str| columns.iter().find(|column| column.name == wanted).map(|column| column.series.clone());
    let sizes = ["Assets", "Liabilities"].into_iter().filter_map(series).max_by_key(Series::len).unwrap_or_default();
    let on_sheets = series(SHEET_COUNT).unwrap_or_default();
    if let Some(cover) = columns.iter_mut().find(|column| column.name == COVER_COUNT) {
        cover.series = counts::paired(&cover.series, &on_sheets, &sizes);
    }
}

/// `document` holds all of a company's facts, or one concept.
pub(super) fn table(document: &Value) -> Result<Grid> {
    let concepts = members(&document["facts"]).flat_map(|(_, concepts)| members(concepts));
    let lone = document["tag"].as_str().map(|tag| (tag, document));
    let known = concepts.chain(lone).filter(|(name, _)| EDGAR.field(&key(name)).is_some());
    let mut columns: Vec<Concept> = known.filter_map(|(name, facts)| concept(name, facts)).collect();
    pair_counts(&mut columns);

    let dates: std::collections::BTreeSet<Date> =
        columns.iter().flat_map(|column| column.series.dates.iter().copied()).collect();
    if dates.is_empty() {
        return Err(Problem::data(say::FACTS_WITHOUT_BALANCE));
    }
    let mut grid = Grid::default();
    grid.push_row(["end", "entityName"].into_iter().chain(columns.iter().map(|column| column.heading.as_str())))?;
    for date in dates {
        grid.push_text(&date.to_string())?;
        grid.push_text(document["entityName"].as_str().unwrap_or_default())?;
        for column in &columns {
            match column.series.on(date) {
                Some(value) => grid.push_number(value)?,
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
fn as_first_filed(facts: &[Value]) -> Series {
    let mut by_date = BTreeMap::new();
    for fact in facts.iter().filter(|fact| fact.get("start").is_none()) {
        let (Some(date), Some(value)) = (fact["end"].as_str().and_then(parse_iso), fact["val"].as_f64()) else {
            continue;
        };
        let filed = fact["filed"].as_str().unwrap_or_default();
        let first = by_date.entry(date).or_insert((filed, value));
        if filed < first.0 {
            *first = (filed, value);
        }
    }
    by_date.into_iter().map(|(date, (_, value))| (date, value)).collect()
}
