//! The fund.

use super::*;

pub const FUND_DATE: Setting = Setting { words: words::FUND_DATE, ..TO };
pub const FUND_CORRELATION: Setting = Setting::new("correlation", words::FUND_CORRELATION, Share(between(0.0, 1.0)));
pub const CONFIDENCE: Setting =
    Setting::new("confidence", words::CONFIDENCE, Share(between(0.5, 0.9999))).default("99.5%");
pub const FUND_SIZE: Setting =
    Setting::new("fund-size", words::FUND_SIZE, Number(between(0.0, 1e100))).unit(say::UNIT_MONEY);
pub const EFFORT: Setting = Setting::new("effort", words::EFFORT, Whole(between(1.0, 64.0))).default("1");
