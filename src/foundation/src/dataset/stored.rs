//! Data as links and files hold it: its remarks, a line with its banks' other names, a line with its columns'
//! origins, and then tidy CSV.

use std::collections::BTreeMap;

use serde_json::Value;

use super::{Dataset, Origin, Remark};
use crate::message::{Problem, Result, say};

const ALIASES: &str = "#aliases ";
const ORIGINS: &str = "#origins ";

/// What stands ahead of the table.
#[derive(Default)]
pub struct Preamble {
    pub remarks: Vec<Remark>,
    pub aliases: BTreeMap<String, String>,
    pub origins: Vec<Origin>,
}

/// What follows `prefix` on the first line, if that starts with it, and the rest of the text.
fn line_after<'a>(prefix: &str, text: &'a str, absent: &'a str) -> (&'a str, &'a str) {
    text.strip_prefix(prefix).and_then(|rest| rest.split_once('\n')).unwrap_or((absent, text))
}

impl Preamble {
    /// That which some stored text starts with, and the rest of it.
    pub fn split_off(text: &str) -> Result<(Self, &str)> {
        let (remarks, rest) = Remark::split_off(text)?;
        let (aliases, rest) = line_after(ALIASES, rest, "{}");
        let (origins, table) = line_after(ORIGINS, rest, "[]");

        let damaged = || Problem::data(say::damaged_data(remarks.len() + 1, say::UNREADABLE_REMARK));
        let aliases = serde_json::from_str(aliases).map_err(|_| damaged())?;
        let origins: Value = serde_json::from_str(origins).map_err(|_| damaged())?;
        let origins = origins.as_array().and_then(|all| all.iter().map(Origin::restored).collect());
        let origins = origins.ok_or_else(damaged)?;
        Ok((Self { remarks, aliases, origins }, table))
    }
}

impl Dataset {
    pub fn to_stored(&self) -> String {
        let aliases = serde_json::to_string(&self.aliases).ok().filter(|_| !self.aliases.is_empty());
        let aliases = aliases.map(|names| format!("{ALIASES}{names}\n"));
        let origins = Value::Array(self.origins.iter().map(Origin::stored).collect());
        let origins = (!self.origins.is_empty()).then(|| format!("{ORIGINS}{origins}\n"));
        self.remarks.iter().map(Remark::line).chain(aliases).chain(origins).chain([self.to_csv()]).collect()
    }

    pub fn from_stored(text: &str) -> Result<Self> {
        let (preamble, table) = Preamble::split_off(text)?;
        let mut data = Self::from_csv(table)?;
        data.adopt(&preamble);
        Ok(data)
    }

    /// Takes on its remarks and origins, and the other names of the banks that are here.
    pub fn adopt(&mut self, preamble: &Preamble) {
        self.remarks.splice(..0, preamble.remarks.iter().cloned());
        self.origins.splice(..0, preamble.origins.iter().cloned());
        for (alias, name) in preamble.aliases.iter().filter(|(_, name)| self.records.contains_key(*name)) {
            self.aliases.insert(alias.clone(), name.clone());
        }
    }
}
