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

/// The inverse of [`cdf`]; infinite at 0 and 1.
pub fn quantile(probability: f64) -> f64 {
    if probability > 0.5 {
        return -quantile(1.0 - probability);
    }
    if probability <= 0.0 {
        return f64::NEG_INFINITY;
    }
    // A start within 5e-4 (Abramowitz and Stegun, 26.2.23), and then Halley's method on the log of the tail.
    let target = log(probability);
    let t = (-2.0 * target).sqrt();
    let mut z =
        t - (2.515_517 + t * (0.802_853 + t * 0.010_328)) / (1.0 + t * (1.432_788 + t * (0.189_269 + t * 0.001_308)));
    for _ in 0..2 {
        let ratio = mills_ratio(z);
        let newton = (log(ratio) - 0.5 * z * z - LOG_ROOT_TAU - target) * ratio;
        z += newton / (1.0 + 0.5 * newton * (1.0 / ratio - z));
    }
    -z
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
        for z in [-37.0, -12.0, -3.0, -0.2, 1.0, 3.0] {
            assert_relative(quantile(cdf(z)), z, 1e-12);
        }
    }
}
