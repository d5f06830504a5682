//! The stretch of one bank's history that a fit uses, with debt and the rate matched to it.

use std::sync::Arc;

use foundation::calendar::{add_days, days_between, is_daily, quarter, usual_gap, weekdays_from};
use foundation::dataset::{Bank, Role, Series};
use foundation::message::{Problem, Result, Warning, WarningCode, say};
use foundation::numeric::statistics::median;
use jiff::civil::Date;

use super::flags::Seen;
use super::issues::Issue;
use super::selection::{Selection, book_assets_on, debt_on, insured_share, mean_rate, rates_on};
use super::{
    Classes, EquityHistory, Flag, FlagKind, Payer, PossibleMerger, Remedies, Span, balance_sheets, bills, classes,
    flags, issues,
};
use crate::sample::Bills;

/// Fewer calendar days than this say little of a year.
const LEAST_DAYS_TO_COUNT: i32 = 28;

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
    /// On the last day, if they come from the data.
    pub classes: Option<Classes>,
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
    pub remedies: Remedies,
    pub possible_merger: Option<PossibleMerger>,
    /// Each day's own debt, if the last one known is held throughout and they differ.
    pub stepped_debt: Option<Vec<f64>>,
    pub warnings: Vec<Warning>,
}

impl Window {
    pub fn new(history: &EquityHistory, span: Span, selection: &Selection) -> Result<Self> {
        let (bank, mut warnings) = (history.bank, Vec::new());
        let equity = equity_of(history, span, selection, &mut warnings)?;
        let (debt, debt_date) = debt_on(bank, &equity.dates, selection, &mut warnings)?;
        let is_daily = is_daily(&equity.dates);
        let mut window = Self {
            bank: bank.name.into(),
            dates: equity.dates.clone(),
            equity: equity.values.clone(),
            debt,
            debt_date,
            is_daily,
            warnings,
            ..Self::blank(0, 0.0, 0.0, 0.0)
        };

        let issues = issues::find(history, &equity, is_daily, selection.leave_out.mends(FlagKind::ShareIssues));
        let fault = issues::fault(&issues, equity.len(), &selection.leave_out.listed.dates);
        window.match_debt_to_shares(bank, &issues, selection);
        window.leave_out_days(bank, &equity, &issues, selection);
        window.stepped_debt = selection.stepped_instead(bank, &window.dates).filter(|stepped| *stepped != window.debt);

        window.add_rates(bank, selection)?;
        window.add_dividends(bank, selection);
        window.add_books(bank, selection)?;
        window.add_classes(bank, selection)?;
        // A count that cannot be right is no share issue, and has a warning of its own.
        let flagged = flags::warnings(&window.flags, window.dates.len(), &selection.leave_out);
        let flagged = flagged.filter(|warning| fault.is_none() || warning.code != WarningCode::ShareIssues);
        window.warnings.extend(flagged.collect::<Vec<_>>().into_iter().chain(fault));
        Ok(window)
    }

    fn match_debt_to_shares(&mut self, bank: Bank, issues: &[Issue], selection: &Selection) {
        let leave_out = &selection.leave_out;
        let follows_reports = selection.is_stepped() && !selection.is_renewed_quarterly;
        if follows_reports && leave_out.mends(FlagKind::DebtSteps) {
            self.remedies.monthly_debt = balance_sheets::take_monthly(&mut self.debt, &self.dates);
        }

        let is_real = |issue: &Issue| issue.is_possible && !leave_out.kept.dates.contains(&issue.date);
        let issues: Vec<Issue> = issues.iter().copied().filter(is_real).collect();
        if (follows_reports || selection.debt.is_some()) && leave_out.mends(FlagKind::ShareIssues) {
            // A figure that is repeated on every row is a new report only when it changes.
            let is_repeated = bank.get(Role::Debt).is_some_and(|debt| usual_gap(&debt.dates) <= usual_gap(&self.dates));
            let reported = self.debt_date.map(|date| if is_repeated { Date::MIN } else { date });
            self.possible_merger = balance_sheets::possible_merger(&self.debt, &self.dates, &issues, reported);
            self.remedies.mergers_dated = balance_sheets::date_mergers(&mut self.debt, &self.dates, &issues).len();
        }
    }

    fn leave_out_days(&mut self, bank: Bank, equity: &Series, issues: &[Issue], selection: &Selection) {
        let seen = Seen {
            bank,
            equity,
            debt: &self.debt,
            issues,
            is_daily: self.is_daily,
            is_stepped: selection.is_stepped(),
        };
        self.flags = flags::find(seen, &selection.leave_out);
        // Over book assets, a step in the debt is no longer taken for a return.
        self.flags.retain(|flag| flag.left_out || !(selection.follows_books && flag.kind == FlagKind::DebtSteps));

        let mut is_dropped = vec![false; self.dates.len()];
        let mut flagged = self.flags.iter().filter(|flag| flag.left_out).peekable();
        for (t, date) in self.dates.iter().enumerate() {
            let kinds: Vec<FlagKind> =
                std::iter::from_fn(|| flagged.next_if(|flag| flag.date == *date)).map(|flag| flag.kind).collect();
            let is_left_out = !kinds.is_empty() || (t > 0 && selection.leave_out.listed.dates.contains(date));
            *match kinds.first() {
                Some(FlagKind::ShareIssues | FlagKind::DebtSteps) => &mut self.remedies.balance_sheet_days,
                Some(FlagKind::Gaps) => &mut self.remedies.gap_days,
                _ => &mut self.remedies.other_days,
            } += usize::from(is_left_out);
            // A repeated row is no trading day at all, so it goes whole; other flagged days lose only their return.
            is_dropped[t] = kinds.contains(&FlagKind::Repeats);
            self.left_out.push(is_left_out);
        }
        self.drop_rows(&is_dropped);
    }

    fn drop_rows(&mut self, is_dropped: &[bool]) {
        fn drop_from<T>(rows: &mut Vec<T>, is_dropped: &[bool]) {
            let mut marks = is_dropped.iter();
            rows.retain(|_| marks.next() == Some(&false));
        }
        // A step in the debt on a row that goes is a step on the next that stays.
        for t in 1..is_dropped.len() {
            self.left_out[t] |=
                is_dropped[t - 1] && self.remedies.balance_sheet_days > 0 && self.has_step_before(t, is_dropped);
        }
        drop_from(&mut self.dates, is_dropped);
        drop_from(&mut self.equity, is_dropped);
        drop_from(&mut self.debt, is_dropped);
        drop_from(&mut self.left_out, is_dropped);
        self.possible_merger.iter_mut().for_each(|merger| drop_from(&mut merger.debt, is_dropped));
    }

    fn has_step_before(&self, t: usize, is_dropped: &[bool]) -> bool {
        (0..t).rfind(|earlier| !is_dropped[*earlier]).is_some_and(|earlier| self.debt[earlier] != self.debt[t - 1])
    }

    fn add_rates(&mut self, bank: Bank, selection: &Selection) -> Result<()> {
        let rate = selection.rate.or_else(|| mean_rate(bank, &self.dates)).unwrap_or_else(|| {
            self.warnings.push(Warning::mild(WarningCode::NoRate, say::NO_RATE));
            0.0
        });
        if selection.follows_books && selection.rate.is_none() {
            self.daily_rates = rates_on(bank, &self.dates, rate);
        }
        if let Some(rate) = self.daily_rates.iter().chain([&rate]).find(|rate| !(-0.2..=1.0).contains(*rate)) {
            return Err(Problem::data(say::absurd_rate(100.0 * rate)));
        }
        self.rate = self.daily_rates.last().copied().unwrap_or(rate);
        Ok(())
    }

    fn add_dividends(&mut self, bank: Bank, selection: &Selection) {
        let Some(years) = selection.dividend_years else { return };
        if !bank.has_dividends() {
            self.warnings.push(Warning::mild(WarningCode::NoDividends, say::NO_DIVIDENDS_OF_BANK));
        }
        let last = self.dates.len() - 1;
        let (date, equity) = (self.dates[last], self.equity[last]);
        let known_by = add_days(date, -selection.report_lag);
        let paid = Payer { bank, date, equity, known_by, unit: selection.debt_unit }.dividends_over(years, self.rate);

        let special = |date| Warning::mild(WarningCode::SpecialDividend, say::special_dividend(date));
        self.warnings.extend(paid.special.map(special));
        self.dividends = Some(paid.present_value);
    }

    /// What the balance sheet says besides the debt.
    fn add_books(&mut self, bank: Bank, selection: &Selection) -> Result<()> {
        if selection.follows_books {
            self.book_assets = book_assets_on(bank, &self.dates, selection)?;
        }
        if selection.debt.is_some() && bank.get(Role::Debt).is_some() {
            self.warnings.push(Warning::mild(WarningCode::DebtOverridden, say::DEBT_OVERRIDDEN));
        }
        let Some(date) = self.debt_date else { return Ok(()) };

        if selection.default_point.is_some() {
            let liabilities = bank.get(Role::Debt).and_then(|debt| debt.on(date)).filter(|total| *total > 0.0);
            let point = self.debt[self.debt.len() - 1];
            self.share_left_out = liabilities.map(|total| (1.0 - point / (total * selection.debt_unit)).max(0.0));
        } else {
            self.deposit_share = insured_share(bank, date, selection);
        }
        Ok(())
    }

    fn add_classes(&mut self, bank: Bank, selection: &Selection) -> Result<()> {
        let last = self.dates.len() - 1;
        let date = self.debt_date.unwrap_or(add_days(self.dates[last], -selection.report_lag));
        let debt = self.debt[last] / selection.debt_unit;
        match selection.default_point {
            Some(_) => {}
            None if selection.reads_classes => self.classes = Some(Classes::on(bank, date, debt, &mut self.warnings)?),
            None => self.warnings.extend(classes::note_on_preferred(bank, date, debt)),
        }
        Ok(())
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
            classes: None,
            rate,
            daily_rates: Vec::new(),
            book_assets: Vec::new(),
            dividends: None,
            bills: None,
            is_daily: true,
            left_out: vec![false; rows],
            flags: Vec::new(),
            remedies: Remedies::default(),
            possible_merger: None,
            stepped_debt: None,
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

    /// Whether so many days repeat the one before that the share may simply not have traded on them.
    pub fn has_many_repeats(&self) -> bool {
        let repeats = self.flags.iter().filter(|flag| flag.kind == FlagKind::Repeats && !flag.left_out);
        flags::are_many_repeats(repeats.count(), self.dates.len())
    }

    /// For daily rows. Long gaps do not count.
    pub fn rows_a_year(&self) -> Option<f64> {
        let steps = self.dates.windows(2).map(|pair| days_between(pair[0], pair[1])).filter(|days| *days <= flags::GAP);
        let (rows, calendar_days) = steps.fold((0, 0), |(rows, days), step| (rows + 1, days + step));
        (self.is_daily && calendar_days >= LEAST_DAYS_TO_COUNT)
            .then(|| (365.25 * f64::from(rows) / f64::from(calendar_days)).round())
    }

    /// The same if the series lacks more than holidays, or is of a market that opens on six days a week.
    pub fn own_days_per_year(&self, usual: f64) -> Option<f64> {
        const LEAST_COVER: f64 = 0.85;
        const SIX_DAY_WEEKS: std::ops::Range<f64> = 281.0..320.0;
        self.rows_a_year().filter(|own| *own < LEAST_COVER * usual || SIX_DAY_WEEKS.contains(own))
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
}

/// The market values in `span`, each with the count of shares that was known on its day.
fn equity_of(
    history: &EquityHistory,
    span: Span,
    selection: &Selection,
    warnings: &mut Vec<Warning>,
) -> Result<Series> {
    let mut equity = history.within(span, warnings)?;
    if selection.debt.is_none() {
        let dates = equity.dates.clone();
        let day_of =
            |date| if selection.is_stepped() { selection.renewal(&dates, date) } else { dates[dates.len() - 1] };
        history.await_reports(&mut equity, &|date| add_days(day_of(date), -selection.report_lag));
    }
    if let Some((date, value)) = equity.points().find(|(_, value)| !(*value > 0.0 && value.is_finite())) {
        return Err(Problem::data(say::equity_not_positive(date, value)).briefly(say::EQUITY_NOT_ABOVE_ZERO));
    }
    Ok(equity)
}
