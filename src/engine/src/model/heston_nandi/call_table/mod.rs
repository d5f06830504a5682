//! Calls and their derivatives at every maturity of a sample, from one recursion: the likelihood's kernel.
//!
//! Along φ = ½ + iu, E[min(V_T, 1)] = (1/π) ∫ Re E[V_T^φ] / (u² + ¼) du. The midpoint rule's error from the
//! poles at u = ± i/2 is known exactly and is taken out, so the step need not be small and a few dozen
//! nodes are enough. Nodes are added four at a time, and only as far as some day needs them.

mod sketch;

use std::f64::consts::PI;

use foundation::numeric::lanes::{ComplexLanes, LANES, Lanes, complex_exp_to, real_product};
use libm::exp;
use num_complex::Complex;
use num_traits::Zero;
use sketch::Expansion;

use super::Dynamics;
use super::grid::{Nodes, TableRange};
use super::recursion::{ComplexMoment, DAYS_PER_RESCALING, MomentSlopes, Recursion};

/// An error of this size in a call dwarfs that of the rough exponential.
const ROUGH_ENOUGH: f64 = 1e-6;
/// A recursion has settled when a day moves it by this share of the tolerance.
const STILL: f64 = 0.1;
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

#[derive(Clone, Copy, PartialEq)]
pub enum TableKind {
    Values,
    /// The same, kept for later windows that have the same process.
    Lasting,
    WithSlopes,
    /// Several times as quick, with errors near 1e-5 that are not smooth. See [`sketch`].
    Sketch,
}

/// Memory that one table after another can use.
#[derive(Default)]
pub struct Storage {
    /// The first `filled` are the latest table's. The rest are room left by an earlier one.
    blocks: Vec<Block>,
    filled: usize,
    lasting: Option<Layout>,
    /// What those tables have cost: one for each step of a block's recursion, and for each block summed.
    pub work: u64,
}

#[derive(Clone, Copy)]
struct Layout {
    dynamics: Dynamics,
    range: TableRange,
    tolerance: f64,
    grid: Nodes,
}

pub struct CallTable<'a> {
    dynamics: Dynamics,
    days: (usize, usize),
    grid: Nodes,
    pole_weight: f64,
    tolerance: f64,
    kind: TableKind,
    storage: &'a mut Storage,
    /// The terms of the latest call valued, kept for its slopes.
    terms: Vec<ComplexLanes>,
    expansion: Option<Expansion>,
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
        kind: TableKind,
        storage: &'a mut Storage,
    ) -> Option<Self> {
        let serves =
            |kept: &Layout| kept.dynamics == dynamics && kept.tolerance == tolerance && kept.range.covers(range);
        let layout = match storage.lasting.take().filter(|kept| kind == TableKind::Lasting && serves(kept)) {
            Some(kept) => kept,
            None => {
                let range = if kind == TableKind::Lasting { range.widened() } else { *range };
                storage.filled = 0;
                Layout { dynamics, range, tolerance, grid: Nodes::new(&dynamics, &range, tolerance)? }
            }
        };
        storage.lasting = (kind == TableKind::Lasting).then_some(layout);

        let Layout { range: TableRange { days, .. }, grid, .. } = layout;
        let pole_weight = grid.pole_weight();
        Some(Self { dynamics, days, pole_weight, tolerance, grid, kind, storage, terms: Vec::new(), expansion: None })
    }

    /// Terms that are `negligible` are left out. `None` if that takes too many nodes.
    #[inline(always)]
    pub fn value(&mut self, moneyness: f64, variance: f64, days: usize, negligible: f64) -> Option<CallValue> {
        match self.kind {
            TableKind::Sketch => self.sketched(moneyness, variance, days, negligible),
            _ => self.in_row(moneyness, variance, days - self.days.0, negligible),
        }
    }

    fn in_row(&mut self, moneyness: f64, variance: f64, row: usize, negligible: f64) -> Option<CallValue> {
        match negligible {
            ROUGH_ENOUGH.. => self.sum::<true>(moneyness, variance, row, negligible),
            _ => self.sum::<false>(moneyness, variance, row, negligible),
        }
    }

    fn sum<const ROUGH: bool>(
        &mut self,
        moneyness: f64,
        variance: f64,
        row: usize,
        negligible: f64,
    ) -> Option<CallValue> {
        let (x, h) = (Lanes::splat(moneyness), Lanes::splat(variance));
        let [mut price, mut by_x, mut by_h, mut by_q, mut by_xh, mut by_hh] = [Lanes::zero(); 6];
        self.terms.clear();
        loop {
            if self.terms.len() == self.storage.filled {
                self.add_block()?;
            }
            let block = &self.storage.blocks[self.terms.len()];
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
        self.storage.work += self.terms.len() as u64;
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

    /// The slopes of the call last valued, which had this variance and maturity. The table must be one with slopes.
    pub fn slopes(&self, variance: f64, days: usize) -> CallSlopes {
        let (row, h) = (days - self.days.0, Lanes::splat(variance));
        let [mut price, mut by_x, mut by_h] = [[Lanes::zero(); 4]; 3];
        for (block, &term) in self.storage.blocks.iter().zip(&self.terms) {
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
        if self.storage.filled >= MOST_BLOCKS.min(MOST_ROWS / (self.days.1 - self.days.0 + 1)) {
            return None;
        }
        if self.storage.filled == self.storage.blocks.len() {
            self.storage.blocks.push(Block::default());
        }
        let nodes: [_; LANES] = std::array::from_fn(|k| self.grid.node(self.storage.filled * LANES + k));
        let heights = Lanes::from_fn(|k| nodes[k].0);
        let (phi, q) = (Complex::new(Lanes::splat(0.5), heights), heights * heights + 0.25);
        let weight = Lanes::from_fn(|k| nodes[k].1 / PI) / q;

        let block = &mut self.storage.blocks[self.storage.filled];
        (block.phi, block.q, block.last_weight) = (phi, q, weight.last());
        block.moments.clear();
        block.slopes.clear();
        let steps = match self.kind {
            TableKind::Sketch => block.fill_some(self.dynamics, self.days, weight),
            TableKind::WithSlopes => block.fill::<true>(self.dynamics, self.days, weight, self.tolerance),
            TableKind::Values | TableKind::Lasting => {
                block.fill::<false>(self.dynamics, self.days, weight, self.tolerance)
            }
        };
        self.storage.filled += 1;
        self.storage.work += steps as u64;
        Some(())
    }
}

impl Block {
    /// A row for each of the `days`. It gives the number of steps that it took.
    fn fill<const SLOPES: bool>(
        &mut self,
        dynamics: Dynamics,
        days: (usize, usize),
        weight: Lanes,
        tolerance: f64,
    ) -> usize {
        let rows = days.1 - days.0 + 1;
        self.moments.reserve_exact(rows);
        self.slopes.reserve_exact(if SLOPES { rows } else { 0 });

        let (mut recursion, mut steady) = (Recursion::new(dynamics, self.phi), None);
        for day in 1..=days.1 {
            match &steady {
                Some(daily) => recursion.step_steadily(daily),
                None if day % DAYS_PER_RESCALING == 1 => steady = recursion.step_watching::<SLOPES>(STILL * tolerance),
                None => recursion.step::<SLOPES>(),
            }
            if day >= days.0 {
                self.moments.push(ComplexMoment { factor: recursion.moment.factor * weight, ..recursion.moment });
                if SLOPES {
                    self.slopes.push(recursion.slopes);
                }
            }
        }
        days.1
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
