//! Seeded random numbers that are the same on every platform.

use rand_distr::{Distribution, OpenClosed01, StandardNormal, StudentT};
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

#[derive(Clone)]
pub struct Random(Xoshiro256PlusPlus);

impl Random {
    /// Each repetition of an experiment takes its own `stream`, so the order they run in does not matter.
    pub fn new(seed: u32, stream: u32) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(u64::from(seed) << 32 | u64::from(stream)))
    }

    pub fn normal(&mut self) -> f64 {
        StandardNormal.sample(&mut self.0)
    }

    /// Student's t, scaled to a variance of one. `freedom` is above two.
    pub fn student(&mut self, freedom: f64) -> f64 {
        StudentT::new(freedom).map_or(f64::NAN, |student| student.sample(&mut self.0)) * (1.0 - 2.0 / freedom).sqrt()
    }

    /// Above zero, and at most one.
    pub fn uniform(&mut self) -> f64 {
        OpenClosed01.sample(&mut self.0)
    }

    /// Puts `items` in a random order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, (((self.0.next_u64() >> 32) * (last as u64 + 1)) >> 32) as usize);
        }
    }

    /// A position, each as likely as its share. The shares add up to one.
    pub fn choose(&mut self, shares: &[f64]) -> usize {
        let mut left = self.uniform();
        let is_reached = |share: &f64| {
            left -= share;
            left <= 0.0
        };
        shares.iter().position(is_reached).unwrap_or(shares.len() - 1)
    }
}
