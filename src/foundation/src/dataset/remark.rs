//! What was doubtful in the files that some data came from. It is stored with the data, on lines ahead of the table.

use serde_json::{Value, json};

use super::{Dataset, Role};
use crate::calendar::parse_iso;
use crate::message::{Coded, Message, Problem, Result, Scope, Warning, say};

const PREFIX: &str = "#remark ";
/// More would never be read.
const MOST_REMARKS: usize = 500;

#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    /// The only bank that it concerns; empty for all.
    pub bank: String,
    pub warning: Warning,
}

impl Remark {
    pub fn on_all(warning: Warning) -> Self {
        Self { bank: String::new(), warning }
    }

    pub(super) fn line(&self) -> String {
        let Warning { code, message, serious, scope } = &self.warning;
        let mut stored =
            json!({ "bank": self.bank, "code": code.as_ref(), "serious": serious, "says": Coded(message.clone()) });
        if let Some(role) = scope.role {
            stored["role"] = role.name().into();
        }
        if let Some((first, last)) = scope.dates {
            stored["dates"] = json!([first.to_string(), last.to_string()]);
        }
        format!("{PREFIX}{stored}\n")
    }

    fn read(line: &str) -> Option<Self> {
        let stored: Value = serde_json::from_str(line).ok()?;
        let (code, serious) = (stored["code"].as_str()?.parse().ok()?, stored["serious"].as_bool()?);
        let date = |end: usize| parse_iso(stored["dates"][end].as_str()?);
        let scope = Scope { role: stored["role"].as_str().and_then(Role::named), dates: date(0).zip(date(1)) };
        let warning = Warning { code, serious, scope, message: Message::restored(&stored["says"])? };
        Some(Self { bank: stored["bank"].as_str()?.into(), warning })
    }

    /// The remarks that some stored text starts with, and the rest of it.
    pub(super) fn split_off(mut text: &str) -> Result<(Vec<Self>, &str)> {
        let mut remarks = Vec::new();
        while let Some((line, rest)) = text.strip_prefix(PREFIX).and_then(|rest| rest.split_once('\n')) {
            let remark = Self::read(line).filter(|_| remarks.len() < MOST_REMARKS);
            remarks.push(
                remark.ok_or_else(|| Problem::data(say::damaged_data(remarks.len() + 1, say::UNREADABLE_REMARK)))?,
            );
            text = rest;
        }
        Ok((remarks, text))
    }
}

impl Dataset {
    /// Every remark, but of those that differ only in their dates, the first.
    pub fn all_warnings(&self) -> Vec<Warning> {
        let mut shown: Vec<&Remark> = Vec::new();
        for remark in &self.remarks {
            let repeats = |earlier: &&Remark| {
                earlier.warning == remark.warning
                    || earlier.bank == remark.bank && remark.warning.recurs(&earlier.warning)
            };
            if !shown.iter().any(repeats) {
                shown.push(remark);
            }
        }
        shown.into_iter().map(|remark| remark.warning.clone()).collect()
    }

    /// The remarks on all banks and on those that are chosen, if they hold for any dates and columns.
    pub fn warnings(&self, is_chosen: impl Fn(&str) -> bool) -> Vec<Warning> {
        let general = self.remarks.iter().filter(|remark| remark.warning.scope.is_whole());
        let chosen = general.filter(|remark| remark.bank.is_empty() || is_chosen(&remark.bank));
        let mut warnings: Vec<Warning> = Vec::new();
        for Remark { warning, .. } in chosen {
            warnings.extend((!warnings.contains(warning)).then(|| warning.clone()));
        }
        warnings
    }

    /// Makes one remark of those that say the same of several banks, and keeps the serious ones if there are too many.
    pub fn merge_remarks(&mut self) {
        let mut merged: Vec<Remark> = Vec::new();
        let mut all = std::mem::take(&mut self.remarks);
        if all.len() > MOST_REMARKS {
            all.sort_by_key(|remark| !remark.warning.serious);
        }
        for remark in all {
            let has_room = merged.len() < MOST_REMARKS;
            match merged.iter_mut().find(|known| known.warning == remark.warning) {
                // A doubt about some banks must not spread to the rest.
                Some(known) if known.bank != remark.bank && !remark.warning.serious => known.bank.clear(),
                Some(known) if known.bank != remark.bank && !known.bank.is_empty() && has_room => merged.push(remark),
                None if has_room => merged.push(remark),
                _ => {}
            }
        }
        self.remarks = merged;
    }
}
