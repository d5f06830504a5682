//! A job of many parts, which the page shares out among its workers.

use wasm_bindgen::prelude::*;

use super::{Thrown, scenario, throw, to_js};
use crate::job::batch::{Batch, Part};
use crate::present::Presentation;
use crate::report::Report;

#[wasm_bindgen]
pub struct Parts(Batch);

#[wasm_bindgen]
impl Parts {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "Job")] job: JsValue) -> Thrown<Self> {
        Ok(Self(Batch::of(&scenario(job)?).map_err(throw)?.ok_or("This task has no parts.")?))
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// One part, as JSON that only `present` and `report` need understand.
    pub fn part(&self, index: usize) -> String {
        serde_json::to_string(&self.0.part(index)).unwrap_or_default()
    }

    /// `parts` are those that are done, in order.
    #[wasm_bindgen(unchecked_return_type = "Presentation")]
    pub fn present(&self, parts: Vec<String>) -> Thrown {
        to_js(&Presentation::of(&self.assemble(parts)?))
    }

    fn assemble(&self, parts: Vec<String>) -> Thrown<Report> {
        let parts =
            parts.into_iter().map(|part| serde_json::from_str::<Part>(&part).map_err(|error| error.to_string()));
        self.0.assemble(parts.collect::<Result<_, _>>()?).map_err(throw)
    }
}
