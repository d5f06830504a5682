//! Estimators, each behind the one trait [`Estimator`]: from a bank's equity to its hidden assets and their process.

pub mod cri;
pub mod diagnostics;
pub mod duan;
mod estimator;
mod fit;
pub mod garch;
pub mod kmv;
mod lognormal;
pub mod rate_risk;
pub mod ronn_verma;
mod solution;
pub mod uncertainty;

pub use estimator::{Criterion, Effort, Estimator, Fits, Method, Needs, OwnTerms, Profile};
pub use fit::{FIRST_DAYS, Fit, Maximum, Posterior, PosteriorDraw, Standing};
use foundation::message::Result;
pub use solution::Solution;

use crate::sample::Sample;

impl dyn Estimator + '_ {
    /// The estimates alone, as quickly as they can be had.
    pub fn solve(&self, sample: &Sample) -> Result<Solution> {
        let baseline = duan::fit(sample, Effort::EstimatesOnly)?;
        Ok(self.fit(sample, &baseline, Effort::EstimatesOnly, &mut |_| {})?.solution)
    }

    /// The fit with standard errors, and all that is needed to judge it.
    pub fn fit_judged(&self, sample: &Sample, progress: &mut dyn FnMut(f64)) -> Result<Fits> {
        let baseline = duan::fit(sample, Effort::WithErrors)?;
        let chosen = self.fit(sample, &baseline, Effort::WithErrors, progress)?;
        let fits = Fits { chosen, baseline, counterpart: None };
        // Only the penalised fit can show that a plain one is unsound.
        Ok(if self.profile().is_penalised() { fits } else { self.with_counterpart(sample, fits, &mut |_| {}) })
    }

    pub fn with_counterpart(&self, sample: &Sample, fits: Fits, progress: &mut dyn FnMut(f64)) -> Fits {
        let fit = || self.counterpart()?.fit(sample, &fits.baseline, Effort::WithErrors, progress).ok();
        Fits { counterpart: fits.counterpart.or_else(fit), ..fits }
    }
}
