//! Vendors' layouts, each known as a whole. The profiles are data, in `profiles.rs`.

mod profiles;

use foundation::message::Phrase;
pub(super) use profiles::CRSP;

use super::quote::Quote;
use super::synonyms::Meaning;

pub(super) struct Vendor {
    pub name: &'static str,
    /// Any one of these shows the layout: headings, as keys, that all come in this order.
    marks: &'static [&'static str],
    /// Whether its headings are codes that mean the same in any file.
    has_own_codes: bool,
    /// Among those of one meaning, the earlier is preferred.
    fields: &'static [VendorField],
    /// What its other columns of figures are. Left out, their headings decide.
    pub others: Option<Meaning>,
    /// What its closes have been adjusted for, if anything.
    pub adjustment: Option<Phrase>,
    /// Whether past share counts are restated for later splits.
    pub restates_shares: bool,
    /// That of all its figures, whatever sign they have.
    pub currency: Option<&'static str>,
    /// What a user of its figures should know.
    pub caution: Option<Phrase>,
    /// Why it is of no use here.
    pub refusal: Option<Phrase>,
    /// Whether a second table may follow the first, with dates of another form.
    pub has_appendix: bool,
    /// Whether a table with no dates has one in its name, as 12312008.
    pub is_dated_by_name: bool,
}

#[derive(Clone, Copy)]
pub(super) struct VendorField {
    keys: &'static str,
    pub meaning: Meaning,
    pub unit: Option<f64>,
    /// Added to its place in the list, for a poor substitute.
    demotion: usize,
    pub quote: Quote,
    pub joins: Joins,
}

/// How a column joins another of the same role.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Joins {
    /// Only the better is read.
    #[default]
    Competes,
    /// It is used on the dates that the better one lacks.
    FillsGaps,
    /// They are added, and a blank is zero.
    Adds,
}

impl VendorField {
    pub const fn new(keys: &'static str, meaning: Meaning) -> Self {
        Self { keys, meaning, unit: None, demotion: 0, quote: Quote::Plain, joins: Joins::Competes }
    }
}

impl Vendor {
    /// The vendor whose layout has these headings, which are keys.
    pub fn of(headings: &[String]) -> Option<&'static Self> {
        let has = |mark: &&str| {
            let mut rest = headings.iter();
            mark.split(' ').all(|wanted| rest.any(|heading| heading == wanted))
        };
        profiles::ALL.iter().copied().find(|vendor| vendor.marks.iter().any(has))
    }

    /// The field, and its rank.
    pub fn field(&self, key: &str) -> Option<(VendorField, usize)> {
        let (place, field) =
            self.fields.iter().enumerate().find(|(_, field)| field.keys.split(' ').any(|known| known == key))?;
        let better = self.fields[..place].iter().filter(|other| other.meaning == field.meaning).count();
        Some((*field, better + field.demotion))
    }

    /// The vendor of a code that needs no other heading beside it.
    pub fn of_code(key: &str) -> Option<&'static Self> {
        profiles::ALL.iter().copied().find(|vendor| vendor.has_own_codes && vendor.field(key).is_some())
    }

    pub fn is(&self, other: &Self) -> bool {
        self.name == other.name
    }
}
