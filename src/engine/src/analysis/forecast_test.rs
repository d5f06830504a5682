//! GARCH against Black-Scholes outside the sample.
//!
//! Between the two stands Black-Scholes with GARCH's tails. Without it, varying volatility would get the credit for them.

use std::collections::BTreeMap;

use foundation::calendar::month_number;
use foundation::message::{Problem, Result, Warning, WarningCode, say};
use foundation::numeric::normal::{self, LOG_ROOT_TAU};
use foundation::numeric::statistics::{mean, standard_deviation};
use foundation::numeric::student::Student;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::estimate::Surprise;
use crate::report::{ForecastRow, ForecastTest, LEAST_FORECAST_MONTHS};

const NAMES: [&str; 3] = ["black-scholes", "fat-tails", "garch"];
const TAIL: f64 = 0.01;

/// The days that one month's fits of one bank forecast.
#[derive(Default, Serialize, Deserialize)]
pub struct Forecasts {
    days: Vec<ScoredDay>,
    unscored: usize,
    has_fat_tails: bool,
    is_doubtful: bool,
}

#[derive(Serialize, Deserialize)]
struct ScoredDay {
    date: Date,
    scores: [f64; 3],
    falls: [bool; 3],
}

/// The shocks that a fit expects.
pub(super) struct Tails {
    fat: Option<Student>,
    line: f64,
}

impl Tails {
    pub fn of(freedom: Option<f64>) -> Self {
        let fat = freedom.map(Student::new);
        Self { line: fat.as_ref().map_or_else(|| normal::quantile(TAIL), |fat| fat.quantile(TAIL)), fat }
    }

    fn judge(&self, Surprise { shock, log_scale }: Surprise) -> (f64, bool) {
        let log_density = self.fat.as_ref().map_or(-LOG_ROOT_TAU - 0.5 * shock * shock, |fat| fat.log_density(shock));
        (log_density - log_scale, shock < self.line)
    }
}

impl Forecasts {
    pub(super) fn new(tails: &Tails, is_doubtful: bool) -> Self {
        Self { has_fat_tails: tails.fat.is_some(), is_doubtful, ..Self::default() }
    }

    /// `surprises` are those of GARCH and of Black-Scholes, unless either could not explain the day.
    pub(super) fn add(&mut self, date: Date, surprises: Option<(Surprise, Surprise)>, tails: &Tails) {
        let rows = surprises
            .map(|(garch, constant)| [Tails::of(None).judge(constant), tails.judge(constant), tails.judge(garch)]);
        match rows.filter(|rows| rows.iter().all(|(score, _)| score.is_finite())) {
            Some(rows) => self.days.push(ScoredDay { date, scores: rows.map(|it| it.0), falls: rows.map(|it| it.1) }),
            None => self.unscored += 1,
        }
    }
}

pub fn of<'a>(all: impl Iterator<Item = &'a Forecasts> + Clone) -> Result<ForecastTest> {
    let days = || all.clone().flat_map(|month| &month.days);
    // Banks move together, so they are added up before the months are compared.
    let (mut by_date, mut by_month) = (BTreeMap::<Date, [f64; 3]>::new(), BTreeMap::<i32, f64>::new());
    for ScoredDay { date, scores, .. } in days() {
        by_date.entry(*date).or_default().iter_mut().zip(scores).for_each(|(sum, score)| *sum += score);
        *by_month.entry(month_number(*date)).or_default() += scores[2] - scores[1];
    }
    if by_date.is_empty() {
        return Err(Problem::data(say::NO_DAY_TO_FORECAST));
    }

    let gains: Vec<f64> = by_month.into_values().collect();
    let t_statistic = (gains.len() >= LEAST_FORECAST_MONTHS)
        .then(|| mean(&gains) / standard_deviation(&gains) * (gains.len() as f64).sqrt())
        .filter(|statistic| statistic.is_finite());
    let is_clear = |statistic: &f64| statistic.abs() > two_sided_5_percent(gains.len() as f64 - 1.0);
    let row = |(k, name): (usize, &'static str)| {
        let daily_scores: Vec<f64> = by_date.values().map(|scores| scores[k]).collect();
        let falls = days().filter(|day| day.falls[k]).count();
        ForecastRow { name, log_score: daily_scores.iter().sum(), falls, daily_scores }
    };
    Ok(ForecastTest {
        days: days().count(),
        months: gains.len(),
        t_statistic,
        favours: t_statistic.filter(is_clear).map(|statistic| NAMES[if statistic > 0.0 { 2 } else { 1 }]),
        expected_falls: TAIL * days().count() as f64,
        unscored_days: all.clone().map(|month| month.unscored).sum(),
        has_fat_tails: all.clone().any(|month| month.has_fat_tails),
        doubtful_days: all.clone().filter(|month| month.is_doubtful).map(|month| month.days.len()).sum(),
        rows: NAMES.into_iter().enumerate().map(row).collect(),
        dates: by_date.into_keys().collect(),
    })
}

fn two_sided_5_percent(freedom: f64) -> f64 {
    Student::new(freedom).quantile(0.975) * (freedom / (freedom - 2.0)).sqrt()
}

/// The test, or else a note that says why there is none.
pub fn or_note(test: Result<ForecastTest>, notes: &mut Vec<Warning>) -> Option<ForecastTest> {
    let note = |why: &Problem| Warning::mild(WarningCode::Unanswered, say::forecasts_untested(why.message()));
    test.inspect_err(|why| notes.push(note(why))).ok()
}
