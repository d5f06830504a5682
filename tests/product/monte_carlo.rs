//! The contract's formula against plain simulation, with forbearance and senior debt together.

use rand_distr::{Distribution, StandardNormal};
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::SeedableRng;
use serde_json::Value;

use crate::support::*;

const PATHS: usize = 60_000;
const DAYS: usize = 63;
const STEP: f64 = 1.0 / 252.0;
const RATE: f64 = 0.04;
const ASSETS: f64 = 98.0;
const DUE: f64 = 100.0;
/// So much senior debt that deposits can be wiped out, and a closure point inside the deposits' layer.
const TERMS: &str =
    "--assets 98 --debt 100 --debt-is due --rate 4% --days 63 --forbearance 95% --senior 90% --subordinated 2%";

type Normal<'a> = &'a mut dyn FnMut() -> f64;

/// `path` gives assets at maturity and the path's weight: its discount factor, or 1 in the real world.
fn check(process: &str, path: impl Fn(Normal, bool) -> (f64, f64)) {
    let mut generator = Xoshiro256PlusPlus::seed_from_u64(1977);
    for is_real_world in [false, true] {
        let paths: Vec<(f64, f64)> =
            (0..PATHS).map(|_| path(&mut || StandardNormal.sample(&mut generator), is_real_world)).collect();
        let agrees = |figure: f64, payoff: &dyn Fn(f64) -> f64| {
            let moment = |power: i32| {
                paths.iter().map(|(assets, weight)| weight * payoff(*assets).powi(power)).sum::<f64>()
                    / paths.iter().map(|path| path.1).sum::<f64>()
            };
            assert!(moment(1) > 0.005, "the case does not test this figure");
            assert_near(&figure.into(), moment(1), 4.0 * ((moment(2) - moment(1).powi(2)) / PATHS as f64).sqrt());
        };
        for (payout, trigger) in [("at-closure", 0.95 * DUE), ("any-shortfall", 0.98 * DUE)] {
            let report = report(&format!("price {process} {TERMS} --payout {payout}"), &[]);
            let risk: &Value = if is_real_world { &report["real_world"] } else { &report };
            let loss = |assets: f64| if assets < trigger { ((98.0 - assets) / 8.0).clamp(0.0, 1.0) } else { 0.0 };
            agrees(number(&risk["default_probability"]), &|assets| f64::from(assets < 0.95 * DUE));
            agrees(number(&risk["deposit_loss_probability"]), &|assets| f64::from(assets < trigger));
            agrees(number(&risk["total_loss_probability"]), &|assets| f64::from(assets < 90.0));
            agrees(number(&risk["loss_given_default"]) * number(&risk["deposit_loss_probability"]), &loss);
            if !is_real_world {
                agrees(number(&report["premium_bp"]) / 1e4, &loss);
            }
        }
        // A quarter of the deposits run, which leaves 6 behind 92, and a closed bank's assets lose 2%.
        let costly = "--resolution-cost 2% --insured-share 50% --uninsured-run 50%";
        for (payout, trigger) in
            [("at-closure", 0.95 * DUE), ("any-shortfall", 0.98 * DUE)].into_iter().filter(|_| !is_real_world)
        {
            let report = report(&format!("price {process} {TERMS} {costly} --payout {payout}"), &[]);
            let fetched = |assets: f64| if assets < 0.95 * DUE { 0.98 * assets } else { assets };
            let loss =
                |assets: f64| if assets < trigger { ((98.0 - fetched(assets)) / 6.0).clamp(0.0, 1.0) } else { 0.0 };
            agrees(number(&report["premium_bp"]) / 1e4, &loss);
            agrees(number(&report["total_loss_probability"]), &|assets| f64::from(0.98 * assets < 92.0));
        }
    }
}

#[test]
fn black_scholes() {
    check("--model black-scholes --volatility 12% --drift 10%", |normal, is_real_world| {
        let drift = if is_real_world { 0.1 } else { RATE };
        (ASSETS * libm::exp((drift - 0.5 * 0.12 * 0.12) * 0.25 + 0.12 * 0.5 * normal()), 1.0)
    });
}

#[test]
fn garch() {
    check(
        "--lambda 6 --omega 1e-6 --alpha 4e-6 --gamma 150 --beta 0.82 --next-variance 8e-5",
        |normal, is_real_world| {
            let (lambda, gamma) = if is_real_world { (6.0, 150.0) } else { (0.0, 156.0) };
            let (mut growth, mut variance) = (0.0, 8e-5_f64);
            for shock in std::iter::repeat_with(normal).take(DAYS) {
                growth += RATE * STEP + (lambda - 0.5) * variance + variance.sqrt() * shock;
                variance = 1e-6 + 4e-6 * (shock - gamma * variance.sqrt()).powi(2) + 0.82 * variance;
            }
            (ASSETS * libm::exp(growth), 1.0)
        },
    );
}

#[test]
fn rate_risk() {
    // Rates far more volatile than real ones, so that a slip in their part would show.
    let process = "--model rate-risk --elasticity -0.6 --credit-risk 7% --rate-speed 0.8 --rate-volatility 20% --rate-mean 8% --rate-risk-price 1.5 --drift 10%";
    check(process, |normal, is_real_world| {
        let (mut rate, mut interest, mut growth) = (RATE, 0.0, 0.0);
        for _ in 0..DAYS {
            let rate_shock = 0.2 * STEP.sqrt() * normal();
            let next = rate + (0.8 * (0.08 - rate) + if is_real_world { 0.0 } else { 0.2 * 1.5 }) * STEP + rate_shock;
            let earned = 0.5 * (rate + next) * STEP;
            growth += if is_real_world { 0.1 * STEP } else { earned } - 0.5 * (0.12 * 0.12 + 0.07 * 0.07) * STEP;
            growth += -0.6 * rate_shock + 0.07 * STEP.sqrt() * normal();
            (rate, interest) = (next, interest + earned);
        }
        (ASSETS * libm::exp(growth), if is_real_world { 1.0 } else { libm::exp(-interest) })
    });
}
