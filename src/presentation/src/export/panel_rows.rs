//! A panel as CSV: wide, with a row for each bank and period, or long, with one for each model too.

use engine::model::Quantity;
use engine::report::PanelReport;
use foundation::dataset::tidy::guarded;
use foundation::message::Language;
use foundation::text::format::exact;

use super::panel_columns::{ASKED_FOR, Column, Fit, KEYS, MODEL, OF_A_MODEL, OF_THE_ROW, Read};
use super::rows::{Note, heading, notes, written, yes_or_no};
use super::write_csv;

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Wide,
    Long,
}

/// A column of the table, or one that a model's parameters add to it.
#[derive(Clone, Copy)]
enum Variable {
    Listed(&'static Column),
    Estimate(&'static Quantity),
    StdError(&'static Quantity),
}

impl Variable {
    fn name(self, form: Form) -> String {
        match (self, form) {
            (Self::Listed(column), Form::Wide) => column.name.into(),
            (Self::Listed(column), Form::Long) => column.short_name.into(),
            (Self::Estimate(quantity), _) => quantity.key.into(),
            (Self::StdError(quantity), Form::Wide) => format!("{}_std_error", quantity.key),
            (Self::StdError(quantity), Form::Long) => format!("{}_se", quantity.key),
        }
    }

    fn unit_and_meaning(self) -> [String; 2] {
        match self {
            Self::Listed(column) => [column.unit, column.meaning].map(String::from),
            Self::Estimate(quantity) => {
                let label = Language::ENGLISH.during(|| quantity.label.heading.words());
                ["number".into(), format!("{label}. Empty for a model that does not have it.")]
            }
            Self::StdError(quantity) => ["number".into(), format!("The standard error of {}.", quantity.key)],
        }
    }

    fn text(self, fit: Fit, form: Form) -> Option<String> {
        let number = match self {
            Self::Estimate(quantity) => fit.figures()?.estimate(quantity.key),
            Self::StdError(quantity) => fit.figures()?.std_error(quantity.key),
            Self::Listed(column) => match column.read {
                Read::Text(read) => return Some(guarded(&read(fit)?).into()),
                Read::Flag(read) if form == Form::Wide => return Some(yes_or_no(read(fit.figures()?)).into()),
                Read::Flag(read) => Some(read(fit.figures()?).into()),
                Read::Number(read) => read(fit),
                Read::Figure(read) => read(fit.figures()?),
            },
        };
        number.filter(|number| number.is_finite()).map(exact)
    }
}

fn listed(columns: &'static [Column]) -> impl Iterator<Item = Variable> {
    columns.iter().map(Variable::Listed)
}

fn fits<'a>(report: &'a PanelReport, models: &'a [usize]) -> impl Iterator<Item = Fit<'a>> {
    report.rows.iter().flat_map(move |row| models.iter().map(move |&model| Fit { report, row, model }))
}

/// The variables of these models: those that every fit has, then those that some fit has.
fn of_models(report: &PanelReport, models: &[usize]) -> Vec<Variable> {
    let is_reported = |variable: &Variable| fits(report, models).any(|fit| variable.text(fit, Form::Long).is_some());
    let mut quantities: Vec<&Quantity> = Vec::new();
    for &quantity in models.iter().flat_map(|model| report.profiles[*model].quantities) {
        if !quantities.contains(&quantity) && is_reported(&Variable::Estimate(quantity)) {
            quantities.push(quantity);
        }
    }
    let estimates = quantities.into_iter().flat_map(|each| [Variable::Estimate(each), Variable::StdError(each)]);
    listed(OF_A_MODEL).chain(estimates).chain(listed(ASKED_FOR).filter(is_reported)).collect()
}

pub(super) fn wide(report: &PanelReport) -> String {
    let shared = listed(KEYS).chain(listed(OF_THE_ROW)).map(|variable| (None, variable));
    let own = (0..report.models.len())
        .flat_map(|model| of_models(report, &[model]).into_iter().map(move |variable| (Some(model), variable)));
    let columns: Vec<(Option<usize>, Variable)> = shared.chain(own).collect();

    let header = columns.iter().map(|(model, variable)| match model {
        Some(model) => heading(report.models[*model], &variable.name(Form::Wide)),
        None => variable.name(Form::Wide),
    });
    let rows = report.rows.iter().map(|row| {
        let leading = Fit::leading(report, row);
        let fit = |model: Option<usize>| model.map_or(leading, |model| Fit { model, ..leading });
        columns.iter().map(|(model, variable)| variable.text(fit(*model), Form::Wide).unwrap_or_default()).collect()
    });
    written([header.collect()].into_iter().chain(rows), &notes_on(report))
}

fn notes_on(report: &PanelReport) -> Vec<Note> {
    notes(report.done, report.planned, &report.warnings)
}

fn all_models(report: &PanelReport) -> Vec<usize> {
    (0..report.models.len()).collect()
}

fn of_long_form(report: &PanelReport) -> Vec<Variable> {
    let keys = listed(KEYS).chain([Variable::Listed(&MODEL)]).chain(listed(OF_THE_ROW));
    keys.chain(of_models(report, &all_models(report))).collect()
}

/// For regressions.
pub fn long(report: &PanelReport) -> String {
    let (variables, models) = (of_long_form(report), all_models(report));
    let header = variables.iter().map(|variable| variable.name(Form::Long)).collect();
    let row = |fit| variables.iter().map(|variable| variable.text(fit, Form::Long).unwrap_or_default()).collect();
    written([header].into_iter().chain(fits(report, &models).map(row)), &notes_on(report))
}

/// Each column of the long form, with its unit, its meaning and its name in the wide form.
pub fn dictionary(report: &PanelReport) -> String {
    let entry = |variable: Variable| {
        let [unit, meaning] = variable.unit_and_meaning();
        let is_in_wide_form = variable.name(Form::Long) != MODEL.name;
        let wide_name = if is_in_wide_form { variable.name(Form::Wide) } else { String::new() };
        vec![variable.name(Form::Long), unit, meaning, wide_name]
    };
    let header = ["name", "unit", "meaning", "wide_name"].map(String::from).into();
    let of_note = |note: Note| [note.column, "text", note.meaning, note.column].map(String::from).into();
    let entries = of_long_form(report).into_iter().map(entry).chain(notes_on(report).into_iter().map(of_note));
    write_csv([header].into_iter().chain(entries))
}
