//! What a reader should know before relying on a number.

use jiff::civil::Date;
use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};

use super::{Fields, Message, WarningCode, say};
use crate::dataset::Role;

#[derive(Clone, Debug, PartialEq, Deserialize)]
pub struct Warning {
    pub code: WarningCode,
    pub message: Message,
    /// Whether it casts doubt on the answer, rather than only qualifying it.
    pub serious: bool,
    #[serde(skip)]
    pub scope: Scope,
}

/// The figures that a remark on some data is about. It counts only for an answer that used them.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Scope {
    /// Left out, it is any column.
    pub role: Option<Role>,
    /// The first and the last. Left out, it is any date.
    pub dates: Option<(Date, Date)>,
}

impl Scope {
    pub fn is_whole(self) -> bool {
        self == Self::default()
    }

    pub fn meets(self, role: Role, from: Date, to: Date) -> bool {
        self.role.is_none_or(|own| own == role) && self.dates.is_none_or(|(first, last)| first <= to && from <= last)
    }
}

impl Warning {
    pub fn new(code: WarningCode, message: impl Into<Message>, serious: bool) -> Self {
        Self { code, message: message.into(), serious, scope: Scope::default() }
    }

    pub fn serious(code: WarningCode, message: impl Into<Message>) -> Self {
        Self::new(code, message, true)
    }

    pub fn mild(code: WarningCode, message: impl Into<Message>) -> Self {
        Self::new(code, message, false)
    }

    #[must_use]
    pub fn about(mut self, role: impl Into<Option<Role>>) -> Self {
        self.scope.role = role.into();
        self
    }

    #[must_use]
    pub fn dated(mut self, first: Date, last: Date) -> Self {
        self.scope.dates = Some((first, last));
        self
    }

    /// Whether it says of other dates what `earlier` has said.
    pub fn recurs(&self, earlier: &Self) -> bool {
        let kind = |warning: &Self| (warning.scope.role, warning.serious, warning.scope.dates.is_some());
        self.scope.dates.is_some() && self.code == earlier.code && kind(self) == kind(earlier)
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
