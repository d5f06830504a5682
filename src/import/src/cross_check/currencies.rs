//! A wrong exchange rate is too small a fault for the check on leverage to find.

use foundation::dataset::Role;
use foundation::message::{Warning, WarningCode, say};

use crate::heading::words;
use crate::understand::{Column, ColumnUnit, Understood, currencies};

/// Each bank may have a currency of its own, so only a balance sheet in none of the markets' is doubted.
pub(super) fn mixed(sheets: &[&mut Understood]) -> Option<Warning> {
    let (mut markets, mut books): (Vec<&str>, Vec<Vec<&str>>) = (Vec::new(), Vec::new());
    for (sheet, column) in sheets.iter().flat_map(|sheet| sheet.columns.iter().map(move |column| (sheet, column))) {
        let in_heading: Vec<&str> = words(&column.label).into_iter().filter_map(currencies::named).collect();
        let mut named = if in_heading.is_empty() { sheet.currencies.clone() } else { in_heading };
        named.retain(|currency| *currency != currencies::LOCAL);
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
    Some(Warning::serious(WarningCode::MixedCurrencies, say::mixed_currencies(usual[0], other[0])).about(Role::Debt))
}

/// Market values that are converted for comparison, beside the local ones, are seldom in the currency of the books.
pub(super) fn note_conversions(sheets: &mut [&mut Understood]) {
    let is_traded = |sheet: &Understood| sheet.columns.iter().any(Column::is_market_data);
    if !sheets.iter().any(|sheet| is_traded(sheet) && sheet.currencies == [currencies::LOCAL]) {
        return;
    }
    let of_books: Vec<&str> = sheets.iter().filter(|it| !is_traded(it)).flat_map(|it| it.currencies.clone()).collect();
    for sheet in sheets.iter_mut().filter(|sheet| is_traded(sheet)) {
        let (&[currency], Ok(extract)) = (&sheet.currencies[..], &mut sheet.extract) else { continue };
        if currency != currencies::LOCAL && !of_books.contains(&currency) {
            let warning = Warning::serious(WarningCode::MixedCurrencies, say::converted_currency(currency));
            extract.entities.iter_mut().for_each(|entity| entity.warnings.push(warning.clone()));
        }
    }
}
