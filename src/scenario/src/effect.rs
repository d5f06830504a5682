//! Which settings have an effect. A report names any that is given and has none, and the page hides its field.

use std::collections::BTreeMap;

use engine::model::black_scholes;
use foundation::dataset::{Bank, Role};
use foundation::message::{Value, Warning, WarningCode, say};
use serde::Serialize;

use crate::estimators::{self, ESTIMATORS, EstimatorEntry};
use crate::models::{MODELS, ModelEntry};
use crate::settings::{DAYS_PER_YEAR, EQUITY, LANG, METHOD, UPGRADED, WHOLE_UP_TO};
use crate::{Scenario, Setting, Task, table};

/// What a form needs to know of its settings as they stand.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct InForce {
    /// The settings that have an effect.
    in_use: Vec<&'static str>,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, string>"))]
    defaults: BTreeMap<&'static str, &'static str>,
}

impl Scenario {
    pub fn applies(&self, setting: &Setting) -> bool {
        self.job_has(setting) && self.some_model_reads(setting) && setting.condition.is_none_or(|holds| holds(self))
    }

    /// A form may remember settings of other tasks, which count for nothing.
    pub fn in_force(mut self) -> InForce {
        self.settings.retain(|name, _| table::named(self.task, name).is_some());
        let all = table::of(self.task).iter();
        InForce {
            in_use: all.clone().filter(|setting| self.applies(setting)).map(|setting| setting.name).collect(),
            defaults: all.filter_map(|setting| Some((setting.name, self.default_of(setting)?))).collect(),
        }
    }

    /// The same work under one method, whole: every setting that a method chooses is left to it.
    #[must_use]
    pub fn under_method(self, method: &str) -> Self {
        let [robust, plain] = ["robust", "plain"].map(|name| Self::new(self.task).with(METHOD.name, name));
        let all = table::of(self.task).iter().copied();
        let chosen = all.filter(|setting| robust.default_of(setting) != plain.default_of(setting));
        let cleared = chosen.chain([&*UPGRADED, &WHOLE_UP_TO]).fold(self, |work, setting| work.with(setting.name, ""));
        cleared.with(METHOD.name, if METHOD.default == Some(method) { "" } else { method })
    }

    /// Three kinds of job use only some of their task's settings.
    fn job_has(&self, setting: &Setting) -> bool {
        match self.task {
            Task::Price if self.table_of_firms().is_some() => table::is_of_firms(setting),
            // A fit of one typed figure for equity is a price.
            Task::Fit if self.is_set(&EQUITY) => table::named(Task::Price, setting.name).is_some(),
            Task::Fund if self.has_only_listed_banks() => table::is_of_listed_banks(setting),
            _ => true,
        }
    }

    fn has_only_listed_banks(&self) -> bool {
        let is_listed =
            |bank: &Bank| bank.get(Role::DefaultProbability).and(bank.get(Role::LossGivenDefault)).is_some();
        self.data.as_deref().is_some_and(|data| data.banks().iter().all(is_listed))
    }

    /// A setting that belongs to a model or an estimator applies only while one that has it is in use.
    fn some_model_reads(&self, setting: &Setting) -> bool {
        let has_it = |model: &ModelEntry| model.settings().any(|own| own.name == setting.name);
        if matches!(self.task, Task::Price | Task::Simulate) && MODELS.iter().any(has_it) {
            let is_beside = |model: &ModelEntry| model.name == black_scholes::NAME && self.has_benchmark();
            return MODELS.iter().any(|model| has_it(model) && (self.has_model(model.name) || is_beside(model)));
        }
        if matches!(self.task, Task::Price | Task::Sector) {
            return true;
        }

        let reads_it = |estimator: &EstimatorEntry| setting.is_among(estimator.settings);
        if ESTIMATORS.iter().any(reads_it) {
            return estimators::in_use(self).any(reads_it);
        }
        let is_imposed = |estimator: &EstimatorEntry| setting.is_among(estimator.imposed);
        !(ESTIMATORS.iter().any(is_imposed) && estimators::chosen(self).all(is_imposed))
    }

    /// Those that are given, and are not at their defaults.
    fn changed(&self) -> impl Iterator<Item = (&'static Setting, &String)> {
        let given = self.settings.iter().filter_map(|(name, text)| Some((table::named(self.task, name)?, text)));
        given.filter(|(setting, text)| {
            // Giving the days in a year at all stops the robust method from counting them.
            let is_usual =
                self.default_of(setting) == Some(text) && (setting.name != DAYS_PER_YEAR.name || self.is_plain());
            setting.is_listed && setting.name != LANG.name && !is_usual
        })
    }

    /// The settings that an export names, and a note on any that were given to no effect.
    pub fn named_settings(&self) -> (BTreeMap<String, String>, Option<Warning>) {
        let whole = self.with_preset().unwrap_or_else(|_| self.clone());
        let (used, idle): (Vec<_>, Vec<_>) = self.changed().partition(|(setting, _)| whole.applies(setting));

        let names = Value::list(idle.iter().map(|(setting, _)| say::setting_named(setting.name)));
        let note = (!idle.is_empty()).then(|| Warning::mild(WarningCode::NoEffect, say::no_effect(names)));
        (used.into_iter().map(|(setting, text)| (setting.name.into(), text.clone())).collect(), note)
    }
}
