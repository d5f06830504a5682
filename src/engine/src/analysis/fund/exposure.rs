//! What the insurer loses on one bank, as a function of that bank's standard normal score.

use foundation::message::Result;
use foundation::numeric::normal::quantile;
use libm::{exp, log};
use serde::{Deserialize, Serialize};

use crate::contract::Payoff;
use crate::model::Distribution;

/// Scores beyond this are rarer than any confidence that can be asked for.
const FARTHEST_SCORE: f64 = 9.0;
const STEPS_IN_A_SCORE: f64 = 32.0;
/// In scores. Any nearer to the threshold, a jump would need too many steps.
const NEAREST_JUMP: f64 = 1e-3;
const MOST_QUANTILES: usize = 80;

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Exposure {
    /// The insurer pays if the score is below this.
    pub threshold: f64,
    /// In money, at the threshold and at even steps below it. The last holds from there on.
    pub losses: Vec<f64>,
    steps_in_a_score: f64,
}

impl Exposure {
    pub fn fixed(probability: f64, loss: f64) -> Self {
        Self { threshold: quantile(probability), losses: vec![loss], steps_in_a_score: STEPS_IN_A_SCORE }
    }

    /// Assets are the score's quantile of their own distribution. `deviation` is roughly that of their log.
    pub fn of_assets(
        assets: &dyn Distribution,
        cover: f64,
        deviation: f64,
        contract: &Payoff,
        deposits: f64,
    ) -> Result<Self> {
        let (trigger, score_of) = (log(contract.trigger()), |level: f64| Ok(-assets.distance(log(cover) - level)?));
        let threshold = f64::min(score_of(trigger)?, FARTHEST_SCORE);
        let (mut level, mut quantiles) = (trigger.min(log(cover) + 6.0 * deviation), Vec::<(f64, f64)>::new());
        for count in 0..MOST_QUANTILES {
            let score: f64 = score_of(level)?;
            if score.is_finite() && quantiles.last().is_none_or(|last| score < last.0) {
                quantiles.push((score, level));
            }
            if score < -FARTHEST_SCORE {
                break;
            }
            // A fat tail needs ever longer steps to reach its end.
            level -= 0.2 * deviation * (1.0 + count as f64 / 16.0);
        }
        // Where a cost starts at closure the loss jumps. Midway between two steps, a straight line has its mean.
        let jump = contract.while_open().map(|_| score_of(log(contract.forbearance))).transpose()?;
        let steps_in_a_score = match jump.map(|score: f64| threshold - score) {
            Some(depth @ NEAREST_JUMP..FARTHEST_SCORE) => ((depth * STEPS_IN_A_SCORE).floor() + 0.5) / depth,
            _ => STEPS_IN_A_SCORE,
        };
        let loss = |step: usize| {
            let level = level_at(&quantiles, threshold - step as f64 / steps_in_a_score).unwrap_or(trigger);
            deposits * contract.loss_at(exp(level).min(contract.trigger()))
        };
        let steps = ((threshold + FARTHEST_SCORE) * steps_in_a_score) as usize;
        Ok(Self { threshold, losses: (0..=steps).map(loss).collect(), steps_in_a_score })
    }

    /// For a `score` below the threshold.
    #[inline]
    pub fn loss(&self, score: f64) -> f64 {
        let depth = (self.threshold - score) * self.steps_in_a_score;
        let step = (depth as usize).min(self.losses.len() - 1);
        match self.losses.get(step + 1) {
            Some(next) => self.losses[step] + (depth - step as f64) * (next - self.losses[step]),
            None => self.losses[step],
        }
    }

    /// About what is lost when the bank fails.
    pub fn usual_loss(&self) -> f64 {
        self.loss(self.threshold - 0.3)
    }

    pub fn largest_loss(&self) -> f64 {
        self.losses[self.losses.len() - 1]
    }
}

/// Along the straight line through the two nearest quantiles, which is exact for lognormal assets.
fn level_at(quantiles: &[(f64, f64)], score: f64) -> Option<f64> {
    let below = quantiles.partition_point(|known| known.0 > score).min(quantiles.len().checked_sub(1)?).max(1);
    let (high, low) = (quantiles[below - 1], quantiles.get(below)?);
    Some(high.1 + (score - high.0) * (low.1 - high.1) / (low.0 - high.0))
}
