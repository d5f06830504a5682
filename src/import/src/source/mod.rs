//! Bytes to grids of cells. Nothing here knows what the cells mean.

mod archive;
mod bundle;
mod delimited;
mod edgar;
mod encoding;
mod grid;
mod json;
mod parquet;
mod stata;
mod workbook;

pub(super) use edgar::FOREIGN_FILER;
pub use encoding::Encoding;
use foundation::dataset::Preamble;
use foundation::message::{Message, Phrase, Problem, Result, say};
pub(super) use grid::{Grid, RawCell};

use super::limits;

/// Progress is reported once in so many rows.
const ROWS_PER_REPORT: usize = 20_000;

#[derive(Default)]
pub(super) struct RawSheet {
    /// Empty for a text file.
    pub name: String,
    pub grid: Grid,
    pub is_hidden: bool,
    /// Whether it is a whole file of an archive, and named after that file.
    pub is_file: bool,
}

pub(super) struct RawFile {
    /// Such as "CSV, UTF-8, separated by semicolons".
    pub format: Message,
    pub sheets: Vec<RawSheet>,
    /// Those that stored data brought with it, and any on an archive's files that could not be read.
    pub preamble: Preamble,
}

impl RawFile {
    fn new(format: impl Into<Message>, sheets: Vec<RawSheet>) -> Self {
        Self { format: format.into(), sheets, preamble: Preamble::default() }
    }

    fn of_one_table(format: impl Into<Message>, grid: Grid) -> Self {
        Self::new(format, vec![RawSheet { grid, ..RawSheet::default() }])
    }
}

/// `progress` hears the share of the file that has been read.
pub(super) fn read(bytes: &[u8], encoding: Option<Encoding>, progress: &mut dyn FnMut(f64)) -> Result<RawFile> {
    limits::check_size(bytes.len() as u64)?;
    match bytes {
        [0x1f, 0x8b, ..] => read_unpacked(&bundle::gunzip(bytes)?, encoding, progress),
        [b'P', b'K', 3 | 5, ..] if archive::family(bytes)?.is_none() => {
            bundle::read_zip(bytes, &|file| read_unpacked(file, encoding, &mut |_| {}), progress)
        }
        _ => read_unpacked(bytes, encoding, progress),
    }
}

/// A library can panic on a damaged file. In the browser that ends the worker, which the page reports alike.
fn guarded<T>(read: impl FnOnce() -> Result<T>, problem: impl FnOnce() -> Problem) -> Result<T> {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(read)).unwrap_or_else(|_| Err(problem()))
}

/// Formats that are known by their first bytes and are not read, with the way to convert each.
const FOREIGN: [(&[u8], &str, Phrase); 9] = [
    (b"ARROW1", "Arrow", say::FROM_ARROW),
    (b"\0\0\0\0\0\0\0\0\0\0\0\0\xc2\xea\x81\x60", "SAS", say::FROM_SAS),
    (b"$FL2", "SPSS", say::FROM_SPSS),
    (b"RDX", "R", say::FROM_R),
    (b"X\n\0\0\0", "R", say::FROM_R),
    (b"MATLAB ", "MATLAB", say::FROM_MATLAB),
    (b"Rar!", "RAR", say::UNPACK_IT),
    (b"7z\xbc\xaf", "7-Zip", say::UNPACK_IT),
    (b"\xfd7zXZ", "xz", say::UNPACK_IT),
];

fn read_unpacked(bytes: &[u8], encoding: Option<Encoding>, progress: &mut dyn FnMut(f64)) -> Result<RawFile> {
    if let Some((_, format, remedy)) = FOREIGN.iter().find(|(start, ..)| bytes.starts_with(start)) {
        return Err(Problem::data(say::foreign_format(*format, *remedy)));
    }
    let refusal = |kind: Phrase| Err(Problem::data(say::wrong_kind_of_file(kind)));
    match bytes {
        [b'P', b'K', 3 | 5, ..] => match archive::family(bytes)? {
            Some(family) => workbook::read_zipped(bytes, family, progress),
            None => refusal(say::AN_ARCHIVE),
        },
        [0xd0, 0xcf, 0x11, 0xe0, ..] => workbook::read_xls(bytes),
        [b'P', b'A', b'R', b'1', ..] => {
            let grid = guarded(|| parquet::read(bytes), || parquet::unreadable(say::BROKEN_STRUCTURE))?;
            Ok(RawFile::of_one_table(say::PARQUET_DATA, grid))
        }
        [b'%', b'P', b'D', b'F', ..] => refusal(say::A_PDF),
        [0x1f, 0x8b, ..] => refusal(say::AN_ARCHIVE),
        _ if bytes.get(257..262) == Some(b"ustar") => refusal(say::A_TAR_ARCHIVE),
        _ if stata::is_stata(bytes) => Ok(RawFile::of_one_table(say::STATA_DATA, stata::read(bytes, encoding)?)),
        _ => {
            let (text, encoding) = encoding::decode(bytes, encoding)?;
            match text.trim_start().as_bytes() {
                [] => Err(Problem::data(say::EMPTY_FILE)),
                [b'<', b'!' | b'?', ..] | [b'<', b'h' | b'H', b't' | b'T', ..] | [b'<', b't', b'a', b'b', ..] => {
                    refusal(say::A_WEB_PAGE)
                }
                [b'{', ..] | [b'[', b'{' | b'[' | b']' | b' ' | b'\n' | b'\r', ..] => {
                    Ok(RawFile::new(say::JSON, json::read(&text)?))
                }
                _ => {
                    let (preamble, table) = Preamble::split_off(&text)?;
                    let (grid, separator) = delimited::read(table, progress)?;
                    Ok(RawFile { preamble, ..RawFile::of_one_table(say::text_format(encoding, separator), grid) })
                }
            }
        }
    }
}
