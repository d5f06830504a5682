//! The settings that several tasks share.

use engine::analysis::bootstrap::LEAST_DRAWS;
use engine::analysis::example::Example;
use engine::audit::Auditor;
use engine::contract::{Payoff, Terms};
use engine::estimate::{Assumptions, Method};
use engine::series::{Days, FlagKind, LeaveOut, Selection, Span};
use engine::task::Source;
use foundation::calendar;
use foundation::dataset::splits::Split;
use foundation::message::{Problem, Result, Value, say};

use crate::estimators::{ESTIMATORS, FIT_MODEL};
use crate::settings::*;
use crate::{Scenario, Setting, Task};

impl Scenario {
    /// The estimator that the setting `model` chooses.
    pub fn estimator(&self) -> Result<Method> {
        self.estimator_named(self.key(&FIT_MODEL)?)
    }

    pub(super) fn estimator_named(&self, key: &str) -> Result<Method> {
        let found = ESTIMATORS.iter().find(|estimator| estimator.name.key == key);
        found.ok_or_else(|| FIT_MODEL.missing())?.read(self)
    }

    pub fn terms(&self) -> Result<Terms> {
        let days_per_year = self.number(&DAYS_PER_YEAR)?;
        Terms {
            contract: Payoff {
                forbearance: self.number(&FORBEARANCE)?,
                senior_debt: self.number(&SENIOR)?,
                subordinated_debt: self.number(&SUBORDINATED)?,
                payout: self.choice(&PAYOUT)?,
                resolution_cost: self.number(&RESOLUTION_COST)?,
            },
            debt_basis: self.choice(&DEBT_IS)?,
            days: self.optional(&DAYS)?.unwrap_or(days_per_year) as usize,
            days_per_year,
            insured_share: self.optional(&INSURED_SHARE)?.unwrap_or(1.0),
            uninsured_run: self.number(&UNINSURED_RUN)?,
            dividends: self.number(&DIVIDENDS)?,
        }
        .checked()
    }

    pub(super) fn next_variance(&self) -> Result<Option<f64>> {
        match (self.optional(&NEXT_VARIANCE)?, self.optional(&VOLATILITY_NOW)?) {
            (Some(_), Some(_)) => Err(NEXT_VARIANCE.error(say::two_notations(VOLATILITY_NOW.name))),
            (None, Some(volatility)) => Ok(Some(volatility * volatility / self.number(&DAYS_PER_YEAR)?)),
            (variance, None) => Ok(variance),
        }
    }

    pub(super) fn seed(&self) -> Result<u32> {
        Ok(self.number(&SEED)? as u32)
    }

    /// Zero for none.
    pub(super) fn bootstrap_draws(&self) -> Result<usize> {
        match self.number(&BOOTSTRAP)? as usize {
            1..LEAST_DRAWS => Err(BOOTSTRAP.error(say::too_few_bootstrap_draws(LEAST_DRAWS))),
            draws => Ok(draws),
        }
    }

    pub fn source(&self) -> Result<Source> {
        match (&self.data, self.example()?) {
            (Some(data), None) => Ok(Source::Given(data.clone(), self.auditor())),
            (None, Some(example)) => Ok(Source::Simulated { example, seed: self.seed()? }),
            (Some(_), Some(_)) => Err(EXAMPLE.error(say::EXAMPLE_WITH_FILES)),
            (None, None) => Err(Problem::data(say::NO_DATA)),
        }
    }

    /// A setting that is at fault is left out here. It is reported with the task's other settings.
    pub(crate) fn auditor(&self) -> Auditor {
        let number = |setting: &Setting| self.optional(setting).ok().flatten();
        let dates = |setting: &Setting| self.days(setting).map(|days| days.dates).unwrap_or_default();
        Auditor {
            mends: self.choice(&SLIPS).unwrap_or(true),
            confirmed: dates(&KEEP),
            bank: self.text(&BANK).map(String::from),
            shares: number(&SHARES),
            splits: self.items(&SPLITS).filter_map(|text| split(text).ok()).collect(),
            debt: number(&DEBT),
            debt_unit: number(&DEBT_UNIT).unwrap_or(1.0),
        }
    }

    fn example(&self) -> Result<Option<Example>> {
        if self.task == Task::Fit {
            return self.optional_choice(&EXAMPLE);
        }
        let (banks, years) = (self.number(&EXAMPLE_BANKS)? as usize, self.number(&EXAMPLE_YEARS)? as i16);
        Ok(self.optional_choice(&SECTOR_EXAMPLE)?.map(|()| Example::Sector { banks, years }))
    }

    pub(super) fn span(&self) -> Result<Span> {
        Ok(Span { from: self.date(&FROM)?, to: self.date(&TO)?, ..Span::default() })
    }

    pub fn assumptions(&self) -> Result<Assumptions> {
        let selection = Selection {
            debt: self.optional(&DEBT)?,
            debt_path: self.choice(&DEBT_PATH)?,
            rate: self.optional(&RATE)?,
            leave_out: self.leave_out()?,
            default_point: self.choice(&DEFAULT_POINT)?,
            reads_classes: self.reads_classes()?,
            ..Selection::new(self.number(&DEBT_UNIT)?, self.number(&REPORT_LAG)? as i32)
        };
        let reads_dividends = self.reads_dividends();
        if reads_dividends && self.number(&DIVIDENDS)? > 0.0 {
            return Err(DIVIDENDS.error(say::DIVIDENDS_TWICE));
        }
        Ok(Assumptions {
            terms: self.terms()?,
            insured_share: self.optional(&INSURED_SHARE)?,
            maturity: self.choice(&MATURITY)?,
            counts_own_days: !self.is_plain() && !self.is_set(&DAYS_PER_YEAR),
            selection,
            reads_dividends,
            shares: self.optional(&SHARES)?,
            splits: self.items(&SPLITS).map(split).collect::<Result<_>>()?,
        })
    }

    fn reads_classes(&self) -> Result<bool> {
        let reads_classes = self.applies(&CLASSES_FROM) && self.choice(&CLASSES_FROM)?;
        for setting in [&SENIOR, &SUBORDINATED] {
            if reads_classes && self.number(setting)? > 0.0 {
                return Err(setting.error(say::CLASSES_TWICE));
            }
        }
        Ok(reads_classes)
    }

    fn leave_out(&self) -> Result<LeaveOut> {
        let keeps_all = self.is_plain() || self.items(&LEAVE_OUT).any(|item| item == "none");
        let kept = if keeps_all { Days::all() } else { self.days(&KEEP)? };
        Ok(LeaveOut { listed: self.days(&LEAVE_OUT)?, kept })
    }

    fn days(&self, setting: &Setting) -> Result<Days> {
        let mut days = Days::default();
        for item in self.items(setting).filter(|item| *item != "none") {
            match (FlagKind::ALL.iter().find(|(_, name, _)| *name == item), calendar::parse_iso(item)) {
                (Some((kind, ..)), _) => days.kinds.push(*kind),
                (None, Some(date)) => days.dates.push(date),
                (None, None) if item == "all" => days.kinds = Days::all().kinds,
                (None, None) => {
                    let kinds = Value::list(FlagKind::ALL.map(|(_, name, _)| name));
                    return Err(setting.error(say::not_a_day(kinds, item)));
                }
            }
        }
        Ok(days)
    }
}

/// Reads 2011-05-09=1:10, or 2011-05-09=0.1.
fn split(text: &str) -> Result<Split> {
    let read = || {
        let (date, terms) = text.split_once('=')?;
        let (new, old) = terms.split_once(':').unwrap_or((terms, "1"));
        let ratio = new.parse::<f64>().ok()? / old.parse::<f64>().ok()?;
        Some(Split { date: calendar::parse_iso(date)?, ratio }).filter(|_| (1e-6..=1e6).contains(&ratio))
    };
    read().ok_or_else(|| SPLITS.error(say::not_a_split(text)))
}
