//! What is asked of one bank's fit.

use foundation::dataset::Dataset;
use foundation::message::Result;
use foundation::numeric::sampling::Sampling;
use jiff::civil::Date;

use crate::analysis::variant::Variant;
use crate::analysis::what_if::WhatIfPlan;
use crate::analysis::{PricedDays, posterior};
use crate::estimate::{Assumptions, Method};
use crate::series::{EquityHistory, Span};

/// The earlier day, for the causes of a change.
#[derive(Clone, Copy, PartialEq)]
pub enum Since {
    /// Or the history's first day, if that is later.
    YearBefore,
    Day(Date),
}

#[derive(Clone)]
pub struct FitPlan {
    pub method: Method,
    /// Left out, it is the only one in the data.
    pub bank: Option<String>,
    pub span: Span,
    pub assumptions: Assumptions,
    pub priced_days: PricedDays,
    /// The first day of a history as known. Left out, it is the first that can be priced.
    pub history_from: Option<Date>,
    pub posterior_draws: usize,
    pub bootstrap_draws: usize,
    pub seed: u32,
    /// Whether plain maximum likelihood stands beside a penalised estimate.
    pub has_plain_fit: bool,
    /// The methods to run on the same data, for a table.
    pub compared: Vec<Method>,
    /// Whether to fit again at other values of forbearance.
    pub refits: bool,
    pub since: Option<Since>,
    /// If the forecast test is asked for: the GARCH estimator that it is to use, or why it has none.
    pub forecaster: Option<Result<Method>>,
    pub what_if: WhatIfPlan,
    pub variants: Vec<Variant<FitPlan>>,
}

impl FitPlan {
    /// One bank's history as known, and nothing else.
    pub(in crate::analysis) fn of_history(method: Method, bank: &str, span: Span, assumptions: Assumptions) -> Self {
        Self {
            method,
            bank: Some(bank.into()),
            span,
            assumptions,
            priced_days: PricedDays::AsKnown,
            history_from: span.from,
            posterior_draws: 0,
            bootstrap_draws: 0,
            seed: 0,
            has_plain_fit: false,
            compared: Vec::new(),
            refits: false,
            since: None,
            forecaster: None,
            what_if: WhatIfPlan::default(),
            variants: Vec::new(),
        }
    }

    /// The plan whose history gives the forecasts, if they are asked for.
    pub fn for_forecasts(&self) -> Option<Result<Self>> {
        Some(self.forecaster.clone()?.map(|method| Self { method, ..self.clone() }))
    }

    pub(in crate::analysis) fn history<'a>(&self, data: &'a Dataset) -> Result<EquityHistory<'a>> {
        self.assumptions.history(data.bank(self.bank.as_deref())?)
    }

    pub(super) fn has_slow_work(&self) -> bool {
        let has_posterior = self.method.profile().is_penalised() && self.posterior_draws > 0;
        has_posterior || self.bootstrap_draws > 0 || self.refits || self.compared.len() + self.variants.len() > 0
    }

    pub(super) fn sampling(&self) -> Sampling {
        posterior::sampling(self.posterior_draws, self.seed)
    }
}
