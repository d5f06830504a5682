//! How a panel is shown.

mod bill;
mod charts;
mod layer;
mod side_by_side;
mod tables;
mod years;

use engine::report::{PanelReport, Subject, agree};
use foundation::message::{Message, say};
use foundation::numeric::normal::cdf;
use foundation::numeric::statistics::{median, sorted_by, to_map};
use layer::Layer;
use years::period_name;

use super::{Presentation, Section, Table, headline, paragraph};

const USUAL: [Subject; 3] = [Subject::Premium, Subject::DefaultProbability, Subject::AssetVolatility];
const WITH_DEFAULT_POINT: [Subject; 3] = [Subject::Distance, Subject::Premium, Subject::AssetVolatility];

pub(super) fn present(report: &PanelReport) -> Presentation {
    let rows = to_map(report.rows.iter().map(|row| ((row.bank.as_str(), row.period.as_str(), row.variant), row)));
    let first = Layer { report, rows: &rows, model: 0, variant: 0 };
    let layers: Vec<Layer> = (0..report.variants.len())
        .flat_map(|variant| (0..report.models.len()).map(move |model| Layer { model, variant, ..first }))
        .collect();
    let base = &layers[..report.models.len()];

    let shown = match report.shown.as_slice() {
        [] if report.uses_default_point[0] => &WITH_DEFAULT_POINT,
        [] => &USUAL,
        chosen => chosen,
    };
    let side_by_side = side_by_side::tables(base).into_iter().map(|table| (Subject::SideBySide, table)).collect();
    let [mut figures, parameters, side_by_side] = [
        (say::BANKS_BY_PERIOD, tables::of_figures(&layers)),
        (say::PARAMETERS_BY_PERIOD, tables::of_parameters(&layers)),
        (say::SIDE_BY_SIDE, side_by_side),
    ]
    .map(|(title, tables)| {
        let tables = arranged(tables, shown);
        Section { is_folded: tables.iter().all(|table| table.is_folded), ..Section::choice(title, tables) }
    });
    let subsidies = report
        .flat_premium_bp
        .iter()
        .flat_map(|&flat| layers.iter().map(move |layer| tables::of_subsidies(layer, flat)));
    let charts =
        base.iter().map(Layer::banks_chart).chain([charts::means_chart(&layers)]).chain(charts::scatters(base));

    let mut context = vec![say::panel_size(report.banks.len(), report.periods.len(), report.models[0].label)];
    context.extend(years::days_priced(report));
    context.extend((!report.is_whole()).then(|| say::cells_done(report.done, report.planned)));
    let headline = if report.uses_default_point[0] { nearest_to_default(first) } else { dearest(first) };
    let (period, sentence) = headline.unzip();
    let no_headline = if report.rows.is_empty() { say::NO_FIT_YET } else { say::NO_PERIOD_YET };
    for table in &mut figures.tables {
        table.lead_column = period.filter(|_| report.is_whole()).map(|period| period + 1);
    }
    let (contrast, implied) =
        report.implied_forbearance.as_ref().map(|implied| bill::implied_forbearance(report, implied)).unzip();
    let mut sections = vec![
        figures,
        Section::choice(say::AGAINST_FLAT_PREMIUM, subsidies.collect()),
        Section::new(say::THROUGH_TIME, charts.collect(), Vec::new()),
        bill::section(first),
        parameters,
        side_by_side,
    ];
    sections.splice(2..2, implied);
    Presentation {
        method: method(report),
        contrast,
        next_settings: report.fit_settings.clone(),
        ..Presentation::new(sentence.unwrap_or(no_headline.into()), context, report.warnings.clone(), sections)
    }
    .labelled_if_unfinished(report.done, report.planned)
}

/// Those that are `shown` come first, in that order, and the rest are folded.
fn arranged(tables: Vec<(Subject, Table)>, shown: &[Subject]) -> Vec<Table> {
    let place = |subject: &Subject| shown.iter().position(|wanted| wanted == subject);
    let tables = sorted_by(tables, |(subject, _)| place(subject).unwrap_or(shown.len()) as f64);
    tables.into_iter().map(|(subject, table)| Table { is_folded: place(&subject).is_none(), ..table }).collect()
}

fn method(report: &PanelReport) -> Option<Message> {
    let penalised = report
        .profiles
        .iter()
        .filter(|profile| profile.is_penalised())
        .map(|profile| say::model_is_penalised(profile.name.label));
    let issues = report.leaves_out_share_issues.then(|| say::WITHOUT_SHARE_ISSUES.into());
    let points = report.profiles.iter().zip(&report.uses_default_point).filter(|(_, uses)| **uses);
    let points = points.map(|(profile, _)| say::model_has_default_point(profile.name.label));
    let allowances = headline::allowed_for(report.profiles[0].allowances);
    paragraph(points.chain(penalised).chain(allowances).chain(issues).collect())
}

/// The period in which a median is highest. One wild fit can move a mean, so the headline goes by the median.
fn peak(medians: Vec<Option<f64>>) -> Option<(usize, f64)> {
    medians
        .into_iter()
        .enumerate()
        .filter_map(|(period, median)| Some((period, median?)))
        .max_by(|a, b| a.1.total_cmp(&b.1))
}

/// This and the next give a period, and the sentence about it.
fn nearest_to_default(layer: Layer) -> Option<(usize, Message)> {
    let (period, nearness) = peak(layer.across_banks(&|fit| Some(-fit.distance_to_default?), median))?;
    let (report, doubtful) = (layer.report, layer.figures(period).filter(|fit| fit.doubt().is_some()).count());
    let (label, distance, probability) =
        (&period_name(report, &report.periods[period].label), -nearness, cdf(nearness));
    let found = match report.periods.len() {
        1 => say::median_distance(label, distance, probability),
        _ => say::least_median_distance(label, distance, probability),
    };
    let caution = if !report.is_whole() {
        Some(say::UNFINISHED)
    } else {
        (2 * doubtful >= layer.figures(period).count()).then_some(say::TOO_MANY_DOUBTFUL)
    };
    Some((period, Message::sentences(caution.map(Message::from).into_iter().chain([found]))))
}

fn dearest(layer: Layer) -> Option<(usize, Message)> {
    let (index, median_bp) = peak(layer.across_banks(&|fit| Some(fit.premium_bp), median))?;
    let (report, fits) = (layer.report, layer.figures(index).collect::<Vec<_>>());
    let period = &period_name(report, &report.periods[index].label);
    let penalised: Vec<f64> = fits.iter().filter_map(|figures| figures.penalised_premium_bp).collect();
    let penalised = (!penalised.is_empty()).then(|| median(&penalised));
    let doubtful = fits.iter().filter(|figures| figures.doubt().is_some()).count();
    let is_unsound = 2 * doubtful >= fits.len() || (doubtful > 0 && penalised.is_some_and(|bp| !agree(bp, median_bp)));
    let sentence = match (report.periods.len(), penalised) {
        _ if !report.is_whole() => say::dearest_so_far(period, median_bp),
        (_, Some(penalised)) if is_unsound => say::plain_median_unsound(period, median_bp, penalised),
        _ if is_unsound => say::median_unsound(period, median_bp),
        (1, _) => say::median_in_period(period, median_bp),
        _ => say::dearest_period(period, median_bp),
    };
    Some((index, sentence))
}
