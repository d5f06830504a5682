//! The parametric bootstrap: simulate from the fit, fit again, and price the real bank with each new process.

use foundation::message::{Problem, Result, say};
use foundation::numeric::random::Random;
use foundation::numeric::statistics::{quantile, standard_deviation};

use super::simulate;
use super::study::Study;
use crate::estimate::{Candidates, EstimationMethod};
use crate::report::{Bootstrap, Interval, Intervals, Named};

/// With fewer draws than this the 2.5% and 97.5% points are little more than the extremes.
pub const LEAST_DRAWS: usize = 20;

pub(super) struct Draws {
    pub count: usize,
    pub random: Random,
}

pub(super) fn run(
    study: &Study,
    method: &dyn EstimationMethod,
    fits: &Candidates,
    mut draws: Draws,
    progress: &mut dyn FnMut(f64),
) -> Result<Bootstrap> {
    let (solution, unaided) = (&fits.chosen.solution, method.for_simulated_data());
    let mut draw = |index: usize| {
        progress(index as f64 / draws.count as f64);
        let sample = simulate::history(&study.sample, solution, method.profile().allowances, &mut draws.random).ok()?;
        let refit = unaided.as_deref().unwrap_or(method).solve(&sample).ok()?;
        // The question is about the bank as it is today, not as it ended in the simulation.
        Some((
            study.last_answer(method.profile().name, &method.apply(&refit, &study.sample, &fits.baseline)?).ok()?,
            refit,
        ))
    };
    let (answers, refits): (Vec<_>, Vec<_>) = (0..draws.count).filter_map(&mut draw).unzip();
    if answers.len() < LEAST_DRAWS.max(draws.count / 2) {
        return Err(Problem::unsolved(say::bootstrap_failed(answers.len(), draws.count)));
    }
    let interval = |values: Vec<f64>| Interval::new(quantile(&values, 0.025), quantile(&values, 0.975));
    let premiums_bp: Vec<f64> = answers.iter().map(|answer| answer.premium_bp).collect();
    let error = |name| standard_deviation(&refits.iter().map(|refit| refit.parameter(name)).collect::<Vec<_>>());
    Ok(Bootstrap {
        draws: draws.count,
        failed: draws.count - answers.len(),
        intervals: Intervals {
            assets: interval(answers.iter().map(|answer| answer.assets).collect()),
            premium_bp: interval(premiums_bp.clone()),
            default_probability: interval(
                answers.iter().map(|answer| answer.risk_neutral.default_probability).collect(),
            ),
        },
        std_errors: Named(solution.parameters.iter().map(|(name, _)| (*name, error(name))).collect()),
        premiums_bp,
    })
}
