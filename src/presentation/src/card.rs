//! The headline figures, in large type.

use foundation::message::{Message, Phrase, Term, say};
use foundation::text::format::Unit;
use serde::Serialize;

use crate::chart::Tone;
use crate::key::Key;
use crate::table::{NO_FIGURE, too_small};

#[derive(Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum CardRole {
    Headline,
    /// Another model.
    Beside,
    /// The same model by the other estimator.
    Counterpart,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Card {
    pub role: CardRole,
    pub label: Message,
    pub tone: Tone,
    pub figures: Vec<CardFigure>,
    /// The premium in money.
    pub bill: Option<Message>,
    pub verdict: Option<Message>,
    /// The words on it that the glossary explains.
    #[serde(skip)]
    pub terms: Vec<Message>,
    pub is_doubtful: bool,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CardFigure {
    /// How scripts find it on the page.
    pub mark: &'static str,
    pub label: Message,
    pub value: String,
    pub is_in_bp: bool,
    /// What the page leads with, if the value is too small to matter.
    pub plain: Option<Phrase>,
    pub interval: Option<Message>,
    /// The same figure of the baseline that is pinned.
    pub baseline: Option<String>,
}

pub(super) const PREMIUM_MARK: &str = "premium-bp";
pub(super) const PROBABILITY_MARK: &str = "default-probability";

impl CardFigure {
    pub(super) fn new(mark: &'static str, label: impl Into<Message>, value: Option<f64>, unit: Unit) -> Self {
        Self {
            mark,
            label: label.into(),
            value: value.map_or_else(|| NO_FIGURE.into(), |value| unit.worded(value)),
            is_in_bp: matches!(unit, Unit::BasisPoints | Unit::Contribution),
            plain: None,
            interval: None,
            baseline: None,
        }
    }

    /// A premium or a probability. None is truly nil: a zero is a figure that underflowed.
    pub(super) fn risk(mark: &'static str, label: impl Into<Message>, value: Option<f64>, unit: Unit) -> Self {
        let plain = value.and_then(|value| too_small(value.max(f64::MIN_POSITIVE), unit));
        Self { plain, ..Self::new(mark, label, value, unit) }
    }
}

impl Card {
    pub(super) fn headline(label: impl Into<Message>, tone: Tone, figures: Vec<CardFigure>, is_doubtful: bool) -> Self {
        let (role, label) = (CardRole::Headline, label.into());
        Self { role, label, tone, figures, bill: None, verdict: None, terms: Vec::new(), is_doubtful }
    }

    pub(super) fn premium(&self) -> Option<&CardFigure> {
        self.figures.iter().find(|figure| figure.mark == PREMIUM_MARK)
    }

    pub(super) fn key(cards: &[Self]) -> Key {
        let mut key = Key::default();
        for card in cards {
            card.figures.iter().map(|figure| &figure.label).chain([&card.label]).for_each(|term| key.add(term));
            let has_interval = card.figures.iter().any(|figure| figure.interval.is_some());
            let marks: [(bool, Term); 2] = [(card.is_doubtful, say::DOUBTFUL), (has_interval, say::INTERVAL)];
            marks.into_iter().filter(|(applies, _)| *applies).for_each(|(_, term)| key.add(&term.into()));
            card.terms.iter().for_each(|term| key.add(term));
        }
        key
    }
}
