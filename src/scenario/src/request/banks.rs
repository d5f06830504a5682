//! The settings of `panel`, `sector` and `fund`.

use engine::analysis::fund::FundPlan;
use engine::analysis::panel::PanelPlan;
use engine::analysis::posterior::Sampling;
use engine::analysis::sector::{Rules, SectorPlan};
use engine::contract::Terms;
use engine::estimate::Method;
use engine::report::Variant;
use foundation::message::{Result, say};

use super::periods;
use super::variations::check_total;
use crate::settings::*;
use crate::table::PANEL_MODELS;
use crate::{Scenario, estimators};

impl Scenario {
    pub(super) fn panel_plan(&self) -> Result<PanelPlan> {
        let variants = self.variants()?;
        Ok(PanelPlan {
            methods: self.methods()?,
            criterion: estimators::criterion(self)?,
            banks: self.text(&BANKS).map(String::from),
            span: self.span()?,
            assumptions: self.assumptions()?,
            step: self.choice(&EVERY)?,
            window: self.number(&WINDOW)? as i32,
            variations: self.variations(variants.len(), Self::panel_plan_of_first_model)?,
            variants,
            listed: self.text(&LIST).map(String::from),
            flat_premium_bp: self.optional(&FLAT_PREMIUM)?,
            sampling: Sampling::new(self.number(&PANEL_DRAWS)? as usize, self.seed()?),
            shown: self.items(&SHOW).map(|item| SHOW.read(item)).collect::<Result<_>>()?,
            implies_forbearance: self.choice(&IMPLIED_FORBEARANCE)?,
            what_if: self.what_if()?,
            explains_changes: self.choice(&WHY)?,
        })
    }

    fn panel_plan_of_first_model(&self) -> Result<PanelPlan> {
        let mut plan = self.panel_plan()?;
        plan.methods.truncate(1);
        Ok(plan)
    }

    pub(super) fn sector_plan(&self) -> Result<SectorPlan> {
        let rules = Rules {
            days_per_year: self.number(&DAYS_PER_YEAR)?,
            volatility_months: self.choice(&VOLATILITY_FROM)?,
            report_lag: self.number(&SECTOR_REPORT_LAG)? as i32,
            debt_unit: self.number(&DEBT_UNIT)?,
            rate: self.optional(&RATE)?,
        };
        Ok(SectorPlan {
            rules,
            banks: self.text(&BANKS).map(String::from),
            span: self.span()?,
            periods: periods::read(self.text(&PERIODS).unwrap_or_default())?,
            averages_quarter_ends: self.choice(&MEANS_OF)?,
            market: self.text(&MARKET).map(String::from),
            price_index: self.text(&PRICE_INDEX).map(String::from),
        })
    }

    pub(super) fn fund_plan(&self) -> Result<FundPlan> {
        Ok(FundPlan {
            method: self.method()?,
            assumptions: self.assumptions()?,
            banks: self.text(&BANKS).map(String::from),
            date: self.date(&FUND_DATE)?,
            window: self.number(&WINDOW)? as i32,
            correlation: self.optional(&FUND_CORRELATION)?,
            confidence: self.number(&CONFIDENCE)?,
            fund_size: self.optional(&FUND_SIZE)?,
            effort: self.number(&EFFORT)? as usize,
            shock: self.shock()?,
            seed: self.seed()?,
        })
    }

    fn methods(&self) -> Result<Vec<Method>> {
        let mut keys = Vec::new();
        for item in self.items(&PANEL_MODELS) {
            keys.extend(Some(PANEL_MODELS.read_choice(item)?).filter(|key| !keys.contains(key)));
        }
        if keys.is_empty() {
            return Err(PANEL_MODELS.error(say::NO_MODEL_NAMED));
        }
        keys.into_iter().map(|key| self.method_named(key)).collect()
    }

    fn variants(&self) -> Result<Vec<Variant>> {
        let Terms { contract, days, .. } = self.terms()?;
        let mut forbearances = vec![contract.forbearance];
        for text in self.items(&MORE_FORBEARANCE) {
            let value = FORBEARANCE.read_number(text).map_err(|_| MORE_FORBEARANCE.error(say::not_shares(text)))?;
            forbearances.extend((!forbearances.contains(&value)).then_some(value));
        }
        let mut classes = vec![(contract.senior_debt, contract.subordinated_debt)];
        for text in self.items(&MORE_CLASSES) {
            let pair = text.split_once('/').and_then(|(senior, subordinated)| {
                Some((SENIOR.read_number(senior).ok()?, SUBORDINATED.read_number(subordinated).ok()?))
            });
            let pair = pair.filter(|(senior, subordinated)| senior + subordinated < 1.0 - 1e-6);
            let pair = pair.ok_or_else(|| MORE_CLASSES.error(say::not_classes(text)))?;
            classes.extend((!classes.contains(&pair)).then_some(pair));
        }
        let mut terms = vec![days];
        for text in self.items(&MORE_DAYS) {
            let days = DAYS.read_number(text).map_err(|_| MORE_DAYS.error(say::not_terms(text)))? as usize;
            terms.extend((!terms.contains(&days)).then_some(days));
        }
        let lists =
            [(&MORE_FORBEARANCE, forbearances.len()), (&MORE_CLASSES, classes.len()), (&MORE_DAYS, terms.len())];
        if let Some((longest, _)) = lists.into_iter().max_by_key(|(_, length)| *length) {
            check_total(longest, forbearances.len() * classes.len() * terms.len())?;
        }

        let mut variants = Vec::new();
        for (days, forbearance) in terms.iter().flat_map(|days| forbearances.iter().map(move |share| (*days, *share))) {
            variants.extend(classes.iter().map(|&(senior, subordinated)| Variant {
                forbearance,
                senior,
                subordinated,
                days,
            }));
        }
        Ok(variants)
    }
}
