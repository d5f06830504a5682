//! Lognormal assets: Merton (1977), and the inversion from equity to assets of Duan (1994).

use foundation::message::Result;
use foundation::numeric::normal::{cdf, density, mills_ratio};
use libm::{exp, expm1, log, log1p};

use super::{Distribution, Outlook, Tail, Today};

#[derive(Clone, Copy, Debug)]
pub struct Lognormal {
    /// The standard deviation of log assets over the whole term.
    pub deviation: f64,
    /// The log of expected growth over the term beyond the interest rate; zero when risk-neutral.
    pub excess_growth: f64,
}

/// Lognormal assets over a term of `years`. Without a `drift` they earn the interest rate.
pub struct LognormalOutlook {
    pub deviation: f64,
    pub drift: Option<f64>,
    pub years: f64,
}

impl Outlook for LognormalOutlook {
    fn given(&self, today: Today) -> Box<dyn Distribution + '_> {
        let excess_growth = self.drift.map_or(0.0, |drift| (drift - today.rate) * self.years);
        Box::new(Lognormal { deviation: self.deviation, excess_growth })
    }
}

impl Distribution for Lognormal {
    fn tail(&self, moneyness: f64) -> Result<Tail> {
        let (x, s) = (moneyness + self.excess_growth, self.deviation);
        let distance = self.distance(moneyness)?;
        // The side that is out of the money is worked out, and parity gives the other.
        let (unlikely, forward) = (cdf(-distance.abs()), expm1(x));
        let (below, above) = if distance > 0.0 { (unlikely, 1.0 - unlikely) } else { (1.0 - unlikely, unlikely) };
        let option = if x > 0.0 { put(x, s) } else { call(x, s) };
        Ok(Tail { put: option - forward.min(0.0), call: option + forward.max(0.0), below, above })
    }

    fn distance(&self, moneyness: f64) -> Result<f64> {
        Ok((moneyness + self.excess_growth) / self.deviation - self.deviation / 2.0)
    }
}

pub fn put(x: f64, s: f64) -> f64 {
    let d2 = x / s - s / 2.0;
    if d2 < 5.0 {
        cdf(-d2) - exp(x) * cdf(-d2 - s)
    } else {
        // The two tails nearly cancel, so their common factor is taken out before it can round.
        density(d2) * (mills_ratio(d2) - mills_ratio(d2 + s))
    }
}

pub fn call(x: f64, s: f64) -> f64 {
    exp(x) * put(-x, s)
}

/// N(d₁): the change in the call for a unit change in assets.
pub fn delta(x: f64, s: f64) -> f64 {
    cdf(x / s + s / 2.0)
}

/// Where a call has a given value: its moneyness, N(d₁) and the density at d₁.
#[derive(Clone, Copy)]
pub struct Implied {
    pub moneyness: f64,
    pub delta: f64,
    pub density: f64,
}

/// Inverts a call with deviation `s` that is worth `equity`, starting from `guess` if there is one.
pub fn implied(equity: f64, s: f64, guess: Option<f64>) -> Option<Implied> {
    let mut x = guess.unwrap_or_else(|| log1p(equity));
    for _ in 0..200 {
        let (d1, assets) = (x / s + s / 2.0, exp(x));
        let (delta, density) = (cdf(d1), density(d1));
        let slope = assets * delta;
        let value = if d1 > -5.0 { slope - cdf(d1 - s) } else { call(x, s) };
        if value.is_nan() || value <= 0.0 {
            // A guess so low that the call underflows: from above, the iteration cannot fail.
            return guess.and_then(|_| implied(equity, s, None));
        }
        // Halley's method on ln(call), which is concave and far closer to straight than the call.
        let gap = 2.0 * (value - equity) / (value + equity);
        let newton = if gap.abs() < 1e-5 { gap } else { log(value / equity) } * value / slope;
        let bend = 1.0 + density / (s * delta) - slope / value;
        let step = -newton / (1.0 - 0.5 * newton * bend).max(0.5);
        x += step;
        // The error left is about the cube of this step, and so is that of the series below.
        if newton.abs() * (slope / value).max(1.0 / s) < 1e-5 || newton.abs() < 1e-15 {
            let shift = step / s;
            let growth = 1.0 - d1 * shift + 0.5 * (d1 * d1 - 1.0) * shift * shift;
            return Some(Implied {
                moneyness: x,
                delta: delta + density * shift * (1.0 - 0.5 * d1 * shift),
                density: density * growth,
            });
        }
    }
    None
}

pub fn implied_moneyness(equity: f64, s: f64, guess: Option<f64>) -> Option<f64> {
    implied(equity, s, guess).map(|found| found.moneyness)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use testing::{assert_relative, seeded};

    use super::*;

    #[test]
    fn puts_match_fifty_digit_arithmetic_far_into_the_tail() {
        // mpmath: ncdf(s/2 − x/s) − exp(x) ncdf(−x/s − s/2).
        for (x, s, expected) in [
            (-0.1, 0.2, 0.13269676584660886),
            (0.05, 0.02, 4.1095733410213195e-05),
            (0.2, 0.02, 1.6520522657411985e-26),
            (0.03, 0.001, 1.6566203950429384e-202),
        ] {
            assert_relative(put(x, s), expected, 1e-10);
        }
    }

    proptest! {
        #![proptest_config(seeded(2000))]
        #[test]
        fn inversion_recovers_the_equity(log_equity in -20.0..6.0, log_s in -8.0..1.5, guess in proptest::option::of(-2.0..2.0)) {
            let (equity, s) = (exp(log_equity), exp(log_s));
            assert_relative(call(implied_moneyness(equity, s, guess).unwrap(), s), equity, 1e-9);
        }
    }
}
