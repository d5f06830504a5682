//! A filing's cover page counts the shares some weeks after its balance sheet. Around a merger, that count belongs
//! with another quarter's debt.

use std::collections::BTreeMap;

use foundation::calendar::add_days;
use foundation::dataset::Series;
use jiff::civil::Date;

/// The longest time from a balance sheet to its cover page.
const FILING_DAYS: i32 = 120;
/// In logs: more than buy-backs or a quarter's growth explain.
const STEP: f64 = 0.1;
/// A count that grows this many times, with no later balance sheet to explain it, is more likely split.
const LEAST_SPLIT: f64 = 1.45;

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
