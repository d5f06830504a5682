//! A report as people read it: a sentence, headline figures, tables and charts.
//!
//! The page and the command line both show this, so they word and round everything alike.

mod about;
mod answer;
pub mod chart;
mod default_point;
mod diagnostics;
mod export;
mod fit;
mod fund;
mod headline;
mod histogram;
mod key;
mod language;
mod matrix;
mod panel;
mod plain_text;
mod posterior;
mod price;
mod sector;
mod simulation;
mod table;
mod working;

use std::collections::BTreeMap;

use engine::model::Name;
use engine::report::{Body, PriceReport, Report};
pub use export::Sheet;
use foundation::message::{Message, Phrase, Warning, say};
use foundation::numeric::statistics::sorted_by;
use foundation::text::format::Unit;
use key::Key;
pub use language::language;
pub use price::{shows_maturity, shows_sweep};
use serde::Serialize;
pub use table::{Cell, Table};

use crate::chart::{Chart, Tone};

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Presentation {
    /// The answer in plain words.
    pub sentence: Message,
    /// What it is the answer to.
    pub context: Message,
    /// Ends the context on the screen, but has no place in an export.
    #[serde(skip)]
    advice: Option<Message>,
    /// How it was worked out, where that is not simply the papers' way.
    pub method: Option<Message>,
    /// What an exported table or chart says of itself.
    pub about: Message,
    pub cards: Vec<Card>,
    /// Merton's formula with the user's numbers in it; empty under another model.
    pub working: Vec<working::Step>,
    /// What the words on the cards mean.
    pub key: Key,
    /// Why the cards' figures differ, when they differ much.
    pub contrast: Option<Message>,
    /// Whether a fuller answer is still to be worked out.
    pub is_first_answer: bool,
    pub warnings: Vec<Warning>,
    pub sections: Vec<Section>,
    /// What the settings that were left out came to, for their fields to show.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, string>"))]
    pub implied: BTreeMap<String, String>,
    /// The settings that carry a fit into Price, that a panel's cells share when they open as fits, or that give a
    /// price's bank in the other ways that it can be given.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, string>"))]
    pub next_settings: BTreeMap<String, String>,
}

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

/// One model's headline figures.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Card {
    pub role: CardRole,
    pub label: Message,
    pub tone: Tone,
    /// With a default point, this leads.
    pub distance: Option<CardFigure>,
    pub premium: CardFigure,
    pub default_probability: CardFigure,
    /// The premium in money.
    pub bill: Option<Message>,
    pub verdict: Option<Message>,
    /// Those in the verdict.
    #[serde(skip)]
    pub terms: Vec<Message>,
    pub is_doubtful: bool,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Section {
    pub id: String,
    pub title: Phrase,
    pub charts: Vec<Chart>,
    pub tables: Vec<Table>,
    /// Whether the page shows one of the tables at a time.
    pub is_choice: bool,
    /// Whether the page shows it only on request.
    pub is_folded: bool,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CardFigure {
    pub label: Phrase,
    pub value: String,
    /// What the page leads with, if the value is too small to matter.
    pub plain: Option<Phrase>,
    pub interval: Option<Message>,
}

impl CardFigure {
    fn new(label: Phrase, value: f64, unit: Unit) -> Self {
        // No risk is truly nil: a zero here is a figure that underflowed.
        let plain = table::too_small(value.max(f64::MIN_POSITIVE), unit);
        Self { label, value: unit.show(value), plain, interval: None }
    }
}

impl Section {
    fn new(title: Phrase, charts: Vec<Chart>, tables: Vec<Table>) -> Self {
        Self { id: title.code(), title, charts, tables, is_choice: false, is_folded: false }
    }

    fn choice(title: Phrase, tables: Vec<Table>) -> Self {
        Self { is_choice: true, ..Self::new(title, Vec::new(), tables) }
    }

    fn folded(self) -> Self {
        Self { is_folded: true, ..self }
    }
}

/// A model has the same colour wherever it is shown.
fn tone_of(model: &Name) -> Tone {
    Tone(model.place)
}

/// Sentences as one message, if there are any.
fn paragraph(sentences: Vec<Message>) -> Option<Message> {
    (!sentences.is_empty()).then(|| Message::sentences(sentences))
}

impl Presentation {
    fn new(sentence: Message, context: Vec<Message>, warnings: Vec<Warning>, sections: Vec<Section>) -> Self {
        Self {
            sentence,
            context: Message::sentences(context),
            advice: None,
            method: None,
            about: Message::sentences([]),
            cards: Vec::new(),
            working: Vec::new(),
            key: Key::default(),
            contrast: None,
            is_first_answer: false,
            warnings,
            sections,
            implied: BTreeMap::new(),
            next_settings: BTreeMap::new(),
        }
    }

    pub fn of(report: &Report) -> Self {
        let presentation = match &report.body {
            Body::Price(price) => return Self::of_price(price, &report.settings),
            Body::Fit(report) => fit::present(report),
            Body::Simulate(report) => simulation::present(report),
            Body::Panel(report) => panel::present(report),
            Body::Fund(report) => fund::present(report),
            Body::Sector(report) => sector::present(report),
        };
        presentation.finished(about::source(&report.body), &report.settings)
    }

    pub fn of_price(report: &PriceReport, settings: &BTreeMap<String, String>) -> Self {
        price::present(report).finished(vec![about::price_models(report)], settings)
    }

    /// Every table, whether or not the page would show it at first.
    pub fn tables(&self) -> impl Iterator<Item = &Table> {
        self.sections.iter().flat_map(|section| &section.tables)
    }

    /// A table or a chart can be saved alone, so each says so itself.
    fn labelled_if_unfinished(mut self, done: usize, planned: usize) -> Self {
        for section in self.sections.iter_mut().filter(|_| done < planned) {
            let tables = section.tables.iter_mut().map(|table| &mut table.title);
            for title in tables.chain(section.charts.iter_mut().map(|chart| &mut chart.title)) {
                *title = say::unfinished_title(&*title, done, planned).words();
            }
        }
        self
    }

    fn finished(mut self, source: Vec<Message>, settings: &BTreeMap<String, String>) -> Self {
        let is_doubtful = self.cards.first().is_some_and(|card| card.is_doubtful);
        self.about = about::whole(self.context.clone(), source, is_doubtful, settings);
        self.context = Message::sentences([self.context].into_iter().chain(self.advice.take()));
        self.sections.retain(|section| !(section.charts.is_empty() && section.tables.is_empty()));
        self.key = answer::key(&self.cards);
        self.warnings = sorted_by(self.warnings, |warning| f64::from(!warning.serious));
        self
    }
}
