//! The standard normal distribution, with relative accuracy in the tails.

use std::f64::consts::FRAC_1_SQRT_2;

use libm::{erfc, exp, log};

/// ½ ln 2π.
pub const LOG_ROOT_TAU: f64 = 0.918_938_533_204_672_8;

pub fn density(z: f64) -> f64 {
    exp(-0.5 * z * z - LOG_ROOT_TAU)
}

pub fn cdf(z: f64) -> f64 {
    0.5 * erfc(-z * FRAC_1_SQRT_2)
}

/// The upper tail over the density. It stays of order 1/z where both underflow.
pub fn mills_ratio(z: f64) -> f64 {
    if z < 5.0 {
        return cdf(-z) / density(z);
    }
    // Laplace's continued fraction; this depth gives full precision from z = 5 on.
    let depth = 8 + (130.0 / z) as u32;
    1.0 / (1..=depth).rev().fold(z, |rest, k| z + f64::from(k) / rest)
}

/// A ratio of two polynomials, each from its highest power down.
type Rational = ([f64; 8], [f64; 8]);

// The coefficients are those of Wichura (1988), Applied Statistics 37.
#[rustfmt::skip]
const CENTRE: Rational = (
    [2509.0809287301227, 33430.57558358813, 67265.7709270087, 45921.95393154987,
     13731.69376550946, 1971.5909503065513, 133.14166789178438, 3.3871328727963665],
    [5226.495278852854, 28729.085735721943, 39307.89580009271, 21213.794301586597,
     5394.196021424751, 687.1870074920579, 42.31333070160091, 1.0],
);
#[rustfmt::skip]
const NEAR_TAIL: Rational = (
    [0.0007745450142783414, 0.022723844989269184, 0.2417807251774506, 1.2704582524523684,
     3.6478483247632045, 5.769497221460691, 4.630337846156546, 1.4234371107496835],
    [1.0507500716444169e-09, 0.0005475938084995345, 0.015198666563616457, 0.14810397642748008,
     0.6897673349851, 1.6763848301838038, 2.053191626637759, 1.0],
);
#[rustfmt::skip]
const FAR_TAIL: Rational = (
    [2.0103343992922881e-07, 2.7115555687434876e-05, 0.0012426609473880784, 0.026532189526576124,
     0.29656057182850487, 1.7848265399172913, 5.463784911164114, 6.657904643501103],
    [2.0442631033899397e-15, 1.421511758316446e-07, 1.8463183175100548e-05, 0.0007868691311456133,
     0.014875361290850615, 0.1369298809227358, 0.599832206555888, 1.0],
);

fn at((above, below): &Rational, x: f64) -> f64 {
    let polynomial = |coefficients: &[f64; 8]| coefficients.iter().fold(0.0, |sum, coefficient| sum * x + coefficient);
    polynomial(above) / polynomial(below)
}

/// The inverse of [`cdf`]; infinite at 0 and 1.
pub fn quantile(probability: f64) -> f64 {
    let excess = probability - 0.5;
    if excess.abs() <= 0.425 {
        return excess * at(&CENTRE, 0.180_625 - excess * excess);
    }
    let tail = probability.min(1.0 - probability);
    let size = match (-log(tail)).sqrt() {
        _ if tail <= 0.0 => f64::INFINITY,
        depth @ ..=5.0 => at(&NEAR_TAIL, depth - 1.6),
        depth => at(&FAR_TAIL, depth - 5.0),
    };
    size.copysign(excess)
}

#[cfg(test)]
mod tests {
    use testing::assert_relative;

    use super::*;

    #[test]
    fn tails_match_fifty_digit_arithmetic() {
        // mpmath: ncdf(-z) / npdf(z).
        for (z, expected) in [
            (1.0, 0.6556795424187984),
            (5.0, 0.19280810471531576),
            (8.0, 0.1231319632579323),
            (20.0, 0.04987592598183679),
            (140.0, 0.007142492767136368),
        ] {
            assert_relative(mills_ratio(z), expected, 1e-14);
        }
    }

    #[test]
    fn quantile_inverts_the_distribution_function() {
        for z in [-37.0, -12.0, -6.7, -6.6, -3.0, -1.5, -1.4, -0.2, 1.0, 3.0] {
            assert_relative(quantile(cdf(z)), z, 1e-12);
        }
    }
}
