//! Work that takes many prices or fits. Each kind has a plan, which is typed, and gives its part of a report.

mod at_maturity;
mod bill;
pub(crate) mod bootstrap;
pub(crate) mod case;
mod coverage;
mod doubts;
pub(crate) mod example;
pub(crate) mod fit;
pub(crate) mod fund;
pub(crate) mod lab;
pub(crate) mod panel;
pub(crate) mod posterior;
pub(crate) mod prepared;
pub(crate) mod price;
pub(crate) mod schedule;
pub(crate) mod sector;
mod selection;
pub(crate) mod simulate;
pub(crate) mod study;
pub(crate) mod sweep;
mod verdict;
mod working;

/// How much to work out.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Detail {
    Figures,
    /// Also the curves that only charts need.
    Charts,
    /// As `Charts`, but a fit that has a posterior stops short of that and of all else that is slow.
    FirstAnswer,
    /// For a price that is about to be replaced: its curves have only the points and digits that the eye needs.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "only the page has sliders"))]
    Draft {
        has_maturity: bool,
    },
}
