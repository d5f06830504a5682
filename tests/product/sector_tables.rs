//! The sector's periods, its tables, and the measures that stand beside its premiums.

use serde_json::Value;

use crate::support::*;

/// The market's return on each of 400 days: a ramp from −3% to 3%, shuffled.
fn market_returns() -> Vec<f64> {
    (0..400).map(|day| f64::from(day * 37 % 101 - 50) * 0.0006).collect()
}

/// Banks A to D, whose returns are 1 to 4 times the market's, and whose sizes run the other way.
fn sector(index: &str, market: &[f64]) -> String {
    let levels = |start: f64, beta: f64| {
        market.iter().scan(start, move |level, change| {
            *level *= 1.0 + beta * change;
            Some(*level)
        })
    };
    let mut text = "date,bank,equity,debt,book_assets,Tier 1 ratio\n".to_string();
    for (bank, beta) in ["A", "B", "C", "D"].into_iter().zip([1.0, 2.0, 3.0, 4.0]) {
        let (debt, ratio) = (120_000.0 / beta, 8.0 + beta);
        text.extend(
            dates()
                .zip(levels(debt / 10.0, beta))
                .map(|(date, equity)| format!("{date},{bank},{equity},{debt},{},{ratio}\n", 1.1 * debt)),
        );
    }
    text.extend(dates().zip(levels(100.0, 1.0)).map(|(date, level)| format!("{date},{index},{level},,,\n")));
    scratch("sector.csv", text)
}

fn on<'a>(report: &'a Value, date: &str) -> &'a [Value] {
    list(&list(&report["months"]).iter().find(|month| month["date"] == date).unwrap()["banks"])
}

#[test]
fn shortfall_and_srisk_follow_their_definitions() {
    let returns = market_returns();
    let report = report("sector --market world", &[&sector("World", &returns)]);
    // The year to 31 January 2022 is days 31 to 395, and 5% of 365 rounds up to 19.
    let mut year = returns[31..396].to_vec();
    year.sort_by(f64::total_cmp);
    let mean_loss = |days: usize| -year[..days].iter().sum::<f64>() / days as f64;
    let (worst, large) = (mean_loss(19), mean_loss(year.iter().filter(|change| **change < -0.02).count()));
    let banks = on(&report, "2022-01-31");
    let srisk = |(bank, beta): (&Value, f64)| {
        0.08 * number(&bank["debt"]) - 0.92 * number(&bank["equity"]) * libm::exp(-18.0 * beta * large)
    };
    let betas = || banks.iter().zip([1.0, 2.0, 3.0, 4.0]);
    let total: f64 = betas().map(srisk).filter(|srisk| *srisk > 0.0).sum();
    for (bank, beta) in betas() {
        assert_relative(&bank["mes"], beta * worst, 1e-9);
        assert_relative(&bank["srisk"], srisk((bank, beta)), 1e-9);
        assert_relative(&bank["srisk_share"], srisk((bank, beta)).max(0.0) / total, 1e-9);
    }
    let early = &on(&report, "2021-06-30")[0];
    assert!(early["mes"].is_null() && early["market_remark"].as_str().unwrap().contains("246 are needed"));
    assert!(!warning_codes(&report).contains(&"no-debt"));
}

#[test]
fn missing_inputs_leave_their_cells_empty_and_stop_nothing() {
    let calm: Vec<f64> = market_returns().iter().map(|change| change / 2.0).collect();
    let found = report("sector --periods 1999", &[&sector("SPX", &calm)]);
    let bank = &on(&found, "2022-01-31")[0];
    assert!(found["market"] == "SPX" && bank["mes"].is_number() && bank["srisk"].is_null());
    assert!(bank["market_remark"].as_str().unwrap().contains("never fell 2%"));
    assert!(warning_codes(&found).contains(&"empty-period"));

    let file = sector("World", &calm);
    assert!(on(&report("sector", &[&file]), "2022-01-31")[0]["mes"].is_null());
    assert_refused("sector --market Mars", &[&file], &["--market", "World"]);
    assert_refused("sector --price-index CPI", &[&file], &["--price-index", "macro"]);
    assert_refused("sector --periods 2009-2008", &[&file], &["--periods", "2005-2007"]);
}

#[test]
fn the_tables_of_a_period_are_of_its_months() {
    let file = sector("Market", &market_returns());
    let own = scratch("stress.csv", "bank,My score\nA,9\nB,7\nC,7\nD,1\n");
    let (line, more) = (
        "sector --periods 2021-09..2022-01 --means-of quarter-ends",
        [&file, &own, "--column", "My score=own_measure"],
    );
    let (table, report) = (exported(line, &more), report(line, &more));
    let premiums = ["2021-09-30", "2021-12-31"].map(|date| number(&on(&report, date)[3]["stand_alone_bp"]));
    let of_d = |id: &str| table(id).into_iter().find(|row| row["Bank"] == "D").unwrap();
    let (mean, label, suffix) = ((premiums[0] + premiums[1]) / 2.0, "2021-09 – 2022-01", "2021-09-to-2022-01");
    assert_relative(&cell(&of_d("stand-alone-by-period")[label]), mean, 1e-12);
    assert_relative(&cell(&of_d(&format!("rankings-{suffix}"))["Stand-alone premium, bp"]), mean, 1e-12);
    assert_relative(&cell(&table("stand-alone-by-size")[3][label]), mean, 1e-12);
    let largest = table(&format!("largest-banks-{suffix}"));
    assert_eq!(largest.iter().map(|row| row["Bank"].as_str()).collect::<String>(), "ABCD");
    assert_relative(&cell(&largest[3]["Stand-alone premium, bp"]), premiums[0].max(premiums[1]), 1e-12);

    let sample = table("sample").pop().unwrap();
    assert_eq!([&sample["Period"], &sample["Banks"], &sample["Observations"]], [label, "4", "8"]);
    assert_relative(&cell(&sample["Mean book assets"]), 1.1 * 62_500.0, 1e-12);
    assert_relative(&cell(&sample["Mean Tier 1 ratio"]), 0.105, 1e-12);

    // The ranks are 4, 3, 2, 1 and 1, 2.5, 2.5, 4.
    let correlations = table(&format!("rank-correlations-{suffix}"));
    let of_shortfall = correlations.iter().find(|row| row["Measure"] == "Marginal expected shortfall").unwrap();
    assert_relative(&cell(&of_shortfall["Your own measure"]), -4.5 / (5.0_f64 * 4.5).sqrt(), 1e-12);
}

#[test]
fn table_8_reproduces_from_the_raw_files() {
    let Some(folder) = real_data("crisis_2008") else { return };
    let (printed, line) =
        (&fixture("published.json")["hovakimian_kane_laeven_2015_table_8"], "sector --from 2008-09-01 --to 2009-06-30");
    let months = rows(&output(&format!("{line} --market SPX --csv"), &[&folder]));
    for (bank, percent) in printed["mes_percent"].as_object().unwrap() {
        let march = months.iter().find(|row| row["bank"] == *bank && row["date"] == "2009-03-31").unwrap();
        assert_near(&cell(&march["mes"]), number(percent) / 100.0, 0.001);
    }
    let means = exported(&format!("{line} --means-of quarter-ends"), &[&folder])("rankings");
    assert_eq!(means.len(), 17);
    for row in means.iter().filter(|row| !["JPM", "FITB"].contains(&row["Bank"].as_str())) {
        assert_relative(&cell(&row["Stand-alone premium, bp"]), number(&printed["stand_alone_bp"][&row["Bank"]]), 0.1);
    }
}

fn assert_regressions(found: &Value, expected: &Value, overall: &[&str], of_terms: &[&str]) {
    assert_eq!(list(found).len(), list(expected).len());
    for (found, expected) in list(found).iter().zip(list(expected)) {
        overall.iter().for_each(|figure| assert_relative(&found[figure], number(&expected[figure]), 1e-7));
        for figure in of_terms {
            assert_eq!(list(&found["terms"]).len(), list(&expected[figure]).len());
            for (term, expected) in list(&found["terms"]).iter().zip(list(&expected[figure])) {
                assert_relative(&term[figure], number(expected), 1e-7);
            }
        }
    }
}

#[test]
fn the_regressions_match_statsmodels() {
    let sector = report("sector --example sector --example-banks 40 --example-years 6 --periods 2022-2023", &[]);
    let expected = fixture("regressions.json");
    for name in ["forecasts", "predictions"] {
        assert_regressions(
            &sector[name],
            &expected[name],
            &["r_squared"],
            &["coefficient", "std_error", "newey_west_error"],
        );
    }
    for name in ["cross_sections", "lagged_cross_sections"] {
        assert_regressions(
            &sector[name],
            &expected[name],
            &["mean_intercept"],
            &["mean", "t_statistic", "sign_test_p"],
        );
    }
}

#[test]
fn a_price_index_deflates_size_and_is_no_regressor() {
    let mut banks = "date,bank,equity,debt\n".to_string();
    for (bank, returns) in wandering(8 * 365).chunks(365).enumerate() {
        banks.extend(
            dates()
                .zip(returns)
                .map(|(date, equity)| format!("{date},B{bank},{equity},{}\n", 8.0 * returns[0] + 9000.0 * bank as f64)),
        );
    }
    let (banks, prices) =
        (scratch("banks.csv", banks), scratch("prices.csv", "date,macro:CPI\n2021-01-01,100\n2021-11-30,125\n"));
    let [plain, deflated] = ["", "--price-index cpi"].map(|flag| report(&format!("sector {flag}"), &[&banks, &prices]));
    assert!(plain["macro_series"]["CPI"].is_array() && deflated["macro_series"]["CPI"].is_null());
    let [plain, deflated] = [&plain, &deflated].map(|report| &report["lagged_cross_sections"][0]);
    let slope = number(&plain["terms"][0]["mean"]);
    assert_relative(&deflated["terms"][0]["mean"], slope, 1e-7);
    assert_relative(&deflated["mean_intercept"], number(&plain["mean_intercept"]) - slope * libm::log(1.25), 1e-7);
}

#[test]
fn a_spin_off_is_no_regular_dividend_and_a_faulty_row_is_named() {
    let line = |(date, equity): (String, f64)| {
        let paid = [("2021-03-31", "50"), ("2021-06-30", "50"), ("2021-09-30", "1500")]
            .into_iter()
            .find(|paid| paid.0 == date);
        format!(
            "{date},A,{},90000,{}\n",
            if date == "2021-02-10" { equity / 2.0 } else { equity },
            paid.map_or("", |paid| paid.1)
        )
    };
    let file = scratch(
        "bank.csv",
        format!("date,bank,equity,debt,dividends\n{}", dates().zip(wandering(310)).map(line).collect::<String>()),
    );
    let sector = report("sector --rate 0", &[&file]);
    let october = &on(&sector, "2021-10-31")[0];
    assert_eq!(number(&october["dividends"]), 200.0);
    let spikes = list(&sector["warnings"]).iter().find(|warning| warning["code"] == "slip").unwrap();
    assert!(spikes["serious"] == false && spikes["message"].as_str().unwrap().contains("On 2021-02-10 "));
    let fit = report("fit --model kmv --rate 0 --dividends-from data", &[&file]);
    assert!(number(&fit["terms"]["dividends"]) == 200.0 && warning_codes(&fit).contains(&"special-dividend"));
}
