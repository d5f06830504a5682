//! From a typed [`Request`] to its report.

mod batch;
mod one_bank;
mod request;

pub use batch::{Batch, Part};
use foundation::message::Result;
use foundation::progress::Progress;
pub use request::{BatchRequest, Request};

use crate::analysis::fit::Fitted;
pub use crate::analysis::source::Source;
use crate::analysis::{Detail, PricedDays, firms, price};
use crate::report::{Body, Report};

/// One, in a browser: there the page shares work out among workers.
pub fn all_cores() -> usize {
    if cfg!(target_arch = "wasm32") { 1 } else { std::thread::available_parallelism().map_or(1, usize::from) }
}

/// Refuses what `run` would refuse before it began the work.
pub fn admit(request: Request) -> Result<()> {
    match request {
        Request::Price(_) | Request::Fit(..) => Ok(()),
        Request::Firms(_, data) => firms::rows(&data).map(drop),
        Request::Batch(request) => Batch::new(request).map(drop),
    }
}

pub fn run(request: Request, detail: Detail, threads: usize, progress: &mut dyn FnMut(Progress)) -> Result<Report> {
    match request {
        Request::Price(plan) => Ok(Report::new(Body::Price(Box::new(price::run(&plan, detail)?)))),
        Request::Firms(plan, data) => Ok(Report::new(Body::Firms(Box::new(firms::run(&plan, &data)?)))),
        Request::Fit(mut plan, source) => {
            if detail == Detail::Answer {
                plan.priced_days = PricedDays::LastDay;
            }
            let fitted = Fitted::new(plan, source, progress)?;
            Ok(Report::new(Body::Fit(Box::new(one_bank::complete(fitted, threads, progress)?))))
        }
        Request::Batch(request) => Batch::new(request)?.run(threads, progress),
    }
}
