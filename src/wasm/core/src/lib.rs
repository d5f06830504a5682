//! The module behind the page's first answer. It leaves out data and fits, so that it loads sooner.

use bindings::{Thrown, from_js, to_js};
use page as _;
use scenario::{Job, Opened, Scenario};
use wasm_bindgen::prelude::*;

/// All that can be saved from a link that has no data, and what is wrong with the rest.
#[wasm_bindgen(js_name = openLink, unchecked_return_type = "Opened")]
pub fn open_link(link: &str) -> Thrown {
    let (scenario, problems) = Scenario::salvage_link_without_data(link);
    to_js(&Opened { job: Job::of_settings(scenario), problems })
}

/// The fragment of a link to a job's settings.
#[wasm_bindgen(js_name = toLink)]
pub fn to_link(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown<String> {
    Ok(from_js::<Job>(job)?.scenario_without_data().to_link_without_data())
}
