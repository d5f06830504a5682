mod formats;
mod joining;
mod meanings;
mod robustness;

use foundation::message::WarningCode;

use super::*;

fn read_with(files: &[(&str, &[u8])], corrections: &Corrections) -> Result<Import> {
    let files: Vec<File> =
        files.iter().map(|(name, bytes)| File::new(name, bytes, corrections.encoding, &mut |_| {})).collect();
    combine(&files.iter().map(|file| (file, corrections)).collect::<Vec<_>>()).checked(corrections)
}

fn read(text: &str) -> Result<Import> {
    read_with(&[("file.csv", text.as_bytes())], &Corrections::default())
}

fn tidy(files: &[(&str, &str)]) -> String {
    let files: Vec<_> = files.iter().map(|(name, text)| (*name, text.as_bytes())).collect();
    read_with(&files, &Corrections::default())
        .unwrap_or_else(|error| panic!("{files:?}: {}", error.message()))
        .data
        .to_csv()
}

fn refusal(text: &str) -> String {
    read(text).err().unwrap_or_else(|| panic!("{text} was read")).message().words()
}

const EQUITY: &str = "date,equity\n2021-03-15,1234.5\n2021-03-16,1240\n2021-03-17,1250.25\n";

#[test]
fn many_layouts_give_the_same_series() {
    let layouts = [
        "Datum;Börsenwert\r\n17.03.2021;1.250,25 €\r\n16.03.2021;1.240,00 €\r\n15.03.2021;1.234,50 €\r\n",
        "sep=|\nDate|Market Cap\n3/15/21|$1,234.50\n3/16/21|$1,240\n3/17/21|$1,250.25\n",
        "My bank, daily\nExported 2024-05-01\n\n,date,equity\n0,2021-03-15 00:00:00-04:00,1234.5\n\n1,2021-03-16,1240\n2,2021-03-17,1250.25\n\nSource: a vendor\n",
        "\"date\",\"mktcap\"\n\"1\",20210315,1234.5\n\"2\",20210316,1240\n\"3\",20210317,1250.25\n",
        "date\tequity (USD m)\n44270\t1234.5\n44271\t1240\n44272\t1250.25\n44273\t#N/A\n",
        "Date          Market value\nMar 15, 2021  1,234.5\nMar 16, 2021  1,240\nMar 17, 2021  1,250.25\n",
        "日期,总市值(元)\r2021年3月15日,１２３４.５\r2021年3月16日,1240\r2021年3月17日,1250.25\r",
        "Item,2021-03-17,2021-03-16,2021-03-15\nMarket cap,1250.25,1240,1234.5\nStaff,10,10,10\n",
        "date,equity\n2021-03-15,1234.5\n2021-03-16,1240\n2021-03-16,1240\n2021-03-17,1250.25\n",
    ];
    for layout in layouts {
        assert_eq!(tidy(&[("file.csv", layout)]), EQUITY, "{layout}");
    }
    assert_eq!(tidy(&[("file.csv", &EQUITY.replace("date,equity\n", ""))]), EQUITY.replace("equity", "value"));
}

#[test]
fn every_encoding_gives_the_same_series() {
    let utf16 = |to_bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(to_bytes).collect::<Vec<u8>>();
    let files = [
        utf16(u16::to_le_bytes, &format!("\u{feff}{EQUITY}")),
        utf16(u16::to_be_bytes, &format!("\u{feff}{EQUITY}")),
        encoding_rs::GBK.encode(&EQUITY.replace("date,equity", "日期,总市值")).0.into(),
        encoding_rs::WINDOWS_1252.encode(&EQUITY.replace("equity", "Capitalización")).0.into(),
    ];
    for bytes in files {
        assert_eq!(read_with(&[("file.csv", &bytes)], &Corrections::default()).unwrap().data.to_csv(), EQUITY);
    }
}

#[test]
fn wide_and_long_layouts_give_the_same_banks() {
    let long = "date,bank,price\n2021-03-15,BAC,38\n2021-03-16,BAC,37.5\n2021-03-15,C,75\n2021-03-16,C,74\n";
    let layouts = [
        "Price,Close,Close,Open,Open\nTicker,BAC,C,BAC,C\nDate,,,,\n2021-03-15,38,75,1,1\n2021-03-16,37.5,74,1,1\n",
        "Index,BAC.Open,BAC.Close,C.Open,C.Close\n2021-03-15,1,38,1,75\n2021-03-16,1,37.5,1,74\n",
        ",BAC US Equity,,C US Equity\nDate,PX_LAST,Date,PX_LAST\n2021-03-15,38,2021-03-16,74\n2021-03-16,37.5,2021-03-15,75\n",
        "Symbol,Date,Adj Close,Close\nC,2021-03-15,1,75\nbac,2021-03-15,1,38\nC,2021-03-16,1,74\nBAC,2021-03-16,1,37.5\n",
    ];
    for layout in layouts {
        assert_eq!(tidy(&[("prices.csv", layout)]), long, "{layout}");
    }
    // A file's name gives no role.
    let bare = "Date,BAC,C\n2021-03-15,38,75\n2021-03-16,37.5,74\n";
    assert_eq!(tidy(&[("prices.csv", bare)]), long.replace("price", "value"));
    let one_each = [
        ("BAC.csv", "Date,Close\n2021-03-15,38\n2021-03-16,37.5\n"),
        ("C.csv", "Date,Close\n2021-03-15,75\n2021-03-16,74\n"),
    ];
    assert_eq!(tidy(&one_each), long);
}

#[test]
fn field_codes_bring_their_units_and_join_by_ticker() {
    let crsp = "PERMNO,date,TICKER,PRC,SHROUT,RET\n1,20210315,AA,-10,2000,C\n1,20210316,AA,11,2000,0.1\n2,20210315,BB,5,100,-99\n";
    let compustat = "gvkey,datadate,tic,ltq\n2,2020-12-31,AA,250.5\n1,2020-12-31,BB,7\n";
    let expected = "date,bank,equity,price,shares,return,debt,rate\n2021-03-15,,,,,,,0.00079984\n2020-12-31,AA,,,,,250500000,\n\
        2021-03-15,AA,20000000,10,2000000,,,\n2021-03-16,AA,22000000,11,2000000,0.1,,\n2020-12-31,BB,,,,,7000000,\n2021-03-15,BB,,5,100000,,,\n";
    assert_eq!(
        tidy(&[("crsp.csv", crsp), ("ccm.csv", compustat), ("fred.csv", "DATE,DGS1\n2021-03-15,0.08\n2021-03-16,.\n")]),
        expected
    );
}

#[test]
fn debt_is_worked_out_from_its_parts() {
    for (header, row) in [
        ("Total assets,Equity", "100,8"),
        ("Deposits,Borrowings", "80,12"),
        ("SD,LD", "90,2"),
        ("Deposits,Debt", "80,12"),
    ] {
        let data = read(&format!("Quarter,{header}\nQ3 2020,{row}\nQ4 2020,{row}\n")).unwrap().data;
        assert_eq!(data.records[""][&foundation::dataset::Role::Debt].values, [92.0, 92.0], "{header}");
    }
    let told = |column: &str, unit| ColumnCorrection {
        column: column.into(),
        role: Some("debt".into()),
        unit: Some(unit),
        sheet: None,
    };
    let corrections = Corrections { columns: vec![told("x", 1e3), told("y", -1e3)], ..Corrections::default() };
    let import = read_with(&[("file.csv", b"date,x,y\n2020-09-30,100,8\n2020-12-31,101,8\n")], &corrections).unwrap();
    assert_eq!(import.data.to_csv(), "date,debt\n2020-09-30,92000\n2020-12-31,93000\n");
}

#[test]
fn what_is_ambiguous_is_asked_and_the_answer_is_taken() {
    let dates = "date,equity\n01/02/2021,5\n01/03/2021,6\n01/04/2021,7\n";
    assert!(refusal(dates).starts_with("`date-order` is needed: on line 2, “01/02/2021” could be"));
    let numbers = "date;equity\n2021-03-15;1.234\n2021-03-16;1.240\n";
    assert!(refusal(numbers).starts_with("`decimal` is needed: on line 2, “1.234” could be 1.234 or 1234"));

    let told = Corrections {
        date_order: Some(date::DateOrder::Dmy),
        decimal: Some(foundation::text::number::DecimalMark::Comma),
        ..Corrections::default()
    };
    assert!(read_with(&[("f", dates.as_bytes())], &told).unwrap().data.to_csv().contains("2021-04-01,7"));
    assert!(read_with(&[("f", numbers.as_bytes())], &told).unwrap().data.to_csv().contains("2021-03-16,1240"));
}

#[test]
fn a_fault_is_refused_by_its_line() {
    let cases = [
        ("date,equity\n2021-03-15,1,234.5\n2021-03-16,1,240\n", "Line 2 has 3 cells"),
        ("date,equity\n2021-03-15,\"12\n2021-03-16,13\n2021-03-17,14\n", "Line 2 opens a quote"),
        ("date,equity\n25/03/2021,1\n26/03/2021,1\n03/29/2021,1\n", "two orders: “03/29/2021” on line 4"),
        ("date,equity\r\n\r\n2021-03-15,high\r\n2021-03-16,low\r\n", "line 3 has “high”"),
        ("2021-03-15,1,2\n2021-03-16,3,4\n", "`column` roles are needed"),
        ("<html><table>", "a web page"),
    ];
    for (text, words) in cases {
        assert!(refusal(text).contains(words), "{}", refusal(text));
    }
}

#[test]
fn each_row_left_out_has_its_reason() {
    let good: String = (10..28).map(|day| format!("2021-03-{day},5\n")).collect();
    let import =
        read(&format!("date,equity\n2021-02-30,5\n2021-03-01,null\n2021-03-02,5x\n2021-03-10,4\n{good}Total,99\n"))
            .unwrap();
    let reasons: Vec<String> =
        import.files[0].sheets[0].left_out.iter().map(|row| format!("{}: {}", row.line, row.reason)).collect();
    let expected = [
        "2: “2021-02-30” is not a date",
        "3: it has no value",
        "4: “5x” under “equity” is not a number",
        "5: a later row has the same date",
        "24: it is a footer",
    ];
    assert_eq!(reasons, expected);
    assert!(import.warnings.iter().any(|warning| warning.code == WarningCode::ClashingRows && warning.serious));
}

#[test]
fn an_archive_that_unpacks_too_far_is_refused() {
    use std::io::Write;
    let zipped = |name: &str, contents: &[u8]| {
        let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(contents).unwrap();
        archive.finish().unwrap().into_inner()
    };
    let refusal =
        |bytes: &[u8]| read_with(&[("book", bytes)], &Corrections::default()).err().unwrap().message().words();
    let claiming = |size: u32| {
        let mut bytes = zipped("xl/workbook.xml", &[b' '; 5000]);
        let directory = bytes.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
        bytes[directory + 24..][..4].copy_from_slice(&size.to_le_bytes());
        bytes
    };
    assert!(refusal(&claiming(4_000_000_000)).contains("4000 MB when unpacked"));
    assert!(refusal(&claiming(10)).contains("damaged"));
    let repeats = br#"<table:table><table:table-row table:number-rows-repeated="1000000">
        <table:table-cell office:value-type="float" office:value="1" table:number-columns-repeated="90"/></table:table-row></table:table>"#;
    assert!(refusal(&zipped("content.xml", repeats)).contains("too large"));
}

/// One bank's market values on one sheet, and its quarterly balance sheet in millions on another.
const WORKBOOKS: [&[u8]; 3] = [
    include_bytes!("../../../../tests/fixtures/bank.xlsx"),
    include_bytes!("../../../../tests/fixtures/bank.xls"),
    include_bytes!("../../../../tests/fixtures/bank.ods"),
];

#[test]
fn workbooks_of_every_kind_are_read_whole_or_by_sheet() {
    for bytes in WORKBOOKS {
        let whole = read_with(&[("book", bytes)], &Corrections::default()).unwrap().data.to_csv();
        assert_eq!(
            whole,
            "date,equity,debt\n2020-09-30,,14000000\n2020-12-31,,15250000\n2021-03-15,1234.5,\n2021-03-16,1240,\n2021-03-17,1250.25,\n"
        );
        let corrections = Corrections { sheets: Some(vec!["Market".into()]), ..Corrections::default() };
        assert_eq!(read_with(&[("book", bytes)], &corrections).unwrap().data.to_csv(), EQUITY);
    }
}

/// A header over six weeks of weekdays from Monday 2023-01-02. `row` gets the day's place and its date.
fn weeks(header: &str, row: impl Fn(i32, jiff::civil::Date) -> String) -> String {
    let days = (0..42).filter(|day| day % 7 < 5);
    let rows = days.map(|day| row(day, foundation::calendar::add_days(jiff::civil::date(2023, 1, 2), day)) + "\n");
    format!("{header}\n{}", rows.collect::<String>())
}

#[test]
fn the_ticker_rf_is_a_bank_and_the_factor_rf_is_a_daily_rate() {
    let banks = [
        weeks("Date,JPM,BAC,C,RF", |day, date| format!("{date},4{day},5{day},6{day},2{day}")),
        weeks("Price,Close,Close\nTicker,JPM,RF\nDate,,", |day, date| format!("{date},4{day},2{day}")),
    ];
    for text in banks {
        let tidy = tidy(&[("file.csv", &text)]);
        assert!(tidy.contains("2023-01-03,RF,21") && !tidy.contains("rate"), "{tidy}");
    }
    let factors =
        weeks(",Mkt-RF,SMB,HML,RF", |_, date| format!("{},0.1,0.2,0.3,0.025", date.to_string().replace('-', "")));
    assert!(tidy(&[("file.csv", &factors)]).starts_with("date,rate\n2023-01-02,0.063"));
}

#[test]
fn days_counted_from_1960_are_known_by_their_weekdays() {
    let counted_from = |first: i32| weeks("date,equity", |day, _| format!("{},4{day}", first + day));
    assert_eq!(tidy(&[("stata.csv", &counted_from(23_012))]), tidy(&[("excel.csv", &counted_from(44_928))]));
}

#[test]
fn shares_traded_are_not_shares_outstanding() {
    let text = weeks("Date;Close;Number of Shares", |day, date| format!("{date};4{day};{}", 9000 + 37 * day));
    assert!(tidy(&[("file.csv", &text)]).starts_with("date,price,relative_volume\n"));
}

#[test]
fn a_statement_may_have_a_trailing_twelve_months() {
    let text = "name,ttm,12/31/2023,12/31/2022\nTotalAssets,,110,105\nTotalLiabilities,,100,96\n";
    assert_eq!(tidy(&[("file.csv", text)]), tidy(&[("file.csv", &text.replace("ttm,", "").replace(",,", ","))]));
}

#[test]
fn figures_that_may_not_belong_together_are_doubted() {
    let doubts = |files: &[(&str, &[u8])]| {
        let warnings = read_with(files, &Corrections::default()).unwrap().warnings;
        warnings
            .into_iter()
            .filter(|warning| warning.serious)
            .map(|warning| warning.code.as_ref().to_string())
            .collect::<Vec<_>>()
    };
    let two_currencies = weeks("Date,Market cap (CAD m),Liabilities (USD m)", |day, date| format!("{date},4{day},900"));
    assert_eq!(doubts(&[("file.csv", two_currencies.as_bytes())]), ["mixed-currencies"]);
    let prices = weeks("Date,Close (CAD)", |day, date| format!("{date},4{day}"));
    let beside_prices = |sheet: &str| doubts(&[("a.csv", prices.as_bytes()), ("b.csv", sheet.as_bytes())]);
    assert_eq!(beside_prices("date,Liabilities (USD)\n2022-09-30,90\n2022-12-31,91\n"), ["mixed-currencies"]);
    assert!(beside_prices("date,Liabilities (CAD)\n2022-09-30,90\n2022-12-31,91\n").is_empty());
    let sheet = "date,ticker,liabilities\n2020-12-31,JPM,9000\n2021-03-31,JPM,9100\n".as_bytes();
    assert_eq!(doubts(&[("sheet.csv", sheet), ("yahoo_SIVB.csv", EQUITY.as_bytes())]), ["banks-paired"]);
    assert!(doubts(&[("sheet.csv", sheet), ("yahoo_JPM.csv", EQUITY.as_bytes())]).is_empty());
}

#[test]
fn a_chinese_bank_is_matched_across_vendors_and_takes_its_groups_statement() {
    let market = "ts_code,trade_date,equity\n000001.SZ,20210315,5\n000001.SZ,20210316,6\n601398.SH,20210315,7\n";
    let sheet =
        "Stkcd,Accper,Typrep,A002000000\n000001,2020-12-31,A,50\n000001,2020-12-31,B,40\n601398,2020-12-31,A,70\n";
    let expected = "date,bank,equity,debt\n2020-12-31,000001.SZ,,50\n2021-03-15,000001.SZ,5,\n2021-03-16,000001.SZ,6,\n\
        2020-12-31,601398.SH,,70\n2021-03-15,601398.SH,7,\n";
    assert_eq!(tidy(&[("market.csv", market), ("sheet.csv", sheet)]), expected);
}

#[test]
fn datastreams_field_is_no_part_of_a_banks_name() {
    let market = "Code,D:DBK(MV),D:CBK(MV)\n2021-03-15,5,7\n2021-03-16,6,8\n";
    let sheet = "Code,D:DBK(WC03351),D:CBK(WC03351)\n2020-09-30,49,69\n2020-12-31,50,70\n";
    for header in ["", "Name,DEUTSCHE BANK - MARKET VALUE,COMMERZBANK - MARKET VALUE\n"] {
        let tidy = tidy(&[("a.csv", &format!("{header}{market}")), ("b.csv", sheet)]);
        assert!(tidy.contains("2020-12-31,D:DBK,,50\n2021-03-15,D:DBK,5,\n"), "{tidy}");
    }
}

#[test]
fn a_central_banks_long_title_is_known_for_a_rate() {
    let files = [
        "DATE,\"Euribor 1-year - Historical close, average of observations through period (FM.M.U2)\"\n2023-01-03,3.4\n2023-01-04,3.47\n",
        ";BBSIS.D.I.ZST\n;Zinsstrukturkurve (Svensson-Methode) / 1,0 Jahr RLZ\nEinheit;Prozent\n2023-01-03;3,40\n2023-01-04;3,47\n",
    ];
    for text in files {
        let rates = &read(text).unwrap().data.records[""][&foundation::dataset::Role::Rate].values;
        // Euribor is simple interest over 365/360 of a year; the Bundesbank's curve is taken as it is.
        let first = if text.contains("Euribor") { libm::log(1.0 + 0.034 * 365.0 / 360.0) } else { 0.034 };
        assert!(rates.len() == 2 && (rates[0] - first).abs() < 1e-8, "{rates:?}");
    }
}
