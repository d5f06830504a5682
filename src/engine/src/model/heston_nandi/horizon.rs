//! Tail probabilities and option prices at one horizon, with relative accuracy however small they are.
//!
//! The Fourier integral runs along a line Re φ = c beside the poles at 0 and 1 (left of them for the
//! lower tail, right for the upper) and near the saddle point, where the integrand is no larger than the
//! answer. The midpoint rule with step 2π/L adds to the answer its images at moneyness ± L, ± 2L, …,
//! and Chernoff's bound gives the L that makes them negligible. The lines come from a fixed ladder, so
//! many prices of one process share their recursions.

use std::cell::{OnceCell, RefCell};
use std::f64::consts::{PI, TAU};

use foundation::message::{Problem, Result, say};
use foundation::numeric::lanes::{ComplexLanes, LANES, Lanes, complex_exp, real_product};
use libm::{exp, exp2, expm1, log, log2};
use num_complex::Complex;
use num_traits::Zero;

use super::Dynamics;
use super::recursion::{ComplexMoment, RealMoment, complex_moments, real_moments};
use crate::model::{Accuracy, Distribution, Tail};

/// How closely a horizon works.
#[derive(Clone, Copy)]
struct Care {
    /// Errors are kept below e^(−this) of the Chernoff bound.
    log_accuracy: f64,
    negligible_term: f64,
    /// The error that is allowed in the log of a moment: in a bound, and in the integrand.
    of_bounds: f64,
    of_terms: f64,
}

const FULL: Care = Care { log_accuracy: 34.0, negligible_term: 1e-15, of_bounds: 0.0, of_terms: 0.0 };
const ROUGH: Care = Care { log_accuracy: 17.0, negligible_term: 1e-7, ..FULL };
const SKETCH: Care = Care { log_accuracy: 13.0, negligible_term: 1e-5, of_bounds: 0.1, of_terms: 2e-3 };

/// A line may lose this much, in logs, to cancellation if that buys a longer step.
const LOG_CANCELLATION: f64 = 3.0;
/// A tail this far below its bound may have lost digits to cancellation.
const SUSPECT_SHARE: f64 = 1e-5;
/// A rise of this much from the least bound to the next is a cliff.
const LOG_CLIFF: f64 = 10.0 * FULL.log_accuracy;
/// Each round narrows a gap between rungs to a fifth.
const CLOSING_ROUNDS: usize = 3;
/// Tails below e^(this) are zero in double precision.
const LOG_UNDERFLOW: f64 = -745.0;
const RUNGS_PER_OCTAVE: f64 = 4.0;
/// Below 2⁰ the exponent hardly changes along the ladder, so these first rungs are two octaves apart.
const COARSE_RUNGS: usize = 4;
const MOST_RUNGS: usize = 200;
/// Days times blocks of nodes: about a second's work.
const MOST_STEPS: usize = 1 << 25;
const MOST_BLOCKS: usize = 1 << 17;

pub struct Horizon {
    dynamics: Dynamics,
    days: usize,
    lower: RefCell<Side>,
    upper: RefCell<Side>,
    mean: OnceCell<Option<RealMoment>>,
}

impl Horizon {
    pub fn new(dynamics: Dynamics, days: usize, accuracy: Accuracy) -> Self {
        let care = match accuracy {
            Accuracy::Full => FULL,
            Accuracy::Rough => ROUGH,
            Accuracy::Sketch => SKETCH,
        };
        let side = |pole, direction| {
            RefCell::new(Side {
                dynamics,
                days,
                care,
                pole,
                direction,
                rungs: Vec::new(),
                complete: false,
                lines: Vec::new(),
            })
        };
        Self { dynamics, days, lower: side(0.0, -1.0), upper: side(1.0, 1.0), mean: OnceCell::new() }
    }

    /// The distribution when tomorrow's variance is `variance`.
    pub fn given(&self, variance: f64) -> impl Distribution + '_ {
        Conditional { horizon: self, variance }
    }

    fn tail(&self, moneyness: f64, variance: f64) -> Option<Tail> {
        let mean = self.mean.get_or_init(|| match self.dynamics.risk_price {
            0.0 => Some(RealMoment { power: 1.0, a: 0.0, b: 0.0 }),
            _ => real_moments(&self.dynamics, Lanes::splat(1.0), self.days, 0.0)[0],
        });
        // E[V_T] / strike − 1, which links the put and the call.
        let forward = mean.map_or(f64::INFINITY, |mean| expm1(mean.log_value(moneyness, variance)));
        let mut lower = self.lower.borrow_mut();
        // The nearest rung's exponent is negative when the mean of log assets is above the strike.
        if lower.rung(0)?.log_value(moneyness, variance) > 0.0
            && let Some((call, above)) = self.upper.borrow_mut().integrate(moneyness, variance)
        {
            return Some(Tail { put: call - forward, call, below: 1.0 - above, above });
        }
        let (put, below) = lower.integrate(moneyness, variance)?;
        // If the upper tail could not be integrated, it is known only down to the rounding of the lower.
        let below = if below > 1.0 - 1e-13 { 1.0 } else { below };
        Some(Tail { put, call: (put + forward).max(0.0), below, above: 1.0 - below })
    }
}

struct Conditional<'a> {
    horizon: &'a Horizon,
    variance: f64,
}

impl Distribution for Conditional<'_> {
    fn tail(&self, moneyness: f64) -> Result<Tail> {
        self.horizon.tail(moneyness, self.variance).ok_or_else(|| Problem::unsolved(say::TAILS_TOO_HEAVY))
    }

    fn is_surely_rarer(&self, moneyness: f64, chance: f64) -> bool {
        let (mut lower, limit) = (self.horizon.lower.borrow_mut(), log(chance));
        (0..).map_while(|index| lower.rung(index)).any(|rung| rung.log_value(moneyness, self.variance) < limit)
    }
}

/// The real moments on one side of the poles, and the lines of integration built on them so far.
struct Side {
    dynamics: Dynamics,
    days: usize,
    care: Care,
    pole: f64,
    direction: f64,
    rungs: Vec<RealMoment>,
    complete: bool,
    lines: Vec<Contour>,
}

/// A Chernoff bound: the log of the moment at one power, for one price.
#[derive(Clone, Copy)]
struct Bound {
    power: f64,
    exponent: f64,
}

struct Contour {
    power: f64,
    period: f64,
    blocks: Vec<NodeBlock>,
}

struct NodeBlock {
    phi: ComplexLanes,
    /// The moment, with its factor divided by φ.
    moment: ComplexMoment,
    over_phi_less_one: ComplexLanes,
    last_size: f64,
}

impl Bound {
    fn new(moment: RealMoment, moneyness: f64, variance: f64) -> Self {
        Self { power: moment.power, exponent: moment.log_value(moneyness, variance) }
    }
}

/// The least bound that a line can run through. The last has none beyond it to bound its outward image.
fn least_of(bounds: &[Bound]) -> f64 {
    bounds.iter().rev().skip(1).fold(f64::INFINITY, |least, bound| least.min(bound.exponent))
}

impl Side {
    fn moments(&self, powers: Lanes) -> [Option<RealMoment>; LANES] {
        real_moments(&self.dynamics, powers, self.days, self.care.of_bounds)
    }

    fn rung(&mut self, index: usize) -> Option<RealMoment> {
        while index >= self.rungs.len() && !self.complete {
            self.extend_ladder();
        }
        self.rungs.get(index).copied()
    }

    fn extend_ladder(&mut self) {
        let first = self.rungs.len();
        let powers = Lanes::from_fn(|k| exp2(octave(first + k)));
        let mut infinite_at = self.add_finite(powers * self.direction + self.pole);
        self.complete = infinite_at.is_some() || self.rungs.len() >= MOST_RUNGS;
        // Far tails have their saddle just short of where the moments end, so the ladder closes in on it.
        for _ in 0..CLOSING_ROUNDS {
            let (Some(last), Some(end)) = (self.rungs.last().map(|rung| rung.power), infinite_at) else { return };
            infinite_at = self.add_finite(between(last, end)).or(infinite_at);
        }
    }

    /// Adds rungs up to the first power with an infinite moment, and returns that power.
    fn add_finite(&mut self, powers: Lanes) -> Option<f64> {
        let before = self.rungs.len();
        self.rungs.extend(self.moments(powers).into_iter().map_while(|moment| moment));
        powers.to_array().get(self.rungs.len() - before).copied()
    }

    /// The bound at each rung, outward until it is far above its least value.
    fn bounds(&mut self, moneyness: f64, variance: f64) -> Vec<Bound> {
        let (mut bounds, mut least) = (Vec::with_capacity(MOST_RUNGS / 2), f64::INFINITY);
        while let Some(bound) = self.rung(bounds.len()).map(|rung| Bound::new(rung, moneyness, variance)) {
            bounds.push(bound);
            least = least.min(bound.exponent);
            if least < LOG_UNDERFLOW || bound.exponent > least + 2.0 * self.care.log_accuracy {
                break;
            }
        }
        bounds
    }

    /// Adds bounds on each side of the least. They stay off the ladder, so that no price depends on an earlier one.
    fn refine(&self, bounds: &mut Vec<Bound>, moneyness: f64, variance: f64) {
        let least = least_of(bounds);
        for outer in (1..bounds.len()).rev() {
            let (near, far) = (bounds[outer - 1], bounds[outer]);
            if near.exponent == least || far.exponent == least {
                let moments = self.moments(between(near.power, far.power));
                for moment in moments.into_iter().rev().flatten() {
                    bounds.insert(outer, Bound::new(moment, moneyness, variance));
                }
            }
        }
    }

    /// The power that allows the shortest period, and that period.
    fn choose_line(&self, bounds: &[Bound], least: f64) -> Option<(f64, f64)> {
        let periods = |index: usize| {
            let power = bounds[index].power;
            let toward_pole =
                (self.care.log_accuracy + bounds[0].exponent.max(0.0) - least) / (power - self.pole).abs();
            let outward = bounds[index + 1..]
                .iter()
                .map(|far| (self.care.log_accuracy + far.exponent - least) / (far.power - power).abs())
                .fold(f64::INFINITY, f64::min);
            (power, toward_pole, outward)
        };
        let candidates =
            (0..bounds.len()).rev().skip(1).filter(|&index| bounds[index].exponent <= least + LOG_CANCELLATION);
        let mut chosen: Option<(f64, f64)> = None;
        for (power, toward_pole, outward) in candidates.map(periods) {
            if chosen.is_none_or(|(_, shortest)| toward_pole.max(outward) < shortest) {
                chosen = Some((power, toward_pole.max(outward)));
            }
            // Nearer the pole, the image on that side only grows.
            if toward_pole >= outward {
                break;
            }
        }
        // Rounded up to a coarse scale, so that nearby prices find the same line.
        chosen.map(|(power, period)| (power, exp2((2.0 * log2(period)).ceil() / 2.0)))
    }

    /// The option that is out of the money on this side, and the probability of that tail.
    fn integrate(&mut self, moneyness: f64, variance: f64) -> Option<(f64, f64)> {
        let mut bounds = self.bounds(moneyness, variance);
        // A cliff bounds the outward image so loosely that the step would be too fine to finish.
        for _ in 0..CLOSING_ROUNDS {
            let least = least_of(&bounds);
            if !bounds.windows(2).any(|pair| pair[0].exponent == least && pair[1].exponent > least + LOG_CLIFF) {
                break;
            }
            self.refine(&mut bounds, moneyness, variance);
        }
        loop {
            if bounds.iter().any(|bound| bound.exponent < LOG_UNDERFLOW) {
                return Some((0.0, 0.0));
            }
            let least = least_of(&bounds);
            let [option, probability] =
                self.sum_along(self.choose_line(&bounds, least)?, least, moneyness, variance)?;
            // With little memory in the variance, a far tail's saddle can lie well off the rungs.
            if probability < SUSPECT_SHARE {
                self.refine(&mut bounds, moneyness, variance);
            }
            if least_of(&bounds) > least - 1.0 {
                return (option > 0.0 && probability > 0.0).then(|| (option * exp(least), probability * exp(least)));
            }
        }
    }

    /// The same two, over e^`least`, along one line.
    fn sum_along(
        &mut self,
        (power, period): (f64, f64),
        least: f64,
        moneyness: f64,
        variance: f64,
    ) -> Option<[f64; 2]> {
        let known = self.lines.iter().position(|line| line.power == power && line.period == period);
        let index = known.unwrap_or_else(|| {
            self.lines.push(Contour { power, period, blocks: Vec::new() });
            self.lines.len() - 1
        });
        let (blocks, step) = (&mut self.lines[index].blocks, TAU / period);
        let (x, h) = (Lanes::splat(moneyness), Lanes::splat(variance));
        let (mut option, mut probability) = (Lanes::zero(), Lanes::zero());

        for block in 0..MOST_BLOCKS.min(MOST_STEPS / self.days) {
            if block == blocks.len() {
                let heights = Lanes::from_fn(|k| step * ((block * LANES + k) as f64 + 0.5));
                let phi = Complex::new(Lanes::splat(power), heights);
                blocks.push(NodeBlock::new(phi, complex_moments(&self.dynamics, phi, self.days, self.care.of_terms)));
            }
            let NodeBlock { phi, moment, over_phi_less_one, last_size } = blocks[block];
            let (growth, modulus) = complex_exp(phi * x + moment.a + moment.b * h - Lanes::splat(least));
            let term = growth * moment.factor;
            probability = probability + term.re;
            option = option + real_product(term, over_phi_less_one);
            // Even if the terms decay only as a power, the rest is about this term times the distance covered.
            if modulus.last() * last_size * phi.im.last() < self.care.negligible_term {
                return Some([option, probability * self.direction].map(|sum| sum.sum() * step / PI));
            }
        }
        None
    }
}

fn between(from: f64, to: f64) -> Lanes {
    Lanes::from_fn(|k| from + (to - from) * (k + 1) as f64 / (LANES + 1) as f64)
}

fn octave(rung: usize) -> f64 {
    let from_one = rung as f64 - COARSE_RUNGS as f64;
    if rung < COARSE_RUNGS { 2.0 * from_one } else { from_one / RUNGS_PER_OCTAVE }
}

impl NodeBlock {
    fn new(phi: ComplexLanes, mut moment: ComplexMoment) -> Self {
        moment.factor = moment.factor / phi;
        let last_size = moment.factor.norm_sqr().last().sqrt();
        Self { phi, moment, over_phi_less_one: (phi - Lanes::splat(1.0)).inv(), last_size }
    }
}
