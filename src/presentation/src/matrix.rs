//! A table of banks by periods, with means and medians below, shaded as a heat map.

use foundation::message::{Message, say};
use foundation::numeric::statistics::{extent, mean, median};
use foundation::text::format::Unit;

use super::{Cell, Table};

/// `figure` names what the cells hold.
pub(super) fn table(
    id: String,
    title: Message,
    (figure, unit): (Message, Unit),
    periods: &[String],
    rows: Vec<(&str, Vec<Cell>)>,
) -> Table {
    let headings = std::iter::once(say::BANK.into()).chain(periods.iter().map(say::verbatim)).collect();
    let mut table = Table { is_wide: true, ..Table::new(id, title, headings).explaining(&figure) };
    let columns: Vec<Vec<f64>> =
        (0..periods.len()).map(|column| rows.iter().filter_map(|(_, cells)| cells[column].value).collect()).collect();
    let largest = extent(columns.iter().flatten().map(|value| value.abs())).1;
    // Premiums span decades, and a straight scale would show only the one worst year.
    let shade = |value: f64| (value.abs() / largest).sqrt().copysign(value);
    let is_mostly_doubtful = |column: usize| {
        let doubtful = rows.iter().filter(|(_, cells)| cells[column].is_doubtful && cells[column].value.is_some());
        2 * doubtful.count() >= columns[column].len().max(1)
    };
    let doubts: Vec<bool> = (0..periods.len()).map(is_mostly_doubtful).collect();
    for (bank, cells) in rows {
        table.push(
            say::verbatim(bank),
            cells
                .into_iter()
                .map(|cell| Cell { shade: cell.value.map(shade).filter(|shade| shade.is_finite()), ..cell }),
        );
    }
    if table.rows.len() < 2 {
        return table;
    }
    for (label, summary) in [(Message::from(say::MEAN), mean as fn(&[f64]) -> f64), (say::MEDIAN.into(), median)] {
        let cell = |(values, &is_doubtful): (&Vec<f64>, &bool)| Cell {
            is_doubtful,
            remark: is_doubtful.then(|| say::MOSTLY_DOUBTFUL.words().into()),
            ..Cell::figure((!values.is_empty()).then(|| summary(values)), unit)
        };
        table.push(label, columns.iter().zip(&doubts).map(cell));
    }
    Table { summary_rows: 2, ..table }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mean_and_a_median_are_doubtful_if_half_their_figures_are() {
        let cell = |is_doubtful| Cell { is_doubtful, ..Cell::figure(1.0, Unit::Number) };
        let rows = vec![
            ("A", vec![cell(true), cell(true), Cell::default()]),
            ("B", vec![cell(false), cell(false), Cell::default()]),
            ("C", vec![cell(false), Cell::default(), Cell::default()]),
        ];
        let periods = ["1", "2", "3"].map(String::from);
        let table = table(String::new(), say::MEAN.into(), (say::MEAN.into(), Unit::Number), &periods, rows);
        for summary in &table.rows[3..5] {
            assert_eq!(summary[1..].iter().map(|cell| cell.is_doubtful).collect::<Vec<_>>(), [false, true, false]);
        }
    }
}
