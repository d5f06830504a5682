//! A group of charts and tables, and the question under which the page keeps it.

use foundation::message::{Message, Phrase};
use serde::Serialize;

use crate::Table;
use crate::chart::Chart;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Topic {
    /// The one chart that stands beside the answer. Every other topic is closed until it is asked for.
    Picture,
    Change,
    Forecasts,
    Shock,
    Capital,
    Banks,
    Bill,
    Trust,
    Others,
    Time,
    Inputs,
    Losses,
    Patterns,
    Coverage,
    Figures,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Section {
    pub id: String,
    pub topic: Topic,
    pub title: Phrase,
    /// What it finds, in a sentence or two.
    pub lead: Option<Message>,
    pub charts: Vec<Chart>,
    pub tables: Vec<Table>,
    /// Whether the page shows one of the tables at a time, or else one of the charts beside the answer.
    pub is_choice: bool,
    /// Whether a setting asked for it, so that the page opens its topic.
    pub is_asked_for: bool,
}

impl Topic {
    pub(super) fn section(self, title: Phrase, charts: Vec<Chart>, tables: Vec<Table>) -> Section {
        Section {
            id: title.code(),
            topic: self,
            title,
            lead: None,
            charts,
            tables,
            is_choice: false,
            is_asked_for: false,
        }
    }

    pub(super) fn charts(self, title: Phrase, charts: impl IntoIterator<Item = Chart>) -> Section {
        self.section(title, charts.into_iter().collect(), Vec::new())
    }

    pub(super) fn tables(self, title: Phrase, tables: impl IntoIterator<Item = Table>) -> Section {
        self.section(title, Vec::new(), tables.into_iter().collect())
    }

    pub(super) fn choice(self, title: Phrase, tables: Vec<Table>) -> Section {
        Section { is_choice: true, ..self.tables(title, tables) }
    }
}

impl Section {
    pub(super) fn asked_for(self) -> Self {
        Self { is_asked_for: true, ..self }
    }

    pub(super) fn led_by(self, sentences: impl IntoIterator<Item = Message>) -> Self {
        Self { lead: Some(Message::sentences(sentences)), ..self }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.lead.is_none() && self.charts.is_empty() && self.tables.is_empty()
    }
}
