//! The fair price of bank deposit insurance, under Heston-Nandi GARCH and Black-Scholes.
//!
//! With numbers in hand, build a [`Contract`]. It can [`price`](Contract::price) the insurance under a [`Model`], or
//! [`fit`](Contract::fit) one to a slice of equity values:
//!
//! ```
//! use backstop::{Contract, Model};
//!
//! let contract = Contract::new(100.0).rate(0.02).senior(0.1);
//! let price = contract.price(104.0, &Model::black_scholes(0.05))?;
//! println!("{:.2} bp", price.premium_bp);
//! # Ok::<(), backstop::Error>(())
//! ```
//!
//! For files, many banks and every other setting of the command line, describe the job as a [`Scenario`] and
//! [`run`] it:
//!
//! ```
//! use backstop::{Scenario, Task};
//!
//! let scenario = Scenario::new(Task::Price)
//!     .with("model", "black-scholes")
//!     .with("assets", 100)
//!     .with("debt", 100)
//!     .with("volatility", "5%")
//!     .with("forbearance", 1);
//! let report = backstop::run(&scenario, |_progress| {})?;
//!
//! // At the money, Merton's put is 2 N(σ/2) − 1.
//! assert_eq!(report.premium_bp().map(f64::round), Some(199.0));
//! # Ok::<(), backstop::Error>(())
//! ```

#![warn(missing_docs)]

mod api;
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod cli;
#[cfg(test)]
mod tests;

pub use api::{
    Contract, Error, Estimator, Field, Fit, Garch, History, Model, Parameter, Price, Report, Scenario, Settings,
    Warning, run,
};
pub use foundation::progress::Progress;
pub use scenario::Task;
