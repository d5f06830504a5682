//! What a column's heading says: its meaning, its unit, and any bank that it names.

use super::synonyms::{CODES, Meaning, NOT_THE_TOTAL, SYNONYMS, UNIT_WORDS};

/// Lower case, without the accents of the Latin alphabets.
pub(super) fn folded(text: &str) -> String {
    const PLAIN: [(&str, char); 7] =
        [("àáâãäå", 'a'), ("èéêë", 'e'), ("ìíîï", 'i'), ("òóôõöø", 'o'), ("ùúûü", 'u'), ("ç", 'c'), ("ñ", 'n')];
    let plain = |c: char| {
        PLAIN.iter().find(|(accented, _)| !c.is_ascii() && accented.contains(c)).map_or(c, |(_, plain)| *plain)
    };
    text.to_lowercase().chars().map(plain).filter(|c| !('\u{300}'..='\u{36f}').contains(c)).collect()
}

/// Splits at anything but letters and digits, and where camelCase changes case.
pub(super) fn words(text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for mut run in text
        .split(|c: char| !c.is_alphanumeric() && !('\u{300}'..='\u{36f}').contains(&c))
        .filter(|run| !run.is_empty())
    {
        while let Some(hump) = run
            .as_bytes()
            .windows(3)
            .position(|w| w[0].is_ascii_lowercase() && w[1].is_ascii_uppercase() && w[2].is_ascii_lowercase())
        {
            words.push(&run[..=hump]);
            run = &run[hump + 1..];
        }
        words.push(run);
    }
    words
}

/// A heading with case, accents, spaces and punctuation taken out.
pub(super) fn key(text: &str) -> String {
    folded(text).chars().filter(|c| c.is_alphanumeric()).collect()
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Reading {
    pub meaning: Meaning,
    /// Among columns of one meaning, the lowest wins.
    pub rank: usize,
    /// The unit that a vendor's field code implies.
    pub code_unit: Option<f64>,
    /// The words around a meaning that was only part of the heading, which may name a bank.
    pub rest: String,
}

/// Any whole heading outranks any part of one.
pub(super) const PARTIAL: usize = 1000;
/// Headings are short; longer text is a description or a disclaimer.
const MOST_WORDS: usize = 12;

pub(super) fn read(heading: &str) -> Option<Reading> {
    if heading.len() > 300 {
        return None;
    }
    // Spelt so it is Tiingo's ratio for the day. Others' "Split factor" is cumulative.
    if heading == "splitFactor" {
        return whole("split");
    }
    let outside_brackets: String =
        heading.split(['(', ')', '[', ']', '（', '）']).step_by(2).collect::<Vec<_>>().join(" ");
    let mut plain = words(&outside_brackets);
    plain.retain(|word| unit_word(word).is_none());
    // pandas numbers a repeated heading: Close.1.
    let unnumbered =
        heading.rsplit_once('.').filter(|(_, suffix)| suffix.parse::<u8>().is_ok()).map_or(heading, |(stem, _)| stem);
    [heading, unnumbered, &plain.concat()]
        .into_iter()
        .find_map(|text| whole(&key(text)))
        .or_else(|| part(&plain))
        .or_else(|| {
            // Datastream writes JPM(MV), or U:JPM(MV).
            part(&words(heading)).filter(|_| heading.ends_with(')') && (plain.len() == 1 || !heading.contains(' ')))
        })
}

fn whole(key: &str) -> Option<Reading> {
    let reading = |meaning, rank, code_unit| Reading { meaning, rank, code_unit, rest: String::new() };
    let code = CODES.iter().find(|(codes, ..)| codes.split(' ').any(|code| code == key));
    code.map(|(_, meaning, rank, unit)| reading(*meaning, *rank, *unit)).or_else(|| {
        SYNONYMS.iter().find_map(|(meaning, names)| {
            Some(reading(*meaning, names.split_whitespace().position(|name| name == key)?, None))
        })
    })
}

/// The longest run of words that is a heading by itself, as in "JPM Adj Close".
fn part(words: &[&str]) -> Option<Reading> {
    if words.len() > MOST_WORDS {
        return None;
    }
    let runs = (1..words.len())
        .rev()
        .flat_map(|length| (0..=words.len() - length).rev().map(move |start| start..start + length));
    let found = runs.filter_map(|run| {
        let text = key(&words[run.clone()].concat());
        // A code of two letters is also somebody's ticker.
        let reading = whole(&text).filter(|_| text.len() > 2 || text == "mv")?;
        Some((reading, [&words[..run.start], &words[run.end..]].concat()))
    });
    // In "Bank liabilities" and "Daily price" it is the figure that counts.
    let (reading, mut rest) =
        found.min_by_key(|(reading, _)| matches!(reading.meaning, Meaning::Bank(_) | Meaning::Date))?;
    let is_something_else = rest.iter().any(|word| NOT_THE_TOTAL.split_whitespace().any(|other| other == key(word)));
    rest.retain(|word| unit_word(word).is_none());
    let meaning = if is_something_else { Meaning::Other } else { reading.meaning };
    Some(Reading { meaning, rank: PARTIAL + reading.rank, rest: rest.join(" "), ..reading })
}

/// The multiplier of a word such as "millions"; 1 for a currency or a filler such as "in".
fn unit_word(word: &str) -> Option<f64> {
    let word = folded(word);
    let known = |word: &str| {
        UNIT_WORDS.iter().find(|(names, _)| names.split(' ').any(|name| name == word)).map(|(_, unit)| *unit)
    };
    // USDm, EURbn, mEUR.
    let joined = || {
        ["usd", "eur", "gbp", "chf", "cny", "us"]
            .iter()
            .find_map(|money| known(word.strip_prefix(money).or(word.strip_suffix(money))?))
    };
    known(&word).or_else(joined)
}

/// The unit that some text states, such as "USD m", "(%)" or "单位：万元".
pub(super) fn stated_unit(text: &str) -> Option<f64> {
    let plain = folded(text);
    // In Spanish and Portuguese "mil" is a thousand, and a billion is a thousand millions.
    if ["miles de millones", "mil millones", "mil milhoes"].iter().any(|billions| plain.contains(billions)) {
        return Some(1e9);
    }
    let is_iberian = ["r$", "reais", "pesos", "passivo", "pasivo", "mercado"].iter().any(|word| plain.contains(word));
    if is_iberian && words(&plain).contains(&"mil") {
        return Some(1e3);
    }
    let units = words(text).into_iter().filter_map(unit_word).find(|unit| *unit != 1.0);
    units.or_else(|| text.contains(['%', '％']).then_some(0.01))
}

/// As [`stated_unit`], for a title, where a stray "m" or "k" is more likely part of a name.
pub(super) fn unit_in_title(text: &str) -> Option<f64> {
    let words = words(text);
    let follows_money = |index: usize| index > 0 && unit_word(words[index - 1]) == Some(1.0);
    let units = (0..words.len())
        .filter(|&index| words[index].len() > 3 || follows_money(index))
        .filter_map(|index| unit_word(words[index]));
    units.into_iter().find(|unit| *unit > 1.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::series::Role::*;

    #[test]
    fn headings_are_known_in_many_languages_and_codes() {
        let cases = [
            ("Market Cap (USD m)", Equity, Some(1e6)),
            ("marketCap", Equity, None),
            ("Börsenwert in Mio. EUR", Equity, Some(1e6)),
            ("Capitalisation boursière", Equity, None),
            ("总市值(万元)", Equity, Some(1e4)),
            ("Close/Last", Price, None),
            ("Último", Price, None),
            ("Close*", Price, None),
            ("4. close", Price, None),
            ("Adj. Close", AdjustedPrice, None),
            ("JPM.Adjusted", AdjustedPrice, None),
            ("Total Liabilities ($000)", Debt, Some(1e3)),
            ("Passivo total (R$ mil)", Debt, Some(1e3)),
            ("Pasivo total (miles de millones de euros)", Debt, Some(1e9)),
            ("Total des dettes (Md€)", Debt, Some(1e9)),
            ("Market Cap (Rs crore)", Equity, Some(1e7)),
            ("splitFactor", Split, None),
            ("Shareholders' equity", BookEquity, None),
            ("1-year rate, %", Rate, Some(0.01)),
        ];
        for (heading, role, unit) in cases {
            assert_eq!(read(heading).map(|reading| reading.meaning), Some(Meaning::Figure(role)), "{heading}");
            assert_eq!(stated_unit(heading), unit, "{heading}");
        }
        assert_eq!(read("SHROUT").unwrap().code_unit, Some(1e3));
        assert_eq!(read("BAC US Adj Close").unwrap().rest, "BAC");
    }

    #[test]
    fn a_part_is_not_taken_for_the_total() {
        let headings = [
            "Current Liabilities",
            "Price high",
            "Previous Close",
            "Equity to assets ratio",
            "Total liabilities and equity",
            "前收盘价(元)",
        ];
        for heading in headings {
            assert!(read(heading).is_none_or(|reading| reading.meaning == Meaning::Other), "{heading}");
        }
    }
}
