//! Every task, whole or in parts.

use bindings::{Thrown, listener, throw, to_js};
use engine::analysis::Detail;
use engine::report::Report;
use engine::task::{Batch, Part, Request};
use foundation::progress::Progress;
use js_sys::Uint8Array;
use presentation::Presentation;
use scenario::Scenario;
use wasm_bindgen::prelude::*;

use crate::scenario_of;

/// Runs a job, for showing. With `is_first`, it may stop at a first answer, which says that it is one.
#[wasm_bindgen(unchecked_return_type = "Presentation")]
pub fn present(
    #[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue,
    is_first: bool,
    #[wasm_bindgen(unchecked_param_type = "(fraction: number, stage: string) => void")] progress: &js_sys::Function,
) -> Thrown {
    let detail = if is_first { Detail::FirstAnswer } else { Detail::Charts };
    to_js(&Presentation::of(&scenario_of(job)?.run(detail, 1, &mut listener(progress)).map_err(throw)?))
}

/// A job of many parts, which the page shares out among its workers.
#[wasm_bindgen]
pub struct Parts {
    batch: Batch,
    scenario: Scenario,
}

#[wasm_bindgen]
impl Parts {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown<Self> {
        let scenario = scenario_of(job)?;
        let Request::Batch(request) = scenario.request().map_err(throw)? else {
            return Err("This task has no parts.".into());
        };
        Ok(Self { batch: Batch::new(request).map_err(throw)?, scenario })
    }

    pub fn count(&self) -> usize {
        self.batch.part_count()
    }

    /// One part, packed in a form that only `present` and `csv` need understand.
    pub fn part(&self, index: usize) -> Vec<u8> {
        postcard::to_allocvec(&self.batch.part(index)).unwrap_or_default()
    }

    /// `parts` are those that are done, in order.
    #[wasm_bindgen(unchecked_return_type = "Presentation")]
    pub fn present(
        &self,
        parts: Vec<Uint8Array>,
        #[wasm_bindgen(unchecked_param_type = "(fraction: number, stage: string) => void")] progress: &js_sys::Function,
    ) -> Thrown {
        to_js(&Presentation::of(&self.assemble(parts, &mut listener(progress))?))
    }

    pub fn csv(&self, parts: Vec<Uint8Array>) -> Thrown<Option<String>> {
        Ok(self.assemble(parts, &mut |_| {})?.to_csv())
    }

    /// One of a panel's banks, as tidy CSV.
    #[wasm_bindgen(js_name = bankData)]
    pub fn bank_data(&self, bank: &str) -> Option<String> {
        if let Batch::Panel(panel) = &self.batch { Some(panel.data.only(bank).to_stored()) } else { None }
    }

    fn assemble(&self, parts: Vec<Uint8Array>, progress: &mut dyn FnMut(Progress)) -> Thrown<Report> {
        let parts = parts
            .into_iter()
            .map(|part| postcard::from_bytes::<Part>(&part.to_vec()).map_err(|error| error.to_string()));
        Ok(self
            .scenario
            .with_onward_settings(self.batch.assemble(parts.collect::<Result<_, _>>()?, progress).map_err(throw)?))
    }
}
