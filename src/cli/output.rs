//! What the command line shows of a report, and the files that it makes of it.

use std::path::{Path, PathBuf};

use engine::report::{PanelReport, Report};
use foundation::message::{Problem, Result, say};
use presentation::{Presentation, Sheet, index, panel_rows};

use super::disk::cannot_write;
use super::folder::{self, Files};

const INDEX: &str = "index.html";
/// In place of a table's name, this stands for the main ones.
const MAIN: &str = "main";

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
    /// The files that were read, which are never replaced.
    pub inputs: &'a [PathBuf],
}

impl Export<'_> {
    /// Every chart as SVG, every table as CSV and as LaTeX, all the tables as one workbook, and an index.
    pub fn write(&self, presentation: &Presentation, folder: &Path) -> Result<()> {
        let about = &presentation.about.words();
        let mut files = Files::new();

        let mut parts: Vec<(&str, String)> = Vec::new();
        let mut add = |id, ending: &str, contents: String| {
            files.insert(format!("{id}{ending}"), contents.into());
            parts.push((id, format!("{id}{ending}")));
        };
        for chart in presentation.charts() {
            add(&chart.id, ".svg", if self.is_for_journal { chart.to_journal_svg() } else { chart.to_svg(about) });
            if self.is_for_journal {
                add(&chart.id, "-caption.txt", chart.caption(about));
            }
        }
        for table in presentation.tables() {
            // Without the byte-order mark Excel takes UTF-8 for the system's own encoding.
            add(&table.id, ".csv", format!("\u{feff}{}", table.to_csv(about)));
            add(&table.id, ".tex", table.to_latex(about));
        }

        let (names, wholes): (Vec<_>, Vec<_>) = self.wholes(presentation, folder)?.into_iter().unzip();
        files.extend(names.iter().map(|name| name.to_string()).zip(wholes));
        // Someone's own page may well have this name, and the export is whole without one.
        if folder.join(INDEX).symlink_metadata().is_err() || folder::exported_to(folder).contains(INDEX) {
            files.insert(INDEX.into(), index::html(presentation, &parts, &names).into());
        }
        folder::replace(folder, files, about, self.inputs)
    }

    /// The files that hold more than one table.
    fn wholes(&self, presentation: &Presentation, folder: &Path) -> Result<Vec<(&'static str, Vec<u8>)>> {
        let mut files = Vec::new();
        if presentation.tables().next().is_some() {
            let workbook = Sheet::workbook(&Sheet::of_tables(presentation.tables(), &presentation.about.words()));
            files.push(("tables.xlsx", workbook.map_err(|error| cannot_write(folder, error))?));
        }
        if let Some(panel) = self.dataset {
            files.push(("tidy.csv", panel_rows::long(panel).into()));
            files.push(("tidy-dictionary.csv", panel_rows::dictionary(panel).into()));
        }
        Ok(files)
    }
}
