//! Faults in the data that only a fit can weigh. Each is serious if allowing for it changes the premium much.

use foundation::message::{Message, Warning, WarningCode, say};

use super::study::Study;
use crate::estimate::duan::Duan;
use crate::estimate::{Allowances, Candidates, EstimationMethod, Needs, Noise, Solution, noise};
use crate::report::factor_between;
use crate::sample::Sample;
use crate::series::{FlagKind, PossibleMerger};

/// A reversal statistic below this is no chance.
const REVERSAL: f64 = -3.0;
const NOISE_FACTOR: f64 = 3.0;
/// Missing days are surely no single day's return, so a small change is enough.
const GAP_FACTOR: f64 = 1.25;
/// A share issue or a step in the debt may hold some true return.
const FLAG_FACTOR: f64 = 2.0;
/// A real crash may well triple a premium. Between two that nobody would pay, it takes more to move the distance.
const ONE_DAY_FACTOR: f64 = 5.0;
const TAIL_FACTOR: f64 = 20.0;
const MERGER_FACTOR: f64 = 3.0;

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

    /// Its premium, and that if each day had this `debt`.
    fn with_debt(&self, debt: &[f64]) -> Option<(f64, f64)> {
        let other = self.study.with_debt(debt).ok()?;
        let other_bp = other.rough_premium_bp(&self.method.solve(&other.sample).ok()?)?;
        Some((self.study.rough_premium_bp(self.solution)?, other_bp))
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
                WarningCode::PriceStep => self.rests_on_one_day(&own, warning),
                WarningCode::Repeats if self.window.has_many_repeats() => {
                    own.finding(&self.without_repeats(), FLAG_FACTOR)
                }
                _ => None,
            };
            if let Some(finding) = finding {
                (warning.message, warning.serious) = (say::with_finding(warning.message.clone(), finding), true);
            }
        }
        warnings.extend(self.missing_days(quick));
        warnings.extend(self.moving_debt(quick).filter(|_| !method.keeps_own_definition()));
        warnings.extend(self.possible_merger(&own));
        warnings.extend(self.trading_noise(method, fits));
        warnings
    }

    /// The same as far as it can be told quickly, for a day of a history that has no fit of its own.
    pub fn is_doubtful_unfitted(&self) -> bool {
        let merger = || {
            self.window.possible_merger.as_ref()?;
            let method: &dyn EstimationMethod = &Duan::default();
            self.possible_merger(&Witness { study: self, method, solution: &method.solve(&self.sample).ok()? })
        };
        self.warnings().chain(merger()).any(|warning| warning.serious)
    }

    fn possible_merger(&self, witness: &Witness) -> Option<Warning> {
        let PossibleMerger { date, growth, debt } = self.window.possible_merger.as_ref()?;
        let (own_bp, merged_bp) = witness.with_debt(debt)?;
        let words = if self.window.debt_date.is_some() { say::possible_merger } else { say::merger_under_typed_debt };
        let is_serious = merged_bp > own_bp && factor_between(own_bp, merged_bp) > MERGER_FACTOR;
        Some(Warning::new(WarningCode::PossibleMerger, words(*date, growth - 1.0, own_bp, merged_bp), is_serious))
    }

    fn moving_debt(&self, witness: &Witness) -> Option<Warning> {
        let debt = self.window.stepped_debt.as_ref()?;
        let (own_bp, stepped_bp) = witness.with_debt(debt)?;
        let finding = say::mending_changes(witness.method.profile().name.label, own_bp, stepped_bp);
        (factor_between(own_bp, stepped_bp) > FLAG_FACTOR)
            .then(|| Warning::serious(WarningCode::DebtMoves, say::debt_moves(debt[0], debt[debt.len() - 1], finding)))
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

    /// If the premium rests on the day of a `step`.
    fn rests_on_one_day(&self, witness: &Witness, step: &Warning) -> Option<Message> {
        let mut sample = self.sample.clone();
        sample.days[self.window.dates.binary_search(&step.scope.dates?.0).ok()?].counts = false;
        let (own_bp, other_bp) = witness.change(witness.method.solve(&sample).ok()?, 1.0)?;

        let is_carried = factor_between(own_bp, other_bp) > ONE_DAY_FACTOR || own_bp > TAIL_FACTOR * other_bp;
        is_carried.then(|| say::mending_changes(witness.method.profile().name.label, own_bp, other_bp))
    }

    /// As if there had been no trading on those days, so that the others share the year.
    fn without_repeats(&self) -> Sample {
        let mut sample = self.without(FlagKind::Repeats);
        let traded = sample.counted().count() as f64 / self.sample.counted().count() as f64;
        let is_repeat = |t: usize| self.sample.days[t].counts && !sample.days[t].counts;
        sample.days = (0..sample.days.len()).filter(|t| !is_repeat(*t)).map(|t| sample.days[t]).collect();
        sample.days.iter_mut().for_each(|day| day.step /= traded);
        sample
    }

    /// Many gaps, each too short to be flagged.
    fn missing_days(&self, witness: &Witness) -> Option<Warning> {
        let (usual, mut mended) = (self.terms.days_per_year, self.without(FlagKind::Gaps));
        let own = self.window.own_days_per_year(usual).filter(|own| *own < usual)?;

        mended.days.iter_mut().for_each(|day| day.step *= usual / own);
        let fault = say::missing_days(own, usual);
        Some(Warning::serious(
            WarningCode::MissingDays,
            say::with_finding(fault, witness.finding(&mended, GAP_FACTOR)?),
        ))
    }

    pub fn trading_noise(&self, method: &dyn EstimationMethod, fits: &Candidates) -> Option<Warning> {
        let (statistic, profile) = (noise::reversal_statistic(&fits.baseline.solution.residuals), method.profile());
        if profile.allowances.noise != Noise::None || statistic.is_nan() || statistic >= REVERSAL {
            return None;
        }
        let smoothing: &dyn EstimationMethod = &Duan(Allowances { noise: Noise::Estimated, ..Allowances::NONE });
        let witness = Witness { study: self, method: &Duan::default(), solution: &fits.baseline.solution };
        let (noisy_bp, smoothed_bp) = witness.change(smoothing.solve(&self.sample).ok()?, NOISE_FACTOR)?;

        let message = say::trading_noise(statistic, noisy_bp, smoothed_bp);
        (smoothed_bp < noisy_bp).then(|| Warning::serious(WarningCode::TradingNoise, message))
    }
}
