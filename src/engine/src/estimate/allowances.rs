//! What a fit can allow for in real prices, beyond the papers' normal shocks and exact prices.

use foundation::message::{Message, say};
use foundation::text::format::Unit;
use serde::Serialize;

use super::noise;
use crate::model::Quantity;

pub const FREEDOM: &Quantity = &Quantity::new("freedom", say::FREEDOM, Unit::Number).symbol(say::FREEDOM_SYMBOL);
pub const THETA: &Quantity = &Quantity::new("theta", say::THETA, Unit::Number).symbol(say::THETA_SYMBOL);

/// The deviation of the prior on atanh θ, where the data leaves no doubt that there is noise.
pub(super) const THETA_DEVIATION: f64 = 0.4;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Allowances {
    /// GARCH then has Student's t shocks. A lognormal model keeps its estimates, and takes sandwich intervals.
    pub fat_tails: bool,
    pub noise: Noise,
}

/// Whether a fit has θ, the weight of trading noise.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Noise {
    #[default]
    None,
    /// As far as the data shows it. For one sample that comes to none, or to the next.
    Auto,
    /// Under a prior on atanh θ with this deviation.
    Shrunk(f64),
    Estimated,
}

/// What a fit did allow for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Allowed {
    pub fat_tails: bool,
    pub trading_noise: bool,
}

impl Allowances {
    pub const NONE: Self = Self { fat_tails: false, noise: Noise::None };

    /// For a sample whose Black-Scholes fit has these shocks.
    ///
    /// The prior opens gradually as the reversal grows, so the premium does not jump where the test starts to bite.
    pub(super) fn given_shocks(self, shocks: &[f64]) -> Self {
        const FIRST_SIGN: f64 = -2.5;
        if self.noise != Noise::Auto {
            return self;
        }
        let evidence = (FIRST_SIGN - noise::reversal_statistic(shocks)) / 2.0;
        let noise =
            if evidence > 0.0 { Noise::Shrunk(THETA_DEVIATION * evidence.min(1.0).powi(2)) } else { Noise::None };
        Self { noise, ..self }
    }

    /// Those that hold whatever the data.
    pub fn asked_for(self) -> Allowed {
        Allowed { fat_tails: self.fat_tails, trading_noise: self.noise == Noise::Estimated }
    }

    /// What they add to an estimator's name.
    pub fn qualifiers(self) -> impl Iterator<Item = Message> {
        let all = [(self.fat_tails, say::WITH_FAT_TAILS), (self.noise == Noise::Estimated, say::WITH_NOISE)];
        all.into_iter().filter(|(applies, _)| *applies).map(|(_, words)| words.into())
    }
}
