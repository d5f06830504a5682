//! The edge: a scenario's text becomes a typed [`Request`] here, once.

mod banks;
mod fit;
mod lab;
mod periods;
mod price;
mod questions;
mod shared;
mod variants;

use engine::analysis::Detail;
use engine::estimate::ronn_verma;
use engine::report::Report;
use engine::task::{self, BatchRequest, Request};
use foundation::message::{Result, say};
use foundation::progress::Progress;

use super::estimators::FIT_MODEL;
use super::settings::{EQUITY, EXAMPLE};
use super::{Scenario, Task};

impl Scenario {
    /// Answers the scenario in the language in use. A task of many parts is shared out among `threads`.
    pub fn run(&self, detail: Detail, threads: usize, progress: &mut dyn FnMut(Progress)) -> Result<Report> {
        Ok(self.with_onward_settings(task::run(self.request()?, detail, threads, progress)?))
    }

    pub fn request(&self) -> Result<Request> {
        self.check()?;
        Ok(match self.task {
            Task::Price => match self.table_of_firms() {
                Some(data) => Request::Firms(self.firms_plan()?, data.clone()),
                None => Request::Price(self.price_plan()?),
            },
            // The two equations need no series, so a fit of one typed figure for equity is a price.
            Task::Fit if self.is_set(&EQUITY) => {
                if self.data.is_some() || self.is_set(&EXAMPLE) || self.key(&FIT_MODEL)? != ronn_verma::NAME.key {
                    return Err(EQUITY.error(say::EQUITY_IS_FOR_RONN_VERMA));
                }
                Request::Price(self.price_plan()?)
            }
            Task::Fit => Request::Fit(self.fit_plan()?, self.source()?),
            Task::Simulate => Request::Batch(BatchRequest::Simulate(self.with_preset()?.lab()?)),
            Task::Panel => Request::Batch(BatchRequest::Panel(self.panel_plan()?, self.source()?)),
            Task::Fund => Request::Batch(BatchRequest::Fund(self.fund_plan()?, self.source()?)),
            Task::Sector => Request::Batch(BatchRequest::Sector(self.sector_plan()?, self.source()?)),
        })
    }
}
