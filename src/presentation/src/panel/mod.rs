//! How a panel is shown.

mod bill;
mod charts;
mod journal;
mod layer;
mod questions;
mod side_by_side;
mod tables;
mod years;

use engine::estimate::{Criterion, naive};
use engine::report::{PanelReport, Subject, agree};
use foundation::message::{Message, WarningCode, say};
use foundation::numeric::normal::cdf;
use foundation::numeric::statistics::{median, sorted_by, to_map};
use foundation::text::format::Unit;
use layer::Layer;
use years::period_name;

use super::{
    Card, CardFigure, Presentation, Section, Table, Topic, forecast_test, headline, paragraph, robustness, tone_of,
};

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
        [] if report.uses_default_point[0] || report.models[0] == naive::NAME => &WITH_DEFAULT_POINT,
        [] => &USUAL,
        chosen => chosen,
    };
    let side_by_side = side_by_side::tables(base).into_iter().map(|table| (Subject::SideBySide, table)).collect();
    let [mut figures, parameters, side_by_side] = [
        (Topic::Banks, say::BANKS_BY_PERIOD, tables::of_figures(&layers)),
        (Topic::Figures, say::PARAMETERS_BY_PERIOD, tables::of_parameters(&layers)),
        (Topic::Others, say::SIDE_BY_SIDE, side_by_side),
    ]
    .map(|(topic, title, tables)| {
        let tables = arranged(tables, shown);
        let is_asked_for = !report.shown.is_empty() && tables.iter().any(|table| !table.is_folded);
        Section { is_asked_for, ..topic.choice(title, tables) }
    });
    let subsidies = report
        .flat_premium_bp
        .iter()
        .flat_map(|&flat| layers.iter().map(move |layer| tables::of_subsidies(layer, flat)));
    let has_many = report.banks.len() > 1;
    let means = (has_many || layers.len() > 1).then(|| charts::means_chart(&layers));
    let other_models = base[1..].iter().map(Layer::banks_chart).chain(charts::scatters(base));

    let mut context = vec![say::panel_size(report.banks.len(), report.periods.len(), report.models[0].label)];
    context.extend(years::days_priced(report));
    context.extend(first.odd_term().map(say::premiums_are_for));
    context.extend((!report.is_whole()).then(|| say::cells_done(report.done, report.planned)));
    let headline = if report.uses_default_point[0] { nearest_to_default(first) } else { dearest(first) };
    let (period, sentence) = headline.unzip();
    let term = period.filter(|_| !report.uses_default_point[0]).and_then(|period| for_the_term(first, period));
    let sentence = sentence.map(|it| Message::sentences([it].into_iter().chain(term)));
    let is_simulated = report.warnings.iter().any(|warning| warning.code == WarningCode::Simulated);
    let sentence =
        sentence.map(|it| if is_simulated { Message::sentences([it, say::THESE_ARE_SIMULATED.into()]) } else { it });
    let no_headline = if report.rows.is_empty() { say::NO_FIT_YET } else { say::NO_PERIOD_YET };
    for table in &mut figures.tables {
        table.lead_column = period.filter(|_| report.is_whole()).map(|period| period + 1);
    }
    let implied = report.implied_forbearance.as_ref().map(|implied| bill::implied_forbearance(report, implied));
    let mut sections = vec![
        Topic::Picture.charts(say::PREMIUM, [first.banks_chart()]),
        figures,
        Topic::Bill.choice(say::AGAINST_FLAT_PREMIUM, subsidies.collect()).asked_for(),
        Topic::Time.charts(say::THROUGH_TIME, means),
        Topic::Others.charts(say::OTHER_METHODS, other_models),
        bill::section(first, period),
        parameters,
        journal::section(&layers, base),
        robustness::section(&report.robustness, true),
        side_by_side,
    ];
    sections.splice(3..3, implied);
    sections.extend(report.forecast_test.iter().map(forecast_test::section));
    let unfinished = || Topic::Forecasts.tables(say::FORECASTS, []).led_by([say::FORECASTS_AWAITED.into()]);
    sections.extend(report.awaits_forecasts.then(unfinished));
    sections.splice(1..1, period.into_iter().flat_map(|period| questions::sections(first, period)));
    Presentation {
        method: method(report),
        remedies: remedies(report),
        remark: cautions(first, period),
        cards: period.map(|period| card(first, period)).into_iter().collect(),
        periods: report.periods.iter().map(|period| period.label.clone()).collect(),
        implied: to_map(period.map(|period| ("period".into(), report.periods[period].label.clone()))),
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

/// Those of the first model, on the base terms.
fn remedies(report: &PanelReport) -> Option<Message> {
    let fits = report.rows.iter().filter(|row| row.variant == 0).filter_map(|row| row.fits[0].figures.as_ref());
    crate::remedies::of_many(&fits.map(|figures| figures.remedies).collect::<Vec<_>>())
}

fn method(report: &PanelReport) -> Option<Message> {
    let penalised = report
        .profiles
        .iter()
        .filter(|profile| profile.is_penalised())
        .map(|profile| say::model_is_penalised(profile.name.label));
    let points = report.profiles.iter().zip(&report.uses_default_point).filter(|(_, uses)| **uses);
    let points = points.map(|(profile, _)| say::model_has_default_point(profile.name.label));
    let allowances = headline::allowed_for(report.profiles[0].allowances.asked_for());
    paragraph(points.chain(penalised).chain(allowances).collect())
}

/// On the methods that are not for pricing.
fn cautions(first: Layer, period: Option<usize>) -> Option<Message> {
    let (report, mut sentences) = (first.report, Vec::new());
    if let Some(model) = report.profiles.iter().position(|it| it.criterion == Some(Criterion::Published)) {
        let sound =
            period.and_then(|it| Layer { model, ..first }.across_banks(&|fit| fit.penalised_premium_bp, median)[it]);
        sentences.push(say::BY_PUBLISHED_PROCEDURE.into());
        sentences.extend(sound.map(say::sound_median_is));
    }
    sentences.extend(report.models.contains(&naive::NAME).then(|| say::MADE_FOR_FIRMS.into()));

    let tests: Vec<_> = report
        .rows
        .iter()
        .filter(|row| row.variant == 0)
        .flat_map(|row| &row.fits)
        .filter_map(|fit| fit.figures.as_ref()?.restriction)
        .collect();
    let rejected = tests.iter().filter(|test| test.p_value < 0.05).count();
    sentences.extend((!tests.is_empty()).then(|| say::fixing_rejected_in(rejected, tests.len())));
    paragraph(sentences)
}

fn for_the_term(layer: Layer, period: usize) -> Option<Message> {
    Some(say::that_is_for_term(layer.odd_term()?, layer.across_banks(&|fit| fit.yearly_premium_bp, median)[period]?))
}

/// The one bank of a panel that has no other.
fn only_bank(report: &PanelReport) -> Option<Message> {
    match report.banks.as_slice() {
        [only] if only.is_empty() => Some(say::THE_ONLY_BANK.into()),
        [only] => Some(say::verbatim(only)),
        _ => None,
    }
}

fn card(layer: Layer, period: usize) -> Card {
    let report = layer.report;
    let middle = |figure: layer::Figure| layer.across_banks(figure, median)[period];
    let mut figures = vec![
        CardFigure::risk(
            "median-premium-bp",
            say::FAIR_PREMIUM,
            middle(&|fit| Some(fit.premium_bp)),
            Unit::BasisPoints,
        ),
        match report.uses_default_point[0] {
            true => {
                CardFigure::new("median-distance", say::DISTANCE, middle(&|fit| fit.distance_to_default), Unit::Decimal)
            }
            false => {
                let probability = middle(&|fit| Some(fit.default_probability));
                CardFigure::risk("median-default-probability", say::NEUTRAL_PROBABILITY, probability, Unit::Percent)
            }
        },
    ];
    let yearly = middle(&|fit| fit.yearly_premium_bp).map(say::that_is_a_year);
    figures.rotate_left(usize::from(report.uses_default_point[0]));

    let bank = only_bank(report).unwrap_or(say::MEDIAN_BANK.into());
    let label = say::qualified(bank, say::verbatim(&report.periods[period].label));
    Card { bill: yearly, ..Card::headline(label, tone_of(report.models[0]), figures, layer.is_mostly_doubtful(period)) }
}

/// The period that was chosen, or else that in which a median is highest. One wild fit can move a mean.
fn peak(report: &PanelReport, medians: Vec<Option<f64>>) -> Option<(usize, f64)> {
    let chosen = report.chosen_period.and_then(|period| Some((period, medians[period]?)));
    let highest = medians
        .into_iter()
        .enumerate()
        .filter_map(|(period, median)| Some((period, median?)))
        .max_by(|a, b| a.1.total_cmp(&b.1));
    chosen.or(highest)
}

/// Whether a period is spoken of without being compared with any other.
fn stands_alone(report: &PanelReport, period: usize) -> bool {
    report.periods.len() == 1 || report.chosen_period == Some(period)
}

/// This and the next give a period, and the sentence about it.
fn nearest_to_default(layer: Layer) -> Option<(usize, Message)> {
    let (period, nearness) = peak(layer.report, layer.across_banks(&|fit| Some(-fit.distance_to_default?), median))?;
    let report = layer.report;
    let (label, distance, probability) =
        (&period_name(report, &report.periods[period].label), -nearness, cdf(nearness));
    let found = match (only_bank(report), stands_alone(report, period)) {
        (Some(bank), _) => say::one_banks_distance(bank, label, distance, probability),
        (None, true) => say::median_distance(label, distance, probability),
        _ => say::least_median_distance(label, distance, probability),
    };
    let caution = if !report.is_whole() {
        Some(say::UNFINISHED)
    } else {
        layer.is_mostly_doubtful(period).then_some(say::TOO_MANY_DOUBTFUL)
    };
    Some((period, Message::sentences(caution.map(Message::from).into_iter().chain([found]))))
}

fn dearest(layer: Layer) -> Option<(usize, Message)> {
    let (index, median_bp) = peak(layer.report, layer.across_banks(&|fit| Some(fit.premium_bp), median))?;
    let (report, fits) = (layer.report, layer.figures(index).collect::<Vec<_>>());
    let period = &period_name(report, &report.periods[index].label);
    let penalised: Vec<f64> = fits.iter().filter_map(|figures| figures.penalised_premium_bp).collect();
    let penalised = (!penalised.is_empty()).then(|| median(&penalised));
    let doubtful = fits.iter().filter(|figures| figures.doubt().is_some()).count();
    let is_unsound =
        layer.is_mostly_doubtful(index) || (doubtful > 0 && penalised.is_some_and(|bp| !agree(bp, median_bp)));
    if let Some(bank) = only_bank(report).filter(|_| report.is_whole()) {
        let sentence = match stands_alone(report, index) {
            _ if is_unsound => say::one_bank_unsound(bank, period, median_bp),
            true => say::one_bank_in_period(bank, period, median_bp),
            _ => say::one_bank_dearest(bank, period, median_bp),
        };
        return Some((index, sentence));
    }
    let sentence = match (stands_alone(report, index), penalised) {
        (false, _) if !report.is_whole() => say::dearest_so_far(period, median_bp),
        (_, Some(penalised)) if is_unsound => say::plain_median_unsound(period, median_bp, penalised),
        _ if is_unsound => say::median_unsound(period, median_bp),
        (true, _) => say::median_in_period(period, median_bp),
        _ => say::dearest_period(period, median_bp),
    };
    Some((index, sentence))
}
