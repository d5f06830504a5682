//! The file and the column that a series came from.

use jiff::civil::Date;
use serde_json::{Value, json};

use super::Role;
use crate::calendar::parse_iso;
use crate::message::{Message, say};

#[derive(Clone, Debug, PartialEq)]
pub struct Origin {
    pub role: Role,
    pub file: String,
    /// A sheet of a workbook, or a file in an archive. It is empty for any other file.
    pub sheet: String,
    pub column: String,
    /// The first and the last that the column has.
    pub dates: (Date, Date),
    /// Those that it has figures for. Left empty, it is any.
    pub banks: Vec<String>,
}

impl Origin {
    pub fn words(file: &str, sheet: &str, column: &str) -> Message {
        match sheet {
            "" => say::column_of_file(file, column),
            _ => say::column_of_file(say::part_of_file(file, sheet), column),
        }
    }

    pub(super) fn stored(&self) -> Value {
        let (first, last) = (self.dates.0.to_string(), self.dates.1.to_string());
        json!([self.role.name(), self.file, self.sheet, self.column, first, last, self.banks])
    }

    pub(super) fn restored(stored: &Value) -> Option<Self> {
        let text = |place: usize| stored[place].as_str();
        Some(Self {
            role: Role::named(text(0)?)?,
            file: text(1)?.into(),
            sheet: text(2)?.into(),
            column: text(3)?.into(),
            dates: (parse_iso(text(4)?)?, parse_iso(text(5)?)?),
            banks: stored[6].as_array()?.iter().filter_map(|bank| Some(bank.as_str()?.into())).collect(),
        })
    }
}
