//! What a reader should know before relying on a number.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Warning {
    /// A stable name for scripts.
    pub code: String,
    pub message: String,
    /// Whether it casts doubt on the answer, rather than only qualifying it.
    pub serious: bool,
}

impl Warning {
    pub fn serious(code: &str, message: impl Into<String>) -> Self {
        Self { code: code.into(), message: message.into(), serious: true }
    }

    pub fn mild(code: &str, message: impl Into<String>) -> Self {
        Self { code: code.into(), message: message.into(), serious: false }
    }
}

impl std::fmt::Display for Warning {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{}: {}", if self.serious { "Warning" } else { "Note" }, self.message)
    }
}
