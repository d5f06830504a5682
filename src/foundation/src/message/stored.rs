//! A message that was stored as its code, its fields and its words, made a message again.

use serde_json::Value as Json;

use super::{Message, Value, parts, say};

impl Message {
    /// Its words come from the catalogue. Only if that no longer has it are the stored ones used.
    pub fn restored(stored: &Json) -> Option<Self> {
        let (code, words) = (stored["code"].as_str()?, stored["message"].as_str()?);
        let filled = say::storable().find(|phrase| phrase.code() == code).and_then(|phrase| {
            let values = parts(phrase.0).1.map(|name| value(&stored["fields"][name]));
            Some(Self::new(phrase, values.collect::<Option<_>>()?))
        });
        Some(filled.unwrap_or_else(|| say::verbatim(words)))
    }
}

fn value(stored: &Json) -> Option<Value> {
    match stored {
        Json::Number(number) => number.as_f64().map(Value::Number),
        Json::String(text) => Some(text.into()),
        Json::Array(items) => items.iter().map(value).collect::<Option<_>>().map(Value::List),
        _ => Message::restored(stored).map(Value::Message),
    }
}
