//! A scenario as JavaScript holds it, with its data as text.

use std::collections::BTreeMap;
use std::sync::Arc;

use foundation::dataset::Dataset;
use foundation::message::{Problem, Result};
use serde::{Deserialize, Serialize};

use crate::{Scenario, Task};

#[derive(Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Job {
    task: Task,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, string>"))]
    settings: BTreeMap<String, String>,
    /// Tidy CSV, after any remarks on it.
    data: Option<String>,
}

/// All that can be saved from a link or a file, and what is wrong with the rest.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Opened {
    pub job: Job,
    pub problems: Vec<Problem>,
}

/// A job's data, with the text that it was read from.
pub struct ParsedData {
    text: String,
    data: Arc<Dataset>,
}

impl Job {
    pub fn of(scenario: Scenario) -> Self {
        Self { data: scenario.data.as_ref().map(|data| data.to_stored()), ..Self::of_settings(scenario) }
    }

    pub fn of_settings(scenario: Scenario) -> Self {
        Self { task: scenario.task, settings: scenario.settings, data: None }
    }

    pub fn scenario(&self) -> Result<Scenario> {
        let scenario = self.scenario_without_data();
        match &self.data {
            Some(data) => Ok(scenario.with_data(Dataset::from_stored(data)?)),
            None => Ok(scenario),
        }
    }

    /// The same, but it reads its data only if that is not the `last` that was read.
    pub fn into_scenario(self, last: &mut Option<ParsedData>) -> Result<Scenario> {
        let mut scenario = self.scenario_without_data();
        let Some(text) = self.data else { return Ok(scenario) };

        let data = match last.take().filter(|last| last.text == text) {
            Some(same) => same.data,
            None => Arc::new(Dataset::from_stored(&text)?),
        };
        scenario.data = Some(data.clone());
        *last = Some(ParsedData { text, data });
        Ok(scenario)
    }

    pub fn scenario_without_data(&self) -> Scenario {
        self.settings.iter().fold(Scenario::new(self.task), |scenario, (name, text)| scenario.with(name, text))
    }
}

impl Opened {
    pub fn link(link: &str) -> Self {
        let (scenario, problems) = Scenario::salvage_link(link);
        Self { job: Job::of(scenario), problems }
    }

    pub fn file(text: &str) -> Result<Self> {
        let mut scenario = Scenario::read_file(text)?;
        let problems = scenario.set_aside_unknown();
        Ok(Self { job: Job::of(scenario), problems })
    }
}
