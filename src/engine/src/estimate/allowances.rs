//! What a fit can allow for in real prices, beyond the papers' normal shocks and exact prices.

use foundation::message::{Message, say};
use foundation::text::format::Unit;
use serde::Serialize;

use crate::model::Quantity;

pub const FREEDOM: &Quantity = &Quantity::new("freedom", say::FREEDOM, Unit::Number).symbol(say::FREEDOM_SYMBOL);
pub const THETA: &Quantity = &Quantity::new("theta", say::THETA, Unit::Number).symbol(say::THETA_SYMBOL);

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Allowances {
    /// GARCH then has Student's t shocks. A lognormal model keeps its estimates, and takes sandwich intervals.
    pub fat_tails: bool,
    pub trading_noise: bool,
}

impl Allowances {
    pub const NONE: Self = Self { fat_tails: false, trading_noise: false };

    /// What they add to an estimator's name.
    pub fn qualifiers(self) -> impl Iterator<Item = Message> {
        let all = [(self.fat_tails, say::WITH_FAT_TAILS), (self.trading_noise, say::WITH_NOISE)];
        all.into_iter().filter(|(applies, _)| *applies).map(|(_, words)| words.into())
    }
}
