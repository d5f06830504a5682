//! What an estimator's repetitions add up to.

use foundation::message::WarningCode;
use foundation::numeric::statistics::{mean, median, standard_deviation};
use libm::log;

use super::{Lab, Outcome, Recovery};
use crate::estimate::{Criterion, EstimationMethod, FREEDOM};
use crate::model::Quantity;
use crate::report::{
    EstimatorSummary, Interval, IntervalMethod, Marks, Misses, PREMIUM, QuantitySummary, factor_between,
};

impl Recovery {
    fn outcome(&self, name: &Quantity) -> Option<&Outcome> {
        self.outcomes.iter().find(|outcome| outcome.quantity == name.key)
    }
}

impl Lab {
    pub(super) fn summary(&self, method: &dyn EstimationMethod, fits: &[&Recovery], done: usize) -> EstimatorSummary {
        let outcomes = |name| fits.iter().filter_map(|fit| fit.outcome(name)).collect::<Vec<_>>();
        let quantities = self.quantities().into_iter().filter(|name| !outcomes(name).is_empty());
        let log_error = |premium: &&Outcome| log(factor_between(premium.estimate, premium.truth));
        let squares: Vec<f64> = outcomes(PREMIUM).iter().map(|premium| log_error(premium).powi(2)).collect();

        let profile = method.profile();
        let takes_sandwich = profile.allowances.fat_tails && !profile.quantities.contains(&FREEDOM);
        let interval_method = |criterion| match (criterion, self.posterior_draws) {
            (Criterion::Penalised, 0) => IntervalMethod::NormalApproximation,
            (Criterion::Penalised, _) => IntervalMethod::Posterior,
            _ if takes_sandwich => IntervalMethod::Sandwich,
            _ => IntervalMethod::Delta,
        };
        // A fit would judge plain GARCH by the penalised estimate, which the Lab does not stop to make.
        let is_judged = profile.criterion.is_some() && (profile.is_penalised() || method.counterpart().is_none());
        EstimatorSummary {
            model: profile.name,
            label: method.label(),
            estimator: profile.criterion,
            interval_method: profile.criterion.map(interval_method),
            log_premium_error: (!squares.is_empty()).then(|| mean(&squares).sqrt()),
            fits: fits.len(),
            failed: done - fits.len(),
            quantities: quantities.map(|name| summarise(name, &outcomes(name))).collect(),
            is_plain_twin: false,
            marks: is_judged.then(|| marks(fits)),
        }
    }
}

fn marks(fits: &[&Recovery]) -> Marks {
    let among = |is_counted: &dyn Fn(&[WarningCode]) -> bool| {
        let counted = fits.iter().filter(|fit| is_counted(&fit.doubts));
        let is_held = |premium: &Outcome| premium.interval.is_some_and(|i| (i.low..=i.high).contains(&premium.truth));
        let missed = counted.clone().filter(|fit| !fit.outcome(PREMIUM).is_some_and(is_held));
        Misses { fits: counted.count(), missed: missed.count() }
    };
    let mut by_cause = std::collections::BTreeMap::new();
    for code in fits.iter().flat_map(|fit| &fit.doubts) {
        by_cause.entry(code.as_ref().into()).or_insert_with(|| among(&|doubts| doubts.contains(code)));
    }
    Marks { doubtful: among(&|doubts| !doubts.is_empty()), sound: among(&|doubts| doubts.is_empty()), by_cause }
}

fn summarise(name: &'static Quantity, outcomes: &[&Outcome]) -> QuantitySummary {
    let column = |value: fn(&Outcome) -> f64| outcomes.iter().map(|outcome| value(outcome)).collect::<Vec<f64>>();
    let errors = column(|outcome| outcome.estimate - outcome.truth);
    let coverage = |interval: fn(&Outcome) -> Option<Interval>| {
        let hits = outcomes
            .iter()
            .filter_map(|outcome| interval(outcome).map(|i| f64::from((i.low..=i.high).contains(&outcome.truth))));
        let hits: Vec<f64> = hits.collect();
        ((!hits.is_empty()).then(|| mean(&hits)), hits.len())
    };
    let (delta_coverage, intervals) = coverage(|outcome| outcome.interval);
    QuantitySummary {
        name,
        truth: mean(&column(|outcome| outcome.truth)),
        mean: mean(&column(|outcome| outcome.estimate)),
        bias: mean(&errors),
        median_error: median(&errors),
        spread: (errors.len() > 1).then(|| standard_deviation(&errors)),
        coverage: delta_coverage,
        coverage_25: coverage(|outcome| outcome.inner[0]).0,
        coverage_50: coverage(|outcome| outcome.inner[1]).0,
        coverage_75: coverage(|outcome| outcome.inner[2]).0,
        intervals,
        bootstrap_coverage: coverage(|outcome| outcome.bootstrap_interval).0,
        errors,
    }
}
