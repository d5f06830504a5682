//! One bank of a fund: fitted from its shares, or taken from a table, or left out with the reason.

use foundation::calendar::{day_number, days_between};
use foundation::dataset::{Bank, Role};
use foundation::message::{Message, Problem, Result, Value, WarningCode, say};
use jiff::civil::Date;
use libm::log;
use serde::{Deserialize, Serialize};

use super::correlation::Return;
use super::exposure::Exposure;
use crate::analysis::posterior;
use crate::analysis::study::Study;
use crate::analysis::what_if::answer_of;
use crate::contract::{Position, Pricer, Shock};
use crate::estimate::{Assumptions, EstimationMethod};
use crate::model::Measure;
use crate::report::{FundBank, LeftOutBank};
use crate::series::Span;

/// A share that has not traded for this long says nothing of the bank on the fund's date.
const STALE_PRICE_DAYS: i32 = 31;
const STALE_REPORT_DAYS: i32 = 400;
const FROM_A_TABLE: [Role; 3] = [Role::InsuredDeposits, Role::DefaultProbability, Role::LossGivenDefault];

#[derive(Clone, Serialize, Deserialize)]
pub struct Member {
    pub(super) bank: FundBank,
    pub(super) exposure: Exposure,
    /// Empty unless it is fitted.
    pub(super) returns: Vec<Return>,
    /// What its fit says of the data, such as that it has no interest rate.
    pub(super) notes: Vec<WarningCode>,
    /// Only a fitted bank has one, and so can be shocked.
    position: Option<Position>,
}

impl Member {
    /// A bank that is given only by its probabilities stays as it is.
    pub(super) fn after(&self, shock: Shock) -> Result<Self> {
        let Some(position) = &self.position else { return Ok(self.clone()) };
        let (shocked, pricer) = position.after(&position.pricer(), shock)?;
        let (bank, exposure) = priced(self.bank.clone(), &shocked, &pricer)?;
        Ok(Self { bank, exposure, returns: Vec::new(), notes: self.notes.clone(), position: Some(shocked) })
    }
}

/// A fitted bank's figures, and what the insurer stands to lose on it.
fn priced(bank: FundBank, position: &Position, pricer: &Pricer) -> Result<(FundBank, Exposure)> {
    let Position { terms, state, process, .. } = position;
    let (answer, insured_deposits) = (answer_of(process.name(), position, pricer)?, terms.insured_deposits(state));
    let (assets, cover) = pricer.assets(terms, state, Measure::RiskNeutral)?;
    let deviation = answer.asset_volatility * terms.years().sqrt();
    let bank = FundBank {
        insured_deposits,
        default_probability: answer.risk_neutral.deposit_loss_probability,
        loss_given_default: answer.risk_neutral.loss_given_default,
        expected_loss: answer.premium_money,
        ..bank
    };
    Ok((bank, Exposure::of_assets(&*assets, cover, deviation, &terms.after_run(), insured_deposits)?))
}

pub type Admission = Result<Box<Member>, LeftOutBank>;

/// The figures of a table hold until there are newer ones, and may have no date at all.
fn listed(bank: Bank, role: Role, date: Date) -> Option<f64> {
    Some(bank.get(role)?.as_of(date)?.1)
}

/// Whether the data states its risk, which then stands before any fit.
pub(super) fn is_listed(bank: Bank, date: Date) -> bool {
    listed(bank, Role::DefaultProbability, date).and(listed(bank, Role::LossGivenDefault, date)).is_some()
}

/// Whether it may have had deposits on `date`: it had not long stopped trading, nor was it yet to start.
pub(super) fn may_be_open(bank: Bank, date: Date) -> bool {
    let mut traded = [Role::Equity, Role::Price, Role::Value, Role::AdjustedPrice].into_iter();
    traded
        .find_map(|role| bank.get(role))
        .is_none_or(|series| series.as_of(date).is_some_and(|(last, _)| days_between(last, date) <= STALE_REPORT_DAYS))
}

pub(super) fn left_out(bank: Bank, date: Date, assumptions: &Assumptions, reason: Message) -> LeftOutBank {
    let reported =
        || [Role::Deposits, Role::Debt].into_iter().find_map(|role| bank.latest(role, date, STALE_REPORT_DAYS));
    let deposits = listed(bank, Role::InsuredDeposits, date)
        .or_else(|| Some(reported()? * assumptions.insured_share.unwrap_or(1.0)));
    let insured_deposits =
        deposits.filter(|deposits| *deposits >= 0.0).map(|deposits| deposits * assumptions.selection.debt_unit);
    LeftOutBank { bank: bank.name.into(), reason, insured_deposits, share_of_deposits: None }
}

pub(super) fn from_table(bank: Bank, date: Date, assumptions: &Assumptions) -> Result<Admission> {
    let figures = FROM_A_TABLE.map(|role| listed(bank, role, date));
    let [Some(deposits), Some(probability), Some(severity)] = figures else {
        let missing =
            FROM_A_TABLE.into_iter().zip(figures).filter(|(_, figure)| figure.is_none()).map(|(role, _)| role.name());
        let reason = say::no_shares_or_figures(Value::list(missing));
        return Ok(Err(left_out(bank, date, assumptions, reason)));
    };
    // Stored data does not pass through the reader, which would name the line.
    if deposits < 0.0 || [probability, severity].iter().any(|share| !(0.0..=1.0).contains(share)) {
        return Err(Problem::data(say::impossible_bank(bank.name)));
    }
    let insured_deposits = deposits * assumptions.selection.debt_unit;
    let bank = FundBank {
        bank: bank.name.into(),
        insured_deposits,
        default_probability: probability,
        loss_given_default: Some(severity),
        expected_loss: insured_deposits * probability * severity,
        ..FundBank::default()
    };
    Ok(Ok(Box::new(Member {
        bank,
        exposure: Exposure::fixed(probability, insured_deposits * severity),
        returns: Vec::new(),
        notes: Vec::new(),
        position: None,
    })))
}

pub(super) fn fitted(
    bank: Bank,
    span: Span,
    assumptions: &Assumptions,
    method: &dyn EstimationMethod,
) -> Result<Member> {
    let history = assumptions.history(bank)?;
    let last = span.to.and_then(|date| Some((history.series.as_of(date)?.0, date)));
    if let Some((last, _)) = last.filter(|(last, date)| days_between(*last, *date) > STALE_PRICE_DAYS) {
        return Err(Problem::data(say::stopped_trading(last)));
    }
    let study = Study::new(assumptions, &history, span, method)?;
    let fits = method.fit_judged(&study.sample, &mut |_| {})?;
    let estimate = study.last_estimate(method, &fits, posterior::sampling(0, 0))?;
    let (solution, terms, dates) = (&fits.chosen.solution, &study.terms, &study.window.dates);
    // Where the estimator scales assets by the books, so do their returns.
    let scaled = |t: usize| log(solution.assets[t] / study.sample.days[t].book_assets);
    let asset_return =
        |t: usize| Return { days: (day_number(dates[t - 1]), day_number(dates[t])), value: scaled(t) - scaled(t - 1) };

    let mut warnings = study.warnings_after(method, &fits).into_iter().chain(estimate.warnings);
    let unpriced = FundBank {
        bank: bank.name.into(),
        is_fitted: true,
        counts_all_debt: assumptions.insured_share.or(study.window.deposit_share).is_none()
            && terms.contract.deposits() == 1.0,
        remedies: study.remedies(method, solution),
        doubt: warnings.find(|warning| warning.serious),
        ..FundBank::default()
    };
    let position = study.position(method, solution);
    let (bank, exposure) = priced(unpriced, &position, &position.pricer())?;
    Ok(Member {
        bank,
        exposure,
        returns: study.sample.counted().map(asset_return).collect(),
        notes: study.warnings().map(|warning| warning.code).collect(),
        position: Some(position),
    })
}
