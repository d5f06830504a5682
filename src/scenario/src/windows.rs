//! The windows that the page offers for one bank's history.

use engine::series::Span;
use foundation::dataset::Series;
use foundation::message::{Message, say};
use jiff::civil::Date;
use serde::Serialize;

use crate::Scenario;
use crate::settings::WHOLE_UP_TO;

const LEAST_ROWS_IN_A_YEAR: usize = 20;

/// With the settings that choose it, which are empty for the window that is taken when no date is given.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct WindowChoice {
    label: Message,
    from: String,
    to: String,
}

impl Scenario {
    /// The usual one first. There is no other unless the history is long.
    pub fn window_choices(&self, series: &Series) -> Vec<WindowChoice> {
        let (Some(&first), Some(&last)) = (series.dates.first(), series.dates.last()) else { return Vec::new() };
        let usual = |label: Message| WindowChoice { label, from: String::new(), to: String::new() };
        let dated = |label, from: Date, to: Date| WindowChoice { label, from: from.to_string(), to: to.to_string() };

        let longest_whole = self.number(&WHOLE_UP_TO).ok().map(|days| days as i32);
        if !(Span { longest_whole, ..Span::default() }).cuts_short(series) {
            return vec![usual(say::ALL_THE_DATA.into())];
        }
        let years = (first.year()..=last.year()).rev().filter_map(|year| Date::new(year, 1, 1).ok());
        let years = years.filter(|start| series.between(*start, start.last_of_year()).len() >= LEAST_ROWS_IN_A_YEAR);
        let years = years.map(|start| dated(say::data_of_year(i32::from(start.year())), start, start.last_of_year()));
        let whole = dated(say::ALL_THE_DATA.into(), first, last);
        [usual(say::LATEST_YEAR.into())].into_iter().chain(years).chain([whole]).collect()
    }
}
