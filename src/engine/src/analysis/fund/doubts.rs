//! What a reader should know before relying on a fund's figures.

use foundation::message::{Value, Warning, WarningCode, say};

use crate::report::{CorrelationSource, FundBank, FundReport};

/// Shares of the deposits, or of the tail, that are enough to change the answer.
const MUCH_LEFT_OUT: f64 = 0.02;
const MUCH_IN_DOUBT: f64 = 0.2;
const ROUGH_ERROR: f64 = 0.01;

pub(super) fn of(report: &FundReport) -> impl Iterator<Item = Warning> + use<> {
    let assumed = (report.correlation_source == CorrelationSource::Assumed && report.banks.len() > 1)
        .then(|| Warning::mild(WarningCode::AssumedCorrelation, say::correlation_assumed(report.correlation)));
    let whole = report.banks.iter().filter(|bank| bank.counts_all_debt).count();
    let all_debt = (whole > 0).then(|| Warning::mild(WarningCode::AllDebtInsured, say::all_debt_insured(whole)));
    let error = report.value_at_risk_std_error.zip(report.value_at_risk).map(|(error, fund)| error / fund);
    let rough = error.filter(|error| error.is_finite() && *error > ROUGH_ERROR).map(|error| {
        Warning::new(WarningCode::RoughSimulation, say::rough_simulation(error), error > 10.0 * ROUGH_ERROR)
    });
    let calm = (report.value_at_risk == Some(0.0) && report.banks.iter().any(|bank| bank.is_fitted))
        .then(|| Warning::mild(WarningCode::CalmDate, say::TRY_A_CRISIS));
    [calm, left_out(report), in_doubt(report), assumed, all_debt, rough].into_iter().flatten()
}

fn left_out(report: &FundReport) -> Option<Warning> {
    let banks = Some(&report.left_out).filter(|banks| !banks.is_empty())?;
    let share = banks.iter().filter_map(|bank| bank.share_of_deposits).fold(0.0, |sum, share| sum + share);
    let names = Value::list(banks.iter().map(|bank| &bank.bank));
    let message = match banks.iter().all(|bank| bank.share_of_deposits.is_some()) {
        true => say::fund_leaves_out(names, share),
        false => say::fund_leaves_out_unknown(names, share),
    };
    Some(Warning::new(WarningCode::BanksLeftOut, message, share > MUCH_LEFT_OUT))
}

fn in_doubt(report: &FundReport) -> Option<Warning> {
    let banks: Vec<&FundBank> = report.banks.iter().filter(|bank| bank.doubt.is_some()).collect();
    let deposits = banks.iter().map(|bank| bank.insured_deposits).sum::<f64>() / report.insured_deposits;
    let tail = banks.iter().filter_map(|bank| bank.tail_share).fold(0.0, |sum, share| sum + share);
    let (names, first) = (Value::list(banks.iter().map(|bank| &bank.bank)), banks.first()?.doubt.as_ref()?);
    let message = match banks.as_slice() {
        [only] => say::doubtful_member(&only.bank, deposits, tail, first.message.clone()),
        _ => say::doubtful_members(names, deposits, tail, first.message.clone()),
    };
    Some(Warning::new(WarningCode::DoubtfulBanks, message, deposits.max(tail) > MUCH_IN_DOUBT))
}
