//! A panel's "2009" is the year that is insured, and rests on the data of 2008. Every label of a year says so.

use engine::report::{PanelReport, Period};
use foundation::message::{Message, say};

use crate::Table;

fn data_of(period: &Period) -> Message {
    let (first, last) = (period.from.year(), period.to.year());
    say::data_of(if first == last { last.to_string() } else { format!("{first}–{last}") })
}

/// For a sentence or a title.
pub(super) fn period_name(report: &PanelReport, label: &str) -> String {
    let period = report.periods.iter().find(|period| report.is_yearly && period.label == label);
    period.map_or_else(|| label.into(), |period| say::year_and_data(label, data_of(period)).words())
}

/// For a table with a column for each period, after that of the banks.
pub(super) fn across(report: &PanelReport, mut table: Table) -> Table {
    for (place, period) in report.periods.iter().enumerate().filter(|_| report.is_yearly) {
        table.subhead(place + 1, &period.label, data_of(period));
    }
    table
}

/// For a table whose `column` names a period on each row.
pub(super) fn down(report: &PanelReport, column: usize, mut table: Table) -> Table {
    if report.is_yearly {
        table.subhead(column, say::YEAR_INSURED, say::FROM_EARLIER_DATA);
    }
    table
}
