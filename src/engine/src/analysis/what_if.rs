//! What a shock would do to a bank, and the capital that would bring its premium to a target. Nothing is fitted again.

use foundation::message::{Result, Warning, WarningCode, say};

use crate::contract::{EquityIs, Position, Pricer, Shock};
use crate::model::Name;
use crate::report::{Answer, Capital, ShockGrid, Stressed, WhatIf};

const GRID_EQUITY: [f64; 5] = [-0.6, -0.4, -0.2, 0.0, 0.2];
const GRID_VOLATILITY: [f64; 4] = [-0.25, 0.0, 0.5, 1.0];

#[derive(Clone, Copy, Default)]
pub struct WhatIfPlan {
    pub shock: Option<Shock>,
    pub target_bp: Option<f64>,
}

pub fn answer_of(model: &'static Name, position: &Position, pricer: &Pricer) -> Result<Answer> {
    let mut answer = Answer::new(model, pricer, &position.terms, &position.state)?;
    if position.equity_is == EquityIs::AssetsLessDebt {
        answer.equity = position.equity(pricer)?;
    }
    Ok(answer.with_distance_under(position.distance_measure))
}

impl WhatIfPlan {
    pub fn is_empty(&self) -> bool {
        self.shock.is_none() && self.target_bp.is_none()
    }

    pub fn run(&self, model: &'static Name, position: &Position, pricer: &Pricer, has_grid: bool) -> WhatIf {
        let stressed = self.shock.map(|shock| self.stressed(model, position, pricer, shock)).transpose();
        let failure = stressed.as_ref().err().map(|problem| say::shock_unanswered(problem.message()));
        WhatIf {
            stressed: stressed.ok().flatten().map(Box::new),
            shock_grid: self.shock.filter(|_| has_grid).and_then(|_| grid(position, pricer)),
            capital: self.capital(position, pricer),
            with_capital: None,
            failure: failure.map(|message| Warning::mild(WarningCode::Unanswered, message)),
        }
    }

    fn stressed(&self, model: &'static Name, position: &Position, pricer: &Pricer, shock: Shock) -> Result<Stressed> {
        let (shocked, pricer) = position.after(pricer, shock)?;
        Ok(Stressed {
            equity_shock: shock.equity,
            volatility_shock: shock.volatility,
            answer: answer_of(model, &shocked, &pricer)?,
            capital: self.capital(&shocked, &pricer),
        })
    }

    fn capital(&self, position: &Position, pricer: &Pricer) -> Capital {
        let needed = self.target_bp.and_then(|target_bp| position.capital_for(pricer, target_bp));
        Capital {
            target_premium_bp: self.target_bp,
            capital_needed: needed,
            capital_needed_share: needed.map(|money| money / position.state.assets),
        }
    }
}

fn grid(position: &Position, pricer: &Pricer) -> Option<ShockGrid> {
    let equity = position.equity(pricer).ok()?;
    let premiums = |volatility_shock: f64| {
        let shocked = position.with_volatility_times(1.0 + volatility_shock);
        let pricer = shocked.pricer();
        let value = |equity_shock: f64| shocked.with_equity(&pricer, (1.0 + equity_shock) * equity)?.value(&pricer);
        GRID_EQUITY.map(|shock| Some(value(shock).ok()?.basis_points())).to_vec()
    };
    Some(ShockGrid {
        equity_shocks: GRID_EQUITY.into(),
        volatility_shocks: GRID_VOLATILITY.into(),
        premium_bp: GRID_VOLATILITY.map(premiums).into(),
    })
}
