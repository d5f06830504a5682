//! The user's choices about the data, and the debt and the rate that they give to some dates.

use foundation::calendar::{add_days, days_between, is_daily, quarter, usual_gap};
use foundation::dataset::{Bank, Role, Series};
use foundation::message::{Problem, Result, Warning, WarningCode, say};
use foundation::numeric::statistics::mean;
use jiff::civil::Date;

use super::{DefaultPoint, LeaveOut, balance_sheets, classes};

pub(super) const STALE_DEBT_DAYS: i32 = 400;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DebtPath {
    /// The last report before the pricing date, throughout.
    LastKnown,
    Stepped,
    Interpolated,
}

/// The user's choices about the data.
#[derive(Clone, Debug)]
pub struct Selection {
    pub debt: Option<f64>,
    /// Multiplies the data's debt, to bring it to the unit of equity.
    pub debt_unit: f64,
    /// Left out, it is the last known.
    pub debt_path: Option<DebtPath>,
    /// Calendar days from a report's date until it counts as known.
    pub report_lag: i32,
    /// Whether debt is renewed at the start of each quarter, and a report that comes later waits for the next.
    pub is_renewed_quarterly: bool,
    pub rate: Option<f64>,
    pub leave_out: LeaveOut,
    /// What stands for the debt, if not all liabilities do.
    pub default_point: Option<DefaultPoint>,
    /// Whether the classes of debt come from the data. A default point has none.
    pub reads_classes: bool,
    /// Whether each day has its own book assets and its own rate.
    pub follows_books: bool,
    /// The term in years, if its dividends are to be taken from the data.
    pub dividend_years: Option<f64>,
}

impl Selection {
    /// The data's own debt and rates, with no day left out.
    pub fn new(debt_unit: f64, report_lag: i32) -> Self {
        Self {
            debt: None,
            debt_unit,
            debt_path: None,
            report_lag,
            is_renewed_quarterly: false,
            rate: None,
            leave_out: LeaveOut::nothing(),
            default_point: None,
            reads_classes: false,
            follows_books: false,
            dividend_years: None,
        }
    }

    pub(super) fn is_stepped(&self) -> bool {
        self.debt_path == Some(DebtPath::Stepped)
    }

    /// Each day's own debt, if this selection holds the last one known throughout.
    pub(super) fn stepped_instead(&self, bank: Bank, dates: &[Date]) -> Option<Vec<f64>> {
        if self.debt.is_some() || self.debt_path.is_some_and(|path| path != DebtPath::LastKnown) {
            return None;
        }
        let stepped = Self { debt_path: Some(DebtPath::Stepped), ..self.clone() };
        let (mut debt, _) = debt_on(bank, dates, &stepped, &mut Vec::new()).ok()?;
        balance_sheets::take_monthly(&mut debt, dates);
        Some(debt)
    }

    /// The one of `dates` whose debt is in force on `date`.
    pub(super) fn renewal(&self, dates: &[Date], date: Date) -> Date {
        if self.is_renewed_quarterly {
            dates[dates.partition_point(|earlier| quarter(*earlier) < quarter(date))]
        } else {
            date
        }
    }
}

/// Insured deposits, or else all deposits, over the debt that was reported on `date`.
pub(super) fn insured_share(bank: Bank, date: Date, selection: &Selection) -> Option<f64> {
    // A figure that came with no date starts with the bank's prices, which may be after that report.
    let first = || bank.get(Role::InsuredDeposits).filter(|insured| is_daily(&insured.dates))?.values.first().copied();
    let insured = bank.latest(Role::InsuredDeposits, date, STALE_DEBT_DAYS).or_else(first);
    let preferred = if selection.reads_classes { classes::preferred_on(bank, date) } else { 0.0 };
    Some(insured.or_else(|| bank.get(Role::Deposits)?.on(date))? / (bank.get(Role::Debt)?.on(date)? + preferred))
}

pub(super) fn mean_rate(bank: Bank, dates: &[Date]) -> Option<f64> {
    let (first, last) = (dates[0], dates[dates.len() - 1]);
    let mean_of = |role: Role| {
        let rates = bank.get(role)?;
        let within = &rates.values[rates.between(first, last)];
        // Sparse rates count for as long as each was in force.
        let in_force: Vec<f64> = match is_daily(&rates.dates) && !within.is_empty() {
            true => Vec::new(),
            false => {
                dates.iter().filter_map(|date| bank.rate_on(role, *date, 365 + days_between(first, *date))).collect()
            }
        };
        match in_force.as_slice() {
            [] => (!within.is_empty()).then(|| mean(within)),
            [rate, rest @ ..] if rest.iter().all(|other| other == rate) => Some(*rate),
            all => Some(mean(all)),
        }
    };
    [Role::Rate, Role::BillRate].into_iter().find_map(mean_of)
}

/// Each day's debt, and the date of the last report used. No report later than the last day is ever used.
pub(super) fn debt_on(
    bank: Bank,
    dates: &[Date],
    selection: &Selection,
    warnings: &mut Vec<Warning>,
) -> Result<(Vec<f64>, Option<Date>)> {
    match (selection.debt, selection.default_point) {
        (Some(debt), None) if selection.reads_classes => {
            let preferred = classes::preferred_on(bank, add_days(dates[dates.len() - 1], -selection.report_lag));
            return Ok((vec![debt + preferred * selection.debt_unit; dates.len()], None));
        }
        (Some(debt), None) => return Ok((vec![debt; dates.len()], None)),
        (Some(_), Some(_)) => return Err(Problem::setting("debt", say::DEBT_WITH_DEFAULT_POINT)),
        (None, Some(point)) => {
            let reports = point.reports(bank)?;
            return in_force(&reports, dates, selection, warnings).map_err(|problem| {
                match reports.values.contains(&0.0) {
                    true => Problem::data(say::DEFAULT_POINT_IS_ZERO).briefly(say::ZERO_DEFAULT_POINT),
                    false => problem,
                }
            });
        }
        (None, None) => {}
    }
    let missing = if bank.get(Role::Borrowings).is_some() { say::ONLY_BORROWINGS } else { say::DEBT_IS_NEEDED };
    let reports = bank.get(Role::Debt).or(bank.get(Role::Deposits)).ok_or_else(|| Problem::setting("debt", missing))?;
    if bank.get(Role::Debt).is_none() {
        warnings.push(Warning::serious(WarningCode::DepositsAsDebt, say::DEPOSITS_AS_DEBT));
    }
    let whole = selection.reads_classes.then(|| classes::with_preferred(bank, reports));
    in_force(whole.as_ref().unwrap_or(reports), dates, selection, warnings)
}

/// Each day's book assets, known as the debt is.
pub(super) fn book_assets_on(bank: Bank, dates: &[Date], selection: &Selection) -> Result<Vec<f64>> {
    let missing = || Problem::data(say::NO_BOOK_ASSETS).briefly(say::BOOK_ASSETS_MISSING);
    let reports = bank.get(Role::BookAssets).ok_or_else(missing)?;
    Ok(in_force(reports, dates, selection, &mut Vec::new()).map_err(|_| missing())?.0)
}

/// The rate on each day. A day before the first that is listed has `usual`.
pub(super) fn rates_on(bank: Bank, dates: &[Date], usual: f64) -> Vec<f64> {
    let rate = |date: &Date| [Role::Rate, Role::BillRate].into_iter().find_map(|role| bank.rate_on(role, *date, 365));
    dates.iter().map(|date| rate(date).unwrap_or(usual)).collect()
}

fn in_force(
    reports: &Series,
    dates: &[Date],
    selection: &Selection,
    warnings: &mut Vec<Warning>,
) -> Result<(Vec<f64>, Option<Date>)> {
    let last = dates[dates.len() - 1];
    // A figure beside each day's equity is that day's own, not a report still to be published.
    let lag = if usual_gap(&reports.dates) <= usual_gap(dates).max(1) { 0 } else { selection.report_lag };
    let known = reports.slice(reports.between(Date::MIN, add_days(last, -lag)));
    let Some(&latest_date) = known.dates.last() else {
        return Err(Problem::setting("debt", say::debt_too_late(reports.dates[0], last)).briefly(say::NO_DEBT_YET));
    };
    if days_between(latest_date, last) > STALE_DEBT_DAYS {
        warnings.push(Warning::serious(WarningCode::StaleDebt, say::stale_debt(latest_date, last)));
    }
    let path = selection.debt_path.unwrap_or(DebtPath::LastKnown);
    if path != DebtPath::LastKnown && add_days(known.dates[0], lag) > dates[0] {
        warnings.push(Warning::mild(WarningCode::DebtStartsLate, say::debt_starts_late(known.dates[0])));
    }

    let positive = |index: usize| match known.values[index] {
        debt if debt > 0.0 => Ok(debt * selection.debt_unit),
        debt => Err(Problem::data(say::debt_not_positive(known.dates[index], debt))),
    };
    let latest_by = |date: Date| known.between(Date::MIN, date).end.saturating_sub(1);
    let renewal = |date: Date| selection.renewal(dates, date);
    let latest_date =
        if path == DebtPath::Stepped { known.dates[latest_by(add_days(renewal(last), -lag))] } else { latest_date };
    let mut current = latest_by(add_days(dates[0], -lag));
    let mut published = known.dates[current + 1..].iter().map(|date| add_days(*date, lag)).peekable();
    let debt = dates.iter().map(|&date| renewal(date)).map(|date| match path {
        DebtPath::LastKnown => positive(known.len() - 1),
        DebtPath::Stepped => {
            current += std::iter::from_fn(|| published.next_if(|day| *day <= date)).count();
            positive(current)
        }
        DebtPath::Interpolated => {
            let before = latest_by(date);
            let after = (before + 1).min(known.len() - 1);
            let share = f64::from(days_between(known.dates[before], date).max(0))
                / f64::from(days_between(known.dates[before], known.dates[after]).max(1));
            Ok(positive(before)? + share * (positive(after)? - positive(before)?))
        }
    });
    Ok((debt.collect::<Result<_>>()?, Some(latest_date)))
}
