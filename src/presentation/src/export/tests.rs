use calamine::{Data, Reader, Xlsx};
use foundation::message::{Locale, say};
use foundation::text::format::Unit;

use super::*;
use crate::Cell;

fn hostile() -> Table {
    let mut table = Table::new("t", say::verbatim("β & co"), ["Bank", "Premium"].map(say::verbatim).into());
    table.push(say::verbatim("=HYPERLINK(\"x\")"), [Cell::figure(-4.86e-40, Unit::Number)]);
    table.push(say::verbatim("[\\input{x}] 5%"), [Cell::figure(0.233_626, Unit::Percent)]);
    table
}

fn matrix(name: &str, rows: usize, years: i32) -> Table {
    let headings = std::iter::once(say::BANK.into()).chain((2001..=2000 + years).map(say::verbatim));
    let mut table = Table::new("t", say::PREMIUM_BP, headings.collect());
    for _ in 0..rows {
        table.push(say::verbatim(name), (0..years).map(|_| Cell::figure(1_234_567.0, Unit::Money)));
    }
    table
}

#[test]
fn csv_has_full_figures_no_formulas_and_what_it_is() {
    assert_eq!(
        hostile().to_csv("JPM"),
        "Bank,Premium,About\n\"'=HYPERLINK(\"\"x\"\")\",-4.86e-40,β & co: JPM\n[\\input{x}] 5%,0.233626,\n"
    );
}

#[test]
fn a_workbook_has_numbers_as_numbers_and_no_formulas() {
    let bytes = Sheet::workbook(&Sheet::of_tables([hostile(), hostile()].iter(), "=1+1")).unwrap();
    let mut workbook = Xlsx::new(std::io::Cursor::new(bytes)).unwrap();
    assert_eq!(workbook.sheet_names(), ["1 t", "2 t"]);
    let sheet = workbook.worksheet_range("2 t").unwrap();
    assert_eq!(sheet.rows().nth(2).unwrap(), [Data::String("=HYPERLINK(\"x\")".into()), Data::Float(-4.86e-40)]);
    assert_eq!((&sheet[(3, 1)], &sheet[(6, 0)]), (&Data::Float(0.233_626), &Data::String("=1+1".into())));
    assert!(workbook.worksheet_formula("2 t").unwrap().is_empty());
}

#[test]
fn a_doubtful_figure_stays_marked() {
    let mut table = Table::new("t", say::PREMIUM_BP, ["Bank", "2008", "2009"].map(say::verbatim).into());
    let figure = |is_doubtful| Cell { is_doubtful, ..Cell::figure(5.0, Unit::BasisPoints) };
    table.push(say::verbatim("A"), [figure(false), figure(true)]);
    table.push(say::verbatim("B"), [figure(false), figure(false)]);
    assert_eq!(table.to_csv("x"), "Bank,2008,2009,Doubtful,About\nA,5,5,2009,\"Premium, bp: x\"\nB,5,5,,\n");
    let latex = table.to_latex("x");
    assert!(latex.contains("$5.00$\\textsuperscript{*}") && latex.contains("{*}The fit has a serious warning."));
}

#[test]
fn latex_has_no_commands_of_the_users() {
    let latex = hostile().to_latex("\\def%");
    assert!(
        latex.contains("\\caption{$\\beta$ \\& co}") && latex.contains("& $-4.860 \\times 10^{-40}$ \\\\"),
        "{latex}"
    );
    assert!(latex.contains("{[}\\textbackslash{}input\\{x\\}{]} 5\\% & $23.36$\\% \\\\"), "{latex}");
    assert!(latex.contains("\\textbackslash{}def\\%"), "{latex}");
}

#[test]
fn latex_breaks_a_long_table_splits_a_wide_one_and_names_its_engine() {
    let [small, long, wide] = [(3, 3), (60, 3), (3, 14)].map(|(rows, years)| matrix("A", rows, years).to_latex(""));
    assert!(small.starts_with("% Compile with pdfLaTeX") && !small.contains("longtable"), "{small}");
    assert!(long.contains("{booktabs,longtable}") && long.contains("\\endhead") && !long.contains("{table}"), "{long}");
    assert_eq!((wide.matches("\\begin{tabular}").count(), wide.matches("$1234567$").count()), (2, 42), "{wide}");
    assert!(
        matrix("招商银行", 1, 1)
            .to_latex("")
            .starts_with("% Compile with XeLaTeX. Needs \\usepackage{booktabs} and \\usepackage{ctex}")
    );
}

#[test]
fn a_split_table_keeps_each_rank_beside_its_figure() {
    for name in ["A", "A longer name", "A name that is longer still"] {
        let mut table = matrix(name, 3, 14);
        table.columns.iter_mut().skip(2).step_by(2).for_each(|heading| *heading = "Rank".into());
        let latex = table.to_latex("");
        assert!(latex.matches("\\toprule").count() > 1, "{latex}");
        assert!((2001..2014).step_by(2).all(|year| latex.contains(&format!("{year} & Rank"))), "{latex}");
    }
}

#[test]
fn in_chinese_the_names_of_csv_columns_stay() {
    let (csv, latex) = crate::language(Some(Locale::Chinese)).during(|| {
        let table = matrix("A", 1, 1);
        (table.to_csv(""), table.to_latex(""))
    });
    assert!(csv.starts_with("Bank,2001,About\nA,1234567,"), "{csv}");
    assert!(latex.contains("银行 & 2001") && latex.contains("$1{,}234{,}567$"), "{latex}");
}
