//! Simulated data, for trying Backstop without a file.

use jiff::civil::date;

use super::inputs;
use crate::error::Result;
use crate::estimate::Sample;
use crate::model::Measure;
use crate::model::heston_nandi::HestonNandi;
use crate::numeric::random::Random;
use crate::pricing::{Pricer, Process};
use crate::scenario::{Scenario, Task};
use crate::series::{Dataset, Role, calendar};
use crate::simulate::{self, Origin};
use crate::text::format::significant;
use crate::warning::Warning;

/// China Construction Bank in 2008, from Yuan, Liu and Liu (2019).
pub(super) const CRISIS: HestonNandi =
    HestonNandi { lambda: 7.46, omega: 2.73e-8, alpha: 2.82e-6, gamma: 26.52, beta: 0.91 };
/// The same process at a third of the volatility.
const CALM: HestonNandi =
    HestonNandi { omega: CRISIS.omega / 9.0, alpha: CRISIS.alpha / 9.0, gamma: CRISIS.gamma * 3.0, ..CRISIS };

const DEBT: f64 = 100_000.0;
const RATE: f64 = 0.02;

pub(super) fn generate(name: &str, seed: u32) -> Result<(Dataset, Warning)> {
    let garch = if name == "calm" { CALM } else { CRISIS };
    let terms = inputs::terms(&Scenario::new(Task::Fit))?;
    let origin = Origin { assets: 1.04 * DEBT, variance: garch.dynamics(Measure::RealWorld).stationary_variance() };
    let process = Process::HestonNandi(garch);
    let (sample, truth) =
        simulate::bank(&Sample::blank(253, DEBT, RATE, &terms), process, origin, &mut Random::new(seed, 0))?;

    let first = date(2024, 1, 1);
    let mut data = Dataset::default();
    *data.series_mut("", Role::Equity) =
        calendar::weekdays_from(first).zip(sample.days.iter().map(|day| day.equity)).collect();
    data.series_mut("", Role::Debt).push(first, DEBT);
    data.series_mut("", Role::Rate).push(first, RATE);

    let state = truth.state(sample.days.len() - 1, DEBT, RATE, &terms);
    let premium = Pricer::new(process, &terms).value(&terms, &state, Measure::RiskNeutral)?.basis_points();
    let message = format!(
        "This bank is simulated from a GARCH process, not real. On the default terms its true premium is {} bp.",
        significant(premium, 4)
    );
    Ok((data, Warning::mild("simulated", message)))
}
