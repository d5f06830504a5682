//! Gives each column its role and its unit. A role needs evidence: a column with none is left unread.

use std::collections::BTreeMap;

use foundation::dataset::Role;
use foundation::message::{Result, say};

use super::column::{Column, ColumnUnit};
use super::content::Content;
use super::headed::from_heading;
use super::layout::TableLayout;
use super::unknown::{self, Context};
use super::{corrected, twins, wide};
use crate::corrections::SheetCorrections;
use crate::heading::{self, PARTIAL, Support};
use crate::source::Grid;
use crate::synonyms::{Meaning, RATE_PHRASES};
use crate::vendors::{CRSP, Joins};

pub(super) fn assign(
    grid: &Grid,
    layout: &TableLayout,
    context: &Context,
    given: &SheetCorrections,
) -> Result<Vec<Column>> {
    let contents: Vec<Content> = (0..grid.width()).map(|index| Content::of(grid, layout, index)).collect();
    let mut columns: Vec<Column> =
        (0..grid.width()).map(|index| from_heading(layout, index, contents[index])).collect();
    doubt_loose_words(&mut columns, grid, layout);
    wide::name_banks(&mut columns, layout);
    make_labels_unique(&mut columns);
    settle_open_headings(&mut columns, context);
    twins::keep_the_larger(&mut columns, grid, layout);
    keep_best_of_each_role(&mut columns);
    find_titled_rate(&mut columns, layout);
    unknown::explain(&mut columns, &contents, layout, context);
    corrected::roles(&mut columns, given)?;
    let is_in_hundredths = has_currency_in_hundredths(grid, layout, &columns);
    for column in &mut columns {
        settle_unit(column, layout, is_in_hundredths);
        if let Some(unit) = corrected::unit(given, column) {
            column.unit = ColumnUnit::Given(unit);
        }
    }
    columns.retain(|column| contents[column.index] != Content::Nothing || !layout.heading(column.index).is_empty());
    Ok(columns)
}

/// Some words are a heading only in the right company.
fn doubt_loose_words(columns: &mut [Column], grid: &Grid, layout: &TableLayout) {
    let has_volume = columns.iter().any(|column| column.meaning == Meaning::Volume);
    let is_of_a_bank = columns.iter().filter_map(Column::role).any(|role| !role.is_rate());
    for column in columns {
        let has_fraction =
            |row: usize| grid.cell(row, column.index).text.parse::<f64>().is_ok_and(|number| number.fract() != 0.0);
        match (column.meaning, column.phrase()) {
            // "Stock" over prices.
            (Meaning::Bank(_), _) if layout.rows.clone().take(20).any(has_fraction) => {
                column.revise(Meaning::Other, say::HEADING_NOT_KNOWN);
                column.reading = None;
            }
            (Meaning::Figure(Role::Value), _) if has_volume => column.revise(Meaning::Other, say::VALUE_TRADED),
            (Meaning::Figure(Role::Rate), "yield" | "interest" | heading::OTHER_TENOR)
                if is_of_a_bank && column.rank() < PARTIAL =>
            {
                column.revise(Meaning::Other, say::THE_BANKS_OWN);
            }
            _ => {}
        }
    }
}

fn make_labels_unique(columns: &mut [Column]) {
    let mut seen = BTreeMap::<String, usize>::new();
    for column in columns {
        let count = seen.entry(column.label.clone()).and_modify(|count| *count += 1).or_insert(1);
        if *count > 1 {
            column.label = format!("{} #{count}", column.label);
        }
    }
}

/// A heading with other words in it counts if they name the bank. Otherwise it is a guess, or is not read.
fn settle_open_headings(columns: &mut [Column], context: &Context) {
    let rest = |column: &Column| {
        column.reading.as_ref().filter(|reading| reading.support == Support::Open).map(|reading| reading.rest.clone())
    };
    let is_open = |column: &Column| {
        column.bank.is_empty()
            && (column.role().is_some() || column.meaning == Meaning::Volume)
            && rest(column).is_some()
    };
    let open: Vec<usize> = (0..columns.len()).filter(|&k| is_open(&columns[k])).collect();
    let count = |wanted: &dyn Fn(&Column) -> bool| columns.iter().filter(|column| wanted(column)).count();
    let market_names: Vec<String> = columns
        .iter()
        .filter(|column| column.is_market_data())
        .map(|column| rest(column).unwrap_or_default())
        .collect();
    let verdicts = open.iter().map(|&k| {
        let (column, name) = (&columns[k], rest(&columns[k]).unwrap_or_default());
        let names_the_bank = market_names.iter().all(|other| *other == name) && !market_names.is_empty();
        let is_ticker = wide::is_ticker(&name) && column.label.contains(char::is_lowercase);
        let is_in_file_name = heading::words(context.file_name).iter().any(|word| word.eq_ignore_ascii_case(&name));
        match column.role() {
            Some(role) if role.is_rate() || role == Role::Value => None,
            _ if names_the_bank => {
                Some(column.is_market_data() && market_names.len() == 1 && !is_ticker && !is_in_file_name)
            }
            _ if is_ticker && count(&|other| other.meaning == column.meaning) == 1 && !column.is_market_data() => {
                Some(!is_in_file_name)
            }
            _ => None,
        }
    });
    for (&k, verdict) in open.iter().zip(verdicts.collect::<Vec<_>>()) {
        let name = rest(&columns[k]).unwrap_or_default();
        match verdict {
            None => columns[k].revise(Meaning::Other, say::open_heading(name)),
            Some(is_guess) => (columns[k].is_guess, columns[k].reason) = (is_guess, say::named_in_heading(name)),
        }
    }
}

fn keep_best_of_each_role(columns: &mut [Column]) {
    let mut best = BTreeMap::<(String, &str), (usize, usize, Joins)>::new();
    let is_contested = |column: &Column| matches!(column.meaning, Meaning::Figure(_) | Meaning::Volume);
    for column in columns.iter().filter(|column| is_contested(column)) {
        let own = (column.rank(), column.index, column.joins());
        let entry = best.entry((column.bank.clone(), column.meaning.name())).or_insert(own);
        if own.0 < entry.0 {
            *entry = own;
        }
    }
    for column in columns.iter_mut().filter(|column| is_contested(column)) {
        let has = |role: Role| best.contains_key(&(column.bank.clone(), role.name()));
        let (_, index, joins) = best[&(column.bank.clone(), column.meaning.name())];
        let is_best = index == column.index || ![joins, column.joins()].contains(&Joins::Competes);
        let is_kept = match column.role() {
            Some(Role::Borrowings) => is_best && !has(Role::Debt),
            Some(Role::AdjustedPrice) => is_best && !has(Role::Price),
            Some(Role::Value) => is_best && !has(Role::Price) && !has(Role::Equity),
            _ => is_best,
        };
        match column.role() {
            _ if is_kept => {}
            Some(Role::AdjustedPrice) if is_best && column.bank.is_empty() => {
                column.revise(Meaning::AdjustedBeside, say::CHECKS_THE_CLOSE);
            }
            _ => column.revise(Meaning::Other, say::OUTRANKED),
        }
    }
}

/// Only a lone series is taken, since among several there is no telling which has the right maturity.
fn find_titled_rate(columns: &mut [Column], layout: &TableLayout) {
    let mut figures = columns.iter_mut().filter(|column| column.has_figures);
    let (Some(only), None) = (figures.next(), figures.next()) else { return };
    let is_mentioned = |phrase: &str| layout.headers.iter().any(|row| heading::key(&row[only.index]).contains(phrase));
    if let Some((_, quote)) =
        RATE_PHRASES.into_iter().find(|(phrase, _)| is_mentioned(phrase) && !is_mentioned("spread"))
    {
        only.revise(Meaning::Figure(Role::Rate), say::TITLED_RATE);
        only.quote = quote;
    }
}

fn has_currency_in_hundredths(grid: &Grid, layout: &TableLayout, columns: &[Column]) -> bool {
    let says_so = |column: &Column| {
        let mut codes =
            layout.rows.clone().map(|row| grid.cell(row, column.index).text).filter(|code| !code.is_empty()).peekable();
        codes.peek().is_some() && codes.all(heading::says_hundredths)
    };
    columns.iter().filter(|column| column.names_currency()).any(says_so)
        || layout.titles.iter().take(10).any(|title| title.len() < 80 && heading::says_hundredths(title))
}

fn settle_unit(column: &mut Column, layout: &TableLayout, is_in_hundredths: bool) {
    let is_said = || {
        is_in_hundredths
            || layout
                .headers
                .iter()
                .any(|row| heading::says_hundredths(&row[column.index]) && column.bank != row[column.index])
    };
    column.unit = match (column.role(), column.unit) {
        (Some(Role::Price | Role::AdjustedPrice | Role::DividendPerShare), ColumnUnit::Unstated) if is_said() => {
            column.reason = say::in_hundredths(column.reason.clone());
            ColumnUnit::Settled(0.01)
        }
        // The M or the B in a series' key is not millions or billions.
        (Some(role), ColumnUnit::Stated(unit)) if role.can_be_percent() && unit > 1.0 => ColumnUnit::Unstated,
        // CRSP counts shares in thousands, whether or not the export keeps its field codes.
        (Some(Role::Shares), ColumnUnit::Unstated) if layout.vendor.is_some_and(|vendor| vendor.is(&CRSP)) => {
            ColumnUnit::Settled(1e3)
        }
        (Some(role), ColumnUnit::Unstated) if role.is_money() => layout
            .titles
            .iter()
            .find_map(|title| heading::unit_in_title(title))
            .map_or(ColumnUnit::Unstated, ColumnUnit::Stated),
        (_, unit) => unit,
    };
}
