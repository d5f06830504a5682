//! Settings that are given but have no effect. A report says so, and its exports do not list them.

use std::collections::BTreeMap;

use engine::analysis::PricedDays;
use engine::estimate::{Criterion, ronn_verma};
use engine::model::{black_scholes, heston_nandi, rate_risk};
use engine::report::{Body, FundReport, PriceReport, Report};
use foundation::dataset::{Dataset, Role};
use foundation::message::{Message, Value, Warning, WarningCode, say};

use crate::estimators::{self, ESTIMATORS, EstimatorEntry, FIRST_VARIANCE, FIX, LIKELIHOOD, OTHER_SHARE, PRIOR_WIDTH};
use crate::models::{self, MODELS, RATE_MEAN, RATE_RISK_PRICE};
use crate::settings::*;
use crate::table::{self, FIT_MODEL, PRICE_MODEL, TRUE_MODEL};
use crate::{Scenario, Setting, Task};

type Names = Vec<&'static str>;

fn names<'a>(settings: impl IntoIterator<Item = &'a Setting>) -> impl Iterator<Item = &'static str> {
    settings.into_iter().map(|setting| setting.name)
}

/// The settings of each rule that holds.
fn where_true(rules: &[(bool, &[Setting])]) -> Names {
    names(rules.iter().filter(|(holds, _)| *holds).flat_map(|(_, settings)| *settings)).collect()
}

fn listed(names: Names) -> Value {
    Value::list(names.into_iter().map(say::setting_named).collect::<Vec<Message>>())
}

impl Scenario {
    /// Takes the `idle` settings out of `notable`, and names any that were there.
    pub(crate) fn set_aside(notable: &mut BTreeMap<String, String>, mut idle: Names) -> Option<Warning> {
        idle.retain(|name| notable.remove(*name).is_some());
        (!idle.is_empty()).then(|| Warning::mild(WarningCode::NoEffect, say::no_effect(listed(idle))))
    }

    pub(crate) fn idle_in(&self, report: &Report) -> Names {
        match &report.body {
            Body::Price(_) => self.idle_in_price(),
            Body::Fund(fund) if fund.planned == 0 => idle_in_fund_of_a_table(fund),
            Body::Fit(_) | Body::Panel(_) | Body::Fund(_) => self.idle_in_any_fit(),
            Body::Firms(_) => self.idle_in_firms(),
            Body::Simulate(_) => self.with_preset().map(|whole| whole.idle_in_lab()).unwrap_or_default(),
            Body::Sector(_) => where_true(&[(self.data.is_some(), &[EXAMPLE_BANKS, EXAMPLE_YEARS, SEED])]),
        }
    }

    /// The settings that a price's exports may name. It is told of any others.
    pub fn settings_behind(&self, report: &mut PriceReport) -> BTreeMap<String, String> {
        let mut settings = self.notable_settings();
        report.warnings.extend(Self::set_aside(&mut settings, self.idle_in_price()));
        settings
    }

    pub(crate) fn idle_in_any_fit(&self) -> Names {
        [self.idle_in_fits(), self.idle_in_data()].concat()
    }

    fn idle_in_firms(&self) -> Names {
        let is_used = |name: &&str| names(TERMS.iter().chain([&DRIFT])).any(|used| used == *name);
        let is_own_model =
            |name: &&str| *name == PRICE_MODEL.name && self.key(&PRICE_MODEL) == Ok(ronn_verma::NAME.key);
        names(table::of(Task::Price).iter().copied()).filter(|name| !is_used(name) && !is_own_model(name)).collect()
    }

    fn idle_in_price(&self) -> Names {
        let model = self.key(&PRICE_MODEL).unwrap_or_default();
        let is_from_equity = model == ronn_verma::NAME.key;
        let has_benchmark = !is_from_equity && model != black_scholes::NAME.key;
        let mut idle = where_true(&[
            (is_from_equity, &[ASSETS]),
            (!is_from_equity, &[EQUITY, EQUITY_VOLATILITY]),
            (!has_benchmark, &[ASSET_RATIO]),
            (!self.is_set(&RATE_MEAN), &[RATE_RISK_PRICE]),
            (self.key(&SWEEP) == Ok("none"), &[SWEEP_FROM, SWEEP_TO, SWEEP_STEPS]),
        ]);
        idle.extend(of_other_models(model).filter(|name| !(has_benchmark && *name == VOLATILITY.name)));
        // A fit of one typed figure for equity is a price.
        idle.extend(
            names(table::of(self.task).iter().copied()).filter(|name| table::named(Task::Price, name).is_none()),
        );
        idle
    }

    fn idle_in_lab(&self) -> Names {
        let Some(model) = self.key(&TRUE_MODEL).ok().and_then(models::named) else { return Vec::new() };
        let run: Vec<_> = ESTIMATORS.iter().filter(|estimator| model.estimators.contains(&estimator.name)).collect();
        let mut idle =
            where_true(&[(model.name == heston_nandi::NAME, &[DRIFT]), (model.name != rate_risk::NAME, &[RATE_DAYS])]);
        idle.extend(of_other_models(model.name.key).chain(self.of_other_estimators(&run)));
        idle
    }

    fn idle_in_fits(&self) -> Names {
        let chosen: Vec<_> = estimators::chosen(self).collect();
        let mut idle = self.of_other_estimators(&chosen);
        if chosen.iter().all(|estimator| estimator.name != ronn_verma::NAME) {
            idle.push(EQUITY_VOLATILITY.name);
        }
        if self.choice(&COMPARE) == Ok(true) {
            // The table has its own forms of GARCH, and no row for CRI.
            let unused =
                [ESTIMATOR.name, LIKELIHOOD.name, FIRST_VARIANCE.name, OTHER_SHARE.name, FIX.name, PRIOR_WIDTH.name];
            idle.retain(|name| unused.contains(name));
        }

        let has_history = self.choice(&PATH) == Ok(PricedDays::AsKnown) || self.since().is_ok_and(|day| day.is_some());
        if self.task == Task::Fit && self.is_set(&FROM) && !has_history {
            idle.push(FIT_WINDOW.name);
        }

        let draws = if self.task == Task::Fit { &DRAWS } else { &PANEL_DRAWS };
        let has_draws = !idle.contains(&DRAWS.name) && self.number(draws).is_ok_and(|count| count > 0.0);
        if self.data.is_some() && self.task != Task::Fund && !has_draws && self.number(&BOOTSTRAP) == Ok(0.0) {
            idle.push(SEED.name);
        }

        let is_imposed = |name: &&str| chosen.iter().all(|estimator| names(estimator.imposed).any(|own| own == *name));
        idle.extend(names(chosen.iter().flat_map(|estimator| estimator.imposed)).filter(is_imposed));
        idle
    }

    fn idle_in_data(&self) -> Names {
        let is_price = |role: &Role| matches!(role, Role::Price | Role::AdjustedPrice | Role::Value);
        let lacks_prices = |data: &Dataset| !data.records.values().flat_map(|all| all.keys()).any(is_price);
        let reads_no_report = self.is_set(&DEBT) && self.choice(&DIVIDENDS_FROM) == Ok(DividendSource::Typed);
        where_true(&[
            (self.data.is_some(), &[EXAMPLE_BANKS, EXAMPLE_YEARS]),
            (self.data.as_deref().is_some_and(lacks_prices), &[SHARES, SPLITS]),
            (self.is_set(&DEBT), &[DEBT_PATH.setting()]),
            (reads_no_report, &[DEBT_UNIT, REPORT_LAG]),
        ])
    }

    /// The settings of estimators that none of those which are `run` reads.
    fn of_other_estimators(&self, run: &[&EstimatorEntry]) -> Names {
        let is_read = |name: &&str| run.iter().any(|estimator| names(estimator.settings).any(|own| own == *name));
        let has_garch = run.iter().any(|estimator| estimator.name == heston_nandi::NAME);
        let criterion = estimators::criterion(self).ok().filter(|_| has_garch);

        let mut idle = where_true(&[
            (criterion != self.choice(&ESTIMATOR).ok(), &[ESTIMATOR.setting()]),
            (criterion != Some(Criterion::Penalised), &[DRAWS, PRIOR_WIDTH]),
            (criterion == Some(Criterion::Published), &[LIKELIHOOD.setting(), FIRST_VARIANCE.setting()]),
        ]);
        idle.extend(names(ESTIMATORS.iter().flat_map(|estimator| estimator.settings)).filter(|name| !is_read(name)));
        idle
    }

    /// In a fund of both kinds of bank, the terms that a table's figures do not follow.
    pub(crate) fn note_on_mixed_fund(&self, fund: &FundReport) -> Option<Warning> {
        let notable = self.notable_settings();
        let terms: Names = names(TERMS).filter(|name| *name != RATE.name && notable.contains_key(*name)).collect();
        let is_mixed = fund.planned > 0 && fund.banks.iter().any(|bank| !bank.is_fitted);
        (is_mixed && !terms.is_empty())
            .then(|| Warning::mild(WarningCode::FittedOnly, say::only_for_fitted(listed(terms))))
    }
}

fn of_other_models(key: &str) -> impl Iterator<Item = &'static str> {
    names(MODELS.iter().filter(move |model| model.name.key != key).flat_map(|model| model.settings()))
}

fn idle_in_fund_of_a_table(fund: &FundReport) -> Names {
    let of_fits = [TERMS, TREATMENT, ESTIMATION, SHOCKS, &[FIT_MODEL, WINDOW, EXAMPLE_BANKS, EXAMPLE_YEARS]];
    let of_estimators = ESTIMATORS.iter().flat_map(|estimator| estimator.settings);
    let mut idle: Names = names(of_fits.into_iter().flatten().chain(of_estimators)).collect();
    idle.retain(|name| *name != DEBT_UNIT.name);
    idle.extend(fund.date.is_none().then_some(FUND_DATE.name));
    idle
}
