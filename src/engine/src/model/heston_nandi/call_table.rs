//! Calls and their derivatives at every maturity of a sample, from one recursion: the likelihood's kernel.
//!
//! Along φ = ½ + iu, E[min(V_T, 1)] = (1/π) ∫ Re E[V_T^φ] / (u² + ¼) du. The midpoint rule's error from the
//! poles at u = ± i/2 is known exactly and is taken out, so the step need not be small and a few dozen
//! nodes are enough. Nodes are added four at a time, and only as far as some day needs them.

use std::f64::consts::PI;

use foundation::numeric::lanes::{ComplexLanes, LANES, Lanes, complex_exp_to, real_product};
use libm::exp;
use num_complex::Complex;
use num_traits::Zero;

use super::Dynamics;
use super::grid::{Nodes, TableRange};
use super::recursion::{ComplexMoment, MomentSlopes, Recursion};

/// An error of this size in a call dwarfs that of the rough exponential.
const ROUGH_ENOUGH: f64 = 1e-6;
const MOST_BLOCKS: usize = 512;
/// Maturities times blocks; at 640 bytes each this holds a table under 42 MB.
const MOST_ROWS: usize = 1 << 16;

/// A call and its derivatives by moneyness x and by tomorrow's variance h.
#[derive(Clone, Copy, Debug)]
pub struct CallValue {
    pub price: f64,
    pub by_x: f64,
    pub by_h: f64,
    pub by_xx: f64,
    pub by_xh: f64,
    pub by_hh: f64,
}

/// Derivatives by ω, shock, skew and β.
pub struct CallSlopes {
    pub price: [f64; 4],
    pub by_x: [f64; 4],
    pub by_h: [f64; 4],
}

/// Memory that one table after another can use.
#[derive(Default)]
pub struct Storage {
    blocks: Vec<Block>,
    /// What all those tables have cost: one for each step of a block's recursion, and for each block summed.
    pub work: u64,
}

pub struct CallTable<'a> {
    dynamics: Dynamics,
    days: (usize, usize),
    grid: Nodes,
    pole_weight: f64,
    tolerance: f64,
    has_slopes: bool,
    /// The first `filled` are this table's. The rest are room left by an earlier one, which saves asking for memory.
    blocks: &'a mut Vec<Block>,
    filled: usize,
    work: &'a mut u64,
    /// The terms of the latest call valued, kept for its slopes.
    terms: Vec<ComplexLanes>,
}

/// Four nodes, at every maturity.
#[derive(Default)]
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

impl<'a> CallTable<'a> {
    /// `dynamics` are risk-neutral. `None` if their tails are too heavy to bound.
    pub fn new(
        dynamics: Dynamics,
        range: &TableRange,
        tolerance: f64,
        has_slopes: bool,
        storage: &'a mut Storage,
    ) -> Option<Self> {
        let grid = Nodes::new(&dynamics, range, tolerance)?;
        Some(Self {
            dynamics,
            days: range.days,
            pole_weight: grid.pole_weight(),
            grid,
            tolerance,
            has_slopes,
            blocks: &mut storage.blocks,
            work: &mut storage.work,
            filled: 0,
            terms: Vec::new(),
        })
    }

    /// `precision` scales the table's tolerance, for calls so small that it would swamp them.
    /// `None` if that takes too many nodes.
    pub fn value(&mut self, moneyness: f64, variance: f64, days: usize, precision: f64) -> Option<CallValue> {
        match self.tolerance * precision {
            negligible @ ROUGH_ENOUGH.. => self.sum::<true>(moneyness, variance, days, negligible),
            negligible => self.sum::<false>(moneyness, variance, days, negligible),
        }
    }

    fn sum<const ROUGH: bool>(
        &mut self,
        moneyness: f64,
        variance: f64,
        days: usize,
        negligible: f64,
    ) -> Option<CallValue> {
        let row = days - self.days.0;
        let (x, h) = (Lanes::splat(moneyness), Lanes::splat(variance));
        let [mut price, mut by_x, mut by_h, mut by_q, mut by_xh, mut by_hh] = [Lanes::zero(); 6];
        self.terms.clear();
        loop {
            if self.terms.len() == self.filled {
                self.add_block()?;
            }
            let block = &self.blocks[self.terms.len()];
            let ComplexMoment { factor, a, b } = block.moments[row];
            let term = complex_exp_to::<ROUGH>(block.phi * x + a + b * h).0 * factor;
            let times_b = term * b;
            (price, by_x, by_h) = (price - term.re, by_x - real_product(term, block.phi), by_h - times_b.re);
            (by_q, by_xh, by_hh) =
                (by_q + term.re * block.q, by_xh - real_product(times_b, block.phi), by_hh - real_product(times_b, b));
            self.terms.push(term);
            if term.norm_sqr().last() < (negligible * block.last_weight).powi(2) {
                break;
            }
        }
        *self.work += self.terms.len() as u64;
        let assets = exp(moneyness) * (1.0 - self.pole_weight);
        let by_x = assets + by_x.sum();
        Some(CallValue {
            price: assets - self.pole_weight + price.sum(),
            by_x,
            by_h: by_h.sum(),
            // φ² = φ − q.
            by_xx: by_x + by_q.sum(),
            by_xh: by_xh.sum(),
            by_hh: by_hh.sum(),
        })
    }

    /// The slopes of the call last valued, which had this variance and maturity. Needs `has_slopes`.
    pub fn slopes(&self, variance: f64, days: usize) -> CallSlopes {
        let (row, h) = (days - self.days.0, Lanes::splat(variance));
        let [mut price, mut by_x, mut by_h] = [[Lanes::zero(); 4]; 3];
        for (block, &term) in self.blocks.iter().zip(&self.terms) {
            let MomentSlopes { a_by_omega, a, b } = &block.slopes[row];
            let exponents = [*a_by_omega, a[0] + b[0] * h, a[1] + b[1] * h, a[2] + b[2] * h];
            subtract_products(&mut price, term, &exponents);
            subtract_products(&mut by_x, term * block.phi, &exponents);
            subtract_products(&mut by_h, term * block.moments[row].b, &exponents);
            subtract_products(&mut by_h, term, &[Complex::zero(), b[0], b[1], b[2]]);
        }
        let total = |sums: [Lanes; 4]| [sums[0].sum(), sums[1].sum(), sums[2].sum(), sums[3].sum()];
        CallSlopes { price: total(price), by_x: total(by_x), by_h: total(by_h) }
    }

    fn add_block(&mut self) -> Option<()> {
        if self.filled >= MOST_BLOCKS.min(MOST_ROWS / (self.days.1 - self.days.0 + 1)) {
            return None;
        }
        if self.filled == self.blocks.len() {
            self.blocks.push(Block::default());
        }
        if self.has_slopes {
            self.fill::<true>()
        } else {
            self.fill::<false>()
        }
        self.filled += 1;
        *self.work += self.days.1 as u64;
        Some(())
    }

    fn fill<const SLOPES: bool>(&mut self) {
        let nodes: [_; LANES] = std::array::from_fn(|k| self.grid.node(self.filled * LANES + k));
        let heights = Lanes::from_fn(|k| nodes[k].0);
        let (phi, q) = (Complex::new(Lanes::splat(0.5), heights), heights * heights + 0.25);
        let weight = Lanes::from_fn(|k| nodes[k].1 / PI) / q;
        let (block, rows) = (&mut self.blocks[self.filled], self.days.1 - self.days.0 + 1);
        (block.phi, block.q, block.last_weight) = (phi, q, weight.last());
        block.moments.clear();
        block.slopes.clear();
        block.moments.reserve_exact(rows);
        block.slopes.reserve_exact(if SLOPES { rows } else { 0 });

        let mut recursion = Recursion::new(self.dynamics, phi);
        for day in 1..=self.days.1 {
            recursion.step::<SLOPES>();
            if day >= self.days.0 {
                block.moments.push(ComplexMoment { factor: recursion.moment.factor * weight, ..recursion.moment });
                if SLOPES {
                    block.slopes.push(recursion.slopes);
                }
            }
        }
    }
}

/// Written out, like the other kernels here, because a build for size unrolls no loops.
#[inline(always)]
fn subtract_products(sums: &mut [Lanes; 4], weight: ComplexLanes, slopes: &[ComplexLanes; 4]) {
    *sums = [
        sums[0] - real_product(weight, slopes[0]),
        sums[1] - real_product(weight, slopes[1]),
        sums[2] - real_product(weight, slopes[2]),
        sums[3] - real_product(weight, slopes[3]),
    ];
}
