//! Student's t distribution, scaled to a variance of one.

use std::f64::consts::PI;

use libm::{lgamma, log, log1p};
use special::{Beta, Gamma};

use super::{normal, root};

#[derive(Clone, Copy, Debug)]
pub struct Student {
    /// Above two.
    freedom: f64,
    /// The log density at zero, and its derivative by the degrees of freedom.
    log_peak: f64,
    log_peak_slope: f64,
}

impl Student {
    pub fn new(freedom: f64) -> Self {
        let (half, half_more) = (freedom / 2.0, (freedom + 1.0) / 2.0);
        Self {
            freedom,
            log_peak: lgamma(half_more) - lgamma(half) - 0.5 * log(PI * (freedom - 2.0)),
            log_peak_slope: 0.5 * (half_more.digamma() - half.digamma() - 1.0 / (freedom - 2.0)),
        }
    }

    #[inline(always)]
    pub fn log_density(&self, value: f64) -> f64 {
        self.log_density_of_many(1, log(self.spread(value)))
    }

    /// The density is a power of this.
    #[inline(always)]
    pub fn spread(&self, value: f64) -> f64 {
        1.0 + value * value / (self.freedom - 2.0)
    }

    /// Of `count` values together, from the sum of the logs of their spreads.
    #[inline(always)]
    pub fn log_density_of_many(&self, count: usize, log_spreads: f64) -> f64 {
        count as f64 * self.log_peak - 0.5 * (self.freedom + 1.0) * log_spreads
    }

    /// The derivatives of the log density, by the value and by the degrees of freedom.
    #[inline(always)]
    pub fn log_density_slopes(&self, value: f64) -> (f64, f64) {
        let (square, room) = (value * value, self.freedom - 2.0);
        let weight = (self.freedom + 1.0) / (room + square);
        (-weight * value, self.log_peak_slope - 0.5 * log1p(square / room) + 0.5 * weight * square / room)
    }

    /// The point of the standard normal that is as rare as `value` is here.
    pub fn normal_score(&self, value: f64) -> f64 {
        let (half, room) = (self.freedom / 2.0, self.freedom - 2.0);
        let tail = 0.5 * (room / (room + value * value)).inc_beta(half, 0.5, half.ln_beta(0.5));
        normal::quantile(tail).copysign(value)
    }

    pub fn quantile(&self, probability: f64) -> f64 {
        let score = normal::quantile(probability);
        let excess = |value: f64| Some(self.normal_score(value) - score);
        root::of_increasing(excess, score, 0.5, (-1e9, 1e9), 1e-10).unwrap_or(score)
    }
}

#[cfg(test)]
mod tests {
    use testing::assert_relative;

    use super::*;

    #[test]
    fn it_matches_scipy() {
        // For d = t(ν, scale=sqrt(1 − 2/ν)): d.logpdf(x) and norm.ppf(d.cdf(x)).
        for (freedom, value, log_density, score) in [
            (2.1, 0.3, -0.5068989921371232, 1.0418100007474416),
            (4.5, -1.2, -1.9311148332873775, -1.3570855541482916),
            (4.5, -30.0, -16.874581742254662, -4.982641628726927),
            (30.0, 2.5, -4.015745734897344, 2.438496086829032),
            (200.0, -4.0, -8.724916284965078, -3.937415732842661),
        ] {
            let student = Student::new(freedom);
            assert_relative(student.log_density(value), log_density, 1e-11);
            assert_relative(student.normal_score(value), score, 1e-8);
            assert_relative(student.quantile(normal::cdf(score)), value, 1e-7);
        }
    }
}
