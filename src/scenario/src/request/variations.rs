//! The setting `vary`: the same scenario again, with one setting changed.

use engine::analysis::variation::Variation;
use foundation::message::{Result, Value, say};

use crate::estimators::FIX;
use crate::settings::*;
use crate::{Kind, Scenario, Setting, Task, table};

/// Every variant of every cell is held in memory, with its tables.
const MOST_VARIANTS: usize = 100;

/// These add to a report, and leave its premium as it is.
const ADDITIONS: &[Setting] = &[
    VARY,
    LANG.setting(),
    PATH.setting(),
    COMPARE.setting(),
    REFIT.setting(),
    BOOTSTRAP,
    WHY.setting(),
    SINCE,
    TARGET_PREMIUM,
    EQUITY_SHOCK,
    VOLATILITY_SHOCK,
    FLAT_PREMIUM,
    IMPLIED_FORBEARANCE.setting(),
    MORE_FORBEARANCE,
    MORE_CLASSES,
    MORE_DAYS,
    LIST,
    SHOW.setting(),
    EQUITY,
];

pub(super) fn check_total(setting: &Setting, variants: usize) -> Result<()> {
    match variants > MOST_VARIANTS {
        true => Err(setting.error(say::too_many_variants(variants, MOST_VARIANTS))),
        false => Ok(()),
    }
}

fn variable(task: Task) -> impl Iterator<Item = &'static Setting> {
    table::of(task).iter().copied().filter(|setting| ADDITIONS.iter().all(|other| other.name != setting.name))
}

/// Commas part the values, so one that is itself a list joins its items with a plus.
fn text_of(setting: &Setting, value: &str) -> String {
    match setting.kind {
        Kind::Text if value.eq_ignore_ascii_case("none") => String::new(),
        Kind::Text if setting.name == FIX.name => value.replace("e+", "e").replace('+', ","),
        Kind::Text => value.replace('+', ","),
        _ => value.into(),
    }
}

impl Scenario {
    /// `others` is how many variants the job has already.
    pub(super) fn variations<Plan>(
        &self,
        others: usize,
        plan_of: fn(&Self) -> Result<Plan>,
    ) -> Result<Vec<Variation<Plan>>> {
        let changes = self.changes()?;
        check_total(&VARY, others + changes.len())?;

        let bare = ADDITIONS.iter().fold(self.clone(), |scenario, setting| scenario.with(setting.name, ""));
        let variation = |(setting, value): (&'static Setting, &str)| {
            let mut scenario = bare.clone().with(setting.name, text_of(setting, value));
            // A first day would decide the window.
            if self.task == Task::Fit && setting.name == FIT_WINDOW.name {
                scenario = scenario.with(FROM.name, "");
            }
            let plan = scenario.check().and_then(|()| Ok((plan_of(&scenario)?, scenario.source()?)));
            let (plan, source) = plan.map_err(|problem| VARY.error(say::bad_variant(problem.message())))?;
            let is_idle = scenario.idle_in_any_fit().contains(&setting.name);
            Ok(Variation { setting: setting.name, value: value.into(), is_idle, plan, source })
        };
        changes.into_iter().map(variation).collect()
    }

    fn changes(&self) -> Result<Vec<(&'static Setting, &str)>> {
        let mut changes = Vec::new();
        for item in self.text(&VARY).unwrap_or_default().split([';', '；']).map(str::trim).filter(|it| !it.is_empty())
        {
            let (name, values) = item.split_once('=').unwrap_or((item, ""));
            let name = name.trim().trim_start_matches("--");
            let names = || Value::list(variable(self.task).map(|setting| setting.name));
            let setting = variable(self.task).find(|setting| setting.name.eq_ignore_ascii_case(name));
            let setting = setting.ok_or_else(|| VARY.error(say::cannot_vary(name, names())))?;

            let values: Vec<&str> = values.split([',', '，']).map(str::trim).filter(|it| !it.is_empty()).collect();
            if values.is_empty() {
                return Err(VARY.error(say::no_values_to_vary(setting.name)));
            }
            changes.extend(values.into_iter().map(|value| (setting, value)));
        }
        Ok(changes)
    }
}
