//! The assets under constant volatility, for one window after another. They only start each day's search.

use crate::estimate::{Solution, lognormal};
use crate::model::black_scholes::VOLATILITY;
use crate::sample::{Day, Sample};

pub(super) struct MovingPilot {
    volatility: f64,
    /// The last window's days, each with its assets.
    known: Vec<(Day, f64)>,
}

impl MovingPilot {
    pub fn new(baseline: &Solution) -> Self {
        Self { volatility: baseline.parameter(VOLATILITY), known: Vec::new() }
    }

    /// A window that is the last one moved on by a day keeps its assets, and solves only for the new day's.
    pub fn assets(&mut self, Sample { days, .. }: &Sample) -> Option<Vec<f64>> {
        let earlier = self.known.len().checked_sub(days.len() - 1).map_or(&[][..], |gone| &self.known[gone..]);
        let is_same = |((old, _), new): (&(Day, f64), &Day)| (old.equity, old.strike) == (new.equity, new.strike);
        let kept = if earlier.iter().zip(days).all(is_same) { earlier } else { &[] };

        let mut assets: Vec<f64> = kept.iter().map(|(_, assets)| *assets).collect();
        assets.extend(lognormal::implied_assets(&days[kept.len()..], self.volatility)?);
        self.known = days.iter().copied().zip(assets.iter().copied()).collect();
        Some(assets)
    }
}
