//! A job that one worker does whole.

use bindings::{Thrown, listener, throw, to_js};
use engine::analysis::Detail;
use engine::report::Body;
use engine::task::snapshot_of;
use presentation::Presentation;
use wasm_bindgen::prelude::*;

use crate::scenario_of;

/// Runs a job, for showing. With `is_first`, it may stop at a first answer, which says that it is one.
#[wasm_bindgen(unchecked_return_type = "Presentation")]
pub fn present(
    #[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue,
    is_first: bool,
    #[wasm_bindgen(unchecked_param_type = "(fraction: number, stage: string) => void")] progress: &js_sys::Function,
) -> Thrown {
    let detail = if is_first { Detail::FirstAnswer } else { Detail::WithoutHistory };
    let report = scenario_of(job)?.run(detail, 1, &mut listener(progress)).map_err(throw)?;

    let mut presentation = Presentation::of(&report);
    if let Body::Fit(fit) = &report.body {
        presentation.snapshot = postcard::to_allocvec(&snapshot_of(fit)).unwrap_or_default();
    }
    to_js(&presentation)
}
