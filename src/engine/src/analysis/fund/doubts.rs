//! What a reader should know before relying on a fund's figures.

use foundation::message::{Value, Warning, WarningCode, say};

use super::tail::Estimated;
use crate::audit::leverage;
use crate::report::{CorrelationSource, FundBank, FundReport};

/// Shares of the deposits, or of the tail, that are enough to change the answer.
const MUCH_LEFT_OUT: f64 = 0.02;
const MUCH_IN_DOUBT: f64 = 0.2;
const ROUGH_ERROR: f64 = 0.01;
const UNUSABLE_ERROR: f64 = 0.1;
const NEGLIGIBLE_LOSS: f64 = 1e-10;

/// A simulation has missed some losses if its mean is this many standard errors from the exact one, and this share more.
const MISSED: (f64, f64) = (5.0, 0.01);

pub(super) fn misses((simulated, error): Estimated, exact: f64) -> bool {
    (simulated - exact).abs() > MISSED.0 * error + MISSED.1 * exact
}

/// `lacks_deposits` says that a bank which is left out may be of any size.
pub(super) fn of(report: &FundReport, lacks_deposits: bool) -> impl Iterator<Item = Warning> + use<> {
    let assumed = (report.correlation_source == CorrelationSource::Assumed && report.banks.len() > 1)
        .then(|| Warning::mild(WarningCode::AssumedCorrelation, say::correlation_assumed(report.correlation)));
    let calm = (report.value_at_risk == Some(0.0) && report.banks.iter().any(|bank| bank.is_fitted))
        .then(|| Warning::mild(WarningCode::CalmDate, say::TRY_A_CRISIS));
    let is_noisy = |bank: &&FundBank| bank.doubt.as_ref().is_some_and(|doubt| doubt.code == WarningCode::TradingNoise);
    let noisy = report.banks.iter().filter(is_noisy).count();
    let noise = (noisy > 0).then(|| Warning::mild(WarningCode::TradingNoise, say::cells_with_noise(noisy)));
    let doubts: Vec<&Warning> = report.banks.iter().filter_map(|bank| bank.doubt.as_ref()).collect();
    let fitted = report.banks.iter().filter(|bank| bank.is_fitted).count();
    [
        leverage::common_doubt(&doubts, fitted + report.planned - report.done),
        calm,
        left_out(report, lacks_deposits),
        in_doubt(report),
        noise,
        assumed,
        all_debt(report),
        missed(report).or(rough(report)),
    ]
    .into_iter()
    .flatten()
}

/// Beside banks whose deposits are known, one that counts all its debt has too much weight.
fn all_debt(report: &FundReport) -> Option<Warning> {
    let banks: Vec<&FundBank> = report.banks.iter().filter(|bank| bank.counts_all_debt).collect();
    let share = banks.iter().map(|bank| bank.insured_deposits).sum::<f64>() / report.insured_deposits;
    let is_serious = banks.len() < report.banks.len() && share > MUCH_IN_DOUBT;
    (!banks.is_empty())
        .then(|| Warning::new(WarningCode::AllDebtInsured, say::all_debt_insured(banks.len()), is_serious))
}

fn missed(report: &FundReport) -> Option<Warning> {
    let simulated = report.simulated_expected_loss.zip(report.simulated_expected_loss_std_error)?;
    let message = say::simulation_missed(simulated.0, report.expected_loss);
    // Losses too small to show as a share of the deposits change nothing.
    let matters = report.expected_loss_share.max(simulated.0 / report.insured_deposits) > NEGLIGIBLE_LOSS;
    (matters && misses(simulated, report.expected_loss))
        .then(|| Warning::serious(WarningCode::SimulationMissed, message))
}

fn rough(report: &FundReport) -> Option<Warning> {
    let relative = |error: Option<f64>, figure: Option<f64>| Some(error? / figure?).filter(|error| error.is_finite());
    let of_fund = relative(report.value_at_risk_std_error, report.value_at_risk).filter(|error| *error > ROUGH_ERROR);
    let of_tail = relative(report.expected_shortfall_std_error, report.expected_shortfall)
        .filter(|error| *error > UNUSABLE_ERROR && report.expected_loss_share > NEGLIGIBLE_LOSS);
    let message = of_tail.map(say::rough_shortfall).or(of_fund.map(say::rough_simulation))?;
    Some(Warning::new(WarningCode::RoughSimulation, message, of_tail.or(of_fund)? > UNUSABLE_ERROR))
}

fn left_out(report: &FundReport, lacks_deposits: bool) -> Option<Warning> {
    let banks = Some(&report.left_out).filter(|banks| !banks.is_empty())?;
    let share = banks.iter().filter_map(|bank| bank.share_of_deposits).fold(0.0, |sum, share| sum + share);
    let names = Value::list(banks.iter().map(|bank| &bank.bank));
    let message = match banks.iter().all(|bank| bank.share_of_deposits.is_some()) {
        true => say::fund_leaves_out(names, share),
        false => say::fund_leaves_out_unknown(names, share),
    };
    Some(Warning::new(WarningCode::BanksLeftOut, message, lacks_deposits || share > MUCH_LEFT_OUT))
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
