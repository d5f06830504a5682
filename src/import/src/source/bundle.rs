//! Files that are packed: one by gzip, or several in a zip archive.

use std::io::{Cursor, Read};

use flate2::read::MultiGzDecoder;
use foundation::dataset::Remark;
use foundation::message::{Problem, Result, Warning, WarningCode, say};
use zip::ZipArchive;

use super::{RawFile, RawSheet, archive, encoding};
use crate::limits::{MOST_BYTES, MOST_CELLS, check_count, check_file_count, too_large};

fn damaged(cause: impl std::fmt::Display) -> Problem {
    Problem::data(say::damaged_archive(cause.to_string()))
}

/// Stops at the limit, whatever size the archive claims.
fn unpack(packed: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    packed.take(MOST_BYTES + 1).read_to_end(&mut bytes).map_err(damaged)?;
    if bytes.len() as u64 > MOST_BYTES {
        return Err(too_large(say::WHEN_UNPACKED.into(), MOST_BYTES as usize / 1_000_000, say::MB));
    }
    Ok(bytes)
}

pub(super) fn gunzip(bytes: &[u8]) -> Result<Vec<u8>> {
    unpack(MultiGzDecoder::new(bytes))
}

/// One on each line. Windows writes them in the code page of its own language.
fn raw_names(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<Vec<u8>> {
    let mut names = Vec::new();
    for index in 0..archive.len() {
        names.extend(archive.by_index_raw(index).map_err(damaged)?.name_raw());
        names.push(b'\n');
    }
    Ok(names)
}

/// Each file in the archive becomes a sheet, or several if it is a workbook.
pub(super) fn read_zip(
    bytes: &[u8],
    read: &dyn Fn(&[u8]) -> Result<RawFile>,
    progress: &mut dyn FnMut(f64),
) -> Result<RawFile> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_file_count(archive.len())?;
    archive::check_declared_size(&mut archive)?;
    let names = encoding::of(&raw_names(&mut archive)?, None);
    let (mut whole, mut problems, mut cells) = (RawFile::new(say::ZIP_ARCHIVE, Vec::new()), Vec::new(), 0);
    for index in 0..archive.len() {
        progress(index as f64 / archive.len() as f64);
        let entry = archive.by_index(index).map_err(damaged)?;
        let (path, declared) = (names.decode(entry.name_raw()).0.into_owned(), entry.size());
        if entry.is_dir() || path.split('/').any(|part| part.starts_with('.') || part == "__MACOSX") {
            continue;
        }
        let sheets = match unpack(entry.take(declared)).and_then(|file| read(&file)) {
            Ok(source) => source.sheets,
            Err(problem) => {
                problems.push(problem.in_file(&path));
                continue;
            }
        };
        for sheet in sheets {
            cells += sheet.grid.cell_count();
            check_count(cells, MOST_CELLS, say::CELLS)?;
            let is_file = sheet.name.is_empty();
            let name = if is_file { path.clone() } else { format!("{path}/{}", sheet.name) };
            whole.sheets.push(RawSheet { name, is_file, ..sheet });
        }
    }
    if whole.sheets.is_empty() {
        return Err(problems.into_iter().next().unwrap_or_else(|| Problem::data(say::EMPTY_FILE)));
    }
    let skipped = |problem: &Problem| Warning::mild(WarningCode::FileSkipped, say::file_skipped(problem.message()));
    whole.preamble.remarks.extend(problems.iter().map(skipped).map(Remark::on_all));
    Ok(whole)
}
