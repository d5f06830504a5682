//! What several models share. Each model's own parameters are with its registration.

use super::*;

pub const NEXT_VARIANCE: Setting =
    Setting::new("next-variance", words::NEXT_VARIANCE, Number(up_to(1.0))).unit(say::UNIT_DAILY);
pub const VOLATILITY_NOW: Setting = Setting::new("volatility-now", words::VOLATILITY_NOW, Share(up_to(1.0)));
pub const VOLATILITY: Setting = Setting::new("volatility", words::VOLATILITY, Share(up_to(20.0)));
pub const DRIFT: Setting = Setting::new("drift", words::DRIFT, Share(between(-20.0, 20.0)));
pub const ASSET_RATIO: Setting = Setting::new("asset-ratio", words::ASSET_RATIO, Share(up_to(100.0))).default("100%");
pub const EQUITY: Setting = Setting::new("equity", words::EQUITY, Number(MONEY)).unit(say::UNIT_MONEY);
pub const EQUITY_VOLATILITY: Setting = Setting::new("equity-volatility", words::EQUITY_VOLATILITY, Share(up_to(20.0)));
