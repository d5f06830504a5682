//! One bank's numbers as a program holds them. Rust's slices and JavaScript's arrays both come this way.

use foundation::dataset::{Dataset, Role};
use foundation::message::Result;

use crate::Scenario;
use crate::settings::{DEBT, EQUITY, RATE};

/// Each has a value for every trading day, the earliest first. A day's debt is known on that day.
#[derive(Clone, Debug, Default)]
pub struct Arrays<'a> {
    /// As in a file with no heading, it is the price of one share if the scenario has `shares`.
    pub equity: &'a [f64],
    pub dates: Option<Vec<&'a str>>,
    pub debt: Option<&'a [f64]>,
    pub rate: Option<&'a [f64]>,
}

impl Scenario {
    /// An array of debt or of rates takes the place of the setting.
    pub fn with_arrays(mut self, arrays: &Arrays) -> Result<Self> {
        let mut columns = vec![(EQUITY.name, Role::Value, arrays.equity)];
        for (setting, role, values) in [(DEBT, Role::Debt, arrays.debt), (RATE, Role::Rate, arrays.rate)] {
            if let Some(values) = values {
                self.settings.remove(setting.name);
                columns.push((setting.name, role, values));
            }
        }
        Ok(self.with_data(Dataset::of_arrays(arrays.dates.as_deref(), &columns)?))
    }
}
