//! The fund.

use super::*;

settings! {
    /// Those of `fund`.
    group OF_A_FUND;

    CONFIDENCE("confidence", Share(between(0.5, 0.9999))).of_method().default("99.5%"): "Confidence",
        "The share of years that the fund must survive.",
        "99% to 99.9%";

    FUND_CORRELATION("correlation", Share(between(0.0, 1.0))): "Correlation",
        "Between any two banks' asset returns. Left out, it is the mean among the fitted banks, or 25% if fewer \
        than two are fitted.",
        "15% to 70%";

    FUND_SIZE("fund-size", Number(between(0.0, 1e100))).unit(say::UNIT_MONEY): "Size of the fund",
        "A fund in money, for the chance that a year's losses exceed it.",
        "1% to 2% of insured deposits";

    EFFORT("effort", Whole(between(1.0, 64.0))).of_method().default("1"): "Simulation effort",
        "Multiplies the simulated years. Four times as many halve the standard errors.",
        "1 to 4";

    FUND_DATE("to", Date).only_if(Scenario::may_have_dates): "Date",
        "The day on which the fund is priced. Each bank is fitted on the window up to it. Left out, it is the last \
        day in the data.";
}
