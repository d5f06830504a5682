//! A bank whose process is given, and how each model sees it.

use foundation::message::{Phrase, Problem, Result, say};
use libm::exp;

use crate::contract::{EquityIs, Position, State, Terms};
use crate::estimate::ronn_verma;
use crate::model::{Measure, Name, Process, black_scholes};

#[derive(Clone)]
pub struct GivenBank {
    pub assets: Assets,
    pub terms: Terms,
    pub debt: f64,
    /// Zero if none is given.
    pub rate: Option<f64>,
    /// Whether `rate` is the short rate, from which a rate model gives the yield.
    pub is_short_rate: bool,
    pub drift: Option<f64>,
    /// For Black-Scholes beside another model, in place of the volatility that matches it.
    pub benchmark_volatility: Option<f64>,
    /// The assets that Black-Scholes then sees, as a share of that model's.
    pub asset_ratio: f64,
    /// Whether it need not be a bank, as in a table of firms.
    pub may_be_any_firm: bool,
}

#[derive(Clone)]
pub enum Assets {
    Given {
        process: Process,
        value: f64,
        /// Left out, it is the long-run variance.
        next_variance: Option<f64>,
    },
    /// To be solved for by Ronn and Verma's two equations.
    FromEquity { equity: f64, volatility: f64 },
}

/// The bank as one model sees it.
#[derive(Clone)]
pub(super) struct View {
    pub model: &'static Name,
    pub process: Process,
    pub state: State,
    /// On how it came about.
    pub remark: Option<Phrase>,
}

impl View {
    pub fn position(&self, terms: &Terms) -> Position {
        Position {
            process: self.process.clone(),
            terms: *terms,
            state: self.state,
            equity_is: EquityIs::DividendsAndCall,
            distance_measure: Measure::RiskNeutral,
        }
    }
}

/// Tomorrow's variance, once the process is found to be a possible one.
pub fn opening_variance(process: &Process, given: Option<f64>) -> Result<f64> {
    let variance = process.long_run_variance().map_or(0.0, |long_run| given.unwrap_or(long_run));
    process.check(variance).map(|()| variance)
}

impl GivenBank {
    /// With no drift, and any Black-Scholes beside it left to match.
    pub fn new(assets: Assets, terms: Terms, debt: f64, rate: Option<f64>) -> Self {
        Self {
            assets,
            terms,
            debt,
            rate,
            is_short_rate: false,
            drift: None,
            benchmark_volatility: None,
            asset_ratio: 1.0,
            may_be_any_firm: false,
        }
    }

    /// The chosen model's, then that of Black-Scholes if it stands beside it.
    pub(super) fn views(&self) -> Result<Vec<View>> {
        let main = match &self.assets {
            Assets::Given { process, value, next_variance } => {
                let variance = opening_variance(process, *next_variance)?;
                let state = self.terms.state(*value, self.debt, self.bond_yield(process)?, variance);
                View { model: process.name(), process: process.clone(), state, remark: None }
            }
            Assets::FromEquity { equity, volatility } => self.solved(*equity, *volatility)?,
        };
        let benchmark = main.process.benchmark(self.terms.tenor(), main.state.today, self.benchmark_volatility);
        let beside = benchmark.map(|benchmark| View {
            model: black_scholes::NAME,
            process: black_scholes::process(benchmark.volatility, self.drift.or(benchmark.drift)),
            state: State { assets: main.state.assets * self.asset_ratio, ..main.state },
            remark: benchmark.remark,
        });
        Ok(std::iter::once(main).chain(beside).collect())
    }

    fn bond_yield(&self, process: &Process) -> Result<f64> {
        let (rate, years) = (self.rate.unwrap_or(0.0), self.terms.years());
        match process.rate_model().filter(|_| self.is_short_rate).map(|rates| rates.bond_yield(rate, years)) {
            Some(found) if found.abs() > 2.0 => Err(Problem::setting("rate-mean", say::absurd_yield(found))),
            found => Ok(found.unwrap_or(rate)),
        }
    }

    fn solved(&self, equity: f64, equity_volatility: f64) -> Result<View> {
        let Terms { contract, dividends, .. } = self.terms;
        if dividends >= equity {
            return Err(Problem::setting("dividends", say::DIVIDENDS_EXCEED_EQUITY));
        }
        let state = self.terms.state(0.0, self.debt, self.rate.unwrap_or(0.0), 0.0);
        let (strike, root_years) = (contract.forbearance * state.debt, self.terms.years().sqrt());
        let (moneyness, deviation) =
            ronn_verma::solve(equity / strike, equity_volatility * root_years, dividends / strike)
                .ok_or_else(|| Problem::setting("equity", say::NO_ASSETS_FIT))?;
        Ok(View {
            model: ronn_verma::NAME,
            process: black_scholes::process(deviation / root_years, self.drift),
            state: State { assets: strike * exp(moneyness) + dividends, ..state },
            remark: Some(say::SOLVED_FROM_EQUITY),
        })
    }
}
