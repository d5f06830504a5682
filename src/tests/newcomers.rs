//! A model and an estimator that are not built in, priced, swept, fitted, bootstrapped and shown through the traits alone.
//!
//! The model's assets are lognormal until a crash, which comes with a given chance in each term and takes all but
//! a fixed share of them. It has a closed form, since the assets are then a mixture of two lognormals.

use std::sync::Arc;

use engine::analysis::Detail;
use engine::analysis::example::Example;
use engine::analysis::fit::FitPlan;
use engine::analysis::given_bank::{Assets, GivenBank};
use engine::analysis::lab::Lab;
use engine::analysis::price::PricePlan;
use engine::analysis::sweep::SweepPlan;
use engine::contract::Terms;
use engine::estimate::{Allowances, Effort, Estimation, EstimationMethod, Needs, Profile, Solution};
use engine::model::black_scholes::{BlackScholes, VOLATILITY};
use engine::model::lognormal::Lognormal;
use engine::model::simulation::{Origin, Simulated};
use engine::model::*;
use engine::report::{Body, Input, Report};
use engine::sample::{Maturity, Sample};
use engine::series::Window;
use engine::task::{self, BatchRequest, Request, Source};
use foundation::message::{Result, say};
use foundation::numeric::normal::cdf;
use foundation::text::format::Unit;
use libm::{exp, log};
use testing::assert_relative;

const NAME: &Name = &Name { key: "crash", label: say::TOTAL_LOSS, place: 6 };
const CHANCE: &Quantity = &Quantity::new("chance", say::DEFAULT_PROBABILITY, Unit::Percent);
const LEFT_BY_A_CRASH: f64 = 0.5;

#[derive(Clone, Copy)]
struct Crash {
    volatility: f64,
    chance: f64,
}

struct TwoLognormals {
    deviation: f64,
    chance: f64,
}

impl Distribution for TwoLognormals {
    fn tail(&self, moneyness: f64) -> Result<Tail> {
        // Calm times make up for the crash, so that assets earn the interest rate on average.
        let premium = -log(1.0 - self.chance * (1.0 - LEFT_BY_A_CRASH));
        let after = |excess_growth| Lognormal { deviation: self.deviation, excess_growth }.tail(moneyness);
        let (calm, crashed) = (after(premium)?, after(premium + log(LEFT_BY_A_CRASH))?);
        let mixed = |part: fn(&Tail) -> f64| (1.0 - self.chance) * part(&calm) + self.chance * part(&crashed);
        Ok(Tail {
            put: mixed(|t| t.put),
            call: mixed(|t| t.call),
            below: mixed(|t| t.below),
            above: mixed(|t| t.above),
        })
    }
}

impl Outlook for TwoLognormals {
    fn given(&self, _: Today) -> Box<dyn Distribution + '_> {
        Box::new(Self { ..*self })
    }
}

impl AssetModel for Crash {
    fn name(&self) -> &'static Name {
        NAME
    }

    fn parameters(&self) -> Vec<(&'static Quantity, f64)> {
        vec![(VOLATILITY, self.volatility), (CHANCE, self.chance)]
    }

    fn with_volatility_times(&self, factor: f64) -> Process {
        Arc::new(Self { volatility: factor * self.volatility, ..*self })
    }

    fn check(&self, _: f64) -> Result<()> {
        Ok(())
    }

    fn dials(&self, _: Tenor) -> Vec<Dial> {
        let now = *self;
        vec![Dial::new(CHANCE, (0.0, 0.1), move |chance| Self { chance, ..now })]
    }

    fn outlook(&self, tenor: Tenor, measure: Measure, _: Accuracy) -> Option<Box<dyn Outlook>> {
        let mixture = TwoLognormals { deviation: self.volatility * tenor.years().sqrt(), chance: self.chance };
        (measure == Measure::RiskNeutral).then(|| Box::new(mixture) as _)
    }

    fn volatility_now(&self, _: Tenor, _: Today) -> f64 {
        self.volatility
    }

    fn volatility_over_term(&self, _: Tenor, _: Today) -> f64 {
        self.volatility
    }

    fn benchmark(&self, _: Tenor, _: Today, volatility: Option<f64>) -> Option<Benchmark> {
        Some(Benchmark { volatility: volatility.unwrap_or(self.volatility), drift: None, remark: None })
    }

    /// A bank that is still there has not crashed, and its shareholders never thought that it might.
    fn simulate(&self, design: &Sample, origin: Origin, shocks: &[f64]) -> Option<Simulated> {
        BlackScholes { volatility: self.volatility, drift: None }.simulate(design, origin, shocks)
    }
}

/// Takes assets to be equity plus the closure point, and the chance of a crash as known.
#[derive(Debug)]
struct Shortcut {
    chance: f64,
}

impl Shortcut {
    fn solution(sample: &Sample, model: Crash) -> Solution {
        let assets = sample.days.iter().map(|day| day.equity + day.strike).collect();
        Solution { parameters: model.parameters(), ..Solution::new(Arc::new(model), assets) }
    }
}

impl EstimationMethod for Shortcut {
    fn profile(&self) -> Profile {
        Profile {
            name: NAME,
            needs: Needs::AnySpacing,
            criterion: None,
            is_comparable: false,
            allowances: Allowances::NONE,
            quantities: &[VOLATILITY, CHANCE],
        }
    }

    fn fit(&self, sample: &Sample, _: &Estimation, _: Effort, _: &mut dyn FnMut(f64)) -> Result<Estimation> {
        let volatility = sample.volatility_of(|t| sample.days[t].equity + sample.days[t].strike);
        Ok(Estimation::plain(Self::solution(sample, Crash { volatility, chance: self.chance }), None))
    }

    fn apply(&self, other: &Solution, sample: &Sample, _: &Estimation) -> Option<Solution> {
        Some(Self::solution(sample, *other.process.as_model()?))
    }
}

fn run(request: Request) -> Report {
    task::run(request, Detail::Charts, 1, &mut |_| {}).unwrap()
}

/// Merton's put in each of the two states, for a year, a debt of one and no forbearance.
fn closed_form_bp(assets: f64, Crash { volatility, chance }: Crash) -> f64 {
    let put = |forward: f64| {
        let distance = log(forward) / volatility - volatility / 2.0;
        cdf(-distance) - forward * cdf(-distance - volatility)
    };
    let calm = assets * exp(-log(1.0 - chance * (1.0 - LEFT_BY_A_CRASH)));
    1e4 * ((1.0 - chance) * put(calm) + chance * put(calm * LEFT_BY_A_CRASH))
}

fn without_forbearance() -> Terms {
    let mut terms = Terms::OF_THE_PAPERS;
    terms.contract.forbearance = 1.0;
    terms
}

#[test]
fn a_new_model_is_priced_swept_and_shown() {
    let model = Crash { volatility: 0.04, chance: 0.02 };
    let assets = Assets::Given { process: Arc::new(model), value: 108.0, next_variance: None };
    let sweep = SweepPlan {
        input: Input::Parameter(CHANCE),
        name: "chance",
        label: CHANCE.label.heading,
        unit: CHANCE.unit,
        allowed: 0.0..=1.0,
        from: None,
        to: None,
        steps: None,
        is_chosen: true,
    };
    let report = run(Request::Price(PricePlan {
        sweeps: vec![sweep],
        ..PricePlan::of(GivenBank::new(assets, without_forbearance(), 100.0, None))
    }));
    let Body::Price(price) = &report.body else { panic!() };

    assert_relative(price.answer.premium_bp, closed_form_bp(1.08, model), 1e-10);
    assert_relative(price.beside[0].premium_bp, closed_form_bp(1.08, Crash { chance: 0.0, ..model }), 1e-10);
    for (&chance, premium_bp) in price.sweeps[0].values.iter().zip(&price.sweeps[0].curves[0].premium_bp) {
        assert_relative(premium_bp.unwrap(), closed_form_bp(1.08, Crash { chance, ..model }), 1e-10);
    }
    let report = crate::Report::new(report);
    assert!(
        report.to_json().contains("\"model\": \"crash\"") && report.to_string().contains(NAME.label.heading.words())
    );
}

#[test]
fn a_new_estimator_fits_and_is_bootstrapped() {
    let settings = [("forbearance", "1"), ("bootstrap", "40"), ("refit", "yes"), ("path", "every-day")];
    let usual =
        settings.iter().fold(scenario::Scenario::new(scenario::Task::Fit), |all, (name, text)| all.with(name, text));
    let plan = FitPlan { method: Arc::new(Shortcut { chance: 0.02 }), ..usual.fit_plan().unwrap() };
    let report = run(Request::Fit(plan, Source::Simulated { example: Example::Calm, seed: 1 }));
    let Body::Fit(fit) = &report.body else { panic!() };

    let (answer, volatility) = (&fit.estimate.answer, fit.estimate.parameters.get(VOLATILITY).unwrap().estimate);
    assert_relative(
        answer.premium_bp,
        closed_form_bp(answer.assets / fit.terms.debt, Crash { volatility, chance: 0.02 }),
        1e-10,
    );
    assert_eq!((fit.estimate.path.premium_bp.len(), fit.estimate.bootstrap.as_ref().unwrap().failed), (253, 0));
    assert!(crate::Report::new(report).to_string().contains(CHANCE.label.heading.words()));
}

#[test]
fn a_new_estimator_recovers_a_new_models_volatility() {
    let lab = Lab {
        repetitions: 50,
        process: Arc::new(Crash { volatility: 0.04, chance: 0.02 }),
        // So far from closure, the shortcut is exact.
        origin: Origin { assets: 150.0, variance: 0.0 },
        freedom: None,
        noise: 0.0,
        terms: Terms::OF_THE_PAPERS,
        maturity: Maturity::Constant,
        window: Window::blank(253, 100.0, 0.0, 0.0),
        rate_days: 0,
        methods: vec![Arc::new(Shortcut { chance: 0.02 })],
        ends_with_plain: false,
        bootstrap_draws: 0,
        posterior_draws: 0,
        seed: 1,
    };
    let Body::Simulate(study) = run(Request::Batch(BatchRequest::Simulate(lab))).body else { panic!() };
    let found = study.estimators[0].quantities.iter().find(|quantity| quantity.name == VOLATILITY).unwrap();
    // Four standard errors of a mean of 50 estimates, each from 252 returns.
    assert_relative(found.mean, 0.04, 4.0 / (2.0 * 252.0 * 50.0_f64).sqrt());
}
