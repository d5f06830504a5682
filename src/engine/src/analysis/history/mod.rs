//! A bank's history as it was known on each day.
//!
//! The window that ends on each month's last day is fitted, and so is that of the very last day. The days between keep
//! the latest parameters, and filter their own window. So no figure rests on anything later than its own day.

mod carried;
mod track;

use std::ops::Range;
use std::sync::Arc;

use carried::Carried;
use foundation::calendar::{days_between, month_number, start_of_months};
use foundation::dataset::Dataset;
use foundation::message::{Problem, Result, say};
use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use track::{DayFigures, Track};

use super::PricedDays;
use super::change::{self, Snapshot};
use super::fit::{FitPlan, Since};
use super::forecast_test::{self, Forecasts};
use super::study::Study;
use crate::estimate::duan::Duan;
use crate::estimate::{Assumptions, Candidates};
use crate::model::{Name, black_scholes};
use crate::report::{Change, ForecastTest, Knowledge, Path, Timeline};
use crate::series::{EquityHistory, Remedies, Span, YEAR};

/// A year's window needs 120 trading days, and a shorter one as many in proportion.
const LEAST_DAYS_A_MONTH: i32 = 10;

pub struct AsKnown {
    plan: FitPlan,
    benchmark: Duan,
    data: Arc<Dataset>,
    bank: String,
    /// The bank's trading days, up to the one that is priced.
    days: Vec<Date>,
    /// Positions in `days`: a day that is fitted, and those that keep its parameters. The latest comes first.
    months: Vec<Range<usize>>,
    awaits_debt: bool,
    is_data_doubtful: bool,
}

/// The days of one month that have figures, and why any other has none.
#[derive(Default, Serialize, Deserialize)]
pub struct KnownMonth {
    days: Vec<KnownDay>,
    reason: Option<Problem>,
    /// Of the days after its first, and the first of the next month. Only GARCH has any.
    pub forecasts: Forecasts,
}

impl KnownMonth {
    /// With no day priced.
    pub fn of(forecasts: Forecasts) -> Self {
        Self { forecasts, ..Self::default() }
    }
}

#[derive(Serialize, Deserialize)]
struct KnownDay {
    snapshot: Snapshot,
    closure_point: f64,
    remedies: Remedies,
    /// One for each model.
    points: Vec<DayFigures>,
}

impl AsKnown {
    pub fn new(plan: &FitPlan, data: &Arc<Dataset>) -> Result<Self> {
        let history = plan.history(data)?;
        let days = history.series.dates[history.series.between(Date::MIN, plan.span.to.unwrap_or(Date::MAX))].to_vec();
        let is_fitted = |t: &usize| days.get(t + 1).is_none_or(|next| month_number(*next) != month_number(days[*t]));
        let fitted: Vec<usize> = (0..days.len()).filter(is_fitted).collect();

        let is_data_doubtful = data.warnings(|bank| bank == history.bank.name).iter().any(|warning| warning.serious);
        let mut known = Self {
            plan: plan.clone(),
            benchmark: plan.method.benchmark(),
            data: data.clone(),
            bank: history.bank.name.into(),
            days,
            months: Vec::new(),
            awaits_debt: false,
            is_data_doubtful,
        };

        let first = fitted.iter().position(|t| known.fitted_study(&history, *t).is_ok()).unwrap_or(fitted.len());
        let failure =
            first.checked_sub(1).and_then(|before| known.study(&history, fitted[before], &plan.assumptions).err());
        known.awaits_debt = failure.is_some_and(|problem| problem.setting_name() == Some("debt"));

        let end_of = |k: usize| fitted.get(k + 1).copied().unwrap_or(known.days.len());
        known.months = (first..fitted.len()).rev().map(|k| fitted[k]..end_of(k)).collect();
        Ok(known)
    }

    pub fn bank(&self) -> &str {
        &self.bank
    }

    pub fn month_count(&self) -> usize {
        self.months.iter().filter(|days| days.end >= self.first_shown()).count()
    }

    /// A position in `days`.
    fn first_shown(&self) -> usize {
        let first_fitted = self.months.last().map_or(self.days.len(), |first| first.start);
        first_fitted.max(self.days.partition_point(|day| Some(*day) < self.plan.history_from))
    }

    /// Why there is no day but the last to give a figure for, if there is none.
    pub fn shortfall(&self) -> Option<Problem> {
        (self.months.len() < 2).then(|| match self.awaits_debt {
            true => Problem::data(say::NO_EARLIER_DEBT),
            false => self.too_short(),
        })
    }

    fn window(&self) -> i32 {
        self.plan.span.months.unwrap_or(YEAR)
    }

    fn least_days(&self) -> i32 {
        LEAST_DAYS_A_MONTH * self.window().min(YEAR)
    }

    fn too_short(&self) -> Problem {
        Problem::data(say::history_too_short(self.least_days()))
    }

    fn study(&self, history: &EquityHistory, t: usize, assumptions: &Assumptions) -> Result<Study> {
        let span = Span::between(start_of_months(self.days[t], self.window()), self.days[t]);
        Study::new(assumptions, history, span, &*self.plan.method)
    }

    /// The same if it is long enough to be fitted.
    fn fitted_study(&self, history: &EquityHistory, t: usize) -> Result<Study> {
        let study = self.study(history, t, &self.plan.assumptions)?;
        let dates = &study.window.dates;
        let trading_days = match study.window.is_daily {
            true => dates.len() as i32,
            false => days_between(dates[0], dates[dates.len() - 1]) * 5 / 7,
        };
        if trading_days < self.least_days() { Err(self.too_short()) } else { Ok(study) }
    }

    pub fn month(&self, index: usize) -> KnownMonth {
        let mut month = KnownMonth::default();
        if let Err(problem) = self.price(self.months[index].clone(), &mut month) {
            month.reason = Some(problem);
        }
        month
    }

    fn fitted(&self, history: &EquityHistory, t: usize) -> Result<(KnownDay, Study, Candidates)> {
        let (method, study) = (&*self.plan.method, self.fitted_study(history, t)?);
        let fits = method.fit_judged(&study.sample, &mut |_| {})?;
        let estimates = study.estimates(method, &fits, PricedDays::LastDay)?;
        let is_doubtful = self.is_data_doubtful
            || estimates[0].is_doubtful()
            || study.warnings_after(method, &fits).iter().any(|warning| warning.serious);

        let position = study.position(method, &fits.chosen.solution);
        let day = KnownDay {
            snapshot: Snapshot { date: self.days[t], position, is_doubtful },
            remedies: study.remedies(method, &fits.chosen.solution),
            closure_point: study.last_closure_point(&fits.chosen.solution),
            points: estimates
                .iter()
                .take(self.models().len())
                .map(|estimate| DayFigures::last_of(&estimate.path))
                .collect(),
        };
        Ok((day, study, fits))
    }

    fn price(&self, days: Range<usize>, month: &mut KnownMonth) -> Result<()> {
        let (method, history) = (&*self.plan.method, self.plan.history(&self.data)?);
        let (first, study, fits) = self.fitted(&history, days.start)?;
        let (is_fit_doubtful, Remedies { trading_noise, days_per_year, .. }) =
            (first.snapshot.is_doubtful, first.remedies);
        month.days.push(first);

        let mut tracks = vec![Track::new(method, &fits.chosen, &study)];
        tracks.extend(method.has_benchmark_beside().then(|| Track::new(&self.benchmark, &fits.benchmark, &study)));
        let mut carried = Carried::new(self, &history, &study, &fits, is_fit_doubtful);

        for t in days.start + 1..days.end {
            let filtered = carried.on_day(t).and_then(|(study, solutions)| {
                let steps = tracks.iter_mut().zip(&solutions).map(|(track, solution)| track.step(&study, solution));
                let steps = steps.collect::<Result<Vec<_>>>()?;

                let is_doubtful = is_fit_doubtful || study.is_doubtful_unfitted();
                Ok(KnownDay {
                    snapshot: Snapshot { date: self.days[t], position: steps[0].position.clone(), is_doubtful },
                    remedies: Remedies { trading_noise, days_per_year, ..study.window.remedies },
                    closure_point: steps[0].closure_point,
                    points: steps.into_iter().map(|step| step.point).collect(),
                })
            });
            // After a crash the month's parameters may explain the equity by no assets at all.
            match filtered.or_else(|_| self.fitted(&history, t).map(|(day, ..)| day)) {
                Ok(day) => month.days.push(day),
                Err(problem) => drop(month.reason.get_or_insert(problem)),
            }
        }
        month.forecasts = carried.forecasts_through(days.end..days.end + 1);
        Ok(())
    }

    /// Those of `month`, with no day priced.
    pub fn forecasts(&self, index: usize) -> Forecasts {
        let days = &self.months[index];
        let forecasts = || {
            let history = self.plan.history(&self.data).ok()?;
            let (first, study, fits) = self.fitted(&history, days.start).ok()?;
            let carried = Carried::new(self, &history, &study, &fits, first.snapshot.is_doubtful);
            Some(carried.forecasts_through(days.start + 1..days.end + 1))
        };
        forecasts().unwrap_or_default()
    }

    pub fn forecast_test<'a>(&self, months: impl Iterator<Item = &'a Forecasts> + Clone) -> Result<ForecastTest> {
        self.shortfall().map_or_else(|| forecast_test::of(months), Err)
    }

    fn models(&self) -> Vec<&'static Name> {
        let beside = self.plan.method.has_benchmark_beside().then_some(black_scholes::NAME);
        [self.plan.method.profile().name].into_iter().chain(beside).collect()
    }

    /// `months` are those that are done, in the order of their indices.
    pub fn timeline(&self, months: &[KnownMonth]) -> Timeline {
        let days = months.iter().rev().flat_map(|month| &month.days);
        let days: Vec<&KnownDay> = days.filter(|day| Some(day.snapshot.date) >= self.plan.history_from).collect();
        let dates: Vec<Date> = days.iter().map(|day| day.snapshot.date).collect();
        let path = |model: usize| -> Path { DayFigures::path(days.iter().map(|day| &day.points[model])) };

        let planned = &self.days[self.first_shown()..];
        let knowledge = Knowledge {
            window: self.window(),
            done: months.len(),
            planned: self.month_count(),
            unpriced: planned.iter().copied().filter(|date| dates.binary_search(date).is_err()).collect(),
            reason: months.iter().rev().find_map(|month| month.reason.clone()),
            has_typed_debt: self.plan.assumptions.selection.debt.is_some(),
            has_typed_shares: self.plan.assumptions.shares.is_some(),
            differs_from_answer: self.differs_from_answer(),
            awaits_debt_since: self
                .days
                .first()
                .copied()
                .filter(|_| self.awaits_debt && self.month_count() == self.months.len()),
        };
        Timeline {
            paths: self.models().into_iter().enumerate().map(|(model, name)| (name, path(model))).collect(),
            closure_point: days.iter().map(|day| day.closure_point).collect(),
            doubtful: days.iter().map(|day| day.snapshot.is_doubtful).collect(),
            remedies: days.iter().map(|day| day.remedies).collect(),
            dates,
            is_penalised: self.plan.method.profile().is_penalised(),
            as_known: Some(knowledge),
        }
    }

    fn differs_from_answer(&self) -> bool {
        let differs = || {
            let history = self.plan.history(&self.data).ok()?;
            let answers = history.within(self.plan.span, &mut Vec::new()).ok()?.dates[0];
            let own =
                self.days.partition_point(|day| *day < start_of_months(self.days[self.days.len() - 1], self.window()));
            Some(answers != self.days[own])
        };
        differs().unwrap_or(false)
    }

    /// From the bank as it was known on an earlier day, to `now`.
    pub fn change(&self, since: Since, now: &Snapshot) -> Result<Change> {
        if let Some(problem) = self.shortfall() {
            return Err(problem);
        }
        let (first, last) = (self.days[self.months[self.months.len() - 1].start], self.days[self.days.len() - 2]);
        let date = match since {
            Since::YearBefore => start_of_months(now.date, 12).yesterday().unwrap_or(first).max(first),
            Since::Day(date) if date >= first && date < now.date => date,
            Since::Day(date) => return Err(Problem::setting("since", say::outside_history(first, last, date))),
        };

        let t = self.days.partition_point(|day| *day <= date) - 1;
        let start = self.months.iter().map(|days| days.start).find(|start| *start <= t).unwrap_or(t);
        let mut month = KnownMonth::default();
        self.price(start..t + 1, &mut month)?;
        match month.days.last().filter(|day| day.snapshot.date == self.days[t]) {
            Some(day) => change::between(&day.snapshot, now),
            None => Err(month.reason.unwrap_or_else(carried::unfiltered)),
        }
    }
}
