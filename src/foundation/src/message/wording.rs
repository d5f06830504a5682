//! The one place where messages become words.
//!
//! A template names a field as `{debt}`, or with styles as `{debt:money}`:
//!
//! | Style                     | Shows                                                               |
//! | ------------------------- | ------------------------------------------------------------------- |
//! | none                      | a number exactly, text as it is, and a list with commas             |
//! | `sum`, `percent`, `bp`    | a number as tables show it                                          |
//! | `money`                   | a sum in short, such as 1.92 bn                                     |
//! | `change`                  | a percentage with its sign, such as +50%                            |
//! | `premium`                 | basis points with their unit, or "under 0.01 bp"                    |
//! | `grouped`                 | a whole number with thousands marks                                 |
//! | `digits3`, `decimals2`    | that many significant digits, or decimals                           |
//! | `row/rows`                | a count with its noun, for one and for any other number             |
//! | `quoted`                  | a user's text in quotation marks, short and on one line             |
//! | `lower`                   | words with a small first letter                                     |
//! | `first3`                  | that many items of a list, and how many more there are              |
//! | `or`, `sentences`         | a list as alternatives, or as sentences one after another           |

use super::{Language, Message, Value, parts, say};
use crate::text::format::{
    SMALLEST_PREMIUM_BP, SMALLEST_PROBABILITY, Unit, basis_points, exact, grouped, percent, signed_percent, significant,
};
use crate::text::lines::is_wide;

pub(super) fn template(entry: &str) -> &str {
    let (name, _, english) = parts(entry);
    Language::spoken().words(name).unwrap_or(english)
}

impl Message {
    pub fn words(&self) -> String {
        let (mut rest, mut words) = (template(&self.0.entry), String::new());
        while let Some((before, (placeholder, after))) =
            rest.split_once('{').and_then(|(before, open)| Some((before, open.split_once('}')?)))
        {
            let (name, styles) = placeholder.split_once(':').unwrap_or((placeholder, ""));
            let value = self.field(name).map(|value| styled(value, styles));
            let value = value.unwrap_or_default();
            // Chinese sets a field off with spaces, which are not wanted if it turns out to be Chinese too.
            let joined = before.strip_suffix(' ').filter(|text| text.ends_with(is_wide) && value.starts_with(is_wide));
            words.push_str(joined.unwrap_or(before));
            words.push_str(&value);
            rest = after
                .strip_prefix(' ')
                .filter(|text| text.starts_with(is_wide) && value.ends_with(is_wide))
                .unwrap_or(after);
        }
        words + rest
    }
}

fn styled(value: &Value, styles: &str) -> String {
    let has = |style: &str| styles.split(':').any(|known| known == style);
    match value {
        Value::Number(number) => figure(*number, styles.split(':').next().unwrap_or_default()),
        Value::Text(text) if has("quoted") => say::in_quotes(shortened(text)).words(),
        Value::Text(text) => text.clone(),
        Value::Message(message) if has("lower") => {
            let words = message.words();
            let mut letters = words.chars();
            letters.next().map(|first| first.to_ascii_lowercase()).into_iter().chain(letters).collect()
        }
        Value::Message(message) => message.words(),
        Value::List(items) => {
            let most = styles.split(':').find_map(|style| size(style, "first")).unwrap_or(items.len());
            let separator = match (has("or"), has("sentences")) {
                (true, _) => say::BETWEEN_ALTERNATIVES,
                (_, true) => say::BETWEEN_SENTENCES,
                _ => say::BETWEEN_ITEMS,
            };
            let shown: Vec<String> = items.iter().take(most).map(|item| styled(item, styles)).collect();
            match (shown.join(separator.words()), items.len() - shown.len()) {
                (shown, 0) => shown,
                (shown, more) => say::and_more(shown, more).words(),
            }
        }
    }
}

/// The 3 of `first3`.
fn size(style: &str, stem: &str) -> Option<usize> {
    style.strip_prefix(stem)?.parse().ok()
}

fn figure(number: f64, style: &str) -> String {
    if let Some((one, other)) = style.split_once('/') {
        return say::counted(number, if number == 1.0 { one } else { other }).words();
    }
    match (style, size(style, "digits"), size(style, "decimals")) {
        ("money", ..) => Unit::Money.worded(number),
        ("sum", ..) => Unit::Money.show(number),
        ("change", ..) => signed_percent(number),
        ("percent", ..) if number > 0.0 && number < SMALLEST_PROBABILITY => say::TINY_PROBABILITY.words().into(),
        ("percent", ..) => percent(number),
        ("bp", ..) => basis_points(number),
        ("premium", ..) if number < SMALLEST_PREMIUM_BP => say::premium_under(SMALLEST_PREMIUM_BP).words(),
        ("premium", ..) => say::premium_with_unit(number).words(),
        ("grouped", ..) => grouped(number, 0),
        (_, Some(digits), _) => significant(number, digits),
        (.., Some(decimals)) => format!("{number:.decimals$}"),
        _ => exact(number),
    }
}

fn shortened(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown = text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c });
    shown.chain(text.chars().nth(LONGEST).map(|_| '…')).collect()
}
