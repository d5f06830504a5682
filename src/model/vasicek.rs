//! Vasicek's short rate, dr = q(m − r) dt + v dZ, and assets that move with it: Duan, Moreau and Sealey (1995).

use libm::expm1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Vasicek {
    pub mean: f64,
    pub speed: f64,
    pub volatility: f64,
    pub risk_price: f64,
}

/// Lognormal assets whose return has a part that follows the rate and a part of its own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RateRisk {
    pub rates: Vasicek,
    /// The return on assets for a unit rise in the short rate: minus their duration.
    pub elasticity: f64,
    /// The yearly volatility that rates do not explain.
    pub credit_risk: f64,
    pub drift: Option<f64>,
}

impl Vasicek {
    /// B(τ): the fall in a bond's log price for a unit rise in the short rate.
    pub fn duration(&self, years: f64) -> f64 {
        -expm1(-self.speed * years) / self.speed
    }

    /// The integrals of B and of B² from 0 to `years`.
    fn duration_integrals(&self, years: f64) -> (f64, f64) {
        let (x, b) = (self.speed * years, self.duration(years));
        if x > 0.5 {
            let first = (years - b) / self.speed;
            return (first, (first - b * b / 2.0) / self.speed);
        }
        // The closed forms cancel as the speed goes to zero; their series do not.
        let (mut first, mut second, mut term, mut power_of_two) = (0.0, 0.0, 0.5, 4.0);
        for n in 3..21 {
            first += term;
            second += term * (power_of_two - 2.0) / f64::from(n);
            (term, power_of_two) = (-term * x / f64::from(n), 2.0 * power_of_two);
        }
        (first * years * years, second * years * years * years)
    }

    /// The bond's log price is this, less duration × the short rate.
    pub fn log_bond_at_zero(&self, years: f64) -> f64 {
        let (first, second) = self.duration_integrals(years);
        0.5 * self.volatility * self.volatility * second
            - (self.speed * self.mean + self.volatility * self.risk_price) * first
    }

    pub fn log_bond(&self, short_rate: f64, years: f64) -> f64 {
        self.log_bond_at_zero(years) - self.duration(years) * short_rate
    }

    /// The exact transition over `years`.
    pub fn step(&self, years: f64) -> RateStep {
        let variance = Self { speed: 2.0 * self.speed, ..*self }.duration(years);
        RateStep {
            mean: self.mean,
            pull: self.speed * self.duration(years),
            deviation: self.volatility * variance.sqrt(),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct RateStep {
    mean: f64,
    pull: f64,
    pub deviation: f64,
}

impl RateStep {
    pub fn next(&self, rate: f64, shock: f64) -> f64 {
        rate + self.pull * (self.mean - rate) + self.deviation * shock
    }

    pub fn shock(&self, rate: f64, next_rate: f64) -> f64 {
        (next_rate - self.next(rate, 0.0)) / self.deviation
    }
}

impl RateRisk {
    /// The yearly volatility of the assets themselves.
    pub fn volatility(&self) -> f64 {
        libm::hypot(self.credit_risk, self.elasticity * self.rates.volatility)
    }

    /// The standard deviation over `years` of log assets measured in bonds, which is what options on them depend on.
    pub fn deviation(&self, years: f64) -> f64 {
        let (first, second) = self.rates.duration_integrals(years);
        let mismatch = (self.elasticity * self.elasticity * years + 2.0 * self.elasticity * first + second).max(0.0);
        (self.credit_risk * self.credit_risk * years + self.rates.volatility * self.rates.volatility * mismatch).sqrt()
    }

    /// The elasticity and the volatility of equity, when it moves `gearing` times as much as assets do.
    pub fn of_equity(&self, gearing: f64, years: f64) -> (f64, f64) {
        let duration = self.rates.duration(years);
        let elasticity = gearing * (self.elasticity + duration) - duration;
        (elasticity, libm::hypot(elasticity * self.rates.volatility, gearing * self.credit_risk))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_relative;

    #[test]
    fn the_integrals_match_simpsons_rule_at_any_speed() {
        for speed in [1e-9, 0.0026, 0.2, 0.2499, 0.2501, 5.0] {
            let rates = Vasicek { mean: 0.05, speed, volatility: 0.03, risk_price: 0.0 };
            let simpson = |power: i32| {
                let weight = |k: i32| if k % 4000 == 0 { 1.0 } else { f64::from(2 + 2 * (k % 2)) };
                (0..=4000).map(|k| weight(k) * rates.duration(f64::from(k) / 2000.0).powi(power)).sum::<f64>() / 6000.0
            };
            let (first, second) = rates.duration_integrals(2.0);
            assert_relative(first, simpson(1), 1e-12);
            assert_relative(second, simpson(2), 1e-12);
        }
    }
}
