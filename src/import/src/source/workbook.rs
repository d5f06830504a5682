//! Spreadsheets: xlsx, xls and ods.

use std::io::Cursor;

use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Style, Xls, XlsOptions, Xlsx};
use foundation::message::{Phrase, Result, say};

use super::archive::{self, Family, broken, damaged};
use super::{Grid, RawFile, RawSheet};
use crate::limits::{MOST_CELLS, MOST_DENSE_CELLS, check_count};

const CELLS_PER_REPORT: usize = 50_000;

pub(super) fn read_zipped(bytes: &[u8], family: Family, progress: &mut dyn FnMut(f64)) -> Result<RawFile> {
    archive::inspect(bytes, family)?;
    match family {
        Family::Excel => guarded(|| read_xlsx(bytes, progress)),
        Family::OpenDocument => {
            guarded(|| read_dense(Ods::new(Cursor::new(bytes)).map_err(damaged)?, say::ODS_WORKBOOK))
        }
    }
}

pub(super) fn read_xls(bytes: &[u8]) -> Result<RawFile> {
    let mut options = XlsOptions::default();
    options.max_cells = MOST_DENSE_CELLS;
    guarded(|| read_dense(Xls::new_with_options(Cursor::new(bytes), options).map_err(damaged)?, say::XLS_WORKBOOK))
}

fn guarded(read: impl FnOnce() -> Result<RawFile>) -> Result<RawFile> {
    super::guarded(read, || broken(say::BROKEN_STRUCTURE))
}

/// Reads cell by cell, so that one stray cell in a far corner costs nothing.
fn read_xlsx(bytes: &[u8], progress: &mut dyn FnMut(f64)) -> Result<RawFile> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let worksheets = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let names: Vec<String> = worksheets.map(|sheet| sheet.name.clone()).collect();
    let (mut sheets, mut filler) = (Vec::new(), Filler::default());
    for (index, name) in names.iter().enumerate() {
        let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
        let rows = f64::from(cells.dimensions().end.0) + 1.0;
        let percent_styles: Vec<bool> = cells.styles().iter().map(shows_percent).collect();
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            filler.is_percent = percent_styles.get(style) == Some(&true);
            let (row, column) = cell.get_position();
            filler.put(row as usize, column as usize, &cell.get_value().clone().into())?;
            if filler.cells.is_multiple_of(CELLS_PER_REPORT) {
                progress((index as f64 + (f64::from(row) / rows).min(1.0)) / names.len() as f64);
            }
        }
        sheets.push(filler.finish(name)?);
    }
    Ok(source(say::XLSX_WORKBOOK, sheets, workbook.sheets_metadata()))
}

/// A percent sign in quotes, or after a backslash, is only text.
fn shows_percent(style: &Style) -> bool {
    let code = style.number_format.as_ref().map_or("", |format| &format.format_code);
    code.replace("\\%", "").split('"').step_by(2).any(|part| part.contains('%'))
}

fn source(format: Phrase, mut sheets: Vec<RawSheet>, listed: &[calamine::Sheet]) -> RawFile {
    for sheet in &mut sheets {
        sheet.is_hidden = listed.iter().any(|entry| entry.name == sheet.name && entry.visible != SheetVisible::Visible);
    }
    RawFile::new(format, sheets)
}

fn read_dense<'a>(mut workbook: impl Reader<Cursor<&'a [u8]>>, format: Phrase) -> Result<RawFile> {
    let mut filler = Filler::default();
    let sheets = workbook.worksheets().into_iter().map(|(name, range)| {
        let (top, left) = range.start().unwrap_or_default();
        range
            .used_cells()
            .try_for_each(|(row, column, value)| filler.put(top as usize + row, left as usize + column, value))?;
        filler.grid.hides_formats = true;
        filler.finish(&name)
    });
    Ok(source(format, sheets.collect::<Result<_>>()?, workbook.sheets_metadata()))
}

/// Builds grids from cells that come in reading order.
#[derive(Default)]
struct Filler {
    grid: Grid,
    row: usize,
    /// In the whole workbook.
    cells: usize,
    /// Whether the next cell is shown as a percentage.
    is_percent: bool,
}

impl Filler {
    fn put(&mut self, row: usize, column: usize, value: &Data) -> Result<()> {
        if *value == Data::Empty {
            return Ok(());
        }
        if row != self.row {
            self.grid.end_row(std::mem::replace(&mut self.row, row) + 1)?;
        }
        let gap = column.checked_sub(self.grid.cells_in_open_row()).ok_or_else(|| broken(say::CELLS_OUT_OF_ORDER))?;
        self.cells += gap + 1;
        check_count(self.cells, MOST_CELLS, say::CELLS)?;
        (0..gap).try_for_each(|_| self.grid.push_text(""))?;
        match value {
            Data::Float(fraction) if self.is_percent => self.grid.push_percent(*fraction),
            Data::Int(number) => self.grid.push_number(*number as f64),
            Data::Float(number) => self.grid.push_number(*number),
            Data::DateTime(moment) if moment.is_datetime() && (1.0..3e6).contains(&moment.as_f64()) => {
                let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
                let has_time = (hour, minute, second) != (0, 0, 0);
                let time = if has_time { format!(" {hour:02}:{minute:02}:{second:02}") } else { String::new() };
                self.grid.push_text(&format!("{year}-{month:02}-{day:02}{time}"))
            }
            Data::DateTime(moment) => self.grid.push_number(moment.as_f64()),
            other => self.grid.push_text(&other.to_string()),
        }
    }

    fn finish(&mut self, name: &str) -> Result<RawSheet> {
        self.grid.end_row(self.row + 1)?;
        Ok(RawSheet { name: name.into(), grid: std::mem::take(&mut self.grid), ..RawSheet::default() })
    }
}
