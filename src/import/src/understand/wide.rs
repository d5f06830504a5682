//! Sheets with a column for each bank, whose header says which bank that is.

use std::collections::{BTreeMap, BTreeSet};

use foundation::dataset::Role;

use super::column::Column;
use super::layout::TableLayout;
use crate::heading::{self, PARTIAL};
use crate::synonyms::{Identifier, Meaning};

/// Such as C, BRK.B or 601398.SH.
pub(super) fn is_ticker(text: &str) -> bool {
    let mut parts = text.split(['.', '-', ':', ' ', '^']).filter(|part| !part.is_empty());
    let is_short =
        |part: &str| part.len() <= 6 && part.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit());
    parts.clone().next().is_some() && parts.clone().count() <= 2 && parts.all(is_short)
}

pub(super) fn is_ticker_row(row: &[String]) -> bool {
    heading::read(&row[0]).is_some_and(|reading| reading.meaning() == Meaning::Bank(Identifier::Ticker))
}

pub(super) fn bloomberg_ticker(text: &str) -> Option<&str> {
    let (ticker, exchange) = text.strip_suffix(" Equity")?.rsplit_once(' ')?;
    (exchange.len() == 2 && exchange.bytes().all(|byte| byte.is_ascii_uppercase())).then_some(ticker)
}

/// A bank's name without what a vendor adds: Bloomberg's JPM US Equity, or Datastream's U:JPM(MV).
pub(super) fn bare_name(text: &str) -> &str {
    let field = text.strip_suffix(')').and_then(|text| text.split_once('(')).filter(|_| !text.contains(' '));
    let is_figure = |code: &str| {
        code == "P" || heading::read(code).is_some_and(|reading| matches!(reading.meaning(), Meaning::Figure(_)))
    };
    bloomberg_ticker(text).or(field.filter(|(_, code)| is_figure(code)).map(|(name, _)| name)).unwrap_or(text)
}

/// Where one heading comes several times, something else in the header must tell the banks apart.
pub(super) fn name_banks(columns: &mut [Column], layout: &TableLayout) {
    if columns.iter().any(|column| matches!(column.meaning, Meaning::Bank(_))) {
        return;
    }
    let figures: Vec<usize> =
        (0..columns.len()).filter(|&k| matches!(columns[k].meaning, Meaning::Figure(_) | Meaning::Volume)).collect();
    // Each way of naming: a header row, whose merged cells carry to the right, or the words left in a heading.
    let rows = layout.headers.iter().rev().map(|row| {
        let name = |&k: &usize| {
            let text = row[..=k].iter().rev().find(|text| !text.is_empty()).map_or("", String::as_str);
            if text.starts_with(&columns[k].label) && bare_name(text) == text {
                String::new()
            } else {
                bare_name(text).into()
            }
        };
        let is_declared = is_ticker_row(row) || row.iter().any(|text| bloomberg_ticker(text).is_some());
        (figures.iter().map(name).collect::<Vec<String>>(), is_declared)
    });
    let found = rows.chain([(names_in_headings(columns, &figures), false)]).find(|(names, is_declared)| {
        let mut by_heading = BTreeMap::<&str, BTreeSet<&str>>::new();
        let is_main = |k: usize| columns[k].is_market_data() || columns[k].role() == Some(Role::Debt);
        for (&k, name) in figures.iter().zip(names).filter(|(k, name)| is_main(**k) && !name.is_empty()) {
            by_heading.entry(columns[k].phrase()).or_default().insert(name);
        }
        *is_declared || by_heading.values().any(|names| names.len() > 1)
    });
    for (&k, name) in figures.iter().zip(found.map(|(names, _)| names).unwrap_or_default()) {
        columns[k].bank = name;
    }
}

/// "JPM Close" and "Wells Fargo Close" name banks. "Lease liabilities" beside "Total liabilities" does not.
fn names_in_headings(columns: &[Column], figures: &[usize]) -> Vec<String> {
    let rest = |k: usize| columns[k].reading.as_ref().map_or("", |reading| &reading.rest);
    let has_own =
        |wanted: &dyn Fn(&Column) -> bool| columns.iter().any(|column| wanted(column) && column.rank() < PARTIAL);
    let traded: BTreeSet<&str> = figures.iter().filter(|&&k| columns[k].is_market_data()).map(|&k| rest(k)).collect();
    let is_one_bank = has_own(&Column::is_market_data) || has_own(&|column| column.role() == Some(Role::Debt));
    let is_name = |name: &str| !is_one_bank && (traded.contains(name) || is_ticker(name));
    figures.iter().map(|&k| if is_name(rest(k)) { rest(k).into() } else { String::new() }).collect()
}
