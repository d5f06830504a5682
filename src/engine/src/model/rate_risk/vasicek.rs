//! Vasicek's short rate, dr = q(m − r) dt + v dZ.

use libm::expm1;

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Vasicek {
    pub mean: f64,
    pub speed: f64,
    pub volatility: f64,
    pub risk_price: f64,
}

impl Vasicek {
    /// B(τ): the fall in a bond's log price for a unit rise in the short rate.
    pub fn duration(&self, years: f64) -> f64 {
        -expm1(-self.speed * years) / self.speed
    }

    /// The integrals of B and of B² from 0 to `years`.
    pub(super) fn duration_integrals(&self, years: f64) -> (f64, f64) {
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
pub struct RateStep {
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

#[cfg(test)]
mod tests {
    use testing::assert_relative;

    use super::*;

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
