//! The tail of a portfolio's losses, with standard errors from independent batches of simulated years.

use foundation::numeric::random::Random;
use foundation::numeric::statistics::{mean, standard_deviation};

use super::years::{AlongFactor, Portfolio};
use crate::report::FundPoint;

pub(super) const BATCHES: usize = 16;
/// A bin is the losses that share their exponent and this many leading bits, so it is under 0.2% wide.
const BIN_BITS: u32 = 9;
const BINS: usize = 36 << BIN_BITS;

/// Which random years to draw.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub seed: u32,
    /// In each batch.
    pub draws: usize,
}

impl Run {
    /// The low streams are those of simulated banks.
    fn stream(self, batch: usize) -> Random {
        Random::new(self.seed, u32::MAX - batch as u32)
    }
}

/// Each bin's probability, and that times its mean loss. The largest losses come first.
struct Histogram(Vec<(f64, f64)>);

/// Where the worst years end.
struct Cut {
    bin: usize,
    /// The share of that bin that is among them.
    part: f64,
    value_at_risk: f64,
    expected_shortfall: f64,
}

impl Histogram {
    /// Of the years that are among the worst by `cut`, which may be another histogram's.
    fn chance_within(&self, cut: &Cut) -> f64 {
        let at_cut = self.0.get(cut.bin).map_or(0.0, |bin| cut.part * bin.0);
        self.0[..cut.bin].iter().fold(at_cut, |sum, bin| sum + bin.0)
    }

    fn cut(&self, confidence: f64) -> Cut {
        let (tail, mut above, mut loss_above) = (1.0 - confidence, 0.0, 0.0);
        for (bin, &(probability, loss)) in self.0.iter().enumerate() {
            if above + probability > tail {
                let part = (tail - above) / probability;
                return Cut {
                    bin,
                    part,
                    value_at_risk: loss / probability,
                    expected_shortfall: (loss_above + part * loss) / tail,
                };
            }
            (above, loss_above) = (above + probability, loss_above + loss);
        }
        Cut { bin: BINS, part: 0.0, value_at_risk: 0.0, expected_shortfall: loss_above / tail }
    }
}

/// A figure and its standard error.
pub(super) type Estimated = (f64, f64);

fn estimated(batches: impl Iterator<Item = f64>) -> Estimated {
    let batches: Vec<f64> = batches.collect();
    (mean(&batches), standard_deviation(&batches) / (BATCHES as f64).sqrt())
}

pub(super) struct Losses<'a> {
    portfolio: Portfolio<'a>,
    run: Run,
    /// No year's loss can be larger.
    ceiling: f64,
    batches: Vec<Histogram>,
    pooled: Histogram,
    /// In each batch, the chance of a loss above the size that was asked about.
    beyond_size: Vec<f64>,
}

fn bin_of(loss: f64, ceiling: f64) -> usize {
    let leading = |value: f64| value.to_bits() >> (52 - BIN_BITS);
    leading(ceiling).saturating_sub(leading(loss)).min(BINS as u64 - 1) as usize
}

impl<'a> Losses<'a> {
    /// `on_batch` hears of each one that is done.
    pub fn simulate(portfolio: Portfolio<'a>, run: Run, size: f64, on_batch: &mut dyn FnMut()) -> Self {
        let ceiling = portfolio.exposures.iter().fold(0.0, |sum, exposure| sum + exposure.largest_loss());
        let (mut batches, mut beyond_size, mut pooled) = (Vec::new(), Vec::new(), vec![(0.0, 0.0); BINS]);
        // Rounding must not take a loss that just equals the size beyond it.
        let size = size * (1.0 + 1e-12);
        for batch in 0..BATCHES {
            let (mut bins, mut beyond) = (vec![(0.0, 0.0); BINS], 0.0);
            portfolio.simulate(run.draws, &mut run.stream(batch), &mut [], &mut |losses, weights| {
                // Losses only fall along the grid, and years with none need no bin.
                for (&loss, &weight) in losses.iter().zip(&*weights).take_while(|year| *year.0 > 0.0) {
                    let bin = &mut bins[bin_of(loss, ceiling)];
                    *bin = (bin.0 + weight, bin.1 + weight * loss);
                    beyond += if loss > size { weight } else { 0.0 };
                }
            });
            for (all, own) in pooled.iter_mut().zip(&bins) {
                *all = (all.0 + own.0 / BATCHES as f64, all.1 + own.1 / BATCHES as f64);
            }
            batches.push(Histogram(bins));
            beyond_size.push(beyond);
            on_batch();
        }
        Self { portfolio, run, ceiling, batches, pooled: Histogram(pooled), beyond_size }
    }

    pub fn mean(&self) -> Estimated {
        estimated(self.batches.iter().map(|batch| batch.0.iter().map(|bin| bin.1).sum()))
    }

    pub fn beyond_size(&self) -> Estimated {
        estimated(self.beyond_size.iter().copied())
    }

    /// The chance of a loss above `loss`, to the width of a bin.
    pub fn beyond(&self, loss: f64) -> Estimated {
        let bins = if loss > 0.0 { bin_of(loss, self.ceiling) } else { BINS };
        estimated(self.batches.iter().map(|batch| batch.0[..bins].iter().fold(0.0, |sum, bin| sum + bin.0)))
    }

    pub fn fund_at(&self, confidence: f64) -> FundPoint {
        let (all, each): (Cut, Vec<Cut>) =
            (self.pooled.cut(confidence), self.batches.iter().map(|batch| batch.cut(confidence)).collect());
        FundPoint {
            confidence,
            correlation: self.portfolio.correlation,
            value_at_risk: all.value_at_risk,
            value_at_risk_std_error: estimated(each.iter().map(|cut| cut.value_at_risk)).1,
            expected_shortfall: all.expected_shortfall,
            expected_shortfall_std_error: estimated(each.iter().map(|cut| cut.expected_shortfall)).1,
        }
    }

    /// Each bank's mean loss in the worst years. The same years are drawn again, so these add up to the shortfall.
    pub fn contributions(&self, confidence: f64, on_batch: &mut dyn FnMut()) -> Vec<Estimated> {
        let (cut, banks) = (self.pooled.cut(confidence), self.portfolio.exposures.len());
        let mut keep_worst = |losses: &AlongFactor, weights: &mut AlongFactor| {
            for (&loss, weight) in losses.iter().zip(weights) {
                let bin = if loss > 0.0 { bin_of(loss, self.ceiling) } else { usize::MAX };
                *weight *= if bin == cut.bin { cut.part } else { f64::from(bin < cut.bin) } / (1.0 - confidence);
            }
        };
        let batch = |batch: usize| {
            let mut shares = vec![0.0; banks];
            self.portfolio.simulate(self.run.draws, &mut self.run.stream(batch), &mut shares, &mut keep_worst);
            on_batch();
            shares
        };
        let batches: Vec<Vec<f64>> = (0..BATCHES).map(batch).collect();
        // A batch with too many bad years would by itself have cut higher, and so shed losses of about the value at
        // risk. Each bank is taken to have its usual share of those. Without this the errors are far too large.
        let at_cut = if cut.expected_shortfall > 0.0 { cut.value_at_risk / cut.expected_shortfall } else { 0.0 };
        let shed: Vec<f64> =
            self.batches.iter().map(|batch| at_cut * (batch.chance_within(&cut) / (1.0 - confidence) - 1.0)).collect();
        let contribution = |bank: usize| {
            let (figure, _) = estimated(batches.iter().map(|shares| shares[bank]));
            (figure, estimated(batches.iter().zip(&shed).map(|(shares, shed)| shares[bank] - figure * shed)).1)
        };
        (0..banks).map(contribution).collect()
    }
}
