//! The models that settings can describe. Each file holds one model's settings, and reads them.

mod black_scholes;
pub(crate) mod garch;
mod rate_risk;

use engine::model::{Name, Process, Quantity};
use foundation::message::Result;
pub(super) use garch::{in_both_notations, is_plain as is_plain_garch};
pub(super) use rate_risk::{RATE_MEAN, RATE_RISK_PRICE};

use super::{Scenario, Setting};

pub const MODELS: &[ModelEntry] = &[garch::MODEL, black_scholes::MODEL, rate_risk::MODEL];

pub struct ModelEntry {
    pub name: &'static Name,
    /// Its parameters, each with the setting that gives it. A sweep can move these, and a fit carries them to `price`.
    pub parameters: &'static [(Setting, &'static Quantity)],
    /// Whatever else it reads.
    pub options: &'static [Setting],
    /// The sets of those that are enough to give it: one for each of its notations.
    pub required: &'static [&'static [Setting]],
    /// `drift` is the yearly growth of assets in the real world, if that is known.
    pub read: fn(scenario: &Scenario, drift: Option<f64>) -> Result<Process>,
    /// The estimators that a simulation of it compares, its own first.
    pub estimators: &'static [&'static Name],
}

impl ModelEntry {
    pub fn settings(&self) -> impl Iterator<Item = &'static Setting> + use<> {
        self.parameters.iter().map(|(setting, _)| setting).chain(self.options)
    }
}

pub(super) fn named(key: &str) -> Option<&'static ModelEntry> {
    MODELS.iter().find(|model| model.name.key == key)
}

/// Holds a process that was given as numbers to the limits of its settings.
pub fn check_limits(process: &Process) -> Result<()> {
    let mut parameters = named(process.name().key).into_iter().flat_map(|model| model.parameters);
    parameters.try_for_each(|(setting, name)| {
        process.parameter(name).map_or(Ok(()), |value| setting.checked(value).map(drop))
    })
}
