//! Which settings each task has. The command line's flags, a link's keys and the page's fields are all made from this.

use engine::estimate::ronn_verma;
use engine::model::Name;
use engine::model::black_scholes::title_of;
use foundation::message::say::{self, setting as words};

use super::estimators::ESTIMATORS;
use super::models::MODELS;
use super::setting::Choices::Registered;
use super::setting::Kind::{Choice, List};
use super::setting::{Labelled, Setting};
use super::settings::*;
use super::{Task, sweeps};

fn labelled(name: &Name) -> Labelled {
    (name.key, title_of(name).heading)
}

fn models() -> Vec<Labelled> {
    MODELS.iter().map(|model| labelled(model.name)).collect()
}

fn estimators() -> Vec<Labelled> {
    ESTIMATORS.iter().map(|estimator| labelled(estimator.name)).collect()
}

fn inputs() -> Vec<Labelled> {
    [("none", say::CHOICE_NOTHING)].into_iter().chain(sweeps::all().map(|sweep| (sweep.name, sweep.label))).collect()
}

const fn model(choices: fn() -> Vec<Labelled>) -> Setting {
    Setting::new("model", words::MODEL, Choice(Registered(choices))).default("garch").also_spelled(MERTON_SPELLING)
}

pub(super) const FIT_MODEL: Setting = model(estimators);
pub(super) const TRUE_MODEL: Setting = model(models);
/// Ronn and Verma's two equations need no series, so they too can give a price.
pub(super) const PRICE_MODEL: Setting =
    model(|| [models(), vec![(ronn_verma::NAME.key, say::MERTON_FROM_EQUITY)]].concat());
pub(super) const PANEL_MODELS: Setting = Setting::new("model", words::MODELS, List(Registered(estimators)))
    .default("garch,black-scholes")
    .also_spelled(MERTON_SPELLING);
pub(super) const SWEEP: Setting = Setting::new("sweep", words::SWEEP, Choice(Registered(inputs))).default("none");

const ONE_BANK: &[Setting] = &[EXAMPLE, SEED, BANK, SHARES, SPLITS, FROM, TO];
const MANY_BANKS: &[Setting] = &[SECTOR_EXAMPLE, EXAMPLE_BANKS, EXAMPLE_YEARS, SEED, BANKS, BANKS_FROM, BANKS_TO];
const TREATMENT: &[Setting] = &[DEBT_UNIT, DEBT_PATH, REPORT_LAG, LEAVE_OUT, MATURITY, DEFAULT_POINT, DIVIDENDS_FROM];

/// Two models or estimators may share a setting, so one can come twice.
fn with_repeats(task: Task) -> Vec<&'static Setting> {
    let (own, has_process, has_estimators): (&[&[Setting]], _, _) = match task {
        Task::Price => (
            &[
                &[PRICE_MODEL, ASSETS],
                TERMS,
                &[EQUITY, EQUITY_VOLATILITY, DRIFT, ASSET_RATIO, SWEEP, SWEEP_FROM, SWEEP_TO],
            ],
            true,
            false,
        ),
        Task::Fit => (
            &[
                &[FIT_MODEL, ESTIMATOR, DRAWS],
                ONE_BANK,
                TREATMENT,
                TERMS,
                &[EQUITY, EQUITY_VOLATILITY, PATH, COMPARE, REFIT, BOOTSTRAP],
            ],
            false,
            true,
        ),
        Task::Simulate => (
            &[
                &[PRESET, TRUE_MODEL, ESTIMATOR, DRAWS, OBSERVATIONS, REPETITIONS, SEED, BOOTSTRAP],
                &[ASSETS, DRIFT, RATE_DAYS, DEBT_STEP, MATURITY],
                TERMS,
            ],
            true,
            true,
        ),
        Task::Panel => (
            &[
                &[PANEL_MODELS, ESTIMATOR, PANEL_DRAWS, EVERY, WINDOW, FLAT_PREMIUM, IMPLIED_FORBEARANCE],
                MANY_BANKS,
                &[SHARES],
                TREATMENT,
                TERMS,
                &[MORE_FORBEARANCE, MORE_CLASSES, MORE_DAYS, SHOW],
            ],
            false,
            true,
        ),
        Task::Fund => (
            &[
                &[CONFIDENCE, FUND_CORRELATION, FUND_SIZE, EFFORT, FIT_MODEL, ESTIMATOR, FUND_DATE, WINDOW],
                &[SECTOR_EXAMPLE, EXAMPLE_BANKS, EXAMPLE_YEARS, SEED, BANKS],
                TREATMENT,
                &[DEBT_IS, RATE, DAYS_PER_YEAR, FORBEARANCE, SENIOR, SUBORDINATED, PAYOUT, INSURED_SHARE],
                &[RESOLUTION_COST, UNINSURED_RUN],
            ],
            false,
            true,
        ),
        Task::Sector => (
            &[
                MANY_BANKS,
                &[VOLATILITY_FROM, DEBT_UNIT, SECTOR_REPORT_LAG, RATE, DAYS_PER_YEAR],
                &[PERIODS, MEANS_OF, MARKET, PRICE_INDEX],
            ],
            false,
            false,
        ),
    };
    // Room for any task's, since each lookup by name makes this list.
    let mut all = Vec::with_capacity(96);
    own.iter().for_each(|group| all.extend(*group));
    MODELS.iter().filter(|_| has_process).for_each(|model| all.extend(model.settings()));
    ESTIMATORS.iter().filter(|_| has_estimators).for_each(|estimator| all.extend(estimator.settings));
    all.push(&LANG);
    all
}

pub fn of(task: Task) -> Vec<&'static Setting> {
    let mut distinct: Vec<&Setting> = Vec::new();
    for setting in with_repeats(task) {
        distinct.extend(distinct.iter().all(|known| known.name != setting.name).then_some(setting));
    }
    distinct
}

pub fn named(task: Task, name: &str) -> Option<&'static Setting> {
    with_repeats(task).into_iter().find(|setting| setting.name == name)
}
