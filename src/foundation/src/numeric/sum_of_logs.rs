//! A sum of logarithms that seldom takes one.

use libm::log;

/// It multiplies factors up, so that many of them share one logarithm.
pub struct SumOfLogs {
    sum: f64,
    waiting: f64,
}

impl Default for SumOfLogs {
    fn default() -> Self {
        Self { sum: 0.0, waiting: 1.0 }
    }
}

impl SumOfLogs {
    #[inline(always)]
    pub fn add(&mut self, factor: f64) {
        self.waiting *= factor;
        if !(1e-150..1e150).contains(&self.waiting) {
            self.sum += log(std::mem::replace(&mut self.waiting, 1.0));
        }
    }

    pub fn total(self) -> f64 {
        self.sum + log(self.waiting)
    }
}
