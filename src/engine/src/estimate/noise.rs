//! Trading noise: a price that bounces between bid and ask looks volatile by the day, and is not over a year.
//!
//! A model is then fitted to the smoothed equity exp(m), where
//!
//! ```text
//! m_t = (1 − θ) ln E_t + θ m_{t−1}
//! ```
//!
//! This is the steady-state filter for a random walk seen with noise. It starts again after a day that is left out.

use libm::{exp, log};

use crate::sample::Sample;

/// Those of plain maximum likelihood.
pub(super) const THETA_LIMITS: (f64, f64) = (-0.5, 0.95);

/// The filter, a day at a time.
#[derive(Clone, Copy)]
pub(super) struct Smoother {
    theta: f64,
    log_kept: f64,
    /// The latest day's m − ln E, and its derivative by θ.
    pub gap: f64,
    pub gap_slope: f64,
}

impl Smoother {
    pub fn new(theta: f64) -> Self {
        Self { theta, log_kept: log(1.0 - theta), gap: 0.0, gap_slope: 0.0 }
    }

    /// `equity_return` is in logs, and `None` on a day that does not count.
    pub fn advance(&mut self, equity_return: Option<f64>) {
        (self.gap, self.gap_slope) = equity_return.map_or((0.0, 0.0), |change| {
            (self.theta * (self.gap - change), self.gap - change + self.theta * self.gap_slope)
        });
    }

    /// What the change of variable adds to the day's log-likelihood.
    pub fn log_jacobian(&self) -> f64 {
        self.log_kept + self.gap
    }

    pub fn log_jacobian_slope(&self) -> f64 {
        self.gap_slope - 1.0 / (1.0 - self.theta)
    }
}

/// The log return on equity into each day, if that counts.
pub(super) fn equity_returns(sample: &Sample) -> impl Iterator<Item = Option<f64>> {
    let days = &sample.days;
    (0..days.len()).map(|t| days[t].counts.then(|| log(days[t].equity / days[t - 1].equity)))
}

/// The sample with its equity smoothed, and the filter as it stood on each day.
pub(super) fn removed(sample: &Sample, theta: f64) -> (Sample, Vec<Smoother>) {
    let (mut smoothed, mut smoother, mut states) = (sample.clone(), Smoother::new(theta), Vec::new());
    for (day, change) in smoothed.days.iter_mut().zip(equity_returns(sample)) {
        smoother.advance(change);
        day.equity *= exp(smoother.gap);
        states.push(smoother);
    }
    (smoothed, states)
}

/// The inverse of the filter: the prices that would be seen, if those of `sample` were the smoothed ones.
pub fn restored(sample: &Sample, theta: f64) -> Sample {
    let mut noisy = sample.clone();
    for (day, change) in noisy.days.iter_mut().zip(equity_returns(sample)) {
        day.equity *= exp(theta / (1.0 - theta) * change.unwrap_or(0.0));
    }
    noisy
}

/// Standard normal if one day's shock says nothing of the next, even where volatility moves. Noise makes it negative.
pub fn reversal_statistic(shocks: &[f64]) -> f64 {
    let products = shocks.windows(2).map(|pair| pair[0] * pair[1]);
    products.clone().sum::<f64>() / products.map(|product| product * product).sum::<f64>().sqrt()
}

/// Where a search starts: the θ that gives the shocks their first autocorrelation, −θ / (1 + θ²).
pub(super) fn likely_theta(shocks: &[f64]) -> f64 {
    let lagged: f64 = shocks.windows(2).map(|pair| pair[0] * pair[1]).sum();
    let correlation = (lagged / shocks.iter().map(|shock| shock * shock).sum::<f64>()).clamp(-0.45, 0.3);
    -2.0 * correlation / (1.0 + (1.0 - 4.0 * correlation * correlation).sqrt())
}
