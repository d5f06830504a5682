//! The module that the page's workers run. The page loads it too, once it needs data or makes a file.
//!
//! It has every function of the core module, so that the one-file build needs only this.

mod files;
mod outline;
mod parts;
mod questions;
mod tasks;

use std::cell::RefCell;

use bindings::{Thrown, from_js, throw, to_js};
use page as _;
use scenario::{Job, Opened, ParsedData, Scenario};
use wasm_bindgen::prelude::*;

thread_local! {
    /// One job after another has the same data.
    static LAST_DATA: RefCell<Option<ParsedData>> = const { RefCell::new(None) };
}

fn scenario_of(job: JsValue) -> Thrown<Scenario> {
    let job: Job = from_js(job)?;
    LAST_DATA.with_borrow_mut(|last| job.into_scenario(last)).map_err(throw)
}

/// The fragment of a link to a job, with whatever data the job has.
#[wasm_bindgen(js_name = toLink)]
pub fn to_link(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown<String> {
    scenario_of(job)?.to_link_that_opens().map_err(throw)
}

/// The same with only the days of a fit's window; nothing for any other job.
#[wasm_bindgen(js_name = toWindowLink)]
pub fn to_window_link(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown<Option<String>> {
    Ok(scenario_of(job)?.within_its_window().and_then(|own| own.to_link_that_opens()).ok())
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
