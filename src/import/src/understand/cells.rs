//! Reads one column's cells into a series for each bank.

use std::collections::BTreeMap;

use foundation::dataset::{Role, Series};
use foundation::message::{Problem, Result, Warning, WarningCode, say};
use foundation::text::number::DecimalMark;
use jiff::civil::Date;

use super::column::Column;
use super::extracted::{Extract, LeftOut};
use super::fates::Fate;
use super::layout::TableLayout;
use super::owners::Owners;
use super::percentages::{self, Cells};
use super::statements::Precedence;
use super::{numbers, rows, values};
use crate::source::Grid;
use crate::synonyms::Meaning;

/// A date, the place of its row among the table's, and its figure.
type Point = (Date, u32, f64);

/// So many clashes are each remarked on. Any more share one remark.
const MOST_CLASHES: usize = 10;

pub(super) struct Extractor<'a> {
    pub grid: &'a Grid,
    pub layout: &'a TableLayout,
    owners: &'a Owners,
    /// Whether each row is a firm of its own, whose faults are no other's.
    pub is_of_firms: bool,
    precedence: Precedence,
    time_column: Option<usize>,
    pub fates: Vec<Fate>,
    /// Rows whose price or market value is marked as missing, with its heading.
    pub gaps: BTreeMap<usize, String>,
    /// Whether some day has rows at several times.
    pub has_bars: bool,
    pub extract: Extract,
}

impl<'a> Extractor<'a> {
    pub fn new(
        grid: &'a Grid,
        layout: &'a TableLayout,
        columns: &[Column],
        owners: &'a Owners,
        is_of_firms: bool,
        extract: Extract,
    ) -> Self {
        Self {
            grid,
            layout,
            owners,
            is_of_firms,
            precedence: Precedence::of(columns),
            time_column: columns.iter().find(|column| column.meaning == Meaning::Time).map(|column| column.index),
            fates: vec![Fate::NoValue; layout.rows.len()],
            gaps: BTreeMap::new(),
            has_bars: false,
            extract,
        }
    }

    pub fn line(&self, index: usize) -> usize {
        self.grid.line(self.layout.rows.start + index)
    }

    pub fn column(&mut self, column: &mut Column, days: &[Option<Date>], mark: DecimalMark) -> Result<Vec<Series>> {
        let role = column.role();
        let mut points: Vec<Vec<Point>> = self.owners.row_counts.iter().copied().map(Vec::with_capacity).collect();
        let (mut unreadable, mut has_percent_signs) = (Vec::new(), false);
        for (index, date) in days.iter().enumerate().filter_map(|(index, day)| Some((index, (*day)?))) {
            let cell = self.grid.cell(self.layout.rows.start + index, column.index);
            match numbers::read(cell, mark) {
                Some(written) => {
                    has_percent_signs |= written.is_percent;
                    let point = column.quote.meant(written.value).map(|value| (date, index as u32, value));
                    points[self.owners.of_row[index] as usize].extend(point);
                }
                None if role.is_none() || cell.text.is_empty() => {}
                None if !numbers::is_missing(cell.text) => unreadable.push((index, cell.text)),
                None if column.is_market_data() && column.bank.is_empty() => {
                    self.gaps.insert(index, column.label.clone());
                }
                None => {}
            }
        }

        self.report_unreadable(column, &unreadable, points.iter().map(Vec::len).sum())?;
        if let Some((index, value)) = values::first_not_positive(column, points.iter().flatten()) {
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
        self.extract.warnings.extend(percentages::settle(column, &all, cells, self.is_of_firms));
        Ok(all)
    }

    fn report_unreadable(&mut self, column: &Column, unreadable: &[(usize, &str)], readable: usize) -> Result<()> {
        let Some(&(index, text)) = unreadable.first() else { return Ok(()) };
        let first = say::line_has(self.line(index), text);
        if 4 * unreadable.len() > readable && !self.is_of_firms {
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

    /// Sorts by date. Of two rows with one date the later stands: by its statement, its time of day, or its line.
    fn in_order(&mut self, column: &Column, owner: usize, mut points: Vec<Point>) -> Result<Series> {
        points.sort_by_key(|point| point.0);
        let turn = |point: &Point| {
            let row = self.layout.rows.start + point.1 as usize;
            let time = rows::time_of(self.grid, row, self.layout.date_columns[0], self.time_column);
            (self.precedence.of_row(self.grid, row), time)
        };
        points.chunk_by_mut(|a, b| a.0 == b.0).filter(|day| day.len() > 1).for_each(|day| day.sort_by_cached_key(turn));

        let differing = points.windows(2).filter(|pair| pair[0].0 == pair[1].0 && pair[0].2 != pair[1].2);
        let (clashes, others): (Vec<_>, Vec<_>) = differing.partition(|pair| turn(&pair[0]) == turn(&pair[1]));
        self.has_bars |= others.iter().any(|pair| turn(&pair[0]).1 != turn(&pair[1]).1);
        if !column.meaning.is_witness() && !self.weigh_clashes(column, owner, &clashes, points.len())? {
            return Ok(Series::default());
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

    /// Remarks on each pair of rows that clash, and says whether the column can still be used for this bank.
    fn weigh_clashes(&mut self, column: &Column, owner: usize, clashes: &[&[Point]], rows: usize) -> Result<bool> {
        let Some(last) = clashes.last() else { return Ok(true) };
        let words = |pair: &[Point]| {
            let [earlier, later] = [pair[0].1, pair[1].1].map(|index| self.line(index as usize));
            say::clash(earlier, later, &column.label, pair[0].0)
        };
        let bank = self.owners.names[owner].first().filter(|_| self.owners.names.len() > 1);
        if 10 * clashes.len() > rows && clashes.len() > 2 {
            let (bank, _) = bank.ok_or_else(|| Problem::data(say::many_clashes(words(clashes[0]))))?;
            let message = say::bank_clashes(words(clashes[0]), bank);
            self.extract.warnings.push(Warning::mild(WarningCode::ClashingRows, message));
            return Ok(false);
        }

        let remark = |(place, pair): (usize, &&[Point])| {
            let until = if place < MOST_CLASHES { pair[0].0 } else { last[0].0 };
            let warning = Warning::serious(WarningCode::ClashingRows, say::later_line_used(words(pair)));
            warning.about(column.role()).dated(pair[0].0, until)
        };
        let remarks: Vec<Warning> = clashes.iter().take(MOST_CLASHES + 1).enumerate().map(remark).collect();
        match bank {
            Some(_) => self.extract.entities[owner].warnings.extend(remarks),
            None => self.extract.warnings.extend(remarks),
        }
        Ok(true)
    }
}
