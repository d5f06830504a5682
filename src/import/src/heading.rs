//! What a column's heading says: its meaning, its unit, and any bank that it names.

use foundation::dataset::Role;

use super::synonyms::{HUNDREDTHS, Meaning, PLAIN_WORDS, PLAIN_WORDS_OF_RATES, QUALIFIERS, SYNONYMS, UNIT_WORDS};
use super::vendors::{Vendor, VendorField};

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

pub(super) fn is_among(list: &str, word: &str) -> bool {
    place_among(list, word).is_some()
}

fn place_among(list: &str, word: &str) -> Option<usize> {
    // Nearly every search fails, and this one does so many times faster than splitting the list.
    if !list.contains(word) {
        return None;
    }
    list.split_ascii_whitespace().position(|known| known == word)
}

#[derive(Clone)]
pub(super) struct Reading {
    pub field: VendorField,
    /// Among columns of one meaning, the lowest wins.
    pub rank: usize,
    /// Whose field it is.
    pub vendor: Option<&'static Vendor>,
    /// The known heading that was found, as a key.
    pub phrase: String,
    /// The words around a meaning that was only part of the heading, which may name a bank.
    pub rest: String,
    pub support: Support,
}

/// What the rest of a heading does to the part that is known.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Support {
    /// There is no rest, or it adds nothing.
    Firm,
    /// It may name a bank, or anything else.
    Open,
    /// This word makes it something else.
    Qualified(String),
}

/// Any whole heading outranks any part of one.
pub(super) const PARTIAL: usize = 1000;
/// Headings are short; longer text is a description or a disclaimer.
const MOST_WORDS: usize = 12;

impl Reading {
    pub fn meaning(&self) -> Meaning {
        if matches!(self.support, Support::Qualified(_)) { Meaning::Other } else { self.field.meaning }
    }

    fn qualified_by(self, word: Option<&str>) -> Self {
        match word.filter(|_| matches!(self.field.meaning, Meaning::Figure(_) | Meaning::Volume)) {
            Some(word) => Self { support: Support::Qualified(word.into()), ..self },
            None => self,
        }
    }
}

pub(super) fn read(heading: &str) -> Option<Reading> {
    read_as(None, heading)
}

/// `vendor` is the one whose layout the sheet has.
pub(super) fn read_as(vendor: Option<&'static Vendor>, heading: &str) -> Option<Reading> {
    if heading.len() > 300 {
        return None;
    }
    let pieces = || heading.split(['(', ')', '[', ']', '（', '）']);
    let without_units = |skipped: usize| -> Vec<&str> {
        pieces().skip(skipped).step_by(2).flat_map(words).filter(|word| unit_word(word).is_none()).collect()
    };
    let (plain, bracketed) = (without_units(0), without_units(1));
    // pandas numbers a repeated heading: Close.1.
    let unnumbered =
        heading.rsplit_once('.').filter(|(_, suffix)| suffix.parse::<u8>().is_ok()).map_or(heading, |(stem, _)| stem);
    // "Debt (short-term)" is short-term debt.
    let spellings =
        [heading, unnumbered, &(plain.concat() + &bracketed.concat()), &(bracketed.concat() + &plain.concat())];
    let is_open = vendor.is_none_or(|vendor| vendor.others.is_none());
    let known = |text: &str| whole(vendor, &key(text)).or_else(|| tenor(text).filter(|_| is_open));
    let reading = spellings.into_iter().find_map(known).or_else(|| {
        let outside = whole(vendor, &key(&plain.concat())).or_else(|| part(&plain))?;
        let is_ratio = outside.rank >= PARTIAL
            && pieces().step_by(2).any(|piece| piece.contains('/'))
            && outside.support != Support::Firm;
        let qualifier = bracketed.iter().copied().find(|word| qualifies(word, outside.field.meaning));
        Some(outside.qualified_by(qualifier.or(is_ratio.then_some("/"))))
    });
    // Datastream writes JPM(MV), or U:JPM(MV).
    let is_datastream = heading.ends_with(')') && (plain.len() == 1 || !heading.contains(' '));
    let reading = reading.or_else(|| part(&words(heading)).filter(|_| is_datastream))?;
    let can_be_percent = matches!(reading.field.meaning, Meaning::Figure(role) if role.can_be_percent());
    let is_percent = || heading.contains(['%', '％']) || stated_unit(heading).is_some_and(|unit| unit < 1.0);
    Some(reading.qualified_by((!can_be_percent && is_percent()).then_some("%")))
}

fn whole(vendor: Option<&'static Vendor>, key: &str) -> Option<Reading> {
    let reading = |(field, rank), vendor| Reading {
        field,
        rank,
        vendor,
        phrase: key.into(),
        rest: String::new(),
        support: Support::Firm,
    };
    let of_vendor = |vendor: &'static Vendor| Some(reading(vendor.field(key)?, Some(vendor)));
    vendor.and_then(of_vendor).or_else(|| of_vendor(Vendor::of_code(key)?)).or_else(|| {
        SYNONYMS.iter().find_map(|(meaning, names)| {
            Some(reading((VendorField::new("", *meaning), place_among(names, key)?), None))
        })
    })
}

/// The phrase of a tenor that is not a year.
pub(super) const OTHER_TENOR: &str = "tenor";

/// A heading such as 1Y, 6 Mo or 1年 is that term's interest rate. The nearest to a year ranks first.
fn tenor(text: &str) -> Option<Reading> {
    const UNITS: [(&str, f64); 3] = [
        ("y yr yrs year years jahr jahre an ans ano anos anno anni 年 年期 年物 년", 1.0),
        ("m mo mos month months monat monate mois mes meses mesi 月 个月 個月 月期 个月期 ヶ月 か月 개월", 12.0),
        ("w wk week weeks woche wochen 周 週", 52.0),
    ];
    let (count, unit) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '.')?);
    let (_, in_a_year) = UNITS.into_iter().find(|(names, _)| is_among(names, &key(unit)))?;
    let years =
        count.parse::<f64>().ok().map(|count| count / in_a_year).filter(|years| (0.01..=50.0).contains(years))?;
    Some(Reading {
        field: VendorField::new("", Meaning::Figure(Role::Rate)),
        rank: 1 + (150.0 * libm::log(years).abs()) as usize,
        vendor: None,
        phrase: if years == 1.0 { "1y" } else { OTHER_TENOR }.into(),
        rest: String::new(),
        support: Support::Firm,
    })
}

fn adds_nothing(word: &str, meaning: Meaning) -> bool {
    match meaning {
        Meaning::Figure(role) if role.is_rate() => is_among(PLAIN_WORDS_OF_RATES, &key(word)),
        Meaning::Bank(_)
            if whole(None, &key(word)).is_some_and(|other| matches!(other.meaning(), Meaning::Bank(_))) =>
        {
            true
        }
        _ => is_among(PLAIN_WORDS, &key(word)),
    }
}

fn qualifies(word: &str, meaning: Meaning) -> bool {
    let is_average_rate = meaning == Meaning::Figure(Role::Rate) && is_among("average avg mean", &key(word));
    is_among(QUALIFIERS, &key(word)) && !adds_nothing(word, meaning) && !is_average_rate
}

/// The longest run of words that is a heading by itself, as in "JPM Adj Close".
fn part(words: &[&str]) -> Option<Reading> {
    if words.len() > MOST_WORDS {
        return None;
    }
    let known = |text: &str| {
        // A code of two letters is also somebody's ticker.
        whole(None, text).filter(|_| text.len() > 2 || text == "mv")
    };
    let runs = (1..words.len())
        .rev()
        .flat_map(|length| (0..=words.len() - length).rev().map(move |start| start..start + length));
    let found = runs.filter_map(|run| {
        Some((known(&key(&words[run.clone()].concat()))?, [&words[..run.start], &words[run.end..]].concat()))
    });
    // In "Bank liabilities", "Daily price" and "Liabilities value" it is the figure that counts.
    let (reading, mut rest) = found.min_by_key(|(reading, _)| match reading.meaning() {
        Meaning::Bank(_) | Meaning::Date | Meaning::Time => 2,
        meaning => usize::from(meaning == Meaning::Figure(Role::Value)),
    })?;
    rest.retain(|word| unit_word(word).is_none());
    let meaning = reading.meaning();
    let open: Vec<&str> = rest.iter().copied().filter(|word| !adds_nothing(word, meaning)).collect();
    // Two figures in one heading, as in "Dividend yield", are neither.
    let is_figure = |word: &str| {
        known(&key(word))
            .is_some_and(|other| matches!(other.meaning(), Meaning::Figure(_)) && other.meaning() != meaning)
    };
    let qualifier = open.iter().copied().find(|word| qualifies(word, meaning) || is_figure(word));
    let support = if open.is_empty() { Support::Firm } else { Support::Open };
    Some(Reading { rank: PARTIAL + reading.rank, rest: rest.join(" "), support, ..reading }.qualified_by(qualifier))
}

/// Whether some text says that a price is in pence or cents.
pub(super) fn says_hundredths(text: &str) -> bool {
    text.split(|c: char| !c.is_alphabetic()).any(|word| is_among(HUNDREDTHS, word))
        || text.ends_with(" (p)")
        || text.ends_with(" (c)")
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
    use foundation::dataset::Role::*;

    use super::*;

    #[test]
    fn headings_are_known_in_many_languages_and_codes() {
        let cases = [
            ("Market Cap (USD m)", Equity, Some(1e6)),
            ("marketCap", Equity, None),
            ("Current Liabilities", ShortTermDebt, None),
            ("Total debt", Borrowings, None),
            ("Debt (short-term)", ShortTermDebt, None),
            ("收盤價(元)", Price, None),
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
            ("Shareholders' equity", BookEquity, None),
            ("1-year rate, %", Rate, Some(0.01)),
        ];
        for (heading, role, unit) in cases {
            assert_eq!(read(heading).map(|reading| reading.meaning()), Some(Meaning::Figure(role)), "{heading}");
            assert_eq!(stated_unit(heading), unit, "{heading}");
        }
        assert_eq!(read("SHROUT").unwrap().field.unit, Some(1e3));
        assert_eq!(read("BAC US Adj Close").unwrap().rest, "BAC");
    }

    #[test]
    fn a_part_is_not_taken_for_the_total() {
        let headings = [
            "Brokered deposits",
            "Price high",
            "Previous Close",
            "Equity to assets ratio",
            "Total liabilities and equity",
            "前收盘价(元)",
            "DIVIDEND_YIELD",
            "Deposit rate",
            "Interest expense",
            "Net debt",
            "Change in deposits",
            "Liabilities (trading)",
            "Deposits (%)",
            "Debt/Equity",
            "Assets per share",
            "Traded value",
        ];
        for heading in headings {
            assert!(read(heading).is_none_or(|reading| !matches!(reading.meaning(), Meaning::Figure(_))), "{heading}");
        }
    }
}
