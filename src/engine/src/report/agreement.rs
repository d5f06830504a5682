//! When two premiums tell the same story.

/// Added to both premiums before they are compared, so that two which no one would pay count as the same.
pub const NEGLIGIBLE_BP: f64 = 0.1;
/// Premiums within this factor tell the same story: a year of data seldom pins one down any closer.
const AGREEMENT: f64 = 2.0;

/// The larger premium over the smaller.
pub fn factor_between(one_bp: f64, other_bp: f64) -> f64 {
    (one_bp.max(other_bp) + NEGLIGIBLE_BP) / (one_bp.min(other_bp) + NEGLIGIBLE_BP)
}

pub fn agree(one_bp: f64, other_bp: f64) -> bool {
    factor_between(one_bp, other_bp) <= AGREEMENT
}
