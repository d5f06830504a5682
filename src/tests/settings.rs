//! What every setting, model and estimator that is registered must do.

use std::collections::BTreeSet;

use engine::analysis::Detail;
use engine::estimate::Needs;
use engine::report::{Body, Report};
use scenario::estimators::ESTIMATORS;
use scenario::models::MODELS;
use scenario::settings::SEED;
use scenario::*;

fn run(scenario: &Scenario) -> Report {
    scenario.run(Detail::Answer, 1, &mut |_| {}).unwrap()
}

fn premium_bp(scenario: &Scenario) -> f64 {
    run(scenario).answer().unwrap().premium_bp
}

#[test]
fn every_quantity_has_a_typical_range_and_every_default_is_allowed() {
    for setting in Task::ALL.into_iter().flat_map(|(task, _)| table::of(task)) {
        let is_quantity =
            matches!(setting.kind, Kind::Number(_) | Kind::Share(_) | Kind::Whole(_)) && setting.name != SEED.name;
        assert!(!is_quantity || setting.words.typical.is_some(), "{}", setting.name);
        assert_eq!(setting.default.map_or(Ok(()), |text| setting.check(text)), Ok(()));
    }
}

#[test]
fn every_registered_estimator_reports_what_it_declares_and_leads_on_to_a_price() {
    assert_eq!(ESTIMATORS.iter().map(|each| each.name.place).collect::<BTreeSet<_>>().len(), ESTIMATORS.len());
    for registered in ESTIMATORS {
        let scenario = Scenario::new(Task::Fit).with("model", registered.name.key);
        let profile = scenario.estimator().unwrap().profile();
        let scenario = match profile.needs {
            Needs::BookAssets => {
                let bytes = std::fs::read(testing::fixture_path("cri_bank.csv")).unwrap();
                scenario.with_data(import::read([("bank.csv", &bytes[..])]).unwrap().data)
            }
            _ => scenario.with("example", "rate-risk"),
        };
        let Body::Fit(fit) = run(&scenario).body else { panic!() };
        assert_eq!(profile.name, registered.name);
        assert_eq!(scenario.estimator().unwrap().keeps_own_definition(), registered.keeps_own_definition());
        assert!(
            fit.estimate
                .parameters
                .0
                .iter()
                .chain(&fit.estimate.derived.0)
                .all(|(name, _)| profile.quantities.contains(name))
        );

        let price = Scenario { settings: fit.price_settings, ..Scenario::new(Task::Price) };

        testing::assert_relative(premium_bp(&price), fit.estimate.answer.premium_bp, 1e-5);
    }
}

#[test]
fn every_parameter_of_every_registered_model_can_be_swept() {
    for model in MODELS {
        let fit = Scenario::new(Task::Fit).with("example", "rate-risk").with("model", model.estimators[0].key);
        let Body::Fit(fit) = run(&fit).body else { panic!() };
        let price = Scenario { settings: fit.price_settings, ..Scenario::new(Task::Price) };
        for (setting, _) in model.parameters {
            let Body::Price(swept) = run(&price.clone().with("sweep", setting.name)).body else { panic!() };
            let sweep = &swept.sweeps[0];
            let (value, swept_bp) =
                sweep.values.iter().zip(&sweep.curves[0].premium_bp).rfind(|point| point.1.is_some()).unwrap();
            let there = premium_bp(&price.clone().with(setting.name, value));
            assert_eq!(Some(there), *swept_bp, "{}", setting.name);
        }
    }
}
