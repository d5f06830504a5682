//! What one column's own heading and cells say of it.

use foundation::dataset::Role;
use foundation::dataset::tidy::MACRO_PREFIX;
use foundation::message::{Message, say};

use super::column::{Column, ColumnUnit};
use super::content::Content;
use super::layout::TableLayout;
use super::wide::{bloomberg_ticker, is_ticker_row};
use crate::heading::{self, PARTIAL, Reading, Support};
use crate::quote::Quote;
use crate::synonyms::{Identifier, Meaning};

/// The best that any header row says of a column: a whole heading before a part, and a lower row before a higher.
fn reading(layout: &TableLayout, index: usize) -> Option<(&str, Reading)> {
    // A row of tickers has no headings, though RF and ME look like some.
    let lists_tickers =
        |row: &[String]| index > 0 && layout.date_columns[0] == 0 && layout.headers.len() > 1 && is_ticker_row(row);
    let rows = layout.headers.iter().rev().filter(|row| !lists_tickers(row));
    let readings = rows.filter_map(|row| Some((row[index].as_str(), heading::read_as(layout.vendor, &row[index])?)));
    // "JPM US Equity" is Bloomberg's name for a share, not a heading.
    let readings = readings.filter(|(text, _)| bloomberg_ticker(text).is_none());
    // Among a vendor's hundreds of codes, only a plain heading that the user added is taken at its word.
    let is_closed = layout.vendor.is_some_and(|vendor| vendor.others.is_some());
    let readings = readings.filter(|(_, reading)| {
        !is_closed || reading.vendor.is_some() || reading.rank < PARTIAL && layout.headers.len() == 1
    });
    readings.min_by_key(|(_, reading)| (reading.rank >= PARTIAL, reading.vendor.is_none()))
}

pub(super) fn from_heading(layout: &TableLayout, index: usize, content: Content) -> Column {
    let (text, found) =
        reading(layout, index).map_or((layout.heading(index), None), |(text, found)| (text, Some(found)));
    let (meaning, reason) = match &found {
        _ if layout.date_columns.contains(&index) => (Meaning::Date, say::HOLDS_DATES.into()),
        _ if content == Content::Figures && text.starts_with(MACRO_PREFIX) => (Meaning::Macro, say::BY_HEADING.into()),
        Some(reading) => judge(reading, text, content, layout),
        None => match layout.vendor.and_then(|vendor| Some((vendor.name, vendor.others?))) {
            Some((vendor, Meaning::Macro)) if content == Content::Figures => {
                (Meaning::Macro, say::series_of_vendor(vendor))
            }
            Some((vendor, _)) => (Meaning::Other, say::unused_field(vendor)),
            None => (Meaning::Other, say::HEADING_NOT_KNOWN.into()),
        },
    };
    // "Bank of America" over figures is a bank's column, not a column of banks.
    let found = found.filter(|reading| {
        meaning != Meaning::Other
            || reading.rank < PARTIAL
            || !matches!(reading.meaning(), Meaning::Bank(_) | Meaning::Date | Meaning::Time)
    });
    let text = if found.is_some() { text } else { layout.heading(index) };
    let stated = || {
        layout.headers.iter().rev().find_map(|row| {
            if row[index] == text {
                heading::stated_unit(text)
            } else {
                heading::unit_in_title(&row[index]).or(heading::stated_unit(&row[index]).filter(|unit| *unit < 1.0))
            }
        })
    };
    Column {
        index,
        label: if text.is_empty() { format!("Column {}", index + 1) } else { text.chars().take(80).collect() },
        meaning,
        reason,
        bank: String::new(),
        unit: match found.as_ref().map(|reading| reading.field.unit) {
            Some(Some(unit)) => ColumnUnit::Settled(unit),
            Some(None) => stated().map_or(ColumnUnit::Unstated, ColumnUnit::Stated),
            None => ColumnUnit::Unstated,
        },
        quote: found.as_ref().map_or(Quote::Plain, |reading| reading.field.quote),
        is_guess: false,
        is_corrected: false,
        is_confirmed: false,
        is_one_of_many: false,
        has_figures: content == Content::Figures && meaning != Meaning::Date,
        reading: found,
    }
}

/// What a known heading means over such cells, and why.
fn judge(reading: &Reading, text: &str, content: Content, layout: &TableLayout) -> (Meaning, Message) {
    let meaning = match (reading.meaning(), content) {
        (Meaning::Bank(kind), Content::Figures) if reading.rank >= PARTIAL && kind != Identifier::Code => {
            Meaning::Other
        }
        (Meaning::Bank(kind), Content::Figures | Content::Words) if reading.support == Support::Firm => {
            Meaning::Bank(kind)
        }
        (Meaning::Time, _) if reading.rank < PARTIAL => Meaning::Time,
        (Meaning::Date, _) if ["time", "时间"].contains(&reading.phrase.as_str()) && reading.rank < PARTIAL => {
            Meaning::Time
        }
        // Investing.com's return is "Change %", where "Change" alone is in money.
        (Meaning::Other, Content::Figures)
            if text.contains('%') && ["change", "var", "perubahan", "fark"].contains(&heading::key(text).as_str()) =>
        {
            Meaning::Figure(Role::Return)
        }
        (
            meaning @ (Meaning::Figure(_) | Meaning::Volume | Meaning::RestatedShares | Meaning::Macro),
            Content::Figures,
        ) => meaning,
        (meaning @ (Meaning::Turnover | Meaning::PreviousClose), Content::Figures)
            if reading.support == Support::Firm =>
        {
            meaning
        }
        // A column of words under a whole heading such as "equity" is faulty data, to be reported.
        (meaning @ Meaning::Figure(role), Content::Words) if reading.rank < PARTIAL && role.is_market_data() => meaning,
        _ => Meaning::Other,
    };
    let adjustment = layout.vendor.and_then(|vendor| Some((vendor.name, vendor.adjustment?)));
    let reason = match (meaning, &reading.support, reading.vendor, adjustment) {
        (_, Support::Qualified(word), ..) => say::qualified_heading(word),
        (Meaning::Other, ..) if matches!(reading.meaning(), Meaning::Figure(_)) => say::NO_NUMBERS.into(),
        (Meaning::Other, ..) => say::NOT_NEEDED.into(),
        (Meaning::Turnover | Meaning::PreviousClose, ..) => say::CHECKS_THE_CLOSE.into(),
        (Meaning::Figure(Role::Price), .., Some((vendor, what))) => say::adjusted_close(vendor, what),
        (.., Some(vendor), _) if reading.field.quote.changes_rates() => say::quoted_rate(vendor.name),
        (.., Some(vendor), _) => say::field_of_vendor(vendor.name),
        _ => say::BY_HEADING.into(),
    };
    (meaning, reason)
}
