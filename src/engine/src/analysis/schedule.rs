//! From a dated window and the contract's terms to each day's strike and maturity.

use foundation::calendar;
use libm::exp;

use crate::contract::{DebtBasis, Terms};
use crate::sample::{Day, Maturity, Sample};
use crate::series::Window;

pub fn sample(window: &Window, terms: &Terms, maturity: Maturity) -> Sample {
    let steps = window.steps_in_years(terms.days_per_year);
    let quarter = |t: usize| calendar::quarter(window.dates[t]);
    let (mut years_to_end, mut quarter_start, mut years_in_quarter) = (steps.iter().sum::<f64>(), 0, 0.0);
    let day = |(t, &step): (usize, &f64)| {
        years_to_end -= step;
        (quarter_start, years_in_quarter) =
            if quarter(t) == quarter(quarter_start) { (quarter_start, years_in_quarter + step) } else { (t, 0.0) };
        let (renewal, years_left, debt) = match maturity {
            Maturity::Countdown => (steps.len() - 1, terms.years() + years_to_end, window.debt[t]),
            Maturity::Constant => (steps.len() - 1, terms.years(), window.debt[t]),
            Maturity::QuarterlyReset => (quarter_start, terms.years() - years_in_quarter, window.debt[quarter_start]),
        };
        let closure = terms.contract.forbearance * debt;
        // Debt given at its value today keeps that value on every day, as in the papers, unless it is renewed.
        let accrual = if maturity == Maturity::QuarterlyReset && terms.debt_basis == DebtBasis::PresentValue {
            exp(window.rate * years_in_quarter)
        } else {
            1.0
        };
        let strike = accrual * terms.debt_basis.present_value(closure, window.rate_on(t), years_left);
        // A reset with no new report would look like the bank paying a quarter's interest in one day.
        let is_bare_reset = t > 0 && renewal == t && maturity == Maturity::QuarterlyReset && debt == window.debt[t - 1];
        Day {
            equity: window.equity[t],
            strike,
            years_left,
            step,
            counts: t > 0 && !window.left_out[t] && !is_bare_reset,
            closure,
            renewal,
            book_assets: window.book_assets.get(t).copied().unwrap_or(1.0),
        }
    };
    Sample {
        days: steps.iter().enumerate().map(day).collect(),
        rate: window.rate,
        days_per_year: terms.days_per_year,
        term: terms.years(),
        is_debt_due: terms.debt_basis == DebtBasis::Due,
        bills: window.bills.clone(),
    }
}
