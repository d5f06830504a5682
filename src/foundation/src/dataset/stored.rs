//! Data as links and files hold it: its remarks, a line with its banks' other names, and then tidy CSV.

use std::collections::BTreeMap;

use super::{Dataset, Remark};
use crate::message::{Problem, Result, say};

const ALIASES: &str = "#aliases ";

/// What stands ahead of the table.
#[derive(Default)]
pub struct Preamble {
    pub remarks: Vec<Remark>,
    pub aliases: BTreeMap<String, String>,
}

impl Preamble {
    /// That which some stored text starts with, and the rest of it.
    pub fn split_off(text: &str) -> Result<(Self, &str)> {
        let (remarks, rest) = Remark::split_off(text)?;
        let (aliases, table) =
            rest.strip_prefix(ALIASES).and_then(|rest| rest.split_once('\n')).unwrap_or(("{}", rest));
        let aliases = serde_json::from_str(aliases)
            .map_err(|_| Problem::data(say::damaged_data(remarks.len() + 1, say::UNREADABLE_REMARK)))?;
        Ok((Self { remarks, aliases }, table))
    }
}

impl Dataset {
    pub fn to_stored(&self) -> String {
        let aliases = serde_json::to_string(&self.aliases).ok().filter(|_| !self.aliases.is_empty());
        let aliases = aliases.map(|names| format!("{ALIASES}{names}\n"));
        self.remarks.iter().map(Remark::line).chain(aliases).chain([self.to_csv()]).collect()
    }

    pub fn from_stored(text: &str) -> Result<Self> {
        let (preamble, table) = Preamble::split_off(text)?;
        let mut data = Self::from_csv(table)?;
        data.adopt(&preamble);
        Ok(data)
    }

    /// Takes on its remarks, and the other names of the banks that are here.
    pub fn adopt(&mut self, preamble: &Preamble) {
        self.remarks.splice(..0, preamble.remarks.iter().cloned());
        for (alias, name) in preamble.aliases.iter().filter(|(_, name)| self.records.contains_key(*name)) {
            self.aliases.insert(alias.clone(), name.clone());
        }
    }
}
