//! Files repeat themselves, so once their columns have roles, they are checked against themselves and each other.

mod books;
mod currencies;
mod prices;
mod rates;

use foundation::dataset::Dataset;
use foundation::message::Warning;
pub(super) use prices::{hidden_splits, is_adjusted, take_splits};

use crate::understand::Understood;

/// What one sheet's own columns say against each other.
pub(super) fn of_sheet(sheet: &Understood) -> impl Iterator<Item = Warning> {
    rates::per_period(sheet).into_iter().chain(books::foreign_counts(sheet))
}

pub(super) fn between_sheets(sheets: &mut [&mut Understood]) -> Option<Warning> {
    currencies::note_conversions(sheets);
    currencies::mixed(sheets)
}

/// For the banks as they are joined, before any figure is worked out from others.
pub(super) fn of_banks(data: &mut Dataset) {
    books::check_totals(data);
}
