//! Fits dates, equity and debt that a program already holds: `cargo run --example history -- bank.csv`
//!
//! The file has a heading, and then rows of a date, a market value and a debt.

use backstop::{Contract, History, Settings};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut table = csv::Reader::from_path(std::env::args().nth(1).ok_or("give a file")?)?;
    let (dates, equity, debt): (Vec<String>, Vec<f64>, Vec<f64>) =
        table.deserialize::<(String, f64, f64)>().collect::<Result<_, _>>()?;

    let history = History::new(&equity).dates(&dates).debt(&debt);
    let fit = Contract::new(*debt.last().ok_or("the file is empty")?).rate(0.02).fit(history, Settings::new())?;

    let interval = fit.premium_interval_bp.ok_or("there is no interval")?;
    println!("{} bp, from {} to {}", fit.price.premium_bp, interval.start(), interval.end());
    Ok(())
}
