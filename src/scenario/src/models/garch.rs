//! Heston-Nandi GARCH.

use std::sync::Arc;

use engine::model::heston_nandi::{self as model, HestonNandi, Shape};
use engine::model::{Process, black_scholes};
use foundation::message::Result;
use foundation::message::say::{self, setting as words};

use super::ModelEntry;
use crate::Scenario;
use crate::setting::Kind::{Number, Share};
use crate::setting::{Setting, between, up_to};
use crate::settings::{DAYS_PER_YEAR, NEXT_VARIANCE, VOLATILITY_NOW};

const LAMBDA: Setting = Setting::new("lambda", words::LAMBDA, Number(between(-1e7, 1e7))).default("0");
const OMEGA: Setting = Setting::new("omega", words::OMEGA, Number(between(0.0, 1.0))).unit(say::UNIT_DAILY);
const ALPHA: Setting = Setting::new("alpha", words::ALPHA, Number(between(0.0, 1.0))).unit(say::UNIT_DAILY);
const GAMMA: Setting = Setting::new("gamma", words::GAMMA, Number(between(-1e15, 1e15)));
const BETA: Setting = Setting::new("beta", words::BETA, Number(between(0.0, 1.0)));

const LONG_RUN_VOLATILITY: Setting = Setting::new("long-run-volatility", words::LONG_RUN_VOLATILITY, Share(up_to(5.0)));
const PERSISTENCE: Setting = Setting::new("persistence", words::PERSISTENCE, Number(between(0.0, 0.999_999)));
// These two have no declared default, which a scenario file would write out even beside the Greek letters.
const ASYMMETRY: Setting = Setting::new("asymmetry", words::ASYMMETRY, Number(between(-1.0, 1.0)));
const REACTION_SHARE: Setting = Setting::new("reaction-share", words::REACTION_SHARE, Share(between(0.0, 1.0)));
const PLAIN: [&Setting; 4] = [&LONG_RUN_VOLATILITY, &PERSISTENCE, &ASYMMETRY, &REACTION_SHARE];
const GREEK: [&Setting; 4] = [&OMEGA, &ALPHA, &GAMMA, &BETA];

pub(super) const MODEL: ModelEntry = ModelEntry {
    name: model::NAME,
    parameters: &[
        (LAMBDA, model::LAMBDA),
        (OMEGA, model::OMEGA),
        (ALPHA, model::ALPHA),
        (GAMMA, model::GAMMA),
        (BETA, model::BETA),
    ],
    options: &[NEXT_VARIANCE, LONG_RUN_VOLATILITY, PERSISTENCE, ASYMMETRY, REACTION_SHARE, VOLATILITY_NOW],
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
