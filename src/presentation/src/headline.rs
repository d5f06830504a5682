//! The top of a fit: its first sentence, the line that says how it was made, and its cards.

use engine::estimate::{Allowed, Criterion, naive};
use engine::model::Name;
use engine::report::{ENOUGH_DRAWS, FitReport, Interval, IntervalMethod, Intervals, ModelReport, agree};
use foundation::message::{Message, Phrase, Warning, WarningCode, say};
use foundation::text::format::Unit;

use super::table::too_small;
use super::{Card, CardRole, answer, default_point, paragraph};

fn is_simulated(report: &FitReport) -> bool {
    report.estimate.warnings.iter().any(|warning| warning.code == WarningCode::Simulated)
}

/// `None` if the data does not name the bank.
fn name_of(report: &FitReport) -> Option<Message> {
    match report.bank.as_str() {
        _ if is_simulated(report) => Some(say::A_SIMULATED_BANK.into()),
        "" => None,
        bank => Some(say::verbatim(report.fuller_name.as_deref().unwrap_or(bank))),
    }
}

pub(super) fn window(report: &FitReport) -> Message {
    let window = say::window_of_fit(report.observations, report.from, report.to);
    name_of(report).into_iter().fold(window, |window, name| say::titled(name, window))
}

pub(super) fn sentence(report: &FitReport) -> Message {
    let estimate = &report.estimate;
    let deposits = match name_of(report) {
        _ if is_simulated(report) => say::SIMULATED_DEPOSITS.into(),
        Some(name) => say::deposits_of(name),
        None => say::THIS_BANKS_DEPOSITS.into(),
    };
    let subject = say::bank_on_date(name_of(report).unwrap_or(say::THE_BANK.into()), report.to);
    let cost = match &report.default_point {
        _ if estimate.answer.model == naive::NAME => {
            let distance = estimate.answer.risk_neutral.distance_to_default.unwrap_or(f64::INFINITY);
            let finding = say::naive_finding(distance, estimate.answer.probability_at_distance());
            say::subject_and_finding(subject.clone(), finding)
        }
        Some(point) => say::subject_and_finding(subject.clone(), default_point::sentence(&estimate.answer, point)),
        None => answer::sentence(&estimate.answer, &report.terms, deposits, Some(report.to)),
    };
    match &estimate.penalised {
        _ if !estimate.is_doubtful() => cost,
        Some(penalised) if report.is_data_doubtful || penalised.is_doubtful() => {
            say::both_unsound(subject, penalised.answer.premium_bp)
        }
        Some(penalised) => say::plain_unsound(subject, penalised.answer.premium_bp),
        None => Message::sentences([say::UNSOUND.into(), cost]),
    }
}

/// How the estimate was made, where that is not simply the papers' way.
pub(super) fn method(report: &FitReport) -> Option<Message> {
    let mut sentences = report.default_point.as_ref().map(default_point::method).unwrap_or_default();
    if report.estimate.estimator == Some(Criterion::Penalised) {
        sentences.push(say::BY_PENALISED_LIKELIHOOD.into());
    }
    // Noise that the fit found by itself is among the remedies.
    let allowed = report.estimate.allows_for;
    sentences.extend(allowed_for(Allowed {
        trading_noise: allowed.trading_noise && !report.remedies.trading_noise,
        ..allowed
    }));
    paragraph(sentences)
}

pub(super) fn allowed_for(allowances: Allowed) -> Option<Message> {
    let sentence = match (allowances.fat_tails, allowances.trading_noise) {
        (true, true) => say::ALLOWS_FOR_BOTH,
        (true, false) => say::ALLOWS_FOR_TAILS,
        (false, true) => say::ALLOWS_FOR_NOISE,
        (false, false) => return None,
    };
    Some(sentence.into())
}

/// One line on how the published procedure differs, with the sound estimate.
pub(super) fn replication(estimate: &ModelReport) -> Option<Message> {
    let sound = estimate.penalised.as_ref().map(|sound| say::sound_estimate_is(sound.answer.premium_bp));
    (estimate.estimator == Some(Criterion::Published))
        .then(|| Message::sentences([say::BY_PUBLISHED_PROCEDURE.into()].into_iter().chain(sound)))
}

/// What to make of the figures beside a penalised one, when they differ much from it.
pub(super) fn contrast(report: &FitReport) -> Option<Message> {
    let ours = &report.estimate.answer;
    let differs = |other: &&ModelReport| !agree(ours.premium_bp, other.answer.premium_bp);
    let plain = report
        .estimate
        .maximum_likelihood
        .as_deref()
        .filter(differs)
        .map(|plain| say::plain_differs(plain.answer.premium_bp));
    let constant = report.beside.first().filter(|_| report.estimate.estimator == Some(Criterion::Penalised));
    let constant = constant.filter(differs).map(|ModelReport { answer: theirs, .. }| {
        let model = ours.model.label;
        let cause = match (ours.premium_bp < theirs.premium_bp, ours.asset_volatility < theirs.asset_volatility) {
            (true, true) => say::expects_calm(model),
            (false, false) => say::expects_storm(model),
            (true, false) => say::thin_tail(model),
            (false, true) => say::fat_tail(model),
        };
        say::constant_differs(theirs.premium_bp, cause)
    });
    paragraph(plain.into_iter().chain(constant).collect())
}

/// A model's name with the criterion that it was fitted by.
pub(super) fn fitted_by(model: &Name, criterion: Criterion) -> Message {
    let (qualifier, meaning) = match criterion {
        Criterion::Penalised => (say::PENALISED, say::ABOUT_PENALISED),
        Criterion::MaximumLikelihood => (say::BY_MAXIMUM_LIKELIHOOD, say::ABOUT_MAXIMUM_LIKELIHOOD),
        Criterion::Published => (say::AS_PUBLISHED, say::ABOUT_PUBLISHED),
    };
    say::qualified(model.label, qualifier).explained(meaning)
}

pub(super) fn cards(report: &FitReport) -> Vec<Card> {
    let main = &report.estimate;
    // A sound plain fit needs no second opinion.
    let needs_second = main.is_doubtful() || main.estimator == Some(Criterion::Published);
    let counterpart = main.maximum_likelihood.as_deref().or(main.penalised.as_deref().filter(|_| needs_second));
    let shown = std::iter::once((main, CardRole::Headline))
        .chain(report.beside.iter().map(|estimate| (estimate, CardRole::Beside)))
        .chain(counterpart.map(|estimate| (estimate, CardRole::Counterpart)));
    let card = |(estimate, role): (&ModelReport, CardRole)| {
        let mut card =
            answer::card(&estimate.answer, &report.terms, role, report.is_data_doubtful || estimate.is_doubtful());
        let has_twin = counterpart.is_some() && role != CardRole::Beside;
        if let Some(criterion) = estimate.estimator.filter(|criterion| has_twin || *criterion == Criterion::Penalised) {
            card.label = fitted_by(estimate.answer.model, criterion);
        }
        let (kind, intervals) = offered_intervals(estimate);
        card.figures[0].interval = intervals.map(|found| range(kind, found.premium_bp, Unit::BasisPoints));
        card.figures[1].interval = intervals.map(|found| range(kind, found.default_probability, Unit::Percent));
        if role == CardRole::Headline && report.terms.insured_deposits == report.terms.debt_present_value {
            card.bill = paragraph(card.bill.into_iter().chain([say::ALL_DEBT_COUNTS.into()]).collect());
        }
        if estimate.answer.model == naive::NAME {
            default_point::lead_with_naive_distance(&mut card, &estimate.answer);
        } else if report.default_point.is_some() {
            default_point::lead_with_distance(&mut card, &estimate.answer);
        }
        card.terms.extend(estimate.verdict.terms.iter().cloned());

        // A second opinion is not offered for use, so it has no mark. Its verdict says what is wrong with it.
        let doubt = estimate.warnings.iter().find(|warning| warning.serious && role != CardRole::Headline);
        let cause = |doubt: &Warning| match doubt.code {
            WarningCode::ExtrapolatedTail => say::TAIL_IS_EXTRAPOLATED.into(),
            _ => doubt.message.clone(),
        };
        let reason = doubt.map(|doubt| Message::sentences([say::NOT_FOR_USE.into(), cause(doubt)]));
        Card { verdict: reason.or(Some(estimate.verdict.verdict.clone())), ..card }
    };
    shown.map(card).collect()
}

/// The intervals that stand beside an estimate, and what they are called.
pub(super) fn offered_intervals(estimate: &ModelReport) -> (Phrase, Option<Intervals>) {
    match (&estimate.posterior, &estimate.bootstrap) {
        (Some(posterior), _) if posterior.effective_draws < ENOUGH_DRAWS => (say::ROUGH_INTERVAL, estimate.intervals),
        // A bootstrap is better than the delta method.
        (None, Some(bootstrap)) => (say::BOOTSTRAP_INTERVAL, Some(bootstrap.intervals)),
        _ if estimate.interval_method == Some(IntervalMethod::NormalApproximation) => {
            (say::APPROXIMATE_INTERVAL, estimate.intervals)
        }
        _ => (say::PLAIN_INTERVAL, estimate.intervals),
    }
}

/// Two ends that print alike would read as certainty.
fn range(kind: Phrase, interval: Option<Interval>, unit: Unit) -> Message {
    let tiny = |end: f64| too_small(end.max(f64::MIN_POSITIVE), unit);
    let ends = match interval.map(|Interval { low, high }| (tiny(low), tiny(high), unit.show(low), unit.show(high))) {
        Some((_, Some(tiny), ..)) => tiny.into(),
        Some((Some(tiny), _, _, high)) => say::from_to(tiny, high),
        Some((.., low, high)) if low != high => say::from_to(low, high),
        _ => say::UNMEASURED.into(),
    };
    say::titled(kind, ends)
}
