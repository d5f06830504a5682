//! What was read from one sheet.

use foundation::dataset::Series;
use foundation::message::{Message, Warning};
use serde::Serialize;

/// A row that is not used.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LeftOut {
    pub line: usize,
    pub reason: Message,
}

#[derive(Default)]
pub(crate) struct Extract {
    pub entities: Vec<Entity>,
    pub rows: usize,
    pub left_out: Vec<LeftOut>,
    pub warnings: Vec<Warning>,
}

/// One bank's series in one sheet, before their units are applied.
#[derive(Default)]
pub(crate) struct Entity {
    /// What the sheet calls the bank, the name to show first. Empty if it does not say.
    pub names: Vec<String>,
    /// The same names as other sheets may know them.
    pub keys: Vec<String>,
    /// Each with the position of its column in the sheet's list.
    pub series: Vec<(usize, Series)>,
    /// In a table of firms, the place of each of its rows.
    pub rows: Series,
    /// Those that concern no other bank.
    pub warnings: Vec<Warning>,
}
