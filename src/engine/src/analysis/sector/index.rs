//! Finds the market index and the price index among a dataset's series.

use foundation::calendar::is_daily;
use foundation::dataset::{Dataset, Role, Series};
use foundation::message::{Problem, Result, Value, say};
use jiff::civil::Date;

use crate::analysis::selection::is_index;

pub(super) struct MarketIndex<'a> {
    pub name: &'a str,
    returns: Option<&'a Series>,
    levels: Option<&'a Series>,
}

impl<'a> MarketIndex<'a> {
    /// The series called `wanted`; or else the only one that has no debt and is named as an index.
    pub fn find(data: &'a Dataset, wanted: Option<&str>) -> Result<Option<Self>> {
        let of_record = |name: &'a String| {
            let get = |role| data.records[name].get(&role);
            let levels = [Role::Price, Role::AdjustedPrice, Role::Value, Role::Equity].into_iter().find_map(get);
            Self { name, returns: get(Role::Return), levels }
        };
        let of_macro = |(name, levels): (&'a String, &'a Series)| Self { name, returns: None, levels: Some(levels) };
        let unowned =
            data.records.iter().filter(|(name, record)| !name.is_empty() && !record.contains_key(&Role::Debt));
        let all = unowned.map(|(name, _)| of_record(name)).chain(data.macro_series.iter().map(of_macro));
        let mut all: Vec<Self> = all.filter(Self::is_usable).collect();
        let Some(wanted) = wanted else {
            all.retain(|index| is_index(index.name));
            return Ok(all.pop().filter(|_| all.is_empty()));
        };
        let names = Value::list(all.iter().map(|index| index.name));
        let problem = match all.is_empty() {
            true => say::no_market_series(wanted),
            false => say::unknown_market(wanted, names),
        };
        let found = all.into_iter().find(|index| index.name.eq_ignore_ascii_case(wanted));
        let found = found.or_else(|| data.name_of(wanted).ok().map(of_record).filter(Self::is_usable));
        found.map(Some).ok_or_else(|| Problem::setting("market", problem))
    }

    fn is_usable(&self) -> bool {
        self.returns.or(self.levels).is_some_and(|series| series.len() > 2 && is_daily(&series.dates))
    }

    /// Its return into each day of `calendar` from the one before, or NaN.
    pub fn returns_on(&self, calendar: &[Date]) -> Vec<f64> {
        let change = |days: &[Date]| {
            let level = |day: usize| self.levels?.on(days[day]).filter(|level| *level > 0.0);
            self.returns.and_then(|returns| returns.on(days[1])).or_else(|| Some(level(1)? / level(0)? - 1.0))
        };
        [None].into_iter().chain(calendar.windows(2).map(change)).map(|change| change.unwrap_or(f64::NAN)).collect()
    }
}

/// The name under which the macro series `wanted` is kept.
pub(super) fn price_index<'a>(data: &'a Dataset, wanted: &str) -> Result<&'a String> {
    let problem = match data.macro_series.is_empty() {
        true => say::no_macro_series(wanted),
        false => say::unknown_macro_series(wanted, Value::list(data.macro_series.keys())),
    };
    data.macro_series
        .keys()
        .find(|name| name.eq_ignore_ascii_case(wanted))
        .ok_or_else(|| Problem::setting("price-index", problem))
}
