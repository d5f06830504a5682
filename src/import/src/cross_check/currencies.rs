//! A wrong exchange rate is too small a fault for the check on leverage to find.

use foundation::message::{Warning, WarningCode, say};

use crate::heading::words;
use crate::understand::{ColumnUnit, Understood, currencies};

/// Each bank may have a currency of its own, so only a balance sheet in none of the markets' is doubted.
pub(super) fn mixed(sheets: &[&Understood]) -> Option<Warning> {
    let (mut markets, mut books): (Vec<&str>, Vec<Vec<&str>>) = (Vec::new(), Vec::new());
    for (sheet, column) in sheets.iter().flat_map(|sheet| sheet.columns.iter().map(move |column| (sheet, column))) {
        let in_heading: Vec<&str> = words(&column.label).into_iter().filter_map(currencies::named).collect();
        let named = if in_heading.is_empty() { sheet.currencies.clone() } else { in_heading };
        match column.role() {
            // A multiplier of the user's may be the exchange rate.
            _ if named.is_empty() || matches!(column.unit, ColumnUnit::Given(_)) => {}
            Some(role) if role.is_market_data() => markets.extend(named),
            Some(role) if role.is_money() => books.push(named),
            _ => {}
        }
    }
    let usual = if markets.is_empty() { books.first()? } else { &markets };
    let other = books.iter().find(|named| !named.iter().any(|currency| usual.contains(currency)))?;
    Some(Warning::serious(WarningCode::MixedCurrencies, say::mixed_currencies(usual[0], other[0])))
}
