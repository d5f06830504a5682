//! The choice of model and estimator, and the studies that can be made of them.

use super::*;

pub const ESTIMATOR: Setting = Setting::new(
    "estimator",
    words::ESTIMATOR,
    Choice(Fixed(&[("penalised", say::CHOICE_PENALISED), ("maximum-likelihood", say::CHOICE_MAXIMUM_LIKELIHOOD)])),
)
.default("maximum-likelihood")
.also_spelled(&[("penalized", "penalised")]);
pub const DRAWS: Setting =
    Setting::new("draws", words::DRAWS, Whole(between(0.0, 20_000.0))).unit(say::UNIT_DRAWS).default("500");
pub const PANEL_DRAWS: Setting = DRAWS.default("0");

pub const MATURITY: Setting = Setting::new(
    "maturity",
    words::MATURITY,
    Choice(Fixed(&[
        ("auto", say::CHOICE_AS_IN_THE_PAPER),
        ("countdown", say::CHOICE_COUNTS_DOWN),
        ("constant", say::CHOICE_CONSTANT),
        ("quarterly-reset", say::CHOICE_QUARTERLY_RESET),
    ])),
)
.default("auto");

pub const PATH: Setting = Setting::new(
    "path",
    words::PATH,
    Choice(Fixed(&[("every-day", say::CHOICE_EVERY_DAY), ("last-day", say::CHOICE_THE_LAST_DAY)])),
)
.default("every-day");
pub const COMPARE: Setting = Setting::new("compare", words::COMPARE, SWITCH).default("no");
pub const REFIT: Setting = Setting::new("refit", words::REFIT, SWITCH).default("no");
pub const BOOTSTRAP: Setting =
    Setting::new("bootstrap", words::BOOTSTRAP, Whole(between(0.0, 10_000.0))).unit(say::UNIT_DRAWS).default("0");

pub const SWEEP_FROM: Setting = Setting::new("sweep-from", words::SWEEP_FROM, Text);
pub const SWEEP_TO: Setting = Setting::new("sweep-to", words::SWEEP_TO, Text);

pub const PRESET: Setting = Setting::new(
    "preset",
    words::PRESET,
    Choice(Fixed(&[
        ("black-scholes", say::MERTON.heading),
        ("garch", say::GARCH.heading),
        ("duan-simonato", say::CHOICE_DUAN_AND_SIMONATO),
    ])),
)
.also_spelled(MERTON_SPELLING);
pub const OBSERVATIONS: Setting = Setting::new("observations", words::OBSERVATIONS, Whole(between(20.0, 25_200.0)))
    .unit(say::UNIT_DAYS)
    .default("253");
pub const REPETITIONS: Setting = Setting::new("repetitions", words::REPETITIONS, Whole(between(1.0, 100_000.0)))
    .unit(say::UNIT_BANKS)
    .default("100");
pub const RATE_DAYS: Setting =
    Setting::new("rate-days", words::RATE_DAYS, Whole(between(200.0, 25_200.0))).unit(say::UNIT_DAYS).default("2520");
pub const DEBT_STEP: Setting =
    Setting::new("debt-step", words::DEBT_STEP, Number(between(-1e100, 1e100))).unit(say::UNIT_MONEY).default("0");
