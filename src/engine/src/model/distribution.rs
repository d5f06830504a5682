//! The distribution of assets at maturity, which is all that the contract needs of a model.

use foundation::message::Result;
use foundation::numeric::normal::quantile;
use serde::{Deserialize, Serialize};

/// The distribution of assets at maturity, seen from one strike. All four have relative accuracy.
#[derive(Clone, Copy, Debug)]
pub struct Tail {
    pub put: f64,
    pub call: f64,
    /// The probability of ending below the strike.
    pub below: f64,
    pub above: f64,
}

pub trait Distribution {
    fn tail(&self, moneyness: f64) -> Result<Tail>;

    /// True only if ending below the strike is less likely than `chance`. It is a shortcut, and may always be false.
    fn is_surely_rarer(&self, _moneyness: f64, _chance: f64) -> bool {
        false
    }

    /// Standard normal deviations with the same probability as ending below the strike; may be infinite.
    fn distance(&self, moneyness: f64) -> Result<f64> {
        let tail = self.tail(moneyness)?;
        Ok(if tail.below < 0.5 { -quantile(tail.below) } else { quantile(tail.above) })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Measure {
    RiskNeutral,
    RealWorld,
}
