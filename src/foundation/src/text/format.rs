//! Numbers for reading. Reports keep full precision; only what is shown is rounded.

use serde::{Deserialize, Serialize};

use crate::calendar;

/// What a figure measures, and so how it is shown.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Unit {
    BasisPoints,
    /// Basis points of either sign, in which the smallest figures still rank banks.
    Contribution,
    /// A fraction, shown as a percentage.
    Percent,
    Money,
    /// Four significant digits.
    Number,
    /// Two decimals.
    Decimal,
    Count,
    /// Days since 1970.
    Date,
}

impl Unit {
    pub fn show(self, value: f64) -> String {
        match self {
            Self::BasisPoints | Self::Contribution => basis_points(value),
            Self::Percent => percent(value),
            Self::Money => money(value),
            Self::Number => significant(value, 4),
            Self::Decimal => format!("{value:.2}"),
            Self::Count => grouped(value, 0),
            Self::Date => calendar::from_day_number(value as i32).to_string(),
        }
    }
}

pub fn significant(value: f64, digits: usize) -> String {
    let scientific = format!("{value:.*e}", digits - 1);
    match scientific.split_once('e').and_then(|(_, exponent)| exponent.parse::<i32>().ok()) {
        _ if value == 0.0 => "0".into(),
        Some(exponent @ -3..=6) => format!("{value:.*}", (digits as i32 - 1 - exponent).max(0) as usize),
        _ => scientific,
    }
}

/// Two decimals, or three significant digits where that shows more.
pub fn basis_points(value: f64) -> String {
    if value.abs() >= 1.0 { format!("{value:.2}") } else { significant(value, 3) }
}

/// Sentences do not tell apart premiums below this, since no one would pay the difference.
pub const SMALLEST_PREMIUM_BP: f64 = 0.01;
pub const SMALLEST_PROBABILITY: f64 = 1e-4 * SMALLEST_PREMIUM_BP;

/// It has an exponent only where words can stand in for it.
pub fn percent(fraction: f64) -> String {
    match (SMALLEST_PROBABILITY..10.0 * SMALLEST_PROBABILITY).contains(&fraction.abs()) {
        true => format!("{:.6}%", 100.0 * fraction),
        false => format!("{}%", basis_points(100.0 * fraction)),
    }
}

/// For a round figure, such as a shock.
pub fn signed_percent(fraction: f64) -> String {
    let sign = if fraction < 0.0 {
        "−"
    } else if fraction > 0.0 {
        "+"
    } else {
        ""
    };
    format!("{sign}{}%", exact(rounded(100.0 * fraction.abs(), 6)))
}

pub fn money(value: f64) -> String {
    match value.abs() {
        size if size >= 1e18 => significant(value, 6),
        size if size >= 1e5 => grouped(value, 0),
        size if size >= 1.0 => grouped(value, 2),
        1e-6..1e-3 => format!("{value:.6}"),
        _ => significant(value, 4),
    }
}

pub fn grouped(value: f64, decimals: usize) -> String {
    let mut text = format!("{value:.decimals$}");
    let first_digit = usize::from(text.starts_with('-'));
    let mut position = text.find('.').unwrap_or(text.len());
    while position > first_digit + 3 {
        position -= 3;
        text.insert(position, ',');
    }
    text
}

/// The nearest number that has so many significant digits.
pub fn rounded(value: f64, digits: usize) -> f64 {
    // Powers of ten are exact up to 1e22, so away from a tie this gives the same as printing, many times sooner.
    let shift = digits as f64 - 1.0 - libm::log10(value.abs()).floor();
    if digits <= 13 && (0.0..=22.0).contains(&shift) {
        let power = (0..shift as u32).fold(1.0, |power, _| power * 10.0);
        let whole = (value * power).round();
        if (value * power - whole).abs() < 0.49 {
            return whole / power;
        }
    }
    rounded_by_printing(value, digits)
}

fn rounded_by_printing(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// The shortest text that reads back as exactly this number.
pub fn exact(value: f64) -> String {
    let mut text = String::new();
    push_exact(&mut text, value);
    text
}

/// [`exact`], at the end of `text`.
pub fn push_exact(text: &mut String, value: f64) {
    if value != 0.0 && !(1e-4..1e16).contains(&value.abs()) {
        return text.push_str(&format!("{value:e}"));
    }
    let mut buffer = zmij::Buffer::new();
    let digits = buffer.format_finite(value);
    text.push_str(digits.strip_suffix(".0").unwrap_or(digits));
}

/// A user's text must not be able to steer a terminal, or hold a character that XML forbids.
pub fn printable(text: &str) -> String {
    text.replace(|letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'), " ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_by_arithmetic_is_the_same_as_by_printing() {
        let edges = [0.0, 0.125, 2.5, 0.3, 1000.0, 1000.0_f64.next_down(), 999.999_999_5, 1e-300, f64::INFINITY];
        let spread = (1..20_000).map(|k| libm::sin(f64::from(k)) * libm::pow(10.0, f64::from(k % 37 - 22)));
        for value in spread.chain(edges) {
            for digits in [1, 2, 3, 8, 10, 13, 15] {
                assert_eq!(rounded(value, digits), rounded_by_printing(value, digits), "{value} to {digits}");
            }
        }
    }

    #[test]
    fn exact_text_reads_back_the_same_and_is_as_short_as_the_standard_librarys() {
        let spread = (1..20_000).map(|k| libm::sin(f64::from(k)) * libm::pow(10.0, f64::from(k % 19 - 3)));
        let edges = [0.0, -0.0, 1e-4, 1e15, 1e16_f64.next_down(), 0.1 + 0.2, 100.0];
        // Prices that were once single floats are often halfway between two texts.
        let values = spread.flat_map(|value| [value, f64::from(value as f32)]);
        for value in values.filter(|value| (1e-4..1e16).contains(&value.abs())).chain(edges) {
            assert_eq!((exact(value).parse(), exact(value).len()), (Ok(value), value.to_string().len()));
        }
    }

    #[test]
    fn figures_keep_their_digits_at_any_size() {
        assert_eq!(basis_points(173.866_884), "173.87");
        assert_eq!(basis_points(0.021_068), "0.0211");
        assert_eq!(basis_points(4.860_4e-40), "4.86e-40");
        assert_eq!(percent(0.233_626), "23.36%");
        assert_eq!(money(-1_721_520.64), "-1,721,521");
        assert_eq!(money(999.999), "1,000.00");
        assert_eq!(significant(0.099_996, 4), "0.1000");
    }
}
