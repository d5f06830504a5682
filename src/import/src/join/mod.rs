//! Joins sheets into one dataset: decides which series belong to the same bank, and merges those that overlap.

mod bank;
mod roster;

use std::collections::BTreeMap;

use bank::{JoinedBank, is_traded};
use foundation::calendar::{day_number, usual_gap};
use foundation::dataset::{Dataset, Origin, Record, Remark, Role, Series, splits};
use foundation::message::{Message, Value, Warning, WarningCode, say};
use roster::Roster;

use super::corrections::BankCorrection;
use super::cross_check;
use super::file_names::FileName;
use super::overlap::merge;
use super::understand::bank_key;

/// What one sheet holds.
pub(super) struct SheetContents {
    /// The file and sheet, for messages.
    pub origin: Message,
    pub file: String,
    pub name: FileName,
    /// By the place of their columns in the sheet's list.
    pub origins: Vec<Option<Origin>>,
    pub holdings: Vec<Holding>,
    pub macro_series: BTreeMap<String, Series>,
    /// Those that concern more than one bank.
    pub warnings: Vec<Warning>,
}

impl SheetContents {
    /// Gives its bank the user's `name`, if it has only one. Interest rates alone are no bank's.
    pub fn called(mut self, name: Option<&str>) -> Self {
        if let ([only], Some(name)) = (self.holdings.as_mut_slice(), name)
            && !only.record.keys().all(|role| role.is_rate())
        {
            only.names.insert(0, name.into());
            only.keys.insert(0, bank_key(name));
        }
        self
    }
}

pub(super) struct Holding {
    pub names: Vec<String>,
    pub keys: Vec<String>,
    pub record: Record,
    pub warnings: Vec<Warning>,
    /// Places in its sheet's list of origins, and once it is joined, in that of all the sheets.
    pub origins: Vec<usize>,
    /// Whether its share counts are restated for later splits.
    pub restates_shares: bool,
    /// Those that the columns beside its close suggest.
    pub suspected_splits: Series,
}

/// With the names in `corrections` that no bank has.
pub(super) fn join(mut parts: Vec<SheetContents>, corrections: &[&BankCorrection]) -> (Dataset, Vec<String>) {
    gather_statements(&mut parts);
    let mut parts: Vec<_> = parts.into_iter().enumerate().collect();
    parts.sort_by_cached_key(|(_, part)| precedence(part));

    let (mut data, mut roster, mut unnamed) = (Dataset::default(), Roster::default(), Vec::new());
    let mut origins = Vec::new();
    for (index, part) in parts {
        data.macro_series.extend(part.macro_series);
        roster.warnings.extend(part.warnings);
        for mut holding in part.holdings {
            holding.origins.iter_mut().for_each(|place| *place += origins.len());
            let bank =
                JoinedBank { holding, file: part.name.clone(), is_labelled: false, first_part: index, part: index };
            if bank.holding.names.is_empty() {
                unnamed.push((bank, part.origin.clone()));
            } else {
                roster.add_named(bank, &part.origin);
            }
        }
        origins.extend(part.origins);
    }
    let common = roster.add_unnamed(unnamed);
    let unknown = corrections.iter().filter_map(|correction| roster.correct(correction).err()).collect();
    roster.pair_lone_banks();

    let Roster { mut banks, mut warnings, common_origins, .. } = roster;
    warnings.extend(shared_balance_sheet(&banks, &common));
    name_after_files(&mut banks);
    let mut copies = BTreeMap::new();
    let bank_count = banks.len();
    for mut bank in banks {
        let places = std::mem::take(&mut bank.holding.origins);
        let name = enter(&mut data, bank.holding, &common, &mut copies);
        for place in places {
            origins[place].iter_mut().for_each(|origin| origin.banks.push(name.clone()));
        }
    }
    data.origins = in_use(origins, &common_origins, bank_count);
    if !common.is_empty() {
        merge(data.records.entry(String::new()).or_default(), common, &say::verbatim(""), &mut warnings);
    }
    data.remarks.splice(..0, warnings.into_iter().map(Remark::on_all));
    (data, unknown)
}

/// Those that some bank's figures came from, or the `common` ones. One that serves every bank need name none.
fn in_use(origins: Vec<Option<Origin>>, common: &[usize], bank_count: usize) -> Vec<Origin> {
    let kept = origins.into_iter().enumerate().filter_map(|(place, origin)| {
        let origin = origin?;
        let serves_all = common.contains(&place) || origin.role.is_rate() || origin.banks.len() == bank_count;
        if serves_all {
            Some(Origin { banks: Vec::new(), ..origin })
        } else {
            (!origin.banks.is_empty()).then_some(origin)
        }
    });
    kept.collect()
}

/// A balance sheet that names no bank cannot be that of several.
fn shared_balance_sheet(banks: &[JoinedBank], common: &Record) -> Option<Warning> {
    let lacks_one = |bank: &&JoinedBank| bank.holding.names.is_empty() && !bank.has(Role::Debt);
    let takers: Vec<&str> = banks.iter().filter(lacks_one).map(|bank| bank.file.title.as_str()).collect();
    (common.contains_key(&Role::Debt) && takers.len() > 1)
        .then(|| Warning::serious(WarningCode::SharedBalanceSheet, say::balance_sheet_of_whom(Value::list(takers))))
}

/// One of several banks must have a name. Its file's serves, unless the folder's is what tells it from the others.
fn name_after_files(banks: &mut [JoinedBank]) {
    if banks.len() == 1 {
        return;
    }
    let mut by_title = BTreeMap::<String, Vec<&mut JoinedBank>>::new();
    for bank in banks.iter_mut().filter(|bank| bank.holding.names.is_empty()) {
        by_title.entry(bank.file.title.clone()).or_default().push(bank);
    }
    for (title, mut namesakes) in by_title {
        let is_shared = namesakes.len() > 1;
        let goes_by_label = |bank: &JoinedBank| bank.is_labelled || bank.file.is_of_folder && is_shared;
        // After a label, "prices #2" is only an alias for scripts and stored work, where it means the second file given.
        if namesakes.iter().all(|bank| goes_by_label(bank)) {
            namesakes.sort_by_key(|bank| bank.first_part);
        } else {
            namesakes.sort_by(|a, b| a.file.path.cmp(&b.file.path));
        }
        for (bank, copy) in namesakes.into_iter().zip(1..) {
            let label = goes_by_label(bank).then(|| bank.file.label.clone());
            bank.holding.names.extend(label.into_iter().chain([numbered(&title, copy)]));
        }
    }
}

fn numbered(name: &str, copy: usize) -> String {
    if copy == 1 { name.into() } else { format!("{name} #{copy}") }
}

/// Puts a bank in the dataset under its first name, and gives that. `copies` counts the banks that have wanted each name.
fn enter(data: &mut Dataset, mut holding: Holding, common: &Record, copies: &mut BTreeMap<String, usize>) -> String {
    holding.warnings.extend(cross_check::take_splits(&mut holding.record, common, &holding.suspected_splits));
    if holding.restates_shares {
        splits::forget_those_applied(&mut holding.record);
    }

    let wanted = holding.names.first().cloned().unwrap_or_default();
    let (mut name, copy) = (wanted.clone(), copies.entry(wanted.clone()).or_insert(1));
    while data.records.contains_key(&name) {
        *copy += 1;
        name = numbered(&wanted, *copy);
    }
    data.aliases.extend(holding.names.into_iter().skip(1).map(|alias| (alias, name.clone())));
    data.remarks.extend(holding.warnings.into_iter().map(|warning| Remark { bank: name.clone(), warning }));
    data.records.insert(name.clone(), holding.record);
    name
}

/// The order in which sheets are joined, so that the order of files never matters: prices before balance sheets, and
/// the one that runs the latest first. Its figures stand where two overlap.
fn precedence(part: &SheetContents) -> (bool, i32, String) {
    let series = part.holdings.iter().flat_map(|holding| holding.record.values());
    let last = series.filter_map(|series| series.dates.last()).max();
    let has_prices = part.holdings.iter().any(|holding| is_traded(&holding.record));
    (!has_prices, -last.map_or(0, |date| day_number(*date)), part.file.clone())
}

/// A workbook of statements may have its quarterly market value on a sheet apart. That is no other bank.
fn gather_statements(parts: &mut [SheetContents]) {
    fn lone_record(part: &SheetContents) -> Option<&Record> {
        if let [only] = &part.holdings[..] { only.names.is_empty().then_some(&only.record) } else { None }
    }
    let is_sparse = |record: &Record| record.values().all(|series| usual_gap(&series.dates) > 80);
    for sheets in parts.chunk_by_mut(|a, b| a.file == b.file) {
        let is_statement = |k: &usize| lone_record(&sheets[*k]).is_some_and(|record| record.contains_key(&Role::Debt));
        let [statement] = (0..sheets.len()).filter(is_statement).collect::<Vec<_>>()[..] else { continue };
        for k in (0..sheets.len()).filter(|k| *k != statement) {
            if lone_record(&sheets[k]).is_some_and(|record| is_traded(record) && is_sparse(record)) {
                let (moved, origin) = (sheets[k].holdings.remove(0), sheets[k].origin.clone());
                let origins = std::mem::take(&mut sheets[k].origins);
                let SheetContents { origins: known, holdings, .. } = &mut sheets[statement];
                let books = &mut holdings[0];
                books.origins.extend(moved.origins.iter().map(|place| known.len() + place));
                known.extend(origins);
                books.warnings.extend(moved.warnings);
                merge(&mut books.record, moved.record, &origin, &mut books.warnings);
            }
        }
    }
}
