//! A user's data once it is understood: dated series, by bank and role.

mod agreement;
mod arrays;
mod banks;
mod origin;
mod remark;
mod role;
mod shared_days;
pub mod splits;
mod stored;
pub mod tidy;

pub use banks::{Bank, Dataset, Record};
use jiff::civil::Date;
pub use origin::Origin;
pub use remark::Remark;
pub use role::Role;
pub use shared_days::SharedDays;
pub use stored::Preamble;

/// This many zeros at the end of a series mark a bank that has gone, not a faulty row.
pub const ZEROS_OF_A_FAILED_BANK: usize = 5;

/// The date of a figure that came with none. It stands for every day.
pub const UNDATED: Date = jiff::civil::date(1900, 1, 1);

/// Values in date order, one a date.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Series {
    pub dates: Vec<Date>,
    pub values: Vec<f64>,
}

impl FromIterator<(Date, f64)> for Series {
    /// The points must already be in order.
    fn from_iter<I: IntoIterator<Item = (Date, f64)>>(points: I) -> Self {
        let (dates, values) = points.into_iter().unzip();
        Self { dates, values }
    }
}

impl Series {
    pub fn with_capacity(days: usize) -> Self {
        Self { dates: Vec::with_capacity(days), values: Vec::with_capacity(days) }
    }

    pub fn len(&self) -> usize {
        self.dates.len()
    }

    pub fn is_empty(&self) -> bool {
        self.dates.is_empty()
    }

    #[inline]
    pub fn push(&mut self, date: Date, value: f64) {
        self.dates.push(date);
        self.values.push(value);
    }

    pub fn points(&self) -> impl DoubleEndedIterator<Item = (Date, f64)> + '_ {
        self.dates.iter().copied().zip(self.values.iter().copied())
    }

    pub fn on(&self, date: Date) -> Option<f64> {
        self.dates.binary_search(&date).ok().map(|index| self.values[index])
    }

    /// The same for one date after another, in order, which takes no search.
    pub fn reader(&self) -> impl FnMut(Date) -> Option<f64> + '_ {
        let mut next = None;
        move |date| {
            let next = next.get_or_insert_with(|| self.dates.partition_point(|known| *known < date));
            while *self.dates.get(*next)? < date {
                *next += 1;
            }
            (self.dates[*next] == date).then(|| self.values[*next])
        }
    }

    /// The latest observation on or before `date`.
    pub fn as_of(&self, date: Date) -> Option<(Date, f64)> {
        let index = self.dates.partition_point(|known| *known <= date).checked_sub(1)?;
        Some((self.dates[index], self.values[index]))
    }

    /// The positions of the observations from `from` to `to`, both included.
    pub fn between(&self, from: Date, to: Date) -> std::ops::Range<usize> {
        let start = self.dates.partition_point(|date| *date < from);
        start..self.dates.partition_point(|date| *date <= to).max(start)
    }

    /// On the dates that both have.
    pub fn combined(&self, other: &Self, operation: fn(f64, f64) -> f64) -> Self {
        let mut both = Self::with_capacity(self.len().min(other.len()));
        for (own, theirs) in SharedDays::of(self, other) {
            let result = operation(self.values[own], other.values[theirs]);
            if result.is_finite() {
                both.push(self.dates[own], result);
            }
        }
        both
    }

    /// With the other's points on the dates that this lacks.
    pub fn or(&self, other: &Self) -> Self {
        let (mut all, mut others) = (Self::default(), other.points().peekable());
        for (date, value) in self.points() {
            while let Some((earlier, value)) = others.next_if(|point| point.0 <= date) {
                if earlier < date {
                    all.push(earlier, value);
                }
            }
            all.push(date, value);
        }
        others.for_each(|(date, value)| all.push(date, value));
        all
    }

    pub fn slice(&self, range: std::ops::Range<usize>) -> Self {
        Self { dates: self.dates[range.clone()].to_vec(), values: self.values[range].to_vec() }
    }
}
