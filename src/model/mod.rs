//! Models of a bank's assets. Each supplies one thing: their distribution at maturity.
//!
//! Money is in units of the strike's present value, so `moneyness` is ln(assets / that value) and
//! the interest rate never appears.

pub(crate) mod heston_nandi;
pub(crate) mod lognormal;

use crate::error::Result;

/// The distribution of assets at maturity, seen from one strike. All four have relative accuracy.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tail {
    pub put: f64,
    pub call: f64,
    /// The probability of ending below the strike.
    pub below: f64,
    pub above: f64,
}

pub(crate) trait Distribution {
    fn tail(&self, moneyness: f64) -> Result<Tail>;

    /// Standard normal deviations with the same probability as ending below the strike; may be infinite.
    fn distance(&self, moneyness: f64) -> Result<f64> {
        use crate::numeric::normal::quantile;
        let tail = self.tail(moneyness)?;
        Ok(if tail.below < 0.5 { -quantile(tail.below) } else { quantile(tail.above) })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Measure {
    RiskNeutral,
    RealWorld,
}
