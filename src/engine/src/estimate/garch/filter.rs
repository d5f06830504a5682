//! One pass through the sample: each day's assets from its equity, with the likelihood and, if wanted, its scores.
//!
//! With f the density of the shocks, h the day's variance, E its equity and V its assets:
//!
//! ```text
//! log-likelihood = Σ [ ln f(ε) − ln √h − ln(dE / d ln V) ]
//! ```
//!
//! With trading noise, E is the smoothed equity, and that change of variable adds a term of its own.

use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};

use foundation::numeric::maximize::Scored;
use foundation::numeric::statistics::extent;
use foundation::numeric::sum_of_logs::SumOfLogs;
use libm::{exp, log};

use super::inversion::{Expectation, Jacobian, Observation, Root, solve_day};
use super::scores::{ByTheta, Scores};
use super::shock_density::ShockDensity;
use crate::estimate::Surprise;
use crate::estimate::noise::{self, Smoother};
use crate::model::Measure;
use crate::model::heston_nandi::{CallTable, Dynamics, Storage, TableKind, TableRange};
use crate::sample::Sample;

/// Where the full derivative of equity falls below this share of its direct part, the likelihood has false spikes.
pub(super) const LEAST_JACOBIAN_SHARE: f64 = 0.25;

/// From here down a penalty turns the search away, so that an optimum at that edge is still a smooth one.
const PENALISED_SHARE: f64 = 0.26;
const PENALTY_WEIGHT: f64 = 300.0;

/// The parameters at which the filter runs.
#[derive(Clone, Copy)]
pub(super) struct Trial {
    pub dynamics: Dynamics,
    pub first_variance: f64,
    /// Without these, shocks are normal and prices exact.
    pub freedom: Option<f64>,
    pub theta: Option<f64>,
}

/// Derivatives by λ, ω, shock, skew, β, the first variance, ν and θ, in this order.
pub(super) type Slopes = [f64; 8];

/// What one pass works out.
#[derive(Clone, Copy)]
pub(super) struct Pass {
    /// The accuracy of each day's call.
    pub tolerance: f64,
    /// Only a table with slopes gives scores. Under any other the derivatives are left at zero.
    pub table: TableKind,
}

impl Pass {
    /// For a draw. The log-likelihood's error is then a few hundredths, which is nothing to a weight.
    pub const SKETCH: Self = Self { table: TableKind::Sketch, ..Self::ROUGH };
    /// Enough to tell optima apart, and it takes far fewer nodes.
    pub const ROUGH: Self = Self { tolerance: 1e-5, table: TableKind::WithSlopes };
    pub const FINE: Self = Self { tolerance: 1e-9, ..Self::ROUGH };
    /// For the answer itself.
    pub const FINAL: Self = Self { tolerance: 1e-12, ..Self::ROUGH };
    /// For one window after another, of which only the last day is wanted.
    pub const FOLLOWING: Self = Self { table: TableKind::Lasting, ..Self::FINE };

    /// It takes about half the time.
    pub const fn without_scores(self) -> Self {
        Self { table: TableKind::Values, ..self }
    }

    pub fn has_scores(self) -> bool {
        self.table == TableKind::WithSlopes
    }

    /// Earlier days reach the last only through the variance, in which their errors fade.
    fn tolerance_before_end(self, days: usize) -> f64 {
        const RECENT_DAYS: usize = 10;
        if self.table == TableKind::Lasting && days > RECENT_DAYS { Self::ROUGH.tolerance } else { self.tolerance }
    }
}

pub(super) struct Filter {
    days: Vec<Observation>,
    equity_returns: Vec<Option<f64>>,
    maturities: (usize, usize),
    moneyness: (f64, f64),
    jacobian: Jacobian,
    /// One for each thread that is not running a pass.
    spare: Mutex<Vec<Storage>>,
    work: AtomicU64,
}

#[derive(Clone)]
pub(super) struct Filtered {
    /// In units of the strike.
    pub scored: Scored,
    pub moneyness: Vec<f64>,
    pub next_variances: Vec<f64>,
    pub residuals: Vec<f64>,
    pub least_jacobian_share: f64,
    /// With the full Jacobian, whichever the likelihood has.
    pub last_surprise: Option<Surprise>,
    /// What has been taken off the value for days near the least share.
    pub penalty: f64,
}

impl Filtered {
    fn with_room_for(days: usize) -> Self {
        Self {
            scored: Scored::new(0),
            moneyness: Vec::with_capacity(days),
            next_variances: Vec::with_capacity(days),
            residuals: Vec::with_capacity(days),
            least_jacobian_share: 1.0,
            last_surprise: None,
            penalty: 0.0,
        }
    }
}

impl Filter {
    /// `pilot_assets` are the assets that the constant-volatility fit implies.
    pub fn new(sample: &Sample, pilot_assets: &[f64], jacobian: Jacobian) -> Self {
        let days = sample.days.iter().zip(sample.strike_growth()).enumerate().map(|(t, (day, growth))| Observation {
            call: day.call(),
            days_left: sample.days_left(t),
            carry: sample.rate / sample.days_per_year - growth,
            counts: day.counts,
            pilot: log(pilot_assets[t] / day.strike),
        });
        let days: Vec<Observation> = days.collect();
        Self {
            moneyness: extent(days.iter().map(|day| day.pilot)),
            days,
            equity_returns: noise::equity_returns(sample).collect(),
            maturities: sample.days_left_extent(),
            spare: Mutex::default(),
            work: AtomicU64::new(0),
            jacobian,
        }
    }

    /// What all its passes have cost, in passes that need only one block of nodes. Most need from three to ten.
    pub fn work(&self) -> u64 {
        self.work.load(Ordering::Relaxed) / (self.maturities.1 + self.days.len()) as u64
    }

    /// `None` where some day's equity has no asset value.
    pub fn run(&self, trial: &Trial, pass: Pass) -> Option<Filtered> {
        let mut storage = self.spare.lock().ok()?.pop().unwrap_or_default();
        let filtered = self.run_in(trial, pass, &mut storage);
        self.work.fetch_add(std::mem::take(&mut storage.work), Ordering::Relaxed);
        self.spare.lock().ok()?.push(storage);
        filtered
    }

    pub fn run_in(&self, trial: &Trial, pass: Pass, storage: &mut Storage) -> Option<Filtered> {
        let (dynamics, first_variance, has_scores) = (&trial.dynamics, trial.first_variance, pass.has_scores());
        let (density, mut smoother) = (ShockDensity::with_freedom(trial.freedom), trial.theta.map(Smoother::new));
        let range = self.range(dynamics, first_variance);
        let mut table =
            CallTable::new(dynamics.under(Measure::RiskNeutral), &range, pass.tolerance, pass.table, storage)?;

        let mut filtered = Filtered::with_room_for(self.days.len());
        let mut scores = Scores::new(self.jacobian, density);
        let mut logs = SumOfLogs::default();
        let mut warm_start = WarmStart::default();
        let (mut moneyness, mut variance, mut log_likelihood) = (0.0, first_variance, 0.0);

        for (t, mut day) in self.days.iter().copied().enumerate() {
            if let Some(smoother) = &mut smoother {
                smoother.advance(self.equity_returns[t]);
                day.call *= exp(smoother.gap);
            }
            let (day, tolerance) = (&day, pass.tolerance_before_end(self.days.len() - t));
            let expectation = self.expectation(t, dynamics, moneyness, variance);
            let root = solve_day(&mut table, day, &expectation, warm_start.guess(day, &expectation), tolerance)?;
            let share = root.full_derivative() / root.call.by_x;
            let shortfall = self.shortfall(share)?;

            if day.counts {
                let shock = root.reaction.innovation;
                let (derivative, log_assets) = match self.jacobian {
                    Jacobian::Full => (root.full_derivative(), 0.0),
                    Jacobian::Printed => (root.call.by_x, root.moneyness),
                };
                logs.add(expectation.deviation * derivative);
                let penalty = PENALTY_WEIGHT * shortfall * shortfall;
                log_likelihood += log_assets - penalty;
                log_likelihood += smoother.as_ref().map_or(0.0, Smoother::log_jacobian);
                filtered.penalty += penalty;
                filtered.residuals.push(shock);
                if t + 1 == self.days.len() {
                    let smoothing = smoother.as_ref().map_or(0.0, Smoother::log_jacobian);
                    let log_scale = log(expectation.deviation * root.full_derivative()) - smoothing;
                    filtered.last_surprise = Some(Surprise { shock, log_scale });
                }
            }
            if has_scores {
                let slopes = table.slopes(root.table_variance, day.days_left);
                let by_theta = smoother
                    .map(|now| ByTheta { equity: day.call * now.gap_slope, log_jacobian: now.log_jacobian_slope() });
                scores.add_day(
                    t == 0,
                    &expectation,
                    &root,
                    &slopes,
                    by_theta.unwrap_or_default(),
                    2.0 * PENALTY_WEIGHT * shortfall,
                );
            }

            (moneyness, variance) = (root.moneyness, root.reaction.variance);
            warm_start = WarmStart::after(day, &root);
            filtered.moneyness.push(moneyness);
            filtered.next_variances.push(variance);
            filtered.least_jacobian_share = filtered.least_jacobian_share.min(share);
        }

        filtered.scored = scores.total(log_likelihood + density.ln_of_all(&filtered.residuals) - logs.total());
        let Scored { value, gradient, .. } = &filtered.scored;
        (value + gradient.iter().sum::<f64>()).is_finite().then_some(filtered)
    }

    /// How far, in logs, a day's `share` of the Jacobian is into the penalised range. `None` if it is beyond it.
    fn shortfall(&self, share: f64) -> Option<f64> {
        match self.jacobian {
            Jacobian::Full if share < LEAST_JACOBIAN_SHARE => None,
            Jacobian::Full if share < PENALISED_SHARE => Some(log(PENALISED_SHARE / share)),
            _ => Some(0.0),
        }
    }

    #[inline(always)]
    fn expectation<'a>(&self, t: usize, dynamics: &'a Dynamics, last_moneyness: f64, variance: f64) -> Expectation<'a> {
        let (day, deviation) = (&self.days[t], variance.sqrt());
        Expectation {
            dynamics,
            variance,
            deviation,
            per_deviation: deviation * (1.0 / variance),
            expected_moneyness: last_moneyness + day.carry + dynamics.excess_return(variance),
            settled: (!day.counts).then(|| if t == 0 { variance } else { dynamics.expected_variance(variance) }),
        }
    }

    /// The pilot's returns show about how high the variance will go.
    fn range(&self, dynamics: &Dynamics, first_variance: f64) -> TableRange {
        let (mut variance, mut most_variance) = (first_variance, first_variance);
        for t in 1..self.days.len() {
            variance =
                self.expectation(t, dynamics, self.days[t - 1].pilot, variance).react(self.days[t].pilot).variance;
            most_variance = most_variance.max(variance);
        }
        TableRange { days: self.maturities, moneyness: self.moneyness, most_variance }
    }
}

/// What yesterday's solution says of where today's lies.
#[derive(Default)]
struct WarmStart {
    /// Moneyness less the pilot's.
    pilot_gap: f64,
    /// The fall in moneyness that offsets a unit rise in variance.
    variance_effect: f64,
}

impl WarmStart {
    #[inline(always)]
    fn after(day: &Observation, root: &Root) -> Self {
        Self { pilot_gap: root.moneyness - day.pilot, variance_effect: root.call.by_h / root.call.by_x }
    }

    #[inline(always)]
    fn guess(&self, day: &Observation, expectation: &Expectation) -> f64 {
        let unchanged = day.pilot + self.pilot_gap;
        unchanged - self.variance_effect * (expectation.react(unchanged).variance - expectation.variance)
    }
}
