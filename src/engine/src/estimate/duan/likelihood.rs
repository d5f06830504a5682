//! The likelihood of lognormal assets, with its scores.

use std::cell::RefCell;

use foundation::numeric::maximize::Scored;
use foundation::numeric::normal::LOG_ROOT_TAU;
use foundation::numeric::root;
use libm::{exp, log};

use crate::estimate::Solution;
use crate::estimate::lognormal::{self, LOG_VOLATILITY_LIMITS};
use crate::estimate::noise::Smoother;
use crate::model::lognormal as formulas;
use crate::sample::Sample;

/// The likelihood in ln σ and the growth of log assets per unit of σ, which are both of order one.
pub(super) struct DuanLikelihood<'a> {
    sample: &'a Sample,
    /// If the sample's equity is smoothed, the filter on each day. The scores then have θ as a third coordinate.
    smoothing: &'a [Smoother],
    /// The log change in the strike into each day.
    strike_growth: Vec<f64>,
    latest: RefCell<Inversion>,
}

/// Each day's implied moneyness at one volatility. The next volatility starts from it.
#[derive(Default)]
struct Inversion {
    log_volatility: f64,
    days: Vec<ImpliedDay>,
}

#[derive(Clone, Copy)]
struct ImpliedDay {
    moneyness: f64,
    /// N(d₁). The Jacobian, the change in equity per unit of log assets, is this times the assets.
    delta: f64,
    /// Derivatives by ln σ.
    moneyness_slope: f64,
    moneyness_bend: f64,
    log_jacobian_slope: f64,
}

impl ImpliedDay {
    /// A guess at the moneyness once ln σ has moved by `change`.
    fn moneyness_after(&self, change: f64) -> f64 {
        self.moneyness + change * (self.moneyness_slope + 0.5 * change * self.moneyness_bend)
    }
}

impl<'a> DuanLikelihood<'a> {
    pub fn new(sample: &'a Sample, smoothing: &'a [Smoother]) -> Self {
        Self { sample, smoothing, strike_growth: sample.strike_growth(), latest: RefCell::default() }
    }

    /// The highest point, and the scores there.
    pub fn peak(&self) -> Option<([f64; 2], Scored)> {
        let sample = self.sample;
        // Where equity is deep in the money, assets are simply equity plus the strike.
        let guess = sample.volatility_of(|t| sample.days[t].equity + sample.days[t].strike);
        let returns = sample.counted().count() as f64;
        // The score is returns × (sample variance / σ² − 1), roughly, which this makes close to a straight line.
        let overshoot = |log_volatility| {
            let score = self.score(log_volatility, None)?.0.gradient[0];
            Some(-libm::asinh(score / returns))
        };
        let log_volatility = root::of_increasing(overshoot, log(guess), 0.25, LOG_VOLATILITY_LIMITS, 1e-10)?;
        let (scored, standard_growth) = self.score(log_volatility, None)?;
        Some(([log_volatility, standard_growth], scored))
    }

    /// The whole log-likelihood, of what was last `scored`.
    pub fn value(&self, scored: &Scored) -> f64 {
        let log_deltas: f64 = self.sample.counted().map(|t| log(self.latest.borrow().days[t].delta)).sum();
        let log_jacobians = self.sample.counted().filter_map(|t| Some(self.smoothing.get(t)?.log_jacobian()));
        scored.value - log_deltas + self.sample.log_likelihood_offset() + log_jacobians.sum::<f64>()
    }

    fn invert(&self, log_volatility: f64) -> Option<()> {
        let mut latest = self.latest.borrow_mut();
        let (volatility, change) = (exp(log_volatility), log_volatility - latest.log_volatility);
        if change == 0.0 && !latest.days.is_empty() {
            return Some(());
        }
        // Taken out, so that a failure part way leaves nothing to start from.
        let mut days = std::mem::take(&mut latest.days);
        for (t, day) in self.sample.days.iter().enumerate() {
            let s = volatility * day.years_left.sqrt();
            let guess = match days.get(t) {
                Some(known) => Some(known.moneyness_after(change)),
                None => days.last().map(|yesterday| yesterday.moneyness),
            };
            let formulas::Implied { moneyness, delta, density } = formulas::implied(day.call(), s, guess)?;
            let (d1, hazard) = (moneyness / s + s / 2.0, density / delta);
            let (moneyness_slope, d1_slope) = (-s * hazard, s - d1 - hazard);
            let implied = ImpliedDay {
                moneyness,
                delta,
                moneyness_slope,
                moneyness_bend: moneyness_slope * (1.0 - (d1 + hazard) * d1_slope),
                log_jacobian_slope: moneyness_slope + hazard * d1_slope,
            };
            match days.get_mut(t) {
                Some(known) => *known = implied,
                None => days.push(implied),
            }
        }
        *latest = Inversion { log_volatility, days };
        Some(())
    }

    fn asset_return(&self, days: &[ImpliedDay], t: usize) -> f64 {
        days[t].moneyness - days[t - 1].moneyness + self.strike_growth[t]
    }

    /// The value leaves out Σ ln N(d₁), which the search does not need and is slow to work out.
    /// Without a growth it takes the best one, which has a closed form, and returns it.
    pub fn score(&self, log_volatility: f64, standard_growth: Option<f64>) -> Option<(Scored, f64)> {
        self.invert(log_volatility)?;
        let (sample, days, volatility) = (self.sample, &self.latest.borrow().days, exp(log_volatility));
        let standard_growth = standard_growth.unwrap_or_else(|| {
            let total: f64 = sample.counted().map(|t| self.asset_return(days, t)).sum();
            total / sample.counted_years() / volatility
        });
        let size = if self.smoothing.is_empty() { 2 } else { 3 };
        let mut scored = Scored::new(size);
        let (mut known_step, mut root_step, mut log_root_step) = (0.0, 0.0, 0.0);
        for t in sample.counted() {
            if sample.days[t].step != known_step {
                known_step = sample.days[t].step;
                (root_step, log_root_step) = (known_step.sqrt(), 0.5 * log(known_step));
            }
            let asset_return = self.asset_return(days, t);
            let shock = asset_return / (volatility * root_step) - standard_growth * root_step;
            let return_slope = days[t].moneyness_slope - days[t - 1].moneyness_slope;
            let shock_slope = (return_slope - asset_return) / (volatility * root_step);
            let by_theta =
                if size > 2 { self.theta_score(days, t, volatility, shock / (volatility * root_step)) } else { 0.0 };
            scored.add_observation(
                -LOG_ROOT_TAU - log_volatility - log_root_step - 0.5 * shock * shock - days[t].moneyness,
                &[-1.0 - shock * shock_slope - days[t].log_jacobian_slope, shock * root_step, by_theta][..size],
            );
        }
        scored.value.is_finite().then_some((scored, standard_growth))
    }

    /// `loss_by_return` is what the day's log-likelihood loses for a unit rise in the return on assets.
    fn theta_score(&self, days: &[ImpliedDay], t: usize, volatility: f64, loss_by_return: f64) -> f64 {
        let moneyness_slope = |t: usize| {
            self.smoothing[t].gap_slope * self.sample.days[t].call() / (exp(days[t].moneyness) * days[t].delta)
        };
        let log_delta_by_moneyness =
            -days[t].moneyness_slope / (volatility * volatility * self.sample.days[t].years_left);

        self.smoothing[t].log_jacobian_slope()
            - loss_by_return * (moneyness_slope(t) - moneyness_slope(t - 1))
            - (1.0 + log_delta_by_moneyness) * moneyness_slope(t)
    }

    /// The solution at the volatility last scored.
    pub fn solution(&self, log_volatility: f64, standard_growth: f64) -> Solution {
        let (volatility, days) = (exp(log_volatility), &self.latest.borrow().days);
        let assets = self.sample.days.iter().zip(days).map(|(day, implied)| day.strike * exp(implied.moneyness));
        let residuals = self.sample.counted().map(|t| {
            let root_step = self.sample.days[t].step.sqrt();
            self.asset_return(days, t) / (volatility * root_step) - standard_growth * root_step
        });
        let drift = volatility * (standard_growth + volatility / 2.0);
        lognormal::solution(volatility, drift, assets.collect(), residuals.collect())
    }
}
