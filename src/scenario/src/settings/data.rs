//! Which data to use, and how to treat it.

use super::*;

pub const EXAMPLE: Setting = Setting::new(
    "example",
    words::EXAMPLE,
    Choice(Fixed(&[
        ("crisis", say::CHOICE_SIMULATED_CRISIS),
        ("calm", say::CHOICE_SIMULATED_CALM),
        ("rate-risk", say::CHOICE_SIMULATED_RATE_RISK),
    ])),
);
pub const SEED: Setting = Setting::new("seed", words::SEED, Whole(between(0.0, 4_294_967_295.0))).default("1");
pub const BANK: Setting = Setting::new("bank", words::BANK, Text);
pub const SHARES: Setting = Setting::new("shares", words::SHARES, Number(MONEY)).unit(say::UNIT_SHARES);
pub const FROM: Setting = Setting::new("from", words::FROM, Date);
pub const TO: Setting = Setting::new("to", words::TO, Date);
pub const DEBT_UNIT: Setting = Setting::new("debt-unit", words::DEBT_UNIT, Number(MONEY)).default("1");
pub const DEBT_PATH: Setting = Setting::new(
    "debt-path",
    words::DEBT_PATH,
    Choice(Fixed(&[
        ("auto", say::CHOICE_AS_IN_THE_PAPER),
        ("last-known", say::CHOICE_LAST_KNOWN),
        ("stepped", say::CHOICE_STEPPED),
        ("interpolated", say::CHOICE_INTERPOLATED),
    ])),
)
.default("auto");
pub const REPORT_LAG: Setting =
    Setting::new("report-lag", words::REPORT_LAG, Whole(between(0.0, 366.0))).unit(say::UNIT_DAYS).default("1");
pub const LEAVE_OUT: Setting = Setting::new("leave-out", words::LEAVE_OUT, Text);
pub const SPLITS: Setting = Setting::new("splits", words::SPLITS, Text);
pub const DEFAULT_POINT: Setting = Setting::new(
    "default-point",
    words::DEFAULT_POINT,
    Choice(Fixed(&[("all", say::CHOICE_ALL_LIABILITIES), ("kmv", say::CHOICE_KMV_POINT)])),
)
.default("all");
pub const DIVIDENDS_FROM: Setting = Setting::new(
    "dividends-from",
    words::DIVIDENDS_FROM,
    Choice(Fixed(&[("typed", say::CHOICE_AS_TYPED), ("data", say::CHOICE_THE_DATA)])),
)
.default("typed");
