//! Stand-alone and systemic risk, after Hovakimian, Kane and Laeven (2015).
//!
//! A bank's stand-alone premium is Merton's put on its own assets. The sector's is the same put on all banks
//! taken as one, and a bank's systemic premium is what the sector's loses when that bank is taken out.

mod cross_sections;
mod index;
mod listing;
mod market;
mod month;
mod regressions;
mod shortfall;
mod study;
#[cfg(test)]
mod tests;

use libm::exp;
pub use market::Rules;
pub use study::{Sector, SectorPlan};

use crate::estimate::ronn_verma;
use crate::model::lognormal;

/// A bank, or several added up. The term is one year, with no forbearance and no discounting of the debt.
#[derive(Clone, Copy, Default)]
struct Balance {
    equity: f64,
    debt: f64,
    /// The present value of four more quarters' dividends.
    dividends: f64,
}

#[derive(Clone, Copy)]
struct Solved {
    premium_bp: f64,
    implied_capital: f64,
    asset_volatility: f64,
}

impl Balance {
    fn plus(self, sign: f64, other: Self) -> Self {
        Self {
            equity: self.equity + sign * other.equity,
            debt: self.debt + sign * other.debt,
            dividends: (self.dividends + sign * other.dividends).max(0.0),
        }
    }

    /// With dividends paid, and with a dividend stopper. The first has no solution if they exceed the equity.
    fn solve(self, equity_volatility: f64) -> [Option<Solved>; 2] {
        let with = |dividends: f64| {
            let (moneyness, asset_volatility) =
                ronn_verma::solve(self.equity / self.debt, equity_volatility, dividends / self.debt)?;
            let implied_capital = self.equity / (self.debt * exp(moneyness) + dividends);
            Some(Solved {
                premium_bp: 1e4 * lognormal::put(moneyness, asset_volatility),
                implied_capital,
                asset_volatility,
            })
        };
        let stopped = (equity_volatility > 0.0).then(|| with(0.0)).flatten();
        [if self.dividends > 0.0 { stopped.and_then(|_| with(self.dividends)) } else { stopped }, stopped]
    }
}
