//! How a price is shown.

use engine::contract::Payoff;
use engine::report::{Answer, AtMaturity, Curve, Input, PriceReport, Sweep};
use foundation::message::{Message, Phrase, say};
use foundation::numeric::statistics::distinct;
use foundation::text::format::Unit;

use super::{CardRole, Cell, Presentation, Table, Topic, answer, paragraph, what_if, working};
use crate::chart::{Axis, Chart, Line, Stroke, Tone};
use crate::tone_of;

const DENSITY: &str = "density";
const LOSSES: &str = "losses";

/// Whether the chart with this id needs the picture at maturity.
pub fn shows_maturity(id: &str) -> bool {
    [DENSITY, LOSSES].contains(&id)
}

/// Whether the chart with this id needs the sweep of an input.
pub fn shows_sweep(id: &str, input: &str) -> bool {
    id.split_once("-by-").is_some_and(|(_, swept)| swept == input)
}

pub(super) fn present(report: &PriceReport) -> Presentation {
    let answers: Vec<&Answer> = std::iter::once(&report.answer).chain(&report.beside).collect();
    let (chosen, standing): (Vec<&Sweep>, Vec<&Sweep>) = report.sweeps.iter().partition(|sweep| sweep.is_chosen);
    let pinned = report.baseline.as_deref();
    let charts = |sweeps: &[&Sweep]| -> Vec<Chart> {
        let with_baseline = |sweep: &&Sweep| {
            let old =
                pinned.and_then(|old| Some(sweep_charts(old.sweeps.iter().find(|it| it.input == sweep.input)?, old)));
            let old = old.map_or([None, None], |charts| charts.map(Some));
            sweep_charts(sweep, report).into_iter().zip(old).map(|(chart, old)| beside(chart, old))
        };
        sweeps.iter().flat_map(with_baseline).collect()
    };
    let at_maturity = |chart: fn(&AtMaturity) -> Chart| {
        let old = pinned.and_then(|old| old.at_maturity.as_ref()).map(chart);
        report.at_maturity.as_ref().map(|picture| beside(chart(picture), old))
    };
    let Answer { assets, asset_volatility, .. } = report.answer;
    let mut context = vec![say::assets_are(assets, asset_volatility), answer::context(&report.terms)];
    context.extend(report.remark.map(Message::from));
    let is_doubtful = report.warnings.iter().any(|warning| warning.serious);
    let swept = chosen.iter().map(|sweep| sweep_table(sweep, &report.answer)).collect();
    let mut sections = vec![
        Topic::Picture.charts(say::AT_MATURITY, at_maturity(density_chart)),
        Topic::Inputs.section(say::YOUR_SWEEP, charts(&chosen), swept).asked_for(),
        Topic::Inputs.charts(say::HOW_IT_MOVES, charts(&standing)),
        Topic::Losses.charts(say::WHO_LOSES, at_maturity(losses_chart)),
        Topic::Figures.tables(say::THE_FIGURES, answer::tables(&answers, &report.terms)),
    ];
    sections.splice(1..1, what_if::sections(&report.answer, &report.what_if, is_doubtful));

    let mut cards: Vec<_> = (answers.iter().zip([CardRole::Headline, CardRole::Beside]))
        .map(|(answer, role)| answer::card(answer, &report.terms, role, is_doubtful))
        .collect();
    // There the assets and their volatility are part of the answer.
    let is_from_equity = report.working.as_ref().is_some_and(|working| working.is_from_equity);
    if is_from_equity {
        cards[0].label = say::FROM_EQUITY_TITLE.into();
        cards[0].bill =
            paragraph([say::assets_are(assets, asset_volatility)].into_iter().chain(cards[0].bill.take()).collect());
    }
    let old_card = pinned.map(|old| answer::card(&old.answer, &old.terms, CardRole::Headline, false));
    for (figure, old) in cards[0].figures.iter_mut().zip(old_card.into_iter().flat_map(|card| card.figures)) {
        figure.baseline = Some(old.plain.map_or(old.value, |plain| plain.words().into()));
    }

    let sentence = answer::sentence(&report.answer, &report.terms, say::THIS_BANKS_DEPOSITS.into(), None);
    Presentation {
        cards,
        remark: is_from_equity.then(|| say::LESS_EQUITY_IS_CALMER.into()),
        method: pinned.map(|old| say::baseline_is(old.answer.premium_bp, old.answer.risk_neutral.default_probability)),
        working: report
            .working
            .iter()
            .flat_map(|numbers| working::steps(numbers, &report.answer, &report.terms))
            .collect(),
        implied: answer::implied(
            &report.terms,
            report.beside.first().map(|beside| ("volatility", beside.asset_volatility)),
        ),
        next_settings: report.other_settings.clone(),
        ..Presentation::new(sentence, context, report.warnings.clone(), sections)
    }
}

/// Only the baseline's first curve is kept, since its others would be taken for it.
fn beside(chart: Chart, mut baseline: Option<Chart>) -> Chart {
    baseline.iter_mut().for_each(|baseline| baseline.lines.truncate(1));
    Chart { baseline: baseline.map(Box::new), ..chart }
}

fn sweep_charts(sweep: &Sweep, PriceReport { answer, working, .. }: &PriceReport) -> [Chart; 2] {
    // Some axes' labels go on to explain themselves, which is too much for a title.
    let subject = match sweep.moved {
        Input::Leverage => say::LEVERAGE,
        Input::Days => say::TERM,
        Input::SeniorAtFixedTotal => say::SENIOR_SHARE,
        Input::DepositsAtFixedSenior => say::DEPOSIT_SHARE,
        _ => sweep.label,
    };
    let chart = |id: &str, title: Phrase, y: Axis, values: fn(&Curve) -> &Vec<Option<f64>>| {
        let lines = sweep
            .curves
            .iter()
            .map(|curve| Line::new(curve.model.label, tone_of(curve.model), values(curve).iter().copied()));
        let (id, x) = (format!("{id}-by-{}", sweep.input), Axis::new(sweep.label, sweep.unit));
        Chart::new(id, say::figure_against(title, subject), x, y, sweep.values.clone(), lines.collect())
            .marked(sweep.current, say::THIS_BANK)
    };
    let mut premium =
        chart("premium", say::PREMIUM, Axis::new(say::BASIS_POINTS, Unit::BasisPoints), |curve| &curve.premium_bp);
    match sweep.moved {
        _ if moves_classes(sweep) => {
            let flat = without_seniority(answer);
            premium.lines.push(
                Line::new(say::WITHOUT_SENIORITY, Tone::NEUTRAL, vec![flat; sweep.values.len()]).drawn(Stroke::Dashed),
            );
        }
        Input::Forbearance => premium.note = say::ASSETS_HELD.words().into(),
        Input::Rate => premium.note = say::RATE_SWEEP_NOTE.words().into(),
        _ => {}
    }
    let y = Axis::new(say::RISK_NEUTRAL, Unit::Percent);
    let charts = [premium, chart("default", say::DEFAULT_PROBABILITY.heading, y, |curve| &curve.default_probability)];
    match working {
        Some(working) if working.is_from_equity && sweep.holds_assets => {
            charts.map(|chart| chart.noted(say::HOLDS_SOLVED_ASSETS))
        }
        Some(working) if working.is_from_equity => charts.map(|chart| chart.noted(say::SOLVES_AT_EACH_POINT)),
        _ if sweep.curves.len() > 1 && sweep.moved != Input::Volatility => charts.map(|chart| Chart {
            note: Message::sentences([say::verbatim(&chart.note), say::HOLDS_BENCHMARK.into()]).words().trim().into(),
            ..chart
        }),
        _ => charts,
    }
}

fn moves_classes(sweep: &Sweep) -> bool {
    use Input::*;
    matches!(sweep.moved, Senior | Subordinated | DepositShare | SeniorAtFixedTotal | DepositsAtFixedSenior)
}

fn without_seniority(answer: &Answer) -> f64 {
    answer.premium_ignoring_seniority_bp.unwrap_or(answer.premium_bp)
}

fn sweep_table(sweep: &Sweep, answer: &Answer) -> Table {
    let flat = moves_classes(sweep).then(|| without_seniority(answer));
    let headings = sweep
        .curves
        .iter()
        .flat_map(|Curve { model, .. }| [say::model_premium(model.label), say::model_probability(model.label)]);
    let columns = std::iter::once(sweep.label.into())
        .chain(headings)
        .chain(flat.map(|_| say::WITHOUT_SENIORITY.into()))
        .collect();
    let mut table = Table::new(format!("sweep-of-{}", sweep.input), say::SWEEP_VALUES, columns);
    for (index, value) in sweep.values.iter().enumerate() {
        let figures = sweep.curves.iter().flat_map(|curve| {
            [(curve.premium_bp[index], Unit::BasisPoints), (curve.default_probability[index], Unit::Percent)]
        });
        table.rows.push(
            std::iter::once((Some(*value), sweep.unit))
                .chain(figures)
                .chain(flat.map(|flat| (Some(flat), Unit::BasisPoints)))
                .map(|(value, unit)| Cell::figure(value, unit))
                .collect(),
        );
    }
    Table { is_wide: true, is_folded: true, ..table }
}

fn density_chart(picture: &AtMaturity) -> Chart {
    let per_point = |values: &[Option<f64>]| {
        values.iter().map(|density| density.map(|density| density / 100.0)).collect::<Vec<_>>()
    };
    let mut lines: Vec<Line> = picture
        .densities
        .iter()
        .map(|density| Line::new(density.model.label, tone_of(density.model), per_point(&density.values)))
        .collect();
    let losing = per_point(&picture.densities[0].values)
        .into_iter()
        .zip(&picture.levels)
        .map(|(density, level)| density.filter(|_| *level <= picture.contract.trigger()));
    lines.push(Line::new(say::DEPOSITS_LOSE, tone_of(picture.densities[0].model), losing).drawn(Stroke::Area));
    let (x, y) = (Axis::new(say::ASSETS_AT_MATURITY, Unit::Percent), Axis::new(say::DENSITY_AXIS, Unit::Percent));
    Chart::new(DENSITY, say::WHERE_ASSETS_END, x, y, picture.levels.clone(), lines)
        .marked(picture.contract.forbearance, say::CLOSURE)
        .noted(say::DENSITY_NOTE)
}

fn losses_chart(AtMaturity { contract, costless, .. }: &AtMaturity) -> Chart {
    let (senior, covered, trigger) = (contract.senior_debt, 1.0 - contract.subordinated_debt, contract.trigger());
    // Below this the bank is wound up, and its assets fetch less.
    let resolved = contract.forbearance;
    let has_run = costless.is_some_and(|costless| costless.senior_debt < senior);
    let lowest = if senior > 0.0 { 0 } else { (100.0 * trigger) as i32 - 25 }.max(0);
    let mut levels: Vec<f64> = (lowest..=105)
        .map(|percent| f64::from(percent) / 100.0)
        .chain([trigger, trigger + 1e-6, covered])
        .chain(costless.iter().flat_map(|costless| [resolved, costless.trigger()]).flat_map(|edge| [edge, edge + 1e-6]))
        .chain((senior > 0.0).then_some(senior))
        .collect();
    levels = distinct(levels);
    let fetched = |level: f64| if level <= resolved { (1.0 - contract.resolution_cost) * level } else { level };
    let lost = |from: f64, to: f64, level: f64| ((to - fetched(level)) / (to - from)).clamp(0.0, 1.0);
    let first = if has_run { say::SENIOR_AND_FLED } else { say::SENIOR };
    let classes = [(say::SUBORDINATED, covered, 1.0, 3), (say::DEPOSITS, senior, covered, 2), (first, 0.0, senior, 5)]
        .into_iter()
        .filter(|(_, from, to, _)| to > from);
    let mut lines: Vec<Line> = classes
        .map(|(label, from, to, tone)| Line::new(label, Tone(tone), levels.iter().map(|level| lost(from, to, *level))))
        .collect();
    let paid = |contract: &Payoff| -> Vec<f64> {
        levels.iter().map(|level| if *level <= contract.trigger() { contract.loss_at(*level) } else { 0.0 }).collect()
    };
    lines.push(Line::new(say::INSURER_PAYS, Tone(2), paid(contract)).drawn(Stroke::Area));
    lines.extend(
        costless
            .map(|costless| Line::new(say::PAYS_WITHOUT_COSTS, Tone::NEUTRAL, paid(&costless)).drawn(Stroke::Dashed)),
    );
    Chart::new(
        LOSSES,
        say::WHO_LOSES,
        Axis::new(say::ASSETS_AT_MATURITY, Unit::Percent),
        Axis::new(say::LOSS_AXIS, Unit::Percent),
        levels,
        lines,
    )
    .marked(contract.forbearance, say::CLOSURE)
    .noted(say::LOSSES_NOTE)
}
