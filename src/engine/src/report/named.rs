//! Figures by name.

use serde::{Serialize, Serializer};

use crate::model::Quantity;

/// A JSON object that keeps its order.
#[derive(Clone)]
pub struct Named<T>(pub Vec<(&'static Quantity, T)>);

impl<T> Named<T> {
    pub fn get(&self, name: &Quantity) -> Option<&T> {
        self.0.iter().find(|(known, _)| *known == name).map(|(_, value)| value)
    }
}

impl<T: Serialize> Serialize for Named<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}
