//! What was understood of each file, for the user to check and correct.

use foundation::calendar;
use foundation::dataset::UNDATED;
use foundation::message::{Message, Phrase, Problem, Value, say};
use foundation::numeric::statistics::extent;
use serde::Serialize;

use super::corrections::{EVERY_BANK, names_column};
use super::synonyms::Meaning;
use super::understand::{Column, LeftOut, Understood};

/// A list longer than this would not be read, and could be as large as the file.
const MOST_LISTED_ROWS: usize = 5000;
const FEW_COLUMNS: usize = 6;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FilePreview {
    pub name: String,
    pub format: Message,
    /// Why nothing of the file is used.
    pub problem: Option<Problem>,
    pub sheets: Vec<SheetPreview>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct SheetPreview {
    /// Empty for a text file.
    pub name: String,
    /// False if it is hidden, or the user left it out.
    pub is_chosen: bool,
    pub is_used: bool,
    /// Whether it gives prices or market values.
    pub has_bank: bool,
    pub summary: Message,
    pub columns: Vec<ColumnPreview>,
    pub left_out: Vec<LeftOut>,
    pub left_out_count: usize,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ColumnPreview {
    /// What a correction calls it.
    pub name: String,
    pub label: String,
    pub sample: String,
    pub role: &'static str,
    pub unit: f64,
    /// Why it has that role, or is not read.
    pub reason: Message,
    pub is_guess: bool,
}

impl FilePreview {
    /// Whether a correction's `name` means one of its columns.
    pub(super) fn has_column(&self, name: &str) -> bool {
        let has = |sheet: &SheetPreview| {
            sheet.columns.iter().any(|column| names_column(name, [&self.name, &sheet.name], &column.name))
        };
        self.sheets.iter().any(has)
    }
}

impl SheetPreview {
    pub(super) fn unused(name: &str, reason: Phrase) -> Self {
        Self {
            name: name.into(),
            summary: reason.into(),
            is_chosen: true,
            is_used: false,
            has_bank: false,
            columns: Vec::new(),
            left_out: Vec::new(),
            left_out_count: 0,
        }
    }

    pub(super) fn left_out(name: &str, reason: Phrase) -> Self {
        Self { is_chosen: false, ..Self::unused(name, reason) }
    }

    pub(super) fn of(name: &str, sheet: &Understood) -> Self {
        let banks: Vec<&str> =
            sheet.columns.iter().filter(|column| column.is_one_of_many).map(|column| column.label.as_str()).collect();
        let preview = |(column, sample): (&Column, &String)| {
            // A few unexplained columns may as well be several figures of one bank, so each is shown.
            let is_open = column.is_guess || column.meaning == Meaning::Other;
            let (name, label) = match column.is_one_of_many && !(is_open && banks.len() <= FEW_COLUMNS) {
                false => (column.label.clone(), column.label.clone()),
                true if column.label == banks[0] => {
                    (EVERY_BANK.into(), say::column_a_bank(Value::list(banks.iter().copied())).words())
                }
                true => return None,
            };
            Some(ColumnPreview {
                name,
                label,
                sample: sample.clone(),
                role: column.meaning.name(),
                unit: column.unit.multiplier(),
                reason: column.reason.clone(),
                is_guess: column.is_guess,
            })
        };
        let mut columns: Vec<_> = sheet.columns.iter().zip(&sheet.samples).filter_map(preview).collect();
        if sheet.extract.is_err() && (2..=FEW_COLUMNS).contains(&banks.len()) {
            let label = say::column_a_bank(Value::list(banks.iter().copied())).words();
            let (reason, sample) = (say::HEADING_NOT_KNOWN.into(), String::new());
            columns.push(ColumnPreview {
                name: EVERY_BANK.into(),
                label,
                sample,
                role: Meaning::Other.name(),
                unit: 1.0,
                reason,
                is_guess: false,
            });
        }
        let Ok(extract) = &sheet.extract else { return Self { columns, ..Self::unused(name, say::SHEET_NOT_USED) } };

        let ends = extract
            .entities
            .iter()
            .flat_map(|entity| &entity.series)
            .flat_map(|(_, series)| [series.dates[0], series.dates[series.len() - 1]]);
        let (first, last) = extent(ends.map(|date| calendar::day_number(date).into()));
        let [first, last] = [first, last].map(|day| calendar::from_day_number(day as i32));
        let mut roles: Vec<Phrase> = Vec::new();
        let all = extract.entities.iter().flat_map(|entity| &entity.series);
        for (k, _) in all.filter(|(k, _)| sheet.columns[*k].meaning.name() != Meaning::Other.name()) {
            let role = sheet.columns[*k].meaning.label();
            roles.extend((!roles.contains(&role)).then_some(role));
        }
        let (roles, rows) = (Value::list(roles), extract.rows);
        let summary = match extract.entities.len() {
            banks if last == UNDATED => say::undated_summary(roles, banks),
            0 | 1 => say::sheet_summary(roles, rows, first, last),
            banks => say::summary_of_banks(roles, banks, rows, first, last),
        };
        Self {
            name: name.into(),
            is_chosen: true,
            is_used: true,
            has_bank: sheet.columns.iter().any(Column::is_market_data),
            summary: sheet.vendor.map_or(summary.clone(), |vendor| say::in_layout(summary, vendor.name)),
            columns,
            left_out: extract.left_out.iter().take(MOST_LISTED_ROWS).cloned().collect(),
            left_out_count: extract.left_out.len(),
        }
    }
}
