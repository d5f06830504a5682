//! A walk through two series at once.

use std::cmp::Ordering;
use std::ops::Range;

use jiff::civil::Date;

use super::Series;

/// The positions in two series of each date that both have.
pub struct SharedDays<'a> {
    dates: [&'a [Date]; 2],
    /// What is still to be searched in each.
    rest: [Range<usize>; 2],
}

impl<'a> SharedDays<'a> {
    pub fn of(one: &'a Series, other: &'a Series) -> Self {
        let within = |series: &Series, other: &Series| match (other.dates.first(), other.dates.last()) {
            // Two files of the same days need no search.
            ends if ends == (series.dates.first(), series.dates.last()) => 0..series.len(),
            (Some(first), Some(last)) => series.between(*first, *last),
            _ => 0..0,
        };
        Self { dates: [&one.dates, &other.dates], rest: [within(one, other), within(other, one)] }
    }

    /// Moves inward from one end of both, past the dates that only one has.
    #[inline]
    fn step(&mut self, take: impl Fn(&mut Range<usize>) -> Option<usize>, outer: Ordering) -> Option<(usize, usize)> {
        let (mut own, mut theirs) = (take(&mut self.rest[0])?, take(&mut self.rest[1])?);
        while self.dates[0][own] != self.dates[1][theirs] {
            if self.dates[0][own].cmp(&self.dates[1][theirs]) == outer {
                own = take(&mut self.rest[0])?;
            } else {
                theirs = take(&mut self.rest[1])?;
            }
        }
        Some((own, theirs))
    }
}

impl Iterator for SharedDays<'_> {
    type Item = (usize, usize);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.step(Range::next, Ordering::Less)
    }
}

impl DoubleEndedIterator for SharedDays<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.step(Range::next_back, Ordering::Greater)
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::btree_set;
    use proptest::prelude::*;

    use super::*;
    use crate::calendar::from_day_number;

    proptest! {
        #![proptest_config(testing::seeded(500))]

        #[test]
        fn the_shared_days_are_the_intersection_from_either_end(
            own in btree_set(0..20, 0..15),
            theirs in btree_set(0..20, 0..15),
        ) {
            let [one, other]: [Series; 2] =
                [&own, &theirs].map(|days| days.iter().map(|day| (from_day_number(*day), 1.0)).collect());
            let both = own.intersection(&theirs).map(|day| [from_day_number(*day); 2]);
            let mut expected: Vec<[Date; 2]> = both.collect();

            let dates = |(own, theirs): (usize, usize)| [one.dates[own], other.dates[theirs]];
            prop_assert_eq!(&SharedDays::of(&one, &other).map(dates).collect::<Vec<_>>(), &expected);
            expected.reverse();
            prop_assert_eq!(SharedDays::of(&one, &other).rev().map(dates).collect::<Vec<_>>(), expected);
        }
    }
}
