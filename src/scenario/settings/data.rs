//! Which data to use, and how to treat it.

use super::*;

pub(crate) const EXAMPLE: Setting = Setting::new(
    "example",
    "Simulated example",
    Choice(&[("crisis", "Simulated crisis"), ("calm", "Simulated calm"), ("rate-risk", "Simulated rate risk")]),
    "Simulated data to use in place of files.",
);
pub(crate) const SEED: Setting = Setting::new(
    "seed",
    "Seed",
    Whole(between(0.0, 4_294_967_295.0)),
    "The same seed always gives the same random numbers.",
)
.default("1");
pub(crate) const BANK: Setting = Setting::new("bank", "Bank", Text, "Which bank to use, when the data has several.");
pub(crate) const SHARES: Setting = Setting::new(
    "shares",
    "Shares",
    Number(MONEY),
    "The number of shares outstanding, which turns share prices into market values. If debt is in millions, give this in millions too.",
)
.unit("shares")
.typical("millions to billions");
pub(crate) const FROM: Setting =
    Setting::new("from", "From", Date, "The first day of data to use.").typical("a year before the last");
pub(crate) const TO: Setting =
    Setting::new("to", "To", Date, "The last day of data to use, which is the day that the insurance is priced.");
pub(crate) const DEBT_UNIT: Setting = Setting::new(
    "debt-unit",
    "Multiply the data's debt by",
    Number(MONEY),
    "Brings the balance sheet in the data to the unit of equity: 1000000 if debt is in millions and equity is not.",
)
.default("1")
.typical("1, 1000 or 1000000");
pub(crate) const DEBT_PATH: Setting = Setting::new(
    "debt-path",
    "Debt through the window",
    Choice(&[("auto", "As in the paper"), ("last-known", "Last known"), ("stepped", "Stepped"), ("interpolated", "Interpolated")]),
    "The papers hold debt at its last known figure, or step it under a quarterly reset. Letting it move makes each change look like a return on assets.",
)
.default("auto");
pub(crate) const REPORT_LAG: Setting = Setting::new(
    "report-lag",
    "Reports are known after",
    Whole(between(0.0, 366.0)),
    "Calendar days from a balance sheet's date until it may be used. One day keeps the year-end report out of a \
     year-end price, as in the papers.",
)
.unit("days")
.default("1")
.typical("1 to 45");
pub(crate) const LEAVE_OUT: Setting = Setting::new(
    "leave-out",
    "Leave out",
    Text,
    "Days whose returns the fit should ignore, separated by commas: dates, or any of share-issues, debt-steps, jumps, \
     gaps and repeats.",
);
