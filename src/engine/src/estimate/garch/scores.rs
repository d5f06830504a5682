//! The likelihood's derivatives, carried forward a day at a time through the implicit equation for assets.
//!
//! The eight parameters are λ, ω, shock, skew, β, the first variance, ν and θ. They ride in two sets of lanes.

use foundation::numeric::lanes::{LANES, Lanes};
use foundation::numeric::matrix::Matrix;
use foundation::numeric::maximize::Scored;

use super::inversion::{Expectation, Jacobian, Reaction, Root};
use super::shock_density::ShockDensity;
use crate::model::heston_nandi::{CallSlopes, Dynamics};

const PARAMETERS: usize = 8;

type ByParameter = [Lanes; 2];

/// What θ does to a day by smoothing its equity. Both are zero if nothing is smoothed.
#[derive(Clone, Copy, Default)]
pub(super) struct ByTheta {
    pub equity: f64,
    pub log_jacobian: f64,
}

pub(super) struct Scores {
    jacobian: Jacobian,
    density: ShockDensity,
    /// Each parameter's derivative by all of them.
    seeds: [ByParameter; PARAMETERS],
    /// The derivatives of the latest day's moneyness and next variance.
    moneyness: ByParameter,
    variance: ByParameter,
    gradient: ByParameter,
    outer_product: [ByParameter; PARAMETERS],
}

#[inline(always)]
fn entry(values: &ByParameter, parameter: usize) -> f64 {
    values[parameter / LANES].to_array()[parameter % LANES]
}

impl Scores {
    pub fn new(jacobian: Jacobian, density: ShockDensity) -> Self {
        let seeds = std::array::from_fn(|parameter| {
            [0, LANES].map(|first| Lanes::from_fn(|lane| f64::from(first + lane == parameter)))
        });
        let zero = ByParameter::default();
        Self {
            jacobian,
            density,
            seeds,
            moneyness: zero,
            variance: zero,
            gradient: zero,
            outer_product: [zero; PARAMETERS],
        }
    }

    /// `penalty_slope` is the gain in likelihood for a unit rise in the log of the Jacobian's share.
    pub fn add_day(
        &mut self,
        is_first: bool,
        expectation: &Expectation,
        root: &Root,
        slopes: &CallSlopes,
        by_theta: ByTheta,
        penalty_slope: f64,
    ) {
        let Dynamics { risk_price, shock, skew, beta, .. } = *expectation.dynamics;
        let (h, call, Reaction { innovation, news, slope, .. }) = (expectation.variance, root.call, root.reaction);
        let (per_deviation, per_full, per_direct) =
            (expectation.per_deviation, 1.0 / root.full_derivative(), 1.0 / call.by_x);
        let per_two_h = 0.5 * per_deviation * per_deviation;
        // The table is risk-neutral, and its skew is skew + shock · λ.
        let real_world = |[by_omega, by_shock, by_skew, by_beta]: [f64; 4]| {
            [
                Lanes::new([by_skew * shock, by_omega, by_shock + by_skew * risk_price, by_skew]),
                Lanes::new([by_beta, 0.0, 0.0, 0.0]),
            ]
        };
        let (mut call_direct, by_x_direct, by_h_direct) =
            (real_world(slopes.price), real_world(slopes.by_x), real_world(slopes.by_h));
        // Raising the equity that the call must equal is the same as lowering the call.
        call_direct[1] = call_direct[1] - Lanes::new([0.0, 0.0, 0.0, by_theta.equity]);

        let (density_slope, by_freedom) = self.density.slopes(innovation);
        let mut score = ByParameter::default();
        for k in 0..score.len() {
            let [d_lambda, d_omega, d_shock, d_skew, d_beta, d_first, ..] = &self.seeds;
            let (d_omega, d_shock, d_skew, d_beta, d_h) =
                (d_omega[k], d_shock[k], d_skew[k], d_beta[k], self.variance[k]);
            // First with today's moneyness held still.
            let d_expected = self.moneyness[k] + d_lambda[k] * h + d_h * (risk_price - 0.5);
            let d_innovation = -d_expected * per_deviation - d_h * (innovation * per_two_h);
            let d_news = d_innovation * shock + d_shock * innovation
                - (d_skew + d_h * (skew * per_two_h)) * expectation.deviation;
            let d_next = match expectation.settled {
                None => d_omega + d_news * (2.0 * news) + d_h * beta + d_beta * h,
                Some(_) if is_first => d_first[k],
                Some(_) => {
                    d_omega
                        + d_shock * (2.0 * shock)
                        + (d_beta + d_skew * (2.0 * skew)) * h
                        + d_h * (beta + skew * skew)
                }
            };
            // Then moneyness moves so that the call still equals equity.
            let d_x = -(call_direct[k] + d_next * call.by_h) * per_full;
            let d_next = d_next + d_x * slope;
            (self.moneyness[k], self.variance[k]) = (d_x, d_next);

            let d_by_x = by_x_direct[k] + d_x * call.by_xx + d_next * call.by_xh;
            let d_log_jacobian = match self.jacobian {
                Jacobian::Full => {
                    let d_by_h = by_h_direct[k] + d_x * call.by_xh + d_next * call.by_hh;
                    let d_news = d_news + d_x * (shock * per_deviation);
                    let d_slope = (d_news * shock + d_shock * news) * (2.0 * per_deviation) - d_h * (slope * per_two_h);
                    let d_full = (d_by_x + d_by_h * slope + d_slope * call.by_h) * per_full;
                    d_full - (d_full - d_by_x * per_direct) * penalty_slope
                }
                Jacobian::Printed => d_by_x * per_direct - d_x,
            };
            score[k] = -d_h * per_two_h + (d_innovation + d_x * per_deviation) * density_slope - d_log_jacobian;
        }
        if expectation.settled.is_none() {
            score[1] = score[1] + Lanes::new([0.0, 0.0, by_freedom, by_theta.log_jacobian]);
            self.gradient = [self.gradient[0] + score[0], self.gradient[1] + score[1]];
            for (parameter, row) in self.outer_product.iter_mut().enumerate() {
                let own = entry(&score, parameter);
                *row = [row[0] + score[0] * own, row[1] + score[1] * own];
            }
        }
    }

    pub fn total(&self, value: f64) -> Scored {
        Scored {
            value,
            gradient: (0..PARAMETERS).map(|parameter| entry(&self.gradient, parameter)).collect(),
            outer_product: Matrix::from_fn(PARAMETERS, |i, j| entry(&self.outer_product[i], j)),
        }
    }
}
