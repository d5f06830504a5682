//! Questions about an answer. None of them changes it, or needs it to be fitted again.

use super::*;

/// The reader refuses a fall of 100% or more in words of its own.
const CHANGE: Limits = between(-1e3, 10.0);

settings! {
    group SHOCKS;

    EQUITY_SHOCK("equity-shock", Share(CHANGE)).of_method(): "Share prices change by",
        "An instant change in the value of the bank's shares, such as -30%. The answer stays, and the shocked one \
        stands beside it.",
        "−10% to −50%";

    VOLATILITY_SHOCK("volatility-shock", Share(CHANGE)).of_method(): "Volatility changes by",
        "An instant change in the volatility of the bank's assets: 50% makes it half as large again.",
        "25% to 100%";
}

settings! {
    TARGET_PREMIUM("target-premium", Number(between(0.0, 1e4))).of_method().unit(say::UNIT_BP): "Target premium",
        "A premium in basis points. Backstop finds the capital that would bring the bank's own to it.",
        "3 to 30";

    WHY("why").of_method().default("no"): "Explain the change",
        "Splits the change in the premium among leverage, volatility and the terms: since a year before for one \
        bank, and from each period to the next in a panel."
        => bool {
            "no" => false, say::CHOICE_NO;
            "yes" => true, say::CHOICE_YES;
        };

    FORECAST_TEST("forecast-test").of_method().default("no"): "Test the forecasts",
        "Scores GARCH and Black-Scholes on each day's equity, with parameters that were fitted before its month began."
        => bool {
            "no" => false, say::CHOICE_NO;
            "yes" => true, say::CHOICE_YES;
        };

    SINCE("since", Date): "Since",
        "An earlier day. The change in the premium since then is split among leverage, volatility and the terms.",
        "a year before";

    BASELINE("baseline", Text): "Baseline",
        "Another price's settings, written as in a link, such as assets=105&debt=100&…. Its figures and curves \
        stand faintly beside the answer.";
}
