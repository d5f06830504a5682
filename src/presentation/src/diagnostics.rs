//! How far a fit can be trusted: its intervals, its shocks, and the other methods' answers.

use engine::estimate::diagnostics::{Diagnostics, LAGS, Test};
use engine::report::{Compared, ForbearanceEffect, Interval, IntervalMethod, Intervals, ModelReport};
use foundation::message::{Message, Phrase, Problem, Term, WarningCode, say};
use foundation::numeric::normal;
use foundation::numeric::statistics::sorted_by;
use foundation::numeric::student::Student;
use foundation::text::format::Unit;

use super::table::headings;
use super::{Cell, Section, Table, Topic, histogram};
use crate::chart::{Axis, Chart, Line, Stroke, Tone};
use crate::tone_of;

fn label_of(method: IntervalMethod) -> Phrase {
    match method {
        IntervalMethod::Delta => say::DELTA,
        IntervalMethod::NormalApproximation => say::NORMAL_APPROXIMATION,
        IntervalMethod::Posterior => say::POSTERIOR,
        IntervalMethod::Sandwich => say::SANDWICH_METHOD,
    }
}

pub(super) fn description_of(method: IntervalMethod) -> Phrase {
    match method {
        IntervalMethod::Delta => say::DELTA_INTERVALS,
        IntervalMethod::NormalApproximation => say::APPROXIMATE_INTERVALS,
        IntervalMethod::Posterior => say::POSTERIOR_INTERVALS,
        IntervalMethod::Sandwich => say::SANDWICH_INTERVALS,
    }
}

pub(super) fn section(estimates: &[&ModelReport]) -> Section {
    let bootstrap = estimates[0].bootstrap.as_ref().and_then(|bootstrap| {
        let model = estimates[0].answer.model;
        let sample = [(model.label(), tone_of(model), bootstrap.premiums_bp.as_slice())];
        let chart = histogram::chart(
            "bootstrap".into(),
            say::BOOTSTRAP_CHART,
            Axis::new(say::BASIS_POINTS, Unit::BasisPoints),
            &sample,
        )?;
        Some(
            chart
                .marked(estimates[0].answer.premium_bp, say::THE_ESTIMATE)
                .noted(say::bootstrap_note(bootstrap.draws, bootstrap.failed)),
        )
    });
    let by_density = estimates.chunk_by(|a, b| a.freedom() == b.freedom());
    let quantile_plots = by_density.zip(["qq", "qq-normal"]).filter_map(|(alike, id)| quantile_plot(id, alike));
    let charts = bootstrap.into_iter().chain(quantile_plots).chain(shocks_chart(estimates));
    let section = Topic::Trust.section(
        say::HOW_FAR_TO_TRUST,
        charts.collect(),
        [intervals_table(estimates), tests_table(estimates)].into_iter().flatten().collect(),
    );
    Section { is_asked_for: estimates[0].bootstrap.is_some(), ..section }
}

fn intervals_table(estimates: &[&ModelReport]) -> Option<Table> {
    let mut table = Table::new(
        "intervals",
        say::INTERVALS,
        headings![
            say::MODEL,
            say::METHOD,
            say::PREMIUM_LOW,
            say::HIGH,
            say::PROBABILITY_LOW,
            say::HIGH,
            say::ASSETS_LOW,
            say::HIGH
        ],
    );
    for estimate in estimates {
        let methods = [
            (estimate.interval_method.map_or(say::DELTA, label_of), estimate.intervals),
            (say::BOOTSTRAP, estimate.bootstrap.as_ref().map(|bootstrap| bootstrap.intervals)),
        ];
        for (method, Intervals { premium_bp, default_probability, assets }) in
            methods.into_iter().filter_map(|(name, found)| Some((name, found?)))
        {
            let ends = |interval: Option<Interval>, unit| {
                [interval.map(|i| i.low), interval.map(|i| i.high)].map(|end| Cell::figure(end, unit))
            };
            let cells = [
                ends(premium_bp, Unit::BasisPoints),
                ends(default_probability, Unit::Percent),
                ends(assets, Unit::Money),
            ];
            table.push(
                estimate.answer.model.label,
                std::iter::once(Cell::words(method)).chain(cells.into_iter().flatten()),
            );
        }
    }
    let note = say::INTERVALS_NOTE;
    (!table.rows.is_empty()).then(|| table.noted(note))
}

fn tests_table(estimates: &[&ModelReport]) -> Option<Table> {
    let columns = estimates.iter().flat_map(|estimate| headings![estimate.answer.model.label, say::P_VALUE]);
    let mut table = Table::new("tests", say::TESTS, std::iter::once(say::TEST.into()).chain(columns).collect());
    let mut row = |label: Message, test: &dyn Fn(&ModelReport) -> Option<Test>| {
        let cells = |found: Option<Test>| {
            [
                Cell::figure(found.map(|t| t.statistic), Unit::Decimal),
                Cell::figure(found.map(|t| t.p_value), Unit::Number),
            ]
        };
        table.push(label, estimates.iter().flat_map(|estimate| cells(test(estimate))));
    };
    let ratio = |estimate: &ModelReport| estimate.maximum_likelihood.as_deref().unwrap_or(estimate).likelihood_ratio;
    if ratio(estimates[0]).is_some() {
        row(say::LIKELIHOOD_RATIO.into(), &ratio);
    }
    if estimates[0].restriction.is_some() {
        row(say::RESTRICTION_TEST.into(), &|estimate| estimate.restriction);
    }
    row(say::ljung_box(LAGS).explained(say::ABOUT_LJUNG_BOX), &|estimate| {
        Some(estimate.diagnostics.as_ref()?.ljung_box)
    });
    row(say::LJUNG_BOX_SQUARED.into(), &|estimate| Some(estimate.diagnostics.as_ref()?.ljung_box_squared));
    row(say::JARQUE_BERA.into(), &|estimate| Some(estimate.diagnostics.as_ref()?.jarque_bera));
    let mut moment = |label: Term, value: fn(&Diagnostics) -> f64| {
        table.push(
            label,
            estimates.iter().flat_map(|estimate| {
                [Cell::figure(estimate.diagnostics.as_ref().map(value), Unit::Decimal), Cell::default()]
            }),
        );
    };
    moment(say::SKEWNESS, |found| found.skewness);
    moment(say::KURTOSIS, |found| found.excess_kurtosis);
    let scores = estimates[0].freedom().map(|_| say::tests_of_scores(estimates[0].answer.model.label));
    let of_ratio = ratio(estimates[0]).map(|_| say::RATIO_NOTE.into());
    let note = Message::sentences(of_ratio.into_iter().chain([say::TESTS_NOTE.into()]).chain(scores));
    estimates
        .iter()
        .any(|estimate| estimate.diagnostics.is_some())
        .then(|| Table { is_wide: true, ..table.noted(note) })
}

fn shock_lines(estimates: &[&ModelReport], arrange: fn(Vec<f64>) -> Vec<f64>) -> Option<Vec<Line>> {
    let with_shocks = estimates.iter().filter(|estimate| estimate.diagnostics.is_some());
    let line = |estimate: &&ModelReport| {
        let shocks = arrange(estimate.residuals.clone());
        Line::new(estimate.answer.model.label, tone_of(estimate.answer.model), shocks).drawn(Stroke::Dots)
    };
    Some(with_shocks.map(line).collect::<Vec<_>>()).filter(|lines| !lines.is_empty())
}

/// For `estimates` whose shocks were fitted with one density.
fn quantile_plot(id: &str, estimates: &[&ModelReport]) -> Option<Chart> {
    let mut lines = shock_lines(estimates, |shocks| sorted_by(shocks, |shock| *shock))?;
    let (size, freedom) = (lines[0].values.len(), estimates[0].freedom());
    let student = freedom.map(Student::new);
    let quantile = |rank: usize| {
        let probability = (rank as f64 + 0.5) / size as f64;
        student.map_or_else(|| normal::quantile(probability), |student| student.quantile(probability))
    };
    let expected: Vec<f64> = (0..size).map(quantile).collect();

    let (title, density, axis) = match freedom {
        Some(freedom) => (say::student_qq_plot(freedom), say::STUDENT, say::STUDENT_QUANTILE),
        None => (say::QQ_PLOT.into(), say::NORMAL, say::NORMAL_QUANTILE),
    };
    lines.push(Line::new(density, Tone::NEUTRAL, expected.iter().copied()).drawn(Stroke::Dashed));
    let (x, y) = (Axis::new(axis, Unit::Decimal), Axis::new(say::SHOCK, Unit::Decimal));
    Some(Chart::new(id, title, x, y, expected, lines).noted(say::QQ_NOTE))
}

fn shocks_chart(estimates: &[&ModelReport]) -> Option<Chart> {
    let lines = shock_lines(estimates, |shocks| shocks)?;
    let returns = (1..=lines[0].values.len()).map(|number| number as f64).collect();
    let chart = Chart::new(
        "shocks",
        say::SHOCKS_IN_ORDER,
        Axis::new(say::RETURN, Unit::Count),
        Axis::new(say::DEVIATIONS, Unit::Decimal),
        returns,
        lines,
    );
    Some(chart.noted(say::SHOCKS_NOTE))
}

pub(super) fn comparison_table(comparison: &[Compared]) -> Option<Table> {
    let columns = headings![
        say::METHOD,
        say::PREMIUM_BP,
        say::LOW,
        say::HIGH,
        say::DEFAULT_PROBABILITY,
        say::ASSETS,
        say::ASSET_VOLATILITY,
        say::LOG_LIKELIHOOD,
        say::BIC,
        say::REMARK
    ];
    let mut table = Table::new("comparison", say::EVERY_METHOD, columns);
    for method in comparison {
        let figures = [
            (method.premium_bp, Unit::BasisPoints),
            (method.premium_interval.map(|interval| interval.low), Unit::BasisPoints),
            (method.premium_interval.map(|interval| interval.high), Unit::BasisPoints),
            (method.default_probability, Unit::Percent),
            (method.assets, Unit::Money),
            (method.asset_volatility, Unit::Percent),
            (method.log_likelihood, Unit::Decimal),
            (method.bic, Unit::Decimal),
        ];
        let doubt = method.warnings.iter().find(|warning| warning.serious);
        let doubts = doubt.map(|warning| say::doubtful_for(warning.message.clone()));
        let caution = method.warnings.iter().find(|warning| warning.code == WarningCode::MadeForFirms);
        let remark = method
            .reason
            .as_ref()
            .map(Problem::message)
            .or(doubts)
            .or(caution.map(|note| note.message.clone()))
            .map(|remark| remark.words())
            .unwrap_or_default();
        table.push(
            method.method.clone(),
            figures.into_iter().map(|(value, unit)| Cell::figure(value, unit)).chain([Cell::text(remark)]),
        );
    }
    let note = say::COMPARISON_NOTE;
    (!comparison.is_empty()).then(|| table.noted(note))
}

pub(super) fn forbearance_chart(effect: &ForbearanceEffect, current: f64) -> Chart {
    let lines = effect.curves.iter().flat_map(|curve| {
        let (model, tone) = (curve.model.label, tone_of(curve.model));
        [
            Line::new(say::equity_fixed(model), tone, curve.equity_fixed_bp.iter().copied()),
            Line::new(say::assets_fixed(model), tone, curve.assets_fixed_bp.iter().copied()).drawn(Stroke::Dashed),
        ]
    });
    let (x, y) = (Axis::new(say::FORBEARANCE_AXIS, Unit::Percent), Axis::new(say::BASIS_POINTS, Unit::BasisPoints));
    Chart::new("forbearance-effect", say::FORBEARANCE_COSTS, x, y, effect.values.clone(), lines.collect())
        .marked(current, say::THIS_FIT)
        .noted(say::FORBEARANCE_NOTE)
}
