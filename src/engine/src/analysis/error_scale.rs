//! The scales on which an estimate's error is taken to be normal, and the intervals that follow.

use foundation::numeric::normal;
use libm::{asinh, exp, log, sinh};

use crate::estimate::uncertainty::Curvature;
use crate::estimate::{Solution, THETA};
use crate::report::{INNER_LEVELS, Interval, Summary};

/// The 97.5% point of the standard normal.
pub(super) const NORMAL_95: f64 = 1.959_963_984_540_054;

#[derive(Clone, Copy)]
pub(super) enum ErrorScale {
    Straight,
    Log,
    /// For a distance to default, whose interval then goes with that of the default probability.
    Asinh,
    /// asinh N⁻¹(p), where p is the figure's share of this ceiling.
    ///
    /// Far in the tail that is the log of a distance to default, whose error is a modest share of it. On a log scale
    /// a premium of 1e-20 bp would get an upper limit of 10,000.
    Tail(f64),
}

/// The filter of trading noise leaves an error that no likelihood can see, so intervals are this much wider.
pub(super) fn stretch_for_noise(solution: &Solution) -> f64 {
    1.0 + 2.0 * THETA.among(&solution.parameters).unwrap_or(0.0).max(0.0)
}

impl ErrorScale {
    pub const PREMIUM_BP: Self = Self::Tail(1e4);
    pub const PROBABILITY: Self = Self::Tail(1.0);
    /// One for each of a path's series.
    pub const OF_A_PATH: [Self; 5] = [Self::Log, Self::Log, Self::PREMIUM_BP, Self::PROBABILITY, Self::Asinh];

    fn onto(self, value: f64) -> f64 {
        match self {
            Self::Straight => value,
            Self::Log => log(value),
            Self::Asinh => asinh(value),
            Self::Tail(ceiling) => asinh(normal::quantile(value / ceiling)),
        }
    }

    fn back(self, value: f64) -> f64 {
        match self {
            Self::Straight => value,
            Self::Log => exp(value),
            Self::Asinh => sinh(value),
            Self::Tail(ceiling) => ceiling * normal::cdf(sinh(value)),
        }
    }

    fn around(self, estimate: f64, reach: f64) -> Option<Interval> {
        let centre = self.onto(estimate);
        Interval::new(self.back(centre - reach), self.back(centre + reach))
    }

    /// A 95% interval by the delta method, from the figure at each of the curvature's neighbours.
    pub fn delta_interval(
        self,
        estimate: f64,
        neighbours: impl Iterator<Item = f64>,
        curvature: &Curvature,
        stretch: f64,
    ) -> Option<Interval> {
        let error = curvature.standard_error(neighbours.map(|value| self.onto(value)), curvature.for_intervals)?;
        self.around(estimate, stretch * NORMAL_95 * error)
    }

    /// From such an interval, one for each of the [`INNER_LEVELS`].
    pub fn narrowed(self, estimate: f64, widest: Option<Interval>) -> [Option<Interval>; 3] {
        let centre = self.onto(estimate);
        // One end may have reached the limit of arithmetic.
        let reach = widest.and_then(|Interval { low, high }| {
            [self.onto(high) - centre, centre - self.onto(low)].into_iter().find(|reach| reach.is_finite())
        });
        INNER_LEVELS.map(|(_, deviations)| self.around(estimate, reach? * deviations / NORMAL_95))
    }

    /// With every interval wider about the median.
    pub fn stretched(self, summary: Summary, stretch: f64) -> Summary {
        let centre = self.onto(summary.median);
        if stretch == 1.0 || !centre.is_finite() {
            return summary;
        }
        let moved = |end: f64| self.back(centre + stretch * (self.onto(end) - centre));
        Summary {
            low: moved(summary.low),
            high: moved(summary.high),
            inner: summary.inner.map(|interval| Interval::new(moved(interval?.low), moved(interval?.high))),
            ..summary
        }
    }
}
