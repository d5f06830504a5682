//! Heston-Nandi GARCH.

use std::sync::Arc;

use engine::model::heston_nandi::{self as model, HestonNandi, Shape};
use engine::model::{Process, black_scholes};
use foundation::message::{Result, say};

use super::ModelEntry;
use crate::Scenario;
use crate::setting::Kind::{Number, Share};
use crate::setting::{Setting, between, up_to};
use crate::settings::{DAYS_PER_YEAR, NEXT_VARIANCE, VOLATILITY_NOW};

settings! {
    LAMBDA("lambda", Number(between(-1e7, 1e7))).default("0"): "Price of risk λ",
        "The expected daily return above the interest rate, per unit of daily variance.",
        "−20 to 20";

    OMEGA("omega", Number(between(0.0, 1.0))).unit(say::UNIT_DAILY): "Floor ω",
        "The constant part of each day's variance.",
        "0 to 1e-6";

    ALPHA("alpha", Number(between(0.0, 1.0))).unit(say::UNIT_DAILY): "Reaction α",
        "How strongly a day's shock raises the next day's variance.",
        "1e-7 to 1e-5";

    GAMMA("gamma", Number(between(-1e15, 1e15))): "Asymmetry γ",
        "Above zero, falls raise variance more than rises do.",
        "−100 to 300";

    BETA("beta", Number(between(0.0, 1.0))): "Memory β",
        "The share of today's variance that carries over to tomorrow.",
        "0.75 to 0.95";

    LONG_RUN_VOLATILITY("long-run-volatility", Share(up_to(5.0))): "Long-run volatility",
        "The yearly volatility that the assets tend back to. With persistence and asymmetry, it gives GARCH without \
        its Greek letters.",
        "2% to 8%";

    PERSISTENCE("persistence", Number(between(0.0, 0.999_999))): "Persistence",
        "The share of a shock to variance that is left the next day: β + αγ². At 0.98, half of it has gone in 34 \
        days.",
        "0.9 to 0.99";

    /// This and the next have no default, which a scenario file would write out even beside the Greek letters.
    ASYMMETRY("asymmetry", Number(between(-1.0, 1.0))): "Asymmetry",
        "How much more a fall in assets raises volatility than a rise does, from −1 to 1. At 0 they act alike. It \
        is γ√(α / persistence). Left out, it is 0.",
        "0 to 0.6";

    REACTION_SHARE("reaction-share", Share(between(0.0, 1.0))): "Share from shocks",
        "How much of each day's new variance comes from that day's shock, and not from a constant: α / (ω + α). At \
        0% volatility is constant. Left out, it is 100%.",
        "50% to 100%";
}

const PLAIN: [&Setting; 4] = [&LONG_RUN_VOLATILITY, &PERSISTENCE, &ASYMMETRY, &REACTION_SHARE];
const GREEK: [&Setting; 4] = [&OMEGA, &ALPHA, &GAMMA, &BETA];

pub(crate) const MODEL: ModelEntry = ModelEntry {
    name: model::NAME,
    parameters: &[
        (LAMBDA, model::LAMBDA),
        (OMEGA, model::OMEGA),
        (ALPHA, model::ALPHA),
        (GAMMA, model::GAMMA),
        (BETA, model::BETA),
    ],
    options: &[NEXT_VARIANCE, LONG_RUN_VOLATILITY, PERSISTENCE, ASYMMETRY, REACTION_SHARE, VOLATILITY_NOW],
    required: &[&[OMEGA, ALPHA, GAMMA, BETA], &[LONG_RUN_VOLATILITY, PERSISTENCE]],
    read,
    estimators: &[model::NAME, black_scholes::NAME],
};

/// Whether the process is given without its Greek letters.
pub(crate) fn is_plain(scenario: &Scenario) -> bool {
    PLAIN.iter().any(|setting| scenario.is_set(setting))
}

/// Its drift follows from λ.
fn read(scenario: &Scenario, _: Option<f64>) -> Result<Process> {
    let lambda = scenario.number(&LAMBDA)?;
    let [greek, plain] = [GREEK, PLAIN].map(|notation| notation.into_iter().find(|setting| scenario.is_set(setting)));
    Ok(Arc::new(match (greek, plain) {
        (Some(greek), Some(plain)) => return Err(greek.error(say::two_notations(plain.name))),
        (None, Some(_)) => Shape {
            long_run_variance: scenario.number(&LONG_RUN_VOLATILITY)?.powi(2) / scenario.number(&DAYS_PER_YEAR)?,
            persistence: scenario.number(&PERSISTENCE)?,
            asymmetry: scenario.optional(&ASYMMETRY)?.unwrap_or(0.0),
            reaction_share: scenario.optional(&REACTION_SHARE)?.unwrap_or(1.0),
        }
        .process(lambda),
        (_, None) => HestonNandi {
            lambda,
            omega: scenario.number(&OMEGA)?,
            alpha: scenario.number(&ALPHA)?,
            gamma: scenario.number(&GAMMA)?,
            beta: scenario.number(&BETA)?,
        },
    }))
}

/// The value of each setting of either notation. It is empty for another model's process.
pub(crate) fn in_both_notations(
    process: &Process,
    next_variance: f64,
    days_per_year: f64,
) -> Vec<(&'static Setting, f64)> {
    let parameters = [model::OMEGA, model::ALPHA, model::GAMMA, model::BETA].map(|name| process.parameter(name));
    let [Some(omega), Some(alpha), Some(gamma), Some(beta)] = parameters else { return Vec::new() };
    let shape = Shape::of(&HestonNandi { lambda: 0.0, omega, alpha, gamma, beta });
    let yearly = |variance: f64| (variance * days_per_year).sqrt();
    let plain = [yearly(shape.long_run_variance), shape.persistence, shape.asymmetry, shape.reaction_share];
    let today = [(&NEXT_VARIANCE, next_variance), (&VOLATILITY_NOW, yearly(next_variance))];
    GREEK.into_iter().zip([omega, alpha, gamma, beta]).chain(PLAIN.into_iter().zip(plain)).chain(today).collect()
}
