//! A link or a scenario file gives the same answer and the same warnings as the work that it came from.

use foundation::calendar::{month_end, weekdays_from};
use foundation::numeric::random::Random;
use jiff::civil::date;
use proptest::prelude::*;
use testing::check_reaching;

use crate::{Scenario, Task};

/// Three years of one or two banks, with the oddities that `has` chooses.
fn files(has: [bool; 10], seed: u32) -> [String; 3] {
    let [two_banks, market_cap, split, is_listed, gaps, zeros, currencies, sparse_rates, clash, fails] = has;
    let days: Vec<_> = weekdays_from(date(2021, 1, 4)).take(780).collect();
    let mut random = Random::new(seed, 0);
    let mut prices = "date,bank,Close (USD),split\n".to_string();
    let mut books = format!(
        "date,bank,Liabilities ({}),shares,{}\n",
        if currencies { "EUR" } else { "USD" },
        if market_cap { "Market cap" } else { "Staff" }
    );
    for bank in ["A", "B"].into_iter().take(1 + usize::from(two_banks)) {
        let mut price = 40.0;
        for (day, date) in days.iter().enumerate().filter(|(day, _)| !(gaps && day % 250 > 235)) {
            price *= libm::exp(0.02 * random.normal()) / if split && day == 400 { 2.0 } else { 1.0 };
            let shown = if zeros && day % 97 == 5 || fails && day > 700 { 0.0 } else { price };
            prices += &format!("{date},{bank},{shown:.2},{}\n", if split && is_listed && day == 400 { 2 } else { 0 });
        }
        for quarter in 0..13 {
            books +=
                &format!("{},{bank},{},100,4000\n", month_end(12 * 2020 + 11 + 3 * quarter), 50_000 + 900 * quarter);
        }
    }
    if clash {
        prices += "2021-01-05,A,41,0\n";
    }
    let rates = days.iter().enumerate().step_by(if sparse_rates { 170 } else { 1 });
    let rates: String = rates.map(|(day, date)| format!("{date},{:.2}\n", 1.0 + day as f64 / 300.0)).collect();
    [prices, books, format!("DATE,DGS1\n{rates}")]
}

const SETTINGS: [(&str, &str); 10] = [
    ("from", "2022-03-01"),
    ("to", "2022-12-31"),
    ("from", "2023-01-01"),
    ("shares", "120"),
    ("report-lag", "45"),
    ("maturity", "quarterly-reset"),
    ("debt-path", "interpolated"),
    ("leave-out", "jumps,gaps"),
    ("debt", "60000"),
    ("model", "modified-ronn-verma"),
];

#[test]
fn stored_work_gives_the_same_report() {
    let works = (any::<[bool; 10]>(), any::<u32>(), proptest::sample::subsequence(&SETTINGS, 0..5));
    check_reaching(150, 100, works, |(has, seed, settings)| {
        let files = files(has, seed);
        let named = ["prices.csv", "books.csv", "rates.csv"].into_iter().zip(files.iter().map(String::as_bytes));
        let blank = Scenario::new(Task::Fit).with("model", "black-scholes").with("bank", "A").with("path", "last-day");
        let work =
            settings.into_iter().fold(blank, |work, (name, text)| work.with(name, text)).with_files(named).unwrap();
        // A file writes its defaults out, so the settings that a report passes on may be more.
        let outcome = |scenario: &Scenario| {
            let mut report: serde_json::Value =
                serde_json::from_str(&crate::run(scenario, |_| {}).map_err(|error| error.to_string())?.to_json())
                    .unwrap();
            report["price_settings"].take();
            Ok::<_, String>(report)
        };
        let expected = outcome(&work);
        assert_eq!(&outcome(&Scenario::from_link(&work.to_link(true)).unwrap()), &expected);
        assert_eq!(&outcome(&Scenario::from_json(&work.to_json()).unwrap()), &expected);
        expected.is_ok()
    });
}
