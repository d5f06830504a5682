//! How a table of firms is shown.

use engine::contract::DebtBasis;
use engine::report::{Answer, Firm, FirmsReport};
use foundation::message::{Message, say};
use foundation::numeric::statistics::{median, sorted_by};
use foundation::text::format::Unit;

use crate::chart::{Axis, Chart, Line, Stroke, Tone};
use crate::table::headings;
use crate::{Card, CardFigure, Cell, Presentation, Table, Topic};

const TONE: Tone = Tone(3);

fn name_of(firm: &Firm) -> Message {
    let name = if firm.firm.is_empty() { say::THE_FIRM.into() } else { say::verbatim(&firm.firm) };
    firm.date.into_iter().fold(name, say::bank_on_date)
}

pub(super) fn present(report: &FirmsReport) -> Presentation {
    let solved = report.firms.iter().filter_map(|firm| Some((firm, firm.answer.as_ref()?)));
    let solved = sorted_by(solved, |(_, answer)| -answer.premium_bp);
    let (dearest, its_answer) = solved[0];
    let sentence = say::dearest_firm(solved.len(), name_of(dearest), its_answer.premium_bp);

    let middle = |figure: fn(&Answer) -> f64| Some(median(&solved.iter().map(|it| figure(it.1)).collect::<Vec<_>>()));
    let probability = middle(|answer| answer.risk_neutral.default_probability);
    let figures = vec![
        CardFigure::risk("median-premium-bp", say::FAIR_PREMIUM, middle(|answer| answer.premium_bp), Unit::BasisPoints),
        CardFigure::risk("median-default-probability", say::NEUTRAL_PROBABILITY, probability, Unit::Percent),
    ];
    let is_doubtful = 2 * solved.iter().filter(|(firm, _)| firm.doubt.is_some()).count() >= solved.len()
        || report.warnings.iter().any(|warning| warning.serious);

    let basis = match report.terms.debt_is {
        DebtBasis::Due => say::FIRMS_DEBT_IS_DUE,
        _ => say::FIRMS_DEBT_IS_TODAYS,
    };
    let terms = match report.firms.iter().any(|firm| firm.maturity.is_some()) {
        true => say::firms_own_terms(report.terms.forbearance),
        false => say::firms_terms(report.terms.days, report.terms.forbearance),
    };
    let context = vec![terms, basis.into()];
    let sections = vec![
        Topic::Picture.charts(say::PREMIUM, [chart(&solved)]),
        Topic::Banks.tables(say::THE_FIRMS, [table(&report.firms)]).asked_for(),
    ];
    Presentation {
        cards: vec![Card::headline(say::MEDIAN_FIRM, TONE, figures, is_doubtful)],
        ..Presentation::new(sentence, context, report.warnings.clone(), sections)
    }
}

fn chart(solved: &[(&Firm, &Answer)]) -> Chart {
    let (x, places) = Axis::of_names(say::FIRM, solved.iter().map(|(firm, _)| name_of(firm).words()).collect());
    let dots = Line::new(say::PREMIUM, TONE, solved.iter().map(|(_, answer)| answer.premium_bp)).drawn(Stroke::Dots);
    let y = Axis::new(say::BASIS_POINTS, Unit::BasisPoints);
    Chart::new("premium-by-firm", say::PREMIUM_BY_FIRM, x, y, places, vec![dots])
}

fn table(firms: &[Firm]) -> Table {
    let mut columns = headings![say::FIRM, say::ROLE_EQUITY, say::EQUITY_VOLATILITY, say::ROLE_DEBT, say::ROLE_RATE];
    let has_maturities = firms.iter().any(|firm| firm.maturity.is_some());
    columns.extend(has_maturities.then(|| say::ROLE_MATURITY.into()));
    columns.extend(headings![
        say::ASSETS,
        say::ASSET_VOLATILITY,
        say::DISTANCE,
        say::DEFAULT_PROBABILITY,
        say::PREMIUM_BP
    ]);
    let remark = |firm: &Firm| firm.problem.clone().or(firm.doubt.as_ref().map(|doubt| doubt.message.clone()));
    columns.extend(firms.iter().find_map(remark).map(|_| say::REMARK.into()));

    let mut table = Table::new("firms", say::THE_FIRMS, columns);
    for firm in firms {
        let found = |figure: fn(&Answer) -> Option<f64>, unit| Cell {
            is_doubtful: firm.doubt.is_some(),
            ..Cell::figure(firm.answer.as_ref().and_then(figure), unit)
        };
        let given = [
            Cell::figure(firm.equity, Unit::Money),
            Cell::figure(firm.equity_volatility, Unit::Percent),
            Cell::figure(firm.debt, Unit::Money),
            Cell::figure(firm.rate, Unit::Percent),
        ];
        let maturity = has_maturities.then(|| Cell::figure(firm.maturity, Unit::Decimal));
        let solved = [
            found(|answer| Some(answer.assets), Unit::Money),
            found(|answer| Some(answer.asset_volatility), Unit::Percent),
            found(|answer| answer.risk_neutral.distance_to_default, Unit::Decimal),
            found(|answer| Some(answer.risk_neutral.default_probability), Unit::Percent),
            found(|answer| Some(answer.premium_bp), Unit::BasisPoints),
        ];
        table.push(name_of(firm), given.into_iter().chain(maturity).chain(solved).chain(remark(firm).map(Cell::words)));
    }
    Table { is_wide: true, ..table }
}
