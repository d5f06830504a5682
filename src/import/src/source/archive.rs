//! Checks that a zipped workbook will not unpack into more than the limits allow.

use std::io::{BufReader, Cursor, Read};

use foundation::message::{Problem, Result, Value, say};
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use crate::limits::{MOST_DENSE_CELLS, MOST_UNPACKED_BYTES, check_count, too_large};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Family {
    Excel,
    OpenDocument,
}

/// `cause` is a library's own account.
pub(super) fn damaged(cause: impl std::fmt::Display) -> Problem {
    broken(cause.to_string())
}

pub(super) fn broken(cause: impl Into<Value>) -> Problem {
    Problem::data(say::damaged_workbook(cause))
}

/// `None` for an archive that is no workbook.
pub(super) fn family(bytes: &[u8]) -> Result<Option<Family>> {
    let archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let parts = [("xl/workbook.xml", Family::Excel), ("content.xml", Family::OpenDocument)];
    Ok(parts.into_iter().find(|(name, _)| archive.index_for_name(name).is_some()).map(|(_, family)| family))
}

pub(super) fn check_declared_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<()> {
    let mut total = 0_u64;
    for index in 0..archive.len() {
        total = total.saturating_add(archive.by_index_raw(index).map_err(damaged)?.size());
    }
    if total > MOST_UNPACKED_BYTES {
        let size = say::megabytes_unpacked(total.div_ceil(1_000_000) as f64);
        return Err(too_large(size, MOST_UNPACKED_BYTES as usize / 1_000_000, say::UNPACKED_MEGABYTES));
    }
    Ok(())
}

pub(super) fn inspect(bytes: &[u8], family: Family) -> Result<()> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_declared_size(&mut archive)?;
    // The sizes that an archive declares are only its word.
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(damaged)?;
        let declared = entry.size();
        if std::io::copy(&mut entry.take(declared + 1), &mut std::io::sink()).map_err(damaged)? > declared {
            return Err(broken(say::PART_TOO_LARGE));
        }
    }
    if family == Family::OpenDocument {
        check_repeats(archive.by_name("content.xml").map_err(damaged)?)?;
    }
    Ok(())
}

/// OpenDocument packs a run of equal rows or cells as one, so a tiny file can stand for billions of cells.
fn check_repeats(content: impl Read) -> Result<()> {
    let attribute =
        |tag: &BytesStart, name: &str| tag.try_get_attribute(name).ok().flatten().map(|found| found.value.into_owned());
    let repeats =
        |tag: &BytesStart, name: &str| attribute(tag, name).and_then(|count| count.parse().ok()).unwrap_or(1_usize);
    let (mut reader, mut buffer) = (quick_xml::Reader::from_reader(BufReader::new(content)), Vec::new());
    let (mut rows, mut columns, mut width, mut earlier_sheets, mut this_sheet) = (0_usize, 0_usize, 0, 0_usize, 0);
    let (mut row_copies, mut copies, mut characters) = (1, 1, 0_usize);
    loop {
        buffer.clear();
        let event = reader.read_event_into(&mut buffer).map_err(damaged)?;
        characters = characters.saturating_add(event.len().saturating_mul(copies));
        check_count(characters, MOST_UNPACKED_BYTES as usize, say::CHARACTERS)?;
        let tag = match event {
            Event::Eof => return Ok(()),
            Event::Start(tag) | Event::Empty(tag) => tag,
            _ => continue,
        };
        match tag.name().as_ref() {
            "table:table" => {
                (earlier_sheets, this_sheet, rows, width, copies) = (earlier_sheets + this_sheet, 0, 0, 0, 1)
            }
            "table:table-row" => {
                (row_copies, columns, copies) = (repeats(&tag, "table:number-rows-repeated"), 0, 1);
                rows = rows.saturating_add(row_copies);
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let run = repeats(&tag, "table:number-columns-repeated");
                (columns, copies) = (columns.saturating_add(run), 1);
                let names = ["office:value-type", "office:value", "office:string-value", "table:formula"];
                if names.iter().any(|name| attribute(&tag, name).is_some()) {
                    (width, copies) = (width.max(columns), run.saturating_mul(row_copies));
                    this_sheet = rows.saturating_mul(width);
                    characters = characters.saturating_add(tag.len().saturating_mul(copies - copies.min(1)));
                    check_count(earlier_sheets.saturating_add(this_sheet), MOST_DENSE_CELLS, say::CELLS)?;
                }
            }
            _ => {}
        }
    }
}
