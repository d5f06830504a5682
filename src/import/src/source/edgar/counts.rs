//! A company's counts of shares. A filing's cover page counts them some weeks after its balance sheet, so around a
//! merger that count belongs with another quarter's debt.

use std::collections::BTreeMap;

use foundation::calendar::add_days;
use foundation::dataset::Series;
use foundation::text::format::rounded;
use jiff::civil::Date;

use super::facts::Facts;

/// The longest time from a balance sheet to its cover page.
const FILING_DAYS: i32 = 120;
/// In logs: more than buy-backs or a quarter's growth explain.
const STEP: f64 = 0.1;
/// A count that grows this many times, with no later balance sheet to explain it, is more likely split.
const LEAST_SPLIT: f64 = 1.45;

/// A filing after a split restates the earlier figures of these, which it repeats for comparison.
const RESTATED: [&str; 3] =
    [super::SHEET_COUNT, "CommonStockSharesIssued", "WeightedAverageNumberOfSharesOutstandingBasic"];
/// In logs: more than a correction, and less than a change of unit.
const RESTATED_BY: std::ops::Range<f64> = 0.04..5.0;
/// A figure is repeated for at most three years.
const RESTATED_WITHIN_DAYS: i32 = 1200;

/// The splits that restated figures reveal, each dated by the first of the `counts` that shows it.
pub(super) fn splits(facts: &Facts, counts: &Series) -> Series {
    let mut found = BTreeMap::new();
    for figure in RESTATED.iter().filter_map(|name| facts.get(name)).flat_map(|concept| concept.figures()) {
        let change = libm::log(figure.last / figure.first);
        let miss = |k: &usize| (libm::log(counts.values[*k] / counts.values[*k - 1]) - change).abs();
        let later = counts.between(figure.end, add_days(figure.end, RESTATED_WITHIN_DAYS)).filter(|k| *k > 0);
        let step = later.filter(|k| miss(k) < STEP.min(change.abs() / 3.0)).min_by(|a, b| miss(a).total_cmp(&miss(b)));
        if let Some(step) = step.filter(|_| RESTATED_BY.contains(&change.abs())) {
            found.entry(counts.dates[step]).or_insert(rounded(figure.last / figure.first, 3));
        }
    }
    found.into_iter().collect()
}

fn steps(one: f64, other: f64) -> bool {
    libm::log(other / one).abs() > STEP
}

/// The `covers`' counts, each step in them dated with the balance sheet that shows it. Counts `on_sheets` fill in where
/// there are none. `sizes` are the balance sheets' totals.
pub(super) fn paired(covers: &Series, on_sheets: &Series, sizes: &Series) -> Series {
    let grew = |k: usize| k > 0 && sizes.values.get(k).is_some_and(|size| libm::log(size / sizes.values[k - 1]) > STEP);
    let mut kept: BTreeMap<Date, f64> = BTreeMap::new();

    for (date, count) in covers.points() {
        let sheet = sizes.between(add_days(date, -FILING_DAYS), date).last();
        let before = kept.values().next_back().copied().filter(|before| steps(*before, count));
        let Some((sheet, before)) = sheet.zip(before) else {
            kept.insert(date, count);
            continue;
        };
        let own = on_sheets.on(sizes.dates[sheet]);
        let is_on_its_sheet = own.map_or(grew(sheet) && count > before, |own| !steps(own, count));
        let is_unexplained =
            sheet + 1 == sizes.len() && own.is_some() && (1.0..LEAST_SPLIT).contains(&(count / before));
        if is_on_its_sheet {
            kept.insert(sizes.dates[sheet], count);
        } else if !(count > before && grew(sheet + 1) || is_unexplained) {
            kept.insert(date, count);
        }
    }

    let has_cover = |date: Date| !covers.between(add_days(date, -FILING_DAYS), add_days(date, FILING_DAYS)).is_empty();
    let others: Series = on_sheets.points().filter(|(date, _)| !has_cover(*date)).collect();
    kept.into_iter().collect::<Series>().or(&others)
}
