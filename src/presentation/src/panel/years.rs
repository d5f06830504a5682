//! A panel's "2009" is the year that is insured, and rests on the data of 2008. Every label of a year says so.

use engine::report::{PanelReport, Period};
use foundation::calendar::days_between;
use foundation::message::{Message, Value, say};

use crate::Table;

fn data_of(period: &Period) -> Message {
    let (first, last) = (period.from.year(), period.to.year());
    match period.to {
        to if days_between(to, to.last_of_year()) > 4 => say::data_to(to),
        _ if first == last => say::data_of(last.to_string()),
        _ => say::data_of(format!("{first}–{last}")),
    }
}

/// When each period is priced, with the real date of any that is priced early.
pub(super) fn days_priced(report: &PanelReport) -> Vec<Message> {
    let mut early = Vec::new();
    for period in &report.periods {
        let rows: Vec<_> = report.rows.iter().filter(|row| row.variant == 0 && row.period == period.label).collect();
        match rows.first().filter(|first| rows.iter().all(|row| row.is_early && row.date == first.date)) {
            Some(first) => early.push(say::period_on(&period.label, first.date)),
            None => early.extend(
                rows.iter()
                    .filter(|row| row.is_early)
                    .map(|row| say::bank_in_period_on(&row.bank, &row.period, row.date)),
            ),
        }
    }
    match (early.is_empty(), report.is_yearly()) {
        (true, true) => vec![say::YEARS_NAMED.into()],
        (true, false) => vec![say::MONTHS_NAMED.into()],
        (false, true) => vec![say::YEARS_NAMED_LOOSELY.into(), say::priced_early(Value::list(early))],
        (false, false) => vec![say::MONTHS_NAMED_LOOSELY.into(), say::priced_early(Value::list(early))],
    }
}

/// For a sentence or a title.
pub(super) fn period_name(report: &PanelReport, label: &str) -> String {
    let period = report.periods.iter().find(|period| report.is_yearly() && period.label == label);
    period.map_or_else(|| label.into(), |period| say::year_and_data(label, data_of(period)).words())
}

/// For a table with a column for each period, after that of the banks.
pub(super) fn across(report: &PanelReport, mut table: Table) -> Table {
    for (place, period) in report.periods.iter().enumerate().filter(|_| report.is_yearly()) {
        table.subhead(place + 1, &period.label, data_of(period));
    }
    table
}

/// For a table whose `column` names a period on each row.
pub(super) fn down(report: &PanelReport, column: usize, mut table: Table) -> Table {
    if report.is_yearly() {
        let is_a_year = report.variants[0].days as f64 == report.days_per_year;
        table.subhead(column, if is_a_year { say::YEAR_INSURED } else { say::TERM_STARTS }, say::FROM_EARLIER_DATA);
    }
    table
}
