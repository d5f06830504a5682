//! Tables as journals print them, the choice of what to export, and the dataset for regressions.

use std::fs::{read_dir, read_to_string};

use crate::support::*;

const PANEL: &str = "panel --example sector --example-banks 4 --example-years 3 --estimator penalised";

fn export(line: &str) -> (String, Vec<String>) {
    let folder = scratch_path("chosen");
    output(line, &["--export", &folder]);
    let mut names: Vec<String> =
        read_dir(&folder).unwrap().map(|it| it.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    (folder, names)
}

#[test]
fn an_estimate_has_its_stars_and_its_error_beneath() {
    let line = "fit --example crisis --estimator penalised --draws 0";
    let (fit, table) = (report(line, &[]), exported(line, &[])("estimates"));
    let beta = &fit["parameters"]["beta"];
    let place = table.iter().position(|row| row["Parameter"].starts_with('β')).unwrap();
    let own = |row: usize| cell(table[row].iter().find(|(name, _)| name.contains("GARCH")).unwrap().1);
    assert_eq!([own(place), own(place + 1)], [beta["estimate"].clone(), beta["std_error"].clone()]);

    let printed = prose(&format!("{line} --tables estimates-t"), &[]);
    assert!(number(&beta["t_statistic"]) > 2.58);
    assert!(printed.contains(&format!("{:.4}***", number(&beta["estimate"]))), "{printed}");
    assert!(printed.contains(&format!("({:.2})", number(&beta["t_statistic"]))), "{printed}");
}

#[test]
fn an_export_has_only_the_tables_wanted_and_an_index() {
    let (folder, all) = export(PANEL);
    assert!(["tidy.csv", "tidy-dictionary.csv", "garch-beta.csv"].iter().all(|name| all.contains(&name.to_string())));
    let index = read_to_string(format!("{folder}/index.html")).unwrap();
    assert!(index.find("garch-premium_bp.tex").unwrap() < index.find("garch-beta.tex").unwrap());

    let expected = ["backstop-files.csv", "garch-estimates.csv", "garch-estimates.tex", "index.html", "tables.xlsx"];
    assert_eq!(export(&format!("{PANEL} --tables garch-estimates")).1, expected);
    assert!(export(&format!("{PANEL} --tables main")).1.len() < 20);
    assert_refused(&format!("{PANEL} --tables premiums"), &[], &["premiums", "garch-premium_bp", "models-premium"]);
}

#[test]
fn someone_elses_index_is_left_alone() {
    let folder = scratch_path("site");
    std::fs::create_dir(&folder).unwrap();
    std::fs::write(format!("{folder}/index.html"), "mine").unwrap();
    for _ in 0..2 {
        output("fit --example calm --model black-scholes", &["--export", &folder]);
    }
    assert_eq!(read_to_string(format!("{folder}/index.html")).unwrap(), "mine");
}

#[test]
fn a_journals_chart_is_grey_and_has_its_words_in_a_caption() {
    let (folder, _) = export("fit --method plain --example crisis --model black-scholes --tables premium --journal");
    let [svg, caption] =
        ["premium.svg", "premium-caption.txt"].map(|name| read_to_string(format!("{folder}/{name}")).unwrap());
    assert!(svg.contains("width=\"88mm\"") && !svg.contains("hindsight") && caption.contains("hindsight"));
    for colour in svg.split("=\"#").skip(1) {
        assert!(colour[..2] == colour[2..4] && colour[2..4] == colour[4..6], "{}", &colour[..6]);
    }
}

#[test]
fn ten_years_of_premiums_are_one_table_on_one_page() {
    let (folder, _) = export(
        "panel --example sector --example-banks 25 --example-years 10 --model black-scholes --tables black-scholes-distance_to_default",
    );
    let latex = read_to_string(format!("{folder}/black-scholes-distance_to_default.tex")).unwrap();
    assert_eq!((latex.matches("\\toprule").count(), latex.contains("longtable")), (1, false), "{latex}");
}

#[test]
fn a_list_of_banks_keeps_the_mean_of_all() {
    let all = exported(PANEL, &[])("garch-premium_bp");
    let some = exported(PANEL, &["--list", "Sim 3,Sim 1"])("garch-premium_bp");
    let figures = |row: &std::collections::BTreeMap<String, String>| [row["Bank"].clone(), row["2024"].clone()];
    assert_eq!(some.iter().map(figures).collect::<Vec<_>>(), [2, 0, 4, 5].map(|row| figures(&all[row])));
    assert_refused(&format!("{PANEL} --list Nobody"), &[], &["--list", "Sim 1"]);
}

#[test]
fn the_long_form_has_the_panels_figures_under_names_that_stata_takes() {
    let [wide, long, dictionary] =
        ["csv", "tidy", "dictionary"].map(|form| rows(&output(&format!("{PANEL} --{form}"), &[])));
    assert_eq!(long.len(), 2 * wide.len());

    let mut described: Vec<&String> = dictionary.iter().map(|column| &column["name"]).collect();
    described.sort();
    assert_eq!(described, long[0].keys().collect::<Vec<_>>());
    assert!(
        described.iter().all(|name| name.len() <= 32 && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_'))
    );

    for (wide, garch) in wide.iter().zip(long.iter().step_by(2)).filter(|(wide, _)| wide["garch_problem"].is_empty()) {
        let pairs =
            [("premium_bp", "garch_premium_bp"), ("persistence", "garch_persistence"), ("leverage", "market_leverage")];
        assert!(pairs.iter().all(|(short, long)| garch[*short] == wide[*long]));
        assert_eq!((garch["estimator"].as_str(), &garch["year"][..]), ("penalised", &wide["window_to"][..4]));

        let [debt, equity] = ["debt", "equity"].map(|name| number(&cell(&garch[name])));
        assert_relative(&cell(&garch["leverage"]), debt / (debt + equity), 1e-12);
    }
}

#[test]
fn the_help_is_grouped_and_its_examples_run() {
    let (short, long) = (output("fit -h", &[]), output("fit --help", &[]));
    assert!(short.matches(" --").count() < 25 && !short.contains("--prior-width"));
    assert!(["The bank:", "The method:", "The insurance:", "--prior-width"].iter().all(|part| long.contains(part)));

    let sample = ["prices", "balance-sheet", "rates"]
        .map(|name| format!("{}/docs/sample/{name}.csv", env!("CARGO_MANIFEST_DIR")));
    for task in ["price", "panel", "sector", "fund"] {
        let help = output(task, &["-h"]);
        output(help.lines().find_map(|line| line.strip_prefix("For example: backstop ")).unwrap(), &[]);
    }

    assert!(output("fit", &as_strs(&sample)).contains("GARCH, penalised"));
}
