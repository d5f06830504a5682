//! What Rust callers see: typed contracts, and scenarios for every task. All that is public here is promised for good.

mod contract;
mod error;
mod model;
mod report;
mod results;
mod run;
mod scenario;

pub use contract::Contract;
pub use error::Error;
pub use model::{Estimator, Garch, Model};
pub use report::Report;
pub use results::{Fit, Parameter, Price, Warning};
pub use run::run;
pub use scenario::Scenario;
