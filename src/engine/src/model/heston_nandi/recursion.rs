//! The moments E[V_T^φ] = V^φ exp(A + B h), stepped a day at a time for four values of φ at once.
//!
//! With d = 1 − 2αB and w = shock · φ − skew:
//!
//! ```text
//! A ← A + ωB − ½ ln d
//! B ← ½φ(φ − 1) + risk_price · φ + βB + B w² / d
//! ```
//!
//! Once B has settled to the last bit, every later day adds the same to A, so a long horizon need not be walked.
//! Given a tolerance for A, a walk ends as soon as the rest can be [leapt](super::leap) within it.

use std::f64::consts::LN_2;

use foundation::numeric::lanes::{ComplexLanes, LANES, Lanes, complex_ln, complex_sqrt};
use num_complex::Complex;
use num_traits::{One, Zero};

use super::Dynamics;
use super::leap::{Landing, RestingPoint};

/// Products of this many factors cannot overflow, so they are brought back to size only this often.
pub(super) const DAYS_PER_RESCALING: usize = 16;
/// A shorter leap saves little, and leaves no time for its error in B to fade.
const SHORTEST_LEAP: usize = 64;

/// The part of each day's B that does not depend on the last, and w.
pub(super) fn daily_terms(dynamics: &Dynamics, phi: ComplexLanes) -> (ComplexLanes, ComplexLanes) {
    let source = phi * (phi * Lanes::splat(0.5) + Lanes::splat(dynamics.risk_price - 0.5));
    (source, phi * Lanes::splat(dynamics.shock) - Lanes::splat(dynamics.skew))
}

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
pub(super) fn real_moments(
    dynamics: &Dynamics,
    powers: Lanes,
    days: usize,
    tolerance: f64,
) -> [Option<RealMoment>; LANES] {
    let source = powers * ((powers - 1.0) * 0.5 + dynamics.risk_price);
    let w = powers * dynamics.shock - dynamics.skew;
    let (w_squared, two_alpha) = (w * w, 2.0 * dynamics.shock * dynamics.shock);
    let (mut a, mut b, mut product, mut least) = (Lanes::zero(), Lanes::zero(), Lanes::one(), Lanes::one());
    let (mut twos, mut earlier_b) = (Lanes::zero(), b);
    let rest = (tolerance > 0.0).then(|| RestingPoint::new(dynamics, powers.into()));
    for day in 1..days + 1 {
        let d = Lanes::one() - b * two_alpha;
        least = least.min(d);
        product = product * d;
        a = a + b * dynamics.omega;
        b = source + b * dynamics.beta + b * w_squared / d;
        if day % DAYS_PER_RESCALING == 0 {
            let (power, exponent) = product.power_of_two();
            (product, twos) = (product / power, twos + exponent);
            // A moment that has turned infinite stays so.
            let holds = |each: [bool; LANES]| (0..LANES).all(|k| each[k] || least.to_array()[k] <= 0.0);
            if let Some(rest) = rest.as_ref().filter(|_| days - day >= SHORTEST_LEAP)
                && holds(rest.is_within_reach(b.into(), Lanes::splat(tolerance)))
            {
                let landing = rest.leap_from(b.into()).after(days - day);
                (a, b) = (a + landing.gain.re, landing.b.re);
                break;
            }
            if holds((b - std::mem::replace(&mut earlier_b, b)).to_array().map(|change| change == 0.0)) {
                a = a + (b * dynamics.omega - d.ln() * 0.5) * (days - day) as f64;
                break;
            }
        }
    }
    a = a - (product.ln() + twos * LN_2) * 0.5;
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

/// The moment at one horizon. With none needed on the way, the d are multiplied up and one root is taken at the end.
pub(super) fn complex_moments(dynamics: &Dynamics, phi: ComplexLanes, days: usize, tolerance: f64) -> ComplexMoment {
    let (source, w) = daily_terms(dynamics, phi);
    let rest = (tolerance > 0.0).then(|| RestingPoint::new(dynamics, phi));
    let (w_squared, beta) = (w * w, Lanes::splat(dynamics.beta));
    let less_two_alpha = Lanes::splat(-2.0 * dynamics.shock * dynamics.shock);
    let (mut b, mut total_b, mut product) = (ComplexLanes::zero(), ComplexLanes::zero(), ComplexLanes::one());
    let (mut sign, mut twos, mut earlier_b, mut settled_a) = (Lanes::one(), Lanes::zero(), b, ComplexLanes::zero());
    for day in 1..days + 1 {
        let d = Complex::new(b.re * less_two_alpha + 1.0, b.im * less_two_alpha);
        // Re d > 0, so the product turns by less than a quarter, and its root changes sign each time round.
        let next = product * d;
        (sign, product) = (sign.flipped_at_cut(product, next), next);
        total_b = total_b + b;
        let b_by_conjugate = Complex::new(b.re * d.re + b.im * d.im, b.im);
        b = source + b * beta + b_by_conjugate * w_squared * (Lanes::one() / d.norm_sqr());
        // Twice as often as in the other recursions, which do not square a whole product.
        if day % (DAYS_PER_RESCALING / 2) == 0 {
            let (power, exponent) = product.norm_sqr().sqrt().power_of_two();
            (product, twos) = (product / power, twos + exponent);
            if std::mem::replace(&mut earlier_b, b) == b {
                let daily = b * Lanes::splat(dynamics.omega) - complex_ln(d) * Lanes::splat(0.5);
                settled_a = daily * Lanes::splat((days - day) as f64);
                break;
            }
        }
        if day % DAYS_PER_RESCALING == 0
            && let Some(rest) = rest.as_ref().filter(|_| days - day >= SHORTEST_LEAP)
            && rest.is_within_reach(b, Lanes::splat(tolerance)) == [true; LANES]
        {
            Landing { gain: settled_a, b } = rest.leap_from(b).after(days - day);
            break;
        }
    }
    let a = settled_a + total_b * Lanes::splat(dynamics.omega) - twos * (0.5 * LN_2);
    ComplexMoment { factor: complex_sqrt(product).inv() * sign, a, b }
}

/// The derivatives of A and B by ω, shock, skew and β. B does not depend on ω.
#[derive(Clone, Copy, Default)]
pub(super) struct MomentSlopes {
    pub a_by_omega: ComplexLanes,
    pub a: [ComplexLanes; 3],
    pub b: [ComplexLanes; 3],
}

/// The moment at each horizon in turn.
pub(super) struct Recursion {
    dynamics: Dynamics,
    phi: ComplexLanes,
    source: ComplexLanes,
    w: ComplexLanes,
    pub days: usize,
    pub moment: ComplexMoment,
    pub slopes: MomentSlopes,
}

impl Recursion {
    pub fn new(dynamics: Dynamics, phi: ComplexLanes) -> Self {
        let (source, w) = daily_terms(&dynamics, phi);
        Self {
            dynamics,
            phi,
            source,
            w,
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
        if self.days.is_multiple_of(DAYS_PER_RESCALING) {
            let size = factor.norm_sqr().sqrt();
            (factor, a) = (factor / size, a + size.ln());
        }
        self.moment = ComplexMoment { factor, a, b: self.source + b * beta + news * self.w };
    }
}

/// What each further day adds, once B and its slopes have stopped moving.
pub(super) struct Steady {
    factor: ComplexLanes,
    a: ComplexLanes,
    slopes: MomentSlopes,
}

impl Recursion {
    /// Takes a step. If that moves B and its slopes by less than `tolerance` of themselves, all later ones are like it.
    pub fn step_watching<const SLOPES: bool>(&mut self, tolerance: f64) -> Option<Steady> {
        let (moment, slopes) = (self.moment, self.slopes);
        self.step::<SLOPES>();

        let is_still = |before: ComplexLanes, now: ComplexLanes| {
            let room = now.norm_sqr() * (tolerance * tolerance) - (now - before).norm_sqr();
            room.to_array().iter().all(|room| *room >= 0.0)
        };
        let is_steady = is_still(moment.b, self.moment.b) && (0..3).all(|k| is_still(slopes.b[k], self.slopes.b[k]));
        is_steady.then(|| {
            // The factor's size goes into the exponent, so that it never needs rescaling.
            let factor = self.moment.factor / moment.factor;
            let size = factor.norm_sqr().sqrt();
            let a = std::array::from_fn(|k| self.slopes.a[k] - slopes.a[k]);
            Steady {
                factor: factor / size,
                a: self.moment.a - moment.a + size.ln(),
                slopes: MomentSlopes { a_by_omega: self.moment.b, a, ..MomentSlopes::default() },
            }
        })
    }

    #[inline(always)]
    pub fn step_steadily(&mut self, daily: &Steady) {
        let (Self { moment, slopes, .. }, gains) = (self, &daily.slopes);
        (moment.factor, moment.a) = (moment.factor * daily.factor, moment.a + daily.a);
        slopes.a_by_omega = slopes.a_by_omega + gains.a_by_omega;
        slopes.a = [slopes.a[0] + gains.a[0], slopes.a[1] + gains.a[1], slopes.a[2] + gains.a[2]];
    }
}
