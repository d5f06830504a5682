//! Parquet files whose columns are plain values, packed with Snappy, gzip or Zstandard, or not at all.

mod pandas;
mod zstandard;

use foundation::calendar::from_day_number;
use foundation::message::{Problem, Result, Value, say};
use parquet::basic::{ConvertedType, LogicalType, Repetition, Type as Physical};
use parquet::file::reader::{FileReader, SerializedFileReader};
use parquet::record::Field;
use parquet::record::reader::RowIter;
use parquet::schema::types::{Type, TypePtr};

use self::zstandard::RowGroup;
use super::Grid;
use crate::limits::{MOST_CELLS, MOST_COLUMNS, MOST_ROWS, MOST_UNPACKED_BYTES, check_count};

pub(super) fn unreadable(cause: impl Into<Value>) -> Problem {
    Problem::data(say::unreadable_parquet(cause))
}

pub(super) fn read(bytes: &[u8]) -> Result<Grid> {
    let failed = |error: parquet::errors::ParquetError| unreadable(error.to_string());
    let file = bytes::Bytes::copy_from_slice(bytes);
    let reader = SerializedFileReader::new(file.clone()).map_err(failed)?;
    let (groups, schema) = (reader.metadata().row_groups(), reader.metadata().file_metadata().schema_descr());
    let size = |claimed: i64| usize::try_from(claimed).unwrap_or(usize::MAX);
    let rows = groups.iter().map(|group| size(group.num_rows())).fold(0, usize::saturating_add);
    let chunks = || groups.iter().flat_map(|group| group.columns());
    check_count(rows, MOST_ROWS, say::ROWS)?;
    check_count(schema.num_columns(), MOST_COLUMNS, say::COLUMNS)?;
    check_count(rows.saturating_mul(schema.num_columns()), MOST_CELLS, say::CELLS)?;
    let unpacked = chunks().map(|chunk| size(chunk.uncompressed_size())).fold(0, usize::saturating_add);
    check_count(unpacked, MOST_UNPACKED_BYTES as usize, say::CHARACTERS)?;

    let mut fields: Vec<TypePtr> =
        schema.root_schema().get_fields().iter().filter(|it| is_plain(it)).cloned().collect();
    if fields.is_empty() {
        return Err(unreadable(say::NESTED_COLUMNS));
    }
    // pandas writes its index last.
    fields.sort_by_key(|field| pandas::levels(field.name()).is_some());
    let (notes, mut grid) = (pandas::Notes::of(reader.metadata().file_metadata()), Grid::default());
    for row in notes.header(&fields.iter().map(|field| field.name()).collect::<Vec<_>>()) {
        grid.push_row(row)?;
    }

    let is_moment =
        |field: &Type| matches!(field.get_basic_info().logical_type_ref(), Some(LogicalType::Timestamp { .. }));
    let kinds: Vec<_> = fields.iter().map(|field| (is_moment(field), notes.period(field.name()))).collect();
    let wanted = Type::group_type_builder(schema.name()).with_fields(fields).build().map_err(failed)?;
    let mut line = 0;
    for metadata in groups {
        let group = RowGroup { file: file.clone(), metadata };
        for row in
            RowIter::from_row_group(Some(wanted.clone()), &group).map_err(failed)?.take(size(metadata.num_rows()))
        {
            for ((_, field), (is_moment, period)) in row.map_err(failed)?.get_column_iter().zip(&kinds) {
                match (field, period) {
                    (Field::Long(count), Some(period)) => grid.push_text(&period.last_day(*count).to_string())?,
                    _ => push(&mut grid, field, *is_moment)?,
                }
            }
            line += 1;
            grid.end_row(line)?;
        }
    }
    Ok(grid)
}

/// Whether it holds numbers, dates or text. Lists, identifiers and the like are passed over.
fn is_plain(field: &Type) -> bool {
    let info = field.get_basic_info();
    let is_single = field.is_primitive() && info.has_repetition() && info.repetition() != Repetition::REPEATED;
    is_single
        && (field.get_physical_type() != Physical::FIXED_LEN_BYTE_ARRAY
            || info.converted_type() == ConvertedType::DECIMAL)
}

fn push(grid: &mut Grid, field: &Field, is_moment: bool) -> Result<()> {
    let number = match *field {
        Field::Str(ref text) => return grid.push_text(text),
        Field::Date(days) => return grid.push_text(&from_day_number(days).to_string()),
        Field::TimestampMillis(moment) => return grid.push_text(&in_utc(moment / 1_000)),
        Field::TimestampMicros(moment) => return grid.push_text(&in_utc(moment / 1_000_000)),
        // pandas counts nanoseconds, which come as plain numbers. No sum of money is as large as a recent one.
        Field::Long(moment) if is_moment || moment >= 100_000_000_000_000_000 => {
            return grid.push_text(&in_utc(moment.div_euclid(1_000_000_000)));
        }
        Field::Long(number) => number as f64,
        Field::ULong(number) => number as f64,
        Field::Byte(number) => number.into(),
        Field::Short(number) => number.into(),
        Field::Int(number) => number.into(),
        Field::UByte(number) => number.into(),
        Field::UShort(number) => number.into(),
        Field::UInt(number) => number.into(),
        // By way of its shortest text, so that 31.53 does not become 31.530000686645508.
        Field::Float(number) => number.to_string().parse().unwrap_or(f64::NAN),
        Field::Double(number) => number,
        Field::Decimal(ref decimal) => {
            let sign = if decimal.data().first().is_some_and(|byte| *byte >= 0x80) { -1.0 } else { 0.0 };
            decimal.data().iter().fold(sign, |sum, byte| 256.0 * sum + f64::from(*byte)) / 10_f64.powi(decimal.scale())
        }
        _ => f64::NAN,
    };
    if number.is_finite() { grid.push_number(number) } else { grid.push_text("") }
}

fn in_utc(seconds: i64) -> String {
    let (day, second) = (seconds.div_euclid(86_400).clamp(-1_000_000, 1_000_000), seconds.rem_euclid(86_400));
    format!("{} {:02}:{:02}:{:02}Z", from_day_number(day as i32), second / 3600, second / 60 % 60, second % 60)
}
