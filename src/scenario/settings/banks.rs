//! The panel and the sector.

use super::*;

pub(crate) const SECTOR_EXAMPLE: Setting = Setting { kind: Choice(&[("sector", "Simulated sector")]), ..EXAMPLE };
pub(crate) const EXAMPLE_BANKS: Setting = Setting::new(
    "example-banks",
    "Simulated banks",
    Whole(between(1.0, 500.0)),
    "How many banks the simulated sector has.",
)
.unit("banks")
.default("8")
.typical("8 to 300");
pub(crate) const EXAMPLE_YEARS: Setting = Setting::new(
    "example-years",
    "Simulated years",
    Whole(between(1.0, 50.0)),
    "How many years the simulated sector runs for.",
)
.unit("years")
.default("8")
.typical("5 to 40");
pub(crate) const BANKS: Setting = Setting::new(
    "bank",
    "Only these banks",
    Text,
    "The banks to use, separated by commas. Left out, it is all of them.",
);

pub(crate) const BANKS_FROM: Setting = Setting {
    help: "The first day of data to use. A panel's year is priced on the data of the year before, so 2008-01-01 starts at 2009.",
    typical: "",
    ..FROM
};
pub(crate) const BANKS_TO: Setting = Setting { help: "The last day of data to use.", ..TO };

pub(crate) const MODELS: Setting =
    Setting::new("model", "Models", List(&Model::NAMES), "The models to fit. The first gives the headline.")
        .default("garch,black-scholes");
pub(crate) const EVERY: Setting = Setting::new(
    "every",
    "Price every",
    Choice(&[("year", "Year"), ("quarter", "Quarter"), ("month", "Month")]),
    "How often each bank is fitted and priced.",
)
.default("year");
pub(crate) const WINDOW: Setting =
    Setting::new("window", "Window", Whole(between(1.0, 240.0)), "The months of data behind each fit.")
        .unit("months")
        .default("12")
        .typical("12");
pub(crate) const MORE_FORBEARANCE: Setting = Setting::new(
    "more-forbearance",
    "Also at forbearance",
    Text,
    "More values of forbearance to fit at, separated by commas.",
)
.typical("95%, 100%");
pub(crate) const MORE_CLASSES: Setting = Setting::new(
    "more-classes",
    "Also with classes",
    Text,
    "More debt structures to price, each as senior/subordinated, separated by commas.",
)
.typical("10%/0%, 5%/5%");
pub(crate) const FLAT_PREMIUM: Setting = Setting::new(
    "flat-premium",
    "Flat premium",
    Number(between(0.0, 1e4)),
    "A premium that every bank pays alike, in basis points, to set beside the fair ones as a subsidy or an overcharge.",
)
.unit("bp")
.typical("3 to 30");

pub(crate) const VOLATILITY_FROM: Setting = Setting::new(
    "volatility-from",
    "A bank's volatility",
    Choice(&[("quarter", "Latest quarter"), ("year", "Latest year")]),
    "The returns behind a stand-alone premium. The paper's text says a year, but its tables follow the latest quarter.",
)
.default("quarter");
pub(crate) const SECTOR_REPORT_LAG: Setting = Setting {
    help: "Calendar days from a balance sheet's date until it may be used. With none, each quarter's end has its own report, as in the paper.",
    ..REPORT_LAG.default("0")
};
