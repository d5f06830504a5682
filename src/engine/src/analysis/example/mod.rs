//! Simulated data, for trying Backstop without a file.

pub(super) mod sector;

use std::sync::Arc;

use foundation::calendar;
use foundation::dataset::{Dataset, Role};
use foundation::message::{Result, Warning, WarningCode, say};
use foundation::numeric::random::Random;

use super::simulate;
use super::study::Study;
use crate::contract::Terms;
use crate::model::Process;
use crate::model::heston_nandi::HestonNandi;
use crate::model::rate_risk::{RateRisk, Vasicek};
use crate::model::simulation::Origin;
use crate::sample::Maturity;
use crate::series::Window;

/// China Construction Bank in 2008, from Yuan, Liu and Liu (2019).
const CRISIS: HestonNandi = HestonNandi { lambda: 7.46, omega: 2.73e-8, alpha: 2.82e-6, gamma: 26.52, beta: 0.91 };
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

#[derive(Clone, Copy, PartialEq)]
pub enum Example {
    Crisis,
    Calm,
    RateRisk,
    Sector { banks: usize, years: i16 },
}

/// The data, and the note that says that it is not real.
pub fn generate(example: Example, seed: u32) -> Result<(Dataset, Warning)> {
    let process: Process = match example {
        Example::Crisis => Arc::new(CRISIS),
        Example::Calm => Arc::new(CALM),
        Example::RateRisk => Arc::new(MISMATCHED),
        Example::Sector { banks, years } => {
            return Ok((
                sector::sector(banks, years, seed),
                Warning::mild(WarningCode::Simulated, say::SIMULATED_SECTOR),
            ));
        }
    };
    one_bank(&process, &mut Random::new(seed, 0))
}

fn one_bank(process: &Process, random: &mut Random) -> Result<(Dataset, Warning)> {
    let (terms, mut window, mut data) =
        (Terms::OF_THE_PAPERS, Window::blank(DAYS, DEBT, 0.0, RATE), Dataset::default());
    let maturity = if let Some(RateRisk { rates, .. }) = process.as_model() {
        let bills = rates.drawn_bills(rates.mean, BILL_DAYS, DAYS, terms.days_per_year, random);
        let dates = calendar::weekdays_to(window.dates[DAYS - 1], BILL_DAYS);
        let days = || bills.days.iter().map(|bill| (365.0 * bill.years).round());
        let discounts = bills.days.iter().zip(days()).map(|(bill, days)| -libm::expm1(bill.log_price) * 360.0 / days);
        *data.series_mut("", Role::BillRate) = dates.iter().copied().zip(discounts).collect();
        *data.series_mut("", Role::BillDays) = dates.into_iter().zip(days()).collect();
        window.bills = Some(Arc::new(bills));
        Maturity::QuarterlyReset
    } else {
        data.series_mut("", Role::Rate).push(window.dates[0], RATE);
        Maturity::Countdown
    };
    let variance = process.long_run_variance().unwrap_or(0.0);
    let design = Study::from_window(window, terms, maturity)?;
    let (sample, truth) = simulate::bank(&design.sample, process, Origin { assets: 1.04 * DEBT, variance }, random)?;
    *data.series_mut("", Role::Equity) =
        design.window.dates.iter().copied().zip(sample.days.iter().map(|day| day.equity)).collect();
    data.series_mut("", Role::Debt).push(design.window.dates[0], DEBT);

    let premium_bp = design.last_answer(process.name(), &truth)?.premium_bp;
    let message = say::simulated_bank(process.name().label, premium_bp);
    Ok((data, Warning::mild(WarningCode::Simulated, message)))
}
