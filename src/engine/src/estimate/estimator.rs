//! The one trait that every estimator has, and the criterion by which a likelihood is maximised.

use std::fmt::Debug;
use std::sync::Arc;

use foundation::message::{Message, Result, say};
use foundation::numeric::sampling::Sampling;
use serde::{Deserialize, Serialize};

use super::assumptions::Assumptions;
use super::estimation::{Estimation, Posterior};
use super::solution::Solution;
use super::{Allowances, lognormal};
use crate::contract::EquityIs;
use crate::model::{Measure, Name, Quantity};
use crate::sample::{Maturity, Sample};

/// An estimator with its options.
pub type Method = Arc<dyn EstimationMethod>;

pub type Follower<'a> = Box<dyn FnMut(&Sample) -> Option<Solution> + 'a>;

/// Wherever it is passed, `baseline` is the Black-Scholes fit of the same sample, from which a search can start.
/// Its `Debug` form must show all of its options, because that tells whether two fits are the same.
pub trait EstimationMethod: Debug + Send + Sync {
    fn profile(&self) -> Profile;

    /// `progress` hears the share that is done.
    fn fit(
        &self,
        sample: &Sample,
        baseline: &Estimation,
        effort: Effort,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Estimation>;

    /// What `other`, its own solution for some other sample, implies for this one.
    fn apply(&self, other: &Solution, sample: &Sample, baseline: &Estimation) -> Option<Solution>;

    /// The same for one later window after another. Only the last two days of each solution need be right, or be there.
    fn follow<'a>(&'a self, fitted: &'a Solution, baseline: &'a Estimation) -> Follower<'a> {
        Box::new(move |sample| {
            let pilot = Estimation::plain(lognormal::apply(&baseline.solution, sample)?, None);
            self.apply(fitted, sample, &pilot)
        })
    }

    /// Its name, with any options that set it apart.
    fn label(&self) -> Message {
        self.profile().name.label().qualified(self.profile().allowances.qualifiers())
    }

    /// Overrides whichever of the user's assumptions are part of its own definition.
    fn impose(&self, _assumptions: &mut Assumptions) {}

    /// Whether its source says how the data is treated, so that nothing in it is mended unasked.
    fn keeps_own_definition(&self) -> bool {
        false
    }

    /// What the default point is made of, if the debt is one.
    fn describe_default_point(&self) -> Message {
        say::KMV_POINT.into()
    }

    /// The measure under which it defines the distance to default.
    fn distance_measure(&self) -> Measure {
        Measure::RiskNeutral
    }

    fn equity_is(&self) -> EquityIs {
        EquityIs::CallOnAllAssets
    }

    /// Whether it has the robust method's prior, under which a gap from Black-Scholes is no cause for doubt.
    fn is_cautious(&self) -> bool {
        false
    }

    /// The same estimator by the other [`Criterion`], if it has both.
    fn counterpart(&self) -> Option<Method> {
        None
    }

    /// For a penalised fit. It gives `None` if no draw has a likelihood.
    fn posterior(
        &self,
        _sample: &Sample,
        _fits: &Candidates,
        _sampling: Sampling,
        _progress: &mut dyn FnMut(f64),
    ) -> Option<Posterior> {
        None
    }

    /// If it was told something of the real bank, the same estimator without that, for a simulated one.
    fn for_simulated_data(&self) -> Option<Method> {
        None
    }
}

/// What is known of an estimator before it runs.
#[derive(Clone, Copy)]
pub struct Profile {
    pub name: &'static Name,
    pub needs: Needs,
    /// `None` if it has no likelihood.
    pub criterion: Option<Criterion>,
    /// Whether its likelihood is a density of equity, and so comparable with the others'.
    pub is_comparable: bool,
    pub allowances: Allowances,
    /// Every figure that its solutions may have among their parameters.
    pub quantities: &'static [&'static Quantity],
}

/// What an estimator needs of the data.
#[derive(Clone, Copy, PartialEq)]
pub enum Needs {
    AnySpacing,
    DailyRows,
    DailyRowsAndBills,
    /// At any spacing, with each day's own book assets and rate.
    BookAssets,
}

impl Needs {
    pub fn daily_rows(self) -> bool {
        matches!(self, Self::DailyRows | Self::DailyRowsAndBills)
    }
}

/// What a fit maximises.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Criterion {
    MaximumLikelihood,
    /// The likelihood times a weak prior.
    Penalised,
    /// The likelihood as Liu, Li and Yuan print it, with their signs and one local search.
    Published,
}

impl Criterion {
    pub fn name(self) -> &'static str {
        match self {
            Self::MaximumLikelihood => "maximum-likelihood",
            Self::Penalised => "penalised",
            Self::Published => "published",
        }
    }
}

/// Whether to work out standard errors, which a bootstrap's draws do without.
#[derive(Clone, Copy, PartialEq)]
pub enum Effort {
    WithErrors,
    EstimatesOnly,
}

/// An estimator's fit of one sample, with those that it is judged against.
#[derive(Clone)]
pub struct Candidates {
    pub chosen: Estimation,
    /// Black-Scholes as the papers fit it, and the same with the estimator's own allowances.
    pub baseline: Estimation,
    pub benchmark: Estimation,
    /// The fit by the other criterion, if it was asked for and could be made.
    pub counterpart: Option<Estimation>,
}

impl Profile {
    pub fn is_penalised(&self) -> bool {
        self.criterion == Some(Criterion::Penalised)
    }

    /// That of its own paper.
    pub fn usual_maturity(&self) -> Maturity {
        if self.needs == Needs::DailyRowsAndBills { Maturity::QuarterlyReset } else { Maturity::Countdown }
    }
}
