//! One way in to every estimator.

use super::garch::{self, Jacobian};
use super::{Fit, Sample, Solution, duan, rate_risk, two_equations};
use crate::error::Result;
use crate::model::Model;
use crate::pricing::Process;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Method {
    pub model: Model,
    pub garch: garch::Options,
    /// For Ronn-Verma, in place of the window's own.
    pub equity_volatility: Option<f64>,
    /// For the rate models, if it is not to be estimated.
    pub rate_risk_price: Option<f64>,
}

/// Whether to work out standard errors, which a bootstrap's draws do without.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Effort {
    WithErrors,
    EstimatesOnly,
}

impl Method {
    pub fn of(model: Model) -> Self {
        Self { model, garch: garch::Options::default(), equity_volatility: None, rate_risk_price: None }
    }

    pub fn label(&self) -> String {
        let variants = [
            (self.garch.jacobian == Jacobian::Printed, ", likelihood as printed"),
            (self.garch.estimates_first_variance, ", first variance estimated"),
        ];
        let variants =
            variants.into_iter().filter(|(applies, _)| *applies && self.model == Model::Garch).map(|(_, words)| words);
        std::iter::once(self.model.label()).chain(variants).collect()
    }

    /// Whether its likelihood is a density of equity, and so comparable with the others'.
    pub fn has_true_likelihood(&self) -> bool {
        self.model != Model::Garch || self.garch.jacobian == Jacobian::Full
    }

    /// `constant` is the Black-Scholes fit of the same sample, from which the others start.
    pub fn fit(&self, sample: &Sample, constant: &Fit, effort: Effort, progress: &mut dyn FnMut(f64)) -> Result<Fit> {
        match self.model {
            Model::BlackScholes => Ok(constant.clone()),
            Model::Garch => garch::fit(sample, constant, self.garch, effort, progress),
            Model::RonnVerma => two_equations::ronn_verma(sample, self.equity_volatility),
            Model::Kmv => two_equations::kmv(sample),
            Model::RateRisk => rate_risk::fit(sample, constant, self.rate_risk_price, effort),
            Model::ModifiedRonnVerma => rate_risk::modified_ronn_verma(sample, self.rate_risk_price),
        }
    }

    /// The estimates alone, as quickly as they can be had.
    pub fn solve(&self, sample: &Sample) -> Result<Solution> {
        let constant = duan::fit(sample, Effort::EstimatesOnly)?;
        Ok(self.fit(sample, &constant, Effort::EstimatesOnly, &mut |_| {})?.solution)
    }

    /// This method's fit and that of Black-Scholes, both with standard errors.
    pub fn fit_both(&self, sample: &Sample, progress: &mut dyn FnMut(f64)) -> Result<(Fit, Fit)> {
        let constant = duan::fit(sample, Effort::WithErrors)?;
        Ok((self.fit(sample, &constant, Effort::WithErrors, progress)?, constant))
    }
}

/// What the process of `other`, fitted to some other sample, implies for this one.
pub(crate) fn apply(other: &Solution, sample: &Sample, constant: &Fit) -> Option<Solution> {
    match other.process {
        Process::Lognormal { volatility, .. } => two_equations::at_volatility(sample, volatility),
        Process::HestonNandi(process) => garch::apply(process, other.next_variances[0], sample, &constant.solution),
        Process::RateRisk(process) => {
            let market = rate_risk::Market::new(sample, sample.bills.as_deref()?, &process.rates);
            Some(rate_risk::filter(sample, &market, process)?.0)
        }
    }
}
