//! How a simulation study is shown.

use engine::estimate::Criterion;
use engine::model::Quantity;
use engine::report::{EstimatorSummary, Misses, NEGLIGIBLE_BP, SimulationReport};
use foundation::message::{Message, say};
use foundation::text::format::Unit;

use super::table::headings;
use super::{Card, CardFigure, Cell, Presentation, Table, Topic, histogram};
use crate::chart::{Axis, Chart, Tone};
use crate::diagnostics::description_of;
use crate::tone_of;

pub(super) fn present(report: &SimulationReport) -> Presentation {
    let quantities = report.estimators.first().map_or(&[][..], |estimator| &estimator.quantities);
    let sentence = match quantities.first().map(|premium| (premium.coverage, premium.bias)) {
        Some((Some(coverage), _)) => say::interval_held(report.repetitions, 100.0 * coverage),
        Some((None, bias)) => say::premium_was_off(bias),
        None => say::NO_REPETITION_YET.into(),
    };
    let &SimulationReport { model, repetitions, planned, observations, seed, .. } = report;
    let banks = if repetitions < planned { say::some_of(repetitions, planned) } else { say::verbatim(repetitions) };
    let mut context = vec![say::study_design(banks, model.label, observations, seed)];
    context.extend(report.true_freedom.map(say::true_shocks_are_fat));
    context.extend((report.true_noise > 0.0).then(|| say::prices_are_noisy(report.true_noise)));
    let mut histograms = quantities.iter().map(|quantity| errors_chart(report, quantity.name));
    let picture =
        histograms.next().flatten().map(|chart| Chart { title: say::AROUND_THE_TRUTH.words().into(), ..chart });
    let sections = vec![
        Topic::Picture.charts(say::AROUND_THE_TRUTH, picture),
        Topic::Others.tables(say::BIAS_AND_COVERAGE, report.estimators.iter().map(summary_table)),
        Topic::Figures.charts(say::THE_ERRORS, histograms.flatten()),
        Topic::Coverage.tables(say::COVERAGE_AT_LEVELS, report.estimators.iter().filter_map(levels_table)),
        Topic::Coverage.tables(say::WHAT_DOUBTFUL_CATCHES, report.estimators.iter().filter_map(marks_table)),
    ];
    let cards = report.estimators.first().and_then(card).into_iter().collect();
    Presentation {
        cards,
        remark: beside_plain(report),
        ..Presentation::new(sentence, context, report.warnings.clone(), sections)
    }
}

fn beside_plain(report: &SimulationReport) -> Option<Message> {
    let (robust, plain) = (report.estimators.first()?, report.estimators.iter().find(|each| each.is_plain_twin)?);
    let coverage = |estimator: &EstimatorSummary| estimator.quantities.first()?.coverage;
    let factor = |estimator: &EstimatorSummary| estimator.log_premium_error.map(libm::exp);
    Some(say::robust_beside_plain(coverage(robust)?, coverage(plain)?, factor(robust)?, factor(plain)?))
}

fn card(estimator: &EstimatorSummary) -> Option<Card> {
    let premium = estimator.quantities.first()?;
    let figures = vec![
        CardFigure::new("coverage", say::COVERAGE, premium.coverage, Unit::Percent),
        CardFigure::new("median-error", say::MEDIAN_ERROR, Some(premium.median_error), Unit::Contribution),
    ];
    let card = Card::headline(estimator.label.clone(), tone_of(estimator.model), figures, false);
    Some(Card { bill: Some(say::true_premium_is(premium.truth)), ..card })
}

fn id(estimator: &EstimatorSummary, subject: &str) -> String {
    let suffix = match estimator.estimator {
        Some(Criterion::Penalised) => "-penalised",
        _ if estimator.is_plain_twin => "-plain",
        _ => "",
    };
    format!("{}{suffix}-{subject}", estimator.model.key)
}

fn levels_table(estimator: &EstimatorSummary) -> Option<Table> {
    estimator.interval_method?;
    let levels = [25, 50, 75, 95].map(say::interval_of_level);
    let title = say::titled(say::COVERAGE, estimator.label.clone());
    let mut table = Table::new(id(estimator, "coverage"), title, [headings![say::QUANTITY], levels.into()].concat());
    for quantity in &estimator.quantities {
        let shares = [quantity.coverage_25, quantity.coverage_50, quantity.coverage_75, quantity.coverage];
        table.push(quantity.name.label, shares.map(|share| Cell::figure(share, Unit::Percent)));
    }
    Some(table.noted(say::LEVELS_NOTE))
}

fn marks_table(estimator: &EstimatorSummary) -> Option<Table> {
    let marks = estimator.marks.as_ref()?;
    let title = say::titled(say::WHAT_DOUBTFUL_CATCHES, estimator.label.clone());
    let mut table = Table::new(id(estimator, "marks"), title, headings![say::MARK, say::FITS, say::INTERVAL_MISSED]);
    for (label, Misses { fits, missed }) in [(say::MARKED_DOUBTFUL, marks.doubtful), (say::NOT_MARKED, marks.sound)] {
        let share = (fits > 0).then(|| missed as f64 / fits as f64);
        table.push(label, [Cell::figure(fits as f64, Unit::Count), Cell::figure(share, Unit::Percent)]);
    }
    Some(table)
}

fn summary_table(estimator: &EstimatorSummary) -> Table {
    let has_bootstrap = estimator.quantities.iter().any(|quantity| quantity.bootstrap_coverage.is_some());
    let mut columns =
        headings![say::QUANTITY, say::TRUTH, say::MEAN, say::BIAS, say::MEDIAN_ERROR, say::SPREAD, say::COVERAGE];
    columns.extend(has_bootstrap.then(|| say::BOOTSTRAP_COVERAGE.into()));
    let mut table = Table::new(id(estimator, "simulation"), estimator.label.clone(), columns);
    for quantity in &estimator.quantities {
        let (label, unit) = (quantity.name.label, quantity.name.unit);
        let figures = [
            Some(quantity.truth),
            Some(quantity.mean),
            Some(quantity.bias),
            Some(quantity.median_error),
            quantity.spread,
        ];
        let coverages = [quantity.coverage].into_iter().chain(has_bootstrap.then_some(quantity.bootstrap_coverage));
        table.push(
            label,
            figures
                .into_iter()
                .map(|figure| Cell::figure(figure, unit))
                .chain(coverages.map(|share| Cell::figure(share, Unit::Percent))),
        );
    }
    let mut note = vec![say::from_fits(estimator.fits)];
    note.extend(estimator.interval_method.map(|method| description_of(method).into()));
    note.extend(estimator.log_premium_error.map(|error| say::log_error(NEGLIGIBLE_BP, error)));
    table.noted(Message::sentences(note))
}

fn errors_chart(report: &SimulationReport, name: &Quantity) -> Option<Chart> {
    let samples = report.estimators.iter().filter_map(|estimator| {
        let quantity = estimator.quantities.iter().find(|quantity| quantity.name == name)?;
        // A plain fit beside a penalised one gives up GARCH's colour to it.
        let is_second =
            estimator.model == report.estimators[0].model && !std::ptr::eq(estimator, &report.estimators[0]);
        Some((
            estimator.label.clone(),
            if is_second { Tone::NEUTRAL } else { tone_of(estimator.model) },
            quantity.errors.as_slice(),
        ))
    });
    let (label, unit) = (name.label, name.unit);
    let chart = histogram::chart(
        format!("error-in-{}", name.key),
        label.heading,
        Axis::new(say::titled(say::ESTIMATE_LESS_TRUTH, label), unit),
        &samples.collect::<Vec<_>>(),
    )?;
    Some(chart.marked(0.0, say::NO_ERROR))
}
