//! What the headings of a table, or the words on some cards, mean.

use foundation::message::{Message, Phrase};
use serde::de::IgnoredAny;
use serde::{Deserialize, Deserializer, Serialize};

#[derive(Clone, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Key(Vec<KeyEntry>);

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
struct KeyEntry {
    /// The glossary's code for the explanation.
    code: String,
    /// Those that share it.
    headings: Vec<String>,
    meaning: Phrase,
}

/// A table comes back from the page only to be exported, which needs no key.
impl<'de> Deserialize<'de> for Key {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        IgnoredAny::deserialize(from).map(|_| Self::default())
    }
}

impl Key {
    /// A heading that the glossary does not explain is passed over.
    pub fn add(&mut self, heading: &Message) {
        let Some(meaning) = heading.meaning() else { return };
        let words = heading.words();
        match self.0.iter_mut().find(|entry| entry.meaning == meaning) {
            Some(entry) if entry.headings.contains(&words) => {}
            Some(entry) => entry.headings.push(words),
            None => self.0.push(KeyEntry { code: meaning.code(), headings: vec![words], meaning }),
        }
    }
}
