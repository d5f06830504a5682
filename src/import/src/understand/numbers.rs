//! Decides each column's decimal mark, from the whole column and then from its neighbours.

use std::ops::Range;

use foundation::message::{Message, Problem, Result, say};
use foundation::text::format::exact;
use foundation::text::number::{DecimalMark, Written, parse};

use crate::heading::folded;
use crate::source::{Grid, RawCell};
use crate::synonyms::MISSING;

/// Rows of an unused column that are consulted for the file's style.
const NEIGHBOUR_ROWS: usize = 500;

pub(super) fn is_number(text: &str) -> bool {
    [DecimalMark::Point, DecimalMark::Comma].into_iter().any(|mark| parse(text, mark).is_some())
}

pub(super) fn is_missing(text: &str) -> bool {
    // Spreadsheets' errors begin with #, and CRSP and SAS give a reason as one letter.
    let is_reason = matches!(text.as_bytes(), [b'A'..=b'Z'] | [b'.', b'A'..=b'Z']);
    text.is_empty() || text.starts_with('#') || is_reason || MISSING.contains(&folded(text).as_str())
}

pub(super) fn read(cell: RawCell, mark: DecimalMark) -> Option<Written> {
    let written = parse(cell.text, if cell.is_typed_number { DecimalMark::Point } else { mark })?;
    Some(Written { is_percent: written.is_percent || cell.is_percent, ..written })
}

/// For digits around one point, as most cells are: whether the point could also be a thousands mark.
fn point_may_group(text: &str) -> Option<bool> {
    let bytes = text.as_bytes();
    let point = bytes.iter().position(|byte| !byte.is_ascii_digit())?;
    let [b'.', fraction @ ..] = &bytes[point..] else { return None };
    let is_plain = (1..20).contains(&point) && fraction.iter().all(u8::is_ascii_digit);
    is_plain.then(|| point <= 3 && bytes[0] != b'0' && fraction.len() == 3)
}

/// What a column's cells show about its mark.
#[derive(Default)]
struct Evidence {
    only_point: usize,
    only_comma: usize,
    /// The first row that both marks read, differently.
    ambiguous: Option<usize>,
}

impl Evidence {
    fn of(grid: &Grid, rows: Range<usize>, column: usize) -> Self {
        let mut evidence = Self::default();
        for (row, cell) in rows.map(|row| (row, grid.cell(row, column))) {
            if cell.is_typed_number || !cell.text.bytes().any(|byte| matches!(byte, b'.' | b',')) {
                continue;
            }
            if let Some(may_group) = point_may_group(cell.text) {
                evidence.only_point += usize::from(!may_group);
                evidence.ambiguous = evidence.ambiguous.or(may_group.then_some(row));
                continue;
            }
            match (parse(cell.text, DecimalMark::Point), parse(cell.text, DecimalMark::Comma)) {
                (Some(_), None) => evidence.only_point += 1,
                (None, Some(_)) => evidence.only_comma += 1,
                (point, comma) if point != comma => evidence.ambiguous = evidence.ambiguous.or(Some(row)),
                _ => {}
            }
        }
        evidence
    }

    fn verdict(&self) -> Option<DecimalMark> {
        match self.only_point.cmp(&self.only_comma) {
            std::cmp::Ordering::Greater => Some(DecimalMark::Point),
            std::cmp::Ordering::Less => Some(DecimalMark::Comma),
            std::cmp::Ordering::Equal => None,
        }
    }
}

/// The column's mark, and a remark if it had to be assumed.
pub(super) fn mark_of(grid: &Grid, rows: Range<usize>, column: usize) -> Result<(DecimalMark, Option<Message>)> {
    let evidence = Evidence::of(grid, rows.clone(), column);
    let (None, Some(row)) = (evidence.verdict(), evidence.ambiguous) else {
        return Ok((evidence.verdict().unwrap_or(DecimalMark::Point), None));
    };
    let sample = rows.start..rows.end.min(rows.start + NEIGHBOUR_ROWS);
    let mut verdicts =
        (0..grid.width().min(200)).filter_map(|other| Evidence::of(grid, sample.clone(), other).verdict());
    if let Some(mark) = verdicts.next().filter(|first| verdicts.all(|other| other == *first)) {
        return Ok((mark, None));
    }
    let text = grid.cell(row, column).text;
    let [point, comma] = [DecimalMark::Point, DecimalMark::Comma]
        .map(|mark| parse(text, mark).map(|read| exact(read.value)).unwrap_or_default());
    // Where commas separate the cells, they are hardly ever the decimal mark as well.
    if grid.separator == Some(b',') {
        let remark = say::assumed_decimal_mark(text, point, comma);
        return Ok((DecimalMark::Point, text.contains(',').then_some(remark)));
    }
    let problem = say::ambiguous_decimal_mark(grid.line(row), text, point, comma);
    Err(Problem::setting("decimal", problem))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_look_at_a_point_agrees_with_reading_both_ways() {
        for text in ["1.234", "123.456", "1234.567", "0.123", "012.345", "1.23", "1.2345", "12.", "1.000"] {
            let [point, comma] = [DecimalMark::Point, DecimalMark::Comma].map(|mark| parse(text, mark));
            assert!(point.is_some() && point != comma);
            assert_eq!(point_may_group(text), Some(comma.is_some()), "{text}");
        }
    }
}
