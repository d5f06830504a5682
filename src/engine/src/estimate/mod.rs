//! Estimators, each behind the one trait [`EstimationMethod`]: from a bank's equity to its hidden assets and their process.

mod allowances;
mod assumptions;
pub mod cri;
pub mod diagnostics;
pub mod duan;
mod estimation;
mod estimator;
pub mod garch;
pub mod kmv;
mod lognormal;
pub mod naive;
pub mod noise;
pub mod rate_risk;
pub mod ronn_verma;
mod solution;
pub mod uncertainty;

pub use allowances::{Allowances, Allowed, FREEDOM, Noise, THETA};
pub use assumptions::{Assumptions, MaturityRule};
use duan::Duan;
pub use estimation::{Estimation, FIRST_DAYS, Maximum, Posterior, PosteriorDraw, Standing};
pub use estimator::{Candidates, Criterion, Effort, EstimationMethod, Follower, Method, Needs, Profile};
use foundation::message::Result;
pub use solution::{Solution, Surprise};

use crate::model::black_scholes;
use crate::sample::{Maturity, Sample};
use crate::series::{Days, EquityHistory, Span, Window};

impl dyn EstimationMethod + '_ {
    /// The user's assumptions, with those that the method makes for itself.
    pub fn assumed(&self, assumptions: &Assumptions) -> Assumptions {
        let mut own = assumptions.clone();
        self.impose(&mut own);
        if self.keeps_own_definition() {
            own.selection.leave_out.kept = Days::all();
            own.counts_own_days = false;
        }
        own
    }

    /// For a window of so many `years`.
    pub fn maturity(&self, rule: MaturityRule, years: f64) -> Maturity {
        const LONG_WINDOW_YEARS: f64 = 1.51;
        match (rule, self.profile().usual_maturity()) {
            (MaturityRule::Given(maturity), _) => maturity,
            (MaturityRule::ByWindow, Maturity::Countdown)
                if years > LONG_WINDOW_YEARS && !self.keeps_own_definition() =>
            {
                Maturity::Constant
            }
            (_, usual) => usual,
        }
    }

    /// The stretch of a bank's data that it fits.
    pub fn window(&self, assumptions: &Assumptions, history: &EquityHistory, span: Span) -> Result<Window> {
        let mut own = self.assumed(assumptions);
        own.selection.follows_books = self.profile().needs == Needs::BookAssets;
        own.window(history, span, self.maturity(own.maturity, 0.0) == Maturity::QuarterlyReset)
    }

    /// The estimates alone, as quickly as they can be had.
    pub fn solve(&self, sample: &Sample) -> Result<Solution> {
        let baseline = duan::fit(sample, Effort::EstimatesOnly)?;
        Ok(self.fit(sample, &baseline, Effort::EstimatesOnly, &mut |_| {})?.solution)
    }

    /// The fit with standard errors, and all that is needed to judge it.
    pub fn fit_judged(&self, sample: &Sample, progress: &mut dyn FnMut(f64)) -> Result<Candidates> {
        let baseline = duan::fit(sample, Effort::WithErrors)?;
        let chosen = self.fit(sample, &baseline, Effort::WithErrors, progress)?;
        let fits = self.candidates(sample, chosen, baseline)?;
        // Only the penalised fit can show that a plain one is unsound.
        Ok(if self.profile().is_penalised() { fits } else { self.with_counterpart(sample, fits, &mut |_| {}) })
    }

    /// Black-Scholes as it stands beside this method.
    pub fn benchmark(&self) -> Duan {
        Duan(self.profile().allowances)
    }

    /// Black-Scholes would take each step in the books for a return, so it does not stand beside a method that uses them.
    pub fn has_benchmark_beside(&self) -> bool {
        self.profile().name != black_scholes::NAME && self.profile().needs != Needs::BookAssets
    }

    pub fn candidates(&self, sample: &Sample, chosen: Estimation, baseline: Estimation) -> Result<Candidates> {
        let benchmark = if self.profile().name == black_scholes::NAME {
            chosen.clone()
        } else {
            self.benchmark().fit(sample, &baseline, Effort::WithErrors, &mut |_| {})?
        };
        Ok(Candidates { chosen, baseline, benchmark, counterpart: None })
    }

    pub fn with_counterpart(&self, sample: &Sample, fits: Candidates, progress: &mut dyn FnMut(f64)) -> Candidates {
        let fit = || self.counterpart()?.fit(sample, &fits.baseline, Effort::WithErrors, progress).ok();
        Candidates { counterpart: fits.counterpart.or_else(fit), ..fits }
    }
}
