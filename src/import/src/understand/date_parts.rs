//! A date that is spread over several columns: a year, and a quarter or a month, and perhaps a day.

use foundation::message::Result;

use crate::heading::{is_among, key};
use crate::source::Grid;

const YEAR: &str = "year yr jahr annee ano anno jaar 年 年份 年度 년 연도 год";
const FISCAL_YEAR: &str = "fy fyear fyearq fiscalyear";
const QUARTER: &str = "quarter qtr q fqtr fiscalquarter quartal trimestre kwartaal 季度 季 四半期 분기 квартал";
const MONTH: &str = "month mon monat mois mes mese maand 月 月份 월 месяц";
const DAY: &str = "day tag jour dia giorno dag 日 일 день";
const MOST_TITLE_ROWS: usize = 20;

/// The grid with a column of whole dates in front, if it has such parts.
pub(super) fn joined(grid: &Grid) -> Result<Option<Grid>> {
    let find = |row: usize, names: &str| grid.row(row).position(|cell| is_among(names, &key(cell.text)));
    let parts = (0..grid.height().min(MOST_TITLE_ROWS)).find_map(|row| {
        let year = find(row, YEAR).map(|column| (column, "")).or_else(|| Some((find(row, FISCAL_YEAR)?, "FY")))?;
        let [quarter, month, day] = [QUARTER, MONTH, DAY].map(|names| find(row, names));
        quarter.or(month).map(|_| (row, year, quarter, month, day))
    });
    let Some((header, (year, mark), quarter, month, day)) = parts else { return Ok(None) };

    let date = |row: usize| {
        let cell = |column: usize| grid.cell(row, column).text.trim_end_matches(".0").trim_end_matches(",0");
        match (month, day, quarter) {
            _ if row == header => "date".into(),
            _ if row < header || cell(year).is_empty() => String::new(),
            (Some(month), Some(day), _) => format!("{}-{}-{}", cell(year), cell(month), cell(day)),
            (Some(month), ..) => format!("{}-{}", cell(year), cell(month)),
            (.., quarter) => {
                format!("{mark}{} Q{}", cell(year), quarter.map_or("", cell).trim_start_matches(['Q', 'q']))
            }
        }
    };
    let dates: Vec<String> = (0..grid.height()).map(date).collect();
    let is_dated = dates.iter().skip(header + 1).take(3).any(|text| crate::date::is_date(text));
    is_dated.then(|| grid.with_first_column(|row| &dates[row])).transpose()
}
