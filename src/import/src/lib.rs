//! Reads the files that people really have: bytes → grids → columns with roles → one dataset.
//!
//! A role needs evidence: a vendor's layout from [`vendors`], or a whole heading from [`synonyms`], and figures that
//! fit it. What is ambiguous is asked, and what is assumed is said.

mod corrections;
mod cross_check;
mod daily;
mod date;
mod debt;
mod file_names;
mod heading;
mod join;
pub mod limits;
mod overlap;
mod part;
mod preview;
mod quote;
mod reconsider;
mod source;
mod synonyms;
#[cfg(test)]
mod tests;
mod understand;
mod vendors;

pub use corrections::{BankCorrection, ColumnCorrection, Corrections, roles};
use file_names::{FileName, stem};
use foundation::dataset::{Dataset, Remark};
use foundation::message::{Problem, Result, Value, Warning, WarningCode, say};
use part::Place;
pub use preview::FilePreview;
use preview::SheetPreview;
pub use source::Encoding;
use source::{RawFile, RawSheet};
use understand::Understood;

/// A file split into cells, which is the slow part. It can be understood again under new corrections.
pub struct File {
    name: String,
    /// Its name after that of its folder, if that is known.
    path: String,
    source: Result<RawFile>,
}

/// All that a set of files holds.
pub struct Import {
    /// From the files that have no problem.
    pub data: Dataset,
    pub files: Vec<FilePreview>,
    pub warnings: Vec<Warning>,
    /// The first file's problem, with its name.
    pub error: Option<Problem>,
    /// Those that a correction names and no file has.
    unknown_banks: Vec<String>,
}

impl File {
    pub fn new(name: &str, bytes: &[u8], encoding: Option<Encoding>, progress: &mut dyn FnMut(f64)) -> Self {
        Self { name: name.into(), path: name.into(), source: source::read(bytes, encoding, progress) }
    }

    /// A folder may name the bank that its files are about.
    pub fn in_folder(self, folder: &str) -> Self {
        Self { path: format!("{folder}/{}", self.name), ..self }
    }

    /// A file that is too large even to be fetched; `None` if it is not.
    pub fn oversized(name: &str, bytes: u64) -> Option<Self> {
        limits::check_size(bytes).err().map(|error| Self { name: name.into(), path: name.into(), source: Err(error) })
    }

    fn sheets(&self) -> &[RawSheet] {
        self.source.as_ref().map_or(&[], |source| &source.sheets)
    }

    fn place(&self, sheet: &RawSheet) -> Place {
        let origin = match sheet.name.as_str() {
            "" => say::verbatim(&self.name),
            name if sheet.is_file => say::file_of_archive(name, &self.name),
            name => say::sheet_of_file(&self.name, name),
        };
        let title = match (sheet.is_file, self.sheets().len()) {
            (true, _) => stem(&sheet.name),
            (_, 1) => stem(&self.name),
            _ => &sheet.name,
        };
        let name = FileName::new(title, if sheet.is_file { &sheet.name } else { &self.path });
        let file = if sheet.is_file { format!("{}/{}", self.path, sheet.name) } else { self.path.clone() };
        Place { origin, file, name, titles: (self.name.clone(), sheet.name.clone()) }
    }

    /// Each sheet as understood; `None` for one that is left out.
    fn understand(&self, corrections: &Corrections) -> Result<Sheets> {
        let sheets = &self.source.as_ref().map_err(Problem::clone)?.sheets;
        let read = |takes_hidden: bool, may_guess: bool| -> Sheets {
            let is_chosen = |sheet: &&RawSheet| match &corrections.sheets {
                Some(chosen) => sheet.name.is_empty() || chosen.contains(&sheet.name),
                None => takes_hidden || !sheet.is_hidden,
            };
            let is_alone = may_guess || sheets.iter().filter(is_chosen).count() == 1;
            sheets
                .iter()
                .map(|sheet| is_chosen(&sheet).then(|| understand::sheet(sheet, &self.name, is_alone, corrections)))
                .collect()
        };
        // Unexplained columns and hidden sheets are passed over, unless there is nothing else.
        let mut found = read(false, false);
        for (takes_hidden, may_guess) in [(false, true), (true, true)] {
            let may_differ = sheets.len() > 1 && (!takes_hidden || sheets.iter().any(|sheet| sheet.is_hidden));
            if may_differ && !found.iter().flatten().flatten().any(|sheet| sheet.extract.is_ok()) {
                found = read(takes_hidden, may_guess);
            }
        }
        Ok(found)
    }

    fn preview(&self, understood: &Result<Sheets>) -> FilePreview {
        let sheets = self.sheets().iter().zip(understood.iter().flatten()).map(|(sheet, read)| match read {
            None if sheet.is_hidden => SheetPreview::left_out(&sheet.name, say::SHEET_HIDDEN),
            None => SheetPreview::left_out(&sheet.name, say::SHEET_LEFT_OUT),
            Some(Err(_)) => SheetPreview::unused(&sheet.name, say::SHEET_WITHOUT_TABLE),
            Some(Ok(read)) => SheetPreview::of(&sheet.name, read),
        });
        FilePreview {
            name: self.name.clone(),
            format: self.source.as_ref().map_or_else(|_| say::verbatim(""), |source| source.format.clone()),
            problem: understood.as_ref().map_or_else(|error| Some(error.clone()), |sheets| problem(sheets)),
            sheets: sheets.collect(),
        }
    }
}

type Sheets = Vec<Option<Result<Understood>>>;

/// Files as (name, contents), read with no corrections.
pub fn read<'a>(files: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Result<Import> {
    let files: Vec<File> = files.into_iter().map(|(name, bytes)| File::new(name, bytes, None, &mut |_| {})).collect();
    let corrections = Corrections::default();
    combine(&files.iter().map(|file| (file, &corrections)).collect::<Vec<_>>()).checked(&corrections)
}

/// Why a file gives nothing: a question on any sheet, or else the best reason that no sheet is of use.
fn problem(sheets: &[Option<Result<Understood>>]) -> Option<Problem> {
    let table_errors = || sheets.iter().flatten().flatten().filter_map(|sheet| sheet.extract.as_ref().err());
    let is_only_unexplained = |error: &&Problem| error.setting_name() == Some("column");
    if let Some(error) = table_errors().find(|error| !is_only_unexplained(error)) {
        return Some(error.clone());
    }
    if sheets.iter().flatten().flatten().any(|sheet| sheet.extract.is_ok()) {
        return None;
    }
    let first = table_errors().chain(sheets.iter().flatten().filter_map(|sheet| sheet.as_ref().err())).next();
    Some(first.cloned().unwrap_or_else(|| Problem::setting("sheet", say::NO_SHEET_NAMED)))
}

struct UsableSheet<'a> {
    file: &'a File,
    /// The user's name for the file's bank.
    bank_name: Option<&'a str>,
    raw: &'a RawSheet,
    understood: &'a mut Understood,
}

/// The sheets that are understood, of the files that have no problem.
fn usable<'a>(files: &[(&'a File, &'a Corrections)], understood: &'a mut [Result<Sheets>]) -> Vec<UsableSheet<'a>> {
    let mut usable = Vec::new();
    for (&(file, corrections), sheets) in files.iter().zip(understood) {
        let Some(sheets) = sheets.as_mut().ok().filter(|sheets| problem(sheets).is_none()) else { continue };
        for (raw, read) in file.sheets().iter().zip(sheets) {
            if let Some(Ok(understood)) = read {
                usable.push(UsableSheet { file, bank_name: corrections.bank_name.as_deref(), raw, understood });
            }
        }
    }
    usable
}

pub fn combine(files: &[(&File, &Corrections)]) -> Import {
    let mut understood: Vec<_> = files.iter().map(|(file, corrections)| file.understand(corrections)).collect();
    let mut sheets: Vec<_> = usable(files, &mut understood).into_iter().map(|sheet| sheet.understood).collect();
    reconsider::reconsider(&mut sheets);
    let currencies = cross_check::between_sheets(&mut sheets);
    let previews: Vec<FilePreview> =
        files.iter().zip(&understood).map(|((file, _), sheets)| file.preview(sheets)).collect();

    let sheets = usable(files, &mut understood);
    let parts = sheets.into_iter().filter_map(|sheet| {
        let mut part = part::of(sheet.file.place(sheet.raw), sheet.understood)?.called(sheet.bank_name);
        // Stored data knows where it first came from.
        if sheet.file.source.as_ref().is_ok_and(|source| !source.preamble.origins.is_empty()) {
            part.origins.fill(None);
        }
        Some(part)
    });
    let mut bank_corrections = Vec::new();
    for correction in files.iter().flat_map(|(_, corrections)| &corrections.banks) {
        bank_corrections.extend((!bank_corrections.contains(&correction)).then_some(correction));
    }
    let (mut data, unknown_banks) = join::join(parts.collect(), &bank_corrections);

    daily::mark_holidays(&mut data);
    cross_check::of_banks(&mut data);
    debt::complete(&mut data);
    daily::spread_undated(&mut data);
    files.iter().rev().flat_map(|(file, _)| &file.source).for_each(|source| data.adopt(&source.preamble));
    data.remarks.splice(..0, currencies.map(Remark::on_all));
    let left_out = bank_corrections.iter().filter(|it| it.same_as.is_none() && !unknown_banks.contains(&it.name));
    let left_out: Vec<&String> = left_out.map(|correction| &correction.name).collect();
    if !left_out.is_empty() {
        let note = Warning::mild(WarningCode::LeftOutAsAsked, say::banks_left_out_as_asked(Value::list(left_out)));
        data.remarks.push(Remark::on_all(note));
    }
    data.merge_remarks();

    let warnings = data.all_warnings();
    let error = previews.iter().find_map(|file| Some(file.problem.clone()?.in_file(&file.name)));
    Import { data, files: previews, warnings, error, unknown_banks }
}

impl Import {
    /// Refuses if any file has a problem, or a correction names something that no file has.
    pub fn checked(mut self, corrections: &Corrections) -> Result<Self> {
        let sheets = || self.files.iter().flat_map(|file| &file.sheets);
        if let Some(missing) =
            corrections.sheets.iter().flatten().find(|name| sheets().all(|sheet| sheet.name != **name))
        {
            return Err(Problem::setting(
                "sheet",
                say::unknown_sheet(missing, Value::list(sheets().map(|sheet| &sheet.name))),
            ));
        }
        let names = || {
            sheets()
                .flat_map(|sheet| sheet.columns.iter().map(|column| &column.name).chain([&sheet.name]))
                .filter(|name| !name.is_empty())
        };
        let is_missing = |given: &&ColumnCorrection| {
            names().next().is_some()
                && given.column != corrections::EVERY_BANK
                && self.files.iter().all(|file| file.name != given.column)
                && !names().any(|name| name.eq_ignore_ascii_case(&given.column))
                && !self.files.iter().any(|file| file.has_column(&given.column))
        };
        if let Some(given) = corrections.columns.iter().find(is_missing) {
            let flag = if given.role.is_some() { "column" } else { "unit" };
            return Err(Problem::setting(flag, say::unknown_heading(&given.column, Value::list(names()))));
        }
        if let Some(error) = self.error.take() {
            return Err(error);
        }
        if corrections.bank_name.as_ref().is_some_and(|name| !self.data.records.contains_key(name)) {
            return Err(Problem::setting("bank-name", say::NAMES_ONE_BANK));
        }
        for correction in &corrections.banks {
            let names = [Some(&correction.name), correction.same_as.as_ref()];
            if let Some(name) = names.into_iter().flatten().find(|name| self.unknown_banks.contains(name)) {
                let flag = if correction.same_as.is_some() { "same-bank" } else { "without-bank" };
                return Err(Problem::setting(
                    flag,
                    say::unknown_bank(name, Value::list(self.data.records.keys().filter(|name| !name.is_empty()))),
                ));
            }
        }
        Ok(self)
    }
}
