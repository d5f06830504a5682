//! Importance sampling for large banks that seldom fail, which plain draws would meet a few times or never.
//!
//! In some of the years one such bank has its own shock shifted to where it fails. Every year is then weighed against
//! the whole mixture, so no weight is large (Hesterberg, 1995).

use foundation::numeric::normal::cdf;
use foundation::numeric::random::Random;
use libm::exp;

use super::exposure::Exposure;

/// One year in this many is shifted.
const SHIFTED_EVERY: usize = 4;
/// A bank is rare if it fails only at a score below this, which is one year in a thousand.
const RARE_SCORE: f64 = -3.1;
/// It is left alone if it has less than this share of the variance of the losses.
const NEGLIGIBLE_SHARE: f64 = 1e-4;

pub(super) struct RareFailures {
    /// Each one's place among the banks, and the shift in its shock.
    banks: Vec<(usize, f64)>,
    /// Of the shifted years.
    shares: Vec<f64>,
}

impl RareFailures {
    /// `own` is the weight of a bank's own shock in its score.
    pub fn among(exposures: &[Exposure], own: f64) -> Self {
        let expected_loss = |exposure: &Exposure| cdf(exposure.threshold) * exposure.usual_loss();
        let variance = |exposure: &Exposure| expected_loss(exposure) * exposure.usual_loss();
        let least_variance = NEGLIGIBLE_SHARE * exposures.iter().map(variance).sum::<f64>();

        let (mut banks, mut shares) = (Vec::new(), Vec::new());
        for (place, exposure) in exposures.iter().enumerate() {
            if exposure.threshold < RARE_SCORE && variance(exposure) > least_variance {
                // The likeliest own shock in a year in which it fails.
                banks.push((place, own * exposure.threshold));
                shares.push(expected_loss(exposure).sqrt());
            }
        }
        let total: f64 = shares.iter().sum();
        Self { banks, shares: shares.iter().map(|share| share / total).collect() }
    }

    /// Shifts one of the `shocks` if this is such a `year`, and gives the year's weight.
    pub fn shift(&self, year: usize, shocks: &mut [f64], random: &mut Random) -> f64 {
        if self.banks.is_empty() {
            return 1.0;
        }
        if year.is_multiple_of(SHIFTED_EVERY) {
            let (place, shift) = self.banks[random.choose(&self.shares)];
            shocks[place] += shift;
        }

        let density_ratio = |&(place, shift): &(usize, f64)| exp(shift * (shocks[place] - shift / 2.0));
        let shifted: f64 = self.banks.iter().zip(&self.shares).map(|(bank, share)| share * density_ratio(bank)).sum();
        SHIFTED_EVERY as f64 / ((SHIFTED_EVERY - 1) as f64 + shifted)
    }
}
