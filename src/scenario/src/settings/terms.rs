//! The bank and the contract.

use engine::contract::{DebtBasis, Payout};
use engine::estimate::cri;

use super::*;

pub(crate) const CRI_YEAR: &str = "250";

settings! {
    /// Every task that prices has these.
    group TERMS;

    DEBT("debt", Number(MONEY)).unit(say::UNIT_MONEY).only_if(|it| it.choice(&DEFAULT_POINT) == Ok(None)): "Debt",
        "All that the bank owes, deposits included, in the same unit as its equity and assets.",
        "3 to 50 times the market value of equity";

    DEBT_IS("debt-is").default("present-value"): "Debt is",
        "Whether the figure for debt is its value today, which grows at the interest rate, or the amount due at \
        maturity."
        => DebtBasis {
            "present-value" => DebtBasis::PresentValue, "Its value today";
            "due" => DebtBasis::Due, "The amount due";
        };

    RATE("rate", Share(between(-0.2, 1.0))): "Interest rate",
        "The risk-free rate a year, continuously compounded. Left out, it is the data's mean rate, or else zero.",
        "0% to 6%";

    DAYS("days", Whole(between(1.0, 7560.0))).of_method().unit(say::UNIT_TRADING_DAYS): "Term",
        "Trading days until the debt is due and the bank is examined. Left out, it is one year.",
        "252, which is one year";

    DAYS_PER_YEAR("days-per-year", Whole(between(1.0, 366.0)))
        .unit(say::UNIT_DAYS)
        .default("252")
        .unless(|it| it.has_only(cri::NAME), CRI_YEAR):
        "Days a year",
        "Trading days in a year. Left out, the robust method counts a series' own if it lacks many.",
        "250 or 252";

    FORBEARANCE("forbearance", Share(up_to(1.0))).of_method().default("97%"): "Forbearance",
        "The bank is closed if its assets end below this share of its debt. At 100% regulators show no patience.",
        "95% to 100%";

    SENIOR("senior", Share(between(0.0, 1.0))).default("0%"): "Senior debt",
        "The share of debt that is repaid before deposits, such as secured borrowing.",
        "0% to 20%";

    SUBORDINATED("subordinated", Share(between(0.0, 1.0))).default("0%"): "Subordinated debt",
        "The share of debt that is repaid after deposits, and so takes losses first.",
        "0% to 10%";

    PAYOUT("payout").of_method().default("at-closure"): "The insurer pays",
        "Whether the insurer pays only when the bank is closed, or whenever assets fall short of what depositors \
        are owed."
        => Payout {
            "at-closure" => Payout::AtClosure, "At closure";
            "any-shortfall" => Payout::AnyShortfall, "Any shortfall";
        };

    INSURED_SHARE("insured-share", Share(up_to(1.0))): "Insured share",
        "The insured part of deposits and the debt that ranks with them. It changes the premium in money, not its \
        rate. Left out, it is all of them, or the deposits in the data.",
        "40% to 70%";

    DIVIDENDS("dividends", Number(between(0.0, 1e100)))
        .unit(say::UNIT_MONEY)
        .default("0")
        .only_if(|it| !it.reads_dividends()):
        "Dividends",
        "The present value of dividends paid during the term. They leave the bank before depositors are paid.",
        "up to 5% of equity";

    RESOLUTION_COST("resolution-cost", Share(between(0.0, 0.99))).default("0%"): "Resolution cost",
        "The share of a closed bank's assets that is lost in winding it up. With none, deposits lose only a few \
        percent when they lose at all; but the US failures of 2008 to 2013 cost a median 23.5% of assets, and \
        10.1% weighted by size.",
        "10% to 25%";

    UNINSURED_RUN("uninsured-run", Share(between(0.0, 1.0))).default("0%"): "Run by the uninsured",
        "The share of uninsured deposits that is paid in full before the bank is closed, which leaves more of the \
        loss to the insurer. It needs an insured share below 100%.",
        "0% to 50%";
}
