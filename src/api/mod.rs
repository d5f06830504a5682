//! What Rust callers see: typed contracts, and scenarios for every task. All that is public here is promised for good.

mod contract;
mod error;
mod history;
mod model;
mod report;
mod results;
mod run;
mod scenario;

pub use contract::Contract;
pub use error::{Error, Field, Problem};
pub use history::History;
pub use model::{Estimator, Garch, Model};
pub use report::Report;
pub use results::{Fit, Parameter, Price, Warning};
pub use run::{run, try_run};
pub use scenario::Scenario;
