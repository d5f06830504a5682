//! The papers' procedure for every bank and every year, quarter or month.

mod cell;
mod doubts;
mod forecasts;
mod periods;
mod questions;
mod variants;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use cell::PanelCell;
use forecasts::PlannedForecasts;
use foundation::calendar::start_of_months;
use foundation::dataset::{Dataset, Role, Series};
use foundation::message::{Problem, Result, Value, Warning, say};
use foundation::numeric::sampling::Sampling;
use foundation::numeric::statistics::sorted_by;
use foundation::work;
use variants::VariedPanel;

use super::forecast_test::{self, Forecasts};
use super::variant::Variant;
use super::what_if::WhatIfPlan;
use super::{bill, selection};
use crate::estimate::{Assumptions, Criterion, Method};
use crate::report::{PanelFit, PanelReport, PanelRow, Period, Subject};
use crate::series::{EquityHistory, Span};

/// A table's cell takes room even if its bank did not trade.
const CELLS_PER_FIT: usize = 10;

pub struct PanelPlan {
    pub methods: Vec<Method>,
    /// That of the methods which have a choice.
    pub criterion: Criterion,
    /// A list of names with commas. Left out, it is all of them.
    pub banks: Option<String>,
    pub span: Span,
    pub assumptions: Assumptions,
    /// In months: how often a bank is priced, and on how much data.
    pub step: i32,
    pub window: i32,
    pub flat_premium_bp: Option<f64>,
    pub sampling: Sampling,
    pub shown: Vec<Subject>,
    /// Whether to refit the first model across forbearance.
    pub implies_forbearance: bool,
    pub what_if: WhatIfPlan,
    /// Whether to split each change from one period to the next among its causes.
    pub explains_changes: bool,
    /// If the forecast test is asked for: the GARCH estimator that it is to use, or why it has none.
    pub forecaster: Option<Result<Method>>,
    /// The label of the period to read about.
    pub period: Option<String>,
    /// The banks that have rows in the tables, as a list with commas. Left out, it is all of them.
    pub listed: Option<String>,
    /// Those for the tables come first.
    pub variants: Vec<Variant<PanelPlan>>,
}

impl PanelPlan {
    fn uses_default_point(&self) -> impl Iterator<Item = bool> + '_ {
        self.methods.iter().map(|method| method.assumed(&self.assumptions).selection.default_point.is_some())
    }
}

pub struct Panel {
    pub data: Arc<Dataset>,
    plan: PanelPlan,
    banks: Vec<String>,
    periods: Vec<Period>,
    /// Each bank and period in which that bank traded.
    pub cells: Vec<(usize, usize)>,
    warnings: Vec<Warning>,
    listed: Vec<String>,
    variants: Vec<VariedPanel>,
    forecasts: PlannedForecasts,
}

impl Panel {
    /// Without its variants.
    fn alone(plan: PanelPlan, data: Arc<Dataset>, mut warnings: Vec<Warning>) -> Result<Self> {
        let (debt, shares, step) = (plan.assumptions.selection.debt, plan.assumptions.shares, plan.step);
        // A default point can do without total liabilities.
        let needed = if plan.uses_default_point().any(|uses| uses) {
            &[Role::Debt, Role::ShortTermDebt][..]
        } else {
            &[Role::Debt]
        };
        let banks =
            selection::banks(&data, plan.banks.as_deref(), debt.is_none().then_some(needed), None, &mut warnings)?;
        if let Some(typed) = debt.and(Some("debt")).or(shares.and(Some("shares"))).filter(|_| banks.len() > 1) {
            return Err(Problem::setting(typed, say::ONE_FIGURE_FOR_MANY));
        }

        // A bank whose equity cannot be worked out still gets its row, with the reason in each cell.
        let histories: Vec<_> = banks.iter().map(|name| plan.assumptions.history(data.own(name)).ok()).collect();
        let periods = periods::of(&plan, histories.iter().flatten().map(|history| &history.series));
        if periods.is_empty() {
            banks.iter().try_for_each(|name| plan.assumptions.history(data.own(name)).map(drop))?;
            return Err(Problem::data(say::NO_FULL_WINDOW));
        }
        work::check(banks.len().saturating_mul(periods.len()) / CELLS_PER_FIT)?;
        let has_traded = |bank: usize, period: &Period| {
            let since = start_of_months(periods::full_end(&plan, period), step);
            let has_values = |it: &EquityHistory| !it.series.between(since, period.to).is_empty();
            histories[bank].as_ref().is_none_or(|it| has_values(it) || it.has_only_prices(since, period.to))
        };
        let cells = (0..periods.len()).flat_map(|period| (0..banks.len()).map(move |bank| (bank, period)));
        let cells = cells.filter(|(bank, period)| has_traded(*bank, &periods[*period])).collect();
        let last_price = histories.iter().flatten().filter_map(|history| history.series.dates.last().copied()).max();
        warnings.extend(periods::note_on_the_rest(&plan, &periods, last_price));
        warnings.extend(periods::note_on_choice(&plan, &periods));

        let listed = data.names_of(plan.listed.as_deref().unwrap_or_default()).ok();
        let listed = listed.filter(|listed| listed.iter().all(|name| banks.contains(name)));
        let listed = listed.ok_or_else(|| Problem::setting("list", say::not_in_the_panel(Value::list(&banks))))?;

        Ok(Self {
            data,
            plan,
            banks,
            periods,
            cells,
            warnings,
            listed,
            variants: Vec::new(),
            forecasts: PlannedForecasts::default(),
        })
    }

    /// The banks that traded as a period ended, and are not in the panel since the data has no debt for them.
    fn without_balance_sheets(&self, period: &Period) -> Vec<String> {
        let wanted = self.plan.banks.as_deref().and_then(|list| self.data.names_of(list).ok());
        let is_missing = |name: &String| {
            self.banks.binary_search(name).is_err()
                && !selection::is_index(name)
                && wanted.as_ref().is_none_or(|names| names.contains(name))
        };
        let has_traded = |(role, prices): (&Role, &Series)| {
            role.is_market_data() && !prices.between(start_of_months(period.to, 1), period.to).is_empty()
        };
        let missing = self.data.records.iter().filter(|(name, own)| is_missing(name) && own.iter().any(has_traded));
        missing.map(|(name, _)| name.clone()).collect()
    }

    fn finished_periods(&self, done: &[PanelCell]) -> Vec<bool> {
        let is_finished = |(index, period): (usize, &Period)| {
            let planned = self.cells.iter().filter(|cell| cell.1 == index).count();
            done.len() == self.cells.len()
                || done.iter().filter(|cell| cell.own().period == period.label).count() == planned
        };
        self.periods.iter().enumerate().map(is_finished).collect()
    }

    pub fn report(&self, cells: Vec<PanelCell>, forecasts: &[Forecasts]) -> Result<PanelReport> {
        let (done, finished) = (cells.len(), self.finished_periods(&cells));
        let robustness = self.robustness(&cells);

        let variants = self.tabulated_terms();
        let mut priced: Vec<_> = cells.into_iter().flat_map(|cell| cell.0).collect();
        priced.retain(|priced| priced.row.variant < variants.len());
        let unanswered = self.answer_questions(&mut priced);
        let place_of_bank = |row: &PanelRow| self.banks.partition_point(|bank| *bank < row.bank) as f64;
        let rows = sorted_by(priced.into_iter().map(|priced| priced.row), place_of_bank);

        let fits: Vec<&PanelFit> = rows.iter().flat_map(|row| &row.fits).collect();
        let has_nothing = done == self.cells.len() && fits.iter().all(|fit| fit.reason.is_some());
        if has_nothing && let Some(problem) = fits.first().and_then(|fit| fit.reason.as_ref()) {
            return Err(Problem::data(say::no_cell_fitted(problem.message())));
        }
        let planned_fits = fits.len() * self.cells.len() / done.max(1);
        let mut warnings = [
            self.warnings.clone(),
            doubts::of(&fits, planned_fits),
            doubts::on_the_data(&rows),
            unanswered.into_iter().collect(),
        ]
        .concat();
        let forecast_test = self.forecast_test(forecasts).and_then(|test| forecast_test::or_note(test, &mut warnings));

        let profiles: Vec<_> = self.plan.methods.iter().map(|method| method.profile()).collect();
        Ok(PanelReport {
            done,
            planned: self.cells.len(),
            banks: self.banks.clone(),
            periods: self.periods.clone(),
            models: profiles.iter().map(|profile| profile.name).collect(),
            profiles,
            step: self.plan.step,
            days_per_year: self.plan.assumptions.terms.days_per_year,
            estimator: self.plan.criterion,
            uses_default_point: self.plan.uses_default_point().collect(),
            chosen_period: self.periods.iter().position(|period| Some(&period.label) == self.plan.period.as_ref()),
            shown: self.plan.shown.clone(),
            variants,
            flat_premium_bp: self.plan.flat_premium_bp,
            resolution_cost: self.plan.assumptions.terms.contract.resolution_cost,
            insured_share: self.plan.assumptions.insured_share,
            target_premium_bp: self.plan.what_if.target_bp,
            shock: self.plan.what_if.shock,
            explains_changes: self.plan.explains_changes,
            warnings,
            bills: bill::bills(
                self.periods.iter().zip(&finished).filter_map(|(period, is_done)| is_done.then_some(period)),
                &rows,
                &|period| self.without_balance_sheets(period),
            ),
            finished,
            implied_forbearance: bill::implied_forbearance(&rows, self.plan.flat_premium_bp)
                .filter(|_| done == self.cells.len()),
            robustness,
            forecast_test,
            awaits_forecasts: forecasts.len() < self.forecast_count(),
            listed: self.listed.clone(),
            rows,
            fit_settings: BTreeMap::new(),
        })
    }
}
