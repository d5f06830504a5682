//! How a fit is shown.

use engine::estimate::{Criterion, Standing};
use engine::report::{FitReport, ModelReport};
use foundation::calendar::days_between;
use foundation::message::{Message, WarningCode, say};
use foundation::text::format::Unit;

use super::journal::{Beneath, Estimate, daggered};
use super::table::headings;
use super::{
    Cell, Presentation, Table, Topic, answer, change, diagnostics, figures_used, forecast_test, headline, history,
    posterior, remedies, robustness, trust, what_if,
};

pub(super) fn present(report: &FitReport) -> Presentation {
    let estimates: Vec<&ModelReport> = std::iter::once(&report.estimate).chain(&report.beside).collect();
    let answers: Vec<_> = estimates.iter().map(|estimate| &estimate.answer).collect();
    let forbearance = report
        .forbearance_effect
        .as_ref()
        .map(|effect| diagnostics::forbearance_chart(effect, report.terms.forbearance));
    let plain = report.estimate.maximum_likelihood.as_deref();
    let mut parameters: Vec<Table> = estimates.iter().map(|estimate| parameter_table(estimate)).collect();
    parameters.extend(plain.map(|plain| Table {
        id: format!("{}-maximum-likelihood-parameters", plain.answer.model.key),
        title: say::plain_parameters(plain.answer.model.label).words(),
        ..parameter_table(plain)
    }));
    let refits = forbearance.iter().map(|chart| Table { is_folded: false, ..Table::behind(chart) }).collect();
    let sections = [
        if report.dates.len() > 1 { history::sections(&report.timeline()) } else { Vec::new() },
        report.change.iter().map(change::section).collect(),
        report.forecast_test.iter().map(forecast_test::section).collect(),
        what_if::sections(&report.estimate.answer, &report.what_if, report.estimate.is_doubtful()),
        vec![
            Topic::Others.tables(say::OTHER_METHODS, diagnostics::comparison_table(&report.comparison)).asked_for(),
            robustness::section(&report.robustness, false),
            Topic::Inputs.section(say::FORBEARANCE, forbearance.into_iter().collect(), refits).asked_for(),
        ],
        report.beside.iter().flat_map(|constant| posterior::sections(&report.estimate, constant)).collect(),
        vec![
            Topic::Figures.tables(say::THE_ESTIMATES, parameters),
            diagnostics::section(&estimates),
            Topic::Figures.tables(say::THE_FIGURES, answer::tables(&answers, &report.terms)),
            Topic::Figures.choice(say::AS_JOURNALS_PRINT, Beneath::BOTH.map(|it| journal_table(report, it)).into()),
        ],
    ];
    let mut sections: Vec<_> = sections.into_iter().flatten().collect();
    if let Some(first) = sections.iter_mut().find(|section| section.topic == Topic::Trust && !section.is_empty()) {
        first.lead = Some(Message::sentences(trust::verdict(report)));
    }
    // The doubts of a second opinion are in its verdict.
    let others = report.beside.iter().flat_map(|estimate| &estimate.warnings).filter(|warning| !warning.serious);
    // The context says which part of a long history was fitted.
    let own = report.estimate.warnings.iter().filter(|warning| warning.code != WarningCode::LatestYear);
    let warnings = own.chain(others).cloned().collect();
    let context = vec![headline::window(report), answer::context(&report.terms)];
    Presentation {
        advice: share_of_history(report),
        cards: headline::cards(report),
        method: headline::method(report),
        remedies: remedies::of_one(report.remedies),
        figures_used: Some(figures_used::of(report)),
        remark: headline::replication(&report.estimate),
        contrast: headline::contrast(report),
        implied: answer::implied(&report.terms, []),
        next_settings: report.price_settings.clone(),
        ..Presentation::new(headline::sentence(report), context, warnings, sections)
    }
}

/// Says so if the fit took only a part of a long history.
fn share_of_history(report: &FitReport) -> Option<Message> {
    /// Less data than this outside the window is not worth a sentence.
    const MUCH_DAYS: i32 = 183;
    let (first, last) = report.span_of_data;
    if report.estimate.warnings.iter().any(|warning| warning.code == WarningCode::LatestYear) {
        return Some(say::latest_of_history(first));
    }
    let unused = days_between(first, report.from) + days_between(report.to, last);
    (unused > MUCH_DAYS).then(|| say::part_of_history(first, last))
}

/// Every model of the fit, side by side.
fn journal_table(report: &FitReport, beneath: Beneath) -> Table {
    let main = &report.estimate;
    let counterpart = main.maximum_likelihood.as_deref().or(main.penalised.as_deref());
    let models: Vec<&ModelReport> = [main].into_iter().chain(counterpart).chain(&report.beside).collect();
    let heading = |model: &&ModelReport| {
        let criterion = model.estimator.filter(|_| counterpart.is_some() && model.answer.model == main.answer.model);
        let label = criterion.map_or(model.answer.model.label(), |it| headline::fitted_by(model.answer.model, it));
        daggered(label, report.is_data_doubtful || model.is_doubtful())
    };
    let columns = [say::PARAMETER.into()].into_iter().chain(models.iter().map(heading)).collect();
    let mut table = beneath.table("estimates", say::THE_ESTIMATES.into(), columns);

    let mut listed = Vec::new();
    for (name, _) in models.iter().flat_map(|model| &model.parameters.0) {
        if listed.contains(name) {
            continue;
        }
        let estimate = |model: &&ModelReport| {
            let found = model.parameters.get(name).filter(|found| found.status != Standing::NotIdentified);
            Estimate::parameter(found.map(|it| it.estimate), found.and_then(|it| it.std_error), name.unit)
        };
        table.push_estimates(&[name.label.into()], &models.iter().map(estimate).collect::<Vec<_>>(), beneath);
        listed.push(*name);
    }

    let mut summarise = |label: Message, unit, figure: &dyn Fn(&ModelReport) -> Option<f64>| {
        table.push(label, models.iter().map(|model| Cell::figure(figure(model), unit)));
    };
    summarise(say::PREMIUM_BP.into(), Unit::BasisPoints, &|model| Some(model.answer.premium_bp));
    summarise(say::LOG_LIKELIHOOD.into(), Unit::Decimal, &|model| model.log_likelihood);
    summarise(say::OBSERVATIONS.into(), Unit::Count, &|_| Some(report.observations as f64));
    Table { summary_rows: 3, ..table.with_dagger_note() }
}

fn parameter_table(estimate: &ModelReport) -> Table {
    let model = estimate.answer.model;
    let bootstrap = estimate.bootstrap.as_ref().map(|bootstrap| &bootstrap.std_errors.0);
    let mut columns = headings![say::PARAMETER, say::ESTIMATE, say::STD_ERROR, say::SANDWICH, say::T_STATISTIC];
    columns.extend(bootstrap.map(|_| say::BOOTSTRAP_ERROR.into()));
    let mut table = Table::new(format!("{}-parameters", model.key), say::model_parameters(model.label), columns);
    for (name, parameter) in estimate.parameters.0.iter().chain(&estimate.derived.0) {
        let (label, unit) = (name.label, name.unit);
        let (estimate, error) = (Cell::figure(parameter.estimate, unit), Cell::figure(parameter.std_error, unit));
        let (estimate, error) = match parameter.status {
            Standing::Free => (estimate, error),
            Standing::OnBound => (estimate, Cell::words(say::ON_BOUND)),
            Standing::Fixed => (estimate, Cell::words(say::FIXED)),
            Standing::NotIdentified => (Cell::figure(None, unit), Cell::words(say::UNIDENTIFIED)),
        };
        table.push(
            label,
            [
                estimate,
                error,
                Cell::figure(parameter.sandwich_std_error, unit),
                Cell::figure(parameter.t_statistic, Unit::Decimal),
            ]
            .into_iter()
            .chain(
                bootstrap.map(|errors| {
                    Cell::figure(errors.iter().find(|error| error.0 == *name).map(|error| error.1), unit)
                }),
            ),
        );
    }
    for (label, value) in
        [(say::LOG_LIKELIHOOD, estimate.log_likelihood), (say::AIC, estimate.aic), (say::BIC, estimate.bic)]
    {
        if value.is_some() {
            table.push(label, [Cell::figure(value, Unit::Decimal)]);
        }
    }
    if estimate.estimator == Some(Criterion::Penalised) {
        return Table { title: say::penalised_parameters(model.label).words(), ..table }.noted(say::PENALISED_NOTE);
    }
    table.noted(say::PARAMETERS_NOTE)
}
