//! Fits one bank: `cargo run --example fit -- bank.csv DEBT`

use backstop::{Scenario, Task};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, name, debt] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("give a file and the debt".into());
    };
    let contents = std::fs::read(name)?;
    let scenario = Scenario::new(Task::Fit)
        .with("debt", debt)
        .with("rate", "2%")
        .with_files([(name.as_str(), contents.as_slice())])?;
    let report = backstop::run(&scenario, |_progress| {})?;

    println!("{:.2} bp", report.premium_bp().ok_or("a fit has a premium")?);
    report.warnings().for_each(|warning| eprintln!("{warning}"));
    Ok(())
}
