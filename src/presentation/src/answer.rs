//! What `price` and `fit` show alike.

use std::collections::BTreeMap;

use engine::contract::DebtBasis;
use engine::model::RateExposure;
use engine::model::black_scholes::title_of;
use engine::report::{Answer, Risk, TermsSummary};
use foundation::message::{Message, Phrase, Term, say};
use foundation::numeric::statistics::to_map;
use foundation::text::format::{SMALLEST_PREMIUM_BP, Unit, exact};
use jiff::civil::Date;

use super::card::{PREMIUM_MARK, PROBABILITY_MARK};
use super::table::headings;
use super::{Card, CardFigure, CardRole, Cell, Table};
use crate::tone_of;

/// What is insured, for how long, and what it costs. `deposits` says whose they are, and `start` from what day.
pub(super) fn sentence(answer: &Answer, terms: &TermsSummary, deposits: Message, start: Option<Date>) -> Message {
    let term = start.into_iter().fold(term_of(terms.days, terms.days_per_year), say::term_from);
    match answer.premium_bp < SMALLEST_PREMIUM_BP {
        true => say::cost_under_a_cent(deposits, term),
        false => say::cost_of_ten_thousand(deposits, term, answer.premium_bp),
    }
}

pub(super) fn term_of(days: usize, days_per_year: f64) -> Message {
    match days as f64 / days_per_year {
        1.0 => say::A_YEAR.into(),
        years if years.fract() == 0.0 => say::whole_years(years),
        _ => say::trading_days(days),
    }
}

pub(super) fn context(terms: &TermsSummary) -> Message {
    let &TermsSummary { debt, rate, forbearance, .. } = terms;
    let mut sentences = vec![match terms.debt_is {
        DebtBasis::PresentValue => say::terms_of_debt(debt, rate, forbearance),
        DebtBasis::Due => say::terms_of_debt_due(debt, rate, forbearance),
    }];
    let has_classes = terms.senior + terms.subordinated > 0.0;
    sentences.extend(has_classes.then(|| say::classes_are(terms.senior, terms.subordinated)));
    sentences.extend((terms.resolution_cost > 0.0).then(|| say::resolution_costs(terms.resolution_cost)));
    sentences.extend((terms.uninsured_run > 0.0).then(|| say::uninsured_run_first(terms.uninsured_run)));
    Message::sentences(sentences)
}

/// The values used for settings that have no fixed default.
pub(super) fn implied(
    terms: &TermsSummary,
    shares: impl IntoIterator<Item = (&'static str, f64)>,
) -> BTreeMap<String, String> {
    let shares = [("rate", terms.rate), ("insured-share", terms.insured_share)].into_iter().chain(shares);
    let shares = shares.map(|(name, share)| (name, format!("{}%", exact((1e4 * share).round() / 100.0))));
    let texts = shares.chain([("debt", exact(terms.debt)), ("days", terms.days.to_string())]);
    to_map(texts.map(|(name, text)| (name.into(), text)))
}

pub(super) fn card(answer: &Answer, terms: &TermsSummary, role: CardRole, is_doubtful: bool) -> Card {
    let (deposits, probability) = (terms.insured_deposits, answer.risk_neutral.default_probability);
    let figures = vec![
        CardFigure::risk(PREMIUM_MARK, say::FAIR_PREMIUM, Some(answer.premium_bp), Unit::BasisPoints),
        CardFigure::risk(PROBABILITY_MARK, say::NEUTRAL_PROBABILITY, Some(probability), Unit::Percent),
    ];
    let bill = match answer.premium_bp < SMALLEST_PREMIUM_BP {
        true => say::small_bill_on_deposits(1e-4 * SMALLEST_PREMIUM_BP * deposits, deposits),
        false => say::bill_on_deposits(answer.premium_money, deposits),
    };
    Card {
        role,
        bill: Some(Message::sentences(answer.yearly_premium_bp.map(say::that_is_a_year).into_iter().chain([bill]))),
        ..Card::headline(title_of(answer.model), tone_of(answer.model), figures, is_doubtful)
    }
}

type TableRow<T> = (Term, Unit, fn(&T) -> Option<f64>);

const VALUES: [TableRow<Answer>; 8] = [
    (say::PREMIUM_IN_FULL, Unit::BasisPoints, |answer| Some(answer.premium_bp)),
    (say::YEARLY_PREMIUM_BP, Unit::BasisPoints, |answer| answer.yearly_premium_bp),
    (say::PREMIUM_MONEY, Unit::Money, |answer| Some(answer.premium_money)),
    (say::IGNORING_SENIORITY, Unit::BasisPoints, |answer| answer.premium_ignoring_seniority_bp),
    (say::SENIORITY_ERROR, Unit::Percent, |answer| {
        Some(answer.premium_ignoring_seniority_bp? / answer.premium_bp - 1.0)
    }),
    (say::ASSETS, Unit::Money, |answer| Some(answer.assets)),
    (say::MODEL_EQUITY, Unit::Money, |answer| Some(answer.equity)),
    (say::TERM_VOLATILITY, Unit::Percent, |answer| Some(answer.asset_volatility)),
];

const RISKS: [TableRow<Risk>; 5] = [
    (say::DEFAULT_PROBABILITY, Unit::Percent, |risk| Some(risk.default_probability)),
    (say::DEPOSIT_LOSS, Unit::Percent, |risk| Some(risk.deposit_loss_probability)),
    (say::TOTAL_LOSS, Unit::Percent, |risk| Some(risk.total_loss_probability)),
    (say::LOSS_GIVEN_DEFAULT, Unit::Percent, |risk| risk.loss_given_default),
    (say::DISTANCE, Unit::Decimal, |risk| risk.distance_to_default.filter(|_| !risk.has_other_distance)),
];

const EXPOSURES: [TableRow<RateExposure>; 7] = [
    (say::ASSET_ELASTICITY, Unit::Number, |exposure| Some(exposure.asset_elasticity)),
    (say::ELASTICITY_GAP, Unit::Number, |exposure| Some(exposure.elasticity_gap)),
    (say::EQUITY_ELASTICITY, Unit::Number, |exposure| Some(exposure.equity_elasticity)),
    (say::CREDIT_RISK, Unit::Percent, |exposure| Some(exposure.credit_risk)),
    (say::EQUITY_VOLATILITY, Unit::Percent, |exposure| Some(exposure.equity_volatility)),
    (say::RATE_SHARE, Unit::Percent, |exposure| Some(exposure.rate_share)),
    (say::CREDIT_SHARE, Unit::Percent, |exposure| Some(1.0 - exposure.rate_share)),
];

fn exposure_table(answer: &Answer) -> Option<Table> {
    let exposure = answer.rate_exposure.as_ref()?;
    let mut table = Table::new("rate-exposure", say::RATES_AND_CREDIT, headings![say::FIGURE, answer.model.label]);
    EXPOSURES.into_iter().for_each(|(label, unit, figure)| table.push(label, [Cell::figure(figure(exposure), unit)]));
    Some(table.noted(say::EXPOSURE_NOTE))
}

pub(super) fn tables(answers: &[&Answer], terms: &TermsSummary) -> Vec<Table> {
    let table = |id, title: Phrase| {
        Table::new(
            id,
            title,
            std::iter::once(say::FIGURE.into()).chain(answers.iter().map(|answer| answer.model.label())).collect(),
        )
    };
    let mut values = table("figures", say::PREMIUM_AND_BALANCE).noted(say::figures_note(terms.insured_deposits));
    for (label, unit, figure) in VALUES.into_iter().filter(|(.., figure)| figure(answers[0]).is_some()) {
        values.push(label, answers.iter().map(|answer| Cell::figure(figure(answer), unit)));
    }
    for (label, sum) in
        [(Message::from(say::ALL_DEBT), terms.debt), (say::DEPOSITS_INSURED.into(), terms.insured_deposits)]
    {
        values.push(label, answers.iter().map(|_| Cell::figure(sum, Unit::Money)));
    }
    let risks = |mut table: Table, of: fn(&Answer) -> Option<&Risk>| {
        for (label, unit, figure) in RISKS {
            table.push(label, answers.iter().map(|answer| Cell::figure(of(answer).and_then(figure), unit)));
        }
        answers.iter().any(|answer| of(answer).is_some()).then_some(table)
    };
    let neutral = table("risk-neutral", say::NEUTRAL_TABLE).noted(say::NEUTRAL_NOTE);
    let real = table("real-world", say::REAL_TABLE).noted(say::REAL_NOTE);
    [
        Some(values),
        exposure_table(answers[0]),
        risks(neutral, |answer| Some(&answer.risk_neutral)),
        risks(real, |answer| answer.real_world.as_ref()),
    ]
    .into_iter()
    .flatten()
    .collect()
}
