//! The user's files, kept in a worker so that corrections do not read them again.

use std::collections::BTreeMap;

use bindings::{Thrown, from_js, listener, to_js};
use foundation::dataset::Dataset;
use foundation::message::{Phrase, Warning, say};
use foundation::progress::Progress;
use import::{Corrections, File, FilePreview};
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Default)]
pub struct Library {
    files: BTreeMap<String, File>,
    data: Dataset,
}

#[derive(Deserialize, Tsify)]
struct Chosen {
    key: String,
    corrections: Corrections,
}

#[derive(Serialize, Tsify)]
struct DataPreview {
    files: Vec<FilePreview>,
    warnings: Vec<Warning>,
    /// Every bank that is named, for pairing two.
    names: Vec<String>,
    /// Those with prices or market values.
    banks: Vec<String>,
    roles: Vec<(&'static str, Phrase)>,
}

#[wasm_bindgen]
impl Library {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether the file's bytes must be fetched: not if it is already here, nor if it is too large.
    pub fn wants(&mut self, key: &str, name: &str, size: f64) -> bool {
        self.files.extend(File::oversized(name, size as u64).map(|file| (key.into(), file)));
        !self.files.contains_key(key)
    }

    pub fn load(
        &mut self,
        key: &str,
        name: &str,
        bytes: &[u8],
        #[wasm_bindgen(unchecked_param_type = "Encoding | undefined")] encoding: JsValue,
        #[wasm_bindgen(unchecked_param_type = "(fraction: number, stage: string) => void")] progress: &js_sys::Function,
    ) -> Thrown<()> {
        let mut listener = listener(progress);
        let file =
            File::new(name, bytes, from_js(encoding)?, &mut |fraction| listener(Progress::new(fraction, say::READING)));
        self.files.insert(key.into(), file);
        Ok(())
    }

    /// Joins the chosen files, and forgets the others.
    #[wasm_bindgen(unchecked_return_type = "DataPreview")]
    pub fn combine(&mut self, #[wasm_bindgen(unchecked_param_type = "Chosen[]")] chosen: JsValue) -> Thrown {
        let chosen: Vec<Chosen> = from_js(chosen)?;
        let mut held = std::mem::take(&mut self.files);
        for wanted in &chosen {
            self.files.extend(held.remove_entry(&wanted.key));
        }
        drop(held);
        self.data = Dataset::default();
        let import = self.read(&chosen);
        self.data = import.data;
        let banks = self.data.banks().iter().map(|bank| bank.name.into()).collect();
        to_js(&DataPreview {
            names: self.data.records.keys().filter(|name| !name.is_empty()).cloned().collect(),
            files: import.files,
            warnings: import.warnings,
            banks,
            roles: import::roles(),
        })
    }

    fn read(&self, chosen: &[Chosen]) -> import::Import {
        let files = chosen.iter().filter_map(|wanted| Some((self.files.get(&wanted.key)?, &wanted.corrections)));
        import::combine(&files.collect::<Vec<_>>())
    }

    /// Whether two sets of the files have the same figures on the days that they share; nothing if they share none.
    pub fn agree(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Chosen[]")] one: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Chosen[]")] other: JsValue,
    ) -> Thrown<Option<bool>> {
        let (one, other): (Vec<Chosen>, Vec<Chosen>) = (from_js(one)?, from_js(other)?);
        Ok(self.read(&one).data.agrees_with(&self.read(&other).data))
    }

    /// A list of banks, with each under the name that it is kept by. Nothing if one of them is not here.
    pub fn kept_names(&self, list: &str) -> Option<String> {
        Some(self.data.names_of(list).ok()?.join(", "))
    }

    /// One bank's data as tidy CSV, or all of it.
    pub fn tidy(&self, bank: Option<String>) -> String {
        bank.map_or_else(|| self.data.to_stored(), |bank| self.data.only(&bank).to_stored())
    }
}
