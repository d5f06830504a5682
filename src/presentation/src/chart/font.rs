//! The size of a chart's text, estimated without a font so that every backend lays it out alike.

pub(super) const FONT_SIZE: f64 = 12.0;

pub(super) fn text_width(text: &str) -> f64 {
    let ems = |c: char| match c {
        '%' | '\u{2e80}'.. => 1.0,
        '0'..='9' => 0.64,
        _ if c.is_uppercase() => 0.85,
        _ => 0.6,
    };
    text.chars().map(ems).sum::<f64>() * FONT_SIZE
}
