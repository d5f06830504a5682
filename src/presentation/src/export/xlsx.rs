//! Sheets as an Excel workbook.

use rust_xlsxwriter::{Format, Workbook, XlsxError};

use super::spreadsheet::{Entry, Sheet};

impl Sheet {
    pub fn workbook(sheets: &[Self]) -> Result<Vec<u8>, XlsxError> {
        let (mut workbook, bold, share) =
            (Workbook::new(), Format::new().set_bold(), Format::new().set_num_format("0.000%"));
        for Self { name, widths, rows } in sheets {
            let sheet = workbook.add_worksheet().set_name(name)?;
            for (column, width) in (0..).zip(widths) {
                sheet.set_column_width(column, *width as f64)?;
            }
            for (row, entries) in (0..).zip(rows) {
                for (column, entry) in (0..).zip(entries) {
                    match entry {
                        Entry::Heading(text) => sheet.write_string_with_format(row, column, text, &bold)?,
                        Entry::Text(text) => sheet.write_string(row, column, text)?,
                        Entry::Number(value) => sheet.write_number(row, column, *value)?,
                        Entry::Share(value) => sheet.write_number_with_format(row, column, *value, &share)?,
                        Entry::Empty => continue,
                    };
                }
            }
        }
        workbook.save_to_buffer()
    }
}
