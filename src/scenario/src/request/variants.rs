//! Variants: the same scenario again with some settings changed, as `vary` and the `more-…` settings ask.

use engine::analysis::panel::PanelPlan;
use engine::analysis::variant::{Purpose, Variant};
use engine::report::Robustness;
use foundation::message::{Message, Result, Value, say};
use foundation::text::format::exact;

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
    HISTORY_COVERS.setting(),
    UPGRADED.setting(),
    COMPARE.setting(),
    REFIT.setting(),
    BOOTSTRAP,
    WHY.setting(),
    FORECAST_TEST.setting(),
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
    PERIOD,
    SHOW.setting(),
    EQUITY,
];

fn check_total(setting: &Setting, variants: usize) -> Result<()> {
    match variants > MOST_VARIANTS {
        true => Err(setting.error(say::too_many_variants(variants, MOST_VARIANTS))),
        false => Ok(()),
    }
}

fn variable(task: Task) -> impl Iterator<Item = &'static Setting> {
    table::of(task).iter().copied().filter(|setting| !setting.is_among(ADDITIONS))
}

/// Commas part the values, so one that is itself a list joins its items with a plus.
fn text_of(setting: &Setting, value: &str) -> String {
    match setting.kind {
        Kind::Text if value.eq_ignore_ascii_case("none") && !setting.is_among(&[LEAVE_OUT, KEEP]) => String::new(),
        Kind::Text if setting.name == FIX.name => value.replace("e+", "e").replace('+', ","),
        Kind::Text => value.replace('+', ","),
        _ => value.into(),
    }
}

/// Some settings, each with its new text.
type Changes = Vec<(&'static Setting, String)>;

impl Scenario {
    /// Without what only adds to a report.
    fn changed_by(&self, changes: &Changes) -> Self {
        let bare = ADDITIONS.iter().fold(self.clone(), |scenario, setting| scenario.with(setting.name, ""));
        let last_day = if self.task == Task::Fit { bare.with(PATH.name, "last-day") } else { bare };
        changes.iter().fold(last_day, |scenario, (setting, text)| scenario.with(setting.name, text))
    }

    fn variant<Plan>(&self, purpose: Purpose, plan_of: fn(&Self) -> Result<Plan>) -> Result<Variant<Plan>> {
        self.check()?;
        Ok(Variant { purpose, plan: plan_of(self)?, source: self.source()? })
    }

    /// Those of `vary`.
    pub(super) fn variants<Plan>(&self, plan_of: fn(&Self) -> Result<Plan>) -> Result<Vec<Variant<Plan>>> {
        let changes = self.changes()?;
        check_total(&VARY, self.mixtures_of_terms()?.len() + changes.len())?;

        let variant = |(setting, value): (&'static Setting, &str)| {
            let mut changes = vec![(setting, text_of(setting, value))];
            // A first day would decide the window.
            if self.task == Task::Fit && setting.name == FIT_WINDOW.name {
                changes.push((&FROM, String::new()));
            }
            let scenario = self.changed_by(&changes);
            let row = Robustness {
                setting: Some(setting.name),
                value: Some(value.into()),
                has_no_effect: !scenario.applies(setting),
                ..Robustness::default()
            };
            let variant = scenario.variant(Purpose::Robustness(row), plan_of);
            variant.map_err(|problem| VARY.error(say::bad_variant(problem.message())))
        };
        changes.into_iter().map(variant).collect()
    }

    /// Those of the `more-…` settings, then those of `vary`, which need only the first model.
    pub(super) fn panel_variants(&self) -> Result<Vec<Variant<PanelPlan>>> {
        let mut variants = Vec::new();
        for changes in self.mixtures_of_terms()?.iter().skip(1) {
            variants.push(self.changed_by(changes).variant(Purpose::Tables, Self::panel_plan)?);
        }
        for mut variant in self.variants(Self::panel_plan)? {
            variant.plan.methods.truncate(1);
            variants.push(variant);
        }
        Ok(variants)
    }

    /// Every mixture of the terms that are asked for. The first is the scenario's own.
    fn mixtures_of_terms(&self) -> Result<Vec<Changes>> {
        let (terms, days) = (self.terms()?.contract, self.terms()?.days as f64);
        let lists = [
            MoreTerms {
                list: &MORE_DAYS,
                changes: &[&DAYS],
                own: vec![days],
                read: |text| Ok(vec![DAYS.read_number(text).map_err(|_| say::not_terms(text))?]),
            },
            MoreTerms {
                list: &MORE_FORBEARANCE,
                changes: &[&FORBEARANCE],
                own: vec![terms.forbearance],
                read: |text| Ok(vec![FORBEARANCE.read_number(text).map_err(|_| say::not_shares(text))?]),
            },
            MoreTerms {
                list: &MORE_CLASSES,
                changes: &[&SENIOR, &SUBORDINATED],
                own: vec![terms.senior_debt, terms.subordinated_debt],
                read: |text| read_classes(text).ok_or_else(|| say::not_classes(text)),
            },
        ];
        let options = lists.iter().map(|list| list.options(self)).collect::<Result<Vec<_>>>()?;
        if let Some((longest, _)) = lists.iter().zip(&options).max_by_key(|(_, options)| options.len()) {
            check_total(longest.list, options.iter().map(Vec::len).product())?;
        }

        let mut mixtures = vec![Changes::new()];
        for options in options {
            let extended =
                |earlier: &Changes| options.iter().map(|more| [&earlier[..], more].concat()).collect::<Vec<_>>();
            mixtures = mixtures.iter().flat_map(extended).collect();
        }
        Ok(mixtures)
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

/// One of the `more-…` settings.
struct MoreTerms {
    list: &'static Setting,
    /// The settings that each of its items gives values to, and the scenario's own values of those.
    changes: &'static [&'static Setting],
    own: Vec<f64>,
    read: fn(&str) -> Result<Vec<f64>, Message>,
}

impl MoreTerms {
    /// No change at all, then one for each other item.
    fn options(&self, scenario: &Scenario) -> Result<Vec<Changes>> {
        let mut seen = vec![self.own.clone()];
        for text in scenario.items(self.list) {
            let values = (self.read)(text).map_err(|message| self.list.error(message))?;
            if !seen.contains(&values) {
                seen.push(values);
            }
        }
        let changes = |values: Vec<f64>| self.changes.iter().copied().zip(values.into_iter().map(exact)).collect();
        Ok([Changes::new()].into_iter().chain(seen.into_iter().skip(1).map(changes)).collect())
    }
}

/// Reads 10%/5%.
fn read_classes(text: &str) -> Option<Vec<f64>> {
    let (senior, subordinated) = text.split_once('/')?;
    let (senior, subordinated) = (SENIOR.read_number(senior).ok()?, SUBORDINATED.read_number(subordinated).ok()?);
    (senior + subordinated < 1.0 - 1e-6).then(|| vec![senior, subordinated])
}
