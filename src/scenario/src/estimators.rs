//! The estimators that settings can choose, and their own settings.

use std::sync::Arc;

use engine::estimate::cri::{self, Cri};
use engine::estimate::duan::Duan;
use engine::estimate::garch::{Garch, Jacobian};
use engine::estimate::kmv::{self, Kmv};
use engine::estimate::rate_risk::TwoStep;
use engine::estimate::rate_risk::modified::{self, ModifiedRonnVerma};
use engine::estimate::ronn_verma::{self, RonnVerma};
use engine::estimate::{Criterion, Method, OwnTerms};
use engine::model::{Name, black_scholes, heston_nandi, rate_risk};
use foundation::message::Result;
use foundation::message::say::{self, setting as words};

use super::models::RATE_RISK_PRICE;
use super::setting::Choices::Fixed;
use super::setting::Kind::{Choice, Share};
use super::setting::between;
use super::settings::{DAYS_PER_YEAR, EQUITY_VOLATILITY, ESTIMATOR};
use super::{Scenario, Setting, Task};

const LIKELIHOOD: Setting = Setting::new(
    "likelihood",
    words::LIKELIHOOD,
    Choice(Fixed(&[("full", say::CHOICE_FULL_JACOBIAN), ("printed", say::CHOICE_AS_PRINTED)])),
)
.default("full");
const FIRST_VARIANCE: Setting = Setting::new(
    "first-variance",
    words::FIRST_VARIANCE,
    Choice(Fixed(&[("stationary", say::CHOICE_LONG_RUN), ("estimated", say::CHOICE_ESTIMATED)])),
)
.default("stationary");
const OTHER_SHARE: Setting = Setting::new("other-share", words::OTHER_SHARE, Share(between(0.0, 1.0))).default("60%");

/// Scripts may know the comparison's rows by position, so a new one goes last.
pub const ESTIMATORS: &[Registration] = &[
    Registration { name: heston_nandi::NAME, settings: &[LIKELIHOOD, FIRST_VARIANCE], recipe: Recipe::Garch },
    Registration { name: black_scholes::NAME, settings: &[], recipe: Recipe::Duan },
    Registration { name: rate_risk::NAME, settings: &[RATE_RISK_PRICE], recipe: Recipe::TwoStep },
    Registration { name: ronn_verma::NAME, settings: &[], recipe: Recipe::RonnVerma },
    Registration { name: kmv::NAME, settings: &[], recipe: Recipe::Kmv },
    Registration { name: modified::NAME, settings: &[RATE_RISK_PRICE], recipe: Recipe::ModifiedRonnVerma },
    Registration { name: cri::NAME, settings: &[OTHER_SHARE], recipe: Recipe::Cri },
];

pub struct Registration {
    pub name: &'static Name,
    /// What every task that fits gains with it.
    pub settings: &'static [Setting],
    recipe: Recipe,
}

/// Stands in for a function, because the page's first module lists the estimators and must not hold their code.
#[derive(Clone, Copy)]
enum Recipe {
    Garch,
    Duan,
    TwoStep,
    RonnVerma,
    Kmv,
    ModifiedRonnVerma,
    Cri,
}

impl Registration {
    pub(crate) fn read(&self, given: &Scenario) -> Result<Method> {
        Ok(match self.recipe {
            Recipe::Garch => Arc::new(garch(given)?),
            Recipe::Duan => Arc::new(Duan),
            Recipe::TwoStep => Arc::new(TwoStep { risk_price: risk_price(given)? }),
            Recipe::RonnVerma => Arc::new(RonnVerma { equity_volatility: given.optional(&EQUITY_VOLATILITY)? }),
            Recipe::Kmv => Arc::new(Kmv),
            Recipe::ModifiedRonnVerma => Arc::new(ModifiedRonnVerma { risk_price: risk_price(given)? }),
            Recipe::Cri => Arc::new(cri(given)?),
        })
    }
}

pub(super) fn criterion(scenario: &Scenario) -> Result<Criterion> {
    Ok(if scenario.choice(&ESTIMATOR)? == "penalised" { Criterion::Penalised } else { Criterion::MaximumLikelihood })
}

fn garch(scenario: &Scenario) -> Result<Garch> {
    Ok(Garch {
        criterion: criterion(scenario)?,
        jacobian: if scenario.choice(&LIKELIHOOD)? == "printed" { Jacobian::Printed } else { Jacobian::Full },
        estimates_first_variance: scenario.choice(&FIRST_VARIANCE)? == "estimated",
    })
}

/// The Initiative's year has 250 days, which holds unless the user sets another.
fn cri(scenario: &Scenario) -> Result<Cri> {
    let days_per_year = if scenario.is_set(&DAYS_PER_YEAR) { scenario.number(&DAYS_PER_YEAR)? } else { 250.0 };
    Ok(Cri(OwnTerms { other_share: scenario.number(&OTHER_SHARE)?, days_per_year }))
}

/// Whether `setting` is left to an estimator that has another default for it.
pub(super) fn is_left_to_estimator(scenario: &Scenario, setting: &Setting) -> bool {
    let is_cri = |model: &str| model.eq_ignore_ascii_case(cri::NAME.key);
    setting.name == DAYS_PER_YEAR.name
        && !scenario.is_set(setting)
        && scenario.settings.get("model").is_some_and(|models| super::setting::items(models).any(is_cri))
}

/// In a simulation the setting is the truth, which the estimator must find for itself.
fn risk_price(scenario: &Scenario) -> Result<Option<f64>> {
    Ok(scenario.optional(&RATE_RISK_PRICE)?.filter(|_| scenario.task != Task::Simulate))
}

/// Every estimator that takes the user's terms, and GARCH in each of its forms.
pub(super) fn compared(scenario: &Scenario) -> Result<Vec<Method>> {
    const PENALISED_ROW: usize = 8;
    let (plain, form) = (Garch::default(), |garch: Garch| Arc::new(garch) as Method);
    let mut methods = vec![
        form(plain),
        form(Garch { estimates_first_variance: true, ..plain }),
        form(Garch { jacobian: Jacobian::Printed, ..plain }),
    ];
    for estimator in ESTIMATORS.iter().filter(|estimator| estimator.name != heston_nandi::NAME) {
        methods.extend(Some(estimator.read(scenario)?).filter(|method| method.profile().own_terms.is_none()));
    }
    methods.insert(PENALISED_ROW, form(Garch { criterion: Criterion::Penalised, ..plain }));
    Ok(methods)
}
