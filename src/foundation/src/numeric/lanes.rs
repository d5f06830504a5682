//! Four numbers worked on at once, usable as the parts of a [`Complex`].

use std::f64::consts::{FRAC_1_PI, LOG2_E};
use std::ops::{Add, Div, Mul, Neg, Rem, Sub};

use num_complex::Complex;
use num_traits::{Num, One, Zero};
use wide::f64x4;

pub const LANES: usize = 4;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Lanes(f64x4);

/// Four complex numbers, with the real parts and the imaginary parts each side by side.
pub type ComplexLanes = Complex<Lanes>;

impl Lanes {
    /// `f64x4::splat` repeats an array, which a build for size turns into a loop through memory.
    #[inline(always)]
    pub fn splat(value: f64) -> Self {
        Self::new([value, value, value, value])
    }

    #[inline(always)]
    pub fn new(values: [f64; LANES]) -> Self {
        Self(f64x4::from_array(values))
    }

    pub fn from_fn(lane: impl FnMut(usize) -> f64) -> Self {
        Self(f64x4::from_array(std::array::from_fn(lane)))
    }

    #[inline(always)]
    pub fn to_array(self) -> [f64; LANES] {
        self.0.to_array()
    }

    #[inline(always)]
    pub fn last(self) -> f64 {
        self.to_array()[LANES - 1]
    }

    /// Added in a fixed order, so that every platform rounds alike.
    #[inline(always)]
    pub fn sum(self) -> f64 {
        let [a, b, c, d] = self.to_array();
        (a + c) + (b + d)
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }

    #[inline(always)]
    pub fn ln(self) -> Self {
        Self(self.0.ln())
    }

    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        Self(self.0.fast_min(other.0))
    }

    /// The greatest power of two that is no larger than the size, and its exponent. Dividing by it is exact.
    #[inline(always)]
    pub fn power_of_two(self) -> (Self, Self) {
        // Whole numbers added to this one show in its low bits.
        const WHOLE: f64 = 4_503_599_627_370_496.0;
        let power = self.0 & Self::splat(f64::INFINITY).0;
        let biased = f64x4::from_bits(power.to_bits() >> 52_u32) | Self::splat(WHOLE).0;
        (Self(power), Self(biased) - (WHOLE + 1023.0))
    }

    /// Changes sign where the step from one number to the next, of less than a quarter turn, crosses the negative axis.
    #[inline(always)]
    pub fn flipped_at_cut(self, from: ComplexLanes, to: ComplexLanes) -> Self {
        Self(self.0 ^ ((from.im.0 ^ to.im.0) & from.re.0 & Self::splat(-0.0).0))
    }
}

pub fn complex_ln(z: ComplexLanes) -> ComplexLanes {
    let (re, im) = (z.re.to_array(), z.im.to_array());
    Complex::new(z.norm_sqr().ln() * 0.5, Lanes::from_fn(|k| libm::atan2(im[k], re[k])))
}

/// The square root with no negative real part. On the negative axis the sign of zero picks the side.
pub fn complex_sqrt(z: ComplexLanes) -> ComplexLanes {
    let (re, im, modulus) = (z.re.to_array(), z.im.to_array(), z.norm_sqr().sqrt().to_array());
    let root = |k: usize| {
        let larger = (0.5 * (modulus[k] + re[k].abs())).sqrt();
        let smaller = 0.5 * im[k] / larger;
        if re[k] >= 0.0 { (larger, smaller) } else { (smaller.abs(), larger.copysign(im[k])) }
    };
    Complex::new(Lanes::from_fn(|k| root(k).0), Lanes::from_fn(|k| root(k).1))
}

/// e^z and its modulus, for |Im z| up to a few million. The modulus is held within e^(±700).
///
/// This is the innermost loop of every GARCH fit. Unlike a general exp and sin_cos it has no special cases, and
/// it reduces the angle by π, not π/2, so that only a sign is left to restore.
#[inline(always)]
pub fn complex_exp(z: ComplexLanes) -> (ComplexLanes, Lanes) {
    complex_exp_to::<false>(z)
}

/// The same, or with `ROUGH` only to a relative 2e-8, which takes shorter series.
#[inline(always)]
pub fn complex_exp_to<const ROUGH: bool>(z: ComplexLanes) -> (ComplexLanes, Lanes) {
    // Adding this rounds to a whole number, and leaves that number in the low bits.
    const ROUNDER: f64 = 6_755_399_441_055_744.0;
    // Each constant in two parts, the first short enough that its multiples are exact.
    const LN_2: (f64, f64) = (f64::from_bits(0x3fe6_2e42_fee0_0000), 1.908_214_929_270_587_7e-10);
    const PI: (f64, f64) = (f64::from_bits(0x4009_21fb_5440_0000), 1.215_420_101_301_238_4e-10);

    let re = Lanes(z.re.0.fast_max(Lanes::splat(-700.0).0).fast_min(Lanes::splat(700.0).0));
    let (twos, turns) = (re * LOG2_E + ROUNDER, z.im * FRAC_1_PI + ROUNDER);
    let x = re - (twos - ROUNDER) * LN_2.0 - (twos - ROUNDER) * LN_2.1;
    let y = z.im - (turns - ROUNDER) * PI.0 - (turns - ROUNDER) * PI.1;

    let (x2, y2) = (x * x, -(y * y));
    let power_of_two = f64x4::from_bits((twos + 1023.0).0.to_bits() << 52_u32);
    let (cosh, sinh_over_x, cos, sin_over_y) = if ROUGH {
        (shortest_series::<0>(x2), shortest_series::<1>(x2), short_series::<0>(y2), short_series::<1>(y2))
    } else {
        (short_series::<0>(x2), short_series::<1>(x2), long_series::<0>(y2), long_series::<1>(y2))
    };
    let modulus = (cosh + x * sinh_over_x) * Lanes(power_of_two);
    let signed = Lanes(modulus.0 ^ f64x4::from_bits(turns.0.to_bits() << 63_u32));
    (Complex::new(signed * cos, signed * y * sin_over_y), modulus)
}

const INVERSE_FACTORIALS: [f64; 22] = {
    let (mut table, mut n) = ([1.0; 22], 1);
    while n < table.len() {
        table[n] = table[n - 1] / n as f64;
        n += 1;
    }
    table
};

/// Σ tᵏ / (2k + ODD)! for k up to 6: cosh or sinh / x of x = √t, to full precision for |x| ≤ ½ ln 2.
#[inline(always)]
fn short_series<const ODD: usize>(t: Lanes) -> Lanes {
    let c = |k: usize| INVERSE_FACTORIALS[2 * k + ODD];
    let t2 = t * t;
    ((t2 * c(6) + (t * c(5) + c(4))) * t2 + (t * c(3) + c(2))) * t2 + (t * c(1) + c(0))
}

/// The same for k up to 3.
#[inline(always)]
fn shortest_series<const ODD: usize>(t: Lanes) -> Lanes {
    let c = |k: usize| INVERSE_FACTORIALS[2 * k + ODD];
    (t * c(3) + c(2)) * (t * t) + (t * c(1) + c(0))
}

/// The same for k up to 10: at t = −y², cos y or sin y / y, to full precision for |y| ≤ π/2.
#[inline(always)]
fn long_series<const ODD: usize>(t: Lanes) -> Lanes {
    let c = |k: usize| INVERSE_FACTORIALS[2 * k + ODD];
    let t2 = t * t;
    let high = ((t2 * c(10) + (t * c(9) + c(8))) * t2 + (t * c(7) + c(6))) * t2 + (t * c(5) + c(4));
    (high * t2 + (t * c(3) + c(2))) * t2 + (t * c(1) + c(0))
}

/// The real part of a product, without the work of its imaginary part.
#[inline(always)]
pub fn real_product(a: ComplexLanes, b: ComplexLanes) -> Lanes {
    a.re * b.re - a.im * b.im
}

macro_rules! lanewise {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for Lanes {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }

        impl $operator<f64> for Lanes {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: f64) -> Self {
                self.$method(Self::splat(other))
            }
        }
    )*};
}
lanewise!(Add add, Sub sub, Mul mul, Div div);

impl Neg for Lanes {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

// The rest is what `Complex` asks of its parts.

impl Rem for Lanes {
    type Output = Self;
    fn rem(self, other: Self) -> Self {
        Self::from_fn(|lane| self.to_array()[lane] % other.to_array()[lane])
    }
}

impl Zero for Lanes {
    #[inline(always)]
    fn zero() -> Self {
        Self::splat(0.0)
    }

    fn is_zero(&self) -> bool {
        *self == Self::zero()
    }
}

impl One for Lanes {
    #[inline(always)]
    fn one() -> Self {
        Self::splat(1.0)
    }
}

impl Num for Lanes {
    type FromStrRadixErr = <f64 as Num>::FromStrRadixErr;
    fn from_str_radix(text: &str, radix: u32) -> Result<Self, Self::FromStrRadixErr> {
        f64::from_str_radix(text, radix).map(Self::splat)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(testing::seeded(5000))]
        #[test]
        fn the_tuned_exponential_equals_the_plain_one(re in -700.0..700.0, im in prop_oneof![-7.0..7.0, -1e6..1e6]) {
            let (tuned, plain) = (complex_exp(Complex::new(Lanes::splat(re), Lanes::splat(im))).0, Complex::new(re, im).exp());
            prop_assert!((Complex::new(tuned.re.last(), tuned.im.last()) - plain).norm() < 1e-15 * plain.norm());
            let rough = complex_exp_to::<true>(Complex::new(Lanes::splat(re), Lanes::splat(im))).0;
            prop_assert!((Complex::new(rough.re.last(), rough.im.last()) - plain).norm() < 2e-8 * plain.norm());
        }
    }
}
