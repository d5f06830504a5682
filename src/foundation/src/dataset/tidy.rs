//! Tidy CSV: the one strict form in which links and scenario files carry data.
//!
//! A row is a date and a bank; a column is a role. Dates are ISO and in order within each series.

use std::borrow::Cow;

use jiff::civil::Date;

use super::{Dataset, Record, Role, Series};
use crate::message::{Message, Problem, Result, Value, say};
use crate::text::format::push_exact;
use crate::{calendar, work};

pub const MACRO_PREFIX: &str = "macro:";

/// Stops a spreadsheet from running a user's text as a formula. [`unguarded`] undoes it.
pub fn guarded(text: &str) -> Cow<'_, str> {
    if text.starts_with(['=', '+', '-', '@', '\t', '\r', '\'']) { format!("'{text}").into() } else { text.into() }
}

pub fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'').unwrap_or(text)
}

/// Writes rows as CSV text.
pub fn write_csv(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
    // Neither step can fail: the sink is memory, and the cells are text.
    rows.into_iter().for_each(|row| writer.write_record(row).unwrap_or_default());
    String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
}

impl Dataset {
    pub fn to_csv(&self) -> String {
        let is_used = |role: &Role| self.records.values().any(|record| record.contains_key(role));
        let roles: Vec<Role> = Role::ALL.iter().map(|entry| entry.0).filter(is_used).collect();
        let has_names = self.records.keys().any(|name| !name.is_empty());
        let mut header = vec!["date".to_string()];
        header.extend(has_names.then(|| "bank".into()));
        header.extend(roles.iter().map(|role| role.name().into()));
        header.extend(self.macro_series.keys().map(|name| format!("{MACRO_PREFIX}{name}")));

        let mut text = write_csv([header]);
        for name in std::iter::once("").chain(self.records.keys().map(String::as_str).filter(|name| !name.is_empty())) {
            let own = roles.iter().map(|role| self.records.get(name)?.get(role));
            let macros = self.macro_series.values().map(|series| name.is_empty().then_some(series));
            // After an empty cell, which stands for the date.
            let cells = has_names.then(|| write_csv([vec![String::new(), guarded(name).into_owned()]]));
            let bank = cells.as_deref().and_then(|cells| cells.strip_suffix('\n')).unwrap_or_default();
            push_rows(&mut text, bank, own.chain(macros));
        }
        text
    }

    pub fn from_csv(text: &str) -> Result<Self> {
        enum TidyColumn<'a> {
            Bank,
            Role(Role),
            Macro(&'a str),
        }
        let mut reader = csv::Reader::from_reader(text.as_bytes());
        let header = reader.headers().map_err(|error| damaged(1, say::verbatim(error.to_string())))?.clone();
        if header.get(0) != Some("date") {
            return Err(damaged(1, say::NO_DATE_COLUMN));
        }
        let columns = header.iter().enumerate().skip(1).map(|(position, name)| match (name, Role::named(name)) {
            ("bank", _) if position == 1 => Ok(TidyColumn::Bank),
            (_, Some(role)) => Ok(TidyColumn::Role(role)),
            _ => name
                .strip_prefix(MACRO_PREFIX)
                .map(TidyColumn::Macro)
                .ok_or_else(|| damaged(1, say::unknown_column(name))),
        });
        let columns: Vec<TidyColumn> = columns.collect::<Result<_>>()?;

        let (mut dataset, mut row, mut line) = (Self::default(), csv::StringRecord::new(), 1);
        while reader.read_record(&mut row).map_err(|_| damaged(line + 1, say::RAGGED_ROW))? {
            line += 1;
            let date = calendar::parse_iso(&row[0]).ok_or_else(|| damaged(line, say::text_is_no_date(&row[0])))?;
            let mut bank = "";
            for (column, cell) in columns.iter().zip(row.iter().skip(1)).filter(|(_, cell)| !cell.is_empty()) {
                let series = match column {
                    TidyColumn::Bank => {
                        bank = unguarded(cell);
                        continue;
                    }
                    TidyColumn::Role(role) => dataset.series_mut(bank, *role),
                    TidyColumn::Macro(name) => dataset.macro_series.entry((*name).into()).or_default(),
                };
                append(series, date, cell).map_err(|problem| damaged(line, problem))?;
            }
            work::check(dataset.records.len().saturating_sub(1))?;
        }
        Ok(dataset)
    }

    /// The series of this bank and role, made empty if there was none.
    pub fn series_mut(&mut self, bank: &str, role: Role) -> &mut Series {
        // `entry` would copy the name for every cell read.
        if !self.records.contains_key(bank) {
            self.records.insert(bank.into(), Record::new());
        }
        self.records.get_mut(bank).expect("it is there, or was just put there").entry(role).or_default()
    }
}

/// One bank's rows. Dates and numbers need no quotes, and there may be millions, so they are written directly.
fn push_rows<'a>(text: &mut String, bank: &str, columns: impl Iterator<Item = Option<&'a Series>>) {
    let mut columns: Vec<_> = columns.map(|series| series.map(|series| series.points().peekable())).collect();
    while let Some(date) = columns.iter_mut().flatten().filter_map(|points| Some(points.peek()?.0)).min() {
        calendar::push_iso(text, date);
        text.push_str(bank);
        for points in &mut columns {
            text.push(',');
            if let Some((_, value)) = points.as_mut().and_then(|points| points.next_if(|point| point.0 == date)) {
                push_exact(text, value);
            }
        }
        text.push('\n');
    }
}

fn append(series: &mut Series, date: Date, cell: &str) -> Result<(), Message> {
    let value = cell.parse::<f64>().ok().filter(|value| value.is_finite());
    let value = value.ok_or_else(|| say::text_is_no_number(cell))?;
    if series.dates.last().is_some_and(|last| *last >= date) {
        return Err(say::date_out_of_order(date));
    }
    series.push(date, value);
    Ok(())
}

fn damaged(line: usize, problem: impl Into<Value>) -> Problem {
    Problem::data(say::damaged_data(line, problem))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn data_survives_the_round_trip_and_names_never_become_formulas() {
        let text = "date,bank,equity,debt,rate,macro:VIX\n\
                    2008-01-02,,,,0.0317,23.17\n\
                    2007-12-31,\"'=1+1, \"\"x\"\"\",,1438926000000,,\n\
                    2008-01-02,\"'=1+1, \"\"x\"\"\",0.30000000000000004,,,\n";
        let dataset = Dataset::from_csv(text).unwrap();
        assert_eq!(dataset.bank(None).unwrap().name, "=1+1, \"x\"");
        assert_eq!(dataset.to_csv(), text);
    }
}
