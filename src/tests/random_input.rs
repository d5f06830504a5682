//! Random files and links, from their text to a report.

use foundation::dataset::Dataset;
use import::{Corrections, File, combine};
use proptest::prelude::*;
use scenario::{Scenario, Task};
use testing::seeded;

/// Pieces of real files and links, so that random text gets past the first check.
fn fragments(pieces: &'static str) -> impl Strategy<Value = String> {
    let piece = prop_oneof![8 => proptest::sample::select(pieces.split('|').collect::<Vec<_>>()).prop_map(String::from), 1 => ".{0,4}"];
    proptest::collection::vec(piece, 0..60).prop_map(|pieces| pieces.concat())
}

const FILE_PIECES: &str = "\n|\n|\n|,|,|,|;|\t|\"|date|equity|Close|bank|debt|ltq|Ticker|rate|volume|JPM|2008-01-02,|2008-01-03,|2008-01-04,|1/2/08|\
    Q4 2001|20080105|39450|1|0|-1|1,5|1e308|9%|null|date,bank,equity,debt\n|sep=|总市值| |JPM US Equity|shares|split|Total debt|deposits| 23:00Z|time";
const LINK_PIECES: &str = "&|&|=|%|#|v=1&|task=fit&|task=price&|model=black-scholes&|assets=104&debt=100&|volatility=|&days=|&alpha=|&beta=|\
    &senior=|omega=0&alpha=3e-6&gamma=30&beta=0.9&|&gamma=|&next-variance=|&forbearance=|&rate=|data=|eNo|0|1|0.5|-1|1e-99|1e99|5%25|NaN";

fn assert_finite(report: crate::Report) {
    assert!(
        report.premium_bp().is_none_or(|premium| (0.0..=1e4).contains(&premium)) && !report.to_string().contains("NaN"),
        "{report}"
    );
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn whatever_is_read_can_be_stored_and_fitted_without_panic(one in fragments(FILE_PIECES), other in fragments(FILE_PIECES)) {
        let corrections = Corrections::default();
        let files = [("a.csv", &one), ("b.csv", &other)].map(|(name, text)| File::new(name, text.as_bytes(), None, &mut |_| {}));
        let import = combine(&[(&files[0], &corrections), (&files[1], &corrections)]);
        prop_assert_eq!(Dataset::from_stored(&import.data.to_stored()).map(|data| (data.records, data.remarks)), Ok((import.data.records.clone(), import.data.remarks.clone())));
        crate::run(&crate::Scenario(Scenario::new(Task::Fit).with_data_of_files(import.data)), |_| {}).into_iter().for_each(assert_finite);
    }

    #[test]
    fn arbitrary_links_never_panic(link in fragments(LINK_PIECES)) {
        let (mut scenario, problems) = Scenario::salvage_link(&link);
        for problem in problems {
            if let Some(name) = problem.setting_name() {
                scenario.settings.remove(name);
            }
        }
        crate::run(&crate::Scenario(scenario), |_| {}).into_iter().for_each(assert_finite);
    }
}
