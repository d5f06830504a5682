//! Assets that move with interest rates.

use std::sync::Arc;

use engine::estimate::rate_risk::modified;
use engine::model::Process;
use engine::model::rate_risk::{self as model, RateRisk, Vasicek};
use foundation::message::Result;
use foundation::message::say::{self, setting as words};

use super::ModelEntry;
use crate::setting::Kind::{Number, Share};
use crate::setting::{Setting, between, up_to};
use crate::{Scenario, Task};

const ELASTICITY: Setting = Setting::new("elasticity", words::ELASTICITY, Number(between(-1e4, 1e4)));
const CREDIT_RISK: Setting = Setting::new("credit-risk", words::CREDIT_RISK, Share(between(0.0, 20.0)));
const RATE_SPEED: Setting = Setting::new("rate-speed", words::RATE_SPEED, Number(up_to(1e3))).unit(say::UNIT_A_YEAR);
const RATE_VOLATILITY: Setting = Setting::new("rate-volatility", words::RATE_VOLATILITY, Share(up_to(1.0)));
pub const RATE_MEAN: Setting = Setting::new("rate-mean", words::RATE_MEAN, Share(between(-1.0, 1.0)));
pub const RATE_RISK_PRICE: Setting =
    Setting::new("rate-risk-price", words::RATE_RISK_PRICE, Number(between(-100.0, 100.0)));

pub(super) const MODEL: ModelEntry = ModelEntry {
    name: model::NAME,
    parameters: &[
        (ELASTICITY, model::ELASTICITY),
        (CREDIT_RISK, model::CREDIT_RISK),
        (RATE_VOLATILITY, model::RATE_VOLATILITY),
        (RATE_SPEED, model::RATE_SPEED),
    ],
    options: &[RATE_MEAN, RATE_RISK_PRICE],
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
