//! The module that the npm package runs: whole reports, and nothing that draws.

mod inputs;

use bindings::{Thrown, from_js, listener, throw, to_js};
use engine::analysis::Detail;
use scenario::{Arrays, Job, Opened};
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

/// A job with one bank's arrays as its data.
#[wasm_bindgen(js_name = withArrays, unchecked_return_type = "Job")]
pub fn with_arrays(
    #[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue,
    equity: &[f64],
    dates: Option<Vec<String>>,
    debt: Option<Vec<f64>>,
    rate: Option<Vec<f64>>,
) -> Thrown {
    let dates = dates.as_ref().map(|dates| dates.iter().map(String::as_str).collect());
    let arrays = Arrays { equity, dates, debt: debt.as_deref(), rate: rate.as_deref() };
    to_js(&Job::of(from_js::<Job>(job)?.scenario_without_data().with_arrays(&arrays).map_err(throw)?))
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
