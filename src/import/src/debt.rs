//! Works out total liabilities and insured deposits where the data gives only their parts.
//! One class of debt is never taken for all of it.

use foundation::dataset::{Dataset, Record, Remark, Role, Series};
use foundation::message::{Phrase, Warning, WarningCode, say};

/// A column called debt that is under this share of assets less equity holds only borrowings.
const LEAST_SHARE: f64 = 0.6;

fn sum(record: &Record, roles: &[Role]) -> Option<Series> {
    let (first, rest) = roles.split_first()?;
    let total = rest
        .iter()
        .try_fold(record.get(first)?.clone(), |total, role| Some(total.combined(record.get(role)?, |a, b| a + b)));
    total.filter(|total| !total.is_empty())
}

/// For a sheet whose short and long classes are of all liabilities.
pub(super) fn from_classes_of_liabilities(record: &mut Record) -> Option<Warning> {
    let total = sum(record, &[Role::ShortTermDebt, Role::LongTermDebt])?;
    if [Role::Debt, Role::OtherLiabilities, Role::Deposits].iter().any(|role| record.contains_key(role)) {
        return None;
    }
    record.insert(Role::Debt, total.clone());
    record.entry(Role::Borrowings).or_insert(total);
    Some(Warning::mild(WarningCode::DerivedDebt, say::SHORT_PLUS_LONG))
}

pub(super) fn complete(data: &mut Dataset) {
    let mut remarks: Vec<Remark> = Vec::new();
    for (name, record) in &mut data.records {
        if !record.contains_key(&Role::Debt) && !record.contains_key(&Role::Borrowings) {
            let classes: Vec<Role> = [Role::ShortTermDebt, Role::LongTermDebt]
                .into_iter()
                .filter(|role| record.contains_key(role))
                .collect();
            record.extend(sum(record, &classes).map(|total| (Role::Borrowings, total)));
        }
        if let (Some(all), Some(uninsured)) = (record.get(&Role::Deposits), record.get(&Role::UninsuredDeposits)) {
            let insured = all.combined(uninsured, |all, uninsured| (all - uninsured).max(0.0));
            record.extend(
                (!insured.is_empty() && !record.contains_key(&Role::InsuredDeposits))
                    .then_some((Role::InsuredDeposits, insured)),
            );
        }
        if let Some((debt, how)) = worked_out(record).filter(|(debt, _)| !debt.is_empty()) {
            record.insert(Role::Debt, debt);
            remarks.push(Remark { bank: name.clone(), warning: Warning::mild(WarningCode::DerivedDebt, how) });
        }
    }
    data.remarks.append(&mut remarks);
}

fn worked_out(record: &Record) -> Option<(Series, Phrase)> {
    let is_under = |small: &Series, large: &Series, share: f64| {
        let mut pairs = small.points().filter_map(|(date, small)| Some((small, large.on(date)?))).peekable();
        pairs.peek().is_some() && pairs.all(|(small, large)| small < share * large)
    };
    let net = record
        .get(&Role::BookAssets)
        .zip(record.get(&Role::BookEquity))
        .map(|(assets, equity)| assets.combined(equity, |a, b| a - b));
    let (net, deposits) = (net.filter(|net| !net.is_empty()), record.get(&Role::Deposits));
    match (record.get(&Role::Debt), net) {
        // A ratio far smaller is a matter of units, which the check on leverage finds.
        (Some(debt), Some(net)) if is_under(debt, &net, LEAST_SHARE) && !is_under(debt, &net, 0.002) => {
            Some((net, say::DEBT_IS_BORROWINGS))
        }
        (Some(debt), _) => {
            let deposits = deposits.filter(|deposits| is_under(debt, deposits, 1.0))?;
            Some((debt.combined(deposits, |a, b| a + b), say::DEBT_PLUS_DEPOSITS))
        }
        (None, Some(net)) => Some((net, say::ASSETS_LESS_EQUITY)),
        (None, None) => match (record.get(&Role::OtherLiabilities), deposits) {
            (Some(other), Some(deposits)) if is_under(other, deposits, 1.0) => {
                Some((sum(record, &[Role::Deposits, Role::Borrowings, Role::OtherLiabilities])?, say::ALL_THE_PARTS))
            }
            (Some(_), _) => {
                Some((sum(record, &[Role::Borrowings, Role::OtherLiabilities])?, say::BORROWINGS_AND_OTHER))
            }
            (None, _) => Some((sum(record, &[Role::Deposits, Role::Borrowings])?, say::DEPOSITS_PLUS_BORROWINGS)),
        },
    }
}
