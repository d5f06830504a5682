//! Calls and their derivatives at every maturity of a sample, from one recursion: the likelihood's kernel.
//!
//! Along φ = ½ + iu, E[min(V_T, 1)] = (1/π) ∫ Re E[V_T^φ] / (u² + ¼) du. The midpoint rule's error from the
//! poles at u = ± i/2 is known exactly and is taken out, so the step need not be small and a few dozen
//! nodes are enough. Nodes are added four at a time, and only as far as some day needs them.

use std::f64::consts::PI;

use libm::exp;
use num_complex::Complex;
use num_traits::Zero;

use super::Dynamics;
use super::grid::{Coverage, Grid};
use super::recursion::{ComplexMoment, MomentSlopes, Recursion};
use crate::numeric::lanes::{ComplexLanes, LANES, Lanes, complex_exp, real_product};

const MOST_BLOCKS: usize = 512;
/// Maturities times blocks; at 640 bytes each this holds a table under 42 MB.
const MOST_ROWS: usize = 1 << 16;

/// A call and its derivatives by moneyness x and by tomorrow's variance h.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CallValue {
    pub price: f64,
    pub by_x: f64,
    pub by_h: f64,
    pub by_xx: f64,
    pub by_xh: f64,
    pub by_hh: f64,
}

/// Derivatives by ω, shock, skew and β.
pub(crate) struct CallSlopes {
    pub price: [f64; 4],
    pub by_x: [f64; 4],
    pub by_h: [f64; 4],
}

pub(crate) struct CallTable {
    dynamics: Dynamics,
    days: (usize, usize),
    grid: Grid,
    pole_weight: f64,
    tolerance: f64,
    has_slopes: bool,
    blocks: Vec<Block>,
    /// The terms of the latest call valued, kept for its slopes.
    terms: Vec<ComplexLanes>,
}

/// Four nodes, at every maturity.
struct Block {
    phi: ComplexLanes,
    /// φ(1 − φ), which is real on this line.
    q: Lanes,
    /// The quadrature's weight at the last of the nodes.
    last_weight: f64,
    /// The factors include the quadrature's weight.
    moments: Vec<ComplexMoment>,
    slopes: Vec<MomentSlopes>,
}

impl CallTable {
    /// `dynamics` are risk-neutral. `None` if their tails are too heavy to bound.
    pub fn new(dynamics: Dynamics, coverage: &Coverage, tolerance: f64, has_slopes: bool) -> Option<Self> {
        let grid = Grid::new(&dynamics, coverage, tolerance)?;
        Some(Self {
            dynamics,
            days: coverage.days,
            pole_weight: grid.pole_weight(),
            grid,
            tolerance,
            has_slopes,
            blocks: Vec::new(),
            terms: Vec::new(),
        })
    }

    /// `precision` scales the table's tolerance, for calls so small that it would swamp them.
    /// `None` if that takes too many nodes.
    pub fn value(&mut self, moneyness: f64, variance: f64, days: usize, precision: f64) -> Option<CallValue> {
        let row = days - self.days.0;
        let (x, h) = (Lanes::splat(moneyness), Lanes::splat(variance));
        let negligible = self.tolerance * precision;
        let mut sums = [Lanes::zero(); 6];
        self.terms.clear();
        loop {
            if self.terms.len() == self.blocks.len() {
                self.add_block()?;
            }
            let block = &self.blocks[self.terms.len()];
            let ComplexMoment { factor, a, b } = block.moments[row];
            let term = complex_exp(block.phi * x + a + b * h).0 * factor;
            let (by_x, by_h) = (real_product(term, block.phi), term * b);
            let parts = [
                term.re,
                by_x,
                by_h.re,
                by_x - term.re * block.q,
                real_product(by_h, block.phi),
                real_product(by_h, b),
            ];
            sums = std::array::from_fn(|k| sums[k] + parts[k]);
            self.terms.push(term);
            if term.norm_sqr().last() < (negligible * block.last_weight).powi(2) {
                break;
            }
        }
        let [price, by_x, by_h, by_xx, by_xh, by_hh] = sums.map(|sum| -sum.sum());
        let assets = exp(moneyness) * (1.0 - self.pole_weight);
        Some(CallValue {
            price: assets - self.pole_weight + price,
            by_x: assets + by_x,
            by_h,
            by_xx: assets + by_xx,
            by_xh,
            by_hh,
        })
    }

    /// The slopes of the call last valued, which had this variance and maturity. Needs `has_slopes`.
    pub fn slopes(&self, variance: f64, days: usize) -> CallSlopes {
        let (row, h) = (days - self.days.0, Lanes::splat(variance));
        let mut sums = [[Lanes::zero(); 4]; 3];
        for (block, &term) in self.blocks.iter().zip(&self.terms) {
            let slopes = &block.slopes[row];
            let (by_x, by_h) = (term * block.phi, term * block.moments[row].b);
            let mut add = |parameter: usize, exponent_slope| {
                for (sum, weight) in sums.iter_mut().zip([term, by_x, by_h]) {
                    sum[parameter] = sum[parameter] + real_product(weight, exponent_slope);
                }
            };
            add(0, slopes.a_by_omega);
            (0..3).for_each(|k| add(k + 1, slopes.a[k] + slopes.b[k] * h));
            (0..3).for_each(|k| sums[2][k + 1] = sums[2][k + 1] + real_product(term, slopes.b[k]));
        }
        let [price, by_x, by_h] = sums.map(|row| row.map(|sum| -sum.sum()));
        CallSlopes { price, by_x, by_h }
    }

    fn add_block(&mut self) -> Option<()> {
        let index = self.blocks.len();
        if index >= MOST_BLOCKS.min(MOST_ROWS / (self.days.1 - self.days.0 + 1)) {
            return None;
        }
        let nodes: [_; LANES] = std::array::from_fn(|k| self.grid.node(index * LANES + k));
        let block = if self.has_slopes { self.block::<true>(nodes) } else { self.block::<false>(nodes) };
        self.blocks.push(block);
        Some(())
    }

    fn block<const SLOPES: bool>(&self, nodes: [(f64, f64); LANES]) -> Block {
        let heights = Lanes::from_fn(|k| nodes[k].0);
        let (phi, q) = (Complex::new(Lanes::splat(0.5), heights), heights * heights + 0.25);
        let weight = Lanes::from_fn(|k| nodes[k].1 / PI) / q;
        let rows = self.days.1 - self.days.0 + 1;
        let (mut moments, mut slopes) = (Vec::with_capacity(rows), Vec::with_capacity(if SLOPES { rows } else { 0 }));
        let mut recursion = Recursion::new(self.dynamics, phi);
        for day in 1..=self.days.1 {
            recursion.step::<SLOPES>();
            if day >= self.days.0 {
                moments.push(ComplexMoment { factor: recursion.moment.factor * weight, ..recursion.moment });
                if SLOPES {
                    slopes.push(recursion.slopes);
                }
            }
        }
        Block { phi, q, last_weight: weight.last(), moments, slopes }
    }
}
