//! Why there is no answer: in words, and as data.

use std::collections::BTreeMap;

use foundation::message::{Message, Problem, Value};

/// Why there is no answer. It has the same code and fields as JavaScript's error.
///
/// ```
/// use backstop::{Contract, Field, Settings};
///
/// let error = Contract::new(100.0).fit(&[8.0, -1.0], Settings::new()).unwrap_err();
/// assert_eq!((error.code.as_str(), error.setting.as_deref()), ("unusable-value", Some("equity")));
/// assert_eq!(error.fields["index"], Field::Number(1.0));
/// ```
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct Error {
    /// Names the kind of fault, in every language.
    pub code: String,
    /// The setting at fault, if one is, named as on the command line and in links.
    pub setting: Option<String>,
    /// The cause and the remedy, with a setting's name in `backticks`.
    pub message: String,
    /// The values in the message, by name.
    pub fields: BTreeMap<String, Field>,
}

/// A value in a message.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Field {
    /// A figure or a count.
    Number(f64),
    /// The user's own text, or a date.
    Text(String),
    /// Several values.
    List(Vec<Field>),
    /// A message within the message.
    #[non_exhaustive]
    Message {
        /// The same in every language.
        code: String,
        /// Its words.
        message: String,
        /// Its own values.
        fields: BTreeMap<String, Field>,
    },
}

pub(super) fn fields_of(message: &Message) -> BTreeMap<String, Field> {
    message.fields().map(|(name, value)| (name.into(), field(value))).collect()
}

fn field(value: &Value) -> Field {
    match value {
        Value::Number(number) => Field::Number(*number),
        Value::Text(text) => Field::Text(text.clone()),
        Value::List(items) => Field::List(items.iter().map(field).collect()),
        Value::Message(inner) => {
            Field::Message { code: inner.code(), message: inner.words(), fields: fields_of(inner) }
        }
    }
}

#[doc(hidden)]
impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self {
            code: problem.finding().code(),
            setting: problem.setting_name().map(String::from),
            message: problem.message().words(),
            fields: fields_of(problem.finding()),
        }
    }
}
