//! One bank, as its sheets are gathered.

use foundation::calendar::is_daily;
use foundation::dataset::{Record, Role};
use foundation::message::Message;

use super::Holding;
use crate::file_names::FileName;
use crate::overlap::merge;
use crate::understand::bank_key;

pub(super) struct JoinedBank {
    pub holding: Holding,
    /// That of its first sheet.
    pub file: FileName,
    /// Whether files were joined to it by their label, which then names it.
    pub is_labelled: bool,
    /// The place of its first sheet among all, in the order that they were given.
    pub first_part: usize,
    /// The latest part that added to it. One sheet's banks are never each other.
    pub part: usize,
}

impl JoinedBank {
    pub fn has(&self, role: Role) -> bool {
        self.holding.record.contains_key(&role)
    }

    pub fn is_traded(&self) -> bool {
        is_traded(&self.holding.record)
    }

    pub fn name(&self) -> &String {
        self.holding.names.first().unwrap_or(&self.file.title)
    }

    pub fn is_called(&self, name: &str) -> bool {
        let mut names = self.holding.names.iter().chain([self.name()]);
        let is_label = self.holding.names.is_empty() && bank_key(&self.file.label) == bank_key(name);
        names.any(|own| bank_key(own) == bank_key(name)) || is_label && (self.is_labelled || self.file.is_of_folder)
    }

    pub fn absorb(&mut self, other: Self, origin: &Message) {
        self.holding.warnings.extend(other.holding.warnings);
        self.holding.restates_shares |= other.holding.restates_shares;
        self.holding.suspected_splits = self.holding.suspected_splits.or(&other.holding.suspected_splits);
        self.part = other.part;
        self.holding.names.extend(other.holding.names);
        self.holding.origins.extend(other.holding.origins);
        self.holding.keys.extend(other.holding.keys);
        merge(&mut self.holding.record, other.holding.record, origin, &mut self.holding.warnings);
    }
}

/// Whether it has market data, other than the quarterly price that some balance sheets list.
pub(super) fn is_traded(record: &Record) -> bool {
    let has_balance_sheet = record.contains_key(&Role::Debt) || record.contains_key(&Role::BookAssets);
    record.iter().any(|(role, series)| role.is_market_data() && (!has_balance_sheet || is_daily(&series.dates)))
}
