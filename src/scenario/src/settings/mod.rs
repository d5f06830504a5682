//! The settings that belong to no one model or estimator. A new one in a group reaches every task that has the group.
//!
//! Stored work relies on these names and defaults, so a change to one needs a step in `migration.rs`.

mod banks;
mod data;
mod fund;
mod lab;
mod method;
mod process;
mod questions;
mod terms;

pub use banks::*;
pub use data::*;
use foundation::message::{Locale, say};
pub use fund::*;
pub use lab::*;
pub use method::*;
pub use process::*;
pub use questions::*;
pub use terms::*;

use crate::Scenario;
use crate::setting::Choices::Registered;
use crate::setting::Kind::{Date, Number, OneOf, Share, Text, Whole};
use crate::setting::{Limits, Setting, between, up_to};

const MONEY: Limits = up_to(1e100);

/// The textbooks' name for the Black-Scholes model.
pub const MERTON_SPELLING: &[(&str, &str)] = &[("merton", "black-scholes")];

settings! {
    LANG("lang").also_spelled(&[("zh-cn", "zh"), ("zh-hans", "zh")]): "Language",
        "The language of results and messages. Names of settings, JSON fields and CSV columns stay as they are."
        => Locale {
            "en" => Locale::English, "English";
            "zh" => Locale::Chinese, "Chinese";
        };
}
