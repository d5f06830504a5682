//! Why there is no answer. Its message names the cause and the remedy.

use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};

use super::{Fields, Message, Phrase, say};

pub type Result<T, E = Problem> = std::result::Result<T, E>;

/// Boxed, so that every `Result` stays small.
#[derive(Clone, Debug, PartialEq, Deserialize)]
pub struct Problem(Box<Details>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Details {
    cause: Cause,
    message: Message,
    /// A few words for a table's cell.
    brief: Option<Message>,
    file: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cause {
    /// The setting of this name is missing, unreadable or out of range.
    Setting(String),
    /// A file, link or series cannot be used.
    Data,
    /// The inputs are valid, but the model has no solution that can be trusted.
    Unsolved,
}

impl Problem {
    #[inline(never)]
    fn new(cause: Cause, message: Message) -> Self {
        Self(Box::new(Details { cause, message, brief: None, file: None }))
    }

    /// `message` is worded to follow the setting's name.
    pub fn setting(name: &str, message: impl Into<Message>) -> Self {
        Self::new(Cause::Setting(name.into()), message.into())
    }

    pub fn data(message: impl Into<Message>) -> Self {
        Self::new(Cause::Data, message.into())
    }

    pub fn unsolved(message: impl Into<Message>) -> Self {
        Self::new(Cause::Unsolved, message.into())
    }

    pub fn briefly(mut self, brief: Phrase) -> Self {
        self.0.brief = Some(brief.into());
        self
    }

    pub fn in_file(mut self, file: &str) -> Self {
        self.0.file = Some(file.into());
        self
    }

    /// The message that gives it its code and its fields.
    pub fn finding(&self) -> &Message {
        &self.0.message
    }

    pub fn cause(&self) -> &Cause {
        &self.0.cause
    }

    pub fn setting_name(&self) -> Option<&str> {
        if let Cause::Setting(name) = &self.0.cause { Some(name) } else { None }
    }

    /// All that it says, but for the name of the setting at fault.
    pub fn complaint(&self) -> Message {
        let message = self.0.message.clone();
        match (&self.0.file, self.setting_name()) {
            (None, _) => message,
            (Some(file), Some(_)) => say::setting_in_file(message, file),
            (Some(file), None) => say::in_file(file, message),
        }
    }

    pub fn message(&self) -> Message {
        match self.setting_name() {
            Some(setting) => say::about_setting(setting, self.complaint()),
            None => self.complaint(),
        }
    }

    pub fn brief(&self) -> Message {
        self.0.brief.clone().unwrap_or_else(|| match &self.0.cause {
            Cause::Setting(setting) => say::check_setting(setting),
            Cause::Data => say::UNUSABLE_DATA.into(),
            Cause::Unsolved => say::NO_SOLUTION.into(),
        })
    }
}

impl Serialize for Problem {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if !serializer.is_human_readable() {
            return self.0.serialize(serializer);
        }
        let mut object = serializer.serialize_struct("Problem", 4)?;
        object.serialize_field("setting", &self.setting_name())?;
        object.serialize_field("code", &self.0.message.code())?;
        object.serialize_field("message", &self.message())?;
        object.serialize_field("fields", &Fields(&self.0.message))?;
        object.end()
    }
}
