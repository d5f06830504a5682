//! `price` with a table that has a row for each firm.

use crate::support::*;

const TERMS: &str = "--debt-is due --forbearance 100%";

#[test]
fn each_row_is_solved_as_a_single_price_is() {
    let tables = [
        "firm,equity,equity_volatility,debt,rate\nA,3,0.8,10,0.05\nB,26406000,0.7103,40000000,0.045\n",
        "Company;Market cap;Volatility (%);Total liabilities;Rate (%)\nA;3;80;10;5\nB;26406000;71,03;40000000;4,5\n",
        "bank,equity,vol,debt,rate\nA,3,80%,10,5%\nB,26406000,71.03%,40000000,4.5%\n",
        "date,firm,equity,sigma_e,debt,rate\n2020-12-31,A,3,80,10,5%\n2021-12-31,B,26406000,71.03,40000000,4.5%\n",
    ];
    let single = |bank: &str| report(&format!("price --model ronn-verma {TERMS} {bank}"), &[]);
    let expected = [
        single("--equity 3 --equity-volatility 80% --debt 10 --rate 5%"),
        single("--equity 26406000 --equity-volatility 71.03% --debt 40000000 --rate 4.5%"),
    ];
    for table in tables {
        let found = report(&format!("price {TERMS}"), &[&scratch("firms.csv", table)]);
        assert_eq!(list(&found["firms"]).len(), 2, "{table}");
        for (firm, expected) in list(&found["firms"]).iter().zip(&expected) {
            assert_relative(&firm["answer"]["premium_bp"], number(&expected["premium_bp"]), 1e-9);
        }
        // Hull's exercise prints assets of 12.40 and a volatility of 21.23%.
        assert_near(&found["firms"][0]["answer"]["assets"], 12.40, 0.005);
        assert_near(&found["firms"][0]["answer"]["asset_volatility"], 0.2123, 5e-5);
    }
}

#[test]
fn the_rows_that_fail_are_named_and_the_rest_are_solved() {
    let table = "firm,equity,equity_volatility,debt,rate\nGood,3,0.8,10,0.05\nFine,4,0.5,10,0.05\nAlso,5,0.4,10,0.05\n\
        NoDebt,3,0.8,,0.05\nNegative,-3,0.8,10,0.05\nPercent,3,80,10,0.05\nStill,3,0,10,0.05\n";
    let file = scratch("firms.csv", table);
    let message = warning(&report("price", &[&file]), "failed-firms").unwrap()["message"].to_string();
    assert!(["NoDebt", "Negative", "Percent", "Still"].iter().all(|name| message.contains(name)), "{message}");

    for row in rows(&output("price --csv", &[&file])) {
        let is_sound = ["Good", "Fine", "Also"].contains(&row["firm"].as_str());
        assert_eq!((row["premium_bp"].is_empty(), row["problem"].is_empty()), (!is_sound, is_sound), "{row:?}");
    }
}

#[test]
fn other_files_are_told_what_a_price_takes() {
    assert_refused("price", &[&equity_file("bank.csv", wandering(30))], &["equity_volatility", "a fit"]);
}

#[test]
fn version_3_of_each_format_opens_with_its_table_of_firms() {
    let [file, link] = ["scenario-v3.json", "link-v3.txt"].map(|name| report("run", &[&fixture_path(name)]));
    assert_eq!(file, link);
    assert_near(&file["firms"][0]["answer"]["assets"], 12.40, 0.005);
}

#[test]
fn every_row_is_answered_in_the_order_given() {
    let premiums = |table: &str| -> Vec<Option<f64>> {
        let found = rows(&output(&format!("price {TERMS} --csv"), &[&scratch("firms.csv", table)]));
        found.iter().map(|row| row["premium_bp"].parse().ok()).collect()
    };
    let typed = |more: &str| {
        let line = format!("price --model ronn-verma {TERMS} --debt 10 --rate 5% {more}");
        report(&line, &[])["premium_bp"].as_f64()
    };
    let [hull, calm] = ["--equity 3 --equity-volatility 80%", "--equity 4 --equity-volatility 50%"].map(typed);

    let tables = [
        "firm,equity,equity_volatility,debt,rate\nZ,3,0.8,10,0.05\nM,,,,\nZ,4,0.5,10,0.05\n",
        "equity,volatility,debt,rate\n3,80%,10,5%\n3,80%,10,tbc\n4,50%,10,5%\n",
        "Firma;Eigenkapital;Volatilität;Schulden;Zinssatz\nZ;3;0,8;10;0,05\n;3;0,8;10;5\nA;4;0,5;10;0,05\n",
        "公司,股权价值,波动率,负债,利率\n乙,3,0.8,10,0.05\n丙,-3,0.8,10,0.05\n甲,4,0.5,10,0.05\n",
    ];
    for table in tables {
        assert_eq!(premiums(table), [hull, None, calm], "{table}");
    }

    let by_term = premiums("firm,equity,volatility,debt,rate,T\nA,3,0.8,10,0.05,1\nB,3,0.8,10,0.05,2\n");
    assert_eq!(by_term, [hull, typed("--equity 3 --equity-volatility 80% --days 504")]);
}
