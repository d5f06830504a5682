//! From a fit to its part of the report: the daily paths, the standard errors and the intervals.

use foundation::message::{Result, Warning, WarningCode, say};
use foundation::numeric::sampling::Sampling;
use libm::log;

use super::doubts::WildDay;
use super::error_scale::{ErrorScale, stretch_for_noise};
use super::study::Study;
use super::what_if::answer_of;
use super::{doubts, posterior, verdict};
use crate::contract::{Position, Pricer};
use crate::estimate::diagnostics::{Diagnostics, Test};
use crate::estimate::uncertainty::Covariance;
use crate::estimate::{Allowed, Candidates, Estimation, EstimationMethod, Solution, Standing, THETA};
use crate::model::{Name, Quantity, black_scholes};
use crate::report::{
    Band, Interval, IntervalMethod, Intervals, ModelReport, Named, ParameterReport, Path, Search, Verdict,
};

/// A wild day has this share of the window's variance, and is this many deviations from the mean.
const WILD_SHARE: f64 = 0.2;
const WILD_SHOCK: f64 = 5.0;

/// The days to price.
#[derive(Clone, Copy, PartialEq)]
pub enum PricedDays {
    EveryDay,
    LastDay,
    /// Each from its own past. One fit then prices only its last day.
    AsKnown,
}

impl PricedDays {
    pub fn days(self, count: usize) -> std::ops::Range<usize> {
        match self {
            Self::EveryDay => 0..count,
            Self::LastDay | Self::AsKnown => count - 1..count,
        }
    }
}

impl Study {
    /// The method's estimate, then that of Black-Scholes unless it is the method.
    pub fn estimates(
        &self,
        method: &dyn EstimationMethod,
        fits: &Candidates,
        priced_days: PricedDays,
    ) -> Result<Vec<ModelReport>> {
        let mut baseline = self.estimate(&method.benchmark(), &fits.benchmark, priced_days)?;
        baseline.verdict = verdict::of(&baseline, None);
        let profile = method.profile();
        if profile.name == black_scholes::NAME {
            baseline.warnings.extend(doubts::of_tails(&baseline));
            return Ok(vec![baseline]);
        }
        let (estimate, wild_day) = (self.estimate(method, &fits.chosen, priced_days)?, self.wild_day(&baseline));
        let counterpart = method.counterpart().zip(fits.counterpart.as_ref()).and_then(|(other, fit)| {
            let found = ModelReport { residuals: Vec::new(), ..self.estimate(&*other, fit, PricedDays::LastDay).ok()? };
            Some(Box::new(judged(found, &*other, &baseline, wild_day, Some(estimate.answer.premium_bp))))
        });
        let counterpart_bp = counterpart.as_ref().map(|other| other.answer.premium_bp);
        let mut estimate = judged(estimate, method, &baseline, wild_day, counterpart_bp);
        estimate.warnings.extend(doubts::of_tails(&estimate));
        let (maximum_likelihood, penalised) =
            if profile.is_penalised() { (counterpart, None) } else { (None, counterpart) };
        Ok(vec![ModelReport { maximum_likelihood, penalised, ..estimate }, baseline])
    }

    /// The one day, if there is one, that gives Black-Scholes much of its variance.
    fn wild_day(&self, constant: &ModelReport) -> Option<WildDay> {
        let squares = constant.residuals.iter().map(|shock| shock * shock);
        let (t, largest) = self.sample.counted().zip(squares.clone()).max_by(|a, b| a.1.total_cmp(&b.1))?;
        let day = WildDay { date: self.window.dates[t], share: largest / squares.sum::<f64>() };
        (day.share > WILD_SHARE && largest.sqrt() > WILD_SHOCK).then_some(day)
    }

    /// The method's estimate on the last day, with its posterior if it has one.
    pub fn last_estimate(
        &self,
        method: &dyn EstimationMethod,
        fits: &Candidates,
        sampling: Sampling,
    ) -> Result<ModelReport> {
        let mut estimate = self.estimates(method, fits, PricedDays::LastDay)?.remove(0);
        posterior::add(&mut estimate, self, method, fits, sampling, &mut |_| {});
        Ok(estimate)
    }

    fn estimate(
        &self,
        method: &dyn EstimationMethod,
        fit: &Estimation,
        priced_days: PricedDays,
    ) -> Result<ModelReport> {
        let profile = method.profile();
        let mut path = self.path(method, &fit.solution, priced_days)?;
        path.bands = self.bands(method, &path, fit, priced_days);
        let last = |band: &[Option<Interval>]| band.last().copied().flatten();
        let intervals = path.bands.as_ref().map(|bands| Intervals {
            assets: last(&bands.assets),
            premium_bp: last(&bands.premium_bp),
            default_probability: last(&bands.default_probability),
        });
        let (derived, parameters) = parameters(fit).partition(|(name, _)| name.is_derived);
        let returns = self.sample.counted().count() as f64;
        let criterion =
            |penalty: f64| fit.maximum.as_ref().map(|m| penalty * m.parameter_count as f64 - 2.0 * m.log_likelihood);
        let (starts, agreeing_starts, parameter_count) =
            fit.maximum.as_ref().map_or((1, 1, 0), |m| (m.starts, m.agreeing_starts, m.parameter_count));
        let position = self.position(method, &fit.solution);
        let answer = answer_of(profile.name, &position, &position.pricer())?;
        let last_assets = |solution: &Solution| solution.assets[solution.assets.len() - 1];
        let assets_std_error = fit.curvature().and_then(|curvature| {
            curvature.standard_error(curvature.neighbours.iter().map(last_assets), curvature.for_intervals)
        });
        let interval_method = match fit.curvature().map(|curvature| curvature.for_intervals) {
            _ if profile.is_penalised() => IntervalMethod::NormalApproximation,
            Some(Covariance::Sandwich) => IntervalMethod::Sandwich,
            _ => IntervalMethod::Delta,
        };
        Ok(ModelReport {
            warnings: self.fit_warnings(profile.name, fit, answer.premium_bp),
            answer,
            assets_std_error,
            estimator: profile.criterion,
            allows_for: Allowed {
                trading_noise: THETA.among(&fit.solution.parameters).is_some(),
                ..profile.allowances.asked_for()
            },
            parameters: Named(parameters),
            derived: Named(derived),
            log_likelihood: fit.maximum.as_ref().map(|maximum| maximum.log_likelihood),
            aic: criterion(2.0),
            bic: criterion(log(returns)),
            likelihood_ratio: None,
            restriction: fit.restriction,
            diagnostics: Diagnostics::of_solution(&fit.solution),
            bootstrap: None,
            verdict: Verdict::new(Vec::new(), Vec::new()),
            search: Search { converged: fit.converged, starts, agreeing_starts, parameter_count },
            interval_method: intervals.map(|_| interval_method),
            posterior: None,
            maximum_likelihood: None,
            penalised: None,
            intervals,
            path,
            residuals: fit.solution.residuals.clone(),
            later_premium_bp: fit.without_first_days.as_ref().and_then(|later| self.rough_premium_bp(later)),
        })
    }

    fn path(&self, method: &dyn EstimationMethod, solution: &Solution, priced_days: PricedDays) -> Result<Path> {
        let (last, pricer) = (self.position(method, solution), Pricer::new(&solution.process, &self.terms));
        let on_day = |t: usize| Position { state: self.state(solution, t), ..last.clone() }.path_figures(&pricer);
        Ok(Path::of(priced_days.days(self.window.dates.len()).map(on_day).collect::<Result<Vec<_>>>()?.into_iter()))
    }

    fn bands(&self, method: &dyn EstimationMethod, centre: &Path, fit: &Estimation, days: PricedDays) -> Option<Band> {
        let (curvature, stretch) = (fit.curvature()?, stretch_for_noise(&fit.solution));
        let neighbours = curvature.neighbours.iter().map(|solution| self.path(method, solution, days).ok());
        let neighbours: Vec<Path> = neighbours.collect::<Option<_>>()?;
        let interval = |k: usize, t: usize| {
            let around = neighbours.iter().map(|path| path.series()[k][t]);
            ErrorScale::OF_A_PATH[k].delta_interval(centre.series()[k][t], around, curvature, stretch)
        };
        Some(Band::of(std::array::from_fn(|k| (0..centre.assets.len()).map(|t| interval(k, t)).collect())))
    }

    fn fit_warnings(&self, model: &'static Name, fit: &Estimation, premium_bp: f64) -> Vec<Warning> {
        let mut warnings = fit.warnings.clone();
        if !fit.converged {
            let message = say::not_converged(model.label);
            warnings.push(Warning::serious(WarningCode::NotConverged, message));
        }
        if fit.maximum.as_ref().is_some_and(|maximum| maximum.parameter_count > 0) && fit.curvature().is_none() {
            let message = say::no_standard_errors(model.label);
            warnings.push(Warning::serious(WarningCode::NoStandardErrors, message));
        }
        let rejection = fit.restriction.filter(|test| test.p_value < 0.01);
        warnings.extend(rejection.map(|_| Warning::mild(WarningCode::FixedRejected, say::FIXED_REJECTED)));

        let rough_bp = |other: &Solution| self.rough_premium_bp(other);
        let rivals = fit.rivals.iter().filter_map(|(rival, gap)| Some((rough_bp(rival)?, *gap)));
        warnings.extend(doubts::of_rivals(premium_bp, rivals));
        warnings
    }
}

/// Adds what can be said of an estimate only beside Black-Scholes and, if there is one, the other criterion's premium.
fn judged(
    mut estimate: ModelReport,
    method: &dyn EstimationMethod,
    baseline: &ModelReport,
    wild_day: Option<WildDay>,
    counterpart_bp: Option<f64>,
) -> ModelReport {
    let profile = method.profile();
    if !profile.is_comparable || profile.is_penalised() {
        (estimate.aic, estimate.bic) = (None, None);
    } else if let (Some(richer), Some(simpler)) = (estimate.log_likelihood, baseline.log_likelihood) {
        let extra = estimate.search.parameter_count.saturating_sub(baseline.search.parameter_count);
        // With a parameter fixed, Black-Scholes may not be a case of the model.
        let is_nested = extra > 0 && estimate.restriction.is_none();
        estimate.likelihood_ratio = is_nested.then(|| Test::chi_squared(2.0 * (richer - simpler).max(0.0), extra));
    }
    if method.counterpart().is_some() {
        let penalised_bp = counterpart_bp.filter(|_| !profile.is_penalised());
        doubts::judge(&mut estimate, method, penalised_bp, &baseline.answer, wild_day);
    }
    ModelReport { verdict: verdict::of(&estimate, baseline.bic), ..estimate }
}

fn parameters(fit: &Estimation) -> impl Iterator<Item = (&'static Quantity, ParameterReport)> + '_ {
    fit.solution.parameters.iter().enumerate().map(|(index, &(name, estimate))| {
        let status = fit.standing(name);
        let error = |covariance| {
            let curvature = fit.curvature().filter(|_| status == Standing::Free)?;
            curvature
                .standard_error(curvature.neighbours.iter().map(|solution| solution.parameters[index].1), covariance)
        };
        let std_error = error(Covariance::Hessian).filter(|error| *error > 0.0);
        let sandwich_std_error = std_error.and(error(Covariance::Sandwich));
        (
            name,
            ParameterReport {
                estimate,
                std_error,
                sandwich_std_error,
                t_statistic: std_error.map(|error| estimate / error),
                status,
            },
        )
    })
}
