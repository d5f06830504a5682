//! From a fit to its part of the report: the daily paths, the standard errors and the intervals.

use foundation::message::{Result, Warning, WarningCode, say};
use libm::{exp, log};

use super::posterior::{self, Sampling};
use super::study::Study;
use super::{doubts, verdict};
use crate::contract::Pricer;
use crate::estimate::diagnostics::{Diagnostics, Test};
use crate::estimate::duan::Duan;
use crate::estimate::uncertainty::{Covariance, Curvature};
use crate::estimate::{Candidates, Estimation, EstimationMethod, Solution, Standing};
use crate::model::{Measure, Name, Quantity, black_scholes};
use crate::report::{
    Band, Interval, IntervalMethod, Intervals, ModelReport, Named, ParameterReport, Path, Search, Verdict,
};

/// The 97.5% point of the standard normal.
pub(super) const NORMAL_95: f64 = 1.959_963_984_540_054;

/// The days to price.
#[derive(Clone, Copy)]
pub enum PricedDays {
    EveryDay,
    LastDay,
}

impl PricedDays {
    pub fn days(self, count: usize) -> std::ops::Range<usize> {
        match self {
            Self::EveryDay => 0..count,
            Self::LastDay => count - 1..count,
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
        let mut baseline = self.estimate(&Duan, &fits.baseline, priced_days)?;
        baseline.verdict = verdict::of(&baseline, None);
        let profile = method.profile();
        if profile.name == black_scholes::NAME {
            return Ok(vec![baseline]);
        }
        let estimate = self.estimate(method, &fits.chosen, priced_days)?;
        let counterpart = method.counterpart().zip(fits.counterpart.as_ref()).and_then(|(other, fit)| {
            let found = ModelReport { residuals: Vec::new(), ..self.estimate(&*other, fit, PricedDays::LastDay).ok()? };
            Some(Box::new(judged(found, &*other, &baseline, Some(estimate.answer.premium_bp))))
        });
        let estimate = judged(estimate, method, &baseline, counterpart.as_ref().map(|other| other.answer.premium_bp));
        let (maximum_likelihood, penalised) =
            if profile.is_penalised() { (counterpart, None) } else { (None, counterpart) };
        Ok(vec![ModelReport { maximum_likelihood, penalised, ..estimate }, baseline])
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
        let mut path = self.path(&fit.solution, priced_days)?;
        path.bands = fit.curvature().and_then(|curvature| self.bands(&path, curvature, priced_days));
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
        let answer = self.last_answer(profile.name, &fit.solution)?.with_distance_under(method.distance_measure());
        let last_assets = |solution: &Solution| solution.assets[solution.assets.len() - 1];
        let assets_std_error = fit.curvature().and_then(|curvature| {
            curvature.standard_error(curvature.neighbours.iter().map(last_assets), Covariance::Hessian)
        });
        let interval_method =
            if profile.is_penalised() { IntervalMethod::NormalApproximation } else { IntervalMethod::Delta };
        Ok(ModelReport {
            warnings: self.fit_warnings(profile.name, fit, answer.premium_bp),
            answer,
            assets_std_error,
            estimator: profile.criterion,
            parameters: Named(parameters),
            derived: Named(derived),
            log_likelihood: fit.maximum.as_ref().map(|maximum| maximum.log_likelihood),
            aic: criterion(2.0),
            bic: criterion(log(returns)),
            likelihood_ratio: None,
            diagnostics: Diagnostics::of(&fit.solution.residuals),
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
        })
    }

    fn path(&self, solution: &Solution, priced_days: PricedDays) -> Result<Path> {
        let (pricer, mut path) = (Pricer::new(&solution.process, &self.terms), Path::default());
        for t in priced_days.days(self.window.dates.len()) {
            let state = self.state(solution, t);
            let valuation = pricer.value(&self.terms, &state, Measure::RiskNeutral)?;
            path.assets.push(state.assets);
            path.volatility.push(solution.process.volatility_now(self.terms.tenor(), state.today));
            path.premium_bp.push(valuation.basis_points());
            path.default_probability.push(valuation.default_probability);
        }
        Ok(path)
    }

    fn bands(&self, centre: &Path, curvature: &Curvature, priced_days: PricedDays) -> Option<Band> {
        let neighbours: Vec<Path> =
            curvature.neighbours.iter().map(|solution| self.path(solution, priced_days).ok()).collect::<Option<_>>()?;
        let band = |series: fn(&Path) -> &Vec<f64>, ceiling: Option<f64>| {
            let at = |t: usize| {
                delta_interval(series(centre)[t], neighbours.iter().map(|path| series(path)[t]), ceiling, curvature)
            };
            (0..centre.assets.len()).map(at).collect()
        };
        Some(Band {
            assets: band(|path| &path.assets, None),
            volatility: band(|path| &path.volatility, None),
            premium_bp: band(|path| &path.premium_bp, Some(1e4)),
            default_probability: band(|path| &path.default_probability, Some(1.0)),
        })
    }

    fn fit_warnings(&self, model: &'static Name, fit: &Estimation, premium_bp: f64) -> Vec<Warning> {
        let mut warnings = fit.warnings.clone();
        if !fit.converged {
            let message = say::not_converged(model.label);
            warnings.push(Warning::serious(WarningCode::NotConverged, message));
        }
        if fit.maximum.is_some() && fit.curvature().is_none() {
            let message = say::no_standard_errors(model.label);
            warnings.push(Warning::serious(WarningCode::NoStandardErrors, message));
        }
        let (debt, rate) = (self.window.debt[self.window.debt.len() - 1], self.window.rate);
        let rough_bp = |other: &Solution| {
            let state = other.state(other.assets.len() - 1, debt, rate, &self.terms);
            Some(
                Pricer::rough(&other.process, &self.terms)
                    .value(&self.terms, &state, Measure::RiskNeutral)
                    .ok()?
                    .basis_points(),
            )
        };
        let rivals = fit.rivals.iter().filter_map(|(rival, gap)| Some((rough_bp(rival)?, *gap)));
        warnings.extend(doubts::of_rivals(premium_bp, rivals));
        let later_bp = fit.without_first_days.as_ref().and_then(rough_bp);
        warnings.extend(later_bp.and_then(|later_bp| doubts::of_first_days(premium_bp, later_bp)));
        warnings
    }
}

/// Adds what can be said of an estimate only beside Black-Scholes and, if there is one, the other criterion's premium.
fn judged(
    mut estimate: ModelReport,
    method: &dyn EstimationMethod,
    baseline: &ModelReport,
    counterpart_bp: Option<f64>,
) -> ModelReport {
    let profile = method.profile();
    if !profile.is_comparable || profile.is_penalised() {
        (estimate.aic, estimate.bic) = (None, None);
    } else if let (Some(richer), Some(simpler)) = (estimate.log_likelihood, baseline.log_likelihood) {
        let extra = estimate.search.parameter_count.saturating_sub(baseline.search.parameter_count);
        estimate.likelihood_ratio = (extra > 0).then(|| Test::chi_squared(2.0 * (richer - simpler).max(0.0), extra));
    }
    if method.counterpart().is_some() {
        doubts::judge(&mut estimate, counterpart_bp.filter(|_| !profile.is_penalised()), baseline.answer.premium_bp);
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

/// A 95% interval worked out in logs, or in logits under a `ceiling`, so that it stays in range.
fn delta_interval(
    centre: f64,
    neighbours: impl Iterator<Item = f64>,
    ceiling: Option<f64>,
    curvature: &Curvature,
) -> Option<Interval> {
    let odds = |value: f64| ceiling.map_or(value, |ceiling| value / (ceiling - value));
    let from_odds = |odds: f64| ceiling.map_or(odds, |ceiling| ceiling / (1.0 + 1.0 / odds));
    let error = curvature.standard_error(neighbours.map(|value| log(odds(value))), Covariance::Hessian)?;
    let factor = exp(NORMAL_95 * error);
    Interval::new(from_odds(odds(centre) / factor), from_odds(odds(centre) * factor))
}
