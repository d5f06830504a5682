//! The simulation lab.

use engine::model::rate_risk;

use super::*;
use crate::presets::Preset;

settings! {
    PRESET("preset").also_spelled(MERTON_SPELLING): "Preset",
        "A ready-made design, which fills in the settings that are not given."
        => Preset {
            "realistic" => Preset::Realistic, "A realistic bank";
            "black-scholes" => Preset::BlackScholes, say::MERTON.heading;
            "garch" => Preset::Garch, say::GARCH.heading;
            "duan-simonato" => Preset::DuanSimonato, "Duan and Simonato";
        };
}

settings! {
    /// Those of `simulate`.
    group OF_THE_LAB;

    OBSERVATIONS("observations", Whole(between(20.0, 25_200.0))).unit(say::UNIT_DAYS).default("253"): "Sample size",
        "Trading days of equity for each simulated bank.",
        "253";

    REPETITIONS("repetitions", Whole(between(1.0, 100_000.0))).unit(say::UNIT_BANKS).default("100"): "Repetitions",
        "How many banks to simulate and fit.",
        "100 to 1,000";

    TRUE_FREEDOM("true-freedom", Number(between(2.1, 1000.0))): "True degrees of freedom",
        "Gives the simulated shocks the fat tails of Student's t: the fewer degrees, the fatter. Left out, they are \
        normal.",
        "4 to 6 for real banks";

    TRUE_NOISE("true-noise", Number(between(0.0, 10.0))).default("0"): "True trading noise",
        "Adds noise to each simulated price. At 1 it is as large as a usual day's move.",
        "0 to 1";

    RATE_DAYS("rate-days", Whole(between(200.0, 25_200.0)))
        .unit(say::UNIT_DAYS)
        .default("2520")
        .only_if(|it| it.has_model(rate_risk::NAME)):
        "Bill history",
        "Trading days of bill prices for each simulated bank.",
        "2,520, which is ten years";

    DEBT_STEP("debt-step", Number(between(-1e100, 1e100))).unit(say::UNIT_MONEY).default("0"): "Debt step",
        "What is added to the debt at the start of each quarter.",
        "0 to 2% of the debt";
}
