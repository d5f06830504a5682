//! Columns of figures whose headings say nothing. A sheet's name or a title may explain them; a file's name never does.

use foundation::dataset::Role;
use foundation::message::say;

use super::column::{Column, ColumnUnit};
use super::content::Content;
use super::layout::TableLayout;
use super::wide::bare_name;
use crate::heading::{self, Support};
use crate::synonyms::{Identifier, Meaning};

pub(super) struct Context<'a> {
    /// Empty unless it is a sheet of a workbook.
    pub sheet_name: &'a str,
    pub file_name: &'a str,
    /// Whether the file has no other table, so that a guess is worth making.
    pub is_alone: bool,
}

pub(super) fn explain(columns: &mut [Column], contents: &[Content], layout: &TableLayout, context: &Context) {
    if layout.vendor.is_some_and(|vendor| vendor.others.is_some()) {
        return;
    }
    let is_open = |column: &Column| column.reading.is_none() && column.meaning == Meaning::Other;
    let mut unknown: Vec<usize> =
        (0..columns.len()).filter(|&k| is_open(&columns[k]) && contents[k] == Content::Figures).collect();
    let names = [context.sheet_name].into_iter().chain(layout.titles.iter().take(3).map(String::as_str));
    let hint = names.filter_map(|name| Some((name, heading::read(name)?))).find_map(|(name, reading)| {
        match reading.meaning() {
            Meaning::Figure(role)
                if role != Role::Value && (reading.support == Support::Firm || role.is_market_data()) =>
            {
                Some((name, role))
            }
            _ => None,
        }
    });
    let hinted = hint.map(|(_, role)| role);
    if unknown.len() > 2 && (hint.is_some() || !columns.iter().any(Column::is_market_data)) {
        add_tickers(&mut unknown, columns, hinted);
    }
    let has_banks = |columns: &[Column]| columns.iter().any(|column| matches!(column.meaning, Meaning::Bank(_)));
    if !has_banks(columns)
        && layout.headers.is_empty()
        && let Some(k) = (0..columns.len()).find(|&k| contents[k] == Content::Words && is_open(&columns[k]))
    {
        columns[k].revise(Meaning::Bank(Identifier::Name), say::HOLDS_NAMES);
    }
    let is_wide = unknown.len() > 1;
    let has_role = |wanted: fn(Role) -> bool| columns.iter().filter_map(Column::role).any(wanted);
    let is_rate_table = has_role(Role::is_rate) && hinted.is_none_or(Role::is_rate);
    if has_role(|role| !role.is_rate()) || is_wide && (layout.headers.is_empty() || has_banks(columns)) {
        return;
    }
    let (role, reason) = match hint {
        Some((name, role)) if !(role.is_rate() && (is_wide || is_rate_table)) => (role, say::by_title(name)),
        _ if context.is_alone && !is_rate_table => (Role::Value, say::MOVES_LIKE_A_PRICE.into()),
        _ => return,
    };
    for k in unknown {
        let column = &mut columns[k];
        column.revise(Meaning::Figure(role), reason.clone());
        (column.is_one_of_many, column.is_guess) = (is_wide, role == Role::Value);
        if is_wide {
            column.bank = bare_name(&column.label).into();
        }
    }
}

/// Among tickers, such headings as C, ME and SD are tickers too.
fn add_tickers(unknown: &mut Vec<usize>, columns: &mut [Column], hinted: Option<Role>) {
    let is_ticker = |column: &Column| {
        column.label.len() <= 4
            && column.label.bytes().all(|byte| byte.is_ascii_uppercase())
            && !(column.label == "RF" && hinted == Some(Role::Return))
            && column.unit == ColumnUnit::Unstated
    };
    if 2 * unknown.iter().filter(|&&k| is_ticker(&columns[k])).count() > unknown.len() {
        for column in
            columns.iter_mut().filter(|column| column.reading.is_some() && column.has_figures && is_ticker(column))
        {
            column.revise(Meaning::Other, say::HEADING_NOT_KNOWN);
            column.reading = None;
            unknown.push(column.index);
        }
    }
}
