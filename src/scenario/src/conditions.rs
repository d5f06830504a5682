//! The facts about a scenario that settings name, in their declarations, to say when they apply or have another default.
//!
//! None can fail: the page asks while a field still has an error in it.

use engine::analysis::PricedDays;
use engine::estimate::{Criterion, ronn_verma};
use engine::model::{Name, black_scholes, heston_nandi};
use foundation::calendar::parse_iso;
use foundation::dataset::{Dataset, Role, UNDATED};

use crate::estimators::{self, FIT_MODEL};
use crate::settings::*;
use crate::{Scenario, Setting, Task};

impl Scenario {
    pub(crate) fn is_plain(&self) -> bool {
        self.choice(&METHOD) == Ok(Defaults::Plain)
    }

    /// Whether nothing in the data is to be mended unasked.
    pub(crate) fn takes_data_as_it_is(&self) -> bool {
        self.is_plain()
            || (!self.compares() && estimators::chosen(self).all(|estimator| estimator.keeps_own_definition()))
    }

    pub(crate) fn confirms_dates(&self) -> bool {
        self.items(&KEEP).any(|item| parse_iso(item).is_some())
    }

    pub(crate) fn asks_for_published(&self) -> bool {
        self.is_set(&ESTIMATOR) && self.choice(&ESTIMATOR) == Ok(Criterion::Published)
    }

    /// The prior can hold only some parameters.
    pub(crate) fn can_do_without_prior(&self) -> bool {
        self.is_plain() || estimators::fixed(self).is_ok_and(|fixed| !fixed.suits_prior())
    }

    /// Whether the setting `model` names it, in any task.
    pub(crate) fn has_model(&self, name: &Name) -> bool {
        self.items(&FIT_MODEL).any(|item| FIT_MODEL.respelled(item).eq_ignore_ascii_case(name.key))
    }

    pub(crate) fn has_only(&self, name: &Name) -> bool {
        self.has_model(name) && self.items(&FIT_MODEL).count() == 1
    }

    pub(crate) fn has_garch(&self) -> bool {
        self.has_model(heston_nandi::NAME) || self.tests_forecasts()
    }

    /// The test fits both of its models, whichever of them is chosen.
    pub(crate) fn tests_forecasts(&self) -> bool {
        self.choice(&FORECAST_TEST) == Ok(true)
            && (self.has_model(heston_nandi::NAME) || self.has_model(black_scholes::NAME))
    }

    pub(crate) fn has_ronn_verma(&self) -> bool {
        self.has_model(ronn_verma::NAME) || self.has_merton_from_equity()
    }

    /// Most books call Ronn and Verma's two equations the Merton model.
    pub(crate) fn has_merton_from_equity(&self) -> bool {
        let is_from_equity = self.is_set(&EQUITY) && self.is_set(&EQUITY_VOLATILITY) && !self.is_set(&ASSETS);
        self.task == Task::Price && self.has_model(black_scholes::NAME) && is_from_equity
    }

    /// Whether Black-Scholes stands beside the model of a price.
    pub(crate) fn has_benchmark(&self) -> bool {
        self.task == Task::Price && !self.has_ronn_verma() && !self.has_model(black_scholes::NAME)
    }

    pub(crate) fn estimates_garch(&self) -> bool {
        self.has_garch() && (self.asks_for_published() || !estimators::fixed(self).is_ok_and(|fixed| fixed.is_whole()))
    }

    pub(crate) fn is_penalised(&self) -> bool {
        self.has_garch() && estimators::criterion(self) == Ok(Criterion::Penalised)
    }

    pub(crate) fn compares(&self) -> bool {
        self.choice(&COMPARE) == Ok(true)
    }

    /// The comparison has a penalised row, whatever the model.
    pub(crate) fn has_posterior(&self) -> bool {
        self.is_penalised() || self.compares()
    }

    pub(crate) fn is_example(&self) -> bool {
        self.is_set(&EXAMPLE)
    }

    pub(crate) fn is_random(&self) -> bool {
        let is_above_zero = |setting: &Setting| self.number(setting).is_ok_and(|count| count > 0.0);
        let has_draws =
            self.has_posterior() && is_above_zero(if self.task == Task::Fit { &DRAWS } else { &PANEL_DRAWS });
        matches!(self.task, Task::Simulate | Task::Fund) || self.is_example() || has_draws || is_above_zero(&BOOTSTRAP)
    }

    pub(crate) fn is_swept(&self) -> bool {
        self.key(&SWEEP) != Ok("none")
    }

    pub(crate) fn shows_history(&self) -> bool {
        self.choice(&PATH) == Ok(PricedDays::AsKnown)
    }

    pub(crate) fn looks_back(&self) -> bool {
        self.shows_history() || self.since() != Ok(None) || self.tests_forecasts()
    }

    /// Data that is not at hand may have them.
    pub(crate) fn may_have_prices(&self) -> bool {
        let is_price = |role: &Role| matches!(role, Role::Price | Role::AdjustedPrice | Role::Value);
        let has_prices = |data: &Dataset| data.records.values().flat_map(|all| all.keys()).any(is_price);
        !self.is_example() && self.data.as_deref().is_none_or(has_prices)
    }

    pub(crate) fn may_have_dates(&self) -> bool {
        let is_dated = |data: &Dataset| {
            data.records.values().flat_map(|all| all.values()).any(|series| series.dates.last() > Some(&UNDATED))
        };
        self.data.as_deref().is_none_or(is_dated)
    }

    pub(crate) fn reads_debt(&self) -> bool {
        !(self.is_set(&DEBT) && self.applies(&DEBT))
    }

    pub(crate) fn reads_dividends(&self) -> bool {
        self.choice(&DIVIDENDS_FROM) == Ok(DividendSource::Data)
    }

    pub(crate) fn reads_reports(&self) -> bool {
        self.reads_debt() || self.reads_dividends() || self.choice(&CLASSES_FROM) == Ok(true)
    }
}
