//! The finance: models of a bank's assets, the contract, the estimators, and the analyses that make reports.
//!
//! It knows nothing of files or settings. [`task::run`] takes a typed request and gives its report.

pub mod analysis;
pub mod audit;
pub mod contract;
pub mod estimate;
pub mod model;
pub mod report;
pub mod sample;
pub mod series;
pub mod task;
