//! Which files are taken to be one bank's.

use super::*;

const STATEMENT: &str = "date,total liabilities\n2020-12-31,20000\n";

/// The banks' names, and whether a note says that some files were taken for one bank's.
fn banks(files: &[(&str, &str)]) -> (Vec<String>, bool) {
    let files: Vec<_> = files.iter().map(|(name, text)| (*name, text.as_bytes())).collect();
    let import = read_with(&files, &Corrections::default()).unwrap();
    let names = import.data.banks().iter().map(|bank| bank.name.into()).collect();
    (names, import.warnings.iter().any(|warning| warning.code == WarningCode::BanksPaired))
}

fn in_month(month: &str) -> String {
    EQUITY.replace("2021-03", month)
}

#[test]
fn a_like_price_continues_a_series_only_if_it_follows_soon() {
    let count = |month: &str| banks(&[("one.csv", EQUITY), ("other.csv", &in_month(month))]).0.len();
    assert_eq!([count("2021-04"), count("2024-04")], [1, 2]);
}

#[test]
fn prices_that_only_adjoin_are_joined_with_a_note_if_their_names_are_unlike() {
    let joined = |first: &str, second: &str| banks(&[(first, EQUITY), (second, &in_month("2021-04"))]);
    assert_eq!(joined("Alder prices.csv", "Birch prices.csv"), (vec![String::new()], true));
    assert_eq!(joined("Alder March.csv", "Alder April.csv"), (vec![String::new()], false));
    assert_eq!(joined("prices.csv", "prices (1).csv"), (vec![String::new()], false));
}

#[test]
fn prices_that_only_adjoin_stay_apart_if_their_names_are_those_of_two_banks() {
    let later = in_month("2021-04");
    assert_eq!(banks(&[("ALD/prices.csv", EQUITY), ("BIR/prices.csv", &later)]).0, ["ALD", "BIR"]);

    let with_statements = [
        ("Alder prices.csv", EQUITY),
        ("Birch prices.csv", &later),
        ("Alder balance sheet.csv", STATEMENT),
        ("Birch balance sheet.csv", STATEMENT),
    ];
    assert_eq!(banks(&with_statements), (vec!["Alder".into(), "Birch".into()], false));
}

#[test]
fn prices_that_agree_are_one_banks_in_whatever_folders() {
    assert_eq!(banks(&[("OLD/prices.csv", EQUITY), ("NEW/prices.csv", EQUITY)]), (vec![String::new()], false));
}

#[test]
fn files_of_one_name_take_their_folders_names_and_can_be_corrected_by_them() {
    let (doubled, tripled) = (EQUITY.replace(",12", ",24"), EQUITY.replace(",12", ",36"));
    let files = [("Alder/prices.csv", EQUITY), ("Birch/prices.csv", &doubled), ("Cedar/prices.csv", &tripled)];
    assert_eq!(banks(&files).0, ["Alder", "Birch", "Cedar"]);
    let files = files.map(|(name, text)| (name, text.as_bytes()));

    let data = read_with(&files, &Corrections::default()).unwrap().data;
    assert_eq!(["prices", "prices #2"].map(|name| data.name_of(name).unwrap()), ["Alder", "Birch"]);
    let data = read_with(&[files[2], files[0], files[1]], &Corrections::default()).unwrap().data;
    assert_eq!(["prices", "prices #2"].map(|name| data.name_of(name).unwrap()), ["Cedar", "Alder"]);

    let without = BankCorrection { name: "Birch".into(), same_as: None };
    let corrections = Corrections { banks: vec![without], ..Corrections::default() };
    let import = read_with(&files, &corrections).unwrap();
    assert_eq!(import.data.records.keys().collect::<Vec<_>>(), ["Alder", "Cedar"]);
}
