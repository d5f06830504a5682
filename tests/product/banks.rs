//! The panel and the sector.

use serde_json::Value;

use crate::support::*;

#[test]
fn stand_alone_premiums_match_hovakimian_kane_and_laeven() {
    let Some(files) = us_files() else { return };
    let csv = output("sector --csv", &as_strs(&files));
    assert!(csv.starts_with("date,bank,stand_alone_bp,systemic_bp,"));
    for (bank, printed) in
        fixture("published.json")["hovakimian_kane_laeven_2015"]["stand_alone_bp"].as_object().unwrap()
    {
        let on = |date: &str| {
            csv.lines()
                .find_map(|line| line.strip_prefix(&format!("{date},{bank},")))
                .unwrap()
                .split(',')
                .next()
                .unwrap()
                .parse::<f64>()
                .unwrap()
        };
        let mean = ["2008-09-30", "2008-12-31", "2009-03-31", "2009-06-30"].map(on).iter().sum::<f64>() / 4.0;
        assert_relative(&mean.into(), number(printed), 0.1);
    }
}

fn premium(row: &Value, model: usize) -> f64 {
    number(&row["fits"][model]["figures"]["premium_bp"])
}

#[test]
fn the_us_panel_has_no_failed_cell_and_peaks_in_the_crisis() {
    let Some(files) = us_files() else { return };
    let panel = report("panel", &as_strs(&files));
    assert_eq!((list(&panel["banks"]).len(), list(&panel["periods"]).len(), list(&panel["rows"]).len()), (8, 10, 80));
    for model in [0, 1] {
        let total = |year: &i32| {
            let label = year.to_string();
            list(&panel["rows"]).iter().filter(|row| row["period"] == label).map(|row| premium(row, model)).sum::<f64>()
        };
        assert!(matches!((2008..=2017).max_by(|a, b| total(a).total_cmp(&total(b))), Some(2009 | 2010)));
    }
}

#[test]
fn lehman_is_priced_to_its_last_day_and_no_further() {
    let Some(workbook) = real_data("exports/workbook_20_firms.xlsx") else { return };
    let panel = report("panel --from 2007-01-01 --to 2009-12-31 --bank LEH,JPM", &[&workbook]);
    let lehman: Vec<&Value> = list(&panel["rows"]).iter().filter(|row| row["bank"] == "LEH").collect();
    assert_eq!(
        lehman.iter().map(|row| row["date"].as_str().unwrap()).collect::<Vec<_>>(),
        ["2007-12-31", "2008-09-15"]
    );
    assert!(premium(lehman[1], 1) > 10.0 * premium(lehman[0], 1));

    let sector = output("sector --csv", &[&workbook]);
    let last = sector.lines().rfind(|line| line.contains(",LEH,")).unwrap();
    assert!(last.starts_with("2008-09-30,LEH,") && last.contains(",last traded on 2008-09-15,"), "{last}");
}

#[test]
fn a_cell_is_the_fit_of_its_bank_and_window_whatever_the_threads() {
    let rows = |bank: &str, values: Vec<f64>| {
        dates().zip(values).map(|(date, value)| format!("{date},{bank},{value},100000\n")).collect::<String>()
    };
    let file = scratch(
        "banks.csv",
        format!("date,bank,equity,debt\n{}{}", rows("A", wandering(730)), rows("Flat", vec![8000.0; 365])),
    );
    let line = "panel --method plain --rate 1% --more-forbearance 100% --more-classes 10%/5% --flat-premium 5";
    let [one, three] = [1, 3].map(|threads| output(&format!("{line} --csv --threads {threads}"), &[&file]));
    assert_eq!((one.lines().count(), &one), (1 + 3 * 4, &three));

    let panel = report(line, &[&file]);
    let row = list(&panel["rows"]).iter().find(|row| row["period"] == "2023" && row["variant"] == 3).unwrap();
    let fit = report(
        "fit --method plain --bank A --from 2022-01-01 --to 2022-12-31 --rate 1% --forbearance 1 --senior 10% --subordinated 5%",
        &[&file],
    );
    assert_eq!(
        [premium(row, 0), premium(row, 1)],
        [number(&fit["premium_bp"]), number(&fit["beside"][0]["premium_bp"])]
    );
    assert!(
        list(&panel["rows"]).last().unwrap()["fits"][0]["reason"]["message"]
            .as_str()
            .unwrap()
            .starts_with("Equity is constant")
    );
}
