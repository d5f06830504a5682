//! What Rust callers see: typed contracts, and scenarios for every task.

mod contract;
mod error;
mod history;
mod model;
mod report;
mod results;
mod run;
mod scenario;
mod settings;

pub use contract::Contract;
pub use error::{Error, Field};
pub use history::History;
pub use model::{Garch, Model};
pub use report::Report;
pub use results::{Fit, Parameter, Price, Warning};
pub use run::run;
pub use scenario::Scenario;
pub use settings::{Estimator, Settings};
