//! The insurance, written once over any [`AssetModel`](crate::model::AssetModel).

mod payoff;
mod position;
mod pricer;
mod terms;

pub use payoff::{DebtBasis, Payoff, Payout, Valuation};
pub use position::{EquityIs, Position, Shock};
pub use pricer::Pricer;
pub use terms::{State, Terms};
