//! The settings of `panel`, `sector` and `fund`.

use engine::analysis::fund::FundPlan;
use engine::analysis::panel::PanelPlan;
use engine::analysis::posterior;
use engine::analysis::sector::{Rules, SectorPlan};
use engine::estimate::Method;
use foundation::message::{Result, say};

use super::periods;
use crate::estimators::PANEL_MODELS;
use crate::settings::*;
use crate::{Scenario, estimators};

impl Scenario {
    pub(super) fn panel_plan(&self) -> Result<PanelPlan> {
        Ok(PanelPlan {
            methods: self.methods()?,
            criterion: estimators::criterion(self)?,
            banks: self.text(&BANKS).map(String::from),
            span: self.span()?,
            assumptions: self.assumptions()?,
            step: self.choice(&EVERY)?,
            window: self.number(&WINDOW)? as i32,
            variants: self.panel_variants()?,
            period: self.text(&PERIOD).map(String::from),
            listed: self.text(&LIST).map(String::from),
            flat_premium_bp: self.optional(&FLAT_PREMIUM)?,
            sampling: posterior::sampling(self.number(&PANEL_DRAWS)? as usize, self.seed()?),
            shown: self.items(&SHOW).map(|item| SHOW.read(item)).collect::<Result<_>>()?,
            implies_forbearance: self.choice(&IMPLIED_FORBEARANCE)?,
            what_if: self.what_if()?,
            explains_changes: self.choice(&WHY)?,
            forecaster: self.forecaster()?,
        })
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
            method: self.estimator()?,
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
        keys.into_iter().map(|key| self.estimator_named(key)).collect()
    }
}
