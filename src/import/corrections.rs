//! What a user may tell the reader about a file, when it asks or when it has guessed wrongly.

use serde::Deserialize;

use super::date::DateOrder;
use super::source::Encoding;
use super::synonyms::{Identifier, Meaning};
use crate::error::{Error, Result, quoted};
use crate::series::Role;
use crate::text::number::DecimalMark;

/// Stands for all the columns of a wide sheet, which has one for each bank.
pub(crate) const EVERY_BANK: &str = "*";

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
pub(crate) struct Corrections {
    pub encoding: Option<Encoding>,
    pub date_order: Option<DateOrder>,
    pub decimal: Option<DecimalMark>,
    /// The only sheets to read.
    pub sheets: Option<Vec<String>>,
    pub columns: Vec<ColumnCorrection>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
pub(crate) struct ColumnCorrection {
    /// Left out, it is any sheet.
    pub sheet: Option<String>,
    /// A column's label, or for a wide sheet its name or "*".
    pub column: String,
    pub role: Option<String>,
    /// The multiplier. Columns of one role are added, so a negative one subtracts.
    pub unit: Option<f64>,
}

const OTHER_ROLES: [(Meaning, &str, &str); 5] = [
    (Meaning::Other, "ignore", "Ignore"),
    (Meaning::Date, "date", "Date"),
    (Meaning::Bank(Identifier::Ticker), "bank", "Bank"),
    (Meaning::Volume, "volume", "Volume traded"),
    (Meaning::Macro, "macro", "Macro series"),
];

fn all_roles() -> impl Iterator<Item = (Meaning, &'static str, &'static str)> {
    OTHER_ROLES.into_iter().chain(Role::ALL.map(|(role, name, label)| (Meaning::Figure(role), name, label)))
}

/// Every role that a column can be given, with its label.
pub(crate) fn roles() -> Vec<(&'static str, &'static str)> {
    all_roles().map(|(_, name, label)| (name, label)).collect()
}

impl Meaning {
    pub(super) fn name(self) -> &'static str {
        all_roles().find(|(meaning, ..)| *meaning == self).map_or("bank", |(_, name, _)| name)
    }

    pub(super) fn named(name: &str) -> Result<Self> {
        all_roles().find(|(_, known, _)| *known == name.replace('-', "_")).map(|(meaning, ..)| meaning).ok_or_else(
            || {
                let known: Vec<_> = roles().into_iter().map(|(name, _)| name).collect();
                Error::setting("column", format!("has no role {}. The roles are {}.", quoted(name), known.join(", ")))
            },
        )
    }
}
