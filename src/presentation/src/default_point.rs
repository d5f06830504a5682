//! How a fit leads when its debt is a default point: with the distance to default.

use engine::report::{Answer, DefaultPointReport};
use foundation::message::{Message, say};
use foundation::text::format::Unit;

use super::card::PROBABILITY_MARK;
use super::{Card, CardFigure};

pub(super) fn sentence(answer: &Answer, point: &DefaultPointReport) -> Message {
    let lead = match answer.risk_neutral.distance_to_default {
        Some(distance) => say::distance_and_probability(distance, point.probability),
        None => say::probability_only(point.probability),
    };
    let caution = point.share_left_out.filter(|share| *share > 0.5).map(say::but_left_out);
    Message::sentences([lead].into_iter().chain(caution))
}

pub(super) fn method(point: &DefaultPointReport) -> Vec<Message> {
    let coverage = match point.share_left_out {
        Some(share) => say::point_covers(1.0 - share),
        None => say::TOTAL_UNKNOWN.into(),
    };
    vec![point.made_of.clone(), coverage, say::PER_UNIT_OF_POINT.into()]
}

/// `card` has the premium and then the probability.
pub(super) fn lead_with_distance(card: &mut Card, answer: &Answer) {
    card.figures[0].label = say::PREMIUM_ON_POINT.into();
    if answer.risk_neutral.has_other_distance {
        let probability = Some(answer.probability_at_distance());
        card.figures[1] = CardFigure::risk(PROBABILITY_MARK, say::DRIFTLESS_PROBABILITY, probability, Unit::Percent);
    }
    let distance = answer.risk_neutral.distance_to_default;
    card.figures.push(CardFigure::new("distance-to-default", say::DISTANCE, distance, Unit::Decimal));
    card.figures.reverse();
    card.terms.push(say::DEFAULT_POINT.into());
    card.bill = None;
}

pub(super) fn lead_with_naive_distance(card: &mut Card, answer: &Answer) {
    let premium = card.figures[0].label.clone();
    lead_with_distance(card, answer);
    card.figures[1].label = say::NAIVE_PROBABILITY.into();
    card.figures[2].label = premium;
    card.terms.pop();
}
