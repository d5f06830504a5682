//! A job as Rust callers describe it.

use foundation::message::Language;

use crate::{Error, History, Task};

/// A task, its settings and its data.
///
/// Settings are kept as the text that was given, and are read when the scenario runs.
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario(pub(crate) scenario::Scenario);

impl Scenario {
    /// A scenario with every setting at its default.
    pub fn new(task: Task) -> Self {
        Self(scenario::Scenario::new(task))
    }

    /// Sets a setting by the name it has on the command line, without the dashes. Empty text unsets it.
    #[must_use]
    pub fn with(self, name: &str, value: impl ToString) -> Self {
        Self(self.0.with(name, value))
    }

    /// Gives the scenario its data, from files as (name, contents): text, workbooks, JSON, Stata, Parquet or archives,
    /// in any usual layout.
    ///
    /// # Errors
    ///
    /// Names the file, the line and the remedy.
    pub fn with_files<'a>(self, files: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Result<Self, Error> {
        Ok(Self(self.0.with_data(import::read(files)?.data)))
    }

    /// Gives the scenario one bank's data, from slices.
    ///
    /// # Errors
    ///
    /// Names the slice and the index of a value that cannot be used.
    pub fn with_history<'a>(self, history: impl Into<History<'a>>) -> Result<Self, Error> {
        Ok(Self(self.0.with_arrays(&history.into().0)?))
    }

    /// The fragment of a link, without its `#`. Data is included only if `with_data` is set.
    pub fn to_link(&self, with_data: bool) -> String {
        if with_data { self.0.to_link() } else { self.0.to_link_without_data() }
    }

    /// Reads a whole URL or just its fragment.
    ///
    /// # Errors
    ///
    /// Names the first key that is unknown or cannot be read.
    pub fn from_link(link: &str) -> Result<Self, Error> {
        Ok(Self(scenario::Scenario::read_link(link)?))
    }

    /// The scenario file: settings, data, and the program's version.
    pub fn to_json(&self) -> String {
        self.0.to_json()
    }

    /// Reads a scenario file. Its settings are checked when it runs.
    ///
    /// # Errors
    ///
    /// If the text is not a scenario file, or is of a newer format.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        Ok(Self(scenario::Scenario::read_file(text)?))
    }

    pub(crate) fn language(&self) -> Language {
        presentation::language(self.0.locale())
    }
}
