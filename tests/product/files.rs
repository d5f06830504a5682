//! Real exports, against the values that their own notes give.

use crate::support::*;

/// A cell of `backstop read`'s output.
fn cell(csv: &str, date: &str, bank: &str, column: &str) -> f64 {
    let mut rows = csv.lines().map(|line| line.split(',').collect::<Vec<_>>());
    let position = rows.next().unwrap().iter().position(|heading| *heading == column).unwrap();
    let row = rows.find(|row| row[0] == date && (bank.is_empty() || row[1] == bank) && !row[position].is_empty());
    row.unwrap_or_else(|| panic!("no {column} for {bank} on {date}"))[position].parse().unwrap()
}

#[test]
fn every_export_is_read_with_no_flags() {
    let cases = [
        ("workbook_20_firms.xlsx", "2008-12-31", "JPM", "equity", 117_681.2),
        ("workbook_20_firms.xlsx", "2001-12-31", "JPM", "debt", 693_575.0 - 40_090.0),
        ("workbook_20_firms.xlsx", "2001-12-28", "JPM", "price", 36.55),
        ("yahoo_JPM.csv", "2008-12-31", "", "price", 31.530_001),
        ("yahoo_nulls_CSGN.csv", "2022-09-30", "", "price", 3.976),
        ("yahoo_SIVB_last60.csv", "2023-03-10", "", "closed", 1.0),
        ("investing_SIVB.csv", "2023-02-03", "", "price", 323.21),
        ("yfinance_3row_JPM.csv", "2010-01-04", "JPM", "price", 28.152_381_896_972_656),
        ("nasdaq_JPM.csv", "2025-04-08", "", "price", 216.87),
        ("investing_es_IBEX.csv", "2021-12-30", "", "price", 8713.8),
        ("macrotrends_NVDA.csv", "1999-01-22", "", "price", 0.3767),
        ("alphavantage_JPM.csv", "1999-11-15", "", "price", 82.563),
        ("stockpup_JPM.csv", "2008-09-30", "JPM", "debt", 2_105_626e6),
        ("crsp_daily.csv", "2008-12-31", "10107", "equity", 19.44 * 8_889e6),
        ("crsp_daily_JPM.xlsx", "2008-12-31", "47896", "price", 31.53),
        ("compustat_quarterly_ltq.csv", "2004-03-31", "BA", "debt", 44_941e6),
        ("csmar_TRD_Dalyr_utf16.csv", "2017-01-03", "000651", "equity", 150_754_215.80e3),
        ("wind_601939.csv", "2008-12-31", "601939.SH", "equity", 895_029_191_720.0),
        ("china_debt_gbk.csv", "2008-09-30", "000001.SZ", "debt", 41_354_504.0 + 848_907.6),
        ("china_market_caps_gbk.csv", "1991-04-03", "000001.SZ", "equity", 2_376_508_379.0),
        // A yield of 0.37%, compounded twice a year.
        ("fred_DGS1.csv", "2008-12-31", "", "rate", 0.003_696_58),
        ("fred_DGS1_old.csv", "2008-12-31", "", "rate", 0.003_696_58),
        ("fred_DTB3.csv", "1954-01-04", "", "bill_rate", 0.0133),
        ("fed_H15.csv", "2008-12-31", "", "rate", 0.003_696_58),
    ];
    for (name, date, bank, column, expected) in cases {
        let Some(file) = real_data(&format!("exports/{name}")) else { return };
        assert_relative(&cell(&output("read", &[&file]), date, bank, column).into(), expected, 1e-15);
    }
}

#[test]
fn the_null_rows_are_counted() {
    let Some(file) = real_data("exports/yahoo_nulls_CSGN.csv") else { return };
    assert_eq!(report("read", &[&file])["files"][0]["sheets"][0]["left_out_count"], 297);
}

#[test]
fn the_china_files_give_yuans_black_scholes_fits() {
    let Some(equity) = real_data("exports/china_market_caps_gbk.csv") else { return };
    let Some(debt) = real_data("exports/china_debt_gbk.csv") else { return };
    let paper = &fixture("published.json")["yuan_2019_black_scholes"];
    let terms = "--model black-scholes --debt-is due --days-per-year 250 --forbearance 1 --senior 10%";
    for (bank, printed) in paper["banks"].as_object().unwrap() {
        for (year, rate) in [(2008, 0.0393), (2009, 0.0225)] {
            let line = format!(
                "fit --method plain {terms} --debt-unit 10000 --bank {bank} --from {year}-01-01 --to {year}-12-31 --rate {rate}"
            );
            let fit = report(&line, &[&equity, &debt]);
            assert_eq!(fit["debt_date"], format!("{year}-09-30"));
            assert_relative(
                &fit["parameters"]["volatility"]["estimate"],
                number(&printed[format!("volatility_{year}")]),
                0.03,
            );
            if year == 2008 {
                assert_relative(&fit["premium_bp"], number(&printed["premium_bp_2008"]), 0.08);
            }
        }
    }
    let unscaled = output(&format!("fit --method plain {terms} --bank 000001.SZ --to 2008-12-31"), &[&equity, &debt]);
    assert!(unscaled.contains("Setting --debt-unit to 10000"), "{unscaled}");
}

#[test]
fn a_merger_is_flagged_and_can_be_left_out() {
    let Some(file) = real_data("us_banks_daily.csv") else { return };
    let line = "fit --method plain --model black-scholes --bank BK --from 2007-01-01 --to 2007-12-31 --debt 160000 --rate 4.5%";
    let (kept, without) = (report(line, &[&file]), report(&format!("{line} --leave-out share-issues"), &[&file]));
    assert!(list(&kept["flags"]).iter().any(|flag| flag["date"] == "2007-07-02" && flag["kind"] == "share-issues"));
    assert!(number(&without["asset_volatility"]) < 0.8 * number(&kept["asset_volatility"]));
}

#[test]
fn a_stata_note_that_claims_gigabytes_is_refused_unread() {
    let mut bytes = std::fs::read(fixture_path("bank-old.dta")).unwrap();
    // The notes' five-byte end comes just before three rows of two doubles.
    let end = bytes.len() - 3 * 16 - 5;
    bytes[end..end + 5].copy_from_slice(&[1, 0xff, 0xff, 0xff, 0xff]);
    assert_refused("read", &[&scratch("notes.dta", bytes)], &["Stata", "structure"]);
}

#[test]
fn the_user_can_name_a_lone_bank() {
    let files = [equity_file("prices.csv", wandering(100)), scratch("sheet.csv", "date,debt\n1999-12-31,90000\n")];
    let named = output("read --bank-name Alder", &as_strs(&files));
    assert!(rows(&named).iter().all(|row| row["bank"] == "Alder"), "{named}");

    let two = scratch("two.csv", "date,bank,equity\n2020-01-02,A,5\n2020-01-02,B,6\n");
    assert_refused("read --bank-name Alder", &[&two], &["one bank"]);
}

#[test]
fn every_task_offers_the_same_multiplier_of_debt() {
    let row = |(date, equity): (String, f64)| format!("{date},A,{equity},90\n{date},B,{},180\n", 2.0 * equity);
    let days: String = dates().zip(wandering(300)).map(row).collect();
    let file = scratch("thousands.csv", format!("date,bank,equity,debt\n{days}"));
    for task in
        ["fit --bank A --model black-scholes", "panel --model black-scholes", "fund --model black-scholes", "sector"]
    {
        let report = report(task, &[&file]);
        let doubt = warning(&report, "implausible-leverage").unwrap_or_else(|| panic!("{task} has no doubt"));
        assert!(doubt["message"].as_str().unwrap().contains("`debt-unit` to 1000"), "{task}: {doubt}");
    }
}
