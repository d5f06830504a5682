//! A scenario as a JSON file, with its data.

use std::collections::BTreeMap;
use std::fmt;

use foundation::dataset::Dataset;
use foundation::message::{Problem, Result, say};
use serde::de::{self, Deserializer, Visitor};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::migration::{VERSION, read_version};
use super::settings::METHOD;
use super::{Scenario, Task, table};

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct ScenarioFile {
    version: u32,
    /// The release that wrote the file, for the record.
    #[serde(default)]
    program: String,
    task: Task,
    #[serde(default, deserialize_with = "read_settings")]
    settings: BTreeMap<String, String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    data: Option<String>,
    /// The command line adds one, by which it knows its own file again.
    #[serde(default, rename = "checksum", skip_serializing)]
    _checksum: String,
}

/// Settings are written as text, but a file made by a script may use numbers, booleans or null.
/// A general JSON value would do, at a cost of several kilobytes in the page.
fn read_settings<'de, D: Deserializer<'de>>(from: D) -> std::result::Result<BTreeMap<String, String>, D::Error> {
    from.deserialize_map(Settings)
}

struct Settings;

impl<'de> Visitor<'de> for Settings {
    type Value = BTreeMap<String, String>;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("settings by name")
    }

    fn visit_map<M: de::MapAccess<'de>>(self, mut map: M) -> std::result::Result<Self::Value, M::Error> {
        let mut settings = BTreeMap::new();
        while let Some((name, value)) = map.next_entry::<String, &RawValue>()? {
            let text = match value.get() {
                "null" => continue,
                quoted if quoted.starts_with('"') => serde_json::from_str(quoted).map_err(de::Error::custom)?,
                bare => bare.to_string(),
            };
            settings.insert(name, text);
        }
        Ok(settings)
    }
}

impl Scenario {
    /// The scenario file: settings, data, and the program's version. Defaults are written out, but for those
    /// that the method or the model chooses.
    pub fn to_json(&self) -> String {
        // A default that was written out would override the preset.
        let full = self.with_preset().unwrap_or_else(|_| self.clone());
        let written = table::of(self.task)
            .iter()
            .copied()
            .filter(|setting| full.is_set(setting) || setting.other_default.is_none() || setting.name == METHOD.name)
            .filter_map(|setting| Some((setting.name.into(), full.text(setting)?.into())));
        let file = ScenarioFile {
            version: VERSION,
            program: foundation::PROGRAM.into(),
            task: self.task,
            settings: written.collect(),
            data: self.data.as_ref().map(|data| data.to_stored()),
            _checksum: String::new(),
        };
        serde_json::to_string_pretty(&file).unwrap_or_default() + "\n"
    }

    /// Reads a scenario file. Its settings are checked when it runs.
    pub fn read_file(text: &str) -> Result<Self> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        let unreadable = |error: serde_json::Error| Problem::data(say::not_a_scenario(error.to_string()));
        let text = text.trim_start_matches('\u{feff}');
        read_version("version", &serde_json::from_str::<Versioned>(text).map_err(unreadable)?.version.to_string())?;
        let file: ScenarioFile = serde_json::from_str(text).map_err(unreadable)?;
        let scenario =
            file.settings.iter().fold(Self::new(file.task), |scenario, (name, text)| scenario.with(name, text));
        let scenario = scenario.upgraded_from(file.version);
        match file.data {
            Some(data) => Ok(scenario.with_data(Dataset::from_stored(&data)?)),
            None => Ok(scenario),
        }
    }
}
