//! A scenario as a JSON file, with its data.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{FORMAT_VERSION, Scenario, Task, check_version, settings};
use crate::error::{Error, Result};
use crate::series::Dataset;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    version: u32,
    /// The release that wrote the file, for the record.
    #[serde(default)]
    program: String,
    task: Task,
    /// Written as text; a file made by a script may use numbers.
    #[serde(default)]
    settings: BTreeMap<String, Value>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    data: Option<String>,
}

impl Scenario {
    /// The scenario file: settings (with the defaults written out), data, and the program's version.
    pub fn to_json(&self) -> String {
        // A default that was written out would override the preset.
        let full = self.with_preset().unwrap_or_else(|_| self.clone());
        let written =
            settings::of(self.task).filter_map(|setting| Some((setting.name.into(), full.text(setting)?.into())));
        let file = File {
            version: FORMAT_VERSION,
            program: crate::PROGRAM.into(),
            task: self.task,
            settings: written.collect(),
            data: self.data.as_ref().map(|data| data.to_csv()),
        };
        serde_json::to_string_pretty(&file).unwrap_or_default() + "\n"
    }

    /// Reads a scenario file. Its settings are checked when it runs.
    ///
    /// # Errors
    ///
    /// If the text is not a scenario file, or is of a newer format.
    pub fn from_json(text: &str) -> Result<Self> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        let unreadable = |error: serde_json::Error| {
            Error::data(format!("This is not a Backstop scenario file, or it is damaged: {error}."))
        };
        let text = text.trim_start_matches('\u{feff}');
        check_version("version", &serde_json::from_str::<Versioned>(text).map_err(unreadable)?.version.to_string())?;
        let file: File = serde_json::from_str(text).map_err(unreadable)?;
        let scenario = file.settings.iter().fold(Self::new(file.task), |scenario, (name, value)| match value {
            Value::String(text) => scenario.with(name, text),
            Value::Null => scenario,
            other => scenario.with(name, other),
        });
        match file.data {
            Some(data) => Ok(scenario.with_data(Dataset::from_csv(&data)?)),
            None => Ok(scenario),
        }
    }
}
