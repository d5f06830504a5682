//! The narrower intervals that go with a 95% one from the delta method.

use libm::{exp, log};

use super::model_report::NORMAL_95;
use crate::report::{INNER_LEVELS, Interval};

/// The scale on which an estimate's error is taken to be normal.
#[derive(Clone, Copy)]
pub(super) enum ErrorScale {
    Straight,
    Log,
    /// Under this ceiling.
    Logit(f64),
}

impl ErrorScale {
    fn onto(self, value: f64) -> f64 {
        match self {
            Self::Straight => value,
            Self::Log => log(value),
            Self::Logit(ceiling) => log(value / (ceiling - value)),
        }
    }

    fn back(self, value: f64) -> f64 {
        match self {
            Self::Straight => value,
            Self::Log => exp(value),
            Self::Logit(ceiling) => ceiling / (1.0 + exp(-value)),
        }
    }

    /// One interval for each of the [`INNER_LEVELS`].
    pub fn narrowed(self, estimate: f64, widest: Option<Interval>) -> [Option<Interval>; 3] {
        let centre = self.onto(estimate);
        // One end may have reached the limit of arithmetic.
        let reach = widest.and_then(|Interval { low, high }| {
            [centre - self.onto(low), self.onto(high) - centre].into_iter().find(|reach| reach.is_finite())
        });
        INNER_LEVELS.map(|(_, deviations)| {
            let reach = reach? * deviations / NORMAL_95;
            Interval::new(self.back(centre - reach), self.back(centre + reach))
        })
    }
}
