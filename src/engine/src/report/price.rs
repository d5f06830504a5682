//! The report of `price`.

use std::collections::BTreeMap;

use foundation::message::{Phrase, Warning};
use foundation::text::format::Unit;
use serde::Serialize;

use super::{Answer, TermsSummary, WhatIf};
use crate::contract::Payoff;
use crate::model::{Name, Process, Quantity};

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct PriceReport {
    #[serde(flatten)]
    pub answer: Answer,
    pub warnings: Vec<Warning>,
    /// Other models' answers for the same bank.
    pub beside: Vec<Answer>,
    pub terms: TermsSummary,
    pub sweeps: Vec<Sweep>,
    #[serde(flatten)]
    pub what_if: WhatIf,
    /// The report of the setting `baseline`, if that is given.
    pub baseline: Option<Box<PriceReport>>,
    #[serde(skip)]
    pub at_maturity: Option<AtMaturity>,
    /// On how the answer, or the one beside it, was found.
    #[serde(skip)]
    pub remark: Option<Phrase>,
    /// Only under Merton's model.
    #[serde(skip)]
    pub working: Option<Working>,
    /// The process as it was priced, and tomorrow's variance.
    #[serde(skip)]
    pub process: (Process, f64),
    /// The same bank in the other ways that it can be given.
    #[serde(skip)]
    pub other_settings: BTreeMap<String, String>,
}

/// The figures between the inputs and the answer in Merton's formula. Sums are in today's money.
#[derive(Clone)]
pub struct Working {
    pub is_from_equity: bool,
    pub equity_volatility: f64,
    /// The share of a closed bank's assets that its creditors get.
    pub recovery: f64,
    /// The debt ahead of deposits, and that with the deposits.
    pub senior_claims: f64,
    pub covered_claims: f64,
    pub closure: Level,
    /// Below which deposits lose, if that is not the closure point.
    pub trigger: Option<Level>,
    /// Below which deposits lose everything, if they can.
    pub wiped_out: Option<Level>,
    /// The value of all that deposits may lose.
    pub guarantee: f64,
    /// If the insurer also pays a bank that stays open, the guarantee above is that at closure. To it is added the
    /// gap between these: the guarantees for any shortfall and at closure, both with no cost of resolution.
    pub costless_guarantees: Option<[f64; 2]>,
}

/// A level of assets at maturity.
#[derive(Clone, Copy)]
pub struct Level {
    pub money: f64,
    /// d₁ and d₂.
    pub distances: [f64; 2],
    /// N(−d₁) and N(−d₂).
    pub tails: [f64; 2],
}

/// For the charts of where assets may end.
#[derive(Clone)]
pub struct AtMaturity {
    /// Assets as a share of the debt due.
    pub levels: Vec<f64>,
    pub densities: Vec<Density>,
    /// After any run.
    pub contract: Payoff,
    /// With no run and no cost of resolution, if it has either.
    pub costless: Option<Payoff>,
}

#[derive(Clone)]
pub struct Density {
    pub model: &'static Name,
    pub values: Vec<Option<f64>>,
}

/// What a sweep can move.
#[derive(Clone, Copy, PartialEq)]
pub enum Input {
    Leverage,
    Days,
    Rate,
    Forbearance,
    Senior,
    Subordinated,
    DepositShare,
    SeniorAtFixedTotal,
    DepositsAtFixedSenior,
    Dividends,
    ResolutionCost,
    UninsuredRun,
    NextVariance,
    /// That of Black-Scholes, whether it is the model or stands beside it.
    Volatility,
    EquityVolatility,
    Parameter(&'static Quantity),
}

/// The answers as one input moves and the rest stay.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Sweep {
    pub input: &'static str,
    #[serde(skip)]
    pub moved: Input,
    #[serde(skip)]
    pub label: Phrase,
    #[serde(skip)]
    pub unit: Unit,
    /// Whether the user asked for it.
    #[serde(skip)]
    pub is_chosen: bool,
    /// Whether assets that were solved from equity stay as they are, and are not solved again at each point.
    #[serde(skip)]
    pub holds_assets: bool,
    /// The input's value in the scenario itself.
    pub current: f64,
    pub values: Vec<f64>,
    pub curves: Vec<Curve>,
}

/// Null where the input's value is not allowed.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Curve {
    pub model: &'static Name,
    pub premium_bp: Vec<Option<f64>>,
    pub default_probability: Vec<Option<f64>>,
}
