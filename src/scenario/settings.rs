//! Every setting. The command line's flags, a link's keys and the page's fields are all made from this list.
//!
//! Stored scenarios rely on these names and defaults: changing one needs a new format version and a migration.

use super::Task;
use super::setting::Kind::{Choice, Date, Number, Share, Text, Whole};
use super::setting::{Limits, Setting, between, up_to};

const MONEY: Limits = up_to(1e100);

pub(crate) const MODEL: Setting = Setting::new(
    "model",
    "Model",
    Choice(&[("garch", "GARCH"), ("black-scholes", "Black-Scholes")]),
    "How the bank's assets move. GARCH lets their volatility change from day to day; Black-Scholes holds it constant.",
)
.default("garch");

// The bank and the contract.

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

// The processes.

pub(crate) const LAMBDA: Setting = Setting::new(
    "lambda",
    "Price of risk λ",
    Number(between(-1e7, 1e7)),
    "The expected daily return above the interest rate, per unit of daily variance.",
)
.default("0")
.typical("−20 to 20");
pub(crate) const OMEGA: Setting =
    Setting::new("omega", "Floor ω", Number(between(0.0, 1.0)), "The constant part of each day's variance.")
        .unit("daily")
        .typical("0 to 1e-6");
pub(crate) const ALPHA: Setting = Setting::new(
    "alpha",
    "Reaction α",
    Number(between(0.0, 1.0)),
    "How strongly a day's shock raises the next day's variance.",
)
.unit("daily")
.typical("1e-7 to 1e-5");
pub(crate) const GAMMA: Setting = Setting::new(
    "gamma",
    "Asymmetry γ",
    Number(between(-1e15, 1e15)),
    "Above zero, falls raise variance more than rises do.",
)
.typical("−100 to 300");
pub(crate) const BETA: Setting = Setting::new(
    "beta",
    "Memory β",
    Number(between(0.0, 1.0)),
    "The share of today's variance that carries over to tomorrow.",
)
.typical("0.75 to 0.95");
pub(crate) const NEXT_VARIANCE: Setting = Setting::new(
    "next-variance",
    "Next variance",
    Number(up_to(1.0)),
    "The variance of tomorrow's return on assets. Left out, it is the long-run variance.",
)
.unit("daily")
.typical("1e-6 to 1e-4");
pub(crate) const VOLATILITY: Setting = Setting::new(
    "volatility",
    "Asset volatility",
    Share(up_to(20.0)),
    "The yearly standard deviation of returns on assets. Left out beside GARCH, it matches GARCH's variance over the term.",
)
.typical("1% to 4% in calm years, 10% in a crisis");
pub(crate) const DRIFT: Setting = Setting::new(
    "drift",
    "Asset drift",
    Share(between(-20.0, 20.0)),
    "The expected yearly return on assets. Only real-world probabilities use it; the premium never does.",
)
.typical("0% to 8%");
pub(crate) const ASSET_RATIO: Setting = Setting::new(
    "asset-ratio",
    "Relative assets",
    Share(up_to(100.0)),
    "The assets that Black-Scholes sees when it stands beside GARCH, as a share of GARCH's. Two fits of the same \
     equity imply slightly different assets.",
)
.default("100%")
.typical("98% to 100%");

// The data.

pub(crate) const EXAMPLE: Setting = Setting::new(
    "example",
    "Simulated example",
    Choice(&[("crisis", "Simulated crisis"), ("calm", "Simulated calm")]),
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
.unit("shares");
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
.default("1");
pub(crate) const DEBT_PATH: Setting = Setting::new(
    "debt-path",
    "Debt through the window",
    Choice(&[("last-known", "Last known"), ("stepped", "Stepped"), ("interpolated", "Interpolated")]),
    "The papers hold debt at its last known figure. Letting it move makes each change look like a return on assets.",
)
.default("last-known");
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

// Estimation.

pub(crate) const MATURITY: Setting = Setting::new(
    "maturity",
    "Maturity",
    Choice(&[("countdown", "Counts down"), ("constant", "Constant")]),
    "In the papers the debt falls due one term after the last observation, so earlier days are further from it. \
     A constant maturity suits windows of several years.",
)
.default("countdown");

pub(crate) const LIKELIHOOD: Setting = Setting::new(
    "likelihood",
    "Likelihood",
    Choice(&[("full", "Full Jacobian"), ("printed", "As printed")]),
    "The GARCH likelihood as printed by Liu, Li and Yuan leaves out two terms, and can have false optima. Use it only \
     to replicate their paper.",
)
.default("full");
pub(crate) const FIRST_VARIANCE: Setting = Setting::new(
    "first-variance",
    "First variance",
    Choice(&[("stationary", "Long-run"), ("estimated", "Estimated")]),
    "Whether GARCH starts the window at its long-run variance, or at a sixth parameter.",
)
.default("stationary");

const TERMS: &[Setting] =
    &[DEBT, DEBT_IS, RATE, DAYS, DAYS_PER_YEAR, FORBEARANCE, SENIOR, SUBORDINATED, PAYOUT, INSURED_SHARE, DIVIDENDS];
const PROCESS: &[Setting] = &[ASSETS, LAMBDA, OMEGA, ALPHA, GAMMA, BETA, NEXT_VARIANCE, VOLATILITY, DRIFT, ASSET_RATIO];
const DATA: &[Setting] = &[EXAMPLE, SEED, BANK, SHARES, FROM, TO, DEBT_UNIT, DEBT_PATH, REPORT_LAG, LEAVE_OUT];
const ESTIMATION: &[Setting] = &[MATURITY, LIKELIHOOD, FIRST_VARIANCE];

pub(crate) fn of(task: Task) -> impl Iterator<Item = &'static Setting> {
    let groups: &[&[Setting]] = match task {
        Task::Price => &[&[MODEL], PROCESS, TERMS],
        Task::Fit => &[&[MODEL], DATA, TERMS, ESTIMATION],
    };
    groups.iter().copied().flatten()
}

pub(crate) fn named(task: Task, name: &str) -> Option<&'static Setting> {
    of(task).find(|setting| setting.name == name)
}
