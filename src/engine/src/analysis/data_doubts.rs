//! Faults in the data that only a fit can weigh. Each is serious if allowing for it changes the premium much.

use foundation::calendar::days_between;
use foundation::message::{Message, Warning, WarningCode, say};

use super::study::Study;
use crate::estimate::duan::Duan;
use crate::estimate::{Allowances, Candidates, EstimationMethod, Needs, Solution, noise};
use crate::report::factor_between;
use crate::sample::Sample;
use crate::series::FlagKind;

/// A reversal statistic below this is no chance.
const REVERSAL: f64 = -3.0;
const NOISE_FACTOR: f64 = 3.0;
/// Missing days are surely no single day's return, so a small change is enough.
const GAP_FACTOR: f64 = 1.25;
/// A share issue or a step in the debt may hold some true return.
const FLAG_FACTOR: f64 = 2.0;
/// Rows that account for less of the calendar than this lack more than holidays.
const LEAST_COVER: f64 = 0.85;

/// A method's premium from the sample as it is, to set against that from a mended one.
struct Witness<'a> {
    study: &'a Study,
    method: &'a dyn EstimationMethod,
    solution: &'a Solution,
}

impl Witness<'_> {
    /// The two premiums, if they are more than `factor` apart.
    fn change(&self, mended: Solution, factor: f64) -> Option<(f64, f64)> {
        let (own_bp, mended_bp) = (self.study.rough_premium_bp(self.solution)?, self.study.rough_premium_bp(&mended)?);
        (factor_between(own_bp, mended_bp) > factor).then_some((own_bp, mended_bp))
    }

    fn finding(&self, mended: &Sample, factor: f64) -> Option<Message> {
        let (own_bp, mended_bp) = self.change(self.method.solve(mended).ok()?, factor)?;
        Some(say::mending_changes(self.method.profile().name.label, own_bp, mended_bp))
    }
}

impl Study {
    /// All that is doubtful about the data and the terms, now that they are fitted.
    pub fn warnings_after(&self, method: &dyn EstimationMethod, fits: &Candidates) -> Vec<Warning> {
        let benchmark = method.benchmark();
        let own = Witness { study: self, method, solution: &fits.chosen.solution };
        // Black-Scholes is quick, but it would take each step in the books for a return.
        let constant = Witness { study: self, method: &benchmark, solution: &fits.benchmark.solution };
        let quick = if method.profile().needs == Needs::BookAssets { &own } else { &constant };

        let mut warnings: Vec<Warning> = self.warnings().collect();
        for warning in warnings.iter_mut().filter(|warning| !warning.serious) {
            let finding = match warning.code {
                WarningCode::Gaps => {
                    let mended = self.without(FlagKind::Gaps);
                    own.finding(&mended, GAP_FACTOR).or_else(|| quick.finding(&mended, GAP_FACTOR))
                }
                WarningCode::ShareIssues => quick.finding(&self.without(FlagKind::ShareIssues), FLAG_FACTOR),
                WarningCode::DebtSteps => quick.finding(&self.without(FlagKind::DebtSteps), FLAG_FACTOR),
                _ => None,
            };
            if let Some(finding) = finding {
                *warning = Warning::serious(warning.code.clone(), say::with_finding(warning.message.clone(), finding));
            }
        }
        warnings.extend(self.missing_days(quick));
        warnings.extend(self.trading_noise(method, fits));
        warnings
    }

    fn without(&self, kind: FlagKind) -> Sample {
        let mut sample = self.sample.clone();
        for flag in self.window.flags.iter().filter(|flag| flag.kind == kind) {
            if let Ok(t) = self.window.dates.binary_search(&flag.date) {
                sample.days[t].counts = false;
            }
        }
        sample
    }

    /// Many gaps, each too short to be flagged.
    fn missing_days(&self, witness: &Witness) -> Option<Warning> {
        let (dates, mut mended) = (&self.window.dates, self.without(FlagKind::Gaps));
        let calendar_days: i32 = mended.counted().map(|t| days_between(dates[t - 1], dates[t])).sum();
        let cover =
            Some(mended.counted_years() * 365.25 / f64::from(calendar_days)).filter(|cover| *cover < LEAST_COVER)?;

        mended.days.iter_mut().for_each(|day| day.step /= cover);
        let fault = say::missing_days(cover * mended.days_per_year, mended.days_per_year);
        Some(Warning::serious(
            WarningCode::MissingDays,
            say::with_finding(fault, witness.finding(&mended, GAP_FACTOR)?),
        ))
    }

    pub fn trading_noise(&self, method: &dyn EstimationMethod, fits: &Candidates) -> Option<Warning> {
        let (statistic, profile) = (noise::reversal_statistic(&fits.baseline.solution.residuals), method.profile());
        if profile.allowances.trading_noise || statistic.is_nan() || statistic >= REVERSAL {
            return None;
        }
        let smoothing: &dyn EstimationMethod = &Duan(Allowances { trading_noise: true, ..Allowances::NONE });
        let witness = Witness { study: self, method: &Duan::default(), solution: &fits.baseline.solution };
        let (noisy_bp, smoothed_bp) = witness.change(smoothing.solve(&self.sample).ok()?, NOISE_FACTOR)?;

        let message = say::trading_noise(statistic, noisy_bp, smoothed_bp);
        (smoothed_bp < noisy_bp).then(|| Warning::serious(WarningCode::TradingNoise, message))
    }
}
