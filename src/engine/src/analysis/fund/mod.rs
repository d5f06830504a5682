//! The fund that an insurer of many banks needs, when their assets share one normal factor.

mod correlation;
mod doubts;
mod exposure;
mod member;
mod rare;
mod tail;
mod years;

use std::sync::Arc;

use exposure::Exposure;
use foundation::calendar::{closing_day, start_of_months};
use foundation::dataset::{Dataset, Role, UNDATED};
use foundation::message::{Problem, Result, Warning, WarningCode, say};
use foundation::numeric::statistics::{distinct, sorted_by};
use foundation::progress::Progress;
use jiff::civil::Date;
pub use member::Admission;
use member::Member;
use tail::{BATCHES, Losses, Run};
use years::Portfolio;

use super::selection::is_index;
use super::study::{missing_rates, notes_on_classes};
use crate::contract::Shock;
use crate::estimate::{Assumptions, Method};
use crate::report::{CorrelationSource, FundBank, FundReport, LeftOutBank, LossLevel};
use crate::series::Span;

/// Within the range that the Basel rules give large financial institutions, 15% to 30%.
const USUAL_CORRELATION: f64 = 0.25;
const DRAWS_IN_A_BATCH: usize = 256;
/// The chart against correlation has many points, each from this many times fewer draws.
const THINNING: usize = 8;
const CORRELATIONS: [f64; 8] = [0.0, 0.1, 0.2, 0.3, 0.45, 0.6, 0.75, 0.9];
const CONFIDENCES: [f64; 9] = [0.9, 0.95, 0.98, 0.99, 0.995, 0.998, 0.999, 0.9995, 0.9999];
const LOSS_LEVELS: usize = 60;

pub struct FundPlan {
    pub method: Method,
    pub assumptions: Assumptions,
    /// A list of names with commas. Left out, it is all of them.
    pub banks: Option<String>,
    /// Left out, it is the last in the data.
    pub date: Option<Date>,
    /// The months of data behind each fit.
    pub window: i32,
    pub correlation: Option<f64>,
    pub confidence: f64,
    pub fund_size: Option<f64>,
    pub effort: usize,
    pub seed: u32,
    pub shock: Option<Shock>,
}

pub struct Fund {
    plan: FundPlan,
    data: Arc<Dataset>,
    date: Date,
    /// The banks that are to be fitted, and the others.
    pub traded: Vec<String>,
    listed: Vec<String>,
    warnings: Vec<Warning>,
}

impl Fund {
    pub fn new(plan: FundPlan, data: Arc<Dataset>, mut warnings: Vec<Warning>) -> Result<Self> {
        let wanted = plan.banks.as_deref().map(|list| data.names_of(list)).transpose()?;
        let is_bank = |name: &&String| {
            let record = &data.records[*name];
            let is_only_prices =
                || !record.contains_key(&Role::Debt) && !record.contains_key(&Role::DefaultProbability);
            let is_common = name.is_empty() && (data.records.len() > 1 || record.keys().all(|role| role.is_rate()));
            !(is_common || is_index(name) && is_only_prices())
                && wanted.as_ref().is_none_or(|names| names.contains(name))
        };
        let names: Vec<&String> = data.records.keys().filter(is_bank).collect();
        let last_of = |is_wanted: fn(Role) -> bool| {
            let series = names.iter().flat_map(|name| &data.records[*name]).filter(|(role, _)| is_wanted(**role));
            series.filter_map(|(_, series)| series.dates.last().copied()).max()
        };
        let date = plan.date.or_else(|| last_of(Role::is_market_data).max(last_of(Role::is_fraction)));
        let date = date.ok_or_else(|| Problem::data(say::NO_BANKS_FOR_FUND))?;
        warnings.extend(data.warnings(|bank| names.iter().any(|name| *name == bank)));
        let is_traded = |name: &String| {
            data.records[name].keys().any(|role| role.is_market_data()) && !member::is_listed(data.own(name), date)
        };
        let (traded, listed) = names.into_iter().cloned().partition(is_traded);
        Ok(Self { plan, data, date, traded, listed, warnings })
    }

    pub fn fit(&self, index: usize) -> Admission {
        let (bank, assumptions) = (self.data.own(&self.traded[index]), &self.plan.assumptions);
        let from = start_of_months(closing_day(self.date), self.plan.window);
        let span = Span::between(from, self.date);
        let fitted = member::fitted(bank, span, assumptions, &*self.plan.method);
        fitted.map(Box::new).map_err(|problem| member::left_out(bank, self.date, assumptions, problem.message()))
    }

    pub fn report(&self, fitted: Vec<Admission>, progress: &mut dyn FnMut(Progress)) -> Result<FundReport> {
        let (plan, done, mut members, mut left_out) = (&self.plan, fitted.len(), Vec::new(), Vec::new());
        let listed =
            self.listed.iter().map(|name| member::from_table(self.data.own(name), self.date, &plan.assumptions));
        for outcome in fitted.into_iter().map(Ok).chain(listed) {
            match outcome? {
                Ok(member) => members.push(*member),
                Err(bank) => left_out.push(bank),
            }
        }
        let sum = |value: fn(&Member) -> f64| members.iter().fold(0.0, |sum, member| sum + value(member));
        let (insured_deposits, expected_loss) =
            (sum(|each| each.bank.insured_deposits), sum(|each| each.bank.expected_loss));
        let is_whole = done == self.traded.len();
        if is_whole && !(insured_deposits > 0.0 && insured_deposits < 1e150) {
            return Err(Problem::data(match left_out.first().filter(|_| members.is_empty()) {
                Some(first) => say::no_member(&first.bank, first.reason.clone()),
                None => say::NO_INSURED_DEPOSITS.into(),
            }));
        }
        let all_deposits = insured_deposits + left_out.iter().filter_map(|bank| bank.insured_deposits).sum::<f64>();
        left_out
            .iter_mut()
            .for_each(|bank| bank.share_of_deposits = bank.insured_deposits.map(|own| own / all_deposits));

        let count = |is_counted: fn(&&Member) -> bool| members.iter().filter(is_counted).count();
        let noted = |code: WarningCode| members.iter().filter(|member| member.notes.contains(&code)).count();
        let no_rate = missing_rates(noted(WarningCode::NoRate), count(|member| member.bank.is_fitted));
        let data_notes: Vec<Warning> = no_rate.into_iter().chain(notes_on_classes(&noted)).collect();
        let (correlation, correlation_source) = self.correlation(&members, is_whole);
        let shocked = plan.shock.filter(|_| is_whole).map(|shock| (shock, shocked(&members, shock)));
        let (banks, exposures) = riskiest_first(members);
        let mut report = FundReport {
            done,
            planned: self.traded.len(),
            date: Some(self.date).filter(|date| *date != UNDATED),
            model: plan.method.profile().name,
            estimator: plan.method.profile().criterion,
            allows_for: plan.method.profile().allowances.asked_for(),
            resolution_cost: if self.traded.is_empty() { 0.0 } else { plan.assumptions.terms.contract.resolution_cost },
            correlation,
            correlation_source,
            confidence: plan.confidence,
            seed: plan.seed,
            warnings: self.warnings.iter().cloned().chain(data_notes).collect(),
            insured_deposits,
            expected_loss,
            expected_loss_share: expected_loss / insured_deposits,
            simulated_expected_loss: None,
            simulated_expected_loss_std_error: None,
            value_at_risk: None,
            value_at_risk_std_error: None,
            value_at_risk_share: None,
            expected_shortfall: None,
            expected_shortfall_std_error: None,
            expected_shortfall_share: None,
            fund_size: plan.fund_size,
            run_out_probability: None,
            run_out_probability_std_error: None,
            banks,
            left_out: sorted_by(left_out, |bank| -bank.insured_deposits.unwrap_or(0.0)),
            loss_distribution: Vec::new(),
            by_confidence: Vec::new(),
            by_correlation: Vec::new(),
            equity_shock: 0.0,
            volatility_shock: 0.0,
            stressed: None,
        };
        match shocked {
            Some((shock, Ok(members))) => report.stressed = Some(Box::new(self.stressed(&report, shock, members))),
            Some((_, Err(warning))) => report.warnings.push(warning),
            None => {}
        }
        if is_whole {
            self.simulate(&mut report, &exposures, &CORRELATIONS, progress);
            let is_unknown = |bank: &LeftOutBank| {
                bank.insured_deposits.is_none() && member::may_be_open(self.data.own(&bank.bank), self.date)
            };
            report.warnings.extend(doubts::of(&report, report.left_out.iter().any(is_unknown)));
        }
        Ok(report)
    }

    /// `calm` is the report before the shock, and not yet simulated. The shocked fund meets the same random years.
    fn stressed(&self, calm: &FundReport, shock: Shock, members: Vec<Member>) -> FundReport {
        let expected_loss = members.iter().fold(0.0, |sum, member| sum + member.bank.expected_loss);
        let (banks, exposures) = riskiest_first(members);
        let mut report = FundReport {
            expected_loss,
            expected_loss_share: expected_loss / calm.insured_deposits,
            banks,
            equity_shock: shock.equity,
            volatility_shock: shock.volatility,
            ..calm.clone()
        };
        self.simulate(&mut report, &exposures, &[], &mut |_| {});
        report.warnings.extend(doubts::of(&report, false));
        report
    }

    fn correlation(&self, members: &[Member], is_whole: bool) -> (f64, CorrelationSource) {
        let returns: Vec<_> = members
            .iter()
            .filter(|member| is_whole && member.bank.is_fitted)
            .map(|member| &member.returns[..])
            .collect();
        let estimated = || Some((correlation::mean_among(&returns)?.clamp(0.0, 1.0), CorrelationSource::Estimated));
        let given = self.plan.correlation.map(|given| (given, CorrelationSource::Given));
        given.or_else(estimated).unwrap_or((USUAL_CORRELATION, CorrelationSource::Assumed))
    }

    /// `exposures` are those of the report's banks, in their order. The fund is also found at the other `correlations`.
    fn simulate(
        &self,
        report: &mut FundReport,
        exposures: &[Exposure],
        correlations: &[f64],
        progress: &mut dyn FnMut(Progress),
    ) {
        let (confidence, run) =
            (report.confidence, Run { seed: report.seed, draws: self.plan.effort * DRAWS_IN_A_BATCH });
        let (mut work, all_work) = (0, BATCHES * (2 * THINNING + correlations.len()));
        let mut advance = |by: usize| {
            work += by;
            progress(Progress::new(work as f64 / all_work as f64, say::SIMULATING_YEARS));
        };
        let at = |correlation: f64| Portfolio { exposures, correlation };
        let size = report.fund_size.unwrap_or(f64::INFINITY);
        let losses = Losses::simulate(at(report.correlation), run, size, &mut || advance(THINNING));
        let fund = losses.fund_at(confidence);
        (report.simulated_expected_loss, report.simulated_expected_loss_std_error) = Some(losses.mean()).unzip();
        (report.run_out_probability, report.run_out_probability_std_error) =
            report.fund_size.map(|_| losses.beyond_size()).unzip();
        (report.value_at_risk, report.value_at_risk_std_error) =
            (Some(fund.value_at_risk), Some(fund.value_at_risk_std_error));
        (report.expected_shortfall, report.expected_shortfall_std_error) =
            (Some(fund.expected_shortfall), Some(fund.expected_shortfall_std_error));
        report.value_at_risk_share = Some(fund.value_at_risk / report.insured_deposits);
        report.expected_shortfall_share = Some(fund.expected_shortfall / report.insured_deposits);
        for (bank, (contribution, error)) in
            report.banks.iter_mut().zip(losses.contributions(confidence, &mut || advance(THINNING)))
        {
            (bank.contribution, bank.contribution_std_error) = (Some(contribution), Some(error));
            bank.tail_share = (fund.expected_shortfall > 0.0).then(|| contribution / fund.expected_shortfall);
        }
        report.banks = sorted_by(std::mem::take(&mut report.banks), |bank| -bank.contribution.unwrap_or(0.0));

        report.by_confidence = distinct(CONFIDENCES.into_iter().chain([confidence]))
            .into_iter()
            .map(|each| losses.fund_at(each))
            .collect();
        let farthest = report.by_confidence.last().map_or(0.0, |point| point.value_at_risk);
        let levels = (0..LOSS_LEVELS).filter(|_| farthest > 0.0).map(|step| {
            let loss = farthest * step as f64 / LOSS_LEVELS as f64;
            let (probability, std_error) = losses.beyond(loss);
            LossLevel { loss, probability, std_error }
        });
        report.loss_distribution = levels.collect();
        let thinned = Run { draws: run.draws / THINNING, ..run };
        let others = correlations.iter().copied().filter(|other| (other - fund.correlation).abs() > 0.02);
        let others = others.map(|other| Losses::simulate(at(other), thinned, size, &mut || advance(1)));
        let sound = others.filter(|losses| !doubts::misses(losses.mean(), report.expected_loss));
        let others = sound.map(|losses| losses.fund_at(confidence));
        report.by_correlation = sorted_by(others.chain([fund.clone()]), |point| point.correlation);
    }
}

fn riskiest_first(members: Vec<Member>) -> (Vec<FundBank>, Vec<Exposure>) {
    let risk = |member: &Member| member.bank.expected_loss * member.exposure.loss(member.exposure.threshold - 1.0);
    sorted_by(members, |member| -risk(member)).into_iter().map(|member| (member.bank, member.exposure)).unzip()
}

fn shocked(members: &[Member], shock: Shock) -> Result<Vec<Member>, Warning> {
    let after = |member: &Member| {
        member.after(shock).map_err(|problem| {
            let reason = say::titled(&member.bank.bank, problem.message());
            Warning::mild(WarningCode::Unanswered, say::shock_unanswered(reason))
        })
    };
    members.iter().map(after).collect()
}
