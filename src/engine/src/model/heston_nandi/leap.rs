//! The rest of the recursion in closed form, for work that needs only a few digits.
//!
//! B tends to a resting point B*. With κ = 2α / (1 − 2αB*) and m = w² / (1 − 2αB*)², its gap δ from there follows
//!
//! ```text
//! δ ← δ (β + m / (1 − κδ))  ≈  ρδ / (1 − qδ)        where ρ = β + m and q = κm / ρ
//! ```
//!
//! The two agree up to δ². Under the second, y = δ / (1 − gδ) with g = q / (1 − ρ) simply shrinks by ρ each day, and the
//! sum of the gaps, which A needs, is a logarithm.

use foundation::numeric::lanes::{ComplexLanes, LANES, Lanes, complex_ln, complex_sqrt};
use num_traits::One;

use super::Dynamics;
use super::recursion::daily_terms;

/// Beyond these sizes of κδ, and of the argument of the logarithm's series, not even the error can be estimated.
const LARGEST_GAP: f64 = 0.5;
const LARGEST_ARGUMENT: f64 = 0.75;

#[derive(Clone, Copy)]
pub(super) struct RestingPoint {
    b: ComplexLanes,
    /// What A gains each day once B is at rest.
    pub daily: ComplexLanes,
    rho: ComplexLanes,
    kappa: ComplexLanes,
    g: ComplexLanes,
    /// What A gains for a gap that fades, and for its square.
    by_gap: ComplexLanes,
    by_square: ComplexLanes,
}

/// From one day's B to any later day.
pub(super) struct Leap {
    rest: RestingPoint,
    gap: ComplexLanes,
    y: ComplexLanes,
}

/// What A has gained, and where B has come to.
pub(super) struct Landing {
    pub gain: ComplexLanes,
    pub b: ComplexLanes,
}

impl RestingPoint {
    pub fn new(dynamics: &Dynamics, phi: ComplexLanes) -> Self {
        let ((source, w), one) = (daily_terms(dynamics, phi), ComplexLanes::one());
        let [omega, beta, two_alpha, half] =
            [dynamics.omega, dynamics.beta, 2.0 * dynamics.shock * dynamics.shock, 0.5].map(Lanes::splat);

        // A root of 2α(1 − β) B² − linear · B + source, in the form that holds when α is zero.
        let linear = one - beta - w * w + source * two_alpha;
        let discriminant = linear * linear - source * (two_alpha * (4.0 - 4.0 * dynamics.beta));
        let b = (source + source) / (linear + complex_sqrt(discriminant));

        let d = one - b * two_alpha;
        let (kappa, m) = (d.inv() * two_alpha, w * w / (d * d));
        let rho = m + beta;
        let (q, of_gap) = (kappa * m / rho, kappa * half + omega);
        Self {
            b,
            daily: b * omega - complex_ln(d) * half,
            rho,
            kappa,
            g: q / (one - rho),
            by_gap: of_gap / (one - rho),
            by_square: (kappa * kappa * half - of_gap * q) * half / (one - rho * rho),
        }
    }

    /// For each lane, whether a leap from `b` would leave an error in A that is under `tolerance`.
    pub fn is_within_reach(&self, b: ComplexLanes, tolerance: Lanes) -> [bool; LANES] {
        let size = |z: ComplexLanes| z.norm_sqr().sqrt();
        let (gap, fading) = (b - self.b, Lanes::one() - size(self.rho));
        let (scaled, bent) = (size(self.kappa * gap), size(self.g * gap));
        let argument = bent / size(self.g * gap - Lanes::splat(2.0));

        let at_stake = size(self.by_gap * gap * (ComplexLanes::one() - self.rho)) / fading;
        let fourth = argument * argument * argument * argument;
        let error = at_stake * (scaled * (scaled + bent) / 3.0 + fourth * fourth / 4.0);

        let [fading, scaled, argument, room] = [fading, scaled, argument, tolerance - error].map(Lanes::to_array);
        std::array::from_fn(|k| {
            fading[k] > 0.0 && scaled[k] < LARGEST_GAP && argument[k] < LARGEST_ARGUMENT && room[k] > 0.0
        })
    }

    pub fn leap_from(self, b: ComplexLanes) -> Leap {
        let gap = b - self.b;
        Leap { rest: self, gap, y: gap / (ComplexLanes::one() - self.g * gap) }
    }
}

impl Leap {
    pub fn after(&self, days: usize) -> Landing {
        self.land(days, self.y * self.rest.rho.powu(days as u32))
    }

    /// After `first` days, and then every `stride`.
    pub fn every(&self, first: usize, stride: usize) -> impl Iterator<Item = Landing> {
        let (mut y, shrinking) = (self.y * self.rest.rho.powu(first as u32), self.rest.rho.powu(stride as u32));
        (first..).step_by(stride).map(move |days| {
            let landing = self.land(days, y);
            y = y * shrinking;
            landing
        })
    }

    #[inline(always)]
    fn land(&self, days: usize, y: ComplexLanes) -> Landing {
        let RestingPoint { b, daily, g, by_gap, by_square, .. } = self.rest;
        let gap = y / (g * y + Lanes::one());

        // ln((1 + g y₀) / (1 + g y)) / g is 2 atanh(g r) / g.
        let r = (self.y - y) / (g * (self.y + y) + Lanes::splat(2.0));
        let square = (g * r) * (g * r);
        let term = |k: f64| Lanes::splat(2.0 / k);
        let faded = r * (((square * term(7.0) + term(5.0)) * square + term(3.0)) * square + term(1.0));

        let gain = daily * Lanes::splat(days as f64) + by_gap * faded + by_square * (self.gap * self.y - gap * y);
        Landing { gain, b: b + gap }
    }
}
