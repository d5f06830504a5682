use jiff::civil::date;

use super::optimum::FINAL_TOLERANCE;
use super::*;
use crate::estimate::{Maturity, duan};
use crate::job::inputs;
use crate::numeric::matrix::{add_scaled, unit_vector};
use crate::numeric::random::Random;
use crate::scenario::{Scenario, Task};
use crate::series::{Dataset, EquityHistory, Span, Window};
use crate::simulate::{self, Origin};
use crate::testing::{assert_relative, oracle_cases, real_data};

fn bank_year(data: &Dataset, bank: &str, year: i16, scenario: &Scenario) -> Sample {
    let history = EquityHistory::of(data.bank(Some(bank)).unwrap(), None).unwrap();
    let span = Span { from: Some(date(year, 1, 1)), to: Some(date(year, 12, 31)), is_whole_by_default: false };
    let window = Window::new(&history, span, &inputs::selection(scenario, Maturity::Countdown).unwrap()).unwrap();
    Sample::new(&window, &inputs::terms(scenario).unwrap(), Maturity::Countdown)
}

fn simulated(seed: u32) -> Sample {
    let process = HestonNandi { lambda: 2.0, omega: 1e-7, alpha: 2.8e-6, gamma: 60.0, beta: 0.88 };
    let design = Sample::new(
        &Window::blank(120, 100.0, 0.0, 0.02),
        &inputs::terms(&Scenario::new(Task::Fit)).unwrap(),
        Maturity::Countdown,
    );
    simulate::bank(
        &design,
        Process::HestonNandi(process),
        Origin { assets: 103.0, variance: 3e-5 },
        &mut Random::new(seed, 0),
    )
    .unwrap()
    .0
}

#[test]
fn likelihood_matches_the_oracle_at_its_parameters() {
    let Some(data) = real_data(&["us_banks_daily.csv"]) else { return };
    for case in oracle_cases()["fits"].as_array().unwrap() {
        let scenario = Scenario::new(Task::Fit).with("debt", &case["debt"]).with("rate", &case["rate"]);
        let sample = bank_year(&data, case["bank"].as_str().unwrap(), case["year"].as_i64().unwrap() as i16, &scenario);
        let listed = |name: &str| case["garch"][name].as_f64().unwrap();
        let [lambda, omega, alpha, gamma, beta] = ["lam", "omega", "alpha", "gamma", "beta"].map(listed);
        let dynamics = HestonNandi { lambda, omega, alpha, gamma, beta }.dynamics(Measure::RealWorld);
        let likelihood =
            Likelihood::new(&sample, &duan::fit(&sample, Effort::WithErrors).unwrap().solution, Options::default());
        let filtered = likelihood.filter.run(&dynamics, dynamics.stationary_variance(), FINAL_TOLERANCE).unwrap();

        let gap = filtered.scored.value + likelihood.offset - listed("log_likelihood");
        assert!(gap.abs() < 1e-6, "{} {}: off by {gap:e}", case["bank"], case["year"]);
        assert_relative(*filtered.next_variances.last().unwrap(), listed("next_variance"), 1e-8);
    }
}

#[test]
fn scores_are_the_derivatives_of_the_likelihood() {
    let mut sample = simulated(3);
    sample.days[40].counts = false;
    let constant = duan::fit(&sample, Effort::WithErrors).unwrap();
    for (jacobian, estimates_first_variance) in
        [(Jacobian::Full, false), (Jacobian::Full, true), (Jacobian::Printed, false)]
    {
        let likelihood = Likelihood::new(&sample, &constant.solution, Options { jacobian, estimates_first_variance });
        let point = &[0.3, 0.1, 1.6, 0.7, 0.25, -0.4][..likelihood.coordinates.size()];
        let at = |point: &[f64]| likelihood.filtered(point, FINAL_TOLERANCE).unwrap().scored;
        for (axis, slope) in at(point).gradient.into_iter().enumerate() {
            let [ahead, behind] =
                [1e-5, -1e-5].map(|step| at(&add_scaled(point, step, &unit_vector(point.len(), axis))).value);
            assert!((slope - (ahead - behind) / 2e-5).abs() < 1e-5, "{jacobian:?}, axis {axis}: {slope}");
        }
    }
}

#[test]
fn garch_never_ends_below_constant_volatility() {
    for seed in 0..10 {
        let terms = inputs::terms(&Scenario::new(Task::Fit)).unwrap();
        let process = Process::Lognormal { volatility: 0.04, drift: Some(0.03) };
        let origin = Origin { assets: 105.0, variance: 0.0 };
        let sample = simulate::bank(
            &Sample::new(&Window::blank(100, 100.0, 0.0, 0.02), &terms, Maturity::Countdown),
            process,
            origin,
            &mut Random::new(seed, 0),
        )
        .unwrap()
        .0;
        let constant = duan::fit(&sample, Effort::WithErrors).unwrap();
        let garch = fit(&sample, &constant, Options::default(), Effort::WithErrors, &mut |_| {}).unwrap();
        assert!(garch.maximum.unwrap().log_likelihood > constant.maximum.unwrap().log_likelihood - 1e-8);
    }
}

/// Seeded starts spread over the whole of the search's box.
fn scattered_starts(count: usize) -> Vec<coordinates::Start> {
    let mut random = Random::new(50, 0);
    let mut uniform = move || crate::numeric::normal::cdf(random.normal());
    let mut start = || coordinates::Start {
        level: exp(2.0 * uniform() - 0.7),
        persistence: 1.0 - exp(-6.0 * uniform()),
        news_share: uniform().powi(2),
        asymmetry: 2.0 * uniform() - 1.0,
    };
    (0..count).map(|_| start()).collect()
}

#[test]
#[ignore = "takes a minute; `npm run bench` runs it"]
fn the_fixed_starts_find_what_fifty_do() {
    let Some(data) = real_data(&["us_banks_daily.csv", "us_banks_quarterly.csv", "exports/fred_DGS1.csv"]) else {
        return;
    };
    let mut shortfalls = Vec::new();
    for (bank, year) in data.banks().into_iter().flat_map(|bank| (2007..=2016).map(move |year| (bank.name, year))) {
        let sample = bank_year(&data, bank, year, &Scenario::new(Task::Fit));
        let constant = duan::fit(&sample, Effort::WithErrors).unwrap();
        let usual = fit(&sample, &constant, Options::default(), Effort::WithErrors, &mut |_| {}).unwrap();
        let likelihood = Likelihood::new(&sample, &constant.solution, Options::default());
        // Each start runs to its own end, so that none is dropped for seeming to join another.
        let climbs = scattered_starts(50)
            .into_iter()
            .flat_map(|start| search::from_starts(&likelihood, &[start], &mut |_| {}).found);
        let best = climbs.max_by(|a, b| a.0.value.total_cmp(&b.0.value)).unwrap();
        let thorough =
            optimum::best_of(&likelihood, search::Summits { found: vec![best], starts: 50 }, Effort::EstimatesOnly)
                .unwrap();
        let shortfall = thorough.maximum.unwrap().log_likelihood - usual.maximum.as_ref().unwrap().log_likelihood;
        assert!(usual.converged, "{bank} {year}");
        shortfalls.extend((shortfall > 0.01).then(|| format!("{bank} {year} by {shortfall:.3}")));
    }
    println!("{} of 80 bank-years fall more than 0.01 short of 50 starts: {shortfalls:?}", shortfalls.len());
    assert!(shortfalls.len() <= 2);
}
