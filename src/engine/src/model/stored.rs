//! A process as bytes, for the page to pass from one worker to another. Use it with `#[serde(with)]`.

use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

use super::Process;
use super::black_scholes::BlackScholes;
use super::heston_nandi::HestonNandi;
use super::rate_risk::RateRisk;

#[derive(Serialize, Deserialize)]
enum StoredProcess {
    BlackScholes(BlackScholes),
    HestonNandi(HestonNandi),
    RateRisk(RateRisk),
}

pub fn serialize<S: Serializer>(process: &Process, serializer: S) -> Result<S::Ok, S::Error> {
    let stored = (process.as_model().copied().map(StoredProcess::BlackScholes))
        .or(process.as_model().copied().map(StoredProcess::HestonNandi))
        .or(process.as_model().copied().map(StoredProcess::RateRisk));
    stored.ok_or_else(|| ser::Error::custom(process.name().key))?.serialize(serializer)
}

pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Process, D::Error> {
    Ok(match StoredProcess::deserialize(from)? {
        StoredProcess::BlackScholes(model) => Arc::new(model),
        StoredProcess::HestonNandi(model) => Arc::new(model),
        StoredProcess::RateRisk(model) => Arc::new(model),
    })
}
