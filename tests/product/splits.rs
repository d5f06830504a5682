//! Prices, share counts and rates that must be brought to one basis before they are multiplied or averaged.

use serde_json::Value;

use crate::support::*;

const FIT: &str = "fit --method plain --model black-scholes --rate 2% --debt 100000";
/// The first day of a split of two for one.
const SPLIT: (usize, &str) = (200, "2021-07-20");

fn prices(is_adjusted: bool, is_listed: bool) -> String {
    let rows = dates().zip(wandering(365)).enumerate().map(|(day, (date, equity))| {
        let price = equity / if day < SPLIT.0 && !is_adjusted { 5.0 } else { 10.0 };
        format!("{date},{price:.3},{}\n", if day == SPLIT.0 && is_listed { 2 } else { 0 })
    });
    scratch("prices.csv", format!("date,close,split\n{}", rows.collect::<String>()))
}

fn counts(are_restated: bool) -> String {
    let old = if are_restated { 10 } else { 5 };
    scratch("counts.csv", format!("date,shares\n2020-12-31,{old}\n2021-03-31,{old}\n2021-06-30,{old}\n2021-09-30,10\n"))
}

#[track_caller]
fn assert_true_answer(fit: &Value) {
    let truth = report(FIT, &[&equity_file("equity.csv", wandering(365))]);
    assert_relative(&fit["premium_bp"], number(&truth["premium_bp"]), 1e-6);
    assert!(!warning_codes(fit).contains(&"possible-split"), "{}", fit["warnings"]);
}

#[test]
fn a_listed_split_gives_the_true_equity_whatever_is_adjusted_for_it() {
    for is_adjusted in [false, true] {
        for are_restated in [false, true] {
            assert_true_answer(&report(FIT, &[&prices(is_adjusted, true), &counts(are_restated)]));
        }
        assert_true_answer(&report(FIT, &[&prices(is_adjusted, true), "--shares", "10"]));
    }
}

#[test]
fn a_split_that_prices_and_counts_both_show_needs_no_listing() {
    assert_true_answer(&report(FIT, &[&prices(false, false), &counts(false)]));
}

#[test]
fn a_split_that_only_one_shows_is_doubted_until_the_setting_undoes_it() {
    for (is_adjusted, are_restated, date) in [(false, true, SPLIT.1), (true, false, "2021-09-30")] {
        let files = [prices(is_adjusted, false), counts(are_restated)];
        let fit = |flags: &str| report(&format!("{FIT} {flags}"), &as_strs(&files));
        let doubted = fit("--leave-out jumps,share-issues");
        let warning = list(&doubted["warnings"]).iter().find(|warning| warning["code"] == "possible-split").unwrap();
        assert_eq!((&warning["serious"], &warning["fields"]["setting"]), (&true.into(), &format!("{date}=2:1").into()));
        assert_true_answer(&fit(&format!("--splits {date}=2:1")));
        assert!(!warning_codes(&fit(&format!("--splits {date}=1"))).contains(&"possible-split"));
    }
}

#[test]
fn a_rate_that_is_listed_when_it_changes_counts_for_as_long_as_it_held() {
    let rates = scratch("rates.csv", "date,rate\n2015-12-16,1%\n2021-12-27,5%\n2021-12-30,6%\n");
    let fit = report("fit --model black-scholes --debt 100000", &[&equity_file("equity.csv", wandering(365)), &rates]);
    assert_relative(&fit["terms"]["rate"], (360.0 * 0.01 + 3.0 * 0.05 + 2.0 * 0.06) / 365.0, 1e-12);
}

#[test]
fn a_bank_with_no_share_count_does_not_stop_a_sector() {
    let row = |(date, value): (String, f64)| {
        format!("{date},A,{value},,100000\n{date},B,{},,50000\n{date},C,,{value},900\n", value / 2.0)
    };
    let rows: String = dates().zip(wandering(500)).map(row).collect();
    let sector = report("sector", &[&scratch("banks.csv", format!("date,bank,equity,price,debt\n{rows}"))]);
    assert_eq!(sector["banks"], serde_json::json!(["A", "B"]));
    assert!(warning_codes(&sector).contains(&"bank-left-out"));
}

#[test]
fn real_splits_and_year_end_mergers_leave_equity_and_debt_on_one_basis() {
    let fit = |bank: &str, year: u32| {
        let files = [
            real_data(&format!("crisis_2008/prices/{bank}.csv"))?,
            real_data(&format!("crisis_2008/statements/{bank}.csv"))?,
        ];
        Some(report(
            &format!("fit --model black-scholes --rate 2% --from {year}-01-01 --to {year}-12-31"),
            &as_strs(&files),
        ))
    };
    // Citigroup's one for ten, and Wells Fargo's two for one.
    for (bank, year) in [("C", 2011), ("WFC", 2006)] {
        let Some(fit) = fit(bank, year) else { return };
        assert!(list(&fit["flags"]).iter().all(|flag| number(&flag["change"]).abs() < 0.1), "{}", fit["flags"]);
    }
    // PNC closed at $49.00 with some 348 million shares before it bought National City, and 443 million after.
    let Some(pnc) = fit("PNC", 2008) else { return };
    assert_eq!(pnc["debt_date"], "2008-09-30");
    assert_relative(&pnc["equity"], 49.0 * 348e6, 0.01);
}
