//! From a fit to its part of the report: the daily paths, the standard errors and the intervals.

use libm::{exp, log};

use super::verdict;
use crate::error::Result;
use crate::estimate::diagnostics::{Diagnostics, Test};
use crate::estimate::uncertainty::{Covariance, Spread};
use crate::estimate::{Fit, Method, Sample, Solution, Standing};
use crate::model::{Measure, Model};
use crate::pricing::{Pricer, State, Terms};
use crate::report::{Answer, Band, Estimate, Interval, Intervals, Named, Parameter, Path, Search};
use crate::series::Window;
use crate::text::format::basis_points;
use crate::warning::Warning;

/// The 97.5% point of the standard normal.
pub(super) const NORMAL_95: f64 = 1.959_963_984_540_054;
/// A rival optimum this close in log-likelihood cannot be told from the best (χ² with one degree, at 5%).
const INDISTINGUISHABLE: f64 = 1.92;
const DERIVED: [&str; 5] =
    ["persistence", "half_life_days", "long_run_volatility", "equity_volatility", "equity_elasticity"];

/// The days to price.
#[derive(Clone, Copy)]
pub(super) enum Coverage {
    EveryDay,
    LastDay,
}

impl Coverage {
    pub fn days(self, count: usize) -> std::ops::Range<usize> {
        match self {
            Self::EveryDay => 0..count,
            Self::LastDay => count - 1..count,
        }
    }
}

/// One bank's window on given terms.
pub(super) struct Study<'a> {
    pub window: &'a Window,
    pub sample: &'a Sample,
    pub terms: &'a Terms,
}

impl Study<'_> {
    pub fn state(&self, solution: &Solution, t: usize) -> State {
        solution.state(t, self.window.debt[t], self.window.rate, self.terms)
    }

    pub fn last_answer(&self, model: Model, solution: &Solution) -> Result<Answer> {
        let state = self.state(solution, self.window.dates.len() - 1);
        Answer::new(model, &Pricer::new(solution.process, self.terms), self.terms, &state)
    }

    /// The method's estimate, then that of Black-Scholes unless it is the method.
    pub fn estimates(&self, method: &Method, fit: &Fit, constant: &Fit, coverage: Coverage) -> Result<Vec<Estimate>> {
        let mut baseline = self.estimate(Model::BlackScholes, constant, coverage)?;
        baseline.verdict = verdict::of(&baseline, None);
        if method.model == Model::BlackScholes {
            return Ok(vec![baseline]);
        }
        let mut estimate = self.estimate(method.model, fit, coverage)?;
        if !method.has_true_likelihood() {
            (estimate.aic, estimate.bic) = (None, None);
        } else if let (Some(richer), Some(simpler)) = (&fit.maximum, &constant.maximum) {
            let gain = (richer.log_likelihood - simpler.log_likelihood).max(0.0);
            estimate.likelihood_ratio =
                Some(Test::chi_squared(2.0 * gain, richer.parameter_count - simpler.parameter_count));
        }
        if method.model == Model::Garch {
            estimate.warnings.extend(tail_warning(estimate.answer.premium_bp, baseline.answer.premium_bp));
        }
        estimate.verdict = verdict::of(&estimate, baseline.bic);
        Ok(vec![estimate, baseline])
    }

    fn estimate(&self, model: Model, fit: &Fit, coverage: Coverage) -> Result<Estimate> {
        let mut path = self.path(&fit.solution, coverage)?;
        path.bands = fit.spread().and_then(|spread| self.bands(&path, spread, coverage));
        let last = |band: &[Option<Interval>]| band.last().copied().flatten();
        let intervals = path.bands.as_ref().map(|bands| Intervals {
            assets: last(&bands.assets),
            premium_bp: last(&bands.premium_bp),
            default_probability: last(&bands.default_probability),
        });
        let (derived, parameters) = parameters(fit).partition(|(name, _)| DERIVED.contains(name));
        let returns = self.sample.counted().count() as f64;
        let criterion =
            |penalty: f64| fit.maximum.as_ref().map(|m| penalty * m.parameter_count as f64 - 2.0 * m.log_likelihood);
        let (starts, agreeing_starts) =
            fit.maximum.as_ref().map_or((1, 1), |maximum| (maximum.starts, maximum.agreeing_starts));
        Ok(Estimate {
            answer: self.last_answer(model, &fit.solution)?,
            warnings: self.warnings(model, fit),
            parameters: Named(parameters),
            derived: Named(derived),
            log_likelihood: fit.maximum.as_ref().map(|maximum| maximum.log_likelihood),
            aic: criterion(2.0),
            bic: criterion(log(returns)),
            likelihood_ratio: None,
            diagnostics: Diagnostics::of(&fit.solution.residuals),
            bootstrap: None,
            verdict: String::new(),
            search: Search { converged: fit.converged, starts, agreeing_starts },
            intervals,
            path,
            residuals: fit.solution.residuals.clone(),
        })
    }

    fn path(&self, solution: &Solution, coverage: Coverage) -> Result<Path> {
        let (pricer, mut path) = (Pricer::new(solution.process, self.terms), Path::default());
        for t in coverage.days(self.window.dates.len()) {
            let state = self.state(solution, t);
            let valuation = pricer.value(self.terms, &state, Measure::RiskNeutral)?;
            path.assets.push(state.assets);
            path.volatility.push(solution.process.volatility_now(self.terms, &state));
            path.premium_bp.push(valuation.basis_points());
            path.default_probability.push(valuation.default_probability);
        }
        Ok(path)
    }

    fn bands(&self, centre: &Path, spread: &Spread, coverage: Coverage) -> Option<Band> {
        let neighbours: Vec<Path> =
            spread.neighbours.iter().map(|solution| self.path(solution, coverage).ok()).collect::<Option<_>>()?;
        let band = |series: fn(&Path) -> &Vec<f64>, ceiling: Option<f64>| {
            let at = |t: usize| {
                delta_interval(series(centre)[t], neighbours.iter().map(|path| series(path)[t]), ceiling, spread)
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

    fn warnings(&self, model: Model, fit: &Fit) -> Vec<Warning> {
        let mut warnings = fit.warnings.clone();
        let label = model.label();
        if !fit.converged {
            warnings.push(Warning::serious(
                "not-converged",
                format!("The {label} search stopped short of a maximum. Treat its figures as rough."),
            ));
        }
        if fit.maximum.is_some() && fit.spread().is_none() {
            let message = format!(
                "The {label} likelihood is flat in some direction, so there are no standard errors or intervals."
            );
            warnings.push(Warning::serious("no-standard-errors", message));
        }
        if let Some((rival, gap)) = &fit.rival
            && let Ok(answer) = self.last_answer(model, rival)
        {
            let message = format!(
                "The search also found a rival {label} optimum, {gap:.2} log-likelihood points lower, which gives {} bp.",
                basis_points(answer.premium_bp)
            );
            warnings.push(Warning { code: "starts-disagree".into(), message, serious: *gap < INDISTINGUISHABLE });
        }
        warnings
    }
}

/// In simulations, a GARCH premium several times off that of Black-Scholes is usually an optimum with
/// persistence near one, whose tail is an extrapolation that its own interval does not allow for.
fn tail_warning(garch_bp: f64, constant_bp: f64) -> Option<Warning> {
    const MOST_RATIO: f64 = 4.0;
    const NEGLIGIBLE_BP: f64 = 1.0;
    let is_far_off = garch_bp.max(constant_bp) > NEGLIGIBLE_BP.max(MOST_RATIO * garch_bp.min(constant_bp));
    // A fit in which falls calm the variance can leave no lower tail at all, however small the stakes.
    let has_no_tail = constant_bp > 1e-6_f64.max(1e3 * garch_bp);
    (is_far_off || has_no_tail).then(|| {
        let message = format!(
            "GARCH gives {} bp where Black-Scholes gives {}. So wide a gap comes from a tail that GARCH extrapolates \
             beyond the data, and its premium may be further off than its interval says.",
            basis_points(garch_bp),
            basis_points(constant_bp)
        );
        Warning::serious("extrapolated-tail", message)
    })
}

fn parameters(fit: &Fit) -> impl Iterator<Item = (&'static str, Parameter)> + '_ {
    fit.solution.parameters.iter().enumerate().map(|(index, &(name, estimate))| {
        let status = fit.standing(name);
        let error = |covariance| {
            let spread = fit.spread().filter(|_| status == Standing::Free)?;
            spread.standard_error(spread.neighbours.iter().map(|solution| solution.parameters[index].1), covariance)
        };
        let std_error = error(Covariance::Hessian).filter(|error| *error > 0.0);
        let sandwich_std_error = std_error.and(error(Covariance::Sandwich));
        (
            name,
            Parameter {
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
    spread: &Spread,
) -> Option<Interval> {
    let odds = |value: f64| ceiling.map_or(value, |ceiling| value / (ceiling - value));
    let from_odds = |odds: f64| ceiling.map_or(odds, |ceiling| ceiling / (1.0 + 1.0 / odds));
    let error = spread.standard_error(neighbours.map(|value| log(odds(value))), Covariance::Hessian)?;
    let factor = exp(NORMAL_95 * error);
    let interval = Interval { low: from_odds(odds(centre) / factor), high: from_odds(odds(centre) * factor) };
    (interval.low + interval.high).is_finite().then_some(interval)
}
