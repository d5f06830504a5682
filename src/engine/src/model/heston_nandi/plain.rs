//! The plain twin of the tuned kernels: the textbook recursion, one number at a time, and their tests.

use foundation::numeric::lanes::{ComplexLanes, Lanes, complex_exp};
use num_complex::Complex64;
use proptest::prelude::*;
use testing::{assert_relative, seeded};

use super::recursion::{Recursion, complex_moments, real_moments};
use super::*;
use crate::contract::{Payoff, Payout};
use crate::model::{Accuracy, Distribution, Tail, lognormal};

fn log_moment(process: &HestonNandi, measure: Measure, phi: Complex64, variance: f64, days: usize) -> Complex64 {
    let (kappa, g) = match measure {
        Measure::RiskNeutral => (0.0, process.gamma + process.lambda),
        Measure::RealWorld => (process.lambda, process.gamma),
    };
    let (mut a, mut b) = (Complex64::ZERO, Complex64::ZERO);
    for _ in 0..days {
        let d = 1.0 - 2.0 * process.alpha * b;
        a += process.omega * b - 0.5 * d.ln();
        b = 0.5 * phi * (phi - 1.0) + kappa * phi + process.beta * b + process.alpha * b * (phi - g).powi(2) / d;
    }
    a + b * variance
}

prop_compose! {
    fn processes()(
        lambda in -10.0..10.0, log_level in -15.0..-8.0, memory in 0.0..6.0f64, share in 0.0..1.0f64,
        asymmetry in prop_oneof![-1.0..1.0f64, Just(1.0), Just(-1.0)], variance_ratio in 0.1..4.0,
    ) -> (HestonNandi, f64) {
        let (level, persistence) = (libm::exp(log_level), 1.0 - libm::exp(-memory));
        let (flow, skew) = (level * (1.0 - persistence), asymmetry * persistence.sqrt());
        let alpha = share.max(1e-6) * flow;
        let process =
            HestonNandi { lambda, omega: flow - alpha, alpha, gamma: skew / alpha.sqrt(), beta: (persistence - skew * skew).max(0.0) };
        (process, level * variance_ratio)
    }
}

fn tabled_call(dynamics: Dynamics, moneyness: f64, variance: f64, days: usize) -> CallValue {
    let range = TableRange { days: (days, days), moneyness: (moneyness, moneyness), most_variance: variance };
    CallTable::new(dynamics, &range, 1e-14, TableKind::WithSlopes, &mut Storage::default())
        .unwrap()
        .value(moneyness, variance, days, 1e-14)
        .unwrap()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn tuned_recursion_equals_the_plain_one((process, variance) in processes(), days in 1..400usize, u in 0.0..3.0) {
        for measure in [Measure::RiskNeutral, Measure::RealWorld] {
            let phi = Complex64::new(0.5, u / (variance * days as f64).sqrt());
            let lanes = ComplexLanes::new(Lanes::splat(phi.re), Lanes::splat(phi.im));
            let mut recursion = Recursion::new(process.dynamics(measure), lanes);
            (0..days).for_each(|_| recursion.step::<false>());
            let plain = log_moment(&process, measure, phi, variance, days).exp();
            for moment in [recursion.moment, complex_moments(&process.dynamics(measure), lanes, days, 0.0)] {
                let tuned = moment.factor * complex_exp(moment.a + moment.b * Lanes::splat(variance)).0;
                prop_assert!((Complex64::new(tuned.re.last(), tuned.im.last()) - plain).norm() <= 1e-11 * plain.norm());
            }
        }
    }

    /// Away from the middle line the product of the d winds round zero many times, and grows past any float.
    #[test]
    fn tuned_moments_equal_the_plain_ones_on_any_line(
        (process, variance) in processes(), days in 1..3000usize, line in -8.0..8.0, log_height in -2.0..6.0,
    ) {
        let (dynamics, scale) = (process.dynamics(Measure::RealWorld), (variance * days as f64).sqrt());
        let plain = |phi| log_moment(&process, Measure::RealWorld, phi, variance, days);
        let phi = Complex64::new(line, libm::exp(log_height)) / scale;
        let Some(real) = real_moments(&dynamics, Lanes::splat(phi.re), days, 0.0)[0] else {
            return Err(TestCaseError::reject("the moment is infinite"));
        };
        let exact = plain(phi.re.into());
        prop_assert!((real.log_value(0.0, variance) - exact).norm() <= 1e-11 * (1.0 + exact.norm()));

        let moment = complex_moments(&dynamics, ComplexLanes::new(Lanes::splat(phi.re), Lanes::splat(phi.im)), days, 0.0);
        let [factor, exponent] = [moment.factor, moment.a + moment.b * Lanes::splat(variance)]
            .map(|z| Complex64::new(z.re.last(), z.im.last()));
        let ratio = factor * (exponent - plain(phi)).exp();
        prop_assert!((ratio - 1.0).norm() <= 1e-11 * (1.0 + plain(phi).norm()), "{ratio}");
    }

    #[test]
    fn a_leap_keeps_to_about_its_tolerance(
        (process, variance) in processes(), days in 1..1000usize, line in -8.0..8.0, height in 0.0..8.0,
    ) {
        let (dynamics, scale) = (process.dynamics(Measure::RiskNeutral), (variance * days as f64).sqrt());
        let phi = Complex64::new(line, height) / scale;
        let [walked, leapt] = [0.0, 1e-3].map(|tolerance| real_moments(&dynamics, Lanes::splat(phi.re), days, tolerance)[0]);
        prop_assert_eq!(walked.is_some(), leapt.is_some());
        // Today's variance, by which B counts, may be four times the long-run one.
        let allowed = 5e-3;
        let Some((walked, leapt)) = walked.zip(leapt) else { return Ok(()) };
        prop_assert!((walked.log_value(0.0, variance) - leapt.log_value(0.0, variance)).abs() < allowed);

        let moment = complex_moments(&dynamics, ComplexLanes::new(Lanes::splat(phi.re), Lanes::splat(phi.im)), days, 1e-3);
        let [factor, exponent] = [moment.factor, moment.a + moment.b * Lanes::splat(variance)]
            .map(|z| Complex64::new(z.re.last(), z.im.last()));
        let ratio = factor * (exponent - log_moment(&process, Measure::RiskNeutral, phi, variance, days)).exp();
        prop_assert!((ratio - 1.0).norm() < allowed, "{ratio}");
    }

    #[test]
    fn both_integrals_give_the_same_call((process, variance) in processes(), days in 1..400usize, z in -3.0..6.0) {
        let dynamics = process.dynamics(Measure::RiskNeutral);
        prop_assume!(dynamics.persistence() < 1.0 && days > 20);
        let moneyness = z * dynamics.total_variance(variance, days).sqrt();
        let tail = Horizon::new(dynamics, days, Accuracy::Full).given(variance).tail(moneyness).unwrap();
        let call = tabled_call(dynamics, moneyness, variance, days);
        prop_assert!((call.price - tail.call).abs() < 1e-12, "{} against {}", call.price, tail.call);
        prop_assert!((call.by_x - call.price - tail.above).abs() < 1e-11);
    }

    #[test]
    fn without_news_the_tails_are_lognormal((process, variance) in processes(), days in 1..2000usize, z in -30.0..30.0) {
        let dynamics = HestonNandi { alpha: 0.0, omega: process.omega + process.alpha, ..process }.dynamics(Measure::RiskNeutral);
        let deviation = dynamics.total_variance(variance, days).sqrt();
        let tail = Horizon::new(dynamics, days, Accuracy::Full).given(variance).tail(z * deviation).unwrap();
        assert_relative(tail.put, lognormal::put(z * deviation, deviation), 1e-9);
        assert_relative(tail.call, lognormal::call(z * deviation, deviation), 1e-9);
    }

    #[test]
    fn the_put_falls_as_assets_rise_however_far_out((process, variance) in processes(), days in 1..300usize, x in -1.0..1.0) {
        let horizon = Horizon::new(process.dynamics(Measure::RiskNeutral), days, Accuracy::Full);
        let [low, high] = [x, x + 1e-3].map(|x| horizon.given(variance).tail(x).unwrap());
        prop_assert!(high.put >= 0.0 && high.put <= low.put && high.put <= high.below && high.below <= low.below);
    }

    #[test]
    fn a_rough_tail_is_within_a_thousandth_and_a_sketch_within_a_hundredth((process, variance) in processes(), days in 1..300usize, z in -3.0..12.0) {
        let dynamics = process.dynamics(Measure::RiskNeutral);
        let x = z * dynamics.total_variance(variance, days).sqrt();
        let tail = |accuracy| Horizon::new(dynamics, days, accuracy).given(variance).tail(x).unwrap();
        let [sketch, rough, full] = [Accuracy::Sketch, Accuracy::Rough, Accuracy::Full].map(tail);
        assert_relative(sketch.put, full.put, 1e-2);
        assert_relative(sketch.below, full.below, 1e-2);
        assert_relative(rough.put, full.put, 1e-3);
        assert_relative(rough.below, full.below, 1e-3);
    }

    /// Lost digits would show as noise in a difference.
    #[test]
    fn a_far_option_slopes_as_its_tail_says((process, variance) in processes(), days in 1..300usize, z in -60.0..60.0) {
        for dynamics in [Measure::RiskNeutral, Measure::RealWorld].map(|measure| process.dynamics(measure)) {
            let (horizon, x) = (Horizon::new(dynamics, days, Accuracy::Full), z * dynamics.total_variance(variance, days).sqrt());
            let option_and_slope = |x: f64| {
                let Tail { put, call, below, above } = horizon.given(variance).tail(x).unwrap();
                if z > 0.0 { (put, put - below) } else { (call, call + above) }
            };
            let (option, slope) = option_and_slope(x);
            if option > 1e-290 {
                let step = 1e-4 * option / slope;
                assert_relative((option_and_slope(x + step).0 - option_and_slope(x - step).0) / (2.0 * step), slope, 1e-6);
            }
        }
    }

    #[test]
    fn skipping_a_far_senior_tail_changes_no_bit((process, variance) in processes(), days in 1..300usize, senior in 0.01..0.99) {
        struct Unabridged<D>(D);
        impl<D: Distribution> Distribution for Unabridged<D> {
            fn tail(&self, moneyness: f64) -> foundation::message::Result<Tail> {
                self.0.tail(moneyness)
            }
        }
        let horizon = Horizon::new(process.dynamics(Measure::RiskNeutral), days, Accuracy::Full);
        let contract = Payoff { forbearance: 1.0, senior_debt: senior, subordinated_debt: 0.0, payout: Payout::AtClosure, resolution_cost: 0.0 };
        let loss = |assets: &dyn Distribution| contract.value(assets, 1.02).unwrap().expected_loss;
        prop_assert_eq!(loss(&horizon.given(variance)), loss(&Unabridged(horizon.given(variance))));
    }
}

/// Checks the chance of ending below the strike against the midpoint rule along Re φ = `power`.
fn assert_tail(process: HestonNandi, (variance, days): (f64, usize), moneyness: f64, power: f64, step: f64) {
    let exponent = |phi| phi * moneyness + log_moment(&process, Measure::RiskNeutral, phi, variance, days);
    let peak = exponent(power.into()).re;
    let line = (0..).map(|k| Complex64::new(power, step * (f64::from(k) + 0.5)));
    let terms = line.map(|phi| -(exponent(phi) - peak).exp() / phi).take_while(|term| term.norm() > 1e-20);
    let below = step / std::f64::consts::PI * terms.map(|term| term.re).sum::<f64>() * libm::exp(peak);
    let horizon = Horizon::new(process.dynamics(Measure::RiskNeutral), days, Accuracy::Full);
    assert_relative(horizon.given(variance).tail(moneyness).unwrap().below, below, 1e-9);
}

#[test]
fn a_saddle_between_two_rungs_costs_no_digits() {
    let process = HestonNandi { lambda: -3.5, omega: 8.6e-7, alpha: 1.17e-7, gamma: -2886.0, beta: 0.0 };
    let (variance, days) = (8.8e-5, 104);
    for moneyness in (40..56).map(|percent| f64::from(percent) / 100.0) {
        let on_axis = |power: f64| {
            power * moneyness + log_moment(&process, Measure::RiskNeutral, power.into(), variance, days).re
        };
        let saddle = (1..).map(|k| -10.0 * f64::from(k)).find(|power| on_axis(power - 10.0) > on_axis(*power)).unwrap();
        assert_tail(process, (variance, days), moneyness, saddle, 2.0);
    }
}

#[test]
fn a_cliff_beyond_the_saddle_costs_no_digits() {
    let process = HestonNandi {
        lambda: -2.198012402,
        omega: 5.480919764e-10,
        alpha: 5.498735178e-9,
        gamma: 13440.71046,
        beta: 0.0,
    };
    assert_tail(process, (2.923471775e-6, 121), 0.7246, -100.0, 0.5);
}

#[test]
fn moments_that_end_just_past_a_rung_cost_no_digits() {
    let process = HestonNandi { lambda: -3.1519, omega: 1.056614e-5, alpha: 2.274859e-5, gamma: 32.33944, beta: 0.0 };
    for moneyness in [1.0, 1.5, 2.0, 2.862, 4.0] {
        assert_tail(process, (3.4e-6, 31), moneyness, -88.0, 0.1);
    }
}

#[test]
fn calls_and_delta_match_foptions() {
    // R fOptions' HNGOption example, as printed in the tests of bbcho/finoptions-dev.
    let process = HestonNandi { lambda: 0.0, omega: 2.3e-6, alpha: 2.9e-6, gamma: 184.25, beta: 0.85 };
    let dynamics = process.dynamics(Measure::RiskNeutral);
    let (variance, strike) = (dynamics.stationary_variance(), 100.0 * libm::exp(-0.05));
    let call = tabled_call(dynamics, 0.05, variance, 252);
    assert_relative(call.price * strike, 8.9921, 1e-6);
    assert_relative(call.by_x * strike / 100.0, 0.673_953_4, 1e-6);
}
