//! The estimators that settings can choose, and their own settings.

use std::sync::Arc;

use engine::estimate::cri::{self, Cri};
use engine::estimate::duan::Duan;
use engine::estimate::garch::{Fixed, GarchEstimator};
use engine::estimate::kmv::{self, Kmv};
use engine::estimate::naive::{self, Naive};
use engine::estimate::rate_risk::TwoStep;
use engine::estimate::rate_risk::modified::{self, ModifiedRonnVerma};
use engine::estimate::ronn_verma::{self, RonnVerma};
use engine::estimate::{Allowances, Criterion, Method, Noise};
use engine::model::{Name, black_scholes, heston_nandi, rate_risk};
use foundation::message::{Result, Value, say};

use super::models::{self, MODELS, RATE_RISK_PRICE};
use super::setting::Choices::Registered;
use super::setting::Kind::{List, Number, OneOf, Share, Text};
use super::setting::{Labelled, between};
use super::settings::*;
use super::{Scenario, Setting, Task};

settings! {
    FIT_MODEL("model", OneOf(Registered(choices))).of_method().default("garch").also_spelled(MERTON_SPELLING): "Model",
        "How the bank's assets move, and how that is estimated. GARCH lets their volatility change from day to day; \
        Black-Scholes holds it constant; rate risk lets interest rates move too. The others are older ways to \
        estimate those last two, with no standard errors.";

    PANEL_MODELS("model", List(Registered(choices))).of_method().default("garch,black-scholes").also_spelled(MERTON_SPELLING):
        "Models",
        "The models to fit. The first gives the headline.";
}

pub(crate) fn labelled(name: &Name) -> Labelled {
    (name.key, black_scholes::title_of(name).heading)
}

fn choices() -> Vec<Labelled> {
    ESTIMATORS.iter().map(|estimator| labelled(estimator.name)).collect()
}

settings! {
    /// Whether they are fat.
    TAILS("tails").of_method().default("fat").unless(Scenario::is_plain, "normal"): "Tails",
        "Whether a day's shock is normal, as in the papers, or has fat tails, as real banks' shocks do. Taking them \
        as normal makes the interval too narrow. Fat tails are Backstop's addition."
        => bool {
            "fat" => true, "Fat";
            "normal" => false, "Normal";
        };

    TRADING_NOISE("trading-noise").of_method().default("auto").unless(Scenario::is_plain, "none"): "Trading noise",
        "A price that bounces between bid and ask looks more volatile than the bank is. Estimating that noise \
        removes it, but makes the premium less steady, so it is best done only as far as the data shows noise."
        => Noise {
            "auto" => Noise::Auto, "As the data shows it";
            "none" => Noise::None, "None";
            "estimated" => Noise::Estimated, "Estimated";
        };

    /// Whether it is cautious.
    ASYMMETRY_PRIOR("asymmetry-prior")
        .of_method()
        .default("cautious")
        .unless(Scenario::is_plain, "even")
        .only_if(Scenario::has_posterior):
        "Prior on asymmetry",
        "With γ below zero, volatility dies away as assets fall, and default seems impossible. The cautious prior \
        needs strong evidence for that; the even one treats both signs alike."
        => bool {
            "cautious" => true, "Cautious";
            "even" => false, "Even";
        };

    /// Whether it is estimated.
    FIRST_VARIANCE("first-variance").of_method().default("stationary").only_if(|it| it.has_garch() && !it.asks_for_published()):
        "First variance",
        "Whether GARCH starts the window at its long-run variance, or at a sixth parameter."
        => bool {
            "stationary" => false, "Long-run";
            "estimated" => true, "Estimated";
        };
}

settings! {
    FIX("fix", Text).only_if(Scenario::has_garch): "Fix",
        "GARCH parameters to hold at given values, of lambda, omega, alpha, gamma and beta. The fit is tested \
        against the free one. With all five, nothing is estimated.",
        "lambda=0,gamma=0";

    PRIOR_WIDTH("prior-width", Number(between(0.1, 10.0))).of_method().default("1").only_if(Scenario::is_penalised):
        "Prior's width",
        "What the deviations of the penalised estimator's prior are multiplied by. A wider prior leaves more to \
        the data.",
        "0.5 to 2";

    OTHER_SHARE("other-share", Share(between(0.0, 1.0))).of_method().default("60%"): "Share of other liabilities",
        "The share of deposits and other liabilities that the CRI model counts in its default point. For banks the \
        Credit Research Initiative found 69% in 2009 and 54% in 2014.",
        "50% to 70%";
}

const OF_GARCH: &[Setting] =
    &[TAILS.setting(), TRADING_NOISE.setting(), ASYMMETRY_PRIOR.setting(), FIRST_VARIANCE.setting(), FIX, PRIOR_WIDTH];

/// The Credit Research Initiative counts its own number of days, whichever models stand beside it.
const CRI_DAYS_PER_YEAR: Setting = Setting { other_default: None, ..DAYS_PER_YEAR.default(CRI_YEAR) };

pub const ESTIMATORS: &[EstimatorEntry] = &[
    EstimatorEntry::new(heston_nandi::NAME, Recipe::Garch, OF_GARCH),
    EstimatorEntry::new(black_scholes::NAME, Recipe::Duan, &[TAILS.setting(), TRADING_NOISE.setting()]),
    EstimatorEntry::new(rate_risk::NAME, Recipe::TwoStep, &[TAILS.setting(), RATE_RISK_PRICE]),
    EstimatorEntry::new(ronn_verma::NAME, Recipe::RonnVerma, &[]),
    EstimatorEntry::new(kmv::NAME, Recipe::Kmv, &[]),
    EstimatorEntry::new(modified::NAME, Recipe::ModifiedRonnVerma, &[RATE_RISK_PRICE]),
    EstimatorEntry {
        imposed: &[DEBT, DEBT_IS.setting(), DAYS, FORBEARANCE, MATURITY.setting(), DEFAULT_POINT.setting()],
        ..EstimatorEntry::new(cri::NAME, Recipe::Cri, &[TAILS.setting(), OTHER_SHARE])
    },
    EstimatorEntry {
        imposed: &[DEBT_IS.setting(), FORBEARANCE],
        ..EstimatorEntry::new(naive::NAME, Recipe::Naive, &[])
    },
];

pub struct EstimatorEntry {
    pub name: &'static Name,
    /// What every task that fits gains with it.
    pub settings: &'static [Setting],
    /// The settings that its definition decides, whatever the user says.
    pub imposed: &'static [Setting],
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
    Naive,
}

impl EstimatorEntry {
    const fn new(name: &'static Name, recipe: Recipe, settings: &'static [Setting]) -> Self {
        Self { name, settings, imposed: &[], recipe }
    }

    /// As its estimator says of itself, which the page's first module cannot ask.
    pub fn keeps_own_definition(&self) -> bool {
        matches!(self.recipe, Recipe::TwoStep | Recipe::ModifiedRonnVerma | Recipe::Cri | Recipe::Naive)
    }

    /// One that sets its own terms prices another contract.
    fn is_compared(&self) -> bool {
        self.imposed.is_empty()
    }

    pub(crate) fn read(&self, given: &Scenario) -> Result<Method> {
        Ok(match self.recipe {
            Recipe::Garch => Arc::new(garch(given)?),
            Recipe::Duan => Arc::new(Duan(allowances(given)?)),
            Recipe::TwoStep => {
                Arc::new(TwoStep { risk_price: risk_price(given)?, has_fat_tails: given.choice(&TAILS)? })
            }
            Recipe::RonnVerma => Arc::new(RonnVerma { equity_volatility: given.optional(&EQUITY_VOLATILITY)? }),
            Recipe::Kmv => Arc::new(Kmv),
            Recipe::Naive => Arc::new(Naive),
            Recipe::ModifiedRonnVerma => Arc::new(ModifiedRonnVerma { risk_price: risk_price(given)? }),
            Recipe::Cri => Arc::new(Cri {
                other_share: given.number(&OTHER_SHARE)?,
                days_per_year: given.number(&CRI_DAYS_PER_YEAR)?,
                has_fat_tails: given.choice(&TAILS)?,
            }),
        })
    }
}

fn garch(scenario: &Scenario) -> Result<GarchEstimator> {
    let (criterion, fixed) = (criterion(scenario)?, fixed(scenario)?);
    if criterion == Criterion::Penalised && !fixed.suits_prior() {
        return Err(FIX.error(say::PRIOR_CANNOT_FIX));
    }
    Ok(GarchEstimator {
        criterion,
        fixed,
        prior_width: scenario.number(&PRIOR_WIDTH)?,
        is_cautious: scenario.choice(&ASYMMETRY_PRIOR)?,
        estimates_first_variance: scenario.choice(&FIRST_VARIANCE)?,
        allowances: allowances(scenario)?,
    })
}

/// With every parameter fixed there is nothing for a prior to do.
pub(crate) fn criterion(scenario: &Scenario) -> Result<Criterion> {
    Ok(match scenario.choice(&ESTIMATOR)? {
        Criterion::Penalised if scenario.is_set(&FIX) && fixed(scenario)?.is_whole() => Criterion::MaximumLikelihood,
        chosen => chosen,
    })
}

pub(crate) fn fixed(scenario: &Scenario) -> Result<Fixed> {
    const LETTERS: [&str; 5] = ["λ", "ω", "α", "γ", "β"];
    let parameters = models::garch::MODEL.parameters;
    let mut values = [None; 5];

    for item in scenario.text(&FIX).unwrap_or_default().split([',', ';', '，', '；']).filter(|it| !it.trim().is_empty())
    {
        let (name, value) = item.split_once('=').map_or((item.trim(), ""), |(name, value)| (name.trim(), value.trim()));
        let is_named = |place: &usize| parameters[*place].0.name.eq_ignore_ascii_case(name) || LETTERS[*place] == name;
        let names = || Value::list(parameters.iter().map(|(setting, _)| setting.name));
        let place = (0..values.len()).find(is_named).filter(|_| !value.is_empty());
        let place = place.ok_or_else(|| FIX.error(say::cannot_fix(item.trim(), names())))?;

        let setting = &parameters[place].0;
        let value = setting.read_number(value).map_err(|_| {
            let range = setting.allowed();
            FIX.error(say::cannot_fix_at(setting.name, value, *range.start(), *range.end()))
        })?;
        if values[place].replace(value).is_some_and(|earlier| earlier != value) {
            return Err(FIX.error(say::fixed_twice(setting.name)));
        }
    }
    Fixed::new(values)
}

fn allowances(scenario: &Scenario) -> Result<Allowances> {
    Ok(Allowances { fat_tails: scenario.choice(&TAILS)?, noise: scenario.choice(&TRADING_NOISE)? })
}

/// Those that the setting `model` names.
pub(crate) fn chosen(scenario: &Scenario) -> impl Iterator<Item = &'static EstimatorEntry> {
    ESTIMATORS.iter().filter(|estimator| scenario.has_model(estimator.name))
}

/// Those, and any that a comparison or a simulation runs beside them.
pub(crate) fn in_use(scenario: &Scenario) -> impl Iterator<Item = &'static EstimatorEntry> {
    let simulated = MODELS.iter().filter(|model| scenario.task == Task::Simulate && scenario.has_model(model.name));
    ESTIMATORS.iter().filter(move |estimator| {
        scenario.has_model(estimator.name)
            || (estimator.name == heston_nandi::NAME && scenario.tests_forecasts())
            || (estimator.is_compared() && scenario.compares())
            || simulated.clone().any(|model| model.estimators.contains(&estimator.name))
    })
}

/// In a simulation the setting is the truth, which the estimator must find for itself.
fn risk_price(scenario: &Scenario) -> Result<Option<f64>> {
    Ok(scenario.optional(&RATE_RISK_PRICE)?.filter(|_| scenario.task != Task::Simulate))
}

/// Every estimator that takes the user's terms, GARCH in each of its forms, and the naive distance to default.
pub(super) fn compared(scenario: &Scenario) -> Result<Vec<Method>> {
    let (allowances, is_cautious) = (allowances(scenario)?, scenario.choice(&ASYMMETRY_PRIOR)?);
    let plain = GarchEstimator { allowances, is_cautious, ..GarchEstimator::PLAIN };
    let forms = [
        GarchEstimator { criterion: Criterion::Penalised, ..plain },
        plain,
        GarchEstimator { estimates_first_variance: true, ..plain },
        GarchEstimator { criterion: Criterion::Published, ..plain },
    ];
    let mut methods: Vec<Method> = forms.into_iter().map(|garch| Arc::new(garch) as Method).collect();
    for estimator in ESTIMATORS.iter().filter(|each| each.is_compared() && each.name != heston_nandi::NAME) {
        methods.push(estimator.read(scenario)?);
    }
    methods.push(Arc::new(Naive));
    Ok(methods)
}
