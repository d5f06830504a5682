//! Random files and links, from their text to a report.

use foundation::calendar::weekdays_from;
use foundation::dataset::Dataset;
use foundation::numeric::random::Random;
use import::{Corrections, File, combine};
use jiff::civil::{Date, date};
use proptest::prelude::*;
use proptest::sample::Index;
use scenario::{Scenario, Task};
use testing::check_reaching;

/// Pieces of real files and links, so that random text gets past the first check.
fn fragments(pieces: &'static str) -> impl Strategy<Value = String> {
    let piece = prop_oneof![8 => proptest::sample::select(pieces.split('|').collect::<Vec<_>>()).prop_map(String::from), 1 => ".{0,4}"];
    proptest::collection::vec(piece, 0..60).prop_map(|pieces| pieces.concat())
}

const FILE_PIECES: &str = "\n|\n|\n|,|,|,|;|\t|\"|date|equity|Close|bank|debt|ltq|Ticker|rate|volume|JPM|2008-01-02,|2008-01-03,|2008-01-04,|1/2/08|\
    Q4 2001|20080105|39450|1|0|-1|1,5|1e308|9%|null|date,bank,equity,debt\n|sep=|总市值| |JPM US Equity|shares|split|Total debt|deposits| 23:00Z|time";
const LINK_PIECES: &str = "&|&|=|%|#|v=1&|task=fit&|task=price&|model=black-scholes&|assets=104&debt=100&|volatility=|&days=|&alpha=|&beta=|\
    &senior=|omega=0&alpha=3e-6&gamma=30&beta=0.9&|&gamma=|&next-variance=|&forbearance=|&rate=|data=|eNo|0|1|0.5|-1|1e-99|1e99|5%25|NaN";

/// Whether the scenario has an answer. If it has, that must be a sound number.
fn is_answered(scenario: Scenario) -> bool {
    let Ok(report) = crate::run(&crate::Scenario(scenario), |_| {}) else { return false };
    assert!((0.0..=1e4).contains(&report.premium_bp().unwrap()) && !report.to_string().contains("NaN"), "{report}");
    true
}

/// The data of two files, once it is seen to survive being stored.
fn read_and_store(one: &str, other: &str) -> Dataset {
    let corrections = Corrections::default();
    let files =
        [("a.csv", one), ("b.csv", other)].map(|(name, text)| File::new(name, text.as_bytes(), None, &mut |_| {}));
    let data = combine(&[(&files[0], &corrections), (&files[1], &corrections)]).data;
    let stored = Dataset::from_stored(&data.to_stored()).unwrap();
    assert_eq!((&stored.records, &stored.remarks), (&data.records, &data.remarks));
    data
}

/// A sound file of a bank, in which some cells are then replaced by random text.
fn damaged_bank() -> impl Strategy<Value = String> {
    let cell = proptest::sample::select(FILE_PIECES.split('|').collect::<Vec<_>>());
    let damage = proptest::collection::vec((any::<Index>(), 0..3_usize, cell), 0..4);
    (55..90_usize, any::<u32>(), damage).prop_map(|(days, seed, damage)| {
        let (mut random, mut equity) = (Random::new(seed, 0), 8000.0);
        let row = |day: Date| {
            equity *= libm::exp(0.02 * random.normal());
            [day.to_string(), format!("{equity:.2}"), "90000".into()]
        };
        let mut rows: Vec<[String; 3]> = weekdays_from(date(2008, 1, 2)).take(days).map(row).collect();
        for (row, column, text) in damage {
            row.get_mut(&mut rows)[column] = text.into();
        }
        rows.iter().fold("date,equity,debt\n".to_string(), |file, row| file + &row.join(",") + "\n")
    })
}

#[test]
fn whatever_is_read_can_be_stored() {
    check_reaching(3000, 30, (fragments(FILE_PIECES), fragments(FILE_PIECES)), |(one, other)| {
        let data = read_and_store(&one, &other);
        // Without a series the sample bank would be fitted, which tests nothing of these files.
        if data.records.is_empty() {
            return false;
        }
        is_answered(Scenario::new(Task::Fit).with_data(data));
        true
    });
}

#[test]
fn a_damaged_bank_is_refused_or_fitted_without_panic() {
    check_reaching(120, 50, (damaged_bank(), fragments(FILE_PIECES)), |(bank, other)| {
        is_answered(Scenario::new(Task::Fit).with("path", "last-day").with_data(read_and_store(&bank, &other)))
    });
}

#[test]
fn arbitrary_links_never_panic() {
    // Random pieces alone almost never give every setting that a price needs.
    let bank = "assets=104&debt=100&volatility=0.05&omega=0&alpha=3e-6&gamma=30&beta=0.9&";
    check_reaching(
        3000,
        300,
        (proptest::sample::select(vec!["", bank, bank, bank]), fragments(LINK_PIECES)),
        |(start, rest)| {
            let (mut scenario, problems) = Scenario::salvage_link(&format!("{start}{rest}"));
            for name in problems.iter().filter_map(|problem| problem.setting_name()) {
                scenario.settings.remove(name);
            }
            is_answered(scenario)
        },
    );
}
