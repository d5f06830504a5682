//! Each bank's own classes of debt.

use crate::support::*;

const FIT: &str = "fit --rate 0 --draws 0 --path last-day --model black-scholes";

fn sheet(rows: &str) -> String {
    scratch("sheet.csv", format!("date,Total liabilities,Senior debt,Subordinated debt,Preferred stock\n{rows}"))
}

#[test]
fn classes_from_the_data_are_those_known_on_the_day_with_preferred_stock_last() {
    let prices = traded_file("prices.csv", wandering(253));
    let sheet =
        sheet("2020-09-30,97000,20000,2000,3000\n2021-06-30,97000,10000,1000,3000\n2021-12-31,97000,0,0,3000\n");
    let found = report(&format!("{FIT} --classes-from data"), &[&prices, &sheet]);
    let typed = report(&format!("{FIT} --debt 1e5 --senior 10% --subordinated 4%"), &[&prices]);
    assert_relative(&found["premium_bp"], number(&typed["premium_bp"]), 1e-6);
    assert!(warning(&found, "unused-preferred").is_none());
}

#[test]
fn much_preferred_stock_that_is_not_used_is_mentioned() {
    let prices = traded_file("prices.csv", wandering(253));
    for (preferred, is_mentioned) in [(3000, true), (900, false)] {
        let found = report(
            FIT,
            &[&prices, &sheet(&format!("2020-09-30,97000,0,0,{preferred}\n2021-06-30,97000,0,0,{preferred}\n"))],
        );
        assert_eq!(warning(&found, "unused-preferred").is_some(), is_mentioned);
    }
}

#[test]
fn classes_that_leave_no_deposits_or_come_twice_are_refused() {
    let files =
        [traded_file("prices.csv", wandering(253)), sheet("2020-09-30,97000,0,0,0\n2021-06-30,97000,90000,9000,0\n")];
    assert_refused(&format!("{FIT} --classes-from data"), &as_strs(&files), &["leave some deposits"]);
    assert_refused(&format!("{FIT} --classes-from data --senior 5%"), &as_strs(&files), &["one or the other"]);
}
