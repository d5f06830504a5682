//! Heston-Nandi GARCH as an [`AssetModel`].

use std::sync::Arc;

use foundation::message::{Problem, Result, say};
use foundation::numeric::statistics::extent;
use foundation::text::format::Unit::{Number, Percent};
use libm::log;

use super::{CallTable, Dynamics, HestonNandi, Horizon, Shape, Storage, TableKind, TableRange};
use crate::model::simulation::{self, Origin, Simulated};
use crate::model::{
    Accuracy, AssetModel, Benchmark, Dial, Distribution, Measure, Name, Outlook, Process, Quantity, Tenor, Today,
};
use crate::sample::Sample;

pub const NAME: &Name = &Name { key: "garch", label: say::GARCH, place: 0 };

pub const LAMBDA: &Quantity = &Quantity::new("lambda", say::LAMBDA, Number).symbol(say::LAMBDA_SYMBOL);
pub const OMEGA: &Quantity = &Quantity::new("omega", say::OMEGA, Number).symbol(say::OMEGA_SYMBOL);
pub const ALPHA: &Quantity = &Quantity::new("alpha", say::ALPHA, Number).symbol(say::ALPHA_SYMBOL);
pub const GAMMA: &Quantity = &Quantity::new("gamma", say::GAMMA, Number).symbol(say::GAMMA_SYMBOL);
pub const BETA: &Quantity = &Quantity::new("beta", say::BETA, Number).symbol(say::BETA_SYMBOL);
pub const PERSISTENCE: &Quantity = &Quantity::new("persistence", say::PERSISTENCE, Number).derived();
pub const LONG_RUN_VOLATILITY: &Quantity =
    &Quantity::new("long_run_volatility", say::LONG_RUN_VOLATILITY, Percent).derived();
pub const RELATIVE_ASYMMETRY: &Quantity = &Quantity::new("relative_asymmetry", say::RELATIVE_ASYMMETRY, Number);

impl AssetModel for HestonNandi {
    fn name(&self) -> &'static Name {
        NAME
    }

    fn parameters(&self) -> Vec<(&'static Quantity, f64)> {
        let Self { lambda, omega, alpha, gamma, beta } = *self;
        let persistence = self.dynamics(Measure::RealWorld).persistence();
        vec![(LAMBDA, lambda), (OMEGA, omega), (ALPHA, alpha), (GAMMA, gamma), (BETA, beta), (PERSISTENCE, persistence)]
    }

    fn check(&self, next_variance: f64) -> Result<()> {
        let [real, neutral] = [Measure::RealWorld, Measure::RiskNeutral].map(|each| self.dynamics(each).persistence());
        if real >= 1.0 {
            Err(Problem::setting(BETA.key, say::explosive_variance(real)))
        } else if neutral >= 1.0 {
            Err(Problem::setting(LAMBDA.key, say::explosive_neutral_variance(neutral)))
        } else if next_variance <= 0.0 {
            Err(Problem::setting(OMEGA.key, say::NO_VARIANCE))
        } else {
            Ok(())
        }
    }

    fn dials(&self, tenor: Tenor) -> Vec<Dial> {
        let now @ Self { lambda, omega, alpha, gamma, beta } = *self;
        let (reach, room) = (gamma.abs().max(100.0), 1.0 - self.dynamics(Measure::RiskNeutral).persistence());
        let (shape, year) = (Shape::of(self), tenor.days_per_year);
        let (long_run, fading) = ((shape.long_run_variance * year).sqrt(), 1.0 - shape.persistence);
        vec![
            Dial::new(LONG_RUN_VOLATILITY, (0.25 * long_run, 2.0 * long_run), move |volatility| {
                Shape { long_run_variance: volatility * volatility / year, ..shape }.process(lambda)
            })
            .at(long_run),
            Dial::new(PERSISTENCE, ((1.0 - 5.0 * fading).max(0.0), 1.0 - 0.2 * fading), move |persistence| {
                Shape { persistence, ..shape }.process(lambda)
            })
            .at(shape.persistence),
            Dial::new(RELATIVE_ASYMMETRY, (-1.0, 1.0), move |asymmetry| Shape { asymmetry, ..shape }.process(lambda))
                .at(shape.asymmetry),
            Dial::new(LAMBDA, (lambda - 20.0, lambda + 20.0), move |lambda| Self { lambda, ..now }),
            Dial::new(OMEGA, (0.0, 2.0 * omega + alpha), move |omega| Self { omega, ..now }),
            Dial::new(ALPHA, (0.0, 2.0 * alpha + omega), move |alpha| Self { alpha, ..now }),
            Dial::new(GAMMA, (gamma - reach, gamma + reach), move |gamma| Self { gamma, ..now }),
            Dial::new(BETA, ((beta - 2.0 * room).max(0.0), beta + 0.7 * room), move |beta| Self { beta, ..now }),
        ]
    }

    fn outlook(&self, tenor: Tenor, measure: Measure, accuracy: Accuracy) -> Option<Box<dyn Outlook>> {
        Some(Box::new(Horizon::new(self.dynamics(measure), tenor.days, accuracy)))
    }

    fn volatility_now(&self, tenor: Tenor, today: Today) -> f64 {
        (today.next_variance * tenor.days_per_year).sqrt()
    }

    fn volatility_over_term(&self, tenor: Tenor, today: Today) -> f64 {
        (self.dynamics(Measure::RiskNeutral).total_variance(today.next_variance, tenor.days) / tenor.years()).sqrt()
    }

    /// It has the same variance and the same growth over the term.
    fn benchmark(&self, tenor: Tenor, today: Today, volatility: Option<f64>) -> Option<Benchmark> {
        let variance = self.dynamics(Measure::RealWorld).total_variance(today.next_variance, tenor.days);
        Some(Benchmark {
            volatility: volatility.unwrap_or_else(|| self.volatility_over_term(tenor, today)),
            drift: Some(today.rate + self.lambda * variance / tenor.years()),
            remark: volatility.is_none().then_some(say::SAME_VARIANCE),
        })
    }

    fn simulate(&self, design: &Sample, origin: Origin, shocks: &[f64]) -> Option<Simulated> {
        let dynamics = self.dynamics(Measure::RealWorld);
        let mut variances = vec![origin.variance];
        (1..shocks.len()).for_each(|t| variances.push(dynamics.next_variance(variances[t - 1], shocks[t])));
        let assets = simulation::grown(design, origin, &|t| {
            design.rate / design.days_per_year
                + dynamics.excess_return(variances[t - 1])
                + variances[t - 1].sqrt() * shocks[t]
        });
        let equity = equity(design, self.dynamics(Measure::RiskNeutral), &assets, &variances)?;
        Some(Simulated { equity, assets, next_variances: variances, ..Simulated::default() })
    }

    /// The persistence stays as it is, under both measures.
    fn with_volatility_times(&self, factor: f64) -> Process {
        let Self { lambda, omega, alpha, gamma, beta } = *self;
        let square = factor * factor;
        Arc::new(Self {
            lambda: lambda / factor,
            omega: omega * square,
            alpha: alpha * square,
            gamma: gamma / factor,
            beta,
        })
    }

    fn variance_after(&self, variance: f64, excess_return: Option<f64>) -> f64 {
        let dynamics = self.dynamics(Measure::RealWorld);
        match excess_return {
            Some(seen) => dynamics.next_variance(variance, (seen - dynamics.excess_return(variance)) / variance.sqrt()),
            None => dynamics.expected_variance(variance),
        }
    }

    fn long_run_variance(&self) -> Option<f64> {
        Some(self.dynamics(Measure::RealWorld).stationary_variance())
    }
}

impl Outlook for Horizon {
    fn given(&self, today: Today) -> Box<dyn Distribution + '_> {
        Box::new(Horizon::given(self, today.next_variance))
    }
}

fn equity(design: &Sample, dynamics: Dynamics, assets: &[f64], variances: &[f64]) -> Option<Vec<f64>> {
    let moneyness: Vec<f64> = design.days.iter().zip(assets).map(|(day, assets)| log(assets / day.strike)).collect();
    let range = TableRange {
        days: design.days_left_extent(),
        moneyness: extent(moneyness.iter().copied()),
        most_variance: extent(variances.iter().copied()).1,
    };
    let mut storage = Storage::default();
    let mut table = CallTable::new(dynamics, &range, 1e-13, TableKind::Values, &mut storage)?;
    (0..assets.len())
        .map(|t| {
            Some(design.days[t].strike * table.value(moneyness[t], variances[t], design.days_left(t), 1e-13)?.price)
        })
        .collect()
}
