//! Revises roles and units in the light of the figures and of the other sheets.

use std::collections::BTreeSet;

use foundation::calendar::is_daily;
use foundation::dataset::{Role, Series};
use foundation::message::say;

use super::heading::key;
use super::synonyms::Meaning;
use super::understand::{Column, ColumnUnit, Understood, bank_key, roles_are_needed, values};

pub(super) fn reconsider(sheets: &mut [&mut Understood]) {
    let (mut known_market_series, mut banks) = (0, BTreeSet::new());
    for sheet in sheets.iter() {
        for entity in sheet.extract.iter().flat_map(|extract| &extract.entities) {
            let is_known = |column: &Column| column.is_market_data() && !is_unexplained(column);
            let count = entity
                .series
                .iter()
                .filter(|(k, series)| is_known(&sheet.columns[*k]) && is_daily(&series.dates))
                .count();
            known_market_series += count.min(1);
            banks.extend(entity.keys.iter().filter(|_| count > 0).cloned());
        }
    }
    for sheet in sheets.iter_mut() {
        by_company(sheet, known_market_series > 0);
        settle_guesses(sheet, known_market_series, &banks);
    }

    // If all money is in one stated unit it stays in that unit, which is the one that the user will type debt in.
    let is_money = |column: &&mut Column| column.role().is_some_and(|role| role.is_money() || role == Role::Shares);
    let mut money: Vec<&mut Column> = sheets.iter_mut().flat_map(|sheet| &mut sheet.columns).filter(is_money).collect();
    if matches!(money.first().map(|column| column.unit), Some(unit @ ColumnUnit::Stated(_)) if money.iter().all(|column| column.unit == unit))
    {
        money.iter_mut().for_each(|column| column.unit = ColumnUnit::Unstated);
    }
}

fn is_unexplained(column: &Column) -> bool {
    column.is_guess && column.role() == Some(Role::Value)
}

/// Words whose meaning depends on what stands beside them.
fn by_company(sheet: &mut Understood, has_market_data: bool) {
    let Ok(extract) = &sheet.extract else { return };
    let series = values::longest(extract, sheet.columns.len());
    let has = |wanted: Role| sheet.columns.iter().any(|column| column.role() == Some(wanted));
    let (has_prices, is_statement) = (has(Role::Price), has(Role::BookAssets) || has_market_data);
    let is_sheet_daily = series.iter().flatten().any(|series| is_daily(&series.dates));
    let shares_are_prices = is_sheet_daily
        && sheet.columns.iter().zip(&series).any(|(column, series)| {
            column.role() == Some(Role::Shares)
                && series.is_some_and(|series| series.len() > 40 && values::usual_change(series) > 0.002)
        });
    for column in sheet.columns.iter_mut().filter(|column| !column.is_corrected) {
        let says_market = ["market", "mkt", "cap", "市值"].iter().any(|word| key(&column.label).contains(word));
        let is_plain_equity = column.is_one_of_many || column.phrase() == "equity" && !says_market;
        match column.role() {
            Some(Role::Equity) if !is_sheet_daily && is_plain_equity && is_statement => {
                column.revise(Meaning::Figure(Role::BookEquity), say::ON_A_BALANCE_SHEET);
            }
            Some(Role::Shares) if shares_are_prices && column.is_one_of_many => {
                column.revise(Meaning::Figure(Role::Price), say::MOVES_DAILY);
            }
            Some(Role::Dividends) if is_sheet_daily && has_prices => {
                column.revise(Meaning::Figure(Role::DividendPerShare), say::BESIDE_PRICES);
            }
            _ => {}
        }
    }
}

/// Keeps the guess that unexplained columns are prices only where nothing speaks against it, and otherwise asks.
fn settle_guesses(sheet: &mut Understood, known_market_series: usize, banks: &BTreeSet<String>) {
    let Ok(extract) = &sheet.extract else { return };
    let longest = values::longest(extract, sheet.columns.len());
    let guessed: Vec<&Series> = sheet
        .columns
        .iter()
        .zip(longest)
        .filter_map(|(column, series)| series.filter(|_| is_unexplained(column)))
        .collect();
    let Some(first) = guessed.first() else { return };
    let names_known_banks =
        sheet.columns.iter().any(|column| is_unexplained(column) && banks.contains(&bank_key(&column.label)));
    let has_headings = sheet
        .columns
        .iter()
        .all(|column| !is_unexplained(column) || column.label != format!("Column {}", column.index + 1));
    let has_bank_column = sheet.columns.iter().any(|column| matches!(column.meaning, Meaning::Bank(_)));
    let (meaning, reason) = match known_market_series {
        2.. if has_headings && !has_bank_column && !names_known_banks => (Meaning::Macro, say::BESIDE_A_SECTOR),
        known if values::are_banks(&guessed) && !names_known_banks && (known == 0 || is_daily(&first.dates)) => return,
        _ => (Meaning::Other, say::HEADING_NOT_KNOWN),
    };
    for column in sheet.columns.iter_mut().filter(|column| is_unexplained(column)) {
        column.revise(meaning, reason);
    }
    if meaning == Meaning::Other {
        sheet.extract = Err(roles_are_needed(&sheet.columns));
    }
}
