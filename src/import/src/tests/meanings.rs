//! What columns are taken to mean, and when the reader asks instead.

use foundation::dataset::Role;

use super::*;

fn roles_of(text: &str) -> String {
    read(text).unwrap().data.to_csv().lines().next().unwrap().into()
}

fn codes(import: &Import) -> Vec<&str> {
    import.warnings.iter().map(|warning| warning.code.as_ref()).collect()
}

#[test]
fn a_word_beside_a_known_heading_keeps_it_from_being_read() {
    let headings = "Dividend Yield|DIV_YIELD|LOAN_RATE|Earnings yield|10 year rate|Net interest income|Interest expense|Net debt|\
        Senior deposits|Lease liabilities|Change in deposits|Brokered deposits|Risk-weighted assets|Treasury shares|\
        Settlement price|Free float market cap|Debt (% of assets)|Value traded";
    for heading in headings.split('|') {
        let text = weeks(&format!("Date,Close,{heading}"), |day, date| format!("{date},4{day},3"));
        let import = read(&text).unwrap();
        assert_eq!(import.data.records[""].keys().collect::<Vec<_>>(), [&Role::Price], "{heading}");
        assert_eq!(import.files[0].sheets[0].columns[2].role, "ignore");
    }
    let named = weeks("Date,JPM Close,JPM Liabilities,1Y Treasury rate", |day, date| format!("{date},4{day},900,3"));
    assert_eq!(roles_of(&named), "date,price,debt,rate");
}

#[test]
fn a_guess_is_marked_and_every_column_has_its_reason() {
    let import = read(&weeks("Date,Acme close,Open", |day, date| format!("{date},4{day},3"))).unwrap();
    let columns = &import.files[0].sheets[0].columns;
    let shown: Vec<_> = columns.iter().map(|column| (column.role, column.is_guess, column.reason.code())).collect();
    let expected =
        [("date", false, "holds-dates"), ("price", true, "named-in-heading"), ("ignore", false, "not-needed")];
    assert_eq!(shown, expected.map(|(role, is_guess, code)| (role, is_guess, code.to_string())));
    assert_eq!(codes(&import), ["assumed-role"]);
}

#[test]
fn figures_that_cannot_have_their_role_are_not_read() {
    for (heading, figure) in [("Rate", 400), ("Total return", 1500), ("Split", 4), ("Closed", 40)] {
        let text = weeks(&format!("Date,Close,{heading}"), |day, date| format!("{date},4{day},{figure}"));
        assert_eq!(roles_of(&text), "date,price", "{heading}");
    }
}

#[test]
fn unknown_columns_that_are_not_plainly_banks_are_asked_about() {
    let quarterly = "Date,BAC,C\n2020-09-30,900,800\n2020-12-31,910,820\n";
    let tables = [
        quarterly.into(),
        weeks("Date,aaa,bbb", |day, date| format!("{date},40{day},900")),
        weeks("Date,เปิด,สูง,ต่ำ,ปิด", |day, date| {
            format!("{date},{0}.1,{0}.9,{0}.0,{0}.5", 40 + day)
        }),
    ];
    for text in tables {
        assert!(refusal(&text).starts_with("`column` roles are needed"), "{text}");
    }
    let role =
        ColumnCorrection { column: "liabilities.csv".into(), role: Some("debt".into()), ..ColumnCorrection::default() };
    let prices = weeks("Date,BAC,C", |day, date| format!("{date},{},{}", 40 + day, 90 - day));
    let files = [("liabilities.csv", quarterly.as_bytes()), ("caps.csv", prices.as_bytes())];
    let data = read_with(&files, &Corrections { columns: vec![role], ..Corrections::default() }).unwrap().data;
    assert_eq!(data.records["C"].keys().collect::<Vec<_>>(), [&Role::Value, &Role::Debt]);
}

#[test]
fn borrowings_alone_are_never_the_debt() {
    for header in ["Total debt,Staff", "Short-term debt,Long-term debt", "dlcq,dlttq"] {
        let record = &read(&format!("Quarter,{header}\nQ3 2020,4,3\nQ4 2020,4,3\n")).unwrap().data.records[""];
        assert!(record.contains_key(&Role::Borrowings) && !record.contains_key(&Role::Debt), "{header}");
    }
}

#[test]
fn a_factor_files_rate_is_for_the_time_between_its_rows() {
    let monthly = ",Mkt-RF,SMB,HML,RF\n202210,1,1,1,0.25\n202211,1,1,1,0.25\n202212,1,1,1,0.25\n\n \
        Annual Factors: January-December\n,Mkt-RF,SMB,HML,RF\n2021,1,1,1,0.04\n2022,1,1,1,1.43\n";
    assert_eq!(tidy(&[("file.csv", monthly)]), "date,rate\n2022-10-31,0.03\n2022-11-30,0.03\n2022-12-31,0.03\n");
}

#[test]
fn pence_are_converted_where_that_is_said_and_asked_about_where_it_is_likely() {
    let pounds = "date,price\n2021-03-15,2.5\n2021-03-16,2.6\n";
    for text in [
        "Date,Close (p)\n2021-03-15,250\n2021-03-16,260\n",
        "Date,Close,Currency\n2021-03-15,250,GBX\n2021-03-16,260,GBX\n",
    ] {
        assert_eq!(tidy(&[("LLOY.L.csv", text)]), pounds);
    }
    let file = [("LLOY.L.csv", pounds.as_bytes())];
    assert_eq!(codes(&read_with(&file, &Corrections::default()).unwrap()), ["prices-in-pence"]);
    let unit = ColumnCorrection { column: "price".into(), unit: Some(1.0), ..ColumnCorrection::default() };
    assert!(
        read_with(&file, &Corrections { columns: vec![unit], ..Corrections::default() }).unwrap().warnings.is_empty()
    );
}

#[test]
fn two_names_can_be_one_bank_and_a_bank_can_be_left_out() {
    let market = "date,bank,equity\n2008-09-11,LEH,5\n2008-09-12,LEHMQ,4\n2008-09-12,JPM,90\n2008-09-12,AIG,30\n";
    let change =
        |name: &str, same_as: Option<&str>| BankCorrection { name: name.into(), same_as: same_as.map(String::from) };
    let read = |banks| read_with(&[("file.csv", market.as_bytes())], &Corrections { banks, ..Corrections::default() });
    let data = read(vec![change("lehmq", Some("LEH")), change("AIG", None)]).unwrap().data;
    assert_eq!(data.to_csv(), "date,bank,equity\n2008-09-12,JPM,90\n2008-09-11,LEH,5\n2008-09-12,LEH,4\n");
    assert_eq!(read(vec![change("BSC", None)]).err().unwrap().setting_name(), Some("without-bank"));
}

#[test]
fn one_banks_faulty_rows_cast_no_doubt_on_another() {
    let text = weeks("date,bank,equity", |day, date| {
        format!("{date},A,4{day}\n{date},B,5{day}\n{date},B,6{day}\n{date},C,7{day}")
    });
    let data = read(&(text + "2023-01-02,C,1\n")).unwrap().data;
    assert_eq!(data.records.keys().collect::<Vec<_>>(), ["A", "C"]);
    let is_doubted = |name: &str| data.own(name).remarks().any(|warning| warning.serious);
    assert_eq!([is_doubted("A"), is_doubted("C")], [false, true]);
}
