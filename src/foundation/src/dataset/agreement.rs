//! Whether two sets of data are of the same banks, by their figures on the days that they share.

use super::{Dataset, Record, SharedDays};

/// Two downloads of one figure differ by less than this share.
const ROUNDING: f64 = 0.005;

impl Dataset {
    /// `None` if they share no figure. A few may differ, as they do when a slip has been corrected.
    pub fn agrees_with(&self, other: &Self) -> Option<bool> {
        let mut verdicts = Vec::new();
        for (name, own) in &self.records {
            let theirs = other.records.get(name).or(other.lone_record().filter(|_| self.lone_record() == Some(own)));
            verdicts.extend(theirs.into_iter().flat_map(|theirs| by_series(own, theirs)));
        }
        // Two banks' files may well hold the same rates, or the same dividend.
        let most_telling = verdicts.iter().map(|(rank, _)| *rank).max()?;
        verdicts.retain(|(rank, _)| *rank == most_telling);
        Some(2 * verdicts.iter().filter(|(_, agrees)| *agrees).count() > verdicts.len())
    }

    /// That of its only bank, whatever that is called.
    fn lone_record(&self) -> Option<&Record> {
        let mut banks = self.records.values().filter(|record| !record.keys().all(|role| role.is_rate()));
        banks.next().filter(|_| banks.next().is_none())
    }
}

/// For each role that both have on some day: how much it says of whose data this is, and whether they agree.
fn by_series<'a>(one: &'a Record, other: &'a Record) -> impl Iterator<Item = (u8, bool)> + 'a {
    one.iter().filter_map(|(role, own)| {
        let theirs = other.get(role)?;
        let pairs = SharedDays::of(own, theirs).map(|(k, j)| (own.values[k], theirs.values[j]));
        let agreements: Vec<bool> = pairs.map(|(a, b)| (a - b).abs() <= ROUNDING * a.abs()).collect();
        let rank = 2 * u8::from(role.is_market_data()) + u8::from(role.is_money() && !role.is_market_data());
        (!agreements.is_empty()).then(|| (rank, 2 * agreements.iter().filter(|it| **it).count() > agreements.len()))
    })
}
