//! The little date arithmetic that series need.

use jiff::SignedDuration;
use jiff::civil::{Date, Weekday, date};
use serde::{Deserialize, Deserializer};

const EPOCH: Date = date(1970, 1, 1);

pub fn day_number(day: Date) -> i32 {
    days_between(EPOCH, day)
}

pub fn from_day_number(number: i32) -> Date {
    add_days(EPOCH, number)
}

pub fn days_between(earlier: Date, later: Date) -> i32 {
    if (earlier.year(), earlier.month()) == (later.year(), later.month()) {
        return i32::from(later.day() - earlier.day());
    }
    (later.duration_since(earlier).as_secs() / 86_400) as i32
}

pub fn add_days(day: Date, days: i32) -> Date {
    day.saturating_add(SignedDuration::from_hours(24 * i64::from(days)))
}

/// The first day of the `months` months that end on `last`.
pub fn start_of_months(last: Date, months: i32) -> Date {
    let month = month_end(month_number(last) - months).first_of_month();
    let day = if last == last.last_of_month() { month.days_in_month() } else { last.day().min(month.days_in_month()) };
    add_days(month, i32::from(day))
}

/// Monday to Friday, from `first` on.
pub fn weekdays_from(first: Date) -> impl Iterator<Item = Date> {
    std::iter::successors(Some(first), |day| day.tomorrow().ok()).filter(is_weekday)
}

/// The `count` weekdays that end on `last`, in order.
pub fn weekdays_to(last: Date, count: usize) -> Vec<Date> {
    let mut days: Vec<Date> =
        std::iter::successors(Some(last), |day| day.yesterday().ok()).filter(is_weekday).take(count).collect();
    days.reverse();
    days
}

pub fn is_weekday(day: &Date) -> bool {
    !matches!(day.weekday(), Weekday::Saturday | Weekday::Sunday)
}

/// A month's last weekday stands for its end, so that a window up to it has whole months. Any other day is itself.
pub fn closing_day(day: Date) -> Date {
    let end = day.last_of_month();
    if weekdays_from(add_days(day, 1)).next().is_none_or(|next| next > end) { end } else { day }
}

/// Months since the year 0.
pub fn month_number(day: Date) -> i32 {
    12 * i32::from(day.year()) + i32::from(day.month()) - 1
}

pub fn month_end(number: i32) -> Date {
    let first = Date::new(number.div_euclid(12) as i16, number.rem_euclid(12) as i8 + 1, 1);
    first.map_or(if number < 0 { Date::MIN } else { Date::MAX }, Date::last_of_month)
}

/// Quarters since the year 0.
pub fn quarter(day: Date) -> i32 {
    month_number(day) / 3
}

/// Reads exactly YYYY-MM-DD.
pub fn parse_iso(text: &str) -> Option<Date> {
    let [year @ .., b'-', m1, m2, b'-', d1, d2]: [u8; 10] = text.as_bytes().try_into().ok()? else { return None };
    let number = |digits: &[u8]| {
        digits.iter().try_fold(0, |sum, digit| digit.is_ascii_digit().then(|| 10 * sum + i16::from(digit - b'0')))
    };
    Date::new(number(&year)?, number(&[m1, m2])? as i8, number(&[d1, d2])? as i8).ok()
}

/// Writes what [`parse_iso`] reads.
pub fn push_iso(text: &mut String, day: Date) {
    if day.year() < 0 {
        return text.push_str(&day.to_string());
    }
    let two_digits = |number: i16| [number / 10, number % 10].map(|digit| char::from(b'0' + digit as u8));
    text.extend(two_digits(day.year() / 100));
    text.extend(two_digits(day.year() % 100));
    for part in [day.month(), day.day()] {
        text.push('-');
        text.extend(two_digits(part.into()));
    }
}

/// jiff's own reader knows times and zones too, which would add some 15 kB to the page.
pub fn deserialize_iso<'de, D: Deserializer<'de>>(from: D) -> Result<Date, D::Error> {
    parse_iso(<&str>::deserialize(from)?).ok_or_else(|| serde::de::Error::custom("not a date"))
}

/// The median number of calendar days from one date to the next; zero if there is only one.
pub fn usual_gap(dates: &[Date]) -> i32 {
    if is_dense(dates) {
        return 1;
    }
    let mut gaps: Vec<i32> = dates.windows(2).map(|pair| days_between(pair[0], pair[1])).collect();
    let middle = gaps.len().saturating_sub(1) / 2;
    if gaps.is_empty() { 0 } else { *gaps.select_nth_unstable(middle).1 }
}

/// Whether the [`usual_gap`] of dates that ascend is one day. Counting is far quicker than finding the median.
pub fn is_daily(dates: &[Date]) -> bool {
    let is_next_day = |pair: &&[Date]| days_between(pair[0], pair[1]) == 1;
    is_dense(dates) || dates.len() > 1 && dates.windows(2).filter(is_next_day).nth(dates.len() / 2 - 1).is_some()
}

/// Whether the span has too few days to spare for half of the gaps to be longer than one. So it is with weekdays.
fn is_dense(dates: &[Date]) -> bool {
    let [first, .., last] = *dates else { return false };
    2 * days_between(first, last) < 3 * (dates.len() as i32 - 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_are_daily_when_their_median_gap_is_one_day() {
        // Each bit of the pattern says whether a day is listed.
        for pattern in 0..1024 {
            let listed = (0..10).filter(|day| (pattern >> day) & 1 == 1);
            let dates: Vec<Date> = listed.map(|day| add_days(date(2008, 12, 27), day)).collect();
            let mut gaps: Vec<i32> = dates.windows(2).map(|pair| days_between(pair[0], pair[1])).collect();
            gaps.sort_unstable();
            let median = gaps.get(gaps.len().saturating_sub(1) / 2).copied().unwrap_or(0);
            assert_eq!((is_daily(&dates), usual_gap(&dates)), (median == 1, median), "{dates:?}");
        }
    }

    #[test]
    fn a_year_ending_on_a_date_starts_the_day_after_its_anniversary() {
        assert_eq!(start_of_months(date(2008, 12, 31), 12), date(2008, 1, 1));
        assert_eq!(start_of_months(date(2009, 2, 28), 12), date(2008, 3, 1));
        assert_eq!(start_of_months(date(2023, 3, 9), 12), date(2022, 3, 10));
        assert_eq!(start_of_months(date(2008, 6, 30), 3), date(2008, 4, 1));
    }
}
