//! Why there is no answer: in words, and as data.

use std::collections::BTreeMap;

use foundation::message::{self, Cause, Message, Value};

/// Why there is no answer. Its text names the cause and the remedy, with a setting's name in `backticks`.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A setting is missing, unreadable or out of range.
    #[error("`{name}` {problem}")]
    #[non_exhaustive]
    Setting {
        /// The setting's name, as on the command line and in links.
        name: String,
        /// What is wrong, worded to follow the name.
        problem: String,
    },
    /// A file, link or series cannot be used.
    #[error("{0}")]
    Data(String),
    /// The inputs are valid, but the model has no solution that can be trusted.
    #[error("{0}")]
    Unsolved(String),
}

/// An [`Error`] with its code and its fields, as JavaScript gets them. The functions named `try_…` return this.
///
/// ```
/// use backstop::{Contract, Estimator, Field};
///
/// let problem = Contract::new(100.0).try_fit(&[8.0, -1.0], Estimator::Kmv).unwrap_err();
/// assert_eq!((problem.code.as_str(), problem.setting()), ("unusable-value", Some("equity")));
/// assert_eq!(problem.fields["index"], Field::Number(1.0));
/// ```
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{error}")]
#[non_exhaustive]
pub struct Problem {
    /// Names the kind of fault, in every language.
    pub code: String,
    /// The values in the message, by name.
    pub fields: BTreeMap<String, Field>,
    /// The same in words.
    pub error: Error,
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

impl Problem {
    /// The setting at fault, if one is.
    pub fn setting(&self) -> Option<&str> {
        if let Error::Setting { name, .. } = &self.error { Some(name) } else { None }
    }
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
impl From<message::Problem> for Problem {
    fn from(problem: message::Problem) -> Self {
        let words = problem.complaint().words();
        let error = match problem.cause() {
            Cause::Setting(name) => Error::Setting { name: name.clone(), problem: words },
            Cause::Data => Error::Data(words),
            Cause::Unsolved => Error::Unsolved(words),
        };
        Self { code: problem.finding().code(), fields: fields_of(problem.finding()), error }
    }
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        problem.error
    }
}
