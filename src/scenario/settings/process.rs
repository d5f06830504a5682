//! The parameters of each model.

use super::*;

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
    "The assets that Black-Scholes sees when it stands beside another model, as a share of that model's. Two fits of the same \
     equity imply slightly different assets.",
)
.default("100%")
.typical("98% to 100%");
pub(crate) const EQUITY: Setting = Setting::new(
    "equity",
    "Equity",
    Number(MONEY),
    "The market value of all the bank's shares, in the same unit as its debt.",
)
.unit("money")
.typical("2% to 30% of the debt");
pub(crate) const EQUITY_VOLATILITY: Setting = Setting::new(
    "equity-volatility",
    "Equity volatility",
    Share(up_to(20.0)),
    "The yearly standard deviation of returns on the shares. With a series of equity, it is otherwise measured from that.",
)
.typical("20% to 40%, and over 100% in a crisis");
pub(crate) const ELASTICITY: Setting = Setting::new(
    "elasticity",
    "Rate elasticity φ",
    Number(between(-1e4, 1e4)),
    "The return on assets for a unit rise in the short rate: minus their duration in years. One-year debt has about −0.9.",
)
.typical("−4 to 0");
pub(crate) const CREDIT_RISK: Setting = Setting::new(
    "credit-risk",
    "Credit risk ψ",
    Share(between(0.0, 20.0)),
    "The yearly volatility of assets that interest rates do not explain.",
)
.typical("1% to 10%");
pub(crate) const RATE_SPEED: Setting = Setting::new(
    "rate-speed",
    "Rate's speed q",
    Number(up_to(1e3)),
    "How fast the short rate is pulled back to its mean.",
)
.unit("a year")
.typical("0.1 to 0.5");
pub(crate) const RATE_VOLATILITY: Setting = Setting::new(
    "rate-volatility",
    "Rate's volatility v",
    Share(up_to(1.0)),
    "The yearly standard deviation of changes in the short rate.",
)
.typical("1% to 3%");
pub(crate) const RATE_MEAN: Setting = Setting::new(
    "rate-mean",
    "Rate's mean m",
    Share(between(-1.0, 1.0)),
    "The level that the short rate reverts to. If it is given, the interest rate is taken as the short rate; if not, as the yield over the term.",
)
.typical("3% to 10%");
pub(crate) const RATE_RISK_PRICE: Setting = Setting::new(
    "rate-risk-price",
    "Price of rate risk",
    Number(between(-100.0, 100.0)),
    "The extra return that bonds earn for each unit of rate risk. Left out, it is zero; but a fit estimates it if the data gives each bill's days to maturity.",
)
.typical("0 to 2");
