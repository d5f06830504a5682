//! Fits a slice of equity values, then a simulated bank: `cargo run --example arrays`

fn main() -> Result<(), backstop::Error> {
    let equity: Vec<f64> = (0..253).map(|day| 5000.0 + 150.0 * f64::from(day * day).sin()).collect();

    let contract = backstop::Contract::new(60_000.0).rate(0.02);
    let fit = contract.fit(&equity, backstop::Settings::new())?;
    println!("{:.2} bp", fit.price.premium_bp);

    let scenario = backstop::Scenario::new(backstop::Task::Fit).with("example", "crisis");
    let report = backstop::run(&scenario, |_progress| {})?;
    println!("{report}");
    Ok(())
}
