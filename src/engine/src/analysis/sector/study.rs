//! A sector at each month's end, and its report.

use std::sync::Arc;

use foundation::dataset::{Dataset, Role};
use foundation::message::{Message, Problem, Result, Value, Warning, WarningCode, say};
use foundation::numeric::statistics::to_map;

use super::cross_sections::Design;
use super::index::{MarketIndex, price_index};
use super::market::{Market, Rules};
use super::regressions::{Predictors, known_at};
use crate::analysis::selection;
use crate::report::{Month, Period, SectorReport};
use crate::series::Span;

pub struct SectorPlan {
    pub rules: Rules,
    /// A list of names with commas. Left out, it is all of them.
    pub banks: Option<String>,
    pub span: Span,
    pub periods: Vec<Period>,
    pub averages_quarter_ends: bool,
    /// Left out, it is the series that is named as an index.
    pub market: Option<String>,
    pub price_index: Option<String>,
}

pub struct Sector {
    data: Arc<Dataset>,
    /// With the two indices under the names that the data has for them.
    plan: SectorPlan,
    /// The macro series that serve as an index, and so are no regressors.
    indices: Vec<String>,
    market: Market,
    /// Positions in the market's calendar.
    pub month_ends: Vec<usize>,
    warnings: Vec<Warning>,
}

impl Sector {
    pub fn new(mut plan: SectorPlan, data: Arc<Dataset>, mut warnings: Vec<Warning>) -> Result<Self> {
        let (rules, span, index) = (plan.rules, plan.span, MarketIndex::find(&data, plan.market.as_deref())?);
        let found = index.as_ref().map(|index| index.name.to_string());
        plan.price_index = plan.price_index.map(|name| price_index(&data, &name).cloned()).transpose()?;
        let indices = plan.market.and(found.clone()).into_iter().chain(plan.price_index.clone()).collect();
        plan.market = found;
        let banks =
            selection::banks(&data, plan.banks.as_deref(), Some(&[Role::Debt]), plan.market.as_deref(), &mut warnings)?;
        let has =
            |roles: &[Role]| banks.iter().any(|name| roles.iter().any(|role| data.own(name).get(*role).is_some()));
        if !has(&[Role::Dividends, Role::DividendPerShare]) {
            warnings.push(Warning::mild(WarningCode::NoDividends, say::NO_DIVIDENDS));
        } else if rules.rate.is_none() && !has(&[Role::Rate, Role::BillRate]) {
            warnings.push(Warning::mild(WarningCode::NoRate, say::DIVIDENDS_NOT_DISCOUNTED));
        }
        let mut market = Market::new(data.clone(), rules, &banks, span, &mut warnings)?;
        market.index_returns = index.map(|index| index.returns_on(&market.calendar)).unwrap_or_default();
        let is_wanted = |date| span.from.is_none_or(|from| date >= from) && span.to.is_none_or(|to| date <= to);
        let month_ends: Vec<usize> =
            market.month_ends().filter(|(_, date)| is_wanted(*date)).map(|(day, _)| day).collect();
        if month_ends.is_empty() {
            return Err(Problem::setting("from", say::NO_MONTH_END));
        }
        Ok(Self { data, plan, indices, market, month_ends, warnings })
    }

    pub fn month(&self, index: usize) -> Month {
        self.market.month(self.month_ends[index])
    }

    pub fn report(&self, mut months: Vec<Month>) -> Result<SectorReport> {
        let (done, planned, mut warnings) = (months.len(), self.month_ends.len(), self.warnings.clone());
        let last_remark =
            months.iter().flat_map(|month| &month.banks).filter_map(|bank| bank.remark.clone()).next_back();
        // The first months of any data have too few returns, which is no news.
        months.retain(|month| month.banks.iter().any(|bank| bank.stand_alone_stopper_bp.is_some()));
        if months.is_empty() && done == planned {
            return Err(Problem::data(say::no_month_priced(Value::list(last_remark))));
        }
        let rows = || months.iter().flat_map(|month| month.banks.iter().map(move |bank| (month.date, bank)));
        let unsolved: Vec<Message> = rows()
            .filter(|(_, bank)| bank.stand_alone_bp.is_none() && bank.stand_alone_stopper_bp.is_some())
            .map(|(date, bank)| say::bank_on_date(&bank.bank, date))
            .collect();
        if !unsolved.is_empty() {
            let message = say::months_without_premium(unsolved.len(), Value::list(unsolved));
            warnings.push(Warning::mild(WarningCode::DividendsExceedEquity, message));
        }
        if done == planned && months.iter().all(|month| month.members == 0) {
            let message = say::NO_SECTOR;
            warnings.push(Warning::serious(WarningCode::NoSector, message));
        }
        let periods = &self.plan.periods;
        let is_empty = |period: &&Period| done == planned && !months.iter().any(|month| period.holds(month.date));
        warnings.extend(
            periods
                .iter()
                .filter(is_empty)
                .map(|period| Warning::mild(WarningCode::EmptyPeriod, say::empty_period(&period.label))),
        );
        let monthly = |series| months.iter().map(|month| known_at(series, month)).collect::<Vec<_>>();
        let regressors = self.data.macro_series.iter().filter(|(name, _)| !self.indices.contains(name));
        let macro_series = to_map(regressors.map(|(name, series)| (name.clone(), monthly(series))));
        let prices = self.plan.price_index.as_ref().map(|name| monthly(&self.data.macro_series[name]));
        let price_levels = prices.map(|prices| over_the_last(&prices)).unwrap_or_default();
        if price_levels.contains(&None) {
            warnings.push(Warning::mild(
                WarningCode::PriceIndexGaps,
                say::price_index_gaps(price_levels.iter().filter(|level| level.is_none()).count()),
            ));
        }
        let predictors = Predictors::new(&months, &macro_series);
        let current = Design { months: &months, periods, lag: 0, price_levels: &[], has_size_dummies: true };
        let lagged = |has_size_dummies| {
            Design { lag: 3, price_levels: &price_levels, has_size_dummies, ..current }.cross_sections()
        };
        Ok(SectorReport {
            done,
            planned,
            banks: self.market.names(),
            warnings,
            forecasts: predictors.forecasts(),
            macro_forecasts: predictors.macro_forecasts(),
            predictions: predictors.predictions(),
            cross_sections: current.cross_sections(),
            lagged_cross_sections: [false, true].map(lagged).concat(),
            periods: periods.clone(),
            averages_quarter_ends: self.plan.averages_quarter_ends,
            market: self.plan.market.clone(),
            macro_series,
            price_levels,
            months,
        })
    }
}

fn over_the_last(prices: &[Option<f64>]) -> Vec<Option<f64>> {
    let known = prices.iter().map(|price| price.filter(|price| *price > 0.0));
    let last = known.clone().flatten().next_back();
    known.map(|price| Some(price? / last?)).collect()
}
