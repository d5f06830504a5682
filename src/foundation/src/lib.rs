//! What every other part of Backstop stands on: numerics, dates, messages as data, and the dataset.

pub mod calendar;
pub mod dataset;
pub mod message;
pub mod numeric;
pub mod parallel;
pub mod progress;
pub mod text;
pub mod work;

/// How a report, an export or a scenario file names what made it.
pub const PROGRAM: &str = concat!("backstop ", env!("CARGO_PKG_VERSION"));
