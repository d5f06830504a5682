//! KMV's default point, and the Credit Research Initiative's estimator.

use crate::support::*;

fn bank() -> String {
    fixture_path("cri_bank.csv")
}

#[test]
fn cri_agrees_with_the_oracle() {
    for case in list(&fixture("cri.json")["cases"]) {
        let fit = report(
            &format!("fit --model cri{}", flags(case, "other-share=other_share days-per-year=days_per_year")),
            &[&bank()],
        );
        assert_relative(&fit["asset_volatility"], number(&case["volatility"]), 1e-6);
        assert_relative(&fit["distance_to_default"], number(&case["distance"]), 1e-6);
        assert_eq!(fit["default_point"]["probability"], fit["real_world"]["default_probability"]);
        assert!(warning_codes(&fit).iter().all(|code| *code != "debt-steps"));
    }
}

#[test]
fn cri_keeps_its_own_year_and_terms_in_a_file_a_link_a_panel_and_price() {
    let (saved, expected) = (scratch_path("saved.json"), &fixture("cri.json")["cases"][0]);
    let fit = report("fit --model cri --forbearance 90% --days 63", &[&bank(), "--save", &saved]);
    assert_relative(&fit["distance_to_default"], number(&expected["distance"]), 1e-6);
    let link = output("fit --model cri --link", &[&bank()]);
    for stored in [saved.as_str(), link.trim()] {
        assert_eq!(report("run", &[stored])["distance_to_default"], fit["distance_to_default"]);
    }
    let panel = report("panel --model cri,black-scholes", &[&bank()]);
    assert_eq!(panel["rows"][0]["fits"][0]["figures"]["distance_to_default"], fit["distance_to_default"]);
    assert!(output("panel --model cri", &[&bank()]).contains("the distance to default of this bank was"));

    let settings = fit["price_settings"].as_object().unwrap().iter();
    let line: String = settings.map(|(name, value)| format!(" --{name} {}", value.as_str().unwrap())).collect();
    let price = report(&format!("price{line}"), &[]);
    assert_relative(&price["premium_bp"], number(&fit["premium_bp"]), 1e-6);
    assert_relative(&price["real_world"]["distance_to_default"], number(&expected["distance"]), 1e-6);
}

#[test]
fn cri_is_within_five_percent_of_the_initiatives_own_estimates() {
    let Some(folder) = real_data("many_banks") else { return };
    let published = rows(&std::fs::read_to_string(format!("{folder}/published_estimates.csv")).unwrap());
    let mut close = 0;
    for year in ["2009", "2014"] {
        let wanted: Vec<_> = published.iter().filter(|row| row["year"] == year).collect();
        let line = format!("panel --model cri --csv --other-share {}", wanted[0]["other_liability_share"]);
        let found = rows(&output(&line, &[&format!("{folder}/banks_{year}.csv")]));
        for row in wanted {
            let ours = &found.iter().find(|ours| ours["bank"] == row["bank"]).unwrap()["cri_asset_volatility"];
            close += usize::from((number(&cell(ours)) / number(&cell(&row["asset_volatility"])) - 1.0).abs() <= 0.05);
        }
    }
    assert!(100 * close >= 95 * published.len(), "{close} of {}", published.len());
}

#[test]
fn kmvs_point_stands_for_the_debt_under_any_model_and_says_what_it_leaves_out() {
    // The last report has 110 of short-term debt, 146 of long-term debt and 854 of other liabilities.
    for model in ["garch", "black-scholes", "kmv"] {
        let [point, typed] = ["--default-point kmv", "--debt 183"]
            .map(|debt| report(&format!("fit --method plain --model {model} {debt}"), &[&bank()]));
        assert_eq!(point["distance_to_default"], typed["distance_to_default"]);
        assert_relative(&point["default_point"]["share_left_out"], 1.0 - 183.0 / 1110.0, 1e-12);
        assert!(warning_codes(&point).contains(&"liabilities-left-out") && typed["default_point"].is_null());
    }
    let text = output("fit --model black-scholes --default-point kmv", &[&bank()]);
    assert!(
        text.starts_with("This bank on 2021-10-08: the distance to default is ")
            && text.contains("per unit of the default point"),
        "{text}"
    );
    assert!(text.lines().next().unwrap().contains("leaves out 83.51%"), "{text}");
}

#[test]
fn a_statements_own_other_liabilities_do_not_hide_its_deposits() {
    let lines: String = dates()
        .zip(wandering(200))
        .map(|(date, equity)| format!("{date},{equity},100000,10000,8000,2000,110000\n"))
        .collect();
    let file = scratch(
        "bank.csv",
        format!("date,equity,debt,short_term_debt,long_term_debt,other_liabilities,book_assets\n{lines}"),
    );
    assert_eq!(
        number(&report("fit --model cri --other-share 50% --rate 1%", &[&file])["terms"]["debt"]),
        10_000.0 + 4_000.0 + 41_000.0
    );
}

#[test]
fn what_a_default_point_lacks_is_named() {
    let file = |name: &str, headings: &str, figures: &str| {
        let lines: String =
            dates().zip(wandering(200)).map(|(date, equity)| format!("{date},{equity},{figures}\n")).collect();
        scratch(name, format!("date,equity,{headings}\n{lines}"))
    };
    assert_refused("fit --model cri", &[&file("a.csv", "debt", "90000")], &["short_term_debt", "long_term_debt"]);
    let classes = file("b.csv", "short_term_debt,long_term_debt", "30000,40000");
    assert_refused("fit --model cri", &[&classes], &["other_liabilities"]);
    assert_refused("fit --model cri --other-share 0", &[&classes], &["book_assets"]);
    assert_refused("fit --default-point kmv --debt 5", &[&classes], &["--debt", "default point"]);
    assert!(output("fit --model kmv --default-point kmv", &[&classes]).contains("no total of liabilities"));
    assert_refused(
        "fit --default-point kmv",
        &[&file("c.csv", "debt,short_term_debt,long_term_debt", "90000,0,0")],
        &["is zero"],
    );
}
