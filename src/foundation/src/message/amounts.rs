//! Large sums, which each language counts in its own way.

use super::say;
use crate::text::format::{Unit, grouped, rounded, significant};

/// Beyond this a sum is written with an exponent.
const LARGEST: f64 = 1e18;

/// A power of ten that has a name, such as a billion.
#[derive(Clone, Copy)]
pub struct Magnitude {
    pub size: f64,
    pub name: &'static str,
}

impl Magnitude {
    /// The largest that a sum reaches. The catalogue writes them as `9: bn|6: m`.
    pub fn of(sum: f64) -> Option<Self> {
        say::MAGNITUDES.words().split('|').find_map(|magnitude| {
            let (power, name) = magnitude.split_once(':')?;
            let size = libm::exp10(power.parse().ok()?);
            (size..LARGEST).contains(&sum.abs()).then_some(Self { size, name })
        })
    }

    /// With two decimals, so that the sums line up, unless those would hide it.
    pub fn in_a_column(self, sum: f64) -> String {
        let count = sum / self.size;
        let digits = if count.abs() >= 0.1 { grouped(count, 2) } else { significant(count, 2) };
        format!("{digits}{}", self.name)
    }
}

impl Unit {
    /// A figure as a sentence has it, in the present language.
    pub fn worded(self, value: f64) -> String {
        match Magnitude::of(rounded(value, 3)).filter(|_| self == Self::Money) {
            Some(Magnitude { size, name }) if value.abs() >= 999.5 * size => {
                format!("{}{name}", grouped(value / size, 0))
            }
            Some(Magnitude { size, name }) => format!("{}{name}", significant(value / size, 3)),
            None => self.show(value),
        }
    }
}
