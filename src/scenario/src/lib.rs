//! The one description of a job. The page, the worker, links, files and the command line all speak it.

#[macro_use]
mod declare;

mod arrays;
mod conditions;
mod effect;
pub mod estimators;
mod file;
mod job;
mod link;
mod link_data;
mod migration;
pub mod models;
pub mod onward;
mod presets;
mod request;
mod setting;
pub mod settings;
pub mod sweeps;
pub mod table;
mod windows;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use arrays::Arrays;
pub use effect::InForce;
use foundation::dataset::Dataset;
use foundation::message::{Locale, Problem, Result, say};
use jiff::civil::Date;
pub use job::{Job, Opened, ParsedData};
use serde::{Deserialize, Serialize};
pub use setting::{Choice, Kind, Setting};
pub use windows::WindowChoice;

/// The kind of job.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Task {
    /// Price the insurance from a process's parameters.
    Price,
    /// Estimate one bank's process from its equity, and price the insurance.
    Fit,
    /// Draw banks from a known process, and see how well the estimators recover it.
    Simulate,
    /// Fit and price many banks in many years.
    Panel,
    /// Stand-alone and systemic premiums for a sector, month by month.
    Sector,
    /// The fund that an insurer of many banks needs.
    Fund,
}

impl Task {
    #[doc(hidden)]
    pub const ALL: [(Self, &str); 6] = [
        (Self::Price, "price"),
        (Self::Fit, "fit"),
        (Self::Simulate, "simulate"),
        (Self::Panel, "panel"),
        (Self::Sector, "sector"),
        (Self::Fund, "fund"),
    ];

    #[doc(hidden)]
    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    #[doc(hidden)]
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().find(|entry| entry.1 == name).map(|entry| entry.0)
    }
}

/// A task, its settings and its data.
///
/// Settings are kept as the text that was given, and are read when the scenario runs.
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    pub task: Task,
    pub settings: BTreeMap<String, String>,
    pub data: Option<Arc<Dataset>>,
}

impl Scenario {
    /// A scenario with every setting at its default.
    pub fn new(task: Task) -> Self {
        Self { task, settings: BTreeMap::new(), data: None }
    }

    /// Sets a setting by the name it has on the command line, without the dashes. Empty text unsets it.
    #[must_use]
    pub fn with(mut self, name: &str, value: impl ToString) -> Self {
        match value.to_string().trim() {
            "" => self.settings.remove(name),
            text => self.settings.insert(name.into(), text.into()),
        };
        self
    }

    pub fn with_data(self, data: Dataset) -> Self {
        Self { data: Some(Arc::new(data)), ..self }
    }

    /// Every setting that is unknown to this task or cannot be read.
    pub fn problems(&self) -> impl Iterator<Item = Problem> + '_ {
        self.settings.iter().filter_map(|(name, text)| match table::named(self.task, name) {
            Some(setting) => setting.check(text).err(),
            None => Some(Problem::setting(name, say::unknown_setting(self.task.name()))),
        })
    }

    /// Drops the settings that this task does not have, and lists those and any that cannot be read.
    pub fn set_aside_unknown(&mut self) -> Vec<Problem> {
        let problems = self.problems().collect();
        // A form's menus know only the usual spellings.
        let respell = |setting: &Setting, text: &mut String| match setting.kind {
            Kind::List(_) if setting::items(text).any(|item| setting.respelled(item) != item) => {
                *text = setting::items(text).map(|item| setting.respelled(item)).collect::<Vec<_>>().join(",");
            }
            _ => *text = setting.respelled(text).into(),
        };
        self.settings.retain(|name, text| table::named(self.task, name).map(|known| respell(known, text)).is_some());
        problems
    }

    pub fn check(&self) -> Result<()> {
        self.problems().next().map_or(Ok(()), Err)
    }

    /// That of the setting `lang`, if it is given.
    pub fn locale(&self) -> Option<Locale> {
        self.optional_choice(&settings::LANG).ok().flatten()
    }

    pub fn is_set(&self, setting: &Setting) -> bool {
        self.settings.contains_key(setting.name)
    }

    pub fn text(&self, setting: &Setting) -> Option<&str> {
        self.settings.get(setting.name).map(String::as_str).or_else(|| self.default_of(setting))
    }

    pub fn default_of(&self, setting: &Setting) -> Option<&'static str> {
        setting.other_default.filter(|(holds, _)| holds(self)).map(|(_, other)| other).or(setting.default)
    }

    pub fn optional(&self, setting: &Setting) -> Result<Option<f64>> {
        self.text(setting).map(|text| setting.read_number(text)).transpose()
    }

    pub fn number(&self, setting: &Setting) -> Result<f64> {
        self.optional(setting)?.ok_or_else(|| setting.missing())
    }

    pub fn optional_choice<T: Copy>(&self, setting: &Choice<T>) -> Result<Option<T>> {
        self.text(setting).map(|text| setting.read(text)).transpose()
    }

    pub fn choice<T: Copy>(&self, setting: &Choice<T>) -> Result<T> {
        self.optional_choice(setting)?.ok_or_else(|| setting.missing())
    }

    /// The key of the model, estimator or input that a setting chooses from those that are registered.
    pub fn key(&self, setting: &Setting) -> Result<&'static str> {
        setting.read_choice(self.text(setting).ok_or_else(|| setting.missing())?)
    }

    pub fn date(&self, setting: &Setting) -> Result<Option<Date>> {
        self.text(setting).map(|text| setting.read_date(text)).transpose()
    }

    /// The items of a setting that is a list.
    pub fn items(&self, setting: &Setting) -> impl Iterator<Item = &str> {
        setting::items(self.text(setting).unwrap_or_default())
    }
}
