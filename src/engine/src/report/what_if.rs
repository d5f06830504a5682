//! The answers to questions about a premium: what a shock would do, what capital it needs, and why it changed.

use foundation::message::Warning;
use jiff::civil::Date;
use serde::Serialize;

use super::Answer;

/// Each part is null unless it was asked for.
#[derive(Clone, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct WhatIf {
    pub stressed: Option<Box<Stressed>>,
    pub shock_grid: Option<ShockGrid>,
    #[serde(flatten)]
    pub capital: Capital,
    /// For a bank that is given by its equity.
    pub with_capital: Option<GivenEquity>,
    /// Why a shock has no answer.
    #[serde(skip)]
    pub failure: Option<Warning>,
}

/// The inputs that give the bank once it has the capital that it needs.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct GivenEquity {
    pub equity: f64,
    pub equity_volatility: f64,
}

/// The bank after a shock.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Stressed {
    pub equity_shock: f64,
    pub volatility_shock: f64,
    #[serde(flatten)]
    pub answer: Answer,
    #[serde(flatten)]
    pub capital: Capital,
}

#[derive(Clone, Copy, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Capital {
    pub target_premium_bp: Option<f64>,
    /// In money. Below zero it is capital to spare, and it is null if no amount reaches the target.
    pub capital_needed: Option<f64>,
    /// Of the assets that the bank has now.
    pub capital_needed_share: Option<f64>,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct ShockGrid {
    pub equity_shocks: Vec<f64>,
    pub volatility_shocks: Vec<f64>,
    /// A list for each shock to volatility, with a premium for each shock to equity.
    pub premium_bp: Vec<Vec<Option<f64>>>,
}

/// The three causes add up to `to_bp` less `from_bp`.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Change {
    pub from_bp: f64,
    pub to_bp: f64,
    pub leverage_bp: f64,
    pub volatility_bp: f64,
    pub terms_bp: f64,
    pub before: Circumstances,
    pub after: Circumstances,
}

/// What the causes stand at on one day.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Circumstances {
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub date: Date,
    pub equity_over_debt: f64,
    /// As expected over the term.
    pub asset_volatility: f64,
    pub rate: f64,
    pub is_doubtful: bool,
}

impl Change {
    pub fn is_doubtful(&self) -> bool {
        self.before.is_doubtful || self.after.is_doubtful
    }
}
