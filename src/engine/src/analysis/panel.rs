//! The papers' procedure for every bank and every year, quarter or month.

use std::collections::BTreeMap;
use std::sync::Arc;

use foundation::calendar::{days_between, month_end, month_number, start_of_months};
use foundation::dataset::{Dataset, Role, Series};
use foundation::message::{Problem, Result, Warning, say};
use foundation::numeric::statistics::{sorted_by, to_map};
use jiff::civil::Date;

use super::posterior::Sampling;
use super::prepared::{MOSTLY_LEFT_OUT, Prepared, Setup, missing_rates};
use super::study::Study;
use super::{bill, selection};
use crate::contract::Contract;
use crate::estimate::{Criterion, Estimator, Fits, Method};
use crate::model::Quantity;
use crate::report::{Figures, PanelFit, PanelReport, PanelRow, Parameter, Period, Subject, Variant};
use crate::series::Span;

/// A window is used if some bank's data spans at least this much of it.
const LEAST_COVER: f64 = 0.75;
/// So many cells are enough to agree on the unit of debt.
const ADVISERS: usize = 500;

pub struct PanelPlan {
    pub methods: Vec<Method>,
    /// That of the methods which have a choice.
    pub criterion: Criterion,
    /// A list of names with commas. Left out, it is all of them.
    pub banks: Option<String>,
    pub span: Span,
    pub setup: Setup,
    /// In months: how often a bank is priced, and on how much data.
    pub step: i32,
    pub window: i32,
    /// Those that share a forbearance and a term stand together.
    pub variants: Vec<Variant>,
    pub flat_premium_bp: Option<f64>,
    pub sampling: Sampling,
    pub shown: Vec<Subject>,
    /// Whether to refit the first model across forbearance.
    pub implies_forbearance: bool,
}

impl PanelPlan {
    fn uses_default_point(&self) -> impl Iterator<Item = bool> + '_ {
        self.methods.iter().map(|method| self.setup.under(&method.profile()).selection.default_point.is_some())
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
}

impl Panel {
    pub fn new(plan: PanelPlan, data: Arc<Dataset>, mut warnings: Vec<Warning>) -> Result<Self> {
        let (debt, shares, step) = (plan.setup.selection.debt, plan.setup.shares, plan.step);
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
        let histories: Vec<Option<Series>> =
            banks.iter().map(|name| plan.setup.history(data.own(name)).ok().map(|history| history.series)).collect();
        let periods = periods(&plan, histories.iter().flatten());
        if periods.is_empty() {
            banks.iter().try_for_each(|name| plan.setup.history(data.own(name)).map(drop))?;
            return Err(Problem::data(say::NO_FULL_WINDOW));
        }
        let has_traded = |bank: usize, period: &Period| {
            histories[bank]
                .as_ref()
                .is_none_or(|series| !series.between(start_of_months(period.to, step), period.to).is_empty())
        };
        let cells = (0..periods.len()).flat_map(|period| (0..banks.len()).map(move |bank| (bank, period)));
        let cells = cells.filter(|(bank, period)| has_traded(*bank, &periods[*period])).collect();
        Ok(Self { data, plan, banks, periods, cells, warnings })
    }

    /// One row for each variant of the terms.
    pub fn cell(&self, index: usize) -> Vec<PanelRow> {
        let (bank, period) = self.cells[index];
        let (name, span) = (
            &self.banks[bank],
            Span {
                from: Some(self.periods[period].from),
                to: Some(self.periods[period].to),
                is_whole_by_default: false,
            },
        );
        let history = self.plan.setup.history(self.data.own(name));
        let last_day = history
            .as_ref()
            .ok()
            .and_then(|history| history.series.as_of(self.periods[period].to))
            .map(|point| point.0);
        let mut rows: Vec<PanelRow> = Vec::new();

        // Debt classes change the price but not the fit, so variants that differ only in them share their fits.
        for group in self.plan.variants.chunk_by(|a, b| (a.forbearance, a.days) == (b.forbearance, b.days)) {
            let mut setup = self.plan.setup.clone();
            (setup.terms.contract.forbearance, setup.terms.days) = (group[0].forbearance, group[0].days);
            let fitted = self.plan.methods.iter().map(|method| {
                let prepared =
                    Prepared::new(&setup, history.as_ref().map_err(Problem::clone)?, span, &method.profile())?;
                let fits = method.fit_judged(&prepared.sample, &mut |_| {})?;
                Ok((prepared, fits))
            });
            let fitted: Vec<Result<_>> = fitted.collect();
            for variant in group {
                let fits = self.plan.methods.iter().zip(&fitted).map(|(method, fitted)| {
                    let priced = fitted
                        .as_ref()
                        .map_err(Problem::clone)
                        .and_then(|(prepared, fits)| self.price(&setup, &**method, prepared, fits, variant));
                    let reason = priced.as_ref().err().cloned();
                    PanelFit {
                        model: method.profile().name.key.into(),
                        problem: reason.as_ref().map(Problem::message),
                        reason,
                        figures: priced.ok(),
                    }
                });
                let date = last_day.unwrap_or(self.periods[period].to);
                let first = fitted[0].as_ref().ok().filter(|_| self.plan.implies_forbearance && rows.is_empty());
                rows.push(PanelRow {
                    refitted_bp: first
                        .and_then(|(prepared, _)| bill::refitted(prepared, &*self.plan.methods[0]))
                        .unwrap_or_default(),
                    bank: name.clone(),
                    period: self.periods[period].label.clone(),
                    date,
                    variant: rows.len(),
                    fits: fits.collect(),
                });
            }
        }
        rows
    }

    fn price(
        &self,
        setup: &Setup,
        method: &dyn Estimator,
        prepared: &Prepared,
        fits: &Fits,
        variant: &Variant,
    ) -> Result<Figures> {
        let contract = Contract {
            senior_debt: variant.senior,
            subordinated_debt: variant.subordinated,
            ..prepared.terms.contract
        };
        let terms = setup.under(&method.profile()).terms_for(&prepared.window, contract);
        let study = Study { terms: &terms, ..prepared.study() };
        let estimate = study.last_estimate(method, fits, self.plan.sampling.clone())?;
        let observations = prepared.window.dates.len();
        let by_key = |list: &[&(&Quantity, Parameter)], value: fn(&Parameter) -> Option<f64>| {
            to_map(list.iter().filter_map(|(name, parameter)| Some((name.key.to_string(), value(parameter)?))))
        };
        let (own, derived): (Vec<_>, Vec<_>) =
            (estimate.parameters.0.iter().collect(), estimate.derived.0.iter().collect());
        let (risk, real_world) = (&estimate.answer.risk_neutral, estimate.answer.real_world.as_ref());
        Ok(Figures {
            deposit_loss_probability: risk.deposit_loss_probability,
            real_world_default_probability: real_world.map(|risk| risk.default_probability),
            real_world_deposit_loss_probability: real_world.map(|risk| risk.deposit_loss_probability),
            distance_to_default: risk.distance_to_default,
            last_volatility: estimate.path.volatility[0],
            assets_std_error: estimate.assets_std_error,
            debt: prepared.window.debt[observations - 1],
            share_left_out: prepared.window.share_left_out,
            dividends: terms.dividends,
            derived: by_key(&derived, |parameter| Some(parameter.estimate).filter(|value| value.is_finite())),
            std_errors: by_key(&[own.as_slice(), &derived].concat(), |parameter| parameter.std_error),
            premium_bp: estimate.answer.premium_bp,
            premium_interval: estimate.intervals.and_then(|intervals| intervals.premium_bp),
            interval_method: estimate.interval_method,
            penalised_premium_bp: estimate.penalised.map(|penalised| penalised.answer.premium_bp),
            default_probability: estimate.answer.risk_neutral.default_probability,
            asset_volatility: estimate.answer.asset_volatility,
            assets: estimate.answer.assets,
            insured_deposits: terms.insured_deposits(&study.state(&fits.chosen.solution, observations - 1)),
            log_likelihood: estimate.log_likelihood,
            observations,
            parameters: by_key(&own, |parameter| Some(parameter.estimate)),
            warnings: prepared.warnings().chain(estimate.warnings).collect(),
        })
    }

    pub fn report(&self, cells: Vec<Vec<PanelRow>>) -> Result<PanelReport> {
        let (done, mut warnings) = (cells.len(), self.warnings.clone());
        let rows =
            sorted_by(cells.into_iter().flatten(), |row| self.banks.partition_point(|bank| *bank < row.bank) as f64);
        let fits = || rows.iter().flat_map(|row| &row.fits);
        if let Some(first) = fits().find_map(|fit| fit.problem.as_ref()) {
            let failed = fits().filter(|fit| fit.problem.is_some()).count();
            if failed == fits().count() && done == self.cells.len() {
                return Err(Problem::data(say::no_cell_fitted(first.clone())));
            }
            warnings.push(Warning::mild("failed-cells", say::failed_cells(failed)));
        }
        let doubts = || fits().filter_map(|fit| fit.figures.as_ref()?.doubt());
        // Wrong units spoil every cell alike, and deserve more than a mark in each.
        let units = || doubts().filter(|warning| warning.code == "implausible-leverage");
        // One bank's odd year may call for another multiplier, so the advice is that which suits the most cells.
        let advisers: Vec<&Warning> = units().take(ADVISERS).collect();
        let support = |warning: &&Warning| {
            let advice = warning.message.field("units");
            advice.map_or(0, |_| advisers.iter().filter(|other| other.message.field("units") == advice).count())
        };
        let usual = advisers.iter().copied().max_by_key(support);
        warnings.extend(usual.filter(|_| 2 * units().count() > fits().count()).cloned());
        if doubts().next().is_some() {
            warnings.push(Warning::mild("doubtful-cells", say::doubtful_cells(doubts().count())));
        }
        let has = |fit: &PanelFit, code: &str| {
            fit.figures.iter().flat_map(|figures| &figures.warnings).any(|warning| warning.code == code)
        };
        let count = |code: &str| Some(fits().filter(|fit| has(fit, code)).count()).filter(|count| *count > 0);
        warnings.extend(count(MOSTLY_LEFT_OUT).map(|fits| Warning::mild(MOSTLY_LEFT_OUT, say::cells_leave_out(fits))));
        warnings.extend(
            count("no-dividends").map(|fits| Warning::mild("no-dividends", say::cells_without_dividends(fits))),
        );
        warnings.extend(
            count("no-uninsured").map(|fits| Warning::mild("no-uninsured", say::cells_without_uninsured(fits))),
        );
        warnings.extend(missing_rates(
            count("no-rate").unwrap_or(0),
            fits().filter_map(|fit| fit.figures.as_ref()).count(),
        ));
        let profiles: Vec<_> = self.plan.methods.iter().map(|method| method.profile()).collect();
        Ok(PanelReport {
            done,
            planned: self.cells.len(),
            banks: self.banks.clone(),
            periods: self.periods.clone(),
            models: profiles.iter().map(|profile| profile.name).collect(),
            profiles,
            is_yearly: self.plan.step == 12,
            estimator: self.plan.criterion,
            leaves_out_share_issues: self.plan.setup.leaves_out_share_issues(),
            uses_default_point: self.plan.uses_default_point().collect(),
            shown: self.plan.shown.clone(),
            variants: self.plan.variants.clone(),
            flat_premium_bp: self.plan.flat_premium_bp,
            warnings,
            bills: bill::bills(&self.periods, &rows),
            implied_forbearance: bill::implied_forbearance(&rows, self.plan.flat_premium_bp),
            rows,
            fit_settings: BTreeMap::new(),
        })
    }
}

/// The windows that end every `step` months. A year's window prices the year after it, and takes that year's name.
fn periods<'a>(plan: &PanelPlan, histories: impl Iterator<Item = &'a Series>) -> Vec<Period> {
    let lives: Vec<(Date, Date)> =
        histories.filter_map(|series| Some((*series.dates.first()?, *series.dates.last()?))).collect();
    let &PanelPlan { span, step, window, .. } = plan;
    let (Some(first), Some(last)) = (lives.iter().map(|life| life.0).min(), lives.iter().map(|life| life.1).max())
    else {
        return Vec::new();
    };
    let (first, last) = (span.from.map_or(first, |from| from.max(first)), span.to.map_or(last, |to| to.min(last)));
    let period = |month: i32| {
        let end = month_end(month);
        let (from, to) = (start_of_months(end, window), end.min(span.to.unwrap_or(end)));
        let covered =
            lives.iter().map(|life| days_between(life.0.max(from).max(first), life.1.min(to))).max().unwrap_or(0);
        let label =
            if step == 12 { (end.year() + 1).to_string() } else { format!("{}-{:02}", end.year(), end.month()) };
        (f64::from(covered) >= LEAST_COVER * f64::from(days_between(from, end))).then_some(Period {
            label,
            from: from.max(span.from.unwrap_or(from)),
            to,
        })
    };
    (month_number(first)..month_number(last) + step)
        .filter(|month| (month + 1) % step == 0)
        .filter_map(period)
        .collect()
}
