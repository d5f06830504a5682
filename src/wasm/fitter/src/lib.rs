//! The module that the page's workers run. The page loads it too, once it needs data or makes a file.
//!
//! It has every function of the core module, so that the one-file build needs only this.

mod files;
mod outline;
mod parts;
mod questions;
mod tasks;

use bindings::{Thrown, from_js, throw, to_js};
use page as _;
use scenario::{Job, Opened, Scenario};
use wasm_bindgen::prelude::*;

fn scenario_of(job: JsValue) -> Thrown<Scenario> {
    from_js::<Job>(job)?.scenario().map_err(throw)
}

/// The fragment of a link to a job, with whatever data the job has.
#[wasm_bindgen(js_name = toLink)]
pub fn to_link(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown<String> {
    scenario_of(job)?.to_link_that_opens().map_err(throw)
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
