//! Which of a bank's days a fit takes.

use foundation::calendar::{days_between, is_daily, start_of_months};
use foundation::dataset::Series;
use jiff::civil::Date;

/// The papers' window, in months.
pub const YEAR: i32 = 12;

/// The dates asked for.
#[derive(Clone, Copy, Default)]
pub struct Span {
    pub from: Option<Date>,
    pub to: Option<Date>,
    /// The months up to the last day, if no first day is given.
    pub months: Option<i32>,
    /// With neither of those, a daily history of more calendar days than this is cut to its latest year.
    pub longest_whole: Option<i32>,
}

impl Span {
    pub fn between(from: Date, to: Date) -> Self {
        Self { from: Some(from), to: Some(to), ..Self::default() }
    }

    /// Whether it takes the latest year only because the history is long.
    pub fn cuts_short(&self, series: &Series) -> bool {
        let days = series.dates.first().zip(self.end_in(series)).map(|(first, end)| days_between(*first, end));
        let is_long = days.zip(self.longest_whole).is_some_and(|(days, longest)| days > longest);
        self.from.is_none() && self.months.is_none() && is_long && is_daily(&series.dates)
    }

    /// `None` if it starts with the series.
    pub(super) fn start_in(&self, series: &Series) -> Option<Date> {
        let months = self.months.or(self.cuts_short(series).then_some(YEAR));
        self.from.or_else(|| Some(start_of_months(self.end_in(series)?, months?)))
    }

    fn end_in(&self, series: &Series) -> Option<Date> {
        let last = *series.dates.last()?;
        Some(self.to.map_or(last, |to| to.min(last)))
    }
}
