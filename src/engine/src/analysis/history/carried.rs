//! One month's parameters, applied to each day that follows their fit. Each such day is a forecast that can be scored.

use std::ops::Range;

use foundation::message::{Problem, Result, say};

use super::AsKnown;
use crate::analysis::forecast_test::{Forecasts, Tails};
use crate::analysis::study::Study;
use crate::estimate::{Assumptions, Candidates, EstimationMethod, FREEDOM, Follower, Solution};
use crate::model::heston_nandi;
use crate::series::EquityHistory;

pub(super) struct Carried<'a> {
    known: &'a AsKnown,
    history: &'a EquityHistory<'a>,
    /// One for each model.
    followers: Vec<Follower<'a>>,
    assumptions: Assumptions,
    tails: Tails,
    forecasts: Forecasts,
}

pub(super) fn unfiltered() -> Problem {
    Problem::unsolved(say::NO_ASSETS_GIVE_EQUITY)
}

impl<'a> Carried<'a> {
    pub fn new(
        known: &'a AsKnown,
        history: &'a EquityHistory<'a>,
        fitted: &Study,
        fits: &'a Candidates,
        is_doubtful: bool,
    ) -> Self {
        // Daily parameters mean what they do only in the year that they were fitted in.
        let terms = known.plan.assumptions.terms.with_days_per_year(fitted.terms.days_per_year);
        let assumptions = Assumptions { terms, counts_own_days: false, ..known.plan.assumptions.clone() };
        let tails = Tails::of(FREEDOM.among(&fits.chosen.solution.parameters));

        let method = &*known.plan.method;
        let mut followers = vec![method.follow(&fits.chosen.solution, &fits.baseline)];
        if method.has_benchmark_beside() {
            followers.push(known.benchmark.follow(&fits.benchmark.solution, &fits.baseline));
        }
        Self { known, history, followers, assumptions, forecasts: Forecasts::new(&tails, is_doubtful), tails }
    }

    /// The window that ends on day `t`, and what each model makes of it.
    pub fn on_day(&mut self, t: usize) -> Result<(Study, Vec<Solution>)> {
        let study = self.known.study(self.history, t, &self.assumptions)?;
        let solutions: Option<Vec<Solution>> = self.followers.iter_mut().map(|follow| follow(&study.sample)).collect();

        let date = self.known.days[t];
        let counts = study.window.dates.last() == Some(&date) && study.sample.days.last().is_some_and(|day| day.counts);
        if counts && self.is_tested() && Some(date) >= self.known.plan.history_from {
            let surprises = solutions.as_ref().and_then(|both| both[0].surprise.zip(both[1].surprise));
            self.forecasts.add(date, surprises, &self.tails);
        }
        Ok((study, solutions.ok_or_else(unfiltered)?))
    }

    /// Those so far, and those of these `days` as far as the data has them.
    pub fn forecasts_through(mut self, days: Range<usize>) -> Forecasts {
        if self.is_tested() {
            (days.start..days.end.min(self.known.days.len())).for_each(|t| drop(self.on_day(t)));
        }
        self.forecasts
    }

    fn is_tested(&self) -> bool {
        self.known.plan.method.profile().name == heston_nandi::NAME
    }
}
