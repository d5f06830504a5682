//! What was doubtful in the files that some data came from. It is stored with the data, on lines ahead of the table.

use serde_json::{Value, json};

use super::Dataset;
use crate::message::{Coded, Message, Problem, Result, Warning, say};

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
        let Warning { code, message, serious } = &self.warning;
        format!(
            "{PREFIX}{}\n",
            json!({ "bank": self.bank, "code": code.as_ref(), "serious": serious, "says": Coded(message.clone()) })
        )
    }

    fn read(line: &str) -> Option<Self> {
        let stored: Value = serde_json::from_str(line).ok()?;
        let (code, serious) = (stored["code"].as_str()?.parse().ok()?, stored["serious"].as_bool()?);
        let warning = Warning { code, serious, message: Message::restored(&stored["says"])? };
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
    /// The remarks on all banks, and on those that are chosen.
    pub fn warnings(&self, is_chosen: impl Fn(&str) -> bool) -> Vec<Warning> {
        let chosen = self.remarks.iter().filter(|remark| remark.bank.is_empty() || is_chosen(&remark.bank));
        chosen.map(|remark| remark.warning.clone()).collect()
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
                Some(known) if known.bank != remark.bank => known.bank.clear(),
                None if has_room => merged.push(remark),
                _ => {}
            }
        }
        self.remarks = merged;
    }
}
