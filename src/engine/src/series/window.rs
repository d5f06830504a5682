//! The stretch of one bank's history that a fit uses, with debt and the rate matched to it.

use std::sync::Arc;

use foundation::calendar::{add_days, days_between, is_daily, quarter, usual_gap, weekdays_from};
use foundation::dataset::{Bank, Role};
use foundation::message::{Problem, Result, Warning, WarningCode, say};
use foundation::numeric::statistics::{extent, median};
use jiff::civil::Date;

use super::selection::{
    DebtPath, Selection, book_assets_on, debt_on, insured_share, mean_rate, part_of_the_debt, rates_on,
};
use super::{EquityHistory, Flag, FlagKind, Payer, Span, bills, flags, leverage};
use crate::sample::Bills;

#[derive(Clone, PartialEq)]
pub struct Window {
    pub bank: String,
    pub dates: Vec<Date>,
    pub equity: Vec<f64>,
    pub debt: Vec<f64>,
    /// The date of the report behind the last day's debt, unless the user typed the debt.
    pub debt_date: Option<Date>,
    /// Insured deposits, or else all deposits, as a share of debt, if the data has both.
    pub deposit_share: Option<f64>,
    /// The share of all liabilities that `debt` leaves out, if it is a default point and the data has the total.
    pub share_left_out: Option<f64>,
    /// The one-year rate that prices the last day: the window's mean, unless there are `daily_rates`.
    pub rate: f64,
    /// Both empty unless the selection follows the books.
    pub daily_rates: Vec<f64>,
    pub book_assets: Vec<f64>,
    /// Their present value over the term, if they come from the data.
    pub dividends: Option<f64>,
    /// Present once a rate model has asked for them.
    pub bills: Option<Arc<Bills>>,
    pub is_daily: bool,
    /// Whether the return into each day is kept out of the fit.
    pub left_out: Vec<bool>,
    pub flags: Vec<Flag>,
    pub warnings: Vec<Warning>,
}

impl Window {
    pub fn new(history: &EquityHistory, span: Span, selection: &Selection) -> Result<Self> {
        let (bank, mut warnings) = (history.bank, Vec::new());
        let mut equity = history.within(span, &mut warnings)?;
        if selection.debt.is_none() {
            let dates = equity.dates.clone();
            let is_stepped = selection.debt_path == Some(DebtPath::Stepped);
            let day_of = |date| if is_stepped { selection.renewal(&dates, date) } else { dates[dates.len() - 1] };
            history.await_reports(&mut equity, &|date| add_days(day_of(date), -selection.report_lag));
        }
        if let Some((date, value)) = equity.points().find(|(_, value)| !(*value > 0.0 && value.is_finite())) {
            return Err(Problem::data(say::equity_not_positive(date, value)).briefly(say::EQUITY_NOT_ABOVE_ZERO));
        }
        let is_daily = is_daily(&equity.dates);
        let (mut debt, debt_date) = debt_on(bank, &equity.dates, selection, &mut warnings)?;
        let mut flags = flags::find(bank, &equity, &debt, is_daily, &selection.leave_out);
        // Over book assets, a step in the debt is no longer taken for a return.
        flags.retain(|flag| flag.left_out || !(selection.follows_books && flag.kind == FlagKind::DebtSteps));

        // A repeated row is no trading day at all, so it goes whole; other flagged days lose only their return.
        let repeats: Vec<Date> =
            flags.iter().filter(|f| f.left_out && f.kind == FlagKind::Repeats).map(|f| f.date).collect();
        let is_kept = |date: &Date| repeats.binary_search(date).is_err();
        debt = debt.into_iter().zip(&equity.dates).filter(|(_, date)| is_kept(date)).map(|(debt, _)| debt).collect();
        equity = equity.points().filter(|(date, _)| is_kept(date)).collect();
        let flagged: Vec<Date> = flags.iter().filter(|flag| flag.left_out).map(|flag| flag.date).collect();
        let is_left_out =
            |date: &Date| flagged.binary_search(date).is_ok() || selection.leave_out.listed.dates.contains(date);

        let rate = selection.rate.or_else(|| mean_rate(bank, &equity.dates)).unwrap_or_else(|| {
            let message = say::NO_RATE;
            warnings.push(Warning::mild(WarningCode::NoRate, message));
            0.0
        });
        let has_daily_rates = selection.follows_books && selection.rate.is_none();
        let daily_rates = if has_daily_rates { rates_on(bank, &equity.dates, rate) } else { Vec::new() };
        if let Some(rate) = daily_rates.iter().chain([&rate]).find(|rate| !(-0.2..=1.0).contains(*rate)) {
            return Err(Problem::data(say::absurd_rate(100.0 * rate)));
        }
        let (last, rate) = (equity.len() - 1, daily_rates.last().copied().unwrap_or(rate));
        let dividends = selection.dividend_years.map(|years| {
            warnings.extend(
                (!bank.has_dividends()).then(|| Warning::mild(WarningCode::NoDividends, say::NO_DIVIDENDS_OF_BANK)),
            );
            let (date, equity) = (equity.dates[last], equity.values[last]);
            let known_by = add_days(date, -selection.report_lag);
            let paid = Payer { bank, date, equity, known_by, unit: selection.debt_unit }.dividends_over(years, rate);
            warnings.extend(
                paid.special.map(|date| Warning::mild(WarningCode::SpecialDividend, say::special_dividend(date))),
            );
            paid.present_value
        });
        let liabilities = debt_date.and_then(|date| bank.get(Role::Debt)?.on(date)).filter(|total| *total > 0.0);
        let share_left_out = selection
            .default_point
            .and(liabilities)
            .map(|total| (1.0 - debt[last] / (total * selection.debt_unit)).max(0.0));
        if selection.debt.is_some() && bank.get(Role::Debt).is_some() {
            warnings.push(Warning::mild(WarningCode::DebtOverridden, say::DEBT_OVERRIDDEN));
        }
        warnings.extend(debt_date.and_then(|date| part_of_the_debt(bank, date)));
        warnings.extend(flags::warnings(&flags, equity.len()));
        let mut window = Self {
            bank: bank.name.into(),
            left_out: equity.dates.iter().map(is_left_out).collect(),
            book_assets: if selection.follows_books {
                book_assets_on(bank, &equity.dates, selection)?
            } else {
                Vec::new()
            },
            deposit_share: debt_date
                .filter(|_| selection.default_point.is_none())
                .and_then(|date| insured_share(bank, date)),
            dates: equity.dates,
            equity: equity.values,
            debt,
            debt_date,
            share_left_out,
            rate,
            daily_rates,
            dividends,
            bills: None,
            is_daily,
            flags,
            warnings,
        };
        window.check_units(selection)?;
        Ok(window)
    }

    /// Weekdays from the start of 2024, for a simulation to fill with equity. Debt grows by `debt_step` each quarter.
    pub fn blank(rows: usize, debt: f64, debt_step: f64, rate: f64) -> Self {
        let dates: Vec<Date> = weekdays_from(jiff::civil::date(2024, 1, 1)).take(rows).collect();
        Self {
            bank: String::new(),
            equity: vec![0.0; rows],
            debt: dates.iter().map(|date| debt + debt_step * f64::from(quarter(*date) - quarter(dates[0]))).collect(),
            dates,
            debt_date: None,
            deposit_share: None,
            share_left_out: None,
            rate,
            daily_rates: Vec::new(),
            book_assets: Vec::new(),
            dividends: None,
            bills: None,
            is_daily: true,
            left_out: vec![false; rows],
            flags: Vec::new(),
            warnings: Vec::new(),
        }
    }

    pub fn rate_on(&self, day: usize) -> f64 {
        self.daily_rates.get(day).copied().unwrap_or(self.rate)
    }

    pub fn add_bills(&mut self, bank: Bank) -> Result<()> {
        self.bills = Some(Arc::new(bills::before(bank, &self.dates, &mut self.warnings)?));
        Ok(())
    }

    /// Years from each observation back to the one before. Daily rows are trading days, whatever the calendar says.
    pub fn steps_in_years(&self, days_per_year: f64) -> Vec<f64> {
        let step = |pair: &[Date]| {
            if self.is_daily { 1.0 / days_per_year } else { f64::from(days_between(pair[0], pair[1])) / 365.25 }
        };
        std::iter::once(0.0).chain(self.dates.windows(2).map(step)).collect()
    }

    /// Refuses rows that are not trading days, for a `method` whose steps are.
    pub fn require_daily(&self, method: &str) -> Result<()> {
        let spacing = match usual_gap(&self.dates) {
            0 | 1 => return Ok(()),
            5..=9 => say::WEEKLY.into(),
            27..=33 => say::MONTHLY.into(),
            85..=95 => say::QUARTERLY.into(),
            days => say::days_apart(days),
        };
        Err(Problem::setting("model", say::not_daily(method, spacing)).briefly(say::ROWS_NOT_DAILY))
    }

    /// All liabilities over equity, at its median.
    pub fn leverage(&self) -> f64 {
        median(&self.debt.iter().zip(&self.equity).map(|(debt, equity)| debt / equity).collect::<Vec<_>>())
            / (1.0 - self.share_left_out.unwrap_or(0.0))
    }

    pub fn likely_debt_units(&self) -> Vec<f64> {
        leverage::likely_debt_units(self.leverage())
    }

    fn check_units(&mut self, selection: &Selection) -> Result<()> {
        let Some(warning) = leverage::doubt(self.leverage(), selection.debt, selection.debt_unit) else {
            return Ok(());
        };
        let (least, most) = extent(self.debt.iter().zip(&self.equity).map(|(debt, equity)| debt / equity));
        if least < 1e-15 || most > 1e10 {
            return Err(Problem::data(warning.message));
        }
        self.warnings.insert(0, warning);
        Ok(())
    }
}
