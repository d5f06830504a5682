//! Who loses what at maturity, for any distribution of assets.

use foundation::message::Result;
use libm::{exp, log};
use serde::{Deserialize, Serialize};

use crate::model::{Distribution, Tail};

const NEVER: Tail = Tail { put: 0.0, call: f64::INFINITY, below: 0.0, above: 1.0 };

/// What the figure given for debt means.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum DebtBasis {
    /// Its value today; it grows at the interest rate until maturity.
    PresentValue,
    /// The amount owed at maturity.
    Due,
}

impl DebtBasis {
    pub fn present_value(self, debt: f64, rate: f64, years: f64) -> f64 {
        match self {
            Self::PresentValue => debt,
            Self::Due => debt * exp(-rate * years),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Payout {
    /// The insurer pays only if the bank is closed.
    AtClosure,
    /// The insurer makes deposits whole even if the bank stays open.
    AnyShortfall,
}

/// Every level of assets here is a share of the debt due at maturity.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Payoff {
    /// The bank is closed if assets end below this.
    pub forbearance: f64,
    /// Debt that ranks above deposits.
    pub senior_debt: f64,
    /// Debt that ranks below deposits.
    pub subordinated_debt: f64,
    pub payout: Payout,
    /// The share of a closed bank's assets that its creditors never see.
    pub resolution_cost: f64,
}

/// What a contract is worth, and how likely its outcomes are, under one measure.
#[derive(Clone, Copy, Debug)]
pub struct Valuation {
    /// The expected loss per unit of deposits: under the risk-neutral measure, the fair premium.
    pub expected_loss: f64,
    pub default_probability: f64,
    pub deposit_loss_probability: f64,
    /// The call on assets struck at the closure point, as a share of debt.
    pub equity: f64,
}

impl Valuation {
    pub fn basis_points(&self) -> f64 {
        1e4 * self.expected_loss
    }
}

impl Payoff {
    /// Deposits and the debt that ranks equally with them.
    pub fn deposits(&self) -> f64 {
        1.0 - self.senior_debt - self.subordinated_debt
    }

    /// The assets that, after the cost of resolution, just pay senior debt, and just pay deposits too.
    fn break_even(&self) -> (f64, f64) {
        let kept = 1.0 - self.resolution_cost;
        (self.senior_debt / kept, (1.0 - self.subordinated_debt) / kept)
    }

    pub fn at_closure(self) -> Self {
        Self { payout: Payout::AtClosure, ..self }
    }

    /// The terms for a bank that stays open, if they differ: it costs nothing to resolve.
    pub fn while_open(&self) -> Option<Self> {
        let differs = self.payout == Payout::AnyShortfall && self.resolution_cost > 0.0;
        differs.then_some(Self { resolution_cost: 0.0, ..*self })
    }

    /// The insurer pays when assets end below this.
    pub fn trigger(&self) -> f64 {
        let at_closure = self.break_even().1.min(self.forbearance);
        match self.payout {
            Payout::AtClosure => at_closure,
            Payout::AnyShortfall => at_closure.max(1.0 - self.subordinated_debt),
        }
    }

    /// The share of deposits that is lost if assets end at `level`, at or below the trigger.
    pub fn loss_at(&self, level: f64) -> f64 {
        let (senior, covered) = self.while_open().filter(|_| level > self.forbearance).unwrap_or(*self).break_even();
        if level <= senior { 1.0 } else { ((covered - level) / (covered - senior)).max(0.0) }
    }

    /// `cover` is today's assets over the present value of the debt.
    pub fn value(&self, assets: &dyn Distribution, cover: f64) -> Result<Valuation> {
        let Some(open) = self.while_open() else { return self.value_at_one_cost(assets, cover) };
        let closed = self.at_closure().value_at_one_cost(assets, cover)?;
        let (always, only_closed) =
            (open.value_at_one_cost(assets, cover)?, open.at_closure().value_at_one_cost(assets, cover)?);
        Ok(Valuation {
            expected_loss: closed.expected_loss + (always.expected_loss - only_closed.expected_loss).max(0.0),
            deposit_loss_probability: closed.deposit_loss_probability.max(always.deposit_loss_probability),
            ..closed
        })
    }

    /// Where every bank that the insurer pays for has the same cost of resolution.
    fn value_at_one_cost(&self, assets: &dyn Distribution, cover: f64) -> Result<Valuation> {
        let closure = assets.tail(log(cover / self.forbearance))?;
        let tail_at = |level: f64| match level {
            0.0 => Ok(NEVER),
            _ if level == self.forbearance => Ok(closure),
            _ => assets.tail(log(cover / level)),
        };
        let (trigger, (senior, covered)) = (self.trigger(), self.break_even());
        let at_trigger = tail_at(trigger)?;
        let expected_loss = if trigger > senior {
            let shortfall_at_trigger = covered - trigger;
            let shared_loss = trigger * at_trigger.put + shortfall_at_trigger * at_trigger.below;
            // Senior debt's far tail is the dearest to work out, and often cannot reach the last digit.
            let is_lost_in_rounding = senior > 0.0 && assets.is_surely_rarer(log(cover / senior), 1e-17 * shared_loss);
            let at_senior = if is_lost_in_rounding { NEVER } else { tail_at(senior)? };
            let loss = (1.0 - self.resolution_cost) * (shared_loss - senior * at_senior.put);
            // The loss lies between a total one and none; the clamp only absorbs rounding.
            (loss / self.deposits()).max(at_senior.below).min(at_trigger.below)
        } else {
            at_trigger.below
        };
        Ok(Valuation {
            expected_loss,
            default_probability: closure.below,
            deposit_loss_probability: at_trigger.below,
            equity: self.forbearance * closure.call,
        })
    }

    /// The chance that the insurer pays deposits in full.
    pub fn total_loss_probability(&self, assets: &dyn Distribution, cover: f64) -> Result<f64> {
        let when_open = if self.payout == Payout::AnyShortfall { self.senior_debt } else { 0.0 };
        let level = self.break_even().0.min(self.forbearance).max(when_open);
        Ok(if level > 0.0 { assets.tail(log(cover / level))?.below } else { 0.0 })
    }

    pub fn distance_to_default(&self, assets: &dyn Distribution, cover: f64) -> Result<Option<f64>> {
        Ok(Some(assets.distance(log(cover / self.forbearance))?).filter(|distance| distance.is_finite()))
    }
}
