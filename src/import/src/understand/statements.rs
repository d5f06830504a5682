//! Two statements for one date: a group's beside its parent company's, or a correction beside the original.

use foundation::message::say;
use jiff::civil::Date;

use super::column::Column;
use super::extracted::LeftOut;
use super::layout::TableLayout;
use super::owners::Owners;
use crate::heading::{is_among, key};
use crate::source::Grid;
use crate::synonyms::Meaning;

/// A heading, and the code under it for the group's statement as it was filed.
const OF_THE_GROUP: [(&str, &str); 6] = [
    ("typrep", "a"),
    ("statementtype", "408001000"),
    ("reporttype", "1"),
    ("fsdiv", "cfs"),
    ("consol", "c"),
    ("datafmt", "std"),
];
/// The same under any heading.
const CONSOLIDATED: &str = "consolidated group konzern konsolidiert consolide consolidado consolidato geconsolideerd \
    合并 合并报表 合併 合併報表 連結 연결 연결재무제표 консолидированная";
/// A heading, and the code under it for the row that stands. The other row fills its gaps.
const PREFERRED: [(&str, &str); 2] = [("updateflag", "1"), ("indfmt", "indl")];

/// So many rows show whether a column says which statement each is.
const SAMPLE_ROWS: usize = 200;

fn code_under(column: &Column, known: &[(&str, &'static str)]) -> Option<&'static str> {
    known.iter().find(|(heading, _)| *heading == key(&column.label)).map(|(_, code)| *code)
}

/// Takes the dates from the parent company's rows, for each bank that has the group's too.
pub(super) fn drop_those_of_the_parent(
    grid: &Grid,
    layout: &TableLayout,
    columns: &[Column],
    days: &mut [Option<Date>],
) -> Vec<LeftOut> {
    let mut left_out = Vec::new();
    for column in columns.iter().filter(|column| column.meaning == Meaning::Other) {
        let code = code_under(column, &OF_THE_GROUP);
        let is_wanted = |row: usize| is_among(code.unwrap_or(CONSOLIDATED), &key(grid.cell(row, column.index).text));
        if code.is_none() && (column.has_figures || !layout.rows.clone().take(SAMPLE_ROWS).any(is_wanted)) {
            continue;
        }

        let owners = Owners::of(grid, layout, columns, days, false);
        let rows = || layout.rows.clone().zip(&owners.of_row).map(|(row, owner)| (row, *owner as usize));
        let mut has_wanted = vec![false; owners.names.len().max(1)];
        for ((row, owner), day) in rows().zip(&*days) {
            has_wanted[owner] |= day.is_some() && is_wanted(row);
        }
        for ((row, owner), day) in rows().zip(&mut *days) {
            let is_marked = !grid.cell(row, column.index).text.is_empty();
            if has_wanted[owner] && is_marked && !is_wanted(row) && day.take().is_some() {
                left_out.push(LeftOut { line: grid.line(row), reason: say::PARENT_STATEMENT.into() });
            }
        }
    }
    left_out
}

/// The columns that say which of two rows stands, each with the code of that row.
pub(super) struct Precedence(Vec<(usize, &'static str)>);

impl Precedence {
    pub fn of(columns: &[Column]) -> Self {
        Self(columns.iter().filter_map(|column| Some((column.index, code_under(column, &PREFERRED)?))).collect())
    }

    /// The highest stands.
    pub fn of_row(&self, grid: &Grid, row: usize) -> usize {
        self.0.iter().filter(|(column, code)| grid.cell(row, *column).text.eq_ignore_ascii_case(code)).count()
    }
}
