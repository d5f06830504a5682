//! One month's parameters, applied to each day that follows their fit. Each such day is a forecast that can be scored.

use std::ops::Range;

use foundation::message::{Problem, Result, say};

use super::AsKnown;
use crate::analysis::forecast_test::{Forecasts, Tails};
use crate::analysis::study::Study;
use crate::estimate::duan::Duan;
use crate::estimate::{Assumptions, Candidates, Estimation, EstimationMethod, FREEDOM, Solution};
use crate::model::heston_nandi;
use crate::series::EquityHistory;

pub(super) struct Carried<'a> {
    known: &'a AsKnown,
    history: &'a EquityHistory<'a>,
    fits: &'a Candidates,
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
        Self { known, history, fits, assumptions, forecasts: Forecasts::new(&tails, is_doubtful), tails }
    }

    /// The window that ends on day `t`, and what each model makes of it.
    pub fn on_day(&mut self, t: usize) -> Result<(Study, Vec<Solution>)> {
        let study = self.known.study(self.history, t, &self.assumptions)?;
        let solutions = self.solutions(&study);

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

    fn solutions(&self, Study { sample, .. }: &Study) -> Option<Vec<Solution>> {
        let (method, fits) = (&*self.known.plan.method, self.fits);
        let pilot = Estimation::plain(Duan::default().apply(&fits.baseline.solution, sample, &fits.baseline)?, None);

        let mut solutions = vec![method.apply(&fits.chosen.solution, sample, &pilot)?];
        if method.has_benchmark_beside() {
            solutions.push(method.benchmark().apply(&fits.benchmark.solution, sample, &pilot)?);
        }
        Some(solutions)
    }
}
