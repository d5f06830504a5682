//! Reads a sheet's rows into series, keeping a record of every row that is left out.

use std::collections::BTreeMap;

use foundation::dataset::{Role, Series};
use foundation::message::{Problem, Result, Value, Warning, WarningCode, say};
use foundation::text::number::DecimalMark;
use jiff::civil::Date;

use super::column::{Column, ColumnUnit};
use super::extracted::{Entity, Extract, LeftOut};
use super::layout::TableLayout;
use super::owners::{Owners, bank_key};
use super::percentages::{self, Cells};
use super::{dates, numbers, rows, values};
use crate::corrections::Corrections;
use crate::quote::Quote;
use crate::source::Grid;
use crate::synonyms::Meaning;
use crate::vendors::Joins;

pub(super) fn extract(
    grid: &Grid,
    layout: &TableLayout,
    columns: &mut [Column],
    corrections: &Corrections,
) -> Result<Extract> {
    let mut extract = Extract::default();
    let is_wanted = |column: &Column| matches!(column.meaning, Meaning::Figure(_) | Meaning::Macro);
    if !columns.iter().any(is_wanted) {
        return Err(roles_are_needed(columns));
    }
    let is_used =
        |column: &Column| is_wanted(column) || column.meaning.is_witness() || column.meaning == Meaning::RestatedShares;
    let mut used: Vec<usize> = (0..columns.len()).filter(|&k| is_used(&columns[k])).collect();
    // A column that fills gaps comes after the better one, and one that is added after both.
    used.sort_by_key(|&k| match columns[k].joins() {
        Joins::Competes => 0,
        Joins::FillsGaps => columns[k].rank(),
        Joins::Adds => usize::MAX,
    });
    let mut calendars = Vec::new();
    for &column in &layout.date_columns {
        let read = dates::read(grid, layout, column, corrections.date_order)?;
        if let Some(order) = read.judged_order.filter(|_| calendars.is_empty()) {
            let message = say::judged_date_order(order.describe());
            extract.warnings.push(Warning::mild(WarningCode::DateOrder, message));
        }
        if read.is_shifted && calendars.is_empty() {
            extract.warnings.push(Warning::mild(WarningCode::TimeZone, say::MIDNIGHT_IN_UTC));
        }
        if read.unswapped > 0 && calendars.is_empty() {
            extract.warnings.push(Warning::mild(WarningCode::DateOrder, say::dates_unswapped(read.unswapped)));
        }
        calendars.push(read.days);
    }
    rows::fill_merged_dates(grid, layout, columns, &mut calendars[0]);
    extract.left_out = rows::drop_restatements(grid, layout, columns, &mut calendars[0]);
    let owners = Owners::of(grid, layout, columns, &calendars[0]);
    let mut reader = Extractor {
        grid,
        layout,
        owners: &owners,
        fates: vec![Fate::NoValue; layout.rows.len()],
        gaps: BTreeMap::new(),
        time_column: columns.iter().find(|column| column.meaning == Meaning::Time).map(|column| column.index),
        has_bars: false,
        extract,
    };
    reader.extract.entities = owners.entities();
    let mut by_header = BTreeMap::new();

    for k in used {
        let days = &calendars[layout.date_columns.partition_point(|date| *date < columns[k].index).saturating_sub(1)];
        let mark = match corrections.decimal {
            Some(mark) => (mark, None),
            // A column that only checks others is not worth a question.
            None if columns[k].meaning == Meaning::Volume => (DecimalMark::Point, None),
            None if columns[k].meaning.is_witness() => {
                let found = numbers::mark_of(grid, layout.rows.clone(), columns[k].index);
                (found.map_or(DecimalMark::Point, |(mark, _)| mark), None)
            }
            None => numbers::mark_of(grid, layout.rows.clone(), columns[k].index)?,
        };
        let remark =
            mark.1.filter(|_| reader.extract.warnings.iter().all(|warning| warning.code != WarningCode::DecimalMark));
        reader.extract.warnings.extend(remark.map(|remark| Warning::mild(WarningCode::DecimalMark, remark)));
        let all = reader.column(&mut columns[k], days, mark.0)?;
        for (owner, series) in all.into_iter().enumerate().filter(|(_, series)| !series.is_empty()) {
            let entities = &mut reader.extract.entities;
            let owner = match columns[k].bank.as_str() {
                "" => owner,
                bank => *by_header.entry(bank.to_string()).or_insert_with(|| {
                    entities.push(Entity { names: vec![bank.into()], keys: vec![bank_key(bank)], ..Entity::default() });
                    entities.len() - 1
                }),
            };
            entities[owner].series.push((k, series));
        }
    }
    let mut extract = reader.finish(&calendars, columns.iter().any(Column::is_market_data))?;
    values::check(columns, &mut extract);
    if columns.iter().any(is_wanted) { Ok(extract) } else { Err(roles_are_needed(columns)) }
}

pub(crate) fn roles_are_needed(columns: &[Column]) -> Problem {
    let labels: Vec<_> = columns.iter().filter(|column| column.has_figures).map(|column| &column.label).collect();
    Problem::setting(
        "column",
        if labels.is_empty() { say::NO_FIGURES.into() } else { say::roles_are_needed(Value::list(labels)) },
    )
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Fate {
    NoValue,
    Repeated,
    Used,
}

struct Extractor<'a> {
    grid: &'a Grid,
    layout: &'a TableLayout,
    owners: &'a Owners,
    fates: Vec<Fate>,
    /// Rows whose price or market value is marked as missing, with its heading.
    gaps: BTreeMap<usize, String>,
    time_column: Option<usize>,
    /// Whether some day has rows at several times.
    has_bars: bool,
    extract: Extract,
}

impl Extractor<'_> {
    fn line(&self, index: usize) -> usize {
        self.grid.line(self.layout.rows.start + index)
    }

    /// One series for each bank.
    fn column(&mut self, column: &mut Column, days: &[Option<Date>], mark: DecimalMark) -> Result<Vec<Series>> {
        let (role, is_signed_price) = (column.role(), column.quote == Quote::Signed);
        let mut points: Vec<Vec<(Date, u32, f64)>> =
            self.owners.row_counts.iter().copied().map(Vec::with_capacity).collect();
        let (mut unreadable, mut has_percent_signs, mut first_nonpositive) = (Vec::new(), false, None);
        for (index, date) in days.iter().enumerate().filter_map(|(index, day)| Some((index, (*day)?))) {
            let cell = self.grid.cell(self.layout.rows.start + index, column.index);
            let Some(written) = numbers::read(cell, mark) else {
                unreadable.extend((role.is_some() && !numbers::is_missing(cell.text)).then_some((index, cell.text)));
                let is_main = role.is_some_and(Role::is_market_data) && column.bank.is_empty();
                if is_main && !cell.text.is_empty() && numbers::is_missing(cell.text) {
                    self.gaps.insert(index, column.label.clone());
                }
                continue;
            };
            has_percent_signs |= written.is_percent;
            let value = match (role, written.value) {
                (_, 0.0) if column.quote == Quote::ZeroIfUnreported => continue,
                (Some(Role::Price), 0.0) if is_signed_price => continue,
                (Some(Role::Price), price) if is_signed_price => price.abs(),
                // CRSP's codes for a missing return.
                (Some(Role::Return), -66.0 | -77.0 | -88.0 | -99.0) if column.unit == ColumnUnit::Unstated => continue,
                (_, value) => value,
            };
            if value <= 0.0
                && !column.is_one_of_many
                && !column.is_corrected
                && role.is_some_and(|role| role.is_market_data() || role == Role::Debt)
                // A price of zero is a day with no trading.
                && !(value == 0.0 && matches!(role, Some(Role::Price | Role::AdjustedPrice)))
            {
                first_nonpositive = first_nonpositive.or(Some((index, value)));
            }
            points[self.owners.of_row[index] as usize].push((date, index as u32, value));
        }
        self.report_unreadable(column, &unreadable, points.iter().map(Vec::len).sum())?;
        if let Some((index, value)) = first_nonpositive {
            let message = say::not_positive(self.line(index), &column.label, value);
            self.extract.warnings.push(Warning::mild(WarningCode::NotPositive, message));
        }
        if let Some((index, value)) = values::out_of_range(column, points.iter().flatten(), has_percent_signs) {
            let word = if role.is_some_and(Role::is_fraction) { say::not_a_fraction } else { say::negative_deposits };
            return Err(Problem::data(word(self.line(index), &column.label, value)));
        }
        let all = points.into_iter().enumerate().map(|(owner, points)| self.in_order(column, owner, points));
        let all = all.collect::<Result<Vec<Series>>>()?;
        let cells = match (has_percent_signs, self.grid.hides_formats) {
            (true, _) => Cells::Percent,
            (_, true) => Cells::Unseen,
            _ => Cells::Plain,
        };
        self.extract.warnings.extend(percentages::settle(column, &all, cells));
        Ok(all)
    }

    fn report_unreadable(&mut self, column: &Column, unreadable: &[(usize, &str)], readable: usize) -> Result<()> {
        let Some(&(index, text)) = unreadable.first() else { return Ok(()) };
        let first = say::line_has(self.line(index), text);
        if 4 * unreadable.len() > readable {
            return Err(Problem::data(say::column_of_words(&column.label, first)));
        }
        let message = say::unreadable_cells(unreadable.len(), &column.label, first);
        self.extract.warnings.push(Warning::mild(WarningCode::UnreadableCells, message));
        for &(index, text) in unreadable {
            self.extract
                .left_out
                .push(LeftOut { line: self.line(index), reason: say::unreadable_cell(text, &column.label) });
        }
        Ok(())
    }

    /// Sorts by date. Of two rows with one date the later stands: by its time of day, or else by its line.
    fn in_order(&mut self, column: &Column, owner: usize, mut points: Vec<(Date, u32, f64)>) -> Result<Series> {
        points.sort_by_key(|point| point.0);
        let (grid, layout, time_column) = (self.grid, self.layout, self.time_column);
        let time = |point: &(Date, u32, f64)| {
            rows::time_of(grid, layout.rows.start + point.1 as usize, layout.date_columns[0], time_column)
        };
        points.chunk_by_mut(|a, b| a.0 == b.0).filter(|day| day.len() > 1).for_each(|day| day.sort_by_cached_key(time));
        let differing = points.windows(2).filter(|pair| pair[0].0 == pair[1].0 && pair[0].2 != pair[1].2);
        let (clashes, bars): (Vec<_>, Vec<_>) = differing.partition(|pair| time(&pair[0]) == time(&pair[1]));
        self.has_bars |= !bars.is_empty();
        if let Some(pair) = clashes.first().filter(|_| !column.meaning.is_witness()) {
            let [earlier, later] = [pair[0].1, pair[1].1].map(|index| self.line(index as usize));
            let clash = say::clash(earlier, later, &column.label, pair[0].0);
            let are_many = 10 * clashes.len() > points.len() && clashes.len() > 2;
            match self.owners.names[owner].first().filter(|_| self.owners.names.len() > 1) {
                None if are_many => return Err(Problem::data(say::many_clashes(clash))),
                None => {
                    self.extract.warnings.push(Warning::serious(WarningCode::ClashingRows, say::later_line_used(clash)))
                }
                Some((bank, _)) if are_many => {
                    let message = say::bank_clashes(clash, bank);
                    self.extract.warnings.push(Warning::mild(WarningCode::ClashingRows, message));
                    return Ok(Series::default());
                }
                Some(_) => self.extract.entities[owner]
                    .warnings
                    .push(Warning::serious(WarningCode::ClashingRows, say::later_line_used(clash))),
            }
        }
        let mut series = Series::with_capacity(points.len());
        for (position, &(date, index, value)) in points.iter().enumerate() {
            let is_superseded = points.get(position + 1).is_some_and(|next| next.0 == date);
            let fate = if is_superseded { Fate::Repeated } else { Fate::Used };
            if !column.meaning.is_witness() && fate > self.fates[index as usize] {
                self.fates[index as usize] = fate;
            }
            if !is_superseded {
                series.push(date, value);
            }
        }
        Ok(series)
    }

    fn finish(mut self, calendars: &[Vec<Option<Date>>], is_market_data: bool) -> Result<Extract> {
        let is_dated = |index: usize| calendars.iter().any(|days| days[index].is_some());
        let last_dated = (0..self.fates.len()).rfind(|&index| is_dated(index)).unwrap_or(0);
        let reported: std::collections::BTreeSet<usize> = self.extract.left_out.iter().map(|row| row.line).collect();
        let (mut undated, mut empty) = (Vec::new(), Vec::new());
        for (index, fate) in self.fates.iter().enumerate().filter(|(_, fate)| **fate != Fate::Used) {
            let (row, line) = (self.layout.rows.start + index, self.line(index));
            let text = self.grid.cell(row, self.layout.date_columns[0]).text;
            let has_figures = || self.grid.row(row).any(|cell| numbers::is_number(cell.text));
            let reason = match fate {
                _ if reported.contains(&line) => continue,
                Fate::Repeated if self.has_bars => continue,
                Fate::Repeated => say::REPEATED_DATE.into(),
                _ if is_dated(index) => {
                    empty.push(line);
                    say::ROW_WITHOUT_VALUE.into()
                }
                _ if index > last_dated && !text.starts_with(|c: char| c.is_ascii_digit()) => say::FOOTER.into(),
                _ => {
                    undated.extend(has_figures().then_some((line, text)));
                    if text.is_empty() { say::ROW_WITHOUT_DATE.into() } else { say::text_is_no_date(text) }
                }
            };
            self.extract.left_out.push(LeftOut { line, reason });
        }
        for (&index, label) in self.gaps.iter().filter(|(index, _)| self.fates[**index] == Fate::Used) {
            empty.push(self.line(index));
            self.extract.left_out.push(LeftOut { line: self.line(index), reason: say::column_without_value(label) });
        }
        self.extract.left_out.sort_by_key(|row| row.line);
        self.extract.rows = self.fates.iter().filter(|fate| **fate == Fate::Used).count();
        if let Some((line, text)) = undated.first() {
            let fault = say::undated_rows(undated.len(), *line, *text);
            if 4 * undated.len() > self.extract.rows {
                return Err(Problem::data(say::too_many_undated(fault)));
            }
            self.extract.warnings.push(Warning::mild(WarningCode::UnreadableDates, say::undated_left_out(fault)));
        }
        if self.has_bars {
            self.extract.warnings.push(Warning::mild(WarningCode::Intraday, say::LAST_BAR_USED));
        }
        // A rate file is blank on every holiday, which is no news.
        if let Some(line) = empty.iter().min().filter(|_| is_market_data) {
            let message = say::missing_values(empty.len(), *line);
            self.extract.warnings.push(Warning::mild(WarningCode::MissingValues, message));
        }
        if self.extract.rows == 0 {
            return Err(Problem::data(say::NO_USABLE_ROW));
        }
        self.extract.entities.retain(|entity| !entity.series.is_empty());
        Ok(self.extract)
    }
}
