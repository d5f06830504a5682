//! A balance sheet's totals against each other, and its count against the share that is traded.

use foundation::dataset::{Dataset, Record, Remark, Role, Series};
use foundation::message::{Warning, WarningCode, say};

use crate::source::FOREIGN_FILER;
use crate::understand::{ColumnUnit, Understood};

/// Equity under this share of assets is only the paid-in part of it.
const LEAST_EQUITY: f64 = 0.02;

pub(super) fn check_totals(data: &mut Dataset) {
    for (name, record) in &mut data.records {
        let warning = with_equity(record).or_else(|| outdated(record));
        data.remarks.extend(warning.map(|warning| Remark { bank: name.clone(), warning }));
    }
}

fn holds_throughout(one: &Series, other: &Series, test: fn(f64) -> bool) -> bool {
    let ratios = one.combined(other, |one, other| one / other);
    !ratios.is_empty() && ratios.values.into_iter().all(test)
}

/// Some statements call the whole of that side of the balance sheet "total liabilities".
fn with_equity(record: &mut Record) -> Option<Warning> {
    let (debt, assets) = (record.get(&Role::Debt)?, record.get(&Role::BookAssets)?);
    if !holds_throughout(debt, assets, |ratio| (ratio - 1.0).abs() < 2e-4) {
        return None;
    }
    let equity =
        record.get(&Role::BookEquity).filter(|equity| holds_throughout(equity, assets, |share| share > LEAST_EQUITY));
    let Some(equity) = equity else {
        return Some(Warning::serious(WarningCode::DebtHasEquity, say::DEBT_EQUALS_ASSETS).about(Role::Debt));
    };

    record.insert(Role::Debt, debt.combined(equity, |total, equity| total - equity));
    Some(Warning::mild(WarningCode::DerivedDebt, say::EQUITY_TAKEN_OUT))
}

/// A filer may stop giving its total, and go on giving assets and equity.
fn outdated(record: &mut Record) -> Option<Warning> {
    let debt = record.get(&Role::Debt)?;
    let net = record.get(&Role::BookAssets)?.combined(record.get(&Role::BookEquity)?, |assets, equity| assets - equity);
    let last = *debt.dates.last()?;
    let later: Series = net.points().filter(|(date, _)| *date > last).collect();
    let differs = debt.combined(&net, |debt, net| debt / net).values.iter().any(|ratio| (ratio - 1.0).abs() > 0.1);
    if later.is_empty() || differs {
        return None;
    }
    record.insert(Role::Debt, debt.or(&later));
    Some(Warning::mild(WarningCode::DerivedDebt, say::debt_continued(last)))
}

/// A foreign filer counts its ordinary shares, and its US price may be that of a receipt for several.
pub(super) fn foreign_counts(sheet: &Understood) -> Option<Warning> {
    let counts = sheet.columns.iter().find(|column| column.role() == Some(Role::Shares))?;
    let is_open = counts.label.contains(FOREIGN_FILER) && !matches!(counts.unit, ColumnUnit::Given(_));
    is_open.then(|| {
        Warning::serious(WarningCode::DepositaryReceipts, say::may_be_receipts(&counts.label)).about(Role::Shares)
    })
}
