//! A job as Rust callers describe it.

use foundation::message::Language;

use crate::{Error, Problem, Task};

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
        Ok(self.try_with_files(files)?)
    }

    /// As [`with_files`](Self::with_files), but its error has a code and fields.
    pub fn try_with_files<'a>(self, files: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Result<Self, Problem> {
        Ok(Self(self.0.with_data_of_files(import::read(files)?.data)))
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
        Ok(Self::try_from_link(link)?)
    }

    /// As [`from_link`](Self::from_link), but its error has a code and fields.
    pub fn try_from_link(link: &str) -> Result<Self, Problem> {
        Ok(Self(scenario::Scenario::read_link(link)?))
    }

    /// The scenario file: settings (with the defaults written out), data, and the program's version.
    pub fn to_json(&self) -> String {
        self.0.to_json()
    }

    /// Reads a scenario file. Its settings are checked when it runs.
    ///
    /// # Errors
    ///
    /// If the text is not a scenario file, or is of a newer format.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        Ok(Self::try_from_json(text)?)
    }

    /// As [`from_json`](Self::from_json), but its error has a code and fields.
    pub fn try_from_json(text: &str) -> Result<Self, Problem> {
        Ok(Self(scenario::Scenario::read_file(text)?))
    }

    pub(crate) fn language(&self) -> Language {
        presentation::language(self.0.locale())
    }
}
