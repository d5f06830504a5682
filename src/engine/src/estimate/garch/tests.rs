use foundation::calendar::start_of_months;
use foundation::dataset::Dataset;
use foundation::numeric::matrix::{add_scaled, unit_vector};
use foundation::numeric::random::Random;
use jiff::civil::{Date, date};
use libm::exp;
use testing::{assert_relative, fixture};

use super::fitting::fit;
use super::maximum_likelihood::Plain;
use super::objective::Objective;
use super::prior::Prior;
use super::restricted::Restricted;
use super::*;
use crate::analysis::{schedule, simulate};
use crate::contract::Terms;
use crate::estimate::{Noise, duan};
use crate::model::simulation::Origin;
use crate::model::{Process, black_scholes};
use crate::sample::Maturity;
use crate::series::{EquityHistory, Selection, Span, Window};

fn real_data(names: &[&str]) -> Option<Dataset> {
    let contents = names.iter().map(|name| Some(std::fs::read(testing::real_data(name)?).unwrap()));
    let contents: Vec<Vec<u8>> = contents.collect::<Option<_>>()?;
    Some(import::read(names.iter().copied().zip(contents.iter().map(Vec::as_slice))).unwrap().data)
}

fn year_to(data: &Dataset, bank: &str, end: Date, selection: &Selection) -> Result<Sample> {
    let history = EquityHistory::of(data.bank(Some(bank))?, &Default::default())?;
    let span = Span::between(start_of_months(end, 12), end);
    let window = Window::new(&history, span, selection)?;
    Ok(schedule::sample(&window, &Terms::OF_THE_PAPERS, Maturity::Countdown))
}

const TRUTH: HestonNandi = HestonNandi { lambda: 2.0, omega: 1e-7, alpha: 2.8e-6, gamma: 60.0, beta: 0.88 };

fn simulated(seed: u32) -> Sample {
    let design = schedule::sample(&Window::blank(120, 100.0, 0.0, 0.02), &Terms::OF_THE_PAPERS, Maturity::Countdown);
    simulate::bank(
        &design,
        &(Arc::new(TRUTH) as Process),
        Origin { assets: 103.0, variance: 3e-5 },
        &mut Random::new(seed, 0),
    )
    .unwrap()
    .0
}

#[test]
fn likelihood_matches_the_oracle_at_its_parameters() {
    let Some(data) = real_data(&["us_banks_daily.csv"]) else { return };
    for case in fixture("oracle.json")["fits"].as_array().unwrap() {
        let selection =
            Selection { debt: case["debt"].as_f64(), rate: case["rate"].as_f64(), ..Selection::new(1.0, 1) };
        let end = date(case["year"].as_i64().unwrap() as i16, 12, 31);
        let sample = year_to(&data, case["bank"].as_str().unwrap(), end, &selection).unwrap();
        let listed = |name: &str| case["garch"][name].as_f64().unwrap();
        let [lambda, omega, alpha, gamma, beta] = ["lam", "omega", "alpha", "gamma", "beta"].map(listed);
        let dynamics = HestonNandi { lambda, omega, alpha, gamma, beta }.dynamics(Measure::RealWorld);
        let likelihood = GarchEstimator::PLAIN.likelihood(&sample, &duan::fit(&sample, Effort::WithErrors).unwrap());
        let trial = Trial { dynamics, first_variance: dynamics.stationary_variance(), freedom: None, theta: None };
        let filtered = likelihood.filter.run(&trial, Pass::FINAL).unwrap();

        let gap = likelihood.value(&filtered) - listed("log_likelihood");
        assert!(gap.abs() < 1e-6, "{} {}: off by {gap:e}", case["bank"], case["year"]);
        assert_relative(*filtered.next_variances.last().unwrap(), listed("next_variance"), 1e-8);
    }
}

#[test]
fn the_fat_tailed_likelihood_matches_the_oracle_at_its_parameters() {
    let Some(data) = real_data(&["us_banks_daily.csv"]) else { return };
    for case in fixture("robust.json")["fat_tails"].as_array().unwrap() {
        let listed = |name: &str| case[name].as_f64().unwrap();
        let selection = Selection { debt: Some(listed("debt")), rate: Some(listed("rate")), ..Selection::new(1.0, 1) };
        let end = date(listed("year") as i16, 12, 31);
        let sample = year_to(&data, case["bank"].as_str().unwrap(), end, &selection).unwrap();
        let [lambda, omega, alpha, gamma, beta] = ["lam", "omega", "alpha", "gamma", "beta"].map(listed);
        let dynamics = HestonNandi { lambda, omega, alpha, gamma, beta }.dynamics(Measure::RealWorld);

        let likelihood = GarchEstimator::PLAIN.likelihood(&sample, &duan::fit(&sample, Effort::WithErrors).unwrap());
        let freedom = Some(listed("freedom"));
        let trial = Trial { dynamics, first_variance: dynamics.stationary_variance(), freedom, theta: None };
        let gap = likelihood.value(&likelihood.filter.run(&trial, Pass::FINAL).unwrap()) - listed("log_likelihood");
        assert!(gap.abs() < 1e-3, "{} {}: off by {gap:e}", case["bank"], case["year"]);
    }
}

/// The plain twin: the normal likelihood of the smoothed equity, with each change written out as the methods give it.
#[test]
fn fat_tails_and_noise_change_the_likelihood_as_their_formulas_say() {
    let (freedom, theta, mut sample) = (4.5, 0.3, simulated(5));
    sample.days[40].counts = false;
    let (mut smoothed, mut change_of_variable) = (sample.clone(), 0.0);
    for t in sample.counted() {
        let seen = libm::log(sample.days[t].equity);
        let level = (1.0 - theta) * seen + theta * libm::log(smoothed.days[t - 1].equity);
        smoothed.days[t].equity = libm::exp(level);
        change_of_variable += libm::log(1.0 - theta) + level - seen;
    }
    let run = |sample: &Sample, freedom, theta| {
        let dynamics = TRUTH.dynamics(Measure::RealWorld);
        let likelihood = GarchEstimator::PLAIN.likelihood(sample, &duan::fit(sample, Effort::WithErrors).unwrap());
        let filtered =
            likelihood.filter.run(&Trial { dynamics, first_variance: 3e-5, freedom, theta }, Pass::FINAL).unwrap();
        (likelihood.value(&filtered), filtered.residuals)
    };

    let (normal, shocks) = run(&smoothed, None, None);
    let student = foundation::numeric::student::Student::new(freedom);
    let gain = |shock: &f64| student.log_density(*shock) - libm::log(foundation::numeric::normal::density(*shock));
    let expected = normal + shocks.iter().map(gain).sum::<f64>() + change_of_variable;
    assert!((run(&sample, Some(freedom), Some(theta)).0 - expected).abs() < 1e-6);
}

/// The widest gap in log-likelihood between a sketch and a fine pass, at seeded points of the prior that fit at all well.
fn error_of_sketches(sample: &Sample) -> f64 {
    let options =
        GarchEstimator { allowances: Allowances { fat_tails: true, noise: Noise::None }, ..GarchEstimator::PLAIN };
    let likelihood = options.likelihood(sample, &duan::fit(sample, Effort::EstimatesOnly).unwrap());
    let (objective, mut random) = (Penalised::new(&likelihood, options), Random::new(3, 0));
    let both = |point: Vec<f64>| {
        let [sketch, fine] = [Pass::SKETCH, Pass::FINE.without_scores()].map(|pass| objective.evaluate(&point, pass));
        Some((sketch?.0.value, fine?.0.value))
    };
    let values: Vec<(f64, f64)> = (0..60).map(|_| (0..6).map(|_| random.normal()).collect()).filter_map(both).collect();
    assert!(values.len() >= 15);

    let best = values.iter().map(|pair| pair.1).fold(f64::MIN, f64::max);
    values.iter().filter(|pair| pair.1 > best - 20.0).map(|(sketch, fine)| (sketch - fine).abs()).fold(0.0, f64::max)
}

#[test]
fn a_sketch_of_the_likelihood_is_within_a_twentieth() {
    let mut samples: Vec<Sample> = (0..4).map(simulated).collect();
    if let Some(data) = real_data(&["us_banks_daily.csv", "us_banks_quarterly.csv"]) {
        let years = data.banks().into_iter().flat_map(|bank| [2008, 2009, 2013].map(|year| (bank.name, year)));
        samples.extend(
            years.map(|(bank, year)| year_to(&data, bank, date(year, 12, 31), &Selection::new(1.0, 1)).unwrap()),
        );
    }
    let errors: Vec<f64> = samples.iter().map(error_of_sketches).collect();
    assert!(errors.iter().all(|error| *error < 0.05), "{errors:.3?}");
}

#[test]
fn following_one_window_after_another_gives_what_each_gives_alone() {
    let whole = simulated(2);
    let window = |end: usize| {
        let mut days = whole.after(end - 100).unwrap().days;
        days.truncate(100);
        (0..100).for_each(|t| days[t].years_left = 1.0 + (99 - t) as f64 / 252.0);
        Sample { days, ..whole.clone() }
    };
    let method: &dyn EstimationMethod = &GarchEstimator { criterion: Criterion::Penalised, ..GarchEstimator::PLAIN };
    let fits = method.fit_judged(&window(100), &mut |_| {}).unwrap();
    let mut follow = method.follow(&fits.chosen.solution, &fits.baseline);

    for sample in (101..=120).map(window) {
        let pilot = duan::fit(&sample, Effort::EstimatesOnly).unwrap();
        let (alone, followed) =
            (method.apply(&fits.chosen.solution, &sample, &pilot).unwrap(), follow(&sample).unwrap());
        assert_relative(followed.assets[99], alone.assets[99], 1e-6);
        assert_relative(followed.next_variances[99], alone.next_variances[99], 1e-4);
    }
}

fn every_form() -> [GarchEstimator; 6] {
    let plain = GarchEstimator::PLAIN;
    let allowing = |fat_tails, trading_noise| GarchEstimator {
        allowances: Allowances { fat_tails, noise: if trading_noise { Noise::Estimated } else { Noise::None } },
        ..plain
    };
    [
        plain,
        GarchEstimator { estimates_first_variance: true, ..plain },
        GarchEstimator { criterion: Criterion::Published, ..plain },
        allowing(true, false),
        allowing(false, true),
        GarchEstimator { estimates_first_variance: true, ..allowing(true, true) },
    ]
}

#[test]
fn scores_are_the_derivatives_of_the_likelihood() {
    let mut sample = simulated(3);
    sample.days[40].counts = false;
    let constant = duan::fit(&sample, Effort::WithErrors).unwrap();
    for options in every_form() {
        let likelihood = options.likelihood(&sample, &constant);
        let point = &likelihood.coordinates.in_use([0.3, 0.1, 1.6, 0.7, 0.25, -0.4, 0.8, 0.2]);
        let plain = Plain::new(&likelihood, false);
        let held = GarchEstimator { fixed: Fixed { gamma: Some(0.0), ..Fixed::NONE }, prior_width: 2.0, ..options };
        // With nothing fixed it has every one of its own axes.
        let restricted = Restricted::new(&plain, Fixed::NONE, None);
        let penalised = [options, held].map(|options| Penalised::new(&likelihood, options));
        let natural = &[&[0.3, 1.0, 0.8, 0.9, 4.0], &point[5..]].concat();

        let objectives: [(&dyn Objective, _); 4] =
            [(&plain, point), (&penalised[0], point), (&penalised[1], point), (&restricted, natural)];
        for (objective, point) in objectives {
            let at = |point: &[f64], pass| objective.evaluate(point, pass).unwrap().0;
            for (axis, slope) in at(point, Pass::FINAL).gradient.into_iter().enumerate() {
                let moved = |step| add_scaled(point, step, &unit_vector(point.len(), axis));
                let [ahead, behind] = [1e-5, -1e-5].map(|step| at(&moved(step), Pass::FINAL.without_scores()).value);
                assert!((slope - (ahead - behind) / 2e-5).abs() < 1e-5, "{options:?}, axis {axis}: {slope}");
            }
        }
    }
}

#[test]
fn the_prior_is_centred_and_scaled_as_stated() {
    let allowances = Allowances { fat_tails: true, noise: Noise::Estimated };
    let coordinates = coordinates::Coordinates { scale: 1e-5, estimates_first_variance: true, allowances };
    let logit = |share: f64| libm::log(share / (1.0 - share));
    for (standard, expected) in
        [(0.0, [0.0, 0.0, 2.7, 2.0, 0.0, 0.0, 1.4, 0.0]), (1.0, [0.6, 0.7, 4.0, 3.5, 0.5, 0.7, 2.1, 0.4])]
    {
        let Trial { dynamics, first_variance, freedom, theta } =
            coordinates.trial(&Prior::new(coordinates, GarchEstimator::PLAIN).to_search(&[standard; 8]));
        let theta = theta.unwrap();
        let scale = 1e-5 * (1.0 - theta).powi(2) / (1.0 + theta * theta);
        let HestonNandi { lambda, omega, alpha, gamma, beta } = dynamics.into();
        let persistence = beta + alpha * gamma * gamma;
        let stated = [
            lambda * 1e-5_f64.sqrt() / 0.1,
            libm::log((omega + alpha) / (1.0 - persistence) / scale),
            logit(persistence / 0.998),
            logit(alpha / (omega + alpha)),
            libm::atanh(gamma * alpha.sqrt() / persistence.sqrt()),
            libm::log(first_variance / scale),
            libm::log(freedom.unwrap() - 2.0),
            libm::atanh(theta),
        ];
        assert!(stated.iter().zip(expected).all(|(got, expected)| (got - expected).abs() < 1e-9), "{stated:?}");
    }
}

#[test]
fn garch_never_ends_below_constant_volatility() {
    for seed in 0..10 {
        let terms = Terms::OF_THE_PAPERS;
        let process = &black_scholes::process(0.04, Some(0.03));
        let origin = Origin { assets: 105.0, variance: 0.0 };
        let sample = simulate::bank(
            &schedule::sample(&Window::blank(100, 100.0, 0.0, 0.02), &terms, Maturity::Countdown),
            process,
            origin,
            &mut Random::new(seed, 0),
        )
        .unwrap()
        .0;
        let constant = duan::fit(&sample, Effort::WithErrors).unwrap();
        let garch = fit(&sample, &constant, GarchEstimator::PLAIN, Effort::WithErrors, &mut |_| {}).unwrap();
        assert!(garch.maximum.unwrap().log_likelihood > constant.maximum.unwrap().log_likelihood - 1e-8);
    }
}

/// Seeded starts spread over the whole of the search's box.
fn scattered_starts(count: usize) -> Vec<coordinates::Start> {
    let mut random = Random::new(50, 0);
    let mut uniform = move || foundation::numeric::normal::cdf(random.normal());
    let mut start = || coordinates::Start {
        level: exp(2.0 * uniform() - 0.7),
        persistence: 1.0 - exp(-6.0 * uniform()),
        news_share: uniform().powi(2),
        asymmetry: 2.0 * uniform() - 1.0,
    };
    (0..count).map(|_| start()).collect()
}

/// How far the usual fit falls below a search from fifty starts, in log-likelihood, and whether it converged.
fn shortfall(sample: &Sample) -> (f64, bool) {
    let constant = duan::fit(sample, Effort::WithErrors).unwrap();
    let usual = fit(sample, &constant, GarchEstimator::PLAIN, Effort::WithErrors, &mut |_| {}).unwrap();
    let likelihood = GarchEstimator::PLAIN.likelihood(sample, &constant);
    let (plain, points) = (Plain::new(&likelihood, false), scattered_starts(50).into_iter());
    // Each start runs to its own end, so that none is dropped for seeming to join another.
    let ends = points.map(|start| likelihood.coordinates.of_start(start, likelihood.constant_lambda, 0.0));
    let ends = ends.flat_map(|point| objective::optima(&plain, &[point], &mut |_| {}).found);
    let best = ends.max_by(|a, b| a.0.value.total_cmp(&b.0.value)).unwrap();
    let optima = search::Optima { found: vec![best], starts: 50 };
    let thorough = objective::best_of(&plain, &optima, Effort::EstimatesOnly).unwrap();
    (thorough.maximum.unwrap().log_likelihood - usual.maximum.unwrap().log_likelihood, usual.converged)
}

/// Of every bank's full years to these dates, at most one in forty may fall short or fail to converge.
fn assert_few_fall_short(files: &[&str], ends: impl Iterator<Item = Date> + Clone) {
    let Some(data) = real_data(files) else { return };
    let (mut fitted, mut short) = (0, Vec::new());
    for (bank, end) in data.banks().into_iter().flat_map(|bank| ends.clone().map(move |end| (bank.name, end))) {
        let sample = year_to(&data, bank, end, &Selection::new(1.0, 1));
        let Some((gap, converged)) = sample.ok().filter(|sample| sample.days.len() > 240).as_ref().map(shortfall)
        else {
            continue;
        };
        fitted += 1;
        let ending = if converged { "" } else { ", not converged" };
        short.extend((gap > 0.01 || !converged).then(|| format!("{bank} {end} by {gap:.3}{ending}")));
    }
    println!("{}: {} of {fitted} bank-years fall over 0.01 short of 50 starts: {short:?}", files[0], short.len());
    assert!(fitted >= 80 && 40 * short.len() <= fitted);
}

#[test]
#[ignore = "takes a minute; `npm run bench` runs it"]
fn the_fixed_starts_find_what_fifty_do() {
    let files = ["us_banks_daily.csv", "us_banks_quarterly.csv", "exports/fred_DGS1.csv"];
    assert_few_fall_short(&files, (2007..=2016).map(|year| date(year, 12, 31)));
}

/// The starts were chosen on calendar years.
#[test]
#[ignore = "takes some minutes; `npm run bench` runs it"]
fn the_fixed_starts_do_as_well_on_other_windows() {
    assert_few_fall_short(&["exports/workbook_20_firms.xlsx"], (2003..=2019).map(|year| date(year, 6, 30)));
}
