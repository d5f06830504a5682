//! Merton's formula with the user's numbers put in.

use engine::contract::DebtBasis;
use engine::report::{Answer, Level, TermsSummary, Working};
use foundation::message::{Phrase, say};
use foundation::text::format::{exact, percent, rounded};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Step {
    pub purpose: Phrase,
    /// Equations. Each is in its parts: the name, the formula, the same with numbers, and the result.
    pub equations: Vec<Vec<String>>,
}

/// Enough digits that a calculator gets the same answer from them.
fn figure(value: f64) -> String {
    exact(rounded(value, 6) + 0.0).replace('-', "−")
}

/// `pattern` has `=` between its parts, and `#` for each number.
fn equation(pattern: &str, numbers: &[f64]) -> Vec<String> {
    let filled = numbers.iter().fold(String::from(pattern), |text, number| text.replacen('#', &figure(*number), 1));
    filled.split(" = ").map(String::from).collect()
}

pub(super) fn steps(working: &Working, answer: &Answer, terms: &TermsSummary) -> Vec<Step> {
    let &Working { closure, recovery, senior_claims: senior, covered_claims: covered, guarantee, .. } = working;
    let &TermsSummary { debt_present_value: debt, dividends, days_per_year, .. } = terms;
    let (days, volatility, net) = (terms.days as f64, answer.asset_volatility, answer.assets - dividends);
    let (years, equity, strike) = (days / days_per_year, answer.equity, closure.money);
    // Symbols that would only repeat another are left out.
    let (v, plus) = if dividends > 0.0 { ("V′", " + δ") } else { ("V", "") };
    let paid = if dividends > 0.0 { format!(" + {}", figure(dividends)) } else { String::new() };
    let k = if terms.forbearance < 1.0 { "K" } else { "D" };
    let distances = |d: &str, name: &str, Level { money, distances: [first, second], .. }: Level| {
        vec![
            equation(
                &format!("{d}₁ = [ln({v} / {name}) + σ²T / 2] / (σ√T) = [ln(# / #) + #² × # / 2] / (# × √#) = #"),
                &[net, money, volatility, years, volatility, years, first],
            ),
            equation(&format!("{d}₂ = {d}₁ − σ√T = # − # × √# = #"), &[first, volatility, years, second]),
        ]
    };

    let mut steps = Vec::new();
    let mut add = |purpose, equations| steps.push(Step { purpose, equations });
    add(say::WORKING_SYMBOLS, Vec::new());
    add(say::STEP_TERM, vec![equation("T = # / # = #", &[days, days_per_year, years])]);
    match terms.debt_is {
        DebtBasis::Due => add(
            say::STEP_DISCOUNT,
            vec![equation("D = F exp(−rT) = # × exp(# × #) = #", &[terms.debt, -terms.rate, years, debt])],
        ),
        DebtBasis::PresentValue => add(say::STEP_DEBT_TODAY, vec![equation("D = #", &[debt])]),
    }
    if terms.forbearance < 1.0 {
        add(say::STEP_CLOSURE, vec![equation("K = ρD = # × # = #", &[terms.forbearance, debt, strike])]);
    }
    if working.is_from_equity {
        let equations = [
            equation(&format!("E = {v} N(d₁) − {k} N(d₂){plus} = #"), &[equity]),
            equation("σₑ = σV N(d₁) / E = #", &[working.equity_volatility]),
        ];
        add(say::STEP_TWO_EQUATIONS, equations.into());
        add(say::STEP_SOLVE, vec![equation("V = #", &[answer.assets]), equation("σ = #", &[volatility])]);
    }
    if dividends > 0.0 {
        add(say::STEP_DIVIDENDS, vec![equation("V′ = V − δ = # − # = #", &[answer.assets, dividends, net])]);
    }
    add(say::STEP_DISTANCES, distances("d", k, closure));
    if working.is_from_equity {
        let [first, second] = closure.tails.map(|tail| 1.0 - tail);
        let equations = [
            equation(&format!("E = # × # − # × #{paid} = #"), &[net, first, strike, second, equity]),
            equation("σₑ = # × # × # / # = #", &[volatility, answer.assets, first, equity, working.equity_volatility]),
        ];
        add(say::STEP_CHECK, equations.into());
    }
    let probability = format!("N(−d₂) = N(#) = {}", percent(closure.tails[1]));
    add(say::STEP_PROBABILITY, vec![equation(&probability, &[-closure.distances[1]])]);

    let is_plain = senior == 0.0 && covered == debt && recovery == 1.0;
    if !is_plain {
        let claims = [("S = #", senior), ("C = #", covered), ("k = #", recovery)];
        add(say::STEP_CLAIMS, claims.map(|(pattern, value)| equation(pattern, &[value])).into());
    }
    for (purpose, d, name, level) in
        [(say::STEP_TRIGGER, "h", "H", working.trigger), (say::STEP_WIPED_OUT, "l", "L", working.wiped_out)]
    {
        if let Some(level) = level {
            add(purpose, [vec![equation(&format!("{name} = #"), &[level.money])], distances(d, name, level)].concat());
        }
    }
    let (d, [first, second]) = working.trigger.map_or(("d", closure.tails), |level| ("h", level.tails));
    let (premium_bp, insured) = (answer.premium_bp, terms.insured_deposits);
    if is_plain {
        let put = format!("P = D N(−{d}₂) − {v} N(−{d}₁) = # × # − # × # = #");
        add(say::STEP_PUT, vec![equation(&put, &[debt, second, net, first, guarantee])]);
        add(say::STEP_RATE, vec![equation("π = 10000 P / D = 10000 × # / # = #", &[guarantee, debt, premium_bp])]);
    } else {
        let mut numbers = vec![covered, second, recovery * net, first];
        numbers.extend(
            working.wiped_out.iter().flat_map(|level| [senior, level.tails[1], recovery * net, level.tails[0]]),
        );
        numbers.push(guarantee);
        let put = match working.wiped_out {
            Some(_) => format!(
                "P = C N(−{d}₂) − k{v} N(−{d}₁) − [S N(−l₂) − k{v} N(−l₁)] = # × # − # × # − [# × # − # × #] = #"
            ),
            None => format!("P = C N(−{d}₂) − k{v} N(−{d}₁) = # × # − # × # = #"),
        };
        add(say::STEP_SHARED_PUT, vec![equation(&put, &numbers)]);
        let (mut name, mut whole) = ("P", guarantee);
        if let Some([always, at_closure]) = working.costless_guarantees {
            (name, whole) = ("P′", guarantee + always - at_closure);
            let sum = equation("P′ = P + A − B = # + # − # = #", &[guarantee, always, at_closure, whole]);
            add(say::STEP_STAYS_OPEN, vec![sum]);
        }
        let rate = format!("π = 10000 {name} / (C − S) = 10000 × # / # = #");
        let rate = equation(&rate, &[whole, covered - senior, premium_bp]);
        add(say::STEP_RATE, vec![rate]);
    }
    add(say::STEP_BILL, vec![equation("πI / 10000 = # × # / 10000 = #", &[premium_bp, insured, answer.premium_money])]);
    steps
}
