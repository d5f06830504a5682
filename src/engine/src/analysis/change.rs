//! Why a premium changed between two days: the parts of leverage, volatility and the terms.
//!
//! All eight mixtures of the two days are priced. A cause's part is its mean effect over the six orders in which the
//! three could have changed (Shapley, 1953), so the parts add up to the change.

use foundation::message::Result;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::contract::{Position, Pricer, Terms};
use crate::report::{Change, Circumstances};

const LEVERAGE: usize = 0;
const VOLATILITY: usize = 1;
const TERMS: usize = 2;
const ORDERS: [[usize; 3]; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

/// A fitted bank on one day.
#[derive(Clone, Serialize, Deserialize)]
pub struct Snapshot {
    #[serde(deserialize_with = "foundation::calendar::deserialize_iso")]
    pub date: Date,
    pub position: Position,
    pub is_doubtful: bool,
}

struct PricedDay<'a> {
    snapshot: &'a Snapshot,
    pricer: Pricer,
    equity: f64,
}

impl<'a> PricedDay<'a> {
    fn new(snapshot: &'a Snapshot) -> Result<Self> {
        let pricer = snapshot.position.pricer();
        Ok(Self { snapshot, equity: snapshot.position.equity(&pricer)?, pricer })
    }

    fn circumstances(&self) -> Circumstances {
        let Snapshot { date, ref position, is_doubtful } = *self.snapshot;
        Circumstances {
            date,
            equity_over_debt: self.equity / position.debt(),
            asset_volatility: position.process.volatility_over_term(position.terms.tenor(), position.state.today),
            rate: position.state.today.rate,
            is_doubtful,
        }
    }
}

/// The premium with the equity and debt of one side, the process of a second, and the terms of a third.
fn mixture_bp(leverage: &PricedDay, volatility: &PricedDay, terms: &PricedDay) -> Result<f64> {
    let [levered, volatile, on_terms] = [leverage, volatility, terms].map(|side| &side.snapshot.position);
    let (rate, next_variance) = (on_terms.state.today.rate, volatile.state.today.next_variance);
    let mixed_terms =
        Terms { days: volatile.terms.days, days_per_year: volatile.terms.days_per_year, ..on_terms.terms };
    let mixed = Position {
        process: volatile.process.clone(),
        terms: mixed_terms,
        state: mixed_terms.state(levered.state.assets, levered.debt(), rate, next_variance),
        ..on_terms.clone()
    };
    Ok(mixed.with_equity(&volatility.pricer, leverage.equity)?.value(&volatility.pricer)?.basis_points())
}

/// The two days have terms of one length in years.
pub fn between(before: &Snapshot, after: &Snapshot) -> Result<Change> {
    let sides = [PricedDay::new(before)?, PricedDay::new(after)?];
    let own_bp = |side: &PricedDay| side.snapshot.position.value(&side.pricer).map(|value| value.basis_points());
    let (from_bp, to_bp) = (own_bp(&sides[0])?, own_bp(&sides[1])?);

    // Each bit of an index says whether that cause has changed yet.
    let mut premiums = [from_bp, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, to_bp];
    for (changed, premium) in premiums.iter_mut().enumerate().take(7).skip(1) {
        let side = |cause: usize| &sides[changed >> cause & 1];
        *premium = mixture_bp(side(LEVERAGE), side(VOLATILITY), side(TERMS))?;
    }

    let mut parts = [0.0; 3];
    for order in ORDERS {
        let mut changed = 0;
        for cause in order {
            parts[cause] += (premiums[changed | 1 << cause] - premiums[changed]) / ORDERS.len() as f64;
            changed |= 1 << cause;
        }
    }
    Ok(Change {
        from_bp,
        to_bp,
        leverage_bp: parts[LEVERAGE],
        volatility_bp: parts[VOLATILITY],
        terms_bp: parts[TERMS],
        before: sides[0].circumstances(),
        after: sides[1].circumstances(),
    })
}
