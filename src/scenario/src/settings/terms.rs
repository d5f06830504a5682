//! The bank and the contract.

use super::*;

pub const ASSETS: Setting = Setting::new("assets", words::ASSETS, Number(MONEY)).unit(say::UNIT_MONEY);
pub const DEBT: Setting = Setting::new("debt", words::DEBT, Number(MONEY)).unit(say::UNIT_MONEY);
pub const DEBT_IS: Setting = Setting::new(
    "debt-is",
    words::DEBT_IS,
    Choice(Fixed(&[("present-value", say::CHOICE_ITS_VALUE_TODAY), ("due", say::CHOICE_THE_AMOUNT_DUE)])),
)
.default("present-value");
pub const RATE: Setting = Setting::new("rate", words::RATE, Share(between(-0.2, 1.0)));
pub const DAYS: Setting = Setting::new("days", words::DAYS, Whole(between(1.0, 7560.0))).unit(say::UNIT_TRADING_DAYS);
pub const DAYS_PER_YEAR: Setting =
    Setting::new("days-per-year", words::DAYS_PER_YEAR, Whole(between(1.0, 366.0))).unit(say::UNIT_DAYS).default("252");
pub const FORBEARANCE: Setting = Setting::new("forbearance", words::FORBEARANCE, Share(up_to(1.0))).default("97%");
pub const SENIOR: Setting = Setting::new("senior", words::SENIOR, Share(between(0.0, 1.0))).default("0%");
pub const SUBORDINATED: Setting =
    Setting::new("subordinated", words::SUBORDINATED, Share(between(0.0, 1.0))).default("0%");
pub const PAYOUT: Setting = Setting::new(
    "payout",
    words::PAYOUT,
    Choice(Fixed(&[("at-closure", say::CHOICE_AT_CLOSURE), ("any-shortfall", say::CHOICE_ANY_SHORTFALL)])),
)
.default("at-closure");
pub const INSURED_SHARE: Setting = Setting::new("insured-share", words::INSURED_SHARE, Share(up_to(1.0)));
pub const DIVIDENDS: Setting =
    Setting::new("dividends", words::DIVIDENDS, Number(between(0.0, 1e100))).unit(say::UNIT_MONEY).default("0");
pub const RESOLUTION_COST: Setting =
    Setting::new("resolution-cost", words::RESOLUTION_COST, Share(between(0.0, 0.99))).default("0%");
pub const UNINSURED_RUN: Setting =
    Setting::new("uninsured-run", words::UNINSURED_RUN, Share(between(0.0, 1.0))).default("0%");
