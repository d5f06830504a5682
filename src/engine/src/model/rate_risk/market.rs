//! Vasicek's rate in the market for bills: what their prices imply, and simulated prices.

use foundation::numeric::random::Random;
use libm::log;

use super::Vasicek;
use crate::sample::{Bills, Sample, TreasuryBill};

/// What a rate model says of each day of a sample.
pub struct BondMarket {
    pub strikes: Vec<f64>,
    /// The standardised shock to the short rate since the day before.
    pub rate_shocks: Vec<f64>,
    /// The yield of a bond that matures after one term.
    pub yields: Vec<f64>,
}

impl BondMarket {
    pub fn new(sample: &Sample, bills: &Bills, model: &Vasicek) -> Self {
        let implied = model.implied_rates(bills);
        let rates: Vec<f64> = bills.on_equity_day.iter().map(|&index| implied[index].0).collect();
        let step = model.step(1.0 / sample.days_per_year);
        let (at_zero, duration) = (model.log_bond_at_zero(sample.term), model.duration(sample.term));
        let yields: Vec<f64> = rates.iter().map(|rate| (duration * rate - at_zero) / sample.term).collect();
        Self {
            strikes: sample.strikes(|t, years| model.log_bond(rates[t], years), |t| -yields[t] * sample.term),
            rate_shocks: std::iter::once(0.0)
                .chain(rates.windows(2).map(|pair| step.shock(pair[0], pair[1])))
                .collect(),
            yields,
        }
    }
}

impl Vasicek {
    /// The short rate behind each bill's price, and the log of the bill's duration.
    pub fn implied_rates(&self, bills: &Bills) -> Vec<(f64, f64)> {
        // Bills come in only a few maturities.
        let mut known: Vec<[f64; 4]> = Vec::new();
        let implied = bills.days.iter().map(|bill| {
            let [_, at_zero, duration, log_duration] =
                known.iter().find(|entry| entry[0] == bill.years).copied().unwrap_or_else(|| {
                    let duration = self.duration(bill.years);
                    known.push([bill.years, self.log_bond_at_zero(bill.years), duration, log(duration)]);
                    known[known.len() - 1]
                });
            ((at_zero - bill.log_price) / duration, log_duration)
        });
        implied.collect()
    }

    /// The same bills under a new path of the short rate, which starts where the real one does.
    pub fn redrawn_bills(&self, bills: &Bills, days_per_year: f64, random: &mut Random) -> Bills {
        let (step, mut rate) = (self.step(1.0 / days_per_year), self.implied_rates(bills)[0].0);
        let redrawn = |bill: &TreasuryBill| {
            let log_price = self.log_bond(rate, bill.years);
            rate = step.next(rate, random.normal());
            TreasuryBill { log_price, ..*bill }
        };
        Bills { days: bills.days.iter().map(redrawn).collect(), on_equity_day: bills.on_equity_day.clone() }
    }

    /// `count` daily bill prices, the last `equity_days` of which go with equity. A new 13-week bill is issued each week.
    pub fn drawn_bills(
        &self,
        first_rate: f64,
        count: usize,
        equity_days: usize,
        days_per_year: f64,
        random: &mut Random,
    ) -> Bills {
        let (step, mut rate) = (self.step(1.0 / days_per_year), first_rate);
        let bill = |t: usize| {
            let years = (91 - t % 5) as f64 / 365.0;
            let bill = TreasuryBill { log_price: self.log_bond(rate, years), years };
            rate = step.next(rate, random.normal());
            bill
        };
        Bills { days: (0..count).map(bill).collect(), on_equity_day: (count - equity_days..count).collect() }
    }
}
