//! The files that the command line writes. None is ever left half written, and only its own are replaced.

use std::path::Path;

use engine::report::{PanelReport, Report};
use foundation::message::{Problem, Result, say};
use presentation::{Presentation, Sheet, Table, index, panel_rows};

/// Names the files of the latest export to a folder, so that the next can take away those that it does not replace.
const LISTING: &str = "backstop-files.csv";
const INDEX: &str = "index.html";
/// In place of a table's name, this stands for the main ones.
const MAIN: &str = "main";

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

/// With only the tables and charts that are `wanted`, if any is named.
pub(super) fn presented(report: &Report, wanted: &[&str]) -> Result<Presentation> {
    let mut presentation = Presentation::of(report);
    if wanted.is_empty() {
        return Ok(presentation);
    }
    let tables = presentation.tables().map(|table| table.id.clone());
    let known: Vec<String> = tables.chain(presentation.charts().map(|chart| chart.id.clone())).collect();
    if let Some(unknown) = wanted.iter().find(|name| **name != MAIN && !known.iter().any(|id| id == *name)) {
        return Err(Problem::data(say::no_such_table(*unknown, known.join(", "))));
    }

    let main = presentation.main_ids().into_iter().filter(|_| wanted.contains(&MAIN));
    let main: Vec<String> = main.map(String::from).collect();
    presentation.keep_only(&main.iter().map(String::as_str).chain(wanted.iter().copied()).collect::<Vec<_>>());
    Ok(presentation)
}

pub(super) struct Export<'a> {
    pub is_for_journal: bool,
    /// A panel to write in long form too.
    pub dataset: Option<&'a PanelReport>,
}

impl Export<'_> {
    /// Every chart as SVG, every table as CSV and as LaTeX, all the tables as one workbook, and an index.
    pub fn write(&self, presentation: &Presentation, folder: &Path) -> Result<()> {
        std::fs::create_dir_all(folder)
            .map_err(|error| Problem::data(say::cannot_make(folder.display().to_string(), error.to_string())))?;
        let about = &presentation.about.words();

        let mut files: Vec<(&str, String)> = Vec::new();
        let mut add = |id, ending: &str, contents: String| {
            let name = format!("{id}{ending}");
            write(&folder.join(&name), contents).map(|()| files.push((id, name)))
        };
        for chart in presentation.charts() {
            add(&chart.id, ".svg", if self.is_for_journal { chart.to_journal_svg() } else { chart.to_svg(about) })?;
            if self.is_for_journal {
                add(&chart.id, "-caption.txt", chart.caption(about))?;
            }
        }
        for table in presentation.tables() {
            add(&table.id, ".csv", csv_file(table, about))?;
            add(&table.id, ".tex", table.to_latex(about))?;
        }

        let mut others = self.write_whole(presentation, folder)?;
        // Someone's own page may have this name, and only Backstop's files are replaced.
        if !folder.join(INDEX).exists() || listed(folder).iter().any(|name| name == INDEX) {
            write(&folder.join(INDEX), index::html(presentation, &files, &others))?;
            others.push(INDEX);
        }

        let written: Vec<&str> = files.iter().map(|(_, name)| name.as_str()).chain(others).collect();
        remove_earlier(folder, &written)?;
        let mut listing = Table::new(LISTING, say::verbatim(LISTING), vec![say::verbatim("file")]);
        written.iter().for_each(|name| listing.push(say::verbatim(*name), []));
        write(&folder.join(LISTING), csv_file(&listing, about))
    }

    /// The files that hold more than one table. It returns their names.
    fn write_whole(&self, presentation: &Presentation, folder: &Path) -> Result<Vec<&'static str>> {
        let mut files = Vec::new();
        if presentation.tables().next().is_some() {
            let workbook = Sheet::workbook(&Sheet::of_tables(presentation.tables(), &presentation.about.words()));
            files.push(("tables.xlsx", workbook.map_err(|error| cannot_write(folder, error))?));
        }
        if let Some(panel) = self.dataset {
            files.push(("tidy.csv", panel_rows::long(panel).into()));
            files.push(("tidy-dictionary.csv", panel_rows::dictionary(panel).into()));
        }
        files.into_iter().map(|(name, contents)| write(&folder.join(name), contents).map(|()| name)).collect()
    }
}

/// Without the byte-order mark Excel takes UTF-8 for the system's own encoding.
fn csv_file(table: &Table, about: &str) -> String {
    format!("\u{feff}{}", table.to_csv(about))
}

/// The files of the last export to a folder.
fn listed(folder: &Path) -> Vec<String> {
    let listing = std::fs::read_to_string(folder.join(LISTING)).unwrap_or_default();
    let is_own_name = |name: &&str| Path::new(name).file_name().is_some_and(|own| own == *name);
    listing.lines().skip(1).filter_map(|row| row.split(',').next()).filter(is_own_name).map(String::from).collect()
}

fn remove_earlier(folder: &Path, written: &[&str]) -> Result<()> {
    let stale = listed(folder).into_iter().filter(|name| !written.contains(&name.as_str()));
    for path in stale.map(|name| folder.join(name)).filter(|path| path.is_file()) {
        std::fs::remove_file(&path).map_err(|error| cannot_write(&path, error))?;
    }
    Ok(())
}
