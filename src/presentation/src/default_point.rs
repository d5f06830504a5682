//! How a fit leads when its debt is a default point: with the distance to default.

use engine::report::{Answer, DefaultPointReport};
use foundation::message::{Message, say};
use foundation::text::format::Unit;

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

pub(super) fn lead_with_distance(card: &mut Card, answer: &Answer) {
    let value = answer.risk_neutral.distance_to_default.map(|distance| Unit::Decimal.show(distance));
    let value = value.unwrap_or_else(|| super::table::NO_FIGURE.into());
    card.distance = Some(CardFigure { label: say::DISTANCE.heading, value, plain: None, interval: None });
    card.bill = None;
    card.premium.label = say::PREMIUM_ON_POINT;
    if answer.risk_neutral.has_other_distance {
        card.default_probability =
            CardFigure::new(say::DRIFTLESS_PROBABILITY, answer.probability_at_distance(), Unit::Percent);
    }
}
