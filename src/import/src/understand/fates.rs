//! What became of each row of a sheet, so that none is left out unseen.

use foundation::message::{Problem, Result, Warning, WarningCode, say};
use jiff::civil::Date;

use super::cells::Extractor;
use super::extracted::{Extract, LeftOut};
use super::numbers;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Fate {
    NoValue,
    Repeated,
    Used,
}

impl Extractor<'_> {
    pub fn finish(mut self, calendars: &[Vec<Option<Date>>], is_market_data: bool) -> Result<Extract> {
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
        if let Some(line) = empty.iter().min().filter(|_| is_market_data && !self.is_of_firms) {
            let message = say::missing_values(empty.len(), *line);
            self.extract.warnings.push(Warning::mild(WarningCode::MissingValues, message));
        }
        if self.extract.rows == 0 {
            return Err(Problem::data(say::NO_USABLE_ROW));
        }
        Ok(self.extract)
    }
}
