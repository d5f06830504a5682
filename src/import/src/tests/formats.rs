//! Containers, encodings and the regulators' files.

use std::io::Write;

use super::*;

/// Written by pandas and pyarrow.
pub(super) const DATA_FILES: [&[u8]; 5] = [
    include_bytes!("../../../../tests/fixtures/bank.dta"),
    include_bytes!("../../../../tests/fixtures/bank-old.dta"),
    include_bytes!("../../../../tests/fixtures/bank.parquet"),
    include_bytes!("../../../../tests/fixtures/bank-zstd.parquet"),
    include_bytes!("../../../../tests/fixtures/bank-zstd-v2.parquet"),
];

fn tidy_bytes(bytes: &[u8]) -> String {
    read_with(&[("file", bytes)], &Corrections::default()).unwrap().data.to_csv()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, contents) in files {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(contents).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn every_container_gives_the_same_series() {
    let json = br#"{"rows": [{"date": "2021-03-15", "equity": 1234.5}, {"date": "2021-03-16", "equity": "1240"},
        {"date": "2021-03-17", "equity": 1250.25}]}"#;
    let zipped =
        zip(&[("README.txt", b"About this file"), ("__MACOSX/._a.csv", b"\0\0"), ("data/a.csv", EQUITY.as_bytes())]);
    for bytes in DATA_FILES.into_iter().chain([&json[..], &zipped, &gzip(EQUITY.as_bytes()), &gzip(DATA_FILES[0])]) {
        assert_eq!(tidy_bytes(bytes), EQUITY);
    }
}

#[test]
fn an_archives_files_are_joined_by_their_names() {
    let sheet = |debt: u32| format!("date,liabilities\n2020-09-30,{debt}\n2020-12-31,{debt}\n");
    let other = EQUITY.replace(",12", ",72");
    let tidy = tidy_bytes(&zip(&[
        ("prices/first.csv", EQUITY.as_bytes()),
        ("prices/second.csv", other.as_bytes()),
        ("books/second.csv", sheet(70_000).as_bytes()),
        ("books/first.csv", sheet(10_000).as_bytes()),
    ]));
    assert!(tidy.contains("first,,10000\n2021-03-15,first,1234.5") && tidy.contains("second,,70000\n"), "{tidy}");
}

#[test]
fn what_cannot_be_read_is_named() {
    let packed = gzip(EQUITY.as_bytes());
    let cases: [(&[u8], &str); 6] = [
        (b"ARROW1\0\0", "Arrow format"),
        (&packed[..20], "archive is damaged"),
        (&gzip(&packed), "an archive within an archive"),
        (&gzip(&vec![b'0'; 250_000_001]), "too large (when unpacked"),
        (b"{\"data\": [{\"a\"", "cut short"),
        (b"CERT,FAILDATE,COST\n1,5/28/2009,5\n", "list of failed banks"),
    ];
    for (bytes, words) in cases {
        let message = read_with(&[("file", bytes)], &Corrections::default()).err().unwrap().message().words();
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn legacy_encodings_are_told_apart_by_a_header_alone() {
    use encoding_rs::{BIG5, EUC_KR, GBK, SHIFT_JIS, WINDOWS_1251};
    let headers = [
        (BIG5, "日期,總市值"),
        (GBK, "日期,市值"),
        (SHIFT_JIS, "日付,時価総額"),
        (EUC_KR, "일자,시가총액"),
        (WINDOWS_1251, "Дата,Капитализация"),
    ];
    for (encoding, header) in headers {
        assert_eq!(tidy_bytes(&encoding.encode(&EQUITY.replace("date,equity", header)).0), EQUITY, "{header}");
    }
}

#[test]
fn regulators_count_in_thousands_and_give_an_item_under_several_codes() {
    let call_report = "\"IDRSSD\"\tRCFD2948\tRCON2948\tRCON2200\tRCFN2200\tRCFD2930\n\
        \tTOTAL LIABILITIES\tTOTAL LIABILITIES\tTOTAL DEPOSITS\tTOTAL DEPOSITS\tOTHER LIABILITIES\n\
        37\t\t90\t80\t\t1\n242\t900\t700\t600\t100\t2\n";
    assert_eq!(
        tidy(&[("FFIEC CDR Call Schedule RC 12312022.txt", call_report)]),
        "date,bank,debt,deposits\n2022-12-31,242,900000,700000\n2022-12-31,37,90000,80000\n"
    );
    let holding_companies = "RSSD9001^RSSD9999^BHCK2948^BHDM6631^BHDM6636^RSSD9007\n\
        --------^--------^--------^--------^--------^--------\n11^20221231^90^30^50^20220101\n12^20221231^9^3^5^20220101\n";
    assert_eq!(
        tidy(&[("BHCF20221231.txt", holding_companies)]),
        "date,bank,debt,deposits\n2022-12-31,11,90000,80000\n2022-12-31,12,9000,8000\n"
    );
    let two_banks = "REPDTE,LIAB,ID\n20221231,5,628_20221231\n20220930,4,628_20220930\n20221231,7,3510_20221231\n";
    assert_eq!(
        tidy(&[("data.csv", two_banks)]),
        "date,bank,debt\n2022-12-31,3510,7000\n2022-09-30,628,4000\n2022-12-31,628,5000\n"
    );
}

#[test]
fn company_facts_are_taken_as_first_filed() {
    let facts = r#"{"cik": 1, "entityName": "A", "facts": {"us-gaap": {
        "Assets": {"units": {"USD": [{"end": "2022-12-31", "val": 111, "filed": "2024-02-20"},
            {"end": "2022-12-31", "val": 100, "filed": "2023-02-20"}]}},
        "StockholdersEquity": {"units": {"USD": [{"end": "2022-12-31", "val": 8, "filed": "2023-02-20"}]}}}}}"#;
    assert_eq!(tidy(&[("CIK1.json", facts)]), "date,bank,debt,book_assets,book_equity\n2022-12-31,A,92,100,8\n");
}

#[test]
fn the_last_bar_of_a_day_is_its_close_in_either_order() {
    let bars = [
        "2021-03-15 09:30,1",
        "2021-03-15 16:00,1234.5",
        "2021-03-16 4:00 PM,1240",
        "2021-03-16 11:00 AM,2",
        "2021-03-17 16:00,1250.25",
    ];
    for rows in [bars.to_vec(), bars.into_iter().rev().collect()] {
        assert_eq!(tidy(&[("file.csv", &format!("time,equity\n{}\n", rows.join("\n")))]), EQUITY);
    }
}

#[test]
fn only_a_midnight_in_utc_is_moved() {
    let expected = tidy(&[("file.csv", &weeks("date,close", |day, date| format!("{date},4{day}")))]);
    let tokyo = weeks("date,close", |day, date| format!("{}T15:00:00Z,4{day}", date.yesterday().unwrap()));
    let new_yorks_close = weeks("date,close", |day, date| format!("{date}T21:00:00Z,4{day}"));
    assert_eq!([tidy(&[("file.csv", &tokyo)]), tidy(&[("file.csv", &new_yorks_close)])], [expected.clone(), expected]);
}

#[test]
fn a_merged_date_covers_the_banks_under_it() {
    let merged = "date,bank,debt\n2020-09-30,A,1\n,B,2\n2020-12-31,A,3\n,B,4\n";
    assert_eq!(
        tidy(&[("file.csv", merged)]),
        "date,bank,debt\n2020-09-30,A,1\n2020-12-31,A,3\n2020-09-30,B,2\n2020-12-31,B,4\n"
    );
}

#[test]
fn json_may_hold_its_table_in_any_usual_shape() {
    let shapes = [
        r#"{"columns": ["equity"], "index": ["2021-03-15", "2021-03-16", "2021-03-17"], "data": [[1234.5], [1240], [1250.25]]}"#,
        r#"{"date": ["2021-03-15", "2021-03-16", "2021-03-17"], "equity": [1234.5, 1240, 1250.25]}"#,
        r#"[["date", "equity"], ["2021-03-15", 1234.5], ["2021-03-16", 1240], ["2021-03-17", 1250.25]]"#,
        r#"{"meta": {"a": 1}, "daily": {"2021-03-15": {"equity": "1234.5"}, "2021-03-16": {"equity": "1240"}, "2021-03-17": {"equity": "1250.25"}}}"#,
    ];
    for shape in shapes {
        assert_eq!(tidy(&[("file.json", shape)]), EQUITY, "{shape}");
    }
}

#[test]
fn company_facts_give_deposits_in_parts_dividends_by_quarter_and_splits_by_restatement() {
    let concept = |name: &str, unit: &str, facts: &[(&str, &str, f64, &str)]| {
        let fact = |&(start, end, value, filed): &(&str, &str, f64, &str)| {
            let start = if start.is_empty() { String::new() } else { format!(r#""start": "{start}", "#) };
            format!(r#"{{{start}"end": "{end}", "val": {value}, "filed": "{filed}", "form": "10-Q"}}"#)
        };
        format!(r#""{name}": {{"units": {{"{unit}": [{}]}}}}"#, facts.iter().map(fact).collect::<Vec<_>>().join(","))
    };
    let (march, june, september) = ("2021-03-31", "2021-06-30", "2021-09-30");
    let balance = |name: &str, value: f64| concept(name, "USD", &[("", march, value, "1")]);
    let counts = [("", march, 40.0, "1"), ("", march, 50.0, "2"), ("", june, 50.0, "2"), ("", september, 0.0, "3")];
    let concepts = [
        balance("Liabilities", 900.0),
        balance("InterestBearingDepositLiabilitiesDomestic", 500.0),
        balance("InterestBearingDepositLiabilitiesForeign", 50.0),
        balance("NoninterestBearingDepositLiabilities", 200.0),
        balance("PreferredStockValue", 0.0),
        balance("PreferredStockIncludingAdditionalPaidInCapitalNetOfDiscount", 30.0),
        concept(
            "PaymentsOfDividendsCommonStock",
            "USD",
            &[("2021-01-01", march, 2.0, "1"), ("2021-01-01", june, 5.0, "2")],
        ),
        concept("CommonStockSharesOutstanding", "shares", &counts),
    ];
    let facts = format!(r#"{{"cik": 1, "entityName": "A", "facts": {{"us-gaap": {{{}}}}}}}"#, concepts.join(","));
    assert_eq!(
        tidy(&[("facts.json", &facts)]),
        "date,bank,shares,split,debt,deposits,preferred,dividends\n2021-03-31,A,40,,900,750,30,2\n2021-06-30,A,50,1.25,,,,3\n"
    );
    let amended = read(&facts.replace("10-Q", "20-F/A")).unwrap();
    assert!(amended.warnings.iter().any(|warning| warning.code == WarningCode::DepositaryReceipts));
}

#[test]
fn a_heading_that_is_a_tenor_is_a_rate() {
    for header in ["3M,1Y,10Y", "3月,1年,10年", "6 Mo,12 Mo,2 Yr"] {
        let text = format!("date,{header}\n2021-03-15,1.1,2.5,3.1\n2021-03-16,1.2,2.6,3.2\n");
        assert_eq!(tidy(&[("file.csv", &text)]), "date,rate\n2021-03-15,0.025\n2021-03-16,0.026\n", "{header}");
    }
}

#[test]
fn two_levels_of_headings_and_an_old_code_page_come_through() {
    let of_fixture = |name: &str| {
        let bytes = std::fs::read(testing::fixture_path(name)).unwrap();
        read_with(&[(name, &bytes)], &Corrections::default()).unwrap().data.to_csv()
    };
    assert_eq!(
        of_fixture("two-levels.parquet"),
        "date,bank,price\n2021-03-15,BAC,38\n2021-03-16,BAC,37.5\n2021-03-15,C,75\n2021-03-16,C,74\n"
    );
    assert!(of_fixture("bank-gbk.dta").contains("2021-03-15,中国工商银行,1234.5"));
}
