//! The least data that a link needs to give the same answer.

use std::sync::Arc;

use engine::estimate::Needs;
use engine::series::Window;
use foundation::dataset::Dataset;
use foundation::message::{Problem, Result, say};

use super::settings::*;
use super::{Scenario, Task};

impl Scenario {
    /// For a fit, only its bank and its dates, provided that the fit sees no difference.
    pub(super) fn data_for_link(&self) -> Option<Dataset> {
        let whole = self.data.as_deref()?;
        let (Task::Fit, Ok(bank), false) = (self.task, whole.bank(self.text(&BANK)), self.is_set(&VARY)) else {
            return Some(whole.clone());
        };
        let (own, seen) = (whole.only(bank.name), self.seen_by_a_fit(whole));
        let mut shorter = vec![own.clone()];
        if let (Ok((window, _)), false) = (&seen, self.looks_beyond_window()) {
            let (mut data, from, to) = (own, *window.dates.first()?, *window.dates.last()?);
            data.trim(from, to, self.needs_bills());
            shorter.push(data.clone());
            data.trim_reports(from, to);
            shorter.push(data);
        }
        Some(shorter.into_iter().rfind(|data| self.seen_by_a_fit(data) == seen).unwrap_or_else(|| whole.clone()))
    }

    /// The same answer with nothing that looks back before its window, so that a link needs only those days.
    pub fn within_its_window(&self) -> Result<Self> {
        let data = self.data.as_deref().filter(|_| self.task == Task::Fit);
        let (window, _) = self.seen_by_a_fit(data.ok_or_else(|| Problem::data(say::ONLY_A_FIT_HAS_A_WINDOW))?)?;
        let (from, to) = (window.dates[0], window.dates[window.dates.len() - 1]);

        let looking_back = [WHY.name, SINCE.name, FORECAST_TEST.name, VARY.name, FIT_WINDOW.name, WHOLE_UP_TO.name];
        let own = looking_back.into_iter().fold(self.clone(), |own, name| own.with(name, ""));
        let own = own.with(FROM.name, from).with(TO.name, to);
        Ok(if own.shows_history() { own.with(PATH.name, "every-day").with(HISTORY_COVERS.name, "") } else { own })
    }

    fn looks_beyond_window(&self) -> bool {
        self.looks_back() || self.is_set(&FIT_WINDOW)
    }

    fn needs_bills(&self) -> bool {
        let has_rate_risk = self.estimator().is_ok_and(|method| method.profile().needs == Needs::DailyRowsAndBills);
        has_rate_risk || self.choice(&COMPARE).unwrap_or(true)
    }

    /// The window of each estimator that may run: the chosen one's, and those of any that it is compared with.
    fn seen_by_a_fit(&self, data: &Dataset) -> Result<(Window, Vec<Result<Window>>)> {
        let data = self.auditor().pass(Arc::new(data.clone()));
        let (bank, assumptions, span) = (data.bank(self.text(&BANK))?, self.assumptions()?, self.fit_span()?);
        let history = assumptions.history(bank)?;
        let mut methods = vec![self.estimator()?];
        if self.choice(&COMPARE)? {
            methods.extend(super::estimators::compared(self)?);
        }
        let windows = methods.iter().map(|method| {
            let mut window = method.window(&assumptions, &history, span)?;
            if method.profile().needs == Needs::DailyRowsAndBills {
                window.add_bills(bank)?;
            }
            Ok(window)
        });
        Ok((methods[0].window(&assumptions, &history, span)?, windows.collect()))
    }
}
