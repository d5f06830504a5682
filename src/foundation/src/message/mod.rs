//! What Backstop can say, as data: a phrase of the catalogue, and the values of its fields.
//!
//! Make a message with [`say`]. It becomes words only when it is shown or serialised, in `wording.rs`.

mod amounts;
mod language;
mod problem;
#[path = "english/mod.rs"]
pub mod say;
mod stored;
mod value;
mod warning;
mod warning_code;
mod wording;

use std::borrow::Cow;
use std::fmt;

pub use amounts::Magnitude;
pub use language::{Language, Locale};
pub use problem::{Cause, Problem, Result};
use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};
pub use value::Value;
pub use warning::{Scope, Warning};
pub use warning_code::WarningCode;

/// An entry of the catalogue: its name and its fields' names on one line, then its English words.
/// As one string it costs the download far less than a struct would.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Phrase(&'static str);

/// A heading, and the glossary's explanation of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Term {
    pub heading: Phrase,
    pub meaning: Phrase,
}

/// A phrase with its fields filled in. For readers it serialises as its words; between workers it stays data.
#[derive(Clone, Debug, PartialEq, Deserialize)]
pub struct Message(Box<Filled>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Filled {
    /// A [`Phrase`], which is owned if it came from another worker.
    entry: Cow<'static, str>,
    values: Vec<Value>,
    #[serde(skip)]
    meaning: Option<Phrase>,
}

/// An entry's name, its fields' names, and its English words.
fn parts(entry: &str) -> (&str, impl Iterator<Item = &str> + Clone, &str) {
    let (head, english) = entry.split_once('\n').unwrap_or_default();
    let mut names = head.split(' ');
    (names.next().unwrap_or_default(), names, english)
}

fn code_of(name: &str) -> String {
    name.chars().map(|c| if c == '_' { '-' } else { c.to_ascii_lowercase() }).collect()
}

impl Phrase {
    /// Only [`phrase!`](crate::phrase) should need this.
    pub const fn of_entry(entry: &'static str) -> Self {
        Self(entry)
    }

    /// Its name, its fields' names, and its English words.
    pub fn parts(self) -> (&'static str, impl Iterator<Item = &'static str> + Clone, &'static str) {
        parts(self.0)
    }

    pub fn code(self) -> String {
        code_of(parts(self.0).0)
    }

    /// The words of a phrase that has no fields.
    pub fn words(self) -> &'static str {
        wording::template(self.0)
    }
}

impl Message {
    #[inline(never)]
    fn new(phrase: Phrase, values: Vec<Value>) -> Self {
        Self(Box::new(Filled { entry: phrase.0.into(), values, meaning: None }))
    }

    /// Several sentences as one message.
    pub fn sentences(all: impl IntoIterator<Item = Self>) -> Self {
        say::sentences(Value::list(all))
    }

    /// A name, then what sets it apart: "GARCH, penalised".
    pub fn qualified(self, qualifiers: impl IntoIterator<Item = Self>) -> Self {
        let meaning = self.meaning();
        let mut whole = qualifiers.into_iter().fold(self, say::qualified);
        whole.0.meaning = meaning;
        whole
    }

    /// A name for scripts, which is the same in every language.
    pub fn code(&self) -> String {
        code_of(parts(&self.0.entry).0)
    }

    /// Its words as a column of CSV is named, which is the same in every language.
    pub fn column_name(&self) -> String {
        Language::ENGLISH.during(|| self.words())
    }

    pub fn meaning(&self) -> Option<Phrase> {
        self.0.meaning
    }

    /// The same as a heading that the glossary explains.
    pub fn explained(mut self, meaning: Phrase) -> Self {
        self.0.meaning = Some(meaning);
        self
    }

    fn field(&self, name: &str) -> Option<&Value> {
        self.fields().find(|field| field.0 == name).map(|field| field.1)
    }

    pub fn fields(&self) -> impl Iterator<Item = (&str, &Value)> + Clone {
        parts(&self.0.entry).1.zip(&self.0.values)
    }
}

impl From<Phrase> for Message {
    #[inline(never)]
    fn from(phrase: Phrase) -> Self {
        Self::new(phrase, Vec::new())
    }
}

impl From<Term> for Message {
    #[inline(never)]
    fn from(term: Term) -> Self {
        Self::from(term.heading).explained(term.meaning)
    }
}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.words())
    }
}

impl Serialize for Phrase {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.words())
    }
}

impl Serialize for Message {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.serialize_str(&self.words())
        } else {
            self.0.serialize(serializer)
        }
    }
}

/// A message's fields as a JSON object.
struct Fields<'a>(&'a Message);

impl Serialize for Fields<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.fields())
    }
}

/// A message that serialises with its code and its fields beside its words.
#[derive(Clone)]
pub struct Coded(pub Message);

impl Serialize for Coded {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_coded(&self.0, serializer)
    }
}

fn serialize_coded<S: Serializer>(message: &Message, serializer: S) -> Result<S::Ok, S::Error> {
    let mut object = serializer.serialize_struct("Coded", 3)?;
    object.serialize_field("code", &message.code())?;
    object.serialize_field("message", message)?;
    object.serialize_field("fields", &Fields(message))?;
    object.end()
}

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const TYPES: &str = "
export type Phrase = string;
export type Message = string;
export type FieldValue = number | string | Coded | FieldValue[];
export interface Coded { code: string; message: string; fields: Record<string, FieldValue> }
export interface Warning extends Coded { serious: boolean }
export interface Problem extends Coded { setting: string | undefined }
";
