//! What a model adds if interest rates move in it.

use foundation::numeric::random::Random;
use serde::Serialize;

use super::Tenor;
use crate::sample::{Bills, Sample};

pub trait RateModel {
    /// The continuously compounded yield over `years`.
    fn bond_yield(&self, short_rate: f64, years: f64) -> f64;

    /// `cover` is assets over the present value of the closure point.
    fn exposure(&self, tenor: Tenor, cover: f64) -> RateExposure;

    /// `count` days of simulated bill prices, which end with the days of `design`.
    fn drawn_bills(&self, design: &Sample, count: usize, random: &mut Random) -> Bills;

    /// The same bills under a new path of rates, which starts where the real one does.
    fn redrawn_bills(&self, bills: &Bills, days_per_year: f64, random: &mut Random) -> Bills;

    /// The present value of the closure point on the first day, at the rates of these bills.
    fn first_strike(&self, sample: &Sample, bills: &Bills) -> f64;
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct RateExposure {
    pub asset_elasticity: f64,
    /// The assets' elasticity less the debt's: the mismatch that the bank runs.
    pub elasticity_gap: f64,
    pub equity_elasticity: f64,
    pub credit_risk: f64,
    pub equity_volatility: f64,
    /// The part of the variance over the term that comes from rates; the rest is credit.
    pub rate_share: f64,
}
