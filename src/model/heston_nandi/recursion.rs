//! The moments E[V_T^φ] = V^φ exp(A + B h), stepped a day at a time for four values of φ at once.
//!
//! With d = 1 − 2αB and w = shock · φ − skew:
//!
//! ```text
//! A ← A + ωB − ½ ln d
//! B ← ½φ(φ − 1) + risk_price · φ + βB + B w² / d
//! ```

use num_complex::Complex;
use num_traits::{One, Zero};

use super::Dynamics;
use crate::numeric::lanes::{ComplexLanes, LANES, Lanes};

/// Products of this many factors cannot overflow, so one logarithm serves them all.
const DAYS_PER_LOGARITHM: usize = 16;

/// ln E[(V_T / V)^φ] = a + b · h at a real φ.
#[derive(Clone, Copy, Debug)]
pub(super) struct RealMoment {
    pub power: f64,
    pub a: f64,
    pub b: f64,
}

impl RealMoment {
    /// ln E[(V_T / strike)^φ], which bounds the log of the tail probability on that side (Chernoff).
    pub fn log_value(&self, moneyness: f64, variance: f64) -> f64 {
        self.power * moneyness + self.a + self.b * variance
    }
}

/// `None` where the moment is infinite.
pub(super) fn real_moments(dynamics: &Dynamics, powers: Lanes, days: usize) -> [Option<RealMoment>; LANES] {
    let source = powers * ((powers - 1.0) * 0.5 + dynamics.risk_price);
    let w = powers * dynamics.shock - dynamics.skew;
    let (w_squared, two_alpha) = (w * w, 2.0 * dynamics.shock * dynamics.shock);
    let (mut a, mut b, mut product, mut least) = (Lanes::zero(), Lanes::zero(), Lanes::one(), Lanes::one());
    for day in 1..=days {
        let d = Lanes::one() - b * two_alpha;
        least = least.min(d);
        product = product * d;
        a = a + b * dynamics.omega;
        b = source + b * dynamics.beta + b * w_squared / d;
        if day % DAYS_PER_LOGARITHM == 0 || day == days {
            (a, product) = (a - product.ln() * 0.5, Lanes::one());
        }
    }
    let [powers, a, b, least] = [powers, a, b, least].map(Lanes::to_array);
    std::array::from_fn(|k| {
        (least[k] > 0.0 && (a[k] + b[k]).is_finite()).then_some(RealMoment { power: powers[k], a: a[k], b: b[k] })
    })
}

/// E[(V_T / V)^φ] = factor · exp(a + b · h) at complex φ.
///
/// The factor is the product of the d^(−½). Keeping it out of the exponent avoids a complex logarithm a day.
#[derive(Clone, Copy)]
pub(super) struct ComplexMoment {
    pub factor: ComplexLanes,
    pub a: ComplexLanes,
    pub b: ComplexLanes,
}

/// The derivatives of A and B by ω, shock, skew and β. B does not depend on ω.
#[derive(Clone, Copy, Default)]
pub(super) struct MomentSlopes {
    pub a_by_omega: ComplexLanes,
    pub a: [ComplexLanes; 3],
    pub b: [ComplexLanes; 3],
}

pub(super) struct Recursion {
    dynamics: Dynamics,
    phi: ComplexLanes,
    source: ComplexLanes,
    w: ComplexLanes,
    days: usize,
    pub moment: ComplexMoment,
    pub slopes: MomentSlopes,
}

impl Recursion {
    pub fn new(dynamics: Dynamics, phi: ComplexLanes) -> Self {
        Self {
            dynamics,
            phi,
            source: phi * (phi * Lanes::splat(0.5) + Lanes::splat(dynamics.risk_price - 0.5)),
            w: phi * Lanes::splat(dynamics.shock) - Lanes::splat(dynamics.skew),
            days: 0,
            moment: ComplexMoment { factor: Complex::one(), a: Complex::zero(), b: Complex::zero() },
            slopes: MomentSlopes::default(),
        }
    }

    /// Lengthens the horizon by a day. The slopes mean something only if `SLOPES` was set at every step.
    #[inline(always)]
    pub fn step<const SLOPES: bool>(&mut self) {
        let (omega, shock) = (Lanes::splat(self.dynamics.omega), Lanes::splat(self.dynamics.shock));
        let beta = Lanes::splat(self.dynamics.beta);
        let ComplexMoment { mut factor, mut a, b } = self.moment;
        let alpha = shock * shock;
        let d = Complex::new(Lanes::one() - b.re * alpha * 2.0, b.im * alpha * -2.0);
        let norm = d.norm_sqr();
        let inverse_norm = Lanes::one() / norm;
        let inverse = d.conj() * inverse_norm;
        let w_over_d = self.w * inverse;
        let news = b * w_over_d;

        if SLOPES {
            let a_by_b = inverse * alpha + omega;
            let b_by_b = w_over_d * w_over_d + beta;
            let twice_news = news + news;
            let MomentSlopes { a_by_omega, a: [a_shock, a_skew, a_beta], b: [b_shock, b_skew, b_beta] } = self.slopes;
            self.slopes = MomentSlopes {
                a_by_omega: a_by_omega + b,
                a: [
                    a_shock + a_by_b * b_shock + b * inverse * (shock + shock),
                    a_skew + a_by_b * b_skew,
                    a_beta + a_by_b * b_beta,
                ],
                b: [
                    b_by_b * b_shock + twice_news * (self.phi + twice_news * shock),
                    b_by_b * b_skew - twice_news,
                    b_by_b * b_beta + b,
                ],
            };
        }

        // d + |d| points the same way as √d, and Re d > 0 wherever the moment exists.
        let modulus = norm.sqrt();
        let bisector = d.re + modulus;
        factor = factor * Complex::new(bisector, -d.im) * (inverse_norm / (bisector + bisector)).sqrt();
        a = a + b * omega;
        self.days += 1;
        if self.days.is_multiple_of(DAYS_PER_LOGARITHM) {
            let size = factor.norm_sqr().sqrt();
            (factor, a) = (factor / size, a + size.ln());
        }
        self.moment = ComplexMoment { factor, a, b: self.source + b * beta + news * self.w };
    }
}
