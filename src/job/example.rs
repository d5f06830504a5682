//! Simulated data, for trying Backstop without a file.

use std::sync::Arc;

use super::inputs;
use super::prepared::Prepared;
use crate::error::Result;
use crate::estimate::Maturity;
use crate::model::heston_nandi::HestonNandi;
use crate::model::vasicek::{RateRisk, Vasicek};
use crate::model::{Measure, Model};
use crate::numeric::random::Random;
use crate::pricing::Process;
use crate::scenario::{Scenario, Task};
use crate::series::{Dataset, Role, Window, calendar};
use crate::simulate::{self, Origin};
use crate::text::format::significant;
use crate::warning::Warning;

/// China Construction Bank in 2008, from Yuan, Liu and Liu (2019).
pub(super) const CRISIS: HestonNandi =
    HestonNandi { lambda: 7.46, omega: 2.73e-8, alpha: 2.82e-6, gamma: 26.52, beta: 0.91 };
/// The same process at a third of the volatility.
const CALM: HestonNandi =
    HestonNandi { omega: CRISIS.omega / 9.0, alpha: CRISIS.alpha / 9.0, gamma: CRISIS.gamma * 3.0, ..CRISIS };
/// The rates of Duan and Simonato's (2002) simulation, and a bank that lends long and borrows short.
const MISMATCHED: RateRisk = RateRisk {
    rates: Vasicek { mean: 0.1, speed: 0.2, volatility: 0.03, risk_price: 0.0 },
    elasticity: -2.5,
    credit_risk: 0.02,
    drift: Some(0.1),
};

const DEBT: f64 = 100_000.0;
const RATE: f64 = 0.02;
const DAYS: usize = 253;
const BILL_DAYS: usize = 2520;

pub(super) fn generate(name: &str, seed: u32) -> Result<(Dataset, Warning)> {
    let (terms, random) = (inputs::terms(&Scenario::new(Task::Fit))?, &mut Random::new(seed, 0));
    let (mut window, mut data) = (Window::blank(DAYS, DEBT, 0.0, RATE), Dataset::default());
    let (model, maturity, process, variance) = if name == "rate-risk" {
        let bills =
            simulate::bills(&MISMATCHED.rates, MISMATCHED.rates.mean, BILL_DAYS, DAYS, terms.days_per_year, random);
        let dates = calendar::weekdays_to(window.dates[DAYS - 1], BILL_DAYS);
        let days = || bills.days.iter().map(|bill| (365.0 * bill.years).round());
        let discounts = bills.days.iter().zip(days()).map(|(bill, days)| -libm::expm1(bill.log_price) * 360.0 / days);
        *data.series_mut("", Role::BillRate) = dates.iter().copied().zip(discounts).collect();
        *data.series_mut("", Role::BillDays) = dates.into_iter().zip(days()).collect();
        window.bills = Some(Arc::new(bills));
        (Model::RateRisk, Maturity::QuarterlyReset, Process::RateRisk(MISMATCHED), 0.0)
    } else {
        let garch = if name == "calm" { CALM } else { CRISIS };
        data.series_mut("", Role::Rate).push(window.dates[0], RATE);
        (
            Model::Garch,
            Maturity::Countdown,
            Process::HestonNandi(garch),
            garch.dynamics(Measure::RealWorld).stationary_variance(),
        )
    };
    let design = Prepared::from_window(window, terms, maturity)?;
    let (sample, truth) = simulate::bank(&design.sample, process, Origin { assets: 1.04 * DEBT, variance }, random)?;
    *data.series_mut("", Role::Equity) =
        design.window.dates.iter().copied().zip(sample.days.iter().map(|day| day.equity)).collect();
    data.series_mut("", Role::Debt).push(design.window.dates[0], DEBT);

    let premium = significant(design.study().last_answer(model, &truth)?.premium_bp, 4);
    let message = format!(
        "This bank is simulated ({}), not real. On the default terms its true premium is {premium} bp.",
        model.label()
    );
    Ok((data, Warning::mild("simulated", message)))
}
