//! Black-Scholes. Its settings are shared, because it also stands beside the other models.

use engine::estimate::{kmv, ronn_verma};
use engine::model::black_scholes as model;

use super::ModelEntry;
use crate::settings::VOLATILITY;

pub(super) const MODEL: ModelEntry = ModelEntry {
    name: model::NAME,
    parameters: &[(VOLATILITY, model::VOLATILITY)],
    options: &[],
    required: &[&[VOLATILITY]],
    read: |scenario, drift| Ok(model::process(scenario.number(&VOLATILITY)?, drift)),
    estimators: &[model::NAME, kmv::NAME, ronn_verma::NAME],
};
