//! Reads the files that people really have: bytes → grids → columns with roles → one dataset.
//!
//! There is no parser for any vendor, only general rules and the table in [`synonyms`]. What is truly
//! ambiguous is asked; what is assumed is said.

mod corrections;
mod date;
mod derive;
mod heading;
mod join;
pub(crate) mod limits;
mod preview;
mod source;
mod synonyms;
#[cfg(test)]
mod tests;
mod understand;

pub(crate) use corrections::{ColumnCorrection, Corrections, roles};
pub(crate) use preview::FilePreview;
use preview::SheetPreview;
pub(crate) use source::Encoding;
use source::Source;
use understand::Understood;

use crate::error::{Error, Result, quoted};
use crate::scenario::Scenario;
use crate::scenario::settings::BANK;
use crate::series::Dataset;
use crate::text::format::first_few;
use crate::warning::Warning;

/// A file split into cells, which is the slow part. It can be understood again under new corrections.
pub(crate) struct File {
    name: String,
    source: Result<Source>,
}

/// All that a set of files holds.
pub(crate) struct Import {
    /// From the files that have no problem.
    pub data: Dataset,
    pub files: Vec<FilePreview>,
    pub warnings: Vec<Warning>,
    /// The first file's problem, with its name.
    pub error: Option<Error>,
}

impl File {
    pub fn new(name: &str, bytes: &[u8], encoding: Option<Encoding>, progress: &mut dyn FnMut(f64)) -> Self {
        Self { name: name.into(), source: source::read(bytes, encoding, progress) }
    }

    /// A file that is too large even to be fetched; `None` if it is not.
    #[cfg(target_arch = "wasm32")]
    pub fn oversized(name: &str, bytes: u64) -> Option<Self> {
        limits::check_size(bytes).err().map(|error| Self { name: name.into(), source: Err(error) })
    }

    /// The name without its folder and extension.
    fn stem(&self) -> &str {
        let name = self.name.rsplit(['/', '\\']).next().unwrap_or_default();
        name.rsplit_once('.').map_or(name, |(stem, _)| stem)
    }

    /// Each sheet as understood; `None` for one that the user left out.
    fn understand(&self, corrections: &Corrections) -> Result<Vec<Option<Result<Understood>>>> {
        let sheets = &self.source.as_ref().map_err(Error::clone)?.sheets;
        let is_chosen =
            |name: &String| name.is_empty() || corrections.sheets.as_ref().is_none_or(|chosen| chosen.contains(name));
        let read = |is_alone: bool| -> Vec<_> {
            sheets
                .iter()
                .map(|sheet| {
                    is_chosen(&sheet.name).then(|| understand::sheet(sheet, self.stem(), is_alone, corrections))
                })
                .collect()
        };
        if sheets.iter().filter(|sheet| is_chosen(&sheet.name)).count() == 1 {
            return Ok(read(true));
        }
        // Unexplained columns are passed over in a workbook of many sheets, unless there is nothing else.
        let strictly = read(false);
        Ok(if strictly.iter().flatten().flatten().any(|sheet| sheet.extract.is_ok()) { strictly } else { read(true) })
    }
}

/// Why a file gives nothing: a question on any sheet, or else the best reason that no sheet is of use.
fn problem(sheets: &[Option<Result<Understood>>]) -> Option<Error> {
    let table_errors = || sheets.iter().flatten().flatten().filter_map(|sheet| sheet.extract.as_ref().err());
    let is_only_unexplained = |error: &&Error| matches!(error, Error::Setting { name, .. } if name == "column");
    if let Some(error) = table_errors().find(|error| !is_only_unexplained(error)) {
        return Some(error.clone());
    }
    if sheets.iter().flatten().flatten().any(|sheet| sheet.extract.is_ok()) {
        return None;
    }
    let first = table_errors().chain(sheets.iter().flatten().filter_map(|sheet| sheet.as_ref().err())).next();
    Some(first.cloned().unwrap_or_else(|| Error::setting("sheet", "must name at least one of the workbook's sheets.")))
}

pub(crate) fn combine(files: &[(&File, &Corrections)]) -> Import {
    let mut understood: Vec<_> = files.iter().map(|(file, corrections)| file.understand(corrections)).collect();
    let problems: Vec<Option<Error>> = understood
        .iter()
        .map(|sheets| sheets.as_ref().map_or_else(|error| Some(error.clone()), |sheets| problem(sheets)))
        .collect();
    let mut usable: Vec<(&File, &str, &mut Understood)> = Vec::new();
    for (((file, _), sheets), _) in
        files.iter().zip(&mut understood).zip(&problems).filter(|(_, problem)| problem.is_none())
    {
        let named = file.source.iter().flat_map(|source| &source.sheets).zip(sheets.iter_mut().flatten());
        usable.extend(
            named.filter_map(|(sheet, read)| Some((*file, sheet.name.as_str(), read.as_mut()?.as_mut().ok()?))),
        );
    }
    derive::reconsider(&mut usable.iter_mut().map(|(.., sheet)| &mut **sheet).collect::<Vec<_>>());

    let mut warnings = Vec::from_iter(derive::mixed_currencies(usable.iter().flat_map(|(.., sheet)| &sheet.columns)));
    let parts: Vec<join::Part> =
        usable.iter().filter_map(|(file, name, sheet)| derive::part(file, name, sheet, &mut warnings)).collect();
    let mut data = join::join(parts, &mut warnings);
    derive::complete(&mut data, &mut warnings);

    let previews = files.iter().zip(&understood).zip(&problems).map(|(((file, _), sheets), problem)| {
        let named = file.source.iter().flat_map(|source| &source.sheets).zip(sheets.iter().flatten());
        let sheets = named.map(|(sheet, read)| match read {
            None => SheetPreview::unused(&sheet.name, "left out"),
            Some(Err(_)) => SheetPreview::unused(&sheet.name, "no table of dates and figures"),
            Some(Ok(read)) => SheetPreview::of(&sheet.name, read),
        });
        let format = file.source.as_ref().map(|source| source.format.clone()).unwrap_or_default();
        FilePreview {
            name: file.name.clone(),
            format,
            problem: problem.clone().map(Into::into),
            sheets: sheets.collect(),
        }
    });
    let error = files.iter().zip(&problems).find_map(|((file, _), problem)| Some(problem.clone()?.in_file(&file.name)));
    Import { data, files: previews.collect(), warnings, error }
}

impl Import {
    /// Refuses if any file has a problem, or a correction names something that no file has.
    pub fn checked(mut self, corrections: &Corrections) -> Result<Self> {
        let sheets = || self.files.iter().flat_map(|file| &file.sheets);
        if let Some(missing) =
            corrections.sheets.iter().flatten().find(|name| sheets().all(|sheet| sheet.name != **name))
        {
            return Err(Error::setting(
                "sheet",
                format!(
                    "is {}, but the sheets are: {}.",
                    quoted(missing),
                    first_few(sheets().map(|sheet| &sheet.name), 20)
                ),
            ));
        }
        let names = || {
            sheets()
                .flat_map(|sheet| sheet.columns.iter().map(|column| &column.name).chain([&sheet.name]))
                .filter(|name| !name.is_empty())
        };
        let is_missing = |told: &&ColumnCorrection| {
            names().next().is_some()
                && told.column != corrections::EVERY_BANK
                && !names().any(|name| name.eq_ignore_ascii_case(&told.column))
        };
        if let Some(told) = corrections.columns.iter().find(is_missing) {
            let flag = if told.role.is_some() { "column" } else { "unit" };
            return Err(Error::setting(
                flag,
                format!("names {}, but the columns are: {}.", quoted(&told.column), first_few(names(), 30)),
            ));
        }
        self.error.take().map_or(Ok(self), Err)
    }
}

impl Scenario {
    /// Gives the scenario its data, from files as (name, contents): CSV, xlsx, xls or ods, in any usual layout.
    ///
    /// # Errors
    ///
    /// Names the file, the line and the remedy.
    pub fn with_files<'a>(self, files: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Result<Self> {
        let files: Vec<File> =
            files.into_iter().map(|(name, bytes)| File::new(name, bytes, None, &mut |_| {})).collect();
        let corrections = Corrections::default();
        Ok(self.with_import(
            combine(&files.iter().map(|file| (file, &corrections)).collect::<Vec<_>>()).checked(&corrections)?,
        ))
    }

    pub(crate) fn with_import(self, import: Import) -> Self {
        // Stored data keeps one name for each bank, so the setting must use that one.
        let name =
            self.text(&BANK).map(|wanted| import.data.names_of(wanted).map_or(wanted.into(), |names| names.join(",")));
        let scenario = name.into_iter().fold(self, |scenario, name| scenario.with(BANK.name, name));
        Self { data_warnings: import.warnings, ..scenario.with_data(import.data) }
    }
}
