//! The settings table, from which the build writes the types of `price` and `fit`.

use bindings::{Thrown, to_js};
use scenario::models::MODELS;
use scenario::{Setting, Task, table};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
struct Inputs {
    price: Vec<&'static Setting>,
    fit: Vec<&'static Setting>,
    models: Vec<ModelInputs>,
}

#[derive(Serialize, Tsify)]
struct ModelInputs {
    name: &'static str,
    settings: Vec<&'static str>,
    /// One list for each of its notations.
    required: Vec<Vec<&'static str>>,
}

#[wasm_bindgen(js_name = describeInputs, unchecked_return_type = "Inputs")]
pub fn describe_inputs() -> Thrown {
    let names = |settings: &&[Setting]| settings.iter().map(|setting| setting.name).collect();
    let models = MODELS.iter().map(|model| ModelInputs {
        name: model.name.key,
        settings: model.settings().map(|setting| setting.name).collect(),
        required: model.required.iter().map(names).collect(),
    });
    to_js(&Inputs { price: table::of(Task::Price).into(), fit: table::of(Task::Fit).into(), models: models.collect() })
}
