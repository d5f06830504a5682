//! One fit, carried through the days that follow it.

use std::array::from_fn;

use foundation::message::Result;
use libm::log;
use serde::{Deserialize, Serialize};

use crate::analysis::error_scale::{ErrorScale, stretch_for_noise};
use crate::analysis::study::Study;
use crate::contract::{Position, Pricer, State};
use crate::estimate::{Estimation, EstimationMethod, Solution};
use crate::model::Today;
use crate::report::{Band, Interval, Path};

/// One model on one day.
#[derive(Serialize, Deserialize)]
pub(super) struct DayFigures {
    figures: [f64; 5],
    intervals: [Option<Interval>; 5],
}

impl DayFigures {
    pub fn last_of(path: &Path) -> Self {
        let last = path.assets.len() - 1;
        Self {
            figures: path.series().map(|each| each[last]),
            intervals: path.bands.as_ref().map_or([None; 5], |bands| bands.series().map(|band| band[last])),
        }
    }

    pub fn path<'a>(points: impl Iterator<Item = &'a Self> + Clone) -> Path {
        let has_bands = points.clone().any(|point| point.intervals.iter().any(Option::is_some));
        let bands = has_bands.then(|| Band::of(from_fn(|k| points.clone().map(|point| point.intervals[k]).collect())));
        Path { bands, ..Path::of(points.map(|point| point.figures)) }
    }
}

pub(super) struct TrackedDay {
    pub point: DayFigures,
    pub position: Position,
    pub closure_point: f64,
}

/// A process, with the variance that the returns since the fit have led it to, and its yield at the fit.
struct Tracked {
    pricer: Pricer,
    today: Today,
}

pub(super) struct Track<'a> {
    method: &'a dyn EstimationMethod,
    fit: &'a Estimation,
    centre: Tracked,
    /// The processes around the estimate, whose spread gives the interval.
    neighbours: Vec<Tracked>,
}

impl<'a> Track<'a> {
    pub fn new(method: &'a dyn EstimationMethod, fit: &'a Estimation, study: &Study) -> Self {
        let carried = |solution| {
            let position = study.position(method, solution);
            Tracked { pricer: position.pricer(), today: position.state.today }
        };
        let neighbours = fit.curvature().into_iter().flat_map(|curvature| &curvature.neighbours);
        Self { method, fit, centre: carried(&fit.solution), neighbours: neighbours.map(carried).collect() }
    }

    /// On to the last day of `study`, of which its parameters make this `solution`.
    pub fn step(&mut self, study: &Study, solution: &Solution) -> Result<TrackedDay> {
        let position = study.position(self.method, solution);

        let (sample, last) = (&study.sample, solution.assets.len() - 1);
        let excess_return = (sample.days[sample.days.len() - 1].counts)
            .then(|| log(solution.assets[last] / solution.assets[last - 1]) - sample.rate / sample.days_per_year);
        for Tracked { pricer, today } in self.neighbours.iter_mut().chain([&mut self.centre]) {
            today.next_variance = pricer.process.variance_after(today.next_variance, excess_return);
        }

        let figures = position.path_figures(&self.centre.pricer)?;
        let intervals = self.intervals(&position, figures).unwrap_or_default();
        Ok(TrackedDay {
            point: DayFigures { figures, intervals },
            closure_point: study.last_closure_point(solution),
            position,
        })
    }

    /// Filtering the window for each neighbour would cost a dozen times the figure itself. So a neighbour differs
    /// from the day's own variance as its carried variance does from the centre's, and gives the day's own equity.
    fn intervals(&self, position: &Position, figures: [f64; 5]) -> Option<[Option<Interval>; 5]> {
        let (curvature, equity) = (self.fit.curvature()?, position.equity(&self.centre.pricer).ok()?);
        let (own, centre) = (position.state.today, self.centre.today);
        let variance_scale = if centre.next_variance > 0.0 { own.next_variance / centre.next_variance } else { 0.0 };

        let of_neighbour = |Tracked { pricer, today }: &Tracked| {
            let (rate, next_variance) = (own.rate + today.rate - centre.rate, variance_scale * today.next_variance);
            let state: State = position.terms.state(position.state.assets, position.debt(), rate, next_variance);
            let neighbour = Position { process: pricer.process.clone(), state, ..position.clone() };
            neighbour.nudged_to(pricer, equity).ok()?.path_figures(pricer).ok()
        };
        let around: Vec<[f64; 5]> = self.neighbours.iter().map(of_neighbour).collect::<Option<_>>()?;
        let stretch = stretch_for_noise(&self.fit.solution);
        Some(from_fn(|k| {
            ErrorScale::OF_A_PATH[k].delta_interval(figures[k], around.iter().map(|each| each[k]), curvature, stretch)
        }))
    }
}
