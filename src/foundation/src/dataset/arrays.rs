//! One bank's data from plain arrays, as a program holds it.

use jiff::civil::{Date, date};

use super::{Dataset, Role};
use crate::calendar;
use crate::message::{Problem, Result, say};

/// Values with no dates are consecutive trading days, and are given the weekdays from this one on.
const FIRST_WEEKDAY: Date = date(2000, 1, 3);

impl Dataset {
    /// `columns` have one value for each date, and `equity` comes first. Each is named as the caller knows it.
    pub fn of_arrays(dates: Option<&[impl AsRef<str>]>, columns: &[(&str, Role, &[f64])]) -> Result<Self> {
        let rows = columns.first().map_or(0, |column| column.2.len());
        let same_length = |name: &str, length: usize| match length == rows {
            true => Ok(()),
            false => Err(Problem::setting(name, say::unequal_lengths(length, rows))),
        };
        let dates = match dates {
            Some(texts) => same_length("dates", texts.len()).and_then(|()| in_order(texts))?,
            None => calendar::weekdays_from(FIRST_WEEKDAY).take(rows).collect(),
        };
        let mut data = Self::default();
        for &(name, role, values) in columns {
            same_length(name, values.len())?;
            if let Some(index) =
                values.iter().position(|value| !value.is_finite() || (*value <= 0.0 && !role.is_rate()))
            {
                let value = values[index];
                return Err(Problem::setting(name, say::unusable_value(value, index)));
            }
            if rows == 0 {
                return Err(Problem::setting(name, say::EMPTY_ARRAY));
            }
            *data.series_mut("", role) = dates.iter().copied().zip(values.iter().copied()).collect();
        }
        Ok(data)
    }
}

fn in_order(texts: &[impl AsRef<str>]) -> Result<Vec<Date>> {
    let mut dates: Vec<Date> = Vec::new();
    for (index, text) in texts.iter().map(AsRef::as_ref).enumerate() {
        let Some(date) = calendar::parse_iso(text).filter(|date| dates.last().is_none_or(|last| last < date)) else {
            return Err(Problem::setting("dates", say::unusable_date(text, index)));
        };
        dates.push(date);
    }
    Ok(dates)
}
