//! From a scenario to its report.

use engine::analysis::Detail;
use engine::task::all_cores;

use crate::{Error, Progress, Report, Scenario};

/// Answers a scenario, telling `progress` how it is going. A task of many fits uses every core.
///
/// # Errors
///
/// Names the setting or the row at fault, and what to do about it.
pub fn run(scenario: &Scenario, mut progress: impl FnMut(Progress)) -> Result<Report, Error> {
    scenario.language().during(|| Ok(Report::new(scenario.0.run(Detail::Figures, all_cores(), &mut progress)?)))
}
