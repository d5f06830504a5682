//! How large a file may be. Below these, time and memory grow in proportion to its size.

use foundation::message::{Message, Phrase, Problem, Result, say};

pub const MOST_BYTES: u64 = 250_000_000;
pub(super) const MOST_UNPACKED_BYTES: u64 = 500_000_000;
pub(super) const MOST_ROWS: usize = 5_000_000;
pub(super) const MOST_COLUMNS: usize = 5_000;
pub(super) const MOST_CELLS: usize = 50_000_000;
/// The xls and ods readers hold every cell of a sheet's rectangle at once, empty or not.
pub(super) const MOST_DENSE_CELLS: usize = 8_000_000;

/// JSON is held whole as a tree, which takes several times its size.
pub(super) const MOST_JSON_BYTES: usize = 50_000_000;
const MOST_FILES: usize = 2_000;

/// Checked before a file is read at all.
pub fn check_size(bytes: u64) -> Result<()> {
    if bytes <= MOST_BYTES {
        return Ok(());
    }
    Err(too_large(say::megabytes(bytes.div_ceil(1_000_000) as f64), MOST_BYTES as usize / 1_000_000, say::MB))
}

pub fn check_file_count(count: usize) -> Result<()> {
    check_count(count, MOST_FILES, say::FILES)
}

#[inline]
pub(super) fn check_count(count: usize, most: usize, things: Phrase) -> Result<()> {
    if count <= most { Ok(()) } else { Err(too_many(most, things)) }
}

#[cold]
fn too_many(most: usize, things: Phrase) -> Problem {
    too_large(say::too_many(things), most, things)
}

pub(super) fn too_large(size: Message, most: usize, unit: Phrase) -> Problem {
    Problem::data(say::too_large(size, most, unit))
}
