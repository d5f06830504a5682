//! Runs a scenario: reads its settings, drives the models, and gathers the report.

mod estimate;
mod example;
mod fit;
pub(crate) mod inputs;
mod price;
mod sweep;

use crate::error::Result;
use crate::report::{Body, Report};
use crate::scenario::{Scenario, Task};

/// How far a job has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// From 0 to 1.
    pub fraction: f64,
    /// What is being done now, in words for the user.
    pub stage: &'static str,
}

/// Whether to work out the curves that only charts need.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Detail {
    Figures,
    Charts,
}

/// Answers a scenario, telling `progress` how it is going.
///
/// # Errors
///
/// Names the setting or the row at fault, and what to do about it.
pub fn run(scenario: &Scenario, mut progress: impl FnMut(Progress)) -> Result<Report> {
    run_in_detail(scenario, Detail::Figures, &mut progress)
}

pub(crate) fn run_in_detail(scenario: &Scenario, detail: Detail, progress: &mut dyn FnMut(Progress)) -> Result<Report> {
    scenario.problems().next().map_or(Ok(()), Err)?;
    Ok(Report::new(match scenario.task {
        Task::Price => Body::Price(Box::new(price::run(scenario, detail)?)),
        Task::Fit => Body::Fit(Box::new(fit::run(scenario, progress)?)),
    }))
}
