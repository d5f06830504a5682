//! One column, and what is believed of it.

use foundation::dataset::Role;
use foundation::message::Message;

use crate::heading::{Reading, is_among, key};
use crate::quote::Quote;
use crate::synonyms::{CURRENCY_HEADINGS, Meaning};
use crate::vendors::Joins;

pub(crate) struct Column {
    pub index: usize,
    /// Its heading, made unique in the sheet.
    pub label: String,
    pub meaning: Meaning,
    /// Why it has that meaning, or is not read.
    pub reason: Message,
    /// What its heading says, if that is known.
    pub reading: Option<Reading>,
    /// Empty unless the header names the column's bank.
    pub bank: String,
    pub unit: ColumnUnit,
    pub quote: Quote,
    pub is_guess: bool,
    /// Whether the user gave the role.
    pub is_corrected: bool,
    /// Whether that is the role which it would have had anyway.
    pub is_confirmed: bool,
    /// Whether this is one of a wide sheet's columns, which share a role and are corrected together.
    pub is_one_of_many: bool,
    pub has_figures: bool,
}

/// A multiplier, and whose word it is.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ColumnUnit {
    Unstated,
    /// In words, in a heading or a title.
    Stated(f64),
    /// By a field code, or by the size of the figures.
    Settled(f64),
    /// By the user.
    Given(f64),
}

impl ColumnUnit {
    pub fn multiplier(self) -> f64 {
        match self {
            Self::Unstated => 1.0,
            Self::Stated(unit) | Self::Settled(unit) | Self::Given(unit) => unit,
        }
    }
}

impl Column {
    pub fn role(&self) -> Option<Role> {
        if let Meaning::Figure(role) = self.meaning { Some(role) } else { None }
    }

    pub fn is_market_data(&self) -> bool {
        self.role().is_some_and(Role::is_market_data)
    }

    pub fn names_currency(&self) -> bool {
        is_among(CURRENCY_HEADINGS, &key(&self.label))
    }

    pub fn rank(&self) -> usize {
        self.reading.as_ref().map_or(usize::MAX, |reading| reading.rank)
    }

    /// The known heading that gave its meaning, as a key.
    pub fn phrase(&self) -> &str {
        self.reading.as_ref().map_or("", |reading| &reading.phrase)
    }

    pub fn joins(&self) -> Joins {
        self.reading.as_ref().filter(|_| !self.is_corrected).map_or(Joins::Competes, |reading| reading.field.joins)
    }

    pub fn revise(&mut self, meaning: Meaning, reason: impl Into<Message>) {
        (self.meaning, self.reason) = (meaning, reason.into());
        self.is_guess &= meaning != Meaning::Other;
    }
}
