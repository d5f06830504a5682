//! How a fit's window is made from prices, shares, quarterly debt and rates.

use serde_json::Value;

use crate::support::*;

const QUARTERS: &str =
    "date,liabilities,shares\n2020-12-31,100000,10\n2021-03-31,109000,10\n2021-06-30,120000,12\n2021-09-30,999999,12\n";

/// Fits 2021 up to the end of September, from a price file and a balance sheet.
fn fit(flags: &str) -> Value {
    let rows: String =
        dates().zip(wandering(273)).map(|(date, value)| format!("{date},{:.2}\n", value / 10.0)).collect();
    let files = [scratch("prices.csv", format!("Date,Close\n{rows}")), scratch("sheet.csv", QUARTERS)];
    report(
        &format!("fit --method plain --model black-scholes --forbearance 1 --rate 0 {flags}"),
        &[&files[0], &files[1]],
    )
}

fn on(report: &Value, date: &str, series: &str) -> f64 {
    number(&report[series][list(&report["dates"]).iter().position(|known| known == date).unwrap()])
}

#[test]
fn debt_never_looks_ahead() {
    let last_known = fit("");
    assert_eq!(last_known["debt_date"], "2021-06-30");
    assert_eq!(
        [on(&last_known, "2021-01-01", "closure_point"), on(&last_known, "2021-09-30", "closure_point")],
        [120_000.0; 2]
    );

    let stepped = fit("--debt-path stepped");
    assert_eq!(
        ["2021-03-31", "2021-04-01", "2021-09-30"].map(|date| on(&stepped, date, "closure_point")),
        [100_000.0, 109_000.0, 120_000.0]
    );
    assert!(warning_codes(&stepped).contains(&"debt-steps"));

    let interpolated = fit("--debt-path interpolated");
    assert_eq!(
        ["2021-01-30", "2021-09-30"].map(|date| on(&interpolated, date, "closure_point")),
        [103_000.0, 120_000.0]
    );
    assert_eq!(fit("--report-lag 100")["debt_date"], "2021-03-31");
}

#[test]
fn a_share_issue_is_flagged_and_its_return_can_be_left_out() {
    let (kept, without) = (fit(""), fit("--leave-out 2021-06-30"));
    assert_eq!((&kept["flags"][0]["date"], &kept["flags"][0]["kind"]), (&"2021-06-30".into(), &"share-issues".into()));
    assert_eq!(list(&without["residuals"]).len() + 1, list(&kept["residuals"]).len());
    assert!(number(&without["asset_volatility"]) < number(&kept["asset_volatility"]));
    assert!(!warning_codes(&without).contains(&"share-issues"));
}

#[test]
fn leaving_out_repeated_rows_equals_never_having_them() {
    let values = wandering(200);
    let padded = values.iter().enumerate().flat_map(|(row, value)| vec![*value; if row % 25 == 7 { 2 } else { 1 }]);
    let (clean, padded) = (equity_file("clean.csv", values.clone()), equity_file("padded.csv", padded));
    let line = "fit --debt 100000 --rate 1%";
    assert!(warning_codes(&report(line, &[&padded])).contains(&"repeats"));
    assert_eq!(
        report(&format!("{line} --leave-out repeats"), &[&padded])["premium_bp"],
        report(line, &[&clean])["premium_bp"]
    );
}

#[test]
fn weekly_rows_are_refused_by_garch_and_fitted_as_weeks_by_black_scholes() {
    let rows: String =
        dates().step_by(7).zip(wandering(150)).map(|(date, value)| format!("{date},{value}\n")).collect();
    let weekly = scratch("weekly.csv", format!("date,equity\n{rows}"));
    assert_refused("fit --debt 4000", &[&weekly], &["these rows are weekly", "black-scholes"]);
    // So safe a bank's assets are its equity plus a constant, whatever the spacing.
    let line = "fit --model black-scholes --debt 4000 --maturity constant --days 5";
    let daily = number(&report(line, &[&equity_file("daily.csv", wandering(150))])["asset_volatility"]);
    assert_relative(&report(line, &[&weekly])["asset_volatility"], daily * (365.25_f64 / 7.0 / 252.0).sqrt(), 1e-8);
}

#[test]
fn adjusted_prices_and_a_long_history_are_remarked_on() {
    let rows: String = weekdays().zip(wandering(2000)).map(|(date, value)| format!("{date},{value}\n")).collect();
    let fit = report(
        "fit --model black-scholes --shares 1 --debt 100000 --rate 1%",
        &[&scratch("long.csv", format!("Date,Adj Close\n{rows}"))],
    );
    assert_eq!(warning_codes(&fit)[..2], ["latest-year", "adjusted-prices"]);
    assert_eq!(fit["observations"], 262);
}
