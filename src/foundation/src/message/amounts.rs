//! Large sums, which each language counts in its own way.

use super::{Phrase, say};
use crate::text::format::{Unit, grouped, money, significant};

/// A sum in the largest of `magnitudes` that it reaches, and that one's name. They are written as `9: bn|6: m`.
pub fn in_magnitude(value: f64, magnitudes: Phrase) -> Option<(f64, &'static str)> {
    magnitudes.words().split('|').find_map(|magnitude| {
        let (power, name) = magnitude.split_once(':')?;
        let size = libm::exp10(power.parse().ok()?);
        (value.abs() >= size).then_some((value / size, name))
    })
}

impl Unit {
    /// A figure as readers of the present language write it.
    pub fn worded(self, value: f64) -> String {
        if self != Self::Money {
            return self.show(value);
        }
        match in_magnitude(value, say::MAGNITUDES_OF_SUMS).filter(|_| value.abs() < 1e18) {
            Some((count, name)) => {
                let digits = if count.abs() < 100.0 { significant(count, 5) } else { grouped(count, 2) };
                // "10.000万" could be read as ten thousand of them.
                format!("{}{name}", digits.trim_end_matches('0').trim_end_matches('.'))
            }
            None => money(value),
        }
    }
}
