//! One sheet's series by bank and role, in their final units.

use std::collections::BTreeMap;

use foundation::calendar::is_daily;
use foundation::dataset::tidy::MACRO_PREFIX;
use foundation::dataset::{Origin, Record, Role, Series, UNDATED};
use foundation::message::{Message, Value, Warning, WarningCode, say};
use jiff::civil::Date;

use super::file_names::FileName;
use super::heading::is_among;
use super::join::{Holding, SheetContents};
use super::synonyms::{CLASSES_OF_LIABILITIES, Meaning, TICKERS_IN_HUNDREDTHS};
use super::understand::{Column, ColumnUnit, Entity, Understood};
use super::vendors::Joins;
use super::{cross_check, daily, debt};

/// Where a sheet is.
pub(super) struct Place {
    /// The file and the sheet, for messages.
    pub origin: Message,
    pub file: String,
    pub name: FileName,
    /// The names of the file and the sheet, for the origins of its figures.
    pub titles: (String, String),
}

/// `None` for a sheet that is not used. Each bank's series leave the sheet in turn, so that none is held twice.
pub(super) fn of(Place { origin, file, name, titles }: Place, sheet: &mut Understood) -> Option<SheetContents> {
    let mut warnings = sheet.extract.as_ref().ok()?.warnings.clone();
    warnings.extend(sheet.columns.iter().find(|column| column.is_guess && column.role().is_some()).map(guess_note));
    warnings.extend(
        sheet.vendor.and_then(|vendor| vendor.caution).map(|caution| Warning::mild(WarningCode::Vendor, caution)),
    );
    warnings.extend(notes_on_corrections(&sheet.columns).chain(cross_check::of_sheet(sheet)));

    let entities = std::mem::take(&mut sheet.extract.as_mut().ok()?.entities);
    let origins = origins(&titles, &sheet.columns, &entities);
    let mut macro_series = BTreeMap::new();
    let holdings = entities.into_iter().map(|entity| holding(&entity, sheet, &name.title, &mut macro_series));
    let mut holdings: Vec<Holding> = holdings.filter(|holding| !holding.record.is_empty()).collect();

    let is_undated = |(role, series): (&Role, &Series)| {
        series.dates[0] == UNDATED && !role.is_fraction() && ![Role::OwnMeasure, Role::InsuredDeposits].contains(role)
    };
    if holdings.iter().flat_map(|holding| &holding.record).any(is_undated) {
        warnings.push(Warning::mild(WarningCode::Undated, say::UNDATED_FIGURES));
    }
    // What is doubtful in one bank's file is no doubt about another bank.
    if let [only] = holdings.as_mut_slice()
        && macro_series.is_empty()
        && !only.record.keys().any(|role| role.is_rate())
    {
        only.warnings.append(&mut warnings);
    }
    for warning in holdings.iter_mut().flat_map(|holding| &mut holding.warnings).chain(&mut warnings) {
        if warning.code != WarningCode::DerivedDebt {
            warning.message = say::from_origin(origin.clone(), warning.message.clone());
        }
    }
    Some(SheetContents { origin, file, name, origins, holdings, macro_series, warnings })
}

/// One for each of the sheet's columns that has figures.
fn origins((file, sheet): &(String, String), columns: &[Column], entities: &[Entity]) -> Vec<Option<Origin>> {
    let mut dates: Vec<Option<(Date, Date)>> = vec![None; columns.len()];
    for (k, series) in entities.iter().flat_map(|entity| &entity.series) {
        let (first, last) = (series.dates[0], series.dates[series.len() - 1]);
        dates[*k] = Some(dates[*k].map_or((first, last), |known| (known.0.min(first), known.1.max(last))));
    }
    let origin = |(column, dates): (&Column, Option<(Date, Date)>)| {
        let (role, column) = (column.role().filter(|role| !role.is_worked_out())?, column.label.clone());
        Some(Origin { role, file: file.clone(), sheet: sheet.clone(), column, dates: dates?, banks: Vec::new() })
    };
    columns.iter().zip(dates).map(origin).collect()
}

/// Says which columns are added, and which corrections only repeat what was recognised.
fn notes_on_corrections(columns: &[Column]) -> impl Iterator<Item = Warning> {
    Role::ALL.into_iter().filter_map(|(role, _, label)| {
        let is_named = |column: &&Column| column.is_corrected && column.bank.is_empty() && column.role() == Some(role);
        match columns.iter().filter(is_named).collect::<Vec<_>>()[..] {
            [] => None,
            [only] => only.is_confirmed.then(|| Warning::mild(WarningCode::NoEffect, say::role_unchanged(&only.label))),
            ref several => {
                let headings = Value::list(several.iter().map(|column| &column.label));
                Some(Warning::mild(WarningCode::ColumnsAdded, say::columns_added(headings, label)))
            }
        }
    })
}

/// Sets the close against the columns beside it. Gives the splits that they suggest.
fn check_close(record: &mut Record, entity: &Entity, sheet: &Understood) -> Series {
    let columns = || entity.series.iter().map(|(k, series)| (&sheet.columns[*k], series));
    let beside = |meaning: Meaning| columns().find(|(column, _)| column.meaning == meaning);
    let Some((column, close)) = beside(Meaning::Figure(Role::Price)) else { return Series::default() };

    // Beside a market value the close is not used, so it does not matter whether it is adjusted.
    if let (Some((_, turnover)), Some((_, volume))) = (beside(Meaning::Turnover), beside(Meaning::Volume))
        && !column.is_corrected
        && !record.contains_key(&Role::Equity)
        && cross_check::is_adjusted(close, turnover, volume)
    {
        let adjusted = record.remove(&Role::Price);
        record.extend(adjusted.map(|adjusted| (Role::AdjustedPrice, adjusted)));
        return Series::default();
    }
    if sheet.vendor.is_some_and(|vendor| vendor.adjustment.is_some()) {
        return Series::default();
    }
    let [previous, adjusted] =
        [Meaning::PreviousClose, Meaning::AdjustedBeside].map(|meaning| Some(beside(meaning)?.1));
    let share_growth = |t: usize| {
        let (before, date) = (close.dates[t - 1], close.dates[t]);
        // An exchange may leave the previous close as it was, so the others are asked first.
        let by_adjusted = || Some(adjusted?.on(date)? / adjusted?.on(before)?);
        let by_return = || Some(1.0 + record.get(&Role::Return)?.on(date)?);
        by_adjusted().or_else(by_return).or_else(|| Some(close.values[t] / previous?.on(date)?))
    };
    cross_check::hidden_splits(close, &share_growth)
}

fn guess_note(column: &Column) -> Warning {
    let subject = if column.is_one_of_many { say::EACH_COLUMN.into() } else { say::quoted(&column.label) };
    let message = match column.role() {
        Some(Role::Value) => say::assumed_role(subject),
        _ => say::guessed_role(subject, column.meaning.label()),
    };
    Warning::mild(WarningCode::AssumedRole, message)
}

fn holding(entity: &Entity, sheet: &Understood, title: &str, macro_series: &mut BTreeMap<String, Series>) -> Holding {
    let (mut record, mut volume, mut restated_shares) = (Record::new(), None, None);
    let columns = || entity.series.iter().map(|(k, series)| (&sheet.columns[*k], series));
    for (column, series) in columns() {
        match column.meaning {
            Meaning::Figure(role) => add(&mut record, role, in_units(column, series), column.joins()),
            Meaning::Volume => volume = Some(series),
            Meaning::RestatedShares => restated_shares = Some(series),
            Meaning::Macro => drop(
                macro_series.insert(column.label.trim_start_matches(MACRO_PREFIX).into(), in_units(column, series)),
            ),
            _ => {}
        }
    }
    let mut warnings = entity.warnings.clone();
    if columns()
        .filter(|(column, _)| column.role().is_some() && is_among(CLASSES_OF_LIABILITIES, column.phrase()))
        .count()
        == 2
    {
        warnings.extend(debt::from_classes_of_liabilities(&mut record));
    }
    let splits = restated_shares
        .zip(record.get(&Role::Shares))
        .map(|(restated, counts)| daily::splits_between(counts, restated));
    record.extend(splits.map(|splits| (Role::Split, splits)));
    let suspected_splits = check_close(&mut record, entity, sheet);
    daily::add_daily_figures(&mut record, volume);
    record.entry(Role::TableRow).or_insert_with(|| entity.rows.clone());
    record.retain(|_, series| !series.is_empty());

    let price = columns()
        .map(|(column, _)| column)
        .find(|column| column.is_market_data() && column.unit == ColumnUnit::Unstated);
    let name = entity
        .names
        .iter()
        .map(String::as_str)
        .chain(title.split(['_', ' ', '(']))
        .find(|name| is_quoted_in_hundredths(name));
    if let (Some(price), Some(name), false) =
        (price, name, record.contains_key(&Role::Equity) && !record.contains_key(&Role::Shares))
    {
        let message = say::prices_in_pence(name, &price.label);
        warnings.extend(
            (price.role() != Some(Role::Equity))
                .then(|| Warning::serious(WarningCode::PricesInPence, message).about(price.role())),
        );
    }
    let restates_shares =
        sheet.vendor.is_some_and(|vendor| vendor.restates_shares) && record.contains_key(&Role::Shares);
    Holding {
        names: entity.names.clone(),
        keys: entity.keys.clone(),
        record,
        warnings,
        origins: entity.series.iter().map(|(k, _)| *k).collect(),
        restates_shares,
        suspected_splits,
    }
}

fn is_quoted_in_hundredths(ticker: &str) -> bool {
    TICKERS_IN_HUNDREDTHS.iter().any(|end| ticker.len() > end.len() && ticker.ends_with(end))
        || ticker.ends_with(" LN")
        || ticker.ends_with(" LN Equity")
}

fn in_units(column: &Column, series: &Series) -> Series {
    let (unit, role) = (column.unit.multiplier(), column.role());
    let scaled = scaling(unit);
    let value = |raw: f64| if role == Some(Role::Rate) { column.quote.continuous(scaled(raw)) } else { scaled(raw) };
    let is_payment = role == Some(Role::DividendPerShare) && is_daily(&series.dates);
    // Most rows of splits and of payments say only that nothing happened.
    let is_news =
        |value: f64| if role == Some(Role::Split) { value > 0.0 && value != 1.0 } else { !is_payment || value != 0.0 };
    let mut converted = Series::with_capacity(series.len());
    for (date, raw) in series.points() {
        let value = value(raw);
        if value.is_finite() && is_news(value) {
            converted.push(date, value);
        }
    }
    converted
}

fn add(record: &mut Record, role: Role, series: Series, joins: Joins) {
    let whole = match (record.get(&role), joins) {
        (None, _) => series,
        (Some(earlier), Joins::Competes) => earlier.combined(&series, |a, b| a + b),
        (Some(earlier), Joins::FillsGaps) => earlier.or(&series),
        (Some(earlier), Joins::Adds) => earlier.combined(&series, |a, b| a + b).or(earlier).or(&series),
    };
    record.insert(role, whole);
}

/// Moves the decimal point where it can, so that 0.37 percent becomes exactly 0.0037.
fn scaling(unit: f64) -> impl Fn(f64) -> f64 {
    let power = libm::log10(unit.abs()).round();
    let moves_the_point = unit != 1.0 && libm::exp10(power) == unit.abs();
    move |value| {
        // A whole number times a power of ten is exact already, and far quicker.
        let is_exact = || power > 0.0 && value == value as i64 as f64 && (value * unit).abs() < 9e15;
        if !moves_the_point || is_exact() {
            return value * unit;
        }
        format!("{value}e{power}").parse().unwrap_or(value * unit.abs()) * unit.signum()
    }
}
