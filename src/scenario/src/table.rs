//! Which settings each task has. The command line's flags, a link's keys and the page's fields are all made from this.

use std::sync::OnceLock;

use engine::estimate::ronn_verma;
use foundation::message::say;

use crate::Task;
use crate::estimators::{ESTIMATORS, FIT_MODEL, PANEL_MODELS, labelled};
use crate::models::MODELS;
use crate::setting::Choices::Registered;
use crate::setting::Kind::OneOf;
use crate::setting::{Labelled, Setting};
use crate::settings::*;

pub const TRUE_MODEL: Setting = Setting { kind: OneOf(Registered(models)), ..FIT_MODEL };
pub const PRICE_MODEL: Setting = Setting { kind: OneOf(Registered(models_for_a_price)), ..FIT_MODEL }
    .only_if(|it| it.table_of_firms().is_none() || it.has_ronn_verma());

fn models() -> Vec<Labelled> {
    MODELS.iter().map(|model| labelled(model.name)).collect()
}

/// Ronn and Verma's two equations need no series, so they too can give a price.
fn models_for_a_price() -> Vec<Labelled> {
    [models(), vec![(ronn_verma::NAME.key, say::MERTON_FROM_EQUITY)]].concat()
}

/// A task's settings, but for those of its models and estimators. One may be in two groups.
fn groups(task: Task) -> &'static [&'static [Setting]] {
    const LAB_MODEL: &[Setting] = &[PRESET.setting(), TRUE_MODEL];
    const LAB_BANK: &[Setting] = &[DRAWS, SEED, BOOTSTRAP, ASSETS, DRIFT, MATURITY.setting()];
    const SECTOR_DATA: &[Setting] = &[DEBT_UNIT, KEEP, SLIPS.setting(), RATE, DAYS_PER_YEAR];
    const QUESTIONS: &[Setting] = &[VARY, TARGET_PREMIUM, WHY.setting(), FORECAST_TEST.setting()];
    match task {
        Task::Price => &[&[PRICE_MODEL, ASSETS], TERMS, OF_A_PRICE, SHOCKS, &[TARGET_PREMIUM, BASELINE]],
        Task::Fit => &[
            &[FIT_MODEL],
            ESTIMATION,
            &[DRAWS],
            ONE_BANK,
            TREATMENT,
            TERMS,
            &[EQUITY, EQUITY_VOLATILITY],
            OF_A_FIT,
            QUESTIONS,
            &[SINCE],
            SHOCKS,
        ],
        Task::Simulate => &[LAB_MODEL, ESTIMATION, OF_THE_LAB, LAB_BANK, TERMS],
        Task::Panel => &[
            &[PANEL_MODELS],
            ESTIMATION,
            &[PANEL_DRAWS],
            OF_A_PANEL,
            MANY_BANKS,
            MANY_DATES,
            &[SEED, SHARES],
            TREATMENT,
            TERMS,
            QUESTIONS,
            SHOCKS,
        ],
        Task::Fund => &[OF_A_FUND, &[FIT_MODEL], ESTIMATION, &[WINDOW], MANY_BANKS, &[SEED], TREATMENT, TERMS, SHOCKS],
        Task::Sector => &[MANY_BANKS, MANY_DATES, &[SEED], OF_A_SECTOR, SECTOR_DATA],
    }
}

/// A table of firms gives each row's bank, and leaves only the terms.
pub(crate) fn is_of_firms(setting: &Setting) -> bool {
    setting.is_among(TERMS) || setting.is_among(&[PRICE_MODEL, DRIFT])
}

/// A fund that fits no bank has no use for the settings of a fit.
pub(crate) fn is_of_listed_banks(setting: &Setting) -> bool {
    setting.is_among(OF_A_FUND) || setting.is_among(&[BANKS, SEED, DEBT_UNIT])
}

fn listed(task: Task) -> Vec<&'static Setting> {
    const COMMON: &Setting = &LANG.setting();
    let mut all: Vec<&Setting> = groups(task).iter().copied().flatten().collect();
    if matches!(task, Task::Price | Task::Simulate) {
        all.extend(MODELS.iter().flat_map(|model| model.settings()));
    }
    if !matches!(task, Task::Price | Task::Sector) {
        all.extend(ESTIMATORS.iter().flat_map(|estimator| estimator.settings));
    }
    all.push(COMMON);

    // A fund is for one year, and each of its banks has a debt of its own.
    let left_out: &[Setting] = if task == Task::Fund { &[DEBT, DAYS, DIVIDENDS] } else { &[] };
    let mut seen: Vec<&str> = left_out.iter().map(|setting| setting.name).collect();
    all.retain(|setting| {
        let is_new = !seen.contains(&setting.name);
        seen.push(setting.name);
        is_new
    });
    all
}

pub fn of(task: Task) -> &'static [&'static Setting] {
    static LISTS: [OnceLock<Vec<&Setting>>; Task::ALL.len()] = [const { OnceLock::new() }; Task::ALL.len()];
    LISTS[task as usize].get_or_init(|| listed(task))
}

pub fn named(task: Task, name: &str) -> Option<&'static Setting> {
    of(task).iter().copied().find(|setting| setting.name == name)
}
