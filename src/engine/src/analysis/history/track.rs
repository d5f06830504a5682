//! One fit, carried through the days that follow it.

use foundation::message::{Problem, Result, say};
use libm::log;
use serde::{Deserialize, Serialize};

use crate::analysis::error_scale::{ErrorScale, stretch_for_noise};
use crate::analysis::study::Study;
use crate::contract::{Position, Pricer, State};
use crate::estimate::{Estimation, EstimationMethod};
use crate::model::Today;
use crate::report::{Band, Interval, Path};

/// Of assets, volatility, the premium and the default probability: the order of the figures in a [`DayFigures`].
const SCALES: [ErrorScale; 4] = [ErrorScale::Log, ErrorScale::Log, ErrorScale::PREMIUM_BP, ErrorScale::PROBABILITY];

/// One model on one day.
#[derive(Serialize, Deserialize)]
pub(super) struct DayFigures {
    figures: [f64; 4],
    intervals: [Option<Interval>; 4],
}

impl DayFigures {
    pub fn last_of(path: &Path) -> Self {
        let last = path.assets.len() - 1;
        let bands =
            path.bands.as_ref().map(|all| [&all.assets, &all.volatility, &all.premium_bp, &all.default_probability]);
        Self {
            figures: [&path.assets, &path.volatility, &path.premium_bp, &path.default_probability]
                .map(|each| each[last]),
            intervals: bands.map_or([None; 4], |bands| bands.map(|band| band[last])),
        }
    }

    pub fn path<'a>(points: impl Iterator<Item = &'a Self> + Clone) -> Path {
        let figures = |k: usize| points.clone().map(|point| point.figures[k]).collect();
        let band = |k: usize| points.clone().map(|point| point.intervals[k]).collect();
        let has_bands = points.clone().any(|point| point.intervals.iter().any(Option::is_some));
        Path {
            assets: figures(0),
            volatility: figures(1),
            premium_bp: figures(2),
            default_probability: figures(3),
            bands: has_bands.then(|| Band {
                assets: band(0),
                volatility: band(1),
                premium_bp: band(2),
                default_probability: band(3),
            }),
        }
    }
}

pub(super) struct TrackedDay {
    pub point: DayFigures,
    pub position: Position,
    pub closure_point: f64,
}

/// A process, with the variance that the returns since the fit have led it to, and its yield at the fit.
struct Carried {
    pricer: Pricer,
    today: Today,
}

pub(super) struct Track<'a> {
    method: &'a dyn EstimationMethod,
    fit: &'a Estimation,
    centre: Carried,
    /// The processes either side of the estimate, whose spread gives the interval.
    neighbours: Vec<Carried>,
}

pub(super) fn unfiltered() -> Problem {
    Problem::unsolved(say::NO_ASSETS_GIVE_EQUITY)
}

impl<'a> Track<'a> {
    pub fn new(method: &'a dyn EstimationMethod, fit: &'a Estimation, study: &Study) -> Self {
        let carried = |solution| {
            let position = study.position(method, solution);
            Carried { pricer: position.pricer(), today: position.state.today }
        };
        let neighbours = fit.curvature().into_iter().flat_map(|curvature| &curvature.neighbours);
        Self { method, fit, centre: carried(&fit.solution), neighbours: neighbours.map(carried).collect() }
    }

    /// On to the last day of `study`. `pilot` has the assets that Black-Scholes implies for it.
    pub fn step(&mut self, study: &Study, pilot: &Estimation) -> Result<TrackedDay> {
        let solution = self.method.apply(&self.fit.solution, &study.sample, pilot).ok_or_else(unfiltered)?;
        let position = study.position(self.method, &solution);

        let (sample, last) = (&study.sample, solution.assets.len() - 1);
        let excess_return = (sample.days[last].counts)
            .then(|| log(solution.assets[last] / solution.assets[last - 1]) - sample.rate / sample.days_per_year);
        for Carried { pricer, today } in self.neighbours.iter_mut().chain([&mut self.centre]) {
            today.next_variance = pricer.process.variance_after(today.next_variance, excess_return);
        }

        let figures = figures_of(&position, &self.centre.pricer)?;
        let intervals = self.intervals(&position, figures).unwrap_or_default();
        Ok(TrackedDay {
            point: DayFigures { figures, intervals },
            closure_point: study.last_closure_point(&solution),
            position,
        })
    }

    /// Filtering the window for each neighbour would cost a dozen times the figure itself. So a neighbour differs
    /// from the day's own variance as its carried variance does from the centre's, and gives the day's own equity.
    fn intervals(&self, position: &Position, figures: [f64; 4]) -> Option<[Option<Interval>; 4]> {
        let (curvature, equity) = (self.fit.curvature()?, position.equity(&self.centre.pricer).ok()?);
        let (own, centre) = (position.state.today, self.centre.today);
        let variance_scale = if centre.next_variance > 0.0 { own.next_variance / centre.next_variance } else { 0.0 };

        let of_neighbour = |Carried { pricer, today }: &Carried| {
            let (rate, next_variance) = (own.rate + today.rate - centre.rate, variance_scale * today.next_variance);
            let state: State = position.terms.state(position.state.assets, position.debt(), rate, next_variance);
            let neighbour = Position { process: pricer.process.clone(), state, ..position.clone() };
            figures_of(&neighbour.with_equity(pricer, equity).ok()?, pricer).ok()
        };
        let around: Vec<[f64; 4]> = self.neighbours.iter().map(of_neighbour).collect::<Option<_>>()?;
        let stretch = stretch_for_noise(&self.fit.solution);
        Some(std::array::from_fn(|k| {
            SCALES[k].delta_interval(figures[k], around.iter().map(|each| each[k]), curvature, stretch)
        }))
    }
}

fn figures_of(position: &Position, pricer: &Pricer) -> Result<[f64; 4]> {
    let (valuation, state) = (position.value(pricer)?, position.state);
    let volatility = position.process.volatility_now(position.terms.tenor(), state.today);
    Ok([state.assets, volatility, valuation.basis_points(), valuation.default_probability])
}
