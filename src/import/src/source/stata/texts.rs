//! The words that a Stata file keeps after its rows: labels for coded values, and long strings.
//!
//! The library sets aside all the memory that an entry claims to need, so each claim is first held to the file's size.

use std::io::Cursor;

use dta::stata::dta::long_string_table::LongStringTable;
use dta::stata::dta::value_label_table::ValueLabelTable;

use super::{CodePage, read_schema};

/// The widths that differ between Stata's releases.
struct Format {
    is_tagged: bool,
    is_big_endian: bool,
    name: usize,
    observation: usize,
}

impl Format {
    fn of(bytes: &[u8]) -> Option<Self> {
        if let [108..=115, order, ..] = *bytes {
            return Some(Self { is_tagged: false, is_big_endian: order == 1, name: 33, observation: 4 });
        }
        let rest = bytes.strip_prefix(b"<stata_dta><header><release>")?;
        let (name, observation) = if rest.starts_with(b"117") { (33, 4) } else { (129, 8) };
        Some(Self { is_tagged: true, is_big_endian: rest.get(24..27)? == b"MSF", name, observation })
    }

    fn length(&self, bytes: &[u8], at: usize) -> Option<usize> {
        let digits = *bytes.get(at..)?.first_chunk()?;
        Some(if self.is_big_endian { u32::from_be_bytes(digits) } else { u32::from_le_bytes(digits) } as usize)
    }

    /// Each set is its length, its name, three spare bytes, and then a table that starts with its count.
    fn check_labels(&self, rest: &[u8]) -> Option<()> {
        let (opening, closing): (&[u8], &[u8]) = if self.is_tagged { (b"<lbl>", b"</lbl>") } else { (b"", b"") };
        let mut rest = rest.strip_prefix(b"<value_labels>").unwrap_or(rest);
        while let Some(set) = rest.strip_prefix(opening).filter(|set| !set.is_empty()) {
            let (length, start) = (self.length(set, 0)?, 7 + self.name);
            self.length(set, start).filter(|count| *count <= length / 8)?;
            rest = set.get(start.checked_add(length)?..)?.strip_prefix(closing)?;
        }
        Some(())
    }

    /// Each is a variable, an observation, a kind, a length and that many bytes.
    fn check_long_strings(&self, rest: &[u8]) -> Option<()> {
        let mut rest = rest.strip_prefix(b"<strls>").unwrap_or(rest);
        while let Some(entry) = rest.strip_prefix(b"GSO") {
            let start = 9 + self.observation;
            rest = entry.get(start.checked_add(self.length(entry, start - 4)?)?..)?;
        }
        Some(())
    }
}

/// `None` if they cannot be read; the codes then stand as numbers.
pub(super) fn labels(bytes: &[u8], code_page: Option<CodePage>) -> Option<ValueLabelTable> {
    let (mut cursor, mut table) = (Cursor::new(bytes), ValueLabelTable::new());
    read_schema(&mut cursor, None).ok()?.seek_records().ok()?.seek_value_labels().ok()?;
    Format::of(bytes)?.check_labels(bytes.get(cursor.position() as usize..)?)?;

    let mut reader = read_schema(Cursor::new(bytes), code_page).ok()?.seek_records().ok()?.seek_value_labels().ok()?;
    reader.read_remaining_into(&mut table).ok()?;
    Some(table)
}

pub(super) fn long_strings(bytes: &[u8]) -> Option<LongStringTable> {
    let (mut cursor, mut table) = (Cursor::new(bytes), LongStringTable::for_reading());
    let format = Format::of(bytes).filter(|format| format.is_tagged)?;
    read_schema(&mut cursor, None).ok()?.seek_long_strings().ok()?;
    format.check_long_strings(bytes.get(cursor.position() as usize..)?)?;

    read_schema(Cursor::new(bytes), None).ok()?.seek_long_strings().ok()?.read_remaining_into(&mut table).ok()?;
    Some(table)
}
