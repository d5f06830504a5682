//! The prices of Treasury bills, to which a rate model is fitted.

#[derive(Clone, PartialEq)]
pub struct Bills {
    /// One each trading day.
    pub days: Vec<TreasuryBill>,
    /// For each day of equity, the latest bill.
    pub on_equity_day: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub struct TreasuryBill {
    pub log_price: f64,
    pub years: f64,
}

impl TreasuryBill {
    /// Continuously compounded.
    pub fn rate(&self) -> f64 {
        -self.log_price / self.years
    }
}

impl Bills {
    /// Only then can the mean rate be told from the price of rate risk.
    pub fn vary_in_maturity(&self) -> bool {
        self.days.iter().any(|bill| bill.years != self.days[0].years)
    }
}
