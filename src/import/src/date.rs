//! Dates in their usual spellings, one cell at a time. A quarter, month or year stands for its last day.

use std::cell::OnceCell;

use foundation::calendar;
use foundation::message::{Phrase, say};
use jiff::civil::{Date, date};
use serde::{Deserialize, Serialize};

use super::heading::{folded, is_among};

/// The order of the parts in a date such as 01/02/03.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum DateOrder {
    Dmy,
    Mdy,
    Ymd,
}

impl DateOrder {
    pub const ALL: [Self; 3] = [Self::Dmy, Self::Mdy, Self::Ymd];

    pub fn describe(self) -> Phrase {
        [say::DAY_FIRST, say::MONTH_FIRST, say::YEAR_FIRST][self as usize]
    }
}

/// Two-digit years below this are 20xx.
const CENTURY_PIVOT: u32 = 50;
const YEARS: std::ops::RangeInclusive<u32> = 1900..=2199;
/// Thailand counts from 543 BC.
const THAI_YEARS: std::ops::RangeInclusive<u32> = 2490..=2643;
/// Japan's eras and Taiwan's, each with the year before its first.
const ERAS: [(&str, u32); 4] = [("r 令和", 2018), ("h 平成", 1988), ("s 昭和", 1925), ("民國 民国", 1911)];

/// Each month's names in English, German, French, Spanish, Italian, Portuguese and Dutch, without accents.
const MONTHS: [&str; 12] = [
    "january januar janner janvier enero gennaio janeiro januari",
    "february februar fevrier febrero febbraio fevereiro februari",
    "march marz mrz maerz mars marzo marco maart mrt",
    "april avril abril aprile",
    "may mai mayo maggio maio mei",
    "june juni juin junio giugno junho",
    "july juli juillet julio luglio julho",
    "august aout agosto augustus",
    "september septembre septiembre settembre setembro",
    "october oktober octobre octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december dezember decembre diciembre dicembre dezembro",
];
const FILLERS: &str = "monday tuesday wednesday thursday friday saturday sunday montag dienstag mittwoch donnerstag freitag \
                       lundi mardi mercredi jeudi vendredi lunes martes miercoles jueves viernes";

/// Whether the text is a date in some order. Bare numbers other than 20081231 are not.
pub(super) fn is_date(text: &str) -> bool {
    parse(text).iter().any(Option::is_some)
}

/// Whether a date names a period of a fiscal year, and no month.
pub(super) fn is_fiscal(text: &str) -> bool {
    folded(text).contains("fy") && DateParts::of(text).is_some_and(|parts| parts.is_quarter)
}

/// The date in each of [`DateOrder::ALL`].
pub(super) fn parse(text: &str) -> [Option<Date>; 3] {
    let parts = OnceCell::new();
    match calendar::parse_iso(text) {
        Some(date) if YEARS.contains(&(date.year() as u32)) => [Some(date); 3],
        _ => DateOrder::ALL.map(|order| parse_in(order, text, &parts)),
    }
}

fn parse_in(order: DateOrder, text: &str, parts: &OnceCell<Option<DateParts>>) -> Option<Date> {
    if text.len() < 4 || text.len() > 60 {
        return None;
    }
    let text = without_time(text.strip_prefix('\'').unwrap_or(text));
    if let Ok(number) = text.parse::<f64>() {
        let digits = (number.fract() == 0.0 && (1e7..1e8).contains(&number)).then_some(number as u32)?;
        return day(digits / 10_000, digits / 100 % 100, digits % 100);
    }
    let parts = parts.get_or_init(|| DateParts::of(text)).as_ref()?;
    let year = |(value, digits): (u32, usize)| match digits {
        2 => Some(value + if value < CENTURY_PIVOT { 2000 } else { 1900 }),
        4 => Some(if THAI_YEARS.contains(&value) { value - 543 } else { value }),
        _ => None,
    };
    if let Some(before) = parts.era {
        let [(y, 1..=3), (month, 1 | 2), (d, 1 | 2)] = parts.numbers[..] else { return None };
        return day(before + y, month, d);
    }
    match (parts.numbers.as_slice(), parts.month, parts.is_quarter) {
        ([(quarter, 1), y] | [y, (quarter, 1)], None, true) => month_end(year(*y)?, 3 * quarter),
        (_, _, true) => None,
        ([(y, 4), (d, 1 | 2)], Some(month), _) => day(*y, month, *d),
        ([(d, 1 | 2), y], Some(month), _) => day(year(*y)?, month, *d),
        // "Mar 15" is a day with no year; Excel writes a month as Mar-15.
        ([y], Some(month), _) if y.1 == 4 || text.contains(['-', '\'']) => month_end(year(*y)?, month),
        ([(y, 4), (month, 1 | 2)] | [(month, 1 | 2), (y, 4)], None, _) if !text.contains([',', ' ']) => {
            month_end(*y, *month)
        }
        ([y @ (_, 4), (month, 1 | 2), (d, 1 | 2)], None, _) => day(year(*y)?, *month, *d),
        // Taiwan counts its years from 1912.
        ([(y @ 100..=150, 3), (month, 2), (d, 2)], None, _) if text.contains(['/', '年']) => day(y + 1911, *month, *d),
        ([first @ (_, 1 | 2), (middle, 1 | 2), last], None, _) if !text.contains(',') => match order {
            DateOrder::Dmy => day(year(*last)?, *middle, first.0),
            DateOrder::Mdy => day(year(*last)?, first.0, *middle),
            DateOrder::Ymd => day(year(*first)?, *middle, last.0),
        },
        _ => None,
    }
}

/// A number that only its heading or its neighbours show to be a date: a year, 200812, a spreadsheet's serial or Unix time.
pub(super) fn parse_number(text: &str) -> Option<Date> {
    let number: f64 = text.replacen(',', ".", 1).parse().ok()?;
    match number {
        1900.0..=2199.0 if number.fract() == 0.0 => month_end(number as u32, 12),
        10_000.0..80_000.0 => Some(calendar::add_days(date(1899, 12, 30), number as i32)),
        190_001.0..=219_912.0 => month_end(number as u32 / 100, number as u32 % 100),
        1e8..7e9 => Some(calendar::from_day_number((number / 86_400.0) as i32)),
        1e11..7e12 => Some(calendar::from_day_number((number / 86_400_000.0) as i32)),
        _ => None,
    }
}

fn day(year: u32, month: u32, day: u32) -> Option<Date> {
    YEARS.contains(&year).then(|| Date::new(year as i16, i8::try_from(month).ok()?, i8::try_from(day).ok()?).ok())?
}

fn month_end(year: u32, month: u32) -> Option<Date> {
    day(year, month, 1).map(Date::last_of_month)
}

/// Cuts a time of day and its zone. The date stays as written: it is the exchange's own.
fn without_time(text: &str) -> &str {
    let Some((before, after)) = text.split_once(':') else { return text };
    if after.starts_with(['Q', 'q']) {
        return text;
    }
    // SAS writes 02JAN2008:00:00:00, with no hour before the first colon.
    let date = before.trim_end_matches(|c: char| c.is_ascii_digit());
    if before.len() - date.len() > 2 { before } else { date.trim_end_matches(['T', ' ', ',', '_', '+', '-']) }
}

/// The seconds since midnight, from 16:00, 4:00:00 PM or the end of a date, and whether the zone is UTC.
pub(super) fn time_of_day(text: &str) -> Option<(u32, bool)> {
    if let Ok(unix @ 1e8..7e12) = text.parse::<f64>() {
        return Some(((if unix < 1e11 { unix } else { unix / 1000.0 } % 86_400.0) as u32, true));
    }
    let (before, after) = text.split_once(':')?;
    let digits = before.len() - before.trim_end_matches(|c: char| c.is_ascii_digit()).len();
    let clock = if digits > 2 { after } else { &text[before.len() - digits..] };
    let (clock, zone) = clock.split_at(clock.find(|c: char| !c.is_ascii_digit() && c != ':').unwrap_or(clock.len()));
    let mut parts = clock.split(':').map(|part| part.parse::<u8>().ok().map(u32::from));
    let (hour, minute, second) = (parts.next()??, parts.next()??, parts.next().flatten().unwrap_or(0));
    let zone = zone.trim_start_matches(|c: char| c == '.' || c == ' ' || c.is_ascii_digit()).to_ascii_uppercase();
    let hour = match zone.get(..2) {
        Some("PM") => hour % 12 + 12,
        Some("AM") => hour % 12,
        _ => hour,
    };
    Some((3600 * hour + 60 * minute + second, ["Z", "+00:00", "+0000", "+00", "UTC", "GMT"].contains(&zone.as_str())))
}

/// The numbers in a date, each with its count of digits, and what its words say.
#[derive(Default)]
struct DateParts {
    numbers: Vec<(u32, usize)>,
    month: Option<u32>,
    is_quarter: bool,
    era: Option<u32>,
}

impl DateParts {
    fn of(text: &str) -> Option<Self> {
        let (mut parts, mut rest) = (Self::default(), text);
        while let Some(first) = rest.chars().next() {
            let is_alike = |c: char| {
                if first.is_ascii_digit() { c.is_ascii_digit() } else { c.is_alphabetic() && first.is_alphabetic() }
            };
            let (token, after) = rest.split_at(rest.find(|c| !is_alike(c)).unwrap_or(rest.len()).max(first.len_utf8()));
            match first {
                '0'..='9' => parts.numbers.push((token.parse().ok()?, token.len())),
                _ if first.is_alphabetic() => parts.add_word(&folded(token))?,
                '-' | '/' | '.' | ',' | '\'' | '’' | '_' | ':' | '–' | '‑' if rest.len() < text.len() => {}
                _ if first.is_whitespace() => {}
                _ => return None,
            }
            rest = after;
        }
        Some(parts)
    }

    fn add_word(&mut self, word: &str) -> Option<()> {
        let abbreviates = |names: &str| word.len() >= 3 && names.split(' ').any(|name| name.starts_with(word));
        if let Some(month) = MONTHS.iter().position(|names| abbreviates(names)) {
            self.month = Some(month as u32 + 1);
        } else if let Some((_, before)) =
            ERAS.iter().find(|(names, _)| self.numbers.is_empty() && is_among(names, word))
        {
            self.era = Some(*before);
        } else if ["q", "t", "cq", "fq", "qfy", "qtr", "quarter", "quartal", "trimestre", "季度", "季"].contains(&word)
        {
            self.is_quarter = true;
        } else {
            let is_filler = [
                "st", "nd", "rd", "th", "er", "de", "of", "fy", "m", "z", "年", "月", "日", "年第", "년", "월", "일",
                "г",
            ]
            .contains(&word);
            return (is_filler || abbreviates(FILLERS)).then_some(());
        }
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_usual_spelling_gives_the_same_day() {
        let spellings = "2008-09-30|2008/9/30|2008.09.30|20080930|20080930.0|30.09.2008|30/9/08|30-Sep-08|30SEP2008|Sep 30, 2008|\
            September 30th, 2008|Tue, 30 Sep 2008 16:00:00 GMT|2008-09-30T00:00:00-04:00|2008-09-30 23:59|30/09/2008 4:00 PM|\
            30SEP2008:00:00:00|2008年9月30日|30 de septiembre de 2008|30. Sept. 2008|2008Q3|Q3 2008|3Q08|2008-Q3|2008:Q3|\
            2008年第3季度|2008-09|09/2008|Sep 2008|2008M09|H20.9.30|平成20年9月30日|民國97年9月30日|30/09/2551|2551-09-30";
        for text in spellings.split('|') {
            assert_eq!(parse(text)[DateOrder::Dmy as usize], Some(date(2008, 9, 30)), "{text}");
        }
        for text in ["39721", "39721.5", "200809", "1222732800", "1222732800000"] {
            assert_eq!(parse_number(text), Some(date(2008, 9, 30)), "{text}");
        }
        assert_eq!(parse("1/2/62")[DateOrder::Mdy as usize], Some(date(1962, 1, 2)));
    }

    #[test]
    fn numbers_and_words_are_not_dates() {
        for text in [
            "141650.8",
            "2008.5",
            "1,234",
            "12,34,56",
            "2008,09",
            "-12.2008",
            "1.234.567",
            "JPM",
            "2008-02-30",
            "Q5 2008",
            "3 Mo",
        ] {
            assert!(!is_date(text), "{text}");
        }
    }
}
