//! A report as people read it: a sentence, headline figures, tables and charts.
//!
//! The page and the command line both show this, so they word and round everything alike.

mod about;
mod answer;
mod card;
mod change;
pub mod chart;
mod default_point;
mod diagnostics;
mod export;
mod figures_used;
mod firms;
mod fit;
mod forecast_test;
mod fund;
mod headline;
mod histogram;
mod history;
mod journal;
mod key;
mod language;
mod matrix;
mod panel;
mod plain_text;
mod posterior;
mod price;
pub mod remedies;
mod robustness;
mod section;
mod sector;
mod simulation;
mod table;
mod trust;
mod what_if;
mod working;

use std::collections::BTreeMap;

use card::CardFigure;
pub use card::{Card, CardRole};
use engine::model::Name;
use engine::report::{Answer, Body, Change, ForecastTest, PriceReport, Report, Timeline, WhatIf};
pub use export::{Sheet, index, panel_rows, rows};
use foundation::message::{Message, Warning, WarningCode, say};
use foundation::numeric::statistics::sorted_by;
use key::Key;
pub use language::language;
pub use price::{shows_maturity, shows_sweep};
pub use section::{Section, Topic};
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
    /// What the first screen must say beside the card.
    pub remark: Option<Message>,
    /// How it was worked out, where that is not simply the papers' way.
    pub method: Option<Message>,
    /// What was done to the data.
    pub remedies: Option<Message>,
    pub figures_used: Option<figures_used::FiguresShown>,
    /// What an exported table or chart says of itself.
    pub about: Message,
    pub cards: Vec<Card>,
    /// Merton's formula with the user's numbers in it; empty under another model.
    pub working: Vec<working::Step>,
    /// What the words on the cards mean.
    pub key: Key,
    /// Why the cards' figures differ, when they differ much.
    pub contrast: Option<Message>,
    pub warnings: Vec<Warning>,
    pub sections: Vec<Section>,
    /// The names of the settings that differ from their defaults, and act on the answer.
    pub settings: Vec<String>,
    /// A panel's periods, of which the answer is about one.
    pub periods: Vec<String>,
    /// What the settings that were left out came to, for their fields to show.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, string>"))]
    pub implied: BTreeMap<String, String>,
    /// The settings that carry a fit into Price, that a panel's cells share when they open as fits, or that give a
    /// price's bank in the other ways that it can be given.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, string>"))]
    pub next_settings: BTreeMap<String, String>,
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
            remark: None,
            method: None,
            remedies: None,
            figures_used: None,
            about: Message::sentences([]),
            cards: Vec::new(),
            working: Vec::new(),
            key: Key::default(),
            contrast: None,
            warnings,
            sections,
            settings: Vec::new(),
            periods: Vec::new(),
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
            Body::Firms(report) => firms::present(report),
        };
        presentation.with_fuller_names(&report.fuller_names).finished(about::source(&report.body), &report.settings)
    }

    pub fn of_price(report: &PriceReport, settings: &BTreeMap<String, String>) -> Self {
        price::present(report).finished(vec![about::price_models(report)], settings)
    }

    /// Every table, whether or not the page would show it at first.
    pub fn tables(&self) -> impl Iterator<Item = &Table> {
        self.sections.iter().flat_map(|section| &section.tables)
    }

    /// The chart beside the answer, and the tables that the command line prints.
    pub fn main_ids(&self) -> Vec<&str> {
        let pictures = self.sections.iter().filter(|section| section.topic == Topic::Picture);
        let charts = pictures.flat_map(|it| it.charts.iter().take(if it.is_choice { 1 } else { usize::MAX }));
        let charts = charts.map(|chart| chart.id.as_str());
        charts.chain(self.main_tables().map(|table| table.id.as_str())).collect()
    }

    /// Of a choice of tables, the lesser ones are left to the exports.
    fn main_tables(&self) -> impl Iterator<Item = &Table> {
        self.sections.iter().flat_map(|section| section.tables.iter().filter(|it| !(section.is_choice && it.is_folded)))
    }

    pub fn charts(&self) -> impl Iterator<Item = &Chart> {
        self.sections.iter().flat_map(|section| &section.charts)
    }

    /// Drops every other table and chart, and makes these the main ones.
    pub fn keep_only(&mut self, ids: &[&str]) {
        for section in &mut self.sections {
            section.charts.retain(|chart| ids.contains(&chart.id.as_str()));
            section.tables.retain(|table| ids.contains(&table.id.as_str()));
            section.is_choice = false;
        }
    }

    /// People read a bank's name in place of its code. CSV and workbooks keep the code, by which files are joined.
    fn with_fuller_names(mut self, names: &BTreeMap<String, String>) -> Self {
        for section in self.sections.iter_mut().filter(|_| !names.is_empty()) {
            section.tables.iter_mut().for_each(|table| table.name_banks(names));
            for chart in &mut section.charts {
                for label in chart.lines.iter_mut().map(|line| &mut line.label).chain(&mut chart.x.names) {
                    if let Some(name) = names.get(label) {
                        label.clone_from(name);
                    }
                }
            }
        }
        self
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
        let left_out = self.warnings.iter().filter(|warning| warning.code == WarningCode::LeftOutAsAsked);
        let source =
            source.into_iter().chain(left_out.map(|it| it.message.clone())).chain(self.remedies.clone()).collect();
        self.settings = settings.keys().cloned().collect();
        self.about = about::whole(self.context.clone(), source, is_doubtful, settings);
        self.context = Message::sentences([self.context].into_iter().chain(self.advice.take()));
        self.sections = shown(self.sections);
        self.key = Card::key(&self.cards);
        self.warnings = sorted_by(self.warnings, |warning| f64::from(!warning.serious));
        self
    }
}

fn shown(mut sections: Vec<Section>) -> Vec<Section> {
    sections.retain(|section| !section.is_empty());
    sections.iter_mut().flat_map(|section| &mut section.tables).for_each(Table::shorten_money);
    sections
}

/// The page asks these of a fit that it already has.
pub fn of_history(timeline: &Timeline) -> Presentation {
    Presentation::new(Message::sentences([]), Vec::new(), Vec::new(), shown(history::sections(timeline)))
}

pub fn of_forecasts(test: &ForecastTest) -> Presentation {
    Presentation::new(Message::sentences([]), Vec::new(), Vec::new(), vec![forecast_test::section(test)])
}

pub fn change_sections(change: &Change) -> Vec<Section> {
    shown(vec![change::section(change)])
}

pub fn what_if_sections(before: &Answer, what_if: &WhatIf, is_doubtful: bool) -> Vec<Section> {
    shown(what_if::sections(before, what_if, is_doubtful))
}
