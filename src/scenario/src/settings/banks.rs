//! The panel and the sector.

use engine::report::Subject;
use foundation::message::Phrase;

use super::*;
use crate::setting::Choices::Registered;

pub const SECTOR_EXAMPLE: Setting =
    Setting { kind: Choice(Fixed(&[("sector", say::CHOICE_SIMULATED_SECTOR)])), ..EXAMPLE };
pub const EXAMPLE_BANKS: Setting =
    Setting::new("example-banks", words::EXAMPLE_BANKS, Whole(between(1.0, 500.0))).unit(say::UNIT_BANKS).default("8");
pub const EXAMPLE_YEARS: Setting =
    Setting::new("example-years", words::EXAMPLE_YEARS, Whole(between(1.0, 50.0))).unit(say::UNIT_YEARS).default("8");
pub const BANKS: Setting = Setting::new("bank", words::BANKS, Text);

pub const BANKS_FROM: Setting = Setting { words: words::BANKS_FROM, ..FROM };
pub const BANKS_TO: Setting = Setting { words: words::BANKS_TO, ..TO };

pub const EVERY: Setting = Setting::new(
    "every",
    words::EVERY,
    Choice(Fixed(&[("year", say::CHOICE_YEAR), ("quarter", say::CHOICE_QUARTER), ("month", say::CHOICE_MONTH)])),
)
.default("year");
pub const WINDOW: Setting =
    Setting::new("window", words::WINDOW, Whole(between(1.0, 240.0))).unit(say::UNIT_MONTHS).default("12");
pub const MORE_FORBEARANCE: Setting = Setting::new("more-forbearance", words::MORE_FORBEARANCE, Text);
pub const MORE_CLASSES: Setting = Setting::new("more-classes", words::MORE_CLASSES, Text);
pub const FLAT_PREMIUM: Setting =
    Setting::new("flat-premium", words::FLAT_PREMIUM, Number(between(0.0, 1e4))).unit(say::UNIT_BP);

pub const VOLATILITY_FROM: Setting = Setting::new(
    "volatility-from",
    words::VOLATILITY_FROM,
    Choice(Fixed(&[("quarter", say::CHOICE_LATEST_QUARTER), ("year", say::CHOICE_LATEST_YEAR)])),
)
.default("quarter");
pub const SECTOR_REPORT_LAG: Setting = Setting { words: words::SECTOR_REPORT_LAG, ..REPORT_LAG.default("0") };

pub const IMPLIED_FORBEARANCE: Setting =
    Setting::new("implied-forbearance", words::IMPLIED_FORBEARANCE, SWITCH).default("no");
pub const MORE_DAYS: Setting = Setting::new("more-days", words::MORE_DAYS, Text);
pub const SHOW: Setting =
    Setting::new("show", words::SHOW, Kind::List(Registered(|| SUBJECTS.map(|(_, key, label)| (key, label)).into())));
pub const SUBJECTS: [(Subject, &str, Phrase); 15] = [
    (Subject::Premium, "premium", say::PREMIUM_BP.heading),
    (Subject::Intervals, "intervals", say::INTERVAL.heading),
    (Subject::DefaultProbability, "default-probability", say::DEFAULT_PROBABILITY.heading),
    (Subject::DepositLoss, "deposit-loss", say::DEPOSIT_LOSS.heading),
    (Subject::RealWorld, "real-world", say::REAL_DEFAULT.heading),
    (Subject::Distance, "distance", say::DISTANCE.heading),
    (Subject::AssetVolatility, "asset-volatility", say::ASSET_VOLATILITY.heading),
    (Subject::LastVolatility, "last-volatility", say::LAST_VOLATILITY.heading),
    (Subject::Assets, "assets", say::ASSETS.heading),
    (Subject::Dividends, "dividends", say::DIVIDENDS_IN_TERM.heading),
    (Subject::Parameters, "parameters", say::PARAMETERS_BY_PERIOD),
    (Subject::StdErrors, "std-errors", say::STD_ERROR.heading),
    (Subject::TStatistics, "t-statistics", say::T_STATISTIC.heading),
    (Subject::SideBySide, "side-by-side", say::SIDE_BY_SIDE),
    (Subject::Bill, "bill", say::THE_BILL),
];

pub const PERIODS: Setting = Setting::new("periods", words::PERIODS, Text);
pub const MEANS_OF: Setting = Setting::new(
    "means-of",
    words::MEANS_OF,
    Choice(Fixed(&[("months", say::CHOICE_EVERY_MONTH), ("quarter-ends", say::CHOICE_QUARTER_ENDS)])),
)
.default("months");
pub const MARKET: Setting = Setting::new("market", words::MARKET, Text);
pub const PRICE_INDEX: Setting = Setting::new("price-index", words::PRICE_INDEX, Text);
