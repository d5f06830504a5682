//! The bank and the contract.

use super::*;

pub(crate) const ASSETS: Setting = Setting::new(
    "assets",
    "Assets",
    Number(MONEY),
    "The market value of the bank's assets today, in the same unit as its debt.",
)
.unit("money")
.typical("1 to 1.2 times the debt");
pub(crate) const DEBT: Setting = Setting::new(
    "debt",
    "Debt",
    Number(MONEY),
    "All that the bank owes, deposits included, in the same unit as its equity and assets.",
)
.unit("money")
.typical("3 to 50 times the market value of equity");
pub(crate) const DEBT_IS: Setting = Setting::new(
    "debt-is",
    "Debt is",
    Choice(&[("present-value", "Its value today"), ("due", "The amount due")]),
    "Whether the figure for debt is its value today, which grows at the interest rate, or the amount due at maturity.",
)
.default("present-value");
pub(crate) const RATE: Setting = Setting::new(
    "rate",
    "Interest rate",
    Share(between(-0.2, 1.0)),
    "The risk-free rate a year, continuously compounded. Left out, it is the data's mean rate, or else zero.",
)
.typical("0% to 6%");
pub(crate) const DAYS: Setting = Setting::new(
    "days",
    "Term",
    Whole(between(1.0, 7560.0)),
    "Trading days until the debt is due and the bank is examined. Left out, it is one year.",
)
.unit("days")
.typical("252, which is one year");
pub(crate) const DAYS_PER_YEAR: Setting =
    Setting::new("days-per-year", "Days a year", Whole(between(1.0, 366.0)), "Trading days in a year.")
        .unit("days")
        .default("252")
        .typical("250 or 252");
pub(crate) const FORBEARANCE: Setting = Setting::new(
    "forbearance",
    "Forbearance",
    Share(up_to(1.0)),
    "The bank is closed if its assets end below this share of its debt. At 100% regulators show no patience.",
)
.default("97%")
.typical("95% to 100%");
pub(crate) const SENIOR: Setting = Setting::new(
    "senior",
    "Senior debt",
    Share(between(0.0, 1.0)),
    "The share of debt that is repaid before deposits, such as secured borrowing.",
)
.default("0%")
.typical("0% to 20%");
pub(crate) const SUBORDINATED: Setting = Setting::new(
    "subordinated",
    "Subordinated debt",
    Share(between(0.0, 1.0)),
    "The share of debt that is repaid after deposits, and so takes losses first.",
)
.default("0%")
.typical("0% to 10%");
pub(crate) const PAYOUT: Setting = Setting::new(
    "payout",
    "The insurer pays",
    Choice(&[("at-closure", "At closure"), ("any-shortfall", "Any shortfall")]),
    "Whether the insurer pays only when the bank is closed, or whenever assets fall short of what depositors are owed.",
)
.default("at-closure");
pub(crate) const INSURED_SHARE: Setting = Setting::new(
    "insured-share",
    "Insured share",
    Share(up_to(1.0)),
    "The insured part of deposits and the debt that ranks with them. It changes the premium in money, not its rate. \
     Left out, it is all of them, or the deposits in the data.",
)
.typical("40% to 70%");
pub(crate) const DIVIDENDS: Setting = Setting::new(
    "dividends",
    "Dividends",
    Number(between(0.0, 1e100)),
    "The present value of dividends paid during the term. They leave the bank before depositors are paid.",
)
.unit("money")
.default("0")
.typical("up to 5% of equity");
