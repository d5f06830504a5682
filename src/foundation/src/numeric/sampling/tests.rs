//! The sampler on densities whose answers are known in closed form.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use libm::{exp, log, pow};

use super::*;
use crate::numeric::normal::cdf;

const WANTED: usize = 4000;

fn asked(wanted: usize, seed: u32) -> Sampling {
    Sampling { wanted, random: Random::new(seed, 0), threads: 2 }
}

fn evaluation(log_density: f64) -> Option<Evaluation> {
    Some(Evaluation { log_density, by_products: Vec::new() })
}

fn mode(point: &[f64], log_density: f64, variance: f64) -> Mode {
    let covariance = Matrix::from_fn(point.len(), |i, j| if i == j { variance } else { 0.0 });
    Mode { point: point.to_vec(), log_density, covariance }
}

/// Each point of the draws must hold its share of the true distribution, within four standard errors.
#[track_caller]
fn assert_distributed(found: &WeightedDraws, quantity: impl Fn(&[f64]) -> f64, true_cdf: impl Fn(f64) -> f64) {
    let values = found.draws.iter().map(|draw| quantity(&draw.point));
    let values = Weighted::new(values.zip(found.weights.iter().copied())).unwrap();
    for share in [0.025, 0.25, 0.5, 0.75, 0.975] {
        let (held, error) = (true_cdf(values.quantile(share)), (share * (1.0 - share) / found.effective).sqrt());
        assert!((held - share).abs() < 4.0 * error, "the {share} point holds {held}, of {} draws", found.effective);
    }
}

/// A standard normal, another bent round it like a banana, the log of an exponential, and a half normal.
fn awkward(point: &[f64]) -> Option<Evaluation> {
    let [x, y, z, w] = *point else { unreachable!() };
    evaluation(-0.5 * (x * x + (y - 0.5 * x * x).powi(2) + w * w) + z - exp(z)).filter(|_| w > 0.0)
}

#[track_caller]
fn assert_awkward(found: &WeightedDraws) {
    assert_distributed(found, |point| point[0], cdf);
    assert_distributed(found, |point| point[1] - 0.5 * point[0] * point[0], cdf);
    assert_distributed(found, |point| point[2], |z| 1.0 - exp(-exp(z)));
    assert_distributed(found, |point| point[3], |w| 2.0 * cdf(w) - 1.0);
}

#[test]
fn importance_sampling_finds_a_bent_skewed_and_truncated_density() {
    for seed in 0..5 {
        let found = sample(&awkward, &|| false, &[mode(&[0.0; 4], -1.0, 1.0)], asked(WANTED, seed), &mut |_| {});
        let found = found.unwrap();
        assert!(found.sampler == Sampler::Importance && found.effective >= WANTED as f64);
        assert_awkward(&found);
    }
}

#[test]
fn the_chain_finds_the_same_density_from_a_poor_proposal() {
    let proposal = Mixture::around(&[mode(&[0.5, 0.0, 0.5, 1.0], 0.0, 0.6)]).unwrap();
    let start = Draw { point: vec![0.1; 4], evaluation: awkward(&[0.1; 4]).unwrap() };
    let found = chain::run(&awkward, &|| false, &proposal, start, WANTED, &mut Random::new(1, 0), &mut |_| {});
    assert!(found.effective >= WANTED as f64);
    assert_awkward(&found);
}

#[test]
fn two_modes_get_their_true_shares_however_they_were_guessed() {
    let peak = |point: &[f64], centre: f64, width: f64| {
        exp(-0.5 * ((point[0] - centre).powi(2) + point[1] * point[1]) / (width * width)) / (width * width)
    };
    let density = |point: &[f64]| evaluation(log(0.8 * peak(point, -3.0, 1.0) + 0.2 * peak(point, 4.0, 0.3)));
    let modes = [mode(&[-3.0, 0.0], 0.0, 0.3), mode(&[4.0, 0.0], 3.0, 0.3)];
    let found = sample(&density, &|| false, &modes, asked(WANTED, 1), &mut |_| {}).unwrap();
    assert_distributed(&found, |point| point[0], |x| 0.8 * cdf(x + 3.0) + 0.2 * cdf((x - 4.0) / 0.3));
}

#[test]
fn a_density_that_no_proposal_can_follow_goes_to_the_chain_and_owns_up_to_few_draws() {
    let thin_shell =
        |point: &[f64]| evaluation(-0.5 * ((super::super::matrix::dot(point, point) - 1.0) / 1e-3).powi(2));
    let found = sample(&thin_shell, &|| false, &[mode(&[1.0, 0.0, 0.0], 0.0, 1.0)], asked(400, 1), &mut |_| {});
    let found = found.unwrap();
    assert!(found.sampler == Sampler::MarkovChain && found.effective < 400.0, "{}", found.effective);
    assert!(sample(&|_| None, &|| false, &[mode(&[0.0], 0.0, 1.0)], asked(400, 1), &mut |_| {}).is_none());
}

#[test]
fn the_shape_of_a_pareto_tail_is_recovered() {
    for shape in [0.2, 0.5, 1.0] {
        let weights: Vec<f64> = (0..10_000).map(|k| pow((f64::from(k) + 0.5) / 1e4, -shape)).collect();
        assert!((weights::pareto_shape(&weights) - shape).abs() < 0.03, "{shape}");
    }
}

#[test]
fn an_autoregression_is_worth_the_textbook_number_of_draws() {
    let mut random = Random::new(1, 0);
    let values: Vec<f64> = std::iter::successors(Some(0.0), |x| Some(0.8 * x + random.normal())).take(90_000).collect();
    // n (1 − ρ) / (1 + ρ).
    assert!((chain::effective_size(&values) / 10_000.0 - 1.0).abs() < 0.1);
}

#[test]
fn it_stops_when_its_work_is_spent() {
    let calls = AtomicUsize::new(0);
    let density = |point: &[f64]| {
        calls.fetch_add(1, Relaxed);
        Some(Evaluation { log_density: -0.5 * point[0] * point[0], by_products: Vec::new() })
    };
    let (modes, is_spent) = ([mode(&[0.0], 0.0, 1.0)], || calls.load(Relaxed) >= 200);
    let found = sample(&density, &is_spent, &modes, asked(5000, 1), &mut |_| {}).unwrap();

    assert_eq!((calls.load(Relaxed), found.evaluations), (200, 200));
    assert!((100.0..=200.0).contains(&found.effective));
}
