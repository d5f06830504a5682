//! A table with a row for each firm: its equity, the volatility of that, and its debt.

use foundation::dataset::Role;
use foundation::message::say;

use super::Column;
use crate::heading::{is_among, key, words};
use crate::synonyms::Meaning;

/// Headings that say too little anywhere else.
const VOLATILITY: &str = "volatility vol sigma σ 波动率";

pub(super) fn is_bare_volatility(heading: &str) -> bool {
    words(&heading.to_lowercase()).first().is_some_and(|word| is_among(VOLATILITY, &key(word)))
}

/// Whether the columns are those of such a table. There "equity" is a market value, even with no dates.
pub(super) fn recognise(columns: &mut [Column], is_undated: bool) -> bool {
    let has = |columns: &[Column], role| columns.iter().any(|column| column.role() == Some(role));
    let has_equity = [Role::Equity, Role::BookEquity].into_iter().any(|role| has(columns, role));

    if is_undated && has_equity && !has(columns, Role::EquityVolatility) {
        let mut bare = columns.iter_mut().filter(|column| !column.is_corrected && is_bare_volatility(&column.label));
        if let (Some(only), None) = (bare.next(), bare.next()) {
            only.revise(Meaning::Figure(Role::EquityVolatility), say::VOLATILITY_OF_A_FIRM);
        }
    }
    if !has(columns, Role::EquityVolatility) {
        return false;
    }

    let is_plain_equity = |column: &&mut Column| !column.is_corrected && key(&column.label).starts_with("equity");
    if !has(columns, Role::Equity) {
        let booked = columns.iter_mut().filter(|column| column.role() == Some(Role::BookEquity));
        booked
            .filter(is_plain_equity)
            .for_each(|column| column.revise(Meaning::Figure(Role::Equity), say::EQUITY_OF_A_FIRM));
    }
    true
}
