//! Work that takes many prices or fits. Each kind has a plan, which is typed, and gives its part of a report.

mod at_maturity;
mod bill;
pub mod bootstrap;
pub mod change;
mod data_doubts;
mod doubts;
mod error_scale;
pub mod example;
pub mod firms;
pub mod fit;
pub mod forecast_test;
pub mod fund;
pub mod given_bank;
pub mod history;
pub mod lab;
mod model_report;
pub mod panel;
pub mod posterior;
pub mod price;
pub mod schedule;
pub mod sector;
mod selection;
pub mod simulate;
pub mod source;
mod study;
pub mod sweep;
pub mod variant;
mod verdict;
pub mod what_if;
mod working;

pub use model_report::PricedDays;

/// How much to work out.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    /// The figures of one day: a fit has no history.
    Answer,
    Figures,
    /// Also the curves that only charts need.
    Charts,
    /// For a price that is about to be replaced: its curves have only the points and digits that the eye needs.
    Draft {
        has_maturity: bool,
    },
}

impl Detail {
    pub fn has_charts(self) -> bool {
        !matches!(self, Self::Answer | Self::Figures)
    }
}
