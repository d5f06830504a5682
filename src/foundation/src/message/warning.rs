//! What a reader should know before relying on a number.

use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};

use super::{Fields, Message, WarningCode, say};

#[derive(Clone, Debug, PartialEq, Deserialize)]
pub struct Warning {
    pub code: WarningCode,
    pub message: Message,
    /// Whether it casts doubt on the answer, rather than only qualifying it.
    pub serious: bool,
}

impl Warning {
    pub fn new(code: WarningCode, message: impl Into<Message>, serious: bool) -> Self {
        Self { code, message: message.into(), serious }
    }

    pub fn serious(code: WarningCode, message: impl Into<Message>) -> Self {
        Self::new(code, message, true)
    }

    pub fn mild(code: WarningCode, message: impl Into<Message>) -> Self {
        Self::new(code, message, false)
    }

    /// With the word that says how serious it is.
    pub fn labelled(&self) -> Message {
        let message = self.message.clone();
        if self.serious { say::warning_line(message) } else { say::note_line(message) }
    }
}

impl Serialize for Warning {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let is_for_readers = serializer.is_human_readable();
        let mut object = serializer.serialize_struct("Warning", 4)?;
        if is_for_readers {
            object.serialize_field("code", self.code.as_ref())?;
        } else {
            object.serialize_field("code", &self.code)?;
        }
        object.serialize_field("message", &self.message)?;
        object.serialize_field("serious", &self.serious)?;
        if is_for_readers {
            object.serialize_field("fields", &Fields(&self.message))?;
        }
        object.end()
    }
}
