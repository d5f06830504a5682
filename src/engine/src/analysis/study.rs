//! One bank's window, made ready to be fitted: what a fit, a panel's cell and a simulated bank all start from.

use foundation::calendar::days_between;
use foundation::message::{Cause, Message, Problem, Result, Warning, WarningCode, say};

use super::schedule;
use crate::contract::{Position, Pricer, State, Terms};
use crate::estimate::{Assumptions, EstimationMethod, Needs, Noise, Solution, THETA};
use crate::model::{Measure, Name};
use crate::report::Answer;
use crate::sample::{Maturity, Sample};
use crate::series::{EquityHistory, Remedies, Span, Window};

/// Fewer daily rows than this leave GARCH's five parameters barely determined.
const SHORT_SAMPLE: usize = 150;
const LONG_COUNTDOWN_YEARS: f64 = 2.5;

#[derive(Clone)]
pub(super) struct Study {
    pub window: Window,
    pub terms: Terms,
    pub sample: Sample,
    pub maturity: Maturity,
}

impl Study {
    pub fn new(
        assumptions: &Assumptions,
        history: &EquityHistory,
        span: Span,
        method: &dyn EstimationMethod,
    ) -> Result<Self> {
        let profile = method.profile();
        let mut window = method.window(assumptions, history, span)?;
        if profile.needs.daily_rows() {
            window.require_daily(profile.name.key)?;
        }
        if profile.needs == Needs::DailyRowsAndBills {
            window.add_bills(history.bank)?;
        }
        let assumptions = method.assumed(assumptions);
        let mut terms = assumptions.terms_for(&window);
        if assumptions.counts_own_days
            && let Some(days_per_year) = window.own_days_per_year(terms.days_per_year)
        {
            terms = terms.with_days_per_year(days_per_year);
            window.remedies.days_per_year = Some(days_per_year);
        }

        let years = f64::from(days_between(window.dates[0], window.dates[window.dates.len() - 1])) / 365.25;
        let maturity = method.maturity(assumptions.maturity, years);
        window.remedies.constant_maturity = maturity != method.maturity(assumptions.maturity, 0.0);
        Self::from_window(window, terms, maturity)
    }

    /// The same bank with other figures for each day's debt. A day on which that steps is left out.
    pub fn with_debt(&self, debt: &[f64]) -> Result<Self> {
        let mut window = Window { debt: debt.into(), ..self.window.clone() };
        for t in 1..debt.len() {
            window.left_out[t] |= debt[t] != debt[t - 1];
        }
        Self::from_window(window, self.terms, self.maturity)
    }

    /// What was done to the data, and in `method`'s fit of it.
    pub fn remedies(&self, method: &dyn EstimationMethod, solution: &Solution) -> Remedies {
        let has_noise = THETA.among(&solution.parameters).is_some();
        Remedies {
            trading_noise: has_noise && method.profile().allowances.noise == Noise::Auto,
            ..self.window.remedies
        }
    }

    pub fn from_window(window: Window, terms: Terms, maturity: Maturity) -> Result<Self> {
        let sample = schedule::sample(&window, &terms, maturity);
        if sample.days.iter().any(|day| day.years_left <= 0.0) {
            return Err(Problem::setting("maturity", say::TERM_UNDER_A_QUARTER));
        }
        Ok(Self { window, terms, sample, maturity })
    }

    /// A fit that fails may do so for a fault in the data, which says more.
    pub fn explain(&self, problem: Problem) -> Problem {
        match self.window.warnings.iter().find(|warning| warning.serious) {
            Some(fault) if *problem.cause() == Cause::Unsolved => {
                Problem::unsolved(say::with_finding(problem.message(), fault.message.clone()))
            }
            _ => problem,
        }
    }

    pub fn state(&self, solution: &Solution, t: usize) -> State {
        solution.state(t, self.window.debt[t], self.window.rate_on(t), &self.terms)
    }

    /// On the last day, which may be the only one that `solution` has.
    fn last_state(&self, solution: &Solution) -> State {
        let debt = self.window.debt[self.window.debt.len() - 1];
        solution.state(solution.assets.len() - 1, debt, self.window.rate, &self.terms)
    }

    /// The bank on the last day.
    pub fn position(&self, method: &dyn EstimationMethod, solution: &Solution) -> Position {
        Position {
            process: solution.process.clone(),
            terms: self.terms,
            state: self.last_state(solution),
            equity_is: method.equity_is(),
            distance_measure: method.distance_measure(),
        }
    }

    pub fn closure_point(&self, solution: &Solution, t: usize) -> f64 {
        solution.strikes.get(t).copied().unwrap_or(self.sample.days[t].strike)
    }

    pub fn last_closure_point(&self, solution: &Solution) -> f64 {
        self.closure_point(solution, self.window.dates.len() - 1)
    }

    pub fn last_answer(&self, model: &'static Name, solution: &Solution) -> Result<Answer> {
        let state = self.last_state(solution);
        Answer::new(model, &Pricer::new(&solution.process, &self.terms), &self.terms, &state)
    }

    /// To about four digits.
    pub fn rough_premium_bp(&self, solution: &Solution) -> Option<f64> {
        let state = self.last_state(solution);
        let valuation = Pricer::rough(&solution.process, &self.terms).value(&self.terms, &state, Measure::RiskNeutral);
        Some(valuation.ok()?.basis_points())
    }

    /// What is doubtful about the data and the terms, whatever the model.
    pub fn warnings(&self) -> impl Iterator<Item = Warning> + '_ {
        let (rows, years) = (self.sample.days.len(), self.sample.days.iter().map(|day| day.step).sum::<f64>());
        let short = (rows < SHORT_SAMPLE).then(|| Warning::serious(WarningCode::ShortSample, say::short_sample(rows)));
        let long = (self.maturity == Maturity::Countdown && years > LONG_COUNTDOWN_YEARS).then(|| {
            let message = say::long_countdown(years, self.sample.days[0].years_left);
            Warning::serious(WarningCode::LongCountdown, message)
        });
        let left_out = self.window.share_left_out.filter(|share| *share > 0.5);
        let left_out =
            left_out.map(|share| Warning::mild(WarningCode::LiabilitiesLeftOut, say::liabilities_left_out(share)));
        let own = [left_out, short, long].into_iter().flatten();
        self.window.warnings.iter().cloned().chain(self.terms.doubts(self.window.rate)).chain(own)
    }
}

/// One note for many fits, of which some took the interest rate as zero.
pub(super) fn missing_rates(lacking: usize, fits: usize) -> Option<Warning> {
    let message = if lacking == fits { say::NO_RATE.into() } else { say::fits_without_rate(lacking) };
    (lacking > 0).then(|| Warning::mild(WarningCode::NoRate, message))
}

/// One note for all the fits that have each of these, which `count` counts.
pub(super) fn notes_on_classes(count: &dyn Fn(WarningCode) -> usize) -> impl Iterator<Item = Warning> + use<> {
    let note = |code: WarningCode, words: fn(usize) -> Message| {
        Some(count(code.clone())).filter(|fits| *fits > 0).map(|fits| Warning::mild(code, words(fits)))
    };
    let lacking = note(WarningCode::NoClasses, say::fits_without_classes);
    lacking.into_iter().chain(note(WarningCode::UnusedPreferred, say::fits_without_preferred))
}
