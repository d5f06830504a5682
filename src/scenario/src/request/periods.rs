//! Reads a list of periods, such as `2005-2007, 2008-09..2009-06, 2010`.

use engine::report::Period;
use foundation::calendar::parse_iso;
use foundation::message::{Result, say};
use jiff::civil::Date;

use crate::settings::PERIODS;

/// Each one brings a dozen tables.
const MOST_PERIODS: usize = 24;

pub(super) fn read(list: &str) -> Result<Vec<Period>> {
    let mut periods: Vec<Period> = Vec::new();
    for item in list.split([',', ';']).map(str::trim).filter(|item| !item.is_empty()) {
        let period = period(item).ok_or_else(|| PERIODS.error(say::not_a_period(item)))?;
        periods.extend(periods.iter().all(|known| known.label != period.label).then_some(period));
    }
    if periods.len() > MOST_PERIODS {
        return Err(PERIODS.error(say::too_many_periods(MOST_PERIODS)));
    }
    Ok(periods)
}

fn period(text: &str) -> Option<Period> {
    let years = text.split_once('-').filter(|(_, last)| last.trim().len() == 4 && !last.contains('-'));
    let ends = ["..", "–", ":", "/", " to "].iter().find_map(|mark| text.split_once(mark)).or(years);
    let (first, last) = ends.map_or((text, text), |(first, last)| (first.trim(), last.trim()));
    let (from, to) = (days_of(first)?.0, days_of(last)?.1);
    let label = match (first == last, first.len() + last.len()) {
        (true, _) => first.into(),
        (_, 8) => format!("{first}–{last}"),
        _ => format!("{first} – {last}"),
    };
    (from <= to).then_some(Period { label, from, to })
}

/// The first and the last day of a year, a month or a date.
fn days_of(text: &str) -> Option<(Date, Date)> {
    match text.len() {
        4 => parse_iso(&format!("{text}-01-01")).map(|day| (day, day.last_of_year())),
        7 => parse_iso(&format!("{text}-01")).map(|day| (day, day.last_of_month())),
        _ => parse_iso(text).map(|day| (day, day)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn years_months_and_dates_run_from_their_first_day_to_their_last() {
        let periods = read("2005-2007, 2008-09..2009-02; 2010, 2011-03, 2012-01-15 to 2012, 2010").unwrap();
        let days: Vec<String> = periods.iter().map(|period| format!("{} {}", period.from, period.to)).collect();
        assert_eq!(
            days,
            [
                "2005-01-01 2007-12-31",
                "2008-09-01 2009-02-28",
                "2010-01-01 2010-12-31",
                "2011-03-01 2011-03-31",
                "2012-01-15 2012-12-31"
            ]
        );
        assert!(["2009-2008", "crisis", "2008-13", "2008..", "20é8"].iter().all(|text| read(text).is_err()));
    }
}
