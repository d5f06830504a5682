//! What forecasts the sector's premium.

use std::collections::BTreeMap;

use foundation::calendar::{days_between, month_number};
use foundation::dataset::Series;
use foundation::numeric::regression::least_squares;

use crate::report::{Forecast, Month, Slope};

const MOST_LAG: i32 = 12;
/// Each premium rests on a year of returns, so neighbouring months' errors overlap for that long.
const NEWEY_WEST_LAGS: usize = 12;
const STALE_MACRO_DAYS: i32 = 370;

/// A variable's name, and its value in each of the months.
type Variable<'a> = (&'a str, Vec<Option<f64>>);

pub(super) struct Predictors<'a> {
    months: &'a [Month],
    /// The sector's premium, then the macro series, then the Herfindahl index.
    variables: Vec<Variable<'a>>,
}

impl<'a> Predictors<'a> {
    pub fn new(months: &'a [Month], macro_series: &'a BTreeMap<String, Vec<Option<f64>>>) -> Self {
        let own = |name, value: fn(&Month) -> Option<f64>| (name, months.iter().map(value).collect());
        let mut variables = vec![own("sector_bp", |month| month.sector_bp)];
        variables.extend(macro_series.iter().map(|(name, values)| (name.as_str(), values.clone())));
        variables.push(own("herfindahl", |month| month.herfindahl));
        Self { months, variables }
    }

    /// On its own past, and on the economy alone.
    pub fn forecasts(&self) -> Vec<Forecast> {
        self.at_lags("own-lag", 1, &self.variables[..1])
            .chain(self.at_lags("economy", 0, &self.variables[1..]))
            .collect()
    }

    /// On the economy without the Herfindahl index.
    pub fn macro_forecasts(&self) -> Vec<Forecast> {
        let series = Some(&self.variables[1..self.variables.len() - 1]).filter(|all| !all.is_empty());
        series.into_iter().flat_map(|series| self.at_lags("macro", 0, series)).collect()
    }

    /// On its value now, then with the macro series, then with the Herfindahl index too.
    pub fn predictions(&self) -> Vec<Forecast> {
        let all = self.variables.len();
        let steps = [Some(("own", 1)), (all > 2).then_some(("own-and-macro", all - 1)), Some(("own-and-economy", all))];
        steps.into_iter().flatten().flat_map(|(on, count)| self.at_lags(on, 1, &self.variables[..count])).collect()
    }

    fn at_lags(&self, on: &'static str, first: i32, variables: &[Variable]) -> impl Iterator<Item = Forecast> {
        (first..=MOST_LAG).filter_map(move |lag| self.regress(on, lag, variables))
    }

    fn regress(&self, on: &'static str, lag: i32, variables: &[Variable]) -> Option<Forecast> {
        let pairs = self.months.iter().filter_map(|month| {
            let earlier = months_before(self.months, month, lag)?;
            Some((month.sector_bp?, variables.iter().map(|(_, values)| values[earlier]).collect::<Option<Vec<f64>>>()?))
        });
        let (outcome, rows): (Vec<f64>, Vec<Vec<f64>>) = pairs.unzip();
        let fit = least_squares(&outcome, &columns_of(&rows, variables.len()), NEWEY_WEST_LAGS)?;
        let terms = variables.iter().zip(fit.slopes).map(|((name, _), slope)| Slope {
            name: (*name).into(),
            coefficient: slope.map(|slope| slope.value),
            std_error: slope.map(|slope| slope.std_error),
            newey_west_error: slope.map(|slope| slope.newey_west_error),
        });
        Some(Forecast {
            on,
            lag,
            observations: outcome.len(),
            intercept: fit.intercept,
            r_squared: fit.r_squared,
            terms: terms.collect(),
        })
    }
}

/// The position of the month that is `lag` months before `month`.
pub(super) fn months_before(months: &[Month], month: &Month, lag: i32) -> Option<usize> {
    months.binary_search_by_key(&(month_number(month.date) - lag), |month| month_number(month.date)).ok()
}

/// A macro series' latest value at the month's end.
pub(super) fn known_at(series: &Series, month: &Month) -> Option<f64> {
    let date = month.date.last_of_month();
    series.as_of(date).filter(|(known, _)| days_between(*known, date) < STALE_MACRO_DAYS).map(|(_, value)| value)
}

pub(super) fn columns_of(rows: &[Vec<f64>], width: usize) -> Vec<Vec<f64>> {
    (0..width).map(|column| rows.iter().map(|row| row[column]).collect()).collect()
}
