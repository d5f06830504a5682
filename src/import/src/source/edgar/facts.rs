//! A company's facts, by the name of their concept.

use std::collections::BTreeMap;

use foundation::calendar::{days_between, parse_iso};
use foundation::dataset::Series;
use jiff::civil::Date;
use serde_json::Value;

/// A quarter's figure covers about this many days.
const QUARTER_DAYS: std::ops::RangeInclusive<i32> = 75..=105;

pub(super) struct Facts<'a>(BTreeMap<&'a str, Concept<'a>>);

pub(super) struct Concept<'a> {
    pub unit: &'a str,
    filings: &'a [Value],
}

/// What was said of one date or period, in the first filing that had it and in the last.
pub(super) struct Figure {
    pub start: Option<Date>,
    pub end: Date,
    pub first: f64,
    pub last: f64,
}

fn members(object: &Value) -> impl Iterator<Item = (&str, &Value)> {
    object.as_object().into_iter().flatten().map(|(name, value)| (name.as_str(), value))
}

impl<'a> Facts<'a> {
    /// `document` holds all of a company's facts, or one concept.
    pub fn of(document: &'a Value) -> Self {
        let concepts = members(&document["facts"]).flat_map(|(_, concepts)| members(concepts));
        let lone = document["tag"].as_str().map(|tag| (tag, document));
        let mut all = BTreeMap::<&str, Concept>::new();
        for (name, concept) in concepts.chain(lone) {
            // A foreign filer may add a few translations into dollars.
            for (unit, filings) in members(&concept["units"]).filter_map(|(unit, list)| Some((unit, list.as_array()?)))
            {
                if all.get(name).is_none_or(|known| known.filings.len() < filings.len()) {
                    all.insert(name, Concept { unit, filings });
                }
            }
        }
        Self(all)
    }

    pub fn get(&self, name: &str) -> Option<&Concept<'a>> {
        self.0.get(name)
    }

    /// Empty if the company never filed it.
    pub fn balances(&self, name: &str) -> Series {
        self.get(name).map(Concept::balances).unwrap_or_default()
    }
}

impl Concept<'_> {
    /// An amended form, such as 20-F/A, is still that form.
    pub fn is_filed_on(&self, form: &str) -> bool {
        self.filings.last().and_then(|fact| fact["form"].as_str()).is_some_and(|own| own.starts_with(form))
    }

    /// In the order of their ends. A count of zero is a filer's way to give none.
    pub fn figures(&self) -> Vec<Figure> {
        let mut by_period = BTreeMap::<_, [(&str, f64); 2]>::new();
        for fact in self.filings {
            let date = |key: &str| fact[key].as_str().and_then(parse_iso);
            let value = fact["val"].as_f64().filter(|value| *value > 0.0 || self.unit != "shares");
            let (Some(end), Some(value)) = (date("end"), value) else { continue };

            let said = (fact["filed"].as_str().unwrap_or_default(), value);
            let [first, last] = by_period.entry((end, date("start"))).or_insert([said; 2]);
            if said.0 < first.0 {
                *first = said;
            } else if said.0 > last.0 {
                *last = said;
            }
        }
        by_period
            .into_iter()
            .map(|((end, start), [(_, first), (_, last)])| Figure { start, end, first, last })
            .collect()
    }

    /// Later filings repeat a figure, and may restate it for a split or a merger. The first is what the market knew.
    pub fn balances(&self) -> Series {
        self.figures().into_iter().filter(|it| it.start.is_none()).map(|it| (it.end, it.first)).collect()
    }

    /// Each quarter's own, where most filings give the year so far.
    pub fn quarterly_flows(&self) -> Series {
        let (mut so_far, mut quarters) = (BTreeMap::new(), BTreeMap::new());
        for Figure { start, end, first: total, .. } in self.figures() {
            let Some(start) = start else { continue };
            let (since, before) = so_far.insert(start, (end, total)).unwrap_or((start, 0.0));
            if QUARTER_DAYS.contains(&days_between(since, end)) {
                quarters.insert(end, total - before);
            }
        }
        quarters.into_iter().collect()
    }
}
