//! A job of many parts, which the page shares out among its workers.

use js_sys::Uint8Array;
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

    /// One part, packed in a form that only `present` and `csv` need understand.
    pub fn part(&self, index: usize) -> Vec<u8> {
        postcard::to_allocvec(&self.0.part(index)).unwrap_or_default()
    }

    /// `parts` are those that are done, in order.
    #[wasm_bindgen(unchecked_return_type = "Presentation")]
    pub fn present(&self, parts: Vec<Uint8Array>) -> Thrown {
        to_js(&Presentation::of(&self.assemble(parts)?))
    }

    pub fn csv(&self, parts: Vec<Uint8Array>) -> Thrown<Option<String>> {
        Ok(self.assemble(parts)?.to_csv())
    }

    /// One of a panel's banks, as tidy CSV.
    #[wasm_bindgen(js_name = bankData)]
    pub fn bank_data(&self, bank: &str) -> Option<String> {
        if let Batch::Panel(panel) = &self.0 { Some(panel.data.only(bank).to_csv()) } else { None }
    }

    fn assemble(&self, parts: Vec<Uint8Array>) -> Thrown<Report> {
        let parts = parts
            .into_iter()
            .map(|part| postcard::from_bytes::<Part>(&part.to_vec()).map_err(|error| error.to_string()));
        self.0.assemble(parts.collect::<Result<_, _>>()?).map_err(throw)
    }
}
