//! Text with a separator between its cells: CSV, TSV and pasted cells.

use std::borrow::Cow;

use foundation::message::{Phrase, Problem, Result, say};
use memchr::memchr_iter;

use super::{Grid, ROWS_PER_REPORT};
use crate::date;
use crate::limits::{MOST_COLUMNS, check_count};

/// On a tie the earlier wins: a comma is the likeliest to be part of a number or a date.
const SEPARATORS: [(u8, Phrase); 5] =
    [(b'\t', say::TABS), (b';', say::SEMICOLONS), (b'|', say::BARS), (b'^', say::CARETS), (b',', say::COMMAS)];
const SAMPLE_ROWS: usize = 200;
const SAMPLE_BYTES: usize = 1 << 20;
/// More line breaks than this in one cell mean a quote that was never closed.
const MOST_BREAKS: usize = 8;

/// The grid, and the name of its separator.
pub(super) fn read(text: &str, progress: &mut dyn FnMut(f64)) -> Result<(Grid, Phrase)> {
    // Old Macs end lines with a bare carriage return.
    let text: Cow<str> = if text.contains('\n') { text.into() } else { text.replace('\r', "\n").into() };
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    let unwrapped = without_quotes_around_lines(text);
    let text = unwrapped.as_deref().unwrap_or(text);
    let (first_line, rest) = text.split_once('\n').unwrap_or((text, ""));
    let declared =
        first_line.trim_end_matches('\r').trim_matches('"').strip_prefix("sep=").and_then(|mark| mark.bytes().next());
    if let Some(separator) = declared {
        return Ok((split(rest, separator, 1, progress)?, say::DECLARED_SEPARATOR));
    }
    let best =
        SEPARATORS.into_iter().rev().map(|entry| (fitness(text, entry.0), entry)).max_by_key(|(fitness, _)| *fitness);
    let ((dated_rows, _), (separator, name)) = best.unwrap_or(((0, 0), SEPARATORS[0]));
    let opening: String =
        text.lines().take(SAMPLE_ROWS).flat_map(|line| [&line[..line.floor_char_boundary(2000)], "\n"]).collect();
    let has_padded_separators =
        SEPARATORS.iter().any(|(mark, _)| opening.contains(&format!("{}  ", char::from(*mark))));
    let spaced_rows = fitness(&spaces_to_tabs(&opening, is_padded(&opening)), b'\t').0;
    // A date such as "Mar 15, 2021" splits at its comma too, so on a tie columns lined up with spaces win.
    let wins_tie = is_padded(&opening) && !has_padded_separators && separator == b',';
    if spaced_rows > 1 && (dated_rows < 2 || wins_tie && spaced_rows >= dated_rows) {
        return Ok((split(&spaces_to_tabs(text, is_padded(&opening)), b'\t', 0, progress)?, say::SPACES));
    }
    Ok((split(text, separator, 0, progress)?, name))
}

/// A spreadsheet that took each line for one cell saves it in quotes, at times with empty cells after it.
fn without_quotes_around_lines(text: &str) -> Option<String> {
    fn inside(line: &str) -> Option<&str> {
        let inner = line.trim_end_matches([',', ';', '\t', ' ']).strip_prefix('"')?.strip_suffix('"')?;
        (!inner.replace("\"\"", "").contains('"')).then_some(inner)
    }
    let is_row = |line: &&str| inside(line).is_some_and(|inner| inner.contains([',', ';', '\t']));
    let sample: Vec<&str> = text.lines().filter(|line| !line.is_empty()).take(SAMPLE_ROWS).collect();
    // Only a line with a quote in it needs them, so some may have none.
    let is_wrapped =
        2 * sample.iter().skip(1).copied().filter(is_row).count() >= sample.len() && sample.last().is_some_and(is_row);
    is_wrapped.then(|| {
        text.lines().map(|line| inside(line).map_or(line.into(), |inner| inner.replace("\"\"", "\"")) + "\n").collect()
    })
}

fn reader(bytes: &[u8], separator: u8) -> csv::Reader<&[u8]> {
    // A caret is chosen so that nothing need be quoted, and a quote in such a file is text.
    let is_quoted = separator != b'^';
    csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .quoting(is_quoted)
        .delimiter(separator)
        .from_reader(bytes)
}

/// How many of the first rows split into a date and something else, and how many split at all.
fn fitness(text: &str, separator: u8) -> (usize, usize) {
    let sample = &text.as_bytes()[..text.len().min(SAMPLE_BYTES)];
    let rows = reader(sample, separator).into_records().take(SAMPLE_ROWS).flatten().filter(|row| row.len() > 1);
    rows.fold((0, 0), |(dated, split), row| {
        (dated + usize::from(row.iter().take(40).any(|cell| date::is_date(cell.trim()))), split + 1)
    })
}

/// Whether columns are lined up with runs of spaces, so that single ones are inside the cells.
fn is_padded(text: &str) -> bool {
    text.lines().skip(1).all(|line| line.trim().is_empty() || line.trim().contains("  "))
}

fn spaces_to_tabs(text: &str, is_padded: bool) -> String {
    let mut tabbed = String::with_capacity(text.len());
    for line in text.lines() {
        for cell in line.split(if is_padded { "  " } else { " " }).filter(|cell| !cell.trim().is_empty()) {
            tabbed.extend([cell, "\t"]);
        }
        tabbed.truncate(tabbed.trim_end_matches('\t').len());
        tabbed.push('\n');
    }
    tabbed
}

/// Whether a cell has no space, quote or formula's sign to be taken off its ends.
#[inline(always)]
fn is_bare(cell: &str) -> bool {
    let ends = cell.as_bytes().first().zip(cell.as_bytes().last());
    ends.is_none_or(|(first, last)| {
        first.is_ascii_graphic() && last.is_ascii_graphic() && !matches!(first, b'"' | b'=')
    })
}

fn split(text: &str, separator: u8, lines_before: usize, progress: &mut dyn FnMut(f64)) -> Result<Grid> {
    // Before the reader gathers a whole line of them.
    let line_ends = memchr_iter(b'\n', text.as_bytes()).chain([text.len()]);
    let lines = line_ends.scan(0, |start, end| Some(&text.as_bytes()[std::mem::replace(start, end)..end]));
    let widest = lines.filter(|line| line.len() > MOST_COLUMNS).map(|line| memchr_iter(separator, line).count()).max();
    check_count(widest.unwrap_or(0), 4 * MOST_COLUMNS, say::COLUMNS)?;

    let (mut reader, mut record) = (reader(text.as_bytes(), separator), csv::StringRecord::new());
    let mut grid = Grid::for_text(text, separator);
    while reader.read_record(&mut record).map_err(|error| Problem::data(say::not_a_table(error.to_string())))? {
        // The reader's own count is taken before the line breaks that it skips.
        let (start, resumed_on) = record.position().map_or((0, 1), |at| (at.byte() as usize, at.line() as usize));
        let skipped = text.as_bytes()[start..].iter().take_while(|byte| matches!(byte, b'\r' | b'\n'));
        let line = lines_before + resumed_on + skipped.filter(|byte| **byte == b'\n').count();

        let breaks = memchr_iter(b'\n', record.as_slice().as_bytes()).count();
        if breaks > MOST_BREAKS.max(record.len()) || (breaks > 1 && reader.position().byte() as usize == text.len()) {
            return Err(Problem::data(say::unclosed_quote(line)));
        }
        let is_ascii = record.as_slice().is_ascii();
        for cell in &record {
            if is_ascii && is_bare(cell) {
                grid.push_as_it_is(cell)?;
                continue;
            }
            // A space before the opening quote hides it from the reader.
            let unquoted = cell.trim_ascii().strip_prefix('"').and_then(|inner| inner.strip_suffix('"'));
            grid.push_text(unquoted.unwrap_or(cell))?;
        }
        grid.end_row(line)?;
        if grid.height().is_multiple_of(ROWS_PER_REPORT) {
            progress(start as f64 / text.len() as f64);
        }
    }
    Ok(grid)
}
