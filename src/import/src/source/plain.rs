//! Splits ASCII text with no quotes, which most large downloads are. Every separator and line break there ends a cell.

use std::hint::black_box;

use foundation::message::{Result, say};

use super::{Grid, ROWS_PER_REPORT};
use crate::limits::{MOST_COLUMNS, check_count};

pub(super) fn split(text: &str, separator: u8, lines_before: usize, progress: &mut dyn FnMut(f64)) -> Result<Grid> {
    let mut splitter = Splitter { grid: Grid::for_text(text, separator), separator, found: Vec::new() };
    // A browser optimises a function only for its next call, so this one must not be inlined into the long loop.
    let take_line = black_box::<fn(&mut Splitter, &str, usize) -> Result<usize>>(Splitter::take_line);

    let (mut start, mut line) = (0, lines_before + 1);
    while start < text.len() {
        start += take_line(&mut splitter, &text[start..], line)?;
        while let Some(&byte) = text.as_bytes().get(start).filter(|byte| is_break(**byte)) {
            line += usize::from(byte == b'\n');
            start += 1;
        }
        if line.is_multiple_of(ROWS_PER_REPORT) {
            progress(start as f64 / text.len() as f64);
        }
    }
    Ok(splitter.grid)
}

struct Splitter {
    grid: Grid,
    separator: u8,
    /// Where the separators are in the line at hand.
    found: Vec<u32>,
}

impl Splitter {
    /// Makes a row of the first line of `text`, and returns that line's length.
    fn take_line(&mut self, text: &str, number: usize) -> Result<usize> {
        let (length, needs_trimming) = self.scan(text.as_bytes())?;
        let line = &text[..length];
        if needs_trimming {
            line.split(char::from(self.separator)).try_for_each(|cell| self.grid.push_text(cell))?;
        } else {
            self.grid.push_line(line, &self.found)?;
        }
        self.grid.end_row(number)?;
        Ok(length)
    }

    /// Finds the first line's separators. Returns its length, and whether a cell starts or ends with a blank.
    fn scan(&mut self, bytes: &[u8]) -> Result<(usize, bool)> {
        let separator = self.separator;
        let is_edge = |at: usize| bytes.get(at).is_none_or(|&byte| byte == separator || is_break(byte));
        let (mut start, mut needs_trimming) = (0, false);
        self.found.clear();
        loop {
            let mut marks = notable_bytes(eight_bytes(&bytes[start..]), separator);
            while marks != 0 {
                let at = start + marks.trailing_zeros() as usize / 8;
                match bytes.get(at) {
                    None | Some(b'\n' | b'\r') => return Ok((at, needs_trimming)),
                    Some(&byte) if byte == separator => self.found.push(at as u32),
                    Some(_) => needs_trimming |= at == 0 || is_edge(at - 1) || is_edge(at + 1),
                }
                marks &= marks - 1;
            }
            check_count(self.found.len(), MOST_COLUMNS, say::COLUMNS)?;
            start += 8;
        }
    }
}

fn is_break(byte: u8) -> bool {
    byte == b'\n' || byte == b'\r'
}

/// The first eight as one number, with zeros for any that are lacking.
#[inline]
fn eight_bytes(bytes: &[u8]) -> u64 {
    match bytes.first_chunk() {
        Some(eight) => u64::from_le_bytes(*eight),
        None => bytes.iter().rev().fold(0, |word, byte| (word << 8) | u64::from(*byte)),
    }
}

/// Sets the high bit of each of eight ASCII bytes that is the separator, a space or a control character.
#[inline]
fn notable_bytes(word: u64, separator: u8) -> u64 {
    const ONES: u64 = 0x0101_0101_0101_0101;
    const DELETE: u8 = 0x7f;
    // Adding to a byte under 128 never carries into the next.
    let under = |word: u64, limit: u8| !(word + ONES * u64::from(0x80 - limit)) & (ONES << 7);
    let equal = |byte: u8| under(word ^ (ONES * u64::from(byte)), 1);
    under(word, b'!') | equal(separator) | equal(DELETE)
}
