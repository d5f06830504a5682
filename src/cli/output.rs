//! The files that the command line writes. None is ever left half written, and only its own are replaced.

use std::path::Path;

use engine::report::Report;
use foundation::message::{Problem, Result, say};
use presentation::{Presentation, Sheet, Table};

/// Names the files of the latest export to a folder, so that the next can take away those that it does not replace.
const LISTING: &str = "backstop-files.csv";

fn cannot_write(path: &Path, error: impl ToString) -> Problem {
    Problem::data(say::cannot_write(path.display().to_string(), error.to_string()))
}

pub(super) fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    // A device such as /dev/stdout cannot be replaced, and a link must go on pointing where it did.
    if path.exists() && !path.is_file() {
        return std::fs::write(path, contents).map_err(|error| cannot_write(path, error));
    }
    let target = path.canonicalize().unwrap_or_else(|_| path.into());
    let draft = target.with_added_extension(format!("{}.part", std::process::id()));
    std::fs::write(&draft, contents).and_then(|()| std::fs::rename(&draft, &target)).map_err(|error| {
        std::fs::remove_file(&draft).unwrap_or_default();
        cannot_write(path, error)
    })
}

/// Refuses to save over anything but a scenario file.
pub(super) fn check_replaceable(path: &Path) -> Result<()> {
    if !path.is_file() {
        return Ok(());
    }
    let old = std::fs::read(path).map_err(|error| cannot_write(path, error))?;
    let is_scenario = |old: serde_json::Value| old["version"].is_u64() && old["task"].is_string();
    if old.is_empty() || serde_json::from_slice(&old).is_ok_and(is_scenario) {
        return Ok(());
    }
    Err(Problem::data(say::will_not_replace(path.display().to_string())))
}

/// Every chart as SVG, every table as CSV and as LaTeX, and all the tables as one workbook.
pub(super) fn export(report: &Report, folder: &Path) -> Result<()> {
    std::fs::create_dir_all(folder)
        .map_err(|error| Problem::data(say::cannot_make(folder.display().to_string(), error.to_string())))?;
    let presentation = Presentation::of(report);
    let about = &presentation.about.words();
    let mut written: Vec<String> = Vec::new();
    let mut add = |name: String, contents: &[u8]| write(&folder.join(&name), contents).map(|()| written.push(name));

    for chart in presentation.sections.iter().flat_map(|section| &section.charts) {
        add(format!("{}.svg", chart.id), chart.to_svg(about).as_bytes())?;
    }
    for table in presentation.tables() {
        add(format!("{}.csv", table.id), csv_file(table, about).as_bytes())?;
        add(format!("{}.tex", table.id), table.to_latex(about).as_bytes())?;
    }
    let workbook = Sheet::workbook(&Sheet::of_tables(presentation.tables(), about));
    add("tables.xlsx".into(), &workbook.map_err(|error| cannot_write(folder, error))?)?;

    remove_earlier(folder, &written)?;
    let mut listing = Table::new(LISTING, say::verbatim(LISTING), vec![say::verbatim("file")]);
    written.iter().for_each(|name| listing.push(say::verbatim(name), []));
    write(&folder.join(LISTING), csv_file(&listing, about))
}

/// Without the byte-order mark Excel takes UTF-8 for the system's own encoding.
fn csv_file(table: &Table, about: &str) -> String {
    format!("\u{feff}{}", table.to_csv(about))
}

fn remove_earlier(folder: &Path, written: &[String]) -> Result<()> {
    let listing = std::fs::read_to_string(folder.join(LISTING)).unwrap_or_default();
    let is_own_name = |name: &&str| Path::new(name).file_name().is_some_and(|own| own == *name);
    let listed = listing.lines().skip(1).filter_map(|row| row.split(',').next());
    let stale = listed.filter(is_own_name).filter(|name| written.iter().all(|new| new != name));
    for path in stale.map(|name| folder.join(name)).filter(|path| path.is_file()) {
        std::fs::remove_file(&path).map_err(|error| cannot_write(&path, error))?;
    }
    Ok(())
}
