//! The figures that a GARCH fit reports besides the model's own parameters.

use foundation::message::say;
use foundation::text::format::Unit::{Number, Percent};

use crate::estimate::{FREEDOM, THETA};
use crate::model::Quantity;
use crate::model::heston_nandi::{ALPHA, BETA, GAMMA, LAMBDA, OMEGA, PERSISTENCE};
pub(super) use crate::model::heston_nandi::{LONG_RUN_VOLATILITY, RELATIVE_ASYMMETRY};

pub(super) const FIRST_VARIANCE: &Quantity =
    &Quantity::new("first_variance", say::FIRST_VARIANCE, Number).symbol(say::FIRST_VARIANCE_SYMBOL);
pub(super) const HALF_LIFE: &Quantity = &Quantity::new("half_life_days", say::HALF_LIFE, Number).restating();

pub(super) const ALL: &[&Quantity] =
    &[LAMBDA, OMEGA, ALPHA, GAMMA, BETA, FIRST_VARIANCE, FREEDOM, THETA, PERSISTENCE, HALF_LIFE, LONG_RUN_VOLATILITY];

// The prior's coordinates, on scales that a reader knows.
pub(super) const SHARPE_RATIO: &Quantity = &Quantity::new("sharpe_ratio", say::SHARPE_RATIO, Number);
pub(super) const REACTION_SHARE: &Quantity = &Quantity::new("reaction_share", say::REACTION_SHARE, Percent);
pub(super) const FIRST_VOLATILITY: &Quantity = &Quantity::new("first_volatility", say::FIRST_VOLATILITY, Percent);
