//! What each of the WebAssembly modules needs: its start, its language, and values to and from JavaScript.

use foundation::message::{Language, Problem};
use foundation::progress::Progress;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// Words everything from now on by a catalogue of `NAME = words` lines.
#[wasm_bindgen]
pub fn speak(catalogue: &str) {
    Language::of_catalogue(catalogue).speak();
}

pub type Thrown<T = JsValue> = Result<T, JsValue>;

/// Every function here throws a `Problem` for what the user can mend.
pub fn throw(problem: Problem) -> JsValue {
    to_js(&problem).unwrap_or_else(|failure| failure)
}

pub fn to_js(value: &impl Serialize) -> Thrown {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true))?)
}

pub fn from_js<T: DeserializeOwned>(value: JsValue) -> Thrown<T> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

pub fn listener(callback: &js_sys::Function) -> impl FnMut(Progress) + '_ {
    // A listener's own failure is no reason to stop the work.
    move |progress| drop(callback.call2(&JsValue::NULL, &progress.fraction.into(), &progress.stage.into()))
}
