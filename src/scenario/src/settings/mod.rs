//! The settings that belong to no one model or estimator.
//!
//! Stored scenarios rely on these names and defaults: changing one needs a new format version and a migration.

mod banks;
mod data;
mod fund;
mod method;
mod process;
mod terms;

pub use banks::*;
pub use data::*;
use foundation::message::say::{self, setting as words};
pub use fund::*;
pub use method::*;
pub use process::*;
pub use terms::*;

use super::setting::Choices::Fixed;
use super::setting::Kind::{self, Choice, Date, Number, Share, Text, Whole};
use super::setting::{Limits, Setting, between, up_to};

const MONEY: Limits = up_to(1e100);
const SWITCH: Kind = Choice(Fixed(&[("no", say::CHOICE_NO), ("yes", say::CHOICE_YES)]));

pub const LANG: Setting =
    Setting::new("lang", words::LANG, Choice(Fixed(&[("en", say::CHOICE_ENGLISH), ("zh", say::CHOICE_CHINESE)])))
        .also_spelled(&[("zh-cn", "zh"), ("zh-hans", "zh")]);

/// The textbooks' name for the Black-Scholes model.
pub const MERTON_SPELLING: &[(&str, &str)] = &[("merton", "black-scholes")];

pub const TERMS: &[Setting] = &[
    DEBT,
    DEBT_IS,
    RATE,
    DAYS,
    DAYS_PER_YEAR,
    FORBEARANCE,
    SENIOR,
    SUBORDINATED,
    PAYOUT,
    INSURED_SHARE,
    DIVIDENDS,
    RESOLUTION_COST,
    UNINSURED_RUN,
];
