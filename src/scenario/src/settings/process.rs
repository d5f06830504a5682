//! A bank that is given, and what several models share. Each model's own parameters are in `models`.

use super::*;
use crate::Task;

settings! {
    ASSETS("assets", Number(MONEY)).unit(say::UNIT_MONEY).only_if(|it| !it.has_ronn_verma()): "Assets",
        "The market value of the bank's assets today, in the same unit as its debt.",
        "1 to 1.2 times the debt";

    NEXT_VARIANCE("next-variance", Number(up_to(1.0))).unit(say::UNIT_DAILY): "Next variance",
        "The variance of tomorrow's return on assets. Left out, it is the long-run variance.",
        "1e-6 to 1e-4";

    VOLATILITY_NOW("volatility-now", Share(up_to(1.0))): "Volatility now",
        "The yearly volatility of the assets as they stand today. Left out, it is the long-run volatility.",
        "2% to 15%";

    VOLATILITY("volatility", Share(up_to(20.0))): "Asset volatility",
        "The yearly standard deviation of returns on assets. Left out beside GARCH, it matches GARCH's variance \
        over the term.",
        "1% to 4% in calm years, 10% in a crisis";
}

settings! {
    /// Those of `price`.
    group OF_A_PRICE;

    EQUITY("equity", Number(MONEY)).unit(say::UNIT_MONEY).only_if(Scenario::has_ronn_verma): "Equity",
        "The market value of all the bank's shares, in the same unit as its debt.",
        "2% to 30% of the debt";

    EQUITY_VOLATILITY("equity-volatility", Share(up_to(20.0))).only_if(|it| it.has_ronn_verma() || it.compares()):
        "Equity volatility",
        "The yearly standard deviation of returns on the shares. With a series of equity, it is otherwise measured \
        from that.",
        "20% to 40%, and over 100% in a crisis";

    DRIFT("drift", Share(between(-20.0, 20.0))).only_if(|it| it.task == Task::Price || !it.has_garch()): "Asset drift",
        "The expected yearly return on assets. Only real-world probabilities use it; the premium never does.",
        "0% to 8%";

    ASSET_RATIO("asset-ratio", Share(up_to(100.0))).default("100%").only_if(Scenario::has_benchmark): "Relative assets",
        "The assets that Black-Scholes sees when it stands beside another model, as a share of that model's. Two \
        fits of the same equity imply slightly different assets.",
        "98% to 100%";

    SWEEP("sweep", OneOf(Registered(crate::sweeps::choices))).default("none"): "Sweep",
        "An input to move while the rest stay, for a chart and a table of the answers along it.";

    SWEEP_FROM("sweep-from", Text).only_if(Scenario::is_swept): "Sweep from",
        "Where the sweep starts, in the unit of its input. In a link or a flag, a percentage needs its % sign.";

    SWEEP_TO("sweep-to", Text).only_if(Scenario::is_swept): "Sweep to",
        "Where the sweep ends, in the unit of its input. In a link or a flag, a percentage needs its % sign.";

    SWEEP_STEPS("sweep-steps", Whole(between(1.0, 200.0))).only_if(Scenario::is_swept): "Steps",
        "How many equal steps the sweep takes from its start to its end.",
        "10 for a table, or 40 for a chart";
}
