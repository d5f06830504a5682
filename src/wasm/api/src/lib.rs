//! The module that the npm package runs: whole reports, and nothing that draws.

mod inputs;

use bindings::{Thrown, from_js, listener, throw, to_js};
use engine::analysis::Detail;
use foundation::dataset::{Dataset, Role};
use scenario::settings::{DEBT, EQUITY, RATE};
use scenario::{Job, Opened};
use wasm_bindgen::prelude::*;

/// Runs a job, for its report as JSON.
#[wasm_bindgen]
pub fn report(
    #[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue,
    #[wasm_bindgen(unchecked_param_type = "(fraction: number, stage: string) => void")] progress: &js_sys::Function,
) -> Thrown<String> {
    let scenario = from_js::<Job>(job)?.scenario().map_err(throw)?;
    let run = || scenario.run(Detail::Figures, 1, &mut listener(progress)).map_err(throw);
    Ok(serde_json::to_string(&presentation::language(scenario.locale()).during(run)?)
        .map_err(|error| error.to_string())?)
}

/// One bank's arrays as a job's data. As in a file with no heading, equity is a price if the job has `shares`.
#[wasm_bindgen(js_name = dataOfArrays)]
pub fn data_of_arrays(
    equity: &[f64],
    dates: Option<Vec<String>>,
    debt: Option<Vec<f64>>,
    rate: Option<Vec<f64>>,
) -> Thrown<String> {
    let mut columns = vec![(EQUITY.name, Role::Value, equity)];
    columns.extend(debt.as_deref().map(|debt| (DEBT.name, Role::Debt, debt)));
    columns.extend(rate.as_deref().map(|rate| (RATE.name, Role::Rate, rate)));
    Ok(Dataset::of_arrays(dates.as_deref(), &columns).map_err(throw)?.to_csv())
}

/// All that can be saved from a link, and what is wrong with the rest.
#[wasm_bindgen(js_name = openLink, unchecked_return_type = "Opened")]
pub fn open_link(link: &str) -> Thrown {
    to_js(&Opened::link(link))
}

#[wasm_bindgen(js_name = openFile, unchecked_return_type = "Opened")]
pub fn open_file(text: &str) -> Thrown {
    to_js(&Opened::file(text).map_err(throw)?)
}
