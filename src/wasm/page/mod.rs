//! The module that the page and its workers run: scenarios, reports and charts.

mod batch;
mod drawing;
mod fine_canvas;
mod outline;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{Thrown, from_js, listener, throw, to_js};
use crate::error::Problem;
use crate::job::{Detail, run_with};
use crate::present::Presentation;
use crate::scenario::{Scenario, Task, settings};
use crate::series::Dataset;
use crate::text::number::{Typed, parse_typed};
use crate::warning::Warning;

/// A scenario as JavaScript holds it.
#[derive(Serialize, Deserialize, Tsify)]
struct Job {
    task: Task,
    #[tsify(type = "Record<string, string>")]
    settings: BTreeMap<String, String>,
    /// Tidy CSV.
    data: Option<String>,
    /// Doubts about the files that the data came from.
    #[serde(default)]
    #[tsify(optional)]
    warnings: Vec<Warning>,
}

#[derive(Serialize, Tsify)]
struct Opened {
    job: Job,
    problems: Vec<Problem>,
}

fn scenario(job: JsValue) -> Thrown<Scenario> {
    let Job { task, settings, data, warnings } = from_js(job)?;
    let blank = Scenario { data_warnings: warnings, ..Scenario::new(task) };
    let scenario = settings.iter().fold(blank, |scenario, (name, text)| scenario.with(name, text));
    Ok(match data {
        Some(data) => scenario.with_data(Dataset::from_csv(&data).map_err(throw)?),
        None => scenario,
    })
}

impl From<Scenario> for Job {
    fn from(scenario: Scenario) -> Self {
        Self {
            task: scenario.task,
            data: scenario.data.map(|data| data.to_csv()),
            settings: scenario.settings,
            warnings: Vec::new(),
        }
    }
}

/// The settings of a task, from which the page makes its fields.
#[wasm_bindgen(js_name = describeSettings, unchecked_return_type = "Setting[]")]
pub fn describe_settings(#[wasm_bindgen(unchecked_param_type = "Task")] task: JsValue) -> Thrown {
    to_js(&settings::of(from_js(task)?).collect::<Vec<_>>())
}

/// What typed text could mean as a number: nothing, one value, or two if its comma is ambiguous, the larger first.
#[wasm_bindgen]
pub fn readings(text: &str) -> Vec<f64> {
    match parse_typed(text) {
        Typed::Number(written) => vec![written.value],
        Typed::Ambiguous(thousands, decimal) => vec![thousands, decimal],
        Typed::Unreadable => Vec::new(),
    }
}

/// A job with its preset written out, so that a form can show it.
#[wasm_bindgen(js_name = withPreset, unchecked_return_type = "Job")]
pub fn with_preset(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown {
    let scenario = scenario(job)?;
    to_js(&Job::from(scenario.with_preset().unwrap_or(scenario)))
}

/// Runs a job, for showing.
#[wasm_bindgen(unchecked_return_type = "Presentation")]
pub fn present(
    #[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue,
    #[wasm_bindgen(unchecked_param_type = "(fraction: number, stage: string) => void")] progress: &js_sys::Function,
) -> Thrown {
    to_js(&Presentation::of(&run_with(&scenario(job)?, Detail::Charts, 1, &mut listener(progress)).map_err(throw)?))
}

/// Runs a job, for its report as JSON.
#[wasm_bindgen]
pub fn report(
    #[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue,
    #[wasm_bindgen(unchecked_param_type = "(fraction: number, stage: string) => void")] progress: &js_sys::Function,
) -> Thrown<String> {
    Ok(serde_json::to_string(&crate::run(&scenario(job)?, listener(progress)).map_err(throw)?)
        .map_err(|error| error.to_string())?)
}

/// The fragment of a link to a job, with whatever data the job has.
#[wasm_bindgen(js_name = toLink)]
pub fn to_link(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown<String> {
    Ok(scenario(job)?.to_link(true))
}

/// A job as a scenario file.
#[wasm_bindgen(js_name = toFile)]
pub fn to_file(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown<String> {
    Ok(scenario(job)?.to_json())
}

#[wasm_bindgen(js_name = openFile, unchecked_return_type = "Opened")]
pub fn open_file(text: &str) -> Thrown {
    let mut scenario = Scenario::from_json(text).map_err(throw)?;
    let problems = scenario.set_aside_unknown().into_iter().map(Problem::from).collect();
    to_js(&Opened { job: scenario.into(), problems })
}

/// All that can be saved from a link, and what is wrong with the rest.
#[wasm_bindgen(js_name = openLink, unchecked_return_type = "Opened")]
pub fn open_link(link: &str) -> Thrown {
    let (scenario, problems) = Scenario::salvage_link(link);
    to_js(&Opened { job: scenario.into(), problems: problems.into_iter().map(Problem::from).collect() })
}
