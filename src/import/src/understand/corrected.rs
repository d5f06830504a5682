//! Applies the user's corrections to a sheet's columns. A role that the user gives displaces the one that was recognised.

use foundation::dataset::Role;
use foundation::message::{Result, say};

use super::column::Column;
use super::wide::bare_name;
use crate::corrections::SheetCorrections;
use crate::synonyms::Meaning;

/// Such a column is also meant by the name of its sheet or file.
fn is_unexplained(column: &Column) -> bool {
    column.is_one_of_many || column.reading.is_none() && column.has_figures
}

pub(super) fn unit(given: &SheetCorrections, column: &Column) -> Option<f64> {
    let of_the_whole =
        || given.on_the_whole(column.is_one_of_many, |each| each.unit).filter(|_| is_unexplained(column));
    given.latest(&column.label, |each| each.unit).or_else(of_the_whole)
}

pub(super) fn roles(columns: &mut [Column], given: &SheetCorrections) -> Result<()> {
    drop_guesses(columns, given);
    of_the_whole(columns, given)?;
    for column in columns.iter_mut() {
        if let Some(role) = given.role_name(&column.label) {
            if column.is_one_of_many {
                (column.is_one_of_many, column.bank, column.meaning) = (false, String::new(), Meaning::Other);
            }
            correct(column, Meaning::named(role)?);
        }
    }
    displace(columns);
    Ok(())
}

fn correct(column: &mut Column, meaning: Meaning) {
    column.is_confirmed = column.meaning == meaning && !column.is_guess;
    column.revise(meaning, say::BY_THE_USER);
    (column.is_corrected, column.is_guess) = (true, false);
}

/// If one column is named as a figure of its own, the unknown ones beside it are not banks.
fn drop_guesses(columns: &mut [Column], given: &SheetCorrections) {
    let is_figure = |role: &str| matches!(Meaning::named(role), Ok(Meaning::Figure(_)));
    let has_named_figure = columns.iter().any(|column| given.role_name(&column.label).is_some_and(is_figure));
    if !has_named_figure || given.on_the_whole(true, |each| each.role.as_ref()).is_some() {
        return;
    }
    for column in columns.iter_mut().filter(|column| column.is_one_of_many && column.is_guess) {
        (column.is_one_of_many, column.bank) = (false, String::new());
        column.revise(Meaning::Other, say::HEADING_NOT_KNOWN);
    }
}

/// A role for a sheet or a file goes to its unexplained columns, which are then one for each bank.
/// With none, it goes to the close: a yield or an index is often laid out as a share's prices are.
fn of_the_whole(columns: &mut [Column], given: &SheetCorrections) -> Result<()> {
    let is_open = |column: &Column| is_unexplained(column) && given.role_name(&column.label).is_none();
    let open = columns.iter().filter(|column| is_open(column)).count();
    let has_banks = columns.iter().any(|column| matches!(column.meaning, Meaning::Bank(_)));

    for column in columns.iter_mut().filter(|column| if open > 0 { is_open(column) } else { column.is_market_data() }) {
        let Some(role) = given.on_the_whole(column.is_one_of_many, |each| each.role.as_deref()) else { continue };
        correct(column, Meaning::named(role)?);
        if open > 1 && !has_banks && column.role().is_some_and(|role| !role.is_rate()) && column.bank.is_empty() {
            (column.is_one_of_many, column.bank) = (true, bare_name(&column.label).into());
        }
    }
    Ok(())
}

fn displace(columns: &mut [Column]) {
    let given = |column: &Column| Some((column.bank.clone(), column.role().filter(|_| column.is_corrected)?));
    let given: Vec<(String, Role)> = columns.iter().filter_map(given).collect();
    for column in columns.iter_mut().filter(|column| !column.is_corrected) {
        if given.iter().any(|(bank, role)| *bank == column.bank && column.role() == Some(*role)) {
            column.revise(Meaning::Other, say::DISPLACED);
        }
    }
}
