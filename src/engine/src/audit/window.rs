//! What the audit has to say of the figures that one answer used.

use foundation::calendar::add_days;
use foundation::dataset::Role;
use foundation::message::{Problem, Result, Warning, WarningCode, say};
use foundation::numeric::statistics::{extent, median};
use jiff::civil::Date;

use super::examined::sourced;
use super::{calendar, leverage, proportions};
use crate::series::{DebtPath, EquityHistory, Selection, Window};

/// A column, with the first and the last of its dates that were used.
type Used = (Role, Date, Date);

/// The remarks on any of the figures that are `used`. Of several doubts of one kind, the first stands for all.
fn remarks_on(history: &EquityHistory, used: &[Used]) -> Vec<Warning> {
    let mut found: Vec<Warning> = Vec::new();
    for remark in &history.remarks {
        let is_used = used.iter().any(|&(role, from, to)| remark.scope.meets(role, from, to));
        let is_told = remark.code != WarningCode::Slip && found.iter().any(|earlier| remark.recurs(earlier));
        if is_used && !is_told && !found.contains(remark) {
            found.push((*remark).clone());
        }
    }
    found
}

/// The date of the report that is in force on `day`.
fn in_force(history: &EquityHistory, role: Role, day: Date) -> Date {
    history.bank.get(role).and_then(|reports| reports.as_of(day)).map_or(day, |(date, _)| date)
}

fn behind_equity(history: &EquityHistory, (first, last): (Date, Date), report_lag: i32) -> Vec<Used> {
    let daily = history.daily_roles(last).into_iter().chain([Role::Return, Role::Closed, Role::Split]);
    let mut used: Vec<Used> = daily.map(|role| (role, first, last)).collect();
    if let Some((counted, _)) = history.count_behind(last, report_lag) {
        used.push((Role::Shares, in_force(history, Role::Shares, add_days(first, -report_lag)), counted));
    }
    used
}

fn behind_debt(history: &EquityHistory, window: &Window, selection: &Selection) -> Vec<Used> {
    let Some(last) = window.debt_date else { return Vec::new() };
    let is_held = selection.debt_path.is_none_or(|path| path == DebtPath::LastKnown);
    let first =
        if is_held { last } else { in_force(history, Role::Debt, add_days(window.dates[0], -selection.report_lag)) };

    let mut roles = vec![Role::Debt];
    if history.bank.origin(Role::Debt, last).is_none() {
        roles.extend([Role::BookAssets, Role::BookEquity, Role::Deposits, Role::Borrowings, Role::OtherLiabilities]);
    }
    roles.extend(selection.default_point.iter().flat_map(|_| [Role::ShortTermDebt, Role::LongTermDebt]));
    roles.extend(selection.follows_books.then_some(Role::BookAssets));
    let insured = [Role::Deposits, Role::InsuredDeposits].map(|role| (role, last, last));
    roles.into_iter().map(|role| (role, first, last)).chain(insured).collect()
}

fn used_by(history: &EquityHistory, window: &Window, selection: &Selection) -> Vec<Used> {
    let (first, last) = (window.dates[0], window.dates[window.dates.len() - 1]);
    let mut used =
        [behind_equity(history, (first, last), selection.report_lag), behind_debt(history, window, selection)].concat();
    if selection.rate.is_none() {
        used.extend([Role::Rate, Role::BillRate].map(|role| (role, in_force(history, role, first), last)));
    }
    if selection.dividend_years.is_some() {
        used.extend([Role::Dividends, Role::DividendPerShare].map(|role| (role, in_force(history, role, last), last)));
    }
    used
}

/// Adds its warnings to the window's. `days_per_year` is the number that the terms have, unless it `counts_own_days`.
pub fn of_window(
    window: &mut Window,
    history: &EquityHistory,
    selection: &Selection,
    (days_per_year, counts_own_days): (f64, bool),
) -> Result<()> {
    let (first, last) = (window.dates[0], window.dates[window.dates.len() - 1]);
    let mut found = Vec::from_iter(of_leverage(window, history, selection)?);
    if found.is_empty() {
        let figures = (&window.dates[..], &window.equity[..]);
        let debt = |t: usize| Some(window.debt[t] / (1.0 - window.share_left_out.unwrap_or(0.0)));
        found.extend(proportions::price_to_book(history.bank, figures, &debt, selection.debt_unit));
    }
    found.extend(window.debt_date.and_then(|date| proportions::debt_to_assets(history.bank, date)));
    found.extend(calendar::too_many_days(window, days_per_year, counts_own_days));
    found.extend(history.adjustment_warning(first, last).into_iter().chain(history.doubts(first, last)));

    if !history.remarks.is_empty() {
        let is_fitted = |date: Date| window.dates.binary_search(&date).is_ok_and(|t| t > 0 && !window.left_out[t]);
        let is_a_move = |remark: &Warning| matches!(remark.code, WarningCode::PriceStep | WarningCode::LargeMove);
        let mut remarks = remarks_on(history, &used_by(history, window, selection));
        remarks.retain(|remark| {
            !is_a_move(remark) || remark.scope.dates.is_some_and(|(date, judged)| is_fitted(date) && judged <= last)
        });
        window.remedies.slips_mended = remarks.iter().filter(|it| it.code == WarningCode::Slip && !it.serious).count();
        found.extend(remarks);
    }
    // The cause of all else comes first.
    let causes = found.iter().take_while(|it| matches!(it.code, WarningCode::ImplausibleLeverage { .. })).count();
    window.warnings.extend(found.split_off(causes));
    window.warnings.splice(..0, found);
    tell_counts_once(&mut window.warnings);
    Ok(())
}

/// One wrong count trips several checks. The first of these that speaks says the most.
fn tell_counts_once(warnings: &mut Vec<Warning>) {
    let order = [WarningCode::Slip, WarningCode::PossibleSplit, WarningCode::CountUnbacked, WarningCode::ShareCount];
    let rank = |warning: &Warning| {
        let is_of_counts = warning.serious && warning.scope.role.is_none_or(|role| role == Role::Shares);
        order.iter().position(|code| *code == warning.code).filter(|_| is_of_counts)
    };
    let best = warnings.iter().filter_map(rank).min();
    warnings.retain(|warning| rank(warning).is_none_or(|rank| Some(rank) == best));
}

fn of_leverage(window: &Window, history: &EquityHistory, selection: &Selection) -> Result<Option<Warning>> {
    let (last, usual) = (window.dates[window.dates.len() - 1], window.leverage());
    let count = history.count_behind(last, selection.report_lag).filter(|_| !leverage::is_plausible(usual));
    let suspect =
        count.map(|(date, count)| sourced(history.bank, Role::Shares, date, say::count_may_be_at_fault(count)));
    let Some(doubt) = leverage::doubt(usual, selection.debt, selection.debt_unit, suspect) else {
        return Ok(leverage::of_a_part(window));
    };
    let (least, most) = extent(window.debt.iter().zip(&window.equity).map(|(debt, equity)| debt / equity));
    if least < 1e-15 || most > 1e10 { Err(Problem::data(doubt.message)) } else { Ok(Some(doubt)) }
}

/// For a sector, which uses each bank's every day from `from` to `to`, and all of its balance sheet.
pub fn of_span(history: &EquityHistory, (from, to): (Date, Date), report_lag: i32, debt_unit: f64) -> Vec<Warning> {
    const BOOKS: [Role; 6] =
        [Role::Debt, Role::BookAssets, Role::Deposits, Role::Preferred, Role::Dividends, Role::DividendPerShare];
    const SAMPLE_DAYS: usize = 50;
    let (bank, days) = (history.bank, history.series.between(from, to));
    let (dates, equity) = (&history.series.dates[days.clone()], &history.series.values[days]);
    let (Some(&first), Some(&last)) = (dates.first(), dates.last()) else { return Vec::new() };

    let mut used = behind_equity(history, (first, last), report_lag);
    used.extend(BOOKS.map(|role| (role, in_force(history, role, first), last)));
    let mut found = remarks_on(history, &used);
    found.retain(|remark| remark.code != WarningCode::LargeMove);
    found.extend(history.doubts(first, last));

    let debt = |t: usize| Some(bank.get(Role::Debt)?.as_of(dates[t])?.1 * debt_unit);
    let sample = (0..dates.len()).step_by(1 + dates.len() / SAMPLE_DAYS);
    let leverages: Vec<f64> = sample.filter_map(|t| Some(debt(t)? / equity[t])).filter(|it| it.is_finite()).collect();
    let of_leverage =
        (!leverages.is_empty()).then(|| leverage::doubt(median(&leverages), None, debt_unit, None)).flatten();
    found.extend(of_leverage.or_else(|| proportions::price_to_book(bank, (dates, equity), &debt, debt_unit)));
    tell_counts_once(&mut found);
    found
}
