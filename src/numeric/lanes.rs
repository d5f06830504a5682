//! Four numbers worked on at once, usable as the parts of a [`Complex`].

use std::ops::{Add, Div, Mul, Neg, Rem, Sub};

use num_complex::Complex;
use num_traits::{Num, One, Zero};
use wide::f64x4;

pub(crate) const LANES: usize = 4;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Lanes(f64x4);

/// Four complex numbers, with the real parts and the imaginary parts each side by side.
pub(crate) type ComplexLanes = Complex<Lanes>;

impl Lanes {
    #[inline(always)]
    pub fn splat(value: f64) -> Self {
        Self(f64x4::splat(value))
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
}

/// e^z and its modulus.
#[inline(always)]
pub(crate) fn complex_exp(z: ComplexLanes) -> (ComplexLanes, Lanes) {
    let modulus = z.re.0.exp();
    let (sin, cos) = z.im.0.sin_cos();
    (Complex::new(Lanes(modulus * cos), Lanes(modulus * sin)), Lanes(modulus))
}

/// The real part of a product, without the work of its imaginary part.
#[inline(always)]
pub(crate) fn real_product(a: ComplexLanes, b: ComplexLanes) -> Lanes {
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
