//! Merton's price worked as a student would work it, with the textbook's formula.

use foundation::numeric::normal::cdf;
use libm::log;

use crate::contract::{Payoff, State, Terms};
use crate::report::{Answer, Level, Working};

pub(super) fn of(answer: &Answer, terms: &Terms, state: &State, is_from_equity: bool) -> Working {
    let (contract, under) = (terms.after_run(), |contract| of_one_cost(answer, terms, contract, state, is_from_equity));
    match contract.while_open() {
        None => under(contract),
        Some(open) => Working {
            costless_guarantees: Some([open, open.at_closure()].map(|costless| under(costless).guarantee)),
            ..under(contract.at_closure())
        },
    }
}

fn of_one_cost(answer: &Answer, terms: &Terms, contract: Payoff, state: &State, is_from_equity: bool) -> Working {
    let assets = state.assets - terms.dividends;
    let deviation = answer.asset_volatility * terms.years().sqrt();
    let level = |share: f64| {
        let first = log(assets / (share * state.debt)) / deviation + deviation / 2.0;
        let distances = [first, first - deviation];
        Level { money: share * state.debt, distances, tails: distances.map(|distance| cdf(-distance)) }
    };
    let (recovery, senior, covered) =
        (1.0 - contract.resolution_cost, contract.senior_debt, 1.0 - contract.subordinated_debt);
    let (closure, trigger) = (level(contract.forbearance), level(contract.trigger()));
    let wiped_out = (senior > 0.0).then(|| level((senior / recovery).min(contract.trigger())));
    let shortfall = |share: f64, level: Level| share * state.debt * level.tails[1] - recovery * assets * level.tails[0];
    Working {
        is_from_equity,
        equity_volatility: answer.asset_volatility * state.assets * cdf(closure.distances[0]) / answer.equity,
        recovery,
        senior_claims: senior * state.debt,
        covered_claims: covered * state.debt,
        closure,
        trigger: (trigger.money != closure.money).then_some(trigger),
        wiped_out,
        costless_guarantees: None,
        guarantee: (shortfall(covered, trigger) - wiped_out.map_or(0.0, |level| shortfall(senior, level))).max(0.0),
    }
}
