//! The public error: a [`Problem`] put into words.

use foundation::message::{Cause, Problem};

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

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        let words = problem.complaint().words();
        match problem.cause() {
            Cause::Setting(name) => Self::Setting { name: name.clone(), problem: words },
            Cause::Data => Self::Data(words),
            Cause::Unsolved => Self::Unsolved(words),
        }
    }
}
