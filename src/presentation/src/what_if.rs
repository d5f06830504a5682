//! One bank after a shock, and the capital that it needs.

use engine::report::{Answer, Capital, ShockGrid, Stressed, WhatIf};
use foundation::message::{Message, Term, say};
use foundation::text::format::Unit;

use crate::table::headings;
use crate::{Cell, Section, Table, Topic};

type AnswerRow = (Term, Unit, fn(&Answer) -> f64);

const ROWS: [AnswerRow; 5] = [
    (say::PREMIUM_BP, Unit::BasisPoints, |answer| answer.premium_bp),
    (say::DEFAULT_PROBABILITY, Unit::Percent, Answer::probability_at_distance),
    (say::MODEL_EQUITY, Unit::Money, |answer| answer.equity),
    (say::ASSETS, Unit::Money, |answer| answer.assets),
    (say::TERM_VOLATILITY, Unit::Percent, |answer| answer.asset_volatility),
];

pub(super) fn sections(before: &Answer, what_if: &WhatIf, is_doubtful: bool) -> Vec<Section> {
    let stressed = what_if.stressed.as_deref();
    let shock = stressed.map(|stressed| shock(before, stressed, what_if.shock_grid.as_ref()));
    let failure = what_if.failure.as_ref().map(|why| (why.message.clone(), Vec::new()));
    let capital = what_if.capital.target_premium_bp.map(|target| capital(target, what_if));

    let section = |topic: Topic, title, (finding, tables): (Message, Vec<Table>)| {
        let doubt = (is_doubtful && !tables.is_empty()).then(|| say::RESTS_ON_DOUBT.into());
        let tables = tables.into_iter().map(|table| table.doubtful_if(is_doubtful));
        topic.tables(title, tables).led_by([finding].into_iter().chain(doubt))
    };
    let shock = shock.or(failure).map(|found| section(Topic::Shock, say::THE_SHOCK, found));
    shock.into_iter().chain(capital.map(|found| section(Topic::Capital, say::CAPITAL_NEEDED, found))).collect()
}

fn shock(before: &Answer, stressed: &Stressed, grid: Option<&ShockGrid>) -> (Message, Vec<Table>) {
    let (shock, after) = (say::shock_of(stressed.equity_shock, stressed.volatility_shock), &stressed.answer);
    let mut table = Table::new("shock", say::THE_SHOCK, headings![say::FIGURE, say::BEFORE, say::AFTER]);
    for (label, unit, figure) in ROWS {
        table.push(label, [before, after].map(|answer| Cell::figure(figure(answer), unit)));
    }
    if before.risk_neutral.has_other_distance {
        table.push(
            say::DISTANCE,
            [before, after].map(|it| Cell::figure(it.risk_neutral.distance_to_default, Unit::Decimal)),
        );
    }
    let table = Table { is_wide: true, ..table.noted(say::shock_note(shock.clone())) };
    let tables = [table].into_iter().chain(grid.map(grid_table));
    (say::shock_moves_premium(shock, before.premium_bp, after.premium_bp), tables.collect())
}

fn grid_table(grid: &ShockGrid) -> Table {
    let headings = [say::GRID_CORNER.into()].into_iter().chain(grid.equity_shocks.iter().copied().map(say::shares_by));
    let mut table = Table::new("shock-grid", say::SHOCK_GRID, headings.collect());
    let largest = grid.premium_bp.iter().flatten().flatten().fold(f64::MIN_POSITIVE, |most, each| most.max(*each));
    let cell = |premium: &Option<f64>| Cell {
        shade: premium.map(|premium| (premium / largest).sqrt()),
        ..Cell::figure(*premium, Unit::BasisPoints)
    };
    for (shock, premiums) in grid.volatility_shocks.iter().zip(&grid.premium_bp) {
        table.push(say::changed_by(*shock), premiums.iter().map(cell));
    }
    table
}

fn amounts(capital: &Capital) -> Option<(f64, f64)> {
    capital.capital_needed.zip(capital.capital_needed_share)
}

fn capital(target: f64, what_if: &WhatIf) -> (Message, Vec<Table>) {
    let (now, stressed) = (&what_if.capital, what_if.stressed.as_deref());
    let Some((money, share)) = amounts(now) else { return (say::no_capital_reaches(target), Vec::new()) };
    let mut findings = vec![match money > 0.0 {
        true => say::capital_is_needed(target, money, share),
        false => say::capital_to_spare(target, money.abs(), share.abs()),
    }];
    findings.extend(what_if.with_capital.map(|given| say::equity_with_capital(given.equity, given.equity_volatility)));
    let mut table = Table::new("capital-needed", say::CAPITAL_NEEDED, headings![say::BANK, say::MONEY, say::OF_ASSETS]);
    table.push(say::AS_IT_IS, [Cell::figure(money, Unit::Money), Cell::figure(share, Unit::Percent)]);
    let mut notes = vec![say::capital_note(target)];

    let is_shock = |stressed: &&Stressed| stressed.equity_shock != 0.0 || stressed.volatility_shock != 0.0;
    if let Some((stressed, (money, share))) = stressed.filter(is_shock).and_then(|it| Some((it, amounts(&it.capital)?)))
    {
        findings.push(match money > 0.0 {
            true => say::needed_after_shock(money, share),
            false => say::spare_after_shock(money.abs(), share.abs()),
        });
        table.push(say::AFTER, [Cell::figure(money, Unit::Money), Cell::figure(share, Unit::Percent)]);
        notes.push(say::shock_is(say::shock_of(stressed.equity_shock, stressed.volatility_shock)));
    }
    (Message::sentences(findings), vec![table.noted(Message::sentences(notes))])
}
