//! What pandas notes in a Parquet file about its columns: headings of two levels, and periods kept as counts.

use foundation::calendar::{from_day_number, month_end};
use jiff::civil::Date;
use parquet::file::metadata::FileMetaData;
use serde_json::Value;

pub(super) struct Notes(Value);

/// Periods are counted from the first of 1970.
#[derive(Clone, Copy)]
pub(super) enum Period {
    Day,
    BusinessDay,
    Months(i32),
}

impl Period {
    pub fn last_day(self, count: i64) -> Date {
        let count = count.clamp(-100_000, 100_000) as i32;
        match self {
            Self::Day => from_day_number(count),
            // That first day was a Thursday.
            Self::BusinessDay => from_day_number(7 * (count + 3).div_euclid(5) + (count + 3).rem_euclid(5) - 3),
            Self::Months(months) => month_end(12 * 1970 + months * (count.clamp(-5000, 5000) + 1) - 1),
        }
    }
}

/// The parts of a name such as `('Close', 'JPM')`.
pub(super) fn levels(name: &str) -> Option<Vec<&str>> {
    Some(name.strip_prefix("('")?.strip_suffix("')")?.split("', '").collect())
}

impl Notes {
    pub fn of(file: &FileMetaData) -> Self {
        let own = file.key_value_metadata().into_iter().flatten().find(|entry| entry.key == "pandas");
        Self(own.and_then(|entry| serde_json::from_str(entry.value.as_ref()?).ok()).unwrap_or_default())
    }

    pub fn period(&self, name: &str) -> Option<Period> {
        let column = self.0["columns"].as_array()?.iter().find(|column| column["field_name"] == name)?;
        match column["numpy_type"].as_str()?.strip_prefix("period[")?.strip_suffix(']')? {
            "D" => Some(Period::Day),
            "B" => Some(Period::BusinessDay),
            "M" => Some(Period::Months(1)),
            "Q-DEC" => Some(Period::Months(3)),
            "A-DEC" | "Y-DEC" => Some(Period::Months(12)),
            _ => None,
        }
    }

    /// The rows of headings that pandas would write to CSV.
    pub fn header<'a>(&'a self, names: &[&'a str]) -> Vec<Vec<&'a str>> {
        let depth = names.iter().filter_map(|name| levels(name)).map(|levels| levels.len()).max().unwrap_or(0);
        let of_level = |level: usize| {
            let title = self.0["column_indexes"][level]["name"].as_str().unwrap_or_default();
            let cell = |(place, name): (usize, &&'a str)| match levels(name) {
                Some(levels) => levels.get(level).copied().unwrap_or_default(),
                None if place == 0 => title,
                None => "",
            };
            names.iter().enumerate().map(cell).collect()
        };
        let plain = names.iter().map(|name| if levels(name).is_some() { "" } else { name }).collect();
        (0..depth).map(of_level).chain([plain]).collect()
    }
}
