//! The parts of a price that only the page shows: its draft, its working and its picture at maturity.

use engine::analysis::{Detail, price};
use engine::report::{AtMaturity, PriceReport};
use libm::{exp, log};
use proptest::prelude::*;
use scenario::{Scenario, Task};
use testing::{assert_relative, seeded};

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_draft_has_the_exact_figures_and_curves_that_look_the_same(
        assets in 90.0..130.0,
        volatility in 0.01..0.2,
        persistence in 0.5..0.99,
        days in 5..1260,
        senior in 0..40,
    ) {
        let link = format!(
            "assets={assets}&debt=100&long-run-volatility={volatility}&persistence={persistence}&asymmetry=0.3\
             &days={days}&senior={senior}%25&sweep=beta"
        );
        let plan = Scenario::read_link(&link).unwrap().price_plan().unwrap();
        let [whole, draft] =
            [Detail::Charts, Detail::Draft { has_maturity: true }].map(|detail| price::run(&plan, detail).unwrap());
        let figures = |report: &PriceReport| serde_json::json!([report.answer, report.beside, report.warnings]);
        prop_assert_eq!(figures(&draft), figures(&whole));

        prop_assert!(draft.sweeps.len() >= 3);
        for (rough, exact) in draft.sweeps.iter().zip(&whole.sweeps) {
            for (index, value) in rough.values.iter().enumerate() {
                let place = exact.values.iter().position(|other| other == value).unwrap();
                let (rough, exact) = (&rough.curves[0], &exact.curves[0]);
                assert_relative(rough.premium_bp[index].unwrap(), exact.premium_bp[place].unwrap(), 1e-3);
                let probability = exact.default_probability[place].unwrap();
                assert_relative(rough.default_probability[index].unwrap(), probability, 1e-3);
            }
        }
        let [rough, exact] = [draft, whole].map(|report| report.at_maturity.unwrap().densities.remove(0).values);
        let peak = exact.iter().flatten().fold(0.0, |most: f64, value| most.max(*value));
        // A plot is 200 pixels high.
        for (rough, exact) in rough.iter().zip(&exact) {
            prop_assert!((rough.unwrap() - exact.unwrap()).abs() < peak / 400.0);
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_working_ends_at_the_answer_under_any_terms(
        equity in 2.0..20.0, volatility in 0.4..1.2, forbearance in 0.9..1.0, days in 100..600,
        shares in prop::array::uniform5(prop_oneof![Just(0.0), 0.0..0.9]), is_any_shortfall: bool,
    ) {
        let [senior, subordinated, cost, run, dividends]: [f64; 5] = shares;
        let scenario = Scenario::new(Task::Price)
            .with("model", "ronn-verma").with("equity", equity).with("equity-volatility", volatility)
            .with("debt", 100).with("debt-is", "due").with("rate", 0.04).with("days", days)
            .with("forbearance", forbearance).with("senior", senior).with("subordinated", subordinated / 10.0)
            .with("resolution-cost", cost / 2.0).with("insured-share", 0.6).with("uninsured-run", run)
            .with("dividends", dividends).with("payout", if is_any_shortfall { "any-shortfall" } else { "" });
        let report = price::run(&scenario.price_plan().unwrap(), Detail::Figures).unwrap();
        let working = report.working.unwrap();
        let deposits = working.covered_claims - working.senior_claims;
        let while_open = working.costless_guarantees.map_or(0.0, |[always, at_closure]| always - at_closure);
        assert_relative(1e4 * (working.guarantee + while_open) / deposits, report.answer.premium_bp, 1e-7);
        assert_relative(working.closure.tails[1], report.answer.risk_neutral.default_probability, 1e-9);
        assert_relative(working.equity_volatility, volatility, 1e-9);
    }
}

#[test]
fn each_density_is_lognormal_up_to_its_peak_when_the_variance_is_constant() {
    let settings = "assets=108 debt=100 subordinated=5% days=250 days-per-year=250 volatility=1% \
                    lambda=0 omega=4e-5 alpha=0 gamma=0 beta=0";
    let pairs = settings.split(' ').filter_map(|pair| pair.split_once('='));
    let scenario = pairs.fold(Scenario::new(Task::Price), |scenario, (name, text)| scenario.with(name, text));
    let report = price::run(&scenario.price_plan().unwrap(), Detail::Charts).unwrap();
    let AtMaturity { levels, densities, .. } = report.at_maturity.unwrap();
    assert_eq!(densities.len(), 2);
    for (density, deviation) in densities.iter().zip([0.1, 0.01]) {
        let score = |level: f64| log(level / 1.08) / deviation + 0.5 * deviation;
        assert!(levels.iter().any(|level| score(*level).abs() < 0.1));
        for (&level, value) in levels.iter().zip(&density.values).filter(|(level, _)| score(**level).abs() < 6.0) {
            let expected = exp(-0.5 * score(level).powi(2)) / (std::f64::consts::TAU.sqrt() * deviation * level);
            assert_relative(value.unwrap(), expected, 1e-7);
        }
    }
}
