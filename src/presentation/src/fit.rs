//! How a fit is shown.

use engine::estimate::{Criterion, Standing};
use engine::report::{Band, FitReport, Interval, ModelReport, Path};
use foundation::calendar::{LONG_HISTORY_DAYS, day_number, days_between};
use foundation::message::{Message, WarningCode, say};
use foundation::text::format::Unit;

use super::table::headings;
use super::{Cell, Presentation, Section, Table, answer, diagnostics, headline, posterior};
use crate::chart::{Axis, Chart, Line, Stroke, Tone};
use crate::tone_of;

pub(super) fn present(report: &FitReport) -> Presentation {
    let estimates: Vec<&ModelReport> = std::iter::once(&report.estimate).chain(&report.beside).collect();
    let answers: Vec<_> = estimates.iter().map(|estimate| &estimate.answer).collect();
    let window = say::window_of_fit(report.observations, report.from, report.to);
    let window = match report.bank.as_str() {
        _ if report.estimate.warnings.iter().any(|warning| warning.code == WarningCode::Simulated) => {
            say::titled(say::A_SIMULATED_BANK, window)
        }
        "" => window,
        bank => say::titled(bank, window),
    };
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
    let sections = [
        vec![
            Section::new(
                say::OTHER_METHODS,
                Vec::new(),
                diagnostics::comparison_table(&report.comparison).into_iter().collect(),
            ),
            Section::new(
                say::FORBEARANCE,
                forbearance.iter().cloned().collect(),
                forbearance.iter().map(|chart| Table { is_folded: false, ..Table::behind(chart) }).collect(),
            ),
            Section::new(say::THROUGH_TIME, time_charts(report, &estimates), Vec::new()),
        ],
        report.beside.iter().flat_map(|constant| posterior::sections(&report.estimate, constant)).collect(),
        vec![
            Section::new(say::THE_ESTIMATES, Vec::new(), parameters),
            diagnostics::section(&estimates),
            Section::new(say::THE_FIGURES, Vec::new(), answer::tables(&answers, &report.terms)),
        ],
    ];
    let warnings = estimates.iter().flat_map(|estimate| estimate.warnings.iter().cloned()).collect();
    let context = vec![window, answer::context(&report.terms)];
    Presentation {
        advice: share_of_history(report),
        cards: headline::cards(report),
        method: headline::method(report),
        contrast: headline::contrast(report),
        is_first_answer: report.awaits_posterior,
        implied: answer::implied(&report.terms, []),
        next_settings: report.price_settings.clone(),
        ..Presentation::new(headline::sentence(report), context, warnings, sections.into_iter().flatten().collect())
    }
}

/// On a long history the page and the command line start from different windows, so each says which it took.
fn share_of_history(report: &FitReport) -> Option<Message> {
    let ((first, last), fitted) = (report.history, days_between(report.from, report.to));
    let is_up_to_date = days_between(report.to, last) < 7;
    (days_between(first, last) > LONG_HISTORY_DAYS).then(|| match fitted {
        _ if is_up_to_date && days_between(first, report.from) < 7 => say::whole_history(f64::from(fitted) / 365.25),
        355..=370 if is_up_to_date => say::latest_of_history(first),
        _ => say::part_of_history(first, last),
    })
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

fn time_charts(report: &FitReport, estimates: &[&ModelReport]) -> Vec<Chart> {
    let days: Vec<f64> = report.dates.iter().map(|date| day_number(*date).into()).collect();
    let chart = |id: &str,
                 title: Message,
                 y: Axis,
                 values: fn(&Path) -> &Vec<f64>,
                 band: fn(&Band) -> &Vec<Option<Interval>>| {
        let lines = estimates.iter().map(|estimate| {
            let (model, path) = (estimate.answer.model, &estimate.path);
            let edges = path
                .bands
                .iter()
                .flat_map(band)
                .map(|interval| interval.map_or((f64::NAN, f64::NAN), |i| (i.low, i.high)));
            let (lows, highs) = edges.unzip();
            Line { lows, highs, ..Line::new(model.label, tone_of(model), values(path).iter().copied()) }
        });
        Chart::new(id, title, Axis::dates(), y, days.clone(), lines.collect())
    };
    let mut assets = chart(
        "assets",
        say::ASSETS_AND_CLOSURE.into(),
        Axis::new(say::MONEY, Unit::Money),
        |path| &path.assets,
        |band| &band.assets,
    )
    .noted(say::ASSETS_NOTE);
    assets
        .lines
        .push(Line::new(say::CLOSURE_POINT, Tone::NEUTRAL, report.closure_point.iter().copied()).drawn(Stroke::Dashed));
    let is_penalised = report.estimate.estimator == Some(Criterion::Penalised);
    let shading = if is_penalised { say::APPROXIMATE_BAND } else { say::BAND };
    vec![
        chart(
            "premium",
            say::PREMIUM.into(),
            Axis::new(say::BASIS_POINTS, Unit::BasisPoints),
            |path| &path.premium_bp,
            |band| &band.premium_bp,
        )
        .noted(say::path_note(shading)),
        chart(
            "default",
            say::DEFAULT_PROBABILITY.into(),
            Axis::new(say::RISK_NEUTRAL, Unit::Percent),
            |path| &path.default_probability,
            |band| &band.default_probability,
        )
        .noted(say::DEFAULT_PATH_NOTE),
        assets,
        chart(
            "volatility",
            say::ASSET_VOLATILITY.into(),
            Axis::new(say::YEARLY, Unit::Percent),
            |path| &path.volatility,
            |band| &band.volatility,
        )
        .noted(say::VOLATILITY_NOTE),
    ]
}
