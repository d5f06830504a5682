//! Tells the banks of a long sheet apart.

use std::collections::BTreeMap;

use foundation::dataset::Series;
use foundation::dataset::tidy::unguarded;
use jiff::civil::Date;

use super::column::Column;
use super::extracted::Entity;
use super::layout::TableLayout;
use super::rows::heads_blocks;
use crate::heading;
use crate::source::Grid;
use crate::synonyms::{Identifier, Meaning};

/// A bank's name as it is matched between files.
pub(crate) fn bank_key(name: &str) -> String {
    // Wind adds the exchange to a Chinese share's code, and CSMAR does not. Shanghai's indices share Shenzhen's codes.
    let name = match name.split_once('.') {
        Some((code, "SZ")) => code,
        Some((code, "SH" | "SS")) if code.starts_with('6') => code,
        _ => name,
    };
    name.trim_start_matches('0').trim_end_matches('.').split_whitespace().collect::<Vec<_>>().join(" ").to_uppercase()
}

/// The FDIC's ID is a bank's number and a report's date: 628_20081231.
fn without_date(name: &str) -> &str {
    let is_date = |end: &str| end.len() == 8 && end.bytes().all(|byte| byte.is_ascii_digit());
    name.rsplit_once('_').filter(|(_, end)| is_date(end)).map_or(name, |(number, _)| number)
}

/// Which bank each row belongs to.
pub(super) struct Owners {
    pub of_row: Vec<u32>,
    /// How many dated rows each bank has.
    pub row_counts: Vec<usize>,
    /// Each bank's names, and their keys.
    pub names: Vec<Vec<(String, String)>>,
}

impl Owners {
    pub fn of(grid: &Grid, layout: &TableLayout, columns: &[Column], days: &[Option<Date>], is_of_firms: bool) -> Self {
        let owners = Self::by_name(grid, layout, columns, days);
        if is_of_firms { owners.with_one_row_a_date(days) } else { owners }
    }

    /// In a table of firms, a name that comes twice is two firms, and a row with no name goes by its place.
    fn with_one_row_a_date(mut self, days: &[Option<Date>]) -> Self {
        let dated = || days.iter().enumerate().filter_map(|(index, day)| Some((index, (*day)?)));
        let mut seen = std::collections::BTreeSet::new();
        let is_repeat: Vec<bool> = dated().map(|(index, day)| !seen.insert((self.of_row[index], day))).collect();
        if self.names.len() == 1 && !is_repeat.contains(&true) {
            return self;
        }
        for (place, (index, _)) in dated().enumerate() {
            let names = &self.names[self.of_row[index] as usize];
            if is_repeat[place] || names.is_empty() {
                let numbered = || vec![(format!("#{}", place + 1), format!("#{}", place + 1))];
                self.of_row[index] = self.names.len() as u32;
                self.names.push(if names.is_empty() { numbered() } else { names.clone() });
                self.row_counts.push(1);
            }
        }
        self
    }

    fn by_name(grid: &Grid, layout: &TableLayout, columns: &[Column], days: &[Option<Date>]) -> Self {
        let kinds = columns.iter().filter_map(|column| {
            if let Meaning::Bank(kind) = column.meaning { Some((!column.is_corrected, kind, column)) } else { None }
        });
        let mut identifiers: Vec<(bool, Identifier, &Column)> = kinds.collect();
        identifiers.sort_by_key(|(is_uncorrected, kind, column)| (*is_uncorrected, *kind, column.rank()));
        let Some((.., main)) = identifiers.first() else {
            return Self { of_row: vec![0; days.len()], row_counts: vec![days.len()], names: vec![Vec::new()] };
        };

        let (mut by_text, mut known, mut last_rows) = (BTreeMap::new(), BTreeMap::new(), Vec::new());
        let (mut of_row, mut row_counts) = (vec![0; days.len()], Vec::new());
        let (is_merged, mut row) = (heads_blocks(grid, layout, main.index), layout.rows.start);
        let mut above = None;
        for (index, own_row) in layout.rows.clone().enumerate() {
            if !(is_merged && grid.cell(own_row, main.index).text.is_empty()) {
                row = own_row;
            }
            if days[index].is_none() {
                continue;
            }
            let (cell, next) = (grid.cell(row, main.index).text, known.len());
            let owner = match above {
                Some((same, owner)) if same == cell => owner,
                _ => {
                    let text = without_date(cell);
                    *by_text.entry(text).or_insert_with(|| *known.entry(bank_key(text)).or_insert(next))
                }
            };
            above = Some((cell, owner));
            if owner == last_rows.len() {
                last_rows.push(row);
                row_counts.push(0);
            }
            (last_rows[owner], of_row[index]) = (row, owner as u32);
            row_counts[owner] += 1;
        }
        // A ticker reads better than a code, provided that no two banks share it.
        let tells_apart = |column: &Column| {
            let distinct: std::collections::BTreeSet<&str> =
                last_rows.iter().map(|&row| grid.cell(row, column.index).text).collect();
            distinct.len() == last_rows.len()
        };
        if let Some(position) = identifiers
            .iter()
            .position(|(_, kind, column)| *kind == Identifier::Ticker && tells_apart(column))
            .filter(|_| !main.is_corrected)
        {
            identifiers[..=position].rotate_right(1);
        }
        let names = |&row: &usize| {
            let named = identifiers.iter().map(|(.., column)| {
                (unguarded(without_date(grid.cell(row, column.index).text)), heading::key(&column.label))
            });
            // Vendors' numbers overlap, and mean different firms.
            let key = |name: &str, scheme: &str| {
                if ["permno", "permco", "gvkey", "cert", "cik"].contains(&scheme) {
                    format!("{scheme}:{}", bank_key(name))
                } else {
                    bank_key(name)
                }
            };
            named
                .filter(|(name, _)| !name.is_empty())
                .map(|(name, scheme)| (name.chars().take(80).collect(), key(name, &scheme)))
                .collect()
        };
        Self { of_row, row_counts, names: last_rows.iter().map(names).collect() }
    }

    /// With the `days` of a table of firms, each keeps the places of its rows.
    pub fn entities(&self, days: Option<&Vec<Option<Date>>>) -> Vec<Entity> {
        let mut rows = vec![BTreeMap::new(); self.names.len()];
        let dated = days.into_iter().flatten().zip(&self.of_row).filter_map(|(day, owner)| Some(((*day)?, *owner)));
        for (place, (day, owner)) in (1..).zip(dated) {
            rows[owner as usize].insert(day, f64::from(place));
        }
        let entity = |(names, rows): (&Vec<(String, String)>, BTreeMap<Date, f64>)| {
            let (names, keys) = names.iter().cloned().unzip();
            Entity { names, keys, rows: Series::from_iter(rows), ..Entity::default() }
        };
        self.names.iter().zip(rows).map(entity).collect()
    }
}
