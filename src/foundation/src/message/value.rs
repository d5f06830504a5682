//! The value of a message's field.

use jiff::civil::Date;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Message, Phrase, Term, serialize_coded};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(remote = "Self")]
pub enum Value {
    Number(f64),
    /// The user's own, or a date: the same in every language.
    Text(String),
    Message(Message),
    List(Vec<Value>),
}

impl Value {
    pub fn list(items: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}

macro_rules! values {
    ($($type:ty: |$given:ident| $value:expr,)*) => {
        $(impl From<$type> for Value {
            #[inline(never)]
            fn from($given: $type) -> Self {
                $value
            }
        })*
    };
}

values! {
    f64: |number| Self::Number(number),
    usize: |number| Self::Number(number as f64),
    i32: |number| Self::Number(number.into()),
    u32: |number| Self::Number(number.into()),
    &str: |text| Self::Text(text.into()),
    &String: |text| Self::Text(text.clone()),
    String: |text| Self::Text(text),
    Date: |date| Self::Text(date.to_string()),
    Message: |message| Self::Message(message),
    Phrase: |phrase| Self::Message(phrase.into()),
    Term: |term| Self::Message(term.into()),
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            _ if !serializer.is_human_readable() => Self::serialize(self, serializer),
            // A count should not read as 3.0.
            Self::Number(number) if f64::from(*number as i32) == *number => serializer.serialize_i32(*number as i32),
            Self::Number(number) => serializer.serialize_f64(*number),
            Self::Text(text) => serializer.serialize_str(text),
            Self::Message(message) => serialize_coded(message, serializer),
            Self::List(items) => serializer.collect_seq(items),
        }
    }
}

impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        Self::deserialize(from)
    }
}
