//! The one error type. Messages name the cause and the remedy, and put a setting's name in `backticks`,
//! which the page and the command line each rewrite as their users know it.

/// Why a scenario has no answer.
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

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    pub(crate) fn setting(name: &str, problem: impl Into<String>) -> Self {
        Self::Setting { name: name.into(), problem: problem.into() }
    }

    pub(crate) fn data(message: impl Into<String>) -> Self {
        Self::Data(message.into())
    }

    /// The same error, saying which file it is about.
    pub(crate) fn in_file(self, file: &str) -> Self {
        match self {
            Self::Setting { name, problem } => Self::Setting { name, problem: format!("{problem} (In {file}.)") },
            other => Self::Data(format!("{file}: {other}")),
        }
    }

    pub(crate) fn unsolved(message: impl Into<String>) -> Self {
        Self::Unsolved(message.into())
    }
}

/// An error as data, for the page and for reports.
#[derive(Clone, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Problem {
    /// The setting at fault, if one is.
    pub setting: Option<String>,
    pub message: String,
}

impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        Self {
            message: error.to_string(),
            setting: if let Error::Setting { name, .. } = error { Some(name) } else { None },
        }
    }
}

/// A user's text as a message quotes it: short, and on one line.
pub(crate) fn quoted(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown: String = text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("“{shown}{}”", if text.chars().nth(LONGEST).is_some() { "…" } else { "" })
}
