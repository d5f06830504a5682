//! Assets that move with interest rates.

use std::sync::Arc;

use engine::estimate::rate_risk::modified;
use engine::model::Process;
use engine::model::rate_risk::{self as model, RateRisk, Vasicek};
use foundation::message::{Result, say};

use super::ModelEntry;
use crate::setting::Kind::{Number, Share};
use crate::setting::{between, up_to};
use crate::{Scenario, Task};

settings! {
    ELASTICITY("elasticity", Number(between(-1e4, 1e4))): "Rate elasticity φ",
        "The return on assets for a unit rise in the short rate: minus their duration in years. One-year debt has \
        about −0.9.",
        "−4 to 0";

    CREDIT_RISK("credit-risk", Share(between(0.0, 20.0))): "Credit risk ψ",
        "The yearly volatility of assets that interest rates do not explain.",
        "1% to 10%";

    RATE_SPEED("rate-speed", Number(up_to(1e3))).unit(say::UNIT_A_YEAR): "Rate's speed q",
        "How fast the short rate is pulled back to its mean.",
        "0.1 to 0.5";

    RATE_VOLATILITY("rate-volatility", Share(up_to(1.0))): "Rate's volatility v",
        "The yearly standard deviation of changes in the short rate.",
        "1% to 3%";

    RATE_MEAN("rate-mean", Share(between(-1.0, 1.0))): "Rate's mean m",
        "The level that the short rate reverts to. If it is given, the interest rate is taken as the short rate; if \
        not, as the yield over the term.",
        "3% to 10%";

    RATE_RISK_PRICE("rate-risk-price", Number(between(-100.0, 100.0)))
        .only_if(|it| it.task != Task::Price || it.is_set(&RATE_MEAN)):
        "Price of rate risk",
        "The extra return that bonds earn for each unit of rate risk. Left out, it is zero; but a fit estimates it \
        if the data gives each bill's days to maturity.",
        "0 to 2";
}

pub(super) const MODEL: ModelEntry = ModelEntry {
    name: model::NAME,
    parameters: &[
        (ELASTICITY, model::ELASTICITY),
        (CREDIT_RISK, model::CREDIT_RISK),
        (RATE_VOLATILITY, model::RATE_VOLATILITY),
        (RATE_SPEED, model::RATE_SPEED),
    ],
    options: &[RATE_MEAN, RATE_RISK_PRICE],
    required: &[&[ELASTICITY, CREDIT_RISK, RATE_SPEED, RATE_VOLATILITY]],
    read,
    estimators: &[model::NAME, modified::NAME],
};

fn read(scenario: &Scenario, drift: Option<f64>) -> Result<Process> {
    let rates = Vasicek {
        // A price can do without the mean, but a path of rates cannot.
        mean: if scenario.task == Task::Simulate {
            scenario.number(&RATE_MEAN)?
        } else {
            scenario.optional(&RATE_MEAN)?.unwrap_or(0.0)
        },
        speed: scenario.number(&RATE_SPEED)?,
        volatility: scenario.number(&RATE_VOLATILITY)?,
        risk_price: scenario.optional(&RATE_RISK_PRICE)?.unwrap_or(0.0),
    };
    Ok(Arc::new(RateRisk {
        rates,
        elasticity: scenario.number(&ELASTICITY)?,
        credit_risk: scenario.number(&CREDIT_RISK)?,
        drift,
    }))
}
