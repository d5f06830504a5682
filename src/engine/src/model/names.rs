//! What models, estimators and their figures are called, by scripts and by readers.

use foundation::message::{Message, Phrase, Term};
use foundation::text::format::Unit;
use serde::{Serialize, Serializer};

/// A value of the setting `model`.
#[derive(Debug, PartialEq)]
pub struct Name {
    pub key: &'static str,
    pub label: Term,
    /// Its place in tables, which also chooses its colour.
    pub place: usize,
}

/// A parameter, or another figure that a report names.
#[derive(Debug)]
pub struct Quantity {
    pub key: &'static str,
    pub label: Term,
    /// A short name for a verdict; `None` for a figure that only restates another.
    pub symbol: Option<Phrase>,
    pub unit: Unit,
    /// Whether it follows from the parameters, and is not one of them.
    pub is_derived: bool,
}

impl Name {
    pub fn label(&self) -> Message {
        self.label.into()
    }
}

impl Quantity {
    pub const fn new(key: &'static str, label: Term, unit: Unit) -> Self {
        Self { key, label, symbol: Some(label.heading), unit, is_derived: false }
    }

    pub const fn symbol(self, symbol: Phrase) -> Self {
        Self { symbol: Some(symbol), ..self }
    }

    pub const fn derived(self) -> Self {
        Self { is_derived: true, ..self }
    }

    pub const fn restating(self) -> Self {
        Self { symbol: None, ..self.derived() }
    }

    /// Its entry in a list.
    pub fn among<T: Copy>(&self, list: &[(&Self, T)]) -> Option<T> {
        list.iter().find(|(known, _)| *known == self).map(|(_, value)| *value)
    }
}

impl PartialEq for Quantity {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Serialize for Name {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.key)
    }
}

impl Serialize for Quantity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.key)
    }
}

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const TYPES: &str = "export type Name = string;\nexport type Quantity = string;";
