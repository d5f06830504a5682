//! What a user may tell the reader about a file, when it asks or when it has guessed wrongly.

use foundation::dataset::Role;
use foundation::message::{Phrase, Problem, Result, Value, say};
use foundation::text::number::DecimalMark;
use serde::Deserialize;

use super::date::DateOrder;
use super::source::Encoding;
use super::synonyms::{Identifier, Meaning};

/// Stands for all the columns of a wide sheet, which has one for each bank.
pub const EVERY_BANK: &str = "*";

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
pub struct Corrections {
    pub encoding: Option<Encoding>,
    pub date_order: Option<DateOrder>,
    pub decimal: Option<DecimalMark>,
    /// The only sheets to read.
    pub sheets: Option<Vec<String>>,
    pub columns: Vec<ColumnCorrection>,
    /// What to call the bank of each sheet that has only one.
    pub bank_name: Option<String>,
    /// These hold for all files, whichever file they are given with.
    pub banks: Vec<BankCorrection>,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct BankCorrection {
    pub name: String,
    /// The bank that it is another name for. Without one, the bank is left out.
    #[serde(default)]
    pub same_as: Option<String>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default)]
pub struct ColumnCorrection {
    /// Left out, it is any sheet.
    pub sheet: Option<String>,
    /// A column's label, alone or after its file's name and a colon; or for unexplained columns the name of their sheet or file, or "*".
    pub column: String,
    pub role: Option<String>,
    /// The multiplier. Columns that are each given one role are added, so a negative one subtracts.
    pub unit: Option<f64>,
}

const OTHER_ROLES: [(Meaning, &str, Phrase); 7] = [
    (Meaning::Other, "ignore", say::ROLE_IGNORE),
    (Meaning::Date, "date", say::ROLE_DATE),
    (Meaning::Bank(Identifier::Ticker), "bank", say::ROLE_BANK),
    (Meaning::Volume, "volume", say::ROLE_VOLUME),
    (Meaning::Macro, "macro", say::ROLE_MACRO),
    (Meaning::Time, "time", say::ROLE_TIME),
    (Meaning::RestatedShares, "restated_shares", say::ROLE_RESTATED_SHARES),
];

fn all_roles() -> impl Iterator<Item = (Meaning, &'static str, Phrase)> {
    OTHER_ROLES.into_iter().chain(Role::ALL.map(|(role, name, label)| (Meaning::Figure(role), name, label)))
}

/// Every role that a column can be given, with its label.
pub fn roles() -> Vec<(&'static str, Phrase)> {
    let is_offered = |meaning: &Meaning| !matches!(meaning, Meaning::Figure(role) if role.is_worked_out());
    all_roles().filter(|(meaning, ..)| is_offered(meaning)).map(|(_, name, label)| (name, label)).collect()
}

impl Meaning {
    fn name_and_label(self) -> (&'static str, Phrase) {
        let shown = match self {
            Self::Bank(_) => Self::Bank(Identifier::Ticker),
            own => own,
        };
        let found = all_roles().find(|(meaning, ..)| *meaning == shown);
        found.map_or(("ignore", say::ROLE_IGNORE), |(_, name, label)| (name, label))
    }

    pub(super) fn name(self) -> &'static str {
        self.name_and_label().0
    }

    pub(super) fn label(self) -> Phrase {
        self.name_and_label().1
    }

    pub(super) fn named(name: &str) -> Result<Self> {
        all_roles().find(|(_, known, _)| *known == name.replace('-', "_")).map(|(meaning, ..)| meaning).ok_or_else(
            || {
                let roles = Value::list(roles().into_iter().map(|(name, _)| name));
                Problem::setting("column", say::unknown_role(name, roles))
            },
        )
    }
}

/// Whether a correction's `name` means the column called `label`, which is in these `places`: a file and a sheet.
pub(super) fn names_column(name: &str, places: [&str; 2], label: &str) -> bool {
    let within = |place: &str| name.strip_prefix(place).filter(|_| !place.is_empty())?.strip_prefix(':');
    places.into_iter().filter_map(within).chain([name]).any(|heading| heading.eq_ignore_ascii_case(label))
}

/// The user's corrections that apply to one sheet.
pub(super) struct SheetCorrections<'a> {
    sheet: &'a str,
    file: &'a str,
    corrections: Vec<&'a ColumnCorrection>,
}

impl<'a> SheetCorrections<'a> {
    pub fn new(sheet: &'a str, file: &'a str, all: &'a Corrections) -> Self {
        Self {
            sheet,
            file,
            corrections: all
                .columns
                .iter()
                .filter(|each| each.sheet.as_deref().is_none_or(|name| name == sheet))
                .collect(),
        }
    }

    /// The latest word on the column called `label`.
    pub fn latest<T>(&self, label: &str, part: impl Fn(&'a ColumnCorrection) -> Option<T>) -> Option<T> {
        self.corrections
            .iter()
            .rev()
            .filter(|given| names_column(&given.column, [self.file, self.sheet], label))
            .find_map(|given| part(given))
    }

    /// The latest word on the whole sheet or file. "*" stands only for a wide one.
    pub fn on_the_whole<T>(&self, is_wide: bool, part: impl Fn(&'a ColumnCorrection) -> Option<T>) -> Option<T> {
        let is_meant = |name: &str| {
            if name == EVERY_BANK { is_wide } else { !name.is_empty() && [self.sheet, self.file].contains(&name) }
        };
        self.corrections.iter().rev().filter(|given| is_meant(&given.column)).find_map(|given| part(given))
    }

    pub fn role_name(&self, label: &str) -> Option<&'a str> {
        self.latest(label, |each| each.role.as_deref())
    }
}
