//! Reads numbers written with either decimal mark, thousands marks, currency signs and percent signs.

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum DecimalMark {
    Point,
    Comma,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Written {
    /// With any percent sign or magnitude already applied.
    pub value: f64,
    pub is_percent: bool,
}

const CURRENCY_SIGNS: [char; 12] = ['$', '€', '£', '¥', '￥', '₹', '₩', '₽', '₺', '₪', '元', '¤'];
const CURRENCY_CODES: [&str; 20] = [
    "US$", "HK$", "R$", "C$", "A$", "USD", "EUR", "GBP", "CHF", "JPY", "CNY", "RMB", "HKD", "CAD", "AUD", "SEK", "NOK",
    "DKK", "kr", "zł",
];
/// Suffixes, longest first, and the power of ten of each.
const MAGNITUDES: [(&str, i32); 17] = [
    ("trillion", 12),
    ("billion", 9),
    ("million", 6),
    ("万亿", 12),
    ("Mrd", 9),
    ("Mio", 6),
    ("tn", 12),
    ("bn", 9),
    ("mn", 6),
    ("亿", 8),
    ("万", 4),
    ("T", 12),
    ("B", 9),
    ("M", 6),
    ("m", 6),
    ("K", 3),
    ("k", 3),
];

/// `None` unless the whole text is one finite number under this decimal mark.
#[inline]
pub fn parse(text: &str, mark: DecimalMark) -> Option<Written> {
    match short_decimal(text, mark) {
        Some(value) => Some(Written { value, is_percent: false }),
        None => parse_any(text, mark),
    }
}

/// Most cells are a few digits around one mark. Those and a power of ten are both exact, so one division rounds rightly.
fn short_decimal(text: &str, mark: DecimalMark) -> Option<f64> {
    const MOST_LENGTH: usize = 15;
    let point = if mark == DecimalMark::Point { b'.' } else { b',' };
    let digits = text.as_bytes().strip_prefix(b"-").unwrap_or(text.as_bytes());
    if digits.len() > MOST_LENGTH || !digits.last()?.is_ascii_digit() {
        return None;
    }

    // The divisor is zero until the mark is met.
    let (mut whole, mut divisor) = (0_i64, 0_i64);
    for &byte in digits {
        match byte {
            b'0'..=b'9' => (whole, divisor) = (10 * whole + i64::from(byte - b'0'), 10 * divisor),
            _ if byte == point && divisor == 0 => divisor = 1,
            _ => return None,
        }
    }
    let value = whole as f64 / divisor.max(1) as f64;
    Some(if digits.len() < text.len() { -value } else { value })
}

fn parse_any(text: &str, mark: DecimalMark) -> Option<Written> {
    let text = if is_trimmed(text) { text } else { text.trim() };
    if (mark == DecimalMark::Point || !text.contains('.'))
        && let Ok(value) = text.parse::<f64>()
    {
        return value.is_finite().then_some(Written { value, is_percent: false });
    }
    // Most settings are plain percentages, and each frame of a slider reads them all.
    if mark == DecimalMark::Point
        && let Some(digits) = text.strip_suffix('%')
        && digits.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
        && let Ok(value) = [digits, "e-2"].concat().parse::<f64>()
    {
        return value.is_finite().then_some(Written { value, is_percent: true });
    }
    let (mut rest, mut is_negative) = match text.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')) {
        Some(inner) => (inner, true),
        None => (text, false),
    };
    rest = without_currency(rest);
    if let Some(unsigned) =
        rest.strip_prefix(['-', '−', '–']).or_else(|| rest.strip_suffix('-')).filter(|_| !is_negative)
    {
        (rest, is_negative) = (unsigned, true);
    }
    rest = without_currency(rest.strip_prefix('+').unwrap_or(rest));
    let percent = rest.strip_suffix(['%', '％']);
    let (digits, shift) = match percent {
        Some(digits) => (digits, -2),
        None => MAGNITUDES
            .iter()
            .find_map(|(suffix, power)| Some((rest.strip_suffix(suffix)?, *power)))
            .unwrap_or((rest, 0)),
    };
    let digits = digits.trim();
    let (mantissa, exponent) = digits.split_once(['e', 'E']).unwrap_or((digits, "0"));
    // Shifting the exponent, not dividing, makes 1.82% exactly the same number as 0.0182.
    let exponent = exponent.parse::<i32>().ok()?.checked_add(shift)?;
    let value: f64 = format!("{}e{exponent}", plain_digits(mantissa, mark)?).parse().ok()?;
    value
        .is_finite()
        .then_some(Written { value: if is_negative { -value } else { value }, is_percent: percent.is_some() })
}

/// Whether there is plainly nothing to trim, which is far quicker to see than to try.
#[inline]
fn is_trimmed(text: &str) -> bool {
    [text.bytes().next(), text.bytes().next_back()].iter().flatten().all(u8::is_ascii_graphic)
}

fn without_currency(text: &str) -> &str {
    let text = text.trim();
    let is_digit = |end: char| end.is_ascii_digit();
    if text.starts_with(is_digit) && text.ends_with(is_digit) {
        return text;
    }
    let text =
        CURRENCY_CODES.iter().find_map(|code| text.strip_prefix(code).or(text.strip_suffix(code))).unwrap_or(text);
    text.trim_matches(CURRENCY_SIGNS).trim()
}

/// Drops thousands marks, provided they stand where thousands marks can.
fn plain_digits(text: &str, mark: DecimalMark) -> Option<String> {
    let (decimal, grouping) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
    let (whole, fraction) = text.split_once(decimal).unwrap_or((text, ""));
    let groups: Vec<&str> = whole.split([grouping, ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’', '_']).collect();
    let is_grouped_well = match groups.as_slice() {
        [first, middle @ .., last] => {
            // Indian lakhs and crores group by two.
            let is_regular =
                [3, 2].iter().any(|size| middle.iter().all(|group| group.len() == *size) && first.len() <= *size);
            !first.is_empty() && !first.starts_with('0') && is_regular && last.len() == 3
        }
        _ => true,
    };
    let whole = groups.concat();
    let is_digits = whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit());
    (is_grouped_well && is_digits && whole.len() + fraction.len() > 0).then(|| format!("0{whole}.{fraction}"))
}

#[derive(Debug, PartialEq)]
pub enum Typed {
    Number(Written),
    /// Such as 1,234: its value with a thousands comma, and with a decimal comma.
    Ambiguous(f64, f64),
    Unreadable,
}

/// One number on its own, with no column to show its style. A lone point is always a decimal point.
pub fn parse_typed(text: &str) -> Typed {
    // A Chinese keyboard types the full-width forms.
    let narrow = |c: char| match c {
        '！'..='～' => char::from((u32::from(c) - 0xfee0) as u8),
        '。' => '.',
        _ => c,
    };
    let text = &text.chars().map(narrow).collect::<String>();
    let point = parse(text, DecimalMark::Point);
    let comma = if point.is_none() || text.contains(',') { parse(text, DecimalMark::Comma) } else { None };
    match (point, comma) {
        (Some(point), Some(comma)) if point != comma => Typed::Ambiguous(point.value, comma.value),
        (Some(number), _) | (None, Some(number)) => Typed::Number(number),
        (None, None) => Typed::Unreadable,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typed_numbers_are_read_in_any_usual_style() {
        let cases = [
            ("1671324", 1_671_324.0),
            ("1,671,324", 1_671_324.0),
            ("1.671.324", 1_671_324.0),
            ("1 671 324,5", 1_671_324.5),
            ("1'671'324.5", 1_671_324.5),
            ("16,71,324", 1_671_324.0),
            ("8.713,80", 8713.8),
            ("1,82%", 0.0182),
            ("1.82%", 0.0182),
            (".5%", 0.005),
            ("0,975", 0.975),
            ("1.234", 1.234),
            ("2,73e-8", 2.73e-8),
            ("−$216.87", -216.87),
            ("(1,234.5)", -1234.5),
            ("195,498.0 m", 195_498e6),
            ("12,5 €", 12.5),
            ("4220.3亿", 4220.3e8),
            ("１，６７１，３２４", 1_671_324.0),
            ("1。82％", 0.0182),
        ];
        for (text, expected) in cases {
            assert!(matches!(parse_typed(text), Typed::Number(read) if read.value == expected), "{text}");
        }
    }

    #[test]
    fn short_decimals_are_read_as_the_general_routine_reads_them() {
        let edges = ["0", "-0", "-0.0", ".5", "-.5", "007.50", "999999999999999", "0.0000000000001"].map(String::from);
        let spread = (1..20_000).map(|k| {
            let value = libm::sin(f64::from(k)) * libm::pow(10.0, f64::from(k % 7));
            format!("{value:.*}", k as usize % 9)
        });
        for text in spread.chain(edges) {
            for (text, mark) in [(text.replace('.', ","), DecimalMark::Comma), (text, DecimalMark::Point)] {
                let (quick, general) = (short_decimal(&text, mark).unwrap(), parse_any(&text, mark).unwrap());
                assert_eq!(quick.to_bits(), general.value.to_bits(), "{text}");
            }
        }
    }

    #[test]
    fn doubtful_text_is_not_guessed() {
        assert_eq!(parse_typed("1,234"), Typed::Ambiguous(1234.0, 1.234));
        for text in ["", "-", "abc", "NaN", "inf", "1e999", "1,2,3", "12 34", "1.2.3", "--1", "%", ".%", "2008-01-02"] {
            assert_eq!(parse_typed(text), Typed::Unreadable, "{text}");
        }
    }
}
