//! The versions of stored work, and what the earlier ones meant. No other file knows of earlier releases.
//!
//! Versions 1 to 3 differ only in what their data may hold. They had no `method`: what they left out took the defaults
//! that `plain` now gives.

use engine::estimate::MaturityRule;
use engine::model::heston_nandi;
use engine::sample::Maturity;
use foundation::message::{Problem, Result, Warning, WarningCode, say};

use crate::settings::*;
use crate::{Scenario, Task, table};

/// That of the links, scenario files and browser records that this release writes.
pub(crate) const VERSION: u32 = 4;

/// In calendar days: the longest history that those versions fitted whole, and the same under a constant maturity.
const LONGEST_WHOLE: (u32, u32) = (1650, 365_000);

/// Refuses a format that this release does not know, rather than misread it. `name` is the key that gave it.
pub(crate) fn read_version(name: &str, version: &str) -> Result<u32> {
    match version.parse::<u32>() {
        Ok(known @ 1..=VERSION) => Ok(known),
        Ok(newer) if newer > VERSION => Err(Problem::setting(name, say::newer_format(newer, VERSION))),
        _ => Err(Problem::setting(name, say::not_a_version(VERSION, version))),
    }
}

impl Scenario {
    /// Work that was stored as `version`, with what it meant spelled out.
    #[must_use]
    pub fn upgraded_from(self, version: u32) -> Self {
        if version < VERSION && self.task == Task::Sector && self.applies(&SLIPS) {
            return self.with(SLIPS.name, "mark");
        }
        if version >= VERSION || table::named(self.task, METHOD.name).is_none() {
            return self;
        }
        let (work, upgrade) = self.without_likelihood();
        if work.is_set(&METHOD) || !work.applies(&METHOD) {
            return work;
        }
        let work = work.with(METHOD.name, "plain").with(UPGRADED.name, UPGRADED.text_of(upgrade));
        work.with_its_window().without_written_defaults()
    }

    /// The printed likelihood was a setting of its own. Now only the published estimator has it.
    fn without_likelihood(mut self) -> (Self, Upgrade) {
        let is_printed = |text: &str| text.trim().eq_ignore_ascii_case("printed");
        let own_estimator = self.settings.get(ESTIMATOR.name).map_or("maximum-likelihood", String::as_str);
        let varied = |item: &str| match item.split_once('=') {
            Some((name, values)) if name.trim().trim_start_matches("--").eq_ignore_ascii_case("likelihood") => {
                let values =
                    values.split([',', '，']).map(|it| if is_printed(it) { "published" } else { own_estimator });
                format!("{}={}", ESTIMATOR.name, values.collect::<Vec<_>>().join(","))
            }
            _ => item.into(),
        };
        let vary: Vec<String> = self.text(&VARY).unwrap_or_default().split([';', '；']).map(varied).collect();
        self = self.with(VARY.name, vary.join(";"));

        let was_printed = self.settings.remove("likelihood").is_some_and(|text| is_printed(&text));
        if was_printed && self.has_model(heston_nandi::NAME) && !self.asks_for_published() {
            return (self.with(ESTIMATOR.name, "published"), Upgrade::PrintedLikelihood);
        }
        (self, Upgrade::Defaults)
    }

    fn with_its_window(self) -> Self {
        if self.task != Task::Fit || !self.applies(&WHOLE_UP_TO) {
            return self;
        }
        let is_constant = self.choice(&MATURITY) == Ok(MaturityRule::Given(Maturity::Constant));
        self.with(WHOLE_UP_TO.name, if is_constant { LONGEST_WHOLE.1 } else { LONGEST_WHOLE.0 })
    }

    /// A file wrote out every default. Those that depend on the method would hold it back from the current one.
    fn without_written_defaults(self) -> Self {
        let is_written = |setting: &&&crate::Setting| {
            setting.other_default.is_some()
                && setting.name != METHOD.name
                && self.text(setting) == self.default_of(setting)
        };
        let written: Vec<&str> = table::of(self.task).iter().filter(is_written).map(|setting| setting.name).collect();
        written.into_iter().fold(self, |work, name| work.with(name, ""))
    }

    pub(crate) fn note_on_upgrade(&self) -> Option<Warning> {
        let message = match self.optional_choice(&UPGRADED).ok()?.filter(|_| self.is_plain())? {
            Upgrade::PrintedLikelihood if self.asks_for_published() => say::PRINTED_IS_NOW_PUBLISHED,
            _ => say::USES_EARLIER_METHOD,
        };
        Some(Warning::mild(WarningCode::EarlierMethod, message))
    }
}
