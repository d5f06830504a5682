//! A bank on one day, with all that prices it. A what-if changes this, and fits nothing again.

use foundation::message::{Problem, Result, say};
use foundation::numeric::normal::quantile;
use foundation::numeric::root;
use libm::{exp, log};
use serde::{Deserialize, Serialize};

use super::{Pricer, State, Terms, Valuation};
use crate::model::{Measure, Process, Tail, Today};

/// For searches in the log of assets: the first step, the furthest reach, and the accuracy.
const STRIDE: f64 = 0.004;
const REACH: f64 = 30.0;
const TOLERANCE: f64 = 1e-13;

#[derive(Clone, Serialize, Deserialize)]
pub struct Position {
    #[serde(with = "crate::model::stored")]
    pub process: Process,
    pub terms: Terms,
    pub state: State,
    pub equity_is: EquityIs,
    /// The one under which its model defines the distance to default.
    pub distance_measure: Measure,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum EquityIs {
    /// As a fit takes it.
    CallOnAllAssets,
    /// As a given bank has it.
    DividendsAndCall,
    /// As the naive model has it.
    AssetsLessDebt,
}

/// An instant change in the value of a bank's shares and in the volatility of its assets, each as a share.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Shock {
    pub equity: f64,
    pub volatility: f64,
}

impl Position {
    pub fn pricer(&self) -> Pricer {
        Pricer::new(&self.process, &self.terms)
    }

    /// Here and below, `pricer` is one for this process and term.
    pub fn value(&self, pricer: &Pricer) -> Result<Valuation> {
        pricer.value(&self.terms, &self.state, Measure::RiskNeutral)
    }

    /// The assets, the volatility, the premium, the default probability and the distance to default.
    pub fn path_figures(&self, pricer: &Pricer) -> Result<[f64; 5]> {
        let (valuation, state) = (self.value(pricer)?, self.state);
        let volatility = self.process.volatility_now(self.terms.tenor(), state.today);
        let distance = match (self.distance_measure, valuation.default_probability) {
            (Measure::RiskNeutral, probability @ 1e-300..0.5) => -quantile(probability),
            (measure, _) => {
                let (assets, cover) = pricer.assets(&self.terms, &state, measure)?;
                self.terms.contract.distance_to_default(&*assets, cover)?.unwrap_or(f64::NAN)
            }
        };
        Ok([state.assets, volatility, valuation.basis_points(), valuation.default_probability, distance])
    }

    /// As it was given: its value today, or the amount due.
    pub fn debt(&self) -> f64 {
        self.state.debt / self.terms.debt_basis.present_value(1.0, self.state.today.rate, self.terms.years())
    }

    fn strike(&self) -> f64 {
        self.terms.contract.forbearance * self.state.debt
    }

    fn dividends_in_equity(&self) -> f64 {
        if self.equity_is == EquityIs::DividendsAndCall { self.terms.dividends } else { 0.0 }
    }

    fn moneyness(&self) -> f64 {
        log((self.state.assets - self.dividends_in_equity()) / self.strike())
    }

    /// The value of the shares over one term.
    pub fn equity(&self, pricer: &Pricer) -> Result<f64> {
        if self.equity_is == EquityIs::AssetsLessDebt {
            return Ok(self.state.assets - self.debt());
        }
        let (assets, _) = pricer.assets(&self.terms, &self.state, Measure::RiskNeutral)?;
        Ok(self.dividends_in_equity() + self.strike() * assets.tail(self.moneyness())?.call)
    }

    /// The same bank with the assets that give it this `equity` over one term.
    pub fn with_equity(&self, pricer: &Pricer, equity: f64) -> Result<Self> {
        let call = (equity - self.dividends_in_equity()) / self.strike();
        if call <= 0.0 {
            return Err(Problem::unsolved(say::NO_EQUITY_IS_LEFT));
        }
        if self.equity_is == EquityIs::AssetsLessDebt {
            return Ok(self.with_assets(self.debt() + equity));
        }
        let (assets, _) = pricer.assets(&self.terms, &self.state, Measure::RiskNeutral)?;
        let excess = |moneyness: f64| Some(log(assets.tail(moneyness).ok()?.call.max(f64::MIN_POSITIVE) / call));
        let moneyness = root::of_increasing(excess, self.moneyness(), STRIDE, (-REACH, REACH), TOLERANCE)
            .ok_or_else(|| Problem::unsolved(say::NO_ASSETS_GIVE_EQUITY))?;

        Ok(self.with_assets(self.dividends_in_equity() + self.strike() * exp(moneyness)))
    }

    /// The same by one of Newton's steps, for a bank that has very nearly this `equity` already.
    pub fn nudged_to(&self, pricer: &Pricer, equity: f64) -> Result<Self> {
        if self.equity_is != EquityIs::CallOnAllAssets {
            return self.with_equity(pricer, equity);
        }
        let (assets, _) = pricer.assets(&self.terms, &self.state, Measure::RiskNeutral)?;
        let Tail { call, above, .. } = assets.tail(self.moneyness())?;
        Ok(self.with_assets(self.state.assets * exp((equity / self.strike() - call) / (call + above))))
    }

    fn with_assets(&self, assets: f64) -> Self {
        Self { state: State { assets, ..self.state }, ..self.clone() }
    }

    /// The same assets under a process that is `factor` times as volatile.
    pub fn with_volatility_times(&self, factor: f64) -> Self {
        let today = Today { next_variance: factor * factor * self.state.today.next_variance, ..self.state.today };
        Self {
            process: self.process.with_volatility_times(factor),
            state: State { today, ..self.state },
            ..self.clone()
        }
    }

    /// With a pricer for the shocked bank. Its assets are solved from the shocked equity, under the shocked process.
    pub fn after(&self, pricer: &Pricer, shock: Shock) -> Result<(Self, Pricer)> {
        if shock == Shock::default() {
            return Ok((self.clone(), self.pricer()));
        }
        let shocked = self.with_volatility_times(1.0 + shock.volatility);
        let own_pricer = shocked.pricer();
        Ok((shocked.with_equity(&own_pricer, (1.0 + shock.equity) * self.equity(pricer)?)?, own_pricer))
    }

    /// The money that brings the premium to the target, if it is added to assets of the same risk. Below zero it is
    /// capital to spare. `None` if no amount does so.
    pub fn capital_for(&self, pricer: &Pricer, target_bp: f64) -> Option<f64> {
        if target_bp <= 0.0 || target_bp >= 1e4 {
            return None;
        }
        let kept = self.state.assets - self.terms.dividends;
        let grown = |log_growth: f64| self.with_assets(self.terms.dividends + kept * exp(log_growth));
        let excess = |log_growth: f64| {
            Some(log(target_bp) - log(grown(log_growth).value(pricer).ok()?.basis_points().max(f64::MIN_POSITIVE)))
        };
        let log_growth = root::of_increasing(excess, 0.0, STRIDE, (-REACH, REACH), TOLERANCE)?;
        Some(kept * libm::expm1(log_growth))
    }
}
