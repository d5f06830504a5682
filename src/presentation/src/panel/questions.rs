//! A panel's changes from period to period, its banks after a shock, and the capital that they need.

use engine::contract::Shock;
use engine::report::{Figures, Stressed};
use foundation::message::{Message, Phrase, say};
use foundation::numeric::statistics::{mean, median};
use foundation::text::format::Unit;

use super::layer::{Figure, Layer};
use super::years::{self, period_name};
use crate::change::Steps;
use crate::table::headings;
use crate::{Cell, Section, Table, Topic};

const CHANGES: &str = "changes";

type AnswerColumn<'a> = (Phrase, Unit, Figure<'a>);

/// Of the first model. The CSV has every model's.
pub(super) fn sections(layer: Layer, chosen: usize) -> Vec<Section> {
    let report = layer.report;
    let all = [
        report.explains_changes.then(|| changes(layer)),
        report.shock.map(|shock| after_shock(layer, shock, chosen)),
        report.target_premium_bp.map(|target| capital(layer, target, chosen)),
    ];
    let so_far = |mut section: Section| {
        if report.done < report.planned {
            section.lead = section.lead.map(|lead| Message::sentences([say::UNFINISHED.into(), lead]));
        }
        section
    };
    all.into_iter().flatten().map(so_far).collect()
}

/// A row for each bank and period that has the first column's figure, from the period `first` and then the latest.
fn long_table(layer: Layer, first: usize, id: &str, title: Phrase, columns: &[AnswerColumn]) -> Table {
    let report = layer.report;
    let headings = headings![say::BANK, say::PERIOD].into_iter().chain(columns.iter().map(|column| column.0.into()));
    let mut table = Table::new(id, say::titled(title, layer.label()), headings.collect());
    for period in [first].into_iter().chain((0..report.periods.len()).rev().filter(|other| *other != first)) {
        for bank in &report.banks {
            let Some(fit) = layer.fit(bank, period).and_then(|fit| fit.figures.as_ref()) else { continue };
            if columns[0].2(fit).is_none() {
                continue;
            }
            let was_doubtful = id == CHANGES && fit.change.as_ref().is_some_and(|change| change.is_doubtful());
            let cells = columns.iter().map(|(_, unit, figure)| layer.cell(bank, period, *unit, figure));
            let cells = cells.map(|cell| Cell { is_doubtful: cell.is_doubtful || was_doubtful, ..cell });
            table.push(say::verbatim(bank), [Cell::text(&report.periods[period].label)].into_iter().chain(cells));
        }
    }
    Table { is_wide: true, ..years::down(report, 1, table) }
}

fn name(layer: Layer, period: usize) -> String {
    period_name(layer.report, &layer.report.periods[period].label)
}

fn caution(layer: Layer, period: usize) -> Option<Message> {
    layer.figures(period).any(|fit| fit.doubt().is_some()).then(|| say::SOME_FITS_DOUBTFUL.into())
}

fn step(fit: &Figures, k: usize) -> Option<f64> {
    Some(Steps::of(fit.change.as_deref()?).tidied()[k])
}

/// Means add up as each bank's parts do, and medians would not.
fn changes(layer: Layer) -> Section {
    let section = Topic::Change.tables(say::WHY_IT_CHANGED, []);
    let means: [Vec<Option<f64>>; 5] = std::array::from_fn(|k| layer.across_banks(&|fit| step(fit, k), mean));
    let of_period = |period: usize| (period, Steps(std::array::from_fn(|k| means[k][period].unwrap_or(0.0))));
    let periods = (0..layer.report.periods.len()).filter(|period| means[0][*period].is_some()).map(of_period);
    let size = |(_, Steps(steps)): &(usize, Steps)| (steps[4] - steps[0]).abs();
    let Some((period, steps)) = periods.max_by(|a, b| size(a).total_cmp(&size(b))) else {
        return section.led_by([say::NO_TWO_PERIODS.into()]);
    };

    let finding = match steps.parts() {
        Some(parts) => say::largest_move(name(layer, period), steps.0[0], steps.0[4], parts),
        None => say::PANEL_HELD.into(),
    };
    let [before, after] = [period - 1, period].map(|each| layer.report.periods[each].label.clone());
    let columns: [AnswerColumn; 5] = [
        (say::PREMIUM_BEFORE, Unit::BasisPoints, &|fit| step(fit, 0)),
        (say::LEVERAGE_BP, Unit::Contribution, &|fit| step(fit, 1)),
        (say::VOLATILITY_BP, Unit::Contribution, &|fit| step(fit, 2)),
        (say::TERMS_BP, Unit::Contribution, &|fit| step(fit, 3)),
        (say::PREMIUM_AFTER, Unit::BasisPoints, &|fit| step(fit, 4)),
    ];
    Section {
        charts: steps.parts().map(|_| steps.waterfall(before, after)).into_iter().collect(),
        tables: vec![long_table(layer, period, CHANGES, say::EACH_CHANGE, &columns).noted(say::CAUSES_NOTE)],
        ..section.led_by([finding].into_iter().chain(caution(layer, period).or(caution(layer, period - 1))))
    }
}

fn stressed(fit: &Figures) -> Option<&Stressed> {
    fit.stressed.as_deref()
}

fn after_shock(layer: Layer, shock: Shock, chosen: usize) -> Section {
    let words = say::shock_of(shock.equity, shock.volatility);
    let columns: [AnswerColumn; 4] = [
        (say::PREMIUM_BEFORE, Unit::BasisPoints, &|fit| stressed(fit).and(Some(fit.premium_bp))),
        (say::PREMIUM_AFTER, Unit::BasisPoints, &|fit| Some(stressed(fit)?.answer.premium_bp)),
        (say::PROBABILITY_BEFORE, Unit::Percent, &|fit| Some(fit.default_probability)),
        (say::PROBABILITY_AFTER, Unit::Percent, &|fit| Some(stressed(fit)?.answer.risk_neutral.default_probability)),
    ];
    let [before, after] = [0, 1].map(|k| layer.across_banks(columns[k].2, median)[chosen]);
    let finding = before.zip(after).map(|(before, after)| match layer.report.banks.len() {
        1 => say::subject_and_finding(name(layer, chosen), say::shock_moves_premium(words.clone(), before, after)),
        _ => say::shock_moves_median(words.clone(), name(layer, chosen), before, after),
    });
    let table = long_table(layer, chosen, "shock", say::THE_SHOCK, &columns).noted(say::shock_note(words));
    Topic::Shock.tables(say::THE_SHOCK, [table]).led_by(finding.into_iter().chain(caution(layer, chosen)))
}

fn capital(layer: Layer, target: f64, chosen: usize) -> Section {
    let section = Topic::Capital.tables(say::CAPITAL_NEEDED, []);
    if layer.figures(chosen).all(|fit| fit.capital_needed.is_none()) {
        return section.led_by([say::no_capital_reaches(target)]);
    }
    let shock = layer.report.shock.filter(|shock| *shock != Shock::default());
    let columns: [AnswerColumn; 4] = [
        (say::CAPITAL_NEEDED, Unit::Money, &|fit| fit.capital_needed),
        (say::CAPITAL_SHARE, Unit::Percent, &|fit| fit.capital_needed_share),
        (say::CAPITAL_AFTER_SHOCK, Unit::Money, &|fit| stressed(fit)?.capital.capital_needed),
        (say::CAPITAL_SHARE_AFTER_SHOCK, Unit::Percent, &|fit| stressed(fit)?.capital.capital_needed_share),
    ];
    // One bank's spare capital is of no use to another.
    let shortfalls = |figure: Figure| {
        let needs = layer.of_open_banks(chosen).filter_map(figure).filter(|money| *money > 0.0);
        needs.fold((0_usize, 0.0), |(banks, sum), money| (banks + 1, sum + money))
    };
    let mut lead = vec![match shortfalls(columns[0].2) {
        (0, _) => say::no_bank_needs_capital(name(layer, chosen), target),
        (short, money) => {
            say::banks_need_capital(name(layer, chosen), target, short, layer.of_open_banks(chosen).count(), money)
        }
    }];
    lead.extend(shock.map(|_| match shortfalls(columns[2].2) {
        (0, _) => say::NONE_NEEDS_AFTER_SHOCK.into(),
        (short, money) => say::banks_need_after_shock(short, money),
    }));
    lead.extend(caution(layer, chosen));

    let notes = shock.map(|shock| say::shock_is(say::shock_of(shock.equity, shock.volatility)));
    let table = long_table(
        layer,
        chosen,
        "capital-needed",
        say::CAPITAL_NEEDED,
        &columns[..if shock.is_some() { 4 } else { 2 }],
    );
    let table = table.noted(Message::sentences([say::capital_note(target)].into_iter().chain(notes)));
    Section { tables: vec![table], ..section.led_by(lead) }
}
