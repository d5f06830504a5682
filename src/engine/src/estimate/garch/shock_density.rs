//! The density of a day's shock in the likelihood. It has a mean of zero and a variance of one.

use foundation::numeric::normal::LOG_ROOT_TAU;

#[derive(Clone, Copy)]
pub(super) enum ShockDensity {
    Normal,
}

impl ShockDensity {
    #[inline(always)]
    pub fn ln(self, shock: f64) -> f64 {
        match self {
            Self::Normal => -(LOG_ROOT_TAU + 0.5 * shock * shock),
        }
    }

    /// The derivative of [`ln`](Self::ln) by the shock.
    #[inline(always)]
    pub fn slope(self, shock: f64) -> f64 {
        match self {
            Self::Normal => -shock,
        }
    }
}
